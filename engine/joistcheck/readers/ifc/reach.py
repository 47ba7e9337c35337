"""A joist's span and slope, which its axis, its body and its properties may each give."""

import math
from collections.abc import Iterator
from operator import sub

from joistcheck.document import Node
from joistcheck.readers.ifc.elements import Element
from joistcheck.readers.ifc.geometry import Axis, Geometry
from joistcheck.readers.ifc.properties import Property
from joistcheck.readers.ifc.units import Units
from joistcheck.readers.understanding import Understanding
from joistcheck.units import Quantity
from joistcheck.units.display import measure
from joistcheck.units.parse import parse_quantity
from joistcheck.units.quantity import LENGTH, NUMBER

LENGTHS = ("length", "cutlength", "overalllength")
_CUT_BACK = 18.0  # in; exporters' Span stops at the faces of the columns
_EXTENSIONS = 0.3  # of a body, at the most
_LEVEL = 1 / 48  # slopes that differ by less agree
_SAME_LINE, _SAME_HEIGHT = 2.0, 12.0  # in

Source = tuple[float, str]


class Reach:
    def __init__(self, units: Units, geometry: Geometry, asking: Understanding) -> None:
        self._units, self._geometry, self._asking = units, geometry, asking

    def state(self, joist: Element, axis: Axis | None, member: Node, place: str) -> str | None:
        """Where sources disagree, the greater is used. Gives the name of what stood in, if any."""
        spans, slopes = (list(self._stated(joist, n, member, place)) for n in ("span", "slope"))
        stand_in = "body" if axis and axis.from_body else None
        if not axis and not spans and "span" not in joist.plan_keys:
            lengths = (
                found for name in LENGTHS for found in self._stated(joist, name, member, place)
            )
            if spans := [found for found in [next(lengths, None)] if found]:
                stand_in = "length"
        if axis and not spans and "span" not in joist.plan_keys:
            self._compare_length(joist, axis, member, place)
        if spans:
            member.put("span", self._span(spans, axis, member, place), place)
        if axis:
            slopes = [found for found in slopes if not _is_in_degrees(found[0], axis)]
            is_level = not axis.from_body and axis.slope < _LEVEL
            if is_level and (of_body := self._geometry.slope_of_body(joist.entity)):
                slopes.append((of_body, "by its body"))
            slopes = [found for found in slopes if abs(found[0] - axis.slope) > _LEVEL]
            slopes += [(axis.slope, "by its axis")] if slopes else []
        if slopes:
            if max(slopes)[0] - min(slopes)[0] > _LEVEL:
                self._disagree(
                    "slope", max(slopes), min(slopes), self._units.slope_unit, member, place
                )
            member.put("slope", self._units.rise(max(slopes)[0]), place)
        return stand_in

    def _compare_length(self, joist: Element, axis: Axis, member: Node, place: str) -> None:
        """Extensions explain a little more length, and an exporter's wrong unit a great deal."""
        drawn = self._units.length(axis.length)
        for prop in (prop for name in LENGTHS for prop in joist.named(name)):
            length = self._value(prop, "length") if prop.value else None
            if length and drawn * (1 + _EXTENSIONS) + _CUT_BACK < length < 3 * drawn:
                used, other = (drawn, "by its shape"), (length, f"in {prop.group}")
                self._disagree("length", used, other, self._units.shown, member, place)

    def _span(self, spans: list[Source], axis: Axis | None, member: Node, place: str) -> float:
        used, other = max(spans), min(spans)
        if used[0] - other[0] <= _CUT_BACK and axis:
            run, length = (size * self._units.inches for size in (axis.run, axis.length))
            drawn = (self._units.length(axis.run), f"by its {'body' if axis.from_body else 'axis'}")
            if used[0] < run - max(_CUT_BACK, _EXTENSIONS * run * axis.from_body):
                used, other = drawn, used
            elif used[0] > length + _CUT_BACK:
                other = drawn
        if used[0] - other[0] > _CUT_BACK:
            self._disagree("span", used, other, self._units.shown, member, place)
        return used[0]

    def _disagree(
        self, key: str, used: Source, other: Source, unit: str, member: Node, place: str
    ) -> None:
        first, second = (f"{measure(value, unit)} {source}" for value, source in (used, other))
        self._asking.disagree(member, key, first, second, place)

    def _stated(self, joist: Element, name: str, member: Node, place: str) -> Iterator[Source]:
        """Exporters write zero for what they do not know."""
        for prop in joist.named(name):
            if prop.value and not self._is_dismissed(prop, name):
                if (value := self._value(prop, name)) is None:
                    self._asking.ask(member, "property", prop.name, place, example=str(prop.value))
                elif value:
                    yield value, f"in {prop.group}"

    def _is_dismissed(self, prop: Property, name: str) -> bool:
        key = "slope" if name == "slope" else "span"
        answer = self._asking.answers.by_name and self._asking.mapped(prop.name, key)
        return bool(answer and answer.key != key)

    def _value(self, prop: Property, name: str) -> Quantity | None:
        if isinstance(prop.value, str):
            try:
                value = parse_quantity(prop.value)
            except ValueError:
                return None
            return (
                value if value.unit.dimension == (NUMBER if name == "slope" else LENGTH) else None
            )
        if name != "slope":
            return self._units.length(prop.value, prop.unit)
        if prop.measure.endswith("RatioMeasure"):
            return self._units.rise(abs(prop.value))
        return self._units.slope(prop.value, prop.unit)


def _is_in_degrees(slope: float, axis: Axis) -> bool:
    """Some exporters write the axis's angle in degrees, whatever unit the model declares."""
    degrees = math.degrees(math.atan(axis.slope))
    return axis.slope > 0 and math.isclose(abs(math.tan(degrees)), slope, rel_tol=0.01)


def twins(axes: list[Axis | None], inches: float) -> set[int]:
    """The places in the list of those whose middle lies along another."""
    import shapely

    numbers = [number for number, axis in enumerate(axes) if axis and axis.run]
    if not (drawn := [axis for axis in axes if axis and axis.run]):
        return set()
    middles = [[(a + b) / 2 for a, b in zip(axis.start, axis.end, strict=True)] for axis in drawn]
    lines = shapely.STRtree(shapely.linestrings([axis[:2] for axis in drawn]))
    pairs = lines.query(shapely.points(middles), "dwithin", _SAME_LINE / inches)
    found = set()
    for one, other in pairs.T[pairs[0] != pairs[1]].tolist():
        if abs(middles[one][2] - middles[other][2]) * inches > _SAME_HEIGHT:
            continue
        (x1, y1, _), (x2, y2, _) = (map(sub, drawn[n].end, drawn[n].start) for n in (one, other))
        if abs(x1 * y2 - x2 * y1) <= _LEVEL * drawn[one].run * drawn[other].run:
            found |= {numbers[one], numbers[other]}
    return found

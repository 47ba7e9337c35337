"""A plan's point and distributed loads, placed on the member."""

from collections.abc import Iterator
from itertools import accumulate

from joistcheck.facts.loads import NO_LOADS, line_load
from joistcheck.facts.registry import Context
from joistcheck.language.runtime import at_most
from joistcheck.language.unknown import Number, Unknown, because
from joistcheck.plan import Member
from joistcheck.plan.loads import DistributedLoad, PointLoad, SpecialLoad
from joistcheck.statics.loads import Load, line, point, unplaced

_POINT_OFF = because("a point load lies beyond the span; check its `at`").between(0.0, float("inf"))
_LINE_OFF = because("a distributed load lies beyond the member; check its `start` and `end`")
_CLOSE_PANEL = 24.0  # inches: about the closest that makers set top chord panel points
_NO_TIP = Unknown(("extensions.length",))


def kind_of(load: SpecialLoad) -> str | None:
    return f"{load.kind}_uplift" if load.upward and load.kind in ("wind", "seismic") else load.kind


def panel_points(member: Member, span: float) -> list[float]:
    """A girder's, between its supports. A joist's are the manufacturer's to choose."""
    if member.panels:
        return [x * span / sum(member.panels) for x in accumulate(member.panels[:-1])]
    count = (member.designation and member.designation.panels) or 0
    return [span * n / count for n in range(1, count)]


class Stations:
    """Level, from the left support."""

    def __init__(self, context: Context, member: Member, span: float) -> None:
        self._context, self._member, self._span = context, member, span
        self._left, self._right = self._overhang("left"), self._overhang("right")
        self._first, self._last = -(self._left or 0.0), span + (self._right or 0.0)

    def _overhang(self, side: str) -> float | None:
        here = [e.length for e in self._member.extensions or () if e.end in (side, "both", None)]
        return None if None in here else max(filter(None, here), default=0.0)

    def of(self, load: SpecialLoad, distance: float) -> float | None:
        """None where it runs from the tip of an extension of unknown length."""
        origin = load.measured_from or "left"
        tip = {"left_tip": self._left, "right_tip": self._right}.get(origin, 0.0)
        if tip is None:
            return None
        x = distance - tip if origin.startswith("left") else self._span + tip - distance
        # A station at a support must not fall off the span by the noise of its arithmetic.
        return next((edge for edge in (0.0, self._span) if abs(x - edge) < 1e-6), x)

    def loads(self) -> Iterator[Load]:
        stated = self._member.loads or NO_LOADS
        for spread in stated.distributed or ():
            yield self._line(spread)
        for force in stated.point or ():
            if force.acts_at != "bend_check":
                yield from self._points(force)
        if stated.add_load:
            yield self._add_load("add", stated.add_load, None)

    def _line(self, load: DistributedLoad) -> Load:
        kind, span, key = kind_of(load), self._span, "loads.distributed.load"
        size = line_load(load.load, self._member, key)
        end_size = size if load.end_load is None else line_load(load.end_load, self._member, key)
        near, far = (span, 0.0) if (load.measured_from or "").startswith("right") else (0.0, span)
        start = near if load.start is None else self.of(load, load.start)
        end = far if load.end is None else self.of(load, load.end)
        if start is None or end is None:
            return line(kind, 0.0, span, _NO_TIP.between(0.0, float("inf")), case=load.case)
        low, high = max(min(start, end), self._first), min(max(start, end), self._last)
        if high - low < 1e-6 or (load.end is None and (start - far) * (near - far) < 0):
            return line(kind, 0.0, span, _LINE_OFF.between(0.0, float("inf")), case=load.case)
        whole = line(kind, start, end, size, end_size, load.case)
        if at_most(whole.end - whole.start, high - low) is not True:
            self._context.assumptions.add(
                "The part of a distributed load that lies past its member's end is not on it."
            )
        return whole.cut(low, high)

    def _points(self, load: PointLoad) -> Iterator[Load]:
        kind, span, case = kind_of(load), self._span, load.case
        size: Number = Unknown(("loads.point.load",), low=0.0) if load.load is None else load.load
        if load.acts_at == "every_panel_point":
            yield from self._at_each_panel_point(kind, size, load)
        elif load.at is None and load.to is None:
            if load.acts_at:
                yield self._add_load(kind or "add", size, case)
            else:
                yield unplaced(kind, size, Unknown(("loads.point.at",)), 0.0, span, case)
        elif (zone := self._zone(load)) is None:
            yield unplaced(kind, size, _NO_TIP, 0.0, span, case)
        elif zone[0] > self._last + 1e-6 or zone[1] < self._first - 1e-6:
            yield point(kind, _POINT_OFF, span / 2, case=case)
        else:
            start, end = (min(max(x, self._first), self._last) for x in zone)
            yield point(kind or ("add" if load.acts_at else None), size, start, end, case)

    def _zone(self, load: PointLoad) -> tuple[float, float] | None:
        start = self.of(load, load.at or 0.0)
        end = start if load.to is None else self.of(load, load.to)
        return None if start is None or end is None else (min(start, end), max(start, end))

    def _add_load(self, kind: str, size: Number, case: str | None) -> Load:
        if kind == "add":
            self._context.assumptions.add(
                "An add-load of no stated kind is a live load that acts with all the others."
            )
        places = panel_points(self._member, self._span) or [0.0, self._span]
        return point(kind, size, places[0], places[-1], case)

    def _at_each_panel_point(
        self, kind: str | None, size: Number, load: PointLoad
    ) -> Iterator[Load]:
        if places := panel_points(self._member, self._span):
            yield from (point(kind, size, at, case=load.case) for at in places)
            return
        loads = self._member.loads or NO_LOADS
        unknown = Unknown(("loads.chord_panel",), low=0.0, high=self._span)
        panel: Number = loads.chord_panel or unknown
        # No strength hangs on it, and without it the joist could not be matched to a standard one.
        if loads.load_diagram and not loads.chord_panel:
            panel = _CLOSE_PANEL
            self._context.assumptions.add(
                "On a joist with a load diagram and no chord_panel, a load at every panel point "
                "acts every 2 ft."
            )
        yield line(kind, 0.0, self._span, size / panel, case=load.case)

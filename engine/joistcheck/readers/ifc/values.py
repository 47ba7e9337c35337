"""A joist's plan values, from its properties. Each is read, harmless, or asked about."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from joistcheck.document import Node
from joistcheck.readers.ifc.elements import PHASING, Element
from joistcheck.readers.ifc.marks import MARKS
from joistcheck.readers.ifc.naming import NAMES
from joistcheck.readers.ifc.properties import Property, plain
from joistcheck.readers.ifc.reach import LENGTHS
from joistcheck.readers.ifc.units import Units
from joistcheck.readers.loads import Assume, settle_loads
from joistcheck.readers.schedule.headings import (
    changes_unit,
    read_heading,
    split_unit,
    unit_named,
)
from joistcheck.readers.schedule.values import read_value
from joistcheck.readers.targets import Target, drop_gaps, put, target_of
from joistcheck.readers.understanding import Understanding, is_remarks, says_nothing
from joistcheck.readers.understanding.labels import designation_of
from joistcheck.readers.understanding.notes import same_value
from joistcheck.readers.understanding.weights import TOO_HEAVY, is_own_weight_name, is_too_heavy
from joistcheck.units import Quantity
from joistcheck.units.parse import parse_quantity

_READ_ELSEWHERE = {*MARKS, *NAMES, *LENGTHS, *PHASING, "span", "slope"}
# A model's `Depth`, `Level` or `Count` is not what a schedule means by that heading.
_FROM_A_NAME = (
    *("loads.", "deflection_limit.", "ends.", "bridging.", "deck.", "spacing", "use", "pitch"),
    *("plaster_ceiling", "at_column", "bearing_chord", "equivalent"),
)
_NOT_FROM_A_NAME = ("loads.total", "loads.moment", "loads.reaction")
_SHAPES = ("loads.distributed", "loads.load_diagram")
_DISTRIBUTED = ("loads", "distributed")
_DEPTHS = ("depth", "joistdepth", "height", "joistheight", "overalldepth")
_QUANTITIES = re.compile("Qto_|BaseQuantities")
_SAME_DEPTH = 0.9  # in; SJI's depths are an inch or more apart

Reading = tuple[tuple[Target, ...], str | None]
Stated = dict[Target, tuple[Any, Property]]


class _Source(NamedTuple):
    name: str
    is_chosen: bool


def state_values(
    joist: Element, member: Node, units: Units, asking: Understanding, assume: Assume, place: str
) -> None:
    """The set named joistcheck comes first. Of two other values, the greater is used."""
    stated: Stated = {}
    for prop, is_of_a_fitting in joist.all_properties():
        answer = asking.mapped(prop.name, _own_key(prop.name)) if asking.answers.by_name else None
        if answer and not answer.key and _own_key(prop.name):
            continue
        if answer and answer.key and (target := target_of(answer.key)):
            unit = unit_named(answer.unit or "") or split_unit(prop.name)[1]
            readings: list[Reading] = [((target,), unit)]
            if changes_unit(answer, prop.name):
                asking.record(answer, prop.name, None, overrides=True)
        elif plain(prop.name) in _READ_ELSEWHERE or _is_blank(prop):
            continue
        else:
            readings = _readings(prop.name)
        if found := next(_values(prop, readings, units), None):
            for target in found[0]:
                _keep(stated, target, found[1], prop, member, asking, place)
        elif readings and answer:
            says = f"the property {prop.name} holds {prop.value}, which is no value of {answer.key}"
            asking.ask(member, "property", prop.name, place, says=says)
        elif _is_too_heavy(prop, member, units):
            asking.ask(member, "property", prop.name, place, example=_text(prop), says=TOO_HEAVY)
        elif not is_of_a_fitting or readings or is_remarks(prop.name):
            asking.field(member, prop.name, _text(prop), place, "property")
    own = {key: _own_value(prop, units) for key, prop in joist.plan_keys.items() if key != "mark"}
    if any(target.name.startswith(_SHAPES) for target in stated):
        _put_shapes(stated, member, asking, assume, place)
    for target, (value, prop) in stated.items():
        if target.name not in own:
            put(member, target.path, value)
        elif not same_value(own[target.name], value):
            used = f"{own[target.name]} in the set joistcheck"
            asking.disagree(member, target.name, used, _source(value, prop), place)
    if stated or "loads" in member:
        drop_gaps(member)
    for key, value in own.items():
        if (target := target_of(key)) and any(isinstance(step, int) for step in target.path):
            put(member, target.path, value)
        else:
            member.put_dotted(key, value, place)


def compare_depth(
    joist: Element, member: Node, units: Units, asking: Understanding, place: str
) -> None:
    """A family's type may be renamed and keep its sizes, or resized and keep its name."""
    stated = [prop for name in _DEPTHS for prop in joist.properties.get(name, ())]
    if not (stated and (name := designation_of(member))):
        return
    for prop in stated:
        # Among the base quantities, a Depth may be that of an extrusion.
        is_height = "height" in prop.name.lower()
        if _is_blank(prop) or (_QUANTITIES.match(prop.group) and not is_height):
            continue
        # A Height may be that of the box around a sloping joist.
        rise = abs(member["end"][2] - member["start"][2]) if is_height and "end" in member else 0
        depths = _depths(prop, units)
        if depths and not any(-_SAME_DEPTH <= d - name.depth <= _SAME_DEPTH + rise for d in depths):
            shown = depths[0].to("in") if len(depths) == 1 else None
            other = f"{f'{shown:.3g} in' if shown else _text(prop)} under {prop.name}"
            asking.disagree(member, "depth", f"that of {name}", other, place)


def _is_too_heavy(prop: Property, member: Node, units: Units) -> bool:
    if not is_own_weight_name(prop.name) or _QUANTITIES.match(prop.group):
        return False  # a base quantity is that of the solid, which may be a plain box
    text = _text(prop)
    if prop.measure == "IfcMassMeasure":
        text = f"{units.kilograms(prop.value, prop.unit):.2f} kg"
    elif prop.measure == "IfcForceMeasure" and (
        force := units.quantity(prop.value, prop.measure, prop.unit)
    ):
        text = f"{force.to('lb'):.2f} lb"
    elif isinstance(prop.value, float):
        text = f"{prop.value:.2f}"
    span = member.get("span") or ("end" in member and math.dist(member["start"], member["end"]))
    return is_too_heavy(prop.name, text, {**member, "span": span, "quantity": 1})


def _depths(prop: Property, units: Units) -> list[Quantity]:
    """A bare figure may be in any unit."""
    if measured := units.quantity(prop.value, prop.measure, prop.unit):
        return [measured]
    try:
        return list({parse_quantity(_text(prop), u) for u in ("in", "ft", "mm", "cm", "m")})
    except ValueError:
        return []


def _put_shapes(
    stated: Stated, member: Node, asking: Understanding, assume: Assume, place: str
) -> None:
    """A drift's peak and width make a triangle of snow, as they do in a schedule."""
    values = {}
    for target, (value, prop) in stated.items():
        is_chosen = bool(asking.answers.find(prop.name)) or read_heading(prop.name).chosen
        values[target.path] = value, _Source(prop.name, is_chosen)
    for source, cause in settle_loads(values, assume):
        asking.ask(member, "property", source.name, place, says=cause)
    for target in [target for target in stated if target.path[:2] == _DISTRIBUTED]:
        del stated[target]
    for path, (value, _) in values.items():
        if path[:2] == _DISTRIBUTED:
            put(member, path, value)


def _is_blank(prop: Property) -> bool:
    """Exporters write zero for what nobody filled in."""
    return prop.value is not False and says_nothing(_text(prop))


@lru_cache(maxsize=4096)
def _readings(name: str) -> list[Reading]:
    """The keys that a schedule's column of this name could give, each with the name's unit."""
    heading = read_heading(name)
    return [
        (tuple(filter(None, map(target_of, meaning.keys))), heading.unit)
        for meaning in heading.meanings
        if meaning.keys[0].startswith(_FROM_A_NAME)
        and not (meaning.keys[0] in _NOT_FROM_A_NAME or meaning.implies)
    ]


def _own_key(name: str) -> str | None:
    return next((targets[0].name for targets, _ in _readings(name) if targets), None)


def _values(
    prop: Property, readings: list[Reading], units: Units
) -> Iterator[tuple[tuple[Target, ...], Any]]:
    for targets, unit in readings:
        try:
            measured = units.quantity(prop.value, prop.measure, prop.unit)
            if measured and unit and not same_value(measured, f"{prop.value} {unit}"):
                continue  # the name and the model each give a unit, and they differ
            value = read_value(str(measured or _text(prop)), targets[0], unit, "point")
        except (ValueError, IndexError):
            continue
        if value is not None:
            yield targets, value


def _keep(
    stated: Stated,
    target: Target,
    value: Any,
    prop: Property,
    member: Node,
    asking: Understanding,
    place: str,
) -> None:
    first, other = stated.setdefault(target, (value, prop)), (value, prop)
    if not same_value(first[0], value):
        is_load = target.path[0] == "loads" and isinstance(value, Quantity)
        if is_load and value.unit.dimension == first[0].unit.dimension and value > first[0]:
            stated[target], other = other, first
        asking.disagree(member, target.name, _source(*stated[target]), _source(*other), place)


def _source(value: Any, prop: Property) -> str:
    return f"{value} in {prop.group}"


def _text(prop: Property) -> str:
    value = prop.value
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _own_value(prop: Property, units: Units) -> Any:
    measured = units.quantity(prop.value, prop.measure, prop.unit)
    return str(prop.value) if measured is None else measured

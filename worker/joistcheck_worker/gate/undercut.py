"""Figures that a file gives and no rule reads, where a lesser value is checked in their place."""

from collections.abc import Iterator
from functools import reduce

from pydantic import ValidationError

from joistcheck import Plan
from joistcheck.plan import Member
from joistcheck.readers.structured import read_fill
from joistcheck.readers.understanding.notes import called_for, spacings_in
from joistcheck.units import Quantity
from joistcheck_worker.gate.readings import Loss, Readings

_ROUNDING = 0.99


def by_lesser_values(readings: Readings) -> Iterator[Loss]:
    plan = readings.plan
    if not (plan.origin.supplied or readings.options.companions):
        return
    short = [m for m in plan.members if m.span and m.span < _ROUNDING * (m.clear_span or 0)]
    own = _by_mark(readings.alone()) if short else {}
    yield from (
        Loss("its clear span", m.mark) for m in short if not _value(own.get(m.mark), "span")
    )
    if plan.origin.reading.notes:
        yield from _of_spacing(plan, readings.without())
        yield from _of_loads(readings)


def _of_spacing(plan: Plan, unfilled: Plan | None) -> Iterator[Loss]:
    noted = [spacing for row in plan.origin.reading.notes for spacing in spacings_in(row.text)]
    stated = {member.mark for member in unfilled.members if member.spacing} if unfilled else ()
    least = _ROUNDING * min(noted, default=0)
    for member in plan.members:
        if member.mark not in stated and member.spacing and member.spacing < least:
            yield Loss("the spacing in its notes", member.mark)


def _of_loads(readings: Readings) -> Iterator[Loss]:
    """A supplied load settles the note that states it, so the members must really get it."""
    for key, noted in _settling(readings):
        own = _by_mark(readings.alone())
        values = [(member, _value(member, key)) for member in readings.plan.members]
        is_used = any(value == noted for _, value in values)
        for member, value in values:
            stated = _value(own.get(member.mark) or own.get(member.drawn_mark or ""), key)
            if value is not None and _is_less(value, noted) and not (is_used and value == stated):
                yield Loss(f"the {key} in its notes", member.mark)


def _settling(readings: Readings) -> Iterator[tuple[str, object]]:
    """The supplied loads and limits that some note needs, with their values."""
    origin, fill = readings.plan.origin, read_fill(readings.options)
    notes = {row.text for row in origin.reading.notes if called_for(row.text, {})}
    offered = {name: fill[name] for name in ("loads", "deflection_limit") if fill.get(name)}
    if not (notes and offered):
        return
    try:
        typical = Member.model_validate(
            {"mark": "any", **offered}, context={"units": readings.plan.units}
        )
    except ValidationError:
        typical = None  # no member can have got them
    for key in (f"{name}.{part}" for name, parts in offered.items() for part in parts):
        others = {k: [v] for k, v in origin.supplied.items() if not f"{k}.".startswith(f"{key}.")}
        if any(called_for(note, others) for note in notes):
            yield key, _value(typical, key)


def _by_mark(plan: Plan | None) -> dict[str, Member]:
    return {member.mark: member for member in plan.members} if plan else {}


def _value(member: Member | None, key: str) -> object:
    return reduce(lambda part, name: getattr(part, name, None), key.split("."), member)


def _is_less(value: object, noted: object) -> bool:
    if isinstance(value, Quantity) and isinstance(noted, Quantity):
        return value.unit.dimension != noted.unit.dimension or value < _ROUNDING * noted
    if isinstance(value, int | float) and isinstance(noted, int | float):
        return value < noted
    return value != noted

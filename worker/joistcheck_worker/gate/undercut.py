"""Figures that a file gives and no rule reads, where a lesser value is checked in their place."""

from collections.abc import Callable, Iterator
from functools import reduce

from pydantic import ValidationError

from joistcheck import Plan
from joistcheck.plan import Member
from joistcheck.readers.join.documents import key_of
from joistcheck.readers.structured import read_fill
from joistcheck.readers.understanding.notes import called_for, spacings_in
from joistcheck.units import Quantity
from joistcheck_worker.gate.readings import Loss, Readings

_ROUNDING = 0.99
_Own = Callable[[Member], Member | None]
"""Finds a member of the job as one document has it."""


def by_lesser_values(readings: Readings) -> Iterator[Loss]:
    """Each document's figures bind whatever it does not state for itself."""
    plan = readings.plan
    if not (plan.origin.supplied or readings.options.companions):
        return
    short = [m for m in plan.members if m.span and m.span < _ROUNDING * (m.clear_span or 0)]
    for document in readings.by_document() if short or plan.origin.reading.notes else ():
        alone = document.alone()
        own, notes = _members_of(alone), [row.text for row in (alone or plan).origin.reading.notes]
        for member in short:
            if not alone or (_value(own(member), "clear_span") and not _value(own(member), "span")):
                yield Loss("its clear span", member.mark)
        yield from _of_spacing(plan, notes, own)
        yield from _of_loads(readings, notes, own)


def _of_spacing(plan: Plan, notes: list[str], own: _Own) -> Iterator[Loss]:
    least = _ROUNDING * min((spacing for note in notes for spacing in spacings_in(note)), default=0)
    for member in plan.members:
        if member.spacing and member.spacing < least and not _value(own(member), "spacing"):
            yield Loss("the spacing in its notes", member.mark)


def _of_loads(readings: Readings, notes: list[str], own: _Own) -> Iterator[Loss]:
    """A supplied load settles the note that states it, so the members must really get it."""
    for key, noted in _settling(readings, notes):
        values = [(member, _value(member, key)) for member in readings.plan.members]
        is_used = any(value == noted for _, value in values)
        for member, value in values:
            stated = _value(own(member), key)
            if value is not None and _is_less(value, noted) and not (is_used and value == stated):
                yield Loss(f"the {key} in its notes", member.mark)


def _settling(readings: Readings, every_note: list[str]) -> Iterator[tuple[str, object]]:
    """The supplied loads and limits that some note needs, with their values."""
    origin, fill = readings.plan.origin, read_fill(readings.options)
    notes = {note for note in every_note if called_for(note, {})}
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


def _members_of(plan: Plan | None) -> _Own:
    by_key = {key_of(member.mark): member for member in plan.members} if plan else {}
    return lambda m: by_key.get(key_of(m.mark)) or by_key.get(key_of(m.drawn_mark or ""))


def _value(member: Member | None, key: str) -> object:
    return reduce(lambda part, name: getattr(part, name, None), key.split("."), member)


def _is_less(value: object, noted: object) -> bool:
    if isinstance(value, Quantity) and isinstance(noted, Quantity):
        return value.unit.dimension != noted.unit.dimension or value < _ROUNDING * noted
    if isinstance(value, int | float) and isinstance(noted, int | float):
        return value < noted
    return value != noted

"""What the column mappings and the choice of sheets leave out of a file, or change in it."""

from collections.abc import Iterator

from pydantic import BaseModel

from joistcheck import Plan
from joistcheck.plan.keys import keys_of
from joistcheck.readers.understanding.answers import Answers
from joistcheck.units.quantity import Quantity, is_si
from joistcheck_worker.gate.readings import Loss, Readings
from joistcheck_worker.gate.wording import some

_LABELS = {"mark", "level", "drawn_mark", "global_id"}


def by_columns(readings: Readings) -> Iterator[Loss]:
    for decision in readings.overrides(by_values=False):
        yield from (Loss(f"`{decision.option}`", mark) for mark in decision.marks or [""])
    yield from _foreign_units(readings)
    for fewer in (("sheets",), ()):
        before, after = readings.without("columns", *fewer), readings.without(*fewer)
        if before and after:
            yield from _lost(before, after)
            return


def _foreign_units(readings: Readings) -> Iterator[Loss]:
    """A bare 400 beside a span in feet may be psf or plf, but is hardly N/m."""
    for answer in Answers(readings.options.columns).by_name.values():
        kind, _, name = (answer.key or "").partition(".")
        for member in readings.plan.members if answer.unit and kind == "loads" else ():
            load = getattr(member.loads, name, None)
            if member.span and isinstance(load, Quantity) and is_si(load) != is_si(member.span):
                yield Loss(f"`{answer.option}`, whose unit is of another system", member.mark)


def by_sheets(readings: Readings) -> Iterator[Loss]:
    before, after = readings.without("sheets"), readings.without() or readings.plan
    if before is None:
        yield Loss(f"all but {some(readings.options.sheets)}, which cannot be read with it")
        return
    yield from _lost(before, after)
    left = {row.source for row in after.origin.reading.unsettled()}
    for row in before.origin.reading.unsettled():
        if row.source not in left:
            yield Loss("what was not understood", row.source)


def _lost(before: Plan, after: Plan) -> Iterator[Loss]:
    by_mark = {member.mark: member for member in after.members}
    by_source = {member.source: member for member in after.members}
    for member in before.members:
        same = by_mark.get(member.mark)
        if not same or same.source != member.source:
            same = by_source.get(member.source) or same
        if same is None:
            yield Loss("whole members", member.mark)
        elif keys := list(dict.fromkeys(_overruled(member, same))):
            yield Loss(", ".join(keys), member.mark)
    yield from (Loss(key) for key in ("method", "load_standard") if _differs(before, after, key))


def _differs(before: object, after: object, name: str) -> bool:
    return getattr(before, name) not in (None, getattr(after, name, None))


def _overruled(before: BaseModel, after: BaseModel | None, prefix: str = "") -> Iterator[str]:
    for name, key in keys_of(type(before)).items():
        if name in _LABELS or not _differs(before, after, name):
            continue
        was, now = getattr(before, name), getattr(after, name, None)
        if isinstance(was, BaseModel):
            yield from _overruled(was, now, f"{prefix}{name}.")
        elif name == "ends" and now:
            for ends in zip((was * 2)[:2], now * 2, strict=False):
                yield from _overruled(*ends, "ends.")
        elif not (key.many and now and all(item in now for item in was) and len(now) > len(was)):
            yield prefix + name

"""A girder's panels, and the joists added to it between or at its panel points."""

import math
import re

from joistcheck.errors import quoted
from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Item, Job, key_of
from joistcheck.readers.bill.rows import (
    BadCellError,
    Entry,
    entries_of,
    feet,
    node_of,
    number_in,
    written,
)
from joistcheck.readers.bill.tables import Table

_ROUNDING = 0.5
"""Inches, over a girder's panels, each of which is rounded to a sixteenth."""
_MOST_PANELS = 200
_ADDED = "The load of a joist added to a girder is a total. Of two figures, the first is taken."


def read_panels(job: Job, tables: list[Table]) -> None:
    rows: dict[str, list[Entry]] = {}
    current: list[Entry] = []
    for entry in entries_of(tables):
        if mark := key_of(entry.shown("mark")):
            current = rows.setdefault(mark, [])
        current.append(entry)
    for mark, entries in rows.items():
        if mark not in job.by_mark:
            message = "the bill gives panels for this mark, and does not list it"
            fix = "List the girder, or correct the mark."
            job.differs("defined", entries[0].shown("mark"), entries[0].place, message, fix)
        for item in job.by_mark.get(mark, ()):
            try:
                _put(job, item, entries)
            except BadCellError as bad:
                job.reading.refuse(item.mark, bad.place, f"its panels were not read: {bad.cause}")
            for entry in entries:
                entry.show_the_rest(item.member, job.understanding)


def _put(job: Job, item: Item, entries: list[Entry]) -> None:
    panels = [length for entry in entries for length in _lengths(entry)]
    if panels and _add_up(job, item, panels, entries[0].place):
        item.member.put("panels", list(map(feet, panels)), entries[0].place)
    if sides := form.SIDES.get(entries[0].text("sides").upper()):
        item.part("loads")["joist_sides"] = sides
    for entry in entries:
        load, named = entry.number("load"), item.designation.panel_load
        if load and not (named and math.isclose(named.to("kip"), load)):
            stated = f"{load:g} kip in the table of panels"
            place, used = entry.place_of("load"), str(item.designation)
            job.understanding.disagree(item.member, "the panel load", used, stated, place)
        for nth in range(len(entry.table.fields.get("added load", ()))):
            _put_added_joist(job, item, entry, nth, panels)


def _lengths(entry: Entry) -> list[float]:
    """A, N of a length, and B. Further rows give further lengths."""
    count, length = entry.count("count") or 0, entry.inches("length") or 0.0
    if count > _MOST_PANELS or (count and length <= 0):
        raise entry.bad("count", "is not a number of panels with a length beside it")
    lengths = [entry.inches("first"), *[length] * count, entry.inches("last")]
    return [length for length in lengths if length]


def _add_up(job: Job, item: Item, panels: list[float], place: str) -> bool:
    if (named := item.designation.panels) and named != len(panels):
        message = f"{item.designation} has {named} panels, and the bill lays out {len(panels)}"
        fix = "Correct the designation or the panels: A, N of a length and B make N + 2."
        job.differs("panel-count", item.mark, place, message, fix)
    total = sum(panels)
    if abs(total - item.base) > _ROUNDING:
        message = (
            f"the panels add up to {written(total)}, and the base length is {written(item.base)}"
        )
        job.differs("panel-length", item.mark, place, message, "Correct the panels or the length.")
    return abs(total - item.base) <= _ROUNDING and min(panels) >= 4


def _put_added_joist(job: Job, item: Item, entry: Entry, nth: int, panels: list[float]) -> None:
    if not (text := entry.text("added load", nth)):
        if re.search("[A-Za-z]{3}", words := entry.shown("added at", nth)):
            job.understanding.remark(item.member, words, entry.place_of("added at", nth))
        return  # only holes for it
    figures = [number_in(part.strip().rstrip("Kk ")) for part in text.split("/")]
    if (load := figures[0]) is None or None in figures:
        raise entry.bad("added load", "is not a load in kips", nth)
    at: float | None
    if point := form.PANEL_POINT.fullmatch(entry.shown("added at", nth)):
        if not 0 < int(point[1]) < len(panels):
            raise entry.bad("added at", f"is no panel point of {quoted(item.mark)}", nth)
        at, side = min(sum(panels[: int(point[1])]), item.base), None
    else:
        at, side = entry.inches("added at", nth), "left_tip" if item.left > 0 else None
        if at is not None and not 0 <= at <= item.left + item.base + item.right:
            raise entry.bad("added at", f"is not on {quoted(item.mark)}", nth)
    if load:
        job.assume(_ADDED)
        added = node_of(
            entry.place_of("added load", nth),
            load=f"{abs(load):g} kip",
            kind="total" if load > 0 else "net_uplift",
            at=None if at is None else feet(at),
            measured_from=side,
        )
        item.part("loads").setdefault("point", []).append(added)
        item.part("loads")["load_diagram"] = True

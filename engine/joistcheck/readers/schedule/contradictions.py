"""Headings and notes that contradict how the rows were read."""

import re
from bisect import bisect
from collections import defaultdict

from joistcheck.errors import quoted
from joistcheck.readers.schedule.columns import Column
from joistcheck.readers.schedule.headings import FEET_INCHES, unit_named
from joistcheck.readers.schedule.outcome import Entry, Outcome
from joistcheck.units import UNITS

_LONGEST_HEADING = 120
_FLOOR = (
    r"\b(?:floor|flr|mezz\w*)\.? (?:\w+ )?(?:joist|jst|girder|framing)"
    r"|\b(?:joists?|schedule|girders?)\W+(?:(?:at|for) )?(?:\w+ ){0,2}(?:floor|mezz\w*)\W*$"
    r"|^(?:level:? )?(?:\w+ ){0,2}(?:floors?|mezz\w*)(?: level)?(?: \d+)?(?: - .*)?\W*$"
)
_ROOF = r"roof|canop|\b(?:over|above) "
_IN_UNITS = (
    r"\b(load|span|length|spacing)(?:s|\b)(?: (?:shown|given|listed|stated|expressed|values"
    r"|above|below|are|is))*+(?: in |: | \()([\w/²]+)"
)
_BY_AREA_OR_LENGTH = ("loads.dead", "loads.live", "loads.roof_live", "loads.snow")
_FACTORED = r"\bloads?(?: (?:shown|given|listed|are|is))++ factored|^\W*factored loads"


def doubt_floors_taken_for_roofs(outcome: Outcome) -> None:
    """A floor's deflection limit is the tighter, so `use=roof` for all may not undo a heading."""
    supplied = outcome.understanding.supplied
    if supplied.get("use", "").strip().lower() != "roof":
        return
    # By sheet: the rows that head a floor, with their words, or that head a roof, with none.
    headings: defaultdict[str | None, list[tuple[int, str]]] = defaultdict(list)
    for sheet, line in sorted(outcome.notes, key=lambda note: note[1].number):
        floor = next(filter(_heads_a_floor, line.cells), "")
        if floor or (len(line.text) <= _LONGEST_HEADING and re.search(_ROOF, line.text, re.I)):
            headings[sheet.name].append((line.number, floor))
    tabs = {name for name in {e.sheet.name for e in outcome.entries} if _heads_a_floor(name or "")}
    for entry in outcome.entries if headings or tabs else ():
        name, member = entry.sheet.name, entry.member
        if at := bisect(headings[name], (entry.number, "")):
            heading = headings[name][at - 1][1]
        else:
            heading = name if name and name in tabs else ""
        if heading and "use" not in member and f"{member['mark']}:use" not in supplied:
            says = f"it is listed under {quoted(heading)}, and was checked with use=roof"
            outcome.understanding.ask(member, "conflict", heading, member.place, says=says)


def _heads_a_floor(text: str) -> bool:
    is_short = 0 < len(text) <= _LONGEST_HEADING
    return is_short and bool(re.search(_FLOOR, text, re.I)) and not re.search(_ROOF, text, re.I)


def doubt_figures(
    notes: str, columns: list[Column], entries: list[Entry], outcome: Outcome
) -> None:
    """Ask where a table's notes give its figures another unit, or call its loads factored."""
    doubts = []
    for note in re.finditer(_IN_UNITS, notes, re.I):
        if (unit := unit_named(note[2])) and (read := _other_unit(note[1].lower(), unit, columns)):
            doubts.append((note[0], f"a note gives another unit than the {read} that was used"))
    has_loads = any(column.used and column.key in _BY_AREA_OR_LENGTH for column in columns)
    has_method = outcome.method or "method" in outcome.understanding.supplied  # or it is asked
    if has_loads and has_method and (found := re.search(_FACTORED, notes, re.I)):
        doubts.append((found[0], "a note calls the loads factored, and they were read as nominal"))
    for text, says in doubts:
        for entry in entries:
            outcome.understanding.ask(entry.member, "conflict", text, entry.member.place, says=says)


def _other_unit(subject: str, unit: str, columns: list[Column]) -> str | None:
    """The unit of the subject's bare figures, unless some of them are in the note's."""
    keys = {"load": _BY_AREA_OR_LENGTH, "spacing": ("spacing",)}.get(
        subject, ("span", "clear_span")
    )
    read = []
    for column in columns:
        measured = column.targets[0].key.measured if column.used and column.key in keys else None
        noted = UNITS.get(_in_feet(unit))
        if measured and noted and noted.dimension in (measured.dimension, measured.also):
            is_bare = any(re.fullmatch(r"[\d.,]+", cell) for cell in column.known)
            own = column.unit or (column.fallback_unit if is_bare else None)
            read += [_in_feet(own)] if own else []
    return read[0] if read and _in_feet(unit) not in read else None


def _in_feet(unit: str) -> str:
    return "ft" if unit == FEET_INCHES else unit

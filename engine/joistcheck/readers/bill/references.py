"""`[G,K](5,9,11)` beside a mark: the lettered notes and the numbered loads that it stands for."""

import re
from collections.abc import Callable, Iterator

from joistcheck.errors import quoted
from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Item, Job, key_of
from joistcheck.readers.bill.loads import put_loads
from joistcheck.readers.bill.notes import put_note, read_spare
from joistcheck.readers.bill.rows import BadCellError, Entry, entries_of
from joistcheck.readers.bill.tables import Table
from joistcheck.readers.schedule.grid import Number

Defined = dict[str, list[list[Entry]]]
"""By key: the rows of each definition of it. There should be one."""

_LIST = re.compile(
    r"\s*(?:(?:[A-Z]{1,3}\d{0,3}|\d{1,4}[A-Z]?|\d{1,3}-\d{1,3})(?:[\s,;]+|$))*", re.I
)
_LOAD_CELLS = ("type", "first value", "second value", "remarks")


def definitions(job: Job, tables: list[Table]) -> Defined:
    """A row with no key continues the one above, even over a page."""
    found: Defined = {}
    key, rows = "", list[Entry]()
    for entry in entries_of(tables):
        own = key_of(entry.line.cell(entry.table.first))
        if own and own != key:
            key, rows = own, []
            found.setdefault(key, []).append(rows)
        is_load = entry.table.layout is form.LOADS
        if any(map(entry.shown, _LOAD_CELLS[:3])) if is_load else entry.rest():
            rows.append(entry)
        if text := " ".join(entry.rest()) if not key else _remark_alone(entry):
            job.note(text, entry.place)
    return {key: kept for key, all_of in found.items() if (kept := list(filter(None, all_of)))}


def _remark_alone(entry: Entry) -> str:
    return "" if any(map(entry.shown, _LOAD_CELLS[:3])) else entry.shown("remarks")


def follow(job: Job, item: Item, rows: list[Entry], loads: Defined, notes: Defined) -> None:
    place = item.entry.place_of("notes")
    try:
        cells = [row.text("notes") for row in rows]
    except BadCellError as bad:
        job.reading.refuse(item.mark, bad.place, f"its notes were not read: {bad.cause}")
        return
    # Excel takes (5) for a negative number.
    if isinstance(rows[0].line.cell(rows[0].columns("notes")[0]), Number) and cells[0] != "0":
        cells[0] = f"({cells[0].removeprefix('-')})"
    letters, numbers = dict[str, None](), dict[str, None]()
    rest = form.NOTE_KEYS.sub(_gathering(letters), " ".join(cells))
    rest = form.LOAD_KEYS.sub(_gathering(numbers), rest).strip(" ,;")
    put_loads(job, item, [e for key in numbers for e in _look_up(job, item, "load", key, loads)])
    for key in letters:
        if entries := _look_up(job, item, "note", key, notes):
            put_note(job, item, entries, place, f"note {key}")
    if rest:
        job.understanding.remark(item.member, rest, place)
    for row in rows[1:]:
        row.show_the_rest(item.member, job.understanding)


def read_the_rest(job: Job, loads: Defined, notes: Defined) -> None:
    for what, defined in (("load", loads), ("note", notes)):
        for key, found in defined.items():
            if (what, key) not in job.referred_to:
                read_spare(job, what, key, found[0])


def _gathering(keys: dict[str, None]) -> Callable[[re.Match[str]], str]:
    def gather(match: re.Match[str]) -> str:
        is_words = match[0][0] == "(" and re.search(r"(?<!\d)[A-Za-z]{2}", match[1])
        if is_words or not _LIST.fullmatch(match[1]):
            return match[0]
        keys.update(dict.fromkeys(_keys(match[1])))
        return " "

    return gather


def _keys(text: str) -> Iterator[str]:
    for key in re.findall(r"[^\s,;]+", text):
        first, dash, last = key.partition("-")
        run = range(int(first), int(last) + 1) if dash else ()
        yield from map(str, run) if run else [key_of(key)]


def _look_up(job: Job, item: Item, what: str, key: str, defined: Defined) -> list[Entry]:
    place, found = item.entry.place_of("notes"), defined.get(key, [])
    job.referred_to.add((what, key))
    if not found:
        message = f"{what} {key} is referred to, and the bill does not define it"
        job.differs("defined", item.mark, place, message, f"Define {what} {key}, or take it off.")
        says = f"{what} {quoted(key)} is not defined, so the member was checked without it"
        job.understanding.ask(item.member, what, f"{what} {key}", place, says=says)
    elif len(found) > 1:
        message = f"{what} {key} is defined at {found[0][0].place} and again at {found[1][0].place}"
        job.differs("defined", item.mark, place, message, f"Give each {what} its own key.")
    return [entry for rows in found for entry in rows]

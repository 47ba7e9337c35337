"""The bill's words: lettered notes, general notes, cautions by mark, and whatever else."""

import re
from collections.abc import Iterator
from itertools import product

from joistcheck.errors import quoted
from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Item, Job, key_of
from joistcheck.readers.bill.rows import Entry, entries_of
from joistcheck.readers.bill.tables import Table
from joistcheck.readers.understanding import read_remark
from joistcheck.readers.understanding.labels import MARK_IN_TEXT

_RUN = re.compile(rf"{MARK_IN_TEXT.pattern}(?:(?: ?- ?| thru | to )[A-Z]{{1,3}}\d+[A-Z]?\b)?", re.I)
_EVERY = re.compile(r"\b(?:all|every|each)(?: \w+)? (?:joist|girder|mark|member)|^all$", re.I)
_DEFLECTION = re.compile(r"^deflections?(?: limits?| criteria)?\W+(?=[LT]L|live|total)", re.I)


def put_note(job: Job, item: Item, entries: list[Entry], place: str, name: str) -> None:
    job.understanding.remark(item.member, _text(entries), place, under=name)
    for entry in entries:
        entry.show_the_rest(item.member, job.understanding)


def read_general_notes(job: Job, tables: list[Table]) -> None:
    """A deflection limit holds for each member that has none of its own. The rest are listed,
    and are remarks on the marks that they name."""
    limits: dict[tuple[bool, str], int] = {}
    for entries in _paragraphs(tables):
        values, place = read_remark(text := _text(entries)).values, entries[0].place
        if values and all(key.startswith("deflection_limit.") for key in values):
            for (key, value), is_girder in product(values.items(), _kinds_named(text)):
                whose = (is_girder, key.partition(".")[2])
                limits[whose] = max(limits.get(whose, 0), int(value))
        elif text:
            job.note(text, place)
            for item in _named_in(job, text):
                job.understanding.remark(item.member, text, place)
        _note_remarks(job, entries)
    for item, ((is_girder, name), limit) in product(job.items, limits.items()):
        if is_girder == item.designation.is_girder:
            item.part("deflection_limit").setdefault(name, limit)
    # The bill is the order, so a load/load joist is made to the limits that it gives.
    for item in job.items:
        if item.designation.form == "load_load":
            for name, limit in (item.member.get("deflection_limit") or {}).items():
                item.part("designed_deflection").setdefault(name, limit)


def read_spare(job: Job, what: str, key: str, entries: list[Entry]) -> None:
    """A load or a note that no mark refers to is left over, unless it says whose it is."""
    place, is_load = entries[0].place, what == "load"
    text = (
        " ".join(filter(None, (e.shown("remarks") for e in entries))) if is_load else _text(entries)
    )
    job.skip(entries[0], f"a {what} that no mark refers to")
    says = f"{what} {key} says {quoted(text)}, and no mark refers to it, so it was not applied"
    for item in _named_in(job, text):
        if is_load or read_remark(_RUN.sub("", text)) != ({}, True):
            job.understanding.ask(item.member, what, f"{what} {key}", place, says=says)
    if _EVERY.search(text) and is_load:
        job.understanding.ask(None, what, f"{what} {key}", place, says=says)
    elif _EVERY.search(text):
        job.note(text, place)


def _named_in(job: Job, text: str) -> Iterator[Item]:
    for mark in dict.fromkeys(m for run in _RUN.findall(text) for m in _marks_in(job, run)):
        yield from job.by_mark.get(mark, ())


def _kinds_named(text: str) -> list[bool]:
    """Whether each kind of member that a note is about is a girder."""
    words = re.findall("joist girder|joist|girder", text.lower())
    return sorted({word != "joist" for word in words}) or [False, True]


def read_cautions(job: Job, tables: list[Table]) -> None:
    for entries in _paragraphs(tables):
        named, place = entries[0].line.cell(entries[0].table.first), entries[0].place
        if not any(entry.rest() for entry in entries):
            continue
        marks = list(_marks_in(job, named))
        if marks and all(mark in job.by_mark for mark in marks):
            for item in (item for mark in marks for item in job.by_mark[mark]):
                put_note(job, item, entries, place, "cautions")
        else:
            # It may be meant for any of them, so it is asked about whatever it says.
            text = f"{named}: {_text(entries)}".lstrip(": ")
            job.understanding.ask(None, "caution", text, place, under="cautions")


def _marks_in(job: Job, text: str) -> Iterator[str]:
    """J1, J2 & J5-J9. A run is of the marks in the order that the bill lists them."""
    order = list(job.by_mark)
    for part in [text] if key_of(text) in order else re.split(r"[,;&/\n]| and ", text):
        first, *last = map(key_of, re.split(r"-|\bthru\b|\bto\b", part, maxsplit=1, flags=re.I))
        if last and first in order and last[0] in order[order.index(first) :]:
            yield from order[order.index(first) : order.index(last[0]) + 1]
        elif last and first in order and last[0] in order:
            yield from (first, last[0])
        elif key_of(part):
            yield key_of(part)


def _paragraphs(tables: list[Table]) -> list[list[Entry]]:
    found: list[list[Entry]] = []
    for entry in entries_of(tables):
        runs_on = found and entry.line.number <= found[-1][-1].line.number + 1
        if entry.line.cell(entry.table.first) or not (
            runs_on or (entry.table.layout is form.CAUTIONS and found)
        ):
            found.append([])
        found[-1].append(entry)
    return found


def _text(entries: list[Entry]) -> str:
    # A cell merged down several rows is repeated in each.
    cells = dict.fromkeys(cell for entry in entries for cell in entry.rest())
    text = " ".join(" ".join(cells).split())
    bare = _DEFLECTION.sub("", text)
    return bare if read_remark(bare).understood else text


def _note_remarks(job: Job, entries: list[Entry]) -> None:
    for entry in entries:
        for remark in entry.remarks():
            job.note(remark.text, entry.at(remark.column or 0))

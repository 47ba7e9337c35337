"""Notes and loads that stand in a table of their own, and that rows refer to by key."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field

from joistcheck.document import Node
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.headings import ColumnMap, read_heading, split_unit
from joistcheck.readers.schedule.sections import DESIGNATION_LIKE
from joistcheck.readers.understanding import Understanding, is_remarks

_KEY = r"[A-Za-z]{0,2}-?\d{1,3}|[A-Za-z]{1,2}|[*†‡]{1,3}"
_NOTE = re.compile(
    rf"(?:(?i:note|load) ?#? ?({_KEY})[.):]?|[(\[]({_KEY})[)\]]|({_KEY})(?:[.):]| [-–=])|([*†‡]+))"
    r"(?:(?<=[*†‡])|\s)[-–:\s]*(\S.*)",
    re.S,
)
_NOTES_TITLE = re.compile(r"(?:[a-z]+ ){0,2}(?:(?:key|foot)?notes?|legend|remarks):?", re.I)
_LOAD_KEY = re.compile(
    r"(?:special |design |joist )?load(?:s|ing)?"
    r"(?: (?:type|case|no|number|id|key|mark|group|ref|code|tag)s?)?\.? ?#?",
    re.I,
)
_ANY_KEY = re.compile(r"(?:key ?)?notes?(?: no\.?| ?#)?|key|no\.?|#|id|ref\.?|code|type|case", re.I)
_WORDS = re.compile(r"\b(?:see|notes?|loads?|type|and|no)\b\.?|[#&,;()\[\]]|\.(?!\d)", re.I)


@dataclass(eq=False)
class LoadTable:
    sheet: Sheet
    header: Line
    key_column: int
    by_mark: bool
    rows: dict[str, list[Line]] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)


@dataclass(eq=False)
class _Note:
    sheet: Sheet
    line: Line
    text: str
    used: bool = False


class Legends:
    def __init__(self, understanding: Understanding) -> None:
        self._understanding = understanding
        self.load_tables: list[LoadTable] = []
        self._notes: dict[str, list[_Note]] = {}

    def gather(self, sheet: Sheet, mapping: ColumnMap) -> None:
        """Take the sheet's load tables out of it, and make each keyed note one cell."""
        kept: list[Line] = []
        table, key, in_notes = None, "", False
        for line in sheet.lines:
            if table and (key := _key_of_row(table, line, key)):
                table.rows.setdefault(key, []).append(line)
                continue
            table, cells = None, list(filter(None, line.cells))
            if len(cells) > 2 and (cells[1][0].isdigit() or cells[2][0].isdigit()):
                in_notes = False
            elif _heads_notes(cells):
                in_notes, line = True, Line(line.number, [f"{' '.join(cells)}:"])
            elif table := _load_table(sheet, line, mapping):
                self.load_tables.append(table)
                in_notes = False
                continue
            elif len(cells) < 3:
                line = self._keep_note(sheet, line, cells, in_notes)
            kept.append(line)
        sheet.lines = kept

    def _keep_note(self, sheet: Sheet, line: Line, cells: list[str], in_notes: bool) -> Line:
        text = " ".join(cells)
        if len(cells) == 2:
            is_bare = re.fullmatch(_KEY, cells[0])
            if (is_bare and not in_notes) or DESIGNATION_LIKE.match(cells[1]):
                return line
            text = f"{cells[0]}. {cells[1]}" if is_bare else text
        if not (match := _NOTE.fullmatch(text)):
            return line
        line = Line(line.number, [text]) if len(cells) == 2 else line
        key = next(filter(None, match.groups())).upper()
        self._notes.setdefault(key, []).append(_Note(sheet, line, match[5]))
        return line

    def refer(self, member: Node, heading: str, cell: str, place: str, sheet: Sheet) -> bool:
        """Give the member the notes that the cell names. False unless it names nothing else."""
        keys = keys_in(cell) if self._notes and (is_remarks(heading) or keys_loads(heading)) else []
        if not keys or not all(key in self._notes for key in keys):
            return False
        for key in keys:
            notes = self._notes[key]
            for note in [note for note in notes if note.sheet is sheet] or notes:
                note.used = True
                text = " ".join([note.text, *_continuation(note)])
                self._understanding.remark(member, text, place, under=heading)
        return True

    def defines_any(self, keys: list[str]) -> bool:
        return any(key in self._notes for key in keys)

    def attached(self) -> set[tuple[str | None, int]]:
        """The sheet and row of each note that is some members' own, and not general."""
        return {
            (note.sheet.name, note.line.number)
            for notes in self._notes.values()
            for note in notes
            if note.used and not re.search(r"\b(?:all|every)\b", note.text, re.I)
        }


def keys_loads(heading: str) -> bool:
    return bool(_LOAD_KEY.fullmatch(heading))


def keys_in(cell: str) -> list[str]:
    """`Notes 1, 3 & A` as its keys; none if it says anything else."""
    keys = _WORDS.sub(" ", unicodedata.normalize("NFKC", cell[:200])).upper().split()
    return list(dict.fromkeys(keys)) if all(re.fullmatch(_KEY, key) for key in keys) else []


def _continuation(note: _Note) -> Iterator[str]:
    """A long note runs on in the rows below it."""
    lines = note.sheet.lines
    at = next(index for index, line in enumerate(lines) if line is note.line)
    for above, line in zip(lines[at : at + 10], lines[at + 1 : at + 11], strict=False):
        is_one_cell = sum(map(bool, line.cells)) == 1
        is_next = line.number == above.number + 1 and not above.text.endswith(".")
        if not is_one_cell or not is_next or _NOTE.fullmatch(line.text):
            return
        yield line.text


def _heads_notes(cells: list[str]) -> bool:
    if len(cells) == 1:
        return bool(_NOTES_TITLE.fullmatch(cells[0]))
    is_keyed = len(cells) == 2 and (_ANY_KEY.fullmatch(cells[0]) or keys_loads(cells[0]))
    return bool(is_keyed) and (is_remarks(cells[1]) or cells[1].lower() == "text")


def _load_table(sheet: Sheet, line: Line, mapping: ColumnMap) -> LoadTable | None:
    """A header with a key first, loads after it, and no designation or span."""
    first, *others = (index for index, cell in enumerate(line.cells) if cell)
    name = line.cells[first]
    if not others or len(name) > 30 or any(line.cells[i][0].isdigit() for i in others):
        return None
    if re.search(r"\d", name):
        return None
    by_mark = any(m.keys[0] == "mark" and m.rank < 2 for m in read_heading(name).meanings[:1])
    if not (by_mark or keys_loads(name) or _ANY_KEY.fullmatch(name)):
        return None
    headings = [mapping.apply(read_heading(" ".join(line.cells[i].split()))) for i in others]
    keys = [
        h.meanings[0].keys[0]
        for h in headings
        if h.meanings
        and not (keys_loads(name) and split_unit(h.text)[0].strip().lower() in GENERIC)
        and not (keys_loads(name) and is_remarks(h.text))
    ]
    if {"designation", "span", "clear_span", "mark", "quantity", "timber.depth", "start.x"} & {
        *keys
    }:
        return None
    if keys_loads(name) or any(key.startswith("loads.") for key in keys):
        # `Type` over designations heads a schedule, which the rows will show.
        return LoadTable(sheet, line, first, by_mark) if _has_keys(sheet, line, first) else None
    return None


def _has_keys(sheet: Sheet, header: Line, column: int) -> bool:
    below = next((line for line in sheet.lines if line.number > header.number), None)
    return bool(below and below.cell(column) and not any(map(DESIGNATION_LIKE.match, below.cells)))


def _key_of_row(table: LoadTable, line: Line, above: str) -> str:
    """A row with no key continues the one above. Empty where the table ends."""
    cell, cells = line.cell(table.key_column), [cell for cell in line.cells if cell]
    if any(map(DESIGNATION_LIKE.match, cells)) or (cell and len(cells) < 2):
        return ""
    if not cell:
        return above if any(map(str.isdigit, line.text)) else ""
    if table.by_mark:
        return cell.upper() if re.search(r"\d", line.text) and len(cell) < 30 else ""
    keys = keys_in(cell)
    if len(keys) == 1:
        return keys[0]
    return cell.upper() if len(cell) < 30 and any(c[0].isdigit() for c in cells[1:]) else ""


GENERIC = {
    **dict.fromkeys(["load", "value", "magnitude", "p", "w", "start load"], "load"),
    **dict.fromkeys(["location", "distance", "at", "position", "start", "from"], "at"),
    **dict.fromkeys(["end", "to"], "to"),
    **dict.fromkeys(["kind", "category", "cat", "cat.", "type"], "kind"),
    "end load": "end_load",
}
"""The headings of a table that lists one special load to a row."""

"""A row's designation, from however many of its cells have a part in it."""

import re
from typing import NamedTuple

from joistcheck.errors import quoted
from joistcheck.readers.schedule.columns import Column
from joistcheck.readers.schedule.grid import Line
from joistcheck.readers.schedule.headings import split_unit
from joistcheck.readers.schedule.sections import DESIGNATION_LIKE, Section, read_section
from joistcheck.readers.schedule.values import BLANK, spoilage
from joistcheck.readers.schedule.vocabulary import words_of
from joistcheck.readers.understanding import is_harmless

_SERIES = re.compile(r"(KCS|K|D?L[HJ]|SLH|[VB]?G|CJ|VS|H|J)(?:[ -]?series)?", re.I)
_SECTION = re.compile(r"\d|SP", re.I)
_NUMBER_WORDS = {"section", "chord", "size", "no", "designation"}
_TELLING = ("steel", "timber", "doubtful", "other", "unknown")


class Found(NamedTuple):
    section: Section | None
    text: str
    column: Column | None
    others: list[Column]
    """Those that say something else, which is left to be judged as unread."""
    faults: list[tuple[Column, str]]


class Designations:
    def __init__(self, columns: list[Column]) -> None:
        self.columns = sorted((c for c in columns if c.key == "designation"), key=lambda c: c.rank)
        own = [(c, set(words_of(split_unit(c.name)[0]))) for c in columns if not c.heading.chosen]
        self._depth = next((c for c, words in own if words in ({"depth"}, {"d"})), None)
        self._numbers = [c for c, words in own if words - {"no"} and words <= _NUMBER_WORDS]
        self._known: dict[str, Found] = {}

    def joined(self, line: Line) -> Line:
        """Depth, Series and Section as one cell."""
        if not (depth := self._depth):
            return line
        inches = re.fullmatch(r"(\d+(?:\.5)?)(?:\.0+)? ?(?:\"|in|mm)?", line.cell(depth.index))
        for column in self.columns if inches else ():
            assert inches
            parts = [depth]
            if series := _SERIES.fullmatch(rest := line.cell(column.index)):
                parts += [c for c in self._numbers if _SECTION.match(line.cell(c.index))][:1]
                rest = series[1] + "".join(line.cell(c.index) for c in parts[1:])
                if DESIGNATION_LIKE.match(line.cell(parts[-1].index)):
                    continue
            if _SERIES.match(rest) and read_section(inches[1] + rest).kind == "steel":
                cells = line.cells.copy()
                cells[column.index] = inches[1] + rest
                for part in parts:
                    cells[part.index], part.part_of = "", "designation"
                return Line(line.number, cells)
        return line

    def of(self, line: Line) -> Found:
        """The most telling of the cells that may hold the designation."""
        if len(self.columns) != 1:
            return self._find(line)
        cell = line.cell(self.columns[0].index)
        if type(cell) is not str:
            return self._find(line)
        if cell not in self._known:
            self._known[cell] = self._find(line)
        return self._known[cell]

    def _find(self, line: Line) -> Found:
        cells = [(c, cell) for c in self.columns if not BLANK.fullmatch(cell := line.cell(c.index))]
        cells = [(c, cell) for c, cell in cells if not _is_said_of_all(c, cell)] or cells
        found = [(read_section(cell), column, cell) for column, cell in cells]
        if not found:
            return Found(None, "", None, [], [])
        found.sort(key=lambda item: _TELLING.index(item[0].kind))
        section, column, cell = found[0]
        others, faults = [], []
        for other, other_column, other_cell in found:
            other_column.used = True
            if other.kind == "unknown" and (cause := spoilage(other_cell)):
                faults.append((other_column, f"the cell {cause}"))
            elif other_column is column or not section.name or _repeats(other_cell, section):
                continue
            elif (other.name != section.name and DESIGNATION_LIKE.search(other_cell)) or (
                other.kind == "other" and other_column.rank <= 0
            ):
                cause = f"{quoted(other_cell)} differs from {quoted(cell)} in {quoted(column.name)}"
                faults.append((other_column, cause))
            else:
                others.append(other_column)
        return Found(section, cell, column, others, faults)


def _is_said_of_all(column: Column, cell: str) -> bool:
    """As `Design Type: Beam` is, joist or not."""
    return is_harmless(column.name, cell) and not re.search(r"\d[^\W\d]|[^\W\d] ?\d", cell)


def _repeats(cell: str, section: Section) -> bool:
    """It gives the designation again, or its series, its Revit family or the word beam."""
    if series := _SERIES.fullmatch(cell):
        return bool(re.match(rf"[\d.]+{series[1]}(?:\d|SP)", section.name, re.I))
    again = read_section(cell)
    if not again.name:
        again = read_section(f"{cell}: {section.name}")
    adds = again.words or again.quantity or again.spacing not in ("", section.spacing)
    return cell.lower() == "beam" or (again.name == section.name and not adds)

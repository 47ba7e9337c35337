"""What a sheet holds besides its values, and the sheet that the two make together."""

import datetime
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from joistcheck.readers import limits
from joistcheck.readers.schedule.grid import Line, Number, Remark, Sheet, Spoilt
from joistcheck.readers.schedule.headings import unit_named
from joistcheck.readers.understanding import is_harmless
from joistcheck.readers.workbook.runs import Wording

Cell = tuple[int, int]
"""A row and a column, from zero."""

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|(%)')
_OF_A_FIGURE = re.compile(
    r"pcs?|pieces?|ea|each|nos?|nr|off|o[./]?c|c/c|max|min|lf|lin|sf|cf|cy|sq|cu|per|tons?|deg"
    r"|weeks?|wks?|days?|hrs?|rows?|usd|cad|eur|gbp|chf|aud|kr|zł|kč|yes|no|true|false|on",
    re.I,
)


@dataclass
class Survey:
    name: str
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    merges: list[tuple[Cell, Cell]] = field(default_factory=list)
    spoilt: dict[Cell, Spoilt] = field(default_factory=dict)
    suffixes: dict[Cell, str] = field(default_factory=dict)
    """The unit that a number's format shows after it."""
    captions: dict[Cell, str] = field(default_factory=dict)
    """The words that a cell's format shows beside its value."""
    wordings: dict[Cell, Wording] = field(default_factory=dict)
    """Of the cells that hold raised or struck characters."""
    struck: list[Cell] = field(default_factory=list)
    """The cells whose own font strikes them out."""
    remarks: list[Remark] = field(default_factory=list)
    rows: int = 0
    columns: int = 0

    def reach(self, file: str, row: int, column: int) -> None:
        """A reader lays out the whole rectangle, so one far cell must be refused beforehand."""
        if row >= self.rows or column >= self.columns:
            self.rows, self.columns = max(self.rows, row + 1), max(self.columns, column + 1)
            place = f"{file}:{self.name}!{row + 1}"
            limits.check_extent(place, self.rows, self.columns, self.rows * self.columns)


@lru_cache(maxsize=256)
def shown_unit(number_format: str) -> str:
    """`0.0" ft"` shows 30 as 30.0 ft, and `0%` shows 0.02 as 2%."""
    literals = _LITERAL.findall(number_format.partition(";")[0])
    text = "".join(map("".join, literals)).strip()
    if text == "%":
        return "%" if any(bare for _, _, bare in literals) else " %"
    return f" {text}" if text and unit_named(text) else ""


@lru_cache(maxsize=256)
def shown_words(number_format: str) -> str:
    """`@" SP"` shows 22K6 as 22K6 SP. A unit, a date's words and a mark's prefix say nothing."""
    code = re.sub(r"\[[^]]*]|[_*].", "", _LITERAL.sub("", number_format))
    if re.search("[dyh]", code, re.I) or re.fullmatch(r'"[A-Z]{1,3}-?"[0#]+', number_format):
        return ""
    for section in number_format.split(";"):
        text = " ".join("".join(map("".join, _LITERAL.findall(section))).split())
        words = re.findall(r"[^\W\d_]{2,}", text)
        is_plain = all(unit_named(w) or _OF_A_FIGURE.fullmatch(w) or is_harmless(w) for w in words)
        if not (is_plain or unit_named(text)):
            return text
    return ""


class _Texts(dict[object, str]):
    """Each value as text, made once."""

    def __missing__(self, value: object) -> str:
        text = self[value] = _text(value, "")
        return text


def sheet_of(file: str, survey: Survey, rows: Iterable[Sequence[object]]) -> Sheet:
    texts = _Texts()
    grid: dict[int, list[str]] = {}
    for row, values in enumerate(rows):
        # As keys, True and False equal 1 and 0.
        cells = ["true" if v is True else "false" if v is False else texts[v] for v in values]
        for column, value in enumerate(values if survey.suffixes else ()):
            if suffix := survey.suffixes.get((row, column)):
                cells[column] = _text(value, suffix)
        if any(cells):
            grid[row] = cells
    for (row, column), spoilt in survey.spoilt.items():
        _set(grid, row, column, spoilt)
    sheet = Sheet(file, [], survey.name, hidden=survey.hidden)
    sheet.remarks = [*survey.remarks, *_take_asides(survey, grid)]
    _spread_merges(file, survey, grid, sheet)
    sheet.lines = [Line(row + 1, grid[row]) for row in sorted(grid)]
    sheet.hidden_rows = {row + 1 for row in survey.hidden_rows}
    return sheet


def _take_asides(survey: Survey, grid: dict[int, list[str]]) -> Iterator[Remark]:
    for (row, column), wording in survey.wordings.items():
        _set(grid, row, column, wording.value)
        yield from (Remark(row + 1, column, kind, text) for kind, text in wording.aside)
    for (row, column), words in survey.captions.items():
        yield Remark(row + 1, column, "number format", words)
    for row, column in survey.struck:
        if text := Line(row, grid.get(row, [])).cell(column):
            yield Remark(row + 1, column, "struck text", text)


def _spread_merges(file: str, survey: Survey, grid: dict[int, list[str]], sheet: Sheet) -> None:
    covered = 0
    for (top, left), (bottom, right) in survey.merges:
        bottom, right = min(bottom, survey.rows - 1), min(right, survey.columns - 1)
        covered += max(0, bottom - top + 1) * max(1, right - left + 1)
        limits.check_extent(f"{file}:{survey.name}", 0, 0, covered)
        value = Line(top, grid.get(top, [])).cell(left)
        for row in range(top, bottom + 1):
            # Rows that hold nothing else are one tall row, not more members.
            if value and row in grid:
                _set(grid, row, left, value)
                for column in range(left + 1, right + 1):
                    _set(grid, row, column, "")
                    sheet.merged.setdefault(row + 1, {})[column] = left


def _set(grid: dict[int, list[str]], row: int, column: int, value: str) -> None:
    cells = grid.setdefault(row, [])
    cells += [""] * (column + 1 - len(cells))
    cells[column] = value


def _text(value: object, suffix: str) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, int | float):
        return Number(f"{value * 100 if suffix == '%' else value:.15g}{suffix}")
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return Spoilt(value)

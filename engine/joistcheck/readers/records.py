"""A delimited text file as rows of cells, whatever its encoding and separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from joistcheck.errors import InputError
from joistcheck.readers import limits
from joistcheck.readers.options import File
from joistcheck.readers.text import decode

_SEPARATORS = "\t;|,"  # a tie goes to the first, since a comma may be a decimal comma
_DECLARED = re.compile(r'"?sep=([^"\w\n])"?[,;\t]*\n', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\t;|,\n ])"(?:[^"\n]|"")*"(?![^\t;|,\n ])')
_LONGEST_CELL = 200  # lines
UNCLOSED = "a quotation mark opens a cell here and does not close it"


class Record(NamedTuple):
    place: str
    """As `file:line`."""
    cells: list[str]
    """Trimmed. A row may be shorter or longer than its header."""


def records(file: File, assumptions: list[str] | None = None) -> Iterator[Record]:
    """Every row that is not blank. A guessed code page is added to `assumptions`."""
    for number, cells in numbered_rows(file, assumptions)[1]:
        yield Record(f"{file.name}:{number}", cells)


def numbered_rows(
    file: File, assumptions: list[str] | None = None, unclosed: set[int] | None = None
) -> tuple[str, Iterator[tuple[int, list[str]]]]:
    """The separator, and the rows by the line that each starts on.

    A row with a stray quotation mark is an error, unless `unclosed` is there to take its number.
    """
    text = decode(file, assumptions)
    # A spreadsheet may save a million empty rows after the last.
    if (end := text.find("\n", len(text.rstrip(f"{_SEPARATORS} \n")))) >= 0:
        text = text[: end + 1]
    limits.check_extent(file.name, text.count("\n"), 0, 0)
    if declared := _DECLARED.match(text):
        return declared[1], _rows(text[declared.end() - 1 :], declared[1], file.name, unclosed)
    separator = _separator(text)
    return separator, _rows(text, separator, file.name, unclosed)


def _rows(
    text: str, separator: str, name: str, unclosed: set[int] | None
) -> Iterator[tuple[int, list[str]]]:
    lines = text.split("\n")
    total = width = taken = 0
    for number, line in enumerate(lines, 1):
        if number <= taken:
            continue
        if (cells := _cells(line, separator)) is None:
            cells, count = _continued(lines[number - 1 : number + _LONGEST_CELL], separator, width)
            taken = number + count - 1
        if cells is None:
            if unclosed is None or len(unclosed) > _LONGEST_CELL:
                raise InputError.at(f"{name}:{number}", UNCLOSED)
            unclosed.add(number)
            cells = line.split(separator)
        total += len(cells)
        cells = list(map(str.strip, cells))
        is_filled = any(cells)
        width = len(cells) if is_filled else width
        while len(cells) > limits.MAX_COLUMNS and not cells[-1]:
            cells.pop()
        if len(cells) > limits.MAX_COLUMNS or total > limits.MAX_CELLS:
            limits.check_extent(f"{name}:{number}", 0, len(cells), total)
        if is_filled:
            yield number, cells


def _separator(text: str) -> str:
    """The one that splits the most lines into the same, and the most, cells."""
    lines = [_QUOTED.sub("", line[:5000]) for line in text[:200_000].split("\n")[:300]]

    def score(separator: str) -> int:
        counts = Counter(line.count(separator) for line in lines)
        return max(count * times * times for count, times in counts.items())

    return max(_SEPARATORS, key=score)


def _cells(line: str, separator: str) -> list[str] | None:
    """None when a quoted cell is still open at the end of the line."""
    if '"' not in line:
        return line.split(separator)
    return _strictly(line, separator) or _as_typed(line, separator)


def _strictly(text: str, separator: str) -> list[str] | None:
    try:
        cells = next(csv.reader([text], _dialect(separator)))
    except csv.Error:
        return None
    # Two ditto marks would pair up as the quotes of one cell.
    is_opened = f'{separator}"{separator}' in f"{separator}{text}" or f' "{separator}' in text
    return None if is_opened and any(cell.startswith(separator) for cell in cells) else cells


@cache
def _dialect(separator: str) -> Any:
    return csv.reader([], delimiter=separator, skipinitialspace=True, strict=True).dialect


def _as_typed(line: str, separator: str) -> list[str] | None:
    """People do not double an inch mark inside quotes, nor quote a ditto mark."""
    if line.count(separator) > limits.MAX_COLUMNS:
        return None
    cells = []
    parts = iter(line.split(separator))
    for part in parts:
        cell = part.strip()
        if cell.startswith('"') and cell != '"':
            while not cell.rstrip().endswith('"'):
                if (more := next(parts, None)) is None:
                    return None
                cell += separator + more
            cell = cell.rstrip()[1:-1].replace('""', '"')
        cells.append(cell)
    return cells


def _continued(lines: list[str], separator: str, width: int) -> tuple[list[str] | None, int]:
    """A row with a line break inside a quoted cell, and how many of the lines it takes."""
    for count, line in enumerate(lines[1:], 2):
        if '"' in line and (cells := _strictly("\n".join(taken := lines[:count]), separator)):
            # A stray quote must not swallow the rows below it.
            if width < 2 or any(part.count(separator) < width - 1 for part in taken if part):
                return cells, count
            break
    return None, 1

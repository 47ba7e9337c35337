"""A sheet of cells as text, the same for a text file and a workbook."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Number(str):
    """A cell that the workbook holds as a number, so its point is a decimal point."""

    __slots__ = ()


class Spoilt(str):
    """A cell whose value is lost: a date, an error, or a formula that was never calculated."""

    __slots__ = ()


UNCALCULATED = Spoilt("=?")
EMPTY_RESULT = Spoilt('=""')


class Line(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def text(self) -> str:
        return " | ".join(cell for cell in self.cells if cell)


class Remark(NamedTuple):
    """Words that a workbook holds beside its cells' values."""

    row: int | None
    """From 1. A text box has that of its top corner, where the format gives it."""
    column: int | None
    """From 0."""
    kind: str
    """comment, text box, page margin, number format, raised text or struck text."""
    text: str


@dataclass
class Sheet:
    file: str
    lines: list[Line]
    """Those that are not blank. A cell merged down several rows is repeated in each."""
    name: str | None = None
    """None for a text file."""
    separator: str | None = None
    merged: dict[int, dict[int, int]] = field(default_factory=dict)
    """By row number: for each column under a merged cell, the column that holds its value."""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    unclosed: set[int] = field(default_factory=set)
    """The rows of a text file in which a quotation mark is never closed."""
    remarks: list[Remark] = field(default_factory=list)

    def place(self, number: int) -> str:
        return f"{self.file}:{self.name}!{number}" if self.name else f"{self.file}:{number}"

    def cell_place(self, number: int, index: int) -> str:
        if self.name:
            return f"{self.file}:{self.name}!{letters(index)}{number}"
        return f"{self.file}:{number}, column {letters(index)}"


def letters(index: int) -> str:
    """A column's name in a spreadsheet: 0 is A and 26 is AA."""
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)

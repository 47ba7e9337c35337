"""One row of a table, cell by cell."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

from joistcheck.document import Node
from joistcheck.errors import quoted
from joistcheck.readers.bill import form
from joistcheck.readers.bill.tables import Table
from joistcheck.readers.schedule.grid import (
    EMPTY_RESULT,
    UNCALCULATED,
    Line,
    Remark,
    Spoilt,
    letters,
)
from joistcheck.readers.understanding import Understanding
from joistcheck.units import Quantity
from joistcheck.units.display import Measure
from joistcheck.units.parse import parse_quantity
from joistcheck.units.quantity import LENGTH, in_base_units

_NOTHING = ("", "-", "–", "—", EMPTY_RESULT)
_WORDS = re.compile(r"\b(?!yes\b)[a-z]{3}", re.I)


class BadCellError(Exception):
    def __init__(self, place: str, cause: str) -> None:
        self.place, self.cause = place, cause


@dataclass(frozen=True)
class Entry:
    table: Table
    line: Line

    @property
    def place(self) -> str:
        return self.table.sheet.place(self.line.number)

    def columns(self, name: str, nth: int = 0) -> list[int]:
        found = self.table.fields.get(name, [])
        return found[nth] if nth < len(found) else []

    def place_of(self, name: str, nth: int = 0) -> str:
        return self.at(columns[0]) if (columns := self.columns(name, nth)) else self.place

    def at(self, column: int) -> str:
        return self.table.sheet.cell_place(self.line.number, column)

    def shown(self, name: str, nth: int = 0) -> str:
        """As it stands, even if it is an error."""
        columns = self.columns(name, nth)[: 2 if form.FEET_AND_INCHES.fullmatch(name) else 1]
        cells = (self.line.cell(column) for column in columns)
        return " ".join(" ".join(cell for cell in cells if cell not in _NOTHING).split())

    def text(self, name: str, nth: int = 0) -> str:
        return next((self.cell(column) for column in self.columns(name, nth)), "")

    def cell(self, column: int) -> str:
        if (cell := self.line.cell(column)) in _NOTHING:
            return ""
        if cell == UNCALCULATED:
            cause = "this formula has no saved value; open the workbook and save it again"
            raise BadCellError(self.at(column), cause)
        if isinstance(cell, Spoilt):
            raise BadCellError(self.at(column), f"this cell holds {quoted(cell)}, not a value")
        return " ".join(cell.split())

    def bad(self, name: str, cause: str, nth: int = 0) -> BadCellError:
        return BadCellError(self.place_of(name, nth), f"{quoted(self.shown(name, nth))} {cause}")

    def number(self, name: str, nth: int = 0) -> float | None:
        text = self.text(name, nth)
        if text and (number := number_in(text)) is None:
            raise self.bad(name, "is not a number", nth)
        return number if text else None

    def count(self, name: str) -> int | None:
        if (number := self.number(name)) is not None and (number < 0 or number % 1):
            raise self.bad(name, "is not a whole number")
        return None if number is None else int(number)

    def inches(self, name: str, nth: int = 0) -> float | None:
        """Of a length under one heading: feet and inches, or else inches alone."""
        columns = self.columns(name, nth)
        units = ("ft", "in") if form.FEET_AND_INCHES.fullmatch(name) else ("in",)
        parts = []
        for column, unit in zip(columns, units, strict=False):
            if text := self.cell(column):
                try:
                    number = number_in(text)
                    part = (
                        parse_quantity(text, unit) if number is None else Quantity.of(number, unit)
                    )
                except ValueError:
                    part = None
                # No length here has thousands, so 1,375 is a slip or a decimal comma.
                if part is None or "," in text or part.unit.dimension != LENGTH:
                    raise BadCellError(self.at(column), f"{quoted(text)} is not a length")
                parts.append(float(part))
        return round(sum(parts), 5) if parts else None

    def rest(self) -> list[str]:
        """The cells of a list after its key."""
        return [c for c in self.line.cells[self.table.first + 1 : self.table.last] if c]

    def remarks(self) -> Iterator[Remark]:
        table = self.table
        for remark in table.sheet.remarks:
            if remark.row == self.line.number and table.first <= (remark.column or 0) < table.last:
                yield remark

    def show_the_rest(self, member: Node, understanding: Understanding) -> None:
        """Whatever else stands in this row concerns the member."""
        table = self.table
        spare = {
            column: ""
            for name, found in table.fields.items()
            for columns in found
            for column in columns[1:]
            if not form.FEET_AND_INCHES.fullmatch(name) and name != form.HARMLESS
        }
        for column, heading in (spare | table.others).items():
            if (cell := self.line.cell(column)) not in _NOTHING:
                name = heading or f"column {letters(column)}"
                understanding.field(member, name, cell, self.at(column))
        for column in chain.from_iterable(table.fields.get(form.HARMLESS, ())):
            # It holds figures and codes, so words there were written where there was room.
            if _WORDS.search(cell := self.line.cell(column)) and not isinstance(cell, Spoilt):
                understanding.remark(member, cell, self.at(column))
        struck = []
        for _, at, kind, text in self.remarks():
            if kind == "comment":
                understanding.remark(member, text, self.at(at or 0), kind)
            elif kind == "struck text":
                struck.append(text)
            else:
                understanding.ask(member, kind, text, self.at(at or 0))
        if struck:
            understanding.ask(member, "struck text", " ".join(struck), self.place)


def entries_of(tables: list[Table]) -> Iterator[Entry]:
    for table in tables:
        for line in table.lines:
            if any(line.cells[table.first : table.last]):
                yield Entry(table, line)


def number_in(text: str) -> float | None:
    head, *thousands = text.partition(".")[0].split(",")
    if (not head[-1:].isdigit() and thousands) or any(len(part) != 3 for part in thousands):
        return None
    try:
        number = float(text.replace(",", ""))
    except ValueError:
        return None
    return number if abs(number) < 1e9 and "_" not in text else None


def feet(inches: float) -> Quantity:
    return in_base_units(inches, "ft")


def written(inches: float) -> str:
    return Measure(inches / 12, "ft").text()


def node_of(place: str, **values: object) -> Node:
    node = Node(place)
    node.update({key: value for key, value in values.items() if value is not None})
    return node

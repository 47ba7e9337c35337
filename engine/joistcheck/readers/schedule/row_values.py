"""The values in a row's cells, by the keys of their columns."""

import math
import re
from collections import Counter
from typing import Any

from joistcheck.errors import Problem, quoted
from joistcheck.readers.schedule.columns import REMEMBERED, Column, Doubt, Values, column_for
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.quick import quick_reader
from joistcheck.readers.schedule.values import BARE_TYPES, BLANK, DEFERRED, UnitlessError
from joistcheck.readers.targets import path_of
from joistcheck.units import Quantity

_ROUNDING = 0.01
"""Two figures for one thing, such as a span in feet and in metres, may differ by this much."""
_TYPE = r"\(?(?:type )?(?P<type>[RS](?:[1-9]\d?)?)\)?"
_LENGTH = r"(?P<length>\d.*?(?:['\"’”]|ft|in|mm))"
_EXTENSIONS = [
    re.compile(f"{a}(?: x |[ ,]+){b}", re.I) for a, b in ((_LENGTH, _TYPE), (_TYPE, _LENGTH))
]


def _extension(column: Column, cell: str) -> list[tuple[Column, str]]:
    """`2'-0" R3` as the two columns that would hold its length and its type."""
    match = next(filter(None, (pattern.fullmatch(cell) for pattern in _EXTENSIONS)), None)
    whose, parts = column.targets[0].name.rpartition(".")[0], []
    for key, text in match.groupdict().items() if match else ():
        if column.meaning and (part := column_for(column, f"{whose}.{key}", None)):
            part.meaning = column.meaning
            parts.append((part, text))
    return parts


class RowValues:
    def __init__(self, sheet: Sheet, columns: list[Column]) -> None:
        self.sheet = sheet
        halves = [column.inches for column in columns]
        self.columns = sorted(
            (c for c in columns if c.targets and c.key != "designation" and c not in halves),
            key=lambda column: column.rank,
        )
        self.timber = [
            c for c in self.columns if c.targets[0].path[0] == "timber" and not c.heading.chosen
        ]
        self._steel = [c for c in self.columns if c not in self.timber]
        self._padding = [""] * (columns[-1].index + 1)
        paths = Counter(target.path for column in self.columns for target in column.targets)
        self._sole = {
            c
            for c in self.columns
            if len(c.targets) == paths[c.targets[0].path] == 1 and not c.inches
        }
        self.quick = {
            c: quick_reader(c.targets[0], c.unit, c.notation)
            for c in self._sole
            if not (c.meaning and c.meaning.implies)
        }
        self.unitless: dict[Column, list[Problem]] = {}
        # Of the row being read:
        self.faults: list[Problem] = []
        self.doubts: list[Doubt] = []
        self.outranked: list[tuple[Column, str]] = []

    def refuse(self, line: Line, column: Column, cause: str) -> None:
        place = self.sheet.cell_place(line.number, column.index)
        self.faults.append(Problem(place, f"{column.name}: {cause}"))

    def read(self, line: Line, is_timber: bool) -> Values:
        values: Values = {}
        cells = line.cells + self._padding[len(line.cells) :]
        is_merged = line.number in self.sheet.merged
        for column in self.columns if is_timber else self._steel:
            cell = cells[column.index]
            if not is_merged:
                if (known := column.known.get(cell)) and known[0] is cell:
                    values[known[1]] = known[2]
                    continue
                if (quick := self.quick.get(column)) and (value := quick(cell)):
                    path = column.targets[0].path
                    values[path] = held = (value, column)
                    if not column.used:
                        column.used = column.filled = True
                    if len(column.known) < REMEMBERED and value is not cell:
                        column.known[cell] = (cell, path, held)
                    continue
            if cell := self._cell(line, column) if is_merged or column.inches else cell:
                self._take(line, column, cell, values)
        return values

    def _cell(self, line: Line, column: Column) -> str:
        cell = line.cell(column.index)
        holder = self.sheet.merged.get(line.number, {}).get(column.index)
        if holder is not None and (shared := line.cell(holder)):
            is_twin = any(
                c.index == holder and c.targets[0].key is column.targets[0].key
                for c in self.columns
            )
            if is_twin or DEFERRED.fullmatch(shared) or BLANK.fullmatch(shared):
                return shared
            self.refuse(line, column, f"the cell is merged with {quoted(shared)} to its left")
        if column.inches and (inches := line.cell(column.inches.index)):
            column.inches.used = True
            feet = "0" if BLANK.fullmatch(cell) else cell.rstrip("'’′ ")
            if not BLANK.fullmatch(inches):
                return (
                    f"{feet} ft {inches}" if type(inches) is str or inches[0].isdigit() else inches
                )
        return cell

    def _take(self, line: Line, column: Column, cell: str, values: Values) -> None:
        column.filled = True
        holders = [values.get(target.path) for target in column.targets]
        is_load = column.targets[0].path[0] == "loads"  # a second load is never passed over
        if not is_load and all(held and held[1].rank < column.rank for held in holders):
            self.outranked.append((column, cell))
            return
        key = column.targets[0].key
        if not cell[0].isdigit() and key.name not in ("mark", "level") and DEFERRED.fullmatch(cell):
            column.used = True
            cause = f"{quoted(column.name)} says {quoted(cell)}, not a value"
            self.doubts.append(Doubt(column, cause))
            return
        if column.targets[0].path[0] == "extensions" and (parts := _extension(column, cell)):
            for part, text in parts:
                self._take(line, part, text, values)
            column.used = True
            return
        try:
            value = column.value(cell)
        except UnitlessError as error:
            self.refuse(line, column, str(error))
            self.unitless.setdefault(column, []).append(self.faults[-1])
            return
        except ValueError as error:
            self.refuse(line, column, str(error))
            return
        if key.name == "type" and value in BARE_TYPES:
            values[*column.targets[0].path[:-1], "kind"] = (BARE_TYPES[value], column)
            if implied := column.meaning and column.meaning.implies:
                values[path_of(implied[0])] = (implied[1], column)
            column.used = True
            return
        for target in column.targets if value is not None else ():
            first, holder = values.setdefault(target.path, (value, column))
            if holder is column:
                column.used = True
                if implied := column.meaning and column.meaning.implies:
                    values[path_of(implied[0])] = (implied[1], column)
                elif column in self._sole and len(column.known) < REMEMBERED and key.name != "mark":
                    column.known[cell] = (cell, target.path, (value, column))
            elif holder.rank == column.rank or target.path[0] == "loads":
                self.compare(line, first, holder, value, column)

    def compare(self, line: Line, first: Any, holder: Column, value: Any, column: Column) -> None:
        if isinstance(first, Quantity) and first.unit.dimension == value.unit.dimension:
            agree = math.isclose(first, value, rel_tol=_ROUNDING if first.unit != value.unit else 0)
        else:
            agree = str(first).lower() == str(value).lower() or column.key in ("mark", "level")
        if column.key == "mark" and first != value:
            self.outranked.append((column, value))
        if not agree:
            cause = (
                f"{quoted(value)} differs from {quoted(first)} in {quoted(holder.name)}, and both "
                f'give {column.key}; correct one, or leave one out with --map "COLUMN=ignore"'
            )
            self.refuse(line, column, cause)

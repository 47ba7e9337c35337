"""The rows of a load table, as values of the members that refer to them."""

import re
from typing import Any, NamedTuple

from joistcheck.document import Node
from joistcheck.errors import Problem, quoted
from joistcheck.readers.schedule.columns import Column, Values, bind, column_for
from joistcheck.readers.schedule.grid import Line
from joistcheck.readers.schedule.headings import ColumnMap, read_heading, split_unit
from joistcheck.readers.schedule.layout import Table
from joistcheck.readers.schedule.legends import GENERIC, LoadTable, keys_in, keys_loads
from joistcheck.readers.schedule.outcome import Outcome
from joistcheck.readers.schedule.unread import Unread
from joistcheck.readers.schedule.values import BLANK, notation_of
from joistcheck.readers.targets import path_of
from joistcheck.readers.understanding import is_remarks

_POINT = {"load": "load", "at": "at", "kind": "kind"}
_SPREAD = {"load": "load", "at": "start", "to": "end", "end_load": "end_load", "kind": "kind"}
_SHAPES = {
    "point": ("point", "concentrated", "conc", "point load", "c", "p"),
    "distributed": ("uniform", "partial", "distributed", "line", "u"),
}


class Load(NamedTuple):
    """One row of a load table."""

    reader: "_Reader"
    line: Line
    values: Values
    left_over: list[Column]
    faults: list[Problem]

    def look_over(self, member: Node) -> None:
        for column in self.left_over:
            self.reader.unread.cell(self.line, column, self.line.cell(column.index), member)


class KeyedLoads:
    def __init__(self, outcome: Outcome, mapping: ColumnMap, system: str | None) -> None:
        self._outcome = outcome
        self.readers = [_Reader(t, outcome, mapping, system) for t in outcome.legends.load_tables]

    def of_mark(self, mark: str) -> list[Load]:
        return [load for r in self.readers if r.table.by_mark for load in r.loads(mark.upper())]

    def referred_to(self, heading: str, cell: str) -> tuple[list[Load], str]:
        """And the rest of the cell. Among notes, loads may stand in brackets: `[G,K](5,9)`."""
        if named := self._named(heading, cell):
            return named, ""
        keys = re.search(r"\(([^()]+)\)", cell) if is_remarks(heading) else None
        if not keys or self._outcome.legends.defines_any(keys_in(keys[1])):
            return [], cell
        return self._named("Loads", keys[1]), cell.replace(keys[0], " ", 1).strip()

    def _named(self, heading: str, cell: str) -> list[Load]:
        """Empty unless the cell is all keys of load tables."""
        readers = [
            r
            for r in self.readers
            if not r.table.by_mark
            and (keys_loads(heading) or is_remarks(heading) or heading.lower() == r.key_name)
        ]
        if is_remarks(heading) and "load" not in cell.lower():
            readers = [r for r in readers if r.key_name.startswith("note")]
        whole = any(cell.upper() in r.table.rows for r in readers)
        keys = [cell.upper()] if whole else keys_in(cell)
        if not all(sum(key in r.table.rows for r in readers) == 1 for key in keys):
            return []
        return [load for key in keys for r in readers for load in r.loads(key)]

    def finish(self) -> None:
        """A table of types may have spares. Loads that reach no member at all are in question."""
        for table in (reader.table for reader in self.readers):
            self._outcome.skip(table.sheet, table.header, "the header of a load table")
            for key, lines in table.rows.items():
                for line in lines if key not in table.used else ():
                    self._outcome.skip(table.sheet, line, "a load that no row refers to")
                    if table.by_mark or not table.used:
                        place, says = table.sheet.place(line.number), "no row refers to this load"
                        self._outcome.understanding.ask(None, "note", line.text, place, says=says)


class _Reader:
    def __init__(
        self, table: LoadTable, outcome: Outcome, mapping: ColumnMap, system: str | None
    ) -> None:
        self.table, self._system, sheet = table, system, table.sheet
        self.key_name = table.header.cells[table.key_column].lower()
        headings = {
            index: mapping.apply(read_heading(" ".join(cell.split())), final=True)
            for index, cell in enumerate(table.header.cells)
            if cell
        }
        lines = [line for lines in table.rows.values() for line in lines]
        first, width = table.key_column + 1, len(table.header.cells)
        whole = Table(sheet, table.header.number, headings, first, None, width, lines)
        self.columns = bind(whole, notation_of(sheet), "", system)
        self._generic = {
            column: role
            for column in self.columns
            if not column.heading.chosen
            and (role := GENERIC.get(split_unit(column.heading.text)[0].strip().lower()))
        }
        self.unread = Unread(sheet, self.columns, outcome)
        self._loads: dict[str, list[Load]] = {}

    def loads(self, key: str) -> list[Load]:
        if key not in self._loads and key in self.table.rows:
            self.table.used.add(key)
            self._loads[key] = [self._load(line) for line in self.table.rows[key]]
        return self._loads.get(key, [])

    def _load(self, line: Line) -> Load:
        load = Load(self, line, {}, [], [])
        filled = [c for c in self.columns if not BLANK.fullmatch(line.cell(c.index))]
        shape = self._shape(line, filled)
        for column in filled:
            cell = line.cell(column.index)
            if column in self._generic:
                roles = _POINT if shape == "point" else _SPREAD if shape else {}
                key = f"loads.{shape}.1.{roles.get(self._generic[column])}"
                if cell.lower() not in _SHAPES.get(shape, ()):
                    value = self._generic_value(column, key, cell)
                    if value is None or load.values.setdefault(path_of(key), value) != value:
                        load.left_over.append(column)
            elif column.key and column.key.startswith(("loads.", "deflection_limit", "use")):
                self._take(load, column, cell)
            else:
                load.left_over.append(column)
        return load

    def _take(self, load: Load, column: Column, cell: str) -> None:
        try:
            value = column.value(cell)
        except ValueError as error:
            place = self.table.sheet.cell_place(load.line.number, column.index)
            load.faults.append(Problem(place, f"{column.name}: {error}"))
            return
        column.used = True
        if load.values.setdefault(column.targets[0].path, (value, column))[0] != value:
            place = self.table.sheet.cell_place(load.line.number, column.index)
            load.faults.append(Problem(place, f"{quoted(column.key)} is given twice"))
        elif value is None:
            del load.values[column.targets[0].path]
        elif column.meaning and column.meaning.implies:
            load.values[path_of(column.meaning.implies[0])] = (column.meaning.implies[1], column)

    def _shape(self, line: Line, filled: list[Column]) -> str:
        """The unit of its size tells a point load from one that is spread."""
        for column in filled:
            for shape in _SHAPES if self._generic.get(column) == "load" else ():
                if self._generic_value(column, f"loads.{shape}.1.load", line.cell(column.index)):
                    return shape
        return ""

    def _generic_value(self, column: Column, key: str, cell: str) -> tuple[Any, Column] | None:
        system = None if key.endswith("load") else self._system
        try:
            value = (bound := column_for(column, key, system)) and bound.value(cell)
        except ValueError:
            return None
        if value is None:
            return None
        column.used = True
        return value, column

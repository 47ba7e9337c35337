"""One row of a schedule as a member in the plan's format."""

import math
from itertools import starmap

from joistcheck.document import Node
from joistcheck.errors import Problem
from joistcheck.plan.designation import parse_designation
from joistcheck.readers.loads import SPACING, settle_loads
from joistcheck.readers.schedule.columns import REMEMBERED, Column, Doubt, Values
from joistcheck.readers.schedule.designations import Found
from joistcheck.readers.schedule.figures import (
    settle_extensions,
    settle_girder_spacing,
    settle_timber_span,
)
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.keyed_loads import KeyedLoads, Load
from joistcheck.readers.schedule.leftovers import Leftovers
from joistcheck.readers.schedule.outcome import Entry, Outcome
from joistcheck.readers.schedule.row_values import RowValues
from joistcheck.readers.schedule.sections import Section
from joistcheck.readers.schedule.unread import Unread
from joistcheck.readers.schedule.values import LINEAR, read_value
from joistcheck.readers.targets import METHOD, drop_gaps, put, target_of
from joistcheck.units import Quantity

_FIRST_KEYED = 100  # the loads of a load table come after those of the row's own columns


class MemberReader:
    def __init__(
        self, sheet: Sheet, columns: list[Column], outcome: Outcome, keyed: KeyedLoads
    ) -> None:
        self.sheet, self.outcome, self.keyed = sheet, outcome, keyed
        self.cells = RowValues(sheet, columns)
        self.columns, self.refuse = self.cells.columns, self.cells.refuse
        self.unread = Unread(sheet, columns, outcome)
        self._leftovers = Leftovers(self.cells, self.unread, outcome)
        self._parts: dict[object, Node] = {}
        groups = {column.targets[0].path[0] for column in self.columns}
        self._has_extensions = "extensions" in groups
        self._has_loads = "loads" in groups or bool(keyed.readers)
        self.units = [c for c in columns if c.name.lower() in ("unit", "units", "uom")]

    def is_timber(self, line: Line) -> bool:
        """A steel schedule may have a depth or a grade, but only timber has a breadth."""
        return any(line.cell(c.index) for c in self.columns if c.key == "timber.breadth")

    def read(self, line: Line, found: Found) -> None:
        section, cells = found.section, self.cells
        is_timber = section.kind == "timber" if section else self.is_timber(line)
        values, member = cells.read(line, is_timber), Node(self.sheet.place(line.number))
        if section:
            self._add_section(line, section, member, values)
        if is_timber:
            settle_timber_span(values, self.outcome)
        loads, line = self._keyed_loads(line, values) if self.keyed.readers else ([], line)
        self._settle(line, values)
        self._fill(member, values)
        for point in ("start", "end"):
            if point in member:
                self._complete(line, member, point)
        self._leftovers.look_over(line, found, member, values, is_timber)
        for load in loads:
            load.look_over(member)
        self.add(line, member, section.name if section else "")

    def add(self, line: Line, member: Node, section: str = "") -> None:
        faults, self.cells.faults = self.cells.faults, []
        self.outcome.entries.append(Entry(member, self.sheet, line.number, section, faults or ()))

    def _settle(self, line: Line, values: Values) -> None:
        if self._has_loads:
            self.cells.doubts += starmap(Doubt, settle_loads(values, self.outcome.assume))
        if self._has_extensions:
            self._drop_unused_extensions(line, values)
            settle_extensions(values, self.outcome)
        if method := values.pop((METHOD,), None):
            self._note_method(line, *method)
        if self.units and any(LINEAR.fullmatch(line.cell(c.index)) for c in self.units):
            values.pop(("quantity",), None)
            self.outcome.assume("A quantity in linear feet is not a count of pieces.")

    def _drop_unused_extensions(self, line: Line, values: Values) -> None:
        """A form may give every row a type, and 0 for the length where there is no extension."""
        for column in self.columns:
            path = column.targets[0].path
            is_length = path[0] == "extensions" and path[-1] == "length"
            if is_length and path not in values and line.cell(column.index).startswith("0"):
                for key in [key for key in values if key[:2] == path[:2]]:
                    del values[key]

    def _keyed_loads(self, line: Line, values: Values) -> tuple[list[Load], Line]:
        """The loads that the row refers to, and the row without those references."""
        loads, line = self.keyed.of_mark(values.get(("mark",), [""])[0]), Line(line[0], [*line[1]])
        for column in self.unread.columns:
            cell = line.cell(column.index)
            if not cell or column.heading.chosen:
                continue
            named, rest = self.keyed.referred_to(column.name, cell)
            if named:
                loads += named
                line.cells[column.index], column.part_of = rest, "loads"
        for number, load in enumerate(loads, 1):
            self.cells.faults += load.faults
            own = dict(load.values)
            self.cells.doubts += [
                Doubt(self.columns[0], cause) for _, cause in settle_loads(own, self.outcome.assume)
            ]
            for path, (value, column) in own.items():
                if len(path) > 3 and isinstance(path[2], int):
                    path = (*path[:2], _FIRST_KEYED * number + path[2], *path[3:])
                first, holder = values.setdefault(path, (value, column))
                self.cells.compare(line, first, holder, value, column)
        return loads, line

    def _fill(self, member: Node, values: Values) -> None:
        """Rows with the same loads, ends and bridging share one copy of them."""
        nested = []
        for path, (value, _) in values.items():
            if len(path) == 1:
                member[str(path[0])] = value
            elif path[0] in ("start", "end", "timber"):
                put(member, path, value)
            else:
                nested.append((path, value, type(value)))
        if (parts := self._parts.get(key := tuple(nested))) is None:
            parts = Node()
            for path, value, _ in nested:
                put(parts, path, value)
            drop_gaps(parts)
            if len(self._parts) < REMEMBERED:
                self._parts[key] = parts
        member.update(parts)

    def _add_section(self, line: Line, section: Section, member: Node, values: Values) -> None:
        if section.kind == "steel":
            member["designation"] = section.name
            if SPACING in values and (panels := parse_designation(section.name).panels):
                settle_girder_spacing(values, panels, self.outcome)
        else:
            for name, size in zip(("breadth", "depth"), section.sizes, strict=True):
                put(member, ("timber", name), Quantity.of(size, "mm"))
            if section.grade:
                put(member, ("timber", "grade"), section.grade)
            self.outcome.assume(
                "A timber size is in millimetres, and its smaller figure is the breadth."
            )
        if section.spacing and (target := target_of("spacing")):
            try:
                spacing = read_value(section.spacing, target, None, "point")
            except ValueError as error:
                self.cells.faults.append(Problem(member.place, f"spacing: {error}"))
                return
            if spacing is None:
                return
            member["spacing"] = spacing
            if (held := values.get(SPACING)) and not math.isclose(held[0], spacing):
                self.refuse(line, held[1], f"the designation gives the spacing as {spacing}")

    def _note_method(self, line: Line, method: str, column: Column) -> None:
        place = self.sheet.cell_place(line.number, column.index)
        first = self.outcome.method = self.outcome.method or (method.upper(), place)
        if first[0] != method.upper():
            cause = f"{column.name}: a plan has one design method, and {first[1]} has {first[0]}"
            self.outcome.problems.append(Problem(place, cause))

    def _complete(self, line: Line, member: Node, point: str) -> None:
        coordinates = member[point]
        if None not in coordinates:
            return
        if None not in coordinates[:2] and not any(c.key == f"{point}.z" for c in self.columns):
            coordinates[2] = Quantity.of(0, coordinates[0].unit.name)
            self.outcome.assume("The coordinates have no Z, so every member is at one elevation.")
            return
        del member[point]
        column = next(c for c in self.columns if c.targets[0].path[0] == point)
        self.cells.doubts.append(Doubt(column, f"the {point} point lacks a coordinate"))

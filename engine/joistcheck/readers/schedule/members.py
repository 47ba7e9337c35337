"""One row of a schedule as a member in the plan's format."""

import math
from collections import Counter
from typing import Any

from joistcheck.document import Node
from joistcheck.errors import Problem, quoted
from joistcheck.plan.designation import parse_designation
from joistcheck.readers.schedule.columns import REMEMBERED, Column, Doubt, Values
from joistcheck.readers.schedule.figures import (
    SPACING,
    TOTAL,
    settle_girder_spacing,
    settle_timber_span,
    settle_total,
)
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.outcome import Entry, Outcome
from joistcheck.readers.schedule.sections import Section
from joistcheck.readers.schedule.unread import Unread
from joistcheck.readers.schedule.values import BLANK, DEFERRED, UnitlessError, read_value
from joistcheck.readers.targets import METHOD, drop_gaps, path_of, put, target_of
from joistcheck.units import Quantity

_ROUNDING = 0.01
"""Two figures for one thing, such as a span in feet and in metres, may differ by this much."""


class MemberReader:
    def __init__(self, sheet: Sheet, columns: list[Column], outcome: Outcome) -> None:
        self.sheet, self.outcome = sheet, outcome
        halves = [column.inches for column in columns]
        self.columns = sorted(
            (c for c in columns if c.targets and c.key != "designation" and c not in halves),
            key=lambda column: column.rank,
        )
        self.timber = [c for c in self.columns if c.targets[0].path[0] == "timber"]
        self.steel = [c for c in self.columns if c not in self.timber or c.heading.chosen]
        self.unread = Unread(columns, outcome.supplied)
        self.unitless: dict[Column, list[Problem]] = {}
        self._padding = [""] * (columns[-1].index + 1)
        self._parts: dict[object, Node] = {}
        paths = Counter(target.path for column in self.columns for target in column.targets)
        self._sole = {
            c
            for c in self.columns
            if len(c.targets) == paths[c.targets[0].path] == 1 and not c.inches
        }
        self._doubts: list[Doubt] = []

    def is_timber(self, line: Line) -> bool:
        """A steel schedule may have a depth or a grade, but only timber has a breadth."""
        return any(line.cell(c.index) for c in self.timber if c.key == "timber.breadth")

    def refuse(self, line: Line, column: Column, cause: str) -> None:
        self.outcome.problems.append(self._problem(line, column, cause))

    def read(self, line: Line, section: Section | None) -> None:
        is_timber = section.kind == "timber" if section else self.is_timber(line)
        values: Values = {}
        cells = line.cells + self._padding[len(line.cells) :]
        is_merged = line.number in self.sheet.merged
        for column in self.columns if is_timber else self.steel:
            cell = cells[column.index]
            if not is_merged and (known := column.known.get(cell)) and known[0] is cell:
                values[known[1]] = known[2]
            elif cell := self._cell(line, column):
                self._take(line, column, cell, values)
        member = Node(self.sheet.place(line.number))
        if section:
            self._add_section(line, section, member, values)
        if is_timber:
            settle_timber_span(values, self.outcome)
        if TOTAL in values:
            self._doubts += settle_total(values, self.outcome)
        if method := values.pop((METHOD,), None):
            self._note_method(line, *method)
        self._fill(member, values)
        for point in ("start", "end"):
            if point in member:
                self._complete(line, member, point)
        self._doubts += self.unread.doubts(line, values)
        doubts = tuple(
            (self.sheet.cell_place(line.number, column.index), cause, load)
            for column, cause, load in self._doubts
        )
        self._doubts.clear()
        name = section.name if section else ""
        self.outcome.entries.append(Entry(member, self.sheet, line.number, name, doubts))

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
            feet = "0" if BLANK.fullmatch(cell) else cell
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
            return
        key = column.targets[0].key
        if not cell[0].isdigit() and key.name not in ("mark", "level") and DEFERRED.fullmatch(cell):
            column.used = True
            cause = f"{quoted(column.name)} says {quoted(cell)}, not a value"
            self._doubts.append(Doubt(column, cause, is_load))
            return
        try:
            value = column.value(cell)
        except UnitlessError as error:
            self.unitless.setdefault(column, []).append(self._problem(line, column, str(error)))
            return
        except ValueError as error:
            self.refuse(line, column, str(error))
            return
        for target in column.targets if value is not None else ():
            first, holder = values.setdefault(target.path, (value, column))
            if holder is column:
                column.used = True
                if implied := column.meaning and column.meaning.implies:
                    values[path_of(implied[0])] = (implied[1], column)
                elif column in self._sole and len(column.known) < REMEMBERED:
                    column.known[cell] = (cell, target.path, (value, column))
            elif holder.rank == column.rank or target.path[0] == "loads":
                self._compare(line, first, holder, value, column)

    def _compare(self, line: Line, first: Any, holder: Column, value: Any, column: Column) -> None:
        if isinstance(first, Quantity) and first.unit.dimension == value.unit.dimension:
            agree = math.isclose(first, value, rel_tol=_ROUNDING if first.unit != value.unit else 0)
        else:
            agree = str(first).lower() == str(value).lower() or column.key in ("mark", "level")
        if not agree:
            cause = (
                f"{quoted(value)} differs from {quoted(first)} in {quoted(holder.name)}, and both "
                f'give {column.key}; correct one, or leave one out with --map "COLUMN=ignore"'
            )
            self.refuse(line, column, cause)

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
                self.outcome.problems.append(Problem(member.place, f"spacing: {error}"))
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
            self.refuse(
                line, column, f"a plan has one design method, and {first[1]} has {first[0]}"
            )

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
        self._doubts.append(Doubt(column, f"the {point} point lacks a coordinate"))

    def _problem(self, line: Line, column: Column, cause: str) -> Problem:
        return Problem(self.sheet.cell_place(line.number, column.index), f"{column.name}: {cause}")

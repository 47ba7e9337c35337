"""What a row says beyond the values that its columns gave."""

import math
import re

from joistcheck.document import Node
from joistcheck.errors import quoted
from joistcheck.plan.designation import parse_designation
from joistcheck.plan.fields import Measured
from joistcheck.readers.schedule.columns import Column, Values
from joistcheck.readers.schedule.designations import Found
from joistcheck.readers.schedule.figures import (
    SPAN,
    extended,
)
from joistcheck.readers.schedule.grid import Line
from joistcheck.readers.schedule.headings import FEET_INCHES
from joistcheck.readers.schedule.outcome import Outcome
from joistcheck.readers.schedule.row_values import RowValues
from joistcheck.readers.schedule.sections import Section
from joistcheck.readers.schedule.unread import Unread
from joistcheck.readers.understanding import is_harmless, says_nothing
from joistcheck.readers.understanding.harmless import is_a_level
from joistcheck.readers.understanding.weights import TOO_HEAVY, has_too_great_a_self_weight
from joistcheck.units.quantity import in_base_units

_SEATS = 18.0  # in; a length may be this much over the span, for the seats at both ends

_A_HEIGHT = Measured(("ft", "mm"), signed=True)
_HEIGHT = re.compile(r"(start|end) (?:level offset|elevation)\b", re.I)


def _height(cell: str, column: Column) -> float:
    unit = "ft" if column.heading.unit == FEET_INCHES else column.heading.unit
    return _A_HEIGHT.read(cell, unit)


class Leftovers:
    def __init__(self, cells: RowValues, unread: Unread, outcome: Outcome) -> None:
        self.sheet, self.cells, self.unread = cells.sheet, cells, unread
        self.outcome, self.understanding = outcome, outcome.understanding
        ends = {
            m[1].lower(): c
            for c in unread.columns
            if not c.heading.chosen and (m := _HEIGHT.match(c.name))
        }
        self._heights = list(ends.values()) if len(ends) == 2 else []
        unread.columns = [column for column in unread.columns if column not in self._heights]

    def look_over(
        self, line: Line, found: Found, member: Node, values: Values, is_timber: bool
    ) -> None:
        cells, section = self.cells, found.section
        if section and found.column and (section.words or section.quantity or section.existing):
            self._beside_designation(line, section, found.column, member)
        for column in found.others:
            cell, place = line.cell(column.index), self._place(line, column)
            self.understanding.remark(member, cell, place, under=column.name)
        for column in () if is_timber else cells.timber:
            if cell := line.cell(column.index):
                self._timber_heading_on_steel(line, column, cell, member)
        if self.unread.columns:
            self.unread.look_over(line, member)
        if self._heights and "slope" not in member and "start" not in member:
            self._slope_between_heights(line, member)
        if (level := values.get(("level",))) and not is_a_level(level[0]):
            self.understanding.remark(member, level[0], self._place(line, level[1]))
        if (weight := values.get(("self_weight",))) and has_too_great_a_self_weight(member):
            place = self._place(line, weight[1])
            self.understanding.ask(member, "cell", "great weights", place, says=TOO_HEAVY)
        if "clear_span" in member and member["clear_span"] > member.get("span", math.inf):
            place = self._place(line, values["clear_span",][1])
            self.understanding.disagree(member, "span", "stated", "a longer clear span", place)
        if (mark := values.get(("mark",))) and not mark[0].isalnum():
            self.unread.mark(line, mark[1], member)
        while cells.outranked:
            self._outranked(line, *cells.outranked.pop(), member, values)
        while cells.doubts:
            column, cause = cells.doubts.pop(0)
            name, place = f"{column.name} {line.cell(column.index)}", self._place(line, column)
            name = name if cause.endswith("not a value") else f"figures in {column.name}"
            self.understanding.ask(member, "cell", name, place, says=cause)

    def _beside_designation(
        self, line: Line, section: Section, column: Column, member: Node
    ) -> None:
        place, words = self._place(line, column), section.words
        if words and not self.outcome.legends.refer(member, "Notes", words, place, self.sheet):
            self.understanding.remark(member, words, place, "words")
        if section.existing:
            self.outcome.assume("A joist marked as existing is checked like the rest.")
        if (
            section.quantity
            and int(member.setdefault("quantity", section.quantity)) != section.quantity
        ):
            other = f"{section.quantity} beside the designation"
            self.understanding.disagree(member, "quantity", "its column has it", other, place)

    def _timber_heading_on_steel(self, line: Line, column: Column, cell: str, member: Node) -> None:
        name = member.get("designation")
        figure = re.fullmatch(r"(\d+(?:\.\d+)?) ?(?:\"|in|mm)?", cell)
        if name and figure and column.key == "timber.depth":
            inches = parse_designation(name).depth
            if any(math.isclose(float(figure[1]), inches * k, rel_tol=0.02) for k in (1, 25.4)):
                column.filled = True
                return
        if column.key == "timber.grade" or says_nothing(cell):
            self.unread.cell(line, column, cell, member)
        else:  # a Width may be the width of roof carried, and a Depth not the designation's
            column.filled = True
            self.understanding.ask(
                member, "column", column.name, self._place(line, column), example=cell
            )

    def _slope_between_heights(self, line: Line, member: Node) -> None:
        """A model's schedule shows a slope as a height at each end."""
        cells = [line.cell(column.index) for column in self._heights]
        for column in self._heights:
            column.part_of, column.filled = "slope", True
        if cells[0] == cells[1]:
            return
        try:
            start, end = map(_height, cells, self._heights)
            member["slope"] = in_base_units(abs(end - start) / member["span"], "in/ft")
            self.outcome.assume("A slope is worked out from the heights of a member's two ends.")
        except (ValueError, KeyError, ZeroDivisionError):
            says = "its ends are at different heights, which give no slope that can be read"
            place = self._place(line, self._heights[1])
            self.understanding.ask(member, "cell", "heights of the ends", place, says=says)

    def _outranked(
        self, line: Line, column: Column, cell: str, member: Node, values: Values
    ) -> None:
        """A better column gave this one's key, so it has only to agree."""
        path, place = column.targets[0].path, self._place(line, column)
        if path == SPAN and (held := values.get(SPAN)) and "total" not in column.name.lower():
            try:
                length = column.value(cell)
            except ValueError:
                return
            if length and length > held[0] + extended(values) + _SEATS:
                used, other = (f"in {quoted(c.name)}" for c in (held[1], column))
                self.understanding.disagree(member, "span", used, f"longer {other}", place)
        elif path == ("mark",) and not says_nothing(cell) and not is_harmless("Member Type", cell):
            # Another name for the piece says nothing more, but words may.
            words = cell if re.search(r"(?<![\w-])[^\W\d_]{3,}(?!\w)", cell) else ""
            self.understanding.remark(member, words, place, under=column.name)

    def _place(self, line: Line, column: Column) -> str:
        return self.sheet.cell_place(line.number, column.index)

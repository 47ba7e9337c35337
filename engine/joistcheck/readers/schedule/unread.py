"""The cells of a row that gave no value. Each is harmless, read as a remark, or asked about."""

import math
import re
from itertools import pairwise

from joistcheck.document import Node
from joistcheck.errors import quoted
from joistcheck.readers.schedule.columns import REMEMBERED, Column
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.outcome import Outcome
from joistcheck.readers.schedule.wording import is_the_usual
from joistcheck.readers.understanding import is_harmless, is_remarks, read_remark, says_nothing
from joistcheck.readers.understanding.labels import words_in_mark
from joistcheck.readers.understanding.weights import TOO_HEAVY, is_too_heavy

_FOOTNOTE = re.compile(r"[*†‡]+$|(?<=[\w)])[⁰¹²³⁴-⁹]+$")
_AMOUNT = re.compile(r"qty|quantity|\blf\b|\blin(?:ea[rl])?\b|footage|total length", re.I)


class Unread:
    def __init__(self, sheet: Sheet, columns: list[Column], outcome: Outcome) -> None:
        self.sheet, self.outcome, self.understanding = sheet, outcome, outcome.understanding
        halves = [column.inches for column in columns]
        self.columns = [c for c in columns if not c.targets and c not in halves]
        self._first_read = next((c.index for c in columns if c.targets), 0)
        # Alone, a unit weight may be that of a unit on the roof.
        self._has_total = any(
            re.match(r"(?i)(?:total|ext\w*\.?) w(?:eigh)?t", c.name) for c in columns
        )
        self._totals = {
            column
            for before, column in pairwise(columns)
            if column.name.lower() == "total" and re.search(r"(?i)\bw(?:eigh)?t\b", before.name)
        }
        # A take-off by the foot weighs a number of pieces that it does not give.
        self._is_by_the_foot = any(_AMOUNT.search(c.name) for c in columns)
        self.harmless: set[tuple[Column, str]] = set()

    def look_over(self, line: Line, member: Node) -> None:
        for column in self.columns:
            if cell := line.cell(column.index):
                if column in self._totals and _adds_up(line, column, member):
                    column.filled = True
                else:
                    self.cell(line, column, cell, member)

    def cell(self, line: Line, column: Column, cell: str, member: Node) -> None:
        column.filled = True
        is_counted = "quantity" in member or not self._is_by_the_foot
        if is_counted and is_too_heavy(column.heading.text, cell, member):
            place = self.sheet.cell_place(line.number, column.index)
            name = column.heading.answer.name if column.heading.answer else column.name
            self.understanding.ask(member, "column", name, place, example=cell, says=TOO_HEAVY)
            return
        if (column, cell) in self.harmless:
            return
        place, heading = self.sheet.cell_place(line.number, column.index), column.heading
        if self._is_harmless(column, cell):
            if len(self.harmless) < REMEMBERED:
                self.harmless.add((column, cell))
        elif heading.answer and not heading.answer.key:
            self.understanding.record(heading.answer, column.name, None, True, member)
        elif not self.outcome.legends.refer(member, column.name, cell, place, self.sheet):
            self.judge(member, column, cell, place)

    def judge(self, member: Node, column: Column, cell: str, place: str) -> None:
        if not column.heading.text and re.search(r"[^\W\d_]{3}", cell):
            self.understanding.remark(member, cell, place, under=column.name)
        elif meanings := column.heading.meanings:
            keys = " or ".join(dict.fromkeys(meaning.keys[0] for meaning in meanings))
            says = f"the column {quoted(column.name)} could not be read as {keys}"
            self.understanding.field(member, column.name, cell, place, says=says)
        else:
            self.understanding.field(member, column.name, cell, place)

    def mark(self, line: Line, column: Column, member: Node) -> None:
        """A mark may carry a footnote's sign, or words in brackets."""
        mark, place = line.cell(column.index), self.sheet.cell_place(line.number, column.index)
        if sign := _FOOTNOTE.search(mark):
            if not self.outcome.legends.refer(member, "Notes", sign[0], place, self.sheet):
                says = f"a mark ends in {quoted(sign[0])}, and no note explains it"
                self.understanding.ask(member, "footnote", f"footnote {sign[0]}", place, says=says)
        elif words := words_in_mark(mark):
            self.understanding.remark(member, words, place, "words")

    def _is_harmless(self, column: Column, cell: str) -> bool:
        heading = column.heading
        if says_nothing(cell) or (heading.meanings and is_the_usual(cell)):
            return True
        if heading.text in ("", "#") and column.index < self._first_read and cell.isdigit():
            return True  # the rows are numbered
        if not heading.text or is_remarks(heading.text):
            return read_remark(cell) == ({}, True)
        name = re.sub(r"(?i)^unit (?=w)", "", heading.text) if self._has_total else heading.text
        return is_harmless(name, cell)


def _adds_up(line: Line, total: Column, member: Node) -> bool:
    """A bare `Total` is a weight if it is that beside it, for every piece or for every foot."""
    try:
        each, whole = (float(line.cell(total.index - n).replace(",", "")) for n in (1, 0))
        each *= int(member.get("quantity") or 1)
    except ValueError:
        return False
    return any(math.isclose(each * n, whole, rel_tol=0.01) for n in (1, member.get("span", 0) / 12))

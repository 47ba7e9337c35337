"""Sort a table's rows into joists, other members, headings and totals."""

import re
from itertools import chain

from joistcheck.document import Node
from joistcheck.errors import Problem, quoted
from joistcheck.plan.reading import Row
from joistcheck.readers.records import UNCLOSED
from joistcheck.readers.schedule.bare import BareRows
from joistcheck.readers.schedule.beams import beam_of
from joistcheck.readers.schedule.columns import Column, noted_unit
from joistcheck.readers.schedule.designations import Designations
from joistcheck.readers.schedule.grid import Line
from joistcheck.readers.schedule.headings import unit_named
from joistcheck.readers.schedule.keyed_loads import KeyedLoads
from joistcheck.readers.schedule.layout import Table
from joistcheck.readers.schedule.members import MemberReader
from joistcheck.readers.schedule.outcome import Entry, Outcome
from joistcheck.readers.schedule.sections import DESIGNATION_LIKE, read_section
from joistcheck.readers.schedule.values import DITTO
from joistcheck.readers.schedule.wording import LOAD_HEADING

_TOTAL = re.compile(r"(?:[\w ]{1,30} )?(?:sub-?)?totals?\b|sum\b|summe\b", re.I)
_GRAND_TOTAL = re.compile(r"grand total: *(\d{1,9})", re.I)
_GROUP_FOOTER = re.compile(r"(.*): \d+", re.S)
_MARK = re.compile(r"[A-Z]{0,3}[-. ]?\d{1,4}[A-Z]{0,2}(?:[-./]\w{1,3})?", re.I)
_VOID = re.compile(r"not used|void|deleted|omitted|spare|reserved", re.I)
_LABEL = re.compile(r"[:.)]$|\b(?:notes?|by|date|rev\w*|sheet|page|project|job)\b|.{25}", re.I)
_NUMERIC = re.compile(r"[-+(]?[.,]?[\d¼-¾⅛-⅞]")


class RowReader:
    def __init__(
        self, table: Table, columns: list[Column], outcome: Outcome, keyed: KeyedLoads
    ) -> None:
        self.table, self.sheet, self.outcome = table, table.sheet, outcome
        self.columns = columns
        by_rank = sorted(columns, key=lambda column: column.rank)
        self.marks = [c for c in by_rank if c.key == "mark"]
        self.designations = Designations(columns)
        self.figures = [
            c for c in columns if c.targets and (c.targets[0].key.measured or c.key == "quantity")
        ]
        self.members = MemberReader(table.sheet, columns, outcome, keyed)
        self.bare = BareRows(columns, self.members, self.designations)
        self.above = Line(0, [])
        """The last row of a member, for ditto marks."""
        self.last: tuple[int, Node] | None = None
        """The row that the member above has run on to, and that member."""
        self.headings: set[str] = set()
        self.counted = 0
        self.other_units: list[tuple[Line, Column, str]] = []
        cells = set(chain.from_iterable(line.cells for line in table.lines))
        self.dittos = {cell for cell in cells if not cell[-1:].isdigit() and DITTO.fullmatch(cell)}

    def read(self) -> None:
        lines = self.table.lines
        is_bare = self.bare.fits and not self.dittos and not self.sheet.unclosed
        for at, line in enumerate(lines):
            if self.table.first or self.table.last:
                line = self._own_part(line)
            if is_bare and self._read_bare(line):
                continue
            if filled := [cell for cell in line.cells if cell]:
                self._read(line, filled, lines[at + 1 : at + 3])

    def _read_bare(self, line: Line) -> bool:
        if self.other_units or len(line.cells) != self.table.width:
            return False
        if not (member := self.bare.member(line)):
            return False
        self.outcome.entries.append(Entry(member, self.sheet, line.number, "", ()))
        self.above, self.last = line, (line.number, member)
        self.counted += 1
        return True

    def _skip_note(self, line: Line) -> None:
        self.outcome.skip(self.sheet, line, "a heading or a note", is_note=True)
        for column in self.figures:
            cell = line.cell(column.index).strip("()[]")
            unit = column.unit and (unit_named(cell) or noted_unit(line.text, column.targets[0]))
            if unit and unit != column.unit:
                self.other_units.append((line, column, unit))

    def _refuse_other_units(self) -> None:
        """The rows under a change of unit would be read in the header's."""
        for line, column, unit in self.other_units:
            cause = f"this row changes the unit to {unit}; repeat the whole header below it"
            place = self.sheet.cell_place(line.number, column.index)
            self.outcome.problems.append(Problem(place, f"{column.name}: {cause}"))
        self.other_units.clear()

    def _own_part(self, line: Line) -> Line:
        first = self.table.first
        return Line(line.number, [""] * first + line.cells[first : self.table.last])

    def _read(self, line: Line, filled: list[str], next_lines: list[Line]) -> None:
        if line.number in self.sheet.unclosed and len(filled) > 1:
            self._refuse_row(line, UNCLOSED)
        elif self._is_total(line, filled):
            self.outcome.skip(self.sheet, line, "a total")
        elif self._runs_on(line):
            return
        elif len(filled) == 1 and self._is_heading(line, filled[0], next_lines):
            self.headings.add(filled[0])
            self._skip_note(line)
            self._continue_designation(line)
        elif not self._overflows(line):
            self._read_member(self._without_dittos(line))

    def _runs_on(self, line: Line) -> bool:
        """A row with nothing but more remarks belongs to the member above it."""
        unread = self.members.unread
        if not self.last or not unread.columns or line.number != self.last[0] + 1:
            return False
        own = {column.index for column in unread.columns if column.heading.text and column.index}
        if any(cell and index not in own for index, cell in enumerate(line.cells)):
            return False
        self.last = (line.number, self.last[1])
        unread.look_over(line, self.last[1])
        return True

    def _continue_designation(self, line: Line) -> None:
        """Words straight under a designation, as `W/ HOIST`, may be the rest of it."""
        if not self.last or line.number != self.last[0] + 1:
            return
        for column in self.designations.columns:
            if column.index > self.table.first and (words := line.cell(column.index)):
                place, row = self.sheet.cell_place(line.number, column.index), f"row {line.number}"
                self.outcome.understanding.remark(self.last[1], words, place, "words", row)

    def _is_total(self, line: Line, filled: list[str]) -> bool:
        first = filled[0]
        if ":" in first and (footer := _GROUP_FOOTER.fullmatch(first)):
            if total := _GRAND_TOTAL.fullmatch(first):
                self._compare(int(total[1]), line)
                return True
            if footer[1] in self.headings or footer[1] in self.above.cells:
                return True
        label = first if _TOTAL.match(first) else next(filter(_TOTAL.match, filled[1:2]), None)
        if not label or (_MARK.fullmatch(first) and not first.isdigit()):
            return False
        if any(map(DESIGNATION_LIKE.search, filled)):
            return False
        if LOAD_HEADING.search(label):  # `Total uplift 30 psf` adds nothing up
            self.outcome.notes.append((self.sheet, line))
        return True

    def _compare(self, total: int, line: Line) -> None:
        self.outcome.from_model = True
        if total > self.counted and not any(c.key == "quantity" for c in self.columns):
            self.outcome.assume(
                f"{self.sheet.place(line.number)} counts {total} members and the schedule lists "
                f"{self.counted}. Only those listed are checked; itemize every instance."
            )

    def _is_heading(self, line: Line, text: str, next_lines: list[Line]) -> bool:
        if DESIGNATION_LIKE.search(text):
            # Revit heads a group with the type that its rows then repeat.
            return read_section(text).family and any(text in n.cells for n in next_lines)
        if any(line.cell(column.index) for column in self.marks):
            return not _MARK.fullmatch(text)
        return not (any(line.cell(c.index) for c in self.figures) and _NUMERIC.match(text)) or any(
            line.cell(c.index) for c in self.figures if c.key == "quantity"
        )

    def _overflows(self, line: Line) -> bool:
        """A separator inside a value, such as 1,200, moves every later cell along."""
        width = self.table.width
        if not self.sheet.separator or len(line.cells) <= width or self.table.last:
            return False
        last = self.columns[width - 1 - self.table.first]
        displaced = not last.targets and line.cells[width - 1].isdigit()
        ragged = len(line.cells) != min(len(other.cells) for other in self.table.lines[:20])
        if not any(line.cells[width:]) and not (displaced and ragged):
            return False
        cause = (
            f"the row has {len(line.cells)} cells and the header has {width}; "
            f"put a value that holds {quoted(self.sheet.separator)} in quotes, or head the column"
        )
        self._refuse_row(line, cause)
        return True

    def _refuse_row(self, line: Line, cause: str) -> None:
        member = Node(self.sheet.place(line.number))
        if mark := self._mark(line):
            member["mark"] = mark
        self.members.cells.faults.append(Problem(member.place, cause))
        self.members.add(line, member)

    def _without_dittos(self, line: Line) -> Line:
        for column in () if self.dittos.isdisjoint(line.cells) else self.columns:
            if (cell := line.cell(column.index)) in self.dittos:
                above = self.above.cell(column.index)
                if column.key == "mark" and cell.isalpha() and len(cell) == 2:
                    continue  # the mark DO
                if not above and column.targets:
                    self.members.refuse(line, column, f"{quoted(cell)} has no value above it")
                line = Line(line.number, line.cells.copy())
                line.cells[column.index] = above
        return line

    def _mark(self, line: Line) -> str:
        for column in self.marks:
            if cell := line.cell(column.index):
                return cell
        return ""

    def _read_member(self, line: Line) -> None:
        whole, line = line, self.designations.joined(line)
        found = self.designations.of(line)
        section, text = found.section, found.text
        if (section is None or section.kind == "unknown") and self._is_no_member(line, text):
            self.members.cells.faults.clear()
            return
        if self.other_units:
            self._refuse_other_units()
        self.above, above, self.last = whole, self.last, None
        self.counted += 1
        for column, cause in found.faults:
            self.members.refuse(line, column, cause)
        if section and section.kind == "other":
            self._not_a_joist(line, text)
        elif section and not section.name and not found.faults:
            reason = f"{quoted(text)} is not a joist designation or a timber size that can be read"
            self._cannot_read(line, reason)
        elif section or self._mark(line) or self.members.is_timber(line):
            self.outcome.from_model |= bool(section and section.family)
            self.members.read(
                line, found if section and section.name else found._replace(section=None)
            )
            self.last = (line.number, self.outcome.entries[-1].member)
        else:
            self._cannot_read(line, "the row has no mark and no designation")
            if above and above[0] + 1 == line.number:
                says = "the row below has figures and no mark, and may say more of this member"
                place = self.sheet.place(line.number)
                self.outcome.understanding.ask(above[1], "cell", "unmarked rows", place, says=says)

    def _is_no_member(self, line: Line, text: str) -> bool:
        mark = self._mark(line)
        figures = [c.key for c in self.figures if _NUMERIC.match(line.cell(c.index))]
        is_named = _MARK.fullmatch(mark) or (mark and text and not _LABEL.search(mark))
        if not figures and (not is_named or _VOID.search(line.text)):
            if not DESIGNATION_LIKE.search(line.text):
                self._skip_note(line)
                return True
        elif figures == ["quantity"] and not mark and not text:
            self.outcome.skip(self.sheet, line, "a total")
            return True
        return False

    def _not_a_joist(self, line: Line, text: str) -> None:
        mark, place = self._mark(line), self.sheet.place(line.number)
        self.members.cells.faults.clear()
        name = f"{mark}: {text}" if mark else text
        self.outcome.reading.not_joists.append(Row(place, name, "not a joist"))
        if beam := beam_of(line, self.figures, text, place):
            self.outcome.beams.append(beam)

    def _cannot_read(self, line: Line, reason: str) -> None:
        self.members.cells.faults.clear()
        self.outcome.cannot_read(self.sheet, line, reason, self._mark(line))
        lost = Node(self.sheet.place(line.number))
        lost["mark"] = self._mark(line)
        for column in self.columns:
            if (cell := line.cell(column.index)) and column.key:
                if column.key.endswith("bears_on"):
                    lost.setdefault("ends", []).append({"bears_on": cell})
                elif column.key == "start.x":
                    lost["start"] = cell
        self.outcome.lost.append(lost)

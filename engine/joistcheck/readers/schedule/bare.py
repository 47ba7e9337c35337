"""A short cut through a bare schedule: marks, designations, counts, spans and spacings."""

from joistcheck.document import Node
from joistcheck.plan.designation import parse_designation
from joistcheck.readers.schedule.columns import REMEMBERED, Column
from joistcheck.readers.schedule.designations import Designations
from joistcheck.readers.schedule.grid import Line
from joistcheck.readers.schedule.members import MemberReader
from joistcheck.readers.schedule.sections import Section, read_section

_KEYS = ("mark", "quantity", "span", "spacing", "use")


class BareRows:
    """It takes only rows in which the full reading would find nothing to settle or to ask."""

    def __init__(self, columns: list[Column], reader: MemberReader, names: Designations) -> None:
        cells, self._sheet, self._unread = reader.cells, reader.sheet, reader.unread
        self._columns = [(c, c.key or "", cells.quick.get(c)) for c in cells.columns]
        self.fits = (
            len(names.columns) == 1
            and all(c.key in _KEYS and c in cells.quick for c in cells.columns)
            and len(cells.columns) + len(self._unread.columns) + 1 == len(columns)
            and not (reader.keyed.readers or reader.units)
        )
        self._designation = names.columns[0] if names.columns else columns[0]
        self._names: dict[str, str | None] = {}

    def member(self, line: Line) -> Node | None:
        number, cells = line
        if (cell := cells[self._designation.index]) not in self._names:
            self._names[cell] = _plain_joist(cell)
            return None
        if not (name := self._names[cell]) or number in self._sheet.merged:
            return None
        for column in self._unread.columns:
            if (cell := cells[column.index]) and (column, cell) not in self._unread.harmless:
                return None
        member = Node(self._sheet.place(number))
        member["designation"] = name
        for column, key, quick in self._columns:
            cell = cells[column.index]
            if (known := column.known.get(cell)) and known[0] is cell:
                member[key] = known[2][0]
            elif quick and column.used and (value := quick(cell)):
                member[key] = value
                if key != "mark" and len(column.known) < REMEMBERED:
                    column.known[cell] = (cell, (key,), (value, column))
            elif cell or key == "mark":
                return None
        return member if "mark" in member else None


def _plain_joist(cell: str) -> str | None:
    section = read_section(cell)
    is_alone = section == Section("steel", section.name)
    return section.name if is_alone and not parse_designation(section.name).panels else None

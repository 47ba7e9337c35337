"""Find the form's tables on a page by their headings, wherever on it they stand."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from joistcheck.readers.bill import form
from joistcheck.readers.bill.form import Layout
from joistcheck.readers.schedule.grid import Line, Sheet

_HEADER_WITHIN = 60
_INCHES = ("IN", "INCH", "INCHES")


@dataclass
class Table:
    sheet: Sheet
    layout: Layout
    header: list[Line]
    first: int
    last: int
    """It takes the columns from `first` up to `last`."""
    fields: dict[str, list[list[int]]] = field(default_factory=dict)
    """By name, each time that it occurs: its column, and the next if that holds its inches."""
    others: dict[int, str] = field(default_factory=dict)
    """The heading of each column that the form does not have."""
    headings: dict[int, str] = field(default_factory=dict)

    @property
    def lines(self) -> list[Line]:
        """Those below its header, less any that repeat it."""
        own = slice(self.first, self.last)
        header = [line.cells[own] for line in self.header]
        return [
            line
            for line in page_of(self.sheet)
            if line.number > self.header[-1].number and line.cells[own] not in header
        ]


def words_of(cell: str) -> str:
    return " ".join(re.findall("[A-Z0-9]+", cell[:100].upper()))


def page_of(sheet: Sheet) -> list[Line]:
    """The lines of the form itself, above those of its macros."""

    def is_the_form(line: Line) -> bool:
        return not any(map(form.WORKING_ROWS.fullmatch, line.cells[:4]))

    return list(takewhile(is_the_form, sheet.lines))


def width_of(sheet: Sheet) -> int:
    return _edge_of(sheet) or max((len(line.cells) for line in sheet.lines[:200]), default=0)


def _edge_of(sheet: Sheet) -> int | None:
    working = (
        line.cells.index(sign) - past
        for sign, past in form.WORKING_COLUMNS.items()
        for line in sheet.lines[: form.TITLE_ROWS]
        if sign in line.cells
    )
    return next(working, None)


def tables_on(sheet: Sheet) -> list[Table]:
    lines, width = sheet.lines[:_HEADER_WITHIN], width_of(sheet)
    found: dict[Layout, Table] = {}
    for line, below in zip(lines, [*lines[1:], None], strict=False):
        # A text file's rows are numbered by their lines, of which a cell may have several.
        is_next = below and (sheet.separator or below.number == line.number + 1)
        lower = below if below and is_next else Line(line.number + 1, [])
        for index, layout in _starts(line, width):
            # The working columns repeat the marks under like headings, further right.
            if layout in found and found[layout].first <= index:
                continue
            # People write in the narrow column that parts the form from the working columns.
            last = width + (layout in (form.MEMBERS, form.LOADS))
            table = Table(sheet, layout, [line, lower], index, last)
            if _bind(table):
                found[layout] = table
    if form.MEMBERS in found:
        found = {k: v for k, v in found.items() if k in (form.MEMBERS, form.PANELS)}
    tables = sorted(found.values(), key=lambda table: table.first)
    if tables and tables[0].layout not in (form.MEMBERS, form.PANELS):
        return tables[:1]
    for table, beside in pairwise(tables):
        if table.last > beside.first:
            table.last = beside.first
            _bind(table)
    return tables


def _starts(line: Line, width: int) -> Iterator[tuple[int, Layout]]:
    for index, cell in enumerate(line.cells[:width]):
        if cell[:1].isalpha() and len(cell) < 20:
            words = words_of(cell)
            yield from ((index, one) for one in form.LAYOUTS if re.fullmatch(one.starts, words))


def _bind(table: Table) -> bool:
    """Name the columns. False when they are not those of this kind of table."""
    layout, upper = table.layout, table.header[0]
    table.fields, table.others, table.headings = {}, {}, {}
    if layout in (form.NOTES, form.CAUTIONS, form.SEQUENCES):
        return _bind_list(table)
    group, name, previous = "", None, list[int]()
    ends_at_a_gap = not _edge_of(table.sheet)  # nothing else shows where the form ends
    for index in range(table.first, table.last):
        top, sub = upper.cell(index), table.header[1].cell(index)
        is_past_a_gap = len(previous) == 2 and not form.FEET_AND_INCHES.fullmatch(name or "")
        if (index > table.first and re.fullmatch(layout.starts, words_of(top))) or (
            ends_at_a_gap and is_past_a_gap and not top and _has_what_it_needs(table)
        ):
            table.last = index
            break
        group, sub = top or (group if previous or sub else ""), "" if sub == top else sub
        if not top and words_of(sub) in ("", *_INCHES) and len(previous) == 1:
            previous.append(index)
            continue
        heading, previous = f"{words_of(group)}/{words_of(sub)}", [index]
        name = next((v for k, v in layout.columns.items() if re.fullmatch(k, heading)), None)
        table.headings[index] = " ".join(f"{group} {sub}".split()) if top or sub else ""
        is_spare = name in table.fields and name not in (*layout.repeats, form.HARMLESS)
        if name and not is_spare and (top or sub):
            table.fields.setdefault(name, []).append(previous)
        elif top or sub or not (ends_at_a_gap and _has_what_it_needs(table)):
            table.others[index], previous = table.headings[index], []
        else:
            table.last = index
            break
    return _has_what_it_needs(table)


def _has_what_it_needs(table: Table) -> bool:
    return all(name in table.fields for name in table.layout.needs)


def _bind_list(table: Table) -> bool:
    """A key, and then text or figures to the edge of the form."""
    upper, first, columns = table.header[0], table.first, table.layout.columns
    rest = [cell for cell in upper.cells[first + 1 : table.last] if cell]
    if table.layout is not form.SEQUENCES:
        table.header = [upper]
    if table.layout is form.NOTES:
        return len(rest) <= 1
    heading = words_of(rest[0]) if len(rest) == 1 else ""
    return heading in columns or f"{heading}/" in columns

"""A joist schedule, from sheets of cells to a draft plan."""

import re
from itertools import islice, takewhile

from joistcheck.document import Node
from joistcheck.errors import InputError, Problem, quoted
from joistcheck.plan import reading
from joistcheck.plan.build import Draft
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.schedule.columns import Column, bind, misspelt_keys
from joistcheck.readers.schedule.contradictions import doubt_figures, doubt_floors_taken_for_roofs
from joistcheck.readers.schedule.decisions import record_mapping
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.headings import ColumnMap
from joistcheck.readers.schedule.keyed_loads import KeyedLoads
from joistcheck.readers.schedule.layout import Table, find_tables
from joistcheck.readers.schedule.legends import Legends
from joistcheck.readers.schedule.marks import settle_marks
from joistcheck.readers.schedule.notes import hand_over_notes, hand_over_remarks
from joistcheck.readers.schedule.outcome import Outcome
from joistcheck.readers.schedule.rows import RowReader
from joistcheck.readers.schedule.sections import DESIGNATION_LIKE
from joistcheck.readers.schedule.values import Notation, notation_of
from joistcheck.readers.understanding import Understanding
from joistcheck.readers.understanding.harmless import is_a_level
from joistcheck.readers.understanding.notes import called_for

_MODEL_WORDS = re.compile(
    r"family|reference level|cut length|element.?id|guid|global.?id|structural (framing|usage)"
    r"|unique ?name|(design|analysis) section",
    re.I,
)
_NO_HEADER = (
    "no header row was found. A schedule needs a Mark or a Designation (Type, Size) column and "
    "one more of those, Span or Qty, separated by commas, semicolons or tabs; "
    'name other headings with --map "COLUMN=KEY"'
)


def read_schedule(
    file: File, sheets: list[Sheet], options: ReadOptions, assumptions: list[str]
) -> Draft:
    understanding = Understanding(options, reading.Reading())
    legends, mapping = Legends(understanding), ColumnMap(understanding.answers)
    outcome = Outcome(understanding.reading, understanding, legends, dict.fromkeys(assumptions))
    system = understanding.supplied.get("units", "").strip().lower() or None
    is_empty = not any(sheet.lines for sheet in sheets)
    for sheet in sheets:
        legends.gather(sheet, mapping)
    found = [(sheet, *find_tables(sheet, mapping)) for sheet in sheets]
    if not any(tables for _, _, tables in found):
        raise InputError.at(file.name, "the file is empty" if is_empty else _NO_HEADER)
    keyed = KeyedLoads(outcome, mapping, system)
    for sheet, above, tables in found:
        before = len(outcome.entries)
        _read_sheet(sheet, above, tables, system, outcome, keyed)
        hand_over_remarks(sheet, outcome.entries[before:], _header_cells(tables), outcome)
    keyed.finish()
    for reader in keyed.readers:
        for column in reader.columns:
            _describe(reader.table.sheet, reader.table.header.number, column, outcome)
    settle_marks(outcome)
    hand_over_notes(outcome)
    doubt_floors_taken_for_roofs(outcome)
    for entry in outcome.entries:
        understanding.special(entry.member, entry.member.place)
    headings = [column.header for column in outcome.reading.columns]
    outcome.problems += understanding.finish(outcome.stated, headings)
    return _draft(file, outcome)


def _read_sheet(
    sheet: Sheet,
    above: list[Line],
    tables: list[Table],
    system: str | None,
    outcome: Outcome,
    keyed: KeyedLoads,
) -> None:
    joists = [line for line in above if DESIGNATION_LIKE.search(line.text)]
    if not tables:
        # A column of designations alone is a drop-down list, not a schedule.
        joists = [line for line in joists if not sheet.hidden and sum(map(bool, line.cells)) > 1]
        if above:
            row = reading.Row(
                sheet.place(above[0].number), sheet.name or "", "a sheet with no header"
            )
            outcome.reading.skipped.append(row)
        outcome.notes += [(sheet, line) for line in above if not DESIGNATION_LIKE.search(line.text)]
    for line in joists:
        outcome.cannot_read(sheet, line, "the row names a joist and has no header above it")
    if not tables:
        return
    for line in above:
        if not DESIGNATION_LIKE.search(line.text):
            outcome.skip(sheet, line, "above the header", is_note=True)
            outcome.from_model |= bool(_MODEL_WORDS.search(line.text))
    before = len(outcome.entries)
    if sheet.name and not is_a_level(sheet.name) and called_for(sheet.name, {}):
        outcome.loose_remarks.append((sheet.name, f"{sheet.file}:{sheet.name}"))
    notation = notation_of(sheet)
    general = [line.text for line in above] + _after_last_joist(tables[-1])
    for before_it, table in zip([None, *tables], tables, strict=False):
        is_stacked = before_it and before_it.lines is not table.lines
        title = _after_last_joist(before_it) if before_it and is_stacked else []
        _read_table(table, notation, " | ".join(title + general)[:20_000], system, outcome, keyed)
    hidden = [e.number for e in outcome.entries[before:] if e.number in sheet.hidden_rows]
    if sheet.hidden:
        outcome.assume(f"The sheet {quoted(sheet.name)} is hidden, and is checked like the rest.")
    elif hidden:
        rows = ", ".join(map(str, hidden[:10])) + (", ..." if len(hidden) > 10 else "")
        outcome.assume(f"Hidden rows of {quoted(sheet.name)} are checked like the rest: {rows}.")


def _header_cells(tables: list[Table]) -> dict[tuple[int, int], str]:
    return {
        (row, index): heading.text
        for table in tables
        for row in table.header_rows
        for index, heading in table.headings.items()
    }


def _after_last_joist(table: Table) -> list[str]:
    """Its footnotes, or the title of the table below."""
    lines = takewhile(lambda line: sum(map(bool, line.cells)) <= 2, reversed(table.lines))
    return [line.text for line in islice(lines, 30)]


def _read_table(
    table: Table,
    notation: Notation,
    notes: str,
    system: str | None,
    outcome: Outcome,
    keyed: KeyedLoads,
) -> None:
    outcome.problems += misspelt_keys(table)
    columns = bind(table, notation, notes, system)
    rows = RowReader(table, columns, outcome, keyed)
    before = len(outcome.entries)
    rows.read()
    doubt_figures(notes, columns, outcome.entries[before:], outcome)
    for column in columns:
        if column.key == "start.x" or _MODEL_WORDS.search(column.heading.text):
            outcome.from_model = True
        record_mapping(table, column, outcome.understanding)
        _describe(table.sheet, table.number, column, outcome)
    for column, problems in rows.members.cells.unitless.items():
        # A stray bare number costs its row. A column of them leaves the file's units in doubt.
        if 2 * len(problems) > rows.counted and not column.used:
            outcome.problems.append(_no_unit(column, problems))
            outcome.covered.update(problems)


def _describe(sheet: Sheet, number: int, column: Column, outcome: Outcome) -> None:
    for text in column.assumptions if column.used else ():
        outcome.assume(text)
    if not column.heading.text and not column.filled:
        return
    idle = column.filled or ((column.key or "").startswith("timber.") and column.name != column.key)
    keys = column.part_of or " and ".join(target.name for target in column.targets)
    place = sheet.cell_place(number, column.index)
    if not keys or (idle and not column.used and not column.part_of):
        outcome.reading.columns.append(reading.Column(column.name, None, None, place))
        return
    outcome.reading.columns.append(reading.Column(column.name, keys, column.unit, place))
    if column.used and column.key:
        loads = column.known.values() if column.key.startswith(("loads.", "defl")) else ()
        outcome.stated.setdefault(column.key, []).extend(value for _, _, (value, _) in loads)


def _no_unit(column: Column, problems: list[Problem]) -> Problem:
    """One message for a column, since one edit mends it."""
    measured = column.targets[0].key.measured
    assert measured
    unit, more = measured.units[0], len(problems) - 1
    choices = "psf, plf, kN/m2 or kN/m" if measured.also else " or ".join(measured.units)
    others = f" (nor {'has' if more == 1 else 'have'} {more:,} more below it)" if more else ""
    return Problem(
        problems[0].place,
        f"{problems[0].cause}{others}; put {choices} in the cell or the heading, "
        f'or use --map "{column.name}={column.key} ({unit})"',
    )


def _draft(file: File, outcome: Outcome) -> Draft:
    tree = Node(file.name)
    tree["members"] = [entry.member for entry in outcome.entries if not entry.faults]
    # A header repeated on each page is listed once.
    columns: dict[object, reading.Column] = {}
    for column in outcome.reading.columns:
        columns.setdefault((column.header, column.key, column.unit), column)
    outcome.reading.columns = list(columns.values())
    tree["beams"] = outcome.beams
    if outcome.method:
        tree.put("method", *outcome.method)
    for entry in outcome.entries:
        outcome.lost += [entry.member] if entry.faults else []
        for fault in entry.faults:
            if fault not in outcome.covered:
                outcome.reading.refuse(entry.member["mark"], fault.place, fault.cause)
    origin = reading.Origin(assumptions=list(outcome.assumptions), reading=outcome.reading)
    origin.kind = "schedule"
    return Draft(tree, origin, outcome.problems, outcome.lost)

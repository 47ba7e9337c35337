"""A manufacturer's bill of materials: pages of members that refer to pages of loads and notes."""

from collections import defaultdict

from joistcheck.document import Node
from joistcheck.errors import InputError, Problem
from joistcheck.plan.build import Draft
from joistcheck.plan.merge import flattened
from joistcheck.plan.reading import Column, Origin, Reading
from joistcheck.readers.bill import form
from joistcheck.readers.bill.bridging import read_bridging
from joistcheck.readers.bill.job import Job
from joistcheck.readers.bill.margins import has_title, read_other_sheet, read_title_block
from joistcheck.readers.bill.members import read_members
from joistcheck.readers.bill.notes import read_cautions, read_general_notes
from joistcheck.readers.bill.panels import read_panels
from joistcheck.readers.bill.references import definitions, follow, read_the_rest
from joistcheck.readers.bill.sequences import check_sequences
from joistcheck.readers.bill.tables import Table, tables_on, width_of
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.schedule.grid import Sheet
from joistcheck.readers.understanding import Understanding

_WORKING = (
    "The working columns beside each page of the bill were left out, as were its bottom chord "
    "extensions, hole gages and knee braces. A load's remark is taken as its name."
)


def lists_members(sheet: Sheet) -> bool:
    return any(table.layout is form.MEMBERS for table in tables_on(sheet))


def is_page(name: str) -> bool:
    return bool(form.PAGE.fullmatch(name))


def read_bill(file: File, sheets: list[Sheet], wanted: list[str], options: ReadOptions) -> Draft:
    """`wanted` names the only sheets whose members are read."""
    reading = Reading()
    job = Job(reading, Understanding(options, reading))
    pages = [(sheet, tables_on(sheet)) for sheet in sheets]
    tables: defaultdict[form.Layout | None, list[Table]] = defaultdict(list)
    for sheet, found in pages:
        for table in found:
            is_general = table.layout is form.NOTES and has_title(sheet, form.GENERAL_TITLE)
            tables[None if is_general else table.layout].append(table)
    _refuse_metric(tables[form.MEMBERS])
    noted = read_members(job, tables[form.MEMBERS], wanted)
    if not job.items:
        causes = [Problem(row.source, row.reason) for row in reading.unreadable]
        raise InputError(causes or [Problem(file.name, "the bill lists no joists or girders")])
    loads, notes = definitions(job, tables[form.LOADS]), definitions(job, tables[form.NOTES])
    read_panels(job, tables[form.PANELS])
    for item in job.items:
        follow(job, item, noted[id(item)], loads, notes)
        job.understanding.special(item.member, item.entry.place_of("size"))
    if not wanted:  # otherwise the marks that refer to them may be on the pages left out
        read_the_rest(job, loads, notes)
    read_cautions(job, tables[form.CAUTIONS])
    read_general_notes(job, tables[None])
    read_bridging(job, tables[form.BRIDGING])
    check_sequences(job, tables[form.SEQUENCES], tables[form.BRIDGING])
    names = [read_title_block(job, sheet, found) for sheet, found in pages if found]
    for sheet in (sheet for sheet, found in pages if not found):
        read_other_sheet(job, sheet)
    reading.columns = _columns(tables[form.MEMBERS])
    tree = Node(file.name)
    tree["project"] = next(filter(None, names), None)
    tree["members"] = [item.member for item in job.items]
    problems = job.understanding.finish(_stated(job))
    origin = Origin(assumptions=[*job.assumptions, _WORKING], reading=reading, kind="bill")
    return Draft(tree, origin, problems)


def _refuse_metric(tables: list[Table]) -> None:
    for sheet in (table.sheet for table in tables):
        head = next((n for n in sheet.lines if form.WORKING_COLUMNS.keys() & n.cells), None)
        if head and any(map(form.METRIC.fullmatch, head.cells[width_of(sheet) :])):
            cause = "this bill is set to metric units, and only feet and inches can be read"
            raise InputError.at(sheet.place(head.number), cause)


def _columns(tables: list[Table]) -> list[Column]:
    found: dict[str, Column] = {}
    for table in tables:
        names = {at[0]: name for name, each in table.fields.items() for at in each}
        for index, heading in table.headings.items():
            words = names.get(index, "").split()
            key = next((form.PLAN_KEYS[word] for word in words if word in form.PLAN_KEYS), None)
            place = table.sheet.cell_place(table.header[0].number, index)
            if heading:
                found.setdefault(heading, Column(heading, key, None, place))
    return list(found.values())


def _stated(job: Job) -> dict[str, list[object]]:
    """By key, what the members hold, so that a general note that repeats it is no question."""
    stated: defaultdict[str, dict[object, None]] = defaultdict(dict)
    for item in job.items:
        for key, value in flattened(item.member).items():
            stated[".".join(step for step in key.split(".") if not step.isdigit())][value] = None
        for load in item.member.get("loads", {}).get("point", ()):
            if load.get("acts_at") == "any_panel_point":
                stated["loads.add_load"][load["load"]] = None
    return {key: list(values) for key, values in stated.items()}

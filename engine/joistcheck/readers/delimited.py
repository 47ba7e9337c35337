"""Schedules saved as text: CSV, TSV and Revit's export."""

from joistcheck.plan.build import Draft
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.records import numbered_rows
from joistcheck.readers.schedule import read_schedule
from joistcheck.readers.schedule.grid import Line, Sheet

_HEAD = 60


def read(file: File, options: ReadOptions) -> Draft:
    assumptions: list[str] = []
    unclosed: set[int] = set()
    separator, rows = numbered_rows(file, assumptions, unclosed)
    shared: dict[str, str] = {}  # one copy of each value, since schedules repeat them
    lines = [Line(number, list(map(shared.setdefault, cells, cells))) for number, cells in rows]
    shared.clear()
    sheet = Sheet(file.name, lines, separator=separator, unclosed=unclosed)
    if any("BDL" in line.cells for line in lines[:_HEAD]):  # spares other files the import
        from joistcheck.readers import bill

        if bill.lists_members(sheet):
            draft = bill.read_bill(file, [sheet], [], options)
            draft.origin.assumptions += assumptions
            return draft
    return read_schedule(file, [sheet], options, assumptions)

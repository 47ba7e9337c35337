"""What stands outside the bill's tables: title blocks, text boxes, and sheets that are no page."""

import re

from joistcheck.plan.reading import Row
from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Job, key_of
from joistcheck.readers.bill.rows import Entry, number_in
from joistcheck.readers.bill.tables import Table, page_of, width_of, words_of
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.sections import DESIGNATION_LIKE


def has_title(sheet: Sheet, title: str) -> bool:
    lines = sheet.lines[: form.TITLE_ROWS]
    return any(words_of(cell) == title for line in lines for cell in line.cells[:4])


def read_title_block(job: Job, sheet: Sheet, tables: list[Table]) -> str | None:
    """Gives the job's name."""
    project, width = None, width_of(sheet)
    for line in page_of(sheet):
        label = ""
        for column, cell in enumerate(line.cells[:width]):
            if not cell or _is_within(tables, line.number, column, 0):
                continue
            words = words_of(cell)
            is_label = form.TITLE_LABELS.fullmatch(words) or words == form.NET_UPLIFT
            if words == form.NET_UPLIFT:
                _read_uplift(job, sheet, line, column)
            elif label == form.PROJECT and not is_label:
                project = cell
            elif not label and " " in cell and not form.FURNITURE.fullmatch(words):
                job.note(cell, sheet.cell_place(line.number, column))
            label = words if is_label else ""
    for table in (table for table in tables if table.layout is form.NOTES):
        for cell in Entry(table, table.header[0]).rest():
            if " " in cell:  # typed over the heading
                job.note(cell, sheet.place(table.header[0].number))
    for row, at, kind, text in sheet.remarks:
        if kind == "text box" or row is None or at is None:
            if not form.SKETCH_LABEL.fullmatch(words_of(text)):
                job.note(text, f"{sheet.file}:{sheet.name}")
        elif at < width and not _is_within(tables, row, at, 2):
            job.note(text, sheet.cell_place(row, at))
    return project


def _is_within(tables: list[Table], row: int, column: int, past_header: int) -> bool:
    return any(
        table.first <= column < table.last
        and row >= table.header[0].number + min(past_header, len(table.header))
        for table in tables
    )


def _read_uplift(job: Job, sheet: Sheet, line: Line, column: int) -> None:
    text = next(filter(None, line.cells[column + 1 : width_of(sheet)]), "")
    plf = number_in(re.sub(r"(?i) ?plf$", "", text))
    if plf is None and text.strip("-"):
        job.note(f"NET UPLIFT = {text}", sheet.cell_place(line.number, column))
    for item in job.items if plf else ():
        loads = item.member.get("loads", {})
        kinds = {load.get("kind") for load in loads.get("distributed") or () if "start" not in load}
        is_joist_here = item.entry.table.sheet is sheet and item.designation.series != "girder"
        if is_joist_here and "net_uplift" not in {*loads, *kinds}:
            item.part("loads").put("net_uplift", f"{abs(plf or 0):g} plf", sheet.place(line.number))


def read_other_sheet(job: Job, sheet: Sheet) -> None:
    """A sheet that is no page of the form. Neither a joist nor a load on it may go unseen."""
    name = sheet.name or ""
    job.reading.skipped.append(Row(f"{sheet.file}:{name}", name, "no members, loads or notes"))
    if has_title(sheet, form.KEY_TITLE) or name.upper() in form.LOOKUPS:
        return
    joists = []
    for line in sheet.lines:
        cells = [cell for cell in line.cells if cell]
        if not DESIGNATION_LIKE.search(line.text):
            if any(" " in cell for cell in cells):
                job.understanding.note(line.text[:1000], sheet.place(line.number), name)
        elif len(cells) > 1 and not any(key_of(cell) in job.by_mark for cell in cells):
            joists.append(line)
    for remark in sheet.remarks:
        job.understanding.note(remark.text, f"{sheet.file}:{name}", name)
    if form.PAGE.fullmatch(name):
        for line in joists:
            cause = "the headings of this page are not those of the form"
            job.reading.refuse(next(filter(None, line.cells)), sheet.place(line.number), cause)
    elif joists:
        says = f"{len(joists)} rows of this sheet name joists, and it is no page of the bill"
        job.understanding.ask(None, "sheet", name, sheet.place(joists[0].number), says=says)

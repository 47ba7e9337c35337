"""Write a bill of materials on the manufacturer's form, from rows given by column name."""

import io

import xlsxwriter

from joistcheck import File, ReadOptions, load_plan

# Each column's name here, and its two headings. One with neither holds the inches.
MEMBER = """mark:MARK: qty:QTY.: size:JOIST_SIZE: ft:OVERALL_LENGTH: inch::
    left_ft:TCXL:LENGTH left:: left_type::TY right_ft:TCXR:LENGTH right:: right_type::TY
    bdl:SEAT_DEPTH:BDL bdr::BDR bcx_ft:BCXL:LENGTH bcx:: hl_ft:PUNCHED_SEATS:HL hl:: hr_ft::HR hr::
    gage::GA. slope_l:SEAT_SLOPE:L slope_r::R notes:NOTES:[SPECIAL]_(LOAD)"""
PANELS = """mark:MARK: sides:NFB: a_ft:A: a:: n:N:NO. n_ft::LENGTH n_in:: b_ft:B: b::
    load:LOAD_(KIP): at_ft:ADDITIONAL_JOIST_LOCATIONS:LOC. at:: added::LOAD_(KIP) bolt::BOLT_N,F,B
    at2_ft::LOC. at2:: added2::LOAD_(KIP)"""
LOADS = """number:LOAD_INFORMATION:LOAD_# type::TYPE cat::CAT. pos::POS. dir::DIR.
    value:LOAD_1:VALUE ft::DISTANCE inch:: value2:LOAD_2:VALUE ft2::DISTANCE inch2:: ref:REF.:
    case:LOAD_CASE: remarks:REMARKS:"""
BRIDGING = """mark:MARK: qty:QTY: material:MATERIAL: type:BRIDGING_TYPE: a:JOIST_"A":Mark
    a_depth::Depth b:MEMBER_"B":Mark b_depth::Depth ft:SPACING_"C": inch::"""

JOIST = {"qty": 2, "size": "32LH305/180", "ft": 40, "inch": 0, "bdl": 5, "bdr": 5}
GIRDER = {"qty": 1, "size": "48G5N10K", "ft": 40, "inch": 0, "bdl": 7.5, "bdr": 7.5}
FIVE_PANELS = {"a_ft": 8, "a": 0, "n": 3, "n_ft": 8, "n_in": 0, "b_ft": 8, "b": 0}
WORKING = 60
"""The column where the form ends."""


def page(book, name, title):
    sheet = book.add_worksheet(name)
    sheet.write(0, WORKING, "Valid.>")
    sheet.write(2, 0, title)
    sheet.write_row(3, 0, ["JOB NAME:", "Depot 4"])
    return sheet


def table(sheet, columns, rows, top=8, left=0):
    columns = [column.split(":") for column in columns.split()]
    for n, (name, *headings) in enumerate(columns, left):
        for down, heading in enumerate(headings):
            sheet.write(top + down, n, heading.replace("_", " "))
        for down, row in enumerate(rows, 2):
            sheet.write(top + down, n, row.get(name))
    return left + len(columns)


def listing(sheet, rows):
    for n, row in enumerate(rows, 8):
        sheet.write_row(n, 0, row)


def bill(joists=(), girders=(), panels=(), loads=(), *, columns=MEMBER, edit=None, **lists):
    """`lists` are notes, general, cautions, sequences and bridging."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        template = page(book, "J_A", "JOIST BILL OF MATERIALS")
        table(template, MEMBER, [JOIST | {"mark": "J0", "ft": "#REF!"}])
        pages = [template]
        if joists:
            rows = [{"mark": f"J{n}"} | JOIST | row for n, row in enumerate(joists, 1)]
            pages.append(sheet := page(book, "J (1)", "JOIST BILL OF MATERIALS"))
            table(sheet, columns, [*rows, {"gage": 0}])
            table(sheet, MEMBER, [row | {"ft": 99} for row in rows], left=WORKING + 5)
            sheet.write_column(len(rows) + 14, 0, ["vAutoCalc", "J (1)"])
        if girders:
            rows = [{"mark": f"G{n}"} | GIRDER | row for n, row in enumerate(girders, 1)]
            pages.append(sheet := page(book, "G (1)", "GIRDER BILL OF MATERIALS"))
            edge = table(sheet, MEMBER.replace("JOIST", "GIRDER"), rows, top=10)
            table(sheet, PANELS, panels, top=6, left=edge)
        table(page(book, "L (1)", "JOIST AND GIRDER LOAD NOTES"), LOADS, loads)
        table(
            page(book, "B (1)", "BRIDGING BILL OF MATERIALS"), BRIDGING, lists.get("bridging", ())
        )
        for name, key, title, header in (
            ("N (1)", "notes", "JOIST AND GIRDER SPECIAL NOTES", [["NOTE #", "NOTES"]]),
            ("P (1)", "general", "GENERAL PROJECT INFORMATION", [["NOTE #", "NOTES"]]),
            ("C (1)", "cautions", "CAUTIONARY NOTES", [["MARK", "NOTES"]]),
            ("S (1)", "sequences", "SEQUENCE SUMMARY", [["MARK", "SEQUENCE"], ["", 1, 2, "Total"]]),
        ):
            listing(page(book, name, title), [*header, *lists.get(key, ())])
        pages[-1].activate()
        template.hide()
        if edit:
            edit(book)
    return out.getvalue()


def read_bill(*rows, options=None, **parts):
    return load_plan(File("b.xlsm", bill(*rows, **parts)), options or ReadOptions())

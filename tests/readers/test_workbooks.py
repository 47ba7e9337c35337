"""What only a spreadsheet does to a schedule."""

import datetime
import io

import pytest
import xlsxwriter
import xlwt

from tests.readers.books import (
    WORKBOOKS,
    Raw,
    as_ods,
    as_xls,
    as_xlsx,
    doubts,
    members,
    ods_cell,
    read,
    refusal,
    zipped,
)

HEAD = ["Mark", "Type", "Span (ft)", "LL (psf)"]
J1 = ["J1", "22K6", 30.5, 30]
each_workbook = pytest.mark.parametrize(("name", "write"), WORKBOOKS.items())


@each_workbook
def test_a_table_anywhere_on_the_sheet(name, write):
    plan = read(write([["Depot"], [""], ["", *HEAD], ["", 101, "22K6", 30.5, 30]]), name)
    assert members(plan) == [
        {"mark": "101", "designation": "22K6", "span": "30.5 ft", "loads": {"live": "30 psf"}}
    ]
    assert plan.members[0].source == f"{name}:Joists!4"


@each_workbook
def test_content_decides_over_the_name(name, write):
    assert len(read(write([HEAD, J1]), "schedule.csv").members) == 1
    assert len(read("Mark\tType\nJ1\t22K6\n", name).members) == 1


@each_workbook
def test_a_fraction_that_became_a_date(name, write):
    rows = [
        ["Mark", "Type", "Weld size (in)", "Issued"],
        ["J1", "22K6", *[datetime.date(2026, 1, 8)] * 2],
    ]
    message = refusal(write(rows), name)
    assert message.startswith(f"{name}:Joists!C2: Weld size (in): the cell holds the date or time")
    assert len(message.splitlines()) == 1


@each_workbook
def test_a_damaged_file(name, write):
    assert "damaged or cut short" in refusal(write([HEAD, J1])[:-700][:3000], name)


def test_a_formula_with_no_saved_value_is_not_an_empty_cell():
    cause = "Joists!D2: LL (psf): the cell is a formula with no saved value"
    assert cause in refusal(as_xlsx([HEAD, [*J1[:3], "=10*3"]]), "s.xlsx")
    cell = Raw('<table:table-cell table:formula="of:=10*3"/>')
    assert cause in refusal(as_ods([HEAD, [*J1[:3], cell]]), "s.ods")
    assert cause in refusal(with_formula(0), "s.xlsx")
    assert members(read(with_formula(30), "s.xlsx"))[0]["loads"] == {"live": "30 psf"}


def test_an_uncalculated_xls_formula_is_not_an_empty_cell():
    data = as_xls([HEAD, [*J1[:3], xlwt.Formula("10*3")]])
    assert "Joists!D2: LL (psf): the cell is a formula with no" in refusal(data, "s.xls")


def with_formula(saved):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as book:
        sheet = book.add_worksheet("Joists")
        sheet.write_row(0, 0, HEAD)
        sheet.write_row(1, 0, J1[:3])
        sheet.write_formula(1, 3, "=10*3", None, saved)
    return out.getvalue()


def test_an_error_is_not_an_empty_cell():
    cause = "Joists!D2: LL (psf): the cell holds the spreadsheet error `#DIV/0!`"
    assert cause in refusal(with_formula("#DIV/0!"), "s.xlsx")
    xls = as_xls([HEAD, J1], lambda sheet: sheet.row(1).set_cell_error(3, "#DIV/0!"))
    assert cause in refusal(xls, "s.xls")


def test_a_unit_shown_by_the_number_format_counts():
    rows = [["Mark", "Type", "Slope (%)", "LL (psf)"], ["J1", "22K6", 0.05, 180]]

    def in_xlsx(sheet):
        sheet["C2"].number_format, sheet["D2"].number_format = "0%", '0" plf"'

    def in_xls(sheet):
        sheet.write(1, 2, 0.05, xlwt.easyxf(num_format_str="0%"))
        sheet.write(1, 3, 180, xlwt.easyxf(num_format_str='0" plf"'))

    percent = Raw(ods_cell(0.05).replace("float", "percentage"))
    plf = Raw(ods_cell(180).replace(">180<", ">180 plf<"))
    ods = as_ods([rows[0], ["J1", "22K6", percent, plf]])
    for data in (as_xlsx(rows, in_xlsx), as_xls(rows, in_xls), ods):
        member = members(read(data, "book"))[0]
        assert (member["slope"], member["loads"]["live"]) == ("5 %", "180 plf")


def test_a_value_merged_down_applies_to_each_row():
    rows = [HEAD, J1, ["J2", "20K7", 28, ""]]
    tall = Raw(ods_cell(30).replace(" office:", ' table:number-rows-spanned="2" office:', 1))
    for data in (
        as_xlsx(rows, lambda sheet: sheet.merge_cells("D2:D3")),
        as_xls(rows, lambda sheet: sheet.write_merge(1, 2, 3, 3, 30)),
        as_ods([HEAD, [*J1[:3], tall], [*rows[2][:3], Raw("<table:covered-table-cell/>")]]),
    ):
        assert [m["loads"]["live"] for m in members(read(data, "book"))] == ["30 psf"] * 2


def test_a_value_merged_across_applies_to_both_ends_but_not_to_two_loads():
    def merged(*headings):
        rows = [["Mark", "Type", *headings], ["J1", "22K6", 5, ""]]
        return as_xlsx(rows, lambda sheet: sheet.merge_cells("C2:D2"))

    plan = read(merged("Seat L (in)", "Seat R (in)"), "s.xlsx")
    assert members(plan)[0]["ends"] == [{"seat_depth": "5 in"}] * 2
    message = refusal(merged("DL (psf)", "LL (psf)"), "s.xlsx")
    assert "Joists!D2: LL (psf): the cell is merged with `5`" in message


def test_a_header_merged_both_ways():
    def merge(sheet):
        for cells in ("A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "A4:E4"):
            sheet.merge_cells(cells)

    rows = [["Depot"], ["Mark", "Type", "Loads (plf)", "", "Span"], ["", "", "DL", "LL"], ["Roof"]]
    plan = read(as_xlsx([*rows, ["J1", "22K6", 120, 180, "30 ft"]], merge), "s.xlsx")
    assert members(plan)[0]["loads"] == {"dead": "120 plf", "live": "180 plf"}
    assert (len(plan.members), doubts(plan)) == (1, [])


def test_hidden_rows_are_checked_and_the_report_says_so():
    def hide(sheet):
        sheet.row_dimensions[2].hidden = True

    row = "".join(map(ods_cell, J1))
    for data in (
        as_xlsx([HEAD, J1], hide),
        as_xls([HEAD, J1], lambda sheet: setattr(sheet.row(1), "hidden", True)),
        as_ods([HEAD, Raw(f'<table:table-row table:visibility="filter">{row}</table:table-row>')]),
    ):
        plan = read(data, "book")
        assert len(plan.members) == 1
        assert plan.origin.assumptions == ["Hidden rows of `Joists` are checked like the rest: 2."]


def test_every_sheet_with_a_header_is_read():
    def more(sheet):
        contents = {
            "Cover": [["Depot"]],
            "Floor": [HEAD, ["J2", "20K7", 28, 100]],
            "Lists": [["22K6"], ["20K7"]],
            "More": [["J3", "16K2", 20, 30]],
        }
        for title, rows in contents.items():
            other = sheet.parent.create_sheet(title)
            for row in rows:
                other.append(row)
        sheet.parent["Floor"].sheet_state = "hidden"

    plan = read(as_xlsx([HEAD, J1], more), "s.xlsx")
    assert [member.source for member in plan.members] == ["s.xlsx:Joists!2", "s.xlsx:Floor!2"]
    assert [row.text for row in plan.origin.reading.skipped] == ["Cover", "Lists", "More"]
    assert [row.source for row in plan.origin.reading.unreadable] == ["s.xlsx:More!1"]
    assert "`Floor` is hidden" in plan.origin.assumptions[0]


def test_the_empty_rows_that_pad_an_ods_sheet_cost_nothing():
    padding = Raw(
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    )
    assert len(read(as_ods([HEAD, J1, padding]), "s.ods").members) == 1


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7 ...", "the PDF is damaged"),
        (b"<html><table>", "this is a web page or XML"),
        (zipped({"word/document.xml": "<a/>"}), "a zip file with no workbook"),
        (zipped({"xl/workbook.bin": ""}), "an XLSB workbook"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "has a password"),
        (b"KISS,1.0,Tekla\r\nH,2204", "this is a KISS file"),
        (b"# exported\r\n\r\nPacket 00\r\n", "this is an SDNF file"),
        (b"", "the file is empty"),
        (b"\x01\x00\x00\x02\xff" * 9, "this is not text"),
    ],
    ids=range(9),
)
def test_what_is_not_a_schedule_is_named(data, cause):
    assert cause in refusal(data, "s.xlsx")

"""Which sheets of a workbook are read, and its cells as a person sees them."""

import io
import struct
import zipfile

import pytest
import xlsxwriter
import xlwt

from joistcheck import File, InputError, ReadOptions, load_plan
from joistcheck.readers.workbook import xls
from joistcheck.readers.workbook.runs import Run, wording_of
from joistcheck.readers.workbook.tabs import tabs_of
from tests.readers.books import Raw, as_ods, as_xls, as_xlsx, read, zipped

HEAD = ["Mark", "Type", "Span (ft)"]
J1 = ["J1", "22K6", 30]


def written(edit=None, hidden=(), **sheets):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for name, rows in ({"Joists": [HEAD, J1]} | sheets).items():
            sheet = book.add_worksheet(name)
            for n, row in enumerate(rows):
                sheet.write_row(n, 0, row)
            if name in hidden:
                sheet.hide()
        if edit:
            edit(book, book.worksheets()[0])
    return out.getvalue()


def sheet_in(data):
    return tabs_of(File("s", data))[0].sheet


def marks(data, *sheets):
    return [m.mark for m in load_plan(File("s.xlsx", data), ReadOptions(sheets=sheets)).members]


@pytest.mark.parametrize(
    ("runs", "value", "aside"),
    [
        ([("22K1", ""), ("1", "raised")], "22K1", [("raised text", "1")]),
        ([("20", "struck"), ("30", "")], "30", [("struck text", "20")]),
        ([("30", "struck")], "30", [("struck text", "30")]),
        ([("1.5 kN/m", ""), ("2", "raised")], "1.5 kN/m2", []),
        ([("2", ""), ("1", "raised"), ("/", ""), ("2", "lowered")], "2 1/2", []),
        ([("2", ""), ("nd", "raised"), (" floor", "")], "2nd floor", []),
    ],
)
def test_raised_and_struck_characters(runs, value, aside):
    assert wording_of([Run(*run) for run in runs]) == (value, aside)


def test_all_that_an_xlsx_sheet_says():
    def edit(book, sheet):
        sheet.write_rich_string(1, 1, "22K1", book.add_format({"font_script": 1}), "1")
        sheet.write(1, 2, 30, book.add_format({"font_strikeout": True}))
        sheet.write_comment(1, 0, "Carries a hoist")
        sheet.insert_textbox(5, 0, "NET UPLIFT\n25 PSF")
        sheet.insert_button(9, 0, {"macro": "print", "caption": "Print"})

    sheet = sheet_in(written(edit))
    assert sheet.lines[1].cells == ["J1", "22K1", "30"]
    assert set(sheet.remarks) == {
        (2, 0, "comment", "Carries a hoist"),
        (2, 1, "raised text", "1"),
        (2, 2, "struck text", "30"),
        (6, 0, "text box", "NET UPLIFT 25 PSF"),
    }


def test_raised_and_struck_characters_in_xls():
    def edit(sheet):
        sheet.write_rich_text(1, 1, ["22K1", ("1", xlwt.easyfont("escapement superscript"))])
        sheet.write(1, 2, 30, xlwt.easyxf("font: struck_out on"))

    sheet = sheet_in(as_xls([HEAD, J1], edit))
    assert sheet.lines[1].cells == ["J1", "22K1", "30"]
    assert sheet.remarks == [(2, 1, "raised text", "1"), (2, 2, "struck text", "30")]


def test_a_text_box_among_the_records_of_an_xls_sheet():
    records = [
        (0x809, bytes(16)),
        (0x5D, struct.pack("<HHH", 0x15, 18, 6)),
        (0x1B6, bytes(10) + struct.pack("<H", 9) + bytes(6)),
        (0x3C, b"\0RTU 3 kip"),
        (0x3C, bytes(16)),
        (0x0A, b""),
    ]
    stream = b"".join(struct.pack("<HH", kind, len(data)) + data for kind, data in records)
    assert list(xls._boxes_and_margins(stream, 0)) == [(None, None, "text box", "RTU 3 kip")]


def test_a_comment_and_a_footnote_in_ods():
    cell = Raw(
        '<table:table-cell office:value-type="string"><office:annotation><text:p>Hoist</text:p>'
        '</office:annotation><text:p>22K1<text:span text:style-name="T">1</text:span></text:p>'
        "</table:table-cell>"
    )
    style = (
        '<style:style xmlns:style="s" style:name="T">'
        '<style:text-properties style:text-position="super 58%"/></style:style><office:body>'
    )
    with zipfile.ZipFile(io.BytesIO(as_ods([HEAD, ["J1", cell, 30]]))) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts["content.xml"] = parts["content.xml"].replace("<office:body>", style)
    sheet = sheet_in(zipped(parts))
    assert sheet.lines[1].cells == ["J1", "22K1", "30"]
    assert sheet.remarks == [(2, 1, "comment", "Hoist"), (2, 1, "raised text", "1")]


def test_zip_headers_whose_times_disagree():
    data = bytearray(as_xlsx([HEAD, J1]))
    for part in zipfile.ZipFile(io.BytesIO(data)).infolist():
        data[part.header_offset + 10] ^= 1
    assert [member.mark for member in read(bytes(data), "s.xlsm").members] == ["J1"]


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("Data", ["J1", "22K5", 31]),  # a flat copy
        ("Template", ["J2", "22K6", 30]),
        ("Form", ["J2", "22K6", "#REF!"]),
    ],
)
def test_a_hidden_sheet_that_is_not_the_job_is_left_out_and_named(name, row):
    plan = read(written(hidden=[name], **{name: [HEAD, row]}), "s.xlsx")
    assert [(member.mark, member.span) for member in plan.members] == [("J1", 360)]
    assert [(r.text, r.reason) for r in plan.origin.reading.skipped] == [(name, "a hidden sheet")]
    assert not plan.origin.reading.unreadable


def test_sheets_are_chosen_by_name_or_number():
    data = written(hidden=["Old"], Floor=[HEAD, ["J2", "20K7", 28]], Old=[HEAD, ["J3", "16K2", 20]])
    assert marks(data) == ["J1", "J2"]
    assert marks(data, "floor") == ["J2"]
    assert marks(data, "Old", "1") == ["J1", "J3"]
    with pytest.raises(InputError, match="no sheet `Flor`; did you mean Floor"):
        marks(data, "Flor")


def test_a_far_row_is_measured_with_the_plain_cells_above_it():
    data = written(lambda _, sheet: (sheet.write(0, 600, 1), sheet.write(40_000, 0, 1)))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {n: archive.read(n).replace(b'<row r="40001"', b"<row") for n in archive.namelist()}
    with pytest.raises(InputError, match="limit of 20,000,000 cells"):
        sheet_in(zipped(parts))


@pytest.mark.parametrize(("results", "zero"), [(1, "=?"), (20, "0")])
def test_a_formula_that_gives_zero_is_believed_on_a_sheet_that_was_calculated(results, zero):
    def edit(_, sheet):
        for n in range(results + 1):
            sheet.write_formula(2, n, "=A1", None, n)

    assert sheet_in(written(edit)).lines[2].cells[0] == zero


def test_a_text_box_and_a_struck_row_hold_back_the_marks_beside_them():
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Mark", "Size", "Span"])
        for n in range(1, 5):
            font = book.add_format({"font_strikeout": n > 2})
            sheet.write_row(n, 0, [f"J{n}", "22K6", "30 ft"], font)
        sheet.insert_textbox(2, 4, "BASKETBALL GOAL")
    questions = read(out.getvalue(), "s.xlsx").origin.reading.questions
    assert {question.text: question.marks for question in questions} == {
        "BASKETBALL GOAL": ["J2"],
        "struck rows": ["J3", "J4"],
    }

import io

from python_calamine import CalamineWorkbook

from joistcheck.report.formats import render
from joistcheck.report.formats.xlsx import workbook as writer
from joistcheck.units.display import Measure
from tests.reports import made
from tests.reports.readers import records, workbook


def test_findings_have_filters_and_numbers():
    sheet = workbook(made.mixed())["Findings"]
    rows = records(sheet)
    assert [(row["Mark"], row["Outcome"]) for row in rows] == [
        ("J2", "Fail"),
        ("J4", "Waived"),
        ("J3", "Undetermined"),
    ]
    assert [rows[0][key] for key in ("Actual", "Limit", "Unit")] == [40, 32, "ft"]
    assert rows[0]["Utilization"] == 40 / 32
    assert rows[2]["Clause"] == "5.10"  # not the number 5.1
    assert sheet.auto_filter.ref == sheet.dimensions
    assert sheet.freeze_panes == "B2"


def test_passes_are_listed_on_request():
    outcomes = [row["Outcome"] for row in records(workbook(made.mixed(), passes=True)["Findings"])]
    assert outcomes.count("Pass") == 2


def test_a_member_has_its_worst_outcome():
    rows = records(workbook(made.mixed())["Members"])
    assert [row["Outcome"] for row in rows] == ["Pass", "Fail", "Undetermined", "Waived"]


def test_summary_waivers_and_review():
    book = workbook(made.mixed())
    summary = dict(book["Summary"].values)
    assert (summary["Verdict"], summary["SHA-256"]) == ("Fail", made.SHA256)
    assert summary["Notice"] == made.NOTICE
    assert [row["State"] for row in records(book["Waivers"])] == ["In force", "Lapsed"]
    assert records(book["Review"])[0]["Clause"] == "7.1"


def test_a_plan_with_nothing_checked_says_so():
    verdict, reason, *_ = workbook(made.empty())["Summary"].values
    assert verdict == ("Verdict", "Incomplete")
    assert "Nothing was checked" in reason[1]


def test_rows_past_the_limit_of_a_sheet_go_on_to_the_next(monkeypatch):
    monkeypatch.setattr(writer, "ROWS_A_SHEET", 2)
    book = workbook(made.mixed(), passes=True)
    sheets = [book[name] for name in book.sheetnames if name.startswith("Findings")]
    assert [len(records(sheet)) for sheet in sheets] == [2, 2, 1]
    assert "Members 3" not in book.sheetnames  # four members fill two sheets exactly


def test_a_second_reader_agrees():
    book = CalamineWorkbook.from_filelike(io.BytesIO(render(made.mixed(), "xlsx")))
    assert book.get_sheet_by_name("Findings").to_python()[1][:3] == ["J2", "Fail", "16K2"]


def test_a_member_has_its_equivalent_and_its_reactions():
    reactions = Measure(4500, "lb"), Measure(5200, "lb")
    report = made.report([made.member("J1", equivalent="16K4", reactions=reactions)], [])
    (row,) = records(workbook(report)["Members"])
    keys = "Equivalent", "Left reaction", "Right reaction", "Reaction unit"
    assert [row[key] for key in keys] == ["16K4", 4500, 5200, "lb"]


def test_text_that_looks_like_an_escape_stays_as_written():
    book = CalamineWorkbook.from_filelike(io.BytesIO(render(made.saying(" _x0041_"), "xlsx")))
    assert book.get_sheet_by_name("Findings").to_python()[1][0] == " _x0041_"

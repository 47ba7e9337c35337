from dataclasses import replace

import pytest
import typst

from joistcheck.report.formats.pdf import abridge, typeset
from joistcheck.units.display import Measure
from tests.reports import made
from tests.reports.readers import pdf_pages, pdf_reader, squeezed

LETTER, A4 = (612, 792), (595, 842)  # 8 1/2 × 11 in and 210 × 297 mm, in points


def many(count):
    spans = {f"J{n}": 10 + n / 100 for n in range(count)}
    members = [made.member(mark, span, top_rows=2) for mark, span in spans.items()]
    return made.report(members, [made.span_check(mark, span) for mark, span in spans.items()])


def size(report, **options):
    box = pdf_reader(report, **options).pages[0].mediabox
    return round(box.width), round(box.height)


def test_page_one():
    first = pdf_pages(made.mixed())[0]
    for words in [
        "Warehouse roof",
        "FAIL",
        "roof.yaml",
        made.SHA256,
        "Joists of the Acme works",
        made.NOTICE,
        "J2: 1 × 16K2, use 20K3",
        "Load tested",
        "J2 (Lapsed)",
        "No value came from outside the files.",
        "Engineer's seal",
        "Inspector",
        "does not replace it",
    ]:
        assert words in first


def test_paper():
    metric = made.report([replace(made.member("T1"), span=Measure(2370, "mm"))], [])
    assert size(made.passing()) == size(metric, paper="letter") == LETTER
    assert size(metric) == size(made.passing(), paper="a4") == A4


def test_page_one_is_one_page_and_has_every_failing_mark():
    marks = [f"R{7 * n}" for n in range(400)]
    findings = [made.span_check(mark, 40, rule=f"acme-1/{n % 20}") for n, mark in enumerate(marks)]
    findings += [replace(made.mixed().findings[4], rule=f"acme-1/w{n}") for n in range(12)]
    first, second, *_ = pdf_pages(made.report([], findings))
    assert set(marks) <= set(first.replace(",", " ").split())
    assert "Signature" in first
    assert second.startswith("Warehouse roof Verdict: Fail Contents Violations, p. 2")


def test_pages_are_numbered_and_table_headers_repeat():
    pages = pdf_pages(many(200), passes=True)
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
    listing = [page for page in pages if " 16K2 1 " in page]
    assert len(listing) >= 3
    assert all("Marks Designation Qty" in page for page in listing)
    passes = [page for page in pages[1:] if "<= 24 * 16 in" in page]
    assert len(passes) >= 3
    assert all("Span suits the depth" in page for page in passes)


@pytest.mark.parametrize(
    "name", ["Żółć", "Склад", "Αποθήκη", "倉庫の屋根", "창고", "מחסן", "سقف", "छत"]
)
def test_any_script_is_drawn_or_named(name):
    first = pdf_pages(made.report([], [], project=name))[0]
    assert all(letter in first or f"[U+{ord(letter):04X}]" in first for letter in name)


def test_a_character_that_no_font_has_is_named_and_its_neighbours_are_not():
    first = pdf_pages(made.report([], [], project="Żó\u0378ł"))[0]  # U+0378 is unassigned
    assert "Żó[U+0378]ł" in first
    assert "No font on the machine" in first


def test_a_machine_with_no_fonts(monkeypatch):
    monkeypatch.setattr(typeset, "_fonts", lambda: typst.Fonts(include_system_fonts=False))
    report = made.report([made.placed("J1", 0)], [made.span_check("J1", 30)], project="倉")
    text = " ".join(pdf_pages(report))
    assert "[U+5009]" in text
    assert "Pass (1)" in text  # in a drawing


def test_a_long_mark_stays_on_the_page():
    mark = "W" * 150
    report = made.report([made.member(mark)], [made.span_check(mark, 40)])
    assert squeezed(" ".join(pdf_pages(report))).count(mark) == 3  # cover, violation, table


def test_what_is_left_out_of_a_very_large_plan_is_stated(monkeypatch):
    monkeypatch.setattr(abridge, "MOST_ROWS", 10)
    monkeypatch.setattr(abridge, "MOST_SKETCHES", 4)
    first, *rest = pdf_pages(many(25), passes=True)
    assert "Abridged: Marks by topic, Elevations, Workings of the passes." in first
    assert " ".join(rest).count("Left out of this section: 15 rows.") == 2
    assert "Left out of this section: 21 sketches." in " ".join(rest)


def test_abridging_keeps_every_rule_that_is_violated(monkeypatch):
    monkeypatch.setattr(abridge, "MOST_ROWS", 4)
    findings = [made.span_check(f"J{n}", 40 + n) for n in range(9)]
    findings.append(made.span_check("J0", 33, rule="acme-1/slight", fix="The slight fix."))
    text = " ".join(pdf_pages(made.report([], findings)))
    assert "The slight fix." in text
    assert "48 ft <= 24" in text
    assert "40 ft <= 24" not in text


def test_abridging_keeps_the_members_that_fail(monkeypatch):
    monkeypatch.setattr(abridge, "MOST_ROWS", 2)
    spans = {"J1": 20, "J2": 21, "J3": 22, "J4": 40}
    members = [made.member(mark, span) for mark, span in spans.items()]
    report = made.report(members, [made.span_check(*each) for each in spans.items()])
    assert "J4 16K2 1 40'-0\" 1.25" in " ".join(pdf_pages(report))

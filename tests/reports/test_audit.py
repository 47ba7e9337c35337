"""What the audit report says, in both of its formats."""

import re

import pytest

from joistcheck.plan.reading import Column, Reading, Row
from joistcheck.report import audit
from joistcheck.report.formats import RenderOptions, json, render
from joistcheck.report.standing import standings
from joistcheck.report.wording import ratio
from joistcheck.units.display import Measure
from tests.reports import made
from tests.reports.readers import audit_text

BOTH = pytest.mark.parametrize("name", ["html", "pdf"])


def rows_of(report, section_id, everything=False):
    """The first table of a section, as the text of its cells."""
    section = next(
        s for s in audit.compose(report, None, everything).sections if s.id == section_id
    )
    table = next(block for block in section.blocks if block.kind == "table")
    rows = (row for band in table.bands for row in band.rows)
    return [[" ".join(line.text for line in cell) for cell in row] for row in rows]


@BOTH
def test_it_says_all_that_the_report_holds(name):
    text = audit_text(made.mixed(), name)
    for words in [
        "supports an engineer's judgement and does not replace it",
        made.NOTICE,
        "Acme 1 §5.2",
        "span <= 24 * depth",
        "40 ft <= 24 * 16 in is not met",
        "Use a deeper joist.",
        "A 20K3 passes every rule.",
        "c0ffee123456",
        "Missing: bridging.top_rows",
        "at least 2",
        "Load tested",
        "The numbers of J2 have changed.",
        "bridging rows: 3 top, 2 bottom",
        "It is level.",
        "The paint suits the exposure.",
        "Signature",
    ]:
        assert words in text


@BOTH
@pytest.mark.parametrize("report", [made.incomplete, made.empty])
def test_an_incomplete_check_says_that_it_is_not_a_pass(name, report):
    text = audit_text(report(), name)
    assert "Incomplete" in text
    assert "This is not a pass." in text
    assert "Every check that applies passed" not in text


@BOTH
def test_a_pass(name):
    assert "Every check that applies passed." in audit_text(made.passing(), name)


@pytest.mark.parametrize("name", ["html", "pdf", "junit", "sarif", "xlsx"])
def test_a_stored_report_gives_the_same_bytes(name):
    report = made.mixed()
    stored = json.read(render(report, "json", RenderOptions(passes=True)))
    assert render(stored, name) == render(report, name)


def test_a_report_stored_without_passes_says_so():
    stored = json.read(render(made.mixed(), "json"))
    assert "2 checks passed, but this was made from a report saved" in audit_text(stored, "html")


@BOTH
def test_a_pass_is_worked_only_on_request(name):
    assert "24 ft <= 24 * 16 in" not in audit_text(made.mixed(), name)
    assert "24 ft <= 24 * 16 in" in audit_text(made.mixed(), name, passes=True)


def test_a_mark_has_its_worst_outcome_on_each_topic():
    findings = [
        made.span_check("J1", 8, topic="span"),
        made.span_check("J1", 24, topic="span", rule="acme-1/more"),
        made.span_check("J1", 32, topic="bridging", rule="acme-1/size"),
        made.rows_unknown("J1", topic="bridging"),
        made.span_check("J2", 32, topic="bridging", rule="acme-1/size"),
        made.span_check("L1", 40, topic="span"),
    ]
    reactions = Measure(4500, "lb"), Measure(5200, "lb")
    members = [made.member("J1", equivalent="16K4", reactions=reactions), made.member("J2")]
    assert rows_of(made.report(members, findings), "members") == [
        ["J1", "16K2 as 16K4", "1", "30'-0\"", "4500 lb 5200 lb", "0.75", "?"],  # 24 / 32
        ["J2", "16K2", "1", "30'-0\"", "", "", "pass"],
        ["L1", "", "", "", "", "1.25", ""],  # a landing, which is no member
    ]


def test_very_many_marks_share_rows_by_outcome_with_their_greatest_figures(monkeypatch):
    monkeypatch.setattr(audit.members, "_MOST_ROWS", 2)
    spans = {"A": 16, "B": 24, "C": 40}
    members = [made.member(*each) for each in spans.items()]
    report = made.report(members, [made.span_check(*each, topic="span") for each in spans.items()])
    rows = [(row[0], *row[-2:]) for row in rows_of(report, "members")]
    assert rows == [("A, B", "≤ 24'-0\"", "0.75"), ("C", "40'-0\"", "1.25")]
    assert len(rows_of(report, "members", everything=True)) == 3


def test_a_detail_at_its_minimum_does_not_govern_but_a_violation_does():
    strength = {"rule": "acme-1/load", "clause": "5.8", "capacity": True}
    findings = [made.span_check(mark, 16, **strength) for mark in ("J1", "J2", "J3")]
    findings += [made.span_check("J1", 32), made.rows_unknown("J1"), made.span_check("J2", 40)]
    findings.append(made.span_check("J3", 40, clause="6.1", utilization=None))
    found = [(s.governing.clause, s.utilization) for s in standings(made.report([], findings))]
    assert sorted(found) == [("5.2", 1.25), ("5.8", 0.5), ("6.1", None)]


def test_like_findings_share_a_row_and_unlike_ones_do_not():
    spans = {"A": 36, "B": 40, "C": 36, "D": 16, "E": 16, "F": 24}
    findings = [made.span_check(mark, span) for mark, span in spans.items()]
    findings += [made.rows_unknown(mark, 3 if mark == "B" else 2) for mark in spans]
    findings += [made.span_check(mark, 8, rule="acme-1/more", clause="8") for mark in spans]
    report = made.report(list(map(made.member, spans)), findings)
    assert [row[0] for row in rows_of(report, "violations")] == ["B 1 × 16K2", "A, C 2 × 16K2"]
    assert [row[0] for row in rows_of(report, "passes", True)] == ["F", "D, E", "All 6 marks"]
    assert [row[1:] for row in rows_of(report, "undetermined")] == [
        ["at least 2 (A, C, D, E, F) at least 3 (B)", "All 6 marks"]
    ]


@BOTH
def test_many_marks_are_named_beneath_their_row_or_by_their_exceptions(name):
    marks = [f"J{n}" for n in range(30)]
    findings = [made.span_check(mark, 40) for mark in marks[:10]]
    findings += [made.span_check(mark, 36, rule="acme-1/more") for mark in marks[2:]]
    text = audit_text(made.report(list(map(made.member, marks)), findings), name)
    assert "Marks J0, J1, J2, J3, J4, J5, J6, J7, J8, J9 " in text
    assert re.search("28 marks .*acme-1/more 1.12 Every mark except J0, J1 [^J]", text)


def test_a_waiver_is_shown_under_the_clause_that_it_waives():
    waived = made.mixed().findings[4]
    passed = made.span_check("J4", 16, rule="acme-1/load", clause="5.8", capacity=True)
    cover = audit.compose(made.report([made.member("J4")], [passed, waived])).cover
    ((clause, marks, why),) = cover.blocks[-1].bands[0].rows
    assert (clause[1].text, marks[0].text) == ("Acme 1 §5.2", "J4")
    assert why[0].text == "Engineer of record, 2026-03-31: Load tested"


def test_a_suggestion_that_the_fix_includes_is_given_once():
    report = made.mixed()
    report.findings[1].fix += " A 20K3 passes every rule."
    assert audit_text(report, "html").count("A 20K3 passes every rule.") == 1


def test_a_waived_violation_is_not_said_never_to_have_been_found():
    findings = [finding for finding in made.mixed().findings if finding.member != "J2"]
    text = audit_text(made.report([], findings), "html")
    assert "No violation is outstanding. 1 check could not be decided." in text
    assert "None, apart from any under Waivers." in text


def test_a_waived_finding_is_not_among_the_violations():
    assert [row[0] for row in rows_of(made.mixed(), "violations")] == ["J2 1 × 16K2, use 20K3"]


def test_what_the_reader_left_out_is_listed():
    reading = Reading(
        columns=[Column("MARK", "mark"), Column("REMARKS", None)],
        not_joists=[Row("roof.csv:4", "W12x26", "a beam")],
        unreadable=[Row("roof.csv:5", "16Q2", "no such series")],
    )
    text = audit_text(made.report([], [], reading=reading), "html")
    for words in "Columns not read: REMARKS", "W12x26", "16Q2 at roof.csv:5 (no such series)":
        assert words in text


@pytest.mark.parametrize(
    ("value", "shown"),
    [(0.5, "0.50"), (1, "1.00"), (1 + 1e-12, "1.00"), (371.1 / 371, "1.0003"), (1e9, "> 999")],
)
def test_an_excess_never_reads_as_exactly_one(value, shown):
    assert ratio(value) == shown

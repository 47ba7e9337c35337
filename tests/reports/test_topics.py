"""Topics, narrowing, and what a verdict says of its own limits."""

import json
from dataclasses import replace

import pytest

import joistcheck
from joistcheck.plan.reading import Reading, Row
from joistcheck.plan.waiver import Waiver
from joistcheck.report.diff import compare
from joistcheck.report.finding import Finding
from joistcheck.report.formats import RenderOptions, render
from joistcheck.report.formats import json as stored
from joistcheck.report.overview import topic_lines
from joistcheck.report.standing import standings
from joistcheck.report.waivers import apply_waivers
from joistcheck.report.wording import explain_verdict
from tests.reports import made, readers

# A 16K2 may span 24 × 16 in = 32 ft. At 30 ft a 22K6 carries 371 plf, and has 35 psf × 4 ft.
PLAN = """defaults: {use: roof, spacing: 4 ft, loads: {dead: 15 psf, live: 20 psf}}
members:
  - {mark: J1, designation: 22K6, span: 30 ft, quantity: 12}
  - {mark: J2, designation: 16K2, span: 33 ft, quantity: 4}
"""
SOUND = PLAN.replace("16K2", "24K7")


@pytest.fixture
def check(tmp_path):
    def check(text, **options):
        (tmp_path / "roof.yaml").write_text(text)
        return joistcheck.check(tmp_path / "roof.yaml", **options)

    return check


def counts(topic):
    return tuple(topic[key] for key in ("verdict", "pass", "fail", "undetermined", "waived"))


def test_a_topic_counts_each_joist_once(check):
    topics = check(PLAN).topics
    assert list(topics)[:4] == ["span", "strength", "deflection", "bearing"]
    assert counts(topics["span"]) == ("fail", 12, 4, 0, 0)
    assert topics["span"]["utilization"] == pytest.approx(33 / 32, abs=1e-3)
    assert counts(topics["strength"]) == ("incomplete", 12, 0, 4, 0)  # 33 ft is past the table
    assert topics["strength"]["utilization"] == pytest.approx(140 / 371, abs=1e-3)
    assert "ends.bearing_length" in topics["bearing"]["missing"]
    assert "fabrication" not in topics


@pytest.mark.parametrize("passes", [True, False])
def test_a_waiver_shows_in_the_topics_of_a_stored_report(check, passes):
    report = stored.read(render(check(PLAN), "json", RenderOptions(passes=passes)))
    (failure,) = report.findings.violations
    granted = {"by": "The engineer", "reason": "Tested", "date": "2026-03-31"}
    waiver = Waiver(rule=failure.rule, member="J2", fingerprint=failure.fingerprint, **granted)
    assert counts(report.topics["span"]) == ("fail", 12, 4, 0, 0)
    assert counts(apply_waivers(report, [waiver]).topics["span"]) == ("pass", 12, 0, 0, 4)


def test_a_report_from_before_topics_opens_and_renders():
    document = json.loads(render(made.mixed(), "json"))
    for key in ("topics", "narrowed_to", "unjudged_topics", "shortfalls", "trial", "beams"):
        del document[key]
    report = stored.read(json.dumps(document))
    assert report.topics["other"]["fail"] == 1
    assert "J2" in render(report, "text").decode()
    assert "J2" in readers.Html(report).text


def test_a_narrowed_check_judges_those_topics_alone(check):
    report = check(SOUND, topics=["strength", "SPAN"])
    assert (report.verdict, report.narrowed_to) == ("pass", ["span", "strength"])
    assert (
        {finding.topic for finding in report.findings}
        == set(report.topics)
        == {*report.narrowed_to}
    )
    assert check(PLAN, topics=["span"]).verdict == "fail"


def test_an_unknown_topic_is_refused(check):
    with pytest.raises(joistcheck.InputError, match="unknown topic `spam`; the topics are span"):
        check(SOUND, topics=["spam"])


def test_a_topic_on_which_nothing_ran_is_no_pass(check):
    report = check(SOUND, topics=["span", "fabrication"])
    assert (report.verdict, report.exit_code(allow_incomplete=True)) == ("incomplete", 3)
    assert readers.junit(report).errors == 1


def test_a_member_that_no_standard_covers_is_not_narrowed_away(check):
    report = check(SOUND + "  - {mark: H1, designation: 24H7, span: 30 ft}\n", topics=["span"])
    assert report.verdict == "incomplete"
    assert counts(report.topics["span"]) == ("incomplete", 16, 0, 1, 0)


@pytest.mark.parametrize(("refused", "code"), [(True, 3), (False, 0)])
def test_a_row_with_a_bad_cell_is_not_forgiven(refused, code):
    unread = Finding("joistcheck/readable", "joistcheck", "", "J9", "undetermined", "no span")
    reading = Reading(unreadable=[Row("roof.csv:3", "J9", "no span", refused=refused)])
    findings = [made.span_check("J1", 30, topic="span"), unread]
    report = made.report([made.member("J1")], findings, reading=reading)
    assert report.exit_code(allow_incomplete=True) == code
    assert counts(report.topics["span"]) == ("incomplete", 1, 0, 1, 0)


def text_of(report, name):
    if name == "xlsx":
        return str(list(readers.workbook(report)["Summary"].values))
    if name == "bcf":
        return readers.unzipped(render(report, name))
    return readers.pdf_pages(report)[0] if name == "pdf" else render(report, name).decode()


@pytest.mark.parametrize("name", ["text", "html", "pdf", "xlsx", "junit", "sarif", "bcf"])
def test_every_format_says_what_limits_its_verdict(name):
    limits = {"narrowed_to": ["span"], "superseded_by": "c9", "trial": "J1: 16K2 to 18K3"}
    report = made.report([made.member("J1")], [made.span_check("J1", 30, topic="span")], **limits)
    text = text_of(replace(report, shortfalls=["The team requires strength."]), name)
    for words in [
        "(span only; trial; superseded)",
        "Superseded by check c9",
        "J1: 16K2 to 18K3",
        "The team requires strength.",
    ]:
        assert words in text
    assert "incomplete" in text.lower()


def test_a_finding_on_a_drawn_mark_counts_its_pieces():
    members = [made.member(f"J5.{n}", drawn_mark="J5", quantity=2) for n in (1, 2)]
    findings = [made.span_check(m.mark, 30, topic="documents") for m in members]
    findings.append(made.span_check("J5", 40, topic="documents"))
    report = made.report([*members, made.member("J6")], findings)
    assert counts(report.topics["documents"]) == ("fail", 0, 4, 0, 0)
    assert "in 4 of 5 joists" in explain_verdict(report)
    assert [s.status for s in standings(report)] == ["fail", "fail", "unchecked"]


def test_a_waived_topic_is_not_told_as_passed_nor_by_the_figure_of_its_passes():
    waived = replace(made.mixed().findings[4], topic="span")
    findings = [waived, made.span_check("J1", 16, topic="span")]
    findings.append(made.span_check("J1", 40, topic="deck", rule="acme-1/deck"))
    report = made.report([made.member("J1"), made.member(waived.member)], findings)
    assert "Passed" not in explain_verdict(report)
    assert str(topic_lines(report)[0]) == "Span: waived (1 waived, 1 pass)"


def test_a_violation_that_a_narrower_check_left_out_is_not_fixed(tmp_path):
    def saved(span, topics=None):
        # 33 ft is more than 24 x 16 in, and 600 plf is more than any K joist carries.
        loads = "{dead: 300 plf, live: 300 plf}"
        path = tmp_path / "plan.yaml"
        path.write_text(f"members: [{{mark: J1, designation: 16K2, span: {span}, loads: {loads}}}]")
        return stored.read(render(joistcheck.check(path, topics=topics), "json"))

    diff = compare(saved("33 ft"), saved("30 ft", ["span"]))
    assert [change.old.clause for change in diff.fixed] == ["5.2"]
    assert "5.8" in {change.old.clause for change in diff.removed if change.old.outcome == "fail"}
    assert (diff.new_verdict, diff.new_limits) == ("pass", "(span only)")

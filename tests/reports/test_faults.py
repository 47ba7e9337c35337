"""One fault, one item; and the terminal report that shows them."""

from dataclasses import replace

import pytest

import joistcheck
from joistcheck.plan.reading import Question, Reading
from joistcheck.report.faults import faults
from joistcheck.report.finding import Finding, Suggestion
from joistcheck.report.formats import RenderOptions, render
from joistcheck.report.marks import Marks, fitted, in_runs
from joistcheck.report.wording import Citations
from tests.reports import made
from tests.support import shared

DEEPER = (Suggestion("A 20K3 would do.", {"designation": "20K3"}),)


def items(report):
    return faults(report.findings.violations, Marks(report.members))


def text(report, **options):
    return render(report, "text", RenderOptions(**options)).decode()


def too_long(mark, span=40, **more):
    return made.span_check(mark, span, **{"fault": "Span too long", "topic": "span"} | more)


def twin(mark, **more):
    return too_long(
        mark, rule="law/span", standard="law", clause="7", same_as="acme-1/span", **more
    )


def test_marks_with_one_swap_are_one_case_whatever_their_numbers():
    members = [made.member("A", quantity=10), made.member("B", quantity=12)]
    findings = [too_long("A", 36, suggestions=DEEPER), too_long("B", 40, suggestions=DEEPER)]
    shown = text(made.report(members, findings))
    assert shown.count("violation [Acme 1 5.2] Span too long") == 1
    assert "22 × 16K2, use 20K3: B, A" in shown
    assert "at worst, B: The span is 40 ft" in shown


def test_two_standards_that_say_the_same_are_cited_on_one_item():
    report = made.report(
        [made.member("A"), made.member("B")], [twin("A"), too_long("A"), too_long("B")]
    )
    (fault,) = items(report)
    assert fault.cited(Citations(report)) == "Acme 1 §5.2; law §7 for 1 mark"
    assert [len(case.findings) for case in fault.cases] == [2]
    assert "law/span" in text(report, passes=True)


def test_a_twin_that_fails_alone_or_at_another_end_is_not_lost():
    findings = [twin("A"), too_long("B", part="left end"), twin("B", part="right end")]
    (fault,) = items(made.report([], findings))
    led = {(f.member, f.part) for case in fault.cases for f in case.findings}
    assert led == {("A", None), ("B", "left end"), ("B", "right end")}


def test_strength_and_stability_come_first():
    topics = {"deck": 90, "span": 60, "bridging": 40, "strength": 33}
    findings = [too_long("A", span, rule=name, topic=name) for name, span in topics.items()]
    order = [fault.worst.topic for fault in items(made.report([], findings))]
    assert order == ["strength", "bridging", "span", "deck"]


def test_a_failure_with_no_named_fault_is_not_headed_by_the_passing_case():
    assert items(made.mixed())[0].heading == "Not met: Span suits the depth"


def test_the_pieces_of_a_drawn_mark_go_by_it_only_when_all_are_meant():
    marks = Marks([made.member(f"J5.{n}", drawn_mark="J5") for n in (1, 2)] + [made.member("J6")])
    assert marks.names(["J5.1", "J6", "J5.2"]) == ["J5", "J6"]
    assert marks.names(["J5.2"]) == ["J5.2"]
    assert marks.count == 2


@pytest.mark.parametrize(
    ("names", "runs"),
    [
        ("J3 J1 J2 J4 J6", ["J1 to J4", "J6"]),
        ("J1 J2 J3", ["J1", "J2", "J3"]),
        ("A B C D", ["A", "B", "C", "D"]),
        ("G1 G2 J3 J4", ["G1", "G2", "J3", "J4"]),
    ],
)
def test_a_run_holds_no_mark_that_is_not_meant(names, runs):
    assert in_runs(names.split()) == runs


def test_a_list_that_does_not_fit_says_how_many_are_left_out():
    assert fitted([f"J{2 * n}" for n in range(50)], 24) == "J0, J2, J4 and 47 more"


def test_the_sample_schedule_fits_a_screen():
    lines = text(joistcheck.check(shared("samples/schedule.csv"))).splitlines()
    assert len(lines) <= 45
    assert [line.split()[:2] for line in lines[1:3]] == [["Span", "failed"], ["Strength", "failed"]]
    assert lines[-1].startswith("FAIL: 3 violations; 18 of 30 joists fail")  # J2, J3, J4: 4 + 8 + 6


def test_only_assumptions_that_a_pass_may_rest_on_are_shown_unasked():
    assumptions = [
        "Length is taken as the span.",
        "There are no point loads unless they are stated.",
        "A member is not at a column unless that is stated.",
    ]
    findings = [made.span_check("J1", 30, topic="strength")]
    report = made.report([made.member("J1")], findings, assumptions=assumptions)
    shown = " ".join(text(report).split())
    assert "Length is taken as the span. Unless stated: no point loads. --all lists 1 more" in shown
    assert all(each in text(report, passes=True) for each in assumptions)


def test_a_question_is_asked_once_for_all_its_marks():
    marks, asked = ["J1", "J2"], "the remark `RTU` was not understood"
    question = Question("remark", "RTU", asked, "RTU", "", marks=marks, places=["a:2", "a:3"])
    held = Finding("joistcheck/readable", "joistcheck", "", "", "undetermined", asked)
    findings = [replace(held, member=mark) for mark in marks]
    report = made.report(
        list(map(made.member, marks)), findings, reading=Reading(questions=[question])
    )
    assert text(report).count("RTU") == 1
    assert f"J1, J2: {asked} (at a:2)" in text(report)


def test_equivalents_are_named():
    members = [made.member(mark, equivalent="30K11") for mark in ("J1", "J2")]
    assert "equivalents: 30K11 (J1, J2)" in text(made.report(members, []))


def test_reasons_for_the_same_marks_name_the_marks_and_each_cause_once():
    def unjudged(rule, why):
        return Finding(f"acme-1/{rule}", "acme-1", "5.8", "G1", "undetermined", why)

    findings = [unjudged("a", "a load was not read"), unjudged("b", "no kind; a load was not read")]
    shown = text(made.report([made.member("G1")], findings))
    assert (shown.count("G1:"), shown.count("a load was not read")) == (1, 1)
    assert "no kind (for 5.8)" in shown


def test_a_narrowed_check_does_not_call_another_topics_waiver_idle(tmp_path):
    path = tmp_path / "plan.yaml"
    path.write_text(
        "members: [{mark: J1, designation: 16K2, span: 30 ft}]\n"
        "waivers: [{rule: sji-100-2020/load-capacity, member: J2, by: E, reason: R,\n"
        "           date: 2026-03-31}]"
    )
    narrowed = joistcheck.check(path, topics=["span"])
    assert "waiver [" not in text(narrowed)
    assert "judged only span" in narrowed.waivers[0].note
    assert "waiver [unmatched]" in text(joistcheck.check(path))


def test_a_timber_size_is_not_multiplied_by_its_quantity():
    member = made.member("A", quantity=6, designation="47 × 122 SC3")
    assert "A: 6 of 47 × 122 SC3" in text(made.report([member], [too_long("A")]))


def test_the_terminal_says_what_came_from_outside_the_files():
    report = made.report([made.member("A")], [too_long("A", 30)])
    bare, given = (replace(report.plan, supplied=s) for s in ({}, {"ends.support": "steel"}))
    assert "1 value from outside the files: ends.support" in text(replace(report, plan=given))
    assert "supplied:" not in text(replace(report, plan=bare))

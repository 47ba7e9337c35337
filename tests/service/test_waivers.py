"""Waivers written in a plan."""

import json
import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import joistcheck
from joistcheck.report import formats
from joistcheck.report.waivers import fingerprint
from tests.service.forks import run
from tests.service.plans import SPAN_RULE, roof
from tests.support import plan_of

SIGNED = {"by": "Engineer of record", "reason": "Shored at midspan.", "date": "2026-03-31"}
LONG = {"designation": "16K2", "span": "33 ft"}  # 5.2 allows 24 × 16 in = 32 ft


def check(*members, waivers=()):
    return joistcheck.check(plan_of(*members, standards=["sji-100-2020"], waivers=waivers))


def waiver_of(finding):
    named = {"rule": finding.rule, "member": finding.member, "fingerprint": finding.fingerprint}
    return named | SIGNED


def span_finding(report):
    return next(finding for finding in report.findings if finding.rule == SPAN_RULE)


@pytest.fixture(scope="module")
def waiver():
    return waiver_of(span_finding(check(LONG)))


def test_a_waived_violation_stays_in_the_report_and_opens_the_gate(waiver):
    before, report = check(LONG), check(LONG, waivers=[waiver, waiver])
    assert (before.exit_code(True), report.exit_code(True)) == (1, 0)
    assert report.summary == before.summary | {"fail": 0, "waived": 1}
    finding = span_finding(report)
    assert (finding.outcome, finding.waiver.reason) == ("fail", SIGNED["reason"])
    assert report.exit_code() == 3  # what is undetermined stays so


def test_it_covers_no_other_member(waiver):
    report = check(LONG, LONG, waivers=[waiver, waiver | {"member": "J2"}])
    assert [(f.member, bool(f.waiver)) for f in report.findings.select("fail")] == [
        ("J1", True),
        ("J2", False),
    ]
    assert report.verdict == "fail"


@given(st.integers(32_001, 60_000).filter(lambda thousandths: thousandths != 33_000))
def test_it_lapses_at_any_other_span(waiver, thousandths):
    report = check(LONG | {"span": f"{thousandths / 1000} ft"}, waivers=[waiver])
    assert (report.verdict, report.waivers[0].state) == ("fail", "lapsed")


def test_it_lapses_for_another_joist(waiver):
    assert check(LONG | {"designation": "16K3"}, waivers=[waiver]).waivers[0].state == "lapsed"


def test_it_outlives_what_does_not_bear_on_the_finding(waiver):
    moved = [{"mark": "J0", **LONG, "span": "20 ft"}, LONG | {"mark": "J1", "span": "33'-0\""}]
    moved[1] |= {"quantity": 9, "level": "Roof"}
    assert check(*moved, waivers=[waiver]).waivers[0].state == "in_force"
    report = check(LONG)
    reworded = replace(span_finding(report), message="Too long.", title="Span", fix="Shorten it.")
    assert fingerprint(reworded, report.members[0]) == waiver["fingerprint"]


def test_it_covers_one_end_only():
    ends = [{"support": "steel", "bearing_length": length} for length in ("2 in", "1 in")]
    member = {"designation": "16K2", "span": "20 ft", "ends": ends}
    first, second = check(member).findings.select("fail")
    assert first.rule == second.rule
    report = check(member, waivers=[waiver_of(first)])
    assert [bool(finding.waiver) for finding in report.findings.select("fail")] == [True, False]
    assert report.waivers[0].part == first.part


def test_an_undetermined_finding_can_be_waived_until_the_member_changes():
    member = {"designation": "16K2", "span": "20 ft"}
    named = {"rule": next(check(member).findings.select("undetermined")).rule, "member": "J1"}
    note = check(member, waivers=[named | SIGNED]).waivers[0].note
    waiver = named | SIGNED | {"fingerprint": re.search("fingerprint: (\\w+)", note)[1]}
    assert check(member, waivers=[waiver]).summary["waived"] == 1
    assert "waived" not in check(member | {"span": "21 ft"}, waivers=[waiver]).summary


@pytest.mark.parametrize("name", [n for n in formats.names() if not formats.describe(n).binary])
def test_every_report_shows_the_waivers_that_hold_and_those_that_do_not(waiver, name):
    unbound = SIGNED | {"rule": SPAN_RULE, "member": "J2"}
    waivers = [waiver, unbound, waiver | {"member": "J3"}, waiver | {"member": "J9"}]
    report = check(LONG, LONG, LONG, waivers=waivers)
    assert [w.state for w in report.waivers] == ["in_force", "unbound", "lapsed", "unmatched"]
    text = " ".join(formats.render(report, name).decode().split())
    for words in ("Shored at midspan.", "does not hold until", "has lapsed", "matches no"):
        assert words in text


def test_an_engineer_can_write_one_from_the_terminal_report(tmp_path):
    path = tmp_path / "roof.json"
    path.write_text(json.dumps(roof()))
    shown = re.search(r"(\S+/\S+), fingerprint (\w+)", run("check", path, "--all").stdout)
    waiver = SIGNED | {"rule": shown[1], "member": "J1", "fingerprint": shown[2]}
    path.write_text(json.dumps(roof() | {"waivers": [waiver]}))
    assert run("check", path, "--allow-incomplete").returncode == 0


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"date": "31 March"}, "is not a date"),
        ({"date": "2026-02-30"}, "is not a date"),
        ({"fingerprint": "*"}, "is not a fingerprint"),
        ({"by": " "}, "empty"),
        ({"reason": None}, "reason"),
    ],
)
def test_a_waiver_needs_a_name_a_reason_and_a_date(waiver, changes, cause):
    with pytest.raises(joistcheck.InputError, match=cause):
        check(LONG, waivers=[waiver | changes])

"""A manufacturer's placement plan and an engineer's framing plan. Their README has the results."""

import csv
from collections import Counter

import pytest

import joistcheck
from tests.drawings.support import outcomes, pieces
from tests.support import shared

FT = 12
ROOF = {
    ("30K266/122", 55 * FT, 8 * FT): 144,
    ("32LH260/116", 60 * FT, 8 * FT): 42,
    ("32LH260/116", 53 * FT + 11, 8 * FT): 6,  # J501 and J502, as they are dimensioned
    ("60G7N14.5K3.4", 52 * FT, None): 15,
    ("48G7N15.1K6.8", 52 * FT, None): 6,
    ("32G5N14.5K6.0", 40 * FT, None): 5,
    ("32G5N15.1K6.8", 40 * FT, None): 2,
}


def sample(name):
    return shared(f"samples/placement-plan/{name}")


@pytest.fixture(scope="module", params=["roof.pdf", "roof.dxf", "roof.dwg"])
def roof(request):
    return joistcheck.read_plan(sample(request.param))


def test_every_piece_of_the_roof_has_its_designation_span_and_spacing(roof):
    assert pieces(roof) == ROOF


def test_the_roof_has_the_bills_marks_but_two_fewer_of_j514(roof):
    rows = csv.DictReader(sample("bill.csv").read_text().splitlines())
    billed = {row["Mark"]: int(row["Quantity"]) for row in rows}
    assert len(billed) == 47
    assert Counter(m.drawn_mark or m.mark for m in roof.members) == billed | {"J514": 26}


def test_the_only_fault_of_the_drafting_is_the_wrong_count_of_spaces(roof):
    found = {(each.rule, each.member) for each in roof.origin.reading.discrepancies}
    assert found == {("dimension-matches-length", "13 SPA @ 8'-0\" = 48'-0\"")}


def test_the_roofs_loads_are_read_or_asked_about(roof):
    points = {
        (member.drawn_mark or member.mark, float(point.load))
        for member in roof.members
        if member.loads
        for point in member.loads.point or ()
    }
    assert {("J511", 1300), ("J510", 16600), ("J540", 3200)} <= points
    unexplained = {"14.5K", "15.1K", "5"}  # the last is a key to a note that was cut
    assert {question.text for question in roof.origin.reading.questions} == unexplained
    joist = next(member for member in roof.members if member.drawn_mark == "J514")
    assert float(joist.loads.add_load) == 700
    assert (joist.deflection_limit.live, joist.deflection_limit.total) == (240, 180)
    assert joist.designed_deflection == joist.deflection_limit


def test_the_roofs_joists_pass_under_the_reduced_live_load():
    # 8 ft by 55 ft is 440 sq ft, so R1 = 1.2 - 0.44; (18 + 20 x 0.76) psf x 8 ft = 265.6 plf.
    report = joistcheck.check(sample("roof.pdf"), topics=["strength"])
    found = outcomes(report, "5.8")
    assert found["J514"] == found["J505"] == found["J523"] == {"pass"}


def test_the_roof_and_its_bill_differ_in_j514_alone():
    bill = joistcheck.File("bill.csv", sample("bill.csv").read_bytes())
    options = joistcheck.ReadOptions(settings=["units=us"], companions=[bill])
    plan = joistcheck.read_plan(sample("roof.pdf"), options)
    report = joistcheck.check(plan, topics=["documents"])
    assert [found.member for found in report.findings.select("fail")] == ["J514"]


@pytest.mark.parametrize("name", ["framing.pdf", "framing.dxf"])
def test_the_framing_plan(name):
    plan = joistcheck.read_plan(sample(name))
    spans = {"22K6": 30, "16K2": 34, "24K7": 36, "18K4": 28}
    assert pieces(plan) == {(size, span * FT, 5 * FT): 10 for size, span in spans.items()}
    assert not plan.origin.reading.discrepancies
    report = joistcheck.check(plan)
    assert [(f.member, f.clause) for f in report.findings.select("fail")] == [("16K2", "5.2")]
    for clause in ("5.8", "5.10"):
        found = outcomes(report, clause)
        assert found["22K6"] == found["J1"] == found["18K4"] == {"pass"}

"""SJI's worked examples of a drift and of point loads.

The first is in 5.5 of the 1994 Code of Standard Practice, and is also the second KCS example. The
text does not say which of its loads are dead, so they are taken to act together.
"""

import pytest

import joistcheck
from joistcheck.facts.member_forces import equivalent_loads
from joistcheck.facts.registry import Context
from tests.support import plan_of

each_edition = pytest.mark.parametrize("standard", ["sji-100-2020", "sji-k-1994"])


def special(designation, span, dead, snow, drift, length, points):
    loads = {"dead": dead, "snow": snow}
    loads["distributed"] = {"kind": "snow", "end": length, "load": drift, "end_load": "0 plf"}
    loads["point"] = [
        {"load": load, "at": at, "measured_from": "right", "kind": "dead"} for load, at in points
    ]
    return {"designation": designation, "span": span, "use": "roof", "loads": loads}


def in_us_units(designation):
    points = ("500 lb", "9 ft"), ("800 lb", "7 ft"), ("300 lb", "3 ft")
    return special(designation, "30 ft", "90 plf", "180 plf", "160 plf", "8 ft", points)


def judged(member, standard, **top):
    report = joistcheck.check(plan_of(member, **top), [standard])
    return report.members[0], {f.rule.partition("/")[2]: f for f in report.findings}


def equivalents(member, **top):
    """By the moment and by the reaction, in plf."""
    plan = plan_of(member, **top)
    return [12 * load for load in equivalent_loads(Context(plan), plan.members[0])]


@each_edition
def test_the_special_joist(standard):
    member, found = judged(in_us_units("18KSP"), standard)
    assert [end.value for end in member.reactions] == pytest.approx([5000, 5340], abs=0.5)
    assert equivalents(in_us_units("18KSP")) == pytest.approx([328, 356], abs=0.5)
    # At 30 ft an 18K7 carries 335 plf, and an 18K9 402.
    assert member.equivalent == "18K9"
    _, found = judged(in_us_units("18K9SP") | {"equivalent": "18K9"}, standard)
    assert [rule for rule, f in found.items() if f.outcome == "fail"] == []
    assert found["deflection"].outcome == "pass"


def test_the_special_joist_in_si():
    points = ("2.22 kN", "2.74 m"), ("3.56 kN", "2.13 m"), ("1.33 kN", "0.91 m")
    joist = special("18KSP", "9.14 m", "1.31 kN/m", "2.63 kN/m", "2.34 kN/m", "2.44 m", points)
    member, _ = judged(joist, "sji-k-1994")
    assert [end.value for end in member.reactions] == pytest.approx([22.24, 23.74], abs=0.015)
    assert [w * 0.0145939 for w in equivalents(joist)] == pytest.approx([4.79, 5.20], abs=0.01)
    assert member.equivalent == "18K9"


@each_edition
def test_the_same_loads_on_a_kcs_joist(standard):
    _, found = judged(in_us_units("22KCS2"), standard)
    rules = [found[f"kcs-{name}"] for name in ("moment", "shear", "uniform-load")]
    assert [f.outcome for f in rules] == ["pass"] * 3
    assert [f.actual.value for f in rules] == pytest.approx([443, 5340, 430], abs=0.5)
    assert [f.limit.value for f in rules] == [488, 5900, 550]


@pytest.mark.parametrize(
    ("method", "moment", "reaction", "expected"),
    [("ASD", 2910, 14000, [641, 509]), ("LRFD", 4365, 21000, [962, 764])],
)
def test_the_lh_joist_for_loads_past_any_kcs(method, moment, reaction, expected):
    # The third KCS example, and its LRFD form in SJI's later catalogues.
    loads = {"moment": f"{moment} in-kip", "reaction": f"{reaction} lb"}
    joist = {"designation": "32LHSP", "span": "55 ft", "loads": loads}
    assert equivalents(joist, method=method) == pytest.approx(expected, abs=0.5)
    assert judged(joist, "sji-100-2020", method=method)[0].equivalent == "32LH13"

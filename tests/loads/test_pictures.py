"""What a report keeps of a member's loads: its reactions, its diagram and its workings."""

import pytest

import joistcheck
from tests.support import plan_of

UNIFORM = {"dead": "80 plf", "snow": "120 plf"}
DRIFT = {"kind": "snow", "end": "12 ft", "load": "300 plf", "end_load": "0 plf"}
JOIST = {"designation": "22K6", "span": "30 ft", "use": "roof", "loads": UNIFORM}
BAY = (
    {"mark": "G1", "designation": "32G5N8K", "span": "30 ft", "loads": {"joist_sides": "both"}},
    JOIST | {"spacing": "6 ft", "ends": [{"bears_on": "G1"}, {}]},
)


def report_of(*members, standard="sji-100-2020"):
    return joistcheck.check(plan_of(*members), [standard])


def found(report, rule):
    return next(f for f in report.findings if f.rule.endswith(f"/{rule}"))


def heights(curve):
    return [height for _, height in curve]


def test_a_joist_under_a_drift():
    even, drifted = report_of(JOIST, JOIST | {"loads": UNIFORM | {"distributed": DRIFT}}).members
    assert ([end.value for end in even.reactions], even.diagram) == ([3000, 3000], None)
    # 1,800 lb, 4 ft from the left.
    assert [end.value for end in drifted.reactions] == pytest.approx([4560, 3240])
    shear = heights(drifted.diagram.shear)
    assert (max(shear), min(shear)) == pytest.approx((4560, -3240))
    # 371 plf on 30 ft.
    assert heights(drifted.diagram.shear_capacity) == pytest.approx([5565, 1391, 1391, 5565], 1e-3)
    assert max(heights(drifted.diagram.moment_capacity)) == pytest.approx(500.85)


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-jg-1994"])
def test_a_girder_is_drawn_against_its_rated_panel_loads(standard):
    report = report_of(*BAY, standard=standard)
    diagram = report.members[0].diagram
    # Four loads of 6 kip, where it is made for 8: 18 ft × P at midspan, and 2P at each end.
    assert max(heights(diagram.moment)) == pytest.approx(6 * 18 * 12)
    assert max(heights(diagram.moment_capacity)) == pytest.approx(8 * 18 * 12)
    assert heights(diagram.shear_capacity)[::2] == [16000, 8000, 4000, 8000, 16000]
    load = found(report, "girder-panel-load")
    assert load.message.endswith("under D + S")
    assert "3000 lb from each J2" in load.working


def test_a_girder_that_just_passes_is_not_drawn_over_its_capacity():
    # 50 plf adds 300 lb to each panel point. The 150 lb at each end is in no web.
    report = report_of(BAY[0] | {"designation": "32G5N6.3K", "self_weight": "50 plf"}, BAY[1])
    diagram = report.members[0].diagram
    assert found(report, "girder-panel-load").outcome == "pass"
    assert max(heights(diagram.shear)) == max(heights(diagram.shear_capacity)) == 12600
    assert max(heights(diagram.moment)) == max(heights(diagram.moment_capacity))


def test_an_extension_shows_its_own_loads():
    extension = {"kind": "top_chord", "length": "3 ft", "snow": "250 plf"}
    load = found(report_of(JOIST | {"extensions": [extension]}), "extension-load")
    assert load.message.endswith("under D + S")
    assert "(80 + 250) plf = 330 plf" in load.working

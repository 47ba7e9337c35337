"""Every shape of load, on every kind of member, in each edition that covers it."""

import pytest

import joistcheck
from tests.support import plan_of

SJI, K_1994, JG_1994 = "sji-100-2020", "sji-k-1994", "sji-jg-1994"
UNIFORM = {"dead": "100 plf", "snow": "100 plf"}


def judged(standard, rule, member):
    report = joistcheck.check(plan_of({"span": "40 ft", "use": "roof"} | member), [standard])
    (found,) = (f for f in report.findings if f.rule == f"{standard}/{rule}")
    return found


def snow(start, end, load, end_load):
    spread = {"start": f"{start} ft", "end": f"{end} ft", "load": f"{load} plf"}
    return {"distributed": spread | {"kind": "snow", "end_load": f"{end_load} plf"}}


# On 40 ft, beside 200 plf: the left reaction in lb; the uniform load that covers the special one,
# in plf; and what the special one puts on the first panel point of a girder with panels of 10 ft.
SHAPES = {
    # 1,000 lb at 5 ft. Its shear of 125 lb past 10 ft needs 25 plf; its reaction, 43.75 plf.
    "partial": ({"loads": snow(0, 10, 100, 100)}, 4875, 43.75, 500),
    # 1,500 lb at 10/3 ft.
    "drift": ({"loads": snow(0, 10, 300, 0)}, 5375, 68.75, 500),
    # 600 lb at 5 ft and 900 lb at 10/3 ft.
    "trapezoid": ({"loads": snow(0, 10, 240, 60)}, 5350, 67.5, 600),
    # A shear of 750 lb, 10 ft from midspan.
    "point": (
        {"loads": {"point": {"load": "1 kip", "at": "10 ft", "kind": "dead"}}},
        4750,
        75,
        1000,
    ),
    # At 15 ft it gives a shear of 625 lb, where 1 plf gives 5 lb.
    "add-load": ({"loads": {"add_load": "1 kip"}}, 5000, 125, 1000),
    # 200 plf on 8 ft has a moment of 6,400 ft-lb: 160 lb of shear, all along the span.
    "cantilever": (
        {"extensions": [{"kind": "full_depth", "length": "8 ft", "end": "left"}]},
        4160,
        32,
        0,
    ),
}
each_shape = pytest.mark.parametrize(
    ("more", "shear", "covering", "on_point"), SHAPES.values(), ids=SHAPES
)


def loaded(designation, more):
    return more | {"designation": designation, "loads": UNIFORM | more.get("loads", {})}


@each_shape
@pytest.mark.parametrize(
    ("standard", "designation"), [(SJI, "30K12"), (SJI, "32LH09"), (K_1994, "30K12")]
)
def test_on_a_tabulated_joist(standard, designation, more, shear, covering, on_point):
    found = judged(standard, "load-envelope", loaded(designation, more))
    assert (found.outcome, found.actual.base * 12) == ("pass", pytest.approx(200 + covering))
    assert found.message.endswith("under D + S")


@each_shape
@pytest.mark.parametrize("standard", [SJI, K_1994])
def test_on_a_kcs_joist(standard, more, shear, covering, on_point):
    found = judged(standard, "kcs-shear", loaded("30KCS5", more))
    assert (found.outcome, found.actual.base) == ("pass", pytest.approx(shear))


@each_shape
@pytest.mark.parametrize("standard", [SJI, JG_1994])
def test_on_a_girder(standard, more, shear, covering, on_point):
    found = judged(standard, "girder-panel-load", loaded("40G4N4K", more))
    assert (found.outcome, found.actual.base) == ("pass", pytest.approx(2000 + on_point))


@pytest.mark.parametrize(
    ("standard", "designation", "rule"),
    [
        (SJI, "30K12", "deflection-with-point-loads"),
        (SJI, "32LH09", "deflection-with-point-loads"),
        (K_1994, "30K12", "deflection-with-point-loads"),
        (SJI, "30KCS5", "kcs-deflection"),
        (K_1994, "30KCS5", "kcs-deflection"),
        (SJI, "40G4N4K", "girder-deflection"),
        (JG_1994, "40G4N4K", "girder-deflection"),
    ],
)
def test_deflection_is_from_the_real_shape(standard, designation, rule):
    # A triangle over the whole span deflects it by 0.00652 wL⁴/EI, and an even load by 5/384.
    triangle, even = (
        judged(standard, rule, loaded(designation, {"loads": snow(0, 40, 200, end)})).actual.base
        for end in (0, 200)
    )
    assert triangle / even == pytest.approx((100 + 200 * 0.00652 * 384 / 5) / 300, rel=1e-3)


def doubted_for_snow(standard, *members):
    findings = joistcheck.check(plan_of(*members), standard.split()).findings
    return {f.member for f in findings if f.rule == "joistcheck/balanced-snow"}


def drifted(peak, kind="live", **more):
    loads = {"dead": "75 plf", kind: "125 plf"} | snow(0, 12, peak, 0)
    return {"designation": "24K7", "span": "40 ft", "use": "roof", "loads": loads} | more


@pytest.mark.parametrize("standard", [SJI, K_1994])
@pytest.mark.parametrize(
    ("member", "doubted"),
    [
        # It is rated for 253 plf. On 200 plf, a drift of 250 adds 1,350 lb: 267.5 plf.
        (drifted(250), {"J1"}),
        (drifted(150), set()),  # 240.5 plf
        (drifted(250, "snow"), set()),  # fails outright
        (drifted(250, "roof_live"), set()),
    ],
)
def test_a_live_load_under_a_drift_may_be_the_snow(standard, member, doubted):
    assert doubted_for_snow(standard, member) == doubted


@pytest.mark.parametrize(("rating", "doubted"), [(4.8, {"G1"}), (4.81, set())])
def test_that_doubt_reaches_the_girder(rating, doubted):
    # 200 plf × 20 ft, and 810 lb of the drift.
    joist = drifted(150, ends=[{"bears_on": "G1", "at": "5 ft"}, {}])
    girder = {"mark": "G1", "designation": f"30G6N{rating}K", "span": "30 ft", "use": "roof"}
    assert doubted_for_snow(SJI, joist, girder) == doubted

"""Joists placed on girders and headers. Each carries 100 plf, so 40 ft puts down 2,000 lb."""

import random

import pytest

import joistcheck
from joistcheck.statics.path.arrangement import Arrangement, Row
from tests.loads.support import finding, findings_of
from tests.support import plan_of

LOADS = {"dead": "40 plf", "live": "60 plf"}
DRIFT = {"kind": "live", "end": "12 ft", "load": "300 plf", "end_load": "0 plf"}


def girder(rating=9, **more):
    return {"mark": "G1", "designation": f"36G6N{rating}K", "span": "36 ft", "use": "roof"} | more


def joist(span=40, at=None, side=None, on="G1", loads=None, **more):
    ends = [{"bears_on": on, "at": at and f"{at} ft", "side": side}, {"support": "steel"}]
    member = {"designation": "28K8", "span": f"{span} ft", "spacing": "6 ft", "ends": ends}
    return member | {"loads": LOADS | (loads or {})} | more


def panel_load(*members, **top):
    return finding(findings_of(*members, **top), "girder-panel-load", "G1")


@pytest.mark.parametrize(
    ("joists", "pounds"),
    [
        ([joist(40, 6, "near"), joist(30, 6, "far")], 3500),
        ([joist(40, 6, "near"), joist(30, 12, "far")], 2000),
        ([joist(40, 6, "near", quantity=5), joist(30, 24, "far")], 3500),
        ([joist(40, 6, "near", quantity=3), joist(30, 24, "far")], 2000),
        # Midway between two panel points, half goes to each.
        ([joist(40, 6, "near"), joist(40, 9, "near")], 3000),
        ([joist(40, side="near"), joist(30, side="near")], 2000),
        ([joist(40, side="near"), joist(30, side="far")], 3500),
        # A drift of 300 plf falling to nothing over 12 ft: 1,800 lb, 4 ft from the girder.
        ([joist(40, 6, loads={"distributed": DRIFT})], 3620),
        # An add-load is one load, so the two joists do not both have it.
        ([joist(40, 6, side, loads={"add_load": "700 lb"}) for side in ("near", "far")], 4700),
        # Snow on one side and roof live load on the other do not act together.
        ([joist(40, 6, "near", loads={"live": None, "snow": "60 plf"}),
          joist(40, 6, "far", loads={"live": None, "roof_live": "50 plf"})], 2800),
    ],
)  # fmt: skip
def test_each_reaction_acts_at_its_own_station(joists, pounds):
    found = panel_load(*joists, girder())
    assert (found.outcome, found.actual.base) == ("pass", pytest.approx(pounds))


BOTH = {"loads": {"joist_sides": "both"}, "quantity": 1}


@pytest.mark.parametrize(
    ("joists", "more", "lightest", "heaviest"),
    [
        # The two heavy ones may meet, or each may face a light one.
        ([joist(40, quantity=8), joist(60, quantity=2)], BOTH, 5, 6),
        # Nothing says that the two long marks face each other.
        ([joist(40, quantity=4), joist(40, quantity=1), joist(20, quantity=5)], BOTH, 3, 4),
        # Twenty seats on three girders: two bays, or joists at the columns too.
        ([joist(40, quantity=10, ends={"bears_on": "G1"})], {"quantity": 3}, 2, 4),
    ],
)
def test_without_stations_the_arrangements_bound_the_load(joists, more, lightest, heaviest):
    ratings = (lightest - 0.01, lightest, heaviest - 0.01, heaviest)
    outcomes = [panel_load(*joists, girder(rating, **more)).outcome for rating in ratings]
    assert outcomes == ["fail", "undetermined", "undetermined", "pass"]


ON_G1 = {"bears_on": "G1", "at": "6 ft"}


@pytest.mark.parametrize(
    ("count", "ends", "girders", "kips"),
    [
        (5, {"bears_on": "G1"}, 2, 2),
        (4, [ON_G1, ON_G1], 2, 2),
        (4, [ON_G1 | {"side": "near"}, ON_G1 | {"side": "far"}], 2, 2),
        (5, ON_G1 | {"side": "near"}, 1, 2),
        (10, {"bears_on": "G1"}, 1, 4),
    ],
)
def test_joists_with_both_ends_on_one_mark(count, ends, girders, kips):
    between = joist(40, quantity=count, ends=ends)
    found = (panel_load(between, girder(k, quantity=girders)) for k in (kips, kips - 0.01))
    assert [one.outcome for one in found] == ["pass", "fail"]


@pytest.mark.parametrize(("at", "expected"), [("6 ft", "pass"), ("3 ft", "fail")])
def test_a_first_station_is_judged_though_it_places_no_row(at, expected):
    between = joist(40, mark="J1", quantity=5, ends=ON_G1 | {"at": at})
    found = findings_of(between, girder(quantity=2))
    assert finding(found, "joists-at-panel-points", "J1").outcome == expected


@pytest.mark.parametrize(("side", "most"), [(None, 14), ("near", 7)])
def test_a_girder_with_more_joists_than_places_does_not_pass(side, most):
    # Each side has five panel points and two columns.
    full, over = (
        panel_load(joist(side=side, quantity=n), girder(quantity=1)) for n in (most, most + 1)
    )
    assert (full.outcome, over.outcome) == ("pass", "undetermined")
    assert "check the quantities" in over.message


@pytest.mark.parametrize(
    ("rating", "method", "pounds"),
    [("9K4", "ASD", 10000), ("9K4", "LRFD", 15000), ("9F6", "ASD", 10000), ("9F6", "LRFD", 15000)],
)  # fmt: skip
def test_a_designations_uplift_is_anchored_in_the_plans_method(rating, method, pounds):
    # Five panel points of 4 kip, or of 6 kip factored, and half of it to each end.
    for capacity, expected in ((pounds, "pass"), (pounds - 1, "fail")):
        held = girder(designation=f"36G6N{rating}", ends={"uplift_capacity": f"{capacity} lb"})
        found = finding(findings_of(held, method=method), "uplift-anchorage", "G1")
        assert found.outcome == expected


def test_every_real_arrangement_lies_within_the_bounds():
    pick = random.Random(13)
    for _ in range(500):
        points, pieces, sizes = pick.randint(1, 6), pick.randint(1, 3), pick.sample(range(1, 20), 3)
        sides = [pick.choice([("near",), ("far",), ("near", "far")]) for _ in range(pieces)]
        laid = [{s: pick.choice(sizes) for s in used} for used in sides for _ in range(points)]
        rows, loads = [], []
        for size in sizes:
            if at := [side for point in laid for side, load in point.items() if load == size]:
                told = at[0] if len(set(at)) == 1 and pick.random() < 0.5 else None
                rows.append(Row(len(at), told))
                loads.append((size, size))
        both = all(len(used) == 2 for used in sides) and pick.random() < 0.5
        found = Arrangement(tuple(rows), points, pieces, both).bounds(loads)
        totals = [sum(point.values()) for point in laid]
        assert found.least_peak <= max(totals) <= found.most
        assert found.least_everywhere <= min(totals)


def test_a_girders_own_loads_add_to_its_joists():
    # 2 × 2,000 lb, and (600 + 40) plf × 6 ft.
    own = {"self_weight": "40 plf", "loads": {"joist_sides": "both", "dead": "600 plf"}}
    assert panel_load(joist(), girder(**own)).actual.base == pytest.approx(7840)


@pytest.mark.parametrize("loads", [{"dead": "20 psf", "live": "30 psf"}, LOADS])
def test_the_joists_defaults_are_not_a_girders_load(loads):
    members = ({"designation": "28K8", "span": "40 ft"}, girder(span="30 ft"))
    found = panel_load(*members, defaults={"spacing": "6 ft", "loads": loads})
    assert found.outcome == "undetermined"


def drawn(mark, designation, x, y, x1, y1, z=0, **more):
    start, end = ([f"{value} ft" for value in xyz] for xyz in ((x, y, z), (x1, y1, z)))
    return {"mark": mark, "designation": designation, "start": start, "end": end} | more


def bay(stations=(6, 12, 18, 24, 30), short=0, z=0, loads=LOADS, south=20):
    """A girder along y = 0, with joists of 40 ft to the north and shorter ones to the south."""
    north = [drawn(f"N{x}", "28K8", x, short, x, 40, z, loads=loads) for x in stations]
    return north + [
        drawn(f"S{x}", "28K8", x, -south, x, -short, z, loads=loads) for x in stations if south
    ]


G1 = drawn("G1", "36G6N9K", 0, 0, 36, 0, use="roof")


@pytest.mark.parametrize(
    ("joists", "pounds"),
    [
        (bay(), 3000),
        (bay(short=2.5), 3000),
        (bay(z=0.625), 3000),
        (bay(south=0), 2000),
        (bay((0, 6, 12, 18, 24, 30, 36)), 3000),
        (bay((4, 12, 18, 24, 32)), 3000),
        (bay() + [m | {"mark": f"U{m['mark']}"} for m in bay(z=14)], 3000),
    ],
)
def test_coordinates_show_the_supports(joists, pounds):
    found = findings_of(G1, *joists)
    assert finding(found, "girder-panel-load", "G1").actual.base == pytest.approx(pounds)
    assert {f.outcome for f in found if f.rule.endswith("at-panel-points")} == {"pass"}


def test_a_joist_between_the_panel_points_is_a_violation():
    found = findings_of(G1, *bay(), *bay((9,), south=0))
    assert finding(found, "joists-at-panel-points", "N9").outcome == "fail"
    assert finding(found, "joists-at-panel-points", "N6").outcome == "pass"


def test_a_beam_that_frames_in_leaves_the_girder_undetermined():
    beam = {"name": "W12x26", "start": ["9 ft", "0 ft", "0 ft"], "end": ["9 ft", "40 ft", "0 ft"]}
    assert panel_load(G1, *bay(), beams=[beam]).outcome == "undetermined"


def test_a_member_that_was_not_read_may_rest_on_the_open_side():
    row = {"text": "28K?", "reason": "not a designation"}
    assert panel_load(G1, *bay(south=0), unreadable=[row]).outcome == "undetermined"
    assert panel_load(G1, *bay(), unreadable=[row]).outcome == "pass"


@pytest.mark.parametrize(
    ("south", "pounds"),
    [
        # 36 ft × 30 ft is past 600 ft², so 12 psf: (10 + 12) psf × 6 ft × 30 ft.
        (20, 3960),
        (0, 2640),
    ],
)
def test_roof_live_load_is_reduced_for_the_girders_own_area(south, pounds):
    loads = {"dead": "10 psf", "roof_live": "20 psf", "reducible": True}
    assert panel_load(G1, *bay(loads=loads, south=south)).actual.base == pytest.approx(pounds)


def test_a_small_girder_is_reduced_less():
    # 36 ft × 10 ft gives R1 = 0.84: (10 + 16.8) psf × 6 ft × 10 ft.
    loads = {"dead": "10 psf", "live": None, "roof_live": "20 psf", "reducible": True}
    found = panel_load(joist(20, 6, "near", quantity=5, loads=loads), girder())
    assert found.actual.base == pytest.approx(1608)


def test_deflection_is_from_the_joists_where_they_are():
    # 1.15 PL³/48EI, with P = 1,200 lb and I = 0.027 × 6 × 9 × 36 × 36 in⁴.
    found = finding(findings_of(joist(40, 18), girder()), "girder-deflection", "G1")
    assert found.actual.base == pytest.approx(1.15 * 1200 * 432**3 / (48 * 29e6 * 1889.568))


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-jg-1994"])
def test_lifted_joists_lift_their_girder(standard):
    lifted = joist(40, 6, quantity=2, loads={"net_uplift": "150 plf"})
    held = girder(bridging={"strutted": False, "uplift_rows": 0})
    held["ends"] = [{"uplift_capacity": "4499 lb"}, {"uplift_capacity": "1500 lb"}]
    report = joistcheck.check(plan_of(lifted, held), [standard])
    found = {(f.rule.split("/")[1], f.part): f for f in report.findings if f.member == "G1"}
    assert found["girder-uplift-bracing", None].outcome == "fail"
    # 3,000 lb at 6 ft and at 12 ft of 36.
    left, right = (found["uplift-anchorage", f"{side} end"] for side in ("left", "right"))
    assert (left.outcome, left.actual.base) == ("fail", pytest.approx(4500))
    assert (right.outcome, right.actual.base) == ("pass", pytest.approx(1500))


def test_a_load_load_joist_with_no_loads_only_bounds_its_girders():
    rated = joist(40, 6, designation="28K300/150") | {"loads": None}
    assert [panel_load(rated, girder(kips)).outcome for kips in (6, 5.9)] == [
        "pass",
        "undetermined",
    ]


def test_a_joists_special_load_is_no_violation_of_a_girder_with_a_load_diagram():
    heavy = joist(40, 6, loads={"point": {"load": "9 kip", "at": "2 ft", "kind": "dead"}})
    assert panel_load(heavy, girder()).outcome == "fail"
    assert panel_load(heavy, girder(loads={"load_diagram": True})).outcome == "undetermined"


def header(*joists, **loads):
    """A 22K6 carries 371 plf on 30 ft."""
    member = {"mark": "H1", "designation": "22K6", "span": "30 ft", "loads": LOADS | loads}
    return finding(findings_of(*joists, member), "load-envelope", "H1")


def test_a_header_carries_the_joists_on_it():
    # 2,000 lb at the quarter point adds 1,500 lb of shear, 7.5 ft from midspan: 200 plf.
    found = header(joist(40, 7.5, on="H1"))
    assert (found.outcome, found.actual.base * 12) == ("pass", pytest.approx(300))


@pytest.mark.parametrize(("count", "expected"), [(1, "undetermined"), (5, "fail")])
def test_joists_with_no_stations_bound_a_headers_load(count, expected):
    # Each is at least 2,000 lb / 30 ft, and at most 5/8 × 2,000 lb / 3.75 ft.
    assert header(joist(40, on="H1", quantity=count), point="50 lb").outcome == expected


def test_reactions_that_a_header_also_lists_are_not_failed_twice_over():
    listed = {"load": "2000 lb", "at": "7.5 ft", "kind": "dead"}
    assert header(joist(40, 7.5, on="H1"), point=listed).outcome == "undetermined"


def test_coordinates_show_a_header_and_its_reactions_reach_the_girder():
    members = (
        G1,
        drawn("T1", "28K8", 6, 0, 6, 40, loads=LOADS),
        drawn("H1", "12K1", 6, 10, 18, 10, loads=LOADS),
    )
    # 2,000 lb, and three quarters of the header's 600 lb.
    assert panel_load(*members).actual.base == pytest.approx(2450)


def test_members_that_rest_on_each_other_are_undetermined():
    first, second = joist(10, 5, on="B", mark="A"), joist(10, 5, on="A", mark="B")
    found = findings_of(first, second)
    assert {finding(found, "load-envelope", mark).outcome for mark in "AB"} == {"undetermined"}


@pytest.mark.parametrize("standards", [["sji-100-2020"], ["sji-k-1994", "sji-jg-1994"]])
def test_a_deflection_names_its_combination(standards):
    limit = {"deflection_limit": {"total": 180}, "use": "roof"}
    loads = {"live": None, "roof_live": "50 plf", "snow": "60 plf"}
    plan = plan_of(girder(**limit), joist(40, 6, "near", loads=loads, quantity=5, **limit))
    said = {f.rule.partition("/")[2]: f.message for f in joistcheck.check(plan, standards).findings}
    assert said["girder-deflection"].endswith("under S")
    assert said["girder-total-deflection"].endswith("under D + S")
    assert said["total-deflection"].endswith("under D + S")


def test_a_default_drift_and_add_load_reach_the_girder_once():
    defaults = {"loads": {"distributed": DRIFT, "add_load": "700 lb"}}
    row = joist(40, 6, "near", quantity=5)
    # 2,000 lb, 1,620 of drift and 700; a drift of its own adds 150 plf × 6 ft.
    assert panel_load(row, girder(), defaults=defaults).actual.base == pytest.approx(4320)
    own = girder(loads={"distributed": DRIFT})
    assert panel_load(row, own, defaults=defaults).actual.base == pytest.approx(5220)


@pytest.mark.parametrize(
    ("rating", "own", "default", "expected"),
    [
        # The joists put down 25 psf × 6 ft × 20 ft = 3,000 lb, and 40 psf would be 4,800 lb.
        (4.7, {"dead": "10 psf", "live": "30 psf"}, {}, "undetermined"),
        (4.8, {"dead": "10 psf", "live": "30 psf"}, {}, "pass"),
        (3, {"dead": "10 psf", "live": "15 psf"}, {}, "pass"),
        (3, {}, {"dead": "10 psf", "live": "30 psf"}, "pass"),
        (2.9, {"dead": "10 psf", "live": "30 psf"}, {}, "fail"),
    ],
)
def test_a_girders_heavier_load_by_area_is_not_dropped(rating, own, default, expected):
    row = joist(40, 6, "near", quantity=5, loads={"dead": "10 psf", "live": "15 psf"})
    found = panel_load(row, girder(rating, loads=own), defaults={"loads": default})
    assert found.outcome == expected


@pytest.mark.parametrize(
    ("kind", "pounds", "left"), [("dead", 800, 1360), ("live", 800, 1560), ("dead", 8000, 0)]
)
def test_only_dead_load_on_a_cantilever_relieves_the_reported_reaction(kind, pounds, left):
    # 1,600 lb from the span, less 40 plf × 8² ft² / 2 / 32 ft and a quarter of a dead tip load.
    tip = {"point": {"load": f"{pounds} lb", "at": "40 ft", "kind": kind}}
    overhang = [{"kind": "full_depth", "length": "8 ft", "end": "right"}]
    member = joist(32, on=None, loads=tip, extensions=overhang)
    (summary,) = joistcheck.check(plan_of(member)).members
    assert summary.reactions[0].base == pytest.approx(left)


@pytest.mark.parametrize("standards", [["sji-100-2020"], ["sji-k-1994", "sji-jg-1994"]])
@pytest.mark.parametrize(("dead", "kips"), [(40, 2), (40.01, 2.1), (55, 2.3)])
def test_the_panel_load_of_the_fix_is_rounded_up(standards, dead, kips):
    row = joist(40, 6, "near", quantity=5, loads={"dead": f"{dead} plf"})

    def judged(rating):
        findings = joistcheck.check(plan_of(row, girder(rating)), standards).findings
        return next(f for f in findings if f.rule.endswith("/girder-panel-load"))

    assert f"at least {kips} kip" in judged(1).fix
    assert judged(kips).outcome == "pass"


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-k-1994 sji-jg-1994"])
@pytest.mark.parametrize(
    ("load", "units"), [("2 kN/m", ("kN", "kN/m")), ("137 plf", ("lb", "plf"))]
)
def test_a_loads_effect_is_told_in_the_loads_units(standard, load, units):
    loads = {"loads": {"dead": load, "live": load}}
    kcs = {
        "designation": "24KCS3",
        "span": "30 ft",
        "extensions": [{"type": "R3", "length": "3 ft"}],
    }
    report = joistcheck.check(plan_of(kcs | loads, girder(**loads)), standard.split())
    found = {f.rule.split("/")[1]: f.actual for f in report.findings}
    assert (found["girder-panel-load"].unit, found["kcs-uniform-load"].unit) == units
    assert found["extension-load"].unit == units[1]


@pytest.mark.parametrize(
    ("rating", "tip", "more", "outcome"),
    [
        # 100 plf on 40 ft and 6 ft beyond: 100 × 46² / 80 = 2,645 lb, not half of 4,600.
        (2.6, -6, {}, "undetermined"),
        (2.65, -6, {}, "pass"),
        (2.6, -6, {"span": "40 ft"}, "undetermined"),
        (
            2.6,
            -6,
            {
                "span": "40 ft",
                "extensions": [{"length": "6 ft", "end": "left", "kind": "full_depth"}],
            },
            "fail",
        ),
        (2.05, -0.5, {}, "pass"),
    ],
)
def test_a_line_that_runs_past_its_girder_may_overhang(rating, tip, more, outcome):
    line = {"start": ["6 ft", f"{tip} ft", "0 ft"], "end": ["6 ft", "40 ft", "0 ft"]}
    drawn = {"designation": "28K8", "loads": LOADS} | line | more
    support = girder(rating, start=["0 ft"] * 3, end=["36 ft", "0 ft", "0 ft"])
    assert panel_load(drawn, support).outcome == outcome


@pytest.mark.parametrize(("point", "plf"), [(None, 137.5), ("0 ft", 212.5), ("10 ft", 212.5)])
def test_a_header_between_a_pair_of_joists_puts_one_end_on_each(point, plf):
    # Its ends put down 500 lb, and one 1,000 more. 3/4 of that is shear, 10 ft from midspan.
    loads = LOADS | ({"point": {"load": "1 kip", "at": point, "kind": "live"}} if point else {})
    header = {
        "designation": "16KCS4",
        "span": "10 ft",
        "quantity": 1,
        "loads": loads,
        "ends": {"bears_on": "T", "at": "10 ft"},
    }
    pair = {"mark": "T", "designation": "28K8", "span": "40 ft", "quantity": 2, "loads": LOADS}
    found = finding(findings_of(header, pair), "load-envelope", "T")
    assert (found.outcome, found.actual.base * 12) == ("pass", pytest.approx(plf))


def test_a_point_with_two_coordinates_is_refused_by_name():
    with pytest.raises(joistcheck.InputError, match="start takes three values: x, y and z"):
        plan_of({"designation": "28K8", "start": ["0 ft", "0 ft"], "end": ["9 ft"] * 3})

"""Plans that can be judged wrongly without it showing, each with its right value."""

import pytest

import joistcheck
from tests.loads.support import finding, findings_of
from tests.support import plan_of

ROOF = {"spacing": "5 ft", "use": "roof", "loads": {"dead": "20 psf", "live": "20 psf"}}


def joists(span=30, on="G1", **more):
    """Each carries 200 plf, so 30 ft puts down 3,000 lb."""
    ends = [{"bears_on": on}, {"support": "steel"}]
    return ROOF | {"designation": "22K6", "span": f"{span} ft", "ends": ends} | more


def girder(rating, **more):
    return {"mark": "G1", "designation": f"32G6N{rating}", "span": "30 ft"} | more


def panel_load(*members, **top):
    return finding(findings_of(*members, **top), "girder-panel-load", "G1")


def numbers(found):
    return found.outcome, pytest.approx(found.actual.base), pytest.approx(found.limit.base)


BOTH = {"joist_sides": "both"}


@pytest.mark.parametrize(
    ("rating", "expected"), [("2.9K", "fail"), ("5.9K", "undetermined"), ("6K", "pass")]
)
def test_two_bays_on_three_girders_may_load_one_from_both_sides(rating, expected):
    bays = joists(quantity=10, ends={"bears_on": "G1"})
    assert panel_load(bays, girder(rating, quantity=3)).outcome == expected


@pytest.mark.parametrize(
    ("rating", "expected"), [("6.9K", "fail"), ("7.9K", "undetermined"), ("8K", "pass")]
)
def test_two_heavy_joists_may_meet_at_one_panel_point(rating, expected):
    # Apart they make 3,000 + 4,000 lb, and facing each other 8,000 lb.
    members = joists(quantity=8), joists(40, quantity=2), girder(rating, quantity=1, loads=BOTH)
    assert panel_load(*members).outcome == expected


@pytest.mark.parametrize(("rating", "expected"), [("5K", "undetermined"), ("6K", "pass")])
def test_two_marks_are_not_taken_to_lie_on_one_side(rating, expected):
    # Side by side, the long joists each face a short one: 4,500 lb. Face to face, 6,000 lb.
    members = joists(quantity=4), joists(quantity=1), joists(15, quantity=5)
    assert panel_load(*members, girder(rating, quantity=1, loads=BOTH)).outcome == expected


def test_a_wall_on_a_girder_adds_to_its_joists():
    walled = girder("7K", self_weight="30 plf", loads=BOTH | {"dead": "400 plf"})
    assert numbers(panel_load(joists(), walled)) == ("fail", 6000 + 430 * 5, 7000)


def test_a_default_spacing_is_not_the_width_that_a_girder_carries():
    found = panel_load(girder("2K"), defaults=ROOF | {"spacing": "8 ft"})
    assert (found.outcome, list(found.missing)) == ("undetermined", ["spacing"])


def test_a_girder_under_lifted_joists_must_be_braced():
    lifted = joists(loads=ROOF["loads"] | {"net_uplift": "10 psf"})
    bare = girder("6K", loads=BOTH, bridging={"strutted": False, "uplift_rows": 0})
    assert finding(findings_of(lifted, bare), "girder-uplift-bracing", "G1").outcome == "fail"


@pytest.mark.parametrize(("rating", "expected"), [("6K", "fail"), ("6KSP", "pass")])
def test_a_special_girder_may_have_unequal_panels(rating, expected):
    found = findings_of(joists(), girder(rating, span="28 ft", loads=BOTH))
    assert finding(found, "joists-at-panel-points").outcome == expected


def test_a_small_point_load_does_not_stand_for_the_joists_on_a_header():
    header = joists(mark="H1", ends=None, loads=ROOF["loads"] | {"point": "40 lb"})
    found = finding(findings_of(joists(on="H1", quantity=2), header), "load-envelope", "H1")
    # Wherever they are, 6,040 lb on 30 ft gives one end the reaction of 201 plf.
    assert numbers(found) == ("fail", (200 + 6040 / 30) / 12, 371 / 12)


def test_no_k_joist_carries_over_550_plf_where_its_table_has_no_row():
    short = {"designation": "26K5", "span": "18 ft", "loads": {"dead": "51 plf", "live": "500 plf"}}
    assert numbers(finding(findings_of(short), "load-capacity")) == ("fail", 551 / 12, 550 / 12)


def test_a_cantilever_with_its_own_load_diagram_still_loads_the_span():
    overhang = {"kind": "full_depth", "length": "10 ft", "end": "right", "load_diagram": True}
    joist = {"designation": "22KCS2", "span": "20 ft", "extensions": [overhang]}
    found = findings_of(joist | {"loads": {"dead": "200 plf", "live": "300 plf"}})
    assert numbers(finding(found, "kcs-shear")) == ("fail", 500 * (10 + 10**2 / 40), 5900)


def test_an_sp_joist_is_not_failed_for_its_special_load():
    loads = ROOF["loads"] | {"point": {"load": "2 kip", "at": "15 ft", "kind": "dead"}}

    def failed(name):
        found = findings_of(joists(designation=name, ends=None, loads=loads))
        return [f.rule for f in found if f.outcome == "fail"]

    assert (failed("22K6SP"), failed("22K6")) == ([], ["sji-100-2020/load-envelope"])


def test_uplift_rows_alone_do_not_brace_the_bottom_chord():
    bridging = {"top_rows": 2, "bottom_rows": 0, "uplift_rows": 2}
    found = findings_of(joists(ends=None, bridging=bridging, loads={"net_uplift": "20 psf"}))
    assert finding(found, "bottom-chord-bracing").outcome == "undetermined"


def test_a_metric_load_load_designation_is_in_kilonewtons_a_metre():
    joist = {"designation": "550K5.2/3.1", "span": "8 m", "spacing": "2 m", "use": "roof"}
    found = findings_of(joist | {"loads": {"dead": "1 kN/m2", "live": "1.6 kN/m2"}})
    strength, stiffness = finding(found, "load-capacity"), finding(found, "deflection")
    assert (strength.outcome, strength.utilization) == ("pass", pytest.approx(1))
    assert (stiffness.outcome, stiffness.utilization) == ("fail", pytest.approx(3.2 / 3.1, 1e-3))


@pytest.mark.parametrize("name", ["32G6N7", "32BG6N7K", "32VG6N7K", "32G6N7K/4K", "32G6N7/4K2"])
def test_each_way_to_write_a_girder(name):
    found = panel_load(joists(), girder("", designation=name, loads=BOTH))
    assert numbers(found) == ("pass", 6000, 7000)


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-k-1994"])
def test_a_load_past_the_span_may_be_on_an_extension_of_unknown_length(standard):
    loads = ROOF["loads"] | {"point": {"load": "900 lb", "at": "33 ft"}}
    joist = joists(ends=None, loads=loads, extensions=[{"kind": "extended_end", "end": "right"}])
    report = joistcheck.check(plan_of(joist), [standard])
    (found,) = (f for f in report.findings if f.rule.endswith("/extension-load"))
    assert (found.outcome, list(found.missing)) == ("undetermined", ["extensions.length"])


def test_spare_rows_of_bridging_do_not_raise_what_the_span_needs():
    def rows(top, bottom):
        joist = joists(ends=None, bridging={"top_rows": top, "bottom_rows": bottom})
        return finding(findings_of(joist), "bridging-rows")

    # Table 5.5-1 gives a 22K6 two rows through 31 ft.
    assert numbers(rows(3, 3)) == ("pass", 3, 2)
    assert rows(3, 2).outcome == "fail"
    assert "the span needs 2 at each, and the bottom chord as many as the top" in rows(3, 2).message

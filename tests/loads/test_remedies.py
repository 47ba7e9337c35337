import json
import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from joistcheck.standards.load_tables import data_file
from joistcheck.units.parse import parse_quantity
from tests.loads.support import finding, findings_of

JOISTS = json.loads(data_file().read_text())["joist_database"]
FLOOR = {
    "designation": "20K7",
    "span": "30 ft",
    "spacing": "2 ft 6 in",
    "use": "floor",
    "loads": {"dead": "48 psf", "live": "100 psf"},
}


def changes(found):
    return {key: value for s in found.suggestions for key, value in s.changes.items()}


def carries(name, span, total, live):
    """Straight from the table's data, at a tabulated span."""
    joist = JOISTS[name]
    if span > joist["span_ft_list"][-1]:
        return False
    row = joist["span_ft_list"].index(max(span, joist["span_ft_list"][0]))
    loads = joist["total_load_ASD_plf_list"][row], joist["deflection_limit_load_plf_list"][row]
    return loads[0] >= total and loads[1] >= live


@given(st.integers(21, 90), st.integers(10, 400), st.integers(10, 400))
@example(30, 120, 250)
def test_no_adequate_joist_is_lighter(span, dead, live):
    loads = {"dead": f"{dead} plf", "live": f"{live} plf"}
    member = {"designation": "10K1", "span": f"{span} ft", "use": "floor", "loads": loads}
    offered = changes(finding(findings_of(member), "span-to-depth")).get("designation")
    adequate = [name for name in JOISTS if carries(name, span, dead + live, live)]
    assert (offered in adequate) if adequate else offered is None
    if adequate:
        assert JOISTS[offered]["approx_wt_plf"] == min(JOISTS[n]["approx_wt_plf"] for n in adequate)


point_loads = st.fixed_dictionaries(
    {"load": st.integers(100, 3000).map("{} lb".format), "kind": st.just("live")},
    optional={"at": st.integers(0, 12).map("{} ft".format)},
)
members = st.fixed_dictionaries(
    {
        "designation": st.sampled_from(["12K1", "16K2", "22K6", "18KCS2", "24LH04", "20K200/100"]),
        "span": st.integers(12 * 12, 50 * 12).map("{} in".format),
        "spacing": st.sampled_from(["4 ft", "6 ft 3 in", "1800 mm"]),
        "loads": st.fixed_dictionaries(
            {"live": st.integers(20, 120).map("{} psf".format)},
            optional={
                "dead": st.sampled_from(["20 psf", "60 psf", "90 plf"]),
                "point": st.lists(point_loads, max_size=2),
            },
        ),
    },
    optional={
        "use": st.sampled_from(["roof", "floor"]),
        "slope": st.just("3:12"),
        "bridging": st.just({"top_rows": 2, "bottom_rows": 2, "bolted_diagonal_rows": 0}),
        "ends": st.just({"support": "steel", "bearing_length": "2.5 in", "seat_depth": "2.5 in"}),
    },
)


@given(members, st.sampled_from(["ASD", "LRFD"]))
@example(FLOOR, "ASD")
def test_each_suggestion_removes_its_finding_and_owns_up_to_any_new_one(member, method):
    failed = [f for f in findings_of(member, method=method) if f.outcome == "fail"]
    for violation in failed:
        for suggestion in violation.suggestions:
            after = findings_of(member | suggestion.changes, method=method)
            assert {f.outcome for f in after if f.rule == violation.rule} <= {"pass"}
            new = {f.clause for f in after if f.outcome == "fail" and f.rule not in rules(failed)}
            warning = suggestion.text.partition("must change with it")[2]
            assert new == set(re.findall(r"” \(([^ ]+)\)[;.]", warning))


def rules(findings):
    return {f.rule for f in findings}


@pytest.mark.parametrize(
    ("spacing", "widest"),
    # 242 plf / 100 psf = 29.04 in, or 737.6 mm.
    [("2 ft 6 in", "29 in"), ("20 ft", "29 in"), ("762 mm", "730 mm")],
)
def test_the_widest_spacing(spacing, widest):
    found = finding(findings_of(FLOOR | {"spacing": spacing}), "deflection")
    assert parse_quantity(changes(found)["spacing"]) == pytest.approx(parse_quantity(widest))


@pytest.mark.parametrize("loads", [{"live": "250 plf"}, {"live": "250 psf"}])
def test_no_spacing_is_offered_for_a_load_by_length_or_under_a_foot(loads):
    assert "spacing" not in changes(finding(findings_of(FLOOR | {"loads": loads}), "deflection"))


def test_a_change_of_series_and_of_seat_is_said():
    heavy = FLOOR | {"spacing": "6 ft", "ends": {"support": "steel", "seat_depth": "2.5 in"}}
    fix = finding(findings_of(heavy), "load-capacity").fix
    assert "LH" in fix
    assert "must change with it" in fix
    assert "(5.4.3)" in fix


def test_a_fix_for_depth_alone_says_that_the_load_is_unchecked():
    found = finding(findings_of({"designation": "16K9", "span": "33 ft"}), "span-to-depth")
    assert changes(found) == {"designation": "18K3"}
    assert "not give enough to check its load" in found.fix


def test_a_kcs_joist_stays_one():
    # Of those that carry 700 in-kip, the 24KCS3, 26KCS3 and 28KCS3 weigh the least, 12.5 plf.
    loads = {"moment": "700 in-kip", "reaction": "5600 lb", "live_moment": "100 in-kip"}
    member = {"designation": "22KCS3", "span": "40 ft", "loads": loads}
    assert changes(finding(findings_of(member), "kcs-moment")) == {"designation": "24KCS3"}


def test_a_spacing_that_would_miss_the_girders_panel_points_is_said_to():
    girder = {"mark": "G1", "designation": "48G20N9K", "span": "50 ft"}
    member = FLOOR | {"spacing": "31 in", "ends": {"bears_on": "G1"}}
    member["loads"] = {"dead": "48 psf", "live": "110 psf"}
    assert "girder's panel length" in finding(findings_of(member, girder), "deflection").fix


def test_members_that_differ_get_their_own_fixes():
    found = findings_of(FLOOR, FLOOR, FLOOR | {"span": "36 ft"})
    first, second, third = (changes(finding(found, "deflection", f"J{n}")) for n in (1, 2, 3))
    assert first == second != third


@pytest.mark.parametrize(("live", "unit"), [("250 plf", "plf)"), ("3.65 kN/m", "kg/m)")])
def test_the_weight_is_in_the_units_of_the_loads(live, unit):
    member = FLOOR | {"span": "9144 mm", "loads": {"live": live}}
    assert unit in finding(findings_of(member), "deflection").fix


def test_a_limit_that_cannot_be_settled_does_not_hide_the_spacing_that_cures():
    # 300 plf / 55 psf is 5'-5". The designation shows 1/180 only to 180 × 240/180 = 240 plf: 4'-4".
    member = {"designation": "24K300/180", "span": "30 ft", "spacing": "6 ft", "use": "roof"}
    member |= {"loads": {"dead": "25 psf", "snow": "30 psf"}, "deflection_limit": {"total": 180}}
    fix = finding(findings_of(member), "load-capacity").fix
    assert "At a spacing of 4'-4\" or less" in fix
    assert "At up to 5'-5\" it would pass this check" in fix
    assert "for these loads. The plan does not give enough" in fix
    fix = finding(
        findings_of(member | {"designed_deflection": {"total": 180}}), "load-capacity"
    ).fix
    assert "At a spacing of 5'-5\" or less" in fix
    assert "At up to" not in fix
    assert "does not give enough" not in fix

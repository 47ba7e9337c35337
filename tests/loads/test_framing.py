"""Joists that bear on a girder of 8 panels, which has 7 panel points."""

import pytest

from tests.loads.support import finding, findings_of


def joist(span, quantity=None, **more):
    """100 plf, so that each reaction is 50 lb for each foot of span."""
    loads = {"dead": "40 plf", "live": "60 plf"} | more.pop("loads", {})
    ends = [{"bears_on": "G1"}, {"support": "masonry"}]
    member = {"designation": "24K6", "span": f"{span} ft", "quantity": quantity}
    return member | {"loads": loads, "ends": ends} | more


def judged(*joists, rule="girder-panel-load", rating=9, sides=None, **top):
    girder = {"mark": "G1", "designation": f"48G8N{rating}K", "span": "50 ft", "quantity": 1}
    girder |= {"use": "floor", "loads": {"joist_sides": sides}}
    return finding(findings_of(*joists, girder, **top), rule, "G1")


POINT = {"point": [{"load": "1000 lb", "at": "10 ft"}]}
FAR_END = [{"support": "masonry"}, {"bears_on": "G1"}]


@pytest.mark.parametrize(
    ("joists", "sides", "pounds"),
    [
        ([joist(40)], "one", 2000),
        ([joist(40)], "both", 4000),
        ([joist(40, 7)], None, 2000),
        ([joist(40, 14)], None, 4000),
        ([joist(40, 7, ends={"bears_on": "G1"})], None, 4000),
        ([joist(40), joist(30)], "one", 2000),
        ([joist(40, 7), joist(30, 7)], None, 3500),
        ([joist(40, 12), joist(30, 2)], None, 4000),
        ([joist(40, loads=POINT)], "one", 2750),
        ([joist(40, loads=POINT, ends=FAR_END)], "one", 2250),
        ([joist(40, loads={"reaction": "5000 lb"})], "one", 5000),
        ([joist(40, loads={"reaction": "1000 lb"})], "one", 2000),
        # 50 ft along the slope.
        ([joist(40, slope="3:4")], "one", 2500),
        # 400 lb, 2 ft beyond the seat: 400 × 42 / 40.
        ([joist(40, extensions=[{"length": "4 ft", "end": "left"}])], "one", 2420),
        ([joist(40, extensions=[{"length": "4 ft", "end": "right"}])], "one", 2000),
    ],
)
def test_the_load_on_a_panel_point(joists, sides, pounds):
    found = judged(*joists, sides=sides)
    assert (found.outcome, found.actual.base) == ("pass", pytest.approx(pounds))


def test_reactions_are_factored_in_lrfd():
    # (1.2 × 40 + 1.6 × 60) plf × 20 ft, against 1.5 × 9 kip.
    found = judged(joist(40), sides="one", method="LRFD")
    assert (found.actual.base, found.limit.base) == pytest.approx((2880, 13500))


@pytest.mark.parametrize(("rating", "expected"), [(1.9, "fail"), (3, "undetermined"), (4, "pass")])
def test_with_the_sides_unknown_the_answer_is_given_where_they_cannot_change_it(rating, expected):
    found = judged(joist(40), rating=rating)
    assert found.outcome == expected
    assert found.missing == (("loads.joist_sides",) if expected == "undetermined" else ())


def test_a_heavy_mark_of_unknown_quantity_may_lie_on_both_sides():
    found = judged(joist(40), joist(30), sides="both", rating=3.5)
    assert found.outcome == "undetermined"
    assert "give their ends.at and ends.side" in found.message


@pytest.mark.parametrize(
    ("loads", "lacking"),
    [
        ({"live": None}, "loads.live"),
        ({"moment": "9 in-kip"}, "loads.reaction"),
        ({"live_moment": "900 in-kip"}, "loads.reaction"),
        ({"peak_uniform": "500 plf"}, "loads.reaction"),
    ],
)
def test_what_a_joist_lacks_is_not_asked_of_the_girder(loads, lacking):
    found = judged(joist(40, loads=loads), sides="one")
    assert (found.outcome, found.missing) == ("undetermined", ())
    assert f"the joist J1 on it does not give {lacking}" in found.message


@pytest.mark.parametrize(("reaction", "expected"), [(9515, "pass"), (9516, "undetermined")])
def test_the_unlisted_part_of_a_reaction_may_be_live(reaction, expected):
    # I = 4,665.6 in⁴ allows 1,394.42 plf, or 8,715.1 lb a panel; the dead load gives 800 lb.
    heavy = joist(40, loads={"reaction": f"{reaction} lb"})
    assert judged(heavy, sides="one", rule="girder-deflection").outcome == expected


@pytest.mark.parametrize("more", [{}, POINT])
def test_a_girder_that_carries_joists_passes_an_unknown_reaction_on(more):
    upper = {"mark": "G2", "designation": "36G6N9K", "span": "30 ft", "ends": {"bears_on": "G1"}}
    upper["loads"] = {"dead": "1 plf", "live": "1 plf"} | more
    found = judged(joist(40, ends={"bears_on": "G2"}), upper, sides="one")
    assert found.outcome == "undetermined"


def test_a_mark_that_does_not_exist_is_named():
    found = finding(findings_of(joist(40)), "support-exists")
    assert (found.outcome, found.part) == ("fail", "left end")
    assert "G1" in found.message

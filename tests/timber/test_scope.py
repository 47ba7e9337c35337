"""The timber method knows only an even dead and imposed load, and must not pass over any other."""

import pytest

import joistcheck
from joistcheck.plan.loads import Loads
from tests.support import plan_of

FLOOR = {
    "timber": {"grade": "SC3", "breadth": "50 mm", "depth": "195 mm"},
    "clear_span": "3 m",
    "spacing": "400 mm",
    "quantity": 10,
    "use": "floor",
    "ends": {"bearing_length": "50 mm"},
}
BY_AREA = ("roof_live", "snow", "rain", "wind", "net_uplift", "gross_uplift")
OTHER_LOADS = {
    **dict.fromkeys(BY_AREA, "0.1 kN/m2"),
    **dict.fromkeys(("point", "add_load", "bend_check", "axial", "reaction"), "1 kN"),
    **dict.fromkeys(("moment", "live_moment", "end_moment"), "1 kN-m"),
    "peak_uniform": "5 kN/m",
    "distributed": {"load": "1 kN/m", "end": "1 m"},
}
NOT_LOADS = {"reducible", "load_diagram", "chord_panel", "joist_sides"}


def verdict(**loads):
    return joistcheck.check(plan_of(FLOOR | {"loads": {"dead": "0.25 kN/m2"} | loads})).verdict


def test_the_floor_passes_without_them_and_no_key_is_left_out():
    assert verdict() == "pass"
    assert set(Loads.model_fields) == {"dead", "live", *OTHER_LOADS, *NOT_LOADS}


@pytest.mark.parametrize("key", OTHER_LOADS)
def test_any_other_load_is_undetermined(key):
    assert verdict(**{key: OTHER_LOADS[key]}) == "incomplete"

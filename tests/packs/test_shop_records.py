"""Sections, unbraced lengths, welds and test results: each fault beside its lawful twin."""

import pytest

import joistcheck
from tests.packs.shop_sheets import JOIST, changed, faults
from tests.support import plan_of

EDITIONS = [("sji-100-2020", "22K6"), ("sji-k-1994", "22K6"), ("sji-jg-1994", "48G8N8.8K")]
each_edition = pytest.mark.parametrize(("standard", "designation"), EDITIONS)


def of_size(standard, designation, component, outcome=None):
    found = faults({"designation": designation, "components": [component]}, outcome, standard)
    return {rule for rule, _ in found if rule.endswith("-of-size")}


def section(shape, area, **inches):
    return {"shape": shape, "area": f"{area} in2"} | {k: f"{v} in" for k, v in inches.items()}


# Handbook figures, which count the rounded corners.
ROD = section("round", 0.442, diameter=0.75, r_x=0.19, r_y=0.19)
RODS = section("double_round", 0.393, diameter=0.5, r_x=0.125, r_y=0.76, r_z=0.125)
ANGLE = section("angle", 0.944, leg=2, thickness=0.25, r_x=0.605, r_y=0.605, r_z=0.387)
CRIMPED = section("crimped_angle", 0.359, leg=1.5, thickness=0.125, r_x=0.296, r_y=0.59)
PAIR = section("double_angle", 7.5, leg=4, thickness=0.5, r_x=1.21, r_y=2.07, r_z=0.776)
LONG_LEGS_UP = section("double_angle", 9.5, leg=4, thickness=0.5, r_x=1.91, r_y=1.88, r_z=0.864)
LONG_LEGS_OUT = section("double_angle", 9.5, leg=6, thickness=0.5, r_x=1.14, r_y=3.13, r_z=0.864)


@each_edition
def test_handbook_sections_agree_with_their_sizes(standard, designation):
    for component in (ROD, RODS, ANGLE, CRIMPED, PAIR, LONG_LEGS_UP, LONG_LEGS_OUT):
        assert of_size(standard, designation, component) == set()


@each_edition
@pytest.mark.parametrize(
    ("component", "rule"),
    [
        (ROD | {"area": "0.52 in2"}, "area"),
        (ROD | {"diameter": "1 in"}, "area"),
        (ROD | {"r_y": "0.25 in"}, "radii"),
        (section("round", 0.442, r_min=0.25), "radii"),
        (RODS | {"area": "0.614 in2"}, "area"),
        (RODS | {"r_x": "0.2 in"}, "radii"),
        (ANGLE | {"area": "1.16 in2"}, "area"),
        (ANGLE | {"r_z": "0.6 in"}, "radii"),
        (CRIMPED | {"area": "0.527 in2"}, "area"),
        (CRIMPED | {"thickness": "1/4 in"}, "area"),
        (CRIMPED | {"r_x": "0.465 in", "r_y": "0.465 in"}, "radii"),
        (PAIR | {"area": "9.22 in2"}, "area"),
        (PAIR | {"r_x": "1.5 in"}, "radii"),
        (LONG_LEGS_UP | {"other_leg": "5 in", "r_x": "1.57 in", "r_z": "0.8 in"}, "area"),
    ],
)
def test_a_section_that_is_not_of_its_size_fails(standard, designation, component, rule):
    assert f"{rule}-of-size" in of_size(standard, designation, component, "fail")


def test_an_angle_that_may_be_unequal_is_asked_about():
    angle = section("angle", 1.19, leg=2, thickness=0.25)
    assert of_size(*EDITIONS[0], angle, "undetermined") == {"area-of-size"}
    assert of_size(*EDITIONS[0], angle | {"other_leg": "3 in"}) == set()


def test_an_angle_thicker_than_its_leg_is_refused():
    with pytest.raises(joistcheck.InputError, match="less than each leg"):
        plan_of({"components": [{"leg": "1/8 in", "thickness": "1 1/2 in"}]})


def test_the_unbraced_length_follows_the_rows():
    short = changed("BC", lateral_length="5 ft")
    assert faults(short) == {("bottom-chord-unbraced-length", "BC")}
    assert faults(short | {"bridging": JOIST["bridging"] | {"bottom_rows": 5}}) == set()


@pytest.mark.parametrize("standard", ["sji-100-2020", "sji-jg-1994"])
@pytest.mark.parametrize(("length", "count"), [("8 ft", 0), ("7 ft 6 in", 1)])
def test_a_girders_top_chord_is_unbraced_over_its_longest_space(standard, length, count):
    girder = {
        "designation": "36G4N9K",
        "span": "30 ft",
        "panels": ["7 ft", "8 ft", "8 ft", "7 ft"],
        "components": [{"role": "top_chord_interior", "lateral_length": length}],
    }
    assert [rule for rule, _ in faults(girder, None, standard)].count(
        "girder-unbraced-length"
    ) == count


@pytest.mark.parametrize(
    ("key", "sound", "defect", "rule"),
    [("fused", True, False, "weld-fusion"), ("porosity", "1/16 in", "1/8 in", "weld-porosity")],
)
def test_a_recorded_weld_defect_fails_under_sji_100(key, sound, defect, rule):
    def inspected(value):
        inspection = JOIST["shop"]["weld_inspection"] | {key: value}
        return JOIST | {"shop": JOIST["shop"] | {"weld_inspection": inspection}}

    assert faults(inspected(sound)) == set()
    assert faults(inspected(defect)) == {(rule, None)}


@each_edition
@pytest.mark.parametrize(
    ("key", "passed", "failed", "rule"),
    [
        ("elongation", "23 %", "6 %", "elongation"),
        ("weldable", True, False, "steel-tests"),
        ("tensile_strength", "70 ksi", "45 ksi", "steel-tests"),
        ("retests_passed", 2, 1, "as-formed-retests"),
    ],
)
def test_a_listed_steel_that_fails_a_test_fails(standard, designation, key, passed, failed, rule):
    def found(value):
        member = changed("BC", tests={key: value}) | {"designation": designation}
        return faults(member, "fail" if value == failed else None, standard)

    assert (rule, "BC") in found(failed) - found(passed)


def fillet(size, length):
    weld = {"kind": "fillet", "size": size, "length": length, "lines": 2, "end_return": "1 in"}
    return {"weld": weld}


@pytest.mark.parametrize(
    ("standard", "rule"), [("sji-100-2020", "weld-strength"), ("sji-k-1994", "fillet-base-metal")]
)
@pytest.mark.parametrize("size", [{}, {"leg": None, "thickness": None}])
def test_a_fillet_is_no_stronger_than_the_web(standard, rule, size):
    # 5 kips needs 5 / (0.4 × 50 × 0.125) = 2 in of the angle, however large the fillet.
    assert (rule, "W3") not in faults(
        changed("W3", **size, **fillet("1/2 in", "2 in")), None, standard
    )
    assert (rule, "W3") in faults(
        changed("W3", **size, **fillet("1/2 in", "1.7 in")), "fail", standard
    )


def test_a_fillet_is_no_stronger_than_the_chord():
    # The chords are at most 0.17 in thick: 3.4 kips an inch, where the rod takes 10.4.
    assert faults(changed("W2", **fillet("1/2 in", "3.1 in"))) == set()
    assert ("weld-strength", "W2") in faults(changed("W2", **fillet("1/2 in", "2 in")), "fail")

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
    # The chords are 0.17 and 0.155 in thick: 3.4 and 3.1 kips an inch, where the rod takes 10.4.
    sized = changed("BC", thickness="0.155 in")
    assert faults(changed("W2", sized, **fillet("1/2 in", "3.4 in"))) == set()
    at_one_only = changed("W2", sized, **fillet("1/2 in", "3.1 in"))
    assert ("weld-strength", "W2") in faults(at_one_only, "undetermined")
    assert ("weld-strength", "W2") in faults(changed("W2", **fillet("1/2 in", "2 in")), "fail")


@each_edition
@pytest.mark.parametrize(("thickness", "count"), [("1/4 in", 0), ("1/16 in", 1)])
def test_a_thin_chord_counts_when_the_other_is_not_listed(standard, designation, thickness, count):
    # 3 in of a 1/16 in chord carries 3.75 kips, and of a 1/4 in chord 15.
    web = {"name": "W", "role": "tension_web", "tension": "10 kip", **fillet("1/2 in", "3 in")}
    member = {
        "designation": designation,
        "shop": JOIST["shop"],
        "components": [web, {"role": "bottom_chord", "thickness": thickness}],
    }
    doubts = {rule for rule, _ in faults(member, "undetermined", standard)}
    assert len(doubts & {"weld-strength", "fillet-base-metal"}) == count


def test_a_groove_weld_is_no_stronger_than_the_web():
    def groove(length):
        weld = fillet("1/8 in", length)["weld"] | {"kind": "partial_penetration"}
        return changed("W3", weld=weld | {"throat": "1/2 in"})

    assert faults(groove("3 in")) == set()
    assert ("weld-strength", "W3") in faults(groove("3/4 in"), "fail")


@each_edition
@pytest.mark.parametrize(("cracks", "failed"), [(0, False), (3, True)])
def test_a_recorded_defect_is_judged_with_no_components(standard, designation, cracks, failed):
    member = {"designation": designation, "shop": {"weld_inspection": {"cracks": cracks}}}
    found = faults(member, None, standard)
    assert {rule for rule, _ in found if rule.startswith("weld-")} == (
        {"weld-cracks"} if failed else set()
    )


def test_a_joint_that_broke_early_in_a_test_fails_under_sji_100():
    def broke_at(force):
        return changed("W2", weld={"kind": "flare_bevel", "length": "3 in"} | force)

    assert faults(broke_at({"ultimate_strength": "21 kip"})) == set()
    assert faults(broke_at({"ultimate_strength": "12 kip"})) == {("joint-test", "W2")}


@each_edition
def test_a_pairs_r_y_follows_its_gap(standard, designation):
    def found(r_y, gap=None, role="bottom_chord", outcome=None):
        joint = {"joint": {"chord_gap": gap}} if gap else {}
        return of_size(standard, designation, PAIR | {"role": role, "r_y": r_y} | joint, outcome)

    # Two L4x4x1/2: √(1.22² + (1.18 + gap / 2)²) is 2.08 in for a gap of 1 in, and 2.94 for 3.
    assert found("2.08 in") == found("2.08 in", "1 in") == found("2.94 in", "3 in") == set()
    assert found("2.94 in", role="compression_web") == set()
    assert found("2.94 in", outcome="undetermined") == {"pair-radius-of-size"}
    assert found("2.4 in", "1 in", outcome="fail") == {"pair-radius-of-size"}


@each_edition
@pytest.mark.parametrize(
    ("component", "key", "handbook", "overstated"),
    [
        (PAIR, "section_modulus", 3.92, 4.8),
        (PAIR | {"section_modulus": "3.92 in3"}, "mid_section_modulus", 9.36, 12),
        (LONG_LEGS_UP, "section_modulus", 8.62, 11),
        (ROD, "section_modulus", 0.0414, 0.066),
        # About its strongest axis: 0.359 × 0.59² / 1.06.
        (CRIMPED, "section_modulus", 0.118, 0.16),
    ],
)
def test_a_section_modulus_is_of_its_size(
    standard, designation, component, key, handbook, overstated
):
    assert of_size(standard, designation, component | {key: f"{handbook} in3"}) == set()
    wrong = component | {key: f"{overstated} in3"}
    assert of_size(standard, designation, wrong, "fail") == {"moduli-of-size"}


@pytest.mark.parametrize(
    ("name", "keys"), [("W3", {"length": "12 in", "rise": "10 in"}), ("W2", {"rise": "40 in"})]
)
def test_a_web_that_does_not_fit_the_depth_fails(name, keys):
    assert faults(changed(name, **keys)) == {("web-rise", name)}


@each_edition
@pytest.mark.parametrize("component", [ROD, RODS, ANGLE, PAIR, LONG_LEGS_UP])
def test_a_size_counts_when_no_shape_is_stated(standard, designation, component):
    bare = {key: value for key, value in component.items() if key != "shape"}
    assert of_size(standard, designation, bare) == set()
    assert "area-of-size" in of_size(standard, designation, bare | {"area": "20 in2"}, "fail")


def test_a_leg_alone_bounds_the_least_radius():
    assert faults(changed("TC interior", leg="1 3/4 in")) == set()
    assert faults(changed("TC interior", leg="1 in")) == {("radii-of-size", "TC interior")}


@pytest.mark.parametrize(("clear", "failed"), [("21 1/2 in", False), ("12 in", True)])
def test_a_webs_clear_length_is_most_of_its_length(clear, failed):
    found = faults(changed("W3", clear_length=clear), None, "sji-k-1994")
    assert (("web-clear-length", "W3") in found) == failed

"""The shop's forces are held to statics: each fault beside its lawful twin."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import joistcheck
from tests.packs import trusses
from tests.packs.shop_sheets import CATALOGUE, JOIST, changed, faults
from tests.support import plan_of

AXIAL = ("stated-force", "stated-end-reaction", "stated-braced-force", "stated-interior-force")
JOIST_PACKS = ["sji-100-2020", "sji-k-1994"]
GIRDER_PACKS = ["sji-100-2020", "sji-jg-1994"]


def judged(standard, member, *others, rules=AXIAL, **top):
    """The outcomes of those rules, on the first member."""
    report = joistcheck.check(plan_of(member, *others, **top), [standard], rules=CATALOGUE)
    return [
        f.outcome for f in report.findings if f.rule.split("/")[1] in rules and f.member == "J1"
    ]


def assert_held(outcomes, outcome):
    """The reaction, three kinds of chord panel and two webs at each end have that outcome."""
    assert outcomes.count(outcome) >= 8
    assert outcome == "fail" or set(outcomes) == {"pass"}


@settings(max_examples=15, deadline=None, derandomize=True)
@given(
    depth=st.integers(12, 48),
    slenderness=st.floats(9, 24),
    panel=st.floats(1, 2.6),
    end_run=st.floats(1, 2),
    verticals=st.booleans(),
    pitch=st.sampled_from([0, 0, 1 / 96, 1 / 48]),
    points=st.lists(st.tuples(st.floats(0.03, 0.97), st.integers(100, 9000)), max_size=2),
    method=st.sampled_from(["ASD", "LRFD"]),
    stations=st.booleans(),
)
def test_a_solved_truss_raises_no_alarm(
    depth, slenderness, panel, end_run, verticals, pitch, points, method, stations
):
    span = round(depth * slenderness)
    length, factors = span - 4, (1, 1) if method == "ASD" else (1.2, 1.6)
    bays = max(2, round((length - 2 * end_run * depth) / (panel * depth)))
    bars, tops = trusses.warren(length, depth - 1, bays, end_run * depth, verticals, pitch)
    placed = [(round(share * span), size) for share, size in points]
    loads = trusses.at_joints(
        tops, 10 * factors[0] + 20 * factors[1], [(x - 2, p * factors[1]) for x, p in placed]
    )
    member = trusses.sheet(bars, loads, placed=stations) | {
        "designation": f"{depth}LHSP",
        "span": f"{span} in",
        "pitch": f"{pitch * 12} in/ft",
        "loads": {
            "dead": "120 plf",
            "live": "240 plf",
            "point": [{"load": f"{p} lb", "at": f"{x} in", "kind": "live"} for x, p in placed],
        },
    }
    member["shop"]["effective_depth"] = f"{depth - 1} in"
    outcomes = judged("sji-100-2020", member, method=method)
    assert len(outcomes) >= 8
    assert set(outcomes) == {"pass"}


@pytest.mark.parametrize("standard", JOIST_PACKS)
@pytest.mark.parametrize(("share", "outcome"), [(1, "pass"), (0.7, "fail")])
def test_a_joist_is_held_to_its_rated_load_when_the_plan_has_none(standard, share, outcome):
    bars, tops = trusses.warren(356, 21.1, 6, 34, verticals=True)
    loads = trusses.at_joints(tops, 371 / 12)  # the table's load for a 22K6 at 30 ft
    member = {"designation": "22K6", "span": "30 ft"} | trusses.sheet(bars, loads, share)
    assert_held(judged(standard, member, rules=AXIAL[:2]), outcome)


def girder(share, load=8800, **keys):
    """Eight spaces of 75 in, with a joist at each panel point."""
    bars, tops = trusses.warren(596, 46, 7, 35.5)
    loads = dict.fromkeys(tops, load) | {tops[0]: 0, tops[-1]: 0}
    member = {"designation": "48G8N8.8K", "span": "50 ft"}
    return member | trusses.sheet(bars, loads, share) | keys


@pytest.mark.parametrize("standard", GIRDER_PACKS)
@pytest.mark.parametrize(("share", "outcome"), [(1, "pass"), (0.65, "fail")])
def test_a_girder_is_held_to_its_designation(standard, share, outcome):
    assert_held(judged(standard, girder(share)), outcome)


@pytest.mark.parametrize("designation", ["48G8N8.8K", "48G8N13.2F"])
@pytest.mark.parametrize(("method", "outcome"), [("ASD", "pass"), ("LRFD", "fail")])
def test_a_girders_forces_are_in_the_plans_method(designation, method, outcome):
    member = girder(1, designation=designation)
    assert judged("sji-100-2020", member, rules=["stated-end-reaction"], method=method) == [outcome]


@pytest.mark.parametrize("standard", GIRDER_PACKS)
@pytest.mark.parametrize(("load", "outcome"), [(12500, "pass"), (8000, "fail")])
def test_a_special_girder_is_held_to_the_joists_on_it(standard, load, outcome):
    # From each side, 50 psf × 6.25 ft × 20 ft = 6,250 lb.
    joists = [
        {
            "designation": "24K9",
            "quantity": 7,
            "span": "40 ft",
            "spacing": "75 in",
            "loads": {"dead": "20 psf", "live": "30 psf"},
            "ends": [{"bears_on": "J1", "side": side}, {}],
        }
        for side in ("near", "far")
    ]
    assert_held(judged(standard, girder(1, load, designation="48G8NSP"), *joists), outcome)


def test_the_example_is_lawful():
    assert faults(JOIST) == set()


@pytest.mark.parametrize(
    ("name", "keys", "rule"),
    [
        ("BC", {"tension": "11.6 kip"}, "stated-force"),
        ("TC interior", {"compression": "20 kip"}, "stated-force"),
        ("TC end", {"compression": "6 kip"}, "stated-force"),
        ("W2", {"tension": "7 kip"}, "stated-force"),
        ("W3", {"compression": "3 kip"}, "stated-force"),
        ("TC interior", {"moment": "0.7 in-kip"}, "stated-chord-moments"),
        ("TC end", {"shear": "0.1 kip"}, "stated-chord-shear"),
        ("V1", {"supported_load": "0.1 kip"}, "stated-supported-load"),
        ("V1", {"joint": {"eccentricity": 0, "chord_force": "11 kip"}}, "stated-braced-force"),
    ],
)
def test_an_understated_figure_is_the_one_fault_of_a_sound_joist(name, keys, rule):
    assert faults(changed(name, **keys)) == {(rule, name)}


@pytest.mark.parametrize(
    ("name", "keys", "rule"),
    [
        # 300 plf alone gives 18.8 kips, which is 45 ksi.
        ("BC", {"tension": "11.6 kip", "area": "0.42 in2", "shear_area": None}, "tension-stress"),
        (
            "BC",
            {"tension": "11.6 kip", "splice": {"made_in": "field", "strength": "14 kip"}},
            "field-splice-strength",
        ),
        # 1.8 in at 4.2 kips an inch is 7.6 kips; the web takes over 8.
        (
            "W2",
            {"tension": "5 kip", "weld": {"kind": "flare_bevel", "length": "1.8 in"}},
            "weld-strength",
        ),
    ],
)
def test_an_understated_force_hides_no_overstress(name, keys, rule):
    assert (rule, name) in faults(changed(name, **keys))


def test_the_end_reaction_may_be_that_of_the_plans_lighter_loads():
    def stating(reaction, member=JOIST):
        return member | {"shop": JOIST["shop"] | {"end_reaction": reaction}}

    # 300 plf gives 4.45 kips, and the rated 371 plf 5.5.
    assert faults(stating("4.45 kip")) == set()
    assert faults(stating("4.2 kip")) == {("stated-end-reaction", None)}
    # This rod takes a shear of 30 × 0.079 × 21.1 / 40 = 1.25 kips: a quarter of 5.
    rod = {"diameter": None, "r_min": "0.079 in", "area": "0.079 in2", "end_web": False}
    assert ("minimum-web-shear", "W2") in faults(stating("4.45 kip", changed("W2", **rod)), "fail")


def test_an_end_web_that_is_not_marked_is_asked_for():
    assert faults(changed("W2", end_web=None)) == set()
    weak = changed("W2", end_web=None, tension="5 kip")
    assert faults(weak, "undetermined") == {("stated-force", "W2")}


def test_a_lighter_panel_may_stand_beside_the_governing_one():
    (chord,) = [c for c in JOIST["components"] if c["name"] == "BC"]
    end_panel = chord | {"name": "BC end", "tension": "11 kip", "lateral_length": "7 ft"}
    assert faults(JOIST | {"components": [end_panel, *JOIST["components"]]}) == set()


def part(like, name, **keys):
    (component,) = [c for c in JOIST["components"] if c["name"] == like]
    return {k: v for k, v in (component | {"name": name} | keys).items() if v is not None}


def with_parts(*parts):
    return JOIST | {"components": [*JOIST["components"], *parts]}


def understated(member, standard="sji-100-2020"):
    return {name for rule, name in faults(member, None, standard) if rule.startswith("stated-")}


def web(name, force, **keys):
    return part("W2", name, end_web=False, length="32 in", tension=force, **keys)


@pytest.mark.parametrize("standard", JOIST_PACKS)
@pytest.mark.parametrize(
    ("parts", "named"),
    [
        # A quarter of 4.45 kips is 1.69 kips along this web.
        ([web("W4", "1.7 kip")], set()),
        ([web("W4", "0.1 kip")], {"W4"}),
        # From 46 in to 94 in, 371 plf gives a mean shear of 3.34 kips: 5.1 along it.
        ([web("W4", "5.1 kip", at="60 in")], set()),
        ([web("W4", "4.5 kip", at="60 in")], {"W4"}),
        ([web("W4", "4.5 kip", at="300 in")], {"W4"}),
        ([web("W8", "0 kip", at="168 in")], set()),
        ([web("W4", "5.1 kip"), web("W8", "0 kip")], set()),
        ([web("W4", "2.3 kip"), web("W6", "2.2 kip")], {"W4"}),
        # The first bottom panel is under the apex 46 in from the reaction: 220 in-kips, 10.4 kips.
        ([part("BC", "B1", tension="10.4 kip")], set()),
        ([part("BC", "B1", tension="5 kip")], {"B1"}),
        # A panel from 106 in to 154 in takes 470 in-kips at its middle: 22.3 kips.
        ([part("BC", "B3", tension="22.3 kip", at="132 in")], set()),
        ([part("BC", "B3", tension="15 kip", at="132 in")], {"B3"}),
        # No top panel has less than the end panel's 8 kips.
        ([part("TC interior", "T2", compression="8.1 kip")], set()),
        ([part("TC interior", "T2", compression="4 kip")], {"T2"}),
        ([part("TC end", "T9", compression="4 kip")], {"T9"}),
    ],
)
def test_a_lesser_component_is_held_to_the_least_of_its_place(standard, parts, named):
    assert understated(with_parts(*parts), standard) == named


@pytest.mark.parametrize("role", ["bottom_chord", "top_chord_interior", "web"])
@pytest.mark.parametrize("standard", JOIST_PACKS)
def test_only_so_many_components_fit_where_the_force_is_small(standard, role):
    bars, tops = trusses.warren(356, 21.1, 6, 34, verticals=True)
    member = {"designation": "22K6", "span": "30 ft"}
    member |= trusses.sheet(bars, trusses.at_joints(tops, 371 / 12))
    assert set(judged(standard, member)) == {"pass"}
    lesser = [c for c in member["components"] if c["role"].endswith(role) and not c.get("end_web")]
    for component in sorted(lesser, key=lambda c: float(c[force_key(c)].split()[0]))[:-1]:
        key = force_key(component)
        component[key] = (
            f"{min(float(component[key].split()[0]), 12000 if 'chord' in role else 1800)} lb"
        )
    assert "fail" in judged(standard, member, rules=["stated-force"])


def force_key(component):
    return "tension" if "tension" in component else "compression"


def test_a_lesser_panels_understated_force_hides_no_overstress():
    # 10.4 kips on 0.25 in² is 42 ksi.
    thin = {"area": "0.25 in2", "shear_area": None, "splice": None}
    assert ("tension-stress", "B1") in faults(
        with_parts(part("BC", "B1", tension="5 kip", **thin)), "fail"
    )


@pytest.mark.parametrize(("modulus", "fails"), [("0.02 in3", False), ("0.007 in3", True)])
def test_an_eccentric_web_is_stressed_by_the_least_design_shear(modulus, fails):
    # A quarter of 5.5 kips is 2.09 along it: 8.3 ksi, and 0.209 in-kips of bending.
    angle = {
        "name": "W8",
        "role": "tension_web",
        "shape": "uncrimped_angle",
        "end_web": False,
        "at": "168 in",
        "length": "32 in",
        "rise": "21.1 in",
        "area": "0.25 in2",
        "section_modulus": modulus,
        "centroid": "0.3 in",
        "joint": {"chord_gap": "1 in"},
        "tension": "0.1 kip",
    }
    found = faults(with_parts(angle))
    assert (("uncrimped-angle-stress", "W8") in found) == fails


@pytest.mark.parametrize("standard", JOIST_PACKS)
def test_an_end_web_cannot_be_marked_away(standard):
    assert understated(changed("W2", end_web=False), standard) == set()
    assert understated(changed("W2", end_web=False, tension="5 kip"), standard) == {"W2"}
    # At the other end, beside one that is marked.
    far = part("W2", "W2R", end_web=False, at="341 in")
    assert understated(with_parts(far), standard) == set()
    assert understated(with_parts(far | {"tension": "7.5 kip"}), standard) == {"W2R"}
    # The first compression web, if crimped, is weaker than a later one.
    weld = {"kind": "fillet", "moment_resistant": False}
    assert understated(changed("W3", end_web=False, form_factor=1, weld=weld), standard) == {"W3"}
    later = part("W3", "W5", end_web=False, form_factor=1, weld=weld, compression="3.4 kip")
    assert understated(with_parts(later), standard) == set()


def chord_alone(loads, force, key="tension", **keys):
    chord = {"role": "bottom_chord", "length": "40 in", key: force}
    return {"designation": "20KSP", "span": "400 in", "loads": loads, "components": [chord]} | keys


@pytest.mark.parametrize("standard", JOIST_PACKS)
@pytest.mark.parametrize(
    ("loads", "honest", "low"),
    [
        # 20 lb/in gives 400 in-kips, and 4 kips at midspan 400 more. The chords are 19 in apart.
        ({"point": {"load": "4 kip", "at": "200 in", "kind": "dead"}}, "41 kip", "30 kip"),
        ({"add_load": "4 kip"}, "41 kip", "30 kip"),
        ({"distributed": {"load": "240 plf", "kind": "dead"}}, "41 kip", "30 kip"),
        ({"moment": "800 in-kip"}, "41 kip", "30 kip"),
    ],
)
def test_special_loads_count_though_the_manufacturer_designs_for_them(standard, loads, honest, low):
    loads = {"dead": "120 plf", "live": "120 plf"} | loads
    for force, outcome in ((honest, "pass"), (low, "fail")):
        assert judged(standard, chord_alone(loads, force), rules=["stated-force"]) == [outcome]


def test_a_load_beside_a_bearing_goes_straight_to_it():
    bars, tops = trusses.warren(196, 18, 3, 32)
    loads = trusses.at_joints(tops, 30, [(6, 10000)])
    point = {"load": "10 kip", "at": "8 in", "kind": "live"}
    member = trusses.sheet(bars, loads) | {
        "designation": "19LHSP",
        "span": "200 in",
        "loads": {"dead": "120 plf", "live": "240 plf", "point": point},
    }
    assert set(judged("sji-100-2020", member)) == {"pass"}


def test_a_cantilever_may_relieve_the_span():
    # 20 lb/in on 100 in at each end takes 100 in-kips off the 400: 300 / 19 = 15.8 kips.
    member = chord_alone({"dead": "240 plf", "live": "0 plf"}, "15.8 kip")
    overhangs = {"extensions": [{"kind": "full_depth", "length": "100 in", "end": "both"}]}
    assert judged("sji-100-2020", member, rules=["stated-force"]) == ["fail"]
    assert judged("sji-100-2020", member | overhangs, rules=["stated-force"]) == ["pass"]


@pytest.mark.parametrize("standard", JOIST_PACKS)
@pytest.mark.parametrize("uplift", [{"net_uplift": "240 plf"}, {"gross_uplift": "312 plf"}])
@pytest.mark.parametrize(
    ("force", "outcome"), [("21 kip", "pass"), ("15 kip", "fail"), (None, "undetermined")]
)
def test_uplift_compresses_the_bottom_chord(standard, uplift, force, outcome):
    # 312 − 0.6 × 120 = 240 plf, which gives 400 in-kips: 21 kips at 19 in.
    member = chord_alone({"dead": "120 plf", "live": "120 plf"} | uplift, force, "compression")
    assert judged(standard, member, rules=["stated-reversal"]) == [outcome]


def test_with_no_load_known_a_force_is_not_passed():
    assert judged("sji-100-2020", chord_alone({}, "99 kip"), rules=["stated-force"]) == [
        "undetermined"
    ]


@pytest.mark.parametrize(
    ("standard", "name", "light", "rule"),
    [
        # A 22KCS2 has 5,900 lb, which is 11.2 kips in W2 and 9.5 in the end panel.
        ("sji-k-1994", "W2", {"area": "0.307 in2", "diameter": None}, "kcs-web-shear"),
        ("sji-k-1994", "W2", {"end_web": False}, "kcs-web-reversal"),
        ("sji-k-1994", "TC end", {"area": "0.4 in2"}, "kcs-chord"),
        ("sji-100-2020", "TC end", {"area": "0.4 in2"}, "kcs-end-panel"),
    ],
)
def test_a_kcs_joist_is_held_to_its_flat_shear(standard, name, light, rule):
    sound = changed("W2", form_factor=1) | {"designation": "22KCS2"}
    assert (rule, name) not in faults(sound, None, standard)
    weak = changed(name, sound, shear_area=None, **light)
    assert (rule, name) in faults(weak, "fail", standard)

"""The shop's side of the steel packs, through the public interface."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import joistcheck
from joistcheck.facts.shop_materials import read_electrode, read_steel
from joistcheck.report.groups import by_cause
from joistcheck.units.parse import parse_quantity
from tests.packs.shop_sheets import CATALOGUE, EXAMPLE, JOIST
from tests.support import plan_of, shared

EDITIONS = [
    ("sji-100-2020", "22K6", "4.3"),
    ("sji-100-2020", "48G8N8.8K", "4.3"),
    ("sji-k-1994", "22K6", "4.3"),
    ("sji-jg-1994", "48G8N8.8K", "1003.3"),
]
LIMITS = {
    "top_chord_interior": 90,
    "top_chord_end": 120,
    "bottom_chord": 240,
    "compression_web": 200,
    "tension_web": 240,
}


def check(standard, member):
    return joistcheck.check(plan_of(member), [standard], rules=CATALOGUE)


def test_the_example_passes_every_fabrication_rule():
    report = joistcheck.check(EXAMPLE)
    found = [f for f in report.findings if f.clause.startswith(("3.", "4."))]
    assert {f.outcome for f in found} == {"pass"}
    assert {f.part for f in found} >= {component["name"] for component in JOIST["components"]}
    assert report.verdict == "pass"


@pytest.mark.parametrize(("standard", "designation", "clause"), EDITIONS)
def test_four_keys_settle_slenderness(standard, designation, clause):
    components = [
        {"name": f"{role} {outcome}", "role": role, "length": f"{length} in", "r_min": "0.25 in"}
        for role, limit in LIMITS.items()
        for outcome, length in (("pass", limit / 4), ("fail", limit / 4 + 0.01))
    ]
    report = check(standard, {"designation": designation, "components": components})
    found = [(f.part, f.outcome) for f in report.findings if f.clause.startswith(clause)]
    assert found == [(c["name"], c["name"].split()[1]) for c in components]
    assert {f.clause for f in report.findings if f.outcome == "fail"} == {clause}


@pytest.mark.parametrize(("standard", "designation", "_"), EDITIONS)
def test_fabrication_rules_need_components(standard, designation, _):
    member = {"designation": designation, "span": "30 ft", "shop": {"camber": "-1 in"}}
    assert "fabrication" not in check(standard, member).scopes


def test_a_bare_component_has_one_list_of_its_section_keys():
    components = [{"role": role, "length": "20 in", "r_min": "0.25 in"} for role in LIMITS]
    report = check("sji-100-2020", {"designation": "22K6", "components": components})
    gaps = by_cause(f for f in report.findings if f.outcome == "undetermined")
    (gap,) = [gap for gap in gaps if "components.area" in gap.missing]
    assert {"components.section_modulus", "components.rise"} <= set(gap.missing)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ASTM A36/A36M", ("A36", None)),
        ("astm a572 gr. 50", ("A572", "50")),
        ("ASTMA529-50", ("A529", "50")),
        ("A572M Grade 345", ("A572", "50")),
        ("A572/A572M-21 Grade 42", ("A572", "42")),
        ("A572-94", ("A572", None)),
        ("A606-75", ("A606", None)),
        ("A588-80", ("A588", None)),
        ("A607-75 Grade 50", ("A607", "50")),
        ("A1011 HSLAS-F 80", ("A1011", "80")),
        ("A1011 HSLAS Grade 50 Class 1", ("A1011", "50")),
        ("A1011 SS 33", ("A1011", "33")),
        ("A36/A572-50", ("A572", "50")),
        ("A500 Gr C", ("A500", "C")),
        ("S355J2", ("other", None)),
        ("CSA G40.21 350W", ("other", None)),
        ("mild steel", (None, None)),
    ],
)
def test_a_steel_is_read_as_shops_write_it(text, expected):
    assert read_steel(text) == expected


@pytest.mark.parametrize(
    ("family", "names"),
    [
        ("E70XX", ["E7018", "e70xx", "E70", "AWS A5.5 E7018-A1", "E7018 H4R"]),
        ("E60XX", ["E6013"]),
        ("E110XX", ["E11018M"]),
        ("ER70S-X", ["ER70S-6", "E70S-3", "AWS A5.18: ER70S-6"]),
        ("E70C-X", ["E70C-6M"]),
        ("E7XT-X", ["E71T-1C", "E70T-4", "E71T8-K6"]),
        ("F7XX-EXXX", ["F7A2-EM12K", "F7X-EXXX"]),
        ("F6XX-EXXX", ["F6A0-EL12"]),
        (None, ["stick", "E4918", "E308L-16"]),
    ],
)
def test_an_electrode_is_read_into_its_family(family, names):
    assert {read_electrode(name) for name in names} == {family}


@pytest.mark.parametrize(
    ("component", "cause"),
    [
        ({"form_factor": 1.2}, "at most 1"),
        ({"form_factor": 0}, "over 0"),
        ({"length": "20 in", "rise": "21 in"}, "cannot exceed length"),
        ({"length": "20 in", "clear_length": "21 in"}, "cannot exceed length"),
        ({"leg": "2 in", "fillet": "2 in"}, "less than leg"),
        ({"shape": "round", "fillers": {"spacing": "9 in"}}, "fillers join two shapes"),
        ({"role": "bottom_chord", "mid_moment": "1 in-kip"}, "only a top chord"),
        ({"compression": "-5 kip"}, "zero or more"),
        ({"area": "1 in2", "shear_area": "1.1 in2"}, "cannot exceed area"),
        ({"r_x": "0.3 in", "r_z": "0.5 in"}, "cannot exceed r_x"),
        ({"r_y": "0.3 in", "r_min": "0.5 in"}, "cannot exceed r_y"),
        # A handbook's radii for L1-1/2x1-1/2x1/8, whose x and y lie along its legs.
        (
            {"shape": "crimped_angle", "r_x": "0.465 in", "r_y": "0.465 in", "r_z": "0.296 in"},
            "r_x or r_y must equal r_z",
        ),
    ],
)
def test_an_impossible_component_is_refused(component, cause):
    with pytest.raises(joistcheck.InputError, match=cause):
        plan_of({"components": [component]})


def test_radii_may_be_rounded_apart():
    radii = {"r_x": "0.3 in", "r_y": "0.59 in", "r_z": "0.296 in", "r_min": "7.7 mm"}
    (member,) = plan_of({"components": [{"shape": "crimped_angle"} | radii]}).members
    assert member.components[0].r_z == parse_quantity("0.296 in")


def test_an_end_reaction_of_zero_is_refused():
    with pytest.raises(joistcheck.InputError, match="more than zero"):
        plan_of({"shop": {"end_reaction": "0 kip"}})


FORCES = ("tension", "compression", "moment", "mid_moment", "shear", "supported_load")


def _loaded(component, factor):
    return component | {
        key: f"{(value := parse_quantity(component[key])).to(value.unit.name) * factor} "
        + value.unit.name
        for key in FORCES
        if key in component
    }


def _judged(edition, component):
    report = check(edition[0], JOIST | {"designation": edition[1], "components": [component]})
    return {f.rule: f.outcome for f in report.findings}, set(report.assumptions)


each_case = st.tuples(st.sampled_from(EDITIONS), st.sampled_from(JOIST["components"]))


@settings(max_examples=20, deadline=None)
@given(each_case, st.floats(0.5, 8), st.floats(1, 8))
def test_more_force_cures_no_violation_but_an_understated_force(case, factor, more):
    edition, component = case
    before, _ = _judged(edition, _loaded(component, factor))
    after, _ = _judged(edition, _loaded(component, factor * more))
    failed = [rule for rule, outcome in before.items() if outcome == "fail"]
    assert {after[rule] for rule in failed if "/stated-" not in rule} <= {"fail"}


@settings(max_examples=40, deadline=None)
@given(each_case, st.floats(0.5, 8), st.data())
def test_leaving_a_key_out_never_cures_one_in_silence(case, factor, data):
    edition, component = case[0], _loaded(case[1], factor)
    key = data.draw(st.sampled_from(sorted(component)))
    before, assumed = _judged(edition, component)
    after, now_assumed = _judged(edition, {k: v for k, v in component.items() if k != key})
    cured = [r for r, was in before.items() if was != "pass" and after.get(r, "pass") == "pass"]
    assert not cured or now_assumed - assumed


def _clauses(lines):
    """Each numbered heading, and the first level of items under it."""
    clause, lettered = None, False
    for line in lines:
        if heading := re.match(r"[#* -]*([0-9]+(?:\.[0-9]+)+)\b", line):
            clause, lettered = heading[1], False
            yield clause
        elif item := re.match(r"[- ]*\(?([a-z]|[0-9](?=\.))[).] ", line):
            lettered |= item[1].isalpha()
            if item[1].isalpha() or not lettered:
                yield f"{clause}({item[1]})"


@pytest.mark.parametrize(
    ("standard", "text", "start", "end", "least"),
    [
        ("sji-100-2020", "sji-100-2020.txt", "3.1 STEEL", "SECTION 5.", 65),
        ("sji-k-1994", "sji-1994-k-series.txt", "3.1 STEEL", "SECTION 5.", 30),
        ("sji-jg-1994", "sji-1994-joist-girders.txt", "1002.1 STEEL", "SECTION 1004.", 35),
    ],
)
def test_the_ledger_has_every_clause_of_the_shop(standard, text, start, end, least):
    whole = shared(f"standards/{text}").read_text()
    part = whole[whole.index(start) :].partition(end)[0]
    # The scan's copies of Table 4.3-1 are long lines of cells, not clauses.
    lines = [line for line in part.splitlines() if "\t" not in line and "   " not in line]
    wanted = {c for c in _clauses(lines) if not c.startswith(("4.1.2", "4.4.4"))}
    listed = {entry.clause for entry in CATALOGUE.compiled(standard).pack.ledger}
    # The items of a welding clause are at a third level: 1003.5(a)(1)(e).
    listed |= {re.sub(r"\(a\)\(1\)(?=\()", "", clause) for clause in listed}
    assert len(wanted) >= least
    assert sorted(wanted - listed) == []

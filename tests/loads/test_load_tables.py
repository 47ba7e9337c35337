import json
from collections import Counter

import pytest

import joistcheck
from joistcheck.checking.evaluation import Evaluation
from joistcheck.facts import vocabularies
from joistcheck.language.compiled import compile_rules
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.load_tables import data_file
from tests.loads.support import SJI, by_rule, command, finding, findings_of, outcomes
from tests.packs.tables.kcs import printed_rows
from tests.support import plan_of, run, shared


def tabulated():
    joists = json.loads(data_file().read_text())["joist_database"]
    assert len(joists) == 228
    columns = ("span_ft_list", "total_load_ASD_plf_list", "deflection_limit_load_plf_list")
    for name, joist in joists.items():
        for span, total, live in zip(*(joist[column] for column in columns), strict=True):
            yield name, span, total, min(live, total)


@pytest.mark.parametrize(("extra", "expected"), [(0, "pass"), (1, "fail")])
def test_every_designation_at_every_span(extra, expected):
    members = [
        {
            "designation": name,
            "span": f"{span} ft",
            "use": "floor",
            "loads": {"dead": f"{total - live} plf", "live": f"{live + extra} plf"},
        }
        for name, span, total, live in tabulated()
    ]
    # Only these clauses, and their outcomes alone: wording and fixes are tested elsewhere.
    whole = Catalogue().compiled(SJI)
    rules = [rule for rule in whole.pack.rules if rule.clause in ("5.8", "5.10")]
    evaluation = Evaluation(
        plan_of(*members), [compile_rules(whole.pack, rules, vocabularies(), whole.tables)]
    )
    found = Counter(
        (rule.clause, outcome)
        for member in evaluation.context.plan.members
        for rule, outcome in evaluation.outcomes(member)
    )
    assert found == {("5.8", expected): len(members), ("5.10", expected): len(members)}


def load_finding(designation, span, load):
    member = {"designation": designation, "span": span, "loads": {"dead": load, "live": "0 plf"}}
    return finding(findings_of(member), "load-capacity")


@pytest.mark.parametrize(
    ("designation", "span", "load", "expected"),
    [
        # A 22K6 carries 371 plf at 30 ft and 347 plf at 31 ft.
        ("22K6", "30 ft 3 in", "365 plf", "pass"),
        ("22K6", "30 ft 3 in", "365.1 plf", "fail"),
        # Below the first row, its 550 plf is only a lower bound.
        ("22K6", "10 ft", "550 plf", "pass"),
        ("22K6", "10 ft", "551 plf", "fail"),
        ("22K6", "44 ft 1 in", "1 plf", "undetermined"),
    ],
)
def test_spans_between_and_beyond_the_rows(designation, span, load, expected):
    assert load_finding(designation, span, load).outcome == expected


def test_a_designation_in_no_table_is_named():
    found = load_finding("22K13", "30 ft", "1 plf")
    assert found.outcome == "undetermined"
    assert "no row for designation 22K13" in found.message


def test_the_scanned_kcs_table_agrees_with_its_si_twin():
    rows = printed_rows()
    assert len(rows) == 40
    for name, (us, si) in rows.items():
        # The SI cells are cut off, not rounded, at 0.1 kN-m, 0.1 kN and 10 cm⁴.
        assert float(us[1]) * 0.112985 == pytest.approx(float(si[1]), abs=0.11), name
        assert float(us[2]) * 0.00444822 == pytest.approx(float(si[2]), abs=0.11), name
        assert float(us[3]) * 1.48816 == pytest.approx(float(si[3]), abs=1), name
        assert float(us[4]) * 41.6231 == pytest.approx(float(si[5]), abs=11), name
        assert us[5] == si[6], name


def tally(findings, clause):
    return Counter(f["outcome"] for f in findings if f["clause"] == clause)


def test_snowdon_towers_with_nothing_else_stated():
    code, findings = command(shared("samples/snowdon-towers/plan.json"))
    assert code == 3
    assert tally(findings, "5.2") == {"pass": 482}
    assert tally(findings, "5.8") == tally(findings, "5.10") == {"undetermined": 482}


def test_snowdon_towers_with_loads():
    path = shared("samples/snowdon-towers/plan.json")
    settings = ("use=floor", "loads.dead=150 plf", "loads.live=300 plf")
    code, findings = command(path, *(word for s in settings for word in ("--set", s)))
    assert code == 1
    assert tally(findings, "5.8") == tally(findings, "5.10") == {"pass": 460, "fail": 22}
    names = {m.mark: m.designation.text for m in joistcheck.read_plan(path).members}
    assert {names[f["member"]] for f in findings if f["outcome"] == "fail"} == {"16K2"}


# The figures of these tables are made up.
SUPPLIED = {
    "tables.yaml": """
supplies:
  - {standard: sji-100-2020, table: load_table, file: loads.csv}
  - {standard: sji-100-2020, table: joist_table, file: joists.csv}
  - {standard: sji-100-2020, table: extension_table, file: extensions.csv}
""",
    "loads.csv": """designation,span (ft),total load (plf),live load (plf)
60DLH14,100,400,200
60DLH14,110,300,150
60DLH15,100,500,250
60DLH15,110,400,200
2.5K2,6,400,200
2.5K2,8,200,100
""",
    "joists.csv": """designation,weight (plf),erection bridging span (ft)
60DLH14,40,60
60DLH15,43,60
""",
    "extensions.csv": """type,length (ft),total load (plf),live load (plf),deflection limit
R1,2,500,400,240
R1,4,300,100,240
""",
}
PLAN = """
defaults: {use: floor, loads: {dead: 175 plf, live: 175 plf}}
members:
  - {mark: D1, designation: 60DLH14, span: 105 ft}
  - {mark: D2, designation: 60DLH14, span: 105 ft, loads: {live: 176 plf}}
  - {mark: S1, designation: 2.5K2, span: 6.5 ft}
  - {mark: S2, designation: 2.5K2, span: 6.5 ft, loads: {live: 176 plf}}
  - mark: E1
    designation: 22K6
    span: 30 ft
    extensions: [{type: R1, length: 3.5 ft, deflection_limit: 240}]
  - mark: E2
    designation: 22K6
    span: 30 ft
    extensions: [{type: R1, length: 3.5 ft, dead: 176 plf, deflection_limit: 241}]
"""


@pytest.fixture
def supplied(tmp_path):
    (tmp_path / "tables").mkdir()
    for name, text in SUPPLIED.items():
        (tmp_path / "tables" / name).write_text(text)
    (tmp_path / "plan.yaml").write_text(PLAN)
    return tmp_path / "plan.yaml", tmp_path / "tables"


def test_without_their_tables_these_are_undetermined(supplied):
    _, findings = command(supplied[0])
    for mark in ("D1", "D2", "S1", "S2", "E1", "E2"):
        assert "undetermined" in outcomes(findings, mark, "5.8")


def test_supplied_rows_are_interpolated_and_offered_as_fixes(supplied):
    """Each is at its limit, 350 plf in all and 175 plf live, or just past it."""
    _, findings = command(supplied[0], "--rules", supplied[1])
    for mark, expected in {"D1": "pass", "D2": "fail", "S1": "pass", "S2": "fail"}.items():
        assert by_rule(findings, mark, "load-capacity")["outcome"] == expected
        assert by_rule(findings, mark, "deflection")["outcome"] == expected
    for mark, expected in {"E1": "pass", "E2": "fail"}.items():
        assert by_rule(findings, mark, "extension-load")["outcome"] == expected
        assert by_rule(findings, mark, "extension-deflection")["outcome"] == expected
    assert "60DLH15 (43 plf) is the lightest" in by_rule(findings, "D2", "load-capacity")["fix"]


@pytest.mark.parametrize(
    ("file", "text", "complaint"),
    [
        ("loads.csv", SUPPLIED["loads.csv"] + "22K6,30,999,999\n", "already lists 22K6"),
        ("extensions.csv", SUPPLIED["extensions.csv"].replace("(plf)", "(lb)"), "a force"),
    ],
)
def test_a_faulty_supplied_table_is_refused(supplied, file, text, complaint):
    (supplied[1] / file).write_text(text)
    done = run("check", supplied[0], "--rules", supplied[1])
    assert done.returncode == 2
    assert complaint in done.stderr

import json
import re

import joistcheck
from joistcheck.standards.catalogue import Catalogue
from tests.support import ROOT, plan_of, run, shared

APPENDIX_A = {
    "timber": {"grade": "SC3", "breadth": "50 mm", "depth": "122 mm"},
    "quantity": 8,
    "clear_span": "2370 mm",
    "spacing": "600 mm",
    "loads": {"dead": "0.25 kN/m2"},
    "ends": {"bearing_length": "14 mm"},
}


def test_the_worked_example_passes_through_the_command(tmp_path):
    path = tmp_path / "floor.json"
    path.write_text(json.dumps({"members": [APPENDIX_A | {"mark": "F1"}]}))
    result = run("check", path, "--format", "json", "--all")
    assert result.returncode == 0
    report = json.loads(result.stdout)
    assert "Eurocode 5" in report["standards"][0]["notice"]
    by_rule = {finding["rule"].partition("/")[2]: finding for finding in report["findings"]}
    limits = [round(by_rule[name]["limit"]["value"], 3) for name in ("bending", "shear")]
    assert limits == [6.437, 0.737]
    assert round(by_rule["bearing"]["limit"]["value"]) == 14
    assert max(by_rule[name]["utilization"] for name in ("bending", "shear")) < 0.99
    assert by_rule["deflection"]["utilization"] > 0.999


def test_a_fix_gives_the_span_the_criterion_and_a_size():
    # In Table 1 at 600 mm, the least area to span 2800 mm is 38 × 170 (2873 mm).
    changes = {"clear_span": "2800 mm", "ends": {"bearing_length": "50 mm"}}
    failed = list(joistcheck.check(plan_of(APPENDIX_A | changes)).findings.select("fail"))
    assert [finding.clause for finding in failed] == ["5.2", "5.4"]
    for finding in failed:
        assert "2370 mm, governed by deflection" in finding.fix
        assert "38 × 170 mm" in finding.fix


def test_timber_given_in_inches_is_reported_in_si():
    inches = {"clear_span": "7 ft", "spacing": "16 in", "ends": {"bearing_length": "2 in"}}
    findings = joistcheck.check(plan_of(APPENDIX_A | inches)).findings
    assert {f.limit.unit for f in findings if f.limit} == {"", "mm", "N/mm2", "kN/m2"}


def test_steel_and_timber_are_each_judged_by_their_own_standards():
    report = joistcheck.check(plan_of(APPENDIX_A, {"designation": "22K6", "span": "30 ft"}))
    judges = {
        mark: {f.standard for f in report.findings if f.member == mark} for mark in ("J1", "J2")
    }
    assert judges == {"J1": {"bs-5268-7.1"}, "J2": {"sji-100-2020", "osha-1926-757"}}


def test_timber_under_a_steel_standard_is_undetermined():
    report = joistcheck.check(plan_of(APPENDIX_A), ["sji-100-2020"])
    assert [(f.rule, f.outcome) for f in report.findings] == [
        ("joistcheck/covered", "undetermined")
    ]


def test_the_example_floor():
    failed = joistcheck.check(ROOT / "examples/timber-floor.yaml").findings.select("fail")
    assert {finding.member for finding in failed} == {"Bathroom"}


def test_the_ledger_has_every_numbered_clause():
    text = shared("standards/bs-5268-7.1.txt").read_text()
    numbered = set(re.findall(r"^([1-7](?:\.\d)?)(?: [A-Z][a-z]+[ a-z]*)?$", text, re.MULTILINE))
    listed = {entry.clause for entry in Catalogue().compiled("bs-5268-7.1").pack.ledger}
    assert {"1", "2.9", "5.5", "7"} <= numbered
    assert numbered - listed == {"4", "5"}  # headings over their own subclauses

"""Waivers that release 0.1 granted hold for as long as the member is unchanged.

waivers.jsonl has, for each rule, a plan that broke it and the fingerprint that 483622e printed.
"""

import copy
import json
from pathlib import Path

import pytest

import joistcheck
from joistcheck.standards.catalogue import Catalogue

LINES = Path(__file__).with_name("waivers.jsonl").read_text(encoding="utf-8").splitlines()
GRANTED = {entry["rule"]: entry for entry in map(json.loads, LINES)}
CATALOGUE = Catalogue()


def state(entry):
    waiver = {key: entry[key] for key in ("rule", "member", "fingerprint")}
    waiver |= {"by": "The engineer", "reason": "Accepted", "date": "2026-01-05"}
    text = json.dumps(entry["plan"] | {"waivers": [waiver]})
    plan = joistcheck.load_plan(joistcheck.File("plan.json", text.encode()))
    report = joistcheck.check(plan, [entry["rule"].partition("/")[0]], rules=CATALOGUE)
    return report.waivers[0].state, report.summary.get("waived", 0)


@pytest.mark.parametrize("rule", GRANTED)
def test_a_released_waiver_holds(rule):
    assert state(GRANTED[rule]) == ("in_force", 1)


@pytest.mark.parametrize(
    "more",
    [
        {"dead": "900 plf"},
        {"snow": "200 plf"},
        {"distributed": [{"kind": "snow", "start": "0 ft", "end": "9 ft", "load": "200 plf"}]},
        {"add_load": "900 lb"},
        {"point": [{"load": "900 lb", "at": "9 ft", "kind": "snow"}]},
    ],
    ids=lambda more: next(iter(more)),
)
@pytest.mark.parametrize("rule", ["sji-100-2020/load-capacity", "sji-100-2020/girder-panel-load"])
def test_it_lapses_under_more_load(rule, more):
    entry = copy.deepcopy(GRANTED[rule])
    entry["plan"]["members"][0]["loads"] |= more
    assert state(entry)[1] == 0

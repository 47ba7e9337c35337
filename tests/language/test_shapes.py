"""Finding a shape, and counting before wording, are shortcuts that may change nothing."""

import random
from collections import Counter

import pytest

import joistcheck
from benchmarks.common import members, nested
from joistcheck.checking import evaluation
from joistcheck.report.tally import tallies_of
from tests.support import ROOT, plan_of

ODDITIES = [
    {"designation": "32LH09", "span": "62 ft"},
    {"designation": "24K300/175"},
    {"span": "9144 mm"},
    {"slope": "2 in/ft"},
    {"at_column": True},
    {"loads.point": ["900 lb"]},
    {"loads.net_uplift": "12 psf"},
    {"ends.bearing_length": "63 mm", "ends.support": "steel"},
    {"bridging.top_rows": 0},
    {"deck.attachment_spacing": "48 in"},
    {"deflection_limit.live": 2000},
]


def mixed_plan(seed):
    """Members that leave out the same keys, but for a few."""
    pick, rows = random.Random(seed), []
    keys = list(next(members(1)))
    kept = {"mark", "designation", *pick.sample(keys, pick.randrange(3, len(keys)))}
    for member in members(90, seed):
        row = {key: value for key, value in member.items() if key in kept}
        if pick.random() < 0.1:
            row |= pick.choice(ODDITIES)
        if pick.random() < 0.05:
            row.pop(pick.choice(keys[1:]), None)
        rows.append(nested(row))
    return plan_of(*rows)


def counts(tallies):
    found, worst = Counter(), {}
    for tally in tallies:
        kind = (tally.rule, tally.outcome, tally.missing)
        found.update((*kind, mark) for mark in tally.marks)
        required = tally.required()[0]
        found.update((*kind, mark, text) for text in required for mark in required[text])
        worst[kind] = max(worst.get(kind, -1), tally.utilization or -1)
    return found, {kind: round(ratio, 3) for kind, ratio in worst.items()}


@pytest.mark.parametrize("seed", range(12))
def test_a_shape_changes_no_finding_and_no_tally(seed, monkeypatch):
    plain = joistcheck.check(plan := mixed_plan(seed))
    monkeypatch.setattr(evaluation, "SHAPE_FROM", 2)
    monkeypatch.setattr(evaluation, "_SAMPLE", 3 if seed % 2 else 24)
    shaped = joistcheck.check(plan)
    assert list(shaped.findings) == list(plain.findings)
    assert shaped.assumptions == plain.assumptions
    assert counts(shaped.findings.tallies()) == counts(tallies_of(plain.findings))


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda p: p.stem)
def test_tallies_count_what_the_worded_findings_say(path):
    findings = joistcheck.check(path).findings
    assert counts(findings.tallies()) == counts(tallies_of(findings))

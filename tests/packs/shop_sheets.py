"""The example's shop sheet, and copies of it with one thing changed."""

import yaml

import joistcheck
from joistcheck.standards.catalogue import Catalogue
from tests.support import ROOT, plan_of

CATALOGUE = Catalogue()
EXAMPLE = ROOT / "examples/shop-drawing.yaml"
JOIST = yaml.safe_load(EXAMPLE.read_text())["members"][0]


def changed(name, member=JOIST, **keys):
    """With those keys on that component. None takes a key away."""
    components = [
        {k: v for k, v in (c | keys).items() if v is not None} if c["name"] == name else c
        for c in member["components"]
    ]
    return member | {"components": components}


def faults(member, outcome=None, standard="sji-100-2020"):
    """The rule and the part of each finding that has that outcome, or that is not a pass."""
    report = joistcheck.check(plan_of(member), [standard], rules=CATALOGUE)
    return {
        (f.rule.split("/")[1], f.part)
        for f in report.findings
        if f.outcome != "pass" and outcome in (None, f.outcome)
    }

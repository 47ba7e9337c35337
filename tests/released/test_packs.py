"""A firm's pack that was written for release 0.1 still borrows what it did then."""

import pytest
import yaml

import joistcheck
from joistcheck.standards.catalogue import Catalogue
from tests.support import ROOT, plan_of

FILES = sorted((ROOT / "engine/joistcheck/standards/first_release").glob("*.yaml"))


def write_pack(folder, uses, **parts):
    (pack := folder / "firm").mkdir()
    (pack / "pack.yaml").write_text(yaml.safe_dump({"uses": uses, "clause": "1", **parts}))
    return pack


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_former_definition_can_be_borrowed(path, tmp_path):
    heads = yaml.safe_load(path.read_text(encoding="utf-8")).get("define", ())
    names = {f"mine_{head}": head for head in heads if "(" not in head}
    pack = Catalogue([write_pack(tmp_path, path.stem, define=names)]).compiled("firm").pack
    assert set(names.values()) <= pack.definitions.keys()


@pytest.mark.parametrize(("live", "outcome"), [("199.5 plf", "pass"), ("200 plf", "fail")])
def test_a_borrowed_table_gives_what_it_did(live, outcome, tmp_path):
    # The table gives 266 plf, and 266 × 360 / 480 is 199.5.
    rule = {"id": "stiff", "title": "Stiff", "require": "live_load <= table_live_load * 360 / 480"}
    pack = write_pack(tmp_path, "sji-100-2020", rules=[rule])
    plan = plan_of({"mark": "J1", "designation": "22K6", "span": "30 ft", "loads": {"live": live}})
    findings = joistcheck.check(plan, rules=[pack]).findings
    assert [f.outcome for f in findings if f.rule == "firm/stiff"] == [outcome]

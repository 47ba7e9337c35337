import json
from collections import Counter

import pytest
import yaml
from hypothesis import given, reject
from hypothesis import strategies as st
from pydantic import BaseModel

import joistcheck
from joistcheck.plan.keys import dotted_keys
from joistcheck.plan.member import Member
from joistcheck.standards.catalogue import Catalogue
from joistcheck.writers.yaml_plan import lines_of
from tests.ifc.models import Model
from tests.support import ROOT, plan_of, run, shared

SAMPLES = ["schedule.csv", "schedule-as-saved.xlsx", "revit-schedule.txt", "roof-bay.ifc"]
SAMPLES += ["snowdon-towers/plan.json", "snowdon-towers/framing.csv"]
CATALOGUE = Catalogue(())


def read_back(plan):
    return joistcheck.load_plan(joistcheck.File("plan.yaml", "\n".join(lines_of(plan)).encode()))


def values(part):
    if isinstance(part, BaseModel):
        skipped = ("source", "assumptions", "unreadable")
        return {name: values(value) for name, value in part if name not in skipped}
    if isinstance(part, list | tuple):
        return list(map(values, part))
    return part


def assert_same(a, b):
    if isinstance(a, dict):
        assert a.keys() == b.keys()
        a, b = list(a.values()), list(b.values())
    if isinstance(a, list):
        for pair in zip(a, b, strict=True):
            assert_same(*pair)
    else:
        assert a == (pytest.approx(b, rel=1e-12, abs=1e-9) if isinstance(b, float) else b)
        assert getattr(a, "unit", None) == getattr(b, "unit", None)


def findings(plan):
    report = joistcheck.check(plan, rules=CATALOGUE)
    found = Counter((f.rule, f.member, f.part, f.outcome, f.missing) for f in report.findings)
    return found, report.verdict, set(report.assumptions)


def assert_nothing_lost(plan):
    again = read_back(plan)
    assert_same(values(plan), values(again))
    assert findings(again) == findings(plan)


@pytest.mark.parametrize("name", SAMPLES)
def test_samples(name):
    settings = ["use=floor", "loads.dead=50 psf", "loads.live=100 psf"]
    options = joistcheck.ReadOptions(settings=settings)
    assert_nothing_lost(joistcheck.read_plan(shared(f"samples/{name}"), options))


@pytest.mark.parametrize("path", sorted(ROOT.glob("examples/*.yaml")), ids=lambda path: path.name)
def test_examples(path):
    assert_nothing_lost(joistcheck.read_plan(path))


def value_for(key):
    if key.choices:
        return st.sampled_from(key.choices)
    if key.measured:
        number = st.integers(110, 999) | st.floats(110, 999) | st.just(110.5)
        return st.builds("{} {}".format, number, st.sampled_from(key.measured.units))
    kinds = {bool: st.booleans(), int: st.integers(1, 9), float: st.floats(0.1, 1)}
    return kinds.get(key.type, TEXT)


TRAPS = ["NO", "007", "1e3", "1:24", "~", "null", "a: b", "#1", "a #b", "- x", "[", "2020-01-01"]
TEXT = (st.sampled_from(TRAPS) | st.text(st.characters(codec="utf-8"), max_size=8)).filter(
    str.strip
)
KEYS = {
    name: key
    for name, key in dotted_keys(Member)
    if name not in ("mark", "designation", "equivalent") and not name.startswith("timber.")
}


@st.composite
def members(draw):
    member = {"mark": draw(TEXT), "designation": draw(st.sampled_from(["22K6", "24K300/175"]))}
    for name in draw(st.lists(st.sampled_from(list(KEYS)), max_size=8)):
        *path, last = name.split(".")
        node = member
        for step in path:
            node = node.setdefault(step, {})
        node[last] = draw(value_for(KEYS[name]))
    return member


@given(st.lists(members(), min_size=1, max_size=3, unique_by=lambda m: m["mark"].strip()), TEXT)
def test_any_plan_reads_back(members, project):
    try:
        plan = plan_of(*members, project=project)
    except joistcheck.InputError:
        reject()  # values that contradict each other
    assert_nothing_lost(plan)
    # Any other YAML reader keeps the text as text, too.
    assert yaml.safe_load("\n".join(lines_of(plan)))["project"] == plan.project


def test_lists_two_ends_and_empty_parts_read_back():
    first = {
        "designation": "22K6",
        "ends": [{"support": "steel"}, {"support": "masonry"}],
        "loads": {"point": [{"load": "1 kip", "at": "10 ft"}]},
        "bridging": {},
        "start": ["1e-14 ft", "-3 ft", "0 ft"],
        "end": ["30 ft", "-3 ft", "1 ft"],
    }
    second = {"timber": {"grade": "SC3", "depth": "195 mm"}, "components": []}
    landings = [{"id": "L1", "weight": "3800 lb", "members": ["J1"]}]
    assert_nothing_lost(plan_of(first, second, landings=landings, method="LRFD", units="us"))


def test_what_could_not_be_read_stays_undetermined(tmp_path):
    model = Model()
    model.joist("22K6")
    model.joist("Bar joist\nmembers: []")
    model.joist("W18X35\nmembers: []")
    (tmp_path / "model.ifc").write_text(model.text())
    result = run("convert", "model.ifc", "-o", "plan.yaml", cwd=tmp_path)
    assert (result.returncode, "could not be read" in result.stderr) == (0, True)
    report = json.loads(run("check", "plan.yaml", "--format", "json", cwd=tmp_path).stdout)
    assert len(report["members"]) == 1
    [finding] = [f for f in report["findings"] if f["member"].startswith("Bar joist")]
    assert finding["outcome"] == "undetermined"


def test_an_edited_plan_is_not_overwritten(tmp_path):
    (tmp_path / "a.csv").write_text("Mark,Type,Span\nJ1,22K6,30 ft\n")
    (tmp_path / "a.yaml").write_text("mine")
    result = run("convert", "a.csv", "-o", "a.yaml", cwd=tmp_path)
    assert (result.returncode, (tmp_path / "a.yaml").read_text()) == (2, "mine")
    run("convert", "a.csv", "-o", "a.yaml", "--force", "--set", "use=roof", cwd=tmp_path)
    assert joistcheck.read_plan(tmp_path / "a.yaml").members[0].use == "roof"
    assert run("convert", "a.csv", "-o", "a.xlsx", cwd=tmp_path).returncode == 2

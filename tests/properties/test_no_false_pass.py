"""Properties that hold over all packs, tried on every example and on seeded blends of them."""

import json
import random

import pytest

from joistcheck import InputError
from joistcheck.checking.evaluation import Evaluation
from joistcheck.units import UNITS
from joistcheck.units.parse import QuantityError, parse_quantity
from tests.properties.plans import CATALOGUE, blended, changed, example_trees, paths, read

each_pack = pytest.mark.parametrize("pack_id", CATALOGUE.ids)
PASS, FAIL, UNDETERMINED = range(3)
TIMBER_SCOPE = {"use", "loads", "ends", "slope", "pitch", "deflection_limit"}
BLENDS = 150
SAMPLE = 400


def plans(pack_id):
    pick = random.Random(pack_id)
    examples = [tree for _, tree in example_trees(pack_id)]
    blends = [blended(pick.choice(examples), pick.choice(examples)) for _ in range(BLENDS)]
    for tree in pick.sample(examples, min(SAMPLE, len(examples))) + blends:
        if judged(pack_id, tree):
            yield tree


def judged(pack_id, tree):
    """The worst outcome of each rule on each member, and the assumptions used."""
    try:
        if (plan := read(tree)) is None:
            return None
        evaluation = Evaluation(plan, [CATALOGUE.compiled(pack_id)])
    except InputError:
        return None
    outcomes = {}
    for job, member, part, codes in evaluation.results:
        for code in codes:
            key = job.program.rules[code.index].rule.id, job.subject.locate(member, part).member
            both = (outcomes.get(key, PASS), code.outcome)
            outcomes[key] = max(both, key=[PASS, UNDETERMINED, FAIL].index)
    return outcomes, evaluation.context.assumptions


def listed(faults):
    return "".join(f"\n{rule} {path}: {json.dumps(tree)}" for (rule, path), tree in faults.items())


def quantity(value):
    try:
        return parse_quantity(value) if isinstance(value, str) else None
    except QuantityError:
        return None


def is_off_the_span(tree, path, value):
    """Such a place is a mistake. Without it, the load is judged at the worst place on the span."""
    if path[0] != "members" or path[-1] != "at":
        return False
    span = quantity(tree["members"][path[1]].get("span"))
    return span is not None and (quantity(value) or 0) > span


def is_assumed_already(tree, path):
    """The report has the assumption either way: of another timber joist, of the chord that a web
    is welded to, or of the snow that an extension's member has none of."""
    if path[2:3] == ("extensions",) and path[-1] == "snow":
        return "snow" not in tree["members"][path[1]].get("loads", {})
    if path[2:3] == ("components",) and path[-1] == "thickness":
        return "weld" in tree["members"][path[1]]["components"][path[3]]
    several = sum("timber" in member for member in tree["members"]) > 1
    return several and not TIMBER_SCOPE.isdisjoint(path[2:3])


# These find that a shop's figure contradicts what else the plan says. They judge no strength, and
# with one of the two statements gone, or the figure raised, there is no contradiction.
CONTRADICTIONS = {
    "Shop force understated",
    "Unbraced length understated",
    "Section disagrees with size",
}


def without_contradictions(faults):
    rules = {rule.id: rule for p in CATALOGUE.ids for rule in CATALOGUE.compiled(p).pack.rules}
    return {key: tree for key, tree in faults.items() if rules[key[0]].fault not in CONTRADICTIONS}


@each_pack
def test_removing_a_field_never_makes_a_pass(pack_id):
    faults, tried = {}, 0
    for tree in plans(pack_id):
        before, assumed = judged(pack_id, tree)
        for path, value in paths(tree):
            if is_off_the_span(tree, path, value) or is_assumed_already(tree, path):
                continue
            if len(path) > 1 and (result := judged(pack_id, changed(tree, path, None))):
                after, now_assumed = result
                tried += 1
                for key, outcome in before.items():
                    if outcome != PASS and after.get(key) == PASS and now_assumed <= assumed:
                        faults.setdefault((key[0], path[2:]), tree)
    assert tried > 100
    faults = without_contradictions(faults)
    assert not faults, listed(faults)


@each_pack
def test_member_order_and_choice_of_unit_change_nothing(pack_id):
    pick, faults, restated = random.Random(1), [], 0
    for tree in plans(pack_id):
        other = tree | {"members": tree["members"][::-1]}
        for path, value in paths(other):
            if (given := quantity(value)) is not None and path[-1] not in ("designation", "mark"):
                alike = [u for u in UNITS.values() if u[2:] == given.unit[2:]]
                unit = pick.choice(alike)
                other = changed(other, path, f"{given / unit.size!r} {unit.name}")
                restated += unit != given.unit
        if judged(pack_id, other) != judged(pack_id, tree):
            faults.append((tree, other))
    assert restated > 20
    assert faults[:3] == []


LOADS = {"dead", "live", "net_uplift", "load", "moment", "reaction", "live_moment", "weight"}

# These ask that a stated load be large enough, so more of it is the cure.
ASK_FOR_MORE_LOAD = {"sji-jg-1994/dead-load-covers-weight", "sji-cosp-1994/test-procedure"}

# SJI 100 4.5.1(c) asks for an end return of twice the weld's size, so a smaller weld needs less.
EASED_BY_A_SMALLER = {("sji-100-2020/crimped-angle-weld", "size")}

# Dead load on the span holds down the end that a cantilever lifts.
EASED_BY_MORE = {
    (f"{pack}/cantilever-anchorage", "dead") for pack in ("sji-100-2020", "sji-k-1994")
}


def harsher(path, value):
    """More load; or less bearing, weld or bolt."""
    if path[-1] in LOADS and (given := quantity(value)) is not None:
        factors = (1.001, 1.2, 3)
    elif path[-1] == "bearing_length" or {"welds", "weld", "bolts"} & set(path[:-1]):
        if path[-1] == "count":
            return [str(int(value) - 1)]
        if path[-1] not in ("bearing_length", "size", "length", "diameter"):
            return []
        given, factors = quantity(value), (0.999, 0.8, 0.3)
    else:
        return []
    return [f"{given * f / given.unit.size!r} {given.unit.name}" for f in factors if given]


@each_pack
def test_more_load_or_less_bearing_or_weld_never_cures_a_violation(pack_id):
    faults = {}
    for tree in plans(pack_id):
        failed = [key for key, outcome in judged(pack_id, tree)[0].items() if outcome == FAIL]
        for path, value in paths(tree) if failed else ():
            for worse in harsher(path, value):
                if result := judged(pack_id, changed(tree, path, worse)):
                    cured = [key for key in failed if result[0].get(key, PASS) == PASS]
                    cured = [key for key in cured if key[0] not in ASK_FOR_MORE_LOAD]
                    cured = [key for key in cured if (key[0], path[-1]) not in EASED_BY_A_SMALLER]
                    cured = [key for key in cured if (key[0], path[-1]) not in EASED_BY_MORE]
                    faults |= {(key[0], path[2:]): tree for key in cured}
    faults = without_contradictions(faults)
    assert not faults, listed(faults)

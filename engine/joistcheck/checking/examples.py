"""Run the examples that stand beside each rule."""

from collections.abc import Iterator
from typing import Any

from joistcheck.checking.evaluation import Evaluation
from joistcheck.document import Node
from joistcheck.errors import InputError, Problem
from joistcheck.facts import vocabularies
from joistcheck.language.codes import FAIL, PASS, UNDETERMINED
from joistcheck.language.compiled import CompiledPack, compile_rules
from joistcheck.language.pack import Example, Rule
from joistcheck.plan import Plan
from joistcheck.plan.build import Draft, build_plan
from joistcheck.plan.reading import Origin
from joistcheck.standards.describe import example_values

MARK = "J1"
_PLAN_KEYS = ("method", "load_standard", "units", "members", "landings", "events")
_WORST_FIRST = {FAIL: "fail", UNDETERMINED: "undetermined", PASS: "pass"}


def tree_of(example: Example) -> Node:
    """An example gives the keys of the member J1, and may give a plan's own keys beside them."""
    values = example_values(example.given)
    tree, member = Node(example.place), Node(example.place)
    for key, value in values.items():
        (tree if key in _PLAN_KEYS else member).put(key, value, values.place_of(key))
    others: Any = tree.get("members") or []
    if member or not others:
        member.setdefault("mark", MARK)
        tree["members"] = [member, *others] if isinstance(others, list) else others
    return tree


def plan_of(example: Example) -> Plan:
    return build_plan(Draft(tree_of(example), Origin(example.place)))


def outcome_of(alone: CompiledPack, plan: Plan) -> str:
    """The worst outcome that a pack of one rule gives anywhere in the plan."""
    found = {code.outcome for result in Evaluation(plan, [alone]).results for code in result.codes}
    return next((name for code, name in _WORST_FIRST.items() if code in found), "not_applicable")


def alone(compiled: CompiledPack, rule: Rule) -> CompiledPack:
    return compile_rules(compiled.pack, [rule], vocabularies(), compiled.tables)


def wrong_examples(compiled: CompiledPack, rule: Rule) -> Iterator[Problem]:
    """Each example whose outcome is not the stated one, and the lack of a pass or a fail."""
    stated = {example.expected for example in rule.examples}
    if "pass" not in stated or not stated & {"fail", "undetermined"}:
        yield Problem(rule.place, f"{rule.id} needs a `pass` example and a `fail` example")
    only = alone(compiled, rule)
    for example in rule.examples:
        try:
            plan = plan_of(example)
            outcome = outcome_of(only, plan)
            # Also builds every sentence, so that a fault in one shows here.
            findings = list(Evaluation(plan, [only]).findings())
        except InputError as error:
            yield from error.problems
            continue
        if outcome != example.expected:
            why = next((f" ({f.message})" for f in findings if f.outcome == outcome), "")
            yield Problem(
                example.place, f"{rule.id}: expected {example.expected}, got {outcome}{why}"
            )

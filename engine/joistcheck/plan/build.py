"""From a reader's tree of text to a Plan, with every problem of the file reported at once."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from pydantic import ValidationError

from joistcheck.document import Node
from joistcheck.errors import InputError, Problem, quoted
from joistcheck.ordering import natural_order
from joistcheck.plan.layout import lay_out
from joistcheck.plan.member import Member
from joistcheck.plan.merge import PLAN_SETTINGS, flattened, merged
from joistcheck.plan.model import Plan
from joistcheck.plan.problems import problems_of
from joistcheck.plan.reading import Origin, Row
from joistcheck.plan.site_work import site_problems

_SOURCED = ("members", "landings", "events", "waivers", "unreadable")


@dataclass
class Draft:
    """What a reader hands over: a tree in the plan's format, and the problems met so far."""

    tree: Node
    origin: Origin = field(default_factory=Origin)
    problems: list[Problem] = field(default_factory=list)


def build_plan(draft: Draft, fill: Node | None = None) -> Plan:
    """`fill` holds member keys and plan settings for whatever the file leaves out."""
    problems = list(draft.problems)
    tree = _with_defaults(draft.tree, fill or Node(), problems)
    units = str(tree.get("units", "")).strip().lower()
    context = {"units": units if units in ("us", "si") else None}
    try:
        plan = Plan.model_validate(tree, context=context)
    except ValidationError as error:
        tree = _with_defaults(draft.tree, fill or Node(), problems)
        tree.update({name: list(v) for name, v in tree.items() if isinstance(v, Iterator)})
        problems += problems_of(error, Plan, tree, draft.origin.file)
        _one_per_mark(_valid_members(tree, context), problems)
        raise InputError(sorted(problems, key=_in_file_order)) from None
    plan.members = _one_per_mark(plan.members, problems)
    problems += site_problems(plan)
    if problems:
        raise InputError(sorted(problems, key=_in_file_order))
    plan.origin = draft.origin
    plan.origin.supplied = flattened(fill)
    plan.origin.reading.unreadable += [
        Row(r.source, r.text, r.reason, bool(r.load), bool(r.refused)) for r in plan.unreadable
    ]
    derived = lay_out(plan.members, plan.beams, _offered(draft.tree, fill or Node()))
    assumptions = plan.origin.assumptions + plan.assumptions + derived
    plan.origin.assumptions = list(dict.fromkeys(assumptions))
    return plan


def _offered(source: Node, fill: Node) -> set[tuple[str, str]]:
    """The marks whose span, spacing or slope is not the file's own."""
    defaults = source.get("defaults") or {}
    return {
        (str(item.get("mark")).strip(), key)
        for key in ("span", "spacing", "slope")
        if key in fill and defaults.get(key) is None
        for item in source.get("members") or ()
        if item.get(key) is None
    }


def _with_defaults(source: Node, fill: Node, problems: list[Problem]) -> Node:
    tree, member_fill = Node(source.place), Node(fill.place)
    for key, value in source.items():
        if value is not None:
            tree.put(key, value, source.place_of(key))
    for key, value in fill.items():
        if key not in PLAN_SETTINGS:
            member_fill.put(key, value, fill.place_of(key))
        elif key not in tree:
            tree.put(key, value, fill.place_of(key))
    defaults = tree.pop("defaults", None)
    if not isinstance(defaults, Node | None):
        problems.append(Problem(source.place_of("defaults"), "defaults must be a mapping"))
        defaults = None
    defaults = merged(defaults, member_fill)
    if isinstance(tree.get("standards"), str):
        tree["standards"] = [tree["standards"]]
    for name in _SOURCED:
        if isinstance(items := tree.get(name), list):
            under = defaults if name == "members" else None
            # Made one at a time, or a large plan would be in memory three times over.
            lazily = map(partial(_sourced, defaults=under, problems=problems), items)
            tree[name] = lazily if name == "members" else list(lazily)
    return tree


def _sourced(item: Any, defaults: Node | None, problems: list[Problem]) -> Any:
    if not isinstance(item, Node):
        return item
    if "source" in item:
        problems.append(Problem(item.place_of("source"), "unknown key `source`"))
    place = Node(item.place)
    place["source"] = item.place
    if defaults and item.get("designation") and not item.get("timber") and "timber" in defaults:
        # A default grade is for the timber members of a mixed plan.
        item = merged(item, defaults)
        del item["timber"]
        defaults = None
    return merged(merged(item, defaults), place)


def _valid_members(tree: Node, context: dict[str, Any]) -> list[Member]:
    members = []
    for item in tree["members"] if isinstance(tree.get("members"), list) else []:
        try:
            members.append(Member.model_validate(item, context=context))
        except ValidationError:
            continue  # already reported
    return members


def _one_per_mark(members: list[Member], problems: list[Problem]) -> list[Member]:
    """A mark listed again with the same values is more pieces of it."""
    by_mark: dict[str, Member] = {}
    for member in members:
        first = by_mark.setdefault(member.mark, member)
        if first is member:
            continue
        differing = [
            name
            for name, value in member
            if name not in ("quantity", "source") and value != getattr(first, name)
        ]
        if differing:
            cause = (
                f"the mark {quoted(member.mark)} is also defined at {first.source}, "
                f"with a different {' and '.join(differing)}"
            )
            problems.append(Problem(member.source, cause))
        else:
            first.quantity = (first.quantity or 1) + (member.quantity or 1)
    return list(by_mark.values())


def _in_file_order(problem: Problem) -> list[str]:
    return natural_order(problem.place)

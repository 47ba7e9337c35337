"""From a reader's tree of text to a Plan, with every problem of the file reported at once."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from pydantic import ValidationError

from joistcheck.document import Node
from joistcheck.errors import InputError, Problem, did_you_mean, quoted
from joistcheck.ordering import natural_order
from joistcheck.plan.bad_rows import BadRows, counted
from joistcheck.plan.layout import lay_out
from joistcheck.plan.layout.girders import default_loads, withhold_joist_defaults
from joistcheck.plan.member import Member
from joistcheck.plan.merge import PLAN_SETTINGS, flattened, merged
from joistcheck.plan.model import Plan
from joistcheck.plan.problems import problems_of
from joistcheck.plan.reading import Origin, Row
from joistcheck.plan.site_work import site_problems

_SOURCED = ("members", "landings", "events", "waivers", "unreadable")
_BY_ROWS = ("schedule", "bill")


@dataclass
class Draft:
    """What a reader hands over: a tree in the plan's format, and the problems met so far."""

    tree: Node
    origin: Origin = field(default_factory=Origin)
    problems: list[Problem] = field(default_factory=list)
    lost: list[Node] = field(default_factory=list)
    """As much as was read of members that are left out, so that their supports cannot pass."""


def build_plan(draft: Draft, fill: Node | None = None) -> Plan:
    """`fill` holds member keys and plan settings for whatever the file leaves out."""
    problems, fill = list(draft.problems), fill or Node()
    rows = BadRows(draft.origin.reading, fill, draft.lost)
    by_rows = draft.origin.kind in _BY_ROWS
    source = _with_own_fill(draft.tree, fill)
    plan = _validated(replace(draft, tree=source), fill, rows if by_rows else None, problems)
    if plan:
        rows.mind_the_gaps(plan)
        problems += site_problems(plan) if plan.members or not rows.problems() else []
    if not plan or problems or (not plan.members and rows.problems()):
        problems = sorted(problems + rows.problems(), key=_in_file_order)
        raise InputError(counted(problems) if by_rows else problems)
    plan.origin = draft.origin
    plan.origin.supplied = flattened(fill)
    plan.origin.reading.unreadable += [
        Row(r.source, r.text, r.reason, bool(r.load), bool(r.refused)) for r in plan.unreadable
    ]
    plan.origin.reading.discrepancies += [d.found_in(plan.origin.file) for d in plan.discrepancies]
    plan.origin.default_loads = default_loads(plan.members, source)
    withheld = withhold_joist_defaults(plan.members, source)
    derived = withheld + lay_out(plan.members, plan.beams, _offered(draft.tree, fill))
    assumptions = plan.origin.assumptions + plan.assumptions + derived
    plan.origin.assumptions = list(dict.fromkeys(assumptions))
    return plan


def _validated(
    draft: Draft, fill: Node, rows: BadRows | None, problems: list[Problem]
) -> Plan | None:
    tree = _with_defaults(draft.tree, fill, problems)
    units = str(tree.get("units", "")).strip().lower()
    context = {"units": units if units in ("us", "si") else None}
    if rows:
        tree["members"] = rows.validated(tree.get("members", ()), context, problems)
    plan, members = None, tree.get("members")
    try:
        plan = Plan.model_validate(tree, context=context)
        members = plan.members
    except ValidationError as error:
        if not rows:
            tree = _with_defaults(draft.tree, fill, problems)
            tree.update({name: list(v) for name, v in tree.items() if isinstance(v, Iterator)})
            members = _valid_members(tree, context)
        problems += problems_of(error, Plan, tree, draft.origin.file)
    members, clashes = _one_per_mark(members or [])
    if rows:
        members = rows.without_clashes(members, clashes)
    else:
        problems += [Problem(row.source, row.reason) for row in clashes]
    if plan:
        plan.members = members
        problems += _unknown_marks(fill, members, draft.origin.reading.unreadable)
    return plan


def _by_mark(fill: Node) -> dict[str, Node]:
    """What `--set J4:span=...` offers to single marks."""
    marks: dict[str, Node] = {}
    for name, value in fill.items():
        mark, colon, key = name.rpartition(":")
        if colon:
            marks.setdefault(mark, Node(fill.place)).put(key, value, fill.place_of(name))
    return marks


def _unknown_marks(fill: Node, members: list[Member], unread: list[Row]) -> Iterator[Problem]:
    if named := _by_mark(fill):
        known = {mark for m in members for mark in (m.mark, m.drawn_mark) if mark}
        for mark in sorted(named.keys() - known - {row.text for row in unread}):
            cause = f"the plan has no mark {quoted(mark)}{did_you_mean(mark, known)}"
            yield Problem("--set", cause)


def _offered(source: Node, fill: Node) -> set[tuple[str, str]]:
    """The marks whose span, spacing or slope is not the file's own."""
    defaults, by_mark = source.get("defaults") or {}, _by_mark(fill)
    return {
        (str(item.get("mark")).strip(), key)
        for key in ("span", "spacing", "slope")
        if (key in fill or by_mark) and defaults.get(key) is None
        for item in source.get("members") or ()
        if item.get(key) is None and (key in fill or key in _own_fill(item, by_mark))
    }


def _with_own_fill(source: Node, fill: Node) -> Node:
    """What is set for one mark comes after the file's own values, and before all else."""
    if not (by_mark := _by_mark(fill)) or not isinstance(source.get("members"), list):
        return source
    defaults = source.get("defaults") if isinstance(source.get("defaults"), Node) else None
    tree = Node(source.place)
    tree["members"] = [
        merged(item, merged(defaults, own))
        if isinstance(item, Node) and (own := _own_fill(item, by_mark))
        else item
        for item in source["members"]
    ]
    tree.update({key: value for key, value in source.items() if key != "members"})
    tree.places = source.places
    return tree


def _own_fill(item: Node, by_mark: dict[str, Node]) -> Node:
    own, drawn = (by_mark.get(str(item.get(key)).strip()) for key in ("mark", "drawn_mark"))
    return merged(own, drawn) or Node()


def _with_defaults(source: Node, fill: Node, problems: list[Problem]) -> Node:
    tree, member_fill = Node(source.place), Node(fill.place)
    for key, value in source.items():
        if value is not None:
            tree.put(key, value, source.place_of(key))
    for key, value in fill.items():
        if ":" in key:
            continue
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
    result: Node = merged(item, defaults)
    if result is item:
        result = Node(item.place)
        result.update(item)
        result.places = item.places
    elif defaults and "timber" in defaults and item.get("designation") and not item.get("timber"):
        del result["timber"]  # a default grade is for the timber members of a mixed plan
    result["source"] = item.place
    return result


def _valid_members(tree: Node, context: dict[str, Any]) -> list[Member]:
    members = []
    for item in tree["members"] if isinstance(tree.get("members"), list) else []:
        try:
            members.append(Member.model_validate(item, context=context))
        except ValidationError:
            continue  # already reported
    return members


def _one_per_mark(members: list[Member]) -> tuple[list[Member], list[Row]]:
    """A mark listed again with the same values is more pieces of it."""
    by_mark: dict[str, Member] = {}
    clashes = []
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
            clashes.append(Row(member.source, member.mark, cause))
        else:
            first.quantity = (first.quantity or 1) + (member.quantity or 1)
    return list(by_mark.values()), clashes


def _in_file_order(problem: Problem) -> list[str]:
    return natural_order(problem.place)

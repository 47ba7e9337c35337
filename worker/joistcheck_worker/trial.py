"""A trial puts other values in place of the file's, to see what a fix would do."""

from collections.abc import Iterable
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from joistcheck import InputError, Plan
from joistcheck.document import Node
from joistcheck.errors import did_you_mean, quoted
from joistcheck.plan import Member
from joistcheck.plan.keys import dotted_keys

Changes = dict[str, dict[str, str]]
"""By mark, then by dotted key."""
M = TypeVar("M", bound=BaseModel)


def _parse(texts: Iterable[str]) -> Changes:
    known = [name for name, _ in dotted_keys(Member) if name != "mark"]
    changes: Changes = {}
    for text in texts:
        named, _, value = (part.strip() for part in text.rpartition("="))
        mark, _, key = (part.strip() for part in named.rpartition(":"))
        if not (mark and value):
            raise InputError.at("trial", f"{quoted(text)} must be MARK:KEY=VALUE")
        if key not in known:
            raise InputError.at("trial", f"unknown key {quoted(key)}{did_you_mean(key, known)}")
        changes.setdefault(mark, {})[key] = value
    return changes


def apply(plan: Plan, texts: Iterable[str]) -> str | None:
    """Alter the plan, and say how: `J4: 24K4 → 26K6`. A drawing's mark names all of its pieces."""
    said = []
    for mark, values in _parse(texts).items():
        places = [i for i, m in enumerate(plan.members) if mark in (m.mark, m.drawn_mark)]
        if not places:
            raise InputError.at("trial", f"the plan has no mark {quoted(mark)}")
        was = plan.members[places[0]].designation or "none"
        for index in places:
            plan.members[index] = _altered(plan.members[index], values, plan.units)
        told = (f"{was} → {v}" if k == "designation" else f"{k} {v}" for k, v in values.items())
        said.append(f"{mark}: {', '.join(told)}")
    return "; ".join(said) or None


def _altered(member: Member, values: dict[str, str], units: str | None) -> Member:
    tree = Node("trial")
    for key, value in {"mark": member.mark, **values}.items():
        tree.put_dotted(key, value, "trial")
    try:
        change = Member.model_validate(tree, context={"units": units})
    except ValidationError as error:
        cause = error.errors()[0]["msg"].removeprefix("Value error, ")
        raise InputError.at("trial", f"{member.mark}: {cause}") from None
    if (change.designation and member.timber) or (change.timber and member.designation):
        raise InputError.at("trial", f"{member.mark}: a trial cannot change a member's material")
    if change.designation:
        member = member.model_copy(update={"equivalent": None})  # it was the old joist's
    return _overlaid(member, change)


def _overlaid(part: M, change: M) -> M:
    update = {}
    for name in change.model_fields_set:
        old, new = getattr(part, name), getattr(change, name)
        if isinstance(old, BaseModel):
            new = _overlaid(old, new)
        elif name == "ends" and old:
            new = [_overlaid(end, new[0]) for end in old]
        update[name] = new
    return part.model_copy(update=update)

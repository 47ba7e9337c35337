"""Plan keys that are an engineer's judgement, not a fact: they lift a rule or ease its limit."""

from typing import Any, TypeVar

from pydantic import BaseModel

from joistcheck import Plan
from joistcheck.plan.keys import Key, keys_of

M = TypeVar("M", bound=BaseModel)

_JUDGEMENTS = {
    "anchorage_approved",
    "bolting_impractical",
    "carries_one_worker",
    "deflection_limit",
    "designed_unbraced",
    "equivalent",
    "load_diagram",
    "load_standard",
    "method",
    "other_welding_tested",
    "paint_equivalent",
    "reducible",
}
_EXEMPTIONS = ("engineered_", "load_diagram", "designed_unbraced")
"""These take a rule away, so they also hide what would have been undetermined."""
_PLAIN_FACTS = {"welded_diagonal_rows", "diagonals_joined"}
"""They have an assumption, but stating them is the usual way to describe bridging."""


def without_judgements(plan: Plan, stated: Plan | None, taken: set[str]) -> Plan:
    """The plan less the judgements that `stated` does not make. `taken` gains their keys."""
    own = {m.drawn_mark or m.mark: m for m in stated.members} if stated else {}
    own |= {m.mark: m for m in stated.members} if stated else {}
    update: dict[str, Any] = {
        name: None
        for name in _JUDGEMENTS & keys_of(Plan).keys()
        if getattr(plan, name) is not None and getattr(stated, name, None) is None
    }
    taken.update(update)
    update["members"] = [
        _less(member, own.get(member.mark) or own.get(member.drawn_mark or ""), "", taken)
        for member in plan.members
    ]
    return plan.model_copy(update=update)


def is_exemption(dotted: str) -> bool:
    return dotted.rpartition(".")[2].startswith(_EXEMPTIONS)


def _is_judgement(key: Key, value: object) -> bool:
    if key.assumed and (key.name in _PLAIN_FACTS or value == key.assumed.value):
        return False
    return bool(key.assumed) or key.name in _JUDGEMENTS or is_exemption(key.name)


def _less(part: M, stated: BaseModel | None, prefix: str, taken: set[str]) -> M:
    update: dict[str, Any] = {}
    for name, key in keys_of(type(part)).items():
        value, own = getattr(part, name), getattr(stated, name, None)
        if value is None or value == own:
            continue
        if own is None and _is_judgement(key, value):
            update[name] = None
            taken.add(prefix + name)
        elif isinstance(value, BaseModel):
            update[name] = _less(value, own, f"{prefix}{name}.", taken)
        elif key.model and isinstance(value, list):
            # One mapping of `ends` stands for both.
            owns = (own or [None]) * len(value)
            pairs = zip(value, owns, strict=False)
            update[name] = [_less(*pair, f"{prefix}{name}.", taken) for pair in pairs]
    return part.model_copy(update=update) if update else part

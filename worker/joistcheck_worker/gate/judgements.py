"""Plan keys by who may supply them: a judgement lifts a rule or eases it, and hardware meets it."""

from collections.abc import Callable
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
_HARDWARE = (
    "bridging.bolted_",
    "bridging.bottom_rows",
    "bridging.diagonal_at_supports",
    "bridging.top_rows",
    "bridging.uplift_rows",
    "bridging.welded_diagonal_rows",
    "ends.bolts.",
    "ends.plate.",
    "ends.welds.",
    "erection.bolt_holes",
    "erection.bolted_at_supports",
    "erection.stabilizer",
)
"""A file that does not mention these may fail for want of them. Nothing else cures a violation."""
_NAMES = ("mark", "drawn_mark")
_Unwanted = Callable[[str, Key, object], bool]


def without_judgements(plan: Plan, stated: Plan | None, taken: set[str]) -> Plan:
    """The plan less the judgements that `stated` does not make. `taken` gains their keys."""
    return _stripped(plan, stated, _is_judgement, taken)


def with_hardware_only(plan: Plan, stated: Plan) -> Plan:
    """The plan less all that it adds to `stated`, but for bolts, welds, plates and bridging."""

    def is_other(dotted: str, key: Key, _: object) -> bool:
        return (
            (key.many or not key.model) and key.name != "ends" and not dotted.startswith(_HARDWARE)
        )

    return _stripped(plan, stated, is_other, set())


def _stripped(plan: Plan, stated: Plan | None, unwanted: _Unwanted, taken: set[str]) -> Plan:
    own = {m.drawn_mark or m.mark: m for m in stated.members} if stated else {}
    own |= {m.mark: m for m in stated.members} if stated else {}
    update: dict[str, Any] = {
        name: None
        for name in _JUDGEMENTS & keys_of(Plan).keys()
        if getattr(plan, name) is not None and getattr(stated, name, None) is None
    }
    taken.update(update)
    update["members"] = [
        _less(m, own.get(m.mark) or own.get(m.drawn_mark or ""), "", unwanted, taken)
        for m in plan.members
    ]
    return plan.model_copy(update=update)


def is_exemption(dotted: str) -> bool:
    return dotted.rpartition(".")[2].startswith(_EXEMPTIONS)


def _is_judgement(_: str, key: Key, value: object) -> bool:
    if key.assumed and (key.name in _PLAIN_FACTS or value == key.assumed.value):
        return False
    return bool(key.assumed) or key.name in _JUDGEMENTS or is_exemption(key.name)


def _less(
    part: M, stated: BaseModel | None, prefix: str, unwanted: _Unwanted, taken: set[str]
) -> M:
    update: dict[str, Any] = {}
    for name, key in keys_of(type(part)).items():
        value, own = getattr(part, name), getattr(stated, name, None)
        if value is None or value == own or name in _NAMES:
            continue
        if own is None and unwanted(prefix + name, key, value):
            update[name] = None
            taken.add(prefix + name)
        elif isinstance(value, BaseModel):
            update[name] = _less(value, own, f"{prefix}{name}.", unwanted, taken)
        elif key.model and isinstance(value, list):
            # One mapping of `ends` stands for both.
            owns = (own or [None]) * len(value)
            pairs = zip(value, owns, strict=False)
            update[name] = [_less(*pair, f"{prefix}{name}.", unwanted, taken) for pair in pairs]
    return part.model_copy(update=update) if update else part

"""Events as the tracker takes them, and its tallies as rules take them.

A key that an event leaves out is read twice: as the least that it could be, and as the most. The
two tallies then bound each count.
"""

from collections.abc import Iterator, Sequence
from math import inf
from typing import Any

from joistcheck.language.unknown import Number, Truth, Unknown
from joistcheck.plan.event import Event
from joistcheck.site.state import PieceState, between

Message = dict[str, Any]
"""Text and whole numbers only: the engine cannot read a float with an exponent."""


class Tally(dict[str, Any]):
    """A piece's counts by name, each zero until a rule adds to it."""

    def __missing__(self, name: str) -> int:
        return 0


_ANY_NUMBER = 10**12  # over any count that a plan can hold
_ROWS = ("rows", "kind", "anchored")
_UNSAID: dict[str, dict[str, tuple[Any, Any]]] = {
    "attach": {"ends": ("one", "both")},
    "bridge": {
        "rows": (0, _ANY_NUMBER),
        "kind": ("horizontal", "bolted_diagonal"),
        "anchored": (0, 1),
    },
    "board": {"workers": (1, _ANY_NUMBER)},
    "leave": {"workers": (_ANY_NUMBER, 1)},
    "land": {"share": ("0", "inf")},
}


def message_of(event: Event, share: float | None = None) -> Message:
    """`share` is the weight that a `land` event puts on each piece."""
    message: Message = {"action": event.action}
    if event.action == "land":
        return message if share is None else message | {"share": repr(share)}
    for key in (*_UNSAID.get(event.action, ()), "stabilized"):
        if (value := getattr(event, key)) is not None:
            message[key] = int(value) if isinstance(value, bool) else value
    if event.action == "bridge":
        message["position"] = event.position or "unsaid"
    return message


def readings(history: Sequence[Message]) -> tuple[list[Message], list[Message]]:
    """The history with each unsaid key at its least, and at its most."""
    least, most = (
        [{key: both[side] for key, both in _unsaid(m).items()} | m for m in history]
        for side in (0, 1)
    )
    for message, low, high in zip(history, least, most, strict=True):
        # With no count it may add rows or anchor the loose ones: at least neither, at most both.
        if message["action"] == "bridge" and "rows" not in message:
            low["anchored"], high["anchors_the_rest"] = 0, high["anchored"]
    return least, most


def _unsaid(message: Message) -> dict[str, tuple[Any, Any]]:
    return {k: v for k, v in _UNSAID.get(message["action"], {}).items() if k not in message}


def states(
    history: Sequence[Message], least: Sequence[Tally], most: Sequence[Tally]
) -> Iterator[PieceState]:
    unsaid: set[str] = set()
    for message, low, high in zip(history, least, most, strict=True):
        unsaid.update(_unsaid(message))
        yield _state(low, high, unsaid)


def _state(low: Tally, high: Tally, unsaid: set[str]) -> PieceState:
    def count(name: str, keys: Sequence[str] = _ROWS, also: str = "") -> Number:
        return _range(low[name] + low[also], high[name] + high[also], keys, unsaid)

    def at_support(name: str, unplaced: str) -> Number:
        most = high[name] + high[unplaced]
        keys = unsaid | {"position"} if high[unplaced] else unsaid
        return _range(low[name], most, (*_ROWS, "position"), keys)

    # One end attached twice over may be both ends, or the same one.
    most_ends = 2 if high["both_ends"] else min(high["attachments"], 2)
    least_ends = 2 if low["both_ends"] else min(low["attachments"], 1)
    stabilized: Truth = bool(low["stabilized"])
    if low["attachments"] and "stabilized" not in low:
        stabilized = Unknown(("events.stabilized",))
    return PieceState(
        ends=between(least_ends, most_ends, ("events.ends",)),
        stabilized=stabilized,
        released=bool(low["released"]),
        workers=_range(low["workers"], high["workers"], ["workers"], unsaid),
        load=between(low["load"], high["load"], ("events.weight",)),
        bolted_rows_installed=count("bolted_rows_installed", ("rows", "kind")),
        rows=count("rows", ("rows", "anchored")),
        bolted_rows=count("bolted_rows"),
        midspan_rows=count("midspan_rows", also="unplaced_bolted_rows"),
        third_point_rows=count("third_point_rows", also="unplaced_bolted_rows"),
        support_rows=at_support("support_rows", "unplaced_rows"),
        bolted_support_rows=at_support("bolted_support_rows", "unplaced_bolted_rows"),
        position_assumed=bool(high["unplaced_bolted_rows"]),
    )


def _range(low: int, high: int, keys: Sequence[str], unsaid: set[str]) -> Number:
    if low == high:
        return low
    missing = tuple(f"events.{key}" for key in keys if key in unsaid)
    return between(low, inf if high > _ANY_NUMBER // 2 else high, missing)

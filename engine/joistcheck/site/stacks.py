"""Loads of one kind that are landed, one after another, on the same joists."""

from collections import defaultdict
from collections.abc import Iterable

from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.plan.event import Event
from joistcheck.plan.landing import Landing
from joistcheck.plan.site_work import Piece

_NO_WEIGHT = Unknown(("events.weight",), low=0.0)


def total_weights(steps: Iterable[tuple[list[Event], Landing | None]]) -> dict[int, Number]:
    """By the `id` of each load: its weight, with what of its kind lies on just the same pieces."""
    stacks: dict[frozenset[Piece], dict[str | None, Number]] = {}
    resting_on: dict[Piece, set[frozenset[Piece]]] = defaultdict(set)
    totals = {}
    for events, load in steps:
        pieces = frozenset((event.member, n) for event in events for n in event.numbers)
        if events[0].action == "clear":
            for under in (under for piece in pieces for under in resting_on.pop(piece, ())):
                stacks.pop(under, None)
        elif load:
            stack, weight = stacks.setdefault(pieces, {}), load.weight or _NO_WEIGHT
            totals[id(load)] = _total(stack, load.kind, weight)
            stack[load.kind] = stack[load.kind] + weight if load.kind in stack else weight
            for piece in pieces:
                resting_on[piece].add(pieces)
    return totals


def _total(earlier: dict[str | None, Number], kind: str | None, weight: Number) -> Number:
    for other, lying in earlier.items():
        if kind is None or other is None:  # they may be of one kind
            weight = weight + Unknown(("events.kind",), low=0.0, high=bounds(lying)[1])
        elif other == kind:
            weight = weight + lying
    return weight

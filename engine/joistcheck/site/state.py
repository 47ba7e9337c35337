"""What rules are shown of the site."""

from dataclasses import dataclass, fields, replace
from typing import Any

from joistcheck.language.unknown import Number, Truth, Unknown, because, monotonic
from joistcheck.plan import Member
from joistcheck.plan.event import Event
from joistcheck.plan.landing import Landing
from joistcheck.site.lifts import Lift

MAY_HANG = because(
    "the log keeps this piece on the hook while the next is set, which one crane cannot do, "
    "and it is not fit to release; name each event's `crane`"
)


@dataclass(frozen=True, slots=True)
class PieceState:
    """One piece, once an event is done. What the log leaves unsaid is a range."""

    ends: Number = 0
    bolted_ends: Number = 0
    each_end: tuple[Truth, Truth] = (False, False)
    stabilized: Truth = False
    released: Truth = False
    workers: Number = 0
    load: Number = 0.0
    bolted_rows_installed: Number = 0
    # The rest count anchored rows only.
    rows: Number = 0
    span_rows: Number = 0
    bolted_rows: Number = 0
    midspan_rows: Number = 0
    third_point_rows: Number = 0
    support_rows: Number = 0
    bolted_support_rows: Number = 0
    position_assumed: bool = False
    """A bolted diagonal row of no stated position was counted as erection bridging."""


@dataclass(frozen=True, slots=True)
class Earlier:
    """The piece that was set before this one."""

    member: Member
    piece: int
    state: PieceState
    same_lift: bool = False


@dataclass(frozen=True, slots=True)
class Moment:
    """One event, for one of its pieces."""

    event: Event
    number: int
    piece: int
    state: PieceState
    earlier: Earlier | None = None
    lift: Lift | None = None
    """None while the piece is on the ground."""
    doing: str | None = None
    """What happened, where `event` is inferred from it."""


@dataclass(frozen=True, slots=True)
class Landed:
    """A load, and the least prepared of the joists that take it."""

    landing: Landing
    state: PieceState
    event: Event | None = None
    """None for an item of the plan's `landings`."""
    label: str | None = None
    total_weight: Number | None = None
    """With the earlier loads of its kind on the same joists; None where it is judged alone."""
    at_one_end: Number | None = None
    """Of one joist: the most that either end carries; None where the load is judged alone."""


_COUNTS = [field.name for field in fields(PieceState) if field.type == Number]


def least_prepared(states: list[PieceState]) -> PieceState:
    """The lowest of each count, so that a requirement holds only if every piece meets it."""
    if all(state is states[0] for state in states):
        return states[0]
    lowest: dict[str, Any] = {
        name: monotonic(min, *(getattr(state, name) for state in states)) for name in _COUNTS
    }
    left, right = (_all([state.each_end[side] for state in states]) for side in (0, 1))
    return replace(states[0], each_end=(left, right), **lowest)


def _all(truths: list[Truth]) -> Truth:
    if any(truth is False for truth in truths):
        return False
    return next((truth for truth in truths if truth is not True), True)


def between(low: float, high: float, missing: tuple[str, ...]) -> Number:
    return low if low == high else Unknown(missing, low=low, high=high)

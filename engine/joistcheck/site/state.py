"""What rules are shown of the site."""

from dataclasses import dataclass, fields, replace
from typing import Any

from joistcheck.language.unknown import Number, Truth, Unknown, monotonic
from joistcheck.plan import Member
from joistcheck.plan.event import Event
from joistcheck.plan.landing import Landing


@dataclass(frozen=True, slots=True)
class PieceState:
    """One piece, once an event is done. What the log leaves unsaid is a range."""

    ends: Number = 0
    stabilized: Truth = False
    released: bool = False
    workers: Number = 0
    load: Number = 0.0
    bolted_rows_installed: Number = 0
    # The rest count anchored rows only.
    rows: Number = 0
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


@dataclass(frozen=True, slots=True)
class Moment:
    """One event, for one of its pieces."""

    event: Event
    number: int
    piece: int
    state: PieceState
    earlier: Earlier | None = None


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


_COUNTS = [field.name for field in fields(PieceState) if field.type == Number]


def least_prepared(states: list[PieceState]) -> PieceState:
    """The lowest of each count, so that a requirement holds only if every piece meets it."""
    if all(state is states[0] for state in states):
        return states[0]
    lowest: dict[str, Any] = {
        name: monotonic(min, *(getattr(state, name) for state in states)) for name in _COUNTS
    }
    return replace(states[0], **lowest)


def between(low: float, high: float, missing: tuple[str, ...]) -> Number:
    return low if low == high else Unknown(missing, low=low, high=high)

"""The tracker's tallies as rules take them: a count, or the range that the log leaves it in."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import Any

from joistcheck.language.unknown import Number, Truth, Unknown
from joistcheck.site.messages import ANY_NUMBER, ANY_ROWS, Step
from joistcheck.site.state import MAY_HANG, PieceState, between

NONE: frozenset[str] = frozenset()
_ROWS = ("rows", "kind", "anchored", "row")
_ENDS = ("ends", "fastening")
_NOTED = ("an earlier event's note contradicts its keys; correct one, or remove the event",)


class Tally(dict[str, Any]):
    """A piece's counts by name, each zero until a rule adds to it."""

    def __missing__(self, name: str) -> int:
        return 0

    def names(self, name: str) -> frozenset[str]:
        """The rows or the ends that are tallied under a name."""
        return self.get(name) or NONE

    def rows(self, *names: str) -> float:
        rows = NONE
        for name in names:
            if name in self:
                rows |= self[name]
        if rows and "removed" in self:
            rows -= self["removed"]
        return inf if ANY_ROWS in rows else len(rows)


def states(
    history: Sequence[Step], least: Sequence[Tally], most: Sequence[Tally]
) -> Iterator[PieceState]:
    doubts: set[str] = set()
    for step, low, high in zip(history, least, most, strict=True):
        if step.least != step.most:
            doubts.update(step.doubts)
        yield _state(low, high, doubts)


def _state(low: Tally, high: Tally, doubts: set[str]) -> PieceState:
    def ranged(least: float, most: float, keys: Sequence[str]) -> Number:
        if least >= most:
            return most
        missing = tuple(f"events.{key}" for key in keys if key in doubts | {"position"})
        reasons = _NOTED if "note" in doubts else ()
        return Unknown(missing, reasons, least, inf if most > ANY_NUMBER // 2 else most)

    def rows(*names: str, keys: Sequence[str] = _ROWS) -> Number:
        least = low.rows(*names)
        return least if high is low else ranged(least, high.rows(*names), keys)

    def at_support(name: str, unplaced: str) -> Number:
        keys = (*_ROWS, "position") if high[unplaced] else _ROWS
        return ranged(low.rows(name), high.rows(name, unplaced), keys)

    def end(side: str) -> Truth:
        if side in low.names("ends_named") or low["ends"] == 2:
            return True
        unnamed = high["ends"] > len(high.names("ends_named"))
        return (unnamed or side in high.names("ends_named")) and Unknown(("events.end",))

    stabilized: Truth = bool(low["stabilized"])
    if high["ends"] and "stabilized" not in low:
        stabilized = Unknown(("events.stabilized",))
    unanchored = ("rows", "anchored", "row")
    return PieceState(
        ends=ranged(low["ends"], high["ends"], _ENDS),
        bolted_ends=ranged(low["bolted_ends"], high["bolted_ends"], _ENDS),
        each_end=(end("0"), end("1")),
        stabilized=stabilized,
        released=bool(high["released"]) or (bool(low["released"]) and MAY_HANG),
        workers=ranged(low["workers"], high["workers"], ["workers"]),
        load=between(low["load"], high["load"], ("events.weight",)),
        bolted_rows_installed=rows("bolted_rows_installed", keys=("rows", "kind", "row")),
        rows=rows("rows", keys=unanchored),
        span_rows=rows("span_rows", keys=unanchored),
        bolted_rows=rows("bolted_rows"),
        midspan_rows=rows("midspan_rows", "unplaced_bolted_rows"),
        third_point_rows=rows("third_point_rows", "unplaced_bolted_rows"),
        support_rows=at_support("support_rows", "unplaced_rows"),
        bolted_support_rows=at_support("bolted_support_rows", "unplaced_bolted_rows"),
        position_assumed=bool(high["unplaced_bolted_rows"]),
    )

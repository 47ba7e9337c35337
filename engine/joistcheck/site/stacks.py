"""The loads that lie on each joist. Bundles that share a joist add up on it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from joistcheck.language.unknown import Number, Unknown, bounds, monotonic, undecided
from joistcheck.plan.landing import Landing
from joistcheck.plan.site_work import Piece

_MOST_SORTED = 15  # the heaviest loads at no stated end, which bound the lighter way to lay them


@dataclass
class _Stack:
    """On one joist."""

    by_kind: dict[str | None, Number] = field(default_factory=dict)
    """The whole weight of the loads that touch it."""
    latest: dict[str | None, Landing] = field(default_factory=dict)
    at_ends: list[Number] = field(default_factory=lambda: [0.0, 0.0])
    either_end: Number = 0.0
    heaviest: list[float] = field(default_factory=list)


class Stacks:
    def __init__(self, listed_in: str = "events") -> None:
        self._listed_in = listed_in
        self._stacks: dict[Piece, _Stack] = {}

    def land(
        self, load: Landing, pieces: Sequence[tuple[Piece, float | None]], side: int | None
    ) -> None:
        """`pieces` are those under it, each with its span."""
        whole = load.weight or Unknown((f"{self._listed_in}.weight",), low=0.0)
        share = whole / len(pieces)
        for piece, span in pieces:
            stack = self._stacks.setdefault(piece, _Stack())
            stack.by_kind[load.kind] = stack.by_kind.get(load.kind, 0.0) + whole
            stack.latest[load.kind] = load
            # A load bears on both ends. Its centre is taken at twice its edge's distance.
            edge = load.edge_distance
            across = min(2 * edge / span, 1.0) if span and edge is not None else 1.0
            if across:
                stack.at_ends = [weight + share * across for weight in stack.at_ends]
            if across < 1 and side is not None:
                stack.at_ends[side] += share * (1 - across)
            elif across < 1:
                stack.either_end += (rest := share * (1 - across))
                stack.heaviest = sorted([*stack.heaviest, bounds(rest)[0]])[-_MOST_SORTED:]

    def clear(self, piece: Piece) -> None:
        self._stacks.pop(piece, None)

    def lying_on(self, piece: Piece) -> list[Landing]:
        """The latest load of each kind."""
        return list(self._stacks[piece].latest.values()) if piece in self._stacks else []

    def total_weight(self, load: Landing, pieces: Sequence[Piece]) -> Number:
        """The whole weight of the loads of its kind that share any one of these joists."""
        total = monotonic(lambda *each: max(each), *(self._on(p, load.kind) for p in pieces))
        # Alone it keeps its own unit, by which a standard's figure is chosen.
        alone = load.weight and not isinstance(total, Unknown) and total <= load.weight
        return load.weight if load.weight and alone else total

    def _on(self, piece: Piece, kind: str | None) -> Number:
        total: Number = 0.0
        for other, lying in self._stacks[piece].by_kind.items():
            if other == kind:
                total += lying
            elif kind is None or other is None:  # they may be of one kind
                total += Unknown((f"{self._listed_in}.kind",), low=0.0, high=bounds(lying)[1])
        return total

    def at_one_end(self, piece: Piece) -> Number:
        """The most that either end carries; a range, where loads do not name their end."""
        stack = self._stacks[piece]
        (left, most_left), (right, most_right) = map(bounds, stack.at_ends)
        loose, most_loose = bounds(stack.either_end)
        # Of any 2n + 1 loads, n + 1 lie at one end.
        heaviest = stack.heaviest[::-1]
        crowded = max((sum(heaviest[n : 2 * n + 1]) for n in range(len(heaviest))), default=0.0)
        low = max(left, right, min(left, right) + crowded, (left + right + loose) / 2)
        high = max(most_left, most_right) + most_loose
        if high <= low * (1 + 1e-12):
            return high
        unplaced = Unknown((f"{self._listed_in}.end",)) if most_loose else 0.0
        return undecided(unplaced, stack.either_end, *stack.at_ends).between(low, high)

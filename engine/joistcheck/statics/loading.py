"""All the loads of one member, and the worst that their combinations do to it."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from math import inf
from typing import Literal, NamedTuple

from joistcheck.language.unknown import Number, Unknown, because, undecided
from joistcheck.statics.beam import Beam, Line, Point, Zone
from joistcheck.statics.effects import LEFT_REACTION, RIGHT_REACTION, Effect
from joistcheck.statics.loads import Combination, Load

Side = Literal["left", "right"]
Combinations = tuple[Combination, ...]
REACTIONS = {"left": LEFT_REACTION, "right": RIGHT_REACTION}
_LIVE_PART = because("the live part of a load that is stated as a total is not known")


class Governing(NamedTuple):
    value: Number
    combination: Combination
    case: str | None


class Reaction(NamedTuple):
    """Nominal, and in the direction of its kind."""

    kind: str | None
    case: str | None
    size: Number
    roams: bool
    """It is from a load that stands wherever it does the most, such as an add-load."""


class Loading:
    def __init__(self, span: float, loads: Iterable[Load]) -> None:
        self.span = span
        self.loads = [part for load in loads if any(load.most) for part in load.split(span)]
        self.kinds = frozenset(load.kind for load in self.loads)
        self._found: dict[tuple[Effect, Combinations], Governing] = {}

    def greatest(self, effect: Effect, combinations: Combinations) -> Governing:
        """Over every combination and load case; a range where a load is not wholly known."""
        if (found := self._found.get((effect, combinations))) is None:
            found = self._found[effect, combinations] = self._greatest(effect, combinations)
        return found

    def _greatest(self, effect: Effect, combinations: Combinations) -> Governing:
        felt = [load for load in self.loads if effect.feels(load, self.span)]
        tried = [
            (*self._bounds(effect, acting, combination), combination, case)
            for combination in worth_trying(combinations, self.kinds)
            for case, acting in _cases(felt, combination)
        ]
        low, _, _, combination, case = max(tried, key=lambda result: result[0])
        high = max(result[1] for result in tried)
        if high <= low * (1 + 1e-12):
            return Governing(low, combination, case)
        doubts = (doubt for _, most, causes, _, _ in tried if most > low for doubt in causes)
        return Governing(undecided(*doubts).between(low, high), combination, case)

    def _bounds(
        self, effect: Effect, loads: Sequence[Load], combination: Combination
    ) -> tuple[float, float, list[Unknown]]:
        doubts, endless = [], False
        for load in loads:
            least, most = combination.factor(load.kind)
            if least != most:
                key = f"loads.{'distributed' if load.shape == 'line' else 'point'}.kind"
                doubts.append(_LIVE_PART if load.kind else Unknown((key,)))
            if load.least != load.most or load.shape == "unplaced":
                doubts.append(load.doubt)
                endless |= inf in load.most
        low = effect.of(self.beam(loads, combination))
        if not doubts or endless:
            return low, inf if endless else low, doubts
        return low, effect.of(self.beam(loads, combination, heaviest=True)), doubts

    def beam(self, loads: Iterable[Load], combination: Combination, heaviest: bool = False) -> Beam:
        """Those loads factored, at the least that they could be or at the most."""
        uniform, lines, points, zones, loose = 0.0, [], [], [], []
        for load in loads:
            kind, shape, start, end = load[:4]
            factor = combination.factor(kind)[heaviest]
            first, last = load.most if heaviest else load.least
            if not factor or not (first or last):
                continue
            if shape == "line" and first == last and start == 0 and end == self.span:
                uniform += factor * first
            elif shape == "line":
                lines.append(Line(start, end, factor * first, factor * last, kind))
            elif shape == "point":
                points.append(Point(start, factor * first))
            elif shape == "zone" or heaviest:
                zones.append(Zone(start, end, factor * first))
            else:
                loose.append(factor * first)
        return Beam(self.span, uniform, lines, points, zones, loose)

    def acting(self, governing: Governing) -> list[Load]:
        """The loads that take part in that result."""
        return dict(_cases(self.loads, governing.combination)).get(governing.case, [])

    def reactions(self, side: Side) -> list[Reaction]:
        """Kind by kind, without the relief that the other end's overhang gives."""
        effect, groups = REACTIONS[side], dict[tuple[str | None, str | None, bool], list[Load]]()
        for load in self.loads:
            if effect.feels(load, self.span):
                key = (load.kind, load.case, load.shape == "zone")
                groups.setdefault(key, []).append(load._replace(kind="dead"))
        found = []
        for (kind, case, roams), loads in groups.items():
            low, high, doubts = self._bounds(effect, loads, _NOMINAL)
            size = low if low == high else undecided(*doubts).between(low, high)
            found.append(Reaction(kind, case, size, roams))
        return found


_NOMINAL = Combination("", {"dead": 1.0})


def _cases(
    loads: Sequence[Load], combination: Combination
) -> Iterator[tuple[str | None, list[Load]]]:
    acting = [load for load in loads if combination.factor(load.kind)[1]]
    for case in sorted({load.case for load in acting if load.case}) or [""]:
        yield case or None, [load for load in acting if load.case in (None, case)]


@lru_cache(maxsize=1024)
def worth_trying(combinations: Combinations, kinds: frozenset[str | None]) -> Combinations:
    """Without those that another equals or exceeds on every one of these kinds."""
    factors = [[f for kind in kinds for f in c.factor(kind)] for c in combinations]

    def outdone(index: int, own: list[float]) -> bool:
        return any(
            all(map(float.__le__, map(float, own), map(float, other)))
            and (other != own or n < index)
            for n, other in enumerate(factors)
        )

    return tuple(c for n, c in enumerate(combinations) if not outdone(n, factors[n]))


shared = lru_cache(maxsize=2048)(Loading)
"""Members that are loaded alike share one Loading, and so its results."""

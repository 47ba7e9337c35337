"""The plan's `landings`: loads that state their joists' condition, and add up where they share.

An item that names no `pieces` is taken to lie clear of the others, where its marks have room.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import inf

from joistcheck.language.unknown import Number, Unknown, bounds, monotonic
from joistcheck.plan import Member, Plan
from joistcheck.plan.landing import Landing
from joistcheck.plan.site_work import Piece
from joistcheck.site.stacks import Stacks
from joistcheck.site.state import Landed, PieceState

_ENDS = {"none": 0, "one": 1, "both": 2}
_ROWS: dict[str | None, Number] = {
    "none": 0,
    "one_row": 1,
    "complete": Unknown(("landings.bridging",), low=1),
    None: Unknown(("landings.bridging",), low=0),
}
_NO_WEIGHT = Unknown(("landings.weight",), low=0.0)
_MOST_COMPARED = 200  # loads or pieces of one mark; it bounds the work of an absurd plan


@dataclass(eq=False)
class Item:
    under: list[Member]
    landed: Landed
    pieces: list[Piece]
    """Empty unless the plan settles them."""
    apart: bool = False
    """It is taken to share no joist with another load on its marks."""

    @property
    def joists(self) -> int:
        return self.landed.landing.joists or len(self.under)

    @property
    def weight(self) -> Number:
        return self.landed.landing.weight or _NO_WEIGHT


def listed(plan: Plan) -> list[Item]:
    members = {member.mark: member for member in plan.members} if plan.landings else {}
    items = [_item(landing, members) for landing in plan.landings]
    site = _Site(members)
    # Bridging only grows, so it orders the loads where the list does not.
    stages = list(_ROWS)
    for item in sorted(items, key=lambda item: stages.index(item.landed.landing.bridging)):
        site.land(item)
    return items


def _item(landing: Landing, members: dict[str, Member]) -> Item:
    under = [members[mark] for mark in dict.fromkeys(landing.members or ())]
    pieces = []
    if landing.pieces:
        pieces = [(under[0].mark, number) for number in landing.pieces]
        landing = landing.model_copy(update={"joists": len(pieces)})
    elif under and landing.joists == _quantity(under) <= _MOST_COMPARED:
        pieces = [(member.mark, n + 1) for member in under for n in range(member.quantity or 0)]
    joists = landing.joists or Unknown(("landings.joists",), low=len(under) or 1, high=inf)
    ends = Unknown(("landings.ends_attached",), low=0, high=2)
    state = PieceState(
        ends=_ENDS.get(landing.ends_attached or "", ends),
        rows=_ROWS[landing.bridging],
        span_rows=_ROWS[landing.bridging],
        bolted_rows=Unknown(("landings.bridging",), low=0),
        load=(landing.weight or _NO_WEIGHT) / joists,
    )
    return Item(under, Landed(landing, state), pieces)


def _quantity(members: Iterable[Member]) -> float:
    return sum({member.mark: member.quantity or inf for member in members}.values())


def _perhaps(value: Number, more: Number) -> Number:
    most = bounds(more)[1]
    return value + Unknown(("landings.pieces",), low=0.0, high=most) if most else value


def _greatest(values: Iterable[Number]) -> Number:
    return monotonic(lambda *each: max(each), *values)


class _Site:
    def __init__(self, members: dict[str, Member]) -> None:
        self.members, self.stacks = members, Stacks("landings")
        self.on: dict[str, list[tuple[Item, Number]]] = defaultdict(list)
        """By mark: each load, with its own share for one joist."""
        self.taken: Counter[str] = Counter()
        """By mark: the joists under each of its loads, added up."""
        self.loads: dict[Piece, Number] = defaultdict(float)

    def land(self, item: Item) -> None:
        landing, share = item.landed.landing, item.landed.state.load
        earlier = {other: its for member in item.under for other, its in self.on[member.mark]}
        for member in item.under:
            self.on[member.mark].append((item, share))
            self.taken[member.mark] += item.joists
            del self.on[member.mark][:-_MOST_COMPARED]
        total, load, at_one_end = item.weight, share, share
        if item.pieces:
            spans = [(piece, self.members[piece[0]].span) for piece in item.pieces]
            self.stacks.land(landing, spans, landing.side)
            for piece in item.pieces:
                self.loads[piece] += share
        if item.pieces and any(other.pieces for other in earlier):
            total = self.stacks.total_weight(landing, item.pieces)
            load = _greatest(self.loads[piece] for piece in item.pieces)
            at_one_end = _greatest(map(self.stacks.at_one_end, item.pieces))
        unplaced = [other for other in earlier if not (item.pieces and other.pieces)]
        room = _quantity(member for each in (item, *earlier) for member in each.under)
        taken = [self.taken[member.mark] for member in item.under]
        if max([sum(each.joists for each in (item, *earlier)), *taken]) <= room:
            item.apart = bool(unplaced)
        elif unplaced:
            total = _with_crowded(item, total, unplaced)
            more = sum((earlier[other] for other in unplaced), 0.0)
            load, at_one_end = _perhaps(load, more), _perhaps(at_one_end, more)
        state = replace(item.landed.state, load=load)
        item.landed = Landed(landing, state, total_weight=total, at_one_end=at_one_end)


def _with_crowded(item: Item, total: Number, others: list[Item]) -> Number:
    """Two loads share a joist for certain if their marks have too few to keep them apart."""
    kind = item.landed.landing.kind
    alike = [o for o in others if None in (kind, its := o.landed.landing.kind) or its == kind]
    least = max(
        (
            bounds(item.weight + other.weight)[0]
            for other in alike
            if other.landed.landing.kind == kind
            and item.joists + other.joists > _quantity([*item.under, *other.under])
        ),
        default=0.0,
    )
    total = _perhaps(total, sum((other.weight for other in alike), 0.0))
    low, high = bounds(total)
    if isinstance(total, Unknown) and least > low:
        return high if least >= high else total.between(least, high)
    return total

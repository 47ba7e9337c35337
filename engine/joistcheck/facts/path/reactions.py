"""What one end of a member hands to its support, and what a header receives."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from math import hypot, inf, isclose
from typing import Any

from joistcheck.facts import combinations
from joistcheck.facts.loading import CARRIERS, loading_of
from joistcheck.facts.loads import NO_LOADS
from joistcheck.facts.path.seats import ENDS, Seat, framing_of, is_girder
from joistcheck.facts.registry import Context
from joistcheck.language.unknown import Number, Unknown, because, bounds, undecided
from joistcheck.plan import Member, Plan
from joistcheck.plan.layout.line import Line
from joistcheck.statics.loading import REACTIONS, Loading, Reaction, Side
from joistcheck.statics.loads import UPWARD, Load, point, unplaced

_DEEPEST = 12
_MOST_NAMED = 3
_ALIKE = 0.1
_CIRCLE = "members rest on one another in a circle"
_UNSETTLED = "a member on it has a load that was not read"
_FACTORED = "the 1994 edition is ASD only; state a reaction unfactored, with method ASD"
_DESIGNATED = "a load/load joist on it states no loads, and its designation only bounds them"
_NO_HEADER = "A joist carries no other member, unless ends.bears_on or coordinates show one."
_NO_STATION = because("the plan does not place the members on it; give their ends.at")
_EITHER_END = because("its two pieces carry different ends of a member; give each its own mark")
_OVERHANGS = because("a joist runs past it; give that joist's span and its extension")
_TWICE = because(
    "its point loads may be the reactions of the members on it, which are counted already; "
    "if so, remove them"
)


@dataclass(eq=False)
class Memory:
    """What has been worked out for one plan."""

    unsettled: set[str]
    found: dict[Any, Any] = field(default_factory=dict)
    open: set[str] = field(default_factory=set)


def memory_of(plan: Plan) -> Memory:
    return Memory({row.text for row in plan.origin.reading.unsettled() if row.load})


def any_size(reason: str) -> Unknown:
    return because(reason).between(0.0, inf)


def _total(size: Number) -> Reaction:
    return Reaction("total", None, size, False)


def handed_down(
    context: Context, seat: Seat, method: str, area: Number | None = None, special: bool = True
) -> list[Reaction]:
    """Nominal, kind by kind, with the net uplift. `area` is the support's tributary area."""
    memory, joist = context.once(memory_of), seat.joist
    key = (joist.mark, seat.end, method, area.key if isinstance(area, Unknown) else area, special)
    if key not in memory.found:
        if joist.mark in memory.open or len(memory.open) > _DEEPEST:
            return [_total(any_size(_CIRCLE))]
        memory.open.add(joist.mark)
        try:
            found = _reactions(aside := context.trial(), joist, seat.end, method, area, special)
        finally:
            memory.open.discard(joist.mark)
        found += [_total(any_size(_UNSETTLED))] if joist.mark in memory.unsettled else []
        memory.found[key] = found, aside.assumptions
    found, assumed = memory.found[key]
    context.assumptions |= assumed
    seats = context.once(framing_of).on[seat.support.mark]
    name = joist.mark if len(seats) <= _MOST_NAMED else None
    if seat.overhang:
        found = [r._replace(size=r.size * _with_overhang(seat)) for r in found]
    return [r._replace(size=of_joist(name, r.size)) for r in found]


def _with_overhang(seat: Seat) -> Number:
    """What the reaction is multiplied by, were the joist loaded to the end of its line."""
    joist = seat.joist
    if not (joist.start and joist.end and joist.span):
        return 1.0
    run = Line(joist.start, joist.end).run
    return _OVERHANGS.between(1.0, max(run / joist.span, 1.0) * run / (run - seat.overhang))


def of_joist(mark: str | None, value: Number) -> Number:
    """What is missing is the joist's, so the support's finding must not ask for it as its own."""
    if not isinstance(value, Unknown) or not value.missing:
        return value
    who = f"the joist {mark}" if mark else "a joist"
    reasons = tuple(f"{who} on it does not give {key}" for key in value.missing)
    return Unknown((), value.reasons + reasons, value.low, value.high)


def _reactions(
    context: Context, joist: Member, side: Side, method: str, area: Number | None, special: bool
) -> list[Reaction]:
    # A girder may rest on a girder, so the two modules call each other.
    from joistcheck.facts.path import girder_loads, uplift

    length = (joist.span or 0.0) * hypot(1, joist.slope or 0)
    if is_girder(joist):
        loading = girder_loads.whole_loading(context, joist, length)
    else:
        loading = loading_of(context, joist, length, area=area, special=special, carried=special)
    if loading is None:
        found = [_total(Unknown(("span",), low=0.0))]
    else:
        found = _within_designation(context, joist, side, loading, special)
    if special:
        found = _with_stated(context, joist, found, method)
    if uplift.may_be_lifted(context, joist):
        lifted = uplift.at_side(context, joist, side, method)
        found.append(Reaction("net_uplift", None, lifted, False))
    return found


@lru_cache(maxsize=4096)
def _downward(loading: Loading, side: Side) -> tuple[Reaction, ...]:
    return tuple(r for r in loading.reactions(side) if r.kind not in UPWARD)


def _within_designation(
    context: Context, joist: Member, side: Side, loading: Loading, special: bool
) -> list[Reaction]:
    """A load/load joist that states no uniform load carries no more than it is made for."""
    name, loads = joist.designation, joist.loads or NO_LOADS
    uniform = (loads.dead, loads.live, loads.roof_live, loads.snow, loads.rain, loads.wind)
    if not name or name.total_load is None or any(load is not None for load in uniform):
        return list(_downward(loading, side))
    context.assumptions.add("A load/load joist with no loads stated carries at most its own.")
    rated = loading_of(context, joist, loading.span, "designated", None, special, special)
    return [
        r._replace(size=undecided(because(_DESIGNATED), r.size).between(0.0, bounds(r.size)[1]))
        if r.kind in ("designated", "designated_live")
        else r
        for r in _downward(rated, side)
    ]


def _with_stated(
    context: Context, joist: Member, listed: list[Reaction], method: str
) -> list[Reaction]:
    """A stated reaction counts where it is more than the listed loads give."""
    loads = joist.loads or NO_LOADS
    if loads.reaction is None:
        signs = (loads.moment, loads.live_moment, loads.peak_uniform)
        unlisted = any(sign is not None for sign in signs)
        return [*listed, _total(Unknown(("loads.reaction",), low=0.0))] if unlisted else listed
    if any(isinstance(r.size, Unknown) for r in listed):
        context.assumptions.add("A stated moment or reaction includes every load on its member.")
    least = [r._replace(size=bounds(r.size)[0]) for r in listed]
    choices = combinations.strength(context, method)
    combined = at_a_point(least).greatest(REACTIONS["left"], choices).value
    if (rest := loads.reaction - bounds(combined)[0]) <= 0:
        return least
    is_factored = method != combinations.method_of(context)
    return [*least, _total(because(_FACTORED).between(0.0, rest) if is_factored else rest)]


def at_a_point(reactions: Sequence[Reaction]) -> Loading:
    """As loads whose left reaction is their sum, so that they can be combined."""
    return Loading(1.0, [point(r.kind, r.size, 0.0, case=r.case) for r in reactions])


def from_beams(context: Context, member: Member) -> Iterator[Load]:
    for _, station in context.once(framing_of).beams_on.get(member.mark, ()):
        yield point("total", any_size("a beam frames into it, and its load is not known"), station)


def on_header(context: Context, header: Member) -> Sequence[Load]:
    """The reactions of the members on a joist. Those on a girder are in `girder_loads`."""
    framing = context.once(framing_of)
    if header.mark not in framing.on and header.mark not in framing.beams_on:
        if not framing.on and len(context.plan.members) > 1:
            context.assumptions.add(_NO_HEADER)
        return ()
    if not header.span or is_girder(header):
        return ()
    method = combinations.method_of(context)
    loads = [
        load
        for seat, reactions in _on_one_piece(context, header, method)
        for reaction in reactions
        for load in _placed(context, seat, reaction, header.span)
    ]
    if _lists_them(header, loads):
        loads = [x._replace(least=(0.0, 0.0), reasons=x.reasons + _TWICE.reasons) for x in loads]
    return [*loads, *from_beams(context, header)]


def _on_one_piece(
    context: Context, header: Member, method: str
) -> Iterator[tuple[Seat, list[Reaction]]]:
    """One member that spans between a pair of like joists puts one of its ends on each."""
    framing = context.once(framing_of)
    for seat in framing.on.get(header.mark, ()):
        left, right = (framing.under.get((seat.joist.mark, end)) for end in ENDS)
        is_between = header.quantity == 2 and seat.pieces == 1 and not seat.stations
        if not (is_between and left and right and left.support is right.support):
            yield seat, handed_down(context, seat, method)
        elif seat is left:
            same = () if left.first is None or left.first != right.first else (left.first,)
            either = _either(*(handed_down(context, end, method) for end in (left, right)))
            yield (
                seat._replace(stations=same, support=header.model_copy(update={"quantity": 1})),
                either,
            )


def _either(left: list[Reaction], right: list[Reaction]) -> list[Reaction]:
    """The greater end's, where one is the greater in every kind; otherwise a range."""
    sizes: dict[Reaction, list[Number]] = {}
    for side, reactions in enumerate((left, right)):
        for reaction in reactions:
            sizes.setdefault(reaction._replace(size=0.0), [0.0, 0.0])[side] += reaction.size
    least = [[bounds(size)[0] for size in pair] for pair in sizes.values()]
    heavier = int(sum(b - a for a, b in least) > 0)
    found = []
    for reaction, pair in sizes.items():
        low, high = bounds(pair[heavier])[0], max(bounds(size)[1] for size in pair)
        doubt = undecided(_EITHER_END, *pair)
        found.append(
            reaction._replace(size=high if isclose(low, high) else doubt.between(low, high))
        )
    return found


def _placed(context: Context, seat: Seat, reaction: Reaction, span: float) -> list[Load]:
    kind, case, size, _ = reaction
    if seat.stations and all(0 <= at <= span for at in seat.stations):
        return [point(kind, size, at, case=case) for at in seat.stations]
    if seat.support.quantity is None:
        context.assumptions.add("A header with no quantity is one piece.")
    # The worst of several like headers has at least its share, and may have them all.
    share = (seat.pieces or 1) / (seat.support.quantity or 1)
    count: Number = share
    if seat.pieces is None:
        count = of_joist(seat.joist.mark, Unknown(("quantity",), low=share))
    elif share < seat.pieces:
        count = _NO_STATION.between(share, seat.pieces)
    return [unplaced(kind, size * count, _NO_STATION, 0.0, span, case)]


def _lists_them(header: Member, carried: Sequence[Load]) -> bool:
    listed = sum(load.load or 0.0 for load in (header.loads or NO_LOADS).point or ())
    whole = sum(load.least[0] for load in carried if load.kind not in UPWARD)
    return listed > 0 and abs(listed - whole) <= _ALIKE * whole


CARRIERS.append(on_header)

"""What a member's listed loads do to it: moment, reaction and equivalent uniform loads.

Rules pass the length to work with and the factors on dead and live load. Loads are taken as
vertical and as spread along that length.
"""

from collections.abc import Callable, Sequence
from functools import partial
from math import inf
from typing import Any

from joistcheck.facts import statics
from joistcheck.facts.combinations import strength
from joistcheck.facts.loads import by_length
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.statics import Force, Forces
from joistcheck.facts.uniform_loads import on_dead_and_live
from joistcheck.language.runtime import at_most
from joistcheck.language.unknown import Number, Unknown, because, bounds, undecided
from joistcheck.language.vocabulary import RATIO, quantity
from joistcheck.plan import Member
from joistcheck.plan.loads import Loads, PointLoad
from joistcheck.units import Quantity

Effect = Callable[[float, float, Forces], float]
"""Of the span, the uniform load and the point loads."""

LENGTH = quantity("ft", "mm")
FORCE = quantity("lb", "kN")
LINE_LOAD = quantity("plf", "kN/m")
_FACTORED = (LENGTH, RATIO, RATIO)
NO_LOADS = Loads.model_construct()
_OFF_THE_SPAN = because("a point load lies beyond the span; check its `at`")


def line_load(load: Quantity | None, member: Member, key: str) -> Number:
    found = by_length(load, member)
    return Unknown((key,), low=0.0) if found is None else found


def uniform_load(member: Member, on_dead: float, on_live: float) -> Number:
    loads = member.loads or NO_LOADS
    dead = on_dead and on_dead * line_load(loads.dead, member, "loads.dead")
    return dead + (on_live and on_live * line_load(loads.live, member, "loads.live"))


def _size(point: PointLoad, on_dead: float, on_live: float) -> Number:
    factor: Number = on_live if point.kind == "live" else on_dead
    if point.kind is None and on_dead != on_live:
        factor = Unknown(("loads.point.kind",), (), min(on_dead, on_live), max(on_dead, on_live))
    if not isinstance(factor, Unknown) and not factor:
        return 0.0
    return factor * (Unknown(("loads.point.load",), low=0.0) if point.load is None else point.load)


def _share(point: PointLoad, member: Member) -> Number:
    if point.at is None or member.span is None:
        return Unknown(("loads.point.at" if point.at is None else "span",))
    return min(point.at / member.span, 1.0) if at_most(point.at, member.span) else _OFF_THE_SPAN


def effect_of(
    effect: Effect,
    member: Member,
    length: float,
    uniform: Number,
    factors: tuple[float, float],
    worst_shares: Sequence[float] = (0.0, 0.5, 1.0),
    least_when_spread: bool = False,
) -> Number:
    """The effect, or its range when a load's size, kind or place is not given.

    A load with no place does the most at one of `worst_shares`. It does at least nothing, or with
    `least_when_spread` at least what it would do if it were spread along the span.
    """
    causes: list[Number] = [uniform]
    least_uniform, most_uniform = bounds(uniform)
    lightest, heaviest, unplaced = [], [], 0.0
    for point in (member.loads or NO_LOADS).point or ():
        size, share = _size(point, *factors), _share(point, member)
        low, high = bounds(size)
        if not high:
            continue
        causes += [size, share]
        if isinstance(share, Unknown):
            unplaced += inf if share is _OFF_THE_SPAN else high
            least_uniform += low / length if least_when_spread else 0.0
        else:
            lightest.append(Force(low, share))
            heaviest.append(Force(high, share))
    least = effect(length, least_uniform, lightest)
    if not any(isinstance(cause, Unknown) for cause in causes):
        return least
    most = inf
    if most_uniform + unplaced + sum(force.size for force in heaviest) < inf:
        most = effect(length, most_uniform, heaviest)
        most += max(effect(length, 0.0, [Force(unplaced, share)]) for share in worst_shares)
    return least if least == most else undecided(*causes).between(least, most)


@fact("span_moment", quantity("in-kip", "kN-m"), parameters=_FACTORED)
def span_moment(_: Context, member: Member, part: Any, length: float, *factors: float) -> Number:
    """(length, dead factor, live factor): the greatest moment from the listed loads."""
    on_dead, on_live = factors
    uniform = uniform_load(member, on_dead, on_live)
    return effect_of(statics.greatest_moment, member, length, uniform, (on_dead, on_live))


def reaction(effect: Effect, member: Member, length: float, *factors: float) -> Number:
    on_dead, on_live = factors
    uniform = uniform_load(member, on_dead, on_live)
    spread = effect is statics.greater_reaction
    return effect_of(effect, member, length, uniform, (on_dead, on_live), (0.0, 1.0), spread)


@fact("span_reaction", FORCE, parameters=_FACTORED)
def span_reaction(_: Context, member: Member, part: Any, length: float, *factors: float) -> Number:
    """(length, dead factor, live factor): the greater end reaction from the listed loads."""
    return reaction(statics.greater_reaction, member, length, *factors)


@fact("envelope_load", LINE_LOAD, parameters=(*_FACTORED, RATIO))
def envelope_load(_: Context, member: Member, part: Any, length: float, *ratios: float) -> Number:
    """(length, dead factor, live factor, least shear as a share of the reaction): the least
    uniform load whose moment and shear the listed loads nowhere exceed."""
    on_dead, on_live, least_shear = ratios

    def envelope(span: float, uniform: float, forces: Forces) -> float:
        shear = statics.shear_envelope(least_shear, span, uniform, forces)
        return max(shear, statics.moment_envelope(span, uniform, forces))

    uniform, worst = uniform_load(member, on_dead, on_live), ((1 - least_shear) / 2, 0.5)
    return effect_of(envelope, member, length, uniform, (on_dead, on_live), worst, True)


@fact("deflecting_load", LINE_LOAD, parameters=(LENGTH,))
def deflecting_load(_: Context, member: Member, part: Any, length: float) -> Number:
    """(length): the uniform load that deflects the member as far as its listed live loads do."""
    uniform = uniform_load(member, 0.0, 1.0)
    return effect_of(statics.deflection_equivalent, member, length, uniform, (0.0, 1.0), (0.5,))


@fact("largest_point_load", FORCE, parameters=(RATIO, RATIO))
def largest_point_load(_: Context, member: Member, part: Any, *factors: float) -> Number:
    """(dead factor, live factor): the heaviest point load; those at one place count as one."""
    places: dict[float, Number] = {}
    unplaced: list[Number] = []
    for point in (member.loads or NO_LOADS).point or ():
        if point.at is None:
            unplaced.append(_size(point, *factors))
        else:
            place = round(point.at, 6)
            places[place] = places.get(place, 0.0) + _size(point, *factors)
    sizes = [*places.values(), *unplaced]
    low = max((bounds(size)[0] for size in sizes), default=0.0)
    # Those with no place could all meet the heaviest of the others.
    high = max((bounds(size)[1] for size in places.values()), default=0.0)
    high += sum(bounds(size)[1] for size in unplaced)
    if unplaced and len(sizes) > 1:
        sizes.append(Unknown(("loads.point.at",)))
    return low if low == high else undecided(*sizes).between(low, high)


@fact("panel_point_load", FORCE, keys=("designation",), parameters=(RATIO, RATIO))
def panel_point_load(_: Context, member: Member, part: Any, *factors: float) -> Number | None:
    """(dead factor, live factor): the most that a girder's point loads put on one panel point."""
    if not (panels := member.designation and member.designation.panels):
        return None
    heaviest = partial(statics.heaviest_panel_point, panels)
    on_dead, on_live = factors
    return effect_of(
        lambda _span, _uniform, forces: heaviest(forces),
        member,
        1.0,
        0.0,
        (on_dead, on_live),
        (1 / panels,),
    )


@fact("dead_alone_factor", RATIO)
def dead_alone_factor(context: Context, member: Member, part: Any) -> float:
    """On dead load where it acts alone, by the plan's method."""
    return on_dead_and_live(strength(context))[0][0]


@fact("dead_factor", RATIO)
def dead_factor(context: Context, member: Member, part: Any) -> float:
    """On dead load where it acts with live load."""
    return on_dead_and_live(strength(context))[-1][0]


@fact("live_factor", RATIO)
def live_factor(context: Context, member: Member, part: Any) -> float:
    """On live load where it acts with dead load."""
    return on_dead_and_live(strength(context))[-1][1]

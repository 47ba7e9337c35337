"""The least forces that statics puts in a member's components, for the shop's to be held to."""

from typing import Any

from joistcheck.facts import combinations
from joistcheck.facts.loading import gathered, loading_of
from joistcheck.facts.loads import FORCE, LENGTH, NO_LOADS
from joistcheck.facts.member_forces import METHOD
from joistcheck.facts.path.girder_loads import accounts
from joistcheck.facts.path.seats import AT_COLUMN, framing_of, is_girder
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.shop_places import SENSE, Sense
from joistcheck.facts.shop_shares import Share, Span, share_of_next_web, shares_of
from joistcheck.facts.stations import panel_points
from joistcheck.facts.uplift_loads import uniform_uplift
from joistcheck.language.runtime import greatest
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.plan import Member
from joistcheck.plan.shop import Component
from joistcheck.statics import truss
from joistcheck.statics.beam import Beam, Point
from joistcheck.statics.effects import Effect
from joistcheck.statics.loading import Combinations, Loading
from joistcheck.statics.loads import Combination

_NO_SPAN = Unknown(("span",), low=0.0)
_NO_DEPTH = Unknown(("designation",), low=0.0)
_NET = (Combination("", {"net_uplift": 1.0}),)
_DEAD = (Combination("", {"dead": 1.0}),)


def _loadings(context: Context, member: Member, length: float, method: str) -> list[Loading]:
    """Special loads count, whoever designs for them: these are the manufacturer's own figures."""
    if is_girder(member):
        return [account.whole for account in accounts(context, member, length, method)]
    if not (level := loading_of(context, member)):
        return []
    return [gathered([*level.loads, *uniform_uplift(member, level.span)], level.span, length)]


def _worst(loadings: list[Loading], effect: Effect, choices: Combinations) -> Number:
    found = [loading.greatest(effect, choices).value for loading in loadings]
    return greatest(0.0, *found) if found else _NO_SPAN


def _under_unit_load(member: Member, length: float, effect: Effect) -> float:
    """A girder takes it at its panel points, a mean panel's length of it at each."""
    if points := panel_points(member, length):
        size = length / (len(points) + 1)
        return effect.of(Beam(length, points=[Point(at, size) for at in points]))
    return effect.of(Beam(length, 1.0))


@fact("force_from_loads", FORCE, of="component", parameters=(LENGTH, LENGTH, METHOD))
def force_from_loads(
    context: Context, member: Member, component: Component, length: float, inset: float, method: str
) -> Number:
    """(length, inset of the reactions, method): the least axial force that the plan's gravity loads
    can put in it. For a redundant web, the force in the top chord that it braces."""
    if not member.designation:
        return _NO_DEPTH
    shares = shares_of(member, component, Span(length, inset), "gravity")
    return greatest(0.0, *(_from_loads(context, member, s, length, method) for s in shares))


def _from_loads(
    context: Context, member: Member, share: Share, length: float, method: str
) -> Number:
    loadings = _loadings(context, member, length, method)
    listed = _worst(loadings, share.effect, combinations.strength(context, method))
    # A cantilever's stated moment may be the one at its support.
    stated = 0.0 if member.extensions else (member.loads or NO_LOADS).moment or 0.0
    return greatest(listed, stated * share.of_peak_moment) * share.factor


@fact("force_from_uplift", FORCE, of="component", parameters=(LENGTH, LENGTH, METHOD))
def force_from_uplift(
    context: Context, member: Member, component: Component, length: float, inset: float, method: str
) -> Number:
    """(length, inset, method): the least reversed force that the plan's uplift can put in it."""
    if not member.designation:
        return _NO_DEPTH
    shares = shares_of(member, component, Span(length, inset), "uplift")
    return greatest(0.0, *(_from_uplift(context, member, s, length, method) for s in shares))


def _from_uplift(
    context: Context, member: Member, share: Share, length: float, method: str
) -> Number:
    loadings, factors = (
        _loadings(context, member, length, method),
        combinations.uplift_factors(method),
    )
    upward = {"gross_uplift": 1.0, "wind_uplift": factors.wind}
    gross = bounds(_worst(loadings, share.effect, (Combination("", upward),)))[0]
    held_down = factors.dead * bounds(_worst(loadings, share.ceiling, _DEAD))[1]
    return greatest(_worst(loadings, share.effect, _NET), gross - held_down) * share.factor


@fact("force_per_load", LENGTH, of="component", parameters=(LENGTH, LENGTH, SENSE))
def force_per_load(
    _: Context, member: Member, component: Component, length: float, inset: float, sense: Sense
) -> Number:
    """(length, inset, "gravity" or "uplift"): the same, per unit of a rated load per length."""
    if not member.designation:
        return _NO_DEPTH
    shares = shares_of(member, component, Span(length, inset), sense)
    return greatest(0.0, *(_under_unit_load(member, length, s.effect) * s.factor for s in shares))


@fact("next_web_force_from_loads", FORCE, of="component", parameters=(LENGTH, LENGTH, METHOD))
def next_web_force_from_loads(
    context: Context, member: Member, web: Component, length: float, inset: float, method: str
) -> Number:
    """(length, inset, method): as `force_from_loads`, were it the next web of its role after the
    end web."""
    if not member.designation:
        return _NO_DEPTH
    share = share_of_next_web(member, web, Span(length, inset))
    return _from_loads(context, member, share, length, method)


@fact("next_web_force_per_load", LENGTH, of="component", parameters=(LENGTH, LENGTH))
def next_web_force_per_load(
    _: Context, member: Member, web: Component, length: float, inset: float
) -> Number:
    """(length, inset): the same, per unit of a rated load per length."""
    if not member.designation:
        return _NO_DEPTH
    share = share_of_next_web(member, web, Span(length, inset))
    return _under_unit_load(member, length, share.effect) * share.factor


@fact("reaction_from_loads", FORCE, parameters=(LENGTH, METHOD))
def reaction_from_loads(
    context: Context, member: Member, _: Any, length: float, method: str
) -> Number:
    """(length, method): the least that the greater end reaction can be under the plan's loads."""
    loadings = _loadings(context, member, length, method)
    listed = _worst(loadings, truss.GREATER_REACTION, combinations.strength(context, method))
    return greatest(listed, (member.loads or NO_LOADS).reaction or 0.0)


@fact("reaction_per_load", LENGTH, parameters=(LENGTH,))
def reaction_per_load(_: Context, member: Member, part: Any, length: float) -> float:
    """(length): the same, per unit of a rated load per length."""
    return _under_unit_load(member, length, truss.GREATER_REACTION)


@fact("heaviest_joist_reaction", FORCE, parameters=(METHOD,))
def heaviest_joist_reaction(context: Context, member: Member, _: Any, method: str) -> Number:
    """(method): the least that the most loaded of the joists on a girder puts on its seat."""
    choices, reactions = combinations.strength(context, method), []
    for seat in context.once(framing_of).on.get(member.mark, ()):
        on_chord = [AT_COLUMN < at < (member.span or 0.0) - AT_COLUMN for at in seat.stations]
        if any(on_chord or [not seat.joist.at_column]) and not is_girder(seat.joist):
            loadings = _loadings(context, seat.joist, seat.joist.span or 0.0, method)
            reactions.append(_worst(loadings, truss.REACTIONS[seat.end], choices))
    return greatest(0.0, *reactions) if reactions else Unknown(("ends.bears_on",), low=0.0)

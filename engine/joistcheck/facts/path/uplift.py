"""Uplift takes the same path as the loads that press down."""

from collections.abc import Iterator
from functools import cache
from math import hypot
from typing import Any

from joistcheck.facts import combinations
from joistcheck.facts.equivalents import matching_terms
from joistcheck.facts.loading import loading_of
from joistcheck.facts.loads import FORCE, LENGTH
from joistcheck.facts.path.girder_loads import accounts, carries
from joistcheck.facts.path.girders import heaviest
from joistcheck.facts.path.layout import layout_of
from joistcheck.facts.path.seats import framing_of, is_girder, sides_of
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.special_loads import made_for_special_loads
from joistcheck.facts.uplift_loads import net_uplift_reaction, states_uplift
from joistcheck.language.runtime import at_most, exceeds, greatest
from joistcheck.language.unknown import Number, Truth, Unknown, because, bounds, undecided
from joistcheck.language.vocabulary import FLAG
from joistcheck.plan import Member
from joistcheck.plan.ends import End
from joistcheck.statics.loading import REACTIONS, Combinations, Side
from joistcheck.statics.loads import Combination
from joistcheck.statics.overhangs import leverage

_NET = (Combination("", {"net_uplift": 1.0}),)
_HELD_DOWN = because("its dead load holds down some of its gross uplift; state the net uplift")


@cache
def _gross(method: str) -> Combinations:
    factors = combinations.uplift_factors(method)
    upward = {"wind_uplift": factors.wind, "seismic_uplift": factors.seismic}
    return (Combination("", {"net_uplift": 1.0, "gross_uplift": 1.0, **upward}),)


def _between(net: Number, gross: Number) -> Number:
    if bounds(gross) == bounds(net):
        return net
    return undecided(net, _HELD_DOWN).between(bounds(net)[0], bounds(gross)[1])


def _states_uplift(member: Member) -> bool:
    return bool(member.designation and member.designation.panel_uplift) or states_uplift(member)


def may_be_lifted(context: Context, member: Member) -> bool:
    """It has an upward load, or carries a member that has, directly or through others."""
    if member.mark not in (on := context.once(framing_of).on):
        return _states_uplift(member)
    seen, waiting = {member.mark}, [member]
    while waiting:
        if _states_uplift(above := waiting.pop()):
            return True
        for seat in on.get(above.mark, ()):
            if seat.joist.mark not in seen:
                seen.add(seat.joist.mark)
                waiting.append(seat.joist)
    return False


def at_side(context: Context, member: Member, side: Side, method: str) -> Number:
    """The net uplift at one end."""
    name = member.designation
    if not name or not name.is_girder:
        return net_uplift_reaction(context, member, side, method)
    if name.panel_uplift and name.panels and not _has_known_uplift(context, member):
        context.assumptions.add("A girder with no uplift stated has that of its designation.")
        own = ("LRFD" if name.factored else "ASD") if name.names_method else method
        in_method = matching_terms(method)[0] / matching_terms(own)[0]
        return name.panel_uplift * in_method * (name.panels - 1) / 2
    if not carries(context, member) or not member.span:
        return net_uplift_reaction(context, member, side, method)
    loadings = [account.whole for account in accounts(context, member, member.span, method)]
    net, gross = (
        greatest(0.0, *(loading.greatest(REACTIONS[side], choices).value for loading in loadings))
        for choices in (_NET, _gross(method))
    )
    return _between(net, gross)


def _has_known_uplift(context: Context, girder: Member) -> bool:
    """Leaving aside its own designation, and a load by area that has no width to act on."""
    seats = context.once(framing_of).on.get(girder.mark, ())
    if any(may_be_lifted(context, seat.joist) for seat in seats):
        return True
    own = states_uplift(girder) and net_uplift_reaction(context, girder, "left")
    return own is not False and not (isinstance(own, Unknown) and "spacing" in own.missing)


@fact("has_uplift", FLAG)
def has_uplift(context: Context, member: Member, part: Any) -> Truth:
    """It has a net uplift: stated, left over from a gross uplift, in a girder's designation, or
    from the members on it."""
    loads, name = member.loads, member.designation
    if (loads and loads.net_uplift) or (name and name.panel_uplift):
        return True
    if not may_be_lifted(context, member):
        if not loads or loads.net_uplift is None:
            context.assumptions.add("There is no net uplift unless it is stated.")
        return False
    listed = [*(loads.point or ()), *(loads.distributed or ())] if loads else []
    above = (seat.joist.loads for seat in context.once(framing_of).on.get(member.mark, ()))
    if any(x.kind == "net_uplift" and x.load for x in listed) or any(
        x and x.net_uplift for x in above
    ):
        return True
    method = combinations.method_of(context)
    ends = (at_side(context, member, "left", method), at_side(context, member, "right", method))
    return exceeds(greatest(*ends), 0.0)


@fact("end.net_uplift", FORCE, of="end")
def end_net_uplift(context: Context, member: Member, end: End) -> Number:
    """What lifts this end: its own uplift, that of its extensions, and that of members on it."""
    method = combinations.method_of(context)
    return greatest(0.0, *(at_side(context, member, s, method) for s in sides_of(member, end)))


@fact("end.cantilever_uplift", FORCE, of="end")
def end_cantilever_uplift(context: Context, member: Member, end: End) -> Number:
    """How far the loads on an extension at the other end lift this one, past what the dead load
    holds down."""
    if not member.extensions or is_girder(member):
        return 0.0
    lifts = (_levered(context, member, side) for side in sides_of(member, end))
    return greatest(0.0, 0.0, *(lift for at_one_side in lifts for lift in at_one_side))


def _levered(context: Context, member: Member, side: Side) -> Iterator[Number]:
    other = "right" if side == "left" else "left"
    if not any(extension.end in (other, "both", None) for extension in member.extensions or ()):
        return
    if not (
        loading := loading_of(context, member, hypot(1, member.slope or 0) * (member.span or 0))
    ):
        return
    held = sum((r.size for r in loading.reactions(side) if r.kind == "dead" and not r.case), 0.0)
    for choice in combinations.strength(context):
        lifted, weight = (
            loading.greatest(leverage(other), (choice,)).value,
            choice.factors["dead"] * held,
        )
        if at_most(lifted, weight) is not True:
            yield lifted - weight


@fact("heaviest_panel_uplift", FORCE, parameters=(LENGTH,))
def heaviest_panel_uplift(context: Context, member: Member, _: Any, length: float) -> Number:
    """(length): the most net uplift on one panel point of a girder."""
    method, special = (
        combinations.method_of(context),
        not made_for_special_loads(context, member, _),
    )
    layout, found = layout_of(context, member), accounts(context, member, length, method, special)
    return _between(heaviest(layout, found, _NET)[0], heaviest(layout, found, _gross(method))[0])


@fact("has_stated_uplift", FLAG)
def has_stated_uplift(context: Context, member: Member, part: Any) -> bool:
    """The plan gives an upward load for this member or one on it, beyond its designation."""
    seats = context.once(framing_of).on.get(member.mark, ())
    if states_uplift(member) or any(may_be_lifted(context, seat.joist) for seat in seats):
        return True
    context.assumptions.add("There is no net uplift unless it is stated.")
    return False

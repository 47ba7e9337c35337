"""What all of a member's loads do to it, in their worst combination.

Rules pass the length to work with and the method. Loads are vertical, and spread along that length.
"""

from math import inf
from typing import Any

from joistcheck.facts import combinations, load_workings
from joistcheck.facts.loading import Base, gathered, loading_of, special_loads
from joistcheck.facts.loads import FORCE, LENGTH, LINE_LOAD, MOMENT, NO_LOADS
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.special_loads import judged_loading
from joistcheck.facts.uniform_loads import leading_load
from joistcheck.language.runtime import greatest, within
from joistcheck.language.unknown import Number, Unknown, because, bounds
from joistcheck.language.vocabulary import RATIO, TEXT, choice
from joistcheck.plan import Member
from joistcheck.statics import effects
from joistcheck.statics.effects import Effect
from joistcheck.statics.loading import Combinations, Loading

METHOD = choice("ASD", "LRFD")
_NO_SPAN = Unknown(("span",), low=0.0)
_ANY_SPAN = 1e6
_ONLY_BOUNDED = because("a moment alone only bounds the deflection; list all of the loads")


def worst(loading: Loading | None, effect: Effect, choices: Combinations) -> Number:
    return loading.greatest(effect, choices).value if loading else _NO_SPAN


def governing_name(loading: Loading | None, effect: Effect, choices: Combinations) -> str:
    if not loading:
        return ""
    found = loading.greatest(effect, choices)
    kinds = {load.kind for load in loading.acting(found)}
    name = combinations.name_of(found.combination, kinds)
    return f"{name} in load case {found.case}" if name and found.case else name


@fact("greatest_moment", MOMENT, parameters=(LENGTH, METHOD), working=load_workings.moment)
def greatest_moment(context: Context, member: Member, _: Any, length: float, method: str) -> Number:
    """(length, method): sagging in the span, or hogging at a support."""
    choices = combinations.strength(context, method)
    return worst(judged_loading(context, member, length), effects.MOMENT, choices)


@fact("greatest_shear", FORCE, parameters=(LENGTH, METHOD), working=load_workings.shear)
def greatest_shear(context: Context, member: Member, _: Any, length: float, method: str) -> Number:
    """(length, method): on either side of either support."""
    choices = combinations.strength(context, method)
    return worst(judged_loading(context, member, length), effects.SHEAR, choices)


@fact("greater_reaction", FORCE, parameters=(LENGTH, METHOD))
def greater_reaction(
    context: Context, member: Member, _: Any, length: float, method: str
) -> Number:
    """(length, method): with what the extensions and every special load add."""
    choices = combinations.strength(context, method)
    return worst(loading_of(context, member, length), effects.REACTION, choices)


@fact(
    "covering_load", LINE_LOAD, parameters=(LENGTH, METHOD, RATIO), working=load_workings.covering
)
def covering_load(
    context: Context, member: Member, _: Any, length: float, method: str, least_shear: float
) -> Number:
    """(length, method, least shear as a share of the reaction): the least uniform load whose
    moment and shear are nowhere exceeded."""
    choices = combinations.strength(context, method)
    return worst(judged_loading(context, member, length), effects.envelope(least_shear), choices)


@fact("peak_load", LINE_LOAD, parameters=(LENGTH, METHOD), lead=leading_load)
def peak_load(context: Context, member: Member, _: Any, length: float, method: str) -> Number:
    """(length, method): the heaviest load per length anywhere on the span, as under a drift."""
    choices = combinations.strength(context, method)
    return worst(judged_loading(context, member, length), effects.PEAK, choices)


def point_loading(context: Context, member: Member) -> Loading | None:
    """The sizes of point loads can be judged without the span."""
    if member.span:
        return loading_of(context, member)
    return gathered(special_loads(context, member, _ANY_SPAN), _ANY_SPAN, _ANY_SPAN)


@fact("greatest_point_load", FORCE, parameters=(METHOD,))
def greatest_point_load(context: Context, member: Member, _: Any, method: str) -> Number:
    """(method): those that are at one place, or may be, count as one."""
    choices = combinations.strength(context, method)
    return worst(point_loading(context, member), effects.HEAVIEST_POINT, choices)


_NAMED = {"moment": effects.MOMENT, "shear": effects.SHEAR, "peak": effects.PEAK}


@fact("combination_for", TEXT, parameters=(choice(*_NAMED), LENGTH, METHOD))
def combination_for(
    context: Context, member: Member, _: Any, effect: str, length: float, method: str
) -> str:
    """("moment", "shear" or "peak", length, method): the combination that gives the greatest."""
    loading = judged_loading(context, member, length)
    return governing_name(
        loading, _NAMED.get(effect, effects.MOMENT), combinations.strength(context, method)
    )


@fact("covering_combination", TEXT, parameters=(LENGTH, METHOD, RATIO))
def covering_combination(
    context: Context, member: Member, _: Any, length: float, method: str, least_shear: float
) -> str:
    """The combination that gives `covering_load`, for the same arguments."""
    loading, choices = (
        judged_loading(context, member, length),
        combinations.strength(context, method),
    )
    return governing_name(loading, effects.envelope(least_shear), choices)


@fact("live_deflecting_load", LINE_LOAD, parameters=(LENGTH,), working=load_workings.deflecting)
def live_deflecting_load(context: Context, member: Member, _: Any, length: float) -> Number:
    """(length): the uniform load that deflects the span as far as its live loads do."""
    loading = judged_loading(context, member, length)
    return worst(loading, effects.DEFLECTION, combinations.live_service(context))


@fact("deflecting_combination", TEXT, parameters=(LENGTH,))
def deflecting_combination(context: Context, member: Member, _: Any, length: float) -> str:
    """(length): the one that gives `live_deflecting_load`; empty where there is only `live`."""
    loading = judged_loading(context, member, length)
    name = governing_name(loading, effects.DEFLECTION, combinations.live_service(context))
    return "" if name == "L" else name


@fact("total_deflecting_load", LINE_LOAD, parameters=(LENGTH,))
def total_deflecting_load(context: Context, member: Member, _: Any, length: float) -> Number:
    """(length): the same, for its dead and live loads together."""
    loading = judged_loading(context, member, length)
    return worst(loading, effects.DEFLECTION, combinations.total_service(context))


@fact("deflecting_load_of_moment", LINE_LOAD, parameters=(LENGTH,))
def deflecting_load_of_moment(_: Context, member: Member, part: Any, length: float) -> Number:
    """(length): the range of uniform loads that deflect the span as the live loads do, where all
    that is known of them is `loads.live_moment`, or `loads.moment`."""
    loads = member.loads or NO_LOADS
    live = (
        Unknown(("loads.live_moment",), low=0.0) if loads.live_moment is None else loads.live_moment
    )
    moment = within(live, 0.0, inf if loads.moment is None else loads.moment)
    # Downward loads whose greatest moment is M deflect a span by between ML²/16EI and ML²/8EI.
    return moment * (384 / 5 / 8) / length**2 * _ONLY_BOUNDED.between(0.5, 1.0)


def equivalent_loads(
    context: Context,
    member: Member,
    length: float | None = None,
    method: str | None = None,
    base: Base = "designated",
) -> tuple[Number, Number]:
    """The uniform loads, normal to the joist, that give its greatest moment and greater reaction.

    They count `base` and the special gravity loads, or a stated moment and reaction if greater.
    """
    if not (loading := loading_of(context, member, length, base)) or not member.span:
        return _NO_SPAN, _NO_SPAN
    choices, length = combinations.strength(context, method, seismic=False), loading.span
    moment, shear = worst(loading, effects.MOMENT, choices), worst(loading, effects.SHEAR, choices)
    stated, normal = member.loads or NO_LOADS, member.span / length
    return (
        _at_least(moment, stated.moment) * (8 * normal / length**2),
        _at_least(shear, stated.reaction) * (2 * normal / length),
    )


@fact("uniform_equivalent", LINE_LOAD, parameters=(LENGTH, METHOD))
def uniform_equivalent(
    context: Context, member: Member, _: Any, length: float, method: str
) -> Number:
    """(length, method): the uniform load that gives the greatest moment of all its loads, or the
    one that gives their greater reaction, whichever is larger."""
    return greatest(*equivalent_loads(context, member, length, method))


def _at_least(listed: Number, stated: float | None) -> Number:
    """A stated figure stands for all loads, unless those that are listed already give more."""
    return listed if stated is None else max(stated, bounds(listed)[0])

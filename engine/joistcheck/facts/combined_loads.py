"""A member's uniform loads in their heaviest combination, and how that came about."""

from functools import cache
from math import hypot
from typing import Any

from joistcheck.facts import combinations, load_words
from joistcheck.facts.loads import LINE_LOAD, NO_LOADS
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.uniform_loads import (
    DEAD_AND_LIVE,
    along_slope,
    combined,
    combined_uniform,
    is_plain,
    on_dead_and_live,
    reduction,
    uniform_loads,
)
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.language.vocabulary import TEXT
from joistcheck.plan import Member
from joistcheck.statics.loading import Combinations, worth_trying
from joistcheck.units import System


@cache
def _plain_name(choices: Combinations) -> str:
    return combinations.name_of(worth_trying(choices, DEAD_AND_LIVE)[0], DEAD_AND_LIVE)


def _name(context: Context, member: Member, choices: Combinations) -> str:
    loads = member.loads or NO_LOADS
    if is_plain(loads) and loads.dead and loads.live and len(on_dead_and_live(choices)) == 1:
        return _plain_name(choices)
    stretch = hypot(1, member.slope or 0)
    uniform = {k: w * along_slope(k, stretch) for k, w in uniform_loads(context, member).items()}
    loaded = [kind for kind, load in uniform.items() if bounds(load)[1]]
    return combinations.name_of(combined(uniform, choices)[1], loaded)


def _working(context: Context, member: Member, choices: Combinations, system: System) -> str | None:
    loads, uniform = member.loads or NO_LOADS, uniform_loads(context, member)
    choice = combined(uniform, choices)[1]
    kinds = [kind for kind in uniform if choice.factors[kind] and getattr(loads, kind)]
    if not kinds or isinstance(reduced := reduction(member), Unknown):
        return None
    terms = (
        ((choice.factors[kind], reduced if kind == "roof_live" else 1), getattr(loads, kind))
        for kind in sorted(kinds, key=lambda kind: combinations.place_in(choice, kind))
    )
    sum_ = load_words.of_uniform(terms, member.spacing or 0.0, system)
    return f"{combinations.name_of(choice, kinds)} = {sum_}"


def _strength_working(context: Context, member: Member, part: Any, system: System) -> str | None:
    return _working(context, member, combinations.strength(context), system)


def _asd_working(context: Context, member: Member, part: Any, system: System) -> str | None:
    return _working(context, member, combinations.strength(context, "ASD"), system)


def _live_working(context: Context, member: Member, part: Any, system: System) -> str | None:
    return _working(context, member, combinations.live_service(context), system)


@fact("combined_load", LINE_LOAD, working=_strength_working)
def combined_load(context: Context, member: Member, part: Any) -> Number:
    """The uniform loads along the member, in the heaviest combination of the plan's method."""
    return combined_uniform(context, member, combinations.strength(context))


@fact("combined_load_on_slope", LINE_LOAD)
def combined_load_on_slope(context: Context, member: Member, part: Any) -> Number:
    """The same, vertical and per unit of sloped length. Snow and roof live load are on plan."""
    return combined_uniform(
        context, member, combinations.strength(context), hypot(1, member.slope or 0)
    )


@fact("combined_asd_load", LINE_LOAD, working=_asd_working)
def combined_asd_load(context: Context, member: Member, part: Any) -> Number:
    """As `combined_load`, in ASD whatever the plan's method."""
    return combined_uniform(context, member, combinations.strength(context, "ASD"))


@fact("service_live_load", LINE_LOAD, working=_live_working)
def service_live_load(context: Context, member: Member, part: Any) -> Number:
    """The uniform live, roof live, snow and rain loads, combined for deflection."""
    return combined_uniform(context, member, combinations.live_service(context))


@fact("service_live_load_on_slope", LINE_LOAD)
def service_live_load_on_slope(context: Context, member: Member, part: Any) -> Number:
    """The same, vertical and per unit of sloped length."""
    return combined_uniform(
        context, member, combinations.live_service(context), hypot(1, member.slope or 0)
    )


@fact("governing_combination", TEXT)
def governing_combination(context: Context, member: Member, part: Any) -> str:
    """The one that gives `combined_load`, without the loads that the member lacks: D + S."""
    return _name(context, member, combinations.strength(context))


@fact("governing_asd_combination", TEXT)
def governing_asd_combination(context: Context, member: Member, part: Any) -> str:
    """The one that gives `combined_asd_load`."""
    return _name(context, member, combinations.strength(context, "ASD"))


@fact("live_combination", TEXT)
def live_combination(context: Context, member: Member, part: Any) -> str:
    """The one that gives `service_live_load`; empty where there is only `live`."""
    name = _name(context, member, combinations.live_service(context))
    return "" if name == "L" else name


@fact("uniform_combination", TEXT)
def uniform_combination(context: Context, member: Member, part: Any) -> str:
    """`governing_combination` with all of its terms, as ASCE 7 lists it."""
    return combined(uniform_loads(context, member), combinations.strength(context))[1].name

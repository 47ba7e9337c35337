"""A stated moment, reaction or peak load, held against the loads that the plan lists."""

from collections.abc import Iterator
from typing import Any

from joistcheck.facts import member_forces as forces
from joistcheck.facts.load_effects import span_moment
from joistcheck.facts.loads import LENGTH, LINE_LOAD, NO_LOADS
from joistcheck.facts.registry import Context, fact
from joistcheck.language.runtime import at_most, greatest, within
from joistcheck.language.unknown import Number
from joistcheck.language.vocabulary import FLAG
from joistcheck.plan import Member


def _pairs(
    context: Context, member: Member, length: float, method: str
) -> Iterator[tuple[float, Number]]:
    """Each stated figure, and what the listed loads give. Moments and reactions are normal."""
    loads, normal = member.loads or NO_LOADS, (member.span or length) / length
    if loads.moment is not None:
        yield loads.moment, forces.greatest_moment(context, member, None, length, method) * normal
    if loads.reaction is not None:
        listed = forces.greater_reaction(context, member, None, length, method)
        yield loads.reaction, listed * normal
    if loads.live_moment is not None:
        yield loads.live_moment, span_moment(context, member, None, length, 0.0, 1.0) * normal
    if loads.peak_uniform is not None:
        yield loads.peak_uniform, forces.peak_load(context, member, None, length, method)


@fact("listed_loads_reach_stated", FLAG, parameters=(LENGTH, forces.METHOD))
def listed_loads_reach_stated(
    context: Context, member: Member, _: Any, length: float, method: str
) -> bool:
    """(length, method): the listed loads are known to give as much as each of `loads.moment`,
    `reaction`, `live_moment` and `peak_uniform` that is stated."""
    return all(at_most(*pair) is True for pair in _pairs(context, member, length, method))


@fact("deflecting_load_with_unlisted", LINE_LOAD, parameters=(LENGTH,))
def deflecting_load_with_unlisted(
    context: Context, member: Member, _: Any, length: float
) -> Number:
    """(length): the range of uniform loads, normal to the joist, that deflect it as its live loads
    do, where a stated moment bounds them and only some are listed."""
    normal = (member.span or length) / length
    listed = forces.live_deflecting_load(context, member, None, length) * normal
    from_moment = forces.deflecting_load_of_moment(context, member, None, length)
    return greatest(within(listed, 0.0, from_moment), from_moment)

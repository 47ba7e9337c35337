"""What the loads between the supports do, under factors that a rule chooses.

The product's own rules use the combinations of ASCE 7; these are for a firm's. The live factor is
on whatever counts as live load for deflection.
"""

from collections import defaultdict
from functools import cache
from math import floor
from typing import Any

from joistcheck.facts.combinations import scaled, strength
from joistcheck.facts.loading import loading_of
from joistcheck.facts.loads import FORCE, LENGTH, LINE_LOAD, MOMENT
from joistcheck.facts.member_forces import point_loading, worst
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.uniform_loads import on_dead_and_live
from joistcheck.language.unknown import Number
from joistcheck.language.vocabulary import RATIO
from joistcheck.plan import Member
from joistcheck.statics import effects
from joistcheck.statics.beam import Beam
from joistcheck.statics.effects import Effect

_FACTORED = (LENGTH, RATIO, RATIO)


def _on_span(
    effect: Effect, context: Context, member: Member, length: float, *factors: float
) -> Number:
    spanned = member if member.span else member.model_copy(update={"span": length})
    loading = loading_of(context, spanned, length, carried=False, extensions=False)
    return worst(loading, effect, scaled(context, *factors))


@fact("span_moment", MOMENT, parameters=_FACTORED)
def span_moment(context: Context, member: Member, part: Any, *arguments: float) -> Number:
    """(length, dead factor, live factor): the greatest moment from the listed loads."""
    return _on_span(effects.MOMENT, context, member, *arguments)


@fact("span_reaction", FORCE, parameters=_FACTORED)
def span_reaction(context: Context, member: Member, part: Any, *arguments: float) -> Number:
    """(length, dead factor, live factor): the greater end reaction from the listed loads."""
    return _on_span(effects.REACTION, context, member, *arguments)


@fact("envelope_load", LINE_LOAD, parameters=(*_FACTORED, RATIO))
def envelope_load(context: Context, member: Member, part: Any, *arguments: float) -> Number:
    """(length, dead factor, live factor, least shear as a share of the reaction): the least
    uniform load whose moment and shear the listed loads nowhere exceed."""
    return _on_span(effects.envelope(arguments[-1]), context, member, *arguments[:-1])


@fact("deflecting_load", LINE_LOAD, parameters=(LENGTH,))
def deflecting_load(context: Context, member: Member, part: Any, length: float) -> Number:
    """(length): the uniform load that deflects the member as far as its listed live loads do."""
    return _on_span(effects.DEFLECTION, context, member, length, 0.0, 1.0)


@fact("largest_point_load", FORCE, parameters=(RATIO, RATIO))
def largest_point_load(context: Context, member: Member, part: Any, *factors: float) -> Number:
    """(dead factor, live factor): the heaviest point load; those at one place count as one."""
    return worst(point_loading(context, member), effects.HEAVIEST_POINT, scaled(context, *factors))


@cache
def _heaviest_panel_point(panels: int) -> Effect:
    def of(beam: Beam) -> float:
        loads: defaultdict[int, float] = defaultdict(float)
        for at, size in beam.points:
            before = floor(position := at / beam.span * panels)
            loads[before] += size * (before + 1 - position)
            loads[before + 1] += size * (position - before)
        placed = max((load for point, load in loads.items() if 0 < point < panels), default=0.0)
        return placed + sum(zone.size for zone in beam.zones)

    return effects.HEAVIEST_POINT._replace(of=of)


@fact("panel_point_load", FORCE, keys=("designation",), parameters=(RATIO, RATIO))
def panel_point_load(context: Context, member: Member, part: Any, *factors: float) -> Number | None:
    """(dead factor, live factor): the most that a girder's point loads put on one panel point."""
    if not (panels := member.designation and member.designation.panels):
        return None
    loading = loading_of(context, member, carried=False, extensions=False)
    return worst(loading, _heaviest_panel_point(panels), scaled(context, *factors))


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

"""What lifts a member's ends."""

from joistcheck.facts import combinations
from joistcheck.facts.loading import loading_of, on_extension
from joistcheck.facts.loads import NO_LOADS, line_load
from joistcheck.facts.registry import Context
from joistcheck.facts.stations import kind_of
from joistcheck.language.runtime import greatest
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.plan import Member
from joistcheck.statics.loading import Loading, Reaction, Side
from joistcheck.statics.loads import UPWARD, Load, line


def states_uplift(member: Member) -> bool:
    """Some load of its own acts upward. It may still be held down by its dead load."""
    loads = member.loads or NO_LOADS
    listed = [*(loads.point or ()), *(loads.distributed or ())]
    return bool(loads.net_uplift or loads.gross_uplift) or any(kind_of(x) in UPWARD for x in listed)


def uniform_uplift(member: Member, span: float) -> list[Load]:
    """`net_uplift` and `gross_uplift`, on the span and on the extensions."""
    stated = member.loads or NO_LOADS
    uniform = {
        kind: line_load(load, member, "")
        for kind in ("net_uplift", "gross_uplift")
        if (load := getattr(stated, kind))
    }
    loads = [line(kind, 0.0, span, size) for kind, size in uniform.items()]
    return loads + [x for e in member.extensions or () for x in on_extension(e, span, uniform)]


def net_uplift_reaction(
    context: Context, member: Member, side: Side, method: str | None = None
) -> Number:
    """In the worst load case. A net uplift is taken as stated, and the rest less dead load."""
    if not (loading := loading_of(context, member)):
        return Unknown(("span",), low=0.0)
    whole = Loading(loading.span, [*loading.loads, *uniform_uplift(member, loading.span)])
    # An add-load may be elsewhere, so it holds nothing down.
    reactions = [
        r for r in whole.reactions(side) if r.kind in UPWARD or (r.kind == "dead" and not r.roams)
    ]
    factors = combinations.uplift_factors(method or combinations.method_of(context))
    cases = {r.case for r in reactions if r.case} or {""}
    return greatest(
        0.0, *(_net([r for r in reactions if r.case in (None, c)], factors) for c in sorted(cases))
    )


def _net(reactions: list[Reaction], factors: combinations.UpliftFactors) -> Number:
    def of(kind: str) -> Number:
        return sum((r.size for r in reactions if r.kind == kind), 0.0)

    net, wind = of("net_uplift"), of("gross_uplift") + factors.wind * of("wind_uplift")
    seismic, dead = factors.seismic * of("seismic_uplift"), factors.dead * of("dead")
    if bounds(wind)[1] and not bounds(net)[1]:
        wind = wind - dead
    # Where there is a net uplift, the dead load is already spent.
    return greatest(net + wind, seismic - dead if bounds(seismic)[1] else 0.0)

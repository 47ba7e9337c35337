"""The loads behind a moment, a shear or an equivalent load, for a finding's working."""

from collections import defaultdict
from typing import Any

from joistcheck.facts import combinations
from joistcheck.facts.load_words import SHOWN, number, with_unit
from joistcheck.facts.registry import Context
from joistcheck.facts.special_loads import judged_loading
from joistcheck.plan import Member
from joistcheck.statics import effects
from joistcheck.statics.beam import Beam
from joistcheck.statics.effects import Effect
from joistcheck.statics.loading import Combinations, Loading
from joistcheck.units import System

_MOST_LISTED = 6


def of_beam(beam: Beam, system: System) -> str:
    """The factored loads: 300 plf on 30 ft, with 900 lb at 10 ft."""
    length, _, per_length, force = SHOWN[system]

    def between(start: float, end: float) -> str:
        return f"from {number(start, length)} to {with_unit(end, length)}"

    added: dict[tuple[float, float], tuple[float, float]] = {}
    for start, end, size, end_size, _ in beam.lines:
        first, last = added.get((start, end), (0.0, 0.0))
        added[start, end] = first + size, last + end_size
    special = [
        (
            with_unit(a, per_length)
            if a == b
            else f"{number(a, per_length)} to {with_unit(b, per_length)}"
        )
        + f" {between(start, end)}"
        for (start, end), (a, b) in added.items()
    ]
    forces: defaultdict[float, float] = defaultdict(float)
    for at, size in sorted(beam.points):
        forces[round(at, 6)] += size
    special += [
        f"{with_unit(size, force)} at {with_unit(at, length)}" for at, size in forces.items()
    ]
    special += [
        f"{with_unit(size, force)} at the worst place {between(a, b)}" for a, b, size in beam.zones
    ]
    if len(special) > _MOST_LISTED:
        special[_MOST_LISTED - 1 :] = [f"{len(special) - _MOST_LISTED + 1} more loads"]
    uniform = f"{with_unit(beam.uniform, per_length)} on {with_unit(beam.span, length)}"
    if special and not beam.uniform:
        return f"{', '.join(special)}, on a span of {with_unit(beam.span, length)}"
    return f"{uniform}, with {', '.join(special)}" if special else uniform


def loads_behind(
    loading: Loading | None, effect: Effect, choices: Combinations, system: System
) -> str | None:
    if not loading:
        return None
    found = loading.greatest(effect, choices)
    felt = [load for load in loading.acting(found) if effect.feels(load, loading.span)]
    return of_beam(loading.beam(felt, found.combination), system)


def moment(
    context: Context, member: Member, _: Any, length: float, method: str, system: System
) -> str | None:
    loading, choices = (
        judged_loading(context, member, length),
        combinations.strength(context, method),
    )
    return f"the moment of {loads_behind(loading, effects.MOMENT, choices, system)}"


def shear(
    context: Context, member: Member, _: Any, length: float, method: str, system: System
) -> str | None:
    loading, choices = (
        judged_loading(context, member, length),
        combinations.strength(context, method),
    )
    return f"the shear of {loads_behind(loading, effects.SHEAR, choices, system)}"


def covering(
    context: Context,
    member: Member,
    _: Any,
    length: float,
    method: str,
    share: float,
    system: System,
) -> str | None:
    loading, choices = (
        judged_loading(context, member, length),
        combinations.strength(context, method),
    )
    loads = loads_behind(loading, effects.envelope(share), choices, system)
    return f"the uniform load that covers the moment and shear of {loads}"


def deflecting(
    context: Context, member: Member, _: Any, length: float, system: System
) -> str | None:
    loading, choices = judged_loading(context, member, length), combinations.live_service(context)
    loads = loads_behind(loading, effects.DEFLECTION, choices, system)
    return f"the uniform load that gives the deflection of {loads}"

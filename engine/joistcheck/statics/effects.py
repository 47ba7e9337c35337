"""What loads do to a beam. An overhang is never counted on to relieve the span."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from joistcheck.statics import curves
from joistcheck.statics.beam import Beam, Point
from joistcheck.statics.loads import Load


class Effect(NamedTuple):
    of: Callable[[Beam], float]
    feels: Callable[[Load, float], bool] = lambda _load, _span: True
    """Given a load and the span. A load that it does not feel may be unknown."""


def sagging_moment(beam: Beam) -> float:
    if not beam.lines and not beam.points and not beam.zones:
        return beam.uniform * beam.span**2 / 8
    return curves.highest(beam.moment_curve())


def greatest_moment(beam: Beam) -> float:
    hogging = (side.left_overhang().moment for side in (beam, beam.mirrored()))
    return max(sagging_moment(beam), *hogging)


def left_reaction(beam: Beam) -> float:
    return beam.left_shear() + beam.left_overhang().shear


def right_reaction(beam: Beam) -> float:
    return left_reaction(beam.mirrored())


def _greater(beam: Beam, left: float, right: float) -> float:
    """Wherever a loose load is, the two ends share it."""
    counted_twice = sum(size * (end - start) for start, end, size in beam.zones) / beam.span
    return max(left, right, (left + right - counted_twice + sum(beam.loose)) / 2)


def greater_reaction(beam: Beam) -> float:
    return _greater(beam, left_reaction(beam), right_reaction(beam))


def greatest_shear(beam: Beam) -> float:
    """On either side of either support."""
    other = beam.mirrored()
    inside = _greater(beam, beam.left_shear(), other.left_shear())
    return max(inside, beam.left_overhang().shear, other.left_overhang().shear)


def moment_envelope(beam: Beam) -> float:
    """The least uniform load whose moment is nowhere exceeded between the supports."""
    half = beam.span**2 / 2
    return max(curves.ratios(beam.moment_curve(), (0.0, half, -half)))


def shear_envelope(beam: Beam, least_share: float) -> float:
    """The least uniform load whose shear is nowhere exceeded between the supports.

    That shear is never less than `least_share` of its end reaction.
    """
    unit, flat_from = (beam.span / 2, -beam.span), (1 - least_share) / 2
    sides = (beam, beam.mirrored())
    return max(max(curves.ratios(side.shear_curve(), unit, flat_from)) for side in sides)


@cache
def envelope(least_share: float) -> Effect:
    """The least uniform load that covers the moment and the shear at every section."""

    def of(beam: Beam) -> float:
        hogging = max(side.left_overhang().moment for side in (beam, beam.mirrored()))
        return max(
            shear_envelope(beam, least_share),
            moment_envelope(beam),
            2 * greatest_shear(beam) / beam.span,
            8 * hogging / beam.span**2,
        )

    return Effect(of)


def deflecting_load(beam: Beam) -> float:
    """The uniform load that gives the same greatest deflection."""
    if not beam.lines and not beam.points and not beam.zones:
        return beam.uniform
    span = beam.span
    # A load that may move does the most near midspan; its peak is added to that of the rest.
    moved = [Point(min(max(span / 2, start), end), size) for start, end, size in beam.zones]
    parts = [beam._replace(zones=()), *(Beam(span, points=[point]) for point in moved)]
    return sum(curves.highest(part.sag_curve()) for part in parts) * 384 / (5 * span**4)


def peak_load(beam: Beam) -> float:
    """The heaviest load per length between the supports."""
    lines = beam.span_lines()
    edges = {edge for line in lines for edge in (line.start, line.end)}
    before = (sum(n.at(x) for n in lines if n.start + 1e-6 < x <= n.end) for x in edges)
    after = (sum(n.at(x) for n in lines if n.start <= x < n.end - 1e-6) for x in edges)
    return beam.uniform + max(0.0, 0.0, *before, *after)


def heaviest_point_load(beam: Beam) -> float:
    """Those that are, or may be, at one place count as one."""
    places: defaultdict[float, float] = defaultdict(float)
    for at, size in beam.points:
        places[round(at, 6)] += size
    together = (
        places.get(at, 0.0) + sum(size for a, b, size in beam.zones if a - 1e-6 <= at <= b + 1e-6)
        for at in (*places, *(zone.start for zone in beam.zones))
    )
    return max(0.0, 0.0, *together, *beam.loose)


def _on_span(load: Load, span: float) -> bool:
    return load.start >= 0 and load.end <= span


MOMENT = Effect(greatest_moment)
SHEAR = Effect(greatest_shear)
REACTION = Effect(greater_reaction)
LEFT_REACTION = Effect(left_reaction, lambda load, span: load.end <= span)
RIGHT_REACTION = Effect(right_reaction, lambda load, _: load.start >= 0)
REACTIONS = (LEFT_REACTION, RIGHT_REACTION)
DEFLECTION = Effect(deflecting_load, _on_span)
PEAK = Effect(peak_load, lambda load, span: load.shape == "line" and _on_span(load, span))
HEAVIEST_POINT = Effect(heaviest_point_load, lambda load, _: load.shape != "line")

"""A member's loads, and its shear and moment beside its capacity's, ready to be drawn."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from joistcheck.facts.member_forces import governing_name
from joistcheck.language.unknown import bounds
from joistcheck.report.diagram import Curve, Diagram, DrawnLoad
from joistcheck.statics import diagrams, effects
from joistcheck.statics.beam import Beam, Point
from joistcheck.statics.loading import Combinations, Loading
from joistcheck.units import UNITS, System

UNITS_SHOWN = {"us": ("ft", "plf", "lb", "in-kip"), "si": ("m", "kN/m", "kN", "kN-m")}
_JUMP = 1e-7
_DRAWN_KINDS = {None: "dead or live", "add": "add-load", "designated": "total"}
Points = Iterable[tuple[float, float]]


class Rating(NamedTuple):
    """A joist's capacity: at midspan and at its ends, falling to a share of that in between."""

    moment: float
    shear: float
    least_share: float | None = None
    """None where both hold all along the span."""
    panel_points: tuple[Point, ...] = ()
    """A girder's rated loads, whose shear and moment are its capacity's."""


def _governing_effect(
    loading: Loading, choices: Combinations, rating: Rating | None
) -> effects.Effect:
    if rating is None or rating.panel_points:
        return effects.MOMENT
    if rating.least_share is not None:
        return effects.envelope(rating.least_share)
    moment, shear = (
        bounds(loading.greatest(effect, choices).value)[0]
        for effect in (effects.MOMENT, effects.SHEAR)
    )
    return effects.MOMENT if moment / rating.moment >= shear / rating.shear else effects.SHEAR


@lru_cache(maxsize=512)
def diagram_of(
    loading: Loading, choices: Combinations, rating: Rating | None, stretch: float, system: System
) -> Diagram | None:
    effect = _governing_effect(loading, choices, rating)
    governing = loading.greatest(effect, choices)
    if bounds(governing.value)[1] == float("inf"):
        return None
    acting = loading.acting(governing)
    beam, span = loading.beam(acting, governing.combination, heaviest=True), loading.span
    if not (beam.lines or beam.points or beam.zones):
        return None
    if rating and rating.panel_points:
        beam = diagrams.at_panel_points(beam, [0.0, *(p.at for p in rating.panel_points), span])
    length, per_length, force, moment = (UNITS[unit].size for unit in UNITS_SHOWN[system])

    def curve(points: Points, unit: float) -> Curve:
        return tuple(dict.fromkeys((round(x / length, 4), _rounded(y / unit)) for x, y in points))

    def loads() -> Iterator[DrawnLoad]:
        for load in acting:
            kind, unit = _DRAWN_KINDS.get(load.kind, load.kind), force
            start, end = load.start, load.end
            if load.shape == "line":
                unit = per_length
            elif start != end:
                kind, start = f"{kind}, at the worst place", min(max(span / 2, start), end)
                end = start
            sizes = (_rounded(size / unit) for size in load.most)
            yield DrawnLoad(str(kind), round(start / length, 4), round(end / length, 4), *sizes)

    stations = diagrams.stations(beam)
    jumps = {0.0, span, *(point.at for point in beam.points)}
    sections = [(x, x + d) for x in stations for d in ((-_JUMP, _JUMP) if x in jumps else (0.0,))]
    shear_capacity, moment_capacity = _capacities(rating, span) if rating else ((), ())
    return Diagram(
        UNITS_SHOWN[system],
        round(span / length, 4),
        tuple(loads()),
        governing_name(loading, effect, choices) or "the designated load",
        curve(((x, diagrams.shear_at(beam, at)) for x, at in sections), force * stretch),
        curve(((x, diagrams.moment_at(beam, x)) for x in stations), moment * stretch),
        curve(shear_capacity, force),
        curve(moment_capacity, moment),
    )


def _rounded(value: float) -> float:
    return float(f"{round(value, 4):.5g}") + 0.0


def _capacities(rating: Rating, span: float) -> tuple[Points, Points]:
    moment, shear, share, panel_points = rating
    if panel_points:
        beam, least = Beam(span, points=panel_points), (share or 0.0) * shear
        nodes = [0.0, *(point.at for point in panel_points), span]
        shears = [
            (x, max(abs(diagrams.shear_at(beam, sum(panel) / 2)), least))
            for panel in pairwise(nodes)
            for x in panel
        ]
        return shears, [(x, diagrams.moment_at(beam, x)) for x in nodes]
    if share is None:
        return [(0.0, shear), (span, shear)], [(0.0, moment), (span, moment)]
    flat_from = (1 - share) / 2 * span
    corners = ((0.0, 1), (flat_from, share), (span - flat_from, share), (span, 1))
    return (
        [(x, part * shear) for x, part in corners],
        [(span * n / 16, moment * n * (16 - n) / 64) for n in range(17)],
    )

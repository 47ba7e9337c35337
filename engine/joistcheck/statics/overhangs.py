"""An overhang by itself, as a cantilever from its support."""

from collections.abc import Callable
from functools import lru_cache
from math import sqrt

from joistcheck.statics.beam import Beam
from joistcheck.statics.effects import Effect

# Three of Gauss's points integrate a straight-line load times a cubic exactly.
_GAUSS = ((0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18))


def _on(side: str, of_left: Callable[[Beam], float]) -> Effect:
    if side == "left":
        return Effect(of_left, lambda load, _: load.start < 0)
    return Effect(lambda beam: of_left(beam.mirrored()), lambda load, span: load.end > span)


@lru_cache(maxsize=2)
def leverage(side: str) -> Effect:
    """What the overhang on that side takes off the other support."""
    return _on(side, lambda beam: beam.left_overhang().moment / beam.span)


@lru_cache(maxsize=256)
def covering_load(side: str, length: float) -> Effect:
    """The least uniform load that gives as much shear and moment at the support."""

    def of(beam: Beam) -> float:
        shear, moment = beam.left_overhang()
        return max(shear / length, 2 * moment / length**2)

    return _on(side, of)


@lru_cache(maxsize=256)
def deflecting_load(side: str, length: float) -> Effect:
    """The uniform load that bends the tip as far from the tangent at the support."""

    def of(beam: Beam) -> float:
        forces = [(at, size) for at, size in beam.points]
        for line in beam.lines:
            run = line.end - line.start
            places = ((line.start + share * run, weight) for share, weight in _GAUSS)
            forces += [(x, weight * run * line.at(x)) for x, weight in places]
        return sum(size * x**2 * (3 * length + x) / 6 for x, size in forces) * 8 / length**4

    return _on(side, of)

"""The least that a beam's loads do to a truss whose panel points are not known.

These are lower bounds, so an overhang's relief is counted. The loads all act one way, so the
moment rises to one peak and falls again.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from joistcheck.statics import curves
from joistcheck.statics.beam import Beam
from joistcheck.statics.effects import Effect, sagging_moment

_BISECTIONS = 44
_STEP = 1.0
"""Inches, over which the moment's slope is taken."""


def _moments(beam: Beam, inset: float) -> Callable[[float], float]:
    """From the left reaction, where each reaction acts `inset` inside its end of the span."""
    curve, length = beam.moment_curve(), beam.span - 2 * inset
    left = curves.height(curve, inset / beam.span) + beam.left_overhang().moment
    right = curves.height(curve, 1 - inset / beam.span) + beam.mirrored().left_overhang().moment

    def at(station: float) -> float:
        x = station / length
        return curves.height(curve, (station + inset) / beam.span) - left * (1 - x) - right * x

    return at


@lru_cache(maxsize=256)
def held_moment(stretch: float, inset: float) -> Effect:
    """The greatest moment that holds all along a stretch, and so at any panel point within it."""

    def of(beam: Beam) -> float:
        moment, low, high = _moments(beam, inset), 0.0, beam.span - 2 * inset - stretch
        for _ in range(_BISECTIONS):
            start = (low + high) / 2
            low, high = (start, high) if moment(start) < moment(start + stretch) else (low, start)
        return max(0.0, min(moment(low), moment(low + stretch)))

    return Effect(of)


@lru_cache(maxsize=256)
def end_shear(start: float, end: float, inset: float, heavier: bool) -> Effect:
    """The mean shear between two stations from a reaction: what a web between them takes."""
    end = max(end, start + _STEP)

    def of(beam: Beam) -> float:
        moments = (_moments(side, inset) for side in (beam, beam.mirrored()))
        shears = [(moment(end) - moment(start)) / (end - start) for moment in moments]
        return max(0.0, max(shears) if heavier else min(shears))

    return Effect(of)


@lru_cache(maxsize=256)
def moment_between(start: float, end: float, inset: float) -> Effect:
    """The least moment between two stations from the left reaction."""

    def of(beam: Beam) -> float:
        moment, length = _moments(beam, inset), beam.span - 2 * inset
        return max(0.0, min(moment(min(max(x, 0.0), length)) for x in (start, end)))

    return Effect(of)


class Webs(NamedTuple):
    """What sets the shear in a diagonal apart from the beam's."""

    inset: float
    panel: float
    """The longest. A diagonal takes the mean shear of the panel that it is in."""
    pitch_per_depth: float
    """A pitched chord takes this much shear for each unit of moment."""

    def shears(self, beam: Beam) -> list[Callable[[float], float]]:
        """For each end, the least shear toward it in a diagonal that starts so far from it."""
        length = beam.span - 2 * self.inset
        relief = sum(beam.loose) + self.pitch_per_depth * sagging_moment(beam)

        def toward(side: Beam) -> Callable[[float], float]:
            moment = _moments(side, self.inset)

            def at(start: float) -> float:
                start = min(max(start, 0.0), length - _STEP)
                end = min(start + self.panel, length)
                return (moment(end) - moment(start)) / (end - start) - relief

            return at

        return [toward(beam), toward(beam.mirrored())]


@lru_cache(maxsize=256)
def shear_at(webs: Webs, from_left: float, from_right: float) -> Effect:
    """The least in a diagonal that is this far from the left reaction, or from the right one."""

    def of(beam: Beam) -> float:
        left, right = webs.shears(beam)
        return max(0.0, left(from_left), right(from_right))

    return Effect(of)


@lru_cache(maxsize=256)
def shear_among(webs: Webs, run: float) -> Effect:
    """What one of several diagonals must take, wherever they are, if they run this far in all."""

    def of(beam: Beam) -> float:
        left, right = webs.shears(beam)
        free = max(beam.span - 2 * webs.inset - run, 0.0)
        low, high = 0.0, free
        for _ in range(_BISECTIONS):
            start = (low + high) / 2
            low, high = (start, high) if left(start) > right(free - start) else (low, start)
        return max(0.0, left(high), right(free - low))

    return Effect(of)


def _left_reaction(beam: Beam) -> float:
    relief = beam.mirrored().left_overhang().moment / beam.span
    return beam.left_shear() + beam.left_overhang().shear - relief


def _greater_reaction(beam: Beam) -> float:
    placed = [_left_reaction(side) for side in (beam, beam.mirrored())]
    # Wherever a loose load is, the two ends share it.
    fixed = beam._replace(zones=())
    shared = (_left_reaction(fixed) + _left_reaction(fixed.mirrored()) + sum(beam.loose)) / 2
    return max(*placed, shared)


GREATER_REACTION = Effect(_greater_reaction)
REACTIONS = {
    "left": Effect(_left_reaction),
    "right": Effect(lambda beam: _left_reaction(beam.mirrored())),
}

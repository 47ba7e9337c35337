"""A beam's shear and moment from tip to tip, with every load on it, as points to draw."""

from collections.abc import Sequence
from itertools import pairwise

from joistcheck.statics import curves
from joistcheck.statics.beam import Beam, Line, Point, Zone

_STEPS = 24


def stations(beam: Beam) -> list[float]:
    """Evenly spaced, and wherever a load starts or ends."""
    edges = {0.0, beam.span, *(point.at for point in beam.points)}
    spread: list[Line | Zone] = [*beam.lines, *beam.zones]
    edges |= {x for load in spread for x in (load.start, load.end)}
    first, last = min(edges), max(edges)
    even = (first + (last - first) * n / _STEPS for n in range(_STEPS))
    return sorted(edges | {x for x in even if all(abs(x - edge) > 1e-3 for edge in edges)})


def reactions(beam: Beam) -> tuple[float, float]:
    """Of the loads that have one place."""
    lines = _lines(beam)
    force = sum(line.force for line in lines) + sum(size for _, size in beam.points)
    moment = sum(line.moment for line in lines) + sum(at * size for at, size in beam.points)
    return force - moment / beam.span, moment / beam.span


def at_panel_points(beam: Beam, nodes: Sequence[float]) -> Beam:
    """As a truss takes them: each load in a panel goes to its two ends. What goes to a support
    is in no web, and is left out."""
    moments = [moment_at(beam._replace(zones=()), at) for at in nodes]
    shears = [(n - m) / (b - a) for (a, m), (b, n) in pairwise(zip(nodes, moments, strict=True))]
    inner = [Point(at, a - b) for at, (a, b) in zip(nodes[1:-1], pairwise(shears), strict=True)]
    beyond = [point for point in beam.points if not 0 <= point.at <= beam.span]
    lines = [line for line in beam.lines if line not in beam.span_lines()]
    return beam._replace(uniform=0.0, lines=lines, points=[*beyond, *inner])


def _lines(beam: Beam) -> list[Line]:
    return [Line(0.0, beam.span, beam.uniform, beam.uniform), *beam.lines]


def _left_of(beam: Beam, x: float) -> tuple[list[Line], list[Point]]:
    """The loads and reactions to the left of a section."""
    lines = [
        line if line.end <= x else Line(line.start, x, line.size, line.at(x))
        for line in _lines(beam)
        if line.start < x
    ]
    left, right = reactions(beam)
    forces = (*beam.points, Point(0.0, -left), Point(beam.span, -right))
    return lines, [force for force in forces if force.at < x]


def shear_at(beam: Beam, x: float) -> float:
    """A load that may move stands where it adds to the shear that the others give."""
    lines, points = _left_of(beam, x)
    shear, span = -sum(line.force for line in lines) - sum(size for _, size in points), beam.span
    if not 0 < x < span:
        return shear
    if shear >= 0:
        return shear + sum(size * (1 - max(a, x) / span) for a, b, size in beam.zones if x <= b)
    return shear - sum(size * min(b, x) / span for a, b, size in beam.zones if a <= x)


def moment_at(beam: Beam, x: float) -> float:
    lines, points = _left_of(beam, x)
    moment = sum(line.moment - line.force * x for line in lines)
    moment += sum(size * (at - x) for at, size in points)
    if beam.zones and 0 < x < beam.span:
        moment += curves.height(Beam(beam.span, zones=beam.zones).moment_curve(), x / beam.span)
    return moment

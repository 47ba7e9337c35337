"""A girder's panel points, and the load that reaches each."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise

from joistcheck.statics.beam import Beam
from joistcheck.statics.effects import DEFLECTION, Effect

Nodes = tuple[float, ...]
"""The stations of both ends, and of the panel points between."""


def equal_panels(span: float, panels: int) -> Nodes:
    return tuple(span * index / panels for index in range(panels + 1))


def clustered(stations: Iterable[float], width: float) -> list[float]:
    """The middle of each run of stations that lie within `width` of its first."""
    runs: list[list[float]] = []
    for station in sorted(stations):
        if not runs or station - runs[-1][0] > width:
            runs.append([])
        runs[-1].append(station)
    return [(run[0] + run[-1]) / 2 for run in runs]


def panel_loads(beam: Beam, nodes: Nodes) -> list[float]:
    """On each panel point. The chord spans simply between them, and the ends are left out."""
    loads = [0.0] * len(nodes)
    for index, (start, end) in enumerate(pairwise(nodes)):
        length, force = end - start, beam.uniform * (end - start)
        moment = force * length / 2
        for line in beam.lines:
            if (a := max(line.start, start)) < (b := min(line.end, end)):
                part = line._replace(start=a, end=b, size=line.at(a), end_size=line.at(b))
                force, moment = force + part.force, moment + part.moment - part.force * start
        loads[index] += force - moment / length
        loads[index + 1] += moment / length
    for at, size in beam.points:
        if 0 < at < nodes[-1]:
            index = bisect_right(nodes, at)
            loads[index] += size * _share(nodes, index, at)
            loads[index - 1] += size * _share(nodes, index - 1, at)
    for index in range(1, len(nodes) - 1):
        for start, end, size in beam.zones:
            loads[index] += size * _share(nodes, index, min(max(nodes[index], start), end))
    return loads[1:-1]


def _share(nodes: Sequence[float], index: int, at: float) -> float:
    if at == nodes[index]:
        return 1.0
    neighbour = nodes[index + 1 if at > nodes[index] else index - 1]
    return max(0.0, (neighbour - at) / (neighbour - nodes[index]))


@lru_cache(maxsize=1024)
def heaviest_panel_point(nodes: Nodes) -> Effect:
    return Effect(lambda beam: max(panel_loads(beam, nodes), default=0.0))


@lru_cache(maxsize=1024)
def lightest_panel_point(nodes: Nodes) -> Effect:
    return Effect(lambda beam: min(panel_loads(beam, nodes), default=0.0))


@lru_cache(maxsize=1024)
def girder_deflection(nodes: Nodes) -> Effect:
    """As `DEFLECTION`, but SJI's method spreads even panel loads, which deflects a little more."""
    panel = max(end - start for start, end in pairwise(nodes))

    def of(beam: Beam) -> float:
        even = min(panel_loads(beam._replace(zones=()), nodes), default=0.0)
        return max(DEFLECTION.of(beam), even / panel)

    return DEFLECTION._replace(of=of)

"""What the end of a line rests on, and where along it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product
from typing import Literal, NamedTuple

from joistcheck.plan.layout.line import Line

Side = Literal["near", "far"]

# Inches.
_REACH = 36.0  # drawings stop a joist's line up to 30 in short of its support
_HEADER_REACH = 12.0  # a joist further off may only run beside the wall that the end is on
_OVERHANG = 96.0
_SLACK_IN_HEIGHT = 18.0
_CELL = 240.0
_MOST_CELLS = 200
_DIRECTIONS = 36
_LEAST_SINE = 0.25  # of the angle between a member and its support


class Rest(NamedTuple):
    support: Line
    along: float
    """From the support's start."""
    gap: float
    """How far the line stops short of the support's axis; negative where it runs past."""
    side: Side
    """`near` is to the right of the support, looking from its start to its end."""


def crossing(line: Line, end: int, support: Line) -> Rest | None:
    """On plan, where the line would meet the support. `end` is 0 for its start, or 1."""
    tip, tail = (line.end, line.start) if end else (line.start, line.end)
    if not line.run or not support.run:
        return None
    (x, y, _), (x1, y1, _) = support.start, support.end
    ux, uy = (tip[0] - tail[0]) / line.run, (tip[1] - tail[1]) / line.run
    vx, vy = (x1 - x) / support.run, (y1 - y) / support.run
    if abs(sine := ux * vy - uy * vx) < _LEAST_SINE:
        return None
    dx, dy = x - tip[0], y - tip[1]
    gap, along = (dx * vy - dy * vx) / sine, (dx * uy - dy * ux) / sine
    return Rest(support, along, gap, "far" if sine > 0 else "near")


def is_girder(line: Line) -> bool:
    return bool(line.member and line.member.designation and line.member.designation.is_girder)


class Supports:
    """Lines that may carry others, indexed by direction and place."""

    def __init__(self, lines: Iterable[Line]) -> None:
        self._waiting: defaultdict[int, list[Line]] = defaultdict(list)
        self._cells: dict[int, defaultdict[tuple[int, ...], list[Line]]] = {}
        for line in lines:
            if 0 < line.run < _MOST_CELLS * _CELL and line.high - line.low < line.run:
                self._waiting[_direction(line)].append(line)

    def under(self, line: Line, end: int) -> Rest | None:
        """The nearest support at that end's height."""
        tip, own = line.end if end else line.start, _direction(line)
        cell = tuple([int(coordinate // _CELL) for coordinate in tip])
        best, least = None, math.inf
        for direction in self._waiting:
            for support in self._index(direction).get(cell, ()) if direction != own else ():
                if (rest := crossing(line, end, support)) and _reaches(line, rest):
                    share = rest.along / support.run
                    rise = tip[2] - support.start[2] - share * (support.end[2] - support.start[2])
                    if -_depth(line) <= rise <= _depth(support):
                        past_end = max(-rest.along, rest.along - support.run, 0.0)
                        if (distance := abs(rest.gap) + abs(rise) / 4 + past_end) < least:
                            best, least = rest, distance
        return best

    def _index(self, direction: int) -> defaultdict[tuple[int, ...], list[Line]]:
        if (cells := self._cells.get(direction)) is None:
            cells = self._cells[direction] = defaultdict(list)
            for line in self._waiting[direction]:
                for cell in dict.fromkeys(_cells_near(line)):
                    cells[cell].append(line)
        return cells


def _reaches(line: Line, rest: Rest) -> bool:
    support = rest.support
    if support.member and not is_girder(support):
        # A joist's own end is over a support, which is what another end there rests on.
        inside = _REACH / 2 < rest.along < support.run - _REACH / 2
        return inside and abs(rest.gap) <= _HEADER_REACH and not is_girder(line)
    past = min(_OVERHANG if support.member else _REACH, line.run / 3)
    return -past <= rest.gap <= _REACH and -_REACH <= rest.along <= support.run + _REACH


def _depth(line: Line) -> float:
    """An axis may be drawn at either chord, or between them."""
    designation = line.member and line.member.designation
    return _SLACK_IN_HEIGHT + min(designation.depth if designation else _REACH, _OVERHANG)


def _direction(line: Line) -> int:
    angle = math.atan2(line.end[1] - line.start[1], line.end[0] - line.start[0])
    return round(angle / math.pi * _DIRECTIONS) % _DIRECTIONS


def _cells_near(line: Line) -> Iterator[tuple[int, ...]]:
    margin = _OVERHANG + _REACH if is_girder(line) else 2 * _REACH
    steps = math.ceil(line.run / _CELL)
    for step in range(steps):
        ranges = []
        for a, b, near in zip(line.start, line.end, (margin, margin, _CELL / 2), strict=True):
            low, high = sorted((a + (b - a) * step / steps, a + (b - a) * (step + 1) / steps))
            ranges.append(range(int((low - near) // _CELL), int((high + near) // _CELL) + 1))
        yield from product(*ranges)

"""Straight lines, and a way to find those near a place."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from joistcheck.sheets.form import Box, Text

Point = tuple[float, float]
DRAWN = ("line", "grid", "measure")
"""The roles of lines that may yet prove to be members."""
SHORTEST = 3.0
"""Of a member, in heights of lettering."""
_PARALLEL = math.sin(math.radians(1))
_ACROSS = math.sin(math.radians(20))


class Line:
    """It runs from left to right, or upward. A station is a distance along it from its start."""

    __slots__ = ("dashed", "length", "pen", "role", "ux", "uy", "whole", "width", "x", "y")

    def __init__(self, a: Point, b: Point, pen: str = "", role: str = "line") -> None:
        self.length = math.dist(a, b)
        if b[0] - a[0] + 0.02 * (b[1] - a[1]) < 0:
            a, b = b, a
        self.x, self.y = a
        self.ux, self.uy = (b[0] - a[0]) / self.length, (b[1] - a[1]) / self.length
        self.pen, self.role = pen, role
        self.dashed = False
        self.width = 0.0
        """Between the outer strokes, where it is drawn as several."""
        self.whole = self
        """The line that it was cut from."""

    def at(self, station: float, offset: float = 0.0) -> Point:
        return (
            self.x + station * self.ux - offset * self.uy,
            self.y + station * self.uy + offset * self.ux,
        )

    @property
    def ends(self) -> tuple[Point, Point]:
        return (self.x, self.y), self.at(self.length)

    @property
    def middle(self) -> Point:
        return self.at(self.length / 2)

    @property
    def corners(self) -> Box:
        return self.x, self.y, *self.at(self.length)

    def station(self, point: Point) -> float:
        return (point[0] - self.x) * self.ux + (point[1] - self.y) * self.uy

    def offset(self, point: Point) -> float:
        """Positive on the left."""
        return (point[1] - self.y) * self.ux - (point[0] - self.x) * self.uy

    def distance(self, point: Point) -> float:
        return math.dist(point, self.at(min(max(self.station(point), 0), self.length)))

    def sine(self, other: "Line") -> float:
        return abs(self.ux * other.uy - self.uy * other.ux)

    def is_parallel(self, other: "Line") -> bool:
        return self.sine(other) < _PARALLEL

    def is_abreast(self, other: "Line") -> bool:
        return self.is_parallel(other) and self.overlap(other) > self.length / 2

    def is_under(self, text: Text) -> bool:
        """The text is written in its direction."""
        return abs(self.ux * math.sin(text.angle) - self.uy * math.cos(text.angle)) < 3 * _PARALLEL

    def reach(self, other: "Line") -> tuple[float, float]:
        """The stations of another line's ends, in order."""
        one, two = self.station((other.x, other.y)), self.station(other.at(other.length))
        return (one, two) if one < two else (two, one)

    def overlap(self, other: "Line") -> float:
        first, last = self.reach(other)
        return min(last, self.length) - max(first, 0)

    def meets(self, other: "Line", slack: float = 0.0) -> float | None:
        """The station at which its axis crosses `other`, lengthened by `slack` at each end."""
        cross = self.ux * other.uy - self.uy * other.ux
        if abs(cross) < _ACROSS:
            return None
        dx, dy = other.x - self.x, other.y - self.y
        if not -slack <= (dx * self.uy - dy * self.ux) / cross <= other.length + slack:
            return None
        return (dx * other.uy - dy * other.ux) / cross

    def part(self, first: float, last: float, offset: float = 0.0) -> "Line":
        part = Line(self.at(first, offset), self.at(last, offset), self.pen, self.role)
        part.width = self.width
        return part


class Index:
    """Queries may give lines that are a little further off than was asked."""

    def __init__(self, lines: Iterable[Line], cell: float) -> None:
        self.cell = cell
        self.lines: dict[Line, None] = {}
        self._cells: defaultdict[tuple[int, int], list[Line]] = defaultdict(list)
        for line in lines:
            self.add(line)

    def add(self, line: Line) -> None:
        self.lines[line] = None
        for key in self._keys(line, 0, line.length, 0):
            self._cells[key].append(line)

    def remove(self, line: Line) -> None:
        del self.lines[line]

    def near(self, point: Point, radius: float) -> list[Line]:
        x, y = point
        return self._in(self._box(x - radius, y - radius, x + radius, y + radius))

    def along(self, line: Line, first: float, last: float, radius: float = 0.0) -> list[Line]:
        return self._in(self._keys(line, first, last, radius))

    def crossing(
        self, line: Line, first: float, last: float, slack: float = 0.0
    ) -> list[tuple[float, Line]]:
        """What the axis of `line` meets between two stations, in order."""
        near = self.along(line, first, last, max(slack, 0))
        met = ((line.meets(other, slack), other) for other in near)
        found = [(at, other) for at, other in met if at is not None and first <= at <= last]
        return sorted(found, key=lambda pair: pair[0])

    def _in(self, keys: Iterable[tuple[int, int]]) -> list[Line]:
        cells, present = self._cells, self.lines
        found = dict.fromkeys(line for key in keys if key in cells for line in cells[key])
        return [line for line in found if line in present]

    def _keys(self, line: Line, first: float, last: float, radius: float) -> list[tuple[int, int]]:
        slanted = min(abs(line.ux), abs(line.uy)) * (last - first)
        steps = int(slanted / self.cell) + 1
        keys: dict[tuple[int, int], None] = {}
        for step in range(steps):
            x1, y1 = line.at(first + (last - first) * step / steps)
            x2, y2 = line.at(first + (last - first) * (step + 1) / steps)
            left, right = (x1, x2) if x1 < x2 else (x2, x1)
            low, high = (y1, y2) if y1 < y2 else (y2, y1)
            box = self._box(left - radius, low - radius, right + radius, high + radius)
            keys.update(dict.fromkeys(box))
        return list(keys)

    def _box(self, x1: float, y1: float, x2: float, y2: float) -> Iterator[tuple[int, int]]:
        cell = self.cell
        rows = range(int(y1 // cell), int(y2 // cell) + 1)
        return ((i, j) for i in range(int(x1 // cell), int(x2 // cell) + 1) for j in rows)

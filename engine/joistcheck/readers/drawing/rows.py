"""Lines that lie side by side and are drawn alike, as the joists of a bay are."""

import math
from collections.abc import Iterator

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.lines import SHORTEST, Line, Point

_WIDEST = 30
"""Between neighbours, in heights of lettering."""
_SETBACK = 8
_THICKEST = 4


def is_alike(framing: Framing, line: Line, other: Line, any_width: bool = False) -> bool:
    """Each end stops level with the other's, or as far short of something as the other does."""
    h = framing.h
    if (
        other.role != "line"
        or other.pen != line.pen
        or (abs(other.width - line.width) > 0.15 * h and not any_width)
        or (other.whole is other) != (line.whole is line)
        or not line.is_parallel(other)
        or line.overlap(other) < 0.5 * min(line.length, other.length)
        or not 0.4 < other.length / line.length < 2.5
    ):
        return False
    if _is_wall_face(framing, other):
        return False
    first, last = line.reach(other)
    return all(
        abs(step) < 0.4 * h
        or any(
            abs(one - two) < 0.15 * h
            for one in _setbacks(framing, line, end)[:2]
            for two in _setbacks(framing, other, end)[:2]
        )
        for end, step in enumerate((first, last - line.length))
    )


def _is_wall_face(framing: Framing, line: Line) -> bool:
    """It is a side of an outline, or turns a corner as a line close beside it does."""
    if (known := framing.wall_faces.get(line)) is None:
        h = framing.h
        known = framing.wall_faces[line] = is_outline(framing, line) or any(
            0.3 * h < (apart := abs(line.offset(corner))) < _THICKEST * h
            and abs(abs(line.station(corner) - line.station(end)) - apart) < 0.6 * apart
            and _turns(framing, other, corner)
            for end in line.ends
            if _turns(framing, line, end)
            for other in framing.index.near(end, _THICKEST * h)
            if other.is_parallel(line) and other.pen == line.pen
            for corner in other.ends
        )
    return known


def is_outline(framing: Framing, line: Line) -> bool:
    """On a grid line, it might still be a joist at the ends of beams with no names."""
    return closes_a_figure(framing, line) and not is_on_grid(framing, line)


def closes_a_figure(framing: Framing, line: Line) -> bool:
    """Both its ends turn to one side along lines with no name, and no other way."""
    h, sides = framing.h, []
    for end in line.ends:
        met = [
            other
            for other in framing.index.near(end, 0.1 * h)
            if other.pen == line.pen and line.sine(other) > 0.5 and other.distance(end) < 0.1 * h
            if other.length > 0.5 * h
        ]
        if not met or any(other in framing.pieces for other in met):
            return False
        sides += [at > 0 for o in met for p in o.ends if abs(at := line.offset(p)) > 0.1 * h]
    return len(set(sides)) == 1


def _turns(framing: Framing, line: Line, corner: Point) -> bool:
    return any(
        other.pen == line.pen
        and other not in framing.pieces
        and line.sine(other) > 0.5
        and other.length > SHORTEST * framing.h
        and min(math.dist(corner, end) for end in other.ends) < 0.1 * framing.h
        for other in framing.index.near(corner, 0.1 * framing.h)
    )


def _setbacks(framing: Framing, line: Line, end: int) -> list[float]:
    h = framing.h
    first, last = (
        (line.length - 0.2 * h, line.length + _SETBACK * h) if end else (-_SETBACK * h, 0.2 * h)
    )
    met = framing.index.crossing(line, first, last)
    gaps = (
        abs(at - end * line.length) * line.sine(o)
        for at, o in met
        if o.length > 6 * h and o.role in ("line", "grid")
    )
    return sorted(gaps)


def beside(
    framing: Framing, line: Line, side: int, most: float = 0.0
) -> Iterator[tuple[float, Line]]:
    """The parallel lines abreast of its middle on one side, nearest first, with their distances."""
    h = framing.h
    ray = Line(
        line.middle, line.at(line.length / 2, side * (most or max(_WIDEST * h, line.length / 3)))
    )
    found = [
        (gap, other)
        for other in framing.index.along(ray, 0, ray.length)
        if other.length > SHORTEST * h
        and line.is_parallel(other)
        and 0 < other.station(line.middle) < other.length
        and 0.3 * h
        < (gap := side * line.offset(other.at(other.station(line.middle))))
        <= ray.length
    ]
    return iter(sorted(found, key=lambda pair: pair[0]))


def neighbour(framing: Framing, line: Line, side: int) -> Line | None:
    """The next member, or the next line like this one."""
    found = [
        (round(gap / (0.3 * framing.h)), other not in framing.pieces, index, other)
        for index, (gap, other) in enumerate(beside(framing, line, side))
        if other in framing.pieces or is_alike(framing, line, other)
    ]
    return min(found)[3] if found else None


def unnamed_from(framing: Framing, line: Line, side: int) -> tuple[list[Line], Line | None]:
    """The like lines on one side that are not yet members, and the member that ends them."""
    row: list[Line] = []
    while (
        after := neighbour(framing, row[-1] if row else line, side)
    ) and after not in framing.pieces:
        row.append(after)
    return row, after

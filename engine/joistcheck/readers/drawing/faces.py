"""The unnamed lines at a member's end: a wall's faces, a beam, or a pipe or a ledger beside one."""

import math
from typing import NamedTuple

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.lines import Line, Point


class Face(NamedTuple):
    gap: float
    """Inches past the end of the member's line."""
    line: Line


def are_one_wall(framing: Framing, one: Line, other: Line) -> bool:
    """They are drawn alike, and the shorter ends with the longer or turns away from it."""
    if one is other or "grid" in (one.role, other.role):
        return True
    if (one.pen, one.dashed) != (other.pen, other.dashed) or not one.is_parallel(other):
        return False
    short, long = sorted((one, other), key=lambda line: line.length)
    side = short.offset(long.middle)
    return all(
        min(abs(long.station(end) - at) for at in (0, long.length)) < 2 * abs(side) + framing.h
        or any(turn * side < 0 for turn in _turns(framing, short, end))
        for end in short.ends
    )


def is_closed(framing: Framing, one: Line, other: Line) -> bool:
    """Both turn a corner or are capped, as a wall's faces are and a pipe is not."""
    return all(any(_turns(framing, line, end) for end in line.ends) for line in (one, other))


def has_free_end(framing: Framing, line: Line) -> bool:
    """A wall ends at a cap, a corner or another wall. A duct or a pipe may just stop."""
    reach = 0.5 * framing.h + line.width
    return any(
        not framing.index.crossing(line, at - reach, at + reach, reach) for at in (0, line.length)
    )


def _turns(framing: Framing, line: Line, corner: Point) -> list[float]:
    """The side to which each line goes that starts at this end."""
    reach = 0.1 * framing.h + line.width
    return [
        line.offset(other.middle)
        for other in framing.index.near(corner, reach)
        if other.pen == line.pen and other not in framing.pieces and line.sine(other) > 0.3
        if min(math.dist(corner, end) for end in other.ends) < reach
    ]

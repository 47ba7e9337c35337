"""Leaders, followed from a text to the line that they point at."""

import math
from typing import NamedTuple

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.lines import DRAWN, SHORTEST, Line, Point
from joistcheck.sheets.form import Text

_LONGEST = 60
_MOST_BENDS = 12


class Lead(NamedTuple):
    tip: Point
    line: Line | None
    """None where it points at open ground."""


def led_to(framing: Framing, text: Text) -> Lead | None:
    found = None
    for first in framing.index.near((text.x, text.y), text.width / 2 + 2 * text.height):
        if first.role not in ("line", "leader") or not _is_free(framing, first):
            continue
        for near, far in (first.ends, first.ends[::-1]):
            if _starts_at(text, first, near, far) and (
                lead := _landing(framing, text, first, near, far)
            ):
                if lead.line:
                    return lead
                found = lead
    return found


def _is_free(framing: Framing, line: Line) -> bool:
    return line.whole is line and line not in framing.pieces and line.length < _LONGEST * framing.h


def _starts_at(text: Text, line: Line, near: Point, far: Point) -> bool:
    """It leaves one end of the text, or runs under it and out at the other."""
    (right, up), (onward, _), h = text.offset_of(*near), text.offset_of(*far), text.height
    beyond = abs(right) - text.width / 2
    if abs(up) > 1.3 * h or beyond > 2 * h or beyond < -max(h, 0.25 * text.width):
        return False
    if line.is_under(text):
        leaves = abs(onward) > abs(right) or (onward * right < 0 and abs(onward) > 0.3 * text.width)
        is_clear = beyond > 0 and onward * right > 0 and abs(up) < 0.5 * h
        return leaves and (line.role == "leader" or is_clear or line.length < text.width + 6 * h)
    return abs(onward) > abs(right) - 0.5 * h and line.length > 1.5 * h


def _landing(
    framing: Framing, text: Text, first: Line, last_point: Point, tip: Point
) -> Lead | None:
    h, path = framing.h, [first]
    while len(path) < _MOST_BENDS:
        onward = [
            (other, far)
            for other, far in _joined_at(framing, path[-1], tip)
            if other not in path
            and other.pen == first.pen
            and other.role in ("line", "leader", "curve")
            and _is_free(framing, other)
            and _cosine(last_point, tip, far) > -0.3
        ]
        if not onward or _head(framing, path[-1], tip):
            break
        last_point, (last, tip) = tip, max(onward, key=lambda pair: pair[0].length)
        path.append(last)
    head = _head(framing, path[-1], tip)
    if head and len(path) == 1 and _head(framing, first, last_point):
        return None  # an extent line
    # With no arrowhead, only a landing and one slanted stroke make a leader.
    is_bent = len(path) == 2 and first.length < 15 * h and 0.15 < first.sine(path[1]) < 0.99
    is_bent = is_bent and first.is_under(text)
    if not (first.role == "leader" or head or is_bent) or sum(o.length for o in path) < 1.5 * h:
        return None
    # A filled arrowhead may begin where the shaft stops.
    point = max(
        [tip, *(end for o in head for end in o.ends)], key=lambda p: _ahead(last_point, tip, p)
    )
    targets = [
        line
        for line in framing.index.near(point, h)
        if line.role in DRAWN
        and line not in path
        and line.length > SHORTEST * h
        and line.distance(point) < 0.5 * h + line.width / 2
        and h < line.station(point) < line.length - h
    ]
    if not targets:
        return Lead(point, None) if head or first.role == "leader" else None
    for line in path:
        line.role = "leader"
    nearest = min(targets, key=lambda line: (round(4 * line.distance(point) / h), line.length))
    return Lead(point, nearest)


def _ahead(behind: Point, tip: Point, point: Point) -> float:
    run = (tip[0] - behind[0], tip[1] - behind[1])
    return ((point[0] - tip[0]) * run[0] + (point[1] - tip[1]) * run[1]) / math.hypot(*run)


def _cosine(behind: Point, corner: Point, ahead: Point) -> float:
    return _ahead(behind, corner, ahead) / math.dist(corner, ahead)


def _head(framing: Framing, shaft: Line, tip: Point) -> list[Line]:
    """The two barbs of an arrowhead."""
    h = framing.h
    barbs = [
        other
        for other in framing.index.near(tip, h)
        if 0.4 * h < other.length < 2.6 * h
        and 0.08 < shaft.sine(other) < 0.6
        and other.distance(tip) < 0.45 * h
    ]
    return barbs if len(barbs) > 1 else []


def is_arrowed(framing: Framing, line: Line) -> bool:
    return line.length < _LONGEST * framing.h and any(_head(framing, line, p) for p in line.ends)


def _joined_at(framing: Framing, line: Line, point: Point) -> list[tuple[Line, Point]]:
    """The lines that end at a point, each with its other end."""
    return [
        (other, far)
        for other in framing.index.near(point, 0.1 * framing.h)
        for near, far in (other.ends, other.ends[::-1])
        if other is not line
        and math.dist(near, point) < min(0.1 * framing.h, math.dist(far, point))
    ]

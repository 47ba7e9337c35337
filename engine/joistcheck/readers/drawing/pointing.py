"""The line that a text belongs to: the one it runs along, points at or stands on."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.lines import Line, Point
from joistcheck.sheets.form import Text

DRAWN = ("line", "grid", "measure")
"""The roles of lines that may yet prove to be members."""
SHORTEST = 3.0
_BESIDE = 3.4


@dataclass(slots=True)
class Habit:
    """How this drafter labels members, which settles close calls."""

    pen: str | None = None
    rise: float | None = None
    """From the text's centre to its line, in heights. Negative where the text is above."""

    @classmethod
    def of(cls, labelled: Iterable[tuple[Text, Line]]) -> "Habit":
        pairs = [(text, line) for text, line in labelled if line.is_under(text)]
        if len(pairs) < 4:
            return cls()
        (pen, pens), (rise, rises) = (
            Counter(line.pen for _, line in pairs).most_common(1)[0],
            Counter(round(_rise(text, line), 1) for text, line in pairs).most_common(1)[0],
        )
        return cls(pen if pens > len(pairs) / 2 else None, rise if rises > len(pairs) / 3 else None)


def line_of(framing: Framing, text: Text, habit: Habit) -> Line | None:
    if text.height > 6 * framing.h:
        return None
    return led_to(framing, text) or _along(framing, text, habit) or _beneath(framing, text)


def _rise(text: Text, line: Line) -> float:
    return text.offset_of(*line.at(line.station((text.x, text.y))))[1] / text.height


def _along(framing: Framing, text: Text, habit: Habit) -> Line | None:
    centre = (text.x, text.y)

    def cost(line: Line) -> float:
        rise, at = _rise(text, line), line.station(centre)
        usual = habit.rise is not None and abs(rise - habit.rise) < 0.15
        return (
            max(abs(rise), 0.8)
            + 0.3 * (rise > 0.3)
            - 0.7 * usual
            + 0.8 * (habit.pen not in (None, line.pen))
            + {"grid": 0.3, "measure": 1.0}.get(line.role, 0)
            + 1.5 * (min(at, line.length - at) < 0.35 * text.width)
            + 1.0 * (line.length < text.width + 2 * text.height)
            + 0.1 * math.log(line.length / text.height)  # a member, before the line it lies on
        )

    lines = [
        line
        for line in framing.index.near(centre, _BESIDE * text.height)
        if line.role in DRAWN
        and line.length > SHORTEST * framing.h
        and line.is_under(text)
        and 0 < line.station(centre) < line.length
        and abs(line.offset(centre)) < _BESIDE * text.height
        and not _is_frame(framing, text, line)
    ]
    return min(lines, key=cost, default=None)


def _is_frame(framing: Framing, text: Text, line: Line) -> bool:
    """One side of a box or a hexagon around the text."""
    if line.length > text.width + 3 * text.height:
        return False
    return all(
        any(
            other.length < 3.5 * text.height and not other.is_parallel(line)
            for other, _ in _joined(framing, line, end)
        )
        for end in line.ends
    )


def _beneath(framing: Framing, text: Text) -> Line | None:
    """A tag that is written level, whichever way its member runs."""
    centre = (text.x, text.y)
    lines = sorted(
        (
            (line.distance(centre), line.length, index, line)
            for index, line in enumerate(framing.index.near(centre, text.width / 2 + text.height))
            if line.role in DRAWN and line.length > 2 * SHORTEST * framing.h
        ),
    )
    if not lines or lines[0][0] > text.width / 2 + text.height:
        return None
    rival = next((d for d, *_ in lines if d > lines[0][0] + 0.1 * text.height), math.inf)
    tie = sum(
        abs(d - lines[0][0]) < 0.1 * text.height
        and d > 0.3 * text.height
        and lines[0][3].distance(line.middle) > text.height
        and line.role == lines[0][3].role
        and abs(lines[0][3].offset(line.middle)) > text.height
        for d, _, _, line in lines
    )
    if tie or rival < 1.3 * lines[0][0]:
        return None
    nearest = [entry for entry in lines if entry[0] < lines[0][0] + 0.1 * text.height]
    return min(nearest, key=lambda entry: entry[1])[3]


def led_to(framing: Framing, text: Text) -> Line | None:
    """Where a leader from one end of the text lands."""
    h = framing.h
    for first in framing.index.near((text.x, text.y), text.width / 2 + 2 * h):
        if (
            first.role not in ("line", "leader")
            or first.whole is not first
            or first in framing.pieces
        ):
            continue
        for near, far in (first.ends, first.ends[::-1]):
            if _starts_at(text, first, near, far) and (target := _landing(framing, first, far)):
                return target
    return None


def _starts_at(text: Text, line: Line, near: Point, far: Point) -> bool:
    (right, up), h = text.offset_of(*near), text.height
    beyond = abs(right) - text.width / 2
    if abs(up) > 1.3 * h or beyond > 2 * h or beyond < -max(h, 0.2 * text.width):
        return False
    if line.role == "leader":
        return True
    if line.is_under(text):  # a landing, beside the text or under it
        return line.length < text.width + 6 * h and abs(text.offset_of(*far)[0]) > 0.4 * text.width
    return abs(text.offset_of(*far)[0]) > abs(right) - 0.5 * h and line.length > 1.5 * h


def _landing(framing: Framing, first: Line, tip: Point) -> Line | None:
    h, path = framing.h, [first]
    while len(path) < 12:
        onward = [
            (other, far)
            for other, far in _joined(framing, path[-1], tip)
            if other not in path
            and other.pen == first.pen
            and other.role in ("line", "leader", "curve")
            and other.length < 60 * h
            and other not in framing.pieces
            and path[-1].station(far) * (1 if tip != path[-1].ends[0] else -1)
            > (path[-1].length if tip != path[-1].ends[0] else 0) - 0.3 * other.length
        ]
        if not onward:
            break
        last, tip = max(onward, key=lambda pair: pair[0].length)
        path.append(last)
    last = path[-1]
    slanted = any(abs(line.ux * line.uy) > 0.05 or not first.is_parallel(line) for line in path)
    head = [o for o in framing.index.near(tip, 2 * h) if _is_barb(o, last, tip, h)]
    if not (first.role == "leader" or head or (slanted and len(path) > 1)):
        return None
    if sum(line.length for line in path) < 1.5 * h or (
        len(path) > 3 and not head and first.role != "leader"
    ):
        return None
    reach = 2 * h if head or first.role == "leader" else 0.4 * h
    ahead = (
        last.at(last.length + reach) if math.dist(tip, last.ends[1]) < 1e-6 * h else last.at(-reach)
    )
    point = min(
        (end for o in head for end in o.ends), key=lambda p: math.dist(p, ahead), default=tip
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
        return None
    for line in path:
        line.role = "leader"
    return min(targets, key=lambda line: (round(4 * line.distance(point) / h), line.length))


def _is_barb(other: Line, shaft: Line, tip: Point, h: float) -> bool:
    return (
        other.length < 2.6 * h and 0.08 < shaft.sine(other) < 0.6 and other.distance(tip) < 0.45 * h
    )


def _joined(framing: Framing, line: Line, point: Point) -> list[tuple[Line, Point]]:
    """The lines that end at a point, each with its other end."""
    return [
        (other, far)
        for other in framing.index.near(point, 0.1 * framing.h)
        for near, far in (other.ends, other.ends[::-1])
        if other is not line and math.dist(near, point) < 0.1 * framing.h
    ]

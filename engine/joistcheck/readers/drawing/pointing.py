"""The line that a text belongs to: the one it runs along, points at or stands on."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from joistcheck.readers.drawing.extents import crossed_by, is_ticked
from joistcheck.readers.drawing.framing import Framing, Label
from joistcheck.readers.drawing.leaders import led_to
from joistcheck.readers.drawing.lines import DRAWN, SHORTEST, Line
from joistcheck.readers.drawing.rows import is_alike, is_outline
from joistcheck.sheets.form import Text

_BESIDE = 3.4
_BRACE = 15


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


def line_of(framing: Framing, label: Label, habit: Habit) -> Line | None:
    text = label.text
    if text.height > 6 * framing.h:
        return None
    lead = led_to(framing, text)
    return (lead and lead.line) or _along(framing, label, habit) or _beneath(framing, label)


def _rise(text: Text, line: Line) -> float:
    return text.offset_of(*line.at(line.station((text.x, text.y))))[1] / text.height


def _along(framing: Framing, label: Label, habit: Habit) -> Line | None:
    text, count = label.text, label.callout.count or 0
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
            - 3.0 * (count > 1 and len(lines) > 1 and len(crossed_by(framing, line)) == count)
            + 0.4 * (abs(rise) < 0.45)  # lettering is kept clear of its own line
            + 1.0 * (len(lines) > 1 and is_outline(framing, line))
            - 2.5 * (len(lines) > 1 and label.callout.sort == "joist" and _measures(framing, line))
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
    best = min(lines, key=cost, default=None)
    return _member_on(framing, best, text) if best and best.role == "grid" else best


def _measures(framing: Framing, line: Line) -> bool:
    """It has the look of an extent line, which bridging beside it has not."""
    return line.role == "line" and is_ticked(framing, line) and len(crossed_by(framing, line)) > 2


def _member_on(framing: Framing, grid: Line, text: Text) -> Line:
    """A mark by a column may overhang the end of its member, which lies along the grid line."""
    at, reach = grid.at(grid.station((text.x, text.y))), text.width / 2 + text.height
    members = [
        line
        for line in framing.index.near(at, reach)
        if line.role == "line"
        and line.length > 3 * SHORTEST * framing.h
        and line.is_parallel(grid)
        and abs(line.offset(at)) < 0.2 * framing.h
        and line.distance(at) < reach
    ]
    return min(members, key=lambda line: line.distance(at), default=grid)


def _is_frame(framing: Framing, text: Text, line: Line) -> bool:
    """One side of a box or a hexagon around the text."""
    if line.length > text.width + 6 * text.height:
        return False
    return any(
        other.is_parallel(line)
        and text.height < abs(line.offset(other.middle)) < 3.5 * text.height
        and abs(other.length - line.length) + abs(line.reach(other)[0]) < 0.1 * text.height
        and _is_closed(framing, line, other)
        for other in framing.index.near(line.middle, 3.5 * text.height)
    )


def _is_closed(framing: Framing, one: Line, other: Line) -> bool:
    """Something that is no member leaves each end of both, as the ends of a box do."""
    reach = 0.1 * framing.h
    return all(
        any(
            not o.is_parallel(one) and o.distance(end) < reach and o not in framing.pieces
            for o in framing.index.near(end, reach)
        )
        for end in (*one.ends, *other.ends)
    )


def _beneath(framing: Framing, label: Label) -> Line | None:
    """A tag that is written level, whichever way its member runs.

    Midway between two it names neither, unless it speaks for their whole row.
    """
    text = label.text
    centre, h = (text.x, text.y), text.height
    lines = [
        line
        for line in framing.index.near(centre, text.width / 2 + h)
        if line.role in DRAWN
        and line.length > 2 * SHORTEST * framing.h
        and line.distance(centre) < text.width / 2 + h
    ]
    if not lines:
        return None
    if label.callout.repeats:  # it is for a row, and no stroke of cross bridging is in one
        lines = [line for line in lines if line.length > _BRACE * framing.h] or lines
    best = min(lines, key=lambda line: (round(5 * line.distance(centre) / h), line.length))
    rivals = (
        line
        for line in lines
        if abs(best.offset(line.middle)) > h and line.distance(centre) < 1.3 * best.distance(centre)
        if not (label.callout.repeats and is_alike(framing, best, line))
    )
    return None if any(rivals) else best

"""The ends of a row of joists, where a wall or an outline may be drawn just as they are."""

from itertools import pairwise
from statistics import median

from joistcheck.readers.drawing.columns import column_at
from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.rows import beside, closes_a_figure

# In the row's own spaces.
_CLOSE = 0.3
_FAR = 2.2


def surely_joists(
    framing: Framing, row: list[Line], count: int | None, has_extent: bool
) -> list[Line]:
    """What is left out is then reported as a line with no callout."""
    if len(row) < 2 or count == len(row):
        return row
    ordered = sorted(row, key=lambda line: row[0].offset(line.middle))
    step = median(abs(a.offset(b.middle)) for a, b in pairwise(ordered))
    if count and 2 < count < len(row) and (even := _evenly(ordered, count, framing.h / 4)):
        return even
    doubtful = [
        line
        for line, inner in ((ordered[0], ordered[1]), (ordered[-1], ordered[-2]))
        if line not in framing.pieces
        and _may_be_an_edge(framing, line, -1 if line.offset(inner.middle) > 0 else 1, step)
    ]
    doubtful += _may_be_beams(framing, ordered, has_extent)
    return [line for line in row if line not in doubtful]


def _may_be_beams(framing: Framing, ordered: list[Line], has_extent: bool) -> list[Line]:
    """Column lines with no callout that are drawn as the beams that they meet.

    Where the joists are drawn so too, an extent makes them joists. So do names on those beams,
    unless the row ends on such a line, where a spandrel beam is the more usual.
    """
    odd = [
        line
        for line, inner in ((ordered[0], ordered[1]), (ordered[-1], ordered[-2]))
        if inner.length - line.length > 2 * _slack(framing)
    ]
    unnamed = (line for line in ordered if line not in framing.pieces)
    met = {line: beams for line in unnamed if (beams := _met(framing, line, line in odd))}
    is_spandrel = ordered[0] in met or ordered[-1] in met
    joists = [line for line in ordered if line not in met]

    def is_like_a_joist(line: Line) -> bool:
        nearest = min(joists, key=lambda o: abs(line.offset(o.middle)), default=line)
        return abs(nearest.length - line.length) < 2 * _slack(framing)

    return [
        line
        for line, beams in met.items()
        if not is_like_a_joist(line)
        or not (has_extent or (not is_spandrel and any(o in framing.pieces for o in beams)))
    ]


def _met(framing: Framing, line: Line, is_odd: bool) -> list[Line]:
    """At both ends of a column line, the beams in its pen that stop as short as it does.

    One that ends the row and is shorter than the joists is odd, however they stop.
    """
    reach = 4 * framing.h
    at_columns = all(column_at(framing, line, at, reach) is not None for at in (0, line.length))
    if not (at_columns or is_on_grid(framing, line)):
        return []
    first, last = (
        [
            other
            for at, other in framing.index.crossing(line, end - reach, end + reach, reach)
            if (other.role, other.pen) == ("line", line.pen) and other.length > reach
            if other not in framing.pieces or framing.pieces[other].sort == "beam"
            if abs(abs(at - end) - (short := _short_of(line, other))) < _slack(framing) or is_odd
            if at_columns or short or other in framing.pieces  # or else it is a wall
        ]
        for end in (0, line.length)
    )
    return first + last if first and last else []


def _slack(framing: Framing) -> float:
    return 0.05 * framing.h + 2 * framing.noise


def _short_of(line: Line, other: Line) -> float:
    """How far `other` stops short of its axis."""
    one, two = (line.offset(end) for end in other.ends)
    return min(abs(one), abs(two)) if one * two > 0 else 0.0


def _evenly(ordered: list[Line], count: int, slack: float) -> list[Line]:
    """Where other lines run among the joists, the count picks those at equal spaces."""
    offsets = {line: ordered[0].offset(line.middle) for line in ordered}
    gaps = [b - a for a, b in pairwise(offsets.values())]
    step = offsets[ordered[-1]] / (count - 1)
    even = [line for line, at in offsets.items() if abs(at - round(at / step) * step) < slack]
    return even if len(even) == count and max(gaps) - min(gaps) > slack else []


def _may_be_an_edge(framing: Framing, line: Line, outward: int, step: float) -> bool:
    """It has the pen of what it ends on, and is one face of a pair or has nothing beyond it."""
    reach = 4 * framing.h
    ends = [
        [o for _, o in framing.index.crossing(line, at - reach, at + reach, reach)]
        for at in (0, line.length)
    ]
    if not any(o.pen == line.pen and o.length > step for met in ends for o in met):
        return False
    at_columns = all(column_at(framing, line, at, reach) is not None for at in (0, line.length))
    is_on_beams = all(any(o in framing.pieces for o in met) for met in ends)
    if is_on_beams and (at_columns or is_on_grid(framing, line)):
        # Where the beams have names, one with none is a joist, unless its name was left off.
        return any(p.sort == "beam" and line.is_abreast(o) for o, p in framing.pieces.items())
    beyond = [
        (gap, other)
        for gap, other in beside(framing, line, outward, _FAR * step)
        if other.role in ("line", "grid", "axis") and other.length > line.length / 2
    ]
    close = [o for gap, o in beyond if gap < _CLOSE * step and o.role == "line"]
    is_twin = len(close) == 1 and close[0].pen == line.pen and not close[0].width
    is_face = is_twin and close[0] not in framing.pieces
    return not beyond or is_face or closes_a_figure(framing, line)

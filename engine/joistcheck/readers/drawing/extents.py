"""Extent lines, which run across the joists that a callout speaks for."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise
from statistics import mean, median

from joistcheck.readers.drawing.callouts import Callout
from joistcheck.readers.drawing.dimensions import has_terminator
from joistcheck.readers.drawing.framing import Framing, Label
from joistcheck.readers.drawing.lines import SHORTEST, Line
from joistcheck.readers.drawing.rows import beside, is_alike, neighbour

_MOST_COMPARED = 40
_SHORT_BY = 1.1
"""A dot or an arrowhead stops the line this far from the last joist, in heights of lettering."""


def crossed_by(framing: Framing, extent: Line, like: Line | None = None) -> list[Line]:
    """In order, the lines across it that are like the one given, or else like most of them."""
    h = framing.h
    met = framing.index.crossing(extent, -_SHORT_BY * h, extent.length + _SHORT_BY * h)
    lines = [
        line
        for at, line in met
        if line.role == "line"
        and line.length > 2 * SHORTEST * h
        and extent.sine(line) > 0.5
        and 0.5 * h < line.station(extent.at(at)) < line.length - 0.5 * h
        and (line not in framing.pieces or framing.pieces[line].sort == "joist")
    ]
    if like is None and lines:
        pens = Counter(piece.line.pen for piece in framing.pieces.values() if piece.sort == "joist")
        twins = {
            line: sum(
                o.pen == line.pen
                and abs(o.length - line.length) + 3 * abs(o.width - line.width) < 0.4 * h
                for o in lines
            )
            for line in lines[:_MOST_COMPARED]
        }
        like = max(twins, key=lambda o: (twins[o], pens[o.pen], -o.length))
    if like is None:
        return []
    row = [like] if like in lines else []
    for ordered in (lines, lines[::-1]):  # outward, so that lengths may drift along a skewed wall
        last = like
        for line in ordered[ordered.index(like) + 1 :] if like in ordered else ():
            if is_alike(framing, last, line) or is_alike(framing, like, line):
                row += [line] if abs(last.offset(line.middle)) > 0.3 * h else []
                last = line
    return [line for line in lines if line in row]


def is_ticked(framing: Framing, line: Line) -> bool:
    return all(has_terminator(framing, line, end) for end in line.ends)


def is_extent(framing: Framing, line: Line, labels: list[Label], labelled: set[Line]) -> bool:
    """A joist crosses bridging much as an extent line crosses joists, so the signs are weighed."""
    if any(label.callout.ditto for label in labels):
        return False
    h, ticked = framing.h, is_ticked(framing, line)
    counts = {label.callout.count for label in labels} - {None, 1}
    repeats = any(label.callout.repeats for label in labels)
    twins = [
        (gap, other)
        for side in (-1, 1)
        for gap, other in [
            *((g, o) for g, o in beside(framing, line, side) if is_alike(framing, line, o))
        ][:1]
        if not ticked or is_ticked(framing, other)
    ]
    if not (ticked or repeats) and any(other in labelled for _, other in twins):
        return False
    if not ticked and extent_across(framing, line, labels[0]):
        return False
    crossed = [other for other in crossed_by(framing, line) if not is_ticked(framing, other)]
    if len(crossed) < (1 if ticked else 2):
        return False
    stations = [line.meets(other) or 0.0 for other in crossed]
    gaps = [b - a for a, b in pairwise(stations)] or [line.length]
    pitch = max(median(gaps), mean(gaps))  # the faces of a wall are close, and its joist is long
    lands = (stations[0] < _SHORT_BY * h and gaps[0] > 0.3 * pitch) + (
        stations[-1] > line.length - _SHORT_BY * h and gaps[-1] > 0.3 * pitch
    )
    closest = min((gap for gap, _ in twins), default=None)
    score = (
        2 * ticked
        + 2 * (len(crossed) in counts)
        + lands
        + repeats
        + (1 if closest is None or closest > 1.5 * pitch else -2 * (closest < pitch))
        - 2 * (not ticked and lands < 2 and _spans_supports(framing, line))
    )
    return score >= 3


def row_across(framing: Framing, line: Line) -> list[Line]:
    """The evenly spaced lines that cross a lone one: either joists, or bridging."""
    crossed = [other for other in crossed_by(framing, line) if not is_ticked(framing, other)]
    if len(crossed) < 3 or is_ticked(framing, line):
        return []
    gaps = [abs(a.offset(b.middle)) for a, b in pairwise(crossed)]
    is_lone = not any(
        is_alike(framing, line, other) or (other in framing.pieces and gap < median(gaps))
        for side in (-1, 1)
        for gap, other in beside(framing, line, side, 1.2 * median(gaps))
    )
    # Bridging is never drawn more boldly than its joists.
    is_fainter = not line.width and all(other.width for other in crossed)
    return crossed if (is_lone or is_fainter) and max(gaps) < 2.2 * min(gaps) else []


def spaced_across(framing: Framing, line: Line, label: Label) -> list[Line]:
    """The lines across a callout at its own spacing, where the line along it is in no such row."""
    callout = label.callout
    under = line.part(0, line.length, line.offset((label.text.x, label.text.y)))
    if not callout.spacing or callout.at_most or len(crossed := crossed_by(framing, under)) < 3:
        return []
    spaced = replace(callout, count=None, spaces=None)
    rows = ([line, other] for side in (-1, 1) if (other := neighbour(framing, line, side)))
    is_own = any(is_spaced_as(framing, row, spaced) for row in rows)
    return crossed if is_spaced_as(framing, crossed, spaced) and not is_own else []


def is_spaced_as(framing: Framing, row: list[Line], callout: Callout) -> bool | None:
    """None where the callout gives no way to tell."""
    if callout.count or callout.spaces:
        return callout.count == len(row) or callout.spaces == len(row) + 1
    if not (callout.spacing and framing.ratios):
        return None
    pitch = median(abs(a.offset(b.middle)) for a, b in pairwise(row))
    least = 0.7 if callout.at_most else 0.95
    return any(least < pitch * ratio / callout.spacing.value < 1.05 for ratio in framing.ratios)


def _spans_supports(framing: Framing, line: Line) -> bool:
    reach = 4 * framing.h
    return all(
        any(
            other in framing.pieces or other.role == "axis"
            for _, other in framing.index.crossing(line, at - reach, at + reach)
        )
        for at in (0, line.length)
    )


def extent_across(framing: Framing, line: Line, label: Label) -> Line | None:
    """The ticked line, nearest the callout, that crosses its member or ends on it."""
    h, at = framing.h, line.station((label.text.x, label.text.y))
    found = [
        (abs(station - at), index, other)
        for index, (station, other) in enumerate(
            framing.index.crossing(line, h, line.length - h, _SHORT_BY * h)
        )
        if other.role == "line"
        and other not in framing.pieces
        and other.length > SHORTEST * h
        and line.sine(other) > 0.9
        and is_ticked(framing, other)
    ]
    return min(found)[2] if found else None

"""One line for what is drawn as dashes, as two or three strokes, or broken around its label.

Sizes on a sheet are judged against `h`, the height of its lettering, since scale is not yet known.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from joistcheck.readers.drawing.lines import Index, Line, Point
from joistcheck.sheets.form import Sheet, Text

_CELL = 8
_LONGEST = 20_000
"""Far longer than any sheet: a construction line, or a stray point."""
DASH = 18
_DASH_GAP = 2.2
_IN_LINE = 0.08
_JOINT = 0.02
_STROKES_APART = 0.8


def lines_of(sheet: Sheet, h: float) -> Index:
    drawn = [
        Line(a, b, pen, role)
        for a, b, pen, role in dict.fromkeys(
            (min(s[:2], s[2:4]), max(s[:2], s[2:4]), s.pen, s.role) for s in sheet.segments
        )
        if 0.02 * h < math.dist(a, b) < _LONGEST * h
    ]
    index = Index(_undashed(drawn, h), _CELL * h)
    _splice(index, h)
    for text in sheet.texts:
        if text.height < 4 * h and text.width < 100 * h:
            _close_gap(index, text)
    for line in list(index.lines):
        if line in index.lines and line.role == "line" and line.length > 4 * h:
            _bundle(index, line, h)
    return index


def _undashed(lines: list[Line], h: float) -> list[Line]:
    dashes = [line for line in lines if line.role == "line" and line.length < DASH * h]
    size = _DASH_GAP * h
    starts: defaultdict[tuple[str, int, int], list[Line]] = defaultdict(list)
    for dash in dashes:
        starts[dash.pen, int(dash.x // size), int(dash.y // size)].append(dash)
    following = {}
    for dash in dashes:
        if dash.length > 0.25 * h and (found := _next_dash(dash, starts, h)):
            following[dash] = found
    led = set(following.values())
    merged, gone = [], set[Line]()
    for first in following:
        if first not in led:
            chain = [first]
            while (after := following.get(chain[-1])) and after not in gone:
                chain.append(after)
            for run in _patterns(chain, h):
                gone.update(run)
                merged.append(Line(run[0].ends[0], run[-1].ends[1], first.pen))
                merged[-1].dashed = True
    return [line for line in lines if line not in gone] + merged


def _next_dash(dash: Line, starts: dict[tuple[str, int, int], list[Line]], h: float) -> Line | None:
    size, (x, y) = _DASH_GAP * h, dash.at(dash.length + _DASH_GAP * h / 2)
    best, least = None, size
    for i in {int((x - 0.6 * size) // size), int(x // size), int((x + 0.6 * size) // size)}:
        for j in {int((y - 0.6 * size) // size), int(y // size), int((y + 0.6 * size) // size)}:
            for other in starts.get((dash.pen, i, j), ())[:40]:
                gap = dash.station((other.x, other.y)) - dash.length
                if (
                    0.02 * h < gap < least
                    and other.length > 0.25 * h
                    and _off_line(dash, other) < 1.5 * _IN_LINE * h
                ):
                    best, least = other, gap
    return best


def _off_line(one: Line, other: Line) -> float:
    """Measured from the longer, whose direction a plotter's rounding has upset the less."""
    longer, shorter = (one, other) if one.length > other.length else (other, one)
    return max(abs(longer.offset(end)) for end in shorter.ends)


def _patterns(chain: list[Line], h: float) -> Iterator[list[Line]]:
    """A gap unlike the others is where one dashed line ends and the next begins."""
    if len(chain) < 4 or min(dash.length for dash in chain) > 6 * h:
        return
    gaps = [math.dist(a.ends[1], b.ends[0]) for a, b in pairwise(chain)]
    usual = sorted(gaps)[int(0.7 * len(gaps))]
    run = chain[:1]
    for gap, dash in zip(gaps, chain[1:], strict=True):
        if gap > 1.25 * usual + 0.05 * h:
            yield run
            run = []
        run.append(dash)
    yield run


def _splice(index: Index, h: float) -> None:
    """Strokes that meet end to end are one line, unless something crosses at the joint."""

    def key(point: Point) -> tuple[int, int]:
        return round(point[0] / (_JOINT * h)), round(point[1] / (_JOINT * h))

    strokes = [line for line in index.lines if line.role == "line" and line.length > h]
    starts: defaultdict[tuple[int, int], list[Line]] = defaultdict(list)
    for line in strokes:
        starts[key((line.x, line.y))].append(line)
    following = {}
    for line in strokes:
        for other in starts.get(key(line.ends[1]), ())[:8]:
            if (
                other.pen == line.pen
                and line.is_parallel(other)
                and _off_line(line, other) < _IN_LINE * h
                and not _is_node(index, line, h)
            ):
                following[line] = other
    led = set(following.values())
    for first in [line for line in following if line not in led]:
        chain = [first]
        while (after := following.get(chain[-1])) and after in index.lines:
            chain.append(after)
        _replace(index, chain, first.ends[0], chain[-1].ends[1])


def _is_node(index: Index, line: Line, h: float) -> bool:
    """A witness line or a tick is at its far end, or a support that may stop short of it."""
    met = index.crossing(line, line.length - 0.15 * h, line.length + 0.15 * h, 4 * h)
    return any(o.length > 6 * h or line.meets(o, 0.6 * h) is not None for _, o in met)


def _close_gap(index: Index, text: Text) -> None:
    centre, most = (text.x, text.y), text.width / 2 + 2.5 * text.height
    before, after = [], []
    for line in index.near(centre, most):
        if abs(line.offset(centre)) < 0.4 * text.height and line.length > text.height:
            at = line.station(centre)
            if 0 < at < line.length and line.role != "curve" and line.length < 40 * text.width:
                continue
            half = text.width / 4 if line.is_under(text) else text.height / 2
            room = most if line.is_under(text) else 1.6 * text.height
            if half < at - line.length < room:
                before.append(line)
            elif half < -at < room:
                after.append(line)
    for one in before:
        for other in after:
            aligned = abs(one.offset(other.ends[1])) < 2 * _IN_LINE * text.height
            # A label in a bubble between two grid stubs, or over a girder, bridges nothing.
            if aligned and one.pen == other.pen and one.role == other.role != "curve":
                gap = index.crossing(one, one.length, one.reach(other)[0])
                if one.is_under(text) or not any(
                    line.is_under(text) and line.length > 2 * text.width + 4 * text.height
                    for _, line in gap
                ):
                    _replace(index, [one, other], one.ends[0], other.ends[1])
                    return


def _bundle(index: Index, line: Line, h: float) -> None:
    strokes = sorted(
        (
            (line.offset(other.middle), other)
            for other in index.near(line.middle, 2 * _STROKES_APART * h)
            if other.role == "line"
            and abs(other.length - line.length) < 1.2 * h
            and line.is_parallel(other)
            and abs(line.reach(other)[0]) < 0.6 * h
            and abs(line.offset(other.middle)) < 2 * _STROKES_APART * h
        ),
        key=lambda pair: pair[0],
    )
    groups = [[strokes[0]]] if strokes else []
    for before, stroke in pairwise(strokes):
        groups += [[]] if stroke[0] - before[0] > _STROKES_APART * h else []
        groups[-1].append(stroke)
    group = next((g for g in groups if any(other is line for _, other in g)), [])
    if len(group) > 1 and not _are_edges(group[0], group[-1], h):  # a pipe runs close by
        own = next(stroke for stroke in group if stroke[1] is line)
        group = [stroke for stroke in group if _are_edges(own, stroke, h)]
    if len(group) > 1:
        low, high = group[0][0], group[-1][0]
        ends = line.at(0, (low + high) / 2), line.at(line.length, (low + high) / 2)
        _replace(index, [other for _, other in group], *ends).width = high - low


def _are_edges(one: tuple[float, Line], other: tuple[float, Line], h: float) -> bool:
    """Of one member: they are drawn alike, or over one another."""
    (at, first), (beside, second) = one, other
    is_mitred = abs(abs(first.length - second.length) - 2 * abs(at - beside)) < 0.1 * h
    is_level = is_mitred or abs(first.length - second.length) < 0.6 * h
    return abs(at - beside) < _IN_LINE * h or (first.pen == second.pen and is_level)


def _replace(index: Index, old: list[Line], a: Point, b: Point) -> Line:
    for line in old:
        index.remove(line)
    index.add(new := Line(a, b, old[len(old) // 2].pen, old[0].role))
    return new

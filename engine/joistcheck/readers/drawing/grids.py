"""Grid lines, known by the letter or number that stands off their end."""

import re
from itertools import combinations

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.strokes import DASH
from joistcheck.sheets.form import Text

_NAME = re.compile(r"(?!DO$)(?:[A-Z]{1,2}|\d{1,2})(?:\.\d{1,2}|')?")
_SHORTEST = 25
_MOST_SCRAPS = 100
_GAP = 10
"""Between the stub at a bubble and the rest of its line, in heights of lettering."""


def find_grids(framing: Framing) -> None:
    for text in list(framing.unused):
        if _NAME.fullmatch(text.words) and not text.measures and (stub := _stub(framing, text)):
            known = any(_in_line(grid, stub, framing.h) for grid in framing.grids)
            if known or _follow(framing, stub, text.words):
                del framing.unused[text]
    framing.account.grids = framing.grids


def is_on_grid(framing: Framing, line: Line) -> bool:
    return any(
        grid.is_parallel(line) and grid.distance(line.middle) < 0.5 * framing.h
        for grid in framing.grids
    )


def _stub(framing: Framing, text: Text) -> Line | None:
    centre, size = (text.x, text.y), min(text.height, 5 * framing.h)
    stubs = [
        line
        for line in framing.index.near(centre, 4.5 * size)
        if line.role == "line"
        and line.length > 2 * size
        and abs(line.offset(centre)) < 0.6 * size
        and min(abs(line.station(centre)), abs(line.station(centre) - line.length)) < 4.5 * size
        and not size < line.station(centre) < line.length - size
    ]
    return min(stubs, key=lambda line: line.distance(centre), default=None)


def _in_line(line: Line, other: Line, h: float) -> bool:
    near = line.overlap(other) > -_GAP * h
    return near and line.is_parallel(other) and abs(line.offset(other.middle)) < 0.12 * h


def _untangle(framing: Framing, axis: Line, found: dict[Line, None]) -> None:
    """Dashed members over a dashed grid line, in one pen, leave scraps of both. They are one."""
    longest = max(found, key=lambda line: line.length)
    scraps = [line for line in found if line.pen == longest.pen and line.role == "line"]
    dashed = [line for line in scraps if line.dashed]
    pairs = combinations(dashed[:_MOST_SCRAPS], 2)
    if not any(one.overlap(other) > framing.h for one, other in pairs):
        return
    loose = [line for line in scraps if not line.dashed and line.length < DASH * framing.h]
    stations = [station for line in dashed for station in axis.reach(line)]
    if longest.length > 0.95 * (max(stations) - min(stations)) and len(loose) < 3:
        return
    for line in dashed + loose:
        del found[line]
        framing.index.remove(line)
    whole = Line(*axis.ends, longest.pen)
    found[whole] = None
    framing.index.add(whole)


def _follow(framing: Framing, stub: Line, name: str) -> bool:
    h, axis, found = framing.h, stub, {stub: None}
    while more := [
        line
        for line in framing.index.along(axis, -_GAP * h, axis.length + _GAP * h, 0.2 * h)
        if line not in found and line.role in ("line", "dimension") and _in_line(axis, line, h)
    ]:
        found.update(dict.fromkeys(more))
        longest = max(found, key=lambda line: line.length)
        stations = [station for line in found for station in longest.reach(line)]
        axis = longest.part(min(stations), max(stations))
    if axis.length < _SHORTEST * h:
        return False
    _untangle(framing, axis, found)
    # Members may lie along a grid line. The grid's own stroke is the longest.
    longest = max(found, key=lambda line: line.length)
    stub.role = "grid"
    if longest.length > 0.5 * axis.length:
        longest.role = "grid"
    grid = axis.part(0, axis.length)
    grid.role, grid.width = "axis", 0.0
    framing.grids[grid] = name
    framing.index.add(grid)
    return True

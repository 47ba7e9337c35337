"""`DO` on a line that joists rest on, where it repeats a girder or a beam."""

from joistcheck.readers.drawing.framing import Framing, Label, Piece
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.pointing import Habit, line_of
from joistcheck.readers.drawing.rows import beside

# In heights of lettering.
_JOINT = 8
_FARTHEST = 200


def repeated_supports(framing: Framing, labels: list[Label]) -> dict[Label, tuple[Line, Label]]:
    """For each such `DO`, its line and the callout that it stands for."""
    if not (framing.pieces and any(label.callout.ditto for label in labels)):
        return {}
    lines = {
        label: line
        for label in labels
        if (line := line_of(framing, label, Habit())) and line.is_under(label.text)
    }
    named = set(lines.values())
    waiting = {
        line: label
        for label, line in lines.items()
        if label.callout.ditto and line.role != "grid" and _carries(framing, line, named)
    }
    found = {}
    for line, label in waiting.items():
        sources = _in_line(framing, line, waiting) or _abreast(framing, line)
        said = {(x.callout.designation, x.callout.mark) for p in sources for x in p.labels[:1]}
        if len(said) == 1 and len(sources[0].labels) == 1:
            found[label] = line, Label(label.text, sources[0].labels[0].callout)
    return found


def _carries(framing: Framing, line: Line, named: set[Line]) -> bool:
    h = framing.h
    met = framing.index.crossing(line, h, line.length - h, 4 * h)
    ends = (
        min(line.distance(end) for end in other.ends) < 4 * h for _, other in met if other in named
    )
    is_placed = is_on_grid(framing, line) or _in_line(framing, line, {})
    return bool(is_placed) and any(ends)


def _in_line(framing: Framing, line: Line, dittos: dict[Line, Label]) -> list[Piece]:
    """The first named support each way along its own line."""
    reach, found, seen, todo = _JOINT * framing.h, [], {line}, [line]
    while todo:
        for end in todo.pop().ends:
            for other in framing.index.near(end, reach):
                is_next = line.is_parallel(other) and abs(line.offset(other.middle)) < framing.h / 3
                if is_next and other not in seen and other.distance(end) < reach:
                    seen.add(other)
                    found += [framing.pieces[other]] if other in framing.pieces else []
                    todo += [other] if other in dittos else []
    return found


def _abreast(framing: Framing, line: Line) -> list[Piece]:
    rows = (beside(framing, line, side, _FARTHEST * framing.h) for side in (-1, 1))
    firsts = (next((o for _, o in row if o in framing.pieces), None) for row in rows)
    return [framing.pieces[first] for first in firsts if first]

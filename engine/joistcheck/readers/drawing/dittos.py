"""`DO` in a row of joists."""

from collections import Counter

from joistcheck.readers.drawing.framing import Framing, Piece
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.labels import unplaced
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.rows import is_alike, neighbour


def repeat_dittos(framing: Framing) -> None:
    """`DO` repeats the member before it. Which way is before, the sheet's plain cases show."""
    waiting = {line: None for line, piece in framing.pieces.items() if piece.is_ditto}
    rows: list[tuple[list[Line], dict[int, Piece]]] = []
    unnamed: set[Line] = set()
    while waiting:
        row, bounds = [first := waiting.popitem()[0]], {}
        for side in (-1, 1):
            line = neighbour(framing, first, side)
            while line and line in waiting:
                del waiting[line]
                row.append(line)
                line = neighbour(framing, line, side)
            if line in framing.pieces and line and not framing.pieces[line].is_ditto:
                bounds[side] = framing.pieces[line]
            elif line:
                unnamed.add(first)
        rows.append((row, bounds))

    def joists(bounds: dict[int, Piece]) -> list[int]:
        return [side for side, piece in bounds.items() if piece.sort == "joist"]

    beam_pens = {line.pen for line, piece in framing.pieces.items() if piece.sort == "beam"}
    for row, bounds in rows:
        plain = (joists(b) for r, b in rows if r[0].is_parallel(row[0]))
        votes = Counter(sides[0] for sides in plain if len(sides) == 1)
        # It repeats a beam only where nothing else could be meant.
        beams = [side for side in bounds if bounds[side].line.pen == row[0].pen]
        sides = joists(bounds) or ([] if row[0] in unnamed else beams)
        if len(sides) == 2 and len({bounds[side].identity for side in sides}) == 2:
            sides = list(votes) if len(votes) == 1 else []
        elif len(sides) == 1 and len(bounds) == 2 and votes[-sides[0]] > 2 * votes[sides[0]]:
            sides = [] if is_alike(framing, bounds[-sides[0]].line, row[0]) else sides
        if _may_repeat_a_beam(framing, row) and row[0].pen in beam_pens & {
            bounds[side].line.pen for side in joists(bounds)
        }:
            sides = []
        for line in row:
            piece = framing.pieces[line]
            if sides and line.pen != bounds[sides[0]].line.pen and line.pen in beam_pens:
                piece.sort = "beam"  # on a column line, in the beams' own pen
            elif sides:
                piece.sort, piece.labels = bounds[sides[0]].sort, [*bounds[sides[0]].labels]
            else:
                unplaced(framing, framing.pieces.pop(line).labels[0], "has no one member to repeat")
                framing.uncalled.append(line)


def _may_repeat_a_beam(framing: Framing, row: list[Line]) -> bool:
    """It is alone on a column line, and another column line has a beam."""
    return (
        len(row) == 1
        and is_on_grid(framing, row[0])
        and any(p.sort == "beam" and row[0].is_abreast(o) for o, p in framing.pieces.items())
    )

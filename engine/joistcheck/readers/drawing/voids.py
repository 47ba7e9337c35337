"""Parts of a bay where no joists are drawn, as when one or a few stand for the rest."""

from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.framing import Framing, Piece, View
from joistcheck.readers.drawing.lengths import shown
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.rows import beside

# Inches.
_WIDEST_SPACE = 144
_WIDEST_BAY = 1200
_SPACES = 2.5


def find_voids(framing: Framing, view: View, scale: float) -> None:
    taken = {*framing.pieces, *framing.uncalled}
    # A counted or spaced callout that reaches one line has a finding of its own.
    told = {
        (run.pieces[0].line, side)
        for run in framing.runs
        if len(run.pieces) == 1 and (run.label.callout.spacing or run.label.callout.count)
        for side in (-1, 1)
    }
    joists, beams = ([p for p in view.pieces if p.sort == sort] for sort in ("joist", "beam"))
    for piece in joists + beams:
        near = [_next(framing, piece.line, side, taken, _WIDEST_SPACE / scale) for side in (-1, 1)]
        for side, (own, other) in ((-1, near), (1, near[::-1])):
            is_by_joists = piece.sort == "joist" or (other and _is_joist(framing, other[1]))
            if own or not (other and is_by_joists) or (piece.line, side) in told:
                continue
            far = _next(framing, piece.line, side, taken, _WIDEST_BAY / scale)
            if not far or (far[1], -side) in told or far[0] < _SPACES * other[0]:
                continue
            if _is_bare(framing, piece, side * far[0]):
                _report(framing, view, piece, side * far[0], scale)
                told.add((piece.line, side))


def _is_joist(framing: Framing, line: Line) -> bool:
    return line in framing.pieces and framing.pieces[line].sort == "joist"


def _next(
    framing: Framing, line: Line, side: int, taken: set[Line], most: float
) -> tuple[float, Line] | None:
    """The next member, or anything else that is long enough to hold up the deck."""
    found = beside(framing, line, side, most)
    is_long = 0.9 * line.length
    return next(
        ((gap, o) for gap, o in found if o in taken or (o.role == "line" and o.length > is_long)),
        None,
    )


def _is_bare(framing: Framing, piece: Piece, across: float) -> bool:
    """The supports go on at both ends, and no member or stroke of an opening lies between."""
    line, reach = piece.line, framing.setback
    middle = line.part(0, line.length, across / 2)
    are_supports = all(
        any(o.role == "line" or o in framing.pieces for _, o in met)
        for at in (0, line.length)
        for met in [framing.index.crossing(middle, at - reach, at + reach)]
    )
    inside = framing.index.crossing(middle, reach, line.length - reach)
    return are_supports and not any(
        o in framing.pieces or o in framing.uncalled or line.sine(o) < 0.95 for _, o in inside
    )


def _report(framing: Framing, view: View, piece: Piece, across: float, scale: float) -> None:
    line, wide = piece.line, shown(abs(across) * scale, view.metric)
    message = f"no joists are drawn for {wide} beside {piece.name}, so none there was checked"
    box = line.part(0, line.length, across / 2).corners
    framing.account.report(account.COUNT, piece.name, message, box)

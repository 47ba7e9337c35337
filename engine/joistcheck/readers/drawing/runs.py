"""One callout for several lines: by an extent line, by `DO`, or by a count, a spacing or `TYP`."""

from collections import Counter
from itertools import pairwise
from statistics import median

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.dittos import repeat_dittos
from joistcheck.readers.drawing.edges import surely_joists
from joistcheck.readers.drawing.extents import crossed_by, extent_across
from joistcheck.readers.drawing.framing import Framing, Label, Piece, Run
from joistcheck.readers.drawing.labels import Labelled, unplaced
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.rows import beside, is_alike, neighbour, unnamed_from


def find_runs(framing: Framing, extents: Labelled) -> None:
    # With their own labels, before an extent line adds another's.
    seeds = {p: p.labels for p in framing.pieces.values() if p.sort == "joist" and not p.is_ditto}
    repeat_dittos(framing)
    for extent, labels in extents.items():
        _take(framing, labels, extent, crossed_by(framing, extent))
    drawn = {p: extent_across(framing, p.line, _leading(own)) for p, own in seeds.items()}
    claims = Counter(extent for p, extent in drawn.items() if _leading(seeds[p]).callout.repeats)
    sharers = Counter(drawn.values())
    spreading = []
    for piece, across in drawn.items():
        repeats = _leading(seeds[piece]).callout.repeats
        if across and (claims if repeats else sharers)[across] == 1:
            across.role = "extent"
            _take(framing, seeds[piece], across, crossed_by(framing, across, piece.line), piece)
        elif repeats:
            spreading.append(piece)
    rows = {piece: _spread(framing, piece, spreading) for piece in spreading}
    for piece, row in rows.items():
        _take(framing, seeds[piece], None, row, piece)
    for piece in list(framing.pieces.values()):
        _name(framing, piece)


def _leading(labels: list[Label]) -> Label:
    return max(
        labels, key=lambda x: (bool(x.callout.count), bool(x.callout.spacing), x.callout.repeats)
    )


def _names(labels: list[Label]) -> tuple[set[str], set[str]]:
    callouts = [label.callout for label in labels]
    return {c.mark for c in callouts if c.mark}, {
        c.designation.text for c in callouts if c.designation
    }


def _take(
    framing: Framing,
    labels: list[Label],
    extent: Line | None,
    lines: list[Line],
    seed: Piece | None = None,
) -> None:
    run = Run(_leading(labels), [seed] if seed else [], extent)
    row = [*dict.fromkeys([*lines, *(piece.line for piece in run.pieces)])]
    for line in surely_joists(framing, row, run.label.callout.count, bool(extent)):
        piece = framing.pieces.setdefault(line, Piece(line, "joist"))
        pairs = list(zip(_names(piece.labels), _names(labels), strict=True))
        if piece is seed:
            continue
        if any(own and given and own != given for own, given in pairs):
            run.shared += 1
        else:
            piece.labels = [*piece.labels, *labels]
            run.pieces.append(piece)
    if run.pieces:
        framing.runs.append(run)
    else:
        unplaced(framing, run.label, "has an extent that crosses no joist")


def _spread(framing: Framing, piece: Piece, spreading: list[Piece]) -> list[Line]:
    """The unlabelled lines on each side, while they keep step and no other callout has a claim."""
    line, sides = piece.line, []
    yields = any(label.callout.yields for label in piece.labels)
    is_general = len({o.identity for o in spreading if line.is_abreast(o.line)}) == 1 and any(
        label.callout.general for label in piece.labels
    )
    for side in (-1, 1):
        row, stop = unnamed_from(framing, line, side)
        while stop and yields and _is_exception(framing, line, framing.pieces[stop]):
            more, after = unnamed_from(framing, stop, side)
            row, stop = [*row, stop, *more], after
        while stop and is_general and framing.pieces[stop].sort == "beam":
            more, after = _next_bay(framing, line, stop, side)
            if not more or (after and framing.pieces[after].sort == "joist"):
                break
            row, stop = [*row, *more], after
        rival = framing.pieces[stop] if stop else None
        if rival and rival in spreading:
            apart = abs(line.offset(rival.line.middle))
            grids = [
                gap
                for gap, o in beside(framing, line, side, apart)
                if o.role == "axis" and gap < apart - framing.h
            ]
            if len(grids) == 1:
                row = [o for o in row if abs(line.offset(o.middle)) < grids[0] - 0.3 * framing.h]
            elif _names(rival.labels) != _names(piece.labels):
                row = []
        sides.append([line, *row])
    gaps = [[abs(a.offset(b.middle)) for a, b in pairwise(row)] for row in sides]
    usual = median(gaps[0] + gaps[1] or [0])
    found = []
    for row, steps in zip(sides, gaps, strict=True):
        for other, step in zip(row[1:], steps, strict=True):
            if not 0.45 * usual < step < 2.2 * usual:
                break
            found.append(other)
    return found


def _next_bay(
    framing: Framing, line: Line, beam: Line, side: int
) -> tuple[list[Line], Line | None]:
    """The like lines beyond a beam, and the member that ends them."""
    first = neighbour(framing, line.part(0, line.length, line.offset(beam.middle)), side)
    if not first or first in framing.pieces:
        return [], first
    more, after = unnamed_from(framing, first, side)
    return [first, *more], after


def _is_exception(framing: Framing, line: Line, other: Piece) -> bool:
    """A joist in the same row whose callout is for itself alone."""
    is_own = not any(label.callout.repeats for label in other.labels)
    return other.sort == "joist" and is_own and is_alike(framing, line, other.line)


def _name(framing: Framing, piece: Piece) -> None:
    callouts = [label.callout for label in piece.labels]
    designations = list(dict.fromkeys(c.designation for c in callouts if c.designation))
    marks = list(dict.fromkeys(c.mark for c in callouts if c.mark))
    piece.mark = marks[0] if marks else None
    piece.designation = designations[0] if designations else None
    piece.spacing = next((c.spacing for c in callouts if c.spacing and not c.at_most), None)
    piece.words += [(x.callout.rest, x.text) for x in piece.labels if x.callout.rest]
    if piece.sort == "beam" and (marks or designations):
        piece.sort = next(c.sort for c in callouts if c.designation or c.mark)
        marks.append(next(c.beam for c in callouts if c.beam))
        marks += [str(piece.designation)] if len(marks) == 1 else []
    sizes = [label.text for label in piece.labels if label.callout.designation]
    sides = {piece.line.offset((t.x, t.y)) > 0 for t in sizes if piece.line.is_under(t)}
    if piece.line.width and len(sides) == 2:
        message = "two close lines, each with a callout, were read as one member"
        framing.account.report(account.COUNT, piece.name, message, piece.line.corners)
    garbled = [c.garbled for c in callouts if c.garbled]
    if garbled:
        piece.doubts.append((garbled[0], f"{quoted(garbled[0])} is not a joist designation"))
    for names in (designations, marks):
        if len(names) > 1:
            message = f"one line is called both {names[0]} and {names[1]}"
            framing.account.report(account.CALLOUTS_AGREE, piece.name, message, piece.line.corners)
            piece.doubts.append(("two callouts on one line", message))

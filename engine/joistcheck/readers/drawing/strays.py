"""Lines that are drawn like members and that no callout reached."""

from collections import Counter

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.extents import is_ticked
from joistcheck.readers.drawing.framing import Framing, Piece
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.lines import SHORTEST, Index, Line
from joistcheck.readers.drawing.rows import beside, is_alike, is_outline, neighbour, unnamed_from
from joistcheck.sheets.form import box_around


def find_strays(framing: Framing) -> None:
    joists = [piece for piece in framing.members if piece.sort == "joist"]
    seen = dict.fromkeys(framing.uncalled)
    for piece in joists:
        for side in (-1, 1):
            row = [line for line in unnamed_from(framing, piece.line, side)[0] if line not in seen]
            seen.update(dict.fromkeys(row))
            _report(
                framing, [o for o in row if not _is_on_member(framing, o)], f"beside {piece.name}"
            )
            broken = _broken_beside(framing, piece.line, side) or _between(framing, piece, side)
            if broken and all(o.distance(broken.middle) > framing.h for o in framing.uncalled):
                _report(framing, [broken], f"beside {piece.name}")
    pens = {piece.line.pen for piece in joists}
    # A pen that draws no grid, beam or girder is the joists' own.
    shared = {o.pen for o in framing.index.lines if o.role in ("grid", "measure", "dimension")}
    shared |= {line.pen for line, piece in framing.pieces.items() if piece.sort != "joist"}
    for line in list(framing.index.lines):
        if line.pen in pens and line not in seen and _spans_a_bay(framing, line):
            row = [line, *(o for side in (-1, 1) for o in unnamed_from(framing, line, side)[0])]
            seen.update(dict.fromkeys(row))
            row = [other for other in row if not _crosses_members(framing, other)]
            is_sure = line.pen not in shared or _has_extent(framing, line)
            if len(row) > 2 or is_sure or all(_supports(framing, line)):
                _report(framing, row, "across a bay")
    for piece in joists:
        _find_row_on(framing, piece, seen)


def _find_row_on(framing: Framing, piece: Piece, seen: dict[Line, None]) -> None:
    """A bay's callout may be written along its support, which then seems a joist by itself."""
    own, h = piece.line, framing.h
    if any(neighbour(framing, own, side) in framing.pieces for side in (-1, 1)):
        return
    row = [
        line
        for _, line in framing.index.crossing(own, h, own.length - h, framing.setback)
        if line not in seen and _spans_a_bay(framing, line)
    ]
    if len(row) > 2:
        seen.update(dict.fromkeys(row))
        _report(framing, row, f"resting on {piece.name}")


def withdraw_crossed(framing: Framing) -> None:
    """Joists do not cross. A callout's line that crosses a row of them is some other line."""
    h, uncalled = framing.h, set(framing.uncalled)
    for piece in framing.members if uncalled else ():
        line = piece.line
        met = framing.index.crossing(line, -h, line.length + h, -2 * h)
        crossed = sum(other in uncalled for _, other in met) if piece.sort == "joist" else 0
        if crossed == 1:
            says = "it crosses a line that is drawn like a joist, so it may not be one itself"
            piece.doubts.append(("line crosses a joist", says))
        elif crossed:
            text = piece.labels[0].text
            message = f"{quoted(text.words)} is on a line across the joists, which was not checked"
            framing.account.report(account.CALLOUT, piece.name, message, text.box)
            del framing.pieces[line]
            if piece.view:
                piece.view.pieces.remove(piece)


def _broken_beside(framing: Framing, line: Line, side: int) -> Line | None:
    """A line like this one, but with a gap for a label that is not there."""
    h, length = framing.h, line.length
    first, last = (
        [
            gap
            for gap, other in beside(framing, line.part(*part), side)
            if (other.role, other.pen) == ("line", line.pen)
            and 0.3 * length < other.length < 0.5 * length
            and abs(line.reach(other)[end] - end * length) < 0.2 * h
        ]
        for end, part in enumerate(((0, length / 4), (0.75 * length, length)))
    )
    gaps = (gap for gap in first if any(abs(gap - other) < 0.1 * h for other in last))
    return next((line.part(0, length, side * gap) for gap in gaps), None)


def _between(framing: Framing, piece: Piece, side: int) -> Line | None:
    """Before the next member: a pair of lines, or one that runs on and fills a double space."""
    line, h = piece.line, framing.h
    row = list(beside(framing, line, side))
    apart = next((gap for gap, other in row if other in framing.pieces), 0.0)
    for gap, other in row:
        if gap > apart - h or (other.role, other.pen) != ("line", line.pen):
            continue
        if abs(other.width - line.width) > 0.15 * h:
            if is_alike(framing, line, other, any_width=True):
                return other
        elif abs(2 * gap - apart) < 0.2 * h and line.overlap(other) > 0.9 * line.length:
            before = neighbour(framing, line, -side)
            if before and abs(abs(line.offset(before.middle)) - gap) < 0.2 * h:
                return line.part(0, line.length, side * gap)
    return None


def _report(framing: Framing, lines: list[Line], where: str) -> None:
    if not lines:
        return
    framing.uncalled += lines
    one = len(lines) == 1
    name = "1 line" if one else f"{len(lines)} lines"
    drawn = "is drawn like a joist and has" if one else "are drawn like joists and have"
    message = (
        f"{name} {where} {drawn} no callout, so {'it was' if one else 'they were'} not checked"
    )
    framing.account.report(
        account.LINE, name, message, box_around([line.corners for line in lines])
    )


def _is_on_member(framing: Framing, line: Line) -> bool:
    return any(
        other in framing.pieces
        and other.is_parallel(line)
        and other.distance(line.middle) < 0.5 * framing.h
        and other.length > 0.75 * line.length
        for other in framing.index.near(line.middle, framing.h)
    )


def _supports(framing: Framing, line: Line) -> list[Piece | None]:
    reach = framing.setback
    ends = (
        framing.index.crossing(line, first, last)
        for first, last in (
            (-reach, 0.3 * framing.h),
            (line.length - 0.3 * framing.h, line.length + reach),
        )
    )
    pieces = ([framing.pieces[o] for _, o in met if o in framing.pieces] for met in ends)
    return [next((piece for piece in met if piece.sort != "joist"), None) for met in pieces]


def _spans_a_bay(framing: Framing, line: Line) -> bool:
    """It runs from support to support where no joist is, as bridging and pipes do not."""
    h = framing.h
    if line.role != "line" or line in framing.pieces or line.length < 3 * SHORTEST * h:
        return False
    if not (
        any(_supports(framing, line))
        or _is_between_grids(framing, line)
        or _shares_a_support(framing, line)
    ):
        return False
    crossed = framing.index.crossing(line, h, line.length - h)
    if is_outline(framing, line) or any(
        other in framing.pieces or other in framing.uncalled for _, other in crossed
    ):
        return False
    beside = [neighbour(framing, line, side) for side in (-1, 1)]
    among_joists = any(
        o
        and o in framing.pieces
        and framing.pieces[o].sort == "joist"
        and not is_alike(framing, o, line)
        and abs(o.offset(line.middle)) < 8 * h
        for o in beside
    )
    # A pipe that follows the girders misses every joist, since their lines stop short.
    along_girders = any(
        other in framing.pieces
        and other.is_parallel(line)
        and framing.pieces[other].sort != "joist"
        for other in framing.index.near(line.middle, 2 * h)
        if 0.1 * h < abs(line.offset(other.middle)) < h and line.overlap(other) > 3 * h
    )
    return not (among_joists or along_girders or _is_on_member(framing, line))


def _has_extent(framing: Framing, line: Line) -> bool:
    met = framing.index.crossing(line, framing.h, line.length - framing.h, framing.h)
    return any(
        o.role == "line" and o.length > 6 * framing.h and is_ticked(framing, o) for _, o in met
    )


def _crosses_members(framing: Framing, line: Line) -> bool:
    crossed = framing.index.crossing(line, framing.h, line.length - framing.h)
    return sum(other in framing.pieces for _, other in crossed) > 1


def _shares_a_support(framing: Framing, line: Line) -> bool:
    """It starts where joists end, beyond a wall or a beam that has no name."""
    reach = 2 * framing.setback
    return any(
        other in framing.pieces
        and framing.pieces[other].sort == "joist"
        and other.is_parallel(line)
        and line.length > 0.4 * other.length
        and -reach < line.overlap(other) < framing.h
        for end in line.ends
        for other in framing.index.near(end, 2 * reach)
    )


def _is_between_grids(framing: Framing, line: Line) -> bool:
    reach = framing.setback
    on_grids = all(
        any(o.role == "axis" for _, o in framing.index.crossing(line, at - reach, at + reach))
        for at in (0, line.length)
    )
    return on_grids and any(
        view.box[0] - line.length < x < view.box[2] + line.length
        and view.box[1] - line.length < y < view.box[3] + line.length
        for view in framing.views
        for x, y in [line.middle]
    )


def find_unnamed_girders(framing: Framing) -> None:
    """A line like the sheet's girders that joists bear on."""
    girders = [piece.line for piece in framing.members if piece.sort == "girder"]
    bearing: Counter[Line] = Counter()
    for piece in framing.members if girders else ():
        for end in piece.bearings or () if piece.sort == "joist" else ():
            met = framing.index.crossing(
                piece.line, end.station - framing.h / 3, end.station + framing.h / 3
            )
            bearing.update(
                o
                for _, o in met
                if not (end.on or end.at_column) and o.role == "line" and o not in framing.pieces
            )
    for line, count in bearing.items():
        if count > 1 and any(_is_like_girder(framing, line, girder) for girder in girders):
            message = (
                f"{count} joists bear on a line that is drawn like a girder and has no callout"
            )
            framing.account.report(account.LINE, "1 line", message, line.corners)


def _is_like_girder(framing: Framing, line: Line, girder: Line) -> bool:
    if line.pen != girder.pen or abs(line.width - girder.width) > 0.15 * framing.h:
        return False
    if not line.is_parallel(girder) or not 0.5 < line.length / girder.length < 2:
        return False
    in_line = abs(girder.offset(line.middle)) < framing.h / 3
    return (
        in_line
        or max(abs(a - b) for a, b in zip(girder.reach(line), (0, girder.length), strict=True))
        < framing.h / 2
    )


def _headers(framing: Framing) -> dict[Line, None]:
    """The lines with no callout that joists bear on, other than walls and beams along the grid."""
    h = framing.h
    return {
        other: None
        for piece in framing.members
        for end in piece.bearings or ()
        if piece.sort == "joist" and not (end.on or end.at_column)
        for _, other in framing.index.crossing(piece.line, end.station - h / 3, end.station + h / 3)
        if other.role == "line" and other not in framing.pieces and not is_on_grid(framing, other)
        if all(_is_at_a_member(framing, other, at) for at in (0, other.length))
    }


def _is_at_a_member(framing: Framing, line: Line, station: float) -> bool:
    reach = min(framing.setback, line.length / 4)
    met = framing.index.crossing(line, station - reach, station + reach, -framing.h)
    return any(other in framing.pieces for _, other in met)


def doubt_supports_of_strays(framing: Framing) -> None:
    """A girder or a header cannot pass while something that it carries has no known load."""
    carriers = Index((piece.line for piece in framing.members), 16 * framing.h)
    reach, h = framing.setback, framing.h
    beams = [line for line, piece in framing.pieces.items() if piece.sort == "beam"]
    lost = [piece.line for piece in framing.members if not piece.bearings]
    for line in [*framing.uncalled, *beams, *lost, *_headers(framing)]:
        for first, last in ((-reach, 0.3 * h), (line.length - 0.3 * h, line.length + reach)):
            met = carriers.crossing(line, first, last, -h)
            for _, carrier in met[:1] if first > 0 else met[-1:]:
                piece = framing.pieces[carrier]
                what = (
                    framing.pieces[line].name
                    if line in framing.pieces
                    else "a line with no callout"
                )
                piece.doubts.append(
                    (f"carries {what}", f"it carries {what}, whose load is not known")
                )

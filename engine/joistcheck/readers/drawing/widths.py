"""The width of deck that each joist carries, and runs whose lines do not match their callout."""

from itertools import pairwise
from statistics import median

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.faces import has_free_end
from joistcheck.readers.drawing.framing import Framing, Piece, Run, View
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.lengths import shown
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.rows import beside, is_outline, neighbour
from joistcheck.readers.drawing.supports import tidied

# Inches.
_WIDEST = 240
_WIDEST_BAY = 1200
_DECK_SPAN = 96
_PAIRED = 10
_WALL = 25
_MOST_SHOWN = 3
_MOST_UNDRAWN = 300


def complete_run(framing: Framing, run: Run, assumptions: list[str]) -> None:
    callout, first = run.label.callout, run.pieces[0]
    view, words = first.view, quoted(run.label.text.words)
    if view is None:
        return
    stated = view.inches(callout.spacing) if callout.spacing else None
    if view.scale and (offsets := _undrawn(framing, run, stated, view.scale)):
        for offset in offsets:
            line = first.line.part(0, first.line.length, offset)
            copy = Piece(
                line, "joist", first.labels, first.designation, first.mark, first.spacing, view
            )
            copy.words, copy.doubts = [*first.words], [*first.doubts]
            framing.pieces[line] = copy
            framing.index.add(line)
            view.pieces.append(copy)
            run.pieces.append(copy)
        assumptions.append(
            f"Not every joist of {words} is drawn, so the others are set out from those that are."
        )
    drawn = len(run.pieces)
    lines = "1 line" if drawn == 1 else f"{drawn} lines"
    if callout.count and callout.count not in (drawn, drawn + run.shared):
        message = f"{words} calls for {callout.count} joists and reaches {lines}"
        for piece in run.pieces if drawn > callout.count else ():
            piece.doubts.append(("more lines than joists", f"{message}, so one may be no joist"))
        framing.account.report(account.COUNT, first.name, message, run.label.text.box)
    elif callout.spaces and abs(callout.spaces - drawn - run.shared) > 1:
        message = f"{words} calls for {callout.spaces} spaces and reaches {lines}"
        framing.account.report(account.COUNT, first.name, message, run.label.text.box)
    elif drawn == 1 and not (run.shared or callout.count) and _stands_for_more(framing, run):
        message = f"{words} reaches 1 line, and nothing shows how many joists it stands for"
        framing.account.report(account.COUNT, first.name, message, run.label.text.box)
    offsets = sorted(first.line.offset(piece.line.middle) for piece in run.pieces)
    if stated and view.scale and drawn > 1 and not run.shared:
        gap = median(b - a for a, b in pairwise(offsets)) * view.scale
        if gap > stated + 1 or (gap < stated - 1 and not callout.at_most):
            apart = shown(gap, view.metric)
            message = f"the lines of {words} are {apart} apart; the wider spacing was used"
            framing.account.report(account.COUNT, first.name, message, run.label.text.box)
        elif not callout.count and _lacks_a_line(framing, run, stated / view.scale):
            message = f"{words} has no line where its spacing puts a joist, so none was counted"
            framing.account.report(account.COUNT, first.name, message, run.label.text.box)


def _stands_for_more(framing: Framing, run: Run) -> bool:
    """Among joists with callouts of their own, what seemed an extent is a dimension or a leader."""
    beside_it = (neighbour(framing, run.pieces[0].line, side) for side in (-1, 1))
    is_among = any(
        o in framing.pieces and framing.pieces[o].sort == "joist" for o in beside_it if o
    )
    return bool(run.label.callout.spacing or (run.extent and not is_among))


def _lacks_a_line(framing: Framing, run: Run, step: float) -> bool:
    """Two spaces are empty, between its lines or where its extent goes on past the last."""
    lines = [piece.line for piece in run.pieces]
    limits = [*(run.extent.ends if run.extent else ()), *(line.middle for line in lines)]
    return any(
        any(side * line.offset(at) > 0.9 * step for at in limits)
        and not any(o.length > line.length / 2 for _, o in beside(framing, line, side, 1.8 * step))
        for line in lines
        for side in (-1, 1)
    )


def _undrawn(framing: Framing, run: Run, stated: float | None, scale: float) -> list[float]:
    """Where the other joists lie, when only the first few of a bay are drawn."""
    line, callout = run.pieces[0].line, run.label.callout
    count, drawn = callout.count, [line.offset(piece.line.middle) for piece in run.pieces]
    if len(drawn) > _MOST_SHOWN or run.shared:
        return []
    bounds = [_edge(framing, run, side, _WIDEST_BAY / scale) for side in (-1, 1)]
    if run.extent:
        low, high = sorted(line.offset(end) for end in run.extent.ends)
    elif bounds[0] and bounds[1]:
        low, high = -bounds[0], bounds[1]
    else:
        return []
    # An extent may run from joist to joist, or from beam to beam.
    taken = [-bounds[0] if bounds[0] else None, bounds[1]]
    open_ends = [
        edge is not None and abs(edge - end) < 1.2 * framing.h
        for edge, end in zip(taken, (low, high), strict=True)
    ]
    if callout.spaces:
        step = (high - low) / callout.spaces
    elif stated and not (callout.at_most and count):
        step = stated / scale
    elif count and count + sum(open_ends) > 1:
        step = (high - low) / (count - 1 + sum(open_ends))
    else:
        return []
    if step * scale < _PAIRED or (high - low) / step > _MOST_UNDRAWN:
        return []
    low, high = (
        low + (0.25 if open_ends[0] else -0.2) * step,
        high - (0.25 if open_ends[1] else -0.2) * step,
    )
    places = [n * step for n in range(int(low / step), int(high / step) + 1)]
    offsets = [at for at in places if all(abs(at - other) > 0.1 * step for other in drawn)]
    # Where most are drawn, one that is missing is a mistake or an opening.
    is_shorthand = len(offsets) >= len(drawn) and len(offsets) + len(drawn) == len(places)
    # Lines of another sort at those places are the joists, and the callout missed them.
    others = [
        side * gap
        for side in (-1, 1)
        for gap, other in beside(framing, line, side, high - low)
        if other.length > 0.7 * line.length and other.role == "line"
    ]
    within = sorted(other for other in others if low < other < high)
    in_step = sum(abs(b - a - step) < 0.05 * step for a, b in pairwise(within))
    is_drawn = in_step > 2 or all(
        any(abs(at - other) < 0.15 * step for other in others) for at in offsets
    )
    return offsets if is_shorthand and not is_drawn and count in (None, len(places)) else []


def _edge(framing: Framing, run: Run, side: int, most: float) -> float | None:
    """How far it is from a run's first joist to the next member, or else to a grid line."""
    own = [piece.line for piece in run.pieces]
    found = [(gap, other) for gap, other in beside(framing, own[0], side, most) if other not in own]
    members = (
        gap
        for gap, other in found
        if other in framing.pieces and framing.pieces[other].sort != "joist"
    )
    nearest = next((gap for gap, other in found if other in framing.pieces), None)
    grid = next((gap for gap, other in found if other.role == "axis"), None)
    member = next(members, None)
    return (
        member
        if member and member == nearest
        else grid
        if grid and (not nearest or grid <= nearest + framing.h)
        else None
    )


def find_widths(framing: Framing, view: View, scale: float) -> None:
    uncalled = set(framing.uncalled)
    for piece in view.pieces:
        if piece.sort != "joist":
            continue
        line, third = piece.line, piece.line.length / 3
        widths = [
            _width(framing, line.part(n * third, (n + 1) * third), uncalled, scale)
            for n in range(3)
        ]
        stated = view.inches(piece.spacing) if piece.spacing else None
        if (
            known := [width for width in widths if width]
            if all(widths)
            else [stated] * bool(stated)
        ):
            widest = max(stated or 0, *(width or 0 for width in known))
            piece.width = tidied(framing, view, widest, 0.5)  # it is half of what was measured


def _width(framing: Framing, line: Line, uncalled: set[Line], scale: float) -> float | None:
    """Half way to the framing on each side. At an edge, never less than the one gap."""
    gaps, edges, unsure = list[float](), list[float](), list[float | None]()
    sides = [
        [(gap * scale, other) for gap, other in beside(framing, line, side, _WIDEST / scale)]
        for side in (-1, 1)
    ]
    nearest = min((g for found in sides for g, o in found if o in framing.pieces), default=_WIDEST)
    for found in sides:
        member = next(
            (g for g, other in found if other in framing.pieces or other in uncalled), None
        )
        member = _unnamed_beam(framing, found, line, member) or member
        if any(gap == member and other in uncalled for gap, other in found):
            unsure.append(member)
        wall = _wall(framing, found, line, scale)
        if member and not (
            wall and wall < member - _WALL and member > 1.5 * min(member, nearest, 2 * wall)
        ):
            gaps.append(member)
        else:
            # Past the last column line, nothing else holds up the edge of the deck.
            is_last = is_on_grid(framing, line) and not any(o.role == "axis" for _, o in found)
            limits = (
                gap * (1 + is_last)
                for gap, other in found
                if other.role == "axis"
                or (other.length > line.length and is_outline(framing, other))
            )
            # A beam may be one bare line. A much nearer line may be a pipe.
            bare = (
                gap
                for gap, other in found
                if other.role == "line"
                and other.length > 2.5 * line.length
                and gap > 0.75 * nearest
            )
            edges.append(wall or next(limits, 0.0) or next(bare, 0.0))
    if len(gaps) == 2:
        # A line with no callout may be a pipe, which takes none of the deck.
        return max(gaps) if min(gaps) in unsure else sum(gaps) / 2
    if gaps and unsure and gaps[0] < _WALL:
        return None  # the callout may be that line's, and this one the edge of the deck
    if gaps:
        edge = edges[0] if edges[0] < max(2 * gaps[0], _DECK_SPAN) or gaps[0] < _PAIRED else 0.0
        return max(gaps[0], (gaps[0] + edge) / 2) if max(gaps[0], edge) > _PAIRED else None
    return sum(edges) / 2 if all(edges) else None


def _unnamed_beam(
    framing: Framing, found: list[tuple[float, Line]], line: Line, member: float | None
) -> float | None:
    """A stroke along a grid line, of one bay's length, half way to the next joist."""
    return next(
        (
            gap
            for gap, other in found
            if member
            and 0.35 * member < gap < 0.65 * member
            and other.role == "line"
            and other.whole is other  # a pipe runs on through the bays
            and 2.7 < other.length / line.length < 3.6  # `line` is a third of the joist
            and is_on_grid(framing, other)
            and any(o.role == "grid" and abs(g - gap) < 1 for g, o in found)
        ),
        None,
    )


def _wall(
    framing: Framing, found: list[tuple[float, Line]], line: Line, scale: float
) -> float | None:
    """The distance to the first wall: to the grid line in it, or else to its face."""
    faces = [
        (gap + side * other.width * scale / 2, other)
        for gap, other in found
        if other.role == "line" and other.length > line.length
        for side in ((-1, 1) if other.width else (0,))
    ]
    for (near, face), (far, _) in pairwise(faces):
        if 5 < far - near < _WALL:
            grids = (
                gap for gap, other in found if other.role == "axis" and near - 2 < gap < far + 2
            )
            if wall := next(grids, None if has_free_end(framing, face) else near):
                return wall
    return None

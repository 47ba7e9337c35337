"""What each end rests on. A member's line stops short of it, so its length is not its span."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.columns import column_at
from joistcheck.readers.drawing.faces import Face, are_one_wall, is_closed
from joistcheck.readers.drawing.framing import SETBACK, Bearing, Framing, Piece, View
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.lengths import MM
from joistcheck.readers.drawing.lines import Line

# Inches.
_OVERRUN = 14
_WALL = 25
_VENEER = 7
_USUAL_WALL = {False: 13, True: 17}  # by whether its faces are closed
_FLANGE = 17
_TOUCHING = 3
_OVERHANG = 144
_RANK = {"member": 3.0, "column": 3.0, "grid": 2.0, "wall": 1.6, "line": 0.5}


class Candidate(NamedTuple):
    gap: float
    """Inches past the end of the line; negative where the line runs over it."""
    kind: str
    on: Piece | None = None
    thickness: float = 0.0
    """Of a wall, whose `gap` is to its near face."""
    is_closed: bool = False
    along: Line | None = None

    @property
    def centre(self) -> float:
        return self.gap + self.thickness / 2

    @property
    def is_too_thick(self) -> bool:
        return self.thickness > _USUAL_WALL[self.is_closed]


def find_supports(framing: Framing, view: View, scale: float) -> None:
    members = [piece for piece in view.pieces if piece.sort != "beam"]
    found = {p: [_candidates(framing, p, end, scale) for end in (0, 1)] for p in members}
    setbacks = Counter(
        (piece.sort, round(candidate.gap))
        for piece, ends in found.items()
        for candidates in ends
        for candidate in candidates
        if candidate.kind in ("member", "column", "grid") and candidate.gap > -_OVERRUN
    )
    for piece, ends in found.items():
        usual = next((gap for (sort, gap), _ in setbacks.most_common() if sort == piece.sort), None)
        line, bearings = piece.line, []
        for end, candidates in enumerate(ends):
            if chosen := _choose(candidates, usual):
                figured = list(_figured(view, line, end, scale))
                beyond = _beyond(chosen, candidates)
                if further := _dimensioned_beyond(framing, chosen, beyond, figured, scale):
                    if chosen.on:
                        says = "its callout may be the next line's, where the dimensions end"
                        chosen.on.doubts.append(("callout between two lines", says))
                    chosen, is_settled = further, chosen.on is None
                else:
                    chosen, is_settled = _settle(chosen, beyond, usual, figured)
                if not is_settled:
                    says = "an end is near two lines that may carry it; the further gave the span"
                    piece.doubts.append(("two lines at an end", says))
                gap = chosen.gap / scale
                overhang = -chosen.gap if chosen.gap < -_OVERRUN else 0.0
                post = any(c.kind == "column" and abs(c.gap - chosen.gap) < 6 for c in candidates)
                station = line.length + gap if end else -gap
                bearings.append(Bearing(station, None if post else chosen.on, overhang, post))
        if len(bearings) < 2:
            bearings = _dimensioned(view, line, scale)
        if bearings and (bearings[1].station - bearings[0].station) * scale > SETBACK / 2:
            piece.bearings = (bearings[0], bearings[1])
            piece.span = tidied(framing, view, piece.axis.length * scale)
            _doubt_a_cut(framing, piece)
            _doubt_a_crossing(framing, piece)
            for bearing in bearings:
                if bearing.on:
                    bearing.on.carries.append(line.at(bearing.station))
        else:
            message = "an end reaches no girder, beam, wall or grid line, so the span is not known"
            framing.account.report(account.SUPPORT, piece.name, message, line.corners)


def _candidates(framing: Framing, piece: Piece, end: int, scale: float) -> list[Candidate]:
    line = piece.line
    back = min(max(_OVERRUN, min(_OVERHANG, 0.25 * line.length * scale)), 0.4 * line.length * scale)
    low, high = -back / scale, (SETBACK + _WALL) / scale
    first, last = (line.length + low, line.length + high) if end else (-high, -low)
    found, faces, on_grid = [], list[Face](), list[Face]()
    for at, other in framing.index.crossing(line, first, last, SETBACK / scale):
        gap, on = (at - line.length if end else -at) * scale, framing.pieces.get(other)
        touches = line.meets(other, 2 / scale) is not None
        if on and on.sort != "joist":
            gap += _to_centre(framing, line, at, other, scale) * (1 if end else -1)
        if on and (on.sort != "joist" or (piece.sort == "joist" and gap > -2)):
            # A girder's line stops short too, but a joist beyond its end rests on the column.
            if touches or piece.sort == "joist" or on.sort == "beam":
                found.append(
                    Candidate(
                        gap,
                        "member" if touches else "grid",
                        on if touches or piece.sort == "joist" else None,
                        along=other,
                    )
                )
        elif touches and other.role == "axis":
            found.append(Candidate(gap, "grid", along=other))
        elif touches and not on and other.role in ("line", "grid") and other.length * scale > 36:
            half = other.width * scale / line.sine(other) / 2
            (faces if other.role == "line" else on_grid).extend(
                Face(at, other) for at in ([gap - half, gap + half] if half else [gap])
            )
    found += _walls_and_lines(framing, faces, on_grid)
    reach = SETBACK / 2 / scale
    centre = column_at(
        framing, line, line.length + 0.8 * reach if end else -0.8 * reach, 1.4 * reach
    )
    if centre is not None:
        found.append(Candidate((centre - line.length if end else -centre) * scale, "column"))
    return [candidate for candidate in found if candidate.gap <= SETBACK]


def _walls_and_lines(framing: Framing, faces: list[Face], on_grid: list[Face]) -> list[Candidate]:
    # A grid line is one face of a wall only where the wall has no two of its own.
    if not any(3 < b - a < _WALL for a, b in pairwise(sorted(face.gap for face in faces))):
        faces = faces + on_grid
    faces, found = sorted(faces, key=lambda face: face.gap), list[Candidate]()
    for index, (gap, line) in enumerate(faces):
        far = [
            other
            for other in faces[index + 1 :]
            if 3 < other.gap - gap < _WALL and are_one_wall(framing, line, other.line)
        ]
        # A third line midway between two faces is the wall's centre line.
        far = far[1:] if len(far) > 1 and abs(gap + far[1].gap - 2 * far[0].gap) < 1 else far
        if far and not any(c.thickness and abs(c.centre - gap) < 0.5 for c in found):
            closed = is_closed(framing, line, far[0].line)
            found.append(Candidate(gap, "wall", None, far[0].gap - gap, closed, line))
        else:
            found.append(Candidate(gap, "line", along=line))
    return found


def _to_centre(framing: Framing, line: Line, at: float, support: Line, scale: float) -> float:
    """Inches along the line to the middle of a beam that is drawn as the edges of its flange."""
    reach = _FLANGE / scale
    edges = (
        (station - at) * scale / 2
        for station, other in framing.index.crossing(line, at - reach, at + reach)
        if other not in framing.pieces and (other.role, other.pen) == ("line", support.pen)
        if support.is_parallel(other) and abs(other.length - support.length) * scale < 2
    )
    return next(edges, 0.0)


def _is_usual(candidate: Candidate, usual: int | None) -> bool:
    return usual is not None and abs(candidate.gap - usual) < 1.5


def _choose(candidates: list[Candidate], usual: int | None) -> Candidate | None:
    def score(c: Candidate) -> float:
        apart = 0.8 * max(c.gap, -c.gap - c.thickness, 0) + 0.2 * abs(c.gap)  # it may be in a wall
        return _RANK[c.kind] + _is_usual(c, usual) - apart / 60

    near = [c for c in candidates if c.gap + c.thickness > -_OVERRUN]
    over = [c for c in candidates if c not in near and c.kind in ("member", "wall")]
    members = [c for c in over if c.kind == "member"]
    # What a member runs over holds it up, unless something surer is at its very end.
    if members and all(c.kind == "line" for c in near):
        return max(members, key=lambda c: c.gap)
    if not (best := max(near or over, key=score, default=None)):
        return None
    grids = [c for c in near if c.kind == "grid"]
    if best.kind == "wall":
        within = (g for g in grids if best.gap - 2 < g.gap < best.gap + best.thickness + 2)
        return next(within, best)
    if best.kind == "column":
        return next((g for g in grids if -3 < g.gap - best.gap < 6), best)
    return best


def _beyond(chosen: Candidate, candidates: list[Candidate]) -> list[Candidate]:
    """Those further out that run the same way. A skewed support meets others near a corner."""
    return [
        other
        for other in candidates
        if other.centre > max(chosen.centre + 1, -_OVERRUN)
        if not (chosen.along and other.along) or chosen.along.is_parallel(other.along)
    ]


def _dimensioned_beyond(
    framing: Framing,
    chosen: Candidate,
    beyond: list[Candidate],
    figured: list[float],
    scale: float,
) -> Candidate | None:
    """The dimensions pass by a lesser grid line, or by a pipe that took the beam's callout."""
    if chosen.kind not in ("grid", "member") or any(abs(at - chosen.gap) < 1 for at in figured):
        return None
    faces = [c.gap + side * c.thickness for c in beyond if c.is_closed for side in (0, 1)]
    for other in beyond:
        apart = other.centre - chosen.gap
        if not (_TOUCHING < apart < _WALL and any(abs(at - other.centre) < 1 for at in figured)):
            continue
        if not chosen.on:
            return other._replace(gap=other.centre)
        text = chosen.on.labels[0].text
        room = abs(chosen.on.line.offset((text.x, text.y)))
        is_shared = abs(apart / scale - room) < 2 * framing.h
        if is_shared and other.kind == "line" and all(abs(other.gap - at) > 1 for at in faces):
            return other
    return None


def _settle(
    chosen: Candidate, beyond: list[Candidate], usual: int | None, figured: list[float]
) -> tuple[Candidate, bool]:
    """What has no name may be a pipe, a ledger or bridging, with the support beyond it.

    A dimension settles which. Without one the further is taken, and that is not sure.
    """
    if chosen.kind not in ("wall", "line"):
        return chosen, True
    # A line drawn its usual setback from the face of a wall shows that spans run to the face.
    if chosen.kind == "wall" and _is_usual(chosen, usual) and chosen.gap > _OVERRUN:
        return chosen, True
    rivals = [c for c in beyond if _is_rival(chosen, c)]
    centred = [c for c in beyond if c.thickness and any(abs(c.centre - at) < 1 for at in figured)]
    doubted = rivals + centred if chosen.is_closed else beyond
    last = max((c.gap + c.thickness for c in doubted), default=chosen.centre)
    first = chosen.gap if chosen.is_too_thick else chosen.centre
    if doubted and (ends := [at for at in figured if first - 1 < at < last + 1]):
        at = max(ends)
        # A wall is often dimensioned to its outer face.
        walls = (c.centre for c in rivals if c.thickness and abs(c.gap + c.thickness - at) < 1)
        drawn = (c.centre for c in (chosen, *doubted) if abs(c.centre - at) < 1)
        return chosen._replace(gap=next(walls, next(drawn, at))), True
    best = max(rivals, key=lambda c: (bool(c.thickness), c.centre), default=chosen)
    return best._replace(gap=best.centre), best.centre - chosen.centre < _TOUCHING


def _is_rival(chosen: Candidate, other: Candidate) -> bool:
    if chosen.kind == "line":
        return other.gap < chosen.gap + _WALL or (abs(chosen.gap) >= _TOUCHING and other.gap > 0)
    far = chosen.gap + chosen.thickness
    if other.kind == "wall" and not chosen.is_closed and other.is_closed:
        return True
    if other.kind == "wall" and other.thickness > min(chosen.thickness, _VENEER):
        return other.gap < far + _WALL
    if chosen.is_too_thick:
        return abs(other.gap - far) < 1
    return not chosen.is_closed and far < -_TOUCHING < other.gap  # the member runs over both


def _figured(view: View, line: Line, end: int, scale: float) -> Iterator[float]:
    """Where each dimension that runs the member's way ends, in inches past this end of it."""
    for span, _ in view.lengths:
        if line.is_parallel(span) and line.overlap(span) > line.length / 2:
            first, last = line.reach(span)
            yield (last - line.length if end else -first) * scale


def _dimensioned(view: View, line: Line, scale: float) -> list[Bearing]:
    """Where no support is drawn, a dimension from end to end gives the span."""
    for span, _ in view.lengths:
        first, last = line.reach(span)
        gaps = (-first * scale, (last - line.length) * scale)
        if line.is_parallel(span) and all(-1 < gap < SETBACK for gap in gaps):
            return [Bearing(first), Bearing(last)]
    return []


def _doubt_a_cut(framing: Framing, piece: Piece) -> None:
    """A line was cut at a beam. If the rest of it is no member, it may not bear there."""
    line = piece.line
    if line.whole is line or line.role == "grid" or piece.sort != "joist":
        return
    for end in line.ends:
        for other in framing.index.near(end, framing.h):
            rest = (
                other is not line and other.whole is line.whole and other.distance(end) < framing.h
            )
            if rest and other not in framing.pieces:
                says = (
                    "its line runs on past a beam with no callout there, so its span may be longer"
                )
                piece.doubts.append(("line runs past a beam", says))


def _doubt_a_crossing(framing: Framing, piece: Piece) -> None:
    """A beam that it crosses, or something unnamed along a grid line, may hold it up."""
    axis, h = piece.axis, framing.h
    for _, other in framing.index.crossing(axis, 2 * h, axis.length - 2 * h, -h):
        if piece.sort == "joist" and (beam := framing.pieces.get(other)) and beam.sort == "beam":
            says = f"{beam.name} crosses it, and may hang from it or hold it up"
            piece.doubts.append((f"crossed by {beam.name}", says))
    for _, other in framing.index.crossing(axis, 0.25 * axis.length, 0.75 * axis.length):
        is_drawn = other.role == "line" and other.length > 10 * framing.h
        if piece.sort == "joist" and is_drawn and is_on_grid(framing, other):
            says = "it crosses a line on the grid that has no callout, so its span may be shorter"
            piece.doubts.append(("line crosses a support", says))


def tidied(framing: Framing, view: View, inches: float, share: float = 1.0) -> float:
    """Without the noise of plotting, which would fail a span that is drawn exactly at its limit."""
    noise = 2 * framing.noise * (view.scale or 1) + 0.0002 * inches * bool(framing.sheet.page)
    noise *= share
    if close := [figure for _, figure in view.lengths if abs(figure - inches) <= noise]:
        return min(close, key=lambda figure: abs(figure - inches))
    steps = (50 * MM, 10 * MM, MM) if view.metric else (2, 1, 0.25, 1 / 16)
    rounded = (round(inches / step) * step for step in steps)
    return next((value for value in rounded if abs(value - inches) <= noise), round(inches, 3))

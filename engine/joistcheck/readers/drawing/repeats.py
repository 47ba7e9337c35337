"""Members that two plans both show, as an enlarged plan or the far side of a match line does."""

import re
from collections import defaultdict
from collections.abc import Hashable

from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.framing import Framing, Piece, View
from joistcheck.readers.drawing.lines import Line

_NO_LEVEL = re.compile(
    r"\b(?:PLAN|LAYOUT|FRAMING|JOISTS?|STEEL|PLACEMENT|ERECTION|BRIDGING|DECK|ENLARGED|PARTIAL"
    r"|OVERALL|NORTH|SOUTH|EAST|WEST|(?:AREA|PART|ZONE|SECTOR) \w+)\b"
)
_STEP = 6  # in


def report_repeats(framings: list[Framing]) -> None:
    first: dict[Hashable, tuple[Framing, View]] = {}
    for framing in framings:
        for view in framing.views:
            again: defaultdict[tuple[Framing, View], list[Piece]] = defaultdict(list)
            level = tuple(re.findall(r"\w+", _NO_LEVEL.sub("", (view.title or "").upper())))
            for piece in view.pieces:
                if piece.sort != "beam" and (place := _place(framing, view, piece)):
                    earlier = first.setdefault((level, piece.name, place), (framing, view))
                    if earlier[1] is not view:
                        again[earlier].append(piece)
            for (other, _), pieces in again.items():
                message = (
                    f"{len(pieces)} of its members are at the same grid lines on another plan, on "
                    f"{other.account.place}, and were counted on both"
                )
                framing.account.report(account.ONCE, view.title or "the plan", message, view.box)


def _place(framing: Framing, view: View, piece: Piece) -> Hashable:
    """The grid lines nearest its ends and its side, and how far off the last is."""
    line = piece.line
    along = [grid for grid in framing.grids if grid.is_parallel(line)]
    across = [grid for grid in framing.grids if grid.sine(line) > 0.5]
    if not (along and across and view.scale):
        return None

    def nearest(grids: list[Line], station: float) -> Line:
        return min(grids, key=lambda grid: grid.distance(line.at(station)))

    side = nearest(along, line.length / 2)
    ends = frozenset(framing.grids[nearest(across, at)] for at in (0, line.length))
    return ends, framing.grids[side], round(side.offset(line.middle) * view.scale / _STEP)

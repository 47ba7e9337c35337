"""The separate plans on a sheet, each of which may have its own scale."""

import math
import re

from joistcheck.readers.drawing.framing import Framing, Piece, View
from joistcheck.readers.drawing.lines import Index, Line
from joistcheck.sheets.form import Box, Text, box_around

_NEAR = 11
"""Members this close are of one plan, in heights of lettering."""
_TITLE = re.compile(
    r"(?!.*\b(?:SEE|KEY|NOTES?|REFER|PER|ON)\b)(?=.*\b(?:ROOF|FLOOR|MEZZ\w*|FRAMING|JOISTS?|LEVEL"
    r"|PLACEMENT|ERECTION)\b).{0,40}\b(?:PLAN|LAYOUT|FRAMING)\b.{0,20}"
)


def find_views(framing: Framing) -> None:
    h = framing.h
    leader: dict[Line, Line] = {}

    def root(line: Line) -> Line:
        while leader.setdefault(line, line) is not line:
            leader[line] = line = leader[leader[line]]
        return line

    def join(one: Line, other: Line) -> None:
        leader[root(one)] = root(other)

    members = Index(framing.pieces, 2 * _NEAR * h)
    for line in framing.pieces:
        for point in (*line.ends, line.middle):
            for other in members.near(point, _NEAR * h):
                if other.distance(point) < _NEAR * h:
                    join(line, other)
        # Members far apart on a large scale still share their supports and grid lines.
        for at in (0, line.length):
            for _, other in framing.index.crossing(line, at - 6 * h, at + 6 * h):
                if other.role in ("line", "grid", "axis") and other.length > 6 * h:
                    join(line, other.whole)
    groups: dict[Line, list[Piece]] = {}
    for line, piece in framing.pieces.items():
        groups.setdefault(root(line), []).append(piece)
    titles = [text for text in framing.unused if _TITLE.fullmatch(text.words.upper())]
    for pieces in groups.values():
        if any(piece.sort != "beam" for piece in pieces):
            view = View(pieces, box_around([piece.line.corners for piece in pieces]))
            title = min(titles, key=lambda text: _remoteness(view, text), default=None)
            view.title = title.words if title else None
            framing.views.append(view)
            for piece in pieces:
                piece.view = view
    framing.views.sort(key=lambda view: (view.box[0], -view.box[3]))


def titles_in(texts: list[Text]) -> list[str]:
    return [text.words for text in texts if _TITLE.fullmatch(text.words.upper())]


def _remoteness(view: View, text: Text) -> float:
    """A title is usually under its plan."""
    is_above = (
        text.offset_of((view.box[0] + view.box[2]) / 2, (view.box[1] + view.box[3]) / 2)[1] < 0
    )
    return distance(view.box, text) * (1.5 if is_above else 1)


def distance(box: Box, text: Text) -> float:
    return math.hypot(
        max(box[0] - text.x, 0, text.x - box[2]), max(box[1] - text.y, 0, text.y - box[3])
    )

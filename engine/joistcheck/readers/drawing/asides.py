"""Callouts that are in no plan: a key, a detail, a table, or a scrap that no layout shows."""

import re
from itertools import pairwise
from statistics import median, mode

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.dimensions import Dimension
from joistcheck.readers.drawing.framing import Framing, Piece, View
from joistcheck.readers.drawing.rows import neighbour
from joistcheck.readers.drawing.views import distance
from joistcheck.sheets.form import Sheet, Text, holds

_HEADING = re.compile(
    r"\b(?:KEY(?! ?(?:PLAN|NOTE))|LEGEND|EXAMPLE|DETAIL|SECTION|DIAGRAM|PROFILE|ELEVATION)\b"
)
# In heights of lettering.
_HEADING_REACH = 30
_END_REACH = 7
_RULED = 3.5


def heading_over(framing: Framing, text: Text) -> str | None:
    """That of the nearest key or detail."""
    found = []
    for other in framing.unused:
        if len(other.words) < 50 and _HEADING.search(words := other.words.upper()):
            right, up = text.offset_of(other.x, other.y)
            apart = max(abs(right) - other.width / 2, abs(up))
            if apart < _HEADING_REACH * text.height and not re.search(r"\b(?:SEE|PER|REF)", words):
                found.append((apart, other.words))
    return min(found)[1] if found else None


def leave_out_keys(framing: Framing) -> None:
    for piece in framing.members:
        if _is_framed(framing, piece) or len(_row(framing, piece)) > 1:
            continue
        if heading := heading_over(framing, text := piece.labels[0].text):
            framing.account.skip(text.words, f"it is part of {quoted(heading)}", text.box)
            del framing.pieces[piece.line]


def _row(framing: Framing, piece: Piece) -> list[object]:
    first = [(side, neighbour(framing, piece.line, side)) for side in (-1, 1)]
    second = [neighbour(framing, line, side) for side, line in first if line]
    return [line for line in (*(line for _, line in first), *second) if line]


def _is_framed(framing: Framing, piece: Piece) -> bool:
    """An end is at a grid line or at another member."""
    line, reach = piece.line, _END_REACH * framing.h
    return any(
        other.role == "axis" or other in framing.pieces
        for at in (0, line.length)
        for _, other in framing.index.crossing(line, at - reach, at + reach, reach)
    )


def leave_out_other_views(framing: Framing, dimensions: list[Dimension]) -> None:
    plans = [view for view in framing.views if _is_plan(framing, view, dimensions)]
    shown = [v for v in plans if any(is_shown(piece, framing.sheet) for piece in v.pieces)]
    for view in list(framing.views):
        members = [piece for piece in view.pieces if piece.sort != "beam"]
        texts = dict.fromkeys(label.text for piece in members for label in piece.labels)
        if view not in plans and _is_ruled(framing, view):
            framing.unused.update(texts)  # they may be notes about members of the plan
            framing.astray += [(piece.name, piece.labels[0].text) for piece in members]
        elif view not in plans and plans:
            for text in texts:
                message = f"{quoted(text.words)} is on no plan, so what it names was not checked"
                framing.account.report(account.CALLOUT, members[0].name, message, text.box)
        elif shown and view not in shown:
            message = (
                f"{len(members)} members in model space are on no layout that was read, so they "
                "were not checked; --sheet Model reads them"
            )
            if not framing.sheet.is_excerpt:
                framing.account.report(account.SHEET, members[0].name, message, view.box)
        else:
            continue
        framing.views.remove(view)
        for piece in view.pieces:
            piece.view = None
            del framing.pieces[piece.line]


def _is_plan(framing: Framing, view: View, dimensions: list[Dimension]) -> bool:
    if any(_is_framed(framing, piece) for piece in view.pieces):
        return True
    near = (d for d in dimensions if d.spans and distance(view.box, d.text) < 20 * framing.h)
    is_measured = any(near) or len(view.pieces) > 2
    return is_measured and not _is_ruled(framing, view)


def _is_ruled(framing: Framing, view: View) -> bool:
    """Its lines are those of a table: level with the words, and a row of text apart."""
    first = view.pieces[0]
    offsets = sorted(first.line.offset(piece.line.middle) for piece in view.pieces)
    gaps = [b - a for a, b in pairwise(offsets) if b - a > framing.h / 2]
    level = mode([round(text.angle, 2) for text in framing.unused] or [0.0])  # pages get turned
    is_level = all(abs(label.text.angle - level) < 0.02 for p in view.pieces for label in p.labels)
    return is_level and bool(gaps) and median(gaps) < _RULED * framing.h


def is_shown(piece: Piece, sheet: Sheet) -> bool:
    return any(holds(window, *piece.line.middle) for window in sheet.windows)

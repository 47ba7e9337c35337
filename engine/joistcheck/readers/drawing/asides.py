"""Callouts that are in no plan: a key, a detail, a table, or a scrap that no layout shows."""

import re
from itertools import pairwise
from statistics import median, mode

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.dimensions import Dimension
from joistcheck.readers.drawing.framing import Framing, Label, Piece, View
from joistcheck.readers.drawing.lengths import tidy
from joistcheck.readers.drawing.lines import Line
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
_SAMPLE = 25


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
        if _is_framed(framing, piece):
            continue
        is_elevation, text = _has_webs(framing, piece.line), piece.labels[0].text
        is_in_a_row = not is_elevation and len(_row(framing, piece)) > 1
        if is_in_a_row and piece.line.length > _SAMPLE * framing.h:
            continue
        heading = heading_over(framing, text)
        if is_in_a_row and not re.search("KEY|LEGEND", (heading or "").upper()):
            continue
        if heading or is_elevation:
            what = quoted(heading) if heading else "an elevation"
            for label in piece.labels:
                set_aside(framing, label, what)
            del framing.pieces[piece.line]


def set_aside(framing: Framing, label: Label, what: str) -> None:
    """A drawing of one member by itself may show loads or a shape that the plan does not."""
    text, callout = label.text, label.callout
    framing.account.skip(text.words, f"it is part of {what}", text.box)
    if re.search(r"DIAGRAM|PROFILE|ELEVATION", what.upper()):
        names = re.findall(r"[\w./]*\w", tidy(text.words))
        names += [] if callout.mark or not callout.designation else [callout.designation.text]
        framing.pictured += [(name, what) for name in dict.fromkeys(names)]


def is_sheet_number(framing: Framing, label: Label) -> bool:
    """A manufacturer's sheets are J1, J2 and so on, in larger lettering than any mark."""
    callout = label.callout
    is_bare = callout.mark and not (callout.designation or callout.count)
    return bool(is_bare) and label.text.height > 1.5 * framing.h


def _has_webs(framing: Framing, chord: Line) -> bool:
    """Long strokes zigzag from it, as a joist's webs do."""
    h = framing.h
    webs = [
        o
        for o in framing.index.along(chord, 0, chord.length, h)
        if o.length > 1.5 * h
        and 0.3 < chord.sine(o) < 0.98
        and min(chord.distance(end) for end in o.ends) < h
    ]
    slopes = [
        (chord.ux * o.uy - chord.uy * o.ux) * (chord.ux * o.ux + chord.uy * o.uy) > 0 for o in webs
    ]
    places = {round(chord.station(web.middle) / h) for web in webs}  # an X of bridging has one
    return min(slopes.count(True), slopes.count(False)) > 2 and len(places) > 0.6 * len(webs)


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
        labels = [x for piece in members for x in piece.labels if not is_sheet_number(framing, x)]
        texts = dict.fromkeys(label.text for label in labels)
        if _is_key_plan(framing, view):
            for text in texts:
                framing.account.skip(text.words, "it is part of the key plan", text.box)
        elif view not in plans and (_is_ruled(framing, view) or _is_worded(view)):
            framing.unused.update(texts)  # they may be notes about members of the plan
            framing.astray += [(p.name, p.labels[0].text) for p in members if p.labels[0] in labels]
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


def _is_key_plan(framing: Framing, view: View) -> bool:
    """It is small, and its only callouts are the numbers of sheets."""
    reach = _HEADING_REACH * framing.h
    return (
        len(framing.views) > 1
        and not any(piece.designation for piece in view.pieces)
        and max(view.box[2] - view.box[0], view.box[3] - view.box[1]) < 2 * reach
        and any(
            re.match(r"KEY ?PLAN", text.words.upper()) and distance(view.box, text) < reach
            for text in framing.unused
        )
    )


def _is_plan(framing: Framing, view: View, dimensions: list[Dimension]) -> bool:
    if any(_is_framed(framing, piece) for piece in view.pieces):
        return True
    near = (d for d in dimensions if d.spans and distance(view.box, d.text) < 20 * framing.h)
    is_measured = any(near) or len(view.pieces) > 2
    return is_measured and not (_is_ruled(framing, view) or _is_worded(view))


def _is_worded(view: View) -> bool:
    """Every name in it is among other words, as in the boxes of a title block."""
    callouts = [label.callout for piece in view.pieces for label in piece.labels]
    return all(c.rest and not (c.repeats or c.designation) for c in callouts)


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

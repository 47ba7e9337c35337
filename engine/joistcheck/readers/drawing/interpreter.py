"""From one sheet's lines and words to its pieces."""

from collections.abc import Container
from statistics import median

from joistcheck.readers.drawing import account as checks
from joistcheck.readers.drawing.account import Account
from joistcheck.readers.drawing.callouts import callout_of
from joistcheck.readers.drawing.dimensions import find_dimensions, give_back_joists
from joistcheck.readers.drawing.framing import Framing, Piece
from joistcheck.readers.drawing.grids import find_grids
from joistcheck.readers.drawing.labels import attach, find_labels, heading_over
from joistcheck.readers.drawing.lines import Index
from joistcheck.readers.drawing.runs import find_runs
from joistcheck.readers.drawing.scale import find_scales
from joistcheck.readers.drawing.strays import (
    doubt_supports_of_strays,
    find_strays,
    find_unnamed_girders,
)
from joistcheck.readers.drawing.strokes import lines_of
from joistcheck.readers.drawing.supports import find_supports
from joistcheck.readers.drawing.views import find_views
from joistcheck.readers.drawing.widths import complete_run, find_widths
from joistcheck.readers.drawing.words import find_words
from joistcheck.sheets.form import Sheet, Text, holds


def interpret(
    sheet: Sheet,
    texts: list[Text],
    account: Account,
    marks: Container[str],
    assumptions: list[str],
) -> Framing:
    """`texts` are the sheet's, less its schedules."""
    callouts = [(text, callout_of(text.words, marks)) for text in texts]
    heights = [text.height for text, callout in callouts if callout and not callout.beam]
    h = account.drawn.text_height = median(heights or [text.height for text in texts] or [1.0])
    if not heights:
        return Framing(sheet, account, h, Index((), h), dict.fromkeys(texts))
    framing = Framing(sheet, account, h, lines_of(sheet, h), dict.fromkeys(texts))
    labels = find_labels(framing, marks)
    find_grids(framing)
    dimensions = find_dimensions(framing)
    extents = attach(framing, labels)
    give_back_joists(framing, dimensions)
    find_runs(framing, extents)
    find_views(framing)
    _leave_out_other_views(framing)
    find_scales(framing, dimensions, assumptions)
    for run in framing.runs:
        complete_run(framing, run, assumptions)
    find_strays(framing)
    for view in framing.views:
        if view.scale:
            find_supports(framing, view, view.scale)
            find_widths(framing, view, view.scale)
    find_unnamed_girders(framing)
    doubt_supports_of_strays(framing)
    find_words(framing)
    return framing


def _leave_out_other_views(framing: Framing) -> None:
    """A key or a detail, and a scrap of model space that no layout shows."""
    windows = framing.sheet.windows
    shown = [v for v in framing.views if any(is_shown(piece, framing.sheet) for piece in v.pieces)]
    for view in list(framing.views):
        members = [piece for piece in view.pieces if piece.sort != "beam"]
        text = members[0].labels[0].text
        if len(members) < 3 and (heading := heading_over(framing, text)):
            framing.account.skip(text.words, f"it is part of `{heading}`", text.box)
        elif windows and shown and view not in shown:
            message = (
                f"{len(members)} members in model space are on no layout that was read, so they "
                "were not checked; --sheet Model reads them"
            )
            framing.account.report(checks.SHEET, members[0].name, message, view.box)
        else:
            continue
        framing.views.remove(view)
        for piece in view.pieces:
            piece.view = None
            del framing.pieces[piece.line]


def is_shown(piece: Piece, sheet: Sheet) -> bool:
    return any(holds(window, *piece.line.middle) for window in sheet.windows)

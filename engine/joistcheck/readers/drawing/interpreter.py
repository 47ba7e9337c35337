"""From one sheet's lines and words to its pieces."""

from collections.abc import Mapping
from dataclasses import replace
from statistics import median

from joistcheck.readers.drawing.account import Account
from joistcheck.readers.drawing.asides import leave_out_keys, leave_out_other_views
from joistcheck.readers.drawing.callouts import callout_of
from joistcheck.readers.drawing.dimensions import find_dimensions, give_back_joists
from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.grids import find_grids
from joistcheck.readers.drawing.labels import attach, find_labels
from joistcheck.readers.drawing.lines import Index
from joistcheck.readers.drawing.listed import Listed
from joistcheck.readers.drawing.runs import find_runs
from joistcheck.readers.drawing.scale import find_scales
from joistcheck.readers.drawing.strays import (
    doubt_supports_of_strays,
    find_strays,
    find_unnamed_girders,
    withdraw_crossed,
)
from joistcheck.readers.drawing.strokes import lines_of
from joistcheck.readers.drawing.supports import find_supports
from joistcheck.readers.drawing.views import find_views
from joistcheck.readers.drawing.voids import find_voids
from joistcheck.readers.drawing.widths import complete_run, find_widths
from joistcheck.readers.drawing.words import find_words
from joistcheck.sheets.form import Sheet, Text


def interpret(
    sheet: Sheet,
    texts: list[Text],
    account: Account,
    marks: Mapping[str, Listed | None],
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
    for label in labels:  # a schedule's spacing speaks for the row, as a callout's does
        if (row := marks.get(label.callout.mark or "")) and row.values.get("spacing"):
            label.callout = replace(label.callout, repeats=True)
    give_back_joists(framing, dimensions)
    find_runs(framing, extents)
    leave_out_keys(framing)
    find_views(framing)
    leave_out_other_views(framing, dimensions)
    find_scales(framing, dimensions, assumptions)
    for run in framing.runs:
        complete_run(framing, run, assumptions)
    find_strays(framing)
    withdraw_crossed(framing)
    for view in framing.views:
        if view.scale:
            find_supports(framing, view, view.scale)
            find_widths(framing, view, view.scale)
            find_voids(framing, view, view.scale)
    find_unnamed_girders(framing)
    doubt_supports_of_strays(framing)
    find_words(framing)
    return framing

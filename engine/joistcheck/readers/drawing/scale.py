"""Each plan's scale. Its dimensions decide, since a stated scale is wrong on a reduced print."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.dimensions import Dimension
from joistcheck.readers.drawing.framing import Framing, View
from joistcheck.readers.drawing.lengths import LENGTH, MM, Written, length_of, shown, tidy
from joistcheck.readers.drawing.views import distance
from joistcheck.sheets.form import Box

_STATED = re.compile(rf"({LENGTH}) ?[=:] ?({LENGTH})(?![\d/])")
_REACH = 60
"""From a plan to its dimensions, in heights of lettering."""
_WIDEST_SPACE = 130  # in
_SPANS = (2.5, 70)
"""The least and the most that a believable span is, in depths. It tells millimetres from inches."""
_CHOSEN_UNITS = (1.0, 12.0, 10 * MM)
"""A file that states one of these means it. Millimetres and metres are often a mere default."""
_MISTAKE = (0.6, 1.7)
"""A figure within these ratios of its length is wrong, and not to another scale."""


class Vote(NamedTuple):
    figure: float
    lengths: list[float]
    weight: float


def find_scales(framing: Framing, dimensions: list[Dimension], assumptions: list[str]) -> None:
    own: dict[View, list[Dimension]] = {view: [] for view in framing.views}
    for dimension in dimensions if own else ():
        nearest = min(own, key=lambda view: distance(view.box, dimension.text))
        if distance(nearest.box, dimension.text) < _REACH * framing.h:
            own[nearest].append(dimension)
    for view, near in own.items():
        _measure(framing, view, near)
    measured = [view for view in framing.views if view.scale]
    for view in framing.views:
        stated = _stated(framing, view)
        if not view.scale:
            _presume(framing, view, stated, measured, assumptions)
        elif stated and abs(stated.value / view.scale - 1) > 0.01:
            assumptions.append(
                f"The dimensions on {framing.account.place} show that it is drawn at "
                f"{stated.value / view.scale:.0%} of its stated scale. They were followed."
            )
    for view, near in own.items():
        for dimension in near:
            _compare(framing, view, dimension)


def _measure(framing: Framing, view: View, dimensions: list[Dimension]) -> None:
    written = [
        (d.figures.total, [s.length for s in d.spans], 1 if d.certain else 0.4)
        for d in dimensions
        if d.spans
    ]
    written += _spacings(framing, view)
    stated = _stated(framing, view)
    readings = []
    for bare in (False, True):
        votes = [
            Vote(figure.value, lengths, trust * math.sqrt(lengths[0]))
            for figure, lengths, trust in written
            if figure.bare == bare and lengths[0] > 2 * framing.h
        ]
        ratio, weight = _elect(framing, votes, None if bare or not stated else stated.value)
        units = [MM, 1000 * MM, 1.0, 12.0] if bare else [1.0]
        if bare and abs(ratio - 1) < 0.01:
            own = framing.sheet.unit or 0
            units = [u for u in _CHOSEN_UNITS if math.isclose(u, own)] + units
        if unit := next((u for u in units if ratio and _is_believable(view, ratio * u)), None):
            agreeing = sum(
                any(abs(v.figure / ratio / length - 1) < 0.01 for length in v.lengths)
                for v in votes
            )
            readings.append((weight, bare, ratio * unit, unit, agreeing))
    if readings:
        _, bare, scale, unit, agreeing = max(readings)
        view.metric = unit not in (1, 12) if bare else any(figure.metric for figure, *_ in written)
        view.bare_unit = unit if bare else MM if view.metric else None
        view.scale = scale if agreeing > 1 else _full_size_near(framing, view, scale) or scale
        if not any(dimension.spans for dimension in dimensions):
            view.scale = max(view.scale, _declared(framing, view, stated))


def _declared(framing: Framing, view: View, stated: Written | None) -> float:
    """A callout's spacing may show that a print is reduced, but never shortens the spans."""
    unit = next((u for u in _CHOSEN_UNITS if math.isclose(u, framing.sheet.unit or 0)), 0.0)
    scale = stated.value if stated else unit
    return scale if _is_believable(view, scale) else 0.0


def _full_size_near(framing: Framing, view: View, scale: float) -> float | None:
    """A CAD file is drawn full size, so a lone figure that is somewhat off is the mistake."""
    units = () if framing.sheet.page else (framing.sheet.unit, MM if view.metric else 1.0)
    return next((unit for unit in units if unit and 0.45 < scale / unit < _MISTAKE[1]), None)


def _spacings(framing: Framing, view: View) -> Iterator[tuple[Written, list[float], float]]:
    for run in framing.runs:
        callout, line = run.label.callout, run.pieces[0].line
        if (
            callout.spacing
            and not callout.at_most
            and len(run.pieces) > 2
            and run.pieces[0].view is view
        ):
            offsets = sorted(line.offset(piece.line.middle) for piece in run.pieces)
            gaps = [b - a for a, b in pairwise(offsets)]
            if max(gaps) < 1.03 * min(gaps):
                total = callout.spacing._replace(value=callout.spacing.value * len(gaps))
                yield total, [sum(gaps)], 0.15


def _elect(framing: Framing, votes: list[Vote], stated: float | None) -> tuple[float, float]:
    """The ratio of figure to length that the most agree on, and their weight."""
    best, most = 0.0, 0.0
    ratios = {
        round(math.log(v.figure / length), 3): v.figure / length
        for v in votes
        for length in v.lengths[:2]
    }
    for ratio in list(ratios.values())[:400]:
        fits = [
            (vote, length)
            for vote in votes
            for length in [min(vote.lengths, key=lambda n: abs(n - vote.figure / ratio))]
            if abs(length - vote.figure / ratio) < 2 * framing.noise + 0.003 * length
        ]
        weight = sum(
            vote.weight * (1 if length == vote.lengths[0] else 0.6) for vote, length in fits
        )
        expected = [stated, 2 * stated] if stated else [framing.sheet.unit or 1.0, 1.0]
        weight *= 1.5 if any(abs(ratio / value - 1) < 0.004 for value in expected) else 1
        if weight > most:
            surest = sorted(fits, key=lambda fit: -fit[0].weight)[: len(fits) // 2 + 1]
            best, most = median(vote.figure / length for vote, length in surest), weight
    return best, most


def _is_believable(view: View, scale: float) -> bool:
    members = [piece for piece in view.pieces if piece.sort != "beam"]
    depths = [
        p.line.length * scale / (p.designation.depth if p.designation else 24) for p in members
    ]
    return _SPANS[0] < median(depths) < _SPANS[1]


def _stated(framing: Framing, view: View) -> Written | None:
    """Inches to the point, by the statement of scale nearest the plan. Only a page has one."""
    return scale_by(framing, view) if framing.sheet.page else None


def scale_by(framing: Framing, view: View) -> Written | None:
    nearest = min(_statements(framing, view), default=None)
    return Written(nearest[1], metric=nearest[2]) if nearest else None


def _statements(framing: Framing, view: View) -> Iterator[tuple[float, float, bool, Box]]:
    """Of scale, each with its distance, its ratio, whether it is metric, and its place."""
    for text in framing.sheet.texts:
        if "=" not in text.words and ":" not in text.words:
            continue
        words = tidy(text.words[:80])
        if (match := _STATED.search(words)) and ("SCALE" in words or match[0] == words):
            paper, real = length_of(match[1]), length_of(match[2])
            if (
                paper
                and real
                and paper.value
                and paper.bare == real.bare
                and real.value > 12 * paper.value
            ):
                yield distance(view.box, text), real.value / paper.value / 72, real.bare, text.box


def _presume(
    framing: Framing,
    view: View,
    stated: Written | None,
    measured: list[View],
    assumptions: list[str],
) -> None:
    """For a plan with no dimensions of its own."""
    place, unit = framing.account.place, framing.sheet.unit
    if not framing.sheet.page and len({scale_by(framing, v) for v in (view, *measured)}) > 1:
        _doubt(view, "it has no dimensions, and may be enlarged, since its stated scale differs")
    for other in measured:
        if (
            other.title == view.title
            and _stated(framing, other) == stated
            and _is_believable(view, other.scale or 0)
        ):
            view.scale, view.metric, view.bare_unit = other.scale, other.metric, other.bare_unit
            if framing.sheet.page and not _are_joined(framing, view, other):
                _doubt(view, "it has no dimensions, and another plan's scale may not be its own")
            return
    if stated and _is_believable(view, stated.value):
        view.scale, view.metric = stated.value, stated.metric
        if not _is_full_size(framing):
            _doubt(view, "no dimension confirms the stated scale, and the print may be reduced")
        assumptions.append(f"A plan on {place} has no dimensions, so its stated scale is used.")
    elif unit and _is_believable(view, unit):
        view.scale, view.metric = unit, unit not in (1, 12)
        assumptions.append(
            f"A plan on {place} has no dimensions, so it is taken at full size in the file's unit."
        )
    else:
        message = "no dimension, stated scale or unit gives a scale, so no span was measured"
        framing.account.report(account.SCALE, view.title or "the plan", message, view.box)
    view.bare_unit = MM if view.metric else None


def _doubt(view: View, says: str) -> None:
    for piece in view.pieces:
        piece.doubts.append(("stated scale", says))


def _are_joined(framing: Framing, view: View, other: View) -> bool:
    """Each has its own statement of the one scale, or a grid line runs by both."""
    stated = [min(_statements(framing, each), default=None) for each in (view, other)]
    if stated[0] and stated[1] and stated[0][3] != stated[1][3]:
        return True
    return share_a_grid(framing, view, other)


def share_a_grid(framing: Framing, view: View, other: View) -> bool:
    reach = _REACH / 6 * framing.h
    return any(
        all(any(grid.distance(p.line.ends[0]) < reach for p in v.pieces) for v in (view, other))
        for grid in framing.grids
    )


def _is_full_size(framing: Framing) -> bool:
    """No sheet is so large that half of it is 22 by 34 in, and none is lettered under 1/16 in."""
    _, _, width, height = framing.sheet.box
    return min(width, height) > 21.5 * 72 and max(width, height) > 32 * 72 and framing.h > 4.5


def _compare(framing: Framing, view: View, dimension: Dimension) -> None:
    text, (total, product) = dimension.text, dimension.figures
    figure = view.inches(total)
    if figure is None or not view.scale:
        return
    name, scale = text.words, view.scale
    summed = view.inches(product) if product else None
    if summed and abs(summed - figure) > max(0.5, 0.002 * figure):
        spaces, whole = shown(summed, view.metric), shown(figure, view.metric)
        message = f"the spaces of {quoted(name)} come to {spaces}, not {whole}"
        framing.account.report(account.DIMENSION, name, message, text.box)

    def fits(length: float, scale: float) -> bool:
        return abs(length * scale - figure) < 0.55 + 3 * framing.noise * scale + 0.0005 * figure

    if span := next((span for span in dimension.spans if fits(span.length, scale)), None):
        view.lengths.append((span, figure))
        view.spaced += [span] if figure < _WIDEST_SPACE or re.search("SP|EQ|@", name) else []
        return
    if not dimension.certain:
        return
    span = dimension.spans[0]
    if any(other.scale and fits(span.length, other.scale) for other in framing.views):
        return
    spanned = [
        piece
        for piece in view.pieces
        if piece.line.is_parallel(span) and span.overlap(piece.line) > 0.8 * piece.line.length
    ]
    drawn = span.length * scale
    is_near = _MISTAKE[0] < figure / drawn < _MISTAKE[1]
    if is_near or any(p.line.length > 0.8 * span.length for p in spanned):
        message = f"the dimension {quoted(name)} is drawn {shown(drawn, view.metric)} long"
        framing.account.report(account.DIMENSION, name, message, text.box)
        for piece in spanned if figure > drawn else ():
            if piece.line.length > 0.8 * span.length:
                piece.doubts.append((name, f"{message}, so the span may be more than was measured"))

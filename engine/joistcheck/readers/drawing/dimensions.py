"""Each dimension's figure, and the lengths on the sheet that it may measure."""

import math
from dataclasses import dataclass

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.lengths import Figures, figures_of
from joistcheck.readers.drawing.lines import Line, Point
from joistcheck.readers.drawing.rows import is_alike, neighbour
from joistcheck.sheets.form import Text

_SMALLEST = 24
"""Inches. A smaller figure is a size or an offset, and is seldom written on what it measures."""
_ARROW = 2.2
"""How far short of its witness line an arrowhead may stop a line, in heights of lettering."""


@dataclass(eq=False, slots=True)
class Dimension:
    text: Text
    figures: Figures
    spans: list[Line]
    """The likeliest first."""
    certain: bool
    """The first span is surely what was meant, so a figure that fits none is a mistake."""
    line: Line | None = None


def find_dimensions(framing: Framing) -> list[Dimension]:
    found = []
    for text in list(framing.unused):
        if not (figures := figures_of(text.words)):
            continue
        if figures.total.bare and figures.total.value < 100 and text.words.strip("()").isdecimal():
            continue  # a key number, or a count of something
        line = None
        if not (text.measures or figures.total.bare) and figures.total.value < _SMALLEST:
            spans, certain = list[Line](), False
        elif text.measures and text.measures[:2] != text.measures[2:]:
            spans, certain = [Line(text.measures[:2], text.measures[2:])], True
        elif text.height < 4 * framing.h and (line := _line_under(framing, text)):
            spans, certain = _spans(framing, text, line)
        else:
            spans, certain = [], False
        if spans or not figures.total.bare:
            del framing.unused[text]
            found.append(Dimension(text, figures, spans, certain, line))
        if certain:
            framing.ratios.add(float(f"{figures.total.value / spans[0].length:.3g}"))
    return found


def _line_under(framing: Framing, text: Text) -> Line | None:
    centre = (text.x, text.y)

    def cost(line: Line) -> float:
        off_centre = abs(line.station(centre) - line.length / 2) / line.length
        return abs(line.offset(centre)) / text.height + 3 * off_centre + (not line.is_under(text))

    lines = [
        line
        for line in framing.index.near(centre, 2 * text.height)
        if line.role in ("line", "dimension")
        and line.length > 1.5 * text.height
        and 0 < line.station(centre) < line.length
        and abs(line.offset(centre)) < (2 if line.is_under(text) else 0.3) * text.height
    ]
    return min(lines, key=cost, default=None)


def _spans(framing: Framing, text: Text, line: Line) -> tuple[list[Line], bool]:
    """Its own line, out to the witness lines; or a stretch of a string, with the text midway."""
    h, at = text.height, line.station((text.x, text.y))
    if line.length > 3000 * framing.h:
        return [], False
    met = framing.index.crossing(line, -_ARROW * h, line.length + _ARROW * h, 0.3 * h)
    met = [(s, other) for s, other in met if line.sine(other) > 0.99 and other.role != "curve"]
    # The back of a closed arrowhead looks like a short witness line, just inside the true one.
    long = [s for s, other in met if other.length > 0.7 * h]
    witnesses = [
        s
        for s, other in met
        if other.length > 0.7 * h or not any(abs(s - tip) < _ARROW * h for tip in long)
    ]
    firsts = sorted((s for s in witnesses if s < _ARROW * h), key=abs)[:3]
    lasts = [s for s in witnesses if s > line.length - _ARROW * h]
    lasts = sorted(lasts, key=lambda s: abs(s - line.length))[:3]
    own = [(a, b) for a in [*firsts, 0.0] for b in [*lasts, line.length]]
    ticks = [s for s in witnesses if has_terminator(framing, line, line.at(s))]
    before, after = [s for s in ticks if s < at], [s for s in ticks if s > at]
    ticked = [(before[-1], after[0])] if before and after else []

    def is_midway(pair: tuple[float, float]) -> bool:
        return abs(sum(pair) / 2 - at) < max(0.8 * h, 0.02 * (pair[1] - pair[0]))

    if ticked and (is_midway(ticked[0]) or not is_midway(own[0])):
        pairs, certain = ticked + own, True
    elif is_midway(own[0]):
        pairs, certain = own, bool(firsts and lasts)
    else:
        stations = [0.0, *witnesses[:200], line.length]
        strung = [(a, b) for a in stations if a < at for b in stations if b > at]
        pairs = sorted(filter(is_midway, strung), key=lambda pair: pair[1] - pair[0])[:2] + own
        certain = False
    spans = [line.part(a, b) for a, b in dict.fromkeys(pairs) if b - a > 0.2 * h]
    if spans and (certain or pairs is own):
        line.role = "measure" if line.role == "line" else line.role
    return spans, certain and bool(spans) and spans[0].length > text.width


def give_back_joists(framing: Framing, dimensions: list[Dimension]) -> None:
    """A figure may stand on a joist, which then lies in a row with others like it."""
    doubtful = {
        line: None
        for dimension in dimensions
        if (line := dimension.line) and line.role == "measure"
        if not has_terminator(framing, line, line.ends[0])
    }
    waiting = [line for line, piece in framing.pieces.items() if piece.sort == "joist"]
    seen = set(waiting)
    for line in doubtful:
        line.role = "line"
    while doubtful and waiting:
        line = waiting.pop()
        for other in (neighbour(framing, line, side) for side in (-1, 1)):
            if other and other not in seen and is_alike(framing, line, other):
                seen.add(other)
                waiting.append(other)
    for line in doubtful.keys() - seen:
        line.role = "measure"
    for dimension in dimensions:
        if dimension.line in seen or dimension.line in framing.pieces:
            dimension.spans, dimension.certain = [], False
            if dimension.figures.total.bare:  # with no unit, it may as well be a load
                framing.unused[dimension.text] = None


def has_terminator(framing: Framing, line: Line, point: Point) -> bool:
    """A tick, an arrowhead or a dot is at this point of the line."""
    h = framing.h
    return any(
        other.length < 2.6 * h
        and (
            other.distance(point) < 0.6 * h and other.length < h
            if other.role == "curve" and other.length < 0.5 * h
            else 0.1 < line.sine(other) < 0.95
            and other.distance(point) < 0.35 * h
            and not is_hatching(framing, other)
        )
        for other in framing.index.near(point, h)
    )


def is_hatching(framing: Framing, stroke: Line) -> bool:
    """It is one of a row of like strokes, as in a wall."""
    h = framing.h
    offsets = {
        round(stroke.offset(other.middle) / (0.15 * h))
        for other in framing.index.near(stroke.middle, 3 * h)
        if abs(other.length - stroke.length) < 0.1 * h
        and stroke.sine(other) < 0.05
        and math.dist(stroke.middle, other.middle) < 3 * h
    }
    return len(offsets) > 3

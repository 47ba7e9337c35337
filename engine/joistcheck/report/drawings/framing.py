"""The framing plan of a level.

Each joist is a `<g class="joist">` with `data-mark` and `data-outcome`, so a page can make it
clickable:

    [framing_plan(level).svg for level in levels(standings(report))]
"""

import math
from collections import Counter
from dataclasses import dataclass

from joistcheck.report.drawings import svg
from joistcheck.report.drawings.labels import beam_labels, between, labels_of
from joistcheck.report.drawings.levels import Joist, Level
from joistcheck.report.drawings.svg import Point
from joistcheck.report.palette import INK, MUTED
from joistcheck.report.wording import LABELS, RANK, ratio

PORTRAIT, LANDSCAPE = (500, 560), (690, 400)
"""The room on a page of either paper, in points."""
_MARGIN, _KEY_HEIGHT = 14, 26
_GREATEST_SCALE = 0.022  # points a millimetre, so that one bay does not fill a page
_END_GAP = 1.8
_BEAM = "#b9c0c9"
_MOST_HALVINGS = 3


@dataclass(frozen=True, slots=True)
class FramingPlan:
    title: str
    svg: str
    landscape: bool
    joists: int
    unlabelled: int
    """How many joists had no room for their mark."""


def suits_landscape(level: Level) -> bool:
    left, bottom, right, top = _bounds(level.joists)
    size = right - left, top - bottom
    return _scale(size, LANDSCAPE) > 1.15 * _scale(size, PORTRAIT)


def framing_plan(level: Level, landscape: bool | None = None) -> FramingPlan:
    left, bottom, right, top = _bounds(level.joists)
    size = right - left, top - bottom
    if landscape is None:
        landscape = suits_landscape(level)
    room = LANDSCAPE if landscape else PORTRAIT
    scale = _scale(size, room)
    width, height = room[0], size[1] * scale + 2 * _MARGIN
    inset = (width - size[0] * scale) / 2

    def on_sheet(point: Point) -> Point:
        return inset + (point[0] - left) * scale, _MARGIN + (top - point[1]) * scale

    # The worst are labelled first and drawn last.
    joists = sorted(level.joists, key=lambda joist: RANK[joist.standing.status])
    ends = [_drawn_short(on_sheet(joist.start), on_sheet(joist.end)) for joist in joists]
    labels, sheet = labels_of(joists, ends, width, height)
    reach = (_MARGIN - 4) / scale
    frame = left - reach, bottom - reach, right + reach, top + reach
    cut = ((beam.name, _clipped(beam.start[:2], beam.end[:2], frame)) for beam in level.beams)
    beams = [(name, on_sheet(line[0]), on_sheet(line[1])) for name, line in cut if line]
    sections = "".join(beam_labels(beams, sheet)) if sheet else ""
    lines = [[start, end] for _, start, end in beams]
    parts = [svg.element("g", _beams(lines) + sections, class_="beams")] if beams else []
    parts += [_joist(*each) for each in zip(joists, ends, labels, strict=True)][::-1]
    parts += _key(joists, height + _KEY_HEIGHT - 7, bool(beams))
    parts += _scale_bar(scale, level.metric, (width - 2, height + _KEY_HEIGHT - 7))
    markup = svg.drawing(width, height + _KEY_HEIGHT, f"Framing plan: {level.name}", parts)
    return FramingPlan(level.name, markup, landscape, len(joists), labels.count(""))


def enlargements(level: Level, whole: FramingPlan) -> list[FramingPlan]:
    """The level in parts, at a larger scale, when that labels much of what the whole could not."""
    parts, unlabelled = [level.joists], whole.unlabelled
    best: list[FramingPlan] = []
    for _ in range(_MOST_HALVINGS):
        if unlabelled <= max(2, whole.joists // 20):
            break
        parts = [half for part in parts for half in _halves(part) if half]
        plans = [
            framing_plan(
                Level(f"{level.name}, part {number} of {len(parts)}", part, level.beams),
                whole.landscape,
            )
            for number, part in enumerate(parts, 1)
        ]
        if (left := sum(plan.unlabelled for plan in plans)) <= unlabelled / 2:
            best, unlabelled = plans, left
    return best


def _halves(joists: list[Joist]) -> tuple[list[Joist], list[Joist]]:
    left, bottom, right, top = _bounds(joists)
    axis, middle = (
        (0, (left + right) / 2) if right - left > top - bottom else (1, (bottom + top) / 2)
    )
    first = [joist for joist in joists if joist.middle[axis] <= middle]
    return first, [joist for joist in joists if joist.middle[axis] > middle]


def _bounds(joists: list[Joist]) -> tuple[float, float, float, float]:
    xs, ys = zip(*(point for joist in joists for point in (joist.start, joist.end)), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _clipped(
    start: Point, end: Point, frame: tuple[float, float, float, float]
) -> tuple[Point, Point] | None:
    """The part of a line that lies within the frame."""
    first, last = 0.0, 1.0
    for axis in (0, 1):
        low, high, run = frame[axis], frame[axis + 2], end[axis] - start[axis]
        if run:
            enters, leaves = sorted(((low - start[axis]) / run, (high - start[axis]) / run))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= start[axis] <= high:
            return None
    return (between(start, end, first), between(start, end, last)) if first < last else None


def _beams(lines: list[list[Point]]) -> str:
    return svg.lines(*lines, stroke=_BEAM, width=2.2)


def _scale(size: Point, room: Point) -> float:
    across = (room[0] - 2 * _MARGIN) / max(size[0], 1)
    down = (room[1] - 2 * _MARGIN - _KEY_HEIGHT) / max(size[1], 1)
    return min(across, down, _GREATEST_SCALE)


def _drawn_short(start: Point, end: Point) -> tuple[Point, Point]:
    """As on a drawing, so that joists end to end do not read as one."""
    gap = min(_END_GAP / max(math.dist(start, end), 1e-9), 0.1)
    return between(start, end, gap), between(start, end, 1 - gap)


def _joist(joist: Joist, ends: tuple[Point, Point], label: str) -> str:
    standing = joist.standing
    about = [standing.mark, joist.member.designation, LABELS[standing.status]]
    if standing.utilization is not None:
        about.append(f"utilization {ratio(standing.utilization)}")
    inner = svg.tooltip(", ".join(filter(None, about))) + svg.outcome_line(*ends, standing.status)
    return svg.element(
        "g", inner + label, class_="joist", data_mark=standing.mark, data_outcome=standing.status
    )


def _key(joists: list[Joist], baseline: float, has_beams: bool) -> list[str]:
    parts, x = [], 2.0
    for status, count in Counter(joist.standing.status for joist in joists).items():
        words = f"{LABELS[status]} ({count:,})"
        parts.append(svg.outcome_line((x, baseline - 2.6), (x + 18, baseline - 2.6), status))
        parts.append(svg.text((x + 22, baseline), words, 7.5))
        x += 28 + svg.text_width(words, 7.5)
    if has_beams:
        parts.append(_beams([[(x, baseline - 2.6), (x + 18, baseline - 2.6)]]))
        parts.append(svg.text((x + 22, baseline), "Beam", 7.5))
    return parts


def _scale_bar(scale: float, metric: bool, corner: Point) -> list[str]:
    unit, points = ("m", 1000 * scale) if metric else ("ft", 304.8 * scale)
    most = 70 / points
    power = 10 ** math.floor(math.log10(most))
    length = max(step * power for step in (1, 2, 5) if step == 1 or step * power <= most)
    right, y = corner
    left = right - length * points
    return [
        svg.lines([(left, y - 5), (left, y - 1), (right, y - 1), (right, y - 5)], stroke=INK),
        svg.text((left - 4, y), f"{length:g} {unit}", 7.5, "end", fill=MUTED),
    ]

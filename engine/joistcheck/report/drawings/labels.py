"""Finds room on a framing plan for each label, beside its joist and clear of everything else."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from joistcheck.report.drawings import svg
from joistcheck.report.drawings.levels import Joist
from joistcheck.report.drawings.svg import Point, text_width
from joistcheck.report.palette import MUTED, STRONG

_SIZES = (8.0, 6.5, 5.5)
_MOST_LABELS = 1000
_CLEARANCE = 2.4
_CAP_HEIGHT = 0.74
_ALONG = (0.5, 0.3, 0.7, 0.15, 0.85)
_SECTION = re.compile(r"\b[A-Z]{1,3}[0-9.]{1,6}(?:[xX×][0-9./]{1,6}){1,2}")


@dataclass(frozen=True, slots=True)
class Spot:
    """The middle of a label's baseline, and its angle in degrees."""

    at: Point
    angle: float


class Sheet:
    """The one-point squares of a drawing that are already inked."""

    def __init__(self, width: float, height: float) -> None:
        self._width, self._height = width, height
        self._inked: set[tuple[int, int]] = set()

    def draw(self, start: Point, end: Point) -> None:
        steps = int(math.dist(start, end)) + 1
        for step in range(steps + 1):
            x, y = between(start, end, step / steps)
            self._inked.add((round(x), round(y)))

    def place(
        self, start: Point, end: Point, words: str, size: float, is_beneath: bool = False
    ) -> Spot | None:
        angle = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        angle = (angle + 91) % 180 - 91  # read from the bottom or the right, as on a drawing
        width, height = text_width(words, size) + 1, size * _CAP_HEIGHT
        turn = math.radians(angle)
        # A mark is always on one side, so that one between two joists is never in doubt.
        up = math.sin(turn), -math.cos(turn)
        offset = -_CLEARANCE - height if is_beneath else _CLEARANCE
        for along in _ALONG:
            x, y = between(start, end, along)
            at = x + up[0] * offset, y + up[1] * offset
            if all(map(self._is_free, _squares(at, up, width, height))):
                self._inked.update(_squares(at, up, width, height))
                return Spot(at, angle)
        return None

    def _is_free(self, square: tuple[int, int]) -> bool:
        inside = 0 <= square[0] <= self._width and 0 <= square[1] <= self._height
        return inside and square not in self._inked


def labels_of(
    joists: list[Joist], ends: list[tuple[Point, Point]], width: float, height: float
) -> tuple[list[str], Sheet | None]:
    """Each joist's mark and designation, or '', in the largest type that leaves out the least."""
    best, most, inked = [""] * len(joists), (0, 0), None
    for size in _SIZES if len(joists) <= _MOST_LABELS else ():
        sheet = Sheet(width, height)
        for line in ends:
            sheet.draw(*line)
        placed = [_label(sheet, *each, size) for each in zip(joists, ends, strict=True)]
        score = sum(bool(label) for label, _ in placed), sum(whole for _, whole in placed)
        if score > most:
            best, most, inked = [label for label, _ in placed], score, sheet
        if most == (len(joists), len(joists)):
            break
    return best, inked


def beam_labels(beams: list[tuple[str | None, Point, Point]], sheet: Sheet) -> Iterator[str]:
    """The sections of those that have room left beside them."""
    for _, start, end in beams:
        sheet.draw(start, end)
    size = _SIZES[-1]
    for name, start, end in beams[:_MOST_LABELS]:
        section = _SECTION.search(name or "")
        if section and math.dist(start, end) > text_width(section[0], size):
            spot = sheet.place(start, end, section[0], size)
            if spot := spot or sheet.place(start, end, section[0], size, is_beneath=True):
                yield _set(spot, section[0], size, None)


def _label(sheet: Sheet, joist: Joist, ends: tuple[Point, Point], size: float) -> tuple[str, bool]:
    """The label, and whether the designation has a place in it."""
    mark = svg.shortened(joist.member.drawn_mark or joist.standing.mark, size, 16 * size)
    designation = svg.shortened(joist.member.designation or "", size, 16 * size)
    if designation and not mark.startswith(designation):
        both = f"{mark} {designation}"
        if math.dist(*ends) > text_width(both, size) and (spot := sheet.place(*ends, both, size)):
            # The two meet at the space between them.
            shift = (text_width(mark, size) - text_width(designation, size)) / 2
            return (
                _set(spot, mark, size, joist, "end", shift - size / 6)
                + _set(spot, designation, size, None, "start", shift + size / 6)
            ), True
    if not (spot := sheet.place(*ends, mark, size)):
        return "", False
    label = _set(spot, mark, size, joist)
    if not designation or mark.startswith(designation):
        return label, True
    # On a short joist it goes across the line from the mark, as on a drawing.
    if beneath := sheet.place(*ends, designation, size, is_beneath=True):
        return label + _set(beneath, designation, size, None), True
    return label, False


def _set(
    spot: Spot, words: str, size: float, of: Joist | None, anchor: str = "middle", shift: float = 0
) -> str:
    """A mark takes its joist's outcome; a designation, which is `of` none, is muted."""
    failed = of is not None and of.standing.status == "fail"
    return svg.text(
        (spot.at[0] + shift, spot.at[1]),
        words,
        size,
        anchor,
        transform=f"rotate({spot.angle:.0f} {spot.at[0]:.1f} {spot.at[1]:.1f})",
        fill=STRONG["fail"] if failed else None if of else MUTED,
        font_weight="bold" if failed else None,
    )


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _squares(at: Point, up: Point, width: float, height: float) -> Iterator[tuple[int, int]]:
    for step in range(math.ceil(width) + 1):
        across = step - width / 2
        for rise in range(math.ceil(height) + 1):
            x = at[0] - up[1] * across + up[0] * rise
            y = at[1] + up[0] * across + up[1] * rise
            yield round(x), round(y)

"""Sorts the members that have coordinates into levels."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from joistcheck.plan.drawn import Corners, Drawing
from joistcheck.report.drawings.svg import Point
from joistcheck.report.model import BeamSummary, MemberSummary
from joistcheck.report.standing import Standing

NO_LEVEL = "No level stated"
_BELOW, _ABOVE = 1200, 600
"""How far from a level's joists, in millimetres, the line of one of its beams may lie."""


@dataclass(frozen=True, slots=True)
class Joist:
    """A member in plan, in millimetres."""

    standing: Standing
    member: MemberSummary
    start: Point
    end: Point
    elevation: float

    @property
    def middle(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2


@dataclass(frozen=True, slots=True)
class Level:
    name: str
    joists: list[Joist]
    beams: Sequence[BeamSummary] = ()

    @property
    def metric(self) -> bool:
        span = self.joists[0].member.span
        return span is not None and span.unit not in ("ft", "in")


def levels(
    standings: Iterable[Standing], beams: Sequence[BeamSummary] = (), drawn: Sequence[Drawing] = ()
) -> list[Level]:
    """From the lowest up."""
    pieces: dict[str, list[Corners]] = defaultdict(list)
    for sheet in (sheet for drawing in drawn[:1] for sheet in drawing.sheets):
        for piece in sheet.pieces:
            pieces[piece.member].append(piece.line)
    by_name: dict[str, list[Joist]] = defaultdict(list)
    for standing in standings:
        member = standing.member
        if member and member.start and member.end:
            height = (member.start[2] + member.end[2]) / 2
            for ends in _copies(member.start[:2], member.end[:2], pieces.get(member.mark, [])):
                by_name[member.level or NO_LEVEL].append(Joist(standing, member, *ends, height))
    found = [Level(name, joists, _among(joists, beams)) for name, joists in by_name.items()]
    return sorted(found, key=lambda level: min(joist.elevation for joist in level.joists))


def _copies(start: Point, end: Point, lines: list[Corners]) -> list[tuple[Point, Point]]:
    """Like pieces of a drawing are one member, whose coordinates are those of the first."""
    if len(lines) < 2 or not (length := math.dist(lines[0][:2], lines[0][2:])):
        return [(start, end)]
    scale, (x, y, *_) = math.dist(start, end) / length, lines[0]

    def placed(across: float, up: float) -> Point:
        return start[0] + (across - x) * scale, start[1] + (up - y) * scale

    # Coordinates that came from another document of the job say nothing of the sheet's.
    if math.dist(placed(*lines[0][2:]), end) > math.dist(start, end) / 100:
        return [(start, end)]
    return [(placed(*line[:2]), placed(*line[2:])) for line in lines]


def _among(joists: list[Joist], beams: Sequence[BeamSummary]) -> list[BeamSummary]:
    heights = [joist.elevation for joist in joists]
    low, high = min(heights) - _BELOW, max(heights) + _ABOVE
    return [beam for beam in beams if low <= beam.start[2] <= high and low <= beam.end[2] <= high]

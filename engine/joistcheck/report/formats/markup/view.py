"""For a screen: each sheet as an SVG, and the places of its members and findings on it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from joistcheck.errors import InputError
from joistcheck.plan.drawn import Corners, Drawing, DrawnSheet
from joistcheck.report.drawings import svg
from joistcheck.report.formats.markup.places import Places, drawings_of, lines_by_mark, source_of
from joistcheck.report.model import Report
from joistcheck.report.palette import MUTED
from joistcheck.report.wording import Status, status_of
from joistcheck.sheets import sheets_of

_LONGER_SIDE = 4000
_MARGIN = 40
_MOST_SEGMENTS = 150_000
_CAPITAL = 0.72


@dataclass(frozen=True, slots=True)
class MemberPlace:
    mark: str
    status: Status
    lines: list[Corners]


@dataclass(frozen=True, slots=True)
class FindingPlace:
    rule: str
    member: str
    status: Status
    message: str
    source: str
    box: Corners


@dataclass(frozen=True, slots=True)
class SheetView:
    """Its coordinates run from the top left, as those of the sheet's backdrop do."""

    file: str
    name: str
    width: int
    height: int
    members: list[MemberPlace]
    findings: list[FindingPlace]


class _Frame:
    def __init__(self, sheet: DrawnSheet) -> None:
        self.left, bottom, right, self.top = sheet.box
        self.scale = _LONGER_SIDE / (max(right - self.left, self.top - bottom) or 1)
        self.width, self.height = (round(v + _MARGIN) for v in self.point(right, bottom))

    def point(self, x: float, y: float) -> tuple[float, float]:
        across, down = (x - self.left) * self.scale, (self.top - y) * self.scale
        return round(across + _MARGIN, 1), round(down + _MARGIN, 1)

    def line(self, corners: Corners) -> Corners:
        return *self.point(*corners[:2]), *self.point(*corners[2:])


def overlay(report: Report) -> list[SheetView]:
    """The sheets that show members. Empty when no document is a drawing."""
    if not (sheets := _shown(report.reading.drawings)):
        return []
    places, views = Places(report), []
    for drawing, sheet in sheets:
        frame = _Frame(sheet)
        members = [
            MemberPlace(mark, places.status_of(mark), list(map(frame.line, lines)))
            for mark, lines in lines_by_mark(sheet).items()
        ]
        findings = [
            FindingPlace(
                f.rule, f.member, status_of(f), f.message, f.source, frame.line((x1, y2, x2, y1))
            )
            for f, (x1, y1, x2, y2) in places.spots(sheet)
        ]
        views.append(
            SheetView(drawing.file, sheet.name, frame.width, frame.height, members, findings)
        )
    return views


def backdrop(report: Report, documents: Sequence[bytes], index: int) -> str:
    """The sheet that `overlay` has at `index`. It is redrawn, so nothing of the file's can run."""
    sheets = _shown(drawings_of(report))
    if not 0 <= index < len(sheets):
        raise InputError.at("sheet", f"the drawings have {len(sheets)} sheets with members")
    drawing, drawn = sheets[index]
    data, frame = source_of(drawing, documents), _Frame(drawn)
    read = sheets_of(drawing.file, data, drawing.kind, [drawn.name])
    sheet = next(each for each in read if each.name == drawn.name)
    longest = sorted(sheet.segments, key=lambda s: -math.dist(s[:2], s[2:4]))[:_MOST_SEGMENTS]
    runs = ([frame.point(s.x1, s.y1), frame.point(s.x2, s.y2)] for s in longest)
    weight = max(0.3, min(2.0, drawn.text_height * frame.scale / 14))
    parts = [svg.lines(*runs, stroke=MUTED, width=weight)]
    for text in sheet.texts:
        (x, y), height = frame.point(text.x, text.y), text.height * frame.scale
        turn = f"rotate({-math.degrees(text.angle):.2f} {x} {y})" if text.angle else None
        fit = {"textLength": f"{text.width * frame.scale:.1f}", "lengthAdjust": "spacingAndGlyphs"}
        at = (x, y + height / 2)
        parts.append(svg.text(at, text.words, height / _CAPITAL, "middle", transform=turn, **fit))
    return svg.drawing(frame.width, frame.height, f"Sheet {drawn.name} of {drawing.file}", parts)


def _shown(drawings: list[Drawing]) -> list[tuple[Drawing, DrawnSheet]]:
    every = [(drawing, sheet) for drawing in drawings for sheet in drawing.sheets]
    return [pair for pair in every if pair[1].pieces] or [pair for pair in every if pair[1].spots]

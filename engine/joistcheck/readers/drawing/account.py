"""Whatever on a sheet does not add up, each as a finding with its place."""

import math
from typing import NamedTuple

from joistcheck.plan.drawn import DrawnSheet, Spot
from joistcheck.plan.reading import Discrepancy, Reading, Row
from joistcheck.readers.drawing.lines import Line
from joistcheck.sheets.form import Box, Sheet, box_around


class Check(NamedTuple):
    rule: str
    title: str
    fault: str
    fix: str


CALLOUT = Check(
    "callout-reaches-a-line",
    "Each callout reaches a member",
    "Callout reaches no line",
    "Put the callout along its member, or run a leader or an extent line to it.",
)
LINE = Check(
    "line-has-a-callout",
    "Each line drawn like a joist has a callout",
    "Line with no callout",
    "Give it a mark or a designation, or take it into the extent of a callout.",
)
COUNT = Check(
    "count-matches-lines",
    "A callout's count and spacing match its lines",
    "Callout and lines differ",
    "Correct the callout or the lines.",
)
DIMENSION = Check(
    "dimension-matches-length",
    "A dimension's text matches its length",
    "Dimension disagrees",
    "Correct the figure or the drawing.",
)
CALLOUTS_AGREE = Check(
    "callouts-agree",
    "A member's callouts and its row of the schedule agree",
    "Callouts disagree",
    "Correct one of them.",
)
ONCE = Check(
    "member-is-drawn-once",
    "Each member is on one plan",
    "Drawn twice",
    "If they are the same, choose one plan with --sheet, or convert the drawing and edit it.",
)
SUPPORT = Check(
    "end-reaches-a-support",
    "Each end reaches a support",
    "End reaches no support",
    "Draw the support or its grid line, or convert the drawing and state the span.",
)
SCALE = Check(
    "scale-is-known",
    "The plan's scale is known",
    "Scale unknown",
    "Add a dimension to the plan.",
)
NO_JOISTS = Check(
    "drawing-has-joists",
    "The drawing shows joists",
    "No joists found",
    "Give the framing plan or the placement plan.",
)
SHEET = Check(
    "sheet-is-read",
    "The whole sheet is read",
    "Part of the sheet unread",
    "Plot or save it with everything bound in, as lines and text, or leave it out with --sheet.",
)


class Account:
    def __init__(self, file: str, sheet: Sheet, reading: Reading) -> None:
        self.reading, self.is_page = reading, sheet.page is not None
        self.place = f"{file}:{'page ' if self.is_page else ''}{sheet.name}"
        self.drawn = DrawnSheet(sheet.name, sheet.box, 0.0)
        self.grids: dict[Line, str] = {}
        self._spots: dict[str, Spot] = {}
        self._reported: set[Discrepancy] = set()

    def source(self, box: Box) -> str:
        """Inches from the lower left of a page, or a CAD file's own coordinates."""
        x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
        unit = 72 if self.is_page else 1
        digits = 0 if self.drawn.text_height > 2 * unit else 2
        near = self._grids_near(x, y)
        return f"{self.place}{near} ({x / unit:z.{digits}f}, {y / unit:z.{digits}f})"

    def spot(self, box: Box) -> str:
        """The source of a place, which is kept so that markup can find it."""
        source = self.source(box)
        if source not in self._spots:
            self._spots[source] = Spot(source, box_around([box]))
            self.drawn.spots.append(self._spots[source])
        return source

    def report(self, check: Check, member: str, message: str, box: Box | None) -> None:
        source = self.spot(box) if box else self.place
        found = Discrepancy(
            check.rule, check.title, check.fault, member, "undetermined", message, source, check.fix
        )
        if found not in self._reported:
            self._reported.add(found)
            self.reading.discrepancies.append(found)

    def skip(self, words: str, reason: str, box: Box) -> None:
        self.reading.skipped.append(Row(self.source(box), words, reason))

    def _grids_near(self, x: float, y: float) -> str:
        by_distance = sorted(self.grids, key=lambda grid: grid.distance((x, y)))
        if not by_distance:
            return ""
        first = by_distance[0]
        other = next((grid for grid in by_distance if first.sine(grid) > math.sqrt(0.5)), None)
        if other is None or other.distance((x, y)) > first.length / 2:
            return ""
        names = sorted((self.grids[first], self.grids[other]), key=lambda n: (n[0].isdigit(), n))
        return f" near {'/'.join(names)}"

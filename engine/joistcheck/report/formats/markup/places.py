"""Where a report's members and findings lie on its drawings."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from joistcheck.errors import InputError
from joistcheck.plan.drawn import Corners, Drawing, DrawnSheet
from joistcheck.report.finding import Finding
from joistcheck.report.marks import Marks
from joistcheck.report.model import Report
from joistcheck.report.topics import held_back
from joistcheck.report.wording import RANK, Status, status_of


def drawings_of(report: Report) -> list[Drawing]:
    if not report.reading.drawings:
        cause = "markup needs a drawing (PDF, DXF or DWG), and no document of this check is one"
        raise InputError.at("--format", cause)
    return report.reading.drawings


def source_of(drawing: Drawing, documents: Sequence[bytes]) -> bytes:
    for data in documents:
        if hashlib.sha256(data).hexdigest() == drawing.sha256:
            return data
    raise InputError.at(drawing.file, "markup needs the drawing as it was when it was checked")


class Places:
    def __init__(self, report: Report) -> None:
        self.open = sorted(report.findings.select("fail", "undetermined"), key=_rank)
        self._of: defaultdict[str, list[Finding]] = defaultdict(list)
        for finding in self.open:
            self._of[finding.member].append(finding)
        for mark, finding in held_back(report.findings).items():
            self._of[mark].append(finding)
        self.members = {member.mark: member for member in report.members}
        passes = (tally.marks for tally in report.findings.tallies() if tally.outcome == "pass")
        self._passed = Marks(report.members).pieces(chain.from_iterable(passes))

    def findings_of(self, mark: str) -> list[Finding]:
        """The worst first. One that names a drawn mark is about every piece of it."""
        drawn = self.members[mark].drawn_mark if mark in self.members else None
        shared = self._of.get(drawn, []) if drawn and drawn not in self.members else []
        return sorted([*self._of.get(mark, []), *shared], key=_rank)

    def status_of(self, mark: str) -> Status:
        if findings := self.findings_of(mark):
            return status_of(findings[0])
        return "pass" if mark in self._passed else "unchecked"

    def spots(self, sheet: DrawnSheet) -> Iterator[tuple[Finding, Corners]]:
        """The findings that have a place of their own, one for each place and message."""
        boxes, seen = {spot.source: spot.box for spot in sheet.spots}, set()
        for finding in self.open:
            is_reading = finding.standard == "joistcheck" and finding.source in boxes
            if is_reading and (key := (finding.source, finding.message)) not in seen:
                seen.add(key)
                yield finding, boxes[finding.source]


def lines_by_mark(sheet: DrawnSheet) -> dict[str, list[Corners]]:
    lines: dict[str, list[Corners]] = {}
    for piece in sheet.pieces:
        lines.setdefault(piece.member, []).append(piece.line)
    return lines


def _rank(finding: Finding) -> int:
    return RANK[status_of(finding)]

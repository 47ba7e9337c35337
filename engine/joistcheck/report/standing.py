"""How each member stands: its worst outcome and its governing check."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import repeat

from joistcheck.report.finding import Finding
from joistcheck.report.model import MemberSummary, Report
from joistcheck.report.tally import Tally
from joistcheck.report.topics import held_back, topic_of
from joistcheck.report.wording import LABELS, RANK, Status, status_of


@dataclass(slots=True)
class Standing:
    mark: str
    member: MemberSummary | None = None
    """None for a landing, or for a row that could not be read."""
    counts: Counter[Status] = field(default_factory=Counter)
    governing: Finding | Tally | None = None
    """The worst violation or, with none, the most utilized check of strength or stiffness.

    A detail that passes at its minimum would make every member read 1.00, so the other checks
    govern only where there are none of these.
    """
    utilization: float | None = None
    """The member's own, in the check that governs."""
    may_be_higher: bool = False
    """A check of strength or stiffness is undetermined."""
    topics: dict[str, tuple[Status, float]] = field(default_factory=dict)
    """The worst outcome on each topic, with the highest utilization of that outcome, or 0."""
    _claim: tuple[bool, bool, float] = (False, False, -1)

    @property
    def status(self) -> Status:
        return next((status for status in LABELS if self.counts[status]), "unchecked")

    @property
    def rests_on_details(self) -> bool:
        """Its strength is not known, so its utilization is only that of a seat or the like."""
        is_telling = self.governing and (self.governing.capacity or self.status == "fail")
        return self.may_be_higher and not is_telling

    def add(
        self, check: Finding | Tally, status: Status, topic: str, use: float | None, times: int = 1
    ) -> None:
        self.counts[status] += times
        was = self.topics.get(topic)
        if was is None or RANK[status] < RANK[was[0]] or (status == was[0] and (use or 0) > was[1]):
            self.topics[topic] = status, use or 0
        self.may_be_higher |= check.capacity and check.outcome == "undetermined"
        if use is not None or status == "fail":
            claim = status == "fail", check.capacity or check.outcome == "fail", use or 0
            if claim > self._claim:
                self.governing, self.utilization, self._claim = check, use, claim

    def doubt(self, topic: str) -> None:
        if self.topics.get(topic, ("pass",))[0] != "fail":
            self.topics[topic] = "undetermined", 0


def standings(report: Report) -> list[Standing]:
    """The members in the plan's order, then whatever else has findings. No pass is worded."""
    by_mark = {member.mark: Standing(member.mark, member) for member in report.members}

    pieces: dict[str, list[Standing]] = defaultdict(list)
    for member in report.members:
        if member.drawn_mark and member.drawn_mark not in by_mark:
            pieces[member.drawn_mark].append(by_mark[member.mark])

    def of(mark: str) -> list[Standing]:
        if found := by_mark.get(mark):
            return [found]
        return pieces.get(mark) or [by_mark.setdefault(mark, Standing(mark))]

    findings = report.findings
    for finding in (*findings.skimmed, *findings.waived(report.summary.get("waived", 0))):
        for standing in of(finding.member):
            standing.add(finding, status_of(finding), topic_of(finding), finding.utilization)
    # Most rules are undetermined for the very same marks, and are added together.
    alike: dict[object, list[Tally]] = defaultdict(list)
    for tally in findings.tallies():
        is_open = tally.outcome == "undetermined"
        key = (id(tally.marks), topic_of(tally), tally.capacity) if is_open else tally
        alike[key].append(tally)
    for tally, *others in alike.values():
        topic, times = topic_of(tally), 1 + len(others)
        for mark, use in zip(tally.marks, tally.ratios or repeat(-1.0), strict=False):
            shown = None if use < 0 else min(round(use, 4), 1)
            for standing in of(mark):
                standing.add(tally, tally.outcome, topic, shown, times)
    for mark, finding in held_back(findings).items():
        for standing in of(mark):
            for topic in dict.fromkeys([*standing.topics, topic_of(finding)]):
                standing.doubt(topic)
            standing.counts["undetermined"] += 1
    return list(by_mark.values())


def lacks_passes(report: Report) -> bool:
    """True of a report that was read back from JSON written without its passes."""
    return len(report.findings) < sum(report.summary.values())

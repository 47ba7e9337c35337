"""How each member stands: its worst outcome and its governing check."""

from collections import Counter
from dataclasses import dataclass, field

from joistcheck.report.finding import Finding
from joistcheck.report.model import MemberSummary, Report
from joistcheck.report.topics import topic_of
from joistcheck.report.wording import LABELS, RANK, Status, status_of


@dataclass(slots=True)
class Standing:
    mark: str
    member: MemberSummary | None = None
    """None for a landing, or for a row that could not be read."""
    counts: Counter[Status] = field(default_factory=Counter)
    governing: Finding | None = None
    """The worst violation or, with none, the most utilized check of strength or stiffness.

    A detail that passes at its minimum would make every member read 1.00, so the other checks
    govern only where there are none of these.
    """
    may_be_higher: bool = False
    """A check of strength or stiffness is undetermined."""

    topics: dict[str, tuple[Status, float | None]] = field(default_factory=dict)
    """The worst outcome on each topic, with the highest utilization of that outcome."""

    @property
    def status(self) -> Status:
        return next((status for status in LABELS if self.counts[status]), "unchecked")

    @property
    def utilization(self) -> float | None:
        return self.governing.utilization if self.governing else None

    def add(self, finding: Finding) -> None:
        status, topic = status_of(finding), topic_of(finding)
        self.counts[status] += 1
        worst, highest = self.topics.get(topic) or (status, None)
        if RANK[status] < RANK[worst] or (status == worst and (highest is None or (finding.utilization or 0) > highest)):
            self.topics[topic] = status, finding.utilization
        self.may_be_higher |= finding.capacity and finding.outcome == "undetermined"
        if finding.utilization is None and status != "fail":
            return
        if self.governing is None or _claim(finding) > _claim(self.governing):
            self.governing = finding


def _claim(finding: Finding) -> tuple[bool, bool, float]:
    counts = finding.capacity or finding.outcome == "fail"
    return status_of(finding) == "fail", counts, finding.utilization or 0


class Standings(dict[str, Standing]):
    """By mark: the members in the plan's order, then whatever else has findings."""

    def __init__(self, report: Report) -> None:
        super().__init__((member.mark, Standing(member.mark, member)) for member in report.members)

    def __missing__(self, mark: str) -> Standing:
        return self.setdefault(mark, Standing(mark))


def standings(report: Report) -> list[Standing]:
    by_mark = Standings(report)
    for finding in report.findings:
        by_mark[finding.member].add(finding)
    return list(by_mark.values())


def lacks_passes(report: Report) -> bool:
    """True of a report that was read back from JSON written without its passes."""
    return report.summary["pass"] > 0 and next(report.findings.select("pass"), None) is None

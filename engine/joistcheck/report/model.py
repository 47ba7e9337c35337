"""The report. It holds all that a renderer needs, so a stored one renders without the rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from joistcheck.plan.reading import Document, Reading
from joistcheck.report.diagram import Diagram
from joistcheck.report.finding import Findings
from joistcheck.report.topics import Topic, Topics
from joistcheck.report.topics import Verdict as Verdict
from joistcheck.units.display import Measure

WaiverState = Literal["in_force", "lapsed", "unbound", "unmatched", "unapproved"]


@dataclass(frozen=True, slots=True)
class PlanSummary:
    project: str | None
    file: str
    sha256: str
    supplied: dict[str, str] = field(default_factory=dict)
    """The values of --set and --defaults, by dotted key."""
    events_file: str | None = None
    events_sha256: str | None = None
    """Of the file given with --events."""
    companions: list[Document] = field(default_factory=list)
    """The documents given with --with."""


@dataclass(frozen=True, slots=True)
class StandardSummary:
    id: str
    digest: str
    """Of its rules."""
    title: str = ""
    name: str = ""
    """The short name that citations use, such as `SJI 100-2020`."""
    notice: str | None = None


@dataclass(frozen=True, slots=True)
class MemberSummary:
    mark: str
    designation: str | None
    quantity: int
    level: str | None
    span: Measure | None
    spacing: Measure | None
    source: str
    """Its place in the file."""
    material: Literal["steel", "timber"] = "steel"
    depth: Measure | None = None
    start: tuple[float, float, float] | None = None
    """In millimetres, as is `end`."""
    end: tuple[float, float, float] | None = None
    global_id: str | None = None
    """Its GlobalId in a model."""
    bearing_lengths: tuple[Measure | None, Measure | None] = (None, None)
    """Left, then right, as are `seat_depths`."""
    seat_depths: tuple[Measure | None, Measure | None] = (None, None)
    bearing_chord: Literal["top", "bottom"] | None = None
    """Where the plan says."""
    top_rows: int | None = None
    """Of bridging, as are the next two."""
    bottom_rows: int | None = None
    bolted_diagonal_rows: int | None = None
    drawn_mark: str | None = None
    """The mark on the drawing, where pieces of one mark become several members."""
    equivalent: str | None = None
    """The standard designation that a special or load/load joist was matched to."""
    reactions: tuple[Measure | None, Measure | None] | None = None
    """Left and right: the greatest downward, under the plan's method."""
    diagram: Diagram | None = None
    """Of a member whose load is not uniform."""


@dataclass(frozen=True, slots=True)
class BeamSummary:
    """Framing that is not checked, for the framing plans. Its ends are in millimetres."""

    name: str | None
    start: tuple[float, float, float]
    end: tuple[float, float, float]


@dataclass(frozen=True, slots=True)
class ReviewItem:
    """A clause that a person must judge."""

    standard: str
    clause: str
    text: str


@dataclass(frozen=True, slots=True)
class WaiverStatus:
    """A waiver that was offered, and what came of it. Every report shows each one's `note`."""

    rule: str
    member: str
    part: str | None
    fingerprint: str | None
    by: str
    reason: str
    date: str
    source: str
    state: WaiverState
    note: str
    """A whole sentence that names the finding and says why the waiver holds or does not."""


@dataclass(slots=True, kw_only=True)
class Report:
    format: int = 1
    """Later releases may add keys and keep this number."""
    version: str
    """Of the product that made the report."""
    verdict: Verdict
    narrowed_to: list[str] = field(default_factory=list)
    """The topics that were asked for, if not all. The verdict speaks of these alone."""
    unjudged_topics: list[str] = field(default_factory=list)
    """Those of them on which no rule applied to anything. With any, the check is no pass."""
    shortfalls: list[str] = field(default_factory=list)
    """A sentence for each way that the check falls short of a team's policy, and so is no pass."""
    superseded_by: str | None = None
    """The id of the check of the project's latest revision, if this is not it."""
    trial: str | None = None
    """The fix that this check tries, such as `J4: 24K4 → 26K6`. It is not the plan of record."""
    revision: int | None = None
    """Its number among the project's checks on a service, for the audit report's first page."""
    plan: PlanSummary
    standards: list[StandardSummary]
    scopes: list[str]
    """Which of placement, fabrication and erection ran."""
    assumptions: list[str]
    """Sentences."""
    summary: dict[str, int]
    """Findings by outcome. Waived findings are counted apart, as `waived`, when there are any."""
    topics: Mapping[str, Topic] = field(default_factory=dict)
    """For each topic on which rules ran. Each joist counts once, by its worst finding there."""
    reading: Reading = field(default_factory=Reading)
    """What the reader did with the file."""
    review: list[ReviewItem] = field(default_factory=list)
    """Clauses for a person to judge."""
    waivers: list[WaiverStatus] = field(default_factory=list)
    """Each that was offered."""
    beams: list[BeamSummary] = field(default_factory=list)
    members: list[MemberSummary]
    """In JSON, one on each line, as are the findings."""
    findings: Findings
    """In JSON, the passes are left out without --all."""

    def __post_init__(self) -> None:
        if self.verdict == "pass" and (self.shortfalls or self.unjudged_topics):
            self.verdict = "incomplete"
        self.topics = Topics(self, self.topics)

    def exit_code(self, allow_incomplete: bool = False) -> int:
        if self.verdict == "incomplete":
            decided = self.summary["pass"] + self.summary.get("waived", 0)
            return 0 if allow_incomplete and decided and not self._is_barred() else 3
        return 1 if self.verdict == "fail" else 0

    def _is_barred(self) -> bool:
        """By more than values that the plan leaves out."""
        if self.shortfalls or self.unjudged_topics or self.trial:
            return True
        unread = {row.text for row in self.reading.unreadable if row.refused}
        return bool(unread) and any(
            tally.rule == "joistcheck/readable" and not unread.isdisjoint(tally.marks)
            for tally in self.findings.tallies()
        )


def verdict_of(summary: dict[str, int]) -> Verdict:
    if summary["fail"]:
        return "fail"
    return "incomplete" if summary["undetermined"] or not any(summary.values()) else "pass"

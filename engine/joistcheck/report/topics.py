"""How the plan stands on each topic, counted in joists."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from typing_extensions import TypedDict

from joistcheck.report.finding import Finding, Findings
from joistcheck.report.marks import Marks
from joistcheck.report.tally import Tally, marks_in
from joistcheck.topics import TOPICS

if TYPE_CHECKING:
    from joistcheck.report.model import Report

Verdict = Literal["pass", "fail", "incomplete"]

OTHER = "other"
"""Stands for the topic of a firm's rule that names none."""
READABLE, COVERED = "joistcheck/readable", "joistcheck/covered"
SET_ASIDE = "joistcheck/set-aside"
"""The service's finding on options that overrule a file. Its `figures` are the marks at stake."""

Topic = TypedDict(
    "Topic",
    {
        "verdict": Verdict,
        # Joists, so a mark counts as often as its quantity: each once, by its worst finding.
        "pass": int,
        "fail": int,
        "undetermined": int,
        "waived": int,
        # The highest: of a violation or, with none, of a pass.
        "utilization": float | None,
        # The plan keys that would settle it, the most needed first.
        "missing": list[str],
    },
)


def topic_of(finding: Finding | Tally) -> str:
    return finding.topic or ("documents" if finding.standard == "joistcheck" else OTHER)


def held_back(findings: Findings) -> dict[str, Finding]:
    """The marks that passed only on a submitter's word, and so pass nothing until it is waived."""
    asides = (tally.example() for tally in findings.tallies() if tally.rule == SET_ASIDE)
    return {mark: finding for finding in asides for mark in finding.figures}


def in_order(topic: str) -> int:
    return TOPICS.index(topic) if topic in TOPICS else len(TOPICS)


def _follows(key: str) -> bool:
    """Bridging is ordered by its rows; its sizes and welds follow from them."""
    return key.startswith("bridging.") and not key.endswith(("top_rows", "bottom_rows"))


@dataclass
class _OnTopic:
    """The marks on one topic, by outcome. They are sifted one topic at a time, to spare memory."""

    marks: dict[str, list[list[str]]] = field(default_factory=lambda: defaultdict(list))
    missing: Counter[str] = field(default_factory=Counter)
    utilizations: list[tuple[bool, bool, float]] = field(default_factory=list)
    """Whether it failed and whether it is of a capacity, then the figure: the greatest governs."""


class Topics(Mapping[str, Topic]):
    """Counted from the findings when first read, so waivers that are applied later show."""

    def __init__(self, report: "Report", stored: Mapping[str, Topic]) -> None:
        self._findings, self._summary = report.findings, report.summary
        self._members, self._reading = report.members, report.reading
        self._stored: Mapping[str, Topic] = stored._stored if isinstance(stored, Topics) else stored

    def __getitem__(self, name: str) -> Topic:
        return self._counted[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._counted)

    def __len__(self) -> int:
        return len(self._counted)

    def __repr__(self) -> str:
        return repr(self._counted)

    @cached_property
    def _counted(self) -> dict[str, Topic]:
        found: dict[str, _OnTopic] = defaultdict(_OnTopic)
        # A joist that no rule could be tried on is undetermined on every topic.
        unjudged = list(held_back(self._findings))
        unread = self._unread
        for tally in self._findings.tallies():
            if tally.rule == COVERED or (tally.rule == READABLE and unread.issuperset(tally.marks)):
                unjudged += tally.marks
                continue
            if tally.rule == READABLE:
                unjudged += unread.intersection(tally.marks)
            on = found[topic_of(tally)]
            on.marks[tally.outcome].append(tally.marks)
            on.missing.update(dict.fromkeys(tally.missing, len(tally.marks)))
            if tally.utilization is not None:
                on.utilizations.append((False, tally.capacity, tally.utilization))
        for finding in self._findings.skimmed:
            on = found[topic_of(finding)]
            on.marks["fail"].append([finding.member])
            on.utilizations.append((True, finding.capacity, finding.utilization or 0))
        for finding in self._findings.waived(self._summary.get("waived", 0)):
            if finding.rule not in (READABLE, COVERED):
                found[topic_of(finding)].marks["waived"].append([finding.member])
        has_passes = len(self._findings) >= sum(self._summary.values())
        return {
            name: self._count(found[name], unjudged, None if has_passes else self._stored.get(name))
            for name in sorted(dict.fromkeys([*found, *self._stored]), key=in_order)
        }

    def _count(self, on: _OnTopic, unjudged: list[str], stored: Topic | None) -> Topic:
        """`stored` tells of the passes, where the report was written without them."""
        on.marks["undetermined"].append(unjudged)
        worse: set[str] = set()
        joists = {}
        for outcome in ("fail", "undetermined", "waived", "pass"):
            marks = self._register.pieces(marks_in(on.marks[outcome])) - worse
            joists[outcome] = self._joists(marks)
            worse |= marks
        utilization = max(on.utilizations)[2] if on.utilizations else None
        is_open = joists["undetermined"] > 0
        return {
            "verdict": "fail" if joists["fail"] else "incomplete" if is_open else "pass",
            "pass": stored["pass"] if stored else joists["pass"],
            "fail": joists["fail"],
            "undetermined": joists["undetermined"],
            "waived": joists["waived"],
            "utilization": stored["utilization"] if stored else utilization or None,
            "missing": sorted((key for key, _ in on.missing.most_common()), key=_follows),
        }

    @cached_property
    def _register(self) -> Marks:
        return Marks(self._members)

    @cached_property
    def _unread(self) -> set[str]:
        return {row.text for row in self._reading.unread_rows} - self._register.members.keys()

    def _joists(self, marks: set[str]) -> int:
        """A landing or a note is no joist, and counts only where there is nothing else."""
        return self._register.joists(marks) + len(marks & self._unread) or len(marks)

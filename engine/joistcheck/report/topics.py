"""How the plan stands on each topic, counted in joists."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from typing_extensions import TypedDict

from joistcheck.report.finding import Finding
from joistcheck.report.marks import Marks
from joistcheck.report.tally import Tally
from joistcheck.topics import TOPICS

if TYPE_CHECKING:
    from joistcheck.report.model import Report

Verdict = Literal["pass", "fail", "incomplete"]

OTHER = "other"
"""Stands for the topic of a firm's rule that names none."""
READABLE, COVERED = "joistcheck/readable", "joistcheck/covered"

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


def in_order(topic: str) -> int:
    return TOPICS.index(topic) if topic in TOPICS else len(TOPICS)


def _follows(key: str) -> bool:
    """Bridging is ordered by its rows; its sizes and welds follow from them."""
    return key.startswith("bridging.") and not key.endswith(("top_rows", "bottom_rows"))


@dataclass
class OnTopic:
    """The marks on one topic. Each is in one set: that of its worst finding."""

    failed: set[str] = field(default_factory=set)
    undetermined: set[str] = field(default_factory=set)
    waived: set[str] = field(default_factory=set)
    passed: set[str] = field(default_factory=set)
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
    def marks(self) -> dict[str, OnTopic]:
        found: dict[str, OnTopic] = defaultdict(OnTopic)
        # A joist that no rule could be tried on is undetermined on every topic.
        unjudged: set[str] = set()
        unread = self._unread
        for tally in self._findings.tallies():
            if tally.rule == COVERED or (tally.rule == READABLE and unread.issuperset(tally.marks)):
                unjudged.update(tally.marks)
                continue
            if tally.rule == READABLE:
                unjudged.update(unread.intersection(tally.marks))
            on = found[topic_of(tally)]
            (on.passed if tally.outcome == "pass" else on.undetermined).update(tally.marks)
            on.missing.update(dict.fromkeys(tally.missing, len(tally.marks)))
            if tally.utilization is not None:
                on.utilizations.append((False, tally.capacity, tally.utilization))
        for finding in self._findings.skimmed:
            on = found[topic_of(finding)]
            on.failed.add(finding.member)
            on.utilizations.append((True, finding.capacity, finding.utilization or 0))
        for finding in self._findings.waived(self._summary.get("waived", 0)):
            if finding.rule not in (READABLE, COVERED):
                found[topic_of(finding)].waived.add(finding.member)
        for name in self._stored:
            found.setdefault(name, OnTopic())
        for on in found.values():
            sets = on.failed, on.undetermined, on.waived, on.passed
            on.failed, on.undetermined, on.waived, on.passed = map(self._register.pieces, sets)
            on.undetermined = (on.undetermined | unjudged) - on.failed
            on.waived -= on.failed | on.undetermined
            on.passed -= on.failed | on.undetermined | on.waived
        return {name: found[name] for name in sorted(found, key=in_order)}

    @cached_property
    def _counted(self) -> dict[str, Topic]:
        has_passes = len(self._findings) >= sum(self._summary.values())
        return {
            name: self._count(on, None if has_passes else self._stored.get(name))
            for name, on in self.marks.items()
        }

    def _count(self, on: OnTopic, stored: Topic | None) -> Topic:
        """`stored` tells of the passes, where the report was written without them."""
        utilization = max(on.utilizations)[2] if on.utilizations else None
        return {
            "verdict": "fail" if on.failed else "incomplete" if on.undetermined else "pass",
            "pass": stored["pass"] if stored else self._joists(on.passed),
            "fail": self._joists(on.failed),
            "undetermined": self._joists(on.undetermined),
            "waived": self._joists(on.waived),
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

"""Passes and undetermined findings, counted before they are worded. Wording is the dear part."""

from collections.abc import Callable, Iterable, Iterator, MutableSequence, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from joistcheck.report.finding import Finding, Outcome

_MOST_IN_VAIN = 40
"""Demands that are worded and prove to say nothing new, before the search is given up."""


class Demand(NamedTuple):
    """Findings that require the same of their members."""

    marks: Sequence[str]
    example: "Callable[[], Finding]"


@dataclass(eq=False, slots=True)
class Tally:
    """One rule's passes, or its undetermined findings of one cause. None is waived."""

    rule: str
    standard: str
    clause: str
    title: str
    topic: str | None
    same_as: str | None
    capacity: bool
    outcome: "Outcome"
    missing: tuple[str, ...]
    example: "Callable[[], Finding]"
    """Words the pass of the highest utilization, or the first undetermined finding."""
    marks: list[str] = field(default_factory=list)
    """One for each finding, so a mark with two ends may be here twice. Tallies may share one."""
    utilization: float | None = None
    """The highest among the passes."""
    ratios: MutableSequence[float] = field(default_factory=list)
    """Each pass's utilization, in the order of `marks`; -1 where it has none."""
    demands: list[Demand] = field(default_factory=list)

    def required(self, most: int | None = None) -> tuple[dict[str, list[str]], int]:
        """What is required and of which marks, the commonest first; and how many findings are
        left unworded once `most` different things are found."""
        found: dict[str, list[str]] = {}
        left = len(self.marks)
        commonest = sorted(self.demands, key=lambda demand: -len(demand.marks))
        for demand in commonest[: None if most is None else most + _MOST_IN_VAIN]:
            text = demand.example().required
            if text and text not in found and len(found) == most:
                break
            left -= len(demand.marks)
            if text:
                found.setdefault(text, []).extend(demand.marks)
        return dict(sorted(found.items(), key=lambda item: -len(item[1]))), left if found else 0


def marks_in(lists: Iterable[Sequence[str]]) -> Iterator[str]:
    """A list that is shared is read once."""
    return chain.from_iterable({id(marks): marks for marks in lists}.values())


def tallies_of(findings: "Iterable[Finding]") -> list[Tally]:
    """From findings that are already worded, as those of a stored report are."""
    tallies: dict[tuple[object, ...], Tally] = {}
    demands: dict[tuple[Tally, str | None], list[str]] = {}
    for f in findings:
        if f.outcome == "fail" or f.waiver:
            continue
        is_open = f.outcome == "undetermined"
        reason = f.message.removeprefix(f"needs {f.required}; ") if is_open else None
        key = (f.rule, f.outcome, f.missing or reason)
        if (tally := tallies.get(key)) is None:
            heading = (f.rule, f.standard, f.clause, f.title, f.topic, f.same_as, f.capacity)
            tally = tallies[key] = Tally(*heading, f.outcome, f.missing, _giving(f))
        tally.marks.append(f.member)
        if is_open:
            if (marks := demands.get((tally, f.required))) is None:
                marks = demands[tally, f.required] = []
                tally.demands.append(Demand(marks, _giving(f)))
            marks.append(f.member)
            continue
        tally.ratios.append(ratio := -1.0 if f.utilization is None else f.utilization)
        if ratio > (-1 if tally.utilization is None else tally.utilization):
            tally.utilization, tally.example = f.utilization, _giving(f)
    return list(tallies.values())


def _giving(finding: "Finding") -> "Callable[[], Finding]":
    return lambda: finding

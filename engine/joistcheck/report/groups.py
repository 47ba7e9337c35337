"""Like findings, gathered so that a large plan reads as a few lines."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from joistcheck.report.finding import Finding
from joistcheck.report.tally import Tally, marks_in
from joistcheck.report.topics import READABLE

_SETTLED_FIRST = ("designation", "span", "clear_span")
_CELL = re.compile(r"`[^`]*`")


@dataclass
class Group:
    """Findings of one rule and one outcome."""

    worst: Finding
    findings: list[Finding] = field(default_factory=list)

    @property
    def marks(self) -> list[str]:
        return list(dict.fromkeys(finding.member for finding in self.findings))


@dataclass
class Requirement:
    """What one rule asks of the members that it could not judge."""

    tallies: list[Tally] = field(default_factory=list)
    is_known: bool = True
    """False while a member lacks its designation or its span."""

    @property
    def rule(self) -> Tally:
        return self.tallies[0]

    @cached_property
    def marks(self) -> dict[str, None]:
        return dict.fromkeys(marks_in(tally.marks for tally in self.tallies))

    def required(self, most: int | None = None) -> tuple[dict[str, list[str]], bool]:
        """The marks of which each thing is required, the commonest first; and if there is more."""
        found: dict[str, dict[str, None]] = {}
        has_more = False
        for tally in self.tallies if self.is_known else ():
            demands, left = tally.required(most)
            has_more |= left > 0
            for text, marks in demands.items():
                found.setdefault(text, {}).update(dict.fromkeys(marks))
        ranked = sorted(found.items(), key=lambda item: -len(item[1]))
        has_more |= most is not None and len(ranked) > most
        return {text: list(marks) for text, marks in ranked[:most]}, has_more


@dataclass
class Gap:
    """Undetermined findings with one cause: the same missing keys, or the same reason."""

    missing: tuple[str, ...]
    reason: str | None
    rules: dict[str, Requirement] = field(default_factory=dict)
    others: set[str] = field(default_factory=set)
    """Reasons that differ from `reason` only in what a cell holds."""

    @property
    def label(self) -> str:
        if self.others:
            return f"{self.reason}, and {len(self.others):,} more like it"
        return self.reason or ", ".join(shortened(self.missing))

    @property
    def is_of_a_clause(self) -> bool:
        """Else it is of something that could not be read, or that no standard covers."""
        return any(requirement.rule.standard != "joistcheck" for requirement in self.rules.values())

    @cached_property
    def marks(self) -> dict[str, None]:
        tallies = (tally for rule in self.rules.values() for tally in rule.tallies)
        return dict.fromkeys(marks_in(tally.marks for tally in tallies))


def by_rule(findings: Iterable[Finding]) -> list[Group]:
    """In the order of first appearance; within a group, the highest utilization first."""
    groups: dict[tuple[str, str], Group] = {}
    for finding in findings:
        key = (finding.rule, finding.outcome)
        groups.setdefault(key, Group(finding)).findings.append(finding)
    for group in groups.values():
        group.findings.sort(key=lambda finding: -(finding.utilization or 0))
        group.worst = group.findings[0]
    return list(groups.values())


def by_cause(tallies: Iterable[Tally], each_cell: bool = False) -> list[Gap]:
    """The requirements sheet. It words no finding but one for each reason.

    Bad cells of one kind are one cause, unless `each_cell` is asked for.
    """
    gaps: dict[tuple[str, ...] | str, Gap] = {}
    for tally in (tally for tally in tallies if tally.outcome == "undetermined"):
        reason = None if tally.missing else _reason(tally.example())
        key = reason or shortened(tally.missing)
        if reason and tally.rule == READABLE and not each_cell:
            key = _CELL.sub("", reason)
        # A bare component lacks a different long list for each clause; one list reads better.
        if many := sum(name.startswith("components.") for name in tally.missing) > 2:
            key = ("components",)
        # Until one of these is given, it is not known what else is needed, nor how much.
        if first := next((name for name in _SETTLED_FIRST if name in tally.missing), None):
            key, many = (first,), False
        if (gap := gaps.get(key)) is None:
            gap = gaps[key] = Gap((first,) if first else tally.missing, reason)
        elif reason and reason != gap.reason and not first:
            gap.others.add(reason)
        elif many:
            gap.missing = tuple(dict.fromkeys(gap.missing + tally.missing))
        gap.rules.setdefault(tally.rule, Requirement(is_known=not first)).tallies.append(tally)
    return list(gaps.values())


def _reason(finding: Finding) -> str:
    return finding.message.removeprefix(f"needs {finding.required}; ")


def shortened(keys: tuple[str, ...]) -> tuple[str, ...]:
    """ends.welds.size and ends.welds.length read as ends.welds."""
    if len(keys) < 2:
        return keys
    parents = [key.rpartition(".")[0] for key in keys]
    return tuple(
        dict.fromkeys(
            parent if "." in parent and parents.count(parent) > 1 else key
            for key, parent in zip(keys, parents, strict=True)
        )
    )

"""One fault, one item: violations gathered by what is wrong, and then by what would mend it."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property

from joistcheck.report.finding import Finding
from joistcheck.report.groups import Gap
from joistcheck.report.marks import Marks
from joistcheck.report.topics import topic_of
from joistcheck.report.wording import Citations, counted

_FEW = 6
_GRAVEST_FIRST = (
    "strength",
    "bridging",
    "erection",
    "span",
    "deflection",
    "bearing",
    "connections",
)


@dataclass
class Case:
    """Members with one fault, and with the same numbers or the same swap to mend it."""

    findings: list[Finding]
    """The worst first."""
    repeats: list[Finding]
    """The findings of other rules that say the same of these members."""
    swap: str | None
    """The designation to use."""

    @property
    def worst(self) -> Finding:
        return self.findings[0]

    @cached_property
    def marks(self) -> list[str]:
        return list(dict.fromkeys(finding.member for finding in self.findings))

    @property
    def is_uniform(self) -> bool:
        return all(finding.message == self.worst.message for finding in self.findings)

    def tally(self, marks: Marks) -> str:
        """`22 × 16K2, use 18K4`, or `835 joists of 111 marks`. Empty where none is a member."""
        if not (joists := marks.joists(self.marks)):
            return ""
        designation, *others = {marks.designation(mark) for mark in self.marks}
        if all((finding.part or "").startswith("piece") for finding in self.findings):
            return "" if others else designation or ""  # its other pieces are not at fault
        times = "of" if "×" in (designation or "") else "×"  # a timber size has its own
        what = f"{joists:,} {times} {designation}" if designation and not others else None
        named = len(marks.names(self.marks))
        among = f" of {named:,} marks" if _FEW < named < joists else ""
        return (
            (what or counted(joists, "joist")) + among + (f", use {self.swap}" if self.swap else "")
        )


@dataclass
class Fault:
    cases: list[Case]
    """The worst first."""

    @property
    def worst(self) -> Finding:
        return self.cases[0].worst

    @property
    def heading(self) -> str:
        return heading(self.worst)

    @cached_property
    def marks(self) -> list[str]:
        return list(dict.fromkeys(mark for case in self.cases for mark in case.marks))

    def cited(self, cite: Citations) -> str:
        """Every clause, by standard. One that only some of the marks break says so."""
        broken: dict[tuple[str, str], set[str]] = defaultdict(set)
        findings = [f for case in self.cases for f in (*case.findings, *case.repeats)]
        for finding in sorted(findings, key=lambda finding: bool(finding.same_as)):
            broken[finding.standard, finding.clause].add(finding.member)
        clauses: dict[str, list[str]] = defaultdict(list)
        for (standard, clause), marks in broken.items():
            some = f" for {counted(len(marks), 'mark')}" if len(marks) < len(self.marks) else ""
            clauses[standard].append(clause + some)
        if not self.worst.clause:
            return self.worst.rule
        return "; ".join(cite(standard, ", ".join(each)) for standard, each in clauses.items())


def heading(finding: Finding) -> str:
    """What is wrong. A rule that does not say has only its title, which is the passing case."""
    if finding.outcome != "fail":
        return finding.title or finding.rule
    return finding.fault or f"Not met: {finding.title or finding.rule}"


def swap_of(finding: Finding) -> str | None:
    swaps = (suggestion.changes.get("designation") for suggestion in finding.suggestions)
    return next(filter(None, swaps), None)


def without_repeats(findings: list[Finding]) -> list[tuple[Finding, list[Finding]]]:
    """Each finding that leads, with those of other rules that say the same of its member."""
    alike: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        alike[finding.same_as or finding.rule, finding.member].append(finding)
    found: list[tuple[Finding, list[Finding]]] = []
    for same in alike.values():
        rule = min(same, key=lambda finding: bool(finding.same_as)).rule
        leads: dict[str | None, list[Finding]] = {}
        for finding in same:
            if finding.rule == rule:
                found.append((finding, []))
                leads.setdefault(finding.part, found[-1][1])
        for finding in (finding for finding in same if finding.rule != rule):
            # A rule may judge the whole member where its twin judges one end or one event.
            if finding.part in leads or not finding.part or None in leads:
                leads.get(finding.part, next(iter(leads.values()))).append(finding)
            else:
                found.append((finding, []))
                leads[finding.part] = found[-1][1]
    return found


def faults(violations: list[Finding], marks: Marks) -> list[Fault]:
    """Strength and stability first."""
    gathered: dict[str, dict[tuple[str | None, ...], Case]] = defaultdict(dict)
    for finding, repeats in without_repeats(violations):
        swap = swap_of(finding)
        likeness = (marks.designation(finding.member), swap) if swap else (finding.message,)
        cases = gathered[finding.same_as or finding.rule]
        case = cases.setdefault((finding.rule, *likeness), Case([], [], swap))
        case.findings.append(finding)
        case.repeats += repeats
    for cases in gathered.values():
        for case in cases.values():
            case.findings.sort(key=_excess)
    found = [Fault(sorted(c.values(), key=lambda c: _excess(c.worst))) for c in gathered.values()]
    return sorted(found, key=lambda fault: (_gravity(topic_of(fault.worst)), _excess(fault.worst)))


def most_urgent_first(gaps: list[Gap]) -> list[Gap]:
    """What could not be read, then what strength waits on, then each other topic's first need."""
    met: Counter[int] = Counter()
    urgency: dict[int, tuple[bool, bool, int, int]] = {}
    # Bridging is ordered by its rows; its sizes and welds follow from them.
    for gap in sorted(gaps, key=lambda gap: (-len(gap.marks), not gap.label.endswith("rows"))):
        gravest = min(_gravity(topic_of(each.rule)) for each in gap.rules.values())
        urgency[id(gap)] = gap.is_of_a_clause, gravest > 0, met[gravest], gravest
        met[gravest] += 1
    return sorted(gaps, key=lambda gap: urgency[id(gap)])


def _gravity(topic: str) -> int:
    return _GRAVEST_FIRST.index(topic) if topic in _GRAVEST_FIRST else len(_GRAVEST_FIRST)


def _excess(finding: Finding) -> float:
    return -(finding.utilization or 0)

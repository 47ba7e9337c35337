"""A report, with what several sections of the audit need worked out once."""

from collections.abc import Iterable

from joistcheck.ordering import natural_order
from joistcheck.report.audit.blocks import Cell, Line, Row, Style, cell
from joistcheck.report.drawings.levels import levels
from joistcheck.report.faults import faults, heading, most_urgent_first
from joistcheck.report.finding import Finding
from joistcheck.report.groups import by_cause, by_rule
from joistcheck.report.marks import Marks, in_runs
from joistcheck.report.model import Report, ReviewItem
from joistcheck.report.standing import standings
from joistcheck.report.tally import Tally
from joistcheck.report.wording import LABELS, Citations, Status, ratio, sentence, steps
from joistcheck.terminal import printable

_MOST_IN_A_CELL, _MOST_ONE_BY_ONE = 6, 40
_ALL_FROM = 6
"""Fewer marks than this are named even when they are all the plan has."""


class Subject:
    def __init__(self, report: Report, everything: bool = False) -> None:
        self.report, self.everything = report, everything
        self.standings = standings(report)
        self.levels = levels(self.standings, report.beams, report.reading.drawings)
        self.register = Marks(report.members)
        self.members = self.register.members
        self.cite = Citations(report)
        self._standards = {standard.id: n for n, standard in enumerate(report.standards)}
        self.faults = faults(report.findings.violations, self.register)
        self.waived = report.findings.waived(report.summary.get("waived", 0))
        self.violations = by_rule(report.findings.violations)
        self.violations.sort(key=lambda group: -(group.worst.utilization or 0))
        self.gaps = most_urgent_first(by_cause(report.findings.tallies(), everything))

    def check(self, finding: Finding) -> str:
        """Headed by the fault if it failed, and else by what holds."""
        return f"{heading(finding)} · {self.cite(finding.standard, finding.clause)}"

    def clause_order(self, finding: Finding | ReviewItem | Tally) -> tuple[int, list[str]]:
        """As in the standards, where 5.10 follows 5.9."""
        numbered = natural_order(finding.clause)
        return self._standards.get(finding.standard, len(self._standards)), numbered

    def marks(self, marks: Iterable[str], most: int | None = None) -> str:
        distinct = dict.fromkeys(marks)
        if len(distinct) >= _ALL_FROM and distinct.keys() == self.members.keys():
            return f"All {self.register.count:,} marks"
        names = [printable(mark) or "The plan" for mark in self.register.names(distinct)]
        if most is not None and len(names) > most + 1:
            return f"{', '.join(names[:most])} and {len(names) - most:,} more"
        return ", ".join(names)

    def roll(self, marks: Iterable[str], style: Style = "plain") -> tuple[Cell, Row]:
        """A cell of marks. For many, their number, and a cell that names them beneath the row."""
        distinct = dict.fromkeys(marks)
        names = self.register.names(distinct)
        if len(names) <= _MOST_IN_A_CELL or distinct.keys() == self.members.keys():
            return cell(self.marks(distinct), style), []
        number = cell(f"{len(names):,} marks", style)
        if 2 * len(names) > self.register.count and distinct.keys() <= self.members.keys():
            others = (mark for mark in self.members if mark not in distinct)
            return number, [cell(self.every(others), lead="Every mark except")]
        return number, [cell(self.every(distinct), lead="Marks")]

    def every(self, marks: Iterable[str]) -> str:
        """All of these, with a long list in runs."""
        names = [printable(name) for name in self.register.names(marks)]
        is_long = len(names) > _MOST_ONE_BY_ONE and not self.everything
        return ", ".join(in_runs(names) if is_long else names)


def message(finding: Finding) -> Cell:
    return cell(sentence(finding.message))


def working(finding: Finding) -> Cell:
    """The rule in words, then in numbers."""
    worked = steps(finding)
    lines = [f"Check: {finding.equation}", *worked] if worked and finding.equation else worked
    return [Line(line, "working") for line in lines]


def badge(status: Status) -> Line:
    return Line(LABELS[status], "badge", status=status)


def utilization(value: float | None, status: Status, at_least: bool = False) -> Cell:
    if value is None:
        return cell("–", "muted")
    text = ("≥ " if at_least else "") + ratio(value)
    return [Line(text, "bar", status=status, share=round(min(max(value, 0), 1), 3))]

"""A report, with what several sections of the audit need worked out once."""

from collections.abc import Iterable

from joistcheck.ordering import natural_order
from joistcheck.report.audit.blocks import Cell, Line, Row, Style, cell
from joistcheck.report.drawings.levels import levels
from joistcheck.report.finding import Finding
from joistcheck.report.groups import by_cause, by_rule
from joistcheck.report.model import Report, ReviewItem
from joistcheck.report.standing import standings
from joistcheck.report.wording import LABELS, Citations, Status, ratio, sentence, steps
from joistcheck.terminal import printable

_MOST_IN_A_CELL = 6
_ALL_FROM = 6
"""Fewer marks than this are named even when they are all the plan has."""


class Subject:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.standings = standings(report)
        self.levels = levels(self.standings)
        self.members = {member.mark: member for member in report.members}
        self.cite = Citations(report)
        self._standards = {standard.id: n for n, standard in enumerate(report.standards)}
        self.violations = by_rule(f for f in report.findings.select("fail") if not f.waiver)
        self.violations.sort(key=lambda group: -(group.worst.utilization or 0))
        self.gaps = by_cause(f for f in report.findings.select("undetermined") if not f.waiver)
        self.gaps.sort(key=lambda gap: -sum(len(rule.marks) for rule in gap.rules.values()))

    def check(self, finding: Finding) -> str:
        return f"{self.cite(finding.standard, finding.clause)} · {finding.title or finding.rule}"

    def clause_order(self, finding: Finding | ReviewItem) -> tuple[int, list[str]]:
        """As in the standards, where 5.10 follows 5.9."""
        numbered = natural_order(finding.clause)
        return self._standards.get(finding.standard, len(self._standards)), numbered

    def marks(self, marks: Iterable[str], most: int | None = None) -> str:
        distinct = dict.fromkeys(marks)
        if len(distinct) >= _ALL_FROM and distinct.keys() == self.members.keys():
            return f"All {len(distinct):,} marks"
        names = [printable(mark) or "The plan" for mark in distinct]
        if most is not None and len(names) > most + 1:
            return f"{', '.join(names[:most])} and {len(names) - most:,} more"
        return ", ".join(names)

    def roll(self, marks: Iterable[str], style: Style = "plain") -> tuple[Cell, Row]:
        """A cell of marks. For many, their number, and a cell that names them beneath the row."""
        distinct = dict.fromkeys(marks)
        if len(distinct) <= _MOST_IN_A_CELL or distinct.keys() == self.members.keys():
            return cell(self.marks(distinct), style), []
        number = cell(f"{len(distinct):,} marks", style)
        if 2 * len(distinct) > len(self.members) and distinct.keys() <= self.members.keys():
            others = (mark for mark in self.members if mark not in distinct)
            return number, [cell(self.marks(others), lead="Every mark except")]
        return number, [cell(self.marks(distinct), lead="Marks")]


def message(finding: Finding) -> Cell:
    return cell(sentence(finding.message))


def working(finding: Finding) -> Cell:
    return [Line(step, "muted" if number else "code") for number, step in enumerate(steps(finding))]


def badge(status: Status) -> Line:
    return Line(LABELS[status], "badge", status=status)


def utilization(value: float | None, status: Status, at_least: bool = False) -> Cell:
    if value is None:
        return cell("–", "muted")
    text = ("≥ " if at_least else "") + ratio(value)
    return [Line(text, "bar", status=status, share=round(min(max(value, 0), 1), 3))]

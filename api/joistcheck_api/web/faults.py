"""The violations, one item for each fault, with the fixes that can be tried."""

from collections.abc import Iterable
from typing import Any

from joistcheck.report.audit.subject import Subject
from joistcheck.report.faults import Case
from joistcheck.report.topics import topic_of
from joistcheck.report.wording import plain, sentence
from joistcheck.report.wording import subject as who
from joistcheck_api.web.member import pieces_of, trials, utilization

View = dict[str, Any]


def violations(subject: Subject) -> list[View]:
    return [
        {
            "title": fault.heading,
            "cite": fault.cited(subject.cite),
            "topic": topic_of(fault.worst),
            "clauses": _clauses(subject, fault.cases),
            "cases": [_case(subject, case) for case in fault.cases],
        }
        for fault in subject.faults
    ]


def _clauses(subject: Subject, cases: Iterable[Case]) -> list[str]:
    findings = (finding for case in cases for finding in (*case.findings, *case.repeats))
    return list({subject.cite(finding.standard, finding.clause) for finding in findings})


def _case(subject: Subject, case: Case) -> View:
    worst = case.worst
    said = (
        sentence(worst.message) if case.is_uniform else f"At worst, {who(worst)}: {worst.message}"
    )
    # Only the members' common fix: another, such as a spacing, is the worst one's alone.
    common = [
        each
        for each in worst.suggestions
        if all(any(s.changes == each.changes for s in f.suggestions) for f in case.findings)
    ]
    return {
        "marks": pieces_of(subject, case.marks),
        "tally": case.tally(subject.register),
        "message": plain(said),
        "fix": worst.fix,
        "utilization": utilization(worst.utilization),
        "trial": next(iter(trials(common, subject.register.names(case.marks))), None),
    }

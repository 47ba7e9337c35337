"""What each sheet of the workbook holds."""

from collections.abc import Iterator
from itertools import chain

from joistcheck.report import wording
from joistcheck.report.faults import faults
from joistcheck.report.finding import Finding
from joistcheck.report.formats.xlsx.workbook import Flagged, Row, Run, Value, Workbook
from joistcheck.report.marks import Marks, fitted
from joistcheck.report.model import MemberSummary, Report, WaiverStatus
from joistcheck.report.overview import topic_lines
from joistcheck.report.standing import Standing, lacks_passes, standings
from joistcheck.report.wording import LABELS, Citations, Status
from joistcheck.units.display import Measure

_FINDINGS = {
    "Mark": 14, "Outcome": 15, "Designation": 14, "Level": 12, "Standard": 17, "Clause": 14,
    "Check": 44, "Part": 12, "Utilization": 13, "Actual": 10, "Limit": 10, "Unit": 8,
    "Message": 70, "Required": 24, "Missing": 28, "Fix": 60, "Equation": 36, "Working": 36,
    "Waiver": 30, "Rule": 36, "Fingerprint": 15, "Source": 22, "Topic": 13, "Fault": 28,
}  # fmt: skip
_MEMBERS = {
    "Mark": 14, "Outcome": 15, "Designation": 14, "Quantity": 11, "Level": 12, "Span": 9,
    "Span unit": 12, "Spacing": 11, "Spacing unit": 14, "Utilization": 13, "Governing check": 56,
    "Fail": 8, "Undetermined": 16, "Waived": 10, "Pass": 8, "Source": 22, "Equivalent": 13,
    "Left reaction": 15, "Right reaction": 16, "Reaction unit": 15, "Drawn mark": 14,
}  # fmt: skip
_WAIVERS = {
    "Mark": 14, "State": 16, "Rule": 36, "Part": 12, "By": 24, "Date": 12, "Reason": 50,
    "Note": 70, "Fingerprint": 15, "Source": 22,
}  # fmt: skip
_REVIEW = {"Standard": 17, "Clause": 14, "To judge": 110, "Reviewed by": 20, "Remarks": 40}
_OUTCOMES = {status: Flagged(label, status) for status, label in LABELS.items()}
_COUNTED: tuple[Status, ...] = ("fail", "undetermined", "waived", "pass")
_MOST_KEPT = 2000


def fill(book: Workbook, report: Report, passes: bool) -> None:
    cite = Citations(report)
    book.add_form("Summary", _summary(report, passes and not lacks_passes(report)))
    book.add_list("Findings", _FINDINGS, _findings(report, passes, cite))
    book.add_list("Members", _MEMBERS, (_member(s, cite) for s in standings(report)))
    if report.waivers:
        book.add_list("Waivers", _WAIVERS, map(_waiver, report.waivers))
    if report.review:
        rows = ((cite.name(item.standard), item.clause, item.text) for item in report.review)
        book.add_list("Review", _REVIEW, rows)


def _summary(report: Report, passes: bool) -> Iterator[tuple[str, Value]]:
    verdict = f"{report.verdict.capitalize()} {wording.verdict_limits(report)}".rstrip()
    yield "Verdict", Flagged(verdict, wording.verdict_status(report))
    yield "", wording.explain_verdict(report)
    for caution in wording.cautions(report):
        yield "Caution", Flagged(caution, "undetermined")
    for line in topic_lines(report):
        yield line.name, Flagged(f"{line.outcome}: {line.account()}", line.status)
    marks = Marks(report.members)
    for fault in faults(report.findings.skimmed, marks):
        yield (
            fault.heading,
            f"{fault.cited(Citations(report))}: {fitted(marks.names(fault.marks), 900)}",
        )
    yield "Project", report.plan.project
    for number, (file, sha256) in enumerate(wording.documents(report), 1):
        suffix = f" {number}" if number > 1 else ""
        yield f"File{suffix}", file
        yield f"SHA-256{suffix}", sha256
    yield "Checked with", f"joistcheck {report.version}"
    yield "Scopes", ", ".join(report.scopes)
    for status in _COUNTED:
        yield LABELS[status], report.summary.get(status, 0)
    if not passes:
        yield "", "The Findings sheet leaves out the passes. --all lists them."
    for standard in report.standards:
        yield standard.name or standard.id, f"{standard.title} (rules {standard.digest})".lstrip()
        if standard.notice:
            yield "Notice", standard.notice
    for key, value in report.plan.supplied.items():
        yield "Supplied", f"{key} = {value}"
    for assumption in report.assumptions:
        yield "Assumption", assumption
    for column in report.reading.columns:
        if column.key is None:
            yield "Column not read", column.header
    for question in report.reading.questions:
        yield "Not understood", question.message
    for decision in report.reading.decisions:
        yield "Decided", decision.message
    yield "Use of this report", wording.STATEMENT


def _findings(report: Report, passes: bool, cite: Citations) -> Iterator[Row]:
    members = {member.mark: member for member in report.members}
    start = list(_FINDINGS).index
    starts = [start(title) for title in ("Mark", "Designation", "Part", "Source")]
    by_place = report.findings.by_place
    earlier: dict[int, tuple[Finding, Run, Run, Run, Run]] = {}
    for (mark, part, source), findings in chain(
        by_place("fail"), by_place("undetermined"), by_place("pass") if passes else ()
    ):
        member = members.get(mark)
        stated = [member.designation, member.level] if member else [None, None]
        who, what, which, where = map(Run, starts, ([mark], stated, [part], [source]))
        for finding in findings:
            if (known := earlier.get(id(finding))) is None:
                if len(earlier) > _MOST_KEPT:
                    earlier.clear()
                outcome, check, result, kind = _worded(finding, cite)
                known = earlier[id(finding)] = (
                    finding,
                    Run(starts[0] + 1, outcome),
                    Run(starts[1] + 2, check),
                    Run(starts[2] + 1, result),
                    Run(starts[3] + 1, kind),
                )
            yield who, known[1], what, known[2], which, known[3], where, known[4]


def _worded(finding: Finding, cite: Citations) -> tuple[list[Value], ...]:
    """The cells that lie between those of the finding's place."""
    fix = finding.fix
    if finding.suggestions:
        fix = " ".join(filter(None, [fix, *wording.options(finding)]))
    return (
        [_OUTCOMES[wording.status_of(finding)]],
        [cite.name(finding.standard), finding.clause, finding.title],
        [
            finding.utilization,
            *_compared(finding),
            finding.message,
            finding.required,
            ", ".join(finding.missing),
            fix,
            finding.equation,
            finding.working,
            wording.accepted(finding.waiver) if finding.waiver else None,
            finding.rule,
            finding.fingerprint,
        ],
        [finding.topic, finding.fault if finding.outcome == "fail" else None],
    )


def _compared(finding: Finding) -> tuple[Value, Value, Value]:
    """Actual, limit and their unit: numbers, unless the two are in different units."""
    actual, limit = finding.actual, finding.limit
    if actual is None:
        return (None, limit.value, limit.unit) if limit else (None, None, None)
    if limit and actual.unit != limit.unit:
        return str(actual), str(limit), None
    return actual.value, limit.value if limit else None, actual.unit


def _split(measure: Measure | None) -> tuple[Value, Value]:
    return (measure.value, measure.unit) if measure else (None, None)


def _member(standing: Standing, cite: Citations) -> list[Value]:
    member, check = standing.member, standing.governing
    stated: list[Value] = [None] * 7
    if member:
        stated = [member.designation, member.quantity, member.level]
        stated += [*_split(member.span), *_split(member.spacing)]
    return [
        standing.mark,
        _OUTCOMES[standing.status],
        *stated,
        standing.utilization,
        f"{cite(check.standard, check.clause)} {check.title}" if check else None,
        *(standing.counts[status] for status in _COUNTED),
        *(_further(member) if member else ()),
    ]


def _further(member: MemberSummary) -> list[Value]:
    left, right = member.reactions or (None, None)
    reactions = _split(left)[0], _split(right)[0], _split(left or right)[1]
    return [member.source, member.equivalent, *reactions, member.drawn_mark]


def _waiver(waiver: WaiverStatus) -> list[Value]:
    return [
        waiver.member,
        wording.WAIVER_STATES[waiver.state],
        waiver.rule,
        waiver.part,
        waiver.by,
        waiver.date,
        waiver.reason,
        waiver.note,
        waiver.fingerprint,
        waiver.source,
    ]

"""A report's findings as topics: one for each violation, one for each rule left undetermined."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from joistcheck.report import wording
from joistcheck.report.faults import heading, without_repeats
from joistcheck.report.finding import Finding
from joistcheck.report.model import MemberSummary, Report
from joistcheck.report.overview import topic_lines

_NAMED = 20


@dataclass(frozen=True)
class Topic:
    key: tuple[str, ...]
    """The same in each revision of a model, so that a viewer updates the topic it has."""
    title: str
    lines: list[str]
    violation: bool = False
    closed: bool = False
    members: list[MemberSummary] = field(default_factory=list)
    label: str | None = None
    """The report's topic, such as `strength`, for a viewer's filter."""


def topics_of(report: Report) -> Iterator[Topic]:
    members = {member.mark: member for member in report.members}
    for row in report.reading.unsettled():  # in a model, its source is its GlobalId
        stand_in = MemberSummary(row.text, None, 1, None, None, None, "", global_id=row.source)
        members.setdefault(row.text, stand_in)
    names = {standard.id: standard.name or standard.id for standard in report.standards}
    by_rule: defaultdict[tuple[str, tuple[str, ...]], list[Finding]] = defaultdict(list)
    if wording.cautions(report):
        yield Topic(("verdict",), f"Verdict: {wording.verdict_label(report)}", [])
    for finding, repeats in without_repeats(report.findings.violations):
        cited = _cited(finding, names, repeats)
        yield _single(finding, members.get(finding.member), cited)
    for finding in report.findings.waived(report.summary.get("waived", 0)):
        yield _single(finding, members.get(finding.member), _cited(finding, names))
    for finding in report.findings.select("undetermined"):
        if not finding.waiver:
            by_rule[finding.rule, finding.missing].append(finding)
    for findings in by_rule.values():
        yield _undetermined(findings, members, _cited(findings[0], names))
    if not any(report.summary.values()):
        yield Topic(("nothing",), "Nothing was checked", ["No rule applied to any member."])


def _single(finding: Finding, member: MemberSummary | None, cited: str) -> Topic:
    lines = [finding.message, *wording.steps(finding), f"Fix: {finding.fix}" if finding.fix else ""]
    lines += wording.options(finding)
    if waiver := finding.waiver:
        lines.append(f"Waived by {waiver.by} on {waiver.date}: {waiver.reason}")
    identity = (member and member.global_id) or finding.member
    return Topic(
        (finding.rule, identity, finding.part or ""),
        f"{_subject(finding)}: {cited}",
        [*filter(None, lines), f"Rule: {finding.rule}"],
        violation=finding.outcome == "fail",
        closed=bool(waiver),
        members=[member] if member else [],
        label=finding.topic,
    )


def _undetermined(findings: list[Finding], members: dict[str, MemberSummary], cited: str) -> Topic:
    first = findings[0]
    lines = [f"Not stated: {', '.join(first.missing)}"] if first.missing else []
    lines += [f"{_subject(finding)}: {finding.message}" for finding in findings[:_NAMED]]
    if len(findings) > _NAMED:
        lines.append(f"And {len(findings) - _NAMED:,} more.")
    marks = dict.fromkeys(finding.member for finding in findings)
    return Topic(
        (first.rule, *first.missing),
        f"Undetermined: {cited}",
        [*lines, f"Rule: {first.rule}"],
        members=[members[mark] for mark in marks if mark in members],
        label=first.topic,
    )


def _subject(finding: Finding) -> str:
    return f"{finding.member}, {finding.part}" if finding.part else finding.member


def _cited(finding: Finding, names: dict[str, str], repeats: Sequence[Finding] = ()) -> str:
    each = (f"{names.get(f.standard, f.standard)} {f.clause}".strip() for f in (finding, *repeats))
    return f"{heading(finding)} ({'; '.join(dict.fromkeys(each))})"


def standing_of(report: Report) -> list[str]:
    """Ends every description, since an archive has no front page."""
    verdict = f"Verdict: {wording.verdict_label(report)}"
    return ["", verdict, *wording.cautions(report), *map(str, topic_lines(report))]

"""Apply waivers to a report. Each holds for one finding, and only while its numbers stand."""

import hashlib
import json
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from joistcheck.plan.waiver import Waiver
from joistcheck.report.finding import Acceptance, Finding, Findings, Outcome, Placed
from joistcheck.report.model import MemberSummary, Report, WaiverState, WaiverStatus, verdict_of
from joistcheck.units.display import Measure

_VALUE = re.compile(r"(?<![\w.])[0-9]+(?:[.,][0-9]+)*|\b(?:true|false)\b|\?")
_LINE = re.compile(r"(?<=[A-Za-z]):[0-9]+\b")


def fingerprint(finding: Finding, member: MemberSummary | None) -> str:
    """A digest of what an engineer accepts: the values that were compared, not their working.

    Stored waivers quote these digests, so a change to the recipe makes all of them lapse.
    """
    if finding.standard == "joistcheck":
        # Its message alone quotes what was not understood, or what the documents disagree on.
        return _digest(finding, member, [_LINE.sub("", finding.message), *finding.figures])
    if finding.outcome == "undetermined" and finding.capacity and not finding.actual:
        # The demand is known in part, as in `290 plf or more`, and the working is only its sides.
        return _digest(finding, member, _VALUE.findall(finding.working))
    return _digest(finding, member, list(finding.figures))


def first_fingerprint(finding: Finding, member: MemberSummary | None) -> str:
    """The recipe of release 0.1, for a finding in that release's words."""
    return _digest(finding, member, _VALUE.findall(finding.working or finding.message))


def matches(quoted: str | None, finding: Finding, member: MemberSummary | None) -> bool:
    """Whether a waiver's fingerprint is the finding's, by this release's recipe or the first's."""
    if finding.fingerprint == quoted or quoted in finding.formerly:
        return quoted is not None
    return quoted in (fingerprint(finding, member), first_fingerprint(finding, member))


def _digest(finding: Finding, member: MemberSummary | None, figures: list[str]) -> str:
    basis: list[object] = [
        finding.rule,
        finding.member,
        finding.part,
        finding.outcome,
        member.designation if member else None,
        _exact(finding.actual),
        _exact(finding.limit),
        figures,
        sorted(finding.missing),
    ]
    if finding.outcome == "undetermined" and member:
        # What could not be worked out may show no numbers of its own.
        basis += [_exact(member.span), _exact(member.spacing)]
    return hashlib.sha256(json.dumps(basis).encode()).hexdigest()[:12]


def apply_waivers(report: Report, waivers: Sequence[Waiver]) -> Report:
    """The report with each violation's fingerprint, and with what came of these waivers."""
    members = {member.mark: member for member in report.members}
    candidates = open_findings(report, {(waiver.rule, waiver.member) for waiver in waivers})
    accepted: dict[str, Acceptance] = {}
    statuses = list(report.waivers)
    for waiver in waivers:
        named = candidates[waiver.rule, waiver.member]
        named = [finding for finding in named if waiver.part in (None, finding.part)]
        member = members.get(waiver.member)
        match = next((f for f in named if matches(waiver.fingerprint, f, member)), None)
        statuses.append(_status(waiver, match, named, report.narrowed_to))
        if match and match.fingerprint:
            acceptance = Acceptance(waiver.by, waiver.reason, waiver.date)
            accepted.setdefault(match.fingerprint, acceptance)

    summary = dict(report.summary)
    for finding in (finding for named in candidates.values() for finding in named):
        if finding.fingerprint in accepted and not finding.waiver:
            summary[finding.outcome] -= 1
            summary["waived"] = summary.get("waived", 0) + 1

    def stamped(finding: Finding) -> Finding:
        digest = finding.fingerprint or fingerprint(finding, members.get(finding.member))
        return replace(finding, fingerprint=digest, waiver=finding.waiver or accepted.get(digest))

    def select(outcomes: Collection[Outcome]) -> Iterator[Finding]:
        for f in report.findings.select(*outcomes):
            is_named = f.outcome == "undetermined" and (f.rule, f.member) in candidates
            yield stamped(f) if is_named or f.outcome == "fail" else f

    def by_place(outcomes: Collection[Outcome]) -> Iterator[Placed]:
        for place, found in report.findings.by_place(*outcomes):
            yield place, [stamped(f) if f.outcome == "fail" else f for f in found]

    recount = summary["undetermined"] != report.summary["undetermined"]
    return replace(
        report,
        verdict=verdict_of(summary) if accepted else report.verdict,
        summary=summary,
        waivers=statuses,
        findings=Findings(
            len(report.findings),
            select,
            None if recount else report.findings.tallies,
            None if candidates else by_place,
            None if candidates else lambda: report.findings.skimmed,
        ),
    )


def open_findings(
    report: Report, wanted: Collection[tuple[str, str]]
) -> dict[tuple[str, str], list[Finding]]:
    """What did not pass, with its fingerprint, for each of these pairs of a rule and a member."""
    found: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    if wanted:
        members = {member.mark: member for member in report.members}
        for finding in report.findings.select("fail", "undetermined"):
            if (key := (finding.rule, finding.member)) in wanted:
                digest = finding.fingerprint or fingerprint(finding, members.get(finding.member))
                found[key].append(replace(finding, fingerprint=digest))
    return {key: found[key] for key in wanted}


def _status(
    waiver: Waiver, match: Finding | None, findings: list[Finding], topics: Sequence[str]
) -> WaiverStatus:
    state: WaiverState
    part = match.part if match else waiver.part
    offer = " or ".join(
        f"`fingerprint: {f.fingerprint}`" + (f" ({f.part})" if f.part else "") for f in findings
    )
    if match:
        state, why = "in_force", f"was granted by {waiver.by} on {waiver.date}: {waiver.reason}"
    elif not findings:
        within = f" of this check, which judged only {', '.join(topics)}" if topics else ""
        state, why = "unmatched", f"matches no violation or undetermined finding{within}."
    elif waiver.fingerprint is None:
        state, why = "unbound", f"does not hold until it is tied to the numbers; add {offer}."
    else:
        state = "lapsed"
        why = f"has lapsed, because the numbers have changed; a new one needs {offer}."
    return _stated(waiver, part, state, why)


def _stated(waiver: Waiver, part: str | None, state: WaiverState, why: str) -> WaiverStatus:
    subject = f"{waiver.member} ({part})" if part else waiver.member
    return WaiverStatus(
        waiver.rule,
        waiver.member,
        part,
        waiver.fingerprint,
        waiver.by,
        waiver.reason,
        waiver.date,
        waiver.source,
        state,
        f"The waiver of {waiver.rule} on {subject} {why}",
    )


def _exact(measure: Measure | None) -> str | None:
    return f"{measure.value:.9g} {measure.unit}" if measure else None

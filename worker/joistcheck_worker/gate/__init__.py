"""The desk decides what a pass means, and the submitter supplies only facts."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime

import joistcheck
from joistcheck import Finding, Report
from joistcheck.checking.first_release import recognise
from joistcheck.plan.waiver import Waiver
from joistcheck.report.finding import Findings, Outcome
from joistcheck.report.model import WaiverStatus, verdict_of
from joistcheck.report.waivers import apply_waivers
from joistcheck.standards.catalogue import Catalogue
from joistcheck_worker import trial
from joistcheck_worker.gate import set_aside
from joistcheck_worker.gate.policy import Policy
from joistcheck_worker.gate.readings import Readings
from joistcheck_worker.submission import Submission

_TRIAL = "A trial is never a pass. If the fix holds, change the file and submit it."
_UNAPPROVED = "does not hold here until a reviewer enters it in the project's record."


@dataclass(frozen=True)
class Judgement:
    report: Report
    """With no waiver in force. Only the project's record puts one in force."""
    grants: list[Waiver]
    """What a reviewer decided by sending this, and the record must gain."""


def judge(
    submission: Submission,
    catalogue: Catalogue,
    policy: Policy | None = None,
    sender: str = "",
    standing: Sequence[Waiver] = (),
) -> Judgement:
    """`standing` are the project's waivers so far, which may quote a release's fingerprints."""
    plan = submission.read()
    readings = Readings(submission, plan)
    own = readings.without() if "project" in plan.origin.supplied else None
    if own and own.project == plan.project:
        del plan.origin.supplied["project"]  # the name is the file's, so its waivers hold
    tried = trial.apply(plan, submission.trial)
    waivers, plan.waivers = plan.waivers, []
    report = joistcheck.check(plan, submission.standards, rules=catalogue, topics=submission.topics)
    report = recognise(report, plan, [*standing, *waivers], catalogue)
    if policy is None and not (submission.by_reviewer and "scope" not in submission.unapproved):
        policy = Policy()
    shortfalls = policy.shortfalls(readings, report, catalogue) if policy else []
    # A trial overrides the file by its nature, and is never a pass.
    asides = {} if tried else set_aside.find(submission, readings, report, catalogue)
    shortfalls += [finding.message for finding in asides.values()]
    shortfalls += [_TRIAL] if tried else []
    grants, statuses = _own_waivers(report, waivers, submission.approves("waivers"))
    grants += [_grant(f, sender) for matter, f in asides.items() if submission.approves(matter)]
    if shortfalls or statuses:
        report = _with_findings(report, list(asides.values()))
        report = replace(report, shortfalls=shortfalls, trial=tried, waivers=statuses)
    return Judgement(report, grants)


def _own_waivers(
    report: Report, waivers: Sequence[Waiver], approved: bool
) -> tuple[list[Waiver], list[WaiverStatus]]:
    """Those of the plan's waivers that go into the record, and how the report lists them all."""
    grants, statuses = [], []
    came_to = apply_waivers(report, waivers).waivers if waivers else []
    for waiver, status in zip(waivers, came_to, strict=True):
        if status.state == "in_force" and approved:
            grants.append(waiver.model_copy(update={"part": status.part}))
        if status.state == "in_force" or not approved:
            note = f"The waiver of {waiver.rule} on {waiver.member} in the plan {_UNAPPROVED}"
            status = replace(status, state="unapproved", note=note)
        statuses.append(status)
    return grants, statuses


def _grant(finding: Finding, by: str) -> Waiver:
    return Waiver.model_construct(
        rule=finding.rule,
        member=finding.member,
        part=None,
        fingerprint=finding.fingerprint,
        by=by,
        reason=set_aside.reason(finding),
        date=datetime.now(UTC).date().isoformat(),
    )


def _with_findings(report: Report, undetermined: list[Finding]) -> Report:
    if not undetermined:
        return report
    summary = {**report.summary, "undetermined": report.summary["undetermined"] + len(undetermined)}

    def select(outcomes: Collection[Outcome]) -> Iterator[Finding]:
        yield from report.findings.select(*outcomes)
        yield from undetermined if "undetermined" in outcomes else ()

    findings = Findings(sum(summary.values()), select)
    return replace(report, verdict=verdict_of(summary), summary=summary, findings=findings)

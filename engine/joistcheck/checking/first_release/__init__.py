"""Let the waivers of release 0.1 hold.

That release's fingerprint is a digest of the numbers in a finding's working, and neither the
workings nor all of the rules are now as they were. So a member that a waiver names is judged once
more as it was then, only to learn the fingerprints that it had.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from typing import Protocol

from joistcheck.plan import Plan
from joistcheck.report.finding import Finding, Findings, Outcome
from joistcheck.report.model import Report
from joistcheck.standards.catalogue import Catalogue


class Naming(Protocol):
    @property
    def rule(self) -> str: ...
    @property
    def member(self) -> str: ...


def recognise(
    report: Report, plan: Plan, waivers: Iterable[Naming], catalogue: Catalogue
) -> Report:
    """The report, with `formerly` on each finding that one of these waivers names."""
    if not (wanted := {(waiver.rule, waiver.member) for waiver in waivers}):
        return report
    from joistcheck.checking.first_release.judging import fingerprints

    former = fingerprints(report, plan, wanted, catalogue)

    def select(outcomes: Collection[Outcome]) -> Iterator[Finding]:
        for f in report.findings.select(*outcomes):
            found = former.get((f.rule, f.member, f.part, f.outcome))
            yield replace(f, formerly=tuple(found)) if found else f

    return replace(report, findings=Findings(len(report.findings), select, report.findings.tallies))

"""Judge the members that waivers name, and word the results as release 0.1 did."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.first_release.working import FirstWorking
from joistcheck.language.checks import deciding
from joistcheck.language.codes import PASS, UNDETERMINED
from joistcheck.plan import Plan
from joistcheck.report.finding import Finding, Outcome
from joistcheck.report.model import Report
from joistcheck.report.waivers import first_fingerprint
from joistcheck.standards.catalogue import Catalogue

Named = Collection[tuple[str, str]]
"""Pairs of a rule and a member."""


def fingerprints(
    report: Report, plan: Plan, wanted: Named, catalogue: Catalogue
) -> dict[tuple[str, str, str | None, Outcome], list[str]]:
    """By the rule, the member, the part and the outcome of today's finding."""
    named = {rule.partition("/")[0] for rule, _ in wanted}
    packs = [catalogue.compiled(s.id) for s in report.standards if s.id in named]
    members = {member.mark: member for member in report.members}
    found = defaultdict(list)
    for f in _findings(Evaluation(plan, packs), wanted):
        found[f.rule, f.member, f.part, f.outcome].append(
            first_fingerprint(f, members.get(f.member))
        )
    return found


def _findings(evaluation: Evaluation, wanted: Named) -> Iterator[Finding]:
    for result in evaluation.results:
        job, mark = result.job, result.job.subject.locate(result.member, result.part).member
        for code in result.codes:
            if code.outcome != PASS and (job.rule(code).id, mark) in wanted:
                sheet = evaluation.sheet(result)
                checks = deciding(job.program.rules[code.index].terms.require, sheet)
                sheet.follow(checks[0].term)
                governing = None if code.outcome == UNDETERMINED else checks[0].term
                text = FirstWorking(sheet).text([c.term for c in checks if c.is_numeric], governing)
                yield replace(evaluation.finding(result, code), working=text)

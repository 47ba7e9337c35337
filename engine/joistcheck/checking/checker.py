"""Plan in, Report out."""

import os
from collections.abc import Collection, Iterator, Sequence

from joistcheck.checking.drifts import drifts_on_live_load
from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.first_release import recognise
from joistcheck.checking.gaps import gaps, partly_loaded
from joistcheck.checking.load_reviews import load_reviews
from joistcheck.checking.narrowing import chosen, within
from joistcheck.checking.remedies import Remedies
from joistcheck.checking.summaries import beam_summaries, member_summaries
from joistcheck.collector import collector_paused
from joistcheck.language.compiled import CompiledPack
from joistcheck.language.loader import SCOPES
from joistcheck.plan import Plan
from joistcheck.readers import read_plan
from joistcheck.report.finding import Finding, Findings, Outcome, Placed, each_in_its_place
from joistcheck.report.model import (
    PlanSummary,
    Report,
    ReviewItem,
    StandardSummary,
    verdict_of,
)
from joistcheck.report.tally import Tally, tallies_of
from joistcheck.report.waivers import apply_waivers
from joistcheck.standards.catalogue import Catalogue, RuleFolders
from joistcheck.standards.describe import scope_of
from joistcheck.standards.selection import select
from joistcheck.version import __version__


@collector_paused()
def check(
    plan_or_path: Plan | str | os.PathLike[str],
    standards: Sequence[str] | None = None,
    *,
    rules: RuleFolders | Catalogue = (),
    topics: Sequence[str] | None = None,
    reactions: bool = True,
) -> Report:
    """Check a plan. Raises InputError on unreadable input.

    `rules` adds folders of your own, and `topics` narrows the check to those. Without
    `reactions` the report's members have none, and no load diagrams; no finding changes.
    """
    narrowed_to = chosen(topics)
    plan = plan_or_path if isinstance(plan_or_path, Plan) else read_plan(plan_or_path)
    catalogue = rules if isinstance(rules, Catalogue) else Catalogue(rules)
    packs = select(plan, [standards] if isinstance(standards, str) else standards, catalogue)
    evaluation = Evaluation(plan, packs, counted=True)
    unjudged = [*partly_loaded(evaluation), *gaps(evaluation, packs)]
    unjudged += drifts_on_live_load(evaluation, packs)
    if narrowed_to:
        evaluation.narrow(narrowed_to)
        unjudged = within(unjudged, narrowed_to, plan)
    summary = evaluation.summary()
    for finding in unjudged:
        summary[finding.outcome] += 1
    remedies = Remedies(evaluation)

    def findings(wanted: Collection[Outcome]) -> Iterator[Finding]:
        yield from evaluation.findings(wanted, remedies.amend)
        yield from (finding for finding in unjudged if finding.outcome in wanted)

    def by_place(wanted: Collection[Outcome]) -> Iterator[Placed]:
        yield from evaluation.by_place(wanted, remedies.amend)
        yield from each_in_its_place(f for f in unjudged if f.outcome in wanted)

    def skim() -> list[Finding]:
        return [*remedies.skim(), *(f for f in unjudged if f.outcome == "fail")]

    def tallies() -> list[Tally]:
        return [*evaluation.tallies(), *tallies_of(unjudged)]

    applied = evaluation.rules_applied()
    ran = {"placement", *map(scope_of, applied)}
    judged = {rule.topic for rule in applied} | {finding.topic for finding in unjudged}
    origin = plan.origin
    supplied = [
        f"Rows of {supply.table} in {supply.standard} come from {supply.file}."
        for compiled in packs
        for supply in catalogue.supplies(compiled.pack.id)
    ]
    report = Report(
        version=__version__,
        verdict=verdict_of(summary),
        narrowed_to=narrowed_to,
        unjudged_topics=[topic for topic in narrowed_to if topic not in judged],
        plan=PlanSummary(
            plan.project,
            origin.file,
            origin.sha256,
            origin.supplied,
            origin.events_file,
            origin.events_sha256,
            origin.companions,
        ),
        standards=[_standard(compiled) for compiled in packs],
        scopes=[scope for scope in SCOPES if scope in ran],
        assumptions=[*origin.assumptions, *supplied, *sorted(evaluation.context.assumptions)],
        summary=summary,
        reading=origin.reading,
        review=[
            ReviewItem(compiled.pack.id, entry.clause, entry.review)
            for compiled in packs
            for entry in compiled.pack.ledger
            if entry.review and (entry.scope or "placement") in ran
        ]
        + load_reviews(evaluation),
        beams=beam_summaries(plan.beams),
        members=member_summaries(evaluation, reactions),
        findings=Findings(sum(summary.values()), findings, tallies, by_place, skim),
    )
    return apply_waivers(recognise(report, plan, plan.waivers, catalogue), plan.waivers)


def _standard(compiled: CompiledPack) -> StandardSummary:
    pack = compiled.pack
    return StandardSummary(pack.id, pack.digest, pack.title, pack.name, pack.notice)

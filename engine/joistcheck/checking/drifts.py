"""A drift lies on balanced snow. Where a plan has none, its `live` load may be that snow."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.gaps import gap
from joistcheck.facts.path.seats import framing_of
from joistcheck.language.codes import FAIL, PASS
from joistcheck.language.compiled import CompiledPack
from joistcheck.language.pack import Rule
from joistcheck.plan import Member
from joistcheck.report.finding import Finding


def drifts_on_live_load(evaluation: Evaluation, packs: Sequence[CompiledPack]) -> Iterator[Finding]:
    """For each member that passes only because `live` and a drift are not added in full."""
    plan = evaluation.context.plan
    as_snow = {m.mark: _with_live_as_snow(m) for m in plan.members if _lacks_balanced_snow(m)}
    if not as_snow:
        return
    members = list(as_snow.values())
    if evaluation.context.once(framing_of).on:
        members = [as_snow.get(member.mark, member) for member in plan.members]
    trial = Evaluation(
        plan.model_copy(update={"members": members, "events": [], "landings": []}), packs
    )
    passed = {(member.mark, rule.id) for member, rule in _judged(evaluation, PASS)}
    passed -= {(member.mark, rule.id) for member, rule in _judged(evaluation, FAIL)}
    doubted = {m.mark: (m, r) for m, r in _judged(trial, FAIL) if (m.mark, r.id) in passed}
    for member, rule in doubted.values():
        whose = "its" if member.mark in as_snow else "a joist's"
        message = (
            f"{whose} drift has no balanced snow under it; if the live load is that snow, "
            f"this fails {rule.clause}, so state loads.snow"
        )
        title = "The snow under a drift is stated"
        finding = gap("balanced-snow", title, member.mark, message, member.source)
        yield replace(finding, topic=rule.topic)


def _lacks_balanced_snow(member: Member) -> bool:
    loads = member.loads
    if not loads or not loads.distributed or not loads.live or member.use == "floor":
        return False
    drifted = any(load.kind == "snow" for load in loads.distributed)
    return drifted and loads.snow is None and loads.roof_live is None


def _with_live_as_snow(member: Member) -> Member:
    loads = member.loads and member.loads.model_copy(
        update={"snow": member.loads.live, "live": None}
    )
    return member.model_copy(update={"loads": loads})


def _judged(evaluation: Evaluation, outcome: int) -> Iterator[tuple[Member, Rule]]:
    """The checks of strength and stiffness that have that outcome."""
    for job, member, _, codes in evaluation.results:
        for code in codes if job.subject.of_member else ():
            if code.outcome == outcome and job.rule(code).capacity:
                yield member, job.rule(code)

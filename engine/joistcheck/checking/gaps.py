"""What no rule judged. Silence would read as a pass, so each gap is an undetermined finding."""

from collections.abc import Iterator, Sequence

from joistcheck.checking.evaluation import Evaluation
from joistcheck.facts.framing import bearings_on
from joistcheck.facts.member import material_of
from joistcheck.facts.registry import Context
from joistcheck.language.compiled import CompiledPack
from joistcheck.plan import Member, Plan
from joistcheck.plan.reading import Discrepancy, Document
from joistcheck.report.finding import Finding

STANDARD = "joistcheck"


def gaps(evaluation: Evaluation, packs: Sequence[CompiledPack]) -> Iterator[Finding]:
    plan = evaluation.context.plan
    designs = {compiled.pack.id for compiled in packs if compiled.pack.design}
    judges = {job for job in evaluation.jobs if not designs or job.standard in designs}
    judged = {id(member) for job, member, _, _ in evaluation.results if job in judges}
    names = ", ".join(c.pack.name for c in packs if not designs or c.pack.design)
    for member in plan.members:
        if id(member) not in judged:
            message = f"no selected standard ({names}) covers {_kind(member)}"
            yield _uncovered(member.mark, message, member.source)
    scopes = {job.subject.name for job in evaluation.jobs}
    scopes |= {"landing"} if "landing_joist" in scopes else set()
    unjudged = [
        *((m.mark, "components", m.source) for m in plan.members if m.components),
        *((landing.id, "landings", landing.source) for landing in plan.landings),
        *((event.member, "events", event.source) for event in plan.events[:1]),
    ]
    for mark, key, source in unjudged:
        if key.removesuffix("s") not in scopes:
            message = f"no selected standard has rules for {key}"
            yield _uncovered(mark, message, source)
    yield from _unread(plan)
    yield from map(_discrepancy, plan.origin.reading.discrepancies)


def _unread(plan: Plan) -> Iterator[Finding]:
    origin = plan.origin
    lost = {row.text for row in origin.reading.unread_rows}
    lost -= {member.mark for member in plan.members} if lost else set()
    # A plan's own hash would change with the waiver that is written into it.
    documents = [Document(origin.file, origin.sha256, origin.kind), *origin.companions]
    hashes = [document.sha256 for document in documents if document.kind != "plan"]
    for row in origin.reading.unsettled():
        finding = gap("readable", "The member can be read", row.text, row.reason, row.source)
        if row.text in lost:  # only the same file shows that a member never read is unchanged
            finding.figures = tuple(sha256[:12] for sha256 in hashes)
        yield finding


def partly_loaded(evaluation: Evaluation) -> Iterator[Finding]:
    """A member too weak for the loads that were read still fails; a strong one proves nothing."""
    marks = {row.text for row in evaluation.context.plan.origin.reading.unsettled() if row.load}
    supports = supports_of(marks, evaluation.context)
    for (job, member, part, _), rule in evaluation.withdraw_capacity_passes(marks | supports):
        whom = "this member" if member.mark in marks else "a member that it carries"
        place = job.subject.locate(member, part)
        yield Finding(
            rule.id,
            job.standard,
            rule.clause,
            place.member,
            "undetermined",
            f"it holds for the loads that were read, but the file says more of {whom}",
            source=place.source,
            title=rule.title,
            part=place.part,
            capacity=True,
            topic=rule.topic,
        )


def supports_of(marks: set[str], context: Context) -> set[str]:
    """The girders and headers that the loads of these members go down to."""
    under: dict[str, list[str]] = {}
    for member in context.plan.members if marks else ():
        for bearing in bearings_on(context, member):
            under.setdefault(bearing.joist.mark, []).append(member.mark)
    found: set[str] = set()
    while marks := {support for mark in marks for support in under.get(mark, ())} - found:
        found |= marks
    return found


def _discrepancy(found: Discrepancy) -> Finding:
    return Finding(
        f"{STANDARD}/{found.rule}",
        STANDARD,
        "",
        found.member,
        found.outcome,
        found.message,
        fix=found.fix,
        source=found.source,
        title=found.title,
        topic="documents",
        fault=found.fault,
    )


def _kind(member: Member) -> str:
    if member.designation:
        return member.designation.described
    return f"this {material_of(member)} member"


def _uncovered(member: str, message: str, source: str) -> Finding:
    return gap("covered", "A selected standard covers it", member, message, source)


def gap(name: str, title: str, member: str, message: str, source: str) -> Finding:
    rule = f"{STANDARD}/{name}"
    return Finding(rule, STANDARD, "", member, "undetermined", message, source=source, title=title)

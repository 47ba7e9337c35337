"""Run compiled packs over a plan. Results are small numbers until somebody reads them."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from joistcheck.facts import subjects
from joistcheck.facts.member import material_of
from joistcheck.facts.registry import Context, Subject
from joistcheck.language.codes import PASS, Code
from joistcheck.language.compiled import CompiledPack
from joistcheck.language.explain import Explainer
from joistcheck.language.pack import Rule
from joistcheck.language.program import Program
from joistcheck.language.worksheet import Worksheet
from joistcheck.plan import Member, Plan
from joistcheck.report.finding import OUTCOMES, Finding, Outcome
from joistcheck.units import System
from joistcheck.units.quantity import is_si

Amend = Callable[[Finding, Rule, Member], None]
"""Adds to a member's failed finding, once it is built."""


@dataclass(eq=False)
class Job:
    """One pack's rules for one kind of subject."""

    standard: str
    subject: Subject
    program: Program
    explainers: dict[Code, Explainer] = field(default_factory=dict)


class Result(NamedTuple):
    job: Job
    member: Any
    part: Any
    codes: tuple[Code, ...]


def jobs_of(packs: Sequence[CompiledPack]) -> list[Job]:
    return [
        Job(compiled.pack.id, subject, compiled.programs[name])
        for compiled in packs
        for name, subject in subjects().items()
        if name in compiled.programs
    ]


class Evaluation:
    def __init__(self, plan: Plan, packs: Sequence[CompiledPack]) -> None:
        self.context = Context(plan)
        self.jobs = jobs_of(packs)
        self.results: list[Result] = []
        # Members that are judged alike share one tuple of codes.
        self._patterns: dict[tuple[Code, ...], tuple[Code, ...]] = {}
        self._judge_members()
        for subject in subjects().values():
            jobs = [job for job in self.jobs if job.subject is subject]
            if subject.of_plan and jobs:
                for member, part in subject.of_plan(self.context):
                    for job in jobs:
                        if codes := tuple(job.program.run(self.context, member, part)):
                            codes = self._patterns.setdefault(codes, codes)
                            self.results.append(Result(job, member, part, codes))

    def _judge_members(self) -> None:
        context, keep, shared = self.context, self.results.append, self._patterns.setdefault
        steps = [(j, j.subject.of_member, j.program.run) for j in self.jobs if j.subject.of_member]
        new = tuple.__new__  # a NamedTuple's own constructor costs as much as ten rules
        for member in context.plan.members:
            for job, parts, run in steps:
                for part in parts(member):
                    if codes := tuple(run(context, member, part)):
                        keep(new(Result, (job, member, part, shared(codes, codes))))

    def withdraw_capacity_passes(self, marks: Collection[str]) -> Iterator[tuple[Result, Rule]]:
        """Take out, and give, these members' passes of strength and stiffness."""
        for index, result in enumerate(self.results if marks else ()):
            job, member, _, codes = result
            if job.subject.of_member and member.mark in marks:
                passes = {c: job.program.rules[c.index].rule for c in codes if c.outcome == PASS}
                gone = {code: rule for code, rule in passes.items() if rule.capacity}
                kept = tuple(code for code in codes if code not in gone)
                self.results[index] = result._replace(codes=self._patterns.setdefault(kept, kept))
                yield from ((result, rule) for rule in gone.values())

    def outcomes(self, member: Member) -> Iterator[tuple[Rule, Outcome]]:
        """Judge a member that is not in the plan, as a trial of a fix."""
        trial = self.context.trial()
        for job in self.jobs:
            for part in job.subject.of_member(member) if job.subject.of_member else ():
                for code in job.program.run(trial, member, part):
                    yield job.program.rules[code.index].rule, OUTCOMES[code.outcome]

    def summary(self) -> dict[str, int]:
        counts = [0, 0, 0]
        for codes, times in Counter([result[3] for result in self.results]).items():
            for code in codes:
                counts[code.outcome] += times
        return dict(zip(OUTCOMES, counts, strict=True))

    def rules_applied(self) -> list[Rule]:
        pairs = {(result[0], result[3]) for result in self.results}
        indexes = {(job, code.index) for job, codes in pairs for code in codes}
        return [job.program.rules[index].rule for job, index in indexes]

    def findings(
        self, wanted: Collection[Outcome] = OUTCOMES, amend: Amend | None = None
    ) -> Iterator[Finding]:
        numbers = {OUTCOMES.index(outcome) for outcome in wanted}
        for result in self.results:
            if codes := [code for code in result.codes if code.outcome in numbers]:
                yield from self._findings(result, codes, amend)

    def _findings(
        self, result: Result, codes: list[Code], amend: Amend | None
    ) -> Iterator[Finding]:
        job, member, part, _ = result
        place = job.subject.locate(member, part)
        is_timber = member is not None and material_of(member) == "timber"
        system = system_of(member, self.context.plan)
        sheet = Worksheet(job.program, (self.context.trial(), member, part), system, is_timber)
        for code in codes:
            if (explainer := job.explainers.get(code)) is None:
                explainer = job.explainers[code] = Explainer(job.program, code)
            rule, told = explainer.rule, explainer.explain(sheet)
            finding = Finding(
                rule=rule.id,
                standard=job.standard,
                clause=rule.clause,
                member=place.member,
                outcome=OUTCOMES[code.outcome],
                message=told.message,
                actual=told.actual,
                limit=told.limit,
                utilization=told.utilization,
                missing=told.missing,
                fix=told.fix,
                source=place.source,
                title=rule.title,
                part=place.part,
                required=told.required,
                equation=told.equation,
                working=told.working,
                capacity=rule.capacity,
                topic=rule.topic,
                fault=rule.fault,
                same_as=rule.same_as,
            )
            if amend and member and rule.suggest and finding.outcome == "fail":
                amend(finding, rule, member)
            yield finding


def system_of(member: Member | None, plan: Plan) -> System:
    """The units to speak in where the value being judged does not say."""
    if member and material_of(member) == "timber":
        return "si"
    return "si" if (is_si(member.span) if member and member.span else plan.units == "si") else "us"

"""Run compiled packs over a plan. Results are small numbers until somebody reads them."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any, NamedTuple, cast

from joistcheck.checking.tallying import Codes, Judge, Notebook, Numbers, merged, wordings
from joistcheck.facts import subjects
from joistcheck.facts.member import material_of
from joistcheck.facts.registry import Context, Subject
from joistcheck.language.codes import FAIL, PASS, Code
from joistcheck.language.compiled import CompiledPack
from joistcheck.language.explain import Explainer, Explanation, rounded
from joistcheck.language.pack import Rule
from joistcheck.language.program import Program
from joistcheck.language.worksheet import Worksheet
from joistcheck.plan import Member, Plan
from joistcheck.report.finding import OUTCOMES, Finding, Outcome, Placed
from joistcheck.report.tally import Demand, Tally
from joistcheck.units import System
from joistcheck.units.quantity import is_si

Amend = Callable[[Finding, Rule, Member], None]
"""Adds to a member's failed finding, once it is built."""
SHAPE_FROM = 300
"""How many members of a kind repay the finding of their shape."""
_SAMPLE = 24
_FAILURES_KEPT = 2000
_NONE: Iterator[None] = repeat(None)
_Kind = tuple[System, str | None, str | None]


@dataclass(eq=False)
class Job:
    """One pack's rules for one kind of subject."""

    standard: str
    subject: Subject
    program: Program
    explainers: dict[Code, Explainer] = field(default_factory=dict)

    def rule(self, code: Code) -> Rule:
        return self.program.rules[code.index].rule


class Result(NamedTuple):
    job: Job
    member: Any
    part: Any
    codes: Codes


def jobs_of(packs: Sequence[CompiledPack]) -> list[Job]:
    return [
        Job(compiled.pack.id, subject, compiled.programs[name])
        for compiled in packs
        for name, subject in subjects().items()
        if name in compiled.programs
    ]


class Evaluation:
    def __init__(self, plan: Plan, packs: Sequence[CompiledPack], counted: bool = False) -> None:
        """Only an evaluation that is `counted` has tallies."""
        self.context, self._counted = Context(plan), counted
        self.jobs = jobs_of(packs)
        self.results: list[Result] = []
        """One for each subject and job. Subjects that are judged alike share one tuple of codes."""
        self._notebooks: dict[tuple[Job, System], Notebook] = {}
        self._withdrawn: dict[tuple[Job, Code], set[int]] = defaultdict(set)
        self._failures: dict[object, Explanation] = {}
        self._topics: Collection[str] | None = None
        self._judge_members()
        for subject in subjects().values():
            jobs = [job for job in self.jobs if job.subject is subject]
            for member, part in subject.of_plan(self.context) if subject.of_plan and jobs else ():
                for job in jobs:
                    judge = self._notebook(job, system_of(member, plan)).judge
                    if codes := judge(member, part, len(self.results)):
                        self.results.append(Result(job, member, part, codes))

    def _judge_members(self) -> None:
        plan, results = self.context.plan, self.results
        kinds = [_kind_of(member, plan) for member in plan.members]
        alike: dict[_Kind, list[Member]] = defaultdict(list)
        for kind, member in zip(kinds, plan.members, strict=True):
            alike[kind].append(member)
        steps = {kind: list(self._steps(kind[0], members)) for kind, members in alike.items()}
        new = tuple.__new__  # a NamedTuple's own constructor costs as much as ten rules
        for kind, member in zip(kinds, plan.members, strict=True):
            for job, parts, judge in steps[kind]:
                for part in parts(member):
                    if codes := judge(member, part, len(results)):
                        results.append(new(Result, (job, member, part, codes)))

    def _steps(self, system: System, members: list[Member]) -> Iterator[tuple[Job, Any, Judge]]:
        some = members[:: 1 + len(members) // _SAMPLE] if len(members) >= SHAPE_FROM else []
        for job in self.jobs:
            if (parts := job.subject.of_member) and any(map(parts, members)):
                notebook = self._notebook(job, system)
                sample = [(member, part) for member in some for part in parts(member)]
                yield job, parts, notebook.judge_like(sample) if sample else notebook.judge

    def _notebook(self, job: Job, system: System) -> Notebook:
        if (job, system) not in self._notebooks:
            self._notebooks[job, system] = Notebook(job.program, self.context, self._counted)
        return self._notebooks[job, system]

    def withdraw_capacity_passes(self, marks: Collection[str]) -> Iterator[tuple[Result, Rule]]:
        """Take out, and give, these members' passes of strength and stiffness."""
        for number, result in enumerate(self.results if marks else ()):
            job, member, _, codes = result
            if job.subject.of_member and member.mark in marks:
                gone = [c for c in codes if c.outcome == PASS and job.rule(c).capacity]
                self.results[number] = result._replace(
                    codes=tuple(code for code in codes if code not in gone)
                )
                for code in gone:
                    self._withdrawn[job, code].add(number)
                    yield result, job.rule(code)

    def narrow(self, topics: Collection[str]) -> None:
        """Drop the results on other topics. A rule with no topic stays."""
        self._topics = topics
        left: dict[tuple[Job, Codes], Codes] = {}
        for number, (job, member, part, codes) in enumerate(self.results):
            if (job, codes) not in left:
                left[job, codes] = tuple(code for code in codes if self._is_wanted(job.rule(code)))
            self.results[number] = Result(job, member, part, left[job, codes])

    def _is_wanted(self, rule: Rule) -> bool:
        return self._topics is None or rule.topic is None or rule.topic in self._topics

    def tallies(self) -> list[Tally]:
        """The passes and the undetermined findings, counted and not yet worded."""
        marks = [
            member.mark if job.subject.of_member else job.subject.locate(member, part).member
            for job, member, part, _ in self.results
        ]
        found: list[tuple[int, Code, Tally]] = []

        lists: dict[tuple[int, ...], list[Any]] = {}

        def marks_of(numbers: Numbers) -> list[Any]:
            if (key := tuple(numbers)) not in lists:
                lists[key] = list(map(marks.__getitem__, key))
            return lists[key]

        def add(
            job: Job, code: Code, numbers: Numbers, missing: tuple[str, ...], shown: int
        ) -> Tally:
            rule = job.rule(code)
            heading = (rule.id, job.standard, rule.clause, rule.title, rule.topic, rule.same_as)
            outcome, example = OUTCOMES[code.outcome], self._example(shown, code)
            tally = Tally(*heading, rule.capacity, outcome, missing, example, marks_of(numbers))
            if self._is_wanted(rule):
                found.append((numbers[0], code, tally))
            return tally

        for (job, _), notebook in self._notebooks.items():
            gone = {code: numbers for (j, code), numbers in self._withdrawn.items() if j is job}
            for code, numbers, ratios in notebook.passes(gone):
                worst = max(ratios)
                tally = add(job, code, numbers, (), numbers[ratios.index(worst)])
                tally.ratios, tally.utilization = (
                    ratios,
                    rounded(worst if worst >= 0 else None, PASS),
                )
            for code, missing, demands in notebook.undetermined():
                numbers = merged(demands)
                tally = add(job, code, numbers, missing, numbers[0])
                tally.demands = [
                    Demand(marks_of(n) if demands[1:] else tally.marks, self._example(n[0], code))
                    for n in demands
                ]
        return [tally for _, _, tally in sorted(found, key=lambda entry: entry[:2])]

    def _example(self, number: int, code: Code) -> Callable[[], Finding]:
        return lambda: self.finding(self.results[number], code)

    def finding(self, result: Result, code: Code) -> Finding:
        return next(self._findings(result, [code], None))

    def sheet(self, result: Result) -> Worksheet:
        job, member, part, _ = result
        is_timber = member is not None and material_of(member) == "timber"
        system = system_of(member, self.context.plan)
        return Worksheet(job.program, (self.context.trial(), member, part), system, is_timber)

    def outcomes(self, member: Member) -> Iterator[tuple[Rule, Outcome]]:
        """Judge a member that is not in the plan, as a trial of a fix."""
        trial = self.context.trial()
        for job in self.jobs:
            for part in job.subject.of_member(member) if job.subject.of_member else ():
                for code in job.program.run(trial, member, part):
                    yield job.rule(code), OUTCOMES[code.outcome]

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

    def by_place(self, wanted: Collection[Outcome], amend: Amend | None) -> Iterator[Placed]:
        """The same findings, with one wording for all the undetermined ones that are alike."""
        numbers = {OUTCOMES.index(outcome) for outcome in wanted}
        groups: dict[tuple[Job, Code], list[Numbers]] = defaultdict(list)
        for (job, _), notebook in self._notebooks.items() if "undetermined" in wanted else ():
            for code, alike in notebook.worded_alike():
                groups[job, code].append(alike)
        shared = {
            key: wordings(alike, lambda n, code=key[1]: self.finding(self.results[n], code))  # type: ignore[misc]
            for key, alike in groups.items()
        }
        steps: dict[tuple[Job, Codes], list[tuple[Code, Iterator[Finding | None]]]] = {}
        for result in self.results:
            job, member, part, codes = result
            if (each := steps.get((job, codes))) is None:
                chosen = (code for code in codes if code.outcome in numbers)
                each = steps[job, codes] = [(c, shared.get((job, c), _NONE)) for c in chosen]
            if each:
                found = [next(wording) for _, wording in each]
                if not all(found):
                    own = [code for (code, _), f in zip(each, found, strict=True) if not f]
                    worded = self._findings(result, own, amend)
                    found = [finding or next(worded) for finding in found]
                yield job.subject.locate(member, part), cast("list[Finding]", found)

    def _failure(self, explainer: Explainer, sheet: Worksheet, key: object) -> Explanation:
        """A report reads its failures twice: for its topics, and to list them."""
        told = self._failures.get(key) or explainer.explain(sheet)
        if len(self._failures) < _FAILURES_KEPT:
            self._failures[key] = told
        return told

    def _findings(
        self, result: Result, codes: list[Code], amend: Amend | None
    ) -> Iterator[Finding]:
        job, member, part, _ = result
        place = job.subject.locate(member, part)
        sheet = self.sheet(result)
        for code in codes:
            if (explainer := job.explainers.get(code)) is None:
                explainer = job.explainers[code] = Explainer(job.program, code)
            if code.outcome == FAIL:
                told = self._failure(explainer, sheet, (job, id(member), id(part), code))
            else:
                told = explainer.explain(sheet)
            rule = explainer.rule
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
                figures=told.figures,
            )
            if amend and member and rule.suggest and finding.outcome == "fail":
                amend(finding, rule, member)
            yield finding


def _kind_of(member: Member, plan: Plan) -> _Kind:
    """Members of different kinds take different ways through the rules."""
    name = member.designation
    return system_of(member, plan), name.series if name else None, name.form if name else None


def system_of(member: Member | None, plan: Plan) -> System:
    """The units to speak in where the value being judged does not say."""
    if member and material_of(member) == "timber":
        return "si"
    return "si" if (is_si(member.span) if member and member.span else plan.units == "si") else "us"

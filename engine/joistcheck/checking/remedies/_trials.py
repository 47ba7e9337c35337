"""Judge altered copies of a member, quickly enough to try hundreds for each violation."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

from joistcheck.checking.evaluation import Evaluation
from joistcheck.facts.loading import carried_loads
from joistcheck.language.codes import FAIL
from joistcheck.language.pack import Pack, Rule
from joistcheck.language.program import CompiledRule, Program, Run
from joistcheck.plan import Member
from joistcheck.report.finding import OUTCOMES, Outcome, Suggestion

_NO_BEARING_ON_A_FIX = {"mark", "quantity", "level", "start", "end", "global_id", "drawn_mark"}
_MOST_REMEMBERED = 20_000


class Screen:
    """A few of the selected rules, compiled apart from the rest so that they run quickly.

    They are those that suggest one of `remedies`, and those that are `wanted`.
    """

    def __init__(
        self,
        evaluation: Evaluation,
        *remedies: str,
        wanted: Callable[[CompiledRule], bool] = lambda _: False,
    ) -> None:
        self._context = evaluation.context.trial()
        self._steps: list[tuple[Callable[[Member], Iterable[Any]], Program, Run]] = []
        for job in evaluation.jobs:
            rules = enumerate(job.program.rules)
            chosen = [i for i, c in rules if {*remedies} & {*c.rule.suggest} or wanted(c)]
            if chosen and job.subject.of_member:
                self._steps.append((job.subject.of_member, job.program, job.program.only(chosen)))

    def outcomes(self, member: Member) -> Iterator[tuple[Rule, Outcome]]:
        for parts, program, run in self._steps:
            for part in parts(member):
                for code in run(self._context, member, part):
                    yield program.rules[code.index].rule, OUTCOMES[code.outcome]

    def unmet(self, member: Member) -> dict[str, bool]:
        """Each rule that does not pass, by id, and whether it fails or is only undetermined."""
        found: dict[str, bool] = {}
        for rule, outcome in self.outcomes(member):
            if outcome != "pass":
                found[rule.id] = outcome == "fail" or found.get(rule.id, False)
        return found

    def fails(self, member: Member) -> bool:
        for parts, _, run in self._steps:
            for part in parts(member):
                for code in run(self._context, member, part):
                    if code.outcome == FAIL:
                        return True
        return False


def cures(before: dict[str, bool], after: dict[str, bool]) -> bool:
    """Nothing fails, and no failure has merely become undetermined."""
    return not any(fails or before.get(rule) for rule, fails in after.items())


class Trial:
    """One copy of a member, altered in place: copying it costs more than judging it."""

    def __init__(self, judge: Evaluation | Screen, member: Member) -> None:
        self._original, self._judge = member, judge
        self._copy = member.model_copy()

    def having(self, key: str, value: Any) -> Member:
        self._copy.__dict__[key] = value
        return self._copy

    def new_violations(self, altered: Member) -> list[Rule]:
        """Of the judge's rules, those that only the altered member fails."""
        return [r for key, r in self._violations(altered).items() if key not in self._before]

    @cached_property
    def _before(self) -> dict[str, Rule]:
        return self._violations(self._original)

    def _violations(self, member: Member) -> dict[str, Rule]:
        return {r.id: r for r, outcome in self._judge.outcomes(member) if outcome == "fail"}


def packs_of(evaluation: Evaluation) -> list[Pack]:
    return list({job.standard: job.program.pack for job in evaluation.jobs}.values())


def listed(rules: list[Rule]) -> str:
    """What else must change, by the rules' titles."""
    names = (f"“{rule.title}” ({rule.clause})" for rule in rules)
    return "; ".join(dict.fromkeys(names))


Search = Callable[[Evaluation, Member], Suggestion | None]
Suggest = Callable[[Evaluation, Member, Rule], Suggestion | None]


def remembered(prepare: Callable[[Evaluation], Search]) -> Suggest:
    """Prepare a search once for each check, and run it once for members that are alike.

    One suggestion must cure all of a member's violations, so it does not depend on the rule.
    """
    checks: WeakKeyDictionary[Evaluation, tuple[Search, dict[str, Suggestion | None]]]
    checks = WeakKeyDictionary()

    def suggest(evaluation: Evaluation, member: Member, rule: Rule) -> Suggestion | None:
        if evaluation not in checks:
            checks[evaluation] = prepare(evaluation), {}
        search, found = checks[evaluation]
        likeness = member.model_dump_json(exclude=_NO_BEARING_ON_A_FIX, exclude_none=True)
        if carried := carried_loads(evaluation.context.trial(), member):
            likeness += repr(carried)
        if likeness not in found:
            if len(found) >= _MOST_REMEMBERED:
                found.clear()
            found[likeness] = search(evaluation, member)
        return found[likeness]

    return suggest

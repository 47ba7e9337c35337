"""The lightest standard designation that would do.

The candidates are the rows of each selected pack's tables that are by `designation` and give a
`weight`, so they follow the edition and include the rows that a user supplies.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.remedies._trials import (
    Screen,
    Trial,
    cures,
    listed,
    packs_of,
    remembered,
)
from joistcheck.facts.combined_loads import combined_load
from joistcheck.facts.loads import NO_LOADS
from joistcheck.facts.special_loads import has_cantilever, has_special_loads
from joistcheck.language.cells import parse_value
from joistcheck.language.unknown import Unknown
from joistcheck.plan import Member
from joistcheck.plan.designation import Designation, parse_designation
from joistcheck.report.finding import Suggestion
from joistcheck.units.display import measure
from joistcheck.units.quantity import is_si

_MOST_TRIED = 10
"""How far to look for a joist that needs no other change, among those that are strong enough."""
_SEAT_FAMILIES = {"KCS": "K", "substitute": "K", "DLH": "LH"}


class Candidate(NamedTuple):
    weight: float
    designation: Designation


def candidates(evaluation: Evaluation) -> list[Candidate]:
    """Lightest first; of equal weights, the shallowest."""
    weights: dict[Designation, float] = {}
    for table in (table for pack in packs_of(evaluation) for table in pack.tables.values()):
        if [*table.by, *table.along] != ["designation"] or "weight" not in table.gives:
            continue
        column = table.columns.index("weight")
        for row in table.rows:
            with suppress(ValueError):  # a key such as `any` names no joist
                weight, name = parse_value(row.cells[column])[0], parse_designation(row.cells[0])
                if isinstance(weight, float) and name.section is not None:
                    weights.setdefault(name, weight)
    found = (Candidate(weight, name) for name, weight in weights.items())
    return sorted(found, key=lambda c: (c.weight, c.designation.depth, c.designation.text))


class _Search:
    def __init__(self, evaluation: Evaluation) -> None:
        self._screen = Screen(evaluation, "designation", "spacing")
        self._context = evaluation.context.trial()
        self._single: dict[str, Screen] = {}
        self._all = candidates(evaluation)
        self._kcs = [c for c in self._all if c.designation.series == "KCS"]
        self._uniform = [c for c in self._all if c.designation.series != "KCS"]

    def __call__(self, evaluation: Evaluation, member: Member) -> Suggestion | None:
        if not (present := member.designation) or present.series == "girder":
            return None
        trial, lightest = Trial(evaluation, member), None
        obstacles: list[Screen] = []
        for candidate, settled in islice(self._adequate(evaluation, member, trial), _MOST_TRIED):
            altered = trial.having("designation", candidate.designation)
            if any(obstacle.fails(altered) for obstacle in obstacles):
                continue
            broken = trial.new_violations(altered)
            found = _Found(candidate, settled, listed(broken))
            lightest = lightest or found
            if not broken:
                return _suggestion(member, found, lightest)
            obstacles += [self._only(evaluation, rule.id) for rule in broken]
        return lightest and _suggestion(member, lightest, lightest)

    def _only(self, evaluation: Evaluation, rule_id: str) -> Screen:
        """What stopped one candidate will stop most others, and is far quicker to try alone."""
        if rule_id not in self._single:
            self._single[rule_id] = Screen(evaluation, wanted=lambda c: c.rule.id == rule_id)
        return self._single[rule_id]

    def _pool(self, member: Member) -> list[Candidate]:
        """A KCS joist stays one if it can; another becomes one only for loads that are uneven."""
        if member.designation and member.designation.series == "KCS":
            return self._kcs + self._uniform
        loads = member.loads or NO_LOADS
        is_uneven = any(
            has(self._context, member, None) for has in (has_special_loads, has_cantilever)
        )
        return self._all if is_uneven or loads.moment or loads.reaction else self._uniform

    def _adequate(
        self, evaluation: Evaluation, member: Member, trial: Trial
    ) -> Iterator[tuple[Candidate, bool]]:
        """Those that cure every violation, and whether they leave nothing undetermined."""
        before, unsettled, any_settled = self._screen.unmet(member), [], False
        # With no loads to judge, no heavier joist would settle more.
        unloaded = (
            isinstance(combined_load(self._context, member, None), Unknown)
            and (member.loads or NO_LOADS).moment is None
        )
        failed = next((rule for rule, fails in before.items() if fails), "")
        obstacle = self._only(evaluation, failed)
        for candidate in self._pool(member):
            altered = trial.having("designation", candidate.designation)
            if obstacle.fails(altered):
                continue
            after = self._screen.unmet(altered)
            if not after:
                any_settled = True
                yield candidate, True
            elif cures(before, after):
                if unloaded:
                    yield candidate, False
                elif after.keys() <= before.keys():  # it opens no question that was settled
                    unsettled.append((candidate, False))
        yield from () if any_settled else unsettled


class _Found(NamedTuple):
    candidate: Candidate
    settled: bool
    broken: str


def _suggestion(member: Member, found: _Found, lightest: _Found) -> Suggestion:
    weight, name = found.candidate
    loads = member.loads or NO_LOADS
    unit = "kg/m" if is_si(loads.live or loads.dead or member.span) else "plf"
    was_kcs = member.designation and member.designation.series == name.series == "KCS"
    text = (
        f"{name} ({measure(weight, unit).text(3)}) is the lightest "
        f"{'KCS' if was_kcs else 'standard'} joist that "
    )
    if found.broken:
        text += f"would do, but other details must change with it, to meet: {found.broken}."
    elif found is lightest:
        text += "would do."
    else:
        text += (
            f"would do with no other change; the lighter {lightest.candidate.designation} "
            f"would need changes to meet: {lightest.broken}."
        )
    if member.designation and _family(name) != _family(member.designation):
        text += " It is of another series, so its seats and bridging differ."
    if not found.settled:
        text += " The plan does not give enough to check its load and deflection in full."
    return Suggestion(text, {"designation": name.text})


def _family(name: Designation) -> str:
    return _SEAT_FAMILIES.get(name.series, name.series)


suggest = remembered(_Search)

"""The widest spacing at which the present joist would do, where its loads are by area."""

from bisect import bisect_left
from collections.abc import Callable
from math import ceil

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.remedies._trials import Screen, Trial, cures, listed, remembered
from joistcheck.facts.loads import is_by_area
from joistcheck.plan import Member
from joistcheck.report.finding import Suggestion
from joistcheck.units import Quantity
from joistcheck.units.display import measure
from joistcheck.units.quantity import is_si

# The unit, the step and the closest spacing worth offering.
_US, _SI = ("in", 1, 12), ("mm", 10, 300)
_SPACED = frozenset(("spacing", "end.spacing_error"))


class _Search:
    def __init__(self, evaluation: Evaluation) -> None:
        self._screen = Screen(evaluation, "spacing")
        # A closer spacing lightens the loads, so it can break only a rule that names it.
        self._affected = Screen(evaluation, wanted=lambda rule: not _SPACED.isdisjoint(rule.names))

    def __call__(self, evaluation: Evaluation, member: Member) -> Suggestion | None:
        if member.spacing is None or not is_by_area(member):
            return None
        unit, step, closest = _SI if is_si(member.spacing) else _US
        steps = range(closest, ceil(member.spacing.to(unit)), step)
        trial, before = Trial(self._affected, member), self._screen.unmet(member)

        def widest(accept: Callable[[dict[str, bool]], bool]) -> Quantity | None:
            def refused(size: int) -> bool:
                spaced = trial.having("spacing", Quantity.of(size, unit))
                return not accept(self._screen.unmet(spaced))

            count = bisect_left(steps, True, key=refused)
            return Quantity.of(steps[count - 1], unit) if count else None

        settled = widest(lambda after: not after)
        # Only a check that is open already can hold the settled spacing under the one that cures.
        is_open = not settled or not all(before.values())
        cured = widest(lambda after: cures(before, after)) if is_open else None
        if not (spacing := settled or cured):
            return None
        shown_in = "ft" if unit == "in" else unit
        shown = measure(spacing, shown_in)
        passes = "on load and deflection" if settled else "this check"
        text = f"At a spacing of {shown} or less, the present joist would pass {passes}"
        if broken := trial.new_violations(trial.having("spacing", spacing)):
            text += f", but other details must change with it, to meet: {listed(broken)}"
        if cured and cured > spacing:
            text += (
                f". At up to {measure(cured, shown_in)} it would pass this check, and leave "
                "another undetermined"
            )
        return Suggestion(f"{text}.", {"spacing": str(spacing)})


suggest = remembered(_Search)

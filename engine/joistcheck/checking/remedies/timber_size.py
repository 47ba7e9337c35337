"""The smallest customary timber section that would pass."""

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.remedies._trials import Screen, Trial, listed, remembered
from joistcheck.plan import Member
from joistcheck.report.finding import Suggestion
from joistcheck.standards.calculator import Calculator
from joistcheck.standards.timber_sizes import customary


class _Search:
    def __init__(self, evaluation: Evaluation) -> None:
        self._screen = Screen(evaluation, "timber_size")
        programs = (job.program for job in evaluation.jobs)
        program = next((p for p in programs if "sizes" in p.pack.tables), None)
        self._pack = program.pack if program else None
        self._family = program and Calculator(program.pack, program.tables, ["customary_sizes"])

    def __call__(self, evaluation: Evaluation, member: Member) -> Suggestion | None:
        if not (self._pack and self._family and member.timber):
            return None
        family = self._family(evaluation.context.trial(), member)["customary_sizes"]
        trial = Trial(evaluation, member)
        for breadth, depth in sorted(customary(self._pack, family), key=lambda s: s[0] * s[1]):
            section = member.timber.model_copy(update={"breadth": breadth, "depth": depth})
            if not self._screen.unmet(altered := trial.having("timber", section)):
                text = (
                    f"{breadth.to('mm'):g} × {depth} is the smallest customary size that would pass"
                )
                if broken := listed(trial.new_violations(altered)):
                    text += f", with changes to meet: {broken}"
                changes = {"timber.breadth": str(breadth), "timber.depth": str(depth)}
                return Suggestion(f"{text}.", changes)
        return Suggestion("No customary size can be shown to pass at this span and spacing.", {})


suggest = remembered(_Search)

"""The lightest stock angle that would do as bridging."""

from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.remedies._trials import Screen, Trial
from joistcheck.plan import Member
from joistcheck.plan.bar import STOCK_ANGLES
from joistcheck.report.finding import Suggestion


class AngleSearch:
    """`kind` is horizontal or diagonal."""

    def __init__(self, kind: str, evaluation: Evaluation) -> None:
        self._key, self._screen = f"{kind}_size", Screen(evaluation, f"{kind}_angle")
        self._of_the_old_bar = (f"{kind}_r", f"{kind}_capacity")

    def __call__(self, evaluation: Evaluation, member: Member) -> Suggestion | None:
        if member.bridging is None:
            return None
        trial = Trial(self._screen, member)
        stale = [key for key in self._of_the_old_bar if getattr(member.bridging, key) is not None]
        for angle in STOCK_ANGLES:
            bridging = member.bridging.model_copy(update={self._key: angle} | dict.fromkeys(stale))
            if not self._screen.unmet(trial.having("bridging", bridging)):
                text = f"{angle} is the lightest stock angle that would do."
                text += "".join(f" With it, remove bridging.{key}." for key in stale)
                return Suggestion(text, {} if stale else {f"bridging.{self._key}": angle})
        return None

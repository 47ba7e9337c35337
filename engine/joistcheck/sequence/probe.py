"""Ask the selected standards what they would say of a step, at any stage of one piece's work."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from joistcheck.checking.evaluation import Evaluation, Result
from joistcheck.facts.registry import Context
from joistcheck.language.codes import PASS, UNDETERMINED
from joistcheck.language.compiled import CompiledPack
from joistcheck.plan import Member, Plan
from joistcheck.plan.event import Action, Event
from joistcheck.plan.landing import Landing, LoadKind
from joistcheck.report.finding import Finding
from joistcheck.site.lifts import Lift
from joistcheck.site.state import Earlier, Landed, Moment, PieceState


@dataclass(frozen=True, slots=True)
class Stage:
    """The work done on a piece. Every row is anchored."""

    ends: int = 0
    stabilized: int = 0
    bolted: int = 0
    """Bolted diagonal rows across the span."""
    support: int = 0
    """Bolted diagonal rows near the supports."""
    others: int = 0
    """Horizontal and welded diagonal rows."""

    def state(self, **changes: Any) -> PieceState:
        counts: dict[str, Any] = {
            "ends": self.ends,
            "bolted_ends": self.ends,
            "each_end": (self.ends > 0, self.ends > 1),
            "stabilized": bool(self.stabilized),
            "bolted_rows_installed": self.bolted,
            "rows": self.bolted + self.support + self.others,
            "span_rows": self.bolted + self.others,
            "bolted_rows": self.bolted,
            "midspan_rows": self.bolted,
            "third_point_rows": self.bolted,
            "support_rows": self.support,
            "bolted_support_rows": self.support,
        }
        return PieceState(**counts | changes)


@dataclass(frozen=True, slots=True)
class Load:
    kind: LoadKind
    weight: float
    joists: int
    edge_distance: float
    erection_plan: bool = True


class Verdict:
    """What the rules make of a step. It is true when none of them objects."""

    def __init__(self, evaluation: Evaluation, results: list[Result]) -> None:
        self._evaluation, self._results = evaluation, results

    def __bool__(self) -> bool:
        return all(code.outcome == PASS for result in self._results for code in result.codes)

    def __add__(self, other: "Verdict") -> "Verdict":
        return Verdict(self._evaluation, self._results + other._results)

    @property
    def applies(self) -> bool:
        return any(result.codes for result in self._results)

    def but_for(self, other: "Verdict") -> "Verdict":
        """Without the rules that the other leaves undetermined."""
        unsettled = {(r.job, code) for r in other._results for code in r.codes}
        results = [
            r._replace(
                codes=tuple(
                    c for c in r.codes if c.outcome != UNDETERMINED or (r.job, c) not in unsettled
                )
            )
            for r in self._results
        ]
        return Verdict(self._evaluation, results)

    def objections(self) -> list[Finding]:
        self._evaluation.results = self._results
        return list(self._evaluation.findings(("fail", "undetermined")))


_LANDING = Landing.model_construct(id="trial")


@lru_cache(maxsize=16)
def _bare(action: Action, mark: str) -> Event:
    return Event.model_construct(action=action, member=mark)


class Probe:
    def __init__(self, plan: Plan, packs: Sequence[CompiledPack]) -> None:
        self._evaluation = Evaluation(Plan(), packs)
        self.context = self._evaluation.context = Context(plan)
        self._drawing = Context(plan)  # its assumptions are not those of the steps

    def release(self, member: Member, stage: Stage, **changes: Any) -> Verdict:
        """The cables come off, a worker gets on, and the crane sets the next piece."""
        state = stage.state(released=True, **changes)
        return (
            self._event(member, "release", state)
            + self._event(member, "board", stage.state(released=True, workers=1, **changes))
            + self._event(member, "set", PieceState(), Earlier(member, 1, state))
        )

    def set_alone(self, member: Member) -> Verdict:
        alone = Moment(_bare("set", member.mark), 1, 1, PieceState(), lift=Lift([(member, 1)]))
        return self._judge("event", member, alone)

    def crew(self, member: Member, stage: Stage, workers: int, released: bool = True) -> Verdict:
        return self._event(member, "board", stage.state(released=released, workers=workers))

    def unsettled(self, member: Member) -> list[Finding]:
        """What the rules on the drawing need to know of the member's erection, and are not told."""
        results = [
            Result(job, member, None, tuple(job.program.run(self._drawing, member, None)))
            for job in self._evaluation.jobs
            if job.subject.name == "member"
        ]
        found = Verdict(self._evaluation, results).objections()
        return [f for f in found if any(key.startswith("erection.") for key in f.missing)]

    def landing(self, member: Member, stage: Stage, load: Load) -> Verdict:
        """The conditions on the load as a whole."""
        return self._judge("landing", member, self._landed(member, stage, load))

    def share(self, member: Member, stage: Stage, load: Load) -> Verdict:
        """The conditions on each joist under it."""
        return self._judge("landing_joist", member, self._landed(member, stage, load))

    def _landed(self, member: Member, stage: Stage, load: Load) -> Landed:
        keys: dict[str, Any] = {name: getattr(load, name) for name in load.__slots__}
        landing = _LANDING.model_copy(update=keys)
        state = stage.state(released=True, load=load.weight / load.joists)
        return Landed(landing, state, _bare("land", member.mark))

    def _event(
        self, member: Member, action: Action, state: PieceState, earlier: Earlier | None = None
    ) -> Verdict:
        pair = Lift([(member, 1), (member, 2)])  # whether it needs one is asked apart
        moment = Moment(_bare(action, member.mark), 1, 1, state, earlier, pair)
        return self._judge("event", member, moment)

    def _judge(self, subject: str, member: Member, part: Moment | Landed) -> Verdict:
        results = [
            Result(job, member, part, tuple(job.program.run(self.context, member, part)))
            for job in self._evaluation.jobs
            if job.subject.name == subject
        ]
        return Verdict(self._evaluation, results)


def greatest(allowed: Callable[[int], Verdict], low: int, high: int) -> int:
    """The greatest whole number up to `high` that is allowed, given that `low` is."""
    if allowed(high):
        return high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if allowed(middle) else (low, middle)
    return low


def fewest(allowed: Callable[[int], Verdict], low: int, high: int) -> int:
    """The least whole number from `low` that is allowed, given that `high` is."""
    return -greatest(lambda negated: allowed(-negated), -high, -low)

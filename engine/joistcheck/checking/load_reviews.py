"""Loads that are the manufacturer's alone, listed with their values for a person to confirm."""

from collections import defaultdict
from collections.abc import Iterator

from joistcheck.checking.evaluation import Evaluation
from joistcheck.plan.loads import Loads
from joistcheck.report.model import ReviewItem
from joistcheck.units import Quantity
from joistcheck.units.display import measure

_RULE = "/axial-force-and-end-moment"


def _stated(loads: Loads) -> Iterator[tuple[str, Quantity | None]]:
    yield from (("an axial force", loads.axial), ("an end moment", loads.end_moment))
    yield "a bend-check load", loads.bend_check
    yield from (
        ("a bend-check load", p.load) for p in loads.point or () if p.acts_at == "bend_check"
    )


def load_reviews(evaluation: Evaluation) -> list[ReviewItem]:
    """One item for each kind of load, under the clause that leaves it to the manufacturer."""
    marks: dict[str, dict[Quantity, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
    for member in evaluation.context.plan.members:
        loads = member.loads
        if loads and (loads.axial or loads.end_moment or loads.bend_check or loads.point):
            for what, value in _stated(loads):
                if value:
                    marks[what][value][member.drawn_mark or member.mark] = None
    rules = ((job, compiled.rule) for job in evaluation.jobs for compiled in job.program.rules)
    cited = next(((j.standard, r.clause) for j, r in rules if r.id.endswith(_RULE)), None)
    if not marks or not cited:
        return []
    return [
        ReviewItem(*cited, f"Confirm that the manufacturer designs for {what}: {_listed(values)}.")
        for what, values in marks.items()
    ]


def _listed(values: dict[Quantity, dict[str, None]]) -> str:
    return "; ".join(
        f"{measure(value, value.unit.name).text(6)} on {', '.join(marks)}"
        for value, marks in sorted(values.items())
    )

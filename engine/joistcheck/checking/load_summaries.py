"""What a report keeps of each member's loads: its reactions, and its diagram if they are uneven."""

from functools import cached_property
from math import hypot
from typing import Any

from joistcheck.checking.diagrams import UNITS_SHOWN, Rating, diagram_of
from joistcheck.checking.evaluation import Evaluation
from joistcheck.facts import combinations
from joistcheck.facts.combined_loads import combined_load
from joistcheck.facts.loading import loading_of
from joistcheck.facts.path.girder_loads import whole_loading
from joistcheck.facts.special_loads import has_cantilever, has_special_loads, made_for_special_loads
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.plan import Member
from joistcheck.report.diagram import Diagram
from joistcheck.standards.calculator import Calculator
from joistcheck.statics import effects
from joistcheck.statics.loading import Loading
from joistcheck.units import System
from joistcheck.units.display import Measure, measure

Reactions = tuple[Measure | None, Measure | None] | None
_RATING = ("rated_by", "load_capacity", "least_shear_share", "kcs_moment", "kcs_shear")
_ASD_ONLY = {"method_factor": 1.0}


class LoadSummaries:
    def __init__(self, evaluation: Evaluation) -> None:
        self._context, self._jobs = evaluation.context.trial(), evaluation.jobs
        self._choices = combinations.strength(self._context)

    def of(self, member: Member, system: System) -> tuple[Reactions, Diagram | None]:
        context, name, force = self._context, member.designation, UNITS_SHOWN[system][2]
        if member.span is None or member.timber:
            return None, None
        is_girder = name is not None and name.series == "girder"
        is_uneven = is_girder or has_special_loads(context, member, None)
        if not (is_uneven or member.extensions or member.slope):
            load = combined_load(context, member, None)
            if isinstance(load, Unknown):
                load = (name and name.total_load) or load
            each = _known(load * (member.span / 2), force)
            return self._at_least_as_stated(member, each, each), None
        length = member.span * hypot(1, member.slope or 0)
        if not (loading := self._loading(member, length)):
            return None, None
        # Dead load on one overhang is always there to relieve the other end.
        relieved = all(extension.end for extension in member.extensions or ())
        ends = effects.RELIEVED_REACTIONS if relieved else effects.REACTIONS
        left, right = (_known(loading.greatest(end, self._choices).value, force) for end in ends)
        is_drawn = is_uneven or has_cantilever(context, member, None)
        diagram = self._diagram(member, system) if is_drawn else None
        return self._at_least_as_stated(member, left, right), diagram

    @staticmethod
    def _at_least_as_stated(
        member: Member, left: Measure | None, right: Measure | None
    ) -> Reactions:
        """A stated figure that the listed loads do not reach shows that some are not listed."""
        if left is None and right is None:
            return None
        stated = member.loads and member.loads.reaction
        listed = max(end.base for end in (left, right) if end)
        return None if stated and stated > listed * (1 + 1e-3) else (left, right)

    def _loading(self, member: Member, length: float) -> Loading | None:
        if member.designation and member.designation.series == "girder":
            return whole_loading(self._context, member, length)
        return loading_of(self._context, member, length, "either")

    @cached_property
    def _rater(self) -> Calculator | None:
        """Of the selected pack that judges a joist's load."""
        for program in (job.program for job in self._jobs):
            defined = program.pack.definitions
            if program.pack.design and "least_shear_share" in defined:
                more = ("method_factor", "slope_factor") if "method_factor" in defined else ()
                return Calculator(program.pack, program.tables, (*_RATING, *more))
        return None

    def _diagram(self, member: Member, system: System) -> Diagram | None:
        assert member.span
        values = self._rater(self._context, member) if self._rater else {}
        stretch = values.get("slope_factor", 1.0)
        loading = self._loading(member, member.span * stretch)
        if not loading or not (loading.kinds - {"designated_live"}):
            return None
        is_asd_only = bool(values) and "method_factor" not in values
        choices = combinations.strength(self._context, "ASD" if is_asd_only else None)
        is_rated = values and not made_for_special_loads(self._context, member, None)
        rating = _rating(_ASD_ONLY | values, loading.span) if is_rated else None
        return diagram_of(loading, choices, rating, stretch, system)


def _known(value: Number, unit: str) -> Measure | None:
    return None if isinstance(value, Unknown) else measure(value, unit)


def _rating(values: dict[str, Any], span: float) -> Rating | None:
    """Where a capacity is only bounded, the least that it can be."""
    if not isinstance(rated_by := values["rated_by"], str):
        return None
    if rated_by == "moment and shear":
        moment, shear = (bounds(values["method_factor"] * values[n])[0] for n in _RATING[-2:])
        return Rating(moment, shear) if moment > 0 else None
    load = bounds(values["load_capacity"])[0] if rated_by == "uniform load" else 0.0
    share = values["least_shear_share"]
    return Rating(load * span**2 / 8, load * span / 2, share) if load > 0 else None

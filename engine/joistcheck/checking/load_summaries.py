"""What a report keeps of each member's loads: its reactions, and its diagram if they are uneven."""

from functools import cached_property
from itertools import accumulate
from math import hypot
from typing import Any

from joistcheck.checking.diagrams import UNITS_SHOWN, Rating, diagram_of
from joistcheck.checking.evaluation import Evaluation
from joistcheck.facts import combinations
from joistcheck.facts.combined_loads import combined_load
from joistcheck.facts.loading import gathered, loading_of, special_loads
from joistcheck.facts.path.girder_loads import carries, whole_loading
from joistcheck.facts.path.layout import layout_of
from joistcheck.facts.path.seats import ENDS, is_girder
from joistcheck.facts.special_loads import has_cantilever, has_special_loads, made_for_special_loads
from joistcheck.facts.uniform_loads import KINDS
from joistcheck.language.runtime import greatest
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.plan import Member
from joistcheck.report.diagram import Diagram
from joistcheck.standards.calculator import Calculator
from joistcheck.statics import effects
from joistcheck.statics.beam import Beam, Point
from joistcheck.statics.loading import REACTIONS, Loading, Side
from joistcheck.statics.loads import Combination, point
from joistcheck.statics.overhangs import leverage
from joistcheck.statics.path.panels import Nodes
from joistcheck.units import System
from joistcheck.units.display import Measure, measure

Reactions = tuple[Measure | None, Measure | None] | None
_KCS = ("kcs_moment", "kcs_shear")
_DEAD = (Combination("", {"dead": 1.0}),)
_ASD_ONLY = {"method_factor": 1.0}


class LoadSummaries:
    def __init__(self, evaluation: Evaluation) -> None:
        self._context, self._jobs = evaluation.context.trial(), evaluation.jobs
        self._choices = combinations.strength(self._context)

    def of(self, member: Member, system: System) -> tuple[Reactions, Diagram | None]:
        context, name, force = self._context, member.designation, UNITS_SHOWN[system][2]
        if member.span is None or member.timber:
            return None, None
        is_uneven = is_girder(member) or has_special_loads(context, member, None)
        if not (is_uneven or member.extensions or member.slope):
            load = combined_load(context, member, None)
            if isinstance(load, Unknown):
                load = (name and name.total_load) or load
            each = _known(load * (member.span / 2), force)
            return self._at_least_as_stated(member, each, each), None
        length = member.span * hypot(1, member.slope or 0)
        if not (loading := self._loading(member, length)):
            return None, None
        left, right = (_known(self._reaction(member, loading, side), force) for side in ENDS)
        is_drawn = is_uneven or has_cantilever(context, member, None)
        diagram = self._diagram(member, system) if is_drawn else None
        return self._at_least_as_stated(member, left, right), diagram

    def _reaction(self, member: Member, loading: Loading, side: Side) -> Number:
        """Dead load on the other end's overhang is always there to relieve this one. No check
        counts on that."""
        effect, relief = REACTIONS[side], 0.0
        if member.extensions and all(extension.end for extension in member.extensions):
            dead = Loading(loading.span, (x for x in loading.loads if not x.case))
            lever = leverage("right" if side == "left" else "left")
            relief = bounds(dead.greatest(lever, _DEAD).value)[0]
        if not relief:
            return loading.greatest(effect, self._choices).value
        each = (
            loading.greatest(effect, (choice,)).value - choice.factors["dead"] * relief
            for choice in self._choices
        )
        return greatest(0.0, *each)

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
        if is_girder(member):
            return self._as_designated(member, length) or whole_loading(
                self._context, member, length
            )
        return loading_of(self._context, member, length, "either")

    def _as_designated(self, girder: Member, length: float) -> Loading | None:
        """A bill's girder, like its load/load joists, has no loads but those it is ordered for."""
        context, name, span = self._context, girder.designation, girder.span
        if not (name and name.panel_load and span and name.panels) or carries(context, girder):
            return None
        is_lrfd = combinations.method_of(context) == "LRFD"
        is_stated = any(getattr(girder.loads, kind, None) for kind in KINDS)
        if is_stated or (name.names_method and name.factored != is_lrfd):
            return None
        panels: list[float] = [*girder.panels] if girder.panels else [1.0] * name.panels
        stations = [at * span / sum(panels) for at in accumulate(panels[:-1])]
        loads = [point("designated", name.panel_load, at) for at in stations]
        return gathered([*loads, *special_loads(context, girder, span)], span, length)

    def _calculator(self, *names: str) -> Calculator | None:
        """Of the selected design pack that defines the first of those names."""
        for program in (job.program for job in self._jobs):
            defined = program.pack.definitions
            if program.pack.design and {names[0], "least_shear_share"} <= defined.keys():
                more = ("method_factor", "slope_factor") if "method_factor" in defined else ()
                return Calculator(program.pack, program.tables, (*names, *more))
        return None

    @cached_property
    def _joist_rater(self) -> Calculator | None:
        return self._calculator("load_capacity", "rated_by", "least_shear_share", *_KCS)

    @cached_property
    def _girder_rater(self) -> Calculator | None:
        return self._calculator("panel_capacity", "least_shear_share")

    def _diagram(self, member: Member, system: System) -> Diagram | None:
        assert member.span
        rater = self._girder_rater if is_girder(member) else self._joist_rater
        values = rater(self._context, member) if rater else {}
        stretch = values.get("slope_factor", 1.0)
        loading = self._loading(member, member.span * stretch)
        if not loading or not (loading.kinds - {"designated_live"}):
            return None
        is_asd_only = bool(values) and "method_factor" not in values
        choices = combinations.strength(self._context, "ASD" if is_asd_only else None)
        if not values or made_for_special_loads(self._context, member, None):
            rating = None
        elif is_girder(member):
            rating = _girder_rating(values, layout_of(self._context, member).nodes, loading.span)
        else:
            rating = _rating(_ASD_ONLY | values, loading.span)
        return diagram_of(loading, choices, rating, stretch, system)


def _girder_rating(values: dict[str, Any], nodes: Nodes | Unknown, span: float) -> Rating | None:
    load = bounds(values["panel_capacity"])[0]
    if isinstance(nodes, Unknown) or load <= 0 or len(nodes) < 3:
        return None
    beam = Beam(span, points=tuple(Point(at * span / nodes[-1], load) for at in nodes[1:-1]))
    moment, shear = effects.greatest_moment(beam), effects.greatest_shear(beam)
    return Rating(moment, shear, values["least_shear_share"], tuple(beam.points))


def _known(value: Number, unit: str) -> Measure | None:
    return None if isinstance(value, Unknown) else measure(value, unit)


def _rating(values: dict[str, Any], span: float) -> Rating | None:
    """Where a capacity is only bounded, the least that it can be."""
    if not isinstance(rated_by := values["rated_by"], str):
        return None
    if rated_by == "moment and shear":
        moment, shear = (bounds(values["method_factor"] * values[n])[0] for n in _KCS)
        return Rating(moment, shear) if moment > 0 else None
    load = bounds(values["load_capacity"])[0] if rated_by == "uniform load" else 0.0
    share = values["least_shear_share"]
    return Rating(load * span**2 / 8, load * span / 2, share) if load > 0 else None

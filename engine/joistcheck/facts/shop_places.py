"""Where a component must be in its truss, and so which of the beam's effects it must carry.

A shop lists the components that govern, without their stations. So of the panels of one role the
most loaded must carry the greatest moment, and a web is placed only when it is an end web.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import inf
from typing import Any, Literal, NamedTuple

from joistcheck.facts.registry import Context, fact
from joistcheck.facts.shop import IN_TENSION
from joistcheck.facts.stations import panel_points
from joistcheck.language.unknown import Number, Truth, Unknown, bounds
from joistcheck.language.vocabulary import FLAG, RATIO, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.shop import Component
from joistcheck.plan.shop.truss import Truss
from joistcheck.statics import effects
from joistcheck.statics.effects import Effect
from joistcheck.statics.truss import end_shear, held_moment

Sense = Literal["gravity", "uplift"]
_SIZE = quantity("in", "mm")
_LENGTH = quantity("ft", "mm")
_ANYWHERE = "A web that is not an end web has its stated force, since its place is not known."


class Span(NamedTuple):
    length: float
    inset: float
    """From each end to its reaction."""

    @property
    def half(self) -> float:
        return max(self.length / 2 - self.inset, 0.0)


class Share(NamedTuple):
    """A component's force is at least `effect` times `factor`."""

    effect: Effect
    factor: Number
    ceiling: Effect
    """Nowhere less than the effect."""
    of_peak_moment: float = 0.0
    """The least part of the greatest moment that the effect is, whatever the loads."""


def truss_of(member: Member) -> Truss:
    depth = member.designation.depth if member.designation else inf
    first = "compression_web" if member.bearing_chord == "bottom" else "tension_web"
    # A single pitch is deeper on one side of midspan.
    deepest = depth + (member.pitch or 0.0) * (member.span or 0.0) / 2
    return Truss(member.components or (), depth, deepest, first)


def _tilt(member: Member) -> float:
    """A pitched top chord takes a part of the shear, and a slope changes a web's rise as much."""
    return (member.pitch or 0.0) + (member.slope or 0.0)


def _force_key(component: Component, sense: Sense) -> str:
    return "tension" if (component.role in IN_TENSION) == (sense == "gravity") else "compression"


def _force(component: Component, sense: Sense) -> float | None:
    force: float | None = getattr(component, _force_key(component, sense))
    return force


def _leads(
    component: Component,
    rivals: Sequence[Component],
    value: Callable[[Component], float | None],
    key: str,
) -> Truth:
    """It has the greatest value, and is the first that has."""
    if max(rivals, key=lambda c: -1 if (v := value(c)) is None else v) is not component:
        return False
    if any(value(c) is None for c in rivals if c is not component):
        return Unknown((f"components.{key}",))
    return True


def _leads_webs(truss: Truss, web: Component, rivals: Sequence[Component], sense: Sense) -> Truth:
    def shear(c: Component) -> float | None:
        force = _force(c, sense)
        return force and force * (truss.rise(c) / c.length if c.length else 1.0)

    return _leads(web, rivals, shear, _force_key(web, sense))


def _end_webs(truss: Truss, role: str) -> list[Component]:
    """Those that are stated to be; failing any, those that may be."""
    primary = [c for c in truss.of_role(role) if not c.redundant]
    return [c for c in primary if c.end_web] or [c for c in primary if c.end_web is None]


@fact("is_placed", FLAG, of="component", parameters=(choice("gravity", "uplift"),))
def is_placed(context: Context, member: Member, component: Component, sense: Sense) -> Truth:
    """("gravity" or "uplift"): it is an end web, or the most loaded chord panel of its role."""
    if not (role := component.role):
        context.assumptions.add(_ANYWHERE)
        return Unknown(("components.role",))
    truss = truss_of(member)
    if not role.endswith("web"):
        context.assumptions.add("The most loaded chord panel of each role is among the components.")
        key = _force_key(component, sense)
        return _leads(component, truss.of_role(role), lambda c: _force(c, sense), key)
    if component.end_web and not component.redundant:
        return True
    context.assumptions.add(_ANYWHERE)
    webs = _end_webs(truss, role)
    if (
        any(c is component for c in webs)
        and _leads_webs(truss, component, webs, sense) is not False
    ):
        return Unknown(("components.end_web",))
    return False


def share_of(member: Member, component: Component, span: Span, sense: Sense) -> Share:
    """For a redundant web, it is of the top chord that the web braces."""
    truss = truss_of(member)
    if not component.length and (component.redundant or component.role == "top_chord_end"):
        share = _end_panel(member, truss, span)
        return share._replace(factor=Unknown(("components.length",), low=bounds(share.factor)[0]))
    if component.redundant:
        verticals = [c for c in truss.components if c.redundant and truss.is_vertical(c)]
        at_midspan = bool(verticals) and _leads(component, verticals, _braced, "") is True
        return _chord(member, truss, span, True) if at_midspan else _end_panel(member, truss, span)
    if component.role == "top_chord_end":
        return _end_panel(member, truss, span)
    if component.role and component.role.endswith("web"):
        rivals = _end_webs(truss, component.role) or [component]
        heavier = _leads_webs(truss, component, rivals, sense) is True
        return _web(member, truss, component, span, heavier)
    return _chord(member, truss, span, component.role == "top_chord_interior")


def _braced(web: Component) -> float | None:
    return web.joint.chord_force if web.joint else None


def _lever_arm(member: Member, truss: Truss) -> float:
    stated = member.shop and member.shop.effective_depth
    level = min(stated or inf, truss.greatest_lever_arm)
    return level + truss.deepest - truss.depth


def _chord(member: Member, truss: Truss, span: Span, is_top: bool) -> Share:
    # A joist's top chord hands its load to the panel points, which flattens the moment between.
    spread = 1.5 if is_top and not panel_points(member, span.length) else 1.0
    end_panels = (c.length or 0.0 for c in truss.of_role("top_chord_end"))
    stretch = min(max([spread * truss.longest_panel, *end_panels]), span.half)
    factor = 1 / _lever_arm(member, truss)
    of_peak = 1 - (stretch + 4 * span.inset) / span.length
    return Share(held_moment(stretch, span.inset), factor, effects.MOMENT, of_peak)


def _end_shear(member: Member, truss: Truss, span: Span, run: float, heavier: bool) -> Effect:
    """Of the first web. The load on half of the end panel goes straight to the bearing."""
    panel = [run + truss.longest_panel / 2, span.half]
    if points := panel_points(member, span.length):
        panel += [points[0] - span.inset, span.length - span.inset - points[-1]]
    return end_shear(0.0, min(panel), span.inset, heavier)


def _web(member: Member, truss: Truss, web: Component, span: Span, heavier: bool) -> Share:
    run, rise = truss.run(web), truss.rise(web)
    if web.role == truss.first_web_role:
        effect = _end_shear(member, truss, span, run, heavier)
        reach = run
    else:
        reach = min(truss.longest_end_run + max(run, truss.longest_panel / 2), span.half)
        effect = end_shear(reach, reach, span.inset, heavier)
    factor = (web.length or rise) / rise * max(0.0, 1 - _tilt(member) * reach / rise)
    if missing := tuple(f"components.{k}" for k in ("length", "rise") if not getattr(web, k)):
        return Share(effect, Unknown(missing, low=factor), effects.SHEAR)
    return Share(effect, factor, effects.SHEAR)


def _end_panel(member: Member, truss: Truss, span: Span) -> Share:
    """It holds back the first web, which runs at least half of its length."""
    panels = [c.length for c in truss.of_role("top_chord_end") if c.length]
    run = min(panels, default=0.0) / 2
    slope = run / _lever_arm(member, truss)
    if webs := truss.first_webs:
        run = truss.longest_end_run
        slope = min(truss.run(web) / (web.rise or inf) for web in webs)
    factor = 0.0 if member.bearing_chord == "bottom" else slope / (1 + _tilt(member) * slope)
    effect = _end_shear(member, truss, span, max([run, *panels]), True)
    return Share(effect, factor, effects.SHEAR)


@fact("end_panel_force_per_shear", RATIO, keys=("designation",))
def end_panel_force_per_shear(_: Context, member: Member, part: Any) -> Number | None:
    """The axial force in the top chord's end panel, over the first web's shear."""
    if not member.designation:
        return None
    truss = truss_of(member)
    least = bounds(_end_panel(member, truss, Span(member.span or 1.0, 0.0)).factor)[0]
    if truss.first_webs or member.bearing_chord == "bottom":
        return least
    # The first web runs no further than the panel, and rises over half of the depth.
    panel = max((c.length or inf for c in truss.of_role("top_chord_end")), default=inf)
    keys = ("components.end_web", "components.length", "components.rise")
    return Unknown(keys, low=least, high=2 * panel / truss.depth)


@fact("greatest_lever_arm", _SIZE, keys=("designation",))
def greatest_lever_arm(context: Context, member: Member, part: Any) -> float | None:
    """`shop.effective_depth`, or the most that can lie between the chords' centroids."""
    if not (member.shop and member.shop.effective_depth):
        context.assumptions.add("A KCS joist's effective depth is nearly its depth unless stated.")
    return _lever_arm(member, truss_of(member)) if member.designation else None


_OF_A_CHORD: dict[str, Callable[[Component], float | None]] = {
    "lateral_length": lambda c: c.lateral_length,
    "joist_seat": lambda c: c.joist_seat.reaction if c.joist_seat else None,
}


@fact("leads_its_chord", FLAG, of="component", parameters=(choice(*_OF_A_CHORD),))
def leads_its_chord(_: Context, member: Member, component: Component, key: str) -> bool:
    """("lateral_length" or "joist_seat"): no panel of its chord states a greater length, or a
    greater reaction."""
    truss, value = truss_of(member), _OF_A_CHORD[key]
    chord = truss.of_role("bottom_chord") if component.role == "bottom_chord" else truss.top_chord
    return bool(chord) and _leads(component, chord, value, key) is not False


@fact("depth_variation", _SIZE, of="component")
def depth_variation(_: Context, member: Member, web: Component) -> Number:
    """How much a pitch, or a slope, can add to a web's rise or take from it."""
    tilted = (member.slope or 0.0) * (web.length or web.rise or 0.0)
    if member.pitch and not member.span:
        return Unknown(("span",), low=tilted)
    return tilted + (member.pitch or 0.0) * (member.span or 0.0) / 2


@fact("shortest_top_panel", _SIZE)
def shortest_top_panel(_: Context, member: Member, part: Any) -> Number:
    """The least `length` among the top chord's components."""
    lengths = [c.length for c in truss_of(member).top_chord if c.length]
    return min(lengths) if lengths else Unknown(("components.length",), low=0.0)


@fact("longest_end_run", _LENGTH, keys=("designation",))
def longest_end_run(_: Context, member: Member, part: Any) -> float | None:
    """From a bearing to the first bottom chord panel point, at the most."""
    return truss_of(member).longest_end_run if member.designation else None


@fact("joist_space", _LENGTH, of="component", keys=("span",))
def joist_space(_: Context, member: Member, component: Component) -> float | None:
    """A girder's longest; its shortest, where no interior panel of its top chord is listed."""
    if not member.span:
        return None
    stations = [0.0, *panel_points(member, member.span), member.span]
    spaces = [b - a for a, b in pairwise(stations)]
    if truss_of(member).of_role("top_chord_interior"):
        return max(spaces[1:-1] or spaces)
    return min(spaces)

"""Which of the beam's effects a component must carry, given where it must be in its truss."""

from collections.abc import Iterator
from math import inf, sqrt
from typing import Any, NamedTuple

from joistcheck.facts.registry import Context, fact
from joistcheck.facts.shop_places import (
    Sense,
    braces_midspan,
    leads_end_webs,
    leads_panels,
    no_more_loaded,
    takes_end_shear,
    truss_of,
)
from joistcheck.facts.stations import panel_points
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.language.vocabulary import RATIO, quantity
from joistcheck.plan import Member
from joistcheck.plan.shop import Component
from joistcheck.plan.shop.truss import Truss
from joistcheck.statics import effects
from joistcheck.statics.effects import Effect
from joistcheck.statics.truss import (
    Webs,
    end_shear,
    held_moment,
    moment_between,
    shear_among,
    shear_at,
)

_SIZE = quantity("in", "mm")
# Where redundant webs fan out, the panel point that sets a top panel's force is beyond its end.
_TOP_REACH = 1.5
_LEAST_LEVER_ARM = 0.75
"""Of the depth."""
_ROUNDED_PLACE = 1.0
"""Inches by which `at` may be out. Near midspan, that is much of the shear."""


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


def shares_of(member: Member, component: Component, span: Span, sense: Sense) -> list[Share]:
    """Each is a least force. For a redundant web, they are of the top chord that the web braces."""
    truss, role = truss_of(member), component.role or ""
    if not component.length and (component.redundant or role == "top_chord_end"):
        share = _end_panel(member, truss, span)
        return [share._replace(factor=Unknown(("components.length",), low=bounds(share.factor)[0]))]
    placed = list(_at_its_place(member, truss, component, span))
    if component.redundant:
        if braces_midspan(truss, component) and not placed:
            return [_chord(member, truss, span, True)]
        return placed or [_end_panel(member, truss, span)]
    if role.endswith("web"):
        if takes_end_shear(truss, component, sense) is False:
            return [_diagonal(member, truss, component, span, sense)]
        heavier = leads_end_webs(truss, component, sense) is True
        return [_end_web(member, truss, component, span, heavier)]
    if role and leads_panels(truss, component, sense) is False:
        return placed or list(_lesser_panel(member, truss, component, span, sense))
    if role == "top_chord_end":
        return [_end_panel(member, truss, span)]
    return [_chord(member, truss, span, role == "top_chord_interior"), *placed]


def _station(member: Member, component: Component, span: Span) -> float | None:
    """Of its middle, from the left reaction."""
    if component.at is None or not member.span or component.at > member.span:
        return None
    return component.at * span.length / member.span - span.inset


def _at_its_place(
    member: Member, truss: Truss, component: Component, span: Span
) -> Iterator[Share]:
    """A chord panel's, or that of the top chord at a redundant web."""
    if (middle := _station(member, component, span)) is None or component.role == "top_chord_end":
        return
    half = (component.length or truss.longest_panel) / 2
    if component.redundant:
        half = truss.longest_panel / 2
    elif component.role == "top_chord_interior":
        half *= 2 * _TOP_REACH - 1
    yield _between(member, truss, span, middle - half, middle + half)


def _tilt(member: Member) -> float:
    """A pitched top chord takes a part of the shear, and a slope changes a web's rise as much."""
    return (member.pitch or 0.0) + (member.slope or 0.0)


def _lever_arm(member: Member, truss: Truss) -> float:
    stated = member.shop and member.shop.effective_depth
    level = min(stated or inf, truss.greatest_lever_arm)
    return level + truss.deepest - truss.depth


def _chord(member: Member, truss: Truss, span: Span, is_top: bool) -> Share:
    # A joist's top chord hands its load to the panel points, which flattens the moment between.
    spread = 1.5 if is_top and not panel_points(member, span.length) else 1.0
    end_panels = (c.length or 0.0 for c in truss.of_role("top_chord_end"))
    stretch = min(max([spread * truss.longest_panel, *end_panels]), span.half)
    return _held(member, truss, span, stretch)


def _held(member: Member, truss: Truss, span: Span, stretch: float) -> Share:
    factor = 1 / _lever_arm(member, truss)
    of_peak = 1 - (stretch + 4 * span.inset) / span.length
    return Share(held_moment(stretch, span.inset), factor, effects.MOMENT, of_peak)


def _between(member: Member, truss: Truss, span: Span, start: float, end: float) -> Share:
    """Of a chord whose force is set by a panel point between those stations."""
    factor = 1 / _lever_arm(member, truss)
    of_peak = (min(start, 2 * span.half - end) - 2 * span.inset) / span.length
    return Share(moment_between(start, end, span.inset), factor, effects.MOMENT, of_peak)


def _lesser_panel(
    member: Member, truss: Truss, panel: Component, span: Span, sense: Sense
) -> Iterator[Share]:
    """No panel has less than the one nearest a bearing, and only so many can be near one."""
    is_top = panel.role != "bottom_chord"
    if is_top:
        yield _end_panel(member, truss, span, heavier=False)
        clear = min((c.length or 0.0 for c in truss.of_role("top_chord_end")), default=0.0)
    elif member.bearing_chord == "bottom":
        clear = 0.0
    else:
        clear = min(map(truss.run, truss.first_webs), default=truss.depth / 2)
        apex = clear + min(map(truss.run, truss.second_webs), default=0.0)
        apex = min(apex, span.half, *_end_spaces(member, span))
        yield _between(member, truss, span, apex, 2 * span.half - apex)
    lengths = [c.length or 0.0 for c in no_more_loaded(truss, panel, sense)]
    if panel.role != "top_chord_end" and 0 < sum(lengths) <= span.length:
        reach = max(lengths) * (_TOP_REACH if is_top else 1.0)
        stretch = 2 * span.half - sum(lengths) + 2 * max(reach - clear, 0.0)
        if stretch < 2 * span.half:
            yield _held(member, truss, span, max(stretch, reach))


def _webs(member: Member, truss: Truss, span: Span) -> Webs:
    shallowest = max(2 * truss.depth - truss.deepest, truss.depth / 4) * _LEAST_LEVER_ARM
    return Webs(span.inset, truss.longest_panel, (member.pitch or 0.0) / shallowest)


def _squared(member: Member, truss: Truss, web: Component) -> tuple[float, float]:
    """The least that a web runs along the chords, and the least of its force over its shear."""
    length = web.length or truss.rise(web)
    across = min(truss.rise(web) + _tilt(member) * length, length)
    return sqrt(length**2 - across**2), length / across


def _diagonal(member: Member, truss: Truss, web: Component, span: Span, sense: Sense) -> Share:
    webs, (run, factor) = _webs(member, truss, span), _squared(member, truss, web)
    peers = no_more_loaded(truss, web, sense)
    if peers and (middle := _station(member, web, span)) is not None:
        back = run / 2 - _ROUNDED_PLACE
        effect = shear_at(webs, middle - back, 2 * span.half - middle - back)
    else:
        runs = sum(_squared(member, truss, c)[0] for c in peers)
        # More webs than fit the span are not all different ones.
        effect = shear_among(webs, runs if runs <= span.length else run)
    return Share(effect, factor if peers else 0.0, effects.SHEAR)


def share_of_next_web(member: Member, web: Component, span: Span) -> Share:
    """Were it the next of its role after the end web, at the heavier end."""
    truss = truss_of(member)
    between = truss.second_webs if web.role == truss.first_web_role else ()
    start = truss.longest_end_run + max(map(truss.run, between), default=truss.longest_panel)
    effect = shear_at(_webs(member, truss, span), start, start)
    return Share(effect, _squared(member, truss, web)[1], effects.SHEAR)


def _end_spaces(member: Member, span: Span) -> list[float]:
    """From each reaction of a girder to the nearest joist."""
    points = panel_points(member, span.length)
    return [points[0] - span.inset, span.length - span.inset - points[-1]] if points else []


def _end_shear(member: Member, truss: Truss, span: Span, run: float, heavier: bool) -> Effect:
    """Of the first web. The load on half of the end panel goes straight to the bearing."""
    panel = min(run + truss.longest_panel / 2, span.half, *_end_spaces(member, span))
    return end_shear(0.0, panel, span.inset, heavier)


def _end_web(member: Member, truss: Truss, web: Component, span: Span, heavier: bool) -> Share:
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


def _end_panel(member: Member, truss: Truss, span: Span, heavier: bool = True) -> Share:
    """It holds back the first web, which runs at least half of its length."""
    panels = [c.length for c in truss.of_role("top_chord_end") if c.length]
    run = min(panels, default=0.0) / 2
    slope = run / _lever_arm(member, truss)
    if webs := truss.first_webs:
        run = truss.longest_end_run
        slope = min(truss.run(web) / (web.rise or inf) for web in webs)
    factor = 0.0 if member.bearing_chord == "bottom" else slope / (1 + _tilt(member) * slope)
    effect = _end_shear(member, truss, span, max([run, *panels]), heavier)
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

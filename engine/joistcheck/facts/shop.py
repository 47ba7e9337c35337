"""A member's chords and webs, as the shop gives them."""

from math import inf
from typing import Any

from joistcheck.facts.path.uplift import has_uplift
from joistcheck.facts.registry import Context, PartModel, Place, Subject, fact
from joistcheck.language.unknown import Number, Unknown
from joistcheck.language.vocabulary import RATIO, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.shop.component import ALIGNED_SHAPES, Component


def _locate(member: Member, component: Component) -> Place:
    number = next(n for n, c in enumerate(member.components or (), 1) if c is component)
    return Place(member.mark, component.name or f"component {number}", member.source)


SUBJECTS = [
    Subject(
        "component",
        "Each item of a member's `components`",
        "fabrication",
        order=30,
        locate=_locate,
        of_member=lambda member: member.components or (),
        part=PartModel(Component, "component", "components"),
    )
]


_SIZE = quantity("in", "mm")
_FORCE = quantity("lb", "kN")
IN_TENSION = ("bottom_chord", "tension_web")


def _missing(*keys: str, low: float = 0.0, high: float = inf) -> Unknown:
    return Unknown(tuple(f"components.{key}" for key in keys), low=low, high=high)


@fact("component.construction", choice("filled_pair", "unfilled_pair", "single"), of="component")
def construction(context: Context, member: Any, component: Component) -> str | Unknown:
    """Two shapes with fillers, two without, or one."""
    if component.fillers:
        return "filled_pair"
    if component.shape and not component.shape.startswith("double_"):
        return "single"
    context.assumptions.add("A component has no fillers or ties unless they are stated.")
    if component.shape:
        return "unfilled_pair"
    return Unknown(("components.shape",), choices=frozenset(("unfilled_pair", "single")))


@fact("component.radius_x", _SIZE, of="component")
def radius_x(_: Context, member: Any, component: Component) -> Number:
    """`r_x`; when that is left out, it is still no less than `r_min`."""
    return component.r_x or _missing("r_x", low=component.r_min or 0.0)


@fact("component.radius_y", _SIZE, of="component")
def radius_y(_: Context, member: Any, component: Component) -> Number:
    """`r_y`, likewise."""
    return component.r_y or _missing("r_y", low=component.r_min or 0.0)


@fact("component.radius_z", _SIZE, of="component")
def radius_z(context: Context, member: Any, component: Component) -> Number:
    """`r_z`; without fillers `r_min` is the same radius, and the lesser counts."""
    if not component.fillers and bool(component.r_z) != bool(component.r_min):
        context.assumptions.add("Without fillers, a component's r_z and r_min are the same radius.")
    radii = (component.r_z, None if component.fillers else component.r_min)
    return min(filter(None, radii), default=None) or _missing("r_z")


@fact("component.least_radius", _SIZE, of="component")
def least_radius(_: Context, member: Any, component: Component) -> Number:
    """Of the section as a whole: `r_min`, or the lesser of `r_x` and `r_y`."""
    radii = [radius for radius in (component.r_min, component.r_x, component.r_y) if radius]
    if component.r_min or (component.r_x and component.r_y):
        return min(radii)
    return _missing("r_min", high=min(radii, default=inf))


@fact("shape_slenderness", RATIO, of="component", parameters=(_SIZE,))
def shape_slenderness(_: Context, member: Any, component: Component, length: float) -> Number:
    """ℓ/r of one shape: between fillers, or over this length. 0 where the whole section tells."""
    radius = component.r_z or _missing("r_z")
    if component.fillers:
        return (component.fillers.spacing or _missing("fillers.spacing")) / radius
    if component.r_z:
        return length / radius
    if component.r_min or component.shape in ALIGNED_SHAPES:
        return 0.0
    return length / radius


@fact("component.greatest_tension", _FORCE, of="component")
def greatest_tension(context: Context, member: Member, component: Component) -> Number:
    """`tension`. With no net uplift, 0 is assumed where gravity compresses the component."""
    return _axial(context, member, component, "tension")


@fact("component.greatest_compression", _FORCE, of="component")
def greatest_compression(context: Context, member: Member, component: Component) -> Number:
    """`compression`. With no net uplift, 0 is assumed where gravity stretches the component."""
    return _axial(context, member, component, "compression")


def _axial(context: Context, member: Member, component: Component, key: str) -> Number:
    force: float | None = getattr(component, key)
    if force is not None:
        return force
    reverse = component.role and (component.role in IN_TENSION) != (key == "tension")
    if not reverse or has_uplift(context, member, component) is not False:
        return _missing(key)
    context.assumptions.add(
        "With no net uplift, a component's force does not reverse unless that is stated."
    )
    return 0.0

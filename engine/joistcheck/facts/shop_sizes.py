"""What a component's stated size says of its area, its radii and the metal under its welds."""

from math import hypot, inf, pi, sqrt
from typing import Any

from joistcheck.facts.registry import Context, fact
from joistcheck.facts.shop_places import truss_of
from joistcheck.language.unknown import Number, Unknown, because, bounds
from joistcheck.language.vocabulary import FLAG, RATIO, quantity
from joistcheck.plan import Member, sections
from joistcheck.plan.sections import Section
from joistcheck.plan.shop import Component

_SIZE = quantity("in", "mm")
_AREA = quantity("in2", "mm2")
_MOST_UNEQUAL = 2.0
"""No angle has one leg longer than this many times the other."""
_MOST_RADIUS_PER_LEG = 0.22
"""An angle's least radius over its shorter leg, however unequal it is."""
_NEARER_TWO = 1.6
_ROUNDED = 0.96
_NO_OTHER_LEG = Unknown(("components.other_leg",))
_NO_GAP = Unknown(("components.joint.chord_gap",))
_WIDE_GAP = 1.5
"""Inches. Most shops leave 1 in between a chord's angles; a wider gap than this must be stated."""
_THICK_CHORD = 1.0
_EITHER_CHORD = because("the weld may be on the thinner chord, whose metal needs a longer one")


def _shape(c: Component) -> str:
    """As stated; or that of its size, as one or as a pair, whichever is nearer to its area."""
    if c.shape or not c.area:
        return c.shape or ""
    if c.leg and c.thickness:
        kind, one = "angle", sections.angle(c.leg, c.other_leg or c.leg, c.thickness)
    elif c.diameter:
        kind, one = "round", sections.rod(c.diameter)
    else:
        return ""
    return f"double_{kind}" if c.fillers or c.area > _NEARER_TWO * one.area else kind


def _count(component: Component) -> int:
    return 2 if _shape(component).startswith("double_") else 1


def _is(component: Component, kind: str) -> bool:
    return _shape(component).endswith(kind)


def _one_shapes_radius(c: Component) -> float | None:
    """The greatest that is stated for one shape's weakest axis."""
    radii = [c.r_z, None if c.fillers else c.r_min]
    if c.shape in ("crimped_angle", "round", "double_round") and c.r_x and c.r_y:
        radii.append(min(c.r_x, c.r_y))
    return max(filter(None, radii), default=None)


def _other_leg(c: Component, leg: float, t: float) -> Number:
    """As stated; or as the area implies, where it is shorter or a radius bears it out."""
    if c.other_leg or not c.area:
        return c.other_leg or leg
    implied = c.area / _count(c) / t + t - leg
    if implied * _ROUNDED <= leg:
        return max(implied, leg / _MOST_UNEQUAL)
    if implied * _ROUNDED > _MOST_UNEQUAL * leg:
        return leg
    # A pair's r_y tells of its gap, and not of its legs.
    radii = [c.r_x] if _count(c) == 2 else [c.r_x, c.r_y]
    unequal = sections.angle(implied, leg, t)
    turned = c.shape == "crimped_angle"
    expected = unequal.greatest_radius if turned else unequal.square_radius
    if any(radius and radius >= expected * _ROUNDED for radius in radii):
        return implied
    return leg if all(radii) else _NO_OTHER_LEG.between(leg, implied)


def _section(c: Component) -> Section | Unknown:
    """Of one shape. Where the other leg is in doubt, it is the greatest that could be."""
    if _is(c, "round"):
        diameter = c.diameter or (c.area and sqrt(4 * c.area / _count(c) / pi))
        return sections.rod(diameter) if diameter else Unknown(("components.diameter",), low=0.0)
    if not (_is(c, "angle") and c.leg and c.thickness):
        return Unknown(("components.leg", "components.thickness"), low=0.0)
    other = _other_leg(c, c.leg, c.thickness)
    return sections.angle(c.leg, other.high if isinstance(other, Unknown) else other, c.thickness)


@fact("component.has_size", FLAG, of="component")
def has_size(context: Context, member: Any, component: Component) -> bool:
    """It is an angle with `leg` and `thickness`, or a round with `diameter` or `area`."""
    if _is(component, "round") and not component.diameter:
        context.assumptions.add("A round with no stated diameter has the one that its area gives.")
    if not isinstance(_section(component), Unknown):
        return True
    context.assumptions.add(
        "An area and its radii are taken as stated, except for an angle or a round of stated size."
    )
    return False


@fact("component.size_area", _AREA, of="component")
def size_area(_: Context, member: Any, c: Component) -> Number:
    """The area that its size gives."""
    if _is(c, "angle") and c.leg and c.thickness:
        return (_other_leg(c, c.leg, c.thickness) + c.leg - c.thickness) * c.thickness * _count(c)
    return section if isinstance(section := _section(c), Unknown) else section.area * _count(c)


@fact("component.size_shear_area", _AREA, of="component")
def size_shear_area(context: Context, member: Any, c: Component) -> Number:
    """The most `shear_area` that its size gives: an angle's longer leg, or all of a round."""
    if not (_is(c, "angle") and c.leg and c.thickness):
        return size_area(context, member, c)
    other = _other_leg(c, c.leg, c.thickness)
    return (other if isinstance(other, Unknown) else max(other, c.leg)) * c.thickness * _count(c)


@fact("component.radius_over_size", RATIO, of="component")
def radius_over_size(_: Context, member: Any, c: Component) -> Number:
    """The greatest of its stated radii of gyration, each over the one that its size gives."""
    if isinstance(section := _section(c), Unknown):
        return (_one_shapes_radius(c) or 0.0) / (_MOST_RADIUS_PER_LEG * c.leg) if c.leg else section
    axes = [radius for radius in (c.r_x, c.r_y) if radius]
    pairs = [(_one_shapes_radius(c), section.least_radius), (c.r_min, section.square_radius)]
    if len(axes) == 2:
        pairs.append((min(axes), section.square_radius))
    if _count(c) == 1:
        pairs += [(radius, section.greatest_radius) for radius in axes]
    elif _is(c, "angle"):
        pairs.append((c.r_x, section.square_radius))
    return max((stated / most for stated, most in pairs if stated), default=0.0)


def _gap(member: Member, pair: Component) -> Number:
    """Between its two shapes. A pair of webs may lie outside the chord, and so be further apart."""
    truss = truss_of(member)
    stated = [c.joint.chord_gap for c in (pair, *truss.components) if c.joint and c.joint.chord_gap]
    usual = max(_WIDE_GAP, (pair.leg or 0.0) / 2)
    gap = max(stated) if stated else _NO_GAP.between(usual, inf)
    if pair.role and not pair.role.endswith("web"):
        return gap
    walls = (_wall(c) for c in truss.top_chord + truss.of_role("bottom_chord"))
    return gap + 2 * max((wall for wall in walls if wall < inf), default=_THICK_CHORD)


@fact("component.widest_radius", _SIZE, of="component")
def widest_radius(_: Context, member: Member, c: Component) -> Number:
    """The `r_y` that a pair's size and its gap give. A gap that is not stated may be wide."""
    if isinstance(section := _section(c), Unknown):
        return section
    gap = _gap(member, c)
    low, high = (
        max(hypot(axis.radius, axis.to_back + width / 2) for axis in section.axes)
        for width in bounds(gap)
    )
    return gap.between(low, high) if isinstance(gap, Unknown) else low


@fact("component.modulus_over_size", RATIO, of="component")
def modulus_over_size(_: Context, member: Any, c: Component) -> Number:
    """The greater of its stated section moduli, each over the most that its size gives."""
    if isinstance(section := _section(c), Unknown):
        return section
    area = section.area * _count(c)
    least = max(area * axis.radius**2 / axis.to_toe for axis in section.axes)
    most = max(area * axis.radius**2 / axis.to_back for axis in section.axes)
    if _count(c) == 1 and _is(c, "angle"):
        # It may be bent about its strongest axis, from which a toe is over 0.7 of its leg.
        reach = min(axis.to_back + axis.to_toe for axis in section.axes) / sqrt(2)
        least = max(least, area * section.greatest_radius**2 / reach)
    return max((c.section_modulus or 0.0) / least, (c.mid_section_modulus or 0.0) / most)


def _wall(c: Component) -> float:
    """Its thickness; failing that, the most that an angle of its area and radius can have."""
    if _is(c, "round") and c.diameter:
        return c.thickness or c.diameter
    if c.thickness or not (_is(c, "angle") and c.area and (radius := _one_shapes_radius(c))):
        return c.thickness or inf
    leg, area = radius / _MOST_RADIUS_PER_LEG, c.area / _count(c)
    return leg - sqrt(leg**2 - area) if leg**2 > area else inf


def _known(thickness: float) -> Number:
    return thickness if thickness < inf else Unknown(("components.thickness",), low=0.0)


@fact("component.wall", _SIZE, of="component")
def wall(_: Context, member: Any, component: Component) -> Number:
    """`thickness` or `diameter`; failing that, the most that an angle's area and radius allow."""
    return _known(_wall(component))


@fact("chord_wall", _SIZE)
def chord_wall(_: Context, member: Member, part: Any) -> Number:
    """The same, of the chord at a web's stated weld, which may be either."""
    truss = truss_of(member)
    chords = (truss.top_chord, truss.of_role("bottom_chord"))
    thin, thick = sorted(max(map(_wall, chord), default=inf) for chord in chords)
    return _known(thin) if thin == thick else _EITHER_CHORD.between(thin, thick)

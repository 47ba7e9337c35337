"""Where a component must be in its truss.

A shop lists the components that govern, mostly without their stations. So of the panels of one
role the most loaded must carry the greatest moment, and of the webs one must be the end web. The
rest are placed by their number: only so many fit where the moment or the shear is small.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import inf
from typing import Any, Literal

from joistcheck.facts.registry import Context, fact
from joistcheck.facts.shop import IN_TENSION
from joistcheck.facts.stations import panel_points
from joistcheck.language.unknown import Number, Truth, Unknown
from joistcheck.language.vocabulary import FLAG, TEXT, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.shop import Component
from joistcheck.plan.shop.truss import Truss

Sense = Literal["gravity", "uplift"]
SENSE = choice("gravity", "uplift")
_ASK_FOR_END_WEB = Unknown(("components.end_web",))
_SIZE = quantity("in", "mm")
_LENGTH = quantity("ft", "mm")
_ANYWHERE = "A component with no `at` is held to the least force that any place for it would give."
_ROUNDING = 1.02


def truss_of(member: Member) -> Truss:
    depth = member.designation.depth if member.designation else inf
    first = "compression_web" if member.bearing_chord == "bottom" else "tension_web"
    # A single pitch is deeper on one side of midspan.
    deepest = depth + (member.pitch or 0.0) * (member.span or 0.0) / 2
    return Truss(member.components or (), depth, deepest, first, member.span or 0.0)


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


def _shear(truss: Truss, web: Component, sense: Sense) -> float | None:
    force = _force(web, sense)
    return force and force * (truss.rise(web) / web.length if web.length else 1.0)


def _among(component: Component, components: Sequence[Component]) -> bool:
    return any(c is component for c in components)


def _end_webs(truss: Truss, role: str) -> list[Component]:
    """Those that are stated to be; failing any, those that may be; failing those, all diagonals,
    since every truss has one."""
    primary = [c for c in truss.of_role(role) if not c.redundant]
    if stated := [c for c in primary if c.end_web]:
        return stated
    diagonals = truss.diagonals
    free = [c for c in primary if truss.lies_at_end(c) is not False]
    return [c for c in free if c.end_web is None] or [c for c in free if _among(c, diagonals)]


def leads_end_webs(truss: Truss, web: Component, sense: Sense) -> Truth:
    rivals = _end_webs(truss, web.role or "")
    if not _among(web, rivals):
        return False
    return _leads(web, rivals, lambda c: _shear(truss, c, sense), _force_key(web, sense))


def takes_end_shear(truss: Truss, web: Component, sense: Sense) -> Truth:
    if web.end_web and not web.redundant:
        return True
    placed = truss.lies_at_end(web) and _among(web, truss.diagonals)
    return _ASK_FOR_END_WEB if placed or leads_end_webs(truss, web, sense) is not False else False


def leads_panels(truss: Truss, panel: Component, sense: Sense) -> Truth:
    rivals = truss.of_role(panel.role or "")
    return _leads(panel, rivals, lambda c: _force(c, sense), _force_key(panel, sense))


def braces_midspan(truss: Truss, web: Component) -> bool:
    """It is the redundant vertical that states the greatest chord force."""
    verticals = [c for c in truss.components if c.redundant and truss.is_vertical(c)]
    return bool(verticals) and _leads(web, verticals, _braced, "") is True


def _braced(web: Component) -> float | None:
    return web.joint.chord_force if web.joint else None


def no_more_loaded(truss: Truss, component: Component, sense: Sense) -> list[Component]:
    """The panels of its role, or the diagonals, that state no more than it does; itself too."""
    if (component.role or "").endswith("web"):
        # An uneven load may turn a web near midspan the other way, and so make it seem idle.
        peers = [c for c in truss.diagonals if sense == "uplift" or not _is_reversed(c)]
        stated = [(c, _shear(truss, c, sense)) for c in peers]
    else:
        stated = [(c, _force(c, sense)) for c in truss.of_role(component.role or "")]
    own = next((force for c, force in stated if c is component), None)
    return [c for c, force in stated if force is not None and own is not None and force <= own]


def _is_reversed(web: Component) -> bool:
    return (_force(web, "uplift") or 0.0) > (_force(web, "gravity") or 0.0)


@fact("is_placed", FLAG, of="component", parameters=(SENSE,))
def is_placed(context: Context, member: Member, component: Component, sense: Sense) -> Truth:
    """("gravity" or "uplift"): statics gives it a least force. It is a chord panel, an end web or
    a diagonal. Not known while it may be the end web, or the most loaded panel of its role."""
    if not (role := component.role):
        return Unknown(("components.role",))
    truss = truss_of(member)
    if role.endswith("web"):
        governs = takes_end_shear(truss, component, sense)
        if governs is False and not _among(component, truss.diagonals):
            return False
    else:
        context.assumptions.add("The most loaded chord panel of each role is among the components.")
        governs = leads_panels(truss, component, sense)
    if governs is False and component.at is None:
        context.assumptions.add(_ANYWHERE)
    return True if governs is False else governs


@fact("place_in_truss", TEXT, of="component", parameters=(SENSE,))
def place_in_truss(_: Context, member: Member, component: Component, sense: Sense) -> str:
    """("gravity" or "uplift"): where that least force is, in words."""
    truss, is_web = truss_of(member), (component.role or "").endswith("web")
    if is_web and takes_end_shear(truss, component, sense) is not False:
        return "in an end web"
    if not is_web and leads_panels(truss, component, sense) is not False:
        return "in the most loaded panel"
    if component.role == "top_chord_end":
        return "in either end panel"
    if component.at is not None:
        return "at its place"
    count = len(no_more_loaded(truss, component, sense))
    if count > 1:
        return f"in one of the {count} {'webs' if is_web else 'panels'} that state no more"
    return "wherever it is"


@fact("is_end_web", FLAG, of="component")
def is_end_web(_: Context, member: Member, web: Component) -> Truth:
    """`end_web`. A `false` is in doubt while no other web of its role takes the end shear."""
    if web.end_web is not False:
        return web.end_web or _ASK_FOR_END_WEB
    truss = truss_of(member)
    is_vertical = web.role and web.length and not _among(web, truss.diagonals)
    if is_vertical or web.redundant or truss.lies_at_end(web) is False:
        return False
    ends = (c for c in _end_webs(truss, web.role or "") if c is not web and c.length and c.rise)
    end_shear = max((_shear(truss, c, "gravity") or 0.0 for c in ends), default=0.0)
    shear = _shear(truss, web, "gravity")
    if not end_shear or shear is None or shear > _ROUNDING * end_shear:
        return _ASK_FOR_END_WEB
    return takes_end_shear(truss, web, "gravity")


def _interior_webs(truss: Truss, role: str | None) -> list[Component]:
    webs = (c for c in truss.diagonals if c.role == role)
    return [c for c in webs if takes_end_shear(truss, c, "gravity") is False]


@fact("leads_interior_webs", FLAG, of="component")
def leads_interior_webs(_: Context, member: Member, web: Component) -> bool:
    """It has no `at`, and states the greatest shear of its role's diagonals, end webs apart."""
    truss = truss_of(member)
    rivals = _interior_webs(truss, web.role)
    if web.at is not None or not rivals:
        return False
    return _leads(web, rivals, lambda c: _shear(truss, c, "gravity"), "") is True


@fact("is_only_interior_web", FLAG, of="component")
def is_only_interior_web(_: Context, member: Member, web: Component) -> bool:
    """No other diagonal of its role is listed, end webs apart."""
    return all(c is web for c in _interior_webs(truss_of(member), web.role))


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

"""A whole chord's section and force, gathered from the `components` that are its panels."""

from functools import cache, partial
from math import inf
from typing import Any

from joistcheck.facts.registry import DERIVED, Context, fact
from joistcheck.language.unknown import Number, Unknown
from joistcheck.language.vocabulary import RATIO, Fact, quantity
from joistcheck.plan import Member

_INCHES = quantity("in", "mm")
_SECTION = {
    "area": quantity("in2", "mm2"),
    "r_y": _INCHES,
    "thickness": _INCHES,
    "form_factor": RATIO,
}


@cache
def _absent(key: str) -> Unknown:
    return Unknown((f"components.{key}",), low=0.0)


def _of_panels(member: Member, chord: str, key: str) -> tuple[list[float], Unknown | None]:
    """The values that the chord's panels state, and what is missing from the rest."""
    if not (components := member.components):
        return [], _absent(key)
    values = [getattr(c, key) for c in components if c.role and c.role.startswith(chord)]
    known = [value for value in values if value is not None]
    if any(component.role is None for component in components):
        return known, Unknown(("components.role",), low=0.0)
    if not values or len(known) < len(values):
        return known, _absent(key)
    return known, None


def _section(chord: str, key: str, _: Context, member: Member, part: Any) -> Number:
    known, missing = _of_panels(member, chord, key)
    if missing is not None:
        return missing
    if min(known) == max(known):
        return known[0]
    reason = f"the panels of the {chord.replace('_', ' ')} differ in {key}"
    return Unknown(reasons=(reason,), low=min(known), high=max(known))


DERIVED["member"] += [
    Fact(
        f"{chord}.{key}",
        kind,
        f"The `{key}` of that chord's components; where they differ, anywhere in their range.",
        getter=partial(_section, chord, key),
    )
    for chord in ("top_chord", "bottom_chord")
    for key, kind in _SECTION.items()
]


@fact("top_chord.compression", quantity("lb", "kN"))
def compression(_: Context, member: Member, part: Any) -> Number:
    """The greatest `compression` among the top chord's components."""
    known, missing = _of_panels(member, "top_chord", "compression")
    most = max(known, default=0.0)
    return most if missing is None else missing.between(most, inf)

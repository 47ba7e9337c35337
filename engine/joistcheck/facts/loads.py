"""A member's loads, along its length or over its area, however the plan gives them."""

from functools import cache
from typing import Any

from joistcheck.facts.registry import Context, fact
from joistcheck.language.unknown import Number, Unknown
from joistcheck.language.vocabulary import FLAG, quantity
from joistcheck.plan import Member
from joistcheck.plan.loads import Loads
from joistcheck.units import Quantity
from joistcheck.units.quantity import LINE_LOAD as PER_LENGTH
from joistcheck.units.quantity import in_base_units

LINE_LOAD = quantity("plf", "kN/m")
LENGTH = quantity("ft", "mm")
FORCE = quantity("lb", "kN")
MOMENT = quantity("in-kip", "kN-m")
NO_LOADS = Loads.model_construct(set())
_AREA = quantity("psf", "kN/m2")
_NO_SPACING = Unknown(("spacing",), low=0.0)


def by_length(load: Quantity | None, member: Member) -> Number | None:
    if load is None or load.unit.dimension == PER_LENGTH:
        return load
    if load and member.spacing is None:
        return _NO_SPACING
    unit = "kN/m" if load.unit.system == "si" else "plf"
    return in_base_units(load * (member.spacing or 0), unit)


def line_load(load: Quantity | None, member: Member, key: str) -> Number:
    """As `by_length`, but with no unit to show it in, and unknown for want of `key`."""
    if load is None:
        return _missing(key)
    if not load or load.unit.dimension == PER_LENGTH:
        return load
    return _NO_SPACING if member.spacing is None else load * member.spacing


@cache
def _missing(key: str) -> Unknown:
    return Unknown((key,), low=0.0)


def by_area(load: Quantity | None, member: Member) -> Number | None:
    if load is None or load.unit.dimension != PER_LENGTH:
        return load
    if member.spacing is None:
        return _NO_SPACING
    return in_base_units(load / member.spacing, "kN/m2" if load.unit.system == "si" else "psf")


@fact("dead_load", LINE_LOAD, keys=("loads.dead",))
def dead_load(_: Context, member: Member, part: Any) -> Number | None:
    """`loads.dead` along the member; a load by area is multiplied by the spacing."""
    return by_length(member.loads.dead, member) if member.loads else None


@fact("live_load", LINE_LOAD, keys=("loads.live",))
def live_load(_: Context, member: Member, part: Any) -> Number | None:
    """`loads.live` along the member."""
    return by_length(member.loads.live, member) if member.loads else None


@fact("loads_by_area", FLAG)
def loads_by_area(_: Context, member: Member, part: Any) -> bool:
    """A gravity load is given by area, so that it grows with the spacing."""
    return is_by_area(member)


def is_by_area(member: Member) -> bool:
    own = member.loads or NO_LOADS
    loads = [own.dead, own.live, own.roof_live, own.snow, own.rain, own.wind]
    loads += [load for part in own.distributed or () for load in (part.load, part.end_load)]
    return any(load and load.unit.dimension != PER_LENGTH for load in loads)


@fact("dead_pressure", _AREA, keys=("loads.dead",))
def dead_pressure(_: Context, member: Member, part: Any) -> Number | None:
    """`loads.dead` by area; a load by length is divided by the spacing."""
    return by_area(member.loads.dead, member) if member.loads else None


@fact("live_pressure", _AREA, keys=("loads.live",))
def live_pressure(_: Context, member: Member, part: Any) -> Number | None:
    """`loads.live` by area."""
    return by_area(member.loads.live, member) if member.loads else None


@fact("uplift_load", LINE_LOAD)
def uplift_load(context: Context, member: Member, part: Any) -> Number:
    """`loads.net_uplift` along the member; zero is assumed when the plan is silent."""
    if (load := by_length(member.loads.net_uplift if member.loads else None, member)) is None:
        context.assumptions.add("There is no net uplift unless it is stated.")
        return 0.0
    return load


@fact("test_load", LINE_LOAD, keys=("load_test.load",))
def applied_in_test(_: Context, member: Member, part: Any) -> Number | None:
    """`load_test.load` along the member."""
    return by_length(member.load_test.load, member) if member.load_test else None

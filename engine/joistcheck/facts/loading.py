"""Every load of a member, gathered into the one model of a loaded beam."""

from collections.abc import Callable, Iterator, Sequence
from math import inf
from typing import Literal

from joistcheck.facts import combinations
from joistcheck.facts.loads import NO_LOADS, line_load
from joistcheck.facts.registry import Context
from joistcheck.facts.stations import Stations
from joistcheck.facts.uniform_loads import Uniform, along_slope, uniform_loads
from joistcheck.language.unknown import Number, Unknown
from joistcheck.plan import Member
from joistcheck.plan.loads import Extension
from joistcheck.statics.loading import Loading, shared
from joistcheck.statics.loads import Load, line, point

Base = Literal["stated", "designated", "either"] | float
"""The uniform load: the plan's, a load/load designation's, the second where the first is not
known, or a total that is already combined."""

CARRIERS: list[Callable[[Context, Member], Sequence[Load]]] = []
"""Each gives the loads that other members put on this one."""

OWN_LOADS = "An extension carries its member's uniform loads unless it states its own."
NO_EXTENSIONS = "A member has no extensions unless they are stated."
NO_POINT_LOADS = "There are no point loads unless they are stated."
_EXTENSION_KINDS = ("dead", "live", "roof_live", "snow")
_NO_LENGTH = Unknown(("extensions.length",), low=0.0, high=inf)


def carried_loads(context: Context, member: Member) -> list[Load]:
    return [load for carrier in CARRIERS for load in carrier(context, member)]


def loading_of(
    context: Context,
    member: Member,
    length: float | None = None,
    base: Base = "stated",
    area: Number | None = None,
    carried: bool = True,
    special: bool = True,
    extensions: bool = True,
) -> Loading | None:
    """Vertical loads along `length`, which is the span unless it is measured along a slope."""
    if (span := member.span) is None:
        return None
    uniform = _base(context, member, base, area)
    loads = [line(kind, 0.0, span, size) for kind, size in uniform.items()]
    if extensions and not member.extensions:
        context.assumptions.add(NO_EXTENSIONS)
    for extension in (extensions and member.extensions) or ():
        loads += on_extension(extension, span, extension_loads(context, member, extension, uniform))
    if special:
        loads += special_loads(context, member, span)
    if carried:
        loads += carried_loads(context, member)
    return gathered(loads, span, length or span)


def special_loads(context: Context, member: Member, span: float) -> list[Load]:
    stated = member.loads or NO_LOADS
    if not stated.point:
        context.assumptions.add(NO_POINT_LOADS)
    if not (stated.point or stated.distributed or stated.add_load):
        return []
    loads = list(Stations(context, member, span).loads())
    if any(load.kind == "snow" for load in loads):
        combinations.note_the_edition(context)
    return loads


def gathered(loads: Sequence[Load], span: float, length: float) -> Loading:
    if length == span:
        return shared(float(span), tuple(loads))
    stretch = length / span

    def stretched(load: Load) -> Load:
        start, end = (length if x == span else x * stretch for x in (load.start, load.end))
        factor = along_slope(load.kind, stretch) if load.shape == "line" else 1.0
        return load.times(factor)._replace(start=start, end=end)

    return shared(length, tuple(map(stretched, loads)))


def _base(context: Context, member: Member, base: Base, area: Number | None) -> Uniform:
    if not isinstance(base, str):
        return {"designated": base}
    name = member.designation
    if base == "stated" or not name or name.total_load is None:
        return uniform_loads(context, member, area)
    if base == "either":
        stated = uniform_loads(context, member, area)
        if not any(isinstance(load, Unknown) for load in stated.values()):
            return stated
    return {"designated": name.total_load, "designated_live": name.live_load or 0.0}


def extension_loads(
    context: Context, member: Member, extension: Extension, uniform: Uniform
) -> Uniform:
    """Its own uniform loads, and the member's of every other kind."""
    stated = {kind: getattr(extension, kind) for kind in _EXTENSION_KINDS}
    own = {k: line_load(load, member, "") for k, load in stated.items() if load is not None}
    if "designated" in uniform and "dead" in own and len(own) > 1:
        return own
    if not own.keys() >= uniform.keys():
        context.assumptions.add(OWN_LOADS)
    if "snow" in own:
        combinations.note_the_edition(context)
    return {**uniform, **own}


def on_extension(extension: Extension, span: float, uniform: Uniform) -> Iterator[Load]:
    """One whose end is not stated is put on both, since neither relieves the other."""
    for side, support, outward in (("left", 0.0, -1), ("right", span, 1)):
        for kind, size in uniform.items() if extension.end in (side, "both", None) else ():
            if extension.length is None:
                yield point(kind, size * _NO_LENGTH, support + outward)
            else:
                yield line(kind, support, support + outward * extension.length, size)

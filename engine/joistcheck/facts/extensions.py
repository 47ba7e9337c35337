"""Top chord extensions, extended ends and full depth cantilevers."""

from collections.abc import Callable
from typing import Any, NamedTuple

from joistcheck.facts import combinations
from joistcheck.facts.load_words import of_uniform
from joistcheck.facts.loading import NO_EXTENSIONS, OWN_LOADS, extension_loads
from joistcheck.facts.loads import LINE_LOAD, NO_LOADS, line_load
from joistcheck.facts.member_forces import METHOD, governing_name, worst
from joistcheck.facts.registry import Context, PartModel, Place, Subject, fact
from joistcheck.facts.special_loads import has_special_loads, judged_loading, made_for_special_loads
from joistcheck.facts.uniform_loads import (
    along_slope,
    combined,
    in_units_of,
    leading_load,
    uniform_loads,
)
from joistcheck.language.runtime import greatest
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.language.vocabulary import COUNT, FLAG, RATIO, TEXT, choice
from joistcheck.plan import Member
from joistcheck.plan.loads import Extension
from joistcheck.statics import overhangs
from joistcheck.statics.effects import Effect
from joistcheck.statics.loading import Combinations
from joistcheck.units import System
from joistcheck.units.quantity import in_base_units


def _locate(member: Member, extension: Extension) -> Place:
    extensions = member.extensions or []
    number = next(n for n, other in enumerate(extensions, 1) if other is extension)
    name = "extension" if len(extensions) == 1 else f"extension {number}"
    return Place(member.mark, name, member.source)


SUBJECTS = [
    Subject(
        "extension",
        "Each item of a member's `extensions`",
        "placement",
        order=6,
        locate=_locate,
        of_member=lambda member: member.extensions or (),
        part=PartModel(Extension, "extension", "extensions"),
    )
]


def _load(context: Context, member: Member, extension: Extension, kind: str) -> Number:
    if (load := getattr(extension, kind)) is None:
        context.assumptions.add(OWN_LOADS)
        load = getattr(member.loads or NO_LOADS, kind)
    return line_load(load, member, f"loads.{kind}")


@fact("extension.dead_load", LINE_LOAD, of="extension")
def dead_load(context: Context, member: Member, extension: Extension) -> Number:
    """Along the extension: its own `dead`, or else the member's."""
    return _load(context, member, extension, "dead")


@fact("extension.live_load", LINE_LOAD, of="extension")
def live_load(context: Context, member: Member, extension: Extension) -> Number:
    """Along the extension: its own `live`, or else the member's."""
    return _load(context, member, extension, "live")


class _Even(NamedTuple):
    """A uniform load that stands for all of an extension's."""

    load: Number
    combination: str
    terms: list[tuple[tuple[float], float]] | None
    """Each uniform load with its factor, where those alone give it."""


def _even_load(
    context: Context,
    member: Member,
    extension: Extension,
    stretch: float,
    choices: Combinations,
    effect: Callable[[str, float], Effect],
) -> _Even:
    uniform = extension_loads(context, member, extension, uniform_loads(context, member))
    uniform = {kind: w * along_slope(kind, stretch) for kind, w in uniform.items()}
    plain, governing = combined(uniform, choices)
    acting = {k: w for k, w in uniform.items() if bounds(w)[1] and governing.factors.get(k)}
    load, name = plain, combinations.name_of(governing, acting)
    is_checked = has_special_loads(context, member, None) and not made_for_special_loads(
        context, member, None
    )
    if is_checked and member.span and extension.length:
        loading = judged_loading(context, member, member.span * stretch)
        for side in ("left", "right"):
            if extension.end in (side, "both", None):
                at_side = effect(side, extension.length * stretch)
                uneven = worst(loading, at_side, choices)
                if bounds(uneven)[0] > bounds(load)[0] * (1 + 1e-9):
                    name = governing_name(loading, at_side, choices)
                load = greatest(load, uneven)
    elif is_checked and _may_reach_past_the_span(member):
        load = Unknown(("extensions.length" if member.span else "span",), low=bounds(load)[0])
    is_even = bounds(load)[1] <= bounds(plain)[0] * (1 + 1e-9)
    terms = (
        [((governing.factors[k],), bounds(w)[0]) for k, w in acting.items()] if is_even else None
    )
    stated = (member.loads or NO_LOADS).dead if extension.dead is None else extension.dead
    return _Even(in_units_of(load, stated), name, terms)


def _for_strength(
    context: Context, member: Member, extension: Extension, stretch: float, method: str
) -> _Even:
    choices = combinations.strength(context, method)
    return _even_load(context, member, extension, stretch, choices, overhangs.covering_load)


def _working(
    context: Context, member: Member, part: Extension, stretch: float, method: str, system: System
) -> str | None:
    _, name, terms = _for_strength(context, member, part, stretch, method)
    if terms is None:
        return "the uniform load that covers the moment and shear of the loads on the extension"
    by_length = [(factors, in_base_units(load, "plf")) for factors, load in terms]
    return f"{name} = {of_uniform(by_length, 0.0, system)}" if terms else None


def _may_reach_past_the_span(member: Member) -> bool:
    loads = member.loads or NO_LOADS
    placed = [(x.measured_from, x.at, x.to) for x in loads.point or ()]
    placed += [(x.measured_from, x.start, x.end) for x in loads.distributed or ()]
    return any(
        "tip" in (origin or "") or any(x > (member.span or 0.0) for x in stations if x)
        for origin, *stations in placed
    )


@fact("extension_combination", TEXT, of="extension", parameters=(RATIO, METHOD))
def extension_combination(
    context: Context, member: Member, extension: Extension, stretch: float, method: str
) -> str:
    """The combination that gives `combined_extension_load`, for the same arguments."""
    return _for_strength(context, member, extension, stretch, method).combination


@fact(
    "combined_extension_load",
    LINE_LOAD,
    of="extension",
    parameters=(RATIO, METHOD),
    working=_working,
    lead=leading_load,
)
def combined_load(
    context: Context, member: Member, extension: Extension, stretch: float, method: str
) -> Number:
    """(sloped length over level length, method): the least uniform load whose moment and shear at
    the support cover those of the extension's loads, in their worst combination."""
    return _for_strength(context, member, extension, stretch, method).load


@fact(
    "extension_deflecting_load", LINE_LOAD, of="extension", parameters=(RATIO,), lead=leading_load
)
def deflecting_load(
    context: Context, member: Member, extension: Extension, stretch: float
) -> Number:
    """(sloped length over level length): the uniform load that bends it as its live loads do."""
    choices = combinations.live_service(context)
    return _even_load(context, member, extension, stretch, choices, overhangs.deflecting_load).load


@fact("extension.letter", choice("S", "R"), of="extension", keys=("extensions.type",))
def letter(_: Context, member: Member, extension: Extension) -> str | None:
    """The S of S7."""
    return extension.type and extension.type[0]


@fact("extension.number", COUNT, of="extension", keys=("extensions.type",))
def number(_: Context, member: Member, extension: Extension) -> int | None:
    """The 7 of S7."""
    return int(extension.type[1:]) if extension.type else None


@fact("has_extensions", FLAG)
def has_extensions(context: Context, member: Member, part: Any) -> bool:
    """`extensions` lists one; none is assumed when the plan is silent."""
    if not member.extensions:
        context.assumptions.add(NO_EXTENSIONS)
    return bool(member.extensions)

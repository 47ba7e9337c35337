"""A member, and what its designation says."""

from typing import Any, Literal, get_args

from joistcheck.facts.registry import DERIVED, Context, Place, Subject, fact
from joistcheck.language.unknown import Unknown
from joistcheck.language.vocabulary import COUNT, FLAG, TEXT, Fact, Type, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.designation import Designation, Form, Series

_STEEL_SERIES = Unknown(("designation",), choices=frozenset(get_args(Series)) - {"other"})

SUBJECTS = [
    Subject(
        "member",
        "Each mark of the plan",
        "placement",
        order=0,
        locate=lambda member, _: Place(member.mark, None, member.source),
        of_member=lambda _: (None,),
    )
]


def material_of(member: Member) -> Literal["steel", "timber"]:
    return "timber" if not member.designation and (member.timber or member.clear_span) else "steel"


def matched(member: Member) -> Designation | None:
    """The standard designation whose table rows apply."""
    own = member.designation
    return member.equivalent if own and own.form != "standard" else own


def _of_designation(name: str, attribute: str, kind: Type, description: str) -> Fact:
    return Fact(name, kind, description, ("designation",), ("member", "designation", attribute))


_PLF = quantity("plf", "kN/m")
DERIVED["member"] += [
    _of_designation("designation", "text", TEXT, "As SJI writes it: 22K6, 32LH09."),
    _of_designation("form", "form", choice(*get_args(Form)), "How the designation is written."),
    _of_designation("designated_total_load", "total_load", _PLF, "The 300 of 24K300/175."),
    _of_designation("designated_live_load", "live_load", _PLF, "The 175 of 24K300/175."),
    _of_designation("panels", "panels", COUNT, "The 8 of 48G8N8.8K."),
    _of_designation("panel_load", "panel_load", quantity("kip", "kN"), "The 8.8 of 48G8N8.8K."),
    _of_designation("factored_designation", "factored", FLAG, "A girder's load ends in F."),
]


@fact("material", choice("steel", "timber"))
def material(_: Context, member: Member, part: Any) -> str:
    """Timber when the member has `timber` or `clear_span` and no designation."""
    return material_of(member)


@fact("series", choice(*get_args(Series), "timber"))
def series(_: Context, member: Member, part: Any) -> str | Unknown:
    """From the designation. `other` is a series that no pack covers, such as H or CJ."""
    if member.designation:
        return member.designation.series
    return "timber" if material_of(member) == "timber" else _STEEL_SERIES


@fact("depth", quantity("in", "mm"), keys=("designation",))
def depth(_: Context, member: Member, part: Any) -> float | Unknown | None:
    """The designation's depth, or the timber's."""
    if member.designation:
        return member.designation.depth
    if material_of(member) == "steel":
        return None
    return (member.timber and member.timber.depth) or Unknown(("timber.depth",), low=0.0)


def _unmatched(member: Member) -> Unknown:
    return Unknown(("equivalent" if member.designation else "designation",), low=0.0)


@fact("standard_designation", TEXT)
def standard_designation(_: Context, member: Member, part: Any) -> str | Unknown:
    """The designation itself, or the `equivalent` of a special or load/load joist."""
    return standard.text if (standard := matched(member)) else _unmatched(member)


@fact("standard_series", choice(*get_args(Series), "timber"))
def standard_series(context: Context, member: Member, part: Any) -> str | Unknown:
    """The series of the standard designation, or the member's own when it has none."""
    return standard.series if (standard := matched(member)) else series(context, member, part)


@fact("section_number", COUNT)
def section_number(_: Context, member: Member, part: Any) -> int | Unknown:
    """The last digits of the standard designation: the 6 of 22K6."""
    standard = matched(member)
    return standard.section if standard and standard.section is not None else _unmatched(member)

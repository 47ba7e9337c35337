"""A member, and what its designation says."""

from typing import Any, Literal, get_args

from joistcheck.facts.registry import DERIVED, Context, Place, Subject, fact
from joistcheck.language.unknown import Unknown
from joistcheck.language.vocabulary import COUNT, FLAG, TEXT, Fact, Type, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.designation import Form, Series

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


def _of_designation(name: str, attribute: str, kind: Type, description: str) -> Fact:
    return Fact(name, kind, description, ("designation",), ("member", "designation", attribute))


_PLF = quantity("plf", "kN/m")
_KIP = quantity("kip", "kN")
DERIVED["member"] += [
    _of_designation("designation", "text", TEXT, "As SJI writes it: 22K6, 32LH09."),
    _of_designation("form", "form", choice(*get_args(Form)), "How the designation is written."),
    _of_designation("designated_total_load", "total_load", _PLF, "The 300 of 24K300/175."),
    _of_designation("designated_live_load", "live_load", _PLF, "The 175 of 24K300/175."),
    _of_designation("panels", "panels", COUNT, "The 8 of 48G8N8.8K."),
    _of_designation("panel_load", "panel_load", _KIP, "The 8.8 of 48G8N8.8K."),
    _of_designation(
        "designated_panel_live_load", "panel_live_load", _KIP, "The 6.6 of 48G8N14.5/6.6K9.3."
    ),
    _of_designation(
        "designated_panel_uplift", "panel_uplift", _KIP, "The 9.3 of 48G8N14.5/6.6K9.3."
    ),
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


@fact("nominal_depth", quantity("in", "mm"), keys=("designation",))
def nominal_depth(_: Context, member: Member, part: Any) -> float | None:
    """The depth by which the tables list it: 24 in for both 610K4.4/2.6 and 600K4.4/2.6."""
    return member.designation.nominal_depth if member.designation else None


@fact("factored_designation", FLAG, keys=("designation",))
def factored_designation(context: Context, member: Member, part: Any) -> bool | None:
    """A girder's load ends in F; or it ends in no letter, and the plan's method is LRFD."""
    if (name := member.designation) is None:
        return None
    if name.names_method:
        return name.factored
    context.assumptions.add("A girder's load that ends in neither K nor F is in the plan's method.")
    return context.plan.method == "LRFD"

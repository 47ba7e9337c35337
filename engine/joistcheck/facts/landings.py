"""Loads landed on the joists during erection: the plan's `landings`, and its `land` events."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, get_args

from joistcheck.facts.registry import DERIVED, Context, Place, Subject, fact
from joistcheck.language.unknown import Number, Truth, Unknown
from joistcheck.language.vocabulary import COUNT, FLAG, Fact, Type, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.landing import LandedBridging, LoadKind
from joistcheck.site.listed import listed
from joistcheck.site.state import Landed
from joistcheck.site.timeline import timeline_of

_BOTH = ("landing", "landing_joist")
_APART = "Landings that name no `pieces` lie on different joists, where their marks have enough."
ANY_JOIST = Member.model_construct(mark="")
"""Stands for the joists under a landing that names no mark, or several."""


def _loads(context: Context) -> Iterator[tuple[Member, Landed]]:
    logged = context.once(timeline_of).loads
    for item in context.once(listed):
        if item.apart:
            context.assumptions.add(_APART)
        yield item.under[0] if len(item.under) == 1 else ANY_JOIST, item.landed
    yield from logged


def _shares(context: Context) -> Iterator[tuple[Member, Landed]]:
    logged = context.once(timeline_of).shares
    for item in context.once(listed):
        for member in item.under or [ANY_JOIST]:
            yield member, replace(item.landed, label=f"on {member.mark}" if item.under else None)
    yield from logged


def _locate(member: Member, landed: Landed) -> Place:
    if landed.event:
        return Place(member.mark, landed.label, landed.event.source)
    return Place(landed.landing.id, landed.label, landed.landing.source)


SUBJECTS = [
    Subject(
        "landing",
        "Each item of `landings`, and each `land` event. `site` is the least prepared of its "
        "joists; the member's facts are unknown unless it rests on one mark",
        "erection",
        order=50,
        locate=_locate,
        of_plan=_loads,
    ),
    Subject(
        "landing_joist",
        "Each mark under an item of `landings`, and each piece under a `land` event",
        "erection",
        order=55,
        locate=_locate,
        of_plan=_shares,
    ),
]


def _value(key: str, absent: list[Unknown], _: Context, member: Any, landed: Landed) -> Any:
    value = getattr(landed.landing, key)
    return absent[landed.event is not None] if value is None else value


def _key(key: str, kind: Type, description: str) -> None:
    """The same key is missing from `landings` or from `events`, whichever the load is in."""
    absent = [kind.unknown((f"{where}.{key}",)) for where in ("landings", "events")]
    getter = partial(_value, key, absent)
    for subject in _BOTH:
        DERIVED[subject].append(Fact(f"landing.{key}", kind, description, getter=getter))


_key("kind", choice(*get_args(LoadKind)), "A bundle of deck, one of bridging, or another load.")
_key("weight", quantity("lb", "kg"), "The whole load's weight.")
_key("joists", COUNT, "How many joists it rests on.")
_key("edge_distance", quantity("in", "mm"), "From its edge to the joists' bearing.")
_key("erection_plan", FLAG, "The site erection plan has a qualified person's finding for it.")
_key("bridging", choice(*get_args(LandedBridging)), "As an item of `landings` states it.")


@fact("landing.total_weight", quantity("lb", "kg"), of="landing")
def total_weight(_: Context, member: Any, landed: Landed) -> Number:
    """Its weight, with that of the earlier loads of its kind that share one of its joists."""
    if landed.total_weight is not None:
        return landed.total_weight
    return landed.landing.weight or Unknown(("landings.weight",), low=0.0)


@fact("site.load_at_one_end", quantity("lb", "kg"), of="landing_joist")
def load_at_one_end(_: Context, member: Any, landed: Landed) -> Number:
    """The part of `site.landed_load` that the more heavily loaded end carries."""
    return landed.state.load if landed.at_one_end is None else landed.at_one_end


@fact("landing.at_attached_end", FLAG, of="landing")
def at_attached_end(context: Context, member: Any, landed: Landed) -> Truth:
    """Its joists are attached at the end where it lies. Assumed, unless the log names both."""
    side = landed.event.side if landed.event and landed.event.action == "land" else None
    if side is not None and not isinstance(attached := landed.state.each_end[side], Unknown):
        return attached
    # Joists that are named as attached at opposite ends leave it no end to lie at.
    if landed.event and all(end is False for end in landed.state.each_end):
        return False
    if not all(end is True for end in landed.state.each_end):
        context.assumptions.add(
            "A bundle of bridging lies at the attached end unless ends are named."
        )
    return True


@fact("landing.logged", FLAG, of=_BOTH)
def logged(_: Context, member: Any, landed: Landed) -> bool:
    """It is a `land` event, so the events before it give its bridging."""
    return landed.event is not None


@fact("landing.marks_named", FLAG, of=_BOTH)
def marks_named(_: Context, member: Any, landed: Landed) -> bool | Unknown:
    """True when the marks under it are known; otherwise unknown, for want of them."""
    return bool(landed.event or landed.landing.members) or Unknown(("landings.members",))

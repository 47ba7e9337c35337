"""The plan's keys as a form shows them. Labels, units and choices come from the plan's model."""

from functools import cache
from typing import Any, get_args

from pydantic import BaseModel

from joistcheck.plan import Member, Plan
from joistcheck.plan.fields import LineLoad
from joistcheck.plan.keys import Key, dotted_keys, keys_of
from joistcheck.plan.meanings import meanings
from joistcheck.plan.merge import PLAN_SETTINGS
from joistcheck.units.quantity import LINE_LOAD

_DETAILS = ("ends.", "bridging.", "deck.", "erection.")


@cache
def settable() -> dict[str, Key]:
    """What can be given from outside the file, in the model's order."""
    of_members = {name: key for name, key in dotted_keys(Member) if name != "mark"}
    return {name: keys_of(Plan)[name] for name in PLAN_SETTINGS} | of_members


def is_detail(name: str) -> bool:
    """Of how a joist is seated, bridged, decked or erected, which an office does alike each job."""
    return name.startswith(_DETAILS)


def described(name: str) -> dict[str, Any]:
    key, (group, _, rest) = settable()[name], name.partition(".")
    units = [*key.measured.units] if key.measured else []
    if key.measured and key.measured.also == LINE_LOAD:
        units += get_args(LineLoad)[1].units
    choices = [(choice, _words(choice)) for choice in key.choices]
    return {
        "key": name,
        "group": _words(group) if rest else "General",
        "label": _words((rest or name).replace(".", ": ")),
        "help": meaning(name),
        "units": units,
        "choices": [("true", "Yes"), ("false", "No")] if key.type is bool else choices,
        "whole": key.type is int,
        "detail": is_detail(name),
    }


def in_words(name: str, topic: str) -> str:
    """`ends.bearing_length` as `bearing length`, and `loads.dead` as `dead load`."""
    group, _, rest = name.partition(".")
    if group == "loads" and "." in rest:
        return f"details of {rest.partition('.')[0]} loads"
    if rest and group in ("ends", "erection", topic):
        name = rest
    elif group == "loads" and rest and "load" not in rest:
        name = f"{rest} load"
    return name.replace(".", " ").replace("_", " ")


def _words(name: str) -> str:
    if name in ("us", "si"):
        return name.upper()
    return name[0].upper() + name[1:].replace("_", " ")


def meaning(name: str) -> str:
    """Of a key of a member, a landing or an event; findings name each from its own root."""
    roots: list[type[BaseModel]] = [Member, Plan]
    roots += [key.model for key in keys_of(Plan).values() if key.model]
    for root in roots:
        if found := _meaning_in(root, name):
            return found
    return ""


def _meaning_in(model: type[BaseModel], name: str) -> str | None:
    first, _, rest = name.partition(".")
    if not rest:
        return meanings(model).get(first)
    inner = keys_of(model).get(first)
    return _meaning_in(inner.model, rest) if inner and inner.model else None

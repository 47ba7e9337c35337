"""What the size of a member's bridging says of it."""

from functools import partial
from typing import Any, get_args

from joistcheck.errors import quoted
from joistcheck.facts.registry import DERIVED, Context
from joistcheck.language.unknown import Unknown
from joistcheck.language.vocabulary import TEXT, Fact, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.bar import Shape, parse_bar

_INCHES = quantity("in", "mm")
_PROPERTIES = {
    "name": (TEXT, "in one spelling: L1-1/4x1-1/4x7/64, 1/2 in rod"),
    "shape": (choice(*get_args(Shape)), "its shape"),
    "width": (_INCHES, "the longer leg of an angle, or the diameter of a rod"),
    "thickness": (_INCHES, "the thickness of an angle, or the diameter of a rod"),
    "area": (quantity("in2", "mm2"), "its area"),
    "r": (_INCHES, "its least radius of gyration, from its geometry"),
}


def _of_size(kind: str, attribute: str, _: Context, member: Member, part: Any) -> Any:
    if (size := getattr(member.bridging, f"{kind}_size", None)) is None:
        return None
    if bar := parse_bar(size):
        return getattr(bar, attribute)
    reason = (
        f"bridging.{kind}_size {quoted(size)} is not an angle or a rod, such as "
        f"L1-1/4x1-1/4x7/64; give bridging.{kind}_r and bridging.{kind}_capacity"
    )
    return Unknown(reasons=(reason,), low=0.0)


DERIVED["member"] += [
    Fact(
        f"{kind}_bar.{attribute}",
        returns,
        f"`bridging.{kind}_size`: {description}.",
        (f"bridging.{kind}_size",),
        getter=partial(_of_size, kind, attribute),
    )
    for kind in ("horizontal", "diagonal")
    for attribute, (returns, description) in _PROPERTIES.items()
]

"""The types of the language, and the facts that its caller lets rules ask for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from math import inf
from typing import Any, Literal, NamedTuple

from joistcheck.language.unknown import Unknown
from joistcheck.units import UNITS, Dimension
from joistcheck.units.display import UnitPair
from joistcheck.units.quantity import NUMBER


class RuleError(Exception):
    """A fault in a pack. `place` is filled in by the first caller that knows it."""

    def __init__(self, cause: str, place: str = "") -> None:
        super().__init__(cause)
        self.cause, self.place = cause, place


@dataclass(frozen=True)
class Type:
    kind: Literal["number", "text", "flag", "group", "any"]
    """A group is a mapping or a list, of which a rule can only ask whether it is stated."""
    dimension: Dimension | None = NUMBER
    """None for the literal 0, which fits every dimension."""
    units: UnitPair | None = None
    choices: tuple[str, ...] = ()
    whole: bool = False
    signed: bool = False
    printed: bool = False
    """May hold a figure that is printed in both systems."""

    def __str__(self) -> str:
        if self.kind == "number":
            return str(self.dimension or NUMBER)
        return {"flag": "true or false", "group": "a group of keys"}.get(self.kind, self.kind)

    def fits(self, other: "Type") -> bool:
        if "any" in (self.kind, other.kind):
            return True
        dimensions = (self.dimension, other.dimension)
        return self.kind == other.kind and (None in dimensions or dimensions[0] == dimensions[1])

    def joined(self, other: "Type") -> "Type":
        """The type of a value that may come from either."""
        if "any" in (self.kind, other.kind):
            return other if self.kind == "any" else self
        choices = dict.fromkeys(self.choices + other.choices)
        return replace(
            self,
            dimension=self.dimension or other.dimension,
            units=self.units or other.units,
            choices=tuple(choices) if self.choices and other.choices else (),
            whole=self.whole and other.whole,
            printed=self.printed or other.printed,
        )

    def unknown(self, missing: tuple[str, ...]) -> Unknown:
        choices = frozenset(self.choices) if self.choices else None
        low = 0.0 if self.kind == "number" and not self.signed else -inf
        return Unknown(missing, low=low, choices=choices)


FLAG = Type("flag")
TEXT = Type("text")
RATIO = Type("number")
COUNT = Type("number", whole=True)
GROUP = Type("group")
ANY = Type("any", None)


def quantity(us: str, si: str, signed: bool = False) -> Type:
    """The type of a quantity that is customarily given in these units."""
    return Type("number", UNITS[us].dimension, (us, si), signed=signed)


def choice(*choices: str) -> Type:
    return Type("text", choices=choices)


class Fact(NamedTuple):
    """Something that a rule may ask of its subject: (context, member, part)."""

    name: str
    type: Type
    description: str = ""
    keys: tuple[str, ...] = ()
    """The input keys to name as missing when the fact has no value."""
    path: tuple[str, ...] = ()
    """Attributes to follow from `context`, `member` or `part`. Any of them may be None."""
    getter: Callable[..., Any] | None = None
    """In place of a path: called with the subject and the arguments; None means unknown."""
    parameters: tuple[Type, ...] = ()
    assumed: tuple[Any, str] | None = None
    """The value to use when there is none, and the sentence that says so in the report."""
    working: Callable[..., str | None] | None = None
    """Called as `getter` is, and with the unit system: its line of the working, up to the value."""
    lead: Callable[..., Any] | None = None
    """Called with the subject: the stated value in whose units a fact with parameters is told."""


Vocabulary = Mapping[str, Fact]

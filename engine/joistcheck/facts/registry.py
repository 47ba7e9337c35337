"""How a kind of subject and a derived fact are declared."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypeVar

from pydantic import BaseModel

from joistcheck.language.vocabulary import Fact, Type
from joistcheck.plan import Member, Plan

Scope = Literal["placement", "fabrication", "erection"]
Getter = TypeVar("Getter", bound=Callable[..., Any])
Result = TypeVar("Result")


@dataclass(eq=False)
class Context:
    """One check of one plan. Nothing in it outlives the report."""

    plan: Plan
    assumptions: set[str] = field(default_factory=set)
    _shared: dict[Any, Any] = field(default_factory=dict)

    def trial(self) -> "Context":
        """The same plan and indexes, for work whose assumptions are not the report's."""
        return Context(self.plan, set(), self._shared)

    def once(self, build: Callable[[Plan], Result]) -> Result:
        """An index over the whole plan, built for the first fact that asks."""
        if build not in self._shared:
            self._shared[build] = build(self.plan)
        result: Result = self._shared[build]
        return result


class Place(NamedTuple):
    """What a finding says it is about."""

    member: str
    part: str | None
    source: str


class PartModel(NamedTuple):
    """A plan model whose keys become facts: `name.key`, missing as `key_prefix.key`."""

    model: type[BaseModel]
    name: str
    key_prefix: str
    path: tuple[str, ...] = ("part",)


class Subject(NamedTuple):
    """What a rule can be `for`. It has either `of_member` or `of_plan`."""

    name: str
    description: str
    scope: Scope
    order: int
    locate: Callable[[Any, Any], Place]
    """Called with the member and the part."""
    of_member: Callable[[Member], Iterable[Any]] | None = None
    """The parts of one member."""
    of_plan: Callable[[Context], Iterable[tuple[Member | None, Any]]] | None = None
    """Each member and part. A part must not change after it is given: findings are built later."""
    part: PartModel | None = None
    has_member: bool = True


DERIVED: defaultdict[str, list[Fact]] = defaultdict(list)


def fact(
    name: str,
    kind: Type,
    *,
    of: str | tuple[str, ...] = "member",
    keys: tuple[str, ...] = (),
    parameters: tuple[Type, ...] = (),
    working: Callable[..., str | None] | None = None,
    lead: Callable[..., Any] | None = None,
) -> Callable[[Getter], Getter]:
    """Declare a fact worked out in Python, as `getter(context, member, part, *arguments)`.

    Its docstring is its line in the reference. It returns None for want of `keys`, or an Unknown
    of its own. `working` words how the value came about. A fact of `member` is known to every
    subject that has a member.
    """

    def register(getter: Getter) -> Getter:
        description = " ".join((getter.__doc__ or "").split())
        declared = Fact(
            name,
            kind,
            description,
            keys,
            getter=getter,
            parameters=parameters,
            working=working,
            lead=lead,
        )
        for subject in (of,) if isinstance(of, str) else of:
            DERIVED[subject].append(declared)
        return getter

    return register

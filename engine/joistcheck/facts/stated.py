"""Facts that are simply the plan's keys, read off its model."""

from collections.abc import Iterator
from functools import cache

from pydantic import BaseModel

from joistcheck.facts.registry import PartModel
from joistcheck.language.vocabulary import COUNT, FLAG, GROUP, RATIO, Fact, Type, choice, quantity
from joistcheck.plan import Member, Plan
from joistcheck.plan.keys import Key, keys_of

_OF_PLAN = ("method", "load_standard")
_PLAIN = {bool: FLAG, int: COUNT, float: RATIO}


def plan_facts() -> list[Fact]:
    return [f for f in _facts(Plan, "", "", ("context", "plan")) if f.name in _OF_PLAN]


@cache
def member_facts() -> list[Fact]:
    return list(_facts(Member, "", "", ("member",)))


def part_facts(part: PartModel) -> list[Fact]:
    return list(_facts(part.model, f"{part.name}.", f"{part.key_prefix}.", part.path))


def _facts(model: type[BaseModel], name: str, key: str, path: tuple[str, ...]) -> Iterator[Fact]:
    for field, about in keys_of(model).items():
        if kind := _type(about):
            assumed = (about.assumed.value, about.assumed.text) if about.assumed else None
            yield Fact(name + field, kind, "", (key + field,), (*path, field), assumed=assumed)
        if about.model and not about.many:
            yield from _facts(about.model, f"{name}{field}.", f"{key}{field}.", (*path, field))


def _type(key: Key) -> Type | None:
    if key.many or key.model:
        return GROUP
    if key.measured:
        # A load may be by area or by length, so rules use dead_load and its kin.
        return GROUP if key.measured.also else quantity(*key.measured.units, key.measured.signed)
    return choice(*key.choices) if key.type is str else _PLAIN.get(key.type)

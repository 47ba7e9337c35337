"""The plan's keys in dotted form, read off the model."""

from collections.abc import Iterator
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel

from joistcheck.plan.fields import Assumed, Measured


class Key(NamedTuple):
    name: str
    type: Any
    """A model, or the Python type of one value."""
    many: bool
    choices: tuple[str, ...]
    measured: Measured | None
    assumed: Assumed | None

    @property
    def model(self) -> "type[BaseModel] | None":
        is_model = isinstance(self.type, type) and issubclass(self.type, BaseModel)
        return self.type if is_model else None


@cache
def keys_of(model: type[BaseModel]) -> dict[str, Key]:
    return {
        name: _key(name, info.annotation, list(info.metadata))
        for name, info in model.model_fields.items()
        if not info.exclude
    }


def dotted_keys(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, Key]]:
    """Every key that holds one value, such as `ends.welds.size`. Of lists, only `ends` has any."""
    for name, key in keys_of(model).items():
        if key.model and (not key.many or name == "ends"):
            yield from dotted_keys(key.model, f"{prefix}{name}.")
        elif not key.many:
            yield prefix + name, key


def _key(name: str, kind: Any, notes: list[Any]) -> Key:
    many = False
    while (origin := get_origin(kind)) in (Annotated, Union, UnionType, list, tuple):
        arguments = [argument for argument in get_args(kind) if argument is not NoneType]
        many |= origin in (list, tuple)
        notes += arguments[1:] if origin is Annotated else []
        kind = arguments[0]
    choices = get_args(kind) if origin is Literal else ()
    return Key(
        name,
        str if choices else kind,
        many,
        choices,
        next((note for note in notes if isinstance(note, Measured)), None),
        next((note for note in notes if isinstance(note, Assumed)), None),
    )

"""Pydantic's validation errors, in the user's terms and at the user's places."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from joistcheck.document import place_in
from joistcheck.errors import Problem, did_you_mean, quoted
from joistcheck.plan.keys import dotted_keys, keys_of

_EXPECTED = {
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "string_type": "text",
    "list_type": "a list",
    "tuple_type": "a list",
    "model_type": "a mapping of keys and values",
    "dict_type": "a mapping of keys and values",
}


def problems_of(
    error: ValidationError, model: type[BaseModel], tree: Any, place: str
) -> Iterator[Problem]:
    for detail in error.errors(include_url=False):
        path = detail["loc"]
        names = [step for step in path if isinstance(step, str)]
        # A default's error then reads the same under every member, and is listed once.
        key = ".".join(names[1:] if names[:1] == ["members"] and names[1:] else names)
        yield Problem(place_in(tree, path, place), _cause(detail, model, names, key))


def _cause(detail: ErrorDetails, model: type[BaseModel], names: list[str], key: str) -> str:
    kind, value = detail["type"], detail["input"]
    if kind == "extra_forbidden":
        return f"unknown key {quoted(key)}{_nearest_key(model, names)}"
    if kind == "missing" and isinstance(detail["loc"][-1], int):
        return f"{key} takes three values: x, y and z"
    if kind == "missing" or value is None:
        return f"{key} is missing" if kind == "missing" or key != "members" else "a member is empty"
    if names == ["format"]:
        return f"format {quoted(value)} is not known; this release reads format 1"
    if kind == "value_error":
        cause = str(detail["ctx"]["error"])
    elif kind == "literal_error":
        choices = detail["ctx"]["expected"].replace("'", "")
        cause = f"{_described(value)} is not one of {choices}"
    elif kind in _EXPECTED:
        cause = f"expected {_EXPECTED[kind]}, not {_described(value)}"
    else:
        cause = detail["msg"]
    return f"{key}: {cause}" if key and key != "members" else cause


def _described(value: Any) -> str:
    if isinstance(value, dict | list):
        return "a mapping" if isinstance(value, dict) else "a list"
    return quoted(value)


def _nearest_key(model: type[BaseModel], names: list[str]) -> str:
    for name in names[:-1]:
        model = keys_of(model)[name].model or model
    word = names[-1]
    deeper = [dotted for dotted, key in dotted_keys(model) if word in (key.name, dotted)]
    if deeper:
        return f"; it belongs under {deeper[0].rpartition('.')[0].replace('.', ', then ')}"
    known = [*keys_of(model), *(["defaults"] if len(names) == 1 else [])]
    return did_you_mean(word, known) or f"; the keys here are {', '.join(known)}"

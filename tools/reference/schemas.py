"""JSON Schemas, for an editor to complete and check plans and rule files."""

from collections.abc import Iterable, Iterator
from typing import Any, get_args

from pydantic import BaseModel

from joistcheck.facts import subjects
from joistcheck.language import ledger, loader
from joistcheck.language.keys import FILE_KEYS, MANIFEST_KEYS, RULE_KEYS, TABLE_KEYS
from joistcheck.language.pack import Expected
from joistcheck.plan import Plan
from joistcheck.plan.designation import Designation
from joistcheck.plan.keys import Key, keys_of
from joistcheck.plan.meanings import meanings
from joistcheck.topics import TOPICS

Schema = dict[str, Any]
_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_TYPES = {bool: "boolean", int: "integer", float: "number", Designation: "string"}


def _mapping(properties: Schema, required: Iterable[str] = ()) -> Schema:
    schema = {"type": "object", "additionalProperties": False, "properties": properties}
    return schema | ({"required": names} if (names := list(required)) else {})


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def _models(model: type[BaseModel]) -> Iterator[type[BaseModel]]:
    for key in keys_of(model).values():
        if key.model:
            yield key.model
            yield from _models(key.model)


def _value(key: Key) -> Schema:
    if key.model:
        one: Schema = {"$ref": f"#/$defs/{key.model.__name__}"}
    elif key.choices:
        one = {"enum": list(key.choices)}
    else:
        one = {"type": _TYPES.get(key.type, ["string", "number"])}
    if key.name == "ends" and key.many:
        return {"anyOf": [one, _list(one) | {"minItems": 2, "maxItems": 2}]}
    return _list(one) if key.many else one


def _model(model: type[BaseModel]) -> Schema:
    said = meanings(model)
    properties = {
        name: _value(key) | ({"description": said[name]} if name in said else {})
        for name, key in keys_of(model).items()
    }
    return _mapping(properties, (n for n, f in model.model_fields.items() if f.is_required()))


def plan() -> Schema:
    definitions = {model.__name__: _model(model) for model in _models(Plan)}
    schema = _model(Plan)
    schema["properties"]["defaults"] = _mapping(
        {
            name: {"$ref": f"#/$defs/Member/properties/{name}"}
            for name in definitions["Member"]["properties"]
        }
    )
    return _DIALECT | {"title": "joistcheck plan"} | schema | {"$defs": definitions}


def rule_file() -> Schema:
    def keys(names: Iterable[str], **particular: Schema) -> Schema:
        return {name: particular.get(name, {}) for name in names}

    shared: Schema = {"for": {"enum": list(subjects())}, "scope": {"enum": list(loader.SCOPES)}}
    shared["topic"] = {"enum": list(TOPICS)}
    examples = _list(_mapping(keys(get_args(Expected))))
    rule = _mapping(keys(RULE_KEYS, examples=examples, **shared), ("id", "title", "require"))
    table = _mapping(keys(TABLE_KEYS), ("title", "gives"))
    properties = keys(
        MANIFEST_KEYS | FILE_KEYS,
        rules=_list(rule),
        tables={"type": "object", "additionalProperties": table},
        ledger=_list(_mapping(keys(ledger.ENTRY_KEYS, **shared), ("clause",))),
        **shared,
    )
    return _DIALECT | {"title": "joistcheck rule file"} | _mapping(properties)

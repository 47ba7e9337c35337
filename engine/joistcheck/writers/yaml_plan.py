"""A Plan as YAML that reads back to the same findings."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import yaml
from pydantic import BaseModel

from joistcheck.plan import Plan
from joistcheck.plan.keys import keys_of
from joistcheck.plan.reading import Discrepancy, Reading, Row
from joistcheck.terminal import printable
from joistcheck.units import Quantity
from joistcheck.units.display import Measure
from joistcheck.units.parse import parse_quantity

_OWN = (
    "mark",
    "drawn_mark",
    "designation",
    "quantity",
    "span",
    "clear_span",
    "start",
    "end",
    "global_id",
)
"""These stay with each member even when all members agree."""
_PLAIN = re.compile(r"-?[A-Za-z0-9](?:[A-Za-z0-9 _./'\"()$%+-]*[A-Za-z0-9_./'\")$%])?")
_RESOLVER = yaml.resolver.Resolver()
_NOISE = 1e-9
_WIDTH = 100


def lines_of(plan: Plan) -> Iterator[str]:
    """One line at a time, so that a large plan is never held twice."""
    origin = plan.origin
    yield _comment(f"Converted from {origin.file} (SHA-256 {origin.sha256})")
    yield from (_comment(f"with {d.file} (SHA-256 {d.sha256})") for d in origin.companions)
    written = ("members", "assumptions", "unreadable", "discrepancies")
    rest = {key: _data(value) for key, value in _stated(plan) if key not in written and value != []}
    lists = {key: value for key, value in rest.items() if _is_list_of_mappings(value)}
    yield from _block({key: value for key, value in rest.items() if key not in lists})
    if assumptions := [*origin.assumptions, *(d.message for d in origin.reading.decisions)]:
        yield "\n# How the values below were arrived at. Every report repeats these."
        yield "assumptions:"
        yield from (f"  - {_scalar(text)}" for text in assumptions)
    yield from _unreadable(list(origin.reading.unsettled()))
    yield from _discrepancies(origin.reading.discrepancies)
    yield from _members(plan)
    for key, items in lists.items():
        yield ""
        yield from _block({key: items})
    yield from _left_out(origin.reading)


def _members(plan: Plan) -> Iterator[str]:
    members = plan.members
    shared = {
        key: data
        for key, data in (_data(members[0]) if len(members) > 1 else {}).items()
        if key not in _OWN and all(_data(getattr(m, key), key) == data for m in members)
    }
    if shared:
        yield ""
        yield from _block({"defaults": shared})
    yield "\nmembers:" if members else "\nmembers: []"
    for member in members:
        own = {key: _data(value, key) for key, value in _stated(member) if key not in shared}
        first, *others = _block(own, "    ")
        source = "" if member.source == member.global_id else f"  {_comment(member.source)}"
        yield f"  - {first.lstrip()}{source}"
        yield from others


def _unreadable(rows: list[Row]) -> Iterator[str]:
    if rows:
        yield "\n# These could not be read, or were not understood. Each is undetermined until you"
        yield "# write it under members, or see that it does not matter, and take it off this list."
        yield "unreadable:"
    for row in rows:
        yield f"  - text: {_scalar(row.text.strip() or row.source)}  {_comment(row.source)}"
        yield f"    reason: {_scalar(row.reason)}"
        if row.load:
            yield "    load: true"
        if row.refused:
            yield "    refused: true"


def _discrepancies(found: list[Discrepancy]) -> Iterator[str]:
    if found:
        yield "\n# The files disagree here. Each is a finding until you settle it and take it off."
        yield "discrepancies:"
    for one in found:
        yield f"  - member: {_scalar(one.member.strip() or one.source)}"
        words = {key: getattr(one, key) for key in ("message", "outcome", "rule", "title", "fault")}
        words |= {"place": one.source, "fix": one.fix}
        yield from (f"    {key}: {_scalar(text)}" for key, text in words.items() if text)


def _left_out(reading: Reading) -> Iterator[str]:
    sections = {
        "Columns that were not read": [c.header for c in reading.columns if c.key is None],
        "Notes": [f"{row.source}: {row.text}" for row in reading.notes],
        "Not joists": [f"{row.source}: {row.text}" for row in reading.not_joists],
        "Skipped": [f"{row.source}: {row.text} ({row.reason})" for row in reading.skipped],
    }
    for title, items in sections.items():
        if items:
            yield f"\n# {title}:"
            yield from (_comment(f"  {item}") for item in items)


def _stated(part: BaseModel) -> Iterator[tuple[str, Any]]:
    return ((key, v) for key in keys_of(type(part)) if (v := getattr(part, key)) is not None)


def _data(value: Any, key: str = "") -> Any:
    if isinstance(value, Quantity):
        return _quantity(value)
    if isinstance(value, BaseModel):
        return {name: _data(item, name) for name, item in _stated(value)}
    if isinstance(value, list | tuple):
        items = [_data(item) for item in value]
        return items[0] if key == "ends" and len(items) == 1 else items
    if isinstance(value, float):
        return f"{value:.15f}".rstrip("0").rstrip(".") if "e" in repr(value) else value
    return value if value is None or isinstance(value, int) else str(value)


def _quantity(value: Quantity) -> str:
    """As the trade writes it where that is exact, as in 30'-6"; otherwise in full."""
    unit = value.unit.name
    if abs(value) < _NOISE and unit in ("ft", "mm"):
        return f"0 {unit}"
    if unit in ("ft", "in") and 0 < value < 1e9:
        text = Measure(value.to(unit), unit).text()
        if abs(parse_quantity(text) - value) <= 1e-13 * value:
            return text
    return str(value)


def _block(mapping: dict[str, Any], indent: str = "") -> Iterator[str]:
    for key, value in mapping.items():
        if _is_list_of_mappings(value):
            yield f"{indent}{key}:"
            yield from (f"{indent}  - {_flow(item)}" for item in value)
            continue
        line = f"{indent}{key}: {_flow(value)}"
        if isinstance(value, dict) and (key == "defaults" or len(line) > _WIDTH):
            yield f"{indent}{key}:"
            yield from _block(value, indent + "  ")
        else:
            yield line


def _is_list_of_mappings(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return _scalar(value) if isinstance(value, str) else str(value).lower()


@lru_cache(maxsize=4096)
def _scalar(text: str) -> str:
    """Quoted wherever any YAML reader would take it for something else, as with NO and 007."""
    tag = _RESOLVER.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    if _PLAIN.fullmatch(text) and tag.endswith(":str"):
        return text
    as_typed = printable(text) == text
    return yaml.safe_dump(text, default_style='"', allow_unicode=as_typed, width=10**9).rstrip("\n")


def _comment(text: str) -> str:
    return f"# {printable(text)}"

"""Every key of the JSON report, with the meaning that its model's source gives it."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from typing import Any, Literal, get_args, get_origin, get_type_hints

from joistcheck.plan.meanings import meanings
from joistcheck.report.finding import Finding, Findings
from joistcheck.report.model import Report
from joistcheck.units.display import Measure
from tools.reference.markdown import blocks, table

_HEADINGS = ("Key", "Value", "Meaning")
_KINDS = {bool: "true or false", int: "whole number", float: "number", str: "text"}


def page() -> str:
    rows = list(_rows(Report, ""))
    parents = dict.fromkeys(row[0].strip("`").partition(".")[0] for row in rows if "." in row[0])
    return blocks(
        "# JSON report keys",
        'A quantity is `{"value": 33.0, "unit": "ft"}`; a count or a ratio has the unit `""`. What '
        "is not known is `null`. Each of `topics` has a `verdict`; `pass`, `fail`, `undetermined` "
        "and `waived`, counted in joists; the worst `utilization`; and the `missing` keys.",
        table(_HEADINGS, [row for row in rows if "." not in row[0]]),
        *(
            f"## `{name}`\n\n{table(_HEADINGS, [r for r in rows if r[0].startswith(f'`{name}.')])}"
            for name in parents
        ),
    )


def _rows(model: Any, prefix: str) -> Iterator[tuple[str, str, str]]:
    hints = get_type_hints(model)
    for name in (field.name for field in fields(model)):
        if (model, name) == (Report, "revision"):  # not written; the service's check has it
            continue
        hint = list[Finding] if hints[name] is Findings else hints[name]
        yield f"`{prefix}{name}`", _kind(hint), meanings(model).get(name, "")
        for inner in dict.fromkeys(_models(hint)):
            yield from _rows(inner, f"{prefix}{name}.")


def _models(hint: Any) -> Iterator[Any]:
    if is_dataclass(hint) and hint is not Measure:
        yield hint
    for argument in get_args(hint):
        yield from _models(argument)


def _kind(hint: Any) -> str:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Literal:
        return ", ".join(f"`{choice}`" for choice in arguments)
    if origin in (list, tuple):
        return f"list: {_kind(arguments[0])}"
    if type(None) in arguments:
        return _kind(arguments[0])
    return "quantity" if hint is Measure else _KINDS.get(hint, "mapping")

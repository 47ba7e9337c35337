"""The JSON report: one member or finding a line, written as it is built."""

import dataclasses
import json
from collections.abc import Iterable
from functools import cache
from typing import Any, BinaryIO

from pydantic import TypeAdapter, ValidationError

from joistcheck.errors import InputError
from joistcheck.report.finding import Finding, Findings
from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report

FORMAT = Format("application/json", (".json",))


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    head = _fields(report)
    del head["members"], head["findings"]
    out.write(json.dumps(head, default=_fields, indent=2).removesuffix("\n}").encode())
    _write_list("members", report.members, out)
    findings = report.findings if options.passes else report.findings.select("fail", "undetermined")
    _write_list("findings", findings, out)
    out.write(b"\n}\n")


def read(data: bytes | str, name: str = "report") -> Report:
    """A report that `write` made. It has its passes only if they were written."""
    try:
        stored = _adapter().validate_json(data)
    except ValidationError as error:
        detail = error.errors()[0]
        where = ".".join(map(str, detail["loc"]))
        cause = f"this is not a joistcheck JSON report ({where or 'JSON'}: {detail['msg']})"
        raise InputError.at(name, cause) from None
    stored.findings = Findings.of(stored.findings)
    return Report(**_fields(stored))


@cache
def stored_report_type() -> type:
    """Report as it is in JSON, for validation and schemas."""
    fields = [
        (
            f.name,
            list[Finding] if f.name == "findings" else f.type,
            dataclasses.field(default=f.default, default_factory=f.default_factory),
        )
        for f in dataclasses.fields(Report)
    ]
    return dataclasses.make_dataclass("Report", fields, kw_only=True, slots=True)


@cache
def _adapter() -> TypeAdapter[Any]:
    return TypeAdapter(stored_report_type())


def _fields(value: Any) -> dict[str, Any]:
    return {name: getattr(value, name) for name in value.__slots__}


def _write_list(name: str, items: Iterable[Any], out: BinaryIO) -> None:
    encode = json.JSONEncoder(default=_fields, check_circular=False, allow_nan=False).encode
    out.write(f',\n  "{name}": ['.encode())
    separator = "\n    "
    for item in items:
        out.write((separator + encode(item)).encode())
        separator = ",\n    "
    out.write(b"\n  ]")

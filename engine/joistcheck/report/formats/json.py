"""The JSON report: one member or finding a line, written as it is built."""

import dataclasses
import json
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from json.encoder import encode_basestring_ascii as _text
from operator import attrgetter
from typing import Any, BinaryIO

from pydantic import TypeAdapter, ValidationError

from joistcheck.errors import InputError
from joistcheck.report.finding import OUTCOMES, Finding, Findings, Placed
from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report

FORMAT = Format("application/json", (".json",))
_PLACE = ("rule", "member", "part", "source")
_REST = [field.name for field in dataclasses.fields(Finding) if field.name not in _PLACE]
_SELDOM = {"figures", "formerly"}
_values = attrgetter(*_REST)
_MOST_KEPT = 5000


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    head = _fields(report)
    # The revision is the service's to tell; a stored report equals the command line's.
    del head["members"], head["beams"], head["findings"], head["revision"]
    head["topics"] = dict(report.topics)
    out.write(json.dumps(head, default=_fields, indent=2).removesuffix("\n}").encode())
    _write_list("members", map(_encode, report.members), out)
    _write_list("beams", map(_encode, report.beams), out)
    outcomes = OUTCOMES if options.passes else OUTCOMES[1:]
    _write_list("findings", _lines(report.findings.by_place(*outcomes)), out)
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


_encode = json.JSONEncoder(default=_fields, check_circular=False, allow_nan=False).encode


def _lines(placed: Iterable[Placed]) -> Iterator[str]:
    """Most findings differ from an earlier one only in their place, so the rest is kept."""
    earlier: dict[tuple[str, str], tuple[Finding, str, str]] = {}
    for (member, part, source), findings in placed:
        place = f'{_text(member)}, "part": {"null" if part is None else _text(part)}'
        place += f', "source": {_text(source)}, '
        for f in findings:
            known = earlier.get(key := (f.rule, f.message))
            if known is None or (known[0] is not f and _values(known[0]) != _values(f)):
                if len(earlier) > _MOST_KEPT:
                    earlier.clear()
                pairs = zip(_REST, _values(f), strict=True)
                rest = _encode({n: v for n, v in pairs if v or n not in _SELDOM})[1:]
                known = earlier[key] = f, f'{{"rule": {_text(f.rule)}, "member": ', rest
            yield f"{known[1]}{place}{known[2]}"


def _write_list(name: str, lines: Iterator[str], out: BinaryIO) -> None:
    out.write(f',\n  "{name}": ['.encode())
    separator = "\n    "
    while batch := ",\n    ".join(islice(lines, 500)):
        out.write((separator + batch).encode())
        separator = ",\n    "
    out.write(b"\n  ]")

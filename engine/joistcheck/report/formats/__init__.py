"""One module a report format. Each has `FORMAT`, and `write(report, out, options)`."""

import importlib
import io
import pkgutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath
from types import ModuleType
from typing import BinaryIO, Literal

from joistcheck.errors import InputError, quoted
from joistcheck.report.model import Report


@dataclass(frozen=True)
class Format:
    media_type: str
    extensions: tuple[str, ...]
    binary: bool = False


@dataclass(frozen=True)
class RenderOptions:
    passes: bool = False
    """List passes too, in the formats that leave them out."""
    paper: Literal["letter", "a4"] | None = None
    colour: bool = False
    width: int = 100
    documents: Sequence[bytes] = ()
    """The files that were checked. Markup finds its drawing among them by SHA-256."""


def names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__)]


def describe(name: str, report: Report | None = None) -> Format:
    """Markup is of the same kind as its drawing, which only the report can tell."""
    module = _module(name)
    varies = report and hasattr(module, "format_for")
    found: Format = module.format_for(report) if varies else module.FORMAT
    return found


def name_for(path: str) -> str | None:
    """The format that a file's extension stands for."""
    suffix = PurePath(path).suffix.lower()
    if suffix[1:] in names():
        return suffix[1:]
    return next((name for name in names() if suffix in describe(name).extensions), None)


def write(report: Report, name: str, out: BinaryIO, options: RenderOptions | None = None) -> None:
    _module(name).write(report, out, options or RenderOptions())


def render(report: Report, name: str, options: RenderOptions | None = None) -> bytes:
    out = io.BytesIO()
    write(report, name, out, options)
    return out.getvalue()


def _module(name: str) -> ModuleType:
    if name not in names():
        cause = f"unknown format {quoted(name)}; the formats are {', '.join(names())}"
        raise InputError.at("--format", cause)
    return importlib.import_module(f"{__name__}.{name}")

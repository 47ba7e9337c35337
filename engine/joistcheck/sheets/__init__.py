"""DXF, DWG and PDF, each reduced to lines and words. Nothing here knows of joists."""

from collections.abc import Sequence

from joistcheck.errors import InputError
from joistcheck.sheets.apart import run_apart
from joistcheck.sheets.form import Kind, Sheet


def sheets_of(name: str, data: bytes, kind: Kind, only: Sequence[str] = ()) -> list[Sheet]:
    """`only` holds the pages or layouts that are wanted. Raises InputError."""
    job = "joistcheck.sheets.pdf:read" if kind == "pdf" else "joistcheck.sheets.dxf:read"
    sheets: list[Sheet] = run_apart(job, name, data, list(only))
    return sheets


def read_sheets(name: str, data: bytes, only: Sequence[str] = ()) -> list[Sheet]:
    """The same, for a caller that runs apart already."""
    if kind_of(name, data) == "pdf":
        from joistcheck.sheets.pdf import read
    else:
        from joistcheck.sheets.dxf import read
    return read(name, data, only)


def kind_of(name: str, data: bytes) -> Kind:
    if data.startswith(b"AC10"):
        return "dwg"
    if b"%PDF-" in data[:1024]:
        return "pdf"
    if name.lower().endswith((".pdf", ".dwg")) and b"SECTION" not in data[:4096]:
        raise InputError.at(name, f"this is not a {name[-3:].upper()} file, or it is damaged")
    return "dxf"

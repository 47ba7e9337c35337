"""Which reader takes a file. Its content decides first, because names lie; then its name.

A reader is a module with `read(file, options) -> Draft`, imported only when it is needed.
"""

import re
from typing import NamedTuple

from joistcheck.errors import InputError
from joistcheck.readers import limits
from joistcheck.readers.options import File
from joistcheck.readers.text import opening


class Format(NamedTuple):
    module: str
    suffixes: tuple[str, ...]
    signature: bytes | None = None
    """A pattern that only this format's files start with."""
    max_bytes: int = limits.MAX_FILE_BYTES


STRUCTURED = Format("joistcheck.readers.structured", (".yaml", ".yml", ".json"))
DELIMITED = Format("joistcheck.readers.delimited", (".csv", ".tsv", ".tab"))
FORMATS = (
    Format(
        "joistcheck.readers.ifc",
        (".ifc", ".ifczip"),
        rb"(?:\xef\xbb\xbf)?\s*ISO-10303-21|PK\x03\x04.{26}[^\0]{1,255}?\.(?i:ifc)",
        limits.MAX_MODEL_BYTES,
    ),
    Format("joistcheck.readers.workbook", (), rb"PK\x03\x04|\xd0\xcf\x11\xe0"),
    Format(
        "joistcheck.readers.drawing",
        (".pdf", ".dxf", ".dwg"),
        rb"\s*%PDF-|AC10\d\d\0|AutoCAD Binary DXF"
        rb"|(?:\xef\xbb\xbf)?\s*(?:999\r?\n[^\n]*\n\s*)*0\r?\nSECTION",
    ),
    STRUCTURED,
    DELIMITED,
)

_NOT_READ = {
    rb"\x89PNG|\xff\xd8\xff|II\*\0|GIF8[79]a": "an image",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a": "a compressed archive",
    rb"\{\\rtf": "a rich text document",
}
_NOT_READ_TEXT = {
    "a KISS file": ((".kss", ".kiss"), r'\s*"?KISS"? ?,'),
    "an SDNF file": ((".sdnf", ".sdn"), r"\s*+(?:#.*+\s*+)*+Packet +\d\d\b"),
}
_PLAN_KEY = re.compile(r"\A\s*\{|^[\"']?(?:members|landings|events|defaults)[\"']? *:", re.M)
_PLAN_START = re.compile(r"^(?:format|project|standards|method|units): [^\t;]*(?<!,)$", re.M)


def format_of(file: File) -> Format:
    if not file.data:
        raise InputError.at(file.name, "the file is empty")
    head = file.data[:4096]
    for known in FORMATS:
        if known.signature and re.match(known.signature, head, re.DOTALL):
            return known
    for signature, what in _NOT_READ.items():
        if re.match(signature, head):
            raise unsupported(file, what)
    plain = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    for what, (suffixes, start) in _NOT_READ_TEXT.items():
        if file.name.lower().endswith(suffixes) or re.match(start, plain, re.I):
            raise unsupported(file, what)
    for known in FORMATS:
        if file.name.lower().endswith(known.suffixes):
            return known
    text = opening(file)
    if text.lstrip().startswith("<"):
        raise unsupported(file, "a web page or XML")
    return STRUCTURED if _PLAN_KEY.search(text) or _PLAN_START.search(text) else DELIMITED


def unsupported(file: File, what: str) -> InputError:
    return InputError.at(
        file.name,
        f"this is {what}, which cannot be read; give a plan (YAML, JSON), "
        "a schedule (CSV, TSV, TXT, XLSX, XLS, ODS), a model (IFC) or a drawing (PDF, DXF, DWG)",
    )

"""PDFium draws a damaged page as far as it can and says nothing, so its checksums are tested."""

import io
import zlib
from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader

_CHUNK = 1 << 20


def damaged_pages(data: bytes, numbers: list[int]) -> list[int]:
    try:
        pages = PdfReader(io.BytesIO(data)).pages
        return [n for n in numbers if not all(map(_is_whole, _streams(pages[n - 1])))]
    except Exception:  # a cipher or a structure that only PDFium can read
        return []


def _streams(page: Any) -> Iterator[Any]:
    if "/Contents" in page:
        contents = page["/Contents"]
        yield from (p.get_object() for p in contents) if isinstance(contents, list) else [contents]
    resources = page["/Resources"] if "/Resources" in page else {}  # noqa: SIM401 (only [] resolves)
    if "/XObject" in resources:
        objects = (each.get_object() for each in resources["/XObject"].values())
        yield from (each for each in objects if each.get("/Subtype") == "/Form")


def _is_whole(stream: Any) -> bool:
    if stream.get("/Filter") not in ("/FlateDecode", ["/FlateDecode"]):
        return True
    inflater, rest = zlib.decompressobj(), stream._data
    try:
        while rest and not inflater.eof:
            inflater.decompress(rest, _CHUNK)
            rest = inflater.unconsumed_tail
        inflater.flush()
    except zlib.error:
        return False
    return inflater.eof or not stream._data.strip()

"""Marks as standard PDF annotations, each with an appearance so that every viewer draws it."""

import io
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.errors import DependencyError
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    NumberObject,
    TextStringObject,
)

from joistcheck.errors import InputError
from joistcheck.sheets.marks import AUTHOR, LEADING, Mark
from joistcheck.sheets.pdf import as_shown, open_pdf

_SUBTYPES = {"line": "/Line", "box": "/Square", "caption": "/FreeText", "note": "/Text"}
_PRINTED = 4
_FONT = {
    "Type": "/Font",
    "Subtype": "/Type1",
    "BaseFont": "/Helvetica-Bold",
    "Encoding": "/WinAnsiEncoding",
}


def write(name: str, data: bytes, marks: dict[str, list[Mark]]) -> bytes:
    try:
        writer = PdfWriter(clone_from=PdfReader(io.BytesIO(data)))
    except DependencyError:
        raise InputError.at(name, "the PDF is encrypted, so it cannot be marked up") from None
    shown = open_pdf(name, data)
    for number, own in marks.items():
        page, back = (
            writer.pages[int(number) - 1],
            _inverse(as_shown(shown[int(number) - 1])[0].get()),
        )
        present: Any = page["/Annots"] if "/Annots" in page else []  # noqa: SIM401 (only [] resolves)
        kept = [each for each in present if each.get_object().get("/T") != AUTHOR]
        added = [
            writer._add_object(_annotation(writer, mark, back, f"{AUTHOR}-{number}-{index}"))
            for index, mark in enumerate(own)
        ]
        page[NameObject("/Annots")] = ArrayObject(kept + added)
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def _inverse(m: tuple[float, ...]) -> tuple[float, ...]:
    """Of a quarter turn and a shift."""
    a, b, c, d, e, f = m
    return a, c, b, d, -(a * e + b * f), -(c * e + d * f)


def _annotation(writer: PdfWriter, mark: Mark, back: tuple[float, ...], name: str) -> Any:
    a, b, c, d, e, f = back
    x1, y1, x2, y2 = mark.corners
    ends = [
        value for x, y in ((x1, y1), (x2, y2)) for value in (a * x + c * y + e, b * x + d * y + f)
    ]
    pad = 1.0 if mark.shape in ("caption", "note") else mark.weight
    colour, opacity = (
        [v / 255 for v in mark.colour],
        1.0 if mark.shape != "line" else 0.8 if mark.strong else 0.55,
    )
    look = DecodedStreamObject()
    look.set_data(_appearance(mark, " ".join(f"{v:.3f}" for v in colour)))
    resources = {"Font": {"Helv": _FONT}, "ExtGState": {"Faint": {"CA": opacity}}}
    form = {"Type": "/XObject", "Subtype": "/Form", "BBox": _padded(mark.corners, pad)}
    look.update(_object({**form, "Matrix": list(back), "Resources": resources}))
    entries: dict[str, Any] = {
        "Type": "/Annot",
        "Subtype": _SUBTYPES[mark.shape],
        "Rect": _padded(ends, pad),
        "C": [1.0, 1.0, 1.0] if mark.shape == "caption" else colour,
        "CA": opacity,
        "F": 0 if mark.shape == "note" else _PRINTED,
        "BS": {"W": 1.0 if mark.shape == "caption" else mark.weight},
        "AP": {"N": writer._add_object(look)},
    }
    entries |= {"L": ends} if mark.shape == "line" else {}
    annotation = _object(entries)
    words = {"T": AUTHOR, "NM": name, "Subj": mark.subject, "Contents": mark.words}
    if mark.shape == "caption":
        words["DA"] = f"/Helv {mark.weight:.2f} Tf {' '.join(f'{v:.3f}' for v in colour)} rg"
    annotation.update(
        {NameObject(f"/{key}"): TextStringObject(text) for key, text in words.items()}
    )
    return annotation


def _appearance(mark: Mark, colour: str) -> bytes:
    x1, y1, x2, y2 = mark.corners
    frame = f"{x1:.3f} {y1:.3f} {x2 - x1:.3f} {y2 - y1:.3f} re"
    drawn = f"/Faint gs {colour} RG {mark.weight:.3f} w "
    if mark.shape == "line":
        drawn += f"{x1:.3f} {y1:.3f} m {x2:.3f} {y2:.3f} l S"
    elif mark.shape == "box":
        drawn += f"{frame} S"
    elif mark.shape == "note":
        rules = (
            f"{x1 + 2.5:.1f} {y:.1f} m {x2 - 2.5:.1f} {y:.1f} l" for y in (y1 + 3, y1 + 6, y1 + 9)
        )
        drawn += f"{colour} rg {frame} f 1 G 1 w {' '.join(rules)} S"
    else:
        size = mark.weight
        drawn += f"{size / 10:.3f} w 1 g {frame} B {colour} rg BT /Helv {size:.3f} Tf "
        drawn += f"{LEADING * size:.3f} TL {x1 + size / 2:.3f} {y2 - size / 20:.3f} Td "
        lines = (line.encode("cp1252", errors="replace").hex() for line in mark.words.split("\n"))
        drawn += " ".join(f"T* <{line}> Tj" for line in lines) + " ET"
    return drawn.encode()


def _padded(corners: Any, pad: float) -> list[float]:
    xs, ys = corners[::2], corners[1::2]
    return [min(xs) - pad, min(ys) - pad, max(xs) + pad, max(ys) + pad]


def _object(value: Any) -> Any:
    """Every string here is one of PDF's names."""
    if isinstance(value, dict):
        return DictionaryObject({NameObject(f"/{k}"): _object(v) for k, v in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(_object, value))
    kinds: dict[type, Any] = {str: NameObject, float: FloatObject, int: NumberObject}
    return kinds[type(value)](value) if type(value) in kinds else value

"""Marks on a layer of their own. A DXF from before 2004 gets plainer ones."""

import io
import textwrap
from typing import Any

from ezdxf.colors import rgb2int

from joistcheck.sheets.cad import open_cad
from joistcheck.sheets.marks import AUTHOR, LEADING, Mark

_LAYER = AUTHOR.upper()
_CAPITAL = 0.66  # of a caption's size, so that a CAD font fits the box
_NO_CODES = str.maketrans("\\{}", "/()", "^")
_RED, _YELLOW, _GREEN, _MAGENTA = 1, 40, 3, 6


def write(name: str, data: bytes, marks: dict[str, list[Mark]]) -> bytes:
    document: Any = open_cad(name, data)
    if _LAYER in document.layers:
        for layout in document.layouts:
            for old in list(layout.query(f'*[layer=="{_LAYER}"]i')):
                layout.delete_entity(old)
    else:
        document.layers.add(_LAYER, color=_RED)
    for sheet, own in marks.items():
        for mark in own:
            _draw(document.layout(sheet), mark, document.dxfversion >= "AC1018")
    out = io.StringIO()
    document.write(out)
    encoded: bytes = document.encode(out.getvalue())
    return encoded


def _draw(layout: Any, mark: Mark, is_modern: bool) -> None:
    red, green, blue = mark.colour
    nearest = (
        _MAGENTA
        if blue > max(red, green)
        else _GREEN
        if green > red
        else _YELLOW
        if 2 * green > red
        else _RED
    )
    look = {"layer": _LAYER, "color": nearest}
    look |= {"true_color": rgb2int(mark.colour)} if is_modern else {}
    x1, y1, x2, y2 = mark.corners
    if mark.shape in ("line", "box"):
        width = {"default_start_width": mark.weight, "default_end_width": mark.weight}
        points = (
            [(x1, y1), (x2, y2)]
            if mark.shape == "line"
            else [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]
        )
        layout.add_polyline2d(points, close=mark.shape == "box", dxfattribs=look | width)
        return
    size, lines = mark.weight, mark.words.split("\n")
    if mark.shape == "note":  # CAD has nothing that opens, so the words hang below the drawing
        lines = [
            part for line in lines for part in textwrap.wrap(line, 120, subsequent_indent="  ")
        ]
    lines = [line.replace("%%", "% %").translate(_NO_CODES) for line in lines]
    if is_modern:  # a mask keeps the lines beneath from striking the words out
        at = (x1 + size / 2, y2 - size / 2)
        words = layout.add_mtext(
            "\n".join(lines), {**look, "insert": at, "char_height": _CAPITAL * size}
        )
        words.set_bg_color((255, 255, 255), scale=1.4)
        return
    for index, line in enumerate(lines, 1):
        at = (x1 + size / 2, y2 - index * LEADING * size)
        layout.add_text(line, height=_CAPITAL * size, dxfattribs={**look, "insert": at})

"""Model space is one sheet, read once however many viewports show it. Each layout is another."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from ezdxf.math import Matrix44

from joistcheck.errors import InputError, quoted
from joistcheck.sheets import limits
from joistcheck.sheets.cad import open_cad
from joistcheck.sheets.dxf_entities import Flattener
from joistcheck.sheets.form import MODEL, Box, Sheet, box_around, holds

_INCHES = {1: 1.0, 2: 12.0, 4: 1 / 25.4, 5: 1 / 2.54, 6: 1000 / 25.4}
"""By the code in $INSUNITS."""


def read(name: str, data: bytes, only: Sequence[str] = ()) -> list[Sheet]:
    document = open_cad(name, data)
    layouts = _chosen(name, document, only)
    limits.check_pages(name, len(layouts))
    sizes: dict[str, int] = {}
    spaces = [document.modelspace(), *layouts]
    limits.check_entities(name, sum(_size(name, document, space, sizes, 0) for space in spaces))
    model = Sheet(MODEL, unit=_INCHES.get(document.header.get("$INSUNITS", 0)))
    is_whole = any(wanted.casefold() == MODEL.casefold() for wanted in only)
    frozen = set() if is_whole else _frozen_everywhere(layouts)
    Flattener(document, model, frozen).add_all(document.modelspace(), Matrix44())
    papers = [_paper(document, layout, model) for layout in layouts]
    model.is_excerpt = bool(only)
    if is_whole:
        model.windows = []
    elif only and not model.windows:
        model = Sheet(MODEL)
    sheets = [model, *papers]
    for sheet in sheets:
        sheet.drop_what_is_nowhere()
    return [sheet for sheet in sheets if sheet.segments or sheet.texts or sheet.unread] or [model]


def _chosen(name: str, document: Any, only: Sequence[str]) -> list[Any]:
    names = document.layout_names_in_taborder()
    known, wanted = {n.casefold() for n in names}, {n.casefold() for n in only}
    for asked in only:
        if asked.casefold() not in known:
            cause = f"{name} has no layout {quoted(asked)}; the layouts are {', '.join(names)}"
            raise InputError.at("--sheet", cause)
    # Model space has no notes of its own to speak of, so choosing it alone keeps the layouts'.
    every = not wanted - {MODEL.casefold()}
    layouts = [document.layout(n) for n in names if every or n.casefold() in wanted]
    return [layout for layout in layouts if not layout.is_modelspace]


def _frozen_everywhere(layouts: list[Any]) -> set[str]:
    """Floors are often drawn over one another, and told apart by each viewport's layers."""
    ports = [port for layout in layouts for port in _shown(layout)]
    frozen = [{layer.casefold() for layer in port.frozen_layers} for port in ports]
    return set.intersection(*frozen) if frozen else set()


def _size(
    name: str, document: Any, entities: Iterable[Any], known: dict[str, int], depth: int
) -> int:
    """How many entities there will be once blocks are placed, found without placing them."""
    limits.check_nesting(name, depth)
    total = 0
    for entity in entities:
        total += 1
        if entity.dxftype() == "INSERT":
            block, copies = entity.dxf.name, max(entity.mcount, 1)
        elif entity.dxftype() == "DIMENSION":
            block, copies = entity.dxf.get("geometry", ""), 1
        else:
            continue
        if block not in known:
            inner = document.blocks.get(block) if block else None
            known[block] = _size(name, document, inner or (), known, depth + 1)
        total += copies * (known[block] + 1)
    return total


def _paper(document: Any, layout: Any, model: Sheet) -> Sheet:
    """What a layout draws over a viewport annotates the model, and is moved there."""
    paper = Sheet(layout.name)
    viewports = [(frame, back) for frame, back in map(_viewport, _shown(layout)) if back]
    model.windows += [_window(frame, back) for frame, back in viewports]
    into_model = Flattener(document, model)
    for entity in layout:
        own = Sheet("")
        into_model.into(own).add(entity, Matrix44())
        x1, y1, x2, y2 = own.box
        over = (b for frame, b in viewports if holds(frame, x1, y1) and holds(frame, x2, y2))
        if (own.segments or own.texts) and (back := next(over, None)):
            into_model.add(entity, back)
        else:
            paper.segments += own.segments
            paper.texts += own.texts
            paper.unread += own.unread
    return paper


def _shown(layout: Any) -> list[Any]:
    """Without the viewport that stands for the paper itself."""
    return [
        port
        for port in layout.query("VIEWPORT")
        if port.dxf.id != 1 and not port.dxf.center.isclose(port.dxf.view_center_point)
    ]


def _viewport(port: Any) -> tuple[Box, Matrix44 | None]:
    x, y, dx, dy = port.dxf.center.x, port.dxf.center.y, port.dxf.width / 2, port.dxf.height / 2
    frame = (x - dx, y - dy, x + dx, y + dy)
    if not (port.is_top_view and 0 < port.get_scale() < math.inf):
        return frame, None
    back = port.get_transformation_matrix()
    back.inverse()
    return frame, back


def _window(frame: Box, back: Matrix44) -> Box:
    corners = [back.transform((x, y)) for x in frame[::2] for y in frame[1::2]]
    return box_around([(corner.x, corner.y, corner.x, corner.y) for corner in corners])

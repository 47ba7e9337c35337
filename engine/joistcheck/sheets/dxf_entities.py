"""DXF entities as segments and placed text."""

import copy
import math
import re
from collections import Counter
from collections.abc import Iterable, Set
from itertools import pairwise
from typing import Any

from ezdxf.math import Matrix44, Vec3
from ezdxf.path import make_path
from ezdxf.tools.text import fast_plain_mtext

from joistcheck.sheets.dxf_text import lines_of
from joistcheck.sheets.form import Box, Role, Segment, Sheet, Text
from joistcheck.sheets.marks import AUTHOR

_CURVES = frozenset(["CIRCLE", "ARC", "ELLIPSE", "SPLINE", "SOLID", "TRACE"])
_WORDS = frozenset(["TEXT", "ATTRIB", "MTEXT"])
_COMPOUND: dict[str, Role] = {
    "LEADER": "leader",
    "MULTILEADER": "leader",
    "MLEADER": "leader",
    "MLINE": "line",
    "ACAD_TABLE": "line",
    "ACAD_PROXY_ENTITY": "line",
}
_ELSEWHERE = frozenset(["PDFUNDERLAY", "PDFREFERENCE", "DWFUNDERLAY", "DGNUNDERLAY", "OLE2FRAME"])
_ARCHITECTURAL = (3, 4)  # values of DIMLUNIT


class Flattener:
    def __init__(self, document: Any, sheet: Sheet, frozen: Set[str] = frozenset()) -> None:
        self.document, self.sheet = document, sheet
        self.hidden = {
            layer.dxf.name.casefold()
            for layer in document.layers
            if layer.is_off() or layer.is_frozen()
        } | {AUTHOR, *frozen}

    def into(self, sheet: Sheet) -> "Flattener":
        other = copy.copy(self)
        other.sheet = sheet
        return other

    def add_all(
        self, entities: Iterable[Any], m: Matrix44, layer: str = "0", role: Role = "line"
    ) -> None:
        for entity in entities:
            self.add(entity, m, layer, role)

    def add(self, entity: Any, m: Matrix44, layer: str = "0", role: Role = "line") -> None:
        """`layer` is that of the enclosing block, which its entities on layer 0 take."""
        kind, dxf = entity.dxftype(), entity.dxf
        if not dxf.is_supported("layer"):
            return
        layer = layer if dxf.layer == "0" else dxf.layer
        if layer.casefold() in self.hidden or dxf.get("invisible"):
            return
        if kind == "LINE":
            self._path([dxf.start, dxf.end], m, layer, role)
        elif kind in _WORDS or (kind == "ATTDEF" and entity.is_const):
            self.sheet.texts += lines_of(entity, m)
        elif kind == "LWPOLYLINE" and not entity.has_arc:
            points = list(entity.vertices_in_wcs())
            self._path(points + points[:1] if entity.closed else points, m, layer, role)
        elif kind == "LWPOLYLINE" or (kind == "POLYLINE" and entity.get_mode().endswith("line")):
            self.add_all(entity.virtual_entities(), m, layer, role)
        elif kind in _CURVES:
            points = list(make_path(entity).flattening(math.inf, segments=4))
            self._path(points, m, layer, "curve" if role == "line" else role)
        elif kind == "INSERT":
            self._insert(entity, m, layer, role)
        elif kind == "DIMENSION":
            self._dimension(entity, m, layer)
        elif kind in _COMPOUND:
            self._compound(entity, m, layer)
        elif kind in _ELSEWHERE:
            self.sheet.unread.append("an underlay or an embedded object")

    def _path(self, points: list[Vec3], m: Matrix44, layer: str, role: Role) -> None:
        for a, b in pairwise(m.transform_vertices(points)):
            self.sheet.segments.append(Segment(a.x, a.y, b.x, b.y, layer, role))

    def _insert(self, insert: Any, m: Matrix44, layer: str, role: Role) -> None:
        if (block := insert.block()) is None:
            self.sheet.unread.append(f"the block {insert.dxf.name}, which is not defined")
            return
        if (block.block.is_xref or block.block.is_xref_overlay) and not len(block):
            self.sheet.unread.append(f"the external reference {insert.dxf.name}")
        for each in insert.multi_insert() if insert.mcount > 1 else [insert]:
            self.add_all(block, each.matrix44() @ m, layer, role)
            self.add_all((a for a in each.attribs if not a.is_invisible), m, layer, role)

    def _compound(self, entity: Any, m: Matrix44, layer: str) -> None:
        try:
            parts = list(entity.virtual_entities())
        except Exception:  # one odd leader or proxy must not cost the sheet
            self.sheet.unread.append(f"a damaged {entity.dxftype()}")
            return
        self.add_all(parts, m, layer, _COMPOUND[entity.dxftype()])

    def _dimension(self, dimension: Any, m: Matrix44, layer: str) -> None:
        texts, first = self.sheet.texts, len(self.sheet.texts)
        block = dimension.get_geometry_block()
        if block is not None:
            shift = Matrix44.translate(*dimension.dxf.get("insert", Vec3()).xyz)
            self.add_all(block, shift @ m, layer, "dimension")
        if dimension.dimtype not in (0, 1):  # neither linear nor aligned
            return
        a, b = _dimension_line(dimension)
        start, end = m.transform(a), m.transform(b)
        measures = (start.x, start.y, end.x, end.y)
        if block is None or not len(block):
            self._path([a, b], m, layer, "dimension")
            texts += _undrawn(dimension, measures, a.distance(b))
        elif texts[first:] and _is_stale(dimension, texts[first:]):
            (own,) = _undrawn(dimension, measures, a.distance(b))
            texts.insert(first, texts[first]._replace(words=own.words))
        texts[first:] = [text._replace(measures=measures) for text in texts[first:]]


def _dimension_line(dimension: Any) -> tuple[Vec3, Vec3]:
    dxf = dimension.dxf
    on, one, other = (Vec3(dxf.get(key, Vec3())) for key in ("defpoint", "defpoint2", "defpoint3"))
    if dimension.dimtype == 1 and not one.isclose(other):
        along = (other - one).normalize()
    else:
        along = Vec3.from_deg_angle(dxf.get("angle", 0))
    return on + along * along.dot(one - on), on + along * along.dot(other - on)


def _is_stale(dimension: Any, drawn: list[Text]) -> bool:
    """Its text was changed and it was not drawn again, so programs differ on which they show."""
    own = str(fast_plain_mtext(dimension.dxf.get("text", "").replace("\\X", " ")))
    given, shown = (
        Counter(re.findall(r"\d", words)) for words in (own, " ".join(t.words for t in drawn))
    )
    return bool(given - shown or (given and "<>" not in own and shown - given))


def _undrawn(dimension: Any, ends: Box, length: float) -> list[Text]:
    """The text of a dimension that its writer left for the CAD program to draw."""
    style = dimension.override()
    length *= style.get("dimlfac", 1) or 1
    if style.get("dimlunit", 2) in _ARCHITECTURAL:
        feet, inches = divmod(round(length, 3), 12)
        measured = f"{feet:.0f}'-{inches:g}\""
    else:
        measured = f"{length:.6g}"
    words = re.sub(r"\\[XP]", " ", dimension.dxf.get("text", "") or "<>").replace("<>", measured)
    x1, y1, x2, y2 = ends
    height = style.get("dimtxt", 1) * (style.get("dimscale", 1) or 1)
    angle = math.atan2(y2 - y1, x2 - x1)
    return [Text(words, (x1 + x2) / 2, (y1 + y2) / 2, angle, height, 0.8 * height * len(words))]

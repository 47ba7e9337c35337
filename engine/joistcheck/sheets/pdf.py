"""A PDF's pages as segments and placed text, turned as they are shown."""

import ctypes
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import pypdfium2 as pdfium  # type: ignore[import-untyped]
import pypdfium2.raw as raw  # type: ignore[import-untyped]

from joistcheck.errors import InputError, quoted
from joistcheck.sheets import limits
from joistcheck.sheets.form import Role, Segment, Sheet, holds
from joistcheck.sheets.pdf_damage import damaged_pages
from joistcheck.sheets.pdf_hidden import Hidden, address_of, layers_off
from joistcheck.sheets.pdf_text import comments_of, texts_of

Point = tuple[float, float]
_THIN = 4.0  # pt; a filled shape narrower than this is a heavy line
_WHITE = (255, 255, 255)


def read(name: str, data: bytes, only: Sequence[str] = ()) -> list[Sheet]:
    document = open_pdf(name, data)
    numbers = _chosen(name, document, only)
    limits.check_pages(name, len(numbers))
    sheets, count, off = [], 0, layers_off(data)
    for number in numbers:
        page = document[number - 1]
        sheets.append(sheet := _Page(name, page, str(number), count, off).reduced())
        count += len(sheet.segments) + len(sheet.texts)
        page.close()
    for number in damaged_pages(data, numbers):
        sheets[numbers.index(number)].unread.append("a damaged part")
    return sheets


def open_pdf(name: str, data: bytes) -> Any:
    try:
        return pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        if "password" in str(error).lower():
            raise InputError.at(name, "the PDF needs a password; save a copy without one") from None
        raise InputError.at(name, "the PDF is damaged, and cannot be opened") from None


def as_shown(page: Any) -> tuple[Any, float, float]:
    """The matrix from a page's own coordinates to those of its sheet, and the sheet's size."""
    left, bottom, right, top = page.get_bbox()
    width, height = right - left, top - bottom
    turn, size = {
        90: ((0, -1, 1, 0, 0, width), (height, width)),
        180: ((-1, 0, 0, -1, width, height), (width, height)),
        270: ((0, 1, -1, 0, height, 0), (height, width)),
    }.get(page.get_rotation(), ((1, 0, 0, 1, 0, 0), (width, height)))
    return pdfium.PdfMatrix().translate(-left, -bottom).multiply(pdfium.PdfMatrix(*turn)), *size


def _chosen(name: str, document: Any, only: Sequence[str]) -> list[int]:
    every = range(1, len(document) + 1)
    chosen = set()
    for asked in only:
        wanted = asked.strip().casefold().removeprefix("page ")
        found = [n for n in every if wanted == str(n)] or [
            n for n in every if wanted in _label(document, n)
        ]
        if not found:
            cause = f"{name} has no page {quoted(asked)}; the pages are 1 to {len(every)}"
            raise InputError.at("--sheet", cause)
        chosen.update(found)
    return sorted(chosen) or list(every)


def _label(document: Any, number: int) -> set[str]:
    label = document.get_page_label(number - 1).casefold()
    return {label, *label.split()} - {""}


class _Page:
    def __init__(self, name: str, page: Any, number: str, count: int, off: set[str]) -> None:
        self.name, self.page, self.count = name, page, count
        self.shown, width, height = as_shown(page)
        self.box = (0.0, 0.0, width, height)
        self.sheet = Sheet(number, page=self.box)
        self.imaged = 0.0
        self.hidden, self.unseen = Hidden(off), set[int | None]()

    def reduced(self) -> Sheet:
        self._walk(self.page, raw.FPDFPage_CountObjects, raw.FPDFPage_GetObject, self.shown, 0)
        sheet = self.sheet
        texts = texts_of(self.name, self.page, self.shown, self.unseen)
        texts += comments_of(self.page, self.shown)
        sheet.texts = [text for text in texts if holds(self.box, text.x, text.y)]
        sheet.scanned = self.imaged > 0.3 * self.box[2] * self.box[3]
        sheet.drop_what_is_nowhere()
        return sheet

    def _walk(self, holder: Any, count: Any, get: Any, outer: Any, depth: int) -> None:
        limits.check_nesting(self.name, depth)
        self.count += (size := count(holder))
        limits.check_entities(self.name, self.count)
        own = raw.FS_MATRIX()
        for index in range(size):
            item = get(holder, index)
            kind = raw.FPDFPageObj_GetType(item)
            if self.hidden.covers(item):
                self._hide(item, depth)
                continue
            if kind == raw.FPDF_PAGEOBJ_TEXT or not raw.FPDFPageObj_GetMatrix(item, own):
                continue
            m = pdfium.PdfMatrix.from_raw(own).multiply(outer)
            if kind == raw.FPDF_PAGEOBJ_PATH:
                self._path(item, m)
            elif kind == raw.FPDF_PAGEOBJ_FORM:
                self._walk(
                    item, raw.FPDFFormObj_CountObjects, raw.FPDFFormObj_GetObject, m, depth + 1
                )
            elif kind == raw.FPDF_PAGEOBJ_IMAGE:
                self.imaged += abs(m.a * m.d - m.b * m.c)

    def _hide(self, item: Any, depth: int) -> None:
        """Its words, which are read from the whole page at once."""
        limits.check_nesting(self.name, depth)
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            self.unseen.add(address_of(item))
        elif kind == raw.FPDF_PAGEOBJ_FORM:
            for index in range(raw.FPDFFormObj_CountObjects(item)):
                self._hide(raw.FPDFFormObj_GetObject(item, index), depth + 1)

    def _path(self, path: Any, m: Any) -> None:
        filled, stroked, weight = ctypes.c_int(), ctypes.c_int(), ctypes.c_float()
        raw.FPDFPath_GetDrawMode(path, filled, stroked)
        channels = [ctypes.c_uint() for _ in range(4)]
        (raw.FPDFPageObj_GetStrokeColor if stroked else raw.FPDFPageObj_GetFillColor)(
            path, *channels
        )
        colour = tuple(channel.value for channel in channels[:3])
        if colour == _WHITE or not (filled or stroked):
            return
        raw.FPDFPageObj_GetStrokeWidth(path, weight)
        pen = f"{weight.value * math.hypot(m.a, m.b) if stroked else 0:.2f} {colour}"
        self.count += max(raw.FPDFPath_CountSegments(path) - 2, 0)
        limits.check_entities(self.name, self.count)
        for points in _subpaths(path, m):
            if filled and (axis := _axis([point for point, _ in points])):
                points = [(axis[0], "line"), (axis[1], "line")]
            for (a, _), (b, role) in pairwise(points):
                if a != b and (
                    holds(self.box, *a) or holds(self.box, *b) or _across(self.box, a, b)
                ):
                    self.sheet.segments.append(Segment(*a, *b, pen, role))


def _across(box: tuple[float, ...], a: Point, b: Point) -> bool:
    xs, ys = sorted((a[0], b[0])), sorted((a[1], b[1]))
    return xs[0] <= box[2] and xs[1] >= box[0] and ys[0] <= box[3] and ys[1] >= box[1]


def _subpaths(path: Any, m: Any) -> Iterator[list[tuple[Point, Role]]]:
    """Each point comes with the role of the segment that ends at it."""
    x, y = ctypes.c_float(), ctypes.c_float()
    points: list[tuple[Point, Role]] = []
    controls: list[Point] = []
    for index in range(raw.FPDFPath_CountSegments(path)):
        step = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(step, x, y)
        point, kind = m.on_point(x.value, y.value), raw.FPDFPathSegment_GetType(step)
        if kind == raw.FPDF_SEGMENT_MOVETO or not points:
            yield points
            points, controls = [(point, "line")], []
        elif kind != raw.FPDF_SEGMENT_BEZIERTO:
            points.append((point, "line"))
        elif len(controls := [*controls, point]) == 3:
            points += [
                (_on_curve([points[-1][0], *controls], t), "curve") for t in (1 / 3, 2 / 3, 1)
            ]
            controls = []
        if raw.FPDFPathSegment_GetClose(step):
            points.append((points[0][0], "line"))
    yield points


def _on_curve(controls: list[Point], t: float) -> Point:
    weights = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3)
    x, y = (sum(w * p[i] for w, p in zip(weights, controls, strict=True)) for i in (0, 1))
    return x, y


def _axis(points: list[Point]) -> tuple[Point, Point] | None:
    """The centre line of a thin filled rectangle, or of the triangle that is half of one."""
    corners = list(dict.fromkeys(points))
    if len(corners) not in (3, 4):
        return None
    sides = sorted(pairwise([*corners, corners[0]]), key=lambda side: math.dist(*side))
    (a, b), width, length = sides[0], math.dist(*sides[0]), math.dist(*sides[-1])
    if width > _THIN or length < 8 * width:
        return None
    start = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
    far = next(corner for corner in corners if corner not in (a, b))
    near = min((a, b), key=lambda corner: math.dist(corner, far))
    return start, (start[0] + far[0] - near[0], start[1] + far[1] - near[1])

"""What a page holds and does not show: layers that are off, and all that a viewport crops."""

import ctypes
import io
from typing import Any

import pypdfium2.raw as raw  # type: ignore[import-untyped]
from pypdf import PdfReader

from joistcheck.sheets.form import Box, box_around

_LONGEST_NAME = 1024  # bytes


def layers_off(data: bytes) -> set[str]:
    """By name. One that shares its name with a layer that is on cannot be told from it."""
    try:
        root: Any = PdfReader(io.BytesIO(data)).root_object
        layers = root["/OCProperties"]
        every, shown = layers["/OCGs"], layers["/D"]
        listed = {key: list(shown[key]) if key in shown else [] for key in ("/ON", "/OFF")}
        is_usually_off = shown.get("/BaseState") == "/OFF"
        names: dict[bool, set[str]] = {True: set(), False: set()}
        for layer in every:
            is_off = layer not in listed["/ON"] if is_usually_off else layer in listed["/OFF"]
            names[is_off].add(str(layer.get_object()["/Name"]))
    except Exception:  # most files have no layers, and damage is reported elsewhere
        return set()
    return names[True] - names[False]


def address_of(handle: Any) -> int | None:
    return ctypes.cast(handle, ctypes.c_void_p).value


class Hidden:
    def __init__(self, off: set[str]) -> None:
        self.off = off
        self._crops: dict[int | None, Box] = {}

    def covers(self, item: Any) -> bool:
        return bool(self.off and self._is_off(item)) or self._is_cropped(item)

    def _is_off(self, item: Any) -> bool:
        name, size = ctypes.create_string_buffer(_LONGEST_NAME), ctypes.c_ulong()
        out = ctypes.cast(name, ctypes.POINTER(raw.FPDF_WCHAR))
        return any(
            raw.FPDFPageObjMark_GetParamStringValue(
                raw.FPDFPageObj_GetMark(item, index), b"Name", out, _LONGEST_NAME, size
            )
            and name.raw[: size.value - 2].decode("utf-16-le", errors="replace") in self.off
            for index in range(raw.FPDFPageObj_CountMarks(item))
        )

    def _is_cropped(self, item: Any) -> bool:
        """Wholly. A member that shows in part is read to its ends."""
        clip = raw.FPDFPageObj_GetClipPath(item)
        if not clip or (count := raw.FPDFClipPath_CountPaths(clip)) < 1:
            return False
        sides = [ctypes.c_float() for _ in range(4)]
        if not raw.FPDFPageObj_GetBounds(item, *sides):
            return False
        left, bottom, right, top = (side.value for side in sides)
        crops = (self._crop(clip, index) for index in range(count))
        return any(right < x1 or left > x2 or top < y1 or bottom > y2 for x1, y1, x2, y2 in crops)

    def _crop(self, clip: Any, index: int) -> Box:
        # Objects under one clip share its points, so it is measured once.
        key = address_of(raw.FPDFClipPath_GetPathSegment(clip, index, 0))
        if key not in self._crops:
            x, y, points = ctypes.c_float(), ctypes.c_float(), []
            for step in range(raw.FPDFClipPath_CountPathSegments(clip, index)):
                segment = raw.FPDFClipPath_GetPathSegment(clip, index, step)
                raw.FPDFPathSegment_GetPoint(segment, x, y)
                points.append((x.value, y.value, x.value, y.value))
            self._crops[key] = box_around(points) if points else (-1e9, -1e9, 1e9, 1e9)
        return self._crops[key]

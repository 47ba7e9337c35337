"""A page's letters gathered into lines of words, however the plotter broke them up."""

import ctypes
import math
from collections import defaultdict
from dataclasses import dataclass
from statistics import median
from typing import Any

import pypdfium2 as pdfium  # type: ignore[import-untyped]
import pypdfium2.raw as raw  # type: ignore[import-untyped]

from joistcheck.sheets import limits
from joistcheck.sheets.form import Text
from joistcheck.sheets.marks import AUTHOR
from joistcheck.sheets.pdf_hidden import address_of

_CAPITAL = 0.72  # of a font's size
# In capital heights.
_TOUCHING = 0.1  # narrower than a decimal point, which may come out of turn
_SPACE = 0.26
_NARROW_J = 0.55
_LOOSEST = 0.6
_WIDEST_GAP = 1.1


@dataclass(slots=True)
class _Run:
    """`start`, `end` and `base` are measured along the writing and across it."""

    words: str
    angle: float
    height: float
    start: float
    end: float
    base: float
    stacked: int = 0
    """1 within a fraction's numerator, 2 within its denominator."""
    collides: bool = False
    """It begins a string of its own, over the end of the last."""

    def take(self, other: "_Run", widest: float) -> bool:
        gap, rise = (other.start - self.end) / self.height, (other.base - self.base) / self.height
        if abs(other.angle - self.angle) > 0.01 or gap > (
            widest if abs(rise) < 0.2 else _WIDEST_GAP
        ):
            return False
        size = other.height / self.height
        if abs(rise) < 0.2 and 0.85 < size < 1.18 and gap > -0.6:
            collide = min(len(self.words), len(other.words)) > 3 and widest > _TOUCHING
            joint, self.stacked = " " if (gap > _SPACE or collide) and not self.stacked else "", 0
        elif other.words.isdecimal() and abs(rise) < 1.2 and size < 1.05 and gap > -1.6:
            if rise > 0.2 and (self.stacked == 1 or self.words[-1] in "0123456789-") and gap > -0.3:
                joint, self.stacked = "" if self.stacked == 1 else " ", 1
            elif rise <= 0.2 and self.stacked:
                joint, self.stacked = "/" if self.stacked == 1 else "", 2
            else:
                return False
        else:
            return other.words in "/⁄" and self.stacked == 1
        self.words += joint + other.words
        self.end = max(self.end, other.end)
        return True

    def text(self) -> Text:
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        along, across = (self.start + self.end) / 2, self.base + self.height / 2
        x, y = along * cos - across * sin, along * sin + across * cos
        return Text(
            " ".join(self.words.split()), x, y, self.angle, self.height, self.end - self.start
        )


def texts_of(name: str, page: Any, shown: Any, unseen: set[int | None]) -> list[Text]:
    letters = page.get_textpage()
    limits.check_entities(name, count := letters.count_chars())
    runs: list[_Run] = []
    for letter in _closed_up(letters, count, shown, unseen):
        is_apart = letter.collides and len(runs[-1].words) > 3
        if is_apart or not (runs and runs[-1].take(letter, _TOUCHING)):
            runs.append(letter)
    letters.close()
    # The words of a line, and even their letters, need not come in order.
    levels: list[list[_Run]] = []
    for run in sorted(runs, key=lambda run: (round(run.angle, 2), run.base)):
        last = levels[-1][-1] if levels else None
        if (
            not last
            or abs(run.angle - last.angle) > 0.01
            or run.base - last.base > 0.1 * run.height
        ):
            levels.append([])
        levels[-1].append(run)
    joined: list[_Run] = []
    for level in levels:
        line: list[_Run] = []
        for run in sorted(level, key=lambda run: run.start):
            if not any(before.take(run, _WIDEST_GAP) for before in line[:-3:-1]):
                line.append(run)
        joined += line
    return [run.text() for run in joined]


def _closed_up(letters: Any, count: int, shown: Any, unseen: set[int | None]) -> list[_Run]:
    """The letters, widened over gaps that are no spaces: loose setting, or a substituted font."""
    found: list[_Run] = []
    gaps: defaultdict[float, list[float]] = defaultdict(list)
    last, before, has_spaces = None, 0, False
    narrow: list[tuple[int, _Run, _Run]] = []
    within: list[tuple[_Run, _Run]] = []

    def is_one_string() -> bool:
        one, other = (raw.FPDFText_GetTextObject(letters, n) for n in (before, index))
        return address_of(one) == address_of(other)

    for index in range(count):
        if unseen and address_of(raw.FPDFText_GetTextObject(letters, index)) in unseen:
            continue
        if not (letter := _letter(letters, index, shown)):
            if not raw.FPDFText_IsGenerated(letters, index):
                last, has_spaces = None, True
            continue
        if last and abs(letter.base - last.base) < 0.1 * last.height:
            gap = letter.start - last.end
            if -last.height < gap < _LOOSEST * last.height:
                gaps[round(last.height, 1)].append(gap)
            # No letter's width differs so much from one font to another.
            if last.words == "J" and 0 < gap < _NARROW_J * last.height:
                narrow.append((len(found), last, letter))
            elif _TOUCHING < gap / last.height < _NARROW_J and is_one_string():
                within.append((last, letter))
            elif -_LOOSEST < gap / last.height < -_TOUCHING / 2 and not is_one_string():
                letter.collides = True
        found.append(last := letter)
        before = index
    for at, one, other in narrow:  # unless the letter that belongs there came out of turn
        if not any(one.start < o.start < other.start for o in found[max(at - 3, 0) : at + 3]):
            one.end = other.start
    # Where spaces are written out, a gap within one string is only a substituted font's.
    for one, other in within:
        if has_spaces or other.start - one.end < _SPACE * one.height:
            one.end = other.start
    usual = {height: max(median(each), 0) for height, each in gaps.items() if len(each) > 3}
    for letter in found:
        letter.end += usual.get(round(letter.height, 1), 0)
    return found


def _letter(letters: Any, index: int, shown: Any) -> _Run | None:
    code = raw.FPDFText_GetUnicode(letters, index)
    if code == 2:  # how PDFium gives a hyphen that ends a line
        code = ord("-")
    if not 32 < code < 0x110000 or not chr(code).isprintable():
        return None
    own, box, x, y = raw.FS_MATRIX(), raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    raw.FPDFText_GetMatrix(letters, index, own)
    raw.FPDFText_GetCharOrigin(letters, index, x, y)
    raw.FPDFText_GetLooseCharBox(letters, index, box)
    size = raw.FPDFText_GetFontSize(letters, index)
    m = pdfium.PdfMatrix.from_raw(own).multiply(shown)
    height = _CAPITAL * abs(size) * math.hypot(m.c, m.d)
    if not 0 < height < math.inf:
        return None
    angle = math.atan2(m.b * size, m.a * size)
    angle = math.pi if angle < 0.005 - math.pi else angle
    cos, sin = math.cos(angle), math.sin(angle)
    ox, oy = shown.on_point(x.value, y.value)
    cx, cy = shown.on_point((box.left + box.right) / 2, (box.top + box.bottom) / 2)
    start, middle = ox * cos + oy * sin, cx * cos + cy * sin
    if not math.isfinite(start + middle):
        return None
    return _Run(
        chr(code), angle, height, start, max(2 * middle - start, start), oy * cos - ox * sin
    )


def comments_of(page: Any, shown: Any) -> list[Text]:
    """Text boxes, and the comments in which AutoCAD keeps the words of text that it strokes."""
    found = []
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        comment, box = raw.FPDFPage_GetAnnot(page, index), raw.FS_RECTF()
        author, words = _string(comment, b"T"), " ".join(_string(comment, b"Contents").split())
        typed = raw.FPDFAnnot_GetSubtype(comment) == raw.FPDF_ANNOT_FREETEXT and author != AUTHOR
        if words and (typed or "SHX" in author) and raw.FPDFAnnot_GetRect(comment, box):
            x1, y1, x2, y2 = shown.on_rect(box.left, box.bottom, box.right, box.top)
            upright = len(words) > 1 and y2 - y1 > x2 - x1
            width, depth = (y2 - y1, x2 - x1) if upright else (x2 - x1, y2 - y1)
            height = min(0.8 * depth, 2 * width / len(words))
            found.append(
                Text(words, (x1 + x2) / 2, (y1 + y2) / 2, upright * math.pi / 2, height, width)
            )
        raw.FPDFPage_CloseAnnot(comment)
    return found


def _string(comment: Any, key: bytes) -> str:
    size = raw.FPDFAnnot_GetStringValue(comment, key, None, 0)
    buffer = ctypes.create_string_buffer(size)
    raw.FPDFAnnot_GetStringValue(
        comment, key, ctypes.cast(buffer, ctypes.POINTER(raw.FPDF_WCHAR)), size
    )
    return buffer.raw[:-2].decode("utf-16-le", errors="replace")

"""Draw a sheet once, in inches at full size, and save it as DXF or as PDF."""

import io
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

Point = tuple[float, float]

_CAPITAL = 0.72
_WIDTHS = {
    " .,:;/I": 0.278,
    "'": 0.191,
    '()-"': 0.34,
    "JFLTZ": 0.58,
    "MW@": 0.92,
    "CDGHNOQRU": 0.74,
}
"""Of Helvetica, near enough to centre a label."""


@dataclass
class Words:
    words: str
    at: Point
    """The centre, or the middle of the left end."""
    angle: float
    height: float
    layer: str
    centred: bool

    @property
    def width(self) -> float:
        return sum(map(_width, self.words)) * self.height / _CAPITAL


def _width(letter: str) -> float:
    usual = 0.667 if letter.isupper() else 0.556
    return next((width for letters, width in _WIDTHS.items() if letter in letters), usual)


def feet(inches: float) -> str:
    return f"{inches // 12:.0f}'-{inches % 12:g}\""


@dataclass
class Drafting:
    h: float
    """The height of ordinary lettering."""
    lines: list[tuple[Point, Point, str]] = field(default_factory=list)
    circles: list[tuple[Point, float, str]] = field(default_factory=list)
    texts: list[Words] = field(default_factory=list)
    dimensions: list[tuple[Point, Point, str]] = field(default_factory=list)
    pens: dict[str, tuple[float, float]] = field(default_factory=dict)
    """By layer: the weight in points, and the grey."""

    def line(self, layer: str, *points: Point) -> None:
        self.lines += [(a, b, layer) for a, b in pairwise(points)]

    def box(self, layer: str, x1: float, y1: float, x2: float, y2: float) -> None:
        self.line(layer, (x1, y1), (x2, y1), (x2, y2), (x1, y2), (x1, y1))

    def dashed(self, layer: str, a: Point, b: Point, pattern: tuple[float, ...]) -> None:
        """Each dash is a line of its own, as most plotters leave it."""
        length = math.dist(a, b)
        repeats = max(1, round((length - pattern[0] * self.h) / (sum(pattern) * self.h)))
        steps, done = [*pattern * repeats, pattern[0]], 0.0
        for index, step in enumerate(steps):
            if index % 2 == 0:
                ends = (_between(a, b, at / sum(steps)) for at in (done, done + step))
                self.line(layer, *ends)
            done += step

    def text(
        self, words: str, at: Point, angle: float = 0, size: float = 1, centred: bool = True
    ) -> None:
        self.texts.append(Words(words, at, angle, size * self.h, "TEXT", centred))

    def ticked(self, layer: str, a: Point, b: Point) -> None:
        self.line(layer, a, b)
        angle = math.atan2(b[1] - a[1], b[0] - a[0]) + math.pi / 4
        dx, dy = self.h / 2 * math.cos(angle), self.h / 2 * math.sin(angle)
        for x, y in (a, b):
            self.line(layer, (x - dx, y - dy), (x + dx, y + dy))

    def add(
        self, other: "Drafting", shift: Point = (0, 0), turn: float = 0, scale: float = 1
    ) -> None:
        cos, sin = scale * math.cos(math.radians(turn)), scale * math.sin(math.radians(turn))

        def moved(p: Point) -> Point:
            return shift[0] + p[0] * cos - p[1] * sin, shift[1] + p[0] * sin + p[1] * cos

        self.lines += [(moved(a), moved(b), layer) for a, b, layer in other.lines]
        self.circles += [(moved(at), radius * scale, layer) for at, radius, layer in other.circles]
        self.dimensions += [(moved(a), moved(b), words) for a, b, words in other.dimensions]
        self.texts += [
            Words(t.words, moved(t.at), t.angle + turn, t.height * scale, t.layer, t.centred)
            for t in other.texts
        ]

    def exploded(self) -> "Drafting":
        """With its dimensions as plain lines and text."""
        plain = Drafting(self.h, [*self.lines], self.circles, [*self.texts], pens=self.pens)
        for a, b, words in self.dimensions:
            angle = math.atan2(b[1] - a[1], b[0] - a[0])
            dx, dy = -self.h * math.sin(angle), self.h * math.cos(angle)
            plain.ticked("DIMS", a, b)
            for x, y in (a, b):
                plain.line("DIMS", (x - dx, y - dy), (x + dx, y + dy))
            x, y = _between(a, b, 0.5)
            plain.text(words, (x + dx, y + dy), math.degrees(angle))
        return plain

    def dxf(self, unit: int = 0, layers: bool = True) -> Any:
        """An ezdxf document. `unit` is the code for $INSUNITS."""
        document = new(units=unit)
        model = document.modelspace()

        def on(layer: str) -> dict[str, str]:
            if layers and layer not in document.layers:
                document.layers.add(layer)
            return {"layer": layer if layers else "0"}

        for a, b, layer in self.lines:
            model.add_line(a, b, dxfattribs=on(layer))
        for at, radius, layer in self.circles:
            model.add_circle(at, radius, dxfattribs=on(layer))
        for t in self.texts:
            align = TextEntityAlignment["MIDDLE_CENTER" if t.centred else "MIDDLE_LEFT"]
            text = model.add_text(
                t.words, height=t.height, rotation=t.angle, dxfattribs=on(t.layer)
            )
            text.set_placement(t.at, align=align)
        style = {"dimtxt": self.h, "dimtsz": self.h / 2, "dimgap": self.h / 2, "dimtad": 1}
        for a, b, words in self.dimensions:
            model.add_aligned_dim(
                a, b, self.h, text=words, override=style, dxfattribs=on("DIMS")
            ).render()
        return document

    def extent(self) -> tuple[float, float, float, float]:
        points = [p for a, b, _ in [*self.lines, *self.dimensions] for p in (a, b)]
        for t in self.texts:
            dx, dy = (t.width * f(math.radians(t.angle)) for f in (math.cos, math.sin))
            points += [
                (t.at[0] + k * dx, t.at[1] + k * dy)
                for k in (-0.5 * t.centred, 1 - 0.5 * t.centred)
            ]
        xs, ys = zip(*points, strict=True)
        return min(xs), min(ys), max(xs), max(ys)


def _between(a: Point, b: Point, share: float) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def dxf_bytes(document: Any) -> bytes:
    out = io.StringIO()
    document.write(out)
    return out.getvalue().encode()


def pdf_bytes(
    *sheets: Drafting, scale: float, turn: int = 0, grain: float = 0.001, by_letter: bool = False
) -> bytes:
    """A page for each sheet, at 1 to `scale`. A plotter rounds its points to some `grain`."""
    writer = PdfWriter()
    font = {
        "/Type": "/Font",
        "/Subtype": "/Type1",
        "/BaseFont": "/Helvetica",
        "/Encoding": "/WinAnsiEncoding",
    }
    for sheet in sheets:
        x1, y1, x2, y2 = sheet.extent()
        k, margin = 72 / scale, 24
        paper = Drafting(sheet.h * k, pens=sheet.pens)
        paper.add(sheet.exploded(), (margin - x1 * k, margin - y1 * k), scale=k)
        page = writer.add_blank_page((x2 - x1) * k + 2 * margin, (y2 - y1) * k + 2 * margin)
        content = DecodedStreamObject()
        content.set_data("\n".join(_operators(paper, grain, by_letter)).encode())
        page.replace_contents(content)  # type: ignore[arg-type]
        helvetica = DictionaryObject({NameObject(k): NameObject(v) for k, v in font.items()})
        fonts = DictionaryObject({NameObject("/F1"): helvetica})
        page[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): fonts})
        page.rotate(turn).compress_content_streams()
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def _operators(paper: Drafting, grain: float, by_letter: bool) -> Iterator[str]:
    def at(*points: Point) -> str:
        return " ".join(
            f"{round(value / grain) * grain:.3f}" for point in points for value in point
        )

    def pen(layer: str) -> str:
        return "{} w {} G".format(*paper.pens.get(layer, (0.35, 0)))

    for a, b, layer in paper.lines:
        yield f"{pen(layer)} {at(a)} m {at(b)} l S"
    for (x, y), r, layer in paper.circles:
        yield f"{pen(layer)} {at((x + r, y))} m"
        for u, v in ((r, 0), (0, r), (-r, 0), (0, -r)):
            one, two = (
                (x + u - 0.552 * v, y + v + 0.552 * u),
                (x - v + 0.552 * u, y + u + 0.552 * v),
            )
            yield f"{at(one, two, (x - v, y + u))} c"
        yield "S"
    for t in paper.texts:
        cos, sin, size = (
            math.cos(math.radians(t.angle)),
            math.sin(math.radians(t.angle)),
            t.height / _CAPITAL,
        )
        along = -t.width / 2 * t.centred
        for part in t.words if by_letter else [t.words]:
            x, y = (
                t.at[0] + along * cos + t.height / 2 * sin,
                t.at[1] + along * sin - t.height / 2 * cos,
            )
            matrix = f"{cos:.5f} {sin:.5f} {-sin:.5f} {cos:.5f} {at((x, y))}"
            yield f"BT /F1 {size:.3f} Tf {matrix} Tm <{part.encode('cp1252').hex()}> Tj ET"
            along += _width(part[0]) * size

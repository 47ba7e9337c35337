"""The small form that every kind of drawing is reduced to. In it, y runs upward."""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Kind = Literal["pdf", "dxf", "dwg"]
Role = Literal["line", "curve", "dimension", "leader"]
Box = tuple[float, float, float, float]
MODEL = "Model"
_FARTHEST = 1e12


class Segment(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    pen: str = ""
    """Its layer, or its weight and colour. Only ever a hint that two lines are of one sort."""
    role: Role = "line"
    """More than `line` only where the file says so."""


class Text(NamedTuple):
    """One line of words, placed by its centre."""

    words: str
    x: float
    y: float
    angle: float
    """Radians."""
    height: float
    """Of a capital."""
    width: float
    measures: Box | None = None
    """Of a dimension object's text: the two ends of its dimension line."""

    @property
    def box(self) -> Box:
        cos, sin = abs(math.cos(self.angle)), abs(math.sin(self.angle))
        dx = (self.width * cos + self.height * sin) / 2
        dy = (self.width * sin + self.height * cos) / 2
        return self.x - dx, self.y - dy, self.x + dx, self.y + dy

    def offset_of(self, x: float, y: float) -> tuple[float, float]:
        """How far a point is to the right of the centre and above it, as the text is read."""
        cos, sin, dx, dy = math.cos(self.angle), math.sin(self.angle), x - self.x, y - self.y
        return dx * cos + dy * sin, dy * cos - dx * sin


@dataclass(slots=True)
class Sheet:
    name: str
    segments: list[Segment] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    page: Box | None = None
    """A PDF's page, in points and turned as it is shown."""
    unit: float | None = None
    """Inches in one unit, where model space says. It is often wrong."""
    windows: list[Box] = field(default_factory=list)
    """The parts of model space that layouts show."""
    is_excerpt: bool = False
    """Only what its windows show is wanted."""
    scanned: bool = False
    """An image covers most of the page."""
    unread: list[str] = field(default_factory=list)
    """What it holds or refers to that could not be reduced."""

    @property
    def box(self) -> Box:
        if self.page:
            return self.page
        corners = [segment[:4] for segment in self.segments] + [text.box for text in self.texts]
        return box_around(corners) if corners else (0, 0, 1, 1)

    def drop_what_is_nowhere(self) -> None:
        self.segments = [s for s in self.segments if all(abs(v) < _FARTHEST for v in s[:4])]
        self.texts = [
            text
            for text in self.texts
            if all(abs(v) < _FARTHEST for v in text[1:6]) and text.height > 1 / _FARTHEST
        ]


def box_around(corners: list[Box]) -> Box:
    xs = [x for each in corners for x in (each[0], each[2])]
    ys = [y for each in corners for y in (each[1], each[3])]
    return min(xs), min(ys), max(xs), max(ys)


def holds(box: Box, x: float, y: float) -> bool:
    return box[0] <= x <= box[2] and box[1] <= y <= box[3]

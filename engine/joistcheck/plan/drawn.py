"""Where on a drawing each thing was read. A report keeps it, so the drawing can be marked later."""

from dataclasses import dataclass, field
from typing import Literal

Corners = tuple[float, float, float, float]
"""Two points in a sheet's own coordinates, with y upward: the ends of a line, or a box."""

UNACCOUNTED = frozenset(
    [
        "callout-reaches-a-line",
        "count-matches-lines",
        "drawing-has-joists",
        "line-has-a-callout",
        "sheet-is-read",
    ]
)
"""The findings that mean some member may have gone unchecked. No choice of topics hides them."""


@dataclass(frozen=True, slots=True)
class DrawnPiece:
    member: str
    line: Corners
    drawn_mark: str | None = None
    """None where the drawing gives it no mark, and `member` was made from its designation."""


@dataclass(frozen=True, slots=True)
class Spot:
    """The place that a finding's `source` names."""

    source: str
    box: Corners


@dataclass(slots=True)
class DrawnSheet:
    name: str
    """A page's number, a layout's name, or `Model`."""
    box: Corners
    text_height: float
    pieces: list[DrawnPiece] = field(default_factory=list)
    spots: list[Spot] = field(default_factory=list)


@dataclass(slots=True)
class Drawing:
    file: str
    sha256: str
    kind: Literal["pdf", "dxf", "dwg"]
    sheets: list[DrawnSheet] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """The general notes, as they are worded."""

"""The audit report as a document. The PDF and the HTML only set it in type."""

from dataclasses import dataclass, field
from typing import Literal

from joistcheck.report.wording import Status

Style = Literal["plain", "strong", "muted", "code", "badge", "bar", "checkbox", "result", "working"]


@dataclass(frozen=True, slots=True)
class Line:
    text: str
    style: Style = "plain"
    lead: str = ""
    """A word or two in bold before the text, such as `Fix`."""
    status: Status | None = None
    """The colour of a badge, a bar or a result."""
    share: float = 0
    """The length of a bar, from 0 to 1."""


Cell = list[Line]
Row = list[Cell]
"""A cell for each column. One more cell goes beneath them, across the table."""


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    width: float
    """Per cent of the table."""
    align: Literal["left", "right", "center"] = "left"


@dataclass(slots=True)
class Band:
    """Rows under one subheading, or under none."""

    rows: list[Row]
    heading: Cell = field(default_factory=list)


@dataclass(slots=True)
class Table:
    columns: list[Column]
    bands: list[Band]
    dense: bool = False
    kind: str = "table"


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    kind: Literal["paragraph", "subheading", "warning"] = "paragraph"


@dataclass(frozen=True, slots=True)
class Bullets:
    items: list[str]
    kind: str = "bullets"


@dataclass(frozen=True, slots=True)
class Figure:
    svg: str
    title: str = ""
    caption: str = ""
    badge: Line | None = None
    beneath: Cell = field(default_factory=list)
    landscape: bool = False
    kind: str = "figure"


@dataclass(slots=True)
class Gallery:
    figures: list[Figure]
    kind: str = "gallery"


Block = Table | Text | Bullets | Figure | Gallery


@dataclass(slots=True)
class Section:
    id: str
    title: str
    blocks: list[Block]


@dataclass(slots=True)
class Cover:
    project: str
    verdict: str
    limits: str
    """What the verdict is confined to, such as `(span only)`."""
    status: Status
    explanation: str
    cautions: list[str]
    facts: list[tuple[str, Cell]]
    blocks: list[Block]
    statement: str
    signatories: dict[str, list[str]]
    """The blanks that each fills in by hand."""


@dataclass(slots=True)
class Document:
    cover: Cover
    sections: list[Section]
    footer: str
    paper: Literal["letter", "a4"]


def cell(text: object, style: Style = "plain", lead: str = "") -> Cell:
    """A line, or nothing when there is no text."""
    return [] if text is None or text == "" else [Line(str(text), style, lead)]


def table(columns: list[Column], rows: list[Row], dense: bool = False) -> Table:
    return Table(columns, [Band(rows)], dense)

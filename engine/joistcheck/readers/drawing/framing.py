"""What is known of one sheet, as each step adds to it."""

from dataclasses import dataclass, field
from typing import Literal

from joistcheck.plan.designation import Designation
from joistcheck.readers.drawing.account import Account
from joistcheck.readers.drawing.callouts import Callout, Sort
from joistcheck.readers.drawing.lengths import Written
from joistcheck.readers.drawing.lines import Index, Line, Point
from joistcheck.sheets.form import Box, Sheet, Text

SETBACK = 54  # in


@dataclass(eq=False, slots=True)
class Label:
    text: Text
    callout: Callout


@dataclass(eq=False, slots=True)
class Bearing:
    station: float
    """Of the support's axis, along the piece's line."""
    on: "Piece | None" = None
    overhang: float = 0.0
    at_column: bool = False


@dataclass(eq=False, slots=True)
class Piece:
    """One joist, girder or beam."""

    line: Line
    sort: Sort
    labels: list[Label] = field(default_factory=list)
    designation: Designation | None = None
    mark: str | None = None
    spacing: Written | None = None
    """As its callout states it."""
    view: "View | None" = None
    bearings: tuple[Bearing, Bearing] | None = None
    span: float | None = None
    """Inches, as is `width`."""
    width: float | None = None
    carries: list[Point] = field(default_factory=list)
    """Where other members bear on it."""
    points: list[str] = field(default_factory=list)
    words: list[tuple[str, Text]] = field(default_factory=list)
    doubts: list[tuple[str, str]] = field(default_factory=list)
    """A name and a sentence for each thing that keeps its strength from passing."""

    @property
    def name(self) -> str:
        return self.mark or str(self.designation or self.labels[0].text.words)

    @property
    def is_ditto(self) -> bool:
        return all(label.callout.ditto for label in self.labels)

    @property
    def identity(self) -> frozenset[str]:
        """All the marks and designations that its callouts give."""
        names = ((x.callout.mark, x.callout.designation) for x in self.labels)
        return frozenset(str(name) for pair in names for name in pair if name)

    @property
    def axis(self) -> Line:
        """From support to support, where they are known."""
        if not self.bearings:
            return self.line
        return self.line.part(self.bearings[0].station, self.bearings[1].station)


@dataclass(eq=False, slots=True)
class Run:
    """The pieces that one callout speaks for."""

    label: Label
    pieces: list[Piece]
    extent: Line | None = None
    shared: int = 0
    """Lines within its extent that have callouts of their own, which a count may include."""


@dataclass(eq=False, slots=True)
class View:
    """One plan on the sheet."""

    pieces: list[Piece]
    box: Box
    title: str | None = None
    scale: float | None = None
    """Inches of the building in one unit of the sheet."""
    bare_unit: float | None = None
    """Inches in one unit of a figure that is written with none."""
    metric: bool = False
    lengths: list[tuple[Line, float]] = field(default_factory=list)
    """Each dimension that agrees with the scale, and its figure in inches."""
    spaced: list[Line] = field(default_factory=list)
    """Those of them that count spaces, or are as short as one."""

    @property
    def use(self) -> Literal["roof", "floor"] | None:
        title = (self.title or "").upper()
        roof, floor = "ROOF" in title, "FLOOR" in title or "MEZZ" in title
        return None if roof == floor else "roof" if roof else "floor"

    def inches(self, written: Written) -> float | None:
        if not written.bare:
            return written.value
        return written.value * self.bare_unit if self.bare_unit else None


@dataclass(eq=False, slots=True)
class Framing:
    sheet: Sheet
    account: Account
    h: float
    """The height of the callouts' lettering."""
    index: Index
    unused: dict[Text, None]
    """The texts that no step has yet claimed."""
    grids: dict[Line, str] = field(default_factory=dict)
    ratios: set[float] = field(default_factory=set)
    """Of each dimension's figure to its length: the scales that the sheet may prove to have."""
    wall_faces: dict[Line, bool] = field(default_factory=dict)
    """Whether each is one, for the lines that have been asked about."""
    pieces: dict[Line, Piece] = field(default_factory=dict)
    runs: list[Run] = field(default_factory=list)
    uncalled: list[Line] = field(default_factory=list)
    astray: list[tuple[str, Text]] = field(default_factory=list)
    """Names of members in texts that belong to no line, and may only speak of one."""
    pictured: list[tuple[str, str]] = field(default_factory=list)
    """The name of each member that a diagram shows, and the diagram's heading."""
    in_bays: list[Text] = field(default_factory=list)
    """Loads that are written among the joists. They are not the whole plan's."""
    views: list[View] = field(default_factory=list)

    @property
    def members(self) -> list[Piece]:
        return [piece for piece in self.pieces.values() if piece.sort != "beam"]

    @property
    def noise(self) -> float:
        """How far a point may be from where it was meant: a plot rounds its coordinates."""
        return 0.15 if self.sheet.page else self.h / 500

    @property
    def setback(self) -> float:
        """How far short of its support a member's line may stop."""
        return max([4 * self.h, *(SETBACK / view.scale for view in self.views if view.scale)])

    def cut(self, line: Line, stations: list[float]) -> list[Line]:
        """Replace a line by its parts."""
        edges = [0.0]
        for station in sorted(stations):
            edges += [station] if edges[-1] + self.h < station < line.length - self.h else []
        if len(edges) == 1:
            return [line]
        parts = [line.part(a, b) for a, b in zip(edges, [*edges[1:], line.length], strict=True)]
        self.index.remove(line)
        for part in parts:
            part.whole = line.whole
            self.index.add(part)
        return parts

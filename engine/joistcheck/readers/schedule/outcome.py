"""What reading a schedule has produced so far."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from joistcheck.document import Node
from joistcheck.errors import Problem
from joistcheck.plan.reading import Reading, Row
from joistcheck.readers.schedule.grid import Line, Sheet
from joistcheck.readers.schedule.legends import Legends
from joistcheck.readers.understanding import Understanding

_SHOWN = 200


class Entry(NamedTuple):
    """A member's row. Its mark may yet be missing or repeated."""

    member: Node
    sheet: Sheet
    number: int
    section: str
    faults: Sequence[Problem]
    """Its bad cells, any of which costs the row."""


@dataclass
class Outcome:
    reading: Reading
    understanding: Understanding
    legends: Legends
    assumptions: dict[str, None]
    entries: list[Entry] = field(default_factory=list)
    beams: list[Node] = field(default_factory=list)
    lost: list[Node] = field(default_factory=list)
    """Where the rows that could not be read stand, and what they bear on."""
    problems: list[Problem] = field(default_factory=list)
    """Those that put the whole file in doubt."""
    covered: set[Problem] = field(default_factory=set)
    """Bad cells that one of those speaks for."""
    notes: list[tuple[Sheet, Line]] = field(default_factory=list)
    """Titles, headings and notes, in full."""
    loose_remarks: list[tuple[str, str]] = field(default_factory=list)
    """The text and the place of each text box, and of comments on no member's row."""
    stated: dict[str, list[object]] = field(default_factory=dict)
    """By key, the loads that columns gave. A key that is no load has an empty list."""
    method: tuple[str, str] | None = None
    """The design method, and its place."""
    from_model: bool = False

    def assume(self, text: str) -> None:
        self.assumptions[text] = None

    def skip(self, sheet: Sheet, line: Line, reason: str, is_note: bool = False) -> None:
        text = " ".join(line.text.split())[:_SHOWN]
        self.reading.skipped.append(Row(sheet.place(line.number), text, reason))
        if is_note:
            self.notes.append((sheet, line))

    def cannot_read(self, sheet: Sheet, line: Line, reason: str, mark: str = "") -> None:
        name = mark or " ".join(line.text.split())[:60]
        self.reading.unreadable.append(Row(sheet.place(line.number), name, reason, bool(mark)))

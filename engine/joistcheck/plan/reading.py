"""What a reader did with a file, beyond the members it found."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from joistcheck.plan.drawn import Drawing


@dataclass(frozen=True, slots=True)
class Column:
    """A schedule's column, and the plan key it was read as; None when it was not read."""

    header: str
    key: str | None
    unit: str | None = None
    source: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    """A row or a model element that did not become a member."""

    source: str
    text: str
    reason: str
    load: bool = False
    """It holds a load on the member that `text` names, so no check of capacity can pass."""
    refused: bool = False
    """A bad cell cost the row. `--allow-incomplete` does not forgive it."""


@dataclass(slots=True)
class Question:
    """Something that the file says and the reader did not understand, asked once for all marks."""

    kind: str
    """column, property, remark, comment, words (beside a designation), conflict or note."""
    text: str
    """The heading, or the words."""
    message: str
    name: str
    """What `--map NAME=...` calls it."""
    accept: str
    """The whole `--map` option that accepts it as it stands."""
    mappable: bool = False
    """`--map NAME=KEY` can read it as a plan key instead."""
    example: str = ""
    """A value under the heading."""
    marks: list[str] = field(default_factory=list)
    """Whose strength and deflection cannot pass. A general note has none."""
    places: list[str] = field(default_factory=list)
    """One for each mark, or wherever a general note stands."""

    def rows(self) -> Iterator[Row]:
        if not self.marks:
            yield Row(self.places[0], self.text[:60], self.message)
        for mark, place in zip(self.marks, self.places, strict=False):
            yield Row(place, mark, self.message, load=True)


@dataclass(slots=True)
class Decision:
    """What a person settled with `--map`."""

    option: str
    """As it was given."""
    message: str
    overrides: bool
    """It set aside or redirected something that the file says, so it wants a second person."""
    marks: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Discrepancy:
    """Where a document disagrees with itself or with another. Each becomes a finding."""

    rule: str
    """The `documents-agree` of `joistcheck/documents-agree`."""
    title: str
    """What should hold."""
    fault: str
    """What is wrong, in a few words."""
    member: str
    outcome: Literal["fail", "undetermined"]
    message: str
    source: str
    fix: str | None = None


@dataclass(slots=True)
class Reading:
    columns: list[Column] = field(default_factory=list)
    skipped: list[Row] = field(default_factory=list)
    """Headings, totals and the like."""
    not_joists: list[Row] = field(default_factory=list)
    unreadable: list[Row] = field(default_factory=list)
    """Each gets an undetermined finding, with `text` as its mark. In a plan that was loaded, it
    has the rows of `questions` too."""
    discrepancies: list[Discrepancy] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    """Where on each drawing its members were read."""
    questions: list[Question] = field(default_factory=list)
    """Those still open."""
    decisions: list[Decision] = field(default_factory=list)
    notes: list[Row] = field(default_factory=list)
    """Every note that belongs to no one member."""

    def refuse(self, mark: str, place: str, cause: str) -> None:
        """A bad cell costs its row. The reader leaves that row out of the members."""
        self.unreadable.append(Row(place, mark, cause, load=True, refused=True))

    @property
    def unread_rows(self) -> list[Row]:
        """Those of `unreadable` that are no question's."""
        asked = {question.message for question in self.questions}
        return [row for row in self.unreadable if row.reason not in asked]

    def unsettled(self) -> Iterator[Row]:
        """All that is undetermined for want of reading, a row for each member and cause."""
        yield from self.unread_rows
        for question in self.questions:
            yield from question.rows()


@dataclass(frozen=True, slots=True)
class Document:
    """Another document of the same job."""

    file: str
    sha256: str
    kind: str


@dataclass(slots=True)
class Origin:
    """The file that a plan came from."""

    file: str = "plan"
    sha256: str = ""
    events_file: str | None = None
    events_sha256: str | None = None
    assumptions: list[str] = field(default_factory=list)
    supplied: dict[str, str] = field(default_factory=dict)
    """What --set and --defaults offered, by dotted key."""
    reading: Reading = field(default_factory=Reading)
    kind: str = "plan"
    """plan, schedule, bill, model or drawing."""
    companions: list[Document] = field(default_factory=list)
    default_loads: dict[str, set[str]] = field(default_factory=dict)
    """By a girder's mark, the keys of `loads` that it does not state for itself."""

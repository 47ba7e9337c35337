"""What a reader did with a file, beyond the members it found."""

from dataclasses import dataclass, field
from typing import Literal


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
    """These look like joists. Each gets an undetermined finding, with `text` as its mark."""
    discrepancies: list[Discrepancy] = field(default_factory=list)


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

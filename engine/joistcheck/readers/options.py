"""What a reader is given."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class File:
    name: str
    data: bytes


@dataclass(frozen=True)
class ReadOptions:
    settings: Sequence[str] = ()
    """--set: KEY=VALUE."""
    defaults: File | None = None
    events: File | None = None
    columns: Sequence[str] = ()
    """--map: COLUMN=KEY."""
    sheets: Sequence[str] = ()
    """--sheet: the only sheets, layouts or pages to read."""
    companions: Sequence[File] = ()
    """--with: other documents of the same job."""
    marks: frozenset[str] = frozenset()
    """The joists' marks in those documents, which a drawing then knows whatever their form."""

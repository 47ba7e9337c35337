"""A pack as it is written, before its expressions are compiled."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from joistcheck.document import Node

Expected = Literal["pass", "fail", "undetermined", "not_applicable"]
Status = Literal["checked", "review", "not a requirement"]


class Written(NamedTuple):
    """An expression or a sentence, and its place."""

    text: str
    place: str


class Example(NamedTuple):
    expected: Expected
    given: tuple[Node, ...]
    """The example's own values first, then those it shares with its rule and its file."""
    place: str


@dataclass(frozen=True)
class Rule:
    id: str
    """With its pack: sji-100-2020/span-to-depth."""
    clause: str
    title: str
    subject: str
    when: tuple[Written, ...]
    require: Written
    fix: Written | None
    message: Written | None
    needs: Written | None
    note: Written | None
    under: Written | None
    """An expression that names the case which governs, such as a load combination."""
    topic: str | None
    fault: str | None
    """Heads a failure, as `title` heads a pass."""
    same_as: str | None
    """The id of a rule that says the same; reports cite both on one item."""
    capacity: bool
    scope: str | None
    suggest: tuple[str, ...]
    examples: Sequence[Example]
    place: str


class Definition(NamedTuple):
    name: str
    parameters: tuple[str, ...]
    expression: Written


class Row(NamedTuple):
    cells: tuple[str, ...]
    place: str


@dataclass(frozen=True, eq=False)
class Table:
    """Columns run: the keys of `by`, then `along`, then the values of `gives`."""

    name: str
    title: str
    by: dict[str, Written]
    along: dict[str, Written]
    gives: dict[str, str]
    """Each column, and the name that rules know it by."""
    rows: Sequence[Row]
    below: str
    above: str
    otherwise: str | None
    origin: str | None
    """The outside source of its rows, if they are not in the pack."""
    place: str

    @property
    def columns(self) -> list[str]:
        return [*self.by, *self.along, *self.gives]


class Supply(NamedTuple):
    """Rows that a user's pack adds to a standard's table."""

    standard: str
    table: str
    file: str
    text: str
    place: str


class Entry(NamedTuple):
    """One clause in a pack's ledger."""

    clause: str
    status: Status
    text: str
    rules: tuple[str, ...]
    review: str | None
    """What a person must judge, of a clause that is otherwise checked too."""
    scope: str | None
    place: str


@dataclass(slots=True)
class Pack:
    id: str
    name: str
    title: str
    digest: str = ""
    design: bool = False
    """Judges whether a member carries its load. One such pack must cover each member."""
    covers: Written | None = None
    notice: str | None = None
    uses: Written | None = None
    definitions: dict[str, Definition] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)
    ledger: list[Entry] = field(default_factory=list)
    supplies: list[Supply] = field(default_factory=list)

    def expressions(self) -> Iterator[Written]:
        """All that is written in the rule language, sentences included."""
        yield from filter(None, [self.covers])
        yield from (definition.expression for definition in self.definitions.values())
        for table in self.tables.values():
            yield from (*table.by.values(), *table.along.values())
        for rule in self.rules:
            sentences = (rule.fix, rule.message, rule.needs, rule.note, rule.under)
            yield from filter(None, (*rule.when, rule.require, *sentences))

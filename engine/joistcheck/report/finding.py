"""One rule's judgement of one member, landing or event."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any, Literal

from joistcheck.report.tally import Tally, tallies_of
from joistcheck.units.display import Measure

Outcome = Literal["pass", "fail", "undetermined"]
OUTCOMES: tuple[Outcome, ...] = ("pass", "fail", "undetermined")


@dataclass(frozen=True, slots=True)
class Suggestion:
    """A change that removes the finding. `changes` holds member keys in dotted form."""

    text: str
    changes: dict[str, str]


@dataclass(frozen=True, slots=True)
class Acceptance:
    """A waiver in force. Its finding keeps its outcome and no longer fails the gate."""

    by: str
    reason: str
    date: str


@dataclass(slots=True)
class Finding:
    rule: str
    """Such as `sji-100-2020/span-to-depth`."""
    standard: str
    clause: str
    """The standard's own number, such as `5.2`."""
    member: str
    """The mark, or a landing's id."""
    outcome: Outcome
    message: str
    actual: Measure | None = None
    """With `limit`, the two sides of the comparison."""
    limit: Measure | None = None
    utilization: float | None = None
    """Their ratio; over 1 fails."""
    missing: tuple[str, ...] = ()
    """The plan keys, in dotted form, that would settle an undetermined finding."""
    fix: str | None = None
    source: str = ""
    """Its place in the file, such as `roof.yaml:5`."""
    title: str = ""
    """What the rule asks, as a heading."""
    part: str | None = None
    """Which end, component or event of the member, such as `left end`."""
    required: str | None = None
    """What the clause asks of this member, such as `at least 2`."""
    equation: str = ""
    """The rule in words."""
    working: str = ""
    """The comparisons with their numbers put in, then each step; parted by semicolons."""
    capacity: bool = False
    """A check of strength or stiffness: its utilization can be the member's governing one."""
    suggestions: tuple[Suggestion, ...] = ()
    """Changes that remove the finding."""
    waiver: Acceptance | None = None
    """One that is in force."""
    fingerprint: str | None = None
    """Of a violation and its numbers. Reports show it, because a waiver must quote it."""
    topic: str | None = None
    fault: str | None = None
    """Heads a failure, as `title` heads a pass."""
    same_as: str | None = None
    """The id of a rule that says the same."""
    figures: tuple[str, ...] = ()
    """What a violation rests on besides `actual` and `limit`; its fingerprint covers these."""
    formerly: tuple[str, ...] = ()
    """Its fingerprints under release 0.1, where a waiver that names it may quote one."""


Placed = tuple[tuple[str, str | None, str], list[Finding]]
"""A member, a part and a source; and findings that hold there, whatever place they name."""


def each_in_its_place(findings: Iterable[Finding]) -> Iterator[Placed]:
    return (((f.member, f.part, f.source), [f]) for f in findings)


class Findings(Sequence[Finding]):
    """Findings whose text is built as they are read, so that a large report can be streamed."""

    def __init__(
        self,
        count: int,
        select: Callable[[Collection[Outcome]], Iterator[Finding]],
        tallies: Callable[[], list[Tally]] | None = None,
        by_place: Callable[[Collection[Outcome]], Iterator[Placed]] | None = None,
        skim: Callable[[], list[Finding]] | None = None,
    ) -> None:
        self._skim = skim
        self._count, self._select, self._tally, self._by_place = count, select, tallies, by_place

    @classmethod
    def of(cls, findings: Sequence[Finding]) -> "Findings":
        return cls(len(findings), lambda wanted: (f for f in findings if f.outcome in wanted))

    def select(self, *outcomes: Outcome) -> Iterator[Finding]:
        """Only these outcomes, without building the others."""
        return self._select(outcomes)

    def by_place(self, *outcomes: Outcome) -> Iterator[Placed]:
        """As `select`, for a writer. One object stands for many findings, and must not change."""
        if self._by_place:
            return self._by_place(outcomes)
        return each_in_its_place(self._select(outcomes))

    def tallies(self) -> list[Tally]:
        """The passes and the undetermined findings that are not waived, counted."""
        return self._tallies

    @property
    def violations(self) -> list[Finding]:
        """The failures that are not waived."""
        return [finding for finding in self._failures if not finding.waiver]

    @cached_property
    def skimmed(self) -> list[Finding]:
        """The violations, for a summary. They may lack fingerprints and suggestions."""
        return self._skim() if self._skim else self.violations

    def waived(self, count: int) -> list[Finding]:
        """`count` is how many there are, which spares a search of what is undetermined."""
        if not count:
            return []
        found = [finding for finding in self._failures if finding.waiver]
        others = (finding for finding in self.select("undetermined") if finding.waiver)
        return [*found, *islice(others, max(count - len(found), 0))]

    def __iter__(self) -> Iterator[Finding]:
        return self._select(OUTCOMES)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: Any) -> Any:
        return self._all[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._all == list(other)

    def __repr__(self) -> str:
        return f"<{self._count} findings>"

    @cached_property
    def _tallies(self) -> list[Tally]:
        return self._tally() if self._tally else tallies_of(self.select("pass", "undetermined"))

    @cached_property
    def _failures(self) -> list[Finding]:
        return list(self.select("fail"))

    @cached_property
    def _all(self) -> list[Finding]:
        return list(self)

"""Marks as a report names them: by the drawing's mark, counted in joists, and kept short."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from itertools import accumulate, groupby, islice, repeat
from typing import TYPE_CHECKING

from joistcheck.ordering import natural_order

if TYPE_CHECKING:
    from joistcheck.report.model import MemberSummary

_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})")
_SHORTEST_RUN = 4


class Marks:
    def __init__(self, members: "Sequence[MemberSummary]") -> None:
        self.members = {member.mark: member for member in members}

    def joists(self, marks: Iterable[str]) -> int:
        """A landing, or a row that could not be read, is no member and is not counted."""
        return sum(map(self._quantities.get, self.pieces(marks), repeat(0)))

    def pieces(self, marks: Iterable[str]) -> set[str]:
        """With its members in place of a drawing's mark, which a finding on the documents names."""
        found = set(marks)
        if drawn := {mark for mark in self._pieces if mark in found and mark not in self.members}:
            found -= drawn
            found.update(mark for mark, of in self._drawn.items() if of in drawn)
        return found

    def designation(self, mark: str) -> str | None:
        return self.members[mark].designation if mark in self.members else None

    def names(self, marks: Iterable[str]) -> list[str]:
        """The pieces of a drawn mark go by that mark, if they are all here."""
        distinct = dict.fromkeys(marks)
        if not self._drawn:
            return list(distinct)
        here = Counter(self._drawn.get(mark) for mark in distinct)
        whole = {drawn for drawn, pieces in self._pieces.items() if here[drawn] == pieces}
        named = (self._drawn[m] if self._drawn.get(m) in whole else m for m in distinct)
        return list(dict.fromkeys(named))

    @cached_property
    def count(self) -> int:
        return len(self.members) - len(self._drawn) + len(self._pieces)

    @cached_property
    def _quantities(self) -> dict[str, int]:
        return {mark: member.quantity for mark, member in self.members.items()}

    @cached_property
    def _drawn(self) -> dict[str, str]:
        return {mark: m.drawn_mark for mark, m in self.members.items() if m.drawn_mark}

    @cached_property
    def _pieces(self) -> Counter[str]:
        return Counter(self._drawn.values())


def listed(names: Collection[str], most: int | None = None) -> str:
    """`J1, J2 and 9 more`. One more is named rather than counted."""
    if most is None or len(names) <= most + 1:
        return ", ".join(names)
    return f"{', '.join(islice(names, most))} and {len(names) - most:,} more"


def in_runs(names: Iterable[str]) -> list[str]:
    """In order, with marks that are numbered one after another as `J1 to J40`."""

    def run_of(numbered: tuple[int, str]) -> tuple[str, int]:
        index, name = numbered
        match = _NUMBERED.fullmatch(name)
        return (match[1], int(match[2]) - index) if match else ("", -index - (1 << 40))

    found: list[str] = []
    for _, group in groupby(enumerate(sorted(names, key=natural_order)), run_of):
        run = [name for _, name in group]
        found += [f"{run[0]} to {run[-1]}"] if len(run) >= _SHORTEST_RUN else run
    return found


def fitted(names: Collection[str], room: int) -> str:
    """Every name if they fit in so many characters; else in runs; else the first, and a count."""
    if len(whole := ", ".join(names)) <= room or len(names) == 1:
        return whole
    if len(runs := ", ".join(in_runs(names))) <= room:
        return runs
    most = max(sum(end <= room - 11 for end in accumulate(len(name) + 2 for name in names)), 1)
    return f"{', '.join(islice(names, most))} and {len(names) - most:,} more"

"""What reading a bill has produced so far."""

from dataclasses import dataclass, field
from typing import Literal

from joistcheck.document import Node
from joistcheck.plan.designation import Designation
from joistcheck.plan.reading import Discrepancy, Reading, Row
from joistcheck.readers.bill import form
from joistcheck.readers.bill.rows import Entry
from joistcheck.readers.understanding import Understanding

# What should hold, and what is wrong when it does not.
_RULES = {
    "panel-count": ("A girder has the panels that its designation names", "Panel count differs"),
    "panel-length": ("A girder's panels add up to its length", "Panels do not add up"),
    "sequence-quantity": ("A mark's sequences add up to its quantity", "Quantities differ"),
    "defined": ("What the bill refers to is defined, once", "Reference not defined"),
}


@dataclass
class Item:
    """A member, with the row that it came from. Lengths are in inches."""

    entry: Entry
    member: Node
    designation: Designation
    base: float
    left: float
    right: float
    """The extensions."""

    @property
    def mark(self) -> str:
        return str(self.member["mark"])

    def part(self, key: str) -> Node:
        part: Node = self.member.setdefault(key, Node(self.member.place))
        return part


@dataclass
class Job:
    reading: Reading
    understanding: Understanding
    items: list[Item] = field(default_factory=list)
    by_mark: dict[str, list[Item]] = field(default_factory=dict)
    """Every mark that the bill lists, by `key_of`. One that was not read has no item."""
    assumptions: dict[str, None] = field(default_factory=dict)
    referred_to: set[tuple[str, str]] = field(default_factory=set)
    """Each load and note, by its key."""
    _noted: set[str] = field(default_factory=set)

    def assume(self, text: str) -> None:
        self.assumptions[text] = None

    def note(self, text: str, place: str) -> None:
        """Once, since each page repeats the form's own words."""
        if text not in self._noted:
            self._noted.add(text)
            self.understanding.note(text, place)
            if form.OTHER_UNITS.search(text):
                says = "this note gives the loads another unit than the form's lb and plf"
                self.understanding.ask(None, "conflict", text, place, says=says)

    def skip(self, entry: Entry, reason: str) -> None:
        cells = entry.line.cells[entry.table.first : entry.table.last]
        self.reading.skipped.append(Row(entry.place, " | ".join(filter(None, cells))[:200], reason))

    def differs(
        self,
        rule: str,
        mark: str,
        place: str,
        message: str,
        fix: str,
        outcome: Literal["fail", "undetermined"] = "fail",
    ) -> None:
        found = Discrepancy(rule, *_RULES[rule], mark, outcome, message, place, fix)
        self.reading.discrepancies.append(found)


def key_of(text: str) -> str:
    """A mark, a note's letter or a load's number, without its spaces and letter case."""
    key = "".join(text.upper().split())
    return key.lstrip("0") or key if key.isdigit() else key

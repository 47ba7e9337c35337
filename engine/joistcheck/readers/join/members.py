"""The members of a job, mark by mark."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from joistcheck.document import Node
from joistcheck.plan.reading import Discrepancy
from joistcheck.readers.join.documents import Document, drawn_mark, key_of
from joistcheck.readers.join.findings import differing
from joistcheck.readers.join.values import Difference, Joint


@dataclass
class Members:
    documents: list[Document]
    """In the order of their rank."""
    held: dict[Document, list[Node]] = field(default_factory=dict)
    """The members of the job, by the document that leads on each."""
    became: dict[tuple[Document, str], list[Node]] = field(default_factory=dict)
    """Which of those a mark of another document was joined into."""
    discrepancies: dict[tuple[str, str], Discrepancy] = field(default_factory=dict)
    assumptions: dict[str, None] = field(default_factory=dict)

    def join(self) -> None:
        for key in dict.fromkeys(key for document in self.documents for key in document.marks):
            holders = [document for document in self.documents if key in document.marks]
            leads = _leads(holders, key)
            others = [document for document in holders if document not in leads]
            for other in others:
                self._compare_quantities(key, leads, other)
            for lead in leads:
                self._take(lead, lead.marks[key], [(other, other.marks[key]) for other in others])
        for document in self.documents:
            self._take(document, document.unmarked, [])

    def named(self, document: Document, mark: str) -> list[Node]:
        """The members that others hold under a mark whose row in this document was not read."""
        key = key_of(mark)
        holders = [] if key in document.marks else [d for d in self.documents if key in d.marks]
        return holders[0].marks[key] if holders else []

    def _take(
        self, lead: Document, members: list[Node], others: list[tuple[Document, list[Node]]]
    ) -> None:
        general = [(d, [d.defaults]) for d in self.documents if d.defaults]
        derived = [
            (member, key, member.get(key))
            for member in members
            for key in ("span", "spacing", "slope")
            if (member["mark"], key) in lead.derived
        ]
        for other, listed in others + general if members else ():
            for member, theirs in _pairs(members, listed):
                self.became.setdefault((other, theirs["mark"]), []).append(member)
                for difference in Joint(lead, other, member, theirs, self._assume).join():
                    self._differ(member, theirs, difference)
        for member, key, value in derived:
            # It is worked out again, and may then yield to a greater value from --set.
            if member.get(key) is value and not any(key in o[1][0] for o in others):
                member.pop(key, None)
        self.held.setdefault(lead, []).extend(members)

    def _compare_quantities(self, key: str, leads: list[Document], other: Document) -> None:
        members, counts = leads[0].marks[key], [lead.quantity(key) for lead in leads]
        if (listed := other.quantity(key)) is None:
            return
        if None not in counts and (count := sum(filter(None, counts))) != listed:
            difference = Difference("quantity", count, listed, count)
            self._differ(members[0], other.marks[key][0], difference)
        elif counts == [None] and len(members) == 1:
            members[0]["quantity"] = listed

    def _differ(self, member: Node, theirs: Node, difference: Difference) -> None:
        mark = drawn_mark(member)
        found = differing(mark, member.place, theirs.place, difference)
        self.discrepancies.setdefault((mark, f"{difference.key} {theirs.place}"), found)

    def _assume(self, text: str) -> None:
        self.assumptions[text] = None


def _leads(holders: list[Document], key: str) -> list[Document]:
    """Drawings that share out a mark's quantity between them each keep their own pieces."""
    drawings = [document for document in holders if document.is_drawing]
    drawn = [drawing.quantity(key) or 0 for drawing in drawings]
    listed = [document.quantity(key) for document in holders if document not in drawings]
    return drawings if len(drawings) > 1 and sum(drawn) in listed else holders[:1]


def _pairs(members: list[Node], others: list[Node]) -> Iterator[tuple[Node, Node]]:
    """Each of either list at least once: by name if they share their names, else like with like."""
    by_name = {other["mark"]: other for other in others}
    if by_name.keys() == {member["mark"] for member in members}:
        yield from ((member, by_name[member["mark"]]) for member in members)
        return
    members, others = (sorted(nodes, key=_likeness) for nodes in (members, others))
    most = max(len(members), len(others))
    for n in range(most):
        yield members[n * len(members) // most], others[n * len(others) // most]


def _likeness(member: Node) -> tuple[str, int, int]:
    sizes = (round(member.get(key, 0)) for key in ("span", "spacing"))
    return str(member.get("designation")), next(sizes), next(sizes)

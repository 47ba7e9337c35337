"""In a schedule or a bill, a member that cannot be read costs its row and not the file."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from pydantic import ValidationError

from joistcheck.document import Node
from joistcheck.errors import Problem, quoted
from joistcheck.plan.member import Member
from joistcheck.plan.merge import flattened
from joistcheck.plan.model import Plan
from joistcheck.plan.problems import problems_of
from joistcheck.plan.reading import Reading, Row


class BadRows:
    def __init__(self, reading: Reading, fill: Node, lost: list[Node]) -> None:
        self.reading, self.lost = reading, list(lost)
        self._supplied = set(_places(fill))

    def validated(
        self, items: Iterable[Any], context: dict[str, Any], problems: list[Problem]
    ) -> list[Member]:
        """A fault in --set or --defaults is no row's, and goes to `problems`."""
        members, stated = [], dict[tuple[str, ...], set[str]]()
        for item in items:
            try:
                members.append(member := Member.model_validate(item, context=context))
                # A quarter of a member's memory, and nothing asks a member which keys were set.
                keys = stated.setdefault(tuple(item), member.__pydantic_fields_set__)
                object.__setattr__(member, "__pydantic_fields_set__", keys)
            except ValidationError as error:
                self.lost.append(item)
                for problem in problems_of(error, Member, item, item.place):
                    if problem.place in self._supplied:
                        problems.append(problem)
                    else:
                        mark = str(item.get("mark") or item.place).strip()
                        self.reading.refuse(mark, problem.place, problem.cause)
        return members

    def without_clashes(self, members: list[Member], clashes: list[Row]) -> list[Member]:
        """Nothing says which of a mark's two definitions is right."""
        for row in clashes:
            self.reading.refuse(row.text, row.source, row.reason)
        marks = {row.text for row in clashes}
        for member in members if marks else ():
            if member.mark in marks:
                node = Node(member.source)
                node.update(member.model_dump(include={"mark", "ends", "start"}, exclude_none=True))
                self.lost.append(node)
        return [member for member in members if member.mark not in marks]

    def problems(self) -> list[Problem]:
        return [Problem(row.source, row.reason) for row in self.reading.unreadable if row.refused]

    def mind_the_gaps(self, plan: Plan) -> None:
        """A lost member still loads its supports, and events may still name it."""
        if not self.reading.unreadable:
            return
        marks = {member.mark for member in plan.members}
        girders = [
            m.mark for m in plan.members if m.designation and m.designation.series == "girder"
        ]
        held: dict[str, Node] = {}
        for node in self.lost:
            named = [v for k, v in flattened(node.get("ends")).items() if k.endswith("bears_on")]
            is_placed = node.get("start") or node.get("end")
            for mark in named or (girders if is_placed else ()):
                held.setdefault(mark, node)
        wanted = {event.member for event in plan.events}
        wanted.update(mark for landing in plan.landings for mark in landing.members or ())
        for row in self.reading.unreadable:
            if row.refused and row.text in wanted - marks:
                marks.add(row.text)
                plan.members.append(Member(mark=row.text, source=row.source))
        self.reading.unreadable += [
            Row(node.place, mark, f"it may carry {name}, which could not be read", load=True)
            for mark, node in held.items()
            for name in [quoted(node.get("mark") or "a member")]
            if mark in marks
        ]


def counted(problems: Iterable[Problem]) -> list[Problem]:
    """Errors that differ only in their place and in the values quoted are one, with a count."""
    alike: dict[str, list[Problem]] = {}
    for problem in dict.fromkeys(problems):
        kind = problem.cause if problem.place.startswith("--") else likeness(problem.cause)
        alike.setdefault(kind, []).append(problem)
    return [
        Problem(first.place, f"{first.cause} (and {len(more):,} more like it, to {more[-1].place})")
        if more
        else first
        for first, *more in alike.values()
    ]


def likeness(cause: str) -> str:
    return re.sub(r"`[^`]*`|\S+[:!][A-Z]*\d+", "", cause)


def _places(tree: Any) -> Iterator[str]:
    if isinstance(tree, Node):
        yield from (tree.place, *tree.places.values())
    yield from getattr(tree, "places", ()) if isinstance(tree, list) else ()
    for item in tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ():
        yield from _places(item)

"""One document of a job, with its values typed so that they can be compared."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from pydantic import BaseModel

from joistcheck.document import Node
from joistcheck.plan import Plan
from joistcheck.plan.build import Draft, build_plan
from joistcheck.plan.keys import keys_of
from joistcheck.plan.reading import Origin

ACROSS = ("landings", "events", "waivers")
"""These may name members of another document, so they are read once all are joined."""
_DERIVED = ("level", "span", "spacing", "slope")
_OF_A_BILL = re.compile(r"(?:base|overall) length|\bOAL\b|\bBD[LR]\b", re.I)
_NAME_OF_A_BILL = re.compile(r"(?<![a-z])(?:bill|bom)s?(?![a-z])[^/\\]*$", re.I)


@dataclass(eq=False)
class Document:
    plan: Plan
    assumptions: list[str]
    across: Node
    defaults: Node | None
    """Of a plan that has nothing else. They hold for every mark of the job."""
    derived: set[tuple[str, str]]
    """Each mark and key whose value was worked out from coordinates."""
    marks: dict[str, list[Node]] = field(default_factory=dict)
    """Its members, by `key_of` their mark as it is drawn."""
    unmarked: list[Node] = field(default_factory=list)
    renamed: dict[str, str] = field(default_factory=dict)
    """Its members whose names another document had taken."""

    @property
    def origin(self) -> Origin:
        return self.plan.origin

    @property
    def name(self) -> str:
        return self.origin.file

    @cached_property
    def is_drawing(self) -> bool:
        return self.origin.kind == "drawing" or bool(self.origin.reading.drawings)

    @cached_property
    def is_placed(self) -> bool:
        return self.is_drawing or any(member.start for member in self.plan.members)

    @cached_property
    def is_bill(self) -> bool:
        headings = " | ".join(column.header for column in self.origin.reading.columns)
        looks_like_one = _OF_A_BILL.search(headings) or _NAME_OF_A_BILL.search(self.name)
        return self.origin.kind == "bill" or (bool(looks_like_one) and not self.is_placed)

    @cached_property
    def is_supplement(self) -> bool:
        """It adds to members that other documents name, and need not have them all."""
        return not any(member.designation or member.timber for member in self.plan.members)

    @property
    def rank(self) -> int:
        """The first that holds a mark says how many members it is, and where they lie."""
        traits = (self.is_drawing, self.is_placed, self.origin.kind == "plan", not self.is_bill)
        return 5 if self.is_supplement else [*traits, True].index(True)

    def quantity(self, key: str) -> int | None:
        counts = [m.get("quantity", 1 if self.is_placed else None) for m in self.marks[key]]
        return None if None in counts else sum(filter(None, counts))

    def mentions(self, key: str) -> bool:
        return key in self.marks or key in self._unread

    @cached_property
    def _unread(self) -> set[str]:
        return {key_of(row.text) for row in self.origin.reading.unreadable}


def document_of(draft: Draft, settings: Node) -> Document:
    """`settings` holds the units of --set, which a bare number in any document takes."""
    tree, across = draft.tree, Node(draft.tree.place)
    for key in ACROSS:
        across.put(key, tree.pop(key, None), tree.place_of(key))
    defaults = tree.get("defaults") if isinstance(tree.get("defaults"), Node) else None
    listed = tree.get("members") if isinstance(tree.get("members"), list) else None
    derived = {
        (str(item.get("mark")).strip(), key)
        for item in listed or ()
        if isinstance(item, Node)
        for key in _DERIVED
        if item.get(key) is None and (defaults or {}).get(key) is None
    }
    if is_defaults := bool(defaults) and not tree.get("members"):
        tree["members"] = [_node(tree.place_of("defaults"), {"mark": "every mark"})]
    assumptions = list(draft.origin.assumptions)
    plan = build_plan(draft, settings)
    document = Document(plan, assumptions + plan.assumptions, across, None, derived)
    unmarked = {
        piece.member
        for drawing in plan.origin.reading.drawings
        for sheet in drawing.sheets
        for piece in sheet.pieces
        if piece.drawn_mark is None
    }
    for member in plan.members:
        node = data_of(member, member.source)
        if (member.mark, "level") in derived:
            node.pop("level", None)
        if document.is_placed and not node.get("slope"):
            node.pop("slope", None)  # what is drawn flat may yet slope
        if is_defaults:
            document.defaults = node
        elif member.mark in unmarked:
            document.unmarked.append(node)
        else:
            document.marks.setdefault(key_of(drawn_mark(node)), []).append(node)
    return document


def data_of(value: Any, place: str) -> Any:
    """A part of a plan as a tree again, whose leaves keep their types."""
    if isinstance(value, BaseModel):
        stated = ((key, getattr(value, key)) for key in keys_of(type(value)))
        values = {key: data_of(item, place) for key, item in stated if item is not None}
        if len(values.get("ends", ())) == 1:
            values["ends"] = values["ends"][0]
        return _node(place, values)
    return [data_of(item, place) for item in value] if isinstance(value, list | tuple) else value


def _node(place: str, values: dict[str, Any]) -> Node:
    node = Node(place)
    node.update(values)
    return node


def drawn_mark(member: Node) -> str:
    return str(member.get("drawn_mark") or member["mark"])


def key_of(mark: str) -> str:
    """J-1, j1 and J 1 are one mark, but 1-11 and 11-1 are two."""
    return re.sub(r"(?<=[A-Z])[-\s]+(?=\d)", "", mark.strip().upper())

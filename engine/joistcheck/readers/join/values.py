"""One member from two documents: each supplies what the other lacks; none wins in silence."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from joistcheck.document import Node
from joistcheck.readers.join.documents import Document, key_of
from joistcheck.readers.join.sameness import (
    ROUNDING,
    SHORT_BY,
    agree,
    are_alike,
    fullness,
    is_one_designation,
    not_among,
)
from joistcheck.units import Quantity
from joistcheck.units.quantity import LINE_LOAD, PRESSURE, in_base_units

# Inches. A bill's length stops short of the lines that a drawing or a model measures between.
_GIRDER_SHORT_BY, _LONG_BY = 18.0, 6.0
_OWN = ("mark", "drawn_mark", "quantity", "start", "end", "global_id", "span", "designation")
_PLACING = ("level", "ends.at", "ends.side", "ends.bears_on", "ends.high")
_GREATER_IS_WORSE = ("loads.", "deflection_limit.", "spacing", "slope", "pitch")
_SPECIAL = ("loads.point", "loads.distributed")
_LENGTHS = "Where two documents agree on a length to within the bearings, the greater is the span."
_ENDS = "The left end of a member is taken to be the same end in each document."
_BOTH = "A special load that either of two documents lists is applied, and once if both list it."
_MORE = "Where the bill gives a greater load or a tighter limit than another document, it is used."


class Difference(NamedTuple):
    key: str
    own: Any
    other: Any
    used: Any


@dataclass
class Joint:
    """Joins `theirs` into `member`, which the leading document holds."""

    lead: Document
    other: Document
    member: Node
    theirs: Node
    assume: Callable[[str], None]
    differences: list[Difference] = field(default_factory=list)

    def join(self) -> list[Difference]:
        member, theirs = self.member, self.theirs
        self._join_designation()
        self._join_span()
        self._mind_the_diagram()
        for key, value in theirs.items():
            if key not in _OWN:
                member.put(key, self._joined(key, member.get(key), value), member.place_of(key))
        if "panels" in theirs and member["panels"] is theirs["panels"] and member.get("span"):
            member["panels"] = _out_to_the_supports(theirs["panels"], member["span"])
        return self.differences

    def _join_designation(self) -> None:
        own, other = self.member.get("designation"), self.theirs.get("designation")
        if own and other and not is_one_designation(own, other):
            # The bill says what will be made.
            used = self._differ("designation", own, other, other if self.other.is_bill else own)
            self.member["designation"] = used
        elif other:
            self.member["designation"] = max(filter(None, (own, other)), key=fullness)

    def _join_span(self) -> None:
        own, other = self.member.get("span"), self.theirs.get("span")
        if own and other:
            if not self._lengths_agree(own, other):
                self._differ("length", own, other, max(own, other))
            elif own != other:
                self.assume(_LENGTHS)
        if other:
            self.member["span"] = max(own or other, other)

    def _lengths_agree(self, own: float, other: float) -> bool:
        if not (self.lead.is_placed or self.other.is_bill) or self.lead.is_bill:
            return abs(own - other) <= ROUNDING
        designation = self.member.get("designation")
        is_girder = designation and designation.series == "girder"
        tips = sum(part.get("length", 0) for part in self.theirs.get("extensions", ()))
        short_by = (_GIRDER_SHORT_BY if is_girder else SHORT_BY) + min(tips, _LONG_BY)
        return -_LONG_BY - 1e-6 <= own - other <= short_by + 1e-6

    def _mind_the_diagram(self) -> None:
        """A load diagram in one document does not cover a load that only the other has."""
        ours, theirs = self.member.get("loads", {}), self.theirs.get("loads", {})
        for one, two in ((ours, theirs), (theirs, ours)):
            if not one.get("load_diagram") or two.get("load_diagram"):
                continue
            listed = [*one.get("point", ()), *one.get("distributed", ())]
            further = not_among([*two.get("point", ()), *two.get("distributed", ())], listed)
            if further and (listed or (self.lead if one is ours else self.other).is_bill):
                load, absent = further[0].get("load", "stated"), "not in the load diagram"
                own, other = (absent, load) if one is ours else (load, absent)
                self._differ("a special load", own, other, load)

    def _joined(self, key: str, own: Any, other: Any) -> Any:
        if own is None:
            if key in _SPECIAL and self.lead.is_placed:
                self.assume(_ENDS)
            # Two placings of a member are in two frames.
            is_foreign = key in _PLACING[1:4] and self.lead.is_placed and self.other.is_placed
            return None if is_foreign else other
        if key == "ends":
            return self._joined_ends(own, other)
        if isinstance(own, Node):
            return self._joined_part(key, own, other)
        if key in _SPECIAL:
            self.assume(_BOTH)
            return [*own, *not_among(other, own)]
        if key == "extensions":
            return self._joined_extensions(own, other)
        return self._joined_value(key, own, other)

    def _joined_part(self, key: str, own: Node, other: Node) -> Node:
        part = Node(own.place)
        part.update(own)
        for name, value in other.items():
            if (joined := self._joined(f"{key}.{name}", own.get(name), value)) is not None:
                part[name] = joined
        if ("add_load" in own) != ("add_load" in other):
            # A bill lists among its point loads the add-load that a drawing notes.
            lister = other if "add_load" in own else own
            anywhere = [p for p in lister.get("point", ()) if p.get("acts_at") == "any_panel_point"]
            if any(load.get("load") == part["add_load"] for load in anywhere):
                del part["add_load"]
        return part

    def _joined_ends(self, own: Any, other: Any) -> Any:
        if isinstance(own, Node) and isinstance(other, Node):
            return self._joined_part("ends", own, other)
        if isinstance(own, list) and isinstance(other, list) and other[0] != other[1]:
            self.assume(_ENDS)
        pairs = [ends if isinstance(ends, list) else [ends, ends] for ends in (own, other)]
        return [self._joined_part("ends", *pair) for pair in zip(*pairs, strict=True)]

    def _joined_extensions(self, own: list[Node], other: list[Node]) -> list[Node]:
        joined, left = [], list(other)
        for part in own:
            twin = next((one for one in left if one.get("end") == part.get("end")), None)
            left = [one for one in left if one is not twin]
            joined.append(self._joined_part("extensions", part, twin) if twin else part)
        return joined + left

    def _joined_value(self, key: str, own: Any, other: Any) -> Any:
        if key == "level" or (key in _PLACING and self.other.is_placed):
            return own
        if key.startswith("designed_deflection."):  # a difference is told of deflection_limit
            return own if self.lead.is_bill else other if self.other.is_bill else min(own, other)
        if key == "loads.load_diagram":
            return own if own == other else self._differ(key, own, other, False)
        if key == "ends.bears_on" and key_of(own.rpartition(".")[0] or own) == key_of(other):
            return own
        if key == "panels" and len(own) == len(other):
            gaps = (
                max(abs(a - b) for a, b in zip(own, way, strict=True))
                for way in (other, other[::-1])
            )
            if min(gaps) <= SHORT_BY:
                return own
        ours, theirs = self._per_length(own, other), self._per_length(other, own)
        can_rank = key.startswith(_GREATER_IS_WORSE) and are_alike(ours, theirs)
        used = other if can_rank and theirs > ours else own
        if agree(key, ours, theirs):
            return used
        if (
            used is other
            and self.other.origin.kind == "bill"
            and key.startswith(_GREATER_IS_WORSE[:2])
        ):
            self.assume(_MORE)
            return used
        return self._differ(key, own, other, used)

    def _per_length(self, value: Any, beside: Any) -> Any:
        """A load by area, where it must be compared with one by length."""
        spacing = self.member.get("spacing") or self.theirs.get("spacing")
        dimensions = [v.unit.dimension for v in (value, beside) if isinstance(v, Quantity)]
        if spacing and dimensions == [PRESSURE, LINE_LOAD]:
            return Quantity.of(value * spacing, "lb/in")
        return value

    def _differ(self, key: str, own: Any, other: Any, used: Any) -> Any:
        self.differences.append(Difference(key, own, other, used))
        return used


def _out_to_the_supports(panels: list[Quantity], span: float) -> list[Quantity]:
    """A bill's end panels stop where the girder does, short of the span that is drawn."""
    gap = span - sum(panels)
    if len(panels) < 3 or not 0 < gap <= _GIRDER_SHORT_BY + _LONG_BY:
        return panels
    # An end panel that is nearly a whole one is made whole; nothing else says which end is short.
    first, last = (panels[1] - panels[0], panels[-2] - panels[-1])
    left = first if abs(first + last - gap) <= ROUNDING else gap / 2
    left, unit = min(max(left, 0.0), gap), panels[0].unit.name
    ends = (in_base_units(panels[0] + left, unit), in_base_units(panels[-1] + gap - left, unit))
    return [ends[0], *panels[1:-1], ends[1]]

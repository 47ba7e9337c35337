"""Which of the notes' figures apply to which plan."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from joistcheck.document import Node
from joistcheck.errors import quoted
from joistcheck.readers.drawing.account import Account
from joistcheck.readers.drawing.framing import View
from joistcheck.readers.drawing.notes import (
    Fact,
    area_loads_in,
    facts_of,
    is_for_a_part,
    settings_of,
    weighs_on,
)
from joistcheck.readers.drawing.statements import Statement
from joistcheck.readers.understanding import Understanding
from joistcheck.units.parse import parse_quantity

_ON_SOIL = re.compile(r"\b(?:SOILS?|FOOTINGS?|FOUNDATIONS?|ON GRADE|BEARING PRESSURE)\b", re.I)
_UNREDUCED = re.compile(r"\b(?:NO[NT]?\b|UN(?=RED)).{0,30}REDUC|REDUC.{0,40}\bNOT?\b", re.I)


@dataclass(slots=True)
class Criteria:
    """For one sort of member on one plan."""

    values: dict[str, str] = field(default_factory=dict)
    doubts: list[tuple[str, str]] = field(default_factory=list)


class Design:
    def __init__(self) -> None:
        self.facts: list[tuple[Account, Fact]] = []
        self.headings: dict[Fact, str] = {}
        """Those that may limit a fact to a part of the building."""
        self.settings: dict[str, str] = {}
        self.unread: list[tuple[Account, Statement]] = []
        self.stated: defaultdict[str, list[object]] = defaultdict(list)

    def read(self, account: Account, statement: Statement) -> None:
        for key, value in settings_of(statement.words).items():
            self.settings.setdefault(key, value)
            self.stated[key].append(value)
        if (facts := facts_of(statement)) is None:
            self.unread += [] if _ON_SOIL.search(statement.words) else [(account, statement)]
        elif is_for_a_part(statement.heading):
            self.headings.update(dict.fromkeys(facts, statement.heading))
        self.facts += [(account, fact) for fact in facts or ()]

    def criteria(self, account: Account, view: View, sort: str) -> Criteria:
        found = Criteria()
        facts = [(a, fact) for a, fact in self.facts if sort in fact.sorts]
        uses = {fact.use for _, fact in self.facts} - {None}
        if use := view.use or (uses.pop() if len(uses) == 1 else None):
            found.values["use"] = use
        elif uses:
            says = "the notes give both roof and floor loads, and the plan's title names neither"
            found.doubts.append(("roof or floor", says))
        by_key: defaultdict[str, list[tuple[Account, Fact]]] = defaultdict(list)
        for where, fact in facts:
            if fact.use in (None, use):
                by_key[fact.key].append((where, fact))
                if heading := self.headings.get(fact):
                    says = (
                        f"the loads under {quoted(heading)} were used, and may not be this plan's"
                    )
                    found.doubts.append((heading, says))
        for key, given in by_key.items():
            # A sheet's own note comes before another's, and one for its use before one for any.
            rank = max((where is account, bool(fact.use)) for where, fact in given)
            values = {
                f.value: None for where, f in given if (where is account, bool(f.use)) == rank
            }
            # With the least, a failure is certain; the doubt keeps a pass from counting.
            found.values[key] = least = min(values, key=_size)
            others = [value for value in values if _size(value) != _size(least)]
            if others := others or [f.value for _, f in given if _size(f.value) > _size(least)]:
                name = key.rpartition(".")[2].replace("_", " ")
                says = f"the notes give {name} as {least}, which was used, and also as {others[0]}"
                found.doubts.append((f"conflicting {name}", says))
        if "loads.reducible" in found.values:
            for words in (note.words for _, note in self.unread if _UNREDUCED.search(note.words)):
                says = f"the live load was reduced, which the note {quoted(words)} may forbid"
                found.doubts.append((words, says))
        _settle(found, use)
        for key, value in found.values.items():
            self.stated[key] += [value] if value not in self.stated[key] else []
        return found

    def ask(self, understanding: Understanding, members: list[Node]) -> None:
        for account, statement in self.unread:
            if not self._is_in_a_total(statement):
                uses = [use for use in ("roof", "floor", None) if weighs_on(statement, use)]
                loading = [m for m in members if m.get("use") in uses] if uses else []
                understanding.note(statement.words, account.spot(statement.box), loading=loading)

    def _is_in_a_total(self, statement: Statement) -> bool:
        """It is an item of a list of dead loads, whose total was read and covers them."""
        if not re.search(r"DEAD LOADS?\W*$", statement.heading.upper()):
            return False
        items = (other.words for _, other in self.unread if other.heading == statement.heading)
        summed = sum(_size(load) for words in items for load in area_loads_in(words))
        totals = (_size(fact.value) for _, fact in self.facts if fact.key == "loads.total_dead")
        return any(summed < 1.02 * total for total in totals)


def _size(value: str) -> float:
    return (
        float(value)
        if value.isdecimal()
        else 0.0
        if value == "true"
        else float(parse_quantity(value))
    )


def _settle(found: Criteria, use: str | None) -> None:
    values = found.values
    last = next((k for k in reversed(values) if k in ("loads.collateral", "loads.total_dead")), "")
    collateral, total = values.pop("loads.collateral", None), values.pop("loads.total_dead", None)
    if collateral and "loads.dead" in values:
        dead = parse_quantity(values["loads.dead"])
        values["loads.dead"] = f"{(dead + _size(collateral)) / dead.unit.size:.6g} {dead.unit.name}"
    elif collateral and last == "loads.collateral":  # listed before a total, it is part of it
        rest = "after the total dead load, which may not hold it" if total else "and no dead load"
        says = f"the notes give {collateral} of collateral load {rest}"
        found.doubts.append(("collateral load", says))
    if total:
        values["loads.dead"] = max(total, values.get("loads.dead", total), key=_size)
    if (
        (ground := values.pop("loads.ground_snow", None))
        and _size(ground)
        and "loads.snow" not in values
    ):
        says = f"the notes give a ground snow load of {ground}, and not the snow load on the roof"
        found.doubts.append(("ground snow", says))
    if use == "roof" and "loads.live" in values:
        values["loads.roof_live"] = values.pop("loads.live")
    if "loads.roof_live" not in values:
        values.pop("loads.reducible", None)

"""Which rows of bridging an event is about.

A row has a place along the span, and runs from joist to joist. So an event may add a row to a
joist, or only carry one that it has into its next bay. Where the log does not settle which, the
`least` reading takes it for the same row, and the other for a new one.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from joistcheck.plan import Member
from joistcheck.plan.event import Event
from joistcheck.plan.site_work import Piece, pieces_of

_MOST_ROWS = 100  # on one joist; it bounds the work that an absurd log can cause
_PLACES = {"midspan": 1, "third_point": 2, "support": 2}


class Place(NamedTuple):
    position: str | None
    number: int | None = None
    """Of the rows across the span, from 1; or the end, of a row at a support."""
    at_third_point: bool = False
    """Of two or four rows, those nearest midspan are also nearest the third points."""


def place_of(event: Event, member: Member) -> Place:
    rows, number = member.bridging and member.bridging.top_rows, event.row
    if event.at is not None and rows and member.span and not number:
        number = round(event.at / member.span * (rows + 1))
        if not 1 <= number <= rows:
            return Place("support", int(number > rows))
    if event.position == "support" or (event.end and not event.position and not number):
        return Place("support", event.side)
    if not number or not rows:
        return Place(event.position, number)
    # Evenly spaced rows stand at 1, 2 ... on a span of rows + 1.
    at_third_point = any(abs(number - (rows + 1) * third / 3) <= 1 / 2 for third in (1, 2))
    if abs(number - (rows + 1) / 2) <= 1 / 2:
        return Place("midspan", number, at_third_point)
    return Place("third_point" if at_third_point else "other", number, at_third_point)


@dataclass(eq=False)
class _Row:
    name: int
    kind: str | None
    place: Place
    bays: set[str] = field(default_factory=set)
    """The sides of this joist on which it is known to be installed."""

    def may_be(self, kind: str | None, place: Place) -> bool:
        own, positions = self.place, {self.place.position, place.position}
        if "support" in positions:
            # A horizontal row for uplift may stand beside the diagonal one.
            if len(positions) > 1 or (self.kind == "horizontal") != (kind == "horizontal"):
                return False
            return None in (own.number, place.number) or own.number == place.number
        if own.number and place.number:
            return own.number == place.number
        if own.position == place.position and own.position in _PLACES:
            return True
        same_kind = not kind or self.kind in (kind, None)
        return same_kind and (None in positions or len(positions) == 1)


class Rows:
    """Each joist's rows, in one reading of the log. A row's name is its own joist's only."""

    def __init__(self, least: bool) -> None:
        self._least = least
        self._rows: dict[Piece, list[_Row]] = {}
        self._named: dict[Piece, int] = {}

    def install(self, event: Event, place: Place, count: int) -> list[list[int]]:
        """For each of the event's pieces, the names of the rows that it puts on that piece."""
        pieces, count = pieces_of(event), min(count, _MOST_ROWS)
        known = [self._like(piece, event.kind, place) for piece in pieces]
        fewest, first, last = min(map(len, known)), min(event.numbers), max(event.numbers)
        names, at_support = [], place.position == "support"
        for piece, rows in zip(pieces, known, strict=True):
            bays = {bay for bay, edge in (("left", first), ("right", last)) if piece[1] != edge}
            # A row may change its kind from bay to bay: it is often diagonal in the first.
            unlike = self._like(piece, None, place) if self._least and not at_support else []
            carried_on = [
                row
                for row in dict.fromkeys([*rows, *unlike])
                if bays and row.bays and bays.isdisjoint(row.bays)
            ]
            same = [row for row in rows if place.number is not None and row.place == place]
            # A joist that is ahead of the others may only be handing its rows on to them.
            ahead = len(rows) - fewest if self._least else 0
            full = self._overflow(rows, place, count)
            old = max(len(same), len(carried_on), ahead, full)
            chosen = list(dict.fromkeys([*same, *carried_on, *rows]))[: min(old, count)]
            # There is one row at midspan, however many an event lists.
            room = _PLACES.get(place.position or "", count) if self._least else count
            names.append(self._put(piece, chosen, min(count, room), event, place, bays))
        return names

    def remove(self, piece: Piece, kind: str | None, place: Place, count: int | None) -> list[int]:
        """The names of the rows that come out. With no count: at least one, at most all."""
        rows = self._rows.get(piece, [])
        like = self._like(piece, kind, place)
        if not kind and not place.position and not place.number:
            like = list(rows)
        # Erection bridging is the most to lose.
        like.sort(key=lambda row: (row.kind == "bolted_diagonal", row.place.position in _PLACES))
        like = like[::-1][:count] if self._least else like[: 1 if count is None else count]
        self._rows[piece] = [row for row in rows if row not in like]
        return [row.name for row in like]

    def clear(self, piece: Piece) -> list[int]:
        return [row.name for row in self._rows.pop(piece, ())]

    def _like(self, piece: Piece, kind: str | None, place: Place) -> list[_Row]:
        return [row for row in self._rows.get(piece, ()) if row.may_be(kind, place)]

    def _overflow(self, rows: list[_Row], place: Place, count: int) -> int:
        if place.number is not None and place.position != "support":
            unnumbered = [row for row in rows if row.place == Place("midspan")]
            return len(unnumbered)
        there = sum(row.place.position == place.position for row in rows)
        return min(there, there + count - _PLACES.get(place.position or "", _MOST_ROWS))

    def _put(
        self,
        piece: Piece,
        chosen: list[_Row],
        count: int,
        event: Event,
        place: Place,
        bays: set[str],
    ) -> list[int]:
        chosen = chosen[:count]
        while len(chosen) < count:
            self._named[piece] = name = self._named.get(piece, 0) + 1
            chosen.append(_Row(name, event.kind, place))
        for row in chosen:
            row.bays |= bays
            if row.place.position is None or place.number is not None:
                row.place = place
        # The row longest untouched is the next to be taken for an old one.
        self._rows[piece] = [r for r in self._rows.get(piece, ()) if r not in chosen] + chosen
        return sorted(row.name for row in chosen)

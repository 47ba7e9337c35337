"""A plan's events and landings against its members, and against what is physically possible."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from math import inf
from typing import get_args

from joistcheck.errors import Problem, did_you_mean, quoted
from joistcheck.plan.event import Event
from joistcheck.plan.event_order import in_order
from joistcheck.plan.landing import Landing
from joistcheck.plan.member import Member
from joistcheck.plan.model import Plan
from joistcheck.plan.pieces import EndName

Piece = tuple[str, int]
LOAD_KEYS = ("kind", "weight", "edge_distance", "erection_plan", "end")
_MOST_HINTS = 20  # each one searches every mark


def pieces_of(event: Event) -> list[Piece]:
    return [(event.member, number) for number in event.numbers]


def steps(ordered: Sequence[Event]) -> Iterator[list[Event]]:
    """Each event alone, or the consecutive events that land one bundle."""
    for (_, bundle), group in groupby(ordered, key=lambda event: (event.action, event.bundle)):
        events = list(group)
        yield from [events] if bundle else ([event] for event in events)


def site_problems(plan: Plan) -> list[Problem]:
    if not plan.events and not plan.landings:
        return []
    marks = _Marks(plan.members)
    problems = list(_of_landings(plan.landings, marks))
    problems += _mixed_ends((m, load) for load in plan.landings for m in load.members or ())
    ordered = in_order(plan.events)
    if ordered.problems:
        return problems + ordered.problems
    site = _Site(ordered)
    for event in ordered:
        causes = marks.faults(event.member, max(event.numbers)) or [
            *site.faults(event),
            *_of_row(event, marks.members[event.member]),
        ]
        problems += [Problem(event.source, cause) for cause in causes]
    problems += _mixed_ends((event.member, event) for event in ordered)
    return problems + [p for step in steps(ordered) if step[1:] for p in _of_bundle(step)]


class _Marks:
    def __init__(self, members: Sequence[Member]) -> None:
        self.members = {member.mark: member for member in members}
        self.hints: dict[str, str] = {}

    def faults(self, mark: str, piece: int = 1) -> list[str]:
        if (member := self.members.get(mark)) is None:
            if mark not in self.hints and len(self.hints) < _MOST_HINTS:
                self.hints[mark] = did_you_mean(mark, self.members)
            return [f"the plan has no mark {quoted(mark)}{self.hints.get(mark, '')}"]
        if not member.designation and (member.timber or member.clear_span):
            return [f"{quoted(mark)} is timber; events and landings are for steel members"]
        if member.quantity and piece > member.quantity:
            return [f"{quoted(mark)} has no piece {piece}; its quantity is {member.quantity}"]
        return []


def _of_landings(landings: Sequence[Landing], marks: _Marks) -> Iterator[Problem]:
    by_id: dict[str, Landing] = {}
    for landing in landings:
        named = dict.fromkeys(landing.members or ())
        last = max(landing.pieces or [1])
        causes = [cause for mark in named for cause in marks.faults(mark, last)]
        if landing.pieces and len(named) != 1:
            causes.append("pieces are those of one mark; name it in members")
        elif landing.pieces and landing.joists not in (None, len(landing.pieces)):
            causes.append(f"joists is {landing.joists}, but it lists {len(landing.pieces)} pieces")
        if named and landing.joists and not causes:
            pieces = sum(marks.members[mark].quantity or inf for mark in named)
            if landing.joists > pieces:
                causes.append(f"it rests on {landing.joists} joists, but its marks have {pieces}")
            elif landing.joists < len(named):
                causes.append(f"joists is {landing.joists}, but it rests on {len(named)} marks")
        if (first := by_id.setdefault(landing.id, landing)) is not landing:
            causes.append(f"the landing {quoted(landing.id)} is also defined at {first.source}")
        yield from (Problem(landing.source, cause) for cause in causes)


def _of_row(event: Event, member: Member) -> list[str]:
    rows = member.bridging and max(member.bridging.top_rows or 0, member.bridging.bottom_rows or 0)
    if event.row and rows and event.row > rows:
        return [f"{quoted(member.mark)} has no row {event.row}; it has {rows} across its span"]
    if event.at and member.span and event.at > member.span:
        return [f"at is {event.at}, but {quoted(member.mark)} spans {member.span}"]
    return []


def _mixed_ends(named: Iterable[tuple[str, Event | Landing]]) -> Iterator[Problem]:
    """North and left may be one end or two. Each event or landing comes with its mark."""
    names = get_args(EndName)
    first: dict[str, Event | Landing] = {}
    for mark, own in named:
        other = first.setdefault(mark, own) if own.end else None
        if other and names.index(own.end) // 2 != names.index(other.end) // 2:
            cause = f"end is {own.end} here, but {other.end} at {other.source}; use one pair"
            yield Problem(own.source, cause)


def _of_bundle(events: list[Event]) -> Iterator[Problem]:
    first, under = events[0], set[Piece]()
    for event in events:
        for key in LOAD_KEYS:
            if getattr(event, key) not in (None, getattr(first, key)):
                cause = f"{key} is not that of this bundle's first event, at {first.source}"
                yield Problem(event.source, cause)
        pieces = set(pieces_of(event))
        if not pieces.isdisjoint(under):
            yield Problem(event.source, f"the bundle {quoted(event.bundle)} lists a piece twice")
        under |= pieces


class _Site:
    """Only as much of the site as tells the possible from the impossible."""

    def __init__(self, events: Sequence[Event]) -> None:
        self.ever_set = {p for event in events if event.action == "set" for p in pieces_of(event)}
        self.placed: set[Piece] = set()
        self.last_set: Event | None = None
        self.released: dict[Piece, str] = {}
        self.most_aboard: dict[Piece, float] = {}
        self.reported: set[Piece] = set()

    def faults(self, event: Event) -> list[str]:
        pieces = pieces_of(event)
        placed = not self.placed.isdisjoint(pieces)
        # A load can rest on only some of its joists. The rest are unattached, which rules fail.
        if event.action in ("stage", "alter") or (event.action == "land" and placed):
            return []
        on_the_ground = not placed and (len(pieces) > 1 or pieces[0] in self.ever_set)
        if event.action in ("bridge", "anchor") and on_the_ground:
            return []
        found = [(piece[1], self._fault(event, piece)) for piece in pieces]
        if event.action in ("set", "hook"):  # a piece that is hooked on again may be set again
            self.last_set = event if event.action == "set" else None
        return [f"piece {n} of {quoted(event.member)} {fault}" for n, fault in found if fault]

    def _fault(self, event: Event, piece: Piece) -> str | None:
        action, fault = event.action, None
        if action == "set":
            last, hanging = self.last_set, piece in self.placed and piece not in self.released
            if hanging and last and piece in pieces_of(last):
                return f"already has its `set`, at {last.source}"
            self.placed.add(piece)
        elif piece not in self.placed and piece not in self.reported:
            self.reported.add(piece)  # one missing `set` is one error
            fault = f"has not been set, so `{action}` cannot come yet"
        aboard = self.most_aboard.get(piece, 0)
        if action in ("set", "hook"):
            self.released.pop(piece, None)
        elif action == "release":
            if piece in self.released:
                return f"already has its `release`, at {self.released[piece]}"
            self.released[piece] = event.source
        elif action == "board":
            self.most_aboard[piece] = aboard + (event.workers or inf)
        elif action == "leave":
            leaving = event.workers or 1
            self.most_aboard[piece] = max(aboard - leaving, 0)
            if leaving > aboard and not fault:
                return f"has {aboard or 'nobody'} aboard, so {leaving} cannot leave"
        return fault

"""What is on each crane's hook: the pieces of one lift, and the releases that a log leaves out."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, NamedTuple

from joistcheck.plan import Member
from joistcheck.plan.event import Event
from joistcheck.plan.site_work import Piece, pieces_of

_PAIR = 2
_ALIKE = 0.75  # of two spans in one bay, however skewed
_Why = Literal["moved_on", "may_hang", "log_ends"]


@dataclass(eq=False)
class Lift:
    """The pieces that go up together."""

    pieces: list[tuple[Member, int]] = field(default_factory=list)
    bridged: int = 0
    """How many of them were bridged on the ground."""
    reset: bool = False
    """Its piece had been set before."""

    @property
    def assembled(self) -> bool:
        return self.bridged >= _PAIR


class Work(NamedTuple):
    event: Event
    number: int
    """Of the logged event, or of the one that it is inferred from."""
    lifts: Sequence[Lift] = ()
    """Of `set`: one for each piece."""
    inferred: _Why | None = None
    """Why a release is put here. With `may_hang` the log has one later, and names no crane."""


def work_of(events: Sequence[Event], members: dict[str, Member]) -> Iterator[Work]:
    """The events, with a release wherever a crane has moved on, or the log ends."""
    cranes = _Cranes(events, members)
    for number, event in enumerate(events, 1):
        yield from cranes.do(event, number)
    for crane in list(cranes.hooks):
        for piece, (event, number) in cranes.hooks.pop(crane).items():
            yield Work(_release(piece, event), number, inferred="log_ends")


def _release(piece: Piece, cause: Event) -> Event:
    return Event.model_construct(
        action="release", member=piece[0], piece=piece[1], time=cause.time, source=cause.source
    )


def _may_be_neighbours(member: Member, other: Member) -> bool:
    if not member.span or not other.span:
        return True
    return min(member.span, other.span) >= _ALIKE * max(member.span, other.span)


class _Cranes:
    def __init__(self, events: Sequence[Event], members: dict[str, Member]) -> None:
        self.events, self.members = events, members
        self.hooks: dict[str | None, dict[Piece, tuple[Event, int]]] = {}
        """By crane: each piece that hangs from it, with the latest event on that piece."""
        self.lifts: dict[str | None, tuple[Lift, int]] = {}
        """By crane: its latest lift, and the number of the event that last added to it."""
        self.assemblies: dict[Piece, set[Piece]] = {}
        self.placed: set[Piece] = set()
        self.crane: str | None = None
        self.latest_set: Event | None = None
        self.sets = [n for n, event in enumerate(events, 1) if event.action in ("set", "hook")]
        # For each piece, the events still to come that release it, and those that hoist it.
        self.releases: dict[Piece, list[int]] = {}
        self.hoists: dict[Piece, list[int]] = {}
        to_come = {"release": self.releases, "set": self.hoists, "hook": self.hoists}
        for number, event in reversed(list(enumerate(events, 1))):
            for piece in pieces_of(event) if event.action in to_come else ():
                to_come[event.action].setdefault(piece, []).append(number)

    def do(self, event: Event, number: int) -> Iterator[Work]:
        pieces, lifts = pieces_of(event), []
        if event.action in ("set", "hook", "land", "stage"):
            self.crane = event.crane or self.crane
            if event.action == "set":
                self._end_panel(event)
                lifts = [self._lift(piece, number) for piece in pieces]
            yield from self._moved_on(event, number, lifts)
        elif event.action == "bridge" and self.placed.isdisjoint(pieces):
            joined = set(pieces).union(*(self.assemblies.get(piece, ()) for piece in pieces))
            self.assemblies.update(dict.fromkeys(joined, joined))
        for piece in pieces:
            if event.action == "release":
                self.releases[piece].pop()
            for hook in self.hooks.values():
                if event.action in ("release", "set", "hook"):
                    hook.pop(piece, None)
                elif piece in hook:
                    hook[piece] = event, number
            if event.action in ("set", "hook"):
                self.placed.add(piece)
                self.hoists[piece].pop()
                self.hooks.setdefault(self.crane, {})[piece] = event, number
        yield Work(event, number, lifts)

    def _moved_on(self, event: Event, number: int, lifts: list[Lift]) -> Iterator[Work]:
        hook = self.hooks.get(self.crane, {})
        stay = {(member.mark, n) for lift in dict.fromkeys(lifts) for member, n in lift.pieces}
        stay.update(pieces_of(event) if event.action == "hook" else ())
        for piece in [piece for piece in hook if piece not in stay]:
            # A forklift may land a bundle, so there a logged release is believed.
            logged = self._logged_release(piece)
            if event.action in ("set", "hook") or not logged:
                worked_on = hook.pop(piece)[0].action != "set"
                why: _Why = "may_hang" if logged and worked_on and not self.crane else "moved_on"
                yield Work(_release(piece, event), number, inferred=why)

    def _logged_release(self, piece: Piece) -> int | None:
        """The event that lets it go, unless that one ends a later hoist."""
        releases, hoists = self.releases.get(piece), self.hoists.get(piece)
        return releases[-1] if releases and not (hoists and hoists[-1] < releases[-1]) else None

    def _end_panel(self, event: Event) -> None:
        """Two events that each set several pieces of one mark are two panels."""
        last, self.latest_set = self.latest_set, event
        if last and last.member == event.member and last.numbers[1:] and event.numbers[1:]:
            self.lifts.pop(self.crane, None)

    def _lift(self, piece: Piece, number: int) -> Lift:
        lift, latest = self.lifts.get(self.crane, (None, 0))
        if not lift or piece in self.placed or not self._joins(lift, piece, number - latest):
            lift = self._on_another_crane(piece, number) or Lift(reset=piece in self.placed)
        lift.pieces.append((self.members[piece[0]], piece[1]))
        lift.bridged += piece in self.assemblies
        self.lifts[self.crane] = lift, number
        return lift

    def _on_another_crane(self, piece: Piece, number: int) -> Lift | None:
        """Two cranes may set a pair, a joist each, unless this one has its own pair to set."""
        event, *following = self.events[number - 1 : number + 1]
        goes_on = any(e.action == "set" and e.crane in (None, self.crane) for e in following)
        if piece in self.placed or event.numbers[1:] or goes_on:
            return None
        for crane, (lift, latest) in self.lifts.items():
            if crane != self.crane and latest == number - 1 and len(lift.pieces) == 1:
                member, other = self.members[piece[0]], lift.pieces[0][0]
                tandem = any(m.erection and m.erection.tandem for m in (member, other))
                return lift if tandem and _may_be_neighbours(member, other) else None
        return None

    def _joins(self, lift: Lift, piece: Piece, events_since: int) -> bool:
        member, (other, number) = self.members[piece[0]], lift.pieces[-1]
        last, alone = (other.mark, number), len(lift.pieces) == 1
        if events_since and last not in self.hooks.get(self.crane, ()):
            return False
        if events_since <= 1 and piece in self.assemblies and last in self.assemblies:
            return last in self.assemblies[piece] or alone or member is not other
        details = [m.erection for m in (member, other) if m.erection]
        panel = sum(bool(d.panelized) for d in details) == _PAIR
        tandem = any(d.tandem for d in details) and (alone or not events_since)
        tandem = tandem and _may_be_neighbours(member, other)
        if events_since <= 1:
            return panel or tandem
        # With work between their `set` rows, they are one lift only if they are let go together.
        own, others = self.releases.get(piece), self._logged_release(last)
        if not own or not others or not (panel or tandem):
            return False
        hoists_until = partial(bisect, self.sets)
        return own[-1] == others or (alone and hoists_until(own[-1]) == hoists_until(others))

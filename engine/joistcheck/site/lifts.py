"""What is on each crane's hook: the pieces of one lift, and the releases that a log leaves out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from joistcheck.plan import Member
from joistcheck.plan.event import Event
from joistcheck.plan.site_work import Piece, pieces_of

_PAIR = 2
_ALIKE = 0.75  # of two spans in one bay, however skewed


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
    inferred: Literal["moved_on", "log_ends"] | None = None
    """Why a release that is not logged is put here."""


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
        self.members = members
        self.hooks: dict[str | None, dict[Piece, tuple[Event, int]]] = {}
        """By crane: each piece that hangs from it, with the latest event on that piece."""
        self.lifts: dict[str | None, tuple[Lift, int]] = {}
        """By crane: its latest lift, and the number of the event that last added to it."""
        self.assemblies: dict[Piece, set[Piece]] = {}
        self.placed: set[Piece] = set()
        self.crane: str | None = None
        # For each piece, its logged releases still to come: the event, and its run of releases.
        self.releases: dict[Piece, list[tuple[int, int]]] = {}
        run = 0
        for number, event in reversed(list(enumerate(events, 1))):
            run = run if event.action == "release" else number
            for piece in pieces_of(event) if event.action == "release" else ():
                self.releases.setdefault(piece, []).append((number, run))

    def do(self, event: Event, number: int) -> Iterator[Work]:
        pieces, lifts = pieces_of(event), []
        if event.action in ("set", "hook", "land", "stage"):
            self.crane = event.crane or self.crane
            lifts = [self._lift(piece, number) for piece in pieces if event.action == "set"]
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
                self.hooks.setdefault(self.crane, {})[piece] = event, number
        yield Work(event, number, lifts)

    def _moved_on(self, event: Event, number: int, lifts: list[Lift]) -> Iterator[Work]:
        hook = self.hooks.get(self.crane, {})
        stay = {(member.mark, n) for lift in dict.fromkeys(lifts) for member, n in lift.pieces}
        stay.update(pieces_of(event) if event.action == "hook" else ())
        for piece in [piece for piece in hook if piece not in stay]:
            # A forklift may land a bundle, so there a logged release is believed.
            if event.action in ("set", "hook") or not self.releases.get(piece):
                del hook[piece]
                yield Work(_release(piece, event), number, inferred="moved_on")

    def _lift(self, piece: Piece, number: int) -> Lift:
        lift, latest = self.lifts.get(self.crane, (None, 0))
        if not lift or piece in self.placed or not self._joins(lift, piece, number - latest):
            lift = Lift(reset=piece in self.placed)
        lift.pieces.append((self.members[piece[0]], piece[1]))
        lift.bridged += piece in self.assemblies
        self.lifts[self.crane] = lift, number
        return lift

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
        own, others = self.releases.get(piece), self.releases.get(last)
        if not own or not others or not (panel or tandem):
            return False
        return own[-1] == others[-1] or (alone and own[-1][1] == others[-1][1])

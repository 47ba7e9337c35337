"""The site at each of a plan's events."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from joistcheck.errors import InputError
from joistcheck.language.unknown import Unknown, bounds
from joistcheck.plan import Member, Plan
from joistcheck.plan.event import Event
from joistcheck.plan.event_order import in_order
from joistcheck.plan.landing import Landing
from joistcheck.plan.site_work import Piece, pieces_of, site_problems, steps
from joistcheck.site.histories import tracked
from joistcheck.site.lifts import Lift, Work, work_of
from joistcheck.site.stacks import Stacks
from joistcheck.site.state import MAY_HANG, Earlier, Landed, Moment, PieceState, least_prepared

# Rules then pass a piece that is fit to let go, and leave any other undetermined.
_EITHER = frozenset(("release", "hook"))
_PERHAPS_RELEASED = {
    "log_ends": Unknown(
        reasons=("the log ends with this piece on the hook, and it is not yet fit to release",),
        choices=_EITHER,
    ),
    "may_hang": Unknown(reasons=MAY_HANG.reasons, choices=_EITHER),
}
_ONE_CRANE = (
    "A crane that starts its next lift has released the last, logged or not. "
    "The log is one crane's, unless its events name their `crane`."
)
_INFERRED = {
    "moved_on": _ONE_CRANE,
    "may_hang": _ONE_CRANE,
    "log_ends": "A piece that is on the hook when the log ends is judged as if released then.",
}
_DOING = {
    "moved_on": "released, as the crane moves on",
    "may_hang": "on the hook, as the crane moves on",
    "log_ends": "left on the hook",
}


@dataclass
class Timeline:
    moments: list[tuple[Member, Moment]] = field(default_factory=list)
    loads: list[tuple[Member, Landed]] = field(default_factory=list)
    """Each `land` event."""
    shares: list[tuple[Member, Landed]] = field(default_factory=list)
    """Each piece under a `land` event."""
    assumptions: set[str] = field(default_factory=set)


def timeline_of(plan: Plan) -> Timeline:
    # A plan that was built in Python has not been through a reader.
    if problems := site_problems(plan):
        raise InputError(problems)
    if not plan.events:
        return Timeline()
    members = {member.mark: member for member in plan.members}
    events = in_order(plan.events)
    work, bundles = list(work_of(events, members)), _bundles(events)
    shares = {key: b.load.weight / len(b.pieces) for key, b in bundles.items() if b.load.weight}
    site = _Site(members, tracked(work, members, shares))
    site.timeline.assumptions.update(events.assumptions)
    for step in work:
        site.do(step, bundles.get(id(step.event)))
    return site.timeline


def label(event: Event, number: int, pieces: list[int], doing: str | None = None) -> str:
    """Such as `piece 2, release (event 14, 07:30)`."""
    which = f"piece{'s' * (len(pieces) > 1)} {', '.join(map(str, pieces))}"
    when = f"event {number}{f', {event.time}' if event.time else ''}"
    return f"{which}, {doing or event.action} ({when})"


@dataclass
class _Bundle:
    load: Landing
    first: Event
    pieces: list[Piece]


def _bundles(events: list[Event]) -> dict[int, _Bundle]:
    """By the `id` of each event that lands one."""
    bundles: dict[int, _Bundle] = {}
    placed: set[Piece] = set()
    for step in steps(events):
        first, pieces = step[0], [piece for event in step for piece in pieces_of(event)]
        if first.action == "set":
            placed.update(pieces)
        # Staged joists are a load where the event names what they rest on, and gives their weight.
        staged = first.action == "stage" and first.weight and not placed.isdisjoint(pieces)
        if first.action == "land" or staged:
            keys = ("kind", "weight", "edge_distance", "erection_plan")
            stated: dict[str, Any] = {key: getattr(first, key) for key in keys} | (
                {"kind": "other"} if staged else {}
            )
            load = Landing.model_construct(id=first.member, joists=len(pieces), **stated)
            bundles.update(dict.fromkeys(map(id, step), _Bundle(load, first, pieces)))
    return bundles


class _Site:
    def __init__(self, members: dict[str, Member], states: dict[Piece, Iterator[PieceState]]):
        self.timeline, self.members, self.upcoming = Timeline(), members, states
        self.now: dict[Piece, PieceState] = {}
        self.lifts: dict[Piece, Lift] = {}
        self.last_set: dict[str | None, Piece] = {}
        self.crane: str | None = None
        self.stacks = Stacks()
        self.staged: set[int] = set()

    def do(self, work: Work, bundle: _Bundle | None) -> None:
        event, member = work.event, self.members[work.event.member]
        if work.inferred:
            self.timeline.assumptions.add(_INFERRED[work.inferred])
        if work.inferred in _PERHAPS_RELEASED:
            event = event.model_copy(update={"action": _PERHAPS_RELEASED[work.inferred]})
        for index, piece in enumerate(pieces_of(event)):
            before, earlier = self.now.get(piece), None
            self.now[piece] = state = next(self.upcoming[piece])
            if work.lifts:
                earlier = self._set(event, piece, work.lifts[index])
            elif work.event.action == "clear":
                self.stacks.clear(piece)
            doing = _DOING.get(work.inferred or "")
            moment = Moment(
                event, work.number, piece[1], state, earlier, self.lifts.get(piece), doing
            )
            self.timeline.moments.append((member, moment))
            if before and not work.lifts and _is_loosened(before, state):
                self._judge_again(member, moment)
        if bundle:
            self._land(member, work, bundle)

    def _set(self, event: Event, piece: Piece, lift: Lift) -> Earlier | None:
        self.crane = event.crane or self.crane
        last, self.last_set[self.crane] = self.last_set.get(self.crane), piece
        self.lifts[piece] = lift
        if not last or last == piece:
            return None
        return Earlier(self.members[last[0]], last[1], self.now[last], self.lifts[last] is lift)

    def _land(self, member: Member, work: Work, bundle: _Bundle) -> None:
        event, load, pieces = work.event, bundle.load, pieces_of(work.event)
        if event is bundle.first:
            spans = [(piece, self.members[piece[0]].span) for piece in bundle.pieces]
            self.stacks.land(load, spans, event.side)
        self.timeline.shares += [(member, self._share(load, event, work.number, p)) for p in pieces]
        if event.action == "stage":  # joists are no construction load
            self.staged.add(id(load))
            return
        state = least_prepared([self.now[piece] for piece in pieces])
        where = label(event, work.number, event.numbers)
        landed = Landed(load, state, event, where, self.stacks.total_weight(load, pieces))
        self.timeline.loads.append((member, landed))

    def _share(self, load: Landing, event: Event, number: int, piece: Piece) -> Landed:
        where = label(event, number, [piece[1]])
        return Landed(load, self.now[piece], event, where, None, self.stacks.at_one_end(piece))

    def _judge_again(self, member: Member, moment: Moment) -> None:
        """What was lawful before an end or a row was cut loose must still be lawful after."""
        event, state, piece = moment.event, moment.state, (member.mark, moment.piece)
        release = "release" if state.released is True else _PERHAPS_RELEASED["may_hang"]
        for action, holds, doing in (
            (release, state.released is not False, "cut loose with the cables off"),
            ("board", bounds(state.workers)[1] > 0, "cut loose with a worker aboard"),
        ):
            if holds:
                keys: dict[str, Any] = {"action": action, "time": event.time, "piece": piece[1]}
                again = Event.model_construct(member=member.mark, source=event.source, **keys)
                self.timeline.moments.append((member, replace(moment, event=again, doing=doing)))
        where = label(event, moment.number, [moment.piece], "cut loose under a load")
        for load in self.stacks.lying_on(piece):
            if id(load) not in self.staged:
                total, at_one_end = (
                    self.stacks.total_weight(load, [piece]),
                    self.stacks.at_one_end(piece),
                )
                landed = Landed(load, state, event, where, total, at_one_end)
                self.timeline.loads.append((member, landed))
                self.timeline.shares.append((member, landed))


def _is_loosened(before: PieceState, after: PieceState) -> bool:
    if before.stabilized is True and after.stabilized is not True:
        return True
    return any(
        bounds(getattr(after, name))[0] < bounds(getattr(before, name))[0]
        for name in ("ends", "rows")
    )

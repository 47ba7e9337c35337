"""The site at each of a plan's events."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from joistcheck.errors import InputError
from joistcheck.plan import Member, Plan
from joistcheck.plan.event import Event
from joistcheck.plan.landing import Landing
from joistcheck.plan.site_work import LOAD_KEYS, Piece, in_order, site_problems, steps
from joistcheck.site.messages import Message, message_of, readings, states
from joistcheck.site.stacks import total_weights
from joistcheck.site.state import Earlier, Landed, Moment, PieceState, least_prepared


@dataclass
class Timeline:
    moments: list[tuple[Member, Moment]] = field(default_factory=list)
    loads: list[tuple[Member, Landed]] = field(default_factory=list)
    """Each `land` event."""
    shares: list[tuple[Member, Landed]] = field(default_factory=list)
    """Each piece under a `land` event."""


def timeline_of(plan: Plan) -> Timeline:
    # A plan that was built in Python has not been through a reader.
    if problems := site_problems(plan):
        raise InputError(problems)
    timeline = Timeline()
    if not plan.events:
        return timeline
    members = {member.mark: member for member in plan.members}
    ordered = [(step, _load_of(step)) for step in steps(in_order(plan.events))]
    work = [(event, load) for step, load in ordered for event in step]
    upcoming = _tracked(work)
    now: dict[Piece, PieceState] = {}
    last_set: Piece | None = None
    totals = total_weights(ordered)
    for number, (event, load) in enumerate(work, 1):
        member = members[event.member]
        for n in event.numbers:
            piece, earlier = (event.member, n), None
            now[piece] = state = next(upcoming[piece])
            if event.action == "set":
                if last_set:
                    earlier = Earlier(members[last_set[0]], last_set[1], now[last_set])
                last_set = piece
            timeline.moments.append((member, Moment(event, number, n, state, earlier)))
            if load:
                share = Landed(load, state, event, label(event, number, [n]))
                timeline.shares.append((member, share))
        if load:
            state = least_prepared([now[event.member, n] for n in event.numbers])
            where = label(event, number, event.numbers)
            landed = Landed(load, state, event, where, totals[id(load)])
            timeline.loads.append((member, landed))
    return timeline


def label(event: Event, number: int, pieces: list[int]) -> str:
    """Such as `piece 2, release (event 14, 07:30)`."""
    which = f"piece{'s' * (len(pieces) > 1)} {', '.join(map(str, pieces))}"
    return f"{which}, {event.action} (event {number}{f', {event.time}' if event.time else ''})"


def _load_of(step: list[Event]) -> Landing | None:
    if (first := step[0]).action != "land":
        return None
    return Landing.model_construct(
        id=first.member,
        joists=sum(len(event.numbers) for event in step),
        **{key: getattr(first, key) for key in LOAD_KEYS},
    )


def _tracked(work: list[tuple[Event, Landing | None]]) -> dict[Piece, Iterator[PieceState]]:
    """Each piece's states, in the order of its events."""
    from joistcheck.site.tracker import Tracker

    histories: dict[Piece, list[Message]] = {}
    for event, load in work:
        share = load.weight / load.joists if load and load.weight and load.joists else None
        message = message_of(event, share)
        for number in event.numbers:
            histories.setdefault((event.member, number), []).append(message)
    # A crew does the same to piece after piece, so each distinct history is tracked once.
    known: dict[str, list[PieceState]] = {}
    tracked = {}
    with Tracker() as tracker:
        for piece, history in histories.items():
            if (key := repr(history)) not in known:
                least, most = readings(history)
                low = tracker.track(least)
                high = low if most == least else tracker.track(most)
                known[key] = list(states(history, low, high))
            tracked[piece] = iter(known[key])
    return tracked

"""Each piece's own events, put through the tracker."""

from collections.abc import Iterator, Mapping, Sequence

from joistcheck.plan import Member
from joistcheck.plan.site_work import Piece, pieces_of
from joistcheck.site.lifts import Work
from joistcheck.site.messages import Step, Translator
from joistcheck.site.state import PieceState
from joistcheck.site.tallies import states


def tracked(
    work: Sequence[Work], members: Mapping[str, Member], shares: Mapping[int, float]
) -> dict[Piece, Iterator[PieceState]]:
    """Each piece's states, in the order of its events. `shares` are by the `id` of an event."""
    from joistcheck.site.tracker import Tracker

    # A crew does the same to piece after piece, so each distinct history is tracked once.
    known: dict[str, list[PieceState]] = {}
    upcoming = {}
    with Tracker() as tracker:
        for piece, history in _histories(work, members, shares).items():
            if (key := repr(history)) not in known:
                least, most = [step.least for step in history], [step.most for step in history]
                low = tracker.track(least)
                high = low if most == least else tracker.track(most)
                known[key] = list(states(history, low, high))
            upcoming[piece] = iter(known[key])
    return upcoming


def _histories(
    work: Sequence[Work], members: Mapping[str, Member], shares: Mapping[int, float]
) -> dict[Piece, list[Step]]:
    histories: dict[Piece, list[Step]] = {}
    translator = Translator()
    for event, _, lifts, inferred in work:
        steps = translator.steps(event, members[event.member], shares.get(id(event)))
        for index, piece in enumerate(pieces_of(event)):
            history, step = histories.setdefault(piece, []), steps[index]
            if inferred == "may_hang":
                step = step._replace(most={"action": "nothing"})
            elif lifts and lifts[index].reset:
                step = translator.reset(piece)
            elif lifts and lifts[index].bridged and not lifts[index].assembled:
                step = translator.reset(piece, surely=True)  # a row on one joist braces nothing
            history.append(step)
    return histories

"""Whether a girder's joists are on it when a load lands there."""

from collections import defaultdict
from typing import NamedTuple

from joistcheck.facts.framing import bearings_on
from joistcheck.facts.registry import Context, fact
from joistcheck.language.unknown import Truth, Unknown, because, bounds
from joistcheck.language.vocabulary import FLAG
from joistcheck.plan import Member, Plan
from joistcheck.site.state import Moment
from joistcheck.site.timeline import timeline_of

_NOT_SHOWN = because("the events do not show that every joist on this girder is attached to it")


class Attached(NamedTuple):
    """For each piece of a mark, the number of the event from which it is attached."""

    perhaps: dict[int, int]
    """At one end, which may be the girder's."""
    surely: dict[int, int]
    """At both ends."""


def _attachments(plan: Plan) -> dict[str, Attached]:
    marks: dict[str, Attached] = defaultdict(lambda: Attached({}, {}))
    for member, moment in timeline_of(plan).moments:
        attached, (least, most) = marks[member.mark], bounds(moment.state.ends)
        if most >= 1:
            attached.perhaps.setdefault(moment.piece, moment.number)
        if least >= 2:
            attached.surely.setdefault(moment.piece, moment.number)
    return dict(marks)


@fact("site.joists_attached", FLAG, of="event", keys=("ends.bears_on",))
def joists_attached(context: Context, girder: Member, moment: Moment) -> Truth | None:
    """The joists that bear on this girder are attached by now. Known at a `land` event only."""
    if moment.event.action != "land" or not (bearings := bearings_on(context, girder)):
        return None
    marks = context.once(_attachments)

    def by_now(numbers: dict[int, int]) -> int:
        return sum(number < moment.number for number in numbers.values())

    # A mark that the events never name may have gone up before they start.
    logged = [(b.joist, marks[b.joist.mark]) for b in bearings if b.joist.mark in marks]
    complete = len(logged) == len(bearings)
    if complete and not any(by_now(attached.perhaps) for _, attached in logged):
        return False
    # Of several like girders, the plan does not say which one a given joist is on.
    if girder.quantity == 1 and any(by_now(a.perhaps) < (j.quantity or 1) for j, a in logged):
        return False
    if not complete or any(by_now(a.surely) < (j.quantity or 1) for j, a in logged):
        return _NOT_SHOWN
    return all(joist.quantity for joist, _ in logged) or Unknown(("quantity",))

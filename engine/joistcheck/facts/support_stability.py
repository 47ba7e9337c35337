"""Whether the girders that a joist bears on are stable when it goes on them."""

from collections import Counter, defaultdict

from joistcheck.facts.framing import bearings_on
from joistcheck.facts.registry import Context, fact
from joistcheck.language.unknown import Truth, Unknown, because, bounds
from joistcheck.language.vocabulary import FLAG, TEXT
from joistcheck.plan import Member, Plan
from joistcheck.site.state import Moment, PieceState
from joistcheck.site.timeline import timeline_of

_BOTH_ENDS = _BOTH_SIDES = 2
_UP_ALREADY = "A support that the events never set was stable before they start."
_WHICH_PIECE = "Of several like girders, a joist goes on one that is already up."
_WHICH_CARRIES = "the plan does not say which of these like girders the joists are on"

Verdict = tuple[Truth, str, str | None]
"""Whether it is stable, its mark, and what that assumes."""


class _Supports:
    """One pass over the log, for every piece that is set or staged."""

    def __init__(self, plan: Plan) -> None:
        self.verdicts: dict[int, Verdict] = {}
        self.loosened: dict[int, Truth] = {}
        """Where a support stops being stable: whether joists are on it."""
        self.plan, self.built = plan, False

    def build(self, context: Context) -> None:
        moments = context.once(timeline_of).moments
        under: dict[str, list[tuple[Member, int]]] = defaultdict(list)
        for support in self.plan.members:
            for bearing in bearings_on(context, support):
                if bearing.joist is not support:
                    under[bearing.joist.mark].append((support, len(bearing.ends)))
        logged = {member.mark for member, moment in moments if moment.lift}
        up: dict[str, dict[int, Truth]] = defaultdict(dict)
        carrying = {support.mark for supports in under.values() for support, _ in supports}
        seats: Counter[str] = Counter()
        for member, moment in moments:
            action = moment.event.action if not moment.doing else None
            if moment.lift and member.mark in carrying:
                pieces, now = up[member.mark], _is_stable(member, moment.state)
                if now is False and pieces.get(moment.piece, False) is not False:
                    loaded = len(pieces) == 1 or because(_WHICH_CARRIES)
                    self.loosened[id(moment)] = seats[member.mark] > 0 and loaded
                pieces[moment.piece] = now
            if action == "stage" and moment.lift:  # the bundle rests on this very piece
                self.verdicts[id(moment)] = _is_stable(member, moment.state), member.mark, None
            elif action in ("set", "stage") and member.mark in under:
                found: list[Verdict] = []
                for support, ends in under[member.mark]:
                    if support.mark not in logged:
                        found.append((True, support.mark, _UP_ALREADY))
                        continue
                    seats[support.mark] += ends * bool(moment.lift and not moment.lift.reset)
                    stable = _any_stable(support, up[support.mark], ends, seats[support.mark])
                    several = len(up[support.mark]) < (support.quantity or 1)
                    found.append((stable, support.mark, _WHICH_PIECE if several else None))
                self.verdicts[id(moment)] = min(found, key=_worst_first)
        self.built = True


def _worst_first(verdict: Verdict) -> tuple[bool, bool, bool]:
    return verdict[0] is not False, verdict[0] is True, verdict[2] is None


def _is_stable(member: Member, state: PieceState) -> Truth:
    """Both seats are attached, and the bottom chord is held where a column has a plate for it."""
    is_girder = member.designation is not None and member.designation.series == "girder"
    framed = member.erection and member.erection.column_framed_both_ways
    has_plates = member.at_column and not framed
    if bounds(state.ends)[1] < _BOTH_ENDS or (
        state.stabilized is False and (has_plates or is_girder)
    ):
        return False
    if isinstance(state.ends, Unknown):
        return Unknown(state.ends.missing)
    return state.stabilized if has_plates else True


def _any_stable(support: Member, pieces: dict[int, Truth], ends: int, seats: int) -> Truth:
    hopeful = [stable for stable in pieces.values() if stable is not False]
    if len(hopeful) < min(ends, support.quantity or 1):
        return False
    panels = support.designation and support.designation.panels
    more_to_come = len(hopeful) < (support.quantity or 1)
    if panels and more_to_come and seats > len(hopeful) * _BOTH_SIDES * (panels + 1):
        return False  # more joists than the stable girders have room for
    if len(hopeful) < len(pieces):
        return because(f"a piece of {support.mark} is not stable, and this may rest on it")
    return next((stable for stable in hopeful if stable is not True), True)


def _supports(context: Context) -> _Supports:
    supports = context.once(_Supports)
    if not supports.built:
        supports.build(context)
    return supports


def _verdict(context: Context, moment: Moment) -> Verdict | None:
    return _supports(context).verdicts.get(id(moment))


@fact("site.support_loosened", FLAG, of="event")
def support_loosened(context: Context, member: Member, moment: Moment) -> bool:
    """Other members bear on this mark, and the event leaves a stable piece of it unstable."""
    return id(moment) in _supports(context).loosened


@fact("site.loosened_under_joists", FLAG, of="event")
def loosened_under_joists(context: Context, member: Member, moment: Moment) -> Truth:
    """So it does, and joists have been set on that piece."""
    return _supports(context).loosened.get(id(moment), False)


@fact("site.goes_on_a_member", FLAG, of="event")
def goes_on_a_member(context: Context, member: Member, moment: Moment) -> bool:
    """The event sets or stages joists on another member of the plan."""
    return _verdict(context, moment) is not None


@fact("site.support", TEXT, of="event")
def support(context: Context, member: Member, moment: Moment) -> str:
    """The mark of that member; of two, the less stable."""
    return verdict[1] if (verdict := _verdict(context, moment)) else ""


@fact("site.support_stable", FLAG, of="event")
def support_stable(context: Context, member: Member, moment: Moment) -> Truth | None:
    """It is set and attached at both ends, with its bottom chord held at a column."""
    if (verdict := _verdict(context, moment)) is None:
        return None
    if verdict[2]:
        context.assumptions.add(verdict[2])
    return verdict[0]

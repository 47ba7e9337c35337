"""Each point load, as the chord that it rests on or hangs from feels it."""

from joistcheck.facts.loads import FORCE, NO_LOADS
from joistcheck.facts.registry import Context, PartModel, Place, Subject, fact
from joistcheck.facts.special_loads import presses_down
from joistcheck.facts.stations import Stations
from joistcheck.language.runtime import at_most
from joistcheck.language.unknown import Number, Unknown, bounds, undecided
from joistcheck.language.vocabulary import FLAG
from joistcheck.plan import Member
from joistcheck.plan.loads import PointLoad


def _points(member: Member) -> list[PointLoad]:
    return (member.loads or NO_LOADS).point or []


def _locate(member: Member, point: PointLoad) -> Place:
    number = next(n for n, other in enumerate(_points(member), 1) if other is point)
    return Place(member.mark, f"point load {number}", member.source)


SUBJECTS = [
    Subject(
        "point",
        "Each item of a member's `loads.point`",
        "placement",
        order=5,
        locate=_locate,
        of_member=_points,
        part=PartModel(PointLoad, "point", "loads.point"),
    )
]


def _size(point: PointLoad) -> Number:
    return Unknown(("loads.point.load",), low=0.0) if point.load is None else point.load


@fact("point.may_bend_chord", FLAG, of="point")
def may_bend_chord(_: Context, member: Member, point: PointLoad) -> bool:
    """It acts downward, and is not an add-load, a bend-check load or one at every panel point."""
    return point.acts_at is None and presses_down(point)


def _station(context: Context, member: Member, point: PointLoad) -> float | None:
    if point.at is None or point.to is not None:
        return None
    if point.measured_from in (None, "left"):
        return point.at
    return Stations(context, member, member.span).of(point, point.at) if member.span else None


@fact("point.load_in_panel", FORCE, of="point")
def load_in_panel(context: Context, member: Member, point: PointLoad) -> Number:
    """This load and the others on the chord that could share a panel with it, at the worst."""
    panel = (member.loads or NO_LOADS).chord_panel
    placed: list[tuple[float, Number]] = []
    total, here = _size(point), _station(context, member, point)
    for other in _points(member):
        if other is point or other.carried_by in ("panel_point", "added_web"):
            continue
        is_apart = point.case and other.case and point.case != other.case
        if is_apart or not may_bend_chord(context, member, other):
            continue
        size, there = _size(other), _station(context, member, other)
        if there is None or here is None:
            total += Unknown(("loads.point.at",), low=0.0, high=1.0) * size
        elif at_most(abs(offset := there - here), 1e-6):
            total += size
        elif panel is None:
            total += Unknown(("loads.chord_panel",), low=0.0, high=1.0) * size
        else:
            placed.append((offset, size))
    if panel is None or not placed:
        return total
    # The panel points' places are not known, so try each panel that starts at a load.
    starts = [0.0, *(at for at, _ in placed if at < 0 and at_most(-at, panel))]
    sums = [
        sum((size for at, size in placed if start <= at and at_most(at - start, panel)), total)
        for start in starts
    ]
    low, high = (max(ends) for ends in zip(*map(bounds, sums), strict=True))
    return low if low == high else undecided(*sums).between(low, high)

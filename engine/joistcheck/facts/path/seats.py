"""Which ends rest on which members, from `ends.bears_on` and from coordinates."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from joistcheck.plan import Member, Plan
from joistcheck.plan.beam import Beam
from joistcheck.plan.ends import End
from joistcheck.plan.layout.line import Line
from joistcheck.plan.layout.supports import Rest, Supports, crossing

EndName = Literal["left", "right"]
ENDS: tuple[EndName, EndName] = ("left", "right")
AT_COLUMN = 6.0
"""Inches from a girder's end, within which a joist rests on the column."""
_FURTHEST = 120.0
_LAP = 12.0  # a seat, and the loose end of a drawn line, reach this far past a support's axis


class Seat(NamedTuple):
    """One end of a mark, on its support."""

    joist: Member
    end: EndName
    support: Member
    stations: tuple[float, ...]
    """On each piece of the support; none where the plan does not place it."""
    side: str | None
    pieces: int | None
    drawn: bool = False
    """Its station is from coordinates."""
    first: float | None = None
    """Its `ends.at`, even where that does not place every piece."""
    overhang: float = 0.0
    """How far its line runs past the support, where no extension is stated to explain that."""


class Framing(NamedTuple):
    members: dict[str, Member]
    beams: set[str | None]
    on: dict[str, list[Seat]]
    """By the support's mark."""
    under: dict[tuple[str, EndName], Seat]
    beams_on: dict[str, list[tuple[Beam, float]]]
    """The beams that frame into a member, with their stations."""


def is_girder(member: Member) -> bool:
    return member.designation is not None and member.designation.is_girder


def sides_of(member: Member, end: End) -> tuple[EndName, ...]:
    """The ends that one mapping of `ends` stands for."""
    ends = member.ends or ()
    return ENDS if len(ends) < 2 else ENDS[:1] if end is ends[0] else ENDS[1:]


def framing_of(plan: Plan) -> Framing:
    named = any(end.bears_on for member in plan.members for end in member.ends or ())
    lines = {m.mark: Line(m.start, m.end, m) for m in plan.members if m.start and m.end}
    members = {member.mark: member for member in plan.members} if named or lines else {}
    framing = Framing(members, {b.name for b in plan.beams}, defaultdict(list), {}, {})
    beams = [Line(beam.start, beam.end) for beam in plan.beams] if lines else []
    supports = Supports([*lines.values(), *beams])
    for member in members.values():
        for seat in _seats(member, members, lines, supports):
            framing.on[seat.support.mark].append(seat)
            framing.under[member.mark, seat.end] = seat
    for beam, line in zip(plan.beams, beams, strict=False):
        for rest in filter(None, (supports.under(line, 0), supports.under(line, 1))):
            if (support := rest.support.member) and _is_between_ends(support, _station(rest)):
                framing.beams_on.setdefault(support.mark, []).append((beam, _station(rest)))
    return framing._replace(on=dict(framing.on))


def _seats(
    member: Member, members: dict[str, Member], lines: dict[str, Line], supports: Supports
) -> Iterator[Seat]:
    line, ends = lines.get(member.mark), member.ends or ()
    for index, name in enumerate(ENDS):
        end = ends[-index] if ends else None
        if end and end.bears_on:
            if (support := members.get(end.bears_on)) is None or support is member:
                continue
            is_alone = (support.quantity or 1) == 1
            side = end.side if len(ends) == 2 or is_alone else None
            seat = Seat(member, name, support, (), side, member.quantity, first=end.at)
            # Joists that run between the pieces of one mark do not share evenly among them.
            is_between = not is_alone and all(other.bears_on == end.bears_on for other in ends)
            if end.at is not None and len(ends) == 2 and not is_between:
                yield seat._replace(stations=_in_a_row(member, support, end.at), drawn=bool(line))
            elif line and (rest := _meeting(line, index, lines.get(support.mark))):
                yield _drawn(seat, rest)
            else:
                yield seat
        elif line and (rest := supports.under(line, index)) and rest.support.member:
            seat = Seat(member, name, rest.support.member, (), None, member.quantity)
            on_wall = end and end.support in ("masonry", "concrete")
            if not on_wall and _is_between_ends(seat.support, _station(rest)):
                yield _drawn(seat, rest)


def _meeting(line: Line, end: int, support: Line | None) -> Rest | None:
    rest = crossing(line, end, support) if support else None
    return rest if rest and abs(rest.gap) <= min(_FURTHEST, line.run / 3) else None


def _drawn(seat: Seat, rest: Rest) -> Seat:
    extended = any(e.end in (seat.end, "both", None) for e in seat.joist.extensions or ())
    if -rest.gap > _LAP and not extended:
        seat = seat._replace(overhang=-rest.gap)
    # One pair of coordinates places one piece; the others of the mark may lie anywhere.
    if (seat.joist.quantity or 1) > 1 or (seat.support.quantity or 1) > 1:
        return seat._replace(pieces=None)
    return seat._replace(stations=(_station(rest),), side=rest.side, pieces=1, drawn=True)


def _station(rest: Rest) -> float:
    """A line that is shorter than its span stops short at both ends alike."""
    span = rest.support.member and rest.support.member.span
    return rest.along + (span - rest.support.run) / 2 if span else rest.along


def _is_between_ends(support: Member, station: float) -> bool:
    return bool(support.span and AT_COLUMN < station < support.span - AT_COLUMN)


def _in_a_row(joist: Member, support: Member, first: float) -> tuple[float, ...]:
    """The pieces follow at their spacing, where they share evenly among the support's and fit."""
    each, over = divmod(joist.quantity or support.quantity or 1, support.quantity or 1)
    if over or not support.span or (each > 1 and not joist.spacing):
        return ()
    if each > 1 and first + (each - 1) * (joist.spacing or 0) > support.span + AT_COLUMN:
        return ()
    return tuple(first + index * (joist.spacing or 0) for index in range(each))

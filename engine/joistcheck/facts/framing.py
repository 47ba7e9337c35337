"""The plan as a structure: what each end rests on, and whether it meets a panel point."""

from itertools import pairwise
from typing import Any, NamedTuple

from joistcheck.facts.loads import LENGTH
from joistcheck.facts.path.layout import BESIDE_COLUMN, layout_of
from joistcheck.facts.path.reactions import of_joist
from joistcheck.facts.path.seats import Seat, framing_of, is_girder, sides_of
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.special_loads import made_for_special_loads
from joistcheck.language.runtime import greatest
from joistcheck.language.unknown import Number, Unknown, because
from joistcheck.language.vocabulary import FLAG, choice, quantity
from joistcheck.plan import Member
from joistcheck.plan.beam import ROLLED_SHAPE
from joistcheck.plan.ends import End

_INCHES = quantity("in", "mm")
_UNEQUAL = because("the girder's panels may be unequal; give its panels")


class Bearing(NamedTuple):
    """The ends of one mark that rest on another."""

    joist: Member
    ends: tuple[str, ...]


def bearings_on(context: Context, member: Member) -> list[Bearing]:
    marks: dict[str, Bearing] = {}
    for seat in context.once(framing_of).on.get(member.mark, ()):
        before = marks.get(seat.joist.mark, Bearing(seat.joist, ()))
        marks[seat.joist.mark] = Bearing(seat.joist, (*before.ends, seat.end))
    return list(marks.values())


def _seats(context: Context, member: Member, end: End) -> list[Seat]:
    if not (under := context.once(framing_of).under):
        return []
    seats = (under.get((member.mark, side)) for side in sides_of(member, end))
    # The member may be the trial of a fix.
    return [seat._replace(joist=member) for seat in seats if seat]


def _girder_seats(context: Context, member: Member, end: End) -> list[Seat]:
    return [seat for seat in _seats(context, member, end) if is_girder(seat.support)]


@fact("carries_joists", FLAG)
def carries_joists(context: Context, member: Member, part: Any) -> bool:
    """An end of some member rests on this one, by its `bears_on` or its coordinates."""
    return member.mark in context.once(framing_of).on


@fact("end.names_support", FLAG, of="end")
def names_support(context: Context, member: Member, end: End) -> bool:
    """It gives `bears_on`."""
    if end.bears_on is None and context.once(framing_of).on and not is_girder(member):
        context.assumptions.add(
            "A joist's end with no bears_on rests on no member of the plan, unless its "
            "coordinates show one."
        )
    return end.bears_on is not None


@fact("end.is_on_girder", FLAG, of="end")
def is_on_girder(context: Context, member: Member, end: End) -> bool:
    """It rests on a Joist Girder, by its `bears_on` or its coordinates."""
    return bool(_girder_seats(context, member, end))


@fact(
    "end.rests_on",
    choice("girder", "joist", "beam", "itself", "nothing"),
    of="end",
    keys=("ends.bears_on",),
)
def rests_on(context: Context, member: Member, end: End) -> str | Unknown | None:
    """What `bears_on` names. A beam is one of the plan's `beams`, or a shape such as W18x35."""
    if end.bears_on is None:
        return None
    if end.bears_on == member.mark:
        return "itself"
    framing = context.once(framing_of)
    if (support := framing.members.get(end.bears_on)) is None:
        is_beam = end.bears_on in framing.beams or ROLLED_SHAPE.match(end.bears_on)
        return "beam" if is_beam else "nothing"
    if support.designation is None:
        return Unknown(("designation",), choices=frozenset(("girder", "joist")))
    return "girder" if is_girder(support) else "joist"


def _nearest_panel(context: Context, seat: Seat) -> Number:
    """A joist between unequal panels carries half of each."""
    girder, spacing = seat.support, seat.joist.spacing or 0.0
    if isinstance(nodes := layout_of(context, girder).nodes, Unknown):
        reasons = [f"the girder {girder.mark}: {reason}" for reason in nodes.reasons]
        return Unknown(reasons=tuple(reasons or [f"the girder {girder.mark} has no span"]), low=0.0)
    panels = [b - a for a, b in pairwise(nodes)]
    halves = [(a + b) / 2 for a, b in pairwise(panels)]
    return min(panels + halves, key=lambda length: abs(length - spacing))


@fact("end.girder_panel", LENGTH, of="end", keys=("ends.bears_on",))
def girder_panel(context: Context, member: Member, end: End) -> Number | None:
    """The length of a panel of the girder that the end rests on: of unequal panels, the one
    nearest to the joist's spacing."""
    seats = _girder_seats(context, member, end)
    return _nearest_panel(context, seats[0]) if seats else None


def _is_special(context: Context, seat: Seat) -> bool:
    if seat.support.panels or not made_for_special_loads(context, seat.support, None):
        return False
    context.assumptions.add("A special girder with no panels stated is made to suit its joists.")
    return True


def _spacing_error(context: Context, seat: Seat) -> Number:
    if seat.stations or _is_special(context, seat):
        return 0.0
    if seat.joist.spacing is None:
        return Unknown(("spacing",), low=0.0)
    error = _nearest_panel(context, seat) - seat.joist.spacing
    return greatest(error, -error)


def _station_error(context: Context, seat: Seat) -> Number:
    stations = seat.stations or (() if seat.first is None else (seat.first,))
    if not stations or _is_special(context, seat):
        return 0.0
    layout = layout_of(context, seat.support)
    if isinstance(nodes := layout.nodes, Unknown):
        return _nearest_panel(context, seat)
    if layout.is_partial:
        return _UNEQUAL.between(0.0, nodes[-1])
    clear = (at for at in stations if min(abs(at), abs(at - nodes[-1])) > BESIDE_COLUMN)
    errors = [min(abs(at - node) for node in nodes) for at in clear]
    return max(errors, default=0.0)


@fact("end.spacing_error", _INCHES, of="end")
def end_spacing_error(context: Context, member: Member, end: End) -> Number:
    """How far the joist's spacing is from a panel of its girder; zero where it has a station."""
    return greatest(
        0.0, 0.0, *(_spacing_error(context, s) for s in _girder_seats(context, member, end))
    )


@fact("end.station_error", _INCHES, of="end")
def end_station_error(context: Context, member: Member, end: End) -> Number:
    """How far the end is from a panel point of its girder; zero where it has no station."""
    return greatest(
        0.0, 0.0, *(_station_error(context, s) for s in _girder_seats(context, member, end))
    )


def _joists_on(context: Context, girder: Member) -> list[Seat]:
    seats = context.once(framing_of).on.get(girder.mark, ())
    return [seat for seat in seats if not seat.joist.at_column and not is_girder(seat.joist)]


@fact("joist_spacing_error", _INCHES, keys=("designation", "span"))
def joist_spacing_error(context: Context, member: Member, part: Any) -> Number | None:
    """The greatest `end.spacing_error` of the joists on this girder. Joists at a column, and other
    girders, are left out."""
    if member.span is None or not is_girder(member):
        return None
    errors = (
        of_joist(s.joist.mark, _spacing_error(context, s)) for s in _joists_on(context, member)
    )
    return greatest(0.0, 0.0, *errors)


@fact("joist_station_error", _INCHES, keys=("designation", "span"))
def joist_station_error(context: Context, member: Member, part: Any) -> Number | None:
    """Likewise, their greatest `end.station_error`."""
    if member.span is None or not is_girder(member):
        return None
    return greatest(0.0, 0.0, *(_station_error(context, s) for s in _joists_on(context, member)))

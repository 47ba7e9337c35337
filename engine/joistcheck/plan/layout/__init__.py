"""Level, span, slope and spacing from members' end coordinates, where the plan states none."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence

from joistcheck.plan.beam import Beam
from joistcheck.plan.layout.levels import Level, levels_of
from joistcheck.plan.layout.line import Line
from joistcheck.plan.layout.spacing import tributary_widths
from joistcheck.plan.layout.supports import Supports, is_girder
from joistcheck.plan.member import Member
from joistcheck.units.display import Measure
from joistcheck.units.quantity import Quantity, in_base_units, is_si

_SHORTEST = 4.0  # in; the least that a plan may state as a span or a spacing
_SEATS = 12.0  # in; a span may fall this far short of the distance between support centres
_SETBACK = 6.0  # in; a line that stops further from its support's axis is not the whole piece
_NAMED = 5
_NOTES = {
    "level": "The level of {} is named after the elevation in the coordinates.",
    "span": "The span of {} is the horizontal distance between the end coordinates.",
    "reach": "The span of {} runs on to the axis of a support that its line stops short of.",
    "slope": "The slope of {} is worked out from the end coordinates.",
    "spacing": "The spacing of {} is the tributary width between the parallel members on "
    "either side, where it is widest.",
    "edge": "The spacing of {}, with a neighbour on one side only, is the whole distance to that "
    "neighbour: the deck on the open side is taken to load the joist no more than the other.",
    "unsettled": "The coordinates do not settle the spacing of {}, so it is left unknown.",
    "short": "The stated span of {} is used, although the end coordinates lie further apart.",
}

Marks = defaultdict[str, list[str]]
Offered = Collection[tuple[str, str]]
"""Each mark and key whose value is from outside the file. It yields to a greater derived one."""


def lay_out(
    members: Sequence[Member], beams: Sequence[Beam] = (), offered: Offered = ()
) -> list[str]:
    """Fill in the members, and return what was derived as assumptions for the report."""
    lines = [Line(m.start, m.end, m) for m in members if m.start and m.end]
    if not lines:
        return []
    marks: Marks = defaultdict(list)
    others = [Line(beam.start, beam.end) for beam in beams]
    girders = [line for line in lines if is_girder(line)]
    supports = Supports(girders + others) if girders else None
    for level in levels_of(lines, others):
        _fill_spacing(level, marks, offered)
        name = _name(level)
        for line in level.lines:
            if member := line.member:
                _fill_length(member, line, marks, offered, supports)
                if member.level is None:
                    member.level = name
                    marks["level"].append(member.mark)
    return [note.format(_listed(marks[kind])) for kind, note in _NOTES.items() if marks[kind]]


def _fill_length(
    member: Member, line: Line, marks: Marks, offered: Offered, supports: Supports | None
) -> None:
    if line.run < _SHORTEST:
        return
    si = is_si(line.start[0])
    if not _is_open(member, "span", offered):
        if member.span and member.span < line.run - _SEATS:
            marks["short"].append(member.mark)
    elif not member.timber:  # timber goes by its clear span, which an axis does not give
        rests = [supports.under(line, end) for end in (0, 1)] if supports else []
        short = sum(rest.gap for rest in rests if rest and rest.gap > _SETBACK)
        _derive(member, "span", _length(line.run + short, si), marks["reach" if short else "span"])
    if _is_open(member, "slope", offered) and member.pitch is None:
        per_foot = round(12 * abs(line.end[2] - line.start[2]) / line.run, 4)
        slope = in_base_units(per_foot / 12, "mm/m" if si else "in/ft")
        _derive(member, "slope", slope, marks["slope"])


def _is_open(member: Member, key: str, offered: Offered) -> bool:
    return getattr(member, key) is None or (member.mark, key) in offered


def _derive(member: Member, key: str, value: Quantity, noted: list[str]) -> None:
    if (present := getattr(member, key)) is None or value > present:
        setattr(member, key, value)
        noted.append(member.mark)


def _fill_spacing(level: Level, marks: Marks, offered: Offered) -> None:
    # A girder is loaded by the joists that bear on it, not by a strip of deck.
    lines = [line for line in level.lines if line.run >= _SHORTEST and not is_girder(line)]
    if not any(line.member and _is_open(line.member, "spacing", offered) for line in lines):
        return
    for line, width in tributary_widths(lines):
        member = line.member
        if member is None or not _is_open(member, "spacing", offered):
            continue
        # One pair of coordinates places one piece; the others of the mark may lie anywhere.
        if width is not None and (member.quantity or 1) == 1:
            spacing = _length(width.inches, is_si(line.start[0]))
            _derive(member, "spacing", spacing, marks["edge" if width.at_edge else "spacing"])
        elif member.spacing is None:
            marks["unsettled"].append(member.mark)


def _length(inches: float, si: bool) -> Quantity:
    """Without the noise of a rotation, which would fail a span drawn exactly at its limit.

    Both steps divide 1/8 in.
    """
    if si:
        return Quantity.of(round(inches * 25.4 * 40) / 40, "mm")
    return in_base_units(round(inches * 256) / 256, "ft")


def _name(level: Level) -> str:
    if is_si(level.lines[0].start[0]):
        return f"Elevation {round(level.low * 25.4)} mm"
    eighths = round(level.low * 8)
    height = Measure(math.fabs(eighths) / 96, "ft") if eighths else "0'-0\""
    return f"Elevation {'-' if eighths < 0 else ''}{height}"


def _listed(marks: list[str]) -> str:
    if len(marks) > _NAMED:
        return f"{len(marks):,} members ({', '.join(marks[:3])} and others)"
    return ", ".join(marks)

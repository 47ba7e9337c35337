"""Where a girder's panel points are, and how its joists lie on them."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import accumulate

from joistcheck.facts.path.seats import AT_COLUMN, Framing, Seat, framing_of
from joistcheck.facts.registry import Context
from joistcheck.language.unknown import Unknown, because
from joistcheck.plan import Member, Plan
from joistcheck.statics.path.arrangement import Arrangement, Row
from joistcheck.statics.path.panels import Nodes, clustered, equal_panels

# Inches.
_ONE_POINT = 6.0  # joists that lap across a girder are set a little apart
BESIDE_COLUMN = 18.0
_ENDS_OF_PANELS = 24.0  # panels may be measured to the tips, or to the ends of the seats

_FOLLOWS = "A girder with no panels stated has a panel point under each line of its joists."
_EQUAL = "A girder's panels are equal, unless it lists them or its joists show them."
_ONE_SIDE = "Joists that are only enough to fill one side of their girder all lie on one side."
_OPPOSITE = "Two marks that each fill one side of a girder lie on opposite sides."
_EDGE = "A girder whose joists are all placed on one side carries nothing from the other."
_ONE_PIECE = "A joist with ends.at and no quantity is one piece on each of its girders."


@dataclass(eq=False)
class Layout:
    nodes: Nodes | Unknown
    placed: list[Seat]
    loose: list[Seat]
    arrangement: Arrangement | None = None
    """Of the loose seats."""
    is_partial: bool = False
    """The panel points are taken from the joists' stations, which are too few to show them all."""
    unseen: list[str] = field(default_factory=list)
    """Reasons to think that it carries more than its seats."""
    assumptions: list[str] = field(default_factory=list)


def _layouts(plan: Plan) -> dict[str, tuple[Member, Layout]]:
    return {}


def layout_of(context: Context, girder: Member) -> Layout:
    known = context.once(_layouts)
    member, layout = known.get(girder.mark, (None, None))
    if member is not girder or layout is None:
        layout = _lay_out(context.plan, context.once(framing_of), girder)
        known[girder.mark] = girder, layout
    context.assumptions.update(layout.assumptions)
    return layout


def _lay_out(plan: Plan, framing: Framing, girder: Member) -> Layout:
    seats = framing.on.get(girder.mark, [])
    loose = [seat for seat in seats if not seat.stations and not seat.joist.at_column]
    layout = Layout(Unknown(("span",)), [seat for seat in seats if seat.stations], loose)
    if girder.span and girder.designation and girder.designation.panels:
        _find_nodes(layout, girder, girder.span, girder.designation.panels)
        points = max(girder.designation.panels - 1, 1)
        if loose:
            layout.arrangement = _arrange(layout, girder, points)
        layout.unseen = _unseen(plan, layout, girder, points)
    if any(seat.joist.quantity is None and not seat.drawn for seat in layout.placed):
        layout.assumptions.append(_ONE_PIECE)
    return layout


def _find_nodes(layout: Layout, girder: Member, span: float, count: int) -> None:
    if lengths := girder.panels:
        spare = span - sum(lengths)
        inner = [at + spare / 2 for at in accumulate(lengths[:-1])]
        if len(lengths) != count:
            layout.nodes = because("its panels are not as many as its designation's joist spaces")
        elif abs(spare) > _ENDS_OF_PANELS or not all(0 < at < span for at in inner):
            layout.nodes = because("its panels do not add up to its span")
        else:
            layout.nodes = (0.0, *inner, span)
        return
    layout.nodes = equal = equal_panels(span, count)
    stations = (at for seat in layout.placed for at in seat.stations)
    lines = clustered((x for x in stations if BESIDE_COLUMN < x < span - BESIDE_COLUMN), _ONE_POINT)
    off = max((min(abs(at - node) for node in equal) for at in lines), default=0.0)
    drawn = all(seat.drawn for seat in layout.placed)
    if len(lines) == count - 1 or (drawn and len(lines) < count and off > _ONE_POINT):
        layout.nodes, layout.is_partial = (0.0, *lines, span), len(lines) < count - 1
        layout.assumptions += [_FOLLOWS] if off > _ONE_POINT else []
    else:
        layout.assumptions.append(_EQUAL)


def _arrange(layout: Layout, girder: Member, points: int) -> Arrangement:
    rows = [Row(seat.pieces, seat.side) for seat in layout.loose]
    stated = girder.loads.joist_sides if girder.loads else None
    pieces = girder.quantity
    filling = [
        bool(pieces and row.seats and points * pieces <= row.seats <= (points + 2) * pieces)
        for row in rows
    ]
    open_and_full = all(filling) and not layout.placed and not any(row.side for row in rows)
    marks = {seat.joist.mark for seat in layout.loose}
    if stated == "one" or (not stated and _is_one_bay(layout, girder)):
        rows = [row._replace(side="near") for row in rows]
    elif open_and_full and len(rows) == 1 and not stated:
        # With enough to spare, one of the girders could have a second row.
        if (rows[0].seats or 0) < points * ((pieces or 1) + 1):
            rows = [rows[0]._replace(side="near")]
            layout.assumptions.append(_ONE_SIDE)
    elif open_and_full and len(marks) == len(rows) == 2 and pieces == 1:
        rows = [rows[0]._replace(side="near"), rows[1]._replace(side="far")]
        layout.assumptions.append(_OPPOSITE)
    return Arrangement(tuple(rows), points, pieces, stated == "both" and not layout.placed)


def _is_one_bay(layout: Layout, girder: Member) -> bool:
    """Two girders, with every joist running from one to the other."""
    ends = Counter(seat.joist.mark for seat in layout.loose)
    is_between = not layout.placed and 2 * len(ends) == ends.total() == len(layout.loose)
    return girder.quantity == 2 and is_between


def _is_overfull(layout: Layout) -> bool:
    if (arrangement := layout.arrangement) and arrangement.pieces == 1:
        # One girder takes one end of a joist, even where `ends` names it for both.
        marks = (seat.joist.mark for seat in layout.loose)
        rows = dict(zip(marks, arrangement.rows, strict=True))
        arrangement = arrangement._replace(rows=tuple(rows.values()))
    return bool(arrangement and arrangement.is_overfull)


def _unseen(plan: Plan, layout: Layout, girder: Member, points: int) -> list[str]:
    seats, span, reasons = layout.placed + layout.loose, girder.span or 0.0, []
    stations = [at for seat in layout.placed for at in seat.stations]
    between = sum(AT_COLUMN < at < span - AT_COLUMN for at in stations)
    sides = {seat.side for seat in seats}
    one_sided = sides in ({"near"}, {"far"}) or (not layout.loose and 0 < between <= points)
    stated = girder.loads.joist_sides if girder.loads else None
    if one_sided and len(sides - {None}) < 2:
        if stated == "both":
            reasons.append("it has joists on both sides, and the plan places those of only one")
        elif not stated:
            layout.assumptions.append(_EDGE)
    if any(not -BESIDE_COLUMN <= at <= span + BESIDE_COLUMN for at in stations):
        reasons.append("a joist's station lies beyond its span; check ends.at")
    if _is_overfull(layout):
        reasons.append("more joists bear on it than it has places for; check the quantities")
    if seats and between < 2 * points and any(not r.load for r in plan.origin.reading.unread_rows):
        reasons.append("a member that could not be read may rest on it")
    return reasons

"""The plan's members, from the pieces that were read."""

import re
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import pairwise

from joistcheck.document import Node
from joistcheck.ordering import natural_order
from joistcheck.plan.drawn import DrawnPiece
from joistcheck.plan.merge import merged
from joistcheck.readers.drawing.account import Account
from joistcheck.readers.drawing.design import Criteria
from joistcheck.readers.drawing.framing import Piece, View
from joistcheck.readers.drawing.lengths import MM, shown
from joistcheck.readers.drawing.lines import Line
from joistcheck.readers.drawing.listed import Listed
from joistcheck.readers.understanding import Understanding

_STOREY = 1200
"""Inches between the plans of one file, which says nothing of their heights."""
_BY_MANUFACTURER = re.compile(r"PLACEMENT|ERECTION", re.I)
_ADDED = {"loads.add_load", "loads.bend_check"}
_SEATS = 12  # in; a schedule's length may be this far from the span between supports


@dataclass(slots=True)
class Plan:
    """What the members of one view have in common."""

    account: Account
    level: str | None
    storey: int
    criteria: dict[str, Criteria] = field(default_factory=dict)


def members_of(
    pieces: list[Piece], plans: dict[View, Plan], listed: dict[str, Listed], asking: Understanding
) -> list[Node]:
    """Like pieces are one member, except in a plan where one loads another at its own place."""
    framed = {p.view for p in pieces if p.carries and p.sort != "beam"}
    groups: dict[Hashable, list[Piece]] = {}
    for piece in sorted(pieces, key=lambda piece: _order(piece, plans)):
        groups.setdefault(piece if piece.view in framed else _likeness(piece), []).append(piece)
    totals, counts = Counter(group[0].name for group in groups.values()), Counter[str]()
    marks: dict[Piece, str] = {}
    for group in groups.values():
        counts[name := group[0].name] += 1
        marks.update(dict.fromkeys(group, name if totals[name] == 1 else f"{name}.{counts[name]}"))
    return [
        _member(group, view, plans[view], marks, listed.get(group[0].mark or ""), asking)
        for group in groups.values()
        if (view := group[0].view)
    ]


def _order(piece: Piece, plans: dict[View, Plan]) -> tuple[object, ...]:
    """By mark, then as a sheet is read."""
    plan, (x, y) = plans[piece.view] if piece.view else None, piece.line.middle
    row = round(y / (4 * plan.account.drawn.text_height)) if plan else 0
    return natural_order(piece.name), plan.storey if plan else 0, -row, x


def _likeness(piece: Piece) -> Hashable:
    ends = tuple((round(end.overhang), bool(end.on), end.at_column) for end in piece.bearings or ())
    said = (tuple(piece.points), tuple(words for words, _ in piece.words), tuple(piece.doubts))
    return piece.view, piece.name, piece.designation, piece.span, piece.width, ends, said


def _member(
    group: list[Piece],
    view: View,
    plan: Plan,
    marks: dict[Piece, str],
    row: Listed | None,
    asking: Understanding,
) -> Node:
    piece, account = group[0], plan.account
    mark, place = marks[piece], account.source(piece.line.corners)
    account.drawn.pieces += [DrawnPiece(mark, _rounded(p.axis), p.mark) for p in group]
    node = Node(place)
    node.update(mark=mark, quantity=str(len(group)), level=plan.level)
    node["drawn_mark"] = piece.mark if piece.mark != mark else None
    node["designation"] = piece.designation.text if piece.designation else None
    node["span"], node["spacing"] = (
        length(v, view) if v and v >= 4 else None for v in (piece.span, piece.width)
    )
    if piece.bearings:
        node.update(coordinates(piece.axis, view, plan))
        _state_ends(node, piece, view, marks)
        node["panels"] = _panels(piece, view)
    if piece.points:
        node.put_dotted("loads.point", [_mapping(place, load=load) for load in piece.points], place)
    criteria, general = plan.criteria[piece.sort], Node(place)
    if (piece.points or _ADDED & criteria.values.keys()) and _is_made_to_order(piece, view):
        node.put_dotted("loads.load_diagram", "true", place)
    if row:
        node = _with_row(node, piece, view, row, asking)
    is_load_load = piece.designation and piece.designation.form == "load_load"
    for key, value in criteria.values.items():
        general.put_dotted(key, value, place)
        group_name, _, limit = key.partition(".")
        # A load/load joist is made to the drawing that calls for it.
        if group_name == "deflection_limit" and is_load_load:
            general.put_dotted(f"designed_deflection.{limit}", value, place)
    for words, text in piece.words:
        asking.remark(node, words, account.spot(text.box), kind="words")
    for name, says in dict.fromkeys([*piece.doubts, *criteria.doubts]):
        asking.ask(node, "conflict", name, place, says=says)
    return _without_gaps(merged(node, general))


def _is_made_to_order(piece: Piece, view: View) -> bool:
    """The manufacturer designs it for the special loads that the drawing lists."""
    by_name = piece.designation and piece.designation.form != "standard"
    return bool(by_name or piece.sort == "girder" or _BY_MANUFACTURER.search(view.title or ""))


def _state_ends(node: Node, piece: Piece, view: View, marks: dict[Piece, str]) -> None:
    ends, extensions = [], []
    for side, bearing in zip(("left", "right"), piece.bearings or (), strict=True):
        ends.append(end := Node(node.place))
        if bearing.on or bearing.at_column:
            end["support"] = "steel"
        if bearing.at_column and piece.sort == "joist":
            node["at_column"] = "true"
        if bearing.on and bearing.on in marks:
            end["bears_on"] = marks[bearing.on]
        if bearing.overhang:
            extensions.append(
                _mapping(node.place, end=side, length=length(round(bearing.overhang), view))
            )
    node["ends"], node["extensions"] = ends if any(ends) else None, extensions or None


def _panels(girder: Piece, view: View) -> list[str] | None:
    """A girder is made to suit its joists, when they divide it into as many spaces as it names."""
    if not (girder.designation and girder.span and view.scale):
        return None
    edges = [0.0]
    for station in sorted(girder.axis.station(point) * view.scale for point in girder.carries):
        edges += [station] if edges[-1] + _SEATS < station < girder.span - _SEATS else []
    step = MM if view.metric else 0.25
    edges = [*(round(edge / step) * step for edge in edges), girder.span]
    panels = [b - a for a, b in pairwise(edges)]
    if len(panels) != girder.designation.panels or max(panels) - min(panels) < 1:
        return None
    return [length(panel, view) for panel in panels]


def _with_row(node: Node, piece: Piece, view: View, row: Listed, asking: Understanding) -> Node:
    """The greater of two spans or spacings is checked, and they are asked about."""
    place = row.account.spot(row.box)
    for kind, text, example in row.unread:
        asking.ask(node["mark"], kind, text, place, example=example)
    values = Node(place)
    values.update(
        {k: v for k, v in row.values.items() if k not in ("mark", "quantity", "start", "end")}
    )
    for key, drawn, slack in (("span", piece.span, _SEATS), ("spacing", piece.width, 1)):
        if (stated := row.inches(key)) is None:
            continue
        if drawn and abs(stated - drawn) > slack and (key == "span" or stated > drawn):
            both = [f"{shown(drawn, view.metric)} on the plan", f"{values[key]} in the schedule"]
            used, other = reversed(both) if stated > drawn else both
            asking.disagree(node["mark"], key, used, other, place)
        if drawn and stated > drawn:
            node[key] = values[key]
    result: Node = merged(_without_gaps(node), values)
    return result


def _without_gaps(node: Node) -> Node:
    for key in [key for key, value in node.items() if value is None]:
        del node[key]
    return node


def _mapping(place: str, **values: str) -> Node:
    node = Node(place)
    node.update(values)
    return node


def _rounded(line: Line) -> tuple[float, float, float, float]:
    x1, y1, x2, y2 = (round(value, 4) for value in line.corners)
    return x1, y1, x2, y2


def length(inches: float, view: View) -> str:
    if view.metric:
        return f"{round(inches / MM, 1):z.10g} mm"
    whole = inches > 0 and (inches * 8).is_integer() if isinstance(inches, float) else inches > 0
    return shown(inches, False) if whole else f"{round(inches, 3):z.10g} in"


def coordinates(line: Line, view: View, plan: Plan) -> dict[str, list[str]]:
    """From the corner of the sheet, so that the plans on it keep their places."""
    scale, (left, bottom) = view.scale or 1, plan.account.drawn.box[:2]
    start, end = (
        [
            length(float(value), view)
            for value in ((x - left) * scale, (y - bottom) * scale, plan.storey * _STOREY)
        ]
        for x, y in line.ends
    )
    return {"start": start, "end": end}

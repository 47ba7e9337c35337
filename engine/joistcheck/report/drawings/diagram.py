"""A member's load diagram, with its shear and its moment against the capacity's."""

from itertools import pairwise

from joistcheck.report.diagram import Curve, Diagram, DrawnLoad
from joistcheck.report.drawings import svg
from joistcheck.report.drawings.svg import Point
from joistcheck.report.palette import INK, MUTED, RULE, STRONG, WASH
from joistcheck.units.display import Measure

_WIDTH, _LEFT, _RIGHT = 244, 8.0, 236.0
_SIZE = 6.5
_LANE, _LANE_LOAD, _CHART = 20.0, 9.0, 34.0
_MOST_LANES, _MOST_ROWS = 8, 6
_NOISE = 1.005
_FILL = "#dbe6f3"
_Label = tuple[float, float, str]
"""Its centre, half its width, and its words."""


def load_diagram(diagram: Diagram) -> str:
    """A whole `<svg>`, about as wide as half a page."""
    _, line_load, force, moment = diagram.units
    spread = [load for load in diagram.loads if load.start != load.end]
    points = [load for load in diagram.loads if load.start == load.end]
    parts, y = [], 0.0
    heaviest = max((abs(w) for load in spread for w in (load.load, load.end_load)), default=0) or 1
    for load in spread[:_MOST_LANES]:
        y += _LANE
        parts += _spread(diagram, load, y, heaviest, line_load)
    if rest := len(spread[_MOST_LANES:]):
        y += 9
        parts.append(svg.text((_LEFT, y), f"and {rest} more, in the curves", _SIZE, fill=MUTED))
    if points:
        y += 2
        for row in reversed(_point_labels(diagram, points, force)):
            y += 8
            parts += [_label(x, y, words) for x, _, words in row]
        y += 12
        parts += _arrows(diagram, points, y)
    parts += _beam(diagram, y + 3, f"{_along(diagram, diagram.span)}, under {diagram.combination}")
    y += 27
    shear = diagram.shear, diagram.shear_capacity
    parts += _chart(diagram, "Shear", force, *shear, y, is_two_sided=True)
    y += _CHART + 15
    parts += _chart(diagram, "Moment", moment, diagram.moment, diagram.moment_capacity, y)
    return svg.drawing(_WIDTH, y + _CHART + 7, "Loads, shear and moment along the member", parts)


def _x(diagram: Diagram, station: float) -> float:
    """The curves run from tip to tip, so they say how far the member overhangs."""
    first, last = (diagram.shear[0][0], diagram.shear[-1][0]) if diagram.shear else (0, 0)
    first, last = min(first, 0), max(last, diagram.span)
    share = (station - first) / (last - first) if last > first else 0
    return _LEFT + (_RIGHT - _LEFT) * min(max(share, 0), 1)


def _along(diagram: Diagram, station: float) -> str:
    """A station is kept rounded, so feet go back to the nearest eighth of an inch."""
    if diagram.units[0] != "ft":
        return str(Measure(station, diagram.units[0]))
    return str(Measure(eighths / 96, "ft")) if (eighths := round(station * 96)) else "0'-0\""


def _label(x: float, y: float, words: str) -> str:
    """Centred on `x`, as far as the edges allow."""
    words = svg.shortened(words, _SIZE, _WIDTH)
    half = svg.text_width(words, _SIZE) / 2
    return svg.text((min(max(x, half), _WIDTH - half), y), words, _SIZE, "middle")


def _kind(load: DrawnLoad) -> str:
    return load.kind.replace("_", " ") + (", upward" if min(load.load, load.end_load) < 0 else "")


def _spread(diagram: Diagram, load: DrawnLoad, y: float, heaviest: float, unit: str) -> list[str]:
    left, right = _x(diagram, load.start), _x(diagram, load.end)
    first, last = (_LANE_LOAD * abs(w) / heaviest for w in (load.load, load.end_load))
    sizes = dict.fromkeys(str(Measure(abs(w), unit)) for w in (load.load, load.end_load))
    words = f"{_kind(load)} {' to '.join(sizes)}"
    if load.end <= 0 or load.start >= diagram.span:
        words += f", on the {'left' if load.end <= 0 else 'right'} extension"
    elif load.start > 0 or load.end < diagram.span:
        words += f", {_along(diagram, load.start)} to {_along(diagram, load.end)}"
    outline = [(left, y), (left, y - first), (right, y - last), (right, y)]
    return [
        _area(outline, WASH, MUTED),
        _label((left + right) / 2, y - max(first, last) - 2, words),
    ]


def _arrows(diagram: Diagram, loads: list[DrawnLoad], y: float) -> list[str]:
    parts = []
    for load in loads:
        x, (tail, tip) = _x(diagram, load.start), (y, y - 10) if load.load < 0 else (y - 10, y)
        barb = tip + (tail - tip) * 0.35
        parts.append(svg.lines([(x, tail), (x, tip)], [(x - 2, barb), (x, tip), (x + 2, barb)]))
    return list(dict.fromkeys(parts))


def _point_labels(diagram: Diagram, loads: list[DrawnLoad], unit: str) -> list[list[_Label]]:
    """In rows, the heaviest nearest to the arrows. Like loads are labelled once."""
    sizes: dict[str, list[DrawnLoad]] = {}
    for load in sorted(loads, key=lambda load: -abs(load.load)):
        kind, comma, about = _kind(load).partition(", ")
        sizes.setdefault(f"{kind} {Measure(abs(load.load), unit)}{comma}{about}", []).append(load)
    rows: list[list[_Label]] = []
    for words, alike in sizes.items():
        first = alike[len(alike) // 2]
        where = "" if ", at " in words else f" at {_along(diagram, first.start)}"
        words = f"{len(alike)} × {words}" if len(alike) > 1 else words + where
        half = svg.text_width(words, _SIZE) / 2
        x = min(max(_x(diagram, first.start), half), _WIDTH - half)
        free = (row for row in rows if all(abs(x - at) > half + w + 4 for at, w, _ in row))
        if (row := next(free, None)) is None:
            rows.append(row := [])
        row.append((x, half, words))
    if left := sum(map(len, rows[_MOST_ROWS:])):
        rows[_MOST_ROWS:] = [[(_WIDTH / 2, 0, f"and {left} more, in the curves")]]
    return rows


def _beam(diagram: Diagram, y: float, words: str) -> list[str]:
    places = _x(diagram, 0), _x(diagram, diagram.span)
    supports = ([(x, y), (x - 3, y + 5), (x + 3, y + 5), (x, y)] for x in places)
    return [
        svg.lines([(_LEFT, y), (_RIGHT, y)], width=1.4),
        svg.lines(*supports),
        _label(_WIDTH / 2, y + 9, words),
    ]


def _chart(
    diagram: Diagram,
    name: str,
    unit: str,
    curve: Curve,
    capacity: Curve,
    top: float,
    is_two_sided: bool = False,
) -> list[str]:
    if not curve:
        return []
    limits = [capacity] if capacity else []
    if capacity and is_two_sided:
        limits.append(tuple((station, -value) for station, value in capacity))
    values = [0.0, *(value for line in (curve, *limits) for _, value in line)]
    high, reach = max(values), (max(values) - min(values)) or 1

    def at(station: float, value: float) -> Point:
        return _x(diagram, station), top + 4 + _CHART * (high - value) / reach

    greatest = max(abs(value) for _, value in curve)
    words = f"{name}: greatest {Measure(greatest, unit)}"
    if capacity:
        words += f"; capacity up to {Measure(max(value for _, value in capacity), unit)}"
    outline = [at(curve[0][0], 0), *(at(*point) for point in curve), at(curve[-1][0], 0)]
    parts = [
        svg.text((_LEFT, top), words, _SIZE),
        svg.lines([at(0, 0), at(diagram.span, 0)], stroke=RULE),
        _area(outline, _FILL, INK),
    ]
    # A moment's capacity is a curve, which is true only at its own stations.
    stations = [x for x, _ in (*capacity, *(curve if is_two_sided else ()))]
    if capacity and (excess := _worst_excess(curve, capacity, stations)):
        x, y = at(*excess)
        over = f"over at {_along(diagram, excess[0])}"
        parts.append(svg.text((_RIGHT, top), over, _SIZE, "end", fill=STRONG["fail"]))
        parts.append(
            svg.element("circle", cx=round(x, 1), cy=round(y, 1), r=2, fill=STRONG["fail"])
        )
    dashed = ([at(*point) for point in line] for line in limits)
    return parts + ([svg.lines(*dashed, stroke=STRONG["fail"], dashes="3 2")] if limits else [])


def _worst_excess(curve: Curve, capacity: Curve, stations: list[float]) -> Point | None:
    """The station and the value at which the curve is furthest beyond the capacity, if it is."""
    excesses = [
        (abs(value) / limit, x, value)
        for x in stations
        for limit in _values_at(capacity, x)
        for value in _values_at(curve, x)
        if abs(value) > limit * _NOISE > 0
    ]
    return max(excesses)[1:] if excesses else None


def _values_at(curve: Curve, x: float) -> list[float]:
    """Two at a jump, and none beyond the ends."""
    return [value for station, value in curve if station == x] or [
        low + (high - low) * (x - start) / (end - start)
        for (start, low), (end, high) in pairwise(curve)
        if start < x < end
    ]


def _area(outline: list[Point], fill: str, stroke: str) -> str:
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in outline)
    return svg.element("polygon", points=points, fill=fill, stroke=stroke, stroke_width=0.6)

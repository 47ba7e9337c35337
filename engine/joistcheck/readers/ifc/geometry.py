"""An element's two ends, from its axis or else its body, in the model's unit of length."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from ifcopenshell import entity_instance

from joistcheck.readers.ifc.placement import (
    Frame,
    Placements,
    Vector,
    in_space,
    mapping_of,
    moved,
    vector,
    within,
)
from joistcheck.readers.ifc.step import Entity
from joistcheck.readers.ifc.units import INCHES_PER_METRE, Units

_STRAIGHT = 1.001  # an axis's length over its chord
_WIDEST_BODY = 18.0  # in; anything wider is not one joist
_LEAVES = ("IfcClosedShell", "IfcOpenShell", "IfcPolygonalFaceSet", "IfcTriangulatedFaceSet")


class Axis(NamedTuple):
    start: Vector
    end: Vector
    from_body: bool = False

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def run(self) -> float:
        return math.dist(self.start[:2], self.end[:2])

    @property
    def slope(self) -> float:
        return abs(self.end[2] - self.start[2]) / run if (run := self.run) else 0.0


class Geometry:
    def __init__(self, units: Units) -> None:
        self._units = units
        self._placements = Placements()
        self._acyclic: set[int] = set()
        self._bodies: dict[object, float | None] = {}

    def axis(self, element: Entity, parts: Iterable[Entity] = ()) -> Axis | None:
        """None when there is no shape, or it is not one straight member."""
        if points := self._axis_points(element):
            axis = Axis(points[0], points[-1])
            if len(points) == 2 or sum(map(math.dist, points, points[1:])) <= (
                _STRAIGHT * axis.length
            ):
                return axis
            return None
        return self.outline([element, *parts])

    def slope_of_body(self, element: Entity) -> float | None:
        """Copies of one body that are tilted alike are measured once."""
        if (body := next(shapes(element, "Body"), None)) is None:
            return None
        items, frame = body.get_argument(3), self._placements.frame(element.get_argument(5))
        key: object = body.id()
        if frame and all(item.is_a() == "IfcMappedItem" for item in items):
            turns = ((item.MappingSource.id(), within(frame, mapping_of(item))) for item in items)
            key = tuple((source, *(axis[2] for axis in turn[:3])) for source, turn in turns)
        if key not in self._bodies:
            axis = self._slender(self._body_points(element))
            self._bodies[key] = axis.slope if axis else None
        return self._bodies[key]

    def _slender(self, points: list[Vector]) -> Axis | None:
        return _long_axis(points, _WIDEST_BODY / self._units.inches) if points else None

    def outline(self, elements: Iterable[Entity]) -> Axis | None:
        """The long axis of these elements taken together."""
        points = [p for e in elements for p in self._body_points(e) or self._axis_points(e)]
        return self._slender(points)

    def _axis_points(self, element: Entity) -> list[Vector]:
        for shape in shapes(element, "Axis"):
            if frame := self._placements.frame(element.get_argument(5)):
                return _curve_points(shape.get_argument(3), frame)
        return []

    def _body_points(self, element: Entity) -> list[Vector]:
        if (body := next(shapes(element, "Body"), None)) is None:
            return []
        from ifcopenshell import geom

        self._refuse_cycles(body)
        if (placement := element.get_argument(5)) is not None:
            self._refuse_cycles(placement)
        try:
            shape: Any = geom.create_shape(self._settings, element, body)
        except RuntimeError:
            return []
        scale = INCHES_PER_METRE / self._units.inches
        values = [value * scale for value in shape.geometry.verts]
        return list(zip(values[0::3], values[1::3], values[2::3], strict=True))

    def _refuse_cycles(self, entity: Entity) -> None:
        """A cycle raises RecursionError here; in the geometry kernel it would end the process."""
        if (key := entity.id()) and key not in self._acyclic:
            if entity.is_a() not in _LEAVES:
                for held in _held(tuple(entity)):
                    self._refuse_cycles(held)
            self._acyclic.add(key)

    @cached_property
    def _settings(self) -> Any:
        from ifcopenshell import geom

        settings: Any = geom.settings()
        settings.set("use-world-coords", True)
        settings.set("disable-opening-subtractions", True)
        return settings


def shapes(element: Entity, identifier: str) -> Iterator[Entity]:
    if (product_shape := element.get_argument(6)) is not None:
        for shape in product_shape.get_argument(2):
            if shape.get_argument(1) == identifier:
                yield shape


def _held(values: tuple[Any, ...]) -> Iterator[Entity]:
    for value in values:
        if isinstance(value, tuple):
            yield from _held(value)
        elif isinstance(value, entity_instance):
            yield value


def _curve_points(items: Iterable[Entity], frame: Frame) -> list[Vector]:
    """Nothing, if any item is a curve of another kind."""
    points: list[Vector] = []
    for item in items:
        kind = item.is_a()
        if kind == "IfcMappedItem":
            source = item.MappingSource.MappedRepresentation
            found = _curve_points(source.Items, within(frame, mapping_of(item)))
        else:
            found = [moved(frame, point) for point in _corners(item, kind)]
        if len(found) < 2:
            return []
        points += found
    return points


def _corners(curve: Entity, kind: str) -> list[Vector]:
    if kind == "IfcPolyline":
        return list(map(vector, curve.get_argument(0)))
    if kind == "IfcIndexedPolyCurve":
        points = list(map(in_space, curve.Points.CoordList))
        order = [index for segment in curve.Segments or () for index in segment.wrappedValue]
        return [points[index - 1] for index in order] or points
    if kind == "IfcTrimmedCurve" and curve.BasisCurve.is_a("IfcLine"):
        return [_trim_point(curve.BasisCurve, trim[0]) for trim in (curve.Trim1, curve.Trim2)]
    return []


def _trim_point(line: Entity, trim: Entity) -> Vector:
    if trim.is_a("IfcCartesianPoint"):
        return vector(trim)
    origin, along = vector(line.Pnt), vector(line.Dir.Orientation)
    distance = trim.wrappedValue * line.Dir.Magnitude / math.hypot(*along)
    return in_space(tuple(o + distance * a for o, a in zip(origin, along, strict=True)))


def _long_axis(points: list[Vector], widest: float) -> Axis | None:
    """From end to end along the top of a slender body."""
    import shapely

    x0, y0, _ = points[0]  # far from the origin, the hull loses digits
    plan = shapely.multipoints([(x - x0, y - y0) for x, y, _ in points])
    corners = shapely.get_coordinates(shapely.oriented_envelope(plan)).tolist()
    if len(corners) < 2:
        return None
    a, b = max(pairwise(corners[:3]), key=lambda side: math.dist(*side))
    length = math.dist(a, b)
    cos, sin = (b[0] - a[0]) / length, (b[1] - a[1]) / length
    along = [((x - x0) * cos + (y - y0) * sin, z) for x, y, z in points]
    across = [(y - y0) * cos - (x - x0) * sin for x, y, _ in points]
    if max(across) - min(across) > min(widest, length / 2):
        return None
    first, last, v = min(along)[0], max(along)[0], (max(across) + min(across)) / 2
    z1, u1 = max((z, u) for u, z in along if u <= first + length / 8)
    z2, u2 = max((z, u) for u, z in along if u >= last - length / 8)
    start, end = (
        (x0 + u * cos - v * sin, y0 + u * sin + v * cos, z1 + (z2 - z1) * (u - u1) / (u2 - u1))
        for u in (first, last)
    )
    return Axis(start, end, from_body=True)

"""The properties of an angle and a rod, from their geometry."""

from math import hypot, pi, sqrt
from typing import NamedTuple


class Axis(NamedTuple):
    """Through the centroid, along one of an angle's legs."""

    radius: float
    to_back: float
    to_toe: float


class Section(NamedTuple):
    area: float
    least_radius: float
    square_radius: float
    """The greater of those about the axes that run along an angle's legs."""
    greatest_radius: float
    axes: tuple[Axis, ...]


def rod(diameter: float) -> Section:
    r, half = diameter / 4, diameter / 2
    return Section(pi * half**2, r, r, r, (Axis(r, half, half),))


def angle(long: float, short: float, t: float) -> Section:
    """Two rectangles with square corners. Moments are taken about the heel, then the centroid."""
    area = t * (long + short - t)
    x, y = (t * (a * a + (b - t) * t) / 2 / area for a, b in ((long, short), (short, long)))
    about_y = t * (long**3 + (short - t) * t * t) / 3 - area * x * x
    about_x = t * (short**3 + (long - t) * t * t) / 3 - area * y * y
    product = t * t * (long * long + short * short - t * t) / 4 - area * x * y
    mean, swing = (about_x + about_y) / 2, hypot((about_x - about_y) / 2, product)
    axes = (Axis(sqrt(about_y / area), x, long - x), Axis(sqrt(about_x / area), y, short - y))
    least, greatest = sqrt((mean - swing) / area), sqrt((mean + swing) / area)
    return Section(area, least, max(axis.radius for axis in axes), greatest, axes)

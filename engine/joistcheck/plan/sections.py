"""The properties of an angle and a rod, from their geometry."""

from math import hypot, pi, sqrt
from typing import NamedTuple


class Section(NamedTuple):
    area: float
    least_radius: float
    square_radius: float
    """The greater of those about the axes that run along an angle's legs."""
    greatest_radius: float


def rod(diameter: float) -> Section:
    return Section(pi * diameter**2 / 4, diameter / 4, diameter / 4, diameter / 4)


def angle(long: float, short: float, t: float) -> Section:
    """Two rectangles with square corners. Moments are taken about the heel, then the centroid."""
    area = t * (long + short - t)
    x, y = (t * (a * a + (b - t) * t) / 2 / area for a, b in ((long, short), (short, long)))
    about_y = t * (long**3 + (short - t) * t * t) / 3 - area * x * x
    about_x = t * (short**3 + (long - t) * t * t) / 3 - area * y * y
    product = t * t * (long * long + short * short - t * t) / 4 - area * x * y
    mean, swing = (about_x + about_y) / 2, hypot((about_x - about_y) / 2, product)
    inertias = (mean - swing, max(about_x, about_y), mean + swing)
    return Section(area, *(sqrt(inertia / area) for inertia in inertias))

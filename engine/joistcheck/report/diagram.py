"""A member's loads, shear and moment along its length, as a report keeps them for drawing."""

from dataclasses import dataclass

Curve = tuple[tuple[float, float], ...]
"""Stations from the left support, each with a value. A station repeats where the value jumps."""


@dataclass(frozen=True, slots=True)
class DrawnLoad:
    """Nominal, and downward when positive. A point load has `start` equal to `end`."""

    kind: str
    start: float
    end: float
    load: float
    end_load: float


@dataclass(frozen=True, slots=True)
class Diagram:
    units: tuple[str, str, str, str]
    """Of length, line load, force and moment."""
    span: float
    loads: tuple[DrawnLoad, ...]
    combination: str
    """The one that governs, which the curves show."""
    shear: Curve
    moment: Curve
    shear_capacity: Curve = ()
    """Holds with either sign. Empty where the capacity is not known."""
    moment_capacity: Curve = ()

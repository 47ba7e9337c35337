"""A limit that a standard prints twice: 6 in (152 mm)."""

import operator
from collections.abc import Callable
from math import floor, inf, remainder
from typing import Any

from joistcheck.language.unknown import Unknown
from joistcheck.units import UNITS, Quantity
from joistcheck.units.quantity import LENGTH, is_si

MM = UNITS["mm"].size
_SIXTEENTHS = 16
_NOISE = 1e-9
_COARSEST = 0.0175  # 1 ft is printed 0.30 m


def _carried(apply: Callable[[float, float], float], swapped: bool = False) -> Any:
    def method(self: "Printed", other: Any) -> Any:
        if isinstance(other, Unknown):
            return NotImplemented
        si = other.si if type(other) is Printed else other
        if swapped:
            return Printed(apply(float(other), float(self)), apply(si, self.si))
        return Printed(apply(float(self), float(other)), apply(self.si, si))

    return method


class Printed(float):
    """The US figure, carrying the rounded SI figure through arithmetic."""

    __slots__ = ("si",)
    si: float

    def __new__(cls, us: float, si: float) -> "Printed":
        self = super().__new__(cls, us)
        self.si = float(si)
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Printed, (float(self), self.si)

    __add__ = __radd__ = _carried(operator.add)
    __mul__ = __rmul__ = _carried(operator.mul)
    __sub__, __rsub__ = _carried(operator.sub), _carried(operator.sub, swapped=True)
    __truediv__ = _carried(operator.truediv)
    __rtruediv__ = _carried(operator.truediv, swapped=True)


class EitherFigure(float):
    """The printed SI figure of a limit, which its exact conversion may stand in for."""

    __slots__ = ("exact",)
    exact: float

    def __new__(cls, printed: float, exact: float) -> "EitherFigure":
        self = super().__new__(cls, printed)
        self.exact = exact
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return EitherFigure, (float(self), self.exact)


def figure_for(limit: Any, given: Any) -> Any:
    """A value given in SI meets the SI figure or the exact conversion; any other, the US figure."""
    if not isinstance(given, Quantity) or given.unit.system == "us":
        return limit
    if isinstance(limit, Unknown):
        return limit.between(figure_for(limit.low, given), figure_for(limit.high, given))
    if not isinstance(limit, Printed):
        return limit
    if not _is_converted(limit):
        return limit.si
    exact = float(limit)
    # The finding shows the figure that the value was given by.
    return exact if _is_between(given, exact, exact) else EitherFigure(limit.si, exact)


def _is_converted(limit: Printed) -> bool:
    """A pack may instead set another limit for SI, as in 6 in (200 mm), which then stands alone."""
    gap = abs(limit.si - float(limit))
    return gap <= _COARSEST * abs(limit) or (gap < MM and abs(remainder(limit.si, MM)) < _NOISE)


def is_at_limit(one: float, other: float) -> bool:
    """Whether a value in SI differs from its limit only by how the limit was converted.

    2 1/2 in is 63.5 mm and is printed 64 mm; 32 ft is 9,753.6 mm and is drawn 9,754 mm.
    """
    if type(one) is EitherFigure:
        return _is_between(other, one, one.exact) or _is_rounding(other, one.exact)
    if type(other) is EitherFigure:
        return is_at_limit(other, one)
    return -MM < one - other < MM and (_is_rounding(one, other) or _is_rounding(other, one))


def _is_rounding(given: float, limit: float) -> bool:
    if not isinstance(given, Quantity) or not is_si(given) or given.unit.dimension != LENGTH:
        return False
    # A limit that is no whole number of sixteenths was worked out, and has no rounded form.
    if is_si(limit) or not 0 < limit < inf or abs(remainder(limit * _SIXTEENTHS, 1)) > 1e-6:
        return False
    return _is_between(given, limit, floor(limit / MM + 0.5 + _NOISE) * MM)


def _is_between(value: float, one: float, other: float) -> bool:
    slack = _NOISE * abs(one)
    return slack < inf and min(one, other) - slack <= value <= max(one, other) + slack

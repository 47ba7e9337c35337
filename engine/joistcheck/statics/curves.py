"""Curves made of polynomials, one between each pair of stations."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, zip_longest
from math import sqrt
from typing import NamedTuple

Polynomial = Sequence[float]
"""Its coefficients, the constant first."""
_CLOSE_ENOUGH = 1e-12


class Segment(NamedTuple):
    start: float
    end: float
    polynomial: Polynomial


Curve = list[Segment]
Step = tuple[float, Polynomial]
"""What is added to a curve from a station on."""


def value(polynomial: Polynomial, x: float) -> float:
    total = 0.0
    for coefficient in reversed(polynomial):
        total = total * x + coefficient
    return total


def plus(first: Polynomial, second: Polynomial, times: float = 1.0) -> Polynomial:
    return [a + times * b for a, b in zip_longest(first, second, fillvalue=0.0)]


def product(first: Polynomial, second: Polynomial) -> Polynomial:
    result = [0.0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            result[i + j] += a * b
    return result


def derivative(polynomial: Polynomial) -> Polynomial:
    return [power * polynomial[power] for power in range(1, len(polynomial))]


def roots(polynomial: Polynomial, start: float, end: float) -> list[float]:
    """Where it changes sign, in order."""
    if len(polynomial) <= 3:
        return sorted(x for x in _quadratic_roots(*polynomial) if start < x < end)
    slope, found = derivative(polynomial), []
    for low, high in pairwise([start, *roots(slope, start, end), end]):
        if (at_low := value(polynomial, low)) * value(polynomial, high) < 0:
            found.append(_root(polynomial, slope, low, high, at_low < 0))
    return found


def _quadratic_roots(c: float = 0.0, b: float = 0.0, a: float = 0.0) -> list[float]:
    if (discriminant := b * b - 4 * a * c) <= 0:
        return []
    # This form loses no digits when `a` is tiny.
    q = -(b + sqrt(discriminant) * (1 if b >= 0 else -1)) / 2
    return [c / q, q / a] if a else [c / q]


def _root(polynomial: Polynomial, slope: Polynomial, low: float, high: float, rises: bool) -> float:
    """Newton's method, kept inside the bracket."""
    x = (low + high) / 2
    for _ in range(60):
        height, steepness = value(polynomial, x), value(slope, x)
        low, high = (x, high) if (height < 0) == rises else (low, x)
        better = x - height / steepness if steepness else low - 1
        if abs(better - x) < _CLOSE_ENOUGH:
            break
        x = better if low < better < high else (low + high) / 2
    return x


def curve(first: Polynomial, steps: Iterable[Step]) -> Curve:
    """From 0 to 1. A step at either end leaves a segment of no length, for the value outside it."""
    segments, start = list[Segment](), 0.0
    for station, change in sorted(steps, key=lambda step: step[0]):
        if station > start or not segments:
            segments.append(Segment(start, station, first))
        start, first = station, plus(first, change)
    return [*segments, Segment(start, 1.0, first)]


def height(segments: Curve, x: float) -> float:
    """At a jump, the value on its left."""
    return value(next((s for s in segments if x <= s.end), segments[-1]).polynomial, x)


def highest(segments: Curve) -> float:
    return max(
        value(polynomial, x)
        for start, end, polynomial in segments
        for x in (start, end, *roots(derivative(polynomial), start, end))
    )


def ratios(segments: Curve, divisor: Polynomial, until: float = 1.0) -> Iterator[float]:
    """The curve over `divisor`, at each place where that could be greatest."""
    for start, end, polynomial in segments:
        if start > until:
            return
        end = min(end, until)
        turning = plus(
            product(derivative(polynomial) or [0.0], divisor),
            product(polynomial, derivative(divisor)),
            -1,
        )
        for x in (start, (start + end) / 2, end, *roots(turning, start, end)):
            if (below := value(divisor, x)) > 1e-6:
                yield value(polynomial, x) / below


def integral(segments: Curve) -> Curve:
    result, so_far = [], 0.0
    for start, end, polynomial in segments:
        raised = [0.0, *(c / power for power, c in enumerate(polynomial, 1))]
        raised[0] = so_far - value(raised, start)
        so_far = value(raised, end)
        result.append(Segment(start, end, raised))
    return result

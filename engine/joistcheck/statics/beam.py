"""A simple span with overhangs, under loads whose sizes are all known.

Stations run from the left support, so they are negative on the left overhang. The curves are of
the loads between the supports, along a span that runs from 0 to 1.
"""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from joistcheck.statics import curves
from joistcheck.statics.curves import Curve, Polynomial, Step


class Line(NamedTuple):
    """A load that runs in a straight line between two stations, and crosses no support."""

    start: float
    end: float
    size: float
    end_size: float
    group: Hashable = None
    """The lines of one group come and go together."""

    @property
    def force(self) -> float:
        return (self.size + self.end_size) * (self.end - self.start) / 2

    @property
    def moment(self) -> float:
        """About the left support."""
        start, end, size, end_size, _ = self
        return (end - start) * (size * (2 * start + end) + end_size * (start + 2 * end)) / 6

    def at(self, x: float) -> float:
        return self.size + (self.end_size - self.size) * (x - self.start) / (self.end - self.start)


class Point(NamedTuple):
    at: float
    size: float


class Zone(NamedTuple):
    """A point load within the span that stands, for each section, where it does the most."""

    start: float
    end: float
    size: float


class Overhang(NamedTuple):
    """What an overhang puts on its support."""

    shear: float
    moment: float


class Beam(NamedTuple):
    span: float
    uniform: float = 0.0
    """Between the supports."""
    lines: Sequence[Line] = ()
    points: Sequence[Point] = ()
    zones: Sequence[Zone] = ()
    loose: Sequence[float] = ()
    """Point loads that are somewhere on the span, and that count only for the least they must."""

    def mirrored(self) -> "Beam":
        span = self.span
        return Beam(
            span,
            self.uniform,
            [Line(span - b, span - a, last, first, g) for a, b, first, last, g in self.lines],
            [Point(span - at, size) for at, size in self.points],
            [Zone(span - end, span - start, size) for start, end, size in self.zones],
            self.loose,
        )

    def span_lines(self) -> list[Line]:
        return [line for line in self.lines if 0 < (line.start + line.end) / 2 < self.span]

    def span_zones(self) -> list[Zone]:
        """With each point load between the supports, as a zone of no length."""
        on_span = (Zone(at, at, size) for at, size in self.points if 0 <= at <= self.span)
        return [*on_span, *self.zones]

    def left_overhang(self) -> Overhang:
        lines = [line for line in self.lines if line.start + line.end < 0]
        points = [point for point in self.points if point.at < 0]
        return Overhang(
            sum(line.force for line in lines) + sum(size for _, size in points),
            -sum(line.moment for line in lines) - sum(size * at for at, size in points),
        )

    def left_shear(self) -> float:
        """Just inside the left support, without the relief that the right overhang gives."""
        span = self.span
        return (
            self.uniform * span / 2
            + sum(line.force - line.moment / span for line in self.span_lines())
            + sum(size * (1 - start / span) for start, _, size in self.span_zones())
            + self.left_overhang().moment / span
        )

    def moment_curve(self) -> Curve:
        span = self.span
        half = self.uniform * span**2 / 2
        first, steps = _line_moments(self.span_lines(), span)
        first = curves.plus(first, (0.0, half, -half))
        for start, end, size in self.span_zones():
            a, b, full = start / span, end / span, size * span
            first = curves.plus(first, (0.0, full * (1 - a)))
            steps += [(a, (0.0, full * a, -full)), (b, (full * b, -full * (1 + b), full))]
        return curves.curve(first, steps)

    def shear_curve(self) -> Curve:
        """The most that the shear can be upward on the left, with the left overhang loaded.

        No point load or group of lines is counted on to relieve another, since it may be absent.
        """
        span = self.span
        whole = self.uniform * span
        first: Polynomial = (whole / 2 + self.left_overhang().moment / span, -whole)
        steps: list[Step] = []
        for start, end, size in self.span_zones():
            a, b = start / span, end / span
            first = curves.plus(first, (size * (1 - a),))
            steps += [(a, (size * a, -size)), (b, (-size, size))]
        lines = self.span_lines()
        for group in dict.fromkeys(line.group for line in lines):
            own = curves.curve(*_line_moments([x for x in lines if x.group == group], span))
            (_, opening), *later = _while_upward(own, span)
            first = curves.plus(first, opening)
            steps += later
        return curves.curve(first, steps)

    def sag_curve(self) -> Curve:
        """The deflection times EI."""
        twice = curves.integral(curves.integral(self.moment_curve()))
        chord = (0.0, self.span**2 * curves.value(twice[-1].polynomial, 1.0))
        return [
            s._replace(polynomial=curves.plus(chord, s.polynomial, -(self.span**2))) for s in twice
        ]


def _line_moments(lines: Iterable[Line], span: float) -> tuple[Polynomial, list[Step]]:
    reaction, steps = 0.0, list[Step]()
    for line in lines:
        reaction += line.force - line.moment / span
        a, b = line.start / span, line.end / span
        rate = (line.end_size - line.size) / (b - a) * span**2
        # A load that starts at `a` and never ends, less its continuation past `b`.
        steps += [(a, _ramp(a, -line.size * span**2, -rate))]
        steps += [(b, _ramp(b, line.end_size * span**2, rate))]
    return (0.0, reaction * span), steps


def _ramp(a: float, size: float, rate: float) -> Polynomial:
    """size (x − a)² / 2 + rate (x − a)³ / 6."""
    return (
        size * a**2 / 2 - rate * a**3 / 6,
        -size * a + rate * a**2 / 2,
        size / 2 - rate * a / 2,
        rate / 6,
    )


def _while_upward(moments: Curve, span: float) -> Iterator[Step]:
    """The steps of the shear, until it falls to zero. Under downward loads it only falls."""
    before: Polynomial = ()
    for start, end, moment in moments:
        shear = [c / span for c in curves.derivative(moment)]
        yield start, curves.plus(shear, before, -1)
        before = shear
        if curves.value(shear, end) < 0:
            zero = next(iter(curves.roots(shear, start, end)), start)
            yield zero, [-c for c in shear]
            return

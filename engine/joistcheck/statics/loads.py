"""Nominal loads by kind, whose sizes and places may be known only within bounds."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from joistcheck.language.unknown import Number, Unknown, bounds, undecided

VARIABLE = ("live", "roof_live", "snow", "rain", "wind", "seismic")
UPWARD = ("net_uplift", "gross_uplift", "wind_uplift", "seismic_uplift")


class Load(NamedTuple):
    """Made by `line`, `point` or `unplaced`.

    Beside the plan's kinds there are `add` for an add-load, `wind_uplift` and `seismic_uplift`,
    and `designated` and `designated_live` for the two figures of a load/load designation.
    """

    kind: str | None
    """None may be dead or live."""
    shape: Literal["line", "point", "zone", "unplaced"]
    start: float
    end: float
    least: tuple[float, float]
    """At the start and at the end."""
    most: tuple[float, float]
    case: str | None = None
    missing: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()

    @property
    def doubt(self) -> Unknown:
        return Unknown(self.missing, self.reasons)

    def times(self, factor: float) -> "Load":
        (a, b), (c, d) = self.least, self.most
        return self._replace(least=(a * factor, b * factor), most=(c * factor, d * factor))

    def cut(self, start: float, end: float) -> "Load":
        """The part of a line that lies between two of its stations."""

        def at(sizes: tuple[float, float], x: float) -> float:
            share = (x - self.start) / (self.end - self.start)
            first, last = sizes
            if first == last or share in (0, 1):
                return last if share else first
            return first * (1 - share) + last * share

        least, most = ((at(s, start), at(s, end)) for s in (self.least, self.most))
        return self._replace(start=start, end=end, least=least, most=most)

    def split(self, span: float) -> Iterator["Load"]:
        """Into parts that cross no support."""
        if self.shape == "point" or (self.start >= 0 and self.end <= span):
            yield self
        elif self.shape == "line":
            edges = sorted({self.start, self.end, 0.0, span})
            for start, end in zip(edges, edges[1:], strict=False):  # noqa: RUF007
                if self.start <= start and end <= self.end and end - start > 1e-6:
                    yield self.cut(start, end)
        else:
            sure = (0.0, 0.0) if self.shape == "unplaced" else self.least
            for tip in (x for x in (self.start, self.end) if not 0 <= x <= span):
                yield self._replace(shape="point", start=tip, end=tip, least=sure)
            if self.end > 0 and self.start < span:
                yield self._replace(start=max(self.start, 0.0), end=min(self.end, span), least=sure)


def line(
    kind: str | None,
    start: float,
    end: float,
    size: Number,
    end_size: Number | None = None,
    case: str | None = None,
) -> Load:
    last = size if end_size is None else end_size
    if start > end:
        start, end, size, last = end, start, last, size
    (a, c), (b, d) = bounds(size), bounds(last)
    least, doubt = (max(a, 0.0), max(b, 0.0)), undecided(size, last)
    return Load(kind, "line", start, end, least, (c, d), case, doubt.missing, doubt.reasons)


def point(
    kind: str | None, size: Number, at: float, to: float | None = None, case: str | None = None
) -> Load:
    """With `to`, it must be carried wherever it does the most between the two stations."""
    load = line(kind, at, at if to is None else to, size, None, case)
    return load._replace(shape="point" if load.start == load.end else "zone")


def unplaced(
    kind: str | None,
    size: Number,
    cause: Unknown,
    start: float,
    end: float,
    case: str | None = None,
) -> Load:
    """It has one place between the two stations, which is not known for want of `cause`."""
    doubt = undecided(size, cause)
    load = line(kind, start, end, size, None, case)
    return load._replace(shape="unplaced", missing=doubt.missing, reasons=doubt.reasons)


@dataclass(frozen=True, eq=False)
class Combination:
    name: str
    factors: Mapping[str, float]
    """By kind; one that is not here takes no part."""

    def factor(self, kind: str | None) -> tuple[float, float]:
        """The least and the most."""
        if kind is not None and (kind != "total" or "total" in self.factors):
            return (self.factors.get(kind, 0.0),) * 2
        # Either dead, or of the kind that leads the combination.
        dead = self.factors.get("dead", 0.0)
        leading = max(self.factors.get(other, 0.0) for other in VARIABLE)
        return min(dead, leading), max(dead, leading)

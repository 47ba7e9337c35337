"""The third truth value, and what can still be said of a number that is not known."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from math import inf
from typing import Any, NoReturn

_LEAST = -inf


class Unknown:
    """A value that the plan does not settle: neither zero nor false.

    A number keeps the range it must lie in and a text the choices it may be, so that a comparison
    is still decided when the unknown cannot change the answer.
    """

    __slots__ = ("choices", "high", "low", "missing", "reasons", "whole")
    __hash__ = None  # type: ignore[assignment]

    def __init__(
        self,
        missing: tuple[str, ...] = (),
        reasons: tuple[str, ...] = (),
        low: float = _LEAST,
        high: float = inf,
        choices: frozenset[Any] | None = None,
        whole: "Unknown | None" = None,
    ) -> None:
        self.missing, self.reasons = missing, reasons
        self.low, self.high, self.choices = low, high, choices
        self.whole: Unknown = _wholly(missing, reasons) if whole is None else whole
        """The same causes with no range: one shared object, since most results are this."""

    def __reduce__(self) -> tuple[Any, ...]:
        return Unknown, self.key

    @property
    def key(self) -> tuple[Any, ...]:
        """Stands for this value in a cache."""
        return self.missing, self.reasons, self.low, self.high, self.choices

    def between(self, low: float, high: float, other: object = None) -> "Unknown":
        """Another range, unknown for this one's causes and for those of `other`."""
        whole = self.whole
        if isinstance(other, Unknown) and other.whole is not whole:
            whole = _joined(whole.missing, whole.reasons, other.missing, other.reasons)
        elif low is self.low and high is self.high and self.choices is None:
            return self
        return Unknown(whole.missing, whole.reasons, low, high, None, whole)

    @property
    def is_any_size(self) -> bool:
        """Zero or more, and no more is known: what most are, and what products of them stay."""
        return self.low == 0 and self.high == inf

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown({', '.join(self.missing + self.reasons)})"

    def __eq__(self, other: object) -> Any:
        if isinstance(other, Unknown):
            return undecided(self, other)
        return False if self.choices is not None and other not in self.choices else self.whole

    def __ne__(self, other: object) -> Any:
        return negate(self == other)

    # Compiled rules try the plain comparison first; anything but True sends them to at_most.
    def __le__(self, other: object) -> "Unknown":
        return self

    __ge__ = __le__

    def __neg__(self) -> "Unknown":
        return self.between(-self.high, -self.low)

    def __abs__(self) -> "Unknown":
        return self.between(max(self.low, -self.high, 0.0), max(-self.low, self.high))

    def __add__(self, other: "Number") -> "Unknown":
        low, high = bounds(other)
        return self.between(self.low + low, self.high + high, other)

    __radd__ = __add__

    def __sub__(self, other: "Number") -> "Unknown":
        return self + -other

    def __rsub__(self, other: "Number") -> "Unknown":
        return -self + other

    def __mul__(self, other: "Number") -> "Unknown":
        if self.is_any_size and (
            other.low >= 0 < other.high if isinstance(other, Unknown) else other > 0
        ):
            return self.between(self.low, self.high, other)
        ends = [a * b if a and b else 0.0 for a in (self.low, self.high) for b in bounds(other)]
        return self.between(min(ends), max(ends), other)

    __rmul__ = __mul__

    def __truediv__(self, other: "Number") -> "Unknown":
        return self * (1 / other)

    def __rtruediv__(self, other: "Number") -> "Unknown":
        if self.is_any_size:
            return self * other
        if self.low >= 0 and self.high > 0:
            return self.between(1 / self.high, 1 / self.low if self.low else inf) * other
        if self.high < 0:
            return self.between(1 / self.high, 1 / self.low) * other
        return self.between(-inf, inf, other)


Number = float | Unknown
Truth = bool | Unknown


def because(reason: str) -> Unknown:
    return Unknown(reasons=(reason,))


def bounds(value: Number) -> tuple[float, float]:
    return (value.low, value.high) if isinstance(value, Unknown) else (value, value)


def undecided(*values: object) -> Unknown:
    """Wholly unknown, for the causes of each unknown among `values`."""
    whole = None
    for value in values:
        if isinstance(value, Unknown):
            if whole is None:
                whole = value.whole
            elif value.whole is not whole:
                whole = _joined(whole.missing, whole.reasons, value.missing, value.reasons)
    return _NO_CAUSE if whole is None else whole


def _spanning(values: Iterable[object], low: float, high: float) -> Unknown:
    return undecided(*values).between(low, high)


Causes = tuple[str, ...]


@lru_cache(maxsize=4096)
def _wholly(missing: Causes, reasons: Causes) -> Unknown:
    whole = Unknown.__new__(Unknown)
    Unknown.__init__(whole, missing, reasons, whole=whole)
    return whole


@lru_cache(maxsize=4096)
def _joined(missing: Causes, reasons: Causes, more: Causes, more_reasons: Causes) -> Unknown:
    return _wholly(_union(missing, more), _union(reasons, more_reasons))


def _union(first: Causes, second: Causes) -> Causes:
    return first + tuple(item for item in second if item not in first)


_NO_CAUSE = _wholly((), ())


def negate(value: Truth) -> Truth:
    return value if isinstance(value, Unknown) else not value


def one_of(cause: Unknown, *values: Any) -> Any:
    """A value that is one of `values`, for want of `cause`."""
    first = values[0]
    for value in values:
        if isinstance(value, Unknown) or isinstance(first, Unknown) or value != first:
            break
    else:
        return first
    low, high = inf, _LEAST
    choices: set[Any] | None = set()
    for value in values:
        if isinstance(value, str | bool):
            low, high = _LEAST, inf
            more: frozenset[Any] | None = frozenset([value])
        else:
            least, most = bounds(value)
            low, high = min(low, least), max(high, most)
            more = getattr(value, "choices", None)
        choices = None if choices is None or more is None else choices | more
    result = _spanning((cause, *values), low, high)
    return (
        Unknown(result.missing, result.reasons, low, high, frozenset(choices))
        if choices
        else result
    )


def monotonic(function: Callable[..., float], *values: Number) -> Number:
    """Apply a function that never falls as an argument grows."""
    if Unknown not in map(type, values):
        return function(*values)
    lows, highs = zip(*map(bounds, values), strict=True)
    low, high = function(*lows), function(*highs)
    return low if low == high else _spanning(values, low, high)

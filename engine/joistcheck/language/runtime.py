"""All that a compiled rule can call."""

import math
from collections.abc import Callable, Collection
from math import inf
from typing import Any

from joistcheck.language.printed import MM, figure_for, is_at_limit
from joistcheck.language.unknown import (
    Number,
    Truth,
    Unknown,
    because,
    bounds,
    monotonic,
    negate,
    one_of,
    undecided,
)

NOISE = 1e-9
"""The relative error that unit conversion and arithmetic may leave: 0.00001 mm in 10 m."""
_CLEARLY = 1.05  # with a millimetre, more than any conversion of a limit differs by
_BISECTIONS = 52
_MOST_REMEMBERED = 256
NO_RESULT = because("its arithmetic has no result for these values")


def at_most(value: Number, limit: Number) -> Truth:
    """The one comparison: exactly at the limit passes. All others are made from it."""
    if isinstance(value, Unknown):
        if value.high == inf and not isinstance(limit, Unknown) and value.low <= limit < inf:
            return value.whole
    elif not isinstance(limit, Unknown):
        if value > float(limit) * _CLEARLY + MM > MM:
            return False
        if _is_within(value, limit):
            return True
        return False if value > limit else NO_RESULT  # neither holds for NaN
    elif limit.low <= 0 < value <= limit.high:
        return limit.whole
    (least, most), (lowest, highest) = bounds(value), bounds(limit)
    if _is_within(most, lowest):
        return True
    return False if least > highest and not _is_within(least, highest) else undecided(value, limit)


def _is_within(value: float, limit: float) -> bool:
    if value <= limit or float(value) - float(limit) <= NOISE * abs(limit) < inf:
        return True
    return not (type(value) is type(limit) is float) and is_at_limit(value, limit)


def exceeds(value: Number, limit: Number) -> Truth:
    return negate(at_most(value, limit))


def equal(left: Number, right: Number) -> Truth:
    first, second = at_most(left, right), at_most(right, left)
    if first is False or second is False:
        return False
    return first is second is True or undecided(first, second)


def among(value: Any, choices: Collection[Any]) -> Truth:
    if isinstance(value, Unknown) and value.choices is not None:
        found = {choice in choices for choice in value.choices}
        return found.pop() if len(found) == 1 else undecided(value)
    results = [value == c if isinstance(c, str) else equal(value, c) for c in choices]
    if any(result is True for result in results):
        return True
    return False if all(result is False for result in results) else undecided(value)


def power(base: Number, exponent: Number) -> Number:
    if not isinstance(base, Unknown) and not isinstance(exponent, Unknown):
        try:
            return math.pow(base, exponent)
        except ValueError:
            return NO_RESULT
    if isinstance(base, Unknown) and not isinstance(exponent, Unknown):
        if base.is_any_size and exponent:
            return base
        base = abs(base) if exponent % 2 == 0 else base
    cause = undecided(base, exponent)
    if bounds(base)[0] < 0:
        return cause
    ends = [
        inf if not b and e < 0 else math.pow(b, e) for b in bounds(base) for e in bounds(exponent)
    ]
    return cause.between(min(ends), max(ends))


def _ceil(value: float) -> float:
    return value if math.isinf(value) else float(math.ceil(value - NOISE * abs(value)))


def ceil(value: Number) -> Number:
    return monotonic(_ceil, value)


def floor(value: Number) -> Number:
    return -ceil(-value)


def least(*values: Number) -> Number:
    return monotonic(min, *values)


def greatest(*values: Number) -> Number:
    return monotonic(max, *values)


def within(value: Number, low: Number, high: Number) -> Number:
    """Narrow the range of an unknown. A known value is left as it is."""
    if not isinstance(value, Unknown):
        return value
    # What is already known of the value outranks a range that it lies wholly outside.
    floor_, ceiling = bounds(low)[0], bounds(high)[1]
    return value.between(
        min(max(value.low, floor_), value.high), max(min(value.high, ceiling), value.low)
    )


def largest(holds: Callable[[float], Truth], most: Number) -> Number:
    """The root finder: the greatest value up to `most` for which `holds`, by bisection.

    The condition must hold below that value and not above it. Zero means that it never holds.
    """
    if isinstance(most, Unknown):
        return most.between(0.0, most.high)
    if holds(most) is True:
        return most
    sure, stopped_by = _bisect(holds, 0.0, most, lambda truth: truth is True)
    if not isinstance(stopped_by, Unknown):
        return sure
    possible, _ = _bisect(holds, sure, most, lambda truth: truth is not False)
    return stopped_by.between(sure, possible)


def _bisect(
    holds: Callable[[float], Truth], low: float, high: float, accept: Callable[[Truth], bool]
) -> tuple[float, Truth]:
    refused: Truth = holds(high)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        if accept(truth := holds(middle)):
            low = middle
        else:
            high, refused = middle, truth
    return low, refused


def call(getter: Callable[..., Any], absent: Unknown, subject: Any, *arguments: Any) -> Any:
    """A fact that takes arguments is unknown when one of them is."""
    if any(isinstance(argument, Unknown) for argument in arguments):
        return undecided(*arguments).between(absent.low, absent.high)
    value = getter(*subject, *arguments)
    return absent if value is None else value


def remembered(results: dict[Any, Any], formula: Callable[..., Any], *arguments: Any) -> Any:
    """Arithmetic on ranges is slow, and the same unknowns recur from member to member."""
    if not all(isinstance(argument, Unknown) for argument in arguments):
        return formula(*arguments)
    key = tuple([argument.key for argument in arguments])
    if (result := results.get(key)) is None:
        if len(results) > _MOST_REMEMBERED:
            results.clear()
        result = results[key] = formula(*arguments)
    return result


def token(value: Any) -> Any:
    """Stands for a value in a cache; the class tells the unit that it was written in."""
    if isinstance(value, Unknown):
        return value.key
    return value, value.__class__, getattr(value, "si", None)


def utilization(demand: Number, capacity: Number) -> float:
    """Of a comparison that is met, at its worst; -1 where it has none."""
    most = demand.high if isinstance(demand, Unknown) else float(demand)
    least_ = capacity.low if isinstance(capacity, Unknown) else float(capacity)
    return most / least_ if 0 <= most < inf and 0 < least_ < inf else -1.0


NAMES: dict[str, Any] = {
    "ArithmeticError": ArithmeticError,
    "NO_RESULT": NO_RESULT,
    "Unknown": Unknown,
    **{
        function.__name__: function
        for function in (
            *(abs, among, at_most, call, ceil, equal, exceeds, figure_for, floor, greatest),
            *(largest, least, negate, one_of, power, remembered, undecided, within),
            *(max, token, utilization),
        )
    },
}

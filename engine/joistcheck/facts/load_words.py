"""A sum of loads, as an engineer would write it."""

from collections.abc import Iterable

from joistcheck.units import UNITS, Quantity, System
from joistcheck.units.display import format_number
from joistcheck.units.quantity import LINE_LOAD

SHOWN = {"us": ("ft", "psf", "plf", "lb"), "si": ("m", "kN/m2", "kN/m", "kN")}


def number(value: float, unit: str) -> str:
    return format_number(value / UNITS[unit].size)


def with_unit(value: float, unit: str) -> str:
    return f"{number(value, unit)} {unit}"


def _sum(terms: list[str], unit: str) -> str:
    return (
        f"{terms[0] if len(terms) == 1 else '(' + ' + '.join(terms) + ')'} {unit.replace('2', '²')}"
    )


def of_uniform(
    terms: Iterable[tuple[Iterable[float], Quantity]], spacing: float, system: System
) -> str:
    """Each term is a load with its factors: (1.2 × 20 + 1.6 × 30) psf × 6 ft."""
    length, per_area, per_length, _ = SHOWN[system]
    by_unit: dict[str, list[str]] = {per_area: [], per_length: []}
    for factors, load in terms:
        unit = per_length if load.unit.dimension == LINE_LOAD else per_area
        shown = [format_number(factor) for factor in factors if factor != 1]
        by_unit[unit].append(" × ".join([*shown, number(load, unit)]))
    parts = (
        [f"{_sum(by_unit[per_area], per_area)} × {with_unit(spacing, length)}"]
        if by_unit[per_area]
        else []
    )
    return " + ".join(
        parts + ([_sum(by_unit[per_length], per_length)] if by_unit[per_length] else [])
    )

"""Write a value as the trade would: 32'-6", 2 1/2 in, 371 plf."""

import math
from dataclasses import dataclass
from functools import lru_cache

from joistcheck.units import quantity as q
from joistcheck.units.quantity import UNITS, Dimension, System

UnitPair = tuple[str, str]
"""The US and the SI unit that a value is customarily given in."""

_CUSTOMARY: dict[Dimension, UnitPair] = {
    q.LENGTH: ("in", "mm"),
    q.AREA: ("in2", "mm2"),
    q.SECTION_MODULUS: ("in3", "mm3"),
    q.INERTIA: ("in4", "mm4"),
    q.FORCE: ("lb", "kN"),
    q.MOMENT: ("in-kip", "kN-m"),
    q.LINE_LOAD: ("plf", "kN/m"),
    q.PRESSURE: ("psf", "kN/m2"),
    q.DENSITY: ("pcf", "kg/m3"),
}
_STRESS: UnitPair = ("ksi", "N/mm2")
_LEAST_STRESS = 10.0  # psi; no floor or roof is loaded to this
_POWERS = str.maketrans("234", "²³⁴")
DIGITS = 4


@dataclass(frozen=True, slots=True)
class Measure:
    """A value as a report states it. A count or a ratio has the unit ''."""

    value: float
    unit: str

    def __str__(self) -> str:
        return self.text()

    @lru_cache(maxsize=4096)  # noqa: B019 (a few small values; limits recur in every finding)
    def text(self, digits: int = DIGITS) -> str:
        if self.unit == "ft" and self.value > 0:
            inches = round(self.value * 12, 7)
            if (rest := _fraction(inches % 12)) is not None:
                return f"{int(inches // 12)}'-{rest}\""
        in_inches = self.unit in ("in", "in/ft") and self.value > 0
        number = (in_inches and _fraction(self.value)) or format_number(self.value, digits)
        return f"{number} {self.unit.translate(_POWERS)}".rstrip()

    @property
    def base(self) -> float:
        """The value in inches and pounds, for drawing and comparing."""
        return self.value * UNITS[self.unit].size if self.unit in UNITS else self.value


@lru_cache(maxsize=4096)
def measure(value: float, unit: str) -> Measure:
    """State a value that is in base units in `unit`, without the noise of the conversion."""
    return Measure(float(f"{value / UNITS[unit].size if unit in UNITS else value:.11g}"), unit)


@lru_cache(maxsize=4096)
def written(value: float, unit: str) -> str:
    return measure(value, unit).text()


def customary(value: float, dimension: Dimension, system: System, units: UnitPair | None) -> str:
    """The unit to show a value in."""
    if units is None:
        stress = dimension == q.PRESSURE and abs(value) >= _LEAST_STRESS
        units = _STRESS if stress else _CUSTOMARY.get(dimension)
    if units is None:
        powers = zip(("in", "lb"), dimension, strict=True)
        return " ".join(f"{name}^{power:g}" for name, power in powers if power)
    return units[system == "si"]


def format_number(value: float, digits: int = DIGITS) -> str:
    if value == 0 or not math.isfinite(value):
        return f"{value:g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:,.{decimals}f}" if abs(value) >= 10_000 else f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def _fraction(inches: float) -> str | None:
    """Inches to the 64th, when that is exact."""
    parts = round(inches * 64)
    if abs(inches * 64 - parts) > 1e-6:
        return None
    whole, top = divmod(parts, 64)
    if not top:
        return str(whole)
    common = math.gcd(top, 64)
    return f"{whole or ''} {top // common}/{64 // common}".lstrip()

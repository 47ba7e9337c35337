"""Bridging sizes as the trade writes them: L1-1/4x1-1/4x7/64, 1-1/2 x 7/64, 1/2 in rod."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from joistcheck.plan import sections
from joistcheck.units import Quantity
from joistcheck.units.parse import parse_quantity

Shape = Literal["angle", "rod"]
STOCK_ANGLES = (
    "L1x1x7/64",
    "L1-1/4x1-1/4x7/64",
    "L1-1/2x1-1/2x7/64",
    "L1-3/4x1-3/4x7/64",
    "L2x2x1/8",
    "L2-1/2x2-1/2x5/32",
    "L3x3x3/16",
)
"""What joist makers keep for bridging, lightest first. The rules decide which will do."""

_ROD = re.compile(r"\b(?:rod|round(?: bar)?|dia(?:meter)?)\b\.?|[ø⌀]")
_ANGLE = re.compile(r"^[l∠]\s*(?=[\d.])|\bangle\b")
_BY = re.compile(r"[x\N{MULTIPLICATION SIGN}]")
# No angle has a leg over 12 in and no bridging rod is over 3 in, so larger figures are millimetres.
_MOST_INCHES = {"angle": 12, "rod": 3}


class Bar(NamedTuple):
    """Lengths are in inches. A rod's width and thickness are both its diameter."""

    name: str
    shape: Shape
    width: float
    thickness: float
    area: float
    r: float


@lru_cache(maxsize=1024)
def parse_bar(text: str) -> Bar | None:
    """None when the text is neither an angle nor a rod."""
    plain, is_rod = _ROD.subn("", text.lower().strip())
    shape: Shape = "rod" if is_rod else "angle"
    try:
        sizes = _sizes(_BY.split(_ANGLE.sub("", plain)), _MOST_INCHES[shape])
    except ValueError:
        return None
    if shape == "rod":
        return _rod(sizes[0]) if len(sizes) == 1 else None
    *legs, thickness = sizes
    if len(legs) not in (1, 2) or 2 * thickness > min(legs):
        return None
    return _angle(max(legs), min(legs), thickness)


def _sizes(figures: list[str], most_inches: float) -> list[Quantity]:
    sizes = [parse_quantity(figure.strip(), "in", False) for figure in figures]
    if any(size.unit.name == "mm" or size > most_inches for size in sizes):
        sizes = [parse_quantity(figure.strip(), "mm", False) for figure in figures]
    if any(size.unit.name not in ("in", "mm") or not 0.01 < size <= most_inches for size in sizes):
        raise ValueError("not the size of a bar")
    return sizes


def _rod(diameter: Quantity) -> Bar:
    name = f"{_written(diameter)} {diameter.unit.name} rod"
    area, least, *_ = sections.rod(diameter)
    return Bar(name, "rod", diameter, diameter, area, least)


def _angle(long: Quantity, short: Quantity, t: Quantity) -> Bar:
    area, least, *_ = sections.angle(long, short, t)
    name = "L" + "x".join(map(_written, (long, short, t)))
    return Bar(name, "angle", long, t, area, least)


def _written(size: Quantity) -> str:
    """One spelling for each size: 0.109 is 7/64, and 1.25 is 1-1/4."""
    sixty_fourths = Fraction(round(size * 64), 64)
    if size.unit.name == "mm" or abs(size - sixty_fourths) > 0.0006:
        return f"{size.to(size.unit.name):g}"
    whole, part = divmod(sixty_fourths, 1)
    return "-".join(str(figure) for figure in (whole, part) if figure)

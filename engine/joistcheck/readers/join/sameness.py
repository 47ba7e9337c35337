"""Whether two documents say the same thing."""

import math
from typing import Any

from joistcheck.document import Node
from joistcheck.plan.designation import Designation
from joistcheck.units import Quantity
from joistcheck.units.quantity import LENGTH

SHORT_BY = 12.0
"""Inches by which a member's end may stop short of the line that it is measured to."""
ROUNDING = 1.0
_IN_A_NAME = ("total_load", "live_load", "panel_load", "panel_live_load", "panel_uplift")


def are_alike(one: Any, two: Any) -> bool:
    if isinstance(one, Quantity) and isinstance(two, Quantity):
        return one.unit.dimension == two.unit.dimension
    return type(one) is int and type(two) is int


def agree(key: str, one: Any, two: Any) -> bool:
    if not (isinstance(one, Quantity) and are_alike(one, two)):
        return (
            bool(one == two and not isinstance(one, Quantity))
            or str(one).upper() == str(two).upper()
        )
    if key in ("spacing", "ends.at", "extensions.length"):
        return bool(abs(one - two) <= ROUNDING)
    if key in ("slope", "pitch"):
        return math.isclose(one, two, abs_tol=1 / 16 / 12)
    # Enough for a rounded SI figure.
    return math.isclose(one, two, rel_tol=0.01, abs_tol=0.01 if one.unit.dimension == LENGTH else 0)


def not_among(loads: list[Node], others: list[Node]) -> list[Node]:
    left, found = list(others), []
    for load in loads:
        twin = next((n for n, other in enumerate(left) if _is_one_load(load, other)), None)
        if twin is None:
            found.append(load)
        else:
            del left[twin]
    return found


def _is_one_load(one: Node, two: Node) -> bool:
    for key in ("load", "end_load"):
        if not agree(key, one.get(key), two.get(key)):
            return False
    for key in ("at", "to", "start", "end"):
        if abs(one.get(key, -1e3) - two.get(key, -1e3)) > SHORT_BY:
            return False
    sides = {str(load.get("measured_from", "left"))[0] for load in (one, two)}
    same = all(one.get(key) == two.get(key) for key in ("upward", "acts_at"))
    return (
        same and len(sides) == 1 and one.get("kind") in (None, two.get("kind") or one.get("kind"))
    )


def is_one_designation(one: Designation, two: Designation) -> bool:
    """One may say more than the other, as 60G7N14.5/6.6K3.4 does than 60G7N14.5K3.4."""
    shapes = [
        (
            d.series,
            d.other_series and d.text,
            d.nominal_depth,
            d.section or d.least_section,
            d.panels,
        )
        for d in (one, two)
    ]
    loads = [(getattr(one, name), getattr(two, name)) for name in _IN_A_NAME]
    return (
        shapes[0] == shapes[1]
        and (one.form == two.form or one.series == "girder")
        and (one.factored == two.factored or not (one.names_method and two.names_method))
        and all(None in pair or _is_one_figure(*pair) for pair in loads)
    )


def _is_one_figure(one: Quantity, two: Quantity) -> bool:
    return math.isclose(one, two, rel_tol=1e-9 if one.unit == two.unit else 0.02)


def fullness(designation: Designation) -> tuple[int, int, str]:
    stated = sum(getattr(designation, name) is not None for name in _IN_A_NAME)
    return stated, len(designation.text), designation.text

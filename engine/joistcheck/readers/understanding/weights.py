"""A `Unit Weight` may be that of a unit on the roof. Its figure tells it from the joist's own."""

import re
from collections.abc import Mapping
from typing import Any

from joistcheck.readers.understanding.labels import designation_of

_NAME = re.compile(
    r"(?:unit (?:weight|wt|wgt|mass)|(?:weight|wt) unit|(total )?(?=lb))"
    r" ?(?:(lbs?|kg)(?: (?:per )?(ft|foot|m))?|each|ea)?"
)
_CELL = re.compile(r"(\d[\d,]*(?:\.\d+)?) ?(?:(lbs?|kg|#)(?:/(ft|m))?|(plf))?", re.I)
_HEAVIEST = {"K": 0.7, "KCS": 1.15, "LH": 1.25, "DLH": 1.25, "girder": 4.0}
"""In plf for each inch of depth: about the most that such a member weighs. It limits no design."""
_PER_KG, _PER_KG_A_METRE = 2.2046, 0.672


def is_own_weight(name: str, cell: str, member: Mapping[str, Any]) -> bool:
    words = " ".join(re.findall("[a-z]+", name.lower()))
    words = re.sub(r"^(weight|wt) (.+) unit$", r"unit \1 \2", words)
    named, figure = _NAME.fullmatch(words), _CELL.fullmatch(cell)
    if not (words and named and figure and (designation := designation_of(member))):
        return False
    most = _HEAVIEST.get(designation.series, 0) * designation.nominal_depth
    weight, is_metric = float(figure[1].replace(",", "")), "kg" in (named[2], figure[2])
    if named[3] or figure[3] or figure[4]:
        return weight * (_PER_KG_A_METRE if is_metric else 1) <= most
    span = member.get("span")
    feet = span / 12 if isinstance(span, float) else 1
    count = str(member.get("quantity"))
    pieces = int(count) if named[1] and count.isdecimal() else 1
    return weight * (_PER_KG if is_metric else 1) <= most * feet * pieces

"""A weight may be that of a unit on the roof. Its figure tells it from the joist's own."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from joistcheck.plan.designation import Designation
from joistcheck.readers.understanding.labels import designation_of
from joistcheck.units import Quantity

_NAME = re.compile(
    r"(?:unit (?:weight|wt|wgt|mass)|(?:weight|wt) unit|(total )?(?=lb))"
    r" ?(?:(lbs?|kg)(?: (?:per )?(ft|foot|m))?|each|ea)?"
)
_CELL = re.compile(r"(\d[\d,]*(?:\.\d+)?) ?(?:(lbs?|kg|#)(?:/(ft|m))?|(plf))?", re.I)
_HEAVIEST = {"K": 0.7, "KCS": 1.15, "LH": 1.25, "DLH": 1.25, "girder": 4.0}
"""In plf for each inch of depth: about the most that such a member weighs. It limits no design."""
_PER_KG, _PER_KG_A_METRE = 2.2046, 0.672
_POUNDS = {"lb": 1.0, "#": 1.0, "kg": _PER_KG, "k": 1e3, "kip": 1e3, "kn": 224.8, "ton": 2e3}
_PLAIN = re.compile(
    r"(?:(?:approx|est|estimated|net|gross|piece|joist|member|self|total|ext|extended|assembly"
    r"|cast unit|ship|shipping) )*(?:weight|wt|wgt|mass)(?: (?:total|net|gross))?"
    r"(?: (lb|kg|kip|k|kn|ton)s?)?(?: (each|ea|for one))?"
)
_FIGURE = re.compile(r"(\d{1,3}(?:,\d{3})+|\d+(?:\.\d\d?)?) ?(?:(lb|kg|kip|k|kn|ton|#)s?)?", re.I)
_BEYOND_DOUBT = 2  # times the heaviest, since a plain Weight is nearly always the joist's
_LONGEST = 2  # ft of span for each inch of depth, where the span is not yet known
_A_PLF = Quantity.of(1, "plf")
TOO_HEAVY = "the weight is too great to be the joist's own, so it may be a load"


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


def is_too_heavy(name: str, cell: str, member: Mapping[str, Any]) -> bool:
    """Whether a plain `Weight` is far more than all of the mark's pieces could weigh."""
    named = _plain_weight(name)
    if not (named and (figure := _FIGURE.fullmatch(cell))):
        return False
    if not ((designation := designation_of(member)) and (most := _most_plf(designation))):
        return False
    span, count = member.get("span"), str(member.get("quantity"))
    if not count.isdecimal() and re.search("total|ext", named[0]):
        return False  # of a number of pieces that is not given
    feet = span / 12 if isinstance(span, float) else _LONGEST * designation.nominal_depth
    pieces = int(count) if count.isdecimal() and not named[2] else 1
    pounds = float(figure[1].replace(",", "")) * _POUNDS[(figure[2] or named[1] or "lb").lower()]
    return pounds > most * feet * pieces


def is_own_weight_name(name: str) -> bool:
    return bool(_plain_weight(name))


def has_too_great_a_self_weight(member: Mapping[str, Any]) -> bool:
    weight = member.get("self_weight")
    if not (isinstance(weight, Quantity) and weight.unit.dimension == _A_PLF.unit.dimension):
        return False
    return 0 < _most_plf(designation_of(member)) < weight.to("plf")


@lru_cache(maxsize=4096)
def _plain_weight(name: str) -> re.Match[str] | None:
    return _PLAIN.fullmatch(" ".join(re.findall("[A-Z]?[a-z]+|[A-Z]+", name)).lower())


def _most_plf(name: Designation | None) -> float:
    return _BEYOND_DOUBT * _HEAVIEST.get(name.series, 0) * name.nominal_depth if name else 0

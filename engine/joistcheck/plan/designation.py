"""SJI designations: 22K6, 22KCS3, 32LH09, 24K300/175, 24K6SP, 2.5K2, 48G8N14.5/6.6K9.3."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from joistcheck.errors import quoted
from joistcheck.units import Quantity
from joistcheck.units.quantity import is_si

Series = Literal["K", "KCS", "LH", "DLH", "substitute", "girder", "other"]
Form = Literal["standard", "load_load", "special"]

_DEPTH = r"([1-9]\d{0,3})"
_LOAD = r"(\d{1,5}(?:\.\d{1,3})?)"
_SPECIAL = r"(-?SP-?\d{0,3}|\(SP\))"
_JOIST = re.compile(rf"([1-9]\d{{0,2}})(KCS|K|LH|DLH)(\d{{1,2}})?{_SPECIAL}?", re.ASCII)
_LOAD_LOAD = re.compile(rf"{_DEPTH}(K|LH|DLH)\(?{_LOAD}/{_LOAD}\)?{_SPECIAL}?", re.ASCII)
_SUBSTITUTE = re.compile(r"2\.5K(\d)", re.ASCII)
# The total, a live part after a stroke, and the net uplift straight after the letter.
_GIRDER = re.compile(
    rf"{_DEPTH}[BV]?G([1-9]\d?)N(?:{_LOAD}(?:([KF])?/{_LOAD})?(?:([KF]){_LOAD}?)?)?{_SPECIAL}?",
    re.ASCII,
)
# No joist of these series is under 8 in deep, so the mark 2J1 is not one.
_OTHER = re.compile(
    rf"(?:([89]|[1-9]\d|1[0-4]\d)(H|J|D?LJ|SLH|CJ)|(?:2\.5(?=[VJ])|(?=V))([VJ]S))"
    rf"(?:\d{{1,2}}|{_LOAD}(?:/{_LOAD}){{1,2}}|(?=-?SP)){_SPECIAL}?",
    re.ASCII,
)
_SERIES: dict[str, Series] = {"K": "K", "KCS": "KCS", "LH": "LH", "DLH": "DLH"}
_LEAST_MILLIMETRES = 200
"""No member is this many inches deep, and none is fewer millimetres."""


@dataclass(frozen=True, slots=True)
class Designation:
    """What the name alone says. Whether a table lists it is for the rules to find."""

    text: str
    series: Series
    depth: Quantity
    form: Form = "standard"
    section: int | None = None
    total_load: Quantity | None = None
    live_load: Quantity | None = None
    panels: int | None = None
    panel_load: Quantity | None = None
    factored: bool = False
    panel_live_load: Quantity | None = None
    panel_uplift: Quantity | None = None
    names_method: bool = True
    """False for a girder whose load ends in neither K nor F."""
    other_series: str | None = None
    """The H of 24H7, where `series` is `other`."""
    least_section: int | None = None
    """The 6 of 24K6SP."""

    @property
    def is_girder(self) -> bool:
        return self.series == "girder"

    @property
    def nominal_depth(self) -> float:
        """In inches, as the tables list it. Both 610 mm and the rounded 600 mm mean 24 in."""
        if not is_si(self.depth):
            return float(self.depth)
        millimetres = round(self.depth.to("mm"))
        return float(round(self.depth) if millimetres % 50 else millimetres // 25)

    @property
    def described(self) -> str:
        if self.other_series:
            return f"the {self.other_series}-Series joist {self.text}"
        return f"the designation {self.text}"

    def __str__(self) -> str:
        return self.text

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, _: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            lambda value: parse_designation(str(value)),
            serialization=core_schema.plain_serializer_function_ser_schema(
                str, return_schema=core_schema.str_schema()
            ),
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "string", "examples": ["22K6", "32LH09", "24K300/175", "48G8N8.8K"]}


@lru_cache(maxsize=4096)
def parse_designation(text: str) -> Designation:
    """Raises ValueError when the text is in none of SJI's forms."""
    plain = unicodedata.normalize("NFKC", text.replace("2½", "2.5")).upper().replace(",", ".")
    # A space between two digits is not padding: 22K6 2 must not become 22K62.
    name = re.sub(r"(?<!\d) | (?!\d)", "", " ".join(plain.split()))
    name = re.sub(r"(?<=\d)-(?=[KLDG]|[BV]G)", "", name)
    if "G" not in name:  # the 1 of 48G8N9K-1 is no uplift
        name = re.sub(r"(?<=[KSH])-(?=\d)", "", name)
    # Nor is a footnote's raised or circled figure a digit: 22K1² is not 22K12.
    has_footnote = any(c.isnumeric() and not c.isdecimal() and c != "½" for c in text)
    if not has_footnote and (designation := _read(name)):
        return designation
    raise ValueError(
        f"{quoted(text)} is not a joist designation; the forms are 22K6, 22KCS3, 32LH09, "
        "60DLH14, 24K300/175, 24K6SP, 2.5K2, 48G8N8.8K and 48G8N13.2F"
    )


def _read(name: str) -> Designation | None:
    if match := _SUBSTITUTE.fullmatch(name):
        return Designation(name, "substitute", _inches("2.5"), section=int(match[1]))
    if match := _JOIST.fullmatch(name):
        depth, letters, section, special = match.groups()
        if special:
            least = int(section) if section else None
            series = _SERIES[letters]
            return Designation(name, series, _inches(depth), "special", least_section=least)
        if section:
            return standard_designation(_SERIES[letters], int(depth), int(section))
    if (match := _LOAD_LOAD.fullmatch(name)) and float(match[3]):
        unit = "kN/m" if is_si(_depth(match[1])) else "plf"
        return Designation(
            name,
            _SERIES[match[2]],
            _depth(match[1]),
            "load_load",
            total_load=Quantity.of(float(match[3]), unit),
            live_load=Quantity.of(float(match[4]), unit),
        )
    if match := _GIRDER.fullmatch(name):
        return _girder(name, *match.groups())
    if match := _OTHER.fullmatch(name):
        letters = match[2] or match[3]
        return Designation(name, "other", _inches(match[1] or "2.5"), other_series=letters)
    return None


def standard_designation(series: Series, depth: float, section: int) -> Designation:
    text = f"{depth:g}{series}{section:0{2 if 'LH' in series else 1}}"
    return Designation(text, series, Quantity.of(depth, "in"), section=section)


def _girder(name: str, *parts: str) -> Designation | None:
    written_depth, panels, total, first_letter, live, letter, uplift, special = parts
    letters = {first_letter, letter} - {None}
    if len(letters) > 1 or not (float(total) if total else special):
        return None
    depth = _depth(written_depth)

    def force(text: str | None) -> Quantity | None:
        return Quantity.of(float(text), "kN" if is_si(depth) else "kip") if text else None

    return Designation(
        name,
        "girder",
        depth,
        "special" if special else "standard",
        panels=int(panels),
        panel_load=force(total),
        factored="F" in letters,
        panel_live_load=force(live),
        panel_uplift=force(uplift),
        names_method=bool(letters),
    )


def _depth(text: str) -> Quantity:
    return Quantity.of(float(text), "mm" if int(text) >= _LEAST_MILLIMETRES else "in")


def _inches(text: str) -> Quantity:
    return Quantity.of(float(text), "in")

"""Read a quantity as the trade writes it: 30'-6", 2-1/2", 2½ in, 1.5 kN/m², 1:24."""

import math
import re
import unicodedata
from functools import lru_cache

from joistcheck.errors import did_you_mean, quoted
from joistcheck.units.quantity import UNITS, Quantity, Unit

_LONGEST = 80
_LARGEST = 1e15
_SMALLEST = 1e-15

_SPELLINGS = {
    "in": '" inch inches ins',
    "ft": "' foot feet",
    "cm": "centimetre centimetres centimeter centimeters",
    "mm": "millimetre millimetres millimeter millimeters",
    "m": "metre metres meter meters",
    "in2": "sqin",
    "ft2": "sf sqft",
    "lb": "lbs lbf # pound pounds",
    "kip": "kips k",
    "kg": "kgf",
    "in-lb": "lb-in in-lbs",
    "ft-lb": "lb-ft ft-lbs",
    "in-kip": "kip-in k-in in-k in-kips inch-kips",
    "ft-kip": "kip-ft k-ft ft-k ft-kips",
    "kN-m": "knm",
    "N-m": "nm",
    "N-mm": "nmm",
    "plf": "lb/ft lbs/ft lbf/ft #/ft",
    "klf": "kip/ft kips/ft k/ft",
    "psf": "lb/ft2 lbs/ft2 lbf/ft2 lb/sf lb/sqft #/sf lbs/sf lbs/sqft",
    "kN/m2": "kn/sqm",
    "ksf": "kip/ft2",
    "pcf": "lb/ft3",
    "in/ft": '"/ft "/\' inperft inperfoot inchperfoot "perft "perfoot',
}
_BY_SPELLING = {name.lower(): unit for name, unit in UNITS.items()} | {
    spelling: UNITS[name] for name, text in _SPELLINGS.items() for spelling in text.split()
}
# In these units a value of a thousand is ordinary and three decimals are not.
THOUSANDS = frozenset(
    ["lb", "plf", "psi", "in-lb", "ft-lb", "in-kip", "in4", "mm", "mm2", "mm3", "mm4", "N", "kg"]
) | {"N-mm", "N/mm2", "MPa", "Pa"}

_MARKS = str.maketrans(
    dict.fromkeys("‘’′´`", "'")
    | dict.fromkeys("“”″", '"')
    | dict.fromkeys("‐‑‒–—−·⋅*", "-")
    | {"⁄": "/", "^": ""}
)
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_FRACTION = r"(?:\d+(?: +|-| - ))?\d+/\d+"
_DECIMAL = r"(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d[\d,.]*|[.,]\d+)(?:e[-+]?\d+)?"
_NUMBER = f"(?:{_FRACTION}|{_DECIMAL})"
_FEET_INCHES = re.compile(
    rf"(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?({_NUMBER}) ?(?:\"|in\.?|inch|inches)?", re.ASCII
)
# Without its marks, 30-6 might be a range. A fraction or an inch mark shows that it is not.
_FEET_DASH_INCHES = re.compile(r"(\d+) ?- ?(\d\d?(?:([ -]\d\d?/\d\d?)|[.,]\d+)?) ?(\")?", re.ASCII)
_BEFORE = re.compile(r"^(?:(?:@|at |±|\+/?-) ?)+")
_AFTER = re.compile(
    r"[ ,]*\(?(?:(?<![a-z])(?:o[./]? ?c|c[./]c|on cent(?:er|re)s?|ctrs|crs|cent(?:er|re)s"
    r"|typ(?:ical)?|u\.?n\.?o|u\.?o\.?n)|±|\+/?-)\.?\)?$"
)
_RATIO = re.compile(rf"({_NUMBER}) ?(\"?) ?(?::|in |/(?=12\"?$)) ?({_NUMBER}) ?(\"?)", re.ASCII)
_ANGLE = re.compile(rf"({_NUMBER}) ?(?:°|deg|degrees?)", re.ASCII)
_SIMPLE = re.compile(rf"({_NUMBER}) ?(.*)", re.ASCII)
_PLAIN = re.compile(r"(-?[0-9]{1,9}(?:\.[0-9]{1,15})?)(?: (\S+))?")
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_GROUPED_BY_POINTS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+,\d+")


class QuantityError(ValueError):
    """The text is not a quantity. The message says why."""


class NoUnitError(QuantityError):
    """The text is a number alone."""


def find_unit(text: str) -> Unit | None:
    """The unit that `text` spells, in any letter case."""
    spelling = _normalise(text).replace(".", "")
    return _BY_SPELLING.get(spelling.replace(" ", "")) or _BY_SPELLING.get(
        spelling.replace(" ", "-")
    )


@lru_cache(maxsize=4096)
def parse_quantity(text: str, bare_unit: str | None = None, thousands: bool = True) -> Quantity:
    """Read `text`; a number alone is in `bare_unit`.

    `thousands=False` is for small dimensions, where 3,175 mm may well mean 3.175 mm.
    """
    if len(text) > _LONGEST:
        raise QuantityError(f"{quoted(text)} is too long to be a quantity")
    if (plain := _PLAIN.fullmatch(text)) and (name := plain[2] or bare_unit) in UNITS:
        return Quantity.of(float(plain[1]) or 0.0, name)  # most of a large file, at twice the speed
    body = _without_wording(_normalise(text))
    sign = -1 if body.startswith("-") else 1
    body = body[1:].lstrip() if body.startswith(("+", "-")) else body
    try:
        value, unit = _read(body, bare_unit, thousands)
    except QuantityError as error:
        raise type(error)(f"{quoted(text)} {error}") from None
    if not value <= _LARGEST:
        raise QuantityError(f"{quoted(text)} is out of range")
    # A model writes a coordinate of zero as 3.5e-16.
    return Quantity.of(sign * value if value >= _SMALLEST else 0.0, unit)


def _normalise(text: str) -> str:
    if not text.isascii():
        # A space first, or 2½ would become 21/2.
        text = _VULGAR.sub(r" \g<0>", text).translate(_MARKS)
        text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹])", " ", text)
        text = unicodedata.normalize("NFKC", text)
    return " ".join(text.translate(_MARKS).replace("''", '"').lower().split())


def _without_wording(body: str) -> str:
    """Drawings put words around a figure that leave it as it is: @ 5'-0" O.C. (TYP.)."""
    if not body[:1].isdigit():
        body = _BEFORE.sub("", body)
    while body[-1:] not in "\"'0123456789" and (match := _AFTER.search(body)):
        body = body[: match.start()]
    return body


def _feet_and_inches(body: str, bare_unit: str | None, is_small: bool) -> re.Match[str] | None:
    if match := _FEET_INCHES.fullmatch(body):
        return match
    match = _FEET_DASH_INCHES.fullmatch(body)
    is_marked = match and (match[3] or match[4]) and not bare_unit and not is_small
    return match if is_marked or bare_unit == "ft" else None


def _read(body: str, bare_unit: str | None, thousands: bool) -> tuple[float, str]:
    if match := _feet_and_inches(body, bare_unit, is_small=not thousands):
        inches = _number(match[2], False)
        if inches > 12:
            raise QuantityError("has more than 12 inches after its feet")
        return int(match[1]) + inches / 12, "ft"
    if (match := _RATIO.fullmatch(body)) and _is_ratio(body, match):
        run = _number(match[3], False)
        if not run:
            raise QuantityError("has a run of zero")
        return 12 * _number(match[1], False) / run, "in/ft"
    if match := _ANGLE.fullmatch(body):
        angle = _number(match[1], False)
        if angle >= 90:
            raise QuantityError("is not under 90 degrees")
        return 12 * math.tan(math.radians(angle)), "in/ft"
    if not (match := _SIMPLE.fullmatch(body)):
        finite = "finite " if re.match(r"\.?(inf|nan|∞)", body) else ""
        raise QuantityError(f"is not a {finite}number with a unit")
    if not (spelling := match[2] or bare_unit):
        raise NoUnitError("has no unit")
    if not (unit := find_unit(spelling)):
        raise QuantityError(f"has an unknown unit{did_you_mean(spelling, UNITS)}")
    # Only inches come in fine fractions: 20/30 psf is two loads, not two thirds of one.
    if "/" in match[1] and not unit.name.startswith("in") and int(match[1].split("/")[1]) > 8:
        raise QuantityError("looks like two values; give one, or write the fraction as a decimal")
    return _number(match[1], thousands and unit.name in THOUSANDS), unit.name


def _is_ratio(body: str, match: re.Match[str]) -> bool:
    """Tell the slopes 1:24, 1 in 24 and 1/4"/12" from the lengths 1/12" and 2 in 1/2."""
    return ":" in body or bool(match[2]) or (not match[4] and "/" not in match[3])


def _number(text: str, thousands: bool) -> float:
    if "/" in text:
        *whole, top, bottom = map(int, re.findall(r"\d+", text))
        # 21/2 is nearly always 2 1/2 with its space lost.
        if top >= bottom:
            raise QuantityError("has a fraction of one or more; write it as in 2 1/2")
        return sum(whole) + top / bottom
    text = text.replace(" ", "")
    if _GROUPED.fullmatch(text):
        if not thousands and text.count(",") == 1 and "." not in text:
            raise QuantityError(
                f"is ambiguous; write {text.replace(',', '')} or {text.replace(',', '.')}"
            )
        text = text.replace(",", "")
    elif _GROUPED_BY_POINTS.fullmatch(text):
        text = text.replace(".", "")
    try:
        return float(text.replace(",", "."))
    except ValueError:
        raise QuantityError("is not a number with a unit") from None

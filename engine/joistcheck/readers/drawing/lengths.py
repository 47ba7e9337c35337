"""Lengths as a drawing writes them: 30'-6", 30-4, 5-81/4, 9000, 13 SPA @ 8'-0" = 48'-0"."""

import re
import unicodedata
from typing import NamedTuple

from joistcheck.units.display import Measure

MM = 1 / 25.4
_METRIC = {"MM": MM, "CM": 10 * MM, "M": 1000 * MM}
_MARKS = str.maketrans(
    dict.fromkeys("‘’′´`", "'")
    | dict.fromkeys("“”″", '"')
    | dict.fromkeys("‐‑‒–—−", "-")
    | {"⁄": "/", "×": "X"}
)
_INCH = r"(?:(?:\d{1,3}[ -])?\d{1,4}/\d{1,2}|\d{1,4}(?:\.\d{1,4})?)"
LENGTH = (
    rf"(?:\d{{1,4}}(?:\.\d{{1,3}})? ?(?:'|FT\b\.?)(?: ?-? ?{_INCH}(?: ?\"| IN\b)?)?"
    rf"|\d{{1,3}}-{_INCH}\"?|{_INCH} ?(?:\"|IN\b)"
    r"|(?:\d{1,3}[ ,]\d{3}|\d{1,6})(?:[.,]\d{1,3})?(?: ?[CM]?M\b)?)"
)
_FEET = re.compile(rf"([\d.]+) ?(?:(?:'|FT\.?) ?-? ?|-)({_INCH})? ?(?:\"|IN)?")
_SPACES = re.compile(
    rf"\(?(\d{{1,3}})\)? ?(?:(?:EQ(?:UAL)?|JOISTS?|JST|SP(?:ACES?|A|CS?|S)?)\.? ?)*"
    rf"(?:(?:@|AT|X) ?({LENGTH}) ?(?:O\.? ?C\.?|C/C)?)? ?(?:= ?({LENGTH}))?"
)
_PLAIN = re.compile(
    rf"\(?({LENGTH})\)?(?: ?\(?(?:TYP|O/O|O\.? ?A|C/C|CLR|REF|V\.?I\.?F|OVERALL|±|\+/-)\.?\)?)*"
)


class Written(NamedTuple):
    value: float
    """Inches, unless it is bare."""
    bare: bool = False
    metric: bool = False


class Figures(NamedTuple):
    """What a dimension says."""

    total: Written
    product: Written | None = None
    """Of its count and its spacing, where it gives them as well."""


def tidy(words: str) -> str:
    """Capitals, with plain marks and single spaces. A raised figure stays apart from the rest."""
    words = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", words.translate(_MARKS))
    words = re.sub(r"(?<!/M)(?<!/m)[²³¹⁰-⁹①-⑳]+", r" (NOTE \g<0>)", words)
    plain = unicodedata.normalize("NFKC", words).translate(_MARKS).replace("''", '"')
    plain = re.sub(r"(?i)P\.([SL])\.F\b\.?", r"P\1F", plain)
    return " ".join(re.sub(r"(?![0-9])\d", "?", plain).upper().split())


def length_of(text: str) -> Written | None:
    """`text` is tidy, and matches LENGTH."""
    if re.fullmatch(r"\d+-\d+/\d+\"", text) and _inches(text[:-1].partition("-")[2], True):
        return _imperial(0, text[:-1])  # 2-1/2" is inches, though 2-6" is feet and inches
    if match := _FEET.fullmatch(text):
        return _imperial(float(match[1]), match[2] or "0", most=12)
    if match := re.fullmatch(rf"({_INCH}) ?(?:\"|IN)", text):
        return _imperial(0, match[1])
    if not (match := re.fullmatch(r"(\d[\d ,]*?)(?:[.,](\d{1,3}))? ?([CM]?M)?", text)):
        return None
    if re.fullmatch(r"\d+,\d{3}(?: ?MM)?", text):
        value = float(match[1] + match[2])
    else:
        value = float(f"{re.sub('[ ,]', '', match[1])}.{match[2] or 0}")
    return Written(value * _METRIC[match[3]], metric=True) if match[3] else Written(value, True)


def _imperial(feet: float, inches: str, most: float = 10_000) -> Written | None:
    rest = _inches(inches)
    return None if rest is None or rest >= most else Written(12 * feet + rest)


def _inches(text: str, only_fraction: bool = False) -> float | None:
    if "/" not in text:
        return float(text)
    top, _, bottom = text.partition("/")
    whole, _, top = top.replace("-", " ").rpartition(" ")
    # A stacked fraction comes out of a PDF run together with its inches: 81/4 is 8 1/4.
    for cut in range(1 if whole or only_fraction else len(top)):
        if top[cut] != "0" and int(top[cut:]) < int(bottom):
            return int(whole or top[:cut] or 0) + int(top[cut:]) / int(bottom)
    return None


def figures_of(words: str) -> Figures | None:
    """None for any text that is not a dimension."""
    if len(words) > 80:
        return None
    text = tidy(words)
    if match := _PLAIN.fullmatch(text):
        total = length_of(match[1])
        return Figures(total) if total and total.value else None
    if not (match := _SPACES.fullmatch(text)):
        return None
    each, total = (length_of(part) if part else None for part in match.groups()[1:])
    product = each._replace(value=each.value * int(match[1])) if each else None
    if total and total.value:
        return Figures(total, product if product and product.bare == total.bare else None)
    return Figures(product) if product and product.value else None


def shown(inches: float, metric: bool) -> str:
    return f"{inches / MM:.0f} mm" if metric else str(Measure(round(inches * 8) / 96, "ft"))

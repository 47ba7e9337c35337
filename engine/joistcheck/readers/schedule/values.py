"""One cell as a plan value, or the reason that it is none."""

import re
import unicodedata
from functools import lru_cache
from typing import Any, Literal

from pydantic import ValidationError

from joistcheck.document import Node
from joistcheck.errors import quoted
from joistcheck.plan import Member, Plan
from joistcheck.plan.fields import Measured
from joistcheck.plan.problems import problems_of
from joistcheck.readers.schedule.grid import EMPTY_RESULT, UNCALCULATED, Number, Sheet, Spoilt
from joistcheck.readers.schedule.headings import FEET_INCHES
from joistcheck.readers.schedule.wording import choice_in, is_the_usual
from joistcheck.readers.targets import METHOD, Target, put
from joistcheck.readers.understanding import says_nothing
from joistcheck.units import UNITS, Quantity
from joistcheck.units.parse import THOUSANDS, NoUnitError, find_unit, parse_quantity
from joistcheck.units.quantity import LENGTH

Notation = Literal["point", "comma", "either"]

BLANK = re.compile(r"[-–—_]*|n/?a|n\.a\.?|none|nil|null|<none>", re.I)
DITTO = re.compile(r"[\"”“″〃↓]|''|’’|,,|-?do\.?-?|ditto|same|(?:same )?as above|idem", re.I)
DEFERRED = re.compile(
    r"\?+|t\.?b\.?[adc]\.?|<?var(?:ies|ious|\.)?>?|v\.?i\.?f\.?|unknown|hold|field verify"
    r"|(?:see|per|by|refer|ref\.) .*|<multiple.*>",
    re.I,
)
_MONTH = r"(?:jan|feb|m[aä]r|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}\.?"
_DATE = re.compile(
    rf"\d\d?[-./ ]+{_MONTH}(?:[-./ ]+\d{{2,4}})?|{_MONTH}[-./ ]+\d{{1,4}}(?:, \d{{4}})?"
    r"|(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d){1,2})(?:[ T]\d\d?:[\d:]+)?"
    r"|\d\d?:\d\d:\d\d(?: [ap]m)?",
    re.I,
)
_ERROR = re.compile(r"#(?:[A-Z/0]{3,12}[!?]|N/A|#+)|Err:\d{3}")
_DAY_NUMBERS = range(36_526, 73_051)  # the years 2000 to 2099, as a spreadsheet counts days
_NUMBER_AND_UNIT = re.compile(r"([-+]?\d[\d.,]*|[.,]\d+) ?([^\d\s/-][^\s]*)?")
_THREE_DIGITS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_FEET_DASH_INCHES = re.compile(r"(\d+) ?[-–] ?(\d\d?(?:[ -]\d\d?/\d\d?|[.,]\d+| ?[¼-¾⅛-⅞])?)\"?")
_PLAIN = re.compile(r"-?[0-9]{1,9}\.[0-9]{1,20}")
LINEAR = re.compile(r"[\d.,]* ?(?:l\.?f\.?|lin(?:ear|eal|\.)? ?(?:ft|feet)\.?|ft|feet|l?m|')", re.I)
BARE_TYPES = {"R": "extended_end", "S": "top_chord"}
_KINDS = {"DL": "dead", "LL": "live", "SL": "snow", "RLL": "roof_live", "LR": "roof_live"}
_LONGEST = 200
_TICKS = {"x", "✓", "✔", "☑", "✅"}


class UnitlessError(ValueError):
    """A number with no unit in its cell, its heading or the sheet's notes."""


def notation_of(sheet: Sheet) -> Notation:
    """How the sheet writes decimals, judged by the numbers that can be read only one way."""
    marks = set()
    cells = {c for line in sheet.lines for c in line.cells if "," in c and type(c) is str}
    if not cells and sheet.separator != ";":
        return "point"
    cells.update(c for line in sheet.lines for c in line.cells if "." in c and type(c) is str)
    for cell in cells:
        match = _NUMBER_AND_UNIT.fullmatch(cell[:_LONGEST])
        if not match or _THREE_DIGITS.fullmatch(match[1]):
            continue
        end = re.search(r"([.,])\d+$", match[1])
        if end and match[1].count(end[1]) == 1 and (not match[2] or find_unit(match[2])):
            marks.add(end[1])
    if marks:
        return "either" if len(marks) > 1 else "comma" if "," in marks else "point"
    return "either" if sheet.separator == ";" else "point"


def spoilage(cell: str, text_is_fine: bool = False) -> str | None:
    """Why a cell has lost its value, if it has."""
    if cell is EMPTY_RESULT:
        return "is a formula with no saved value, or an empty one; save the file as XLSX"
    if cell is UNCALCULATED or (cell.startswith("=") and not text_is_fine):
        return "is a formula with no saved value; open the file in a spreadsheet and save it again"
    if _ERROR.fullmatch(cell):
        return f"holds the spreadsheet error {quoted(cell)}"
    if isinstance(cell, Spoilt) or (not text_is_fine and _DATE.fullmatch(cell)):
        return (
            f"holds the date or time {quoted(cell)}. Spreadsheets make one of 1/8, 2 1/2, 30-6 "
            "or 1:24; format the column as text and type the value again"
        )
    return None


@lru_cache(maxsize=4096, typed=True)
def read_value(cell: str, target: Target, unit: str | None, notation: Notation) -> Any:
    """None for an empty cell. Raises ValueError with the cause."""
    key = target.key
    is_text = key.type is str and not key.choices
    if key.measured and key.measured.signed and unit in UNITS and _is_plain(cell, notation):
        return key.measured.read(Quantity.of(float(cell), unit))
    if cause := spoilage(cell, is_text):
        raise ValueError(f"the cell {cause}")
    if key.type is int and cell.lower() == "none":
        cell = "0"
    elif BLANK.fullmatch(cell) and cell.lower() not in key.choices:
        # NA may well be a mark.
        return cell if is_text and cell.isalpha() and target.name == "mark" else None
    if target.path[0] == "extensions" and key.name == "length" and says_nothing(cell):
        return None  # a bill of materials writes 0 for no extension
    if is_text:
        return " ".join(cell.split())
    if len(cell) > _LONGEST:
        raise ValueError(f"{quoted(cell)} is too long to be a value")
    if key.measured and target.path[0] == "ends" and is_the_usual(cell):
        return None
    if key.measured:
        return _quantity(cell, target, key.measured, unit, notation)
    if any(c.isnumeric() and not c.isdecimal() for c in cell):
        raise ValueError(f"{quoted(cell)} has a raised figure or a fraction; give a plain value")
    if target.name == "quantity" and LINEAR.fullmatch(cell):
        return None
    if target.path[0] == "deflection_limit" and not re.search(r"\d{3}", cell):
        raise ValueError(f"{quoted(cell)} is not a limit such as L/360")
    if target.path[0] == "extensions" and key.name == "type" and cell.upper() in BARE_TYPES:
        return cell.upper()
    if key.name == "kind" and target.path[0] == "loads":
        cell = _KINDS.get(cell.upper(), re.sub(r"(?i) load$", "", cell))
    cell = choice_in(unicodedata.normalize("NFKC", cell).removesuffix("."), str(target.path[-1]))
    if target.name in ("bridging.top_rows", "bridging.bottom_rows"):
        cell = re.sub(r"(?i) (?:of )?horiz(?:ontal)?\.?(?: bridging)?", "", cell)
    if target.name == "bearing_chord":
        cell = re.sub(r"(?i)(?: chord)?(?: bearing)?$", "", cell)
    if key.type is bool and cell.lower() in _TICKS:
        return "true"
    if key.type is int:
        cell = re.sub(r"(?i) ?(?:rows?|pcs|ea|each|no|req'?d)\.?$", "", cell.strip("()"))
        cell = re.sub(r"[,. \xa0\u202f']", "", cell) if _is_grouped(cell, notation) else cell
        if re.fullmatch(r"(?i)[0-9](?:\.[0-9]+)?e\+0?[0-8]", cell):
            cell = f"{float(cell):.12g}"
        _refuse_day_number(cell, target)
    return _validated(cell, target)


def _is_plain(cell: str, notation: Notation) -> bool:
    """A model's coordinates never repeat, so they get a short cut."""
    return notation == "point" and bool(_PLAIN.fullmatch(cell))


def _is_grouped(cell: str, notation: Notation) -> bool:
    marks = {"point": ",", "comma": ".", "either": ""}[notation]
    return bool(re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{marks} \xa0\u202f']\d{{3}})+", cell))


def _validated(cell: str, target: Target) -> str:
    """The model is the judge, here rather than later so that the message can name the cell."""
    tree = Node()
    put(tree, target.path, cell)
    model = Plan if target.name == METHOD else Member
    try:
        model.model_validate(tree)
    except ValidationError as error:
        for detail, problem in zip(
            error.errors(), problems_of(error, model, tree, ""), strict=False
        ):
            if detail["input"] is not tree and detail["type"] != "missing":
                raise ValueError(problem.cause.partition(": ")[2] or problem.cause) from None
    return cell


def _quantity(
    cell: str, target: Target, measured: Measured, unit: str | None, notation: Notation
) -> Quantity:
    text = (
        re.sub(r"(?i)\s*(?:o\.?c\.?|c/c|\(?typ\.?\)?)$", "", cell.removeprefix("@"))
        .strip()
        .rstrip(", ")
    )
    if target.name == "spacing":
        text = re.sub(
            r"(?i)^(?:\d+ )?(?:eq(?:ual|\.)? )?sp(?:aces|a?\.?) ?(?:@|at )| c-c$", "", text
        )
    text = re.sub(r"^'(?=[\d.-])", "", text)  # typed to keep a fraction from becoming a date
    if target.name in ("loads.net_uplift", "loads.gross_uplift"):
        text = re.sub(r"^[-−–]|^\((.*)\)$", r"\1", text)  # upward is often written as negative
    if target.name in ("slope", "pitch") and text.lower() in ("flat", "level"):
        text = "0"
    if unit in ("ft", FEET_INCHES):
        text, unit = _in_feet(text, unit), "ft"
    if match := _NUMBER_AND_UNIT.fullmatch(text):
        own = find_unit(match[2]) if match[2] else None
        if not match[2] and not measured.signed and unit in (None, "in", "ft"):
            _refuse_day_number(text, target)
        if not isinstance(cell, Number) and (name := own.name if own else unit) in UNITS:
            text = _decimal(match[1], UNITS[name].name, measured, notation) + text[match.end(1) :]
    if unit == "deg" and re.fullmatch(r"[\d.,]+", text):
        text, unit = f"{text} deg", None
    is_feet = measured.units[0] == "ft" and _FEET_DASH_INCHES.fullmatch(text)
    if is_feet and (not unit or (unit == "mm" and "/" in text)):
        return measured.read(text, "ft")
    if not unit and text != "0":
        try:
            parse_quantity(text)
        except NoUnitError:
            if re.fullmatch(r"0[.,]0*", text):
                return measured.read("0")
            raise UnitlessError(f"{quoted(cell)} has no unit") from None
        except ValueError:
            pass  # said below, with the field's own reading of commas
    return measured.read(text, unit, target.key.name)


def _in_feet(text: str, unit: str) -> str:
    if match := _FEET_DASH_INCHES.fullmatch(text):
        return f"{match[1]}'-{match[2]}\""
    if unit == FEET_INCHES and re.fullmatch(r"\d+(?:[.,]\d*[1-9]\d*|[ -]+\d+/\d+)", text):
        raise ValueError(f"{quoted(text)} may be feet or feet and inches; write it as in 30'-6\"")
    return text


def _decimal(number: str, unit: str, measured: Measured, notation: Notation) -> str:
    """Settle 1,500 and 1.500 by how the rest of the sheet writes numbers."""
    if notation == "point" or not (match := _THREE_DIGITS.fullmatch(number)):
        return number
    whole, fractional = number.replace(match[1], ""), number.replace(",", ".")
    if unit not in THOUSANDS or measured.small:
        if match[1] == "," or notation == "either":
            return fractional
    elif UNITS[unit].dimension == LENGTH and measured.least:
        # Of 6.096 mm and 6096 mm only one is a span, and so of 609.600 mm and 609600 mm.
        return fractional if float(fractional) >= 100 else whole
    elif notation == "comma" and (match[1] == "." or UNITS[unit].dimension == LENGTH):
        return whole if match[1] == "." else fractional
    raise ValueError(
        f"{quoted(number)} is ambiguous in a file that may use decimal commas; "
        f"write {whole}, or {number}0 for the decimal"
    )


def _refuse_day_number(text: str, target: Target) -> None:
    if re.fullmatch(r"[0-9]{5}", text) and int(text) in _DAY_NUMBERS and target.name != "quantity":
        raise ValueError(
            f"{quoted(text)} looks like a date's day number. Spreadsheets make a date of 1/8 or "
            "30-6; format the column as text and type the value again"
        )

"""The kinds of value a plan holds. Every field declared with these is also a fact for rules."""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, GetCoreSchemaHandler
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import CoreSchema, core_schema

from joistcheck.errors import quoted
from joistcheck.units import UNITS, Dimension, Quantity
from joistcheck.units.display import UnitPair
from joistcheck.units.parse import NoUnitError, parse_quantity
from joistcheck.units.quantity import LINE_LOAD, NUMBER

_WHOLE = re.compile(r"([0-9]{1,9})(?:[.,]0{1,2})?")
_BOUND = re.compile(r"\(?(?<![a-z])(max|min)(?:imum)?(?![a-z])\.?\)?", re.I)
_FEET_DASH_INCHES = re.compile(r"\d+ ?[-–] ?\d\d?(?![\d/.,])(?! ?(?:in|ft|[cm]?m\b|'))")
# A figure may be taken at its bound only where that is the worse case.
_WORSE_IF_MORE = ("span", "spacing", "setback", "slope", "pitch", "load", "axial", "uplift")
_WORSE_IF_LESS = ("bearing_length", "depth", "size", "width", "diameter", "thickness", "capacity")


class Part(BaseModel):
    """A mapping in a plan. A field that the plan leaves out is None."""

    model_config = ConfigDict(extra="forbid", defer_build=True)


class Sourced(Part):
    """A part that findings point at. The reader sets `source`; a plan file cannot."""

    source: SkipJsonSchema[str] = Field(default="", exclude=True)


class Seldom:
    """Marks a part that most plans lack. Its validator, slow to build, waits until one is met."""

    @staticmethod
    def __get_pydantic_core_schema__(model: type[Part], _: GetCoreSchemaHandler) -> CoreSchema:
        def validate(value: Any, info: core_schema.ValidationInfo) -> Part:
            return model.model_validate(value, context=info.context)

        return core_schema.with_info_plain_validator_function(validate)


@dataclass(frozen=True, eq=False)
class Measured:
    """Reads a field as a quantity. `units` are those of a bare number, and of reports."""

    units: UnitPair
    zero: bool = False
    signed: bool = False
    small: bool = False
    least: str | None = None
    also: Dimension | None = None

    @cached_property
    def minimum(self) -> float:
        return parse_quantity(self.least) if self.least else 0.0

    @cached_property
    def dimension(self) -> Dimension:
        return UNITS[self.units[0]].dimension

    def __get_pydantic_core_schema__(
        self, source: Any, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        return core_schema.with_info_plain_validator_function(
            partial(self._validate, handler.field_name or ""),
            serialization=core_schema.plain_serializer_function_ser_schema(
                str, return_schema=core_schema.str_schema()
            ),
        )

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": ["string", "number"], "x-units": list(self.units)}

    def _validate(self, name: str, value: Any, info: core_schema.ValidationInfo) -> Quantity:
        if (
            isinstance(value, Quantity)
            and value > self.minimum
            and value.unit.dimension is self.dimension
        ):
            return value  # a schedule's reader has parsed it
        system = info.context.get("units") if info.context else None
        return self.read(value, self.units[system == "si"] if system else None, name)

    def read(self, value: Any, bare_unit: str | None = None, name: str = "") -> Quantity:
        """`name` is the field's, which says whether MAX or MIN beside the figure can be taken."""
        quantity = value if isinstance(value, Quantity) else self._parse(value, bare_unit, name)
        dimension = quantity.unit.dimension
        if dimension != self.dimension and dimension != self.also:
            given, wanted = (
                "a slope" if d == NUMBER else str(d) for d in (dimension, self.dimension)
            )
            raise ValueError(
                f"{quoted(value)} is {given}, not {wanted}; use a unit such as "
                f"{' or '.join(self.units)}"
            )
        if quantity <= 0 and not self.signed and (quantity < 0 or not self.zero):
            wanted = "zero or more" if self.zero else "more than zero"
            raise ValueError(f"{quoted(value)} must be {wanted}")
        if self.least and quantity < self.minimum:
            raise ValueError(f"{quoted(value)} is under {self.least}; check its unit")
        return quantity

    def _parse(self, value: Any, bare_unit: str | None, name: str) -> Quantity:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"expected one value with its unit, such as 10 {self.units[0]}")
        text = str(value)
        if bound := _BOUND.search(text):
            if bound[1].lower() != self._worse_bound(name):
                raise ValueError(f"{quoted(value)} leaves the worse case open; give the figure")
            text = f"{text[: bound.start()]} {text[bound.end() :]}".strip(" ,")
        if not bare_unit and self.units[0] == "ft" and _FEET_DASH_INCHES.match(text):
            bare_unit = "ft"
        try:
            return parse_quantity(text, bare_unit, not self.small)
        except NoUnitError as error:
            if str(value).strip() == "0":
                return Quantity.of(0, self.units[0])
            us, si = self.units
            raise ValueError(
                f"{error}; write {value} {us} or {value} {si}, or set units: us or units: si"
            ) from None

    def _worse_bound(self, name: str) -> str | None:
        if self.also or name.endswith(_WORSE_IF_MORE) or (self.least and not name):
            return "max"
        is_provided = name == "attachment_force" or (self.small and name == "length")
        return "min" if is_provided or name.endswith(_WORSE_IF_LESS) else None


@dataclass(frozen=True)
class Assumed:
    """The value that stands in for a key that the plan leaves out, and how reports say so."""

    value: float | bool | str
    text: str


def _text(value: Any) -> Any:
    if type(value) is str and (text := value.strip()):
        return text
    if isinstance(value, int | float) and not isinstance(value, bool):
        return str(value)
    if isinstance(value, str) and not (value := value.strip()):
        raise ValueError("this is empty")
    return value


def _count(least: int) -> BeforeValidator:
    @lru_cache(maxsize=256)
    def from_text(value: str) -> int:
        match = _WHOLE.fullmatch(value.strip())
        if not match or int(match[1]) < least:
            raise ValueError(f"{quoted(value)} must be a whole number, {least} or more")
        return int(match[1])

    return BeforeValidator(lambda value: from_text(str(value)))


def _ratio(value: Any) -> float:
    if not re.fullmatch(r"[0-9]{1,9}([.,][0-9]*)?|[.,][0-9]+", text := str(value).strip()):
        raise ValueError(f"{quoted(value)} must be a plain number, zero or more")
    return float(text.replace(",", "."))


def _word(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    return word if (word := value.strip().lower()).isalpha() else re.sub(r"[\s-]+", "_", word)


def _capitals(value: Any) -> Any:
    return value.strip().upper() if isinstance(value, str) else value


Word = BeforeValidator(_word)
"""Lets a choice be written in any letter case, with spaces or hyphens for its underscores."""
Capitals = BeforeValidator(_capitals)

Text = Annotated[str, BeforeValidator(_text)]
Flag = Annotated[bool, Word]
Count = Annotated[int, _count(0)]
PositiveCount = Annotated[int, _count(1)]
Ratio = Annotated[float, BeforeValidator(_ratio)]

Span = Annotated[Quantity, Measured(("ft", "mm"), least="4 in")]
Distance = Annotated[Quantity, Measured(("ft", "mm"), zero=True)]
Coordinate = Annotated[Quantity, Measured(("ft", "mm"), signed=True)]
Size = Annotated[Quantity, Measured(("in", "mm"), small=True)]
Gap = Annotated[Quantity, Measured(("in", "mm"), zero=True, small=True)]
Slope = Annotated[Quantity, Measured(("in/ft", "mm/m"), zero=True)]
Area = Annotated[Quantity, Measured(("in2", "mm2"))]
SectionModulus = Annotated[Quantity, Measured(("in3", "mm3"))]
Inertia = Annotated[Quantity, Measured(("in4", "mm4"))]
Weight = Annotated[Quantity, Measured(("lb", "kg"))]
Force = Annotated[Quantity, Measured(("lb", "kN"), zero=True)]
Moment = Annotated[Quantity, Measured(("in-kip", "kN-m"), zero=True)]
LineLoad = Annotated[Quantity, Measured(("plf", "kN/m"), zero=True)]
Load = Annotated[Quantity, Measured(("psf", "kN/m2"), zero=True, also=LINE_LOAD)]
Stress = Annotated[Quantity, Measured(("ksi", "N/mm2"))]
Density = Annotated[Quantity, Measured(("pcf", "kg/m3"))]

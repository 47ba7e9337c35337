"""A model's units."""

import math
from typing import Any

from joistcheck.errors import InputError
from joistcheck.readers.ifc.step import Entity
from joistcheck.units.quantity import Quantity, in_base_units

INCHES_PER_METRE = 1 / 0.0254
_PREFIXES = {None: 1.0, "KILO": 1e3, "DECI": 0.1, "CENTI": 0.01, "MILLI": 1e-3, "MICRO": 1e-6}
_PREFIXES |= {"MEGA": 1e6, "GIGA": 1e9}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
_LOADS = {
    "IfcForceMeasure": ("FORCEUNIT", "N", "lb", "kN"),
    "IfcLinearForceMeasure": ("LINEARFORCEUNIT", "N/m", "plf", "kN/m"),
    "IfcPlanarForceMeasure": ("PLANARFORCEUNIT", "Pa", "psf", "kN/m2"),
    "IfcPressureMeasure": ("PRESSUREUNIT", "Pa", "psf", "kN/m2"),
}


class Units:
    def __init__(self, model: Any, name: str) -> None:
        assigned = [
            unit
            for project in model.by_type("IfcProject")
            if project.UnitsInContext
            for unit in project.UnitsInContext.Units
            if unit.is_a("IfcNamedUnit")
        ]
        lengths = [unit for unit in assigned if unit.UnitType == "LENGTHUNIT"]
        sizes = {_in_si(unit) for unit in lengths}
        if len(sizes) != 1 or not 0 < min(sizes) < math.inf:
            raise InputError.at(name, "the model does not state one unit of length")
        self.inches = sizes.pop() * INCHES_PER_METRE
        """The size of the model's unit of length."""
        self.shown = "mm" if lengths[0].is_a("IfcSIUnit") else "ft"
        self.slope_unit = "mm/m" if self.shown == "mm" else "in/ft"
        self._of_loads = {
            unit.UnitType: unit
            for project in model.by_type("IfcProject")
            for unit in (project.UnitsInContext.Units if project.UnitsInContext else ())
            if not unit.is_a("IfcMonetaryUnit")
        }
        self._quantity = type(Quantity.of(1, self.shown))
        self.radians = next((_in_si(u) for u in assigned if u.UnitType == "PLANEANGLEUNIT"), 1.0)

    def length(self, value: float, unit: Entity = None) -> Quantity:
        """`unit` is a property's own, when it has one."""
        size = self.inches if unit is None else _in_si(unit) * INCHES_PER_METRE
        return self._quantity(_finite(value * size))

    def kilograms(self, value: float, unit: Entity) -> float:
        unit = unit or self._of_loads.get("MASSUNIT")
        return value * _in_si(unit) if unit else value

    def slope(self, angle: float, unit: Entity = None) -> Quantity:
        return self.rise(abs(math.tan(angle * (_in_si(unit) if unit else self.radians))))

    def rise(self, over_run: float) -> Quantity:
        return in_base_units(_finite(over_run), self.slope_unit)

    def quantity(self, value: Any, measure: str, unit: Entity) -> Quantity | None:
        """Of a length or a load. None for any other measure, or where the model gives no unit."""
        if measure.endswith("LengthMeasure"):
            # 2 1/2 in is saved as 0.208333 ft, which must not fall short of 2 1/2 in.
            exact = self.length(value, unit)
            sixteenths = round(exact * 16) / 16
            return self._quantity(sixteenths) if abs(exact - sixteenths) < 1e-4 else exact
        if measure not in _LOADS or not (unit := unit or self._of_loads.get(_LOADS[measure][0])):
            return None
        _, si, *shown = _LOADS[measure]
        size = Quantity.of(value * _in_si(unit), si)
        return in_base_units(_finite(size), shown[self.shown == "mm"])


def _in_si(unit: Entity) -> float:
    if unit.is_a("IfcSIUnit"):
        return _PREFIXES[unit.Prefix] ** _POWERS.get(unit.Name, 1) / (
            1000 if unit.Name == "GRAM" else 1
        )
    if unit.is_a("IfcDerivedUnit"):
        return math.prod(_in_si(part.Unit) ** part.Exponent for part in unit.Elements)
    factor = unit.ConversionFactor
    return float(factor.ValueComponent.wrappedValue) * _in_si(factor.UnitComponent)


def _finite(value: float) -> float:
    if not abs(value) < 1e12:
        raise ValueError("a measure is out of range")
    return value

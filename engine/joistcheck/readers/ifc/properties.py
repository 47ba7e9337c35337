"""Property sets, as plain values."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from joistcheck.readers.ifc.step import Entity

PLAN_KEYS_SET = "joistcheck"
"""The property set whose properties are plan keys."""
_MEASURES = {"IfcQuantityLength": "IfcLengthMeasure", "IfcQuantityWeight": "IfcMassMeasure"}


class Property(NamedTuple):
    group: str
    name: str
    value: Any
    """Never blank. A list, a range or a table is text that shows all of it."""
    measure: str
    """The IFC type of the value."""
    unit: Entity
    """Its own, when it has one."""


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """In lower case, and with letters and digits only."""
    return re.sub(r"[\W_]", "", name.lower())


def properties_in(definition: Entity) -> Iterator[Property]:
    kind = definition.is_a()
    if kind == "IfcPropertySetDefinitionSet":
        for each in definition.wrappedValue:
            yield from properties_in(each)
    elif kind in ("IfcPropertySet", "IfcElementQuantity"):
        items = definition.get_argument(4 if kind == "IfcPropertySet" else 5)
        yield from _read(definition.get_argument(2) or "", items or ())


def _read(group: str, items: tuple[Entity, ...]) -> Iterator[Property]:
    for item in items:
        kind, name = item.is_a(), (item.get_argument(0) or "").strip()
        if kind == "IfcPropertySingleValue":
            if (nominal := item.get_argument(2)) is None:
                continue
            value, measure, unit = nominal.get_argument(0), nominal.is_a(), item.get_argument(3)
        elif kind.startswith("IfcQuantity"):
            value, measure, unit = item.get_argument(3), _MEASURES.get(kind, ""), item.Unit
        elif kind in ("IfcComplexProperty", "IfcPhysicalComplexQuantity"):
            yield from _read(name, item.get_argument(3 if kind == "IfcComplexProperty" else 2))
            continue
        else:
            value, measure, unit = _several(item, kind)
        if isinstance(value, str):
            value = value.strip()
        if value is not None and value != "":
            yield Property(group, name, value, measure, unit)


def _several(item: Entity, kind: str) -> tuple[Any, str, Entity]:
    if kind == "IfcPropertyReferenceValue":
        held = item.PropertyReference
        return held and (held.get_info().get("Name") or held.is_a()), "", None
    if kind == "IfcPropertyBoundedValue":
        values = [item.LowerBoundValue, item.UpperBoundValue, item.get_info().get("SetPointValue")]
    elif kind == "IfcPropertyTableValue":
        values = [*(item.DefiningValues or ()), *(item.DefinedValues or ())]
    else:
        values = list(item.get_argument(2) or ())
    values = [value for value in values if value is not None]
    if len(values) == 1 and kind in ("IfcPropertyEnumeratedValue", "IfcPropertyListValue"):
        listing = item.get_argument(3)
        unit = listing.Unit if listing and listing.is_a("IfcPropertyEnumeration") else listing
        return values[0].wrappedValue, values[0].is_a(), unit
    shown = "; ".join(str(value.wrappedValue) for value in values)
    return shown and f"[{shown}]", "", None

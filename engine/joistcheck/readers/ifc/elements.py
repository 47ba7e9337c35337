"""A model's framing, with the types, properties, storeys and parts that relations give it.

Each kind of relation is walked once, which is much faster than asking each element for its own.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from joistcheck.readers.ifc.properties import PLAN_KEYS_SET, Property, plain, properties_in
from joistcheck.readers.ifc.step import Entity

FRAMING = ("IfcBeam", "IfcMember", "IfcElementAssembly")
PROXY = "IfcBuildingElementProxy"
PHASING = ("phasedemolished",)
_STATUS = ("status", "renovationstatus", "phasestatus")
_GONE = re.compile(r"(?:to be )?(?:demolish(?:ed)?|removed)", re.I)
_STANDING = re.compile(r"<?none>?|-1|-*|no|n/?a", re.I)


class _Set:
    """Read when first needed, and once for all the elements that share it."""

    def __init__(self, definition: Entity) -> None:
        self._definition = definition

    @cached_property
    def properties(self) -> list[Property]:
        return list(properties_in(self._definition))


@dataclass(eq=False)
class Element:
    entity: Entity
    global_id: str
    name: str
    tag: str
    is_framing: bool
    """By its class. Otherwise it is looked at only in case it is a joist."""
    type: Entity = None
    type_sets: list[_Set] = field(default_factory=list)
    sets: list[_Set] = field(default_factory=list)
    storey: str | None = None
    whole: "Element | None" = None
    parts: "list[Element]" = field(default_factory=list)
    fittings: "list[Element]" = field(default_factory=list)
    """Plates, bolts and the like, once they are sorted out of `parts`."""
    material: Entity = None

    @cached_property
    def _properties(self) -> tuple[dict[str, list[Property]], dict[str, Property]]:
        found = [prop for each in self.sets for prop in each.properties]
        if self.type_sets:
            # IFC lets an element replace a property of its type, within a set of the same name.
            own = {(prop.group, prop.name) for prop in found}
            inherited = (prop for each in self.type_sets for prop in each.properties)
            found += [prop for prop in inherited if (prop.group, prop.name) not in own]
        by_name: dict[str, list[Property]] = {}
        plan_keys: dict[str, Property] = {}
        for prop in found:
            is_key = plain(prop.group) == PLAN_KEYS_SET
            if not is_key or plan_keys.setdefault(prop.name, prop).value != prop.value:
                by_name.setdefault(plain(prop.name), []).append(prop)
        return by_name, plan_keys

    @property
    def properties(self) -> dict[str, list[Property]]:
        """By their plain names, its own before its type's."""
        return self._properties[0]

    @property
    def plan_keys(self) -> dict[str, Property]:
        return self._properties[1]

    def named(self, name: str) -> list[Property]:
        """Its own properties of that name; failing those, the ones of its only part."""
        found = self.properties.get(name, [])
        return self.parts[0].named(name) if not found and len(self.parts) == 1 else found

    def texts(self, name: str) -> list[str]:
        found = self.properties.get(name, ())
        return [str(prop.value) for prop in found if type(prop.value) in (str, int)]

    def all_properties(self) -> Iterator[tuple[Property, bool]]:
        """Its parts' too, where a detailer's model keeps them; and whether each is a fitting's."""
        for element in (self, *self.descendants()):
            for holder in (element, *element.fittings):
                for named in holder.properties.values():
                    yield from ((prop, holder is not element) for prop in named)

    @property
    def is_demolished(self) -> bool:
        if self.properties.keys().isdisjoint((*PHASING, *_STATUS)):
            return False
        return any(not _STANDING.fullmatch(text) for n in PHASING for text in self.texts(n)) or any(
            _GONE.fullmatch(text) for name in _STATUS for text in self.texts(name)
        )

    def descendants(self) -> "Iterator[Element]":
        for part in self.parts:
            yield part
            yield from part.descendants()


def elements_of(model: Any) -> list[Element]:
    """In the order of their instance numbers."""
    framing = {entity.id() for kind in FRAMING for entity in model.by_type(kind)}
    entities = {entity.id(): entity for entity in model.by_type("IfcElement")}
    for entity in model.by_type("IfcFeatureElement"):
        del entities[entity.id()]
    elements = {
        key: Element(
            entity,
            entity.get_argument(0) or f"#{key}",
            entity.get_argument(2) or "",
            (entity.get_argument(7) or "").strip(),
            key in framing,
        )
        for key, entity in sorted(entities.items())
    }
    for related, kind in _relations(model, "IfcRelDefinesByType", elements):
        sets = list(map(_Set, kind.HasPropertySets or ()))
        for element in related:
            element.type, element.type_sets = kind, sets
    for related, definition in _relations(model, "IfcRelDefinesByProperties", elements):
        shared = _Set(definition)
        for element in related:
            element.sets.append(shared)
    for related, material in _relations(model, "IfcRelAssociatesMaterial", elements):
        for element in related:
            element.material = material
    for related, place in _relations(model, "IfcRelContainedInSpatialStructure", elements):
        storey = _storey(place)
        for element in related:
            element.storey = storey
    _add_parts(model, elements)
    return list(elements.values())


def _relations(
    model: Any, kind: str, elements: dict[int, Element]
) -> Iterator[tuple[list[Element], Entity]]:
    for relation in model.by_type(kind):
        related = [e for item in relation.get_argument(4) or () if (e := elements.get(item.id()))]
        if related:
            yield related, relation.get_argument(5)


def _storey(place: Entity) -> str | None:
    if place.is_a("IfcBuildingStorey"):
        return (place.Name or place.LongName or "").strip() or None
    return _storey(place.Decomposes[0].RelatingObject) if place.Decomposes else None


def _add_parts(model: Any, elements: dict[int, Element]) -> None:
    for relation in model.by_type("IfcRelAggregates"):
        whole = elements.get(relation.get_argument(4).id())
        if whole and (whole.is_framing or whole.entity.is_a(PROXY)):
            for item in relation.get_argument(5):
                if (part := elements.get(item.id())) and part.whole is None:
                    part.whole = whole
                    whole.parts.append(part)
        elif whole:  # such as a roof, whose members are each judged for themselves
            for item in relation.get_argument(5):
                if part := elements.get(item.id()):
                    part.storey = part.storey or whole.storey
    for element in elements.values():
        whole, seen = element.whole, {element}
        while whole:
            if whole in seen:
                raise ValueError(f"the assembly {whole.global_id} is a part of itself")
            seen.add(whole)
            element.storey = element.storey or whole.storey
            whole = whole.whole

"""What a model says outside names and properties: materials, openings, loads and lettering."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from joistcheck.document import Node
from joistcheck.readers.ifc.step import Entity
from joistcheck.readers.understanding import Understanding

_FITTING_UP = re.compile(r"bolt|\bcop(?:e|ing)\b|cut.?back|mit(?:er|re)|weld", re.I)


def materials_of(material: Entity) -> Iterator[str]:
    """The names in a material, or in a list, a set or a usage of them."""
    if material.is_a("IfcMaterial"):
        yield material.Name or ""
        return
    for value in material:
        for part in value if isinstance(value, tuple) else [value]:
            if hasattr(part, "is_a") and part.is_a().startswith("IfcMaterial"):
                yield from materials_of(part)


def show_loads_and_notes(
    model: Any, file: str, members: Mapping[int, Node], asking: Understanding
) -> None:
    """`members` are by the instance number of each joist and of each of its parts."""
    says = "the model has analytical loads, which were not read"
    for action in model.by_type("IfcStructuralAction"):
        loaded = [link.RelatingElement.id() for link in action.AssignedToStructuralItem]
        member = next((members[number] for number in loaded if number in members), None)
        asking.ask(member, "note", "analytical loads", f"{file}:{action.GlobalId}", says=says)
    lettering = {text.Literal: text.id() for text in model.by_type("IfcTextLiteral")}
    for text, number in lettering.items():
        if " " in (text or "").strip():
            asking.note(text, f"{file}:#{number}")


def show_openings(
    model: Any, file: str, members: Mapping[int, Node], asking: Understanding
) -> None:
    """`members` are by their own instance numbers: a part's cuts only fit it to the next part."""
    says = "the model cuts an opening in the joist, which the tables do not allow for"
    for relation in model.by_type("IfcRelVoidsElement"):
        if (member := members.get(relation.RelatingBuildingElement.id())) is not None:
            cut = relation.RelatedOpeningElement
            if not _FITTING_UP.search(f"{cut.Name} {cut.Description} {cut.ObjectType}"):
                asking.ask(member, "comment", "openings", f"{file}:{cut.GlobalId}", says=says)

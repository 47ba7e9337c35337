"""What a model says outside names and properties: materials, analytical loads and lettering."""

from collections.abc import Iterator, Mapping
from typing import Any

from joistcheck.document import Node
from joistcheck.readers.ifc.step import Entity
from joistcheck.readers.understanding import Understanding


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

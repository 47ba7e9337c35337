"""Sort a model's framing into joists, what is no joist, and what cannot be read."""

from collections import Counter
from typing import Any

from joistcheck.document import Node
from joistcheck.errors import InputError, Problem
from joistcheck.plan.beam import ROLLED_SHAPE, carries_deck
from joistcheck.plan.build import Draft
from joistcheck.plan.reading import Row
from joistcheck.readers.ifc.attached import materials_of, show_loads_and_notes, show_openings
from joistcheck.readers.ifc.elements import PROXY, Element, elements_of
from joistcheck.readers.ifc.geometry import Axis, Geometry
from joistcheck.readers.ifc.marks import marks_of, stated_mark
from joistcheck.readers.ifc.naming import Naming, is_stray_joist, naming_of, words_beside
from joistcheck.readers.ifc.properties import PLAN_KEYS_SET
from joistcheck.readers.ifc.reach import Reach, twins
from joistcheck.readers.ifc.units import Units
from joistcheck.readers.ifc.values import compare_depth, state_values
from joistcheck.readers.options import ReadOptions
from joistcheck.readers.understanding import Understanding
from joistcheck.readers.understanding.labels import words_in_mark

# What Python raises when a file that parses has the wrong kind of value in an attribute.
_MALFORMED = (AttributeError, LookupError, TypeError, ValueError, ArithmeticError, RuntimeError)
_FULL_LENGTH = 0.8  # of an assembly, for a part that is its chord
_NOTES = {
    "body": "Where a joist has no axis ({} in the model), its ends are those of its body, "
    "with any extension.",
    "length": "Where a joist has no Span property and no usable shape ({} in the model), "
    "its length is taken as its span.",
}


def draft_of(model: Any, name: str, options: ReadOptions) -> Draft:
    try:
        reader = _Reader(name, Units(model, name), options)
        elements = elements_of(model)
        reader.draft.tree["project"] = (model.by_type("IfcProject")[0].Name or "").strip() or None
        return reader.read(model, elements)
    except _MALFORMED as error:
        raise InputError.at(name, _damaged(error)) from None


def _damaged(error: Exception) -> str:
    if isinstance(error, RecursionError):
        return "the model is damaged: something in it is defined in terms of itself"
    cause = error if type(error) is ValueError else "an attribute has the wrong kind of value"
    return f"the model is damaged: {cause}"


class _Reader:
    def __init__(self, name: str, units: Units, options: ReadOptions) -> None:
        self.name, self.units, self.geometry = name, units, Geometry(units)
        self.draft = Draft(Node(name))
        self.draft.origin.kind = "model"
        self.reading = self.draft.origin.reading
        self.asking = Understanding(options, self.reading)
        self.assumptions: dict[str, None] = {}
        self.reach = Reach(units, self.geometry, self.asking)
        self.joists: list[tuple[Element, Node, Axis | None]] = []
        self.beams: list[Node] = []
        self.notes: Counter[str] = Counter()

    def read(self, model: Any, elements: list[Element]) -> Draft:
        for element in elements:
            if element.whole and _is_no_framing(element):
                element.whole.parts.remove(element)
                element.whole.fittings.append(element)
        for element in elements:
            if element.whole is None and not _is_no_framing(element):
                try:
                    self.take(element)
                except _MALFORMED as error:
                    self.draft.problems.append(Problem(self.place(element), _damaged(error)))
        members = [member for _, member, _ in self.joists]
        for mark, member in zip(marks_of([j[0] for j in self.joists]), members, strict=True):
            member["mark"] = mark
        self.ask_of_twins()
        held = {e.entity.id(): m for j, m, _ in self.joists for e in (j, *j.descendants())}
        show_loads_and_notes(model, self.name, held, self.asking)
        show_openings(model, self.name, {j.entity.id(): m for j, m, _ in self.joists}, self.asking)
        self.draft.problems += self.asking.finish()
        self.draft.tree.update(members=members, beams=self.beams)
        self.draft.origin.assumptions += [_NOTES[k].format(n) for k, n in self.notes.items()]
        self.draft.origin.assumptions += self.assumptions
        return self.draft

    def ask_of_twins(self) -> None:
        uses = Counter(element.global_id for element, _, _ in self.joists)
        found = twins([axis for _, _, axis in self.joists], self.units.inches)
        says = "another joist lies in the same place, so one may have been exported twice"
        for number, (element, member, _) in enumerate(self.joists):
            if number in found or uses[element.global_id] > 1:
                self.asking.ask(
                    member, "conflict", "doubled joists", self.place(element), says=says
                )

    def place(self, element: Element) -> str:
        return f"{self.name}:{element.global_id}"

    def take(self, element: Element) -> None:
        naming = naming_of(element)
        if element.is_demolished or (element.parts and all(p.is_demolished for p in element.parts)):
            self.reading.skipped.append(Row(element.global_id, naming.label, "demolished"))
            return
        named = [(part, naming_of(part)) for part in element.descendants()]
        of_parts = {found for _, each in named if not each.bracing for found in each.designations}
        if of_parts or any(part.plan_keys for part, _ in named):
            designations = of_parts.union(naming.designations)
            has_beam = any(ROLLED_SHAPE.search(each.label) for _, each in named)
            if len(designations) == 1 and not has_beam and self.is_one_joist(element):
                names = [naming, *(each for _, each in named if each.designations)]
                self.take_joist(element, designations.pop(), names)
            else:
                self.take_group(element, naming)
        elif not (naming.joist_like or element.plan_keys):
            if element.parts:
                self.take_group(element, naming)
            else:
                self.take_other(element, naming)
        elif reason := _doubt(element, naming):
            label = f"{naming.label} ({element.global_id})"
            self.reading.unreadable.append(Row(element.global_id, label, reason))
        else:
            self.take_joist(element, next(iter(naming.designations), None), [naming])

    def is_one_joist(self, assembly: Element) -> bool:
        """Its parts are chords and webs, not joists side by side or end to end."""
        parts = [part.entity for part in assembly.descendants()]
        axes = [axis for part in parts if (axis := self.geometry.axis(part))]
        if not axes:
            return len(parts) == 1 or self.geometry.axis(assembly.entity) is not None
        whole = self.geometry.outline([assembly.entity, *parts])
        return whole is not None and max(a.length for a in axes) >= _FULL_LENGTH * whole.length

    def take_group(self, group: Element, naming: Naming) -> None:
        reason = "an assembly, whose parts are read one by one"
        self.reading.skipped.append(Row(group.global_id, naming.label, reason))
        for part in group.parts:
            self.take(part)

    def take_other(self, element: Element, naming: Naming) -> None:
        if not element.is_framing:
            return  # furniture and the like: not framing at all
        reason = "no name, type or property marks it as a joist"
        # Revit ends each name with the element's tag; without it, reports can count by kind.
        kind = naming.label.removesuffix(f":{element.tag}")
        self.reading.not_joists.append(Row(element.global_id, kind, reason))
        is_beam = element.entity.is_a("IfcBeam") and carries_deck(naming.label)
        if is_beam and (axis := self.geometry.axis(element.entity)):
            beam = Node(self.place(element))
            beam.update(self.ends(axis), name=naming.label)
            self.beams.append(beam)

    def take_joist(self, element: Element, designation: str | None, names: list[Naming]) -> None:
        parts = list(element.descendants())
        for part in parts:  # a detailer's model keeps its properties on the main part
            element.plan_keys.update(part.plan_keys | element.plan_keys)
        axis = self.geometry.axis(element.entity, [part.entity for part in parts])
        member, place = Node(element.global_id), self.place(element)
        member.update(designation=designation, level=element.storey, global_id=element.global_id)
        if axis:
            member.update(self.ends(axis))
        if stand_in := self.reach.state(element, axis, member, place):
            self.notes[stand_in] += 1
        state_values(element, member, self.units, self.asking, self.assumptions.setdefault, place)
        # The set named joistcheck says outright what a member is, whatever it is called.
        if designation:
            self.look_over(element, names, member, place)
        self.joists.append((element, member, axis))

    def look_over(self, element: Element, names: list[Naming], member: Node, place: str) -> None:
        self.asking.special(member, place)
        compare_depth(element, member, self.units, self.asking, place)
        mark = stated_mark(element)
        own = {mark.upper(), element.tag.upper()}
        beside = [w for naming in names for text in naming.texts for w in words_beside(text)]
        for words in dict.fromkeys([*beside, words_in_mark(mark or element.tag)]):
            if words and words.strip("()[]") not in own:
                self.asking.remark(member, words, place, "words")
        for name in materials_of(element.material) if element.material else ():
            self.asking.field(member, "IfcMaterial", name, place, "property")

    def ends(self, axis: Axis) -> dict[str, Any]:
        length = self.units.length
        return {"start": list(map(length, axis.start)), "end": list(map(length, axis.end))}


def _is_no_framing(element: Element) -> bool:
    if element.is_framing or element.entity.is_a(PROXY):
        return False
    return not is_stray_joist(element, naming_of(element))


def _doubt(element: Element, naming: Naming) -> str | None:
    """Why something that looks like a joist cannot be checked as one."""
    if any(key == "designation" or key.startswith("timber.") for key in element.plan_keys):
        return None
    if len(naming.designations) > 1:
        return f"its names and properties disagree: {' and '.join(naming.designations)}"
    if not naming.designations:
        return (
            "it has no SJI designation in its name, type or properties, and no timber section "
            f"in a property set named {PLAN_KEYS_SET}"
        )
    return "it is named both as a joist and as bracing" if naming.bracing else None

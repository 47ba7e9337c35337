"""A mark for each joist of a model."""

from collections import Counter

from joistcheck.readers.ifc.elements import Element

MARKS = ("mark", "piecemark", "assemblymark", "joistmark", "typemark")


def marks_of(joists: list[Element]) -> list[str]:
    """A repeated mark gets the element's tag or GlobalId, which outlast a new export."""
    marks = list(map(_mark, joists))
    uses, tag_uses = Counter(marks), Counter(joist.tag for joist in joists)
    marks = [
        mark
        if uses[mark] == 1
        else f"{mark} ({j.tag if j.tag and tag_uses[j.tag] == 1 else j.global_id})"
        for j, mark in zip(joists, marks, strict=True)
    ]
    uses = Counter(marks)
    return [
        mark if uses[mark] == 1 else f"{mark} #{joist.entity.id()}"
        for joist, mark in zip(joists, marks, strict=True)
    ]


def stated_mark(joist: Element) -> str:
    return next((text for name in MARKS for text in joist.texts(name)), "")


def _mark(joist: Element) -> str:
    own = str(joist.plan_keys["mark"].value) if "mark" in joist.plan_keys else None
    return own or stated_mark(joist) or joist.tag or joist.name.strip() or joist.global_id

"""What the documents of a job disagree on, as findings of `joistcheck/documents-agree`."""

from collections.abc import Iterator
from typing import Any, Literal

from joistcheck.document import Node
from joistcheck.plan.reading import Discrepancy
from joistcheck.readers.join.documents import Document, drawn_mark
from joistcheck.readers.join.values import Difference
from joistcheck.units import Quantity
from joistcheck.units.display import Measure

_NAMED = 100


def _finding(
    mark: str,
    place: str,
    message: str,
    fix: str,
    outcome: Literal["fail", "undetermined"] = "fail",
) -> Discrepancy:
    title, fault = "The documents of the job agree", "Documents disagree"
    return Discrepancy("documents-agree", title, fault, mark, outcome, message, place, fix)


def differing(mark: str, own: str, other: str, difference: Difference) -> Discrepancy:
    """`own` and `other` are the two places."""
    key, first, second, used = difference
    message = f"{key} is {_shown(first)} at {own}, and {_shown(second)} at {other}"
    if key != "quantity":
        message += f"; the checks used {_shown(used)}"
    return _finding(mark, own, message, "Correct whichever document is wrong.")


def _shown(value: Any) -> str:
    if isinstance(value, Quantity):
        return Measure(value.to(value.unit.name), value.unit.name).text()
    if isinstance(value, list):
        return f"[{', '.join(map(_shown, value))}]"
    if isinstance(value, dict):
        return " ".join(f"{key} {_shown(item)}" for key, item in value.items())
    return str(value).lower() if isinstance(value, bool) else str(value)


def unmatched(documents: list[Document]) -> Iterator[Discrepancy]:
    """The marks that one document has and the others should."""
    whole = [document for document in documents if not document.is_supplement]
    layouts, lists = _sides(whole)
    for document in documents:
        if document.is_supplement:
            against = whole
        elif lists:
            against = layouts if document in lists else lists
        else:  # two drawings may be two parts of the job
            against = [
                d for d in whole if d is not document and not (d.is_drawing and document.is_drawing)
            ]
        if not against:
            continue
        names = " or ".join(other.name for other in against)
        alone = [
            members[0]
            for key, members in document.marks.items()
            if not any(other.mentions(key) for other in against)
        ]
        if lists and document in layouts:
            for member in alone:
                message = f"the mark is at {member.place}, and is not in {names}"
                fix = "Add it to the bill, or correct the mark."
                yield _finding(drawn_mark(member), member.place, message, fix)
        elif alone:
            yield _together(alone, f"in {document.name} and not in {names}")
        if document.unmarked:
            why = f"drawn in {document.name} with no mark, and so not compared with {names}"
            yield _together(document.unmarked, why)


def _sides(documents: list[Document]) -> tuple[list[Document], list[Document]]:
    """Those that lay the members out, and those that list them."""
    layouts = [d for d in documents if d.is_placed or (d.origin.kind == "plan" and not d.is_bill)]
    if not layouts:
        layouts = [document for document in documents if not document.is_bill]
        layouts = layouts[:1] if layouts == documents else layouts
    return layouts, [document for document in documents if document not in layouts]


def _together(members: list[Node], why: str) -> Discrepancy:
    marks = list(dict.fromkeys(map(drawn_mark, members)))
    named = ", ".join(marks[:_NAMED]) + (" and more" if len(marks) > _NAMED else "")
    subject = marks[0] if len(marks) == 1 else f"{len(marks):,} marks"
    fix = "Give the job's other documents with --with, or correct the marks."
    return _finding(subject, members[0].place, f"{why}: {named}", fix, "undetermined")

"""The layer of members and findings that the page lays over the user's own sheet."""

from typing import Any

from joistcheck.plan.drawn import Corners
from joistcheck.report.audit.subject import Subject
from joistcheck.report.drawings import svg
from joistcheck.report.formats.markup.view import SheetView, overlay
from joistcheck.report.wording import LABELS, RANK, Status
from joistcheck_api.web.member import name_of, pieces_of

_AROUND = 12


def sheets(subject: Subject) -> list[dict[str, Any]]:
    """`sheet` is the index of the backdrop, which the API serves."""
    views = overlay(subject.report)
    return [
        {
            "level": f"{view.file}, sheet {view.name}" if len(views) > 1 else view.file,
            "sheet": index,
            "marks": [*(m.mark for m in view.members), *(f.member for f in view.findings)],
            "svg": _layer(subject, view),
        }
        for index, view in enumerate(views)
    ]


def _layer(subject: Subject, view: SheetView) -> str:
    parts = []
    for member in sorted(view.members, key=lambda member: -RANK[member.status]):
        lines = svg.lines(*([line[:2], line[2:]] for line in member.lines))
        about = subject.register.designation(member.mark)
        parts.append(_choosable("joist", member.mark, member.status, about, lines))
    for found in view.findings:
        box = svg.lines(_ring(found.box))
        opens = pieces_of(subject, [found.member])[0]
        parts.append(_choosable("joist spot", opens, found.status, found.message, box))
    return svg.drawing(view.width, view.height, f"Sheet {view.name} of {view.file}", parts)


def _choosable(kind: str, mark: str, status: Status, about: str | None, shape: str) -> str:
    tip = svg.tooltip(", ".join(filter(None, [name_of(mark), about, LABELS[status]])))
    return svg.element("g", tip + shape, class_=kind, data_mark=name_of(mark), data_outcome=status)


def _ring(box: Corners) -> list[svg.Point]:
    left, top, right, bottom = (
        box[0] - _AROUND,
        box[1] - _AROUND,
        box[2] + _AROUND,
        box[3] + _AROUND,
    )
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]

"""One mark's checks, with their working."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from joistcheck.ordering import natural_order
from joistcheck.report import wording
from joistcheck.report.audit.subject import Subject
from joistcheck.report.drawings.diagram import load_diagram
from joistcheck.report.drawings.elevation import Shape, elevation
from joistcheck.report.faults import heading, without_repeats
from joistcheck.report.finding import Finding, Suggestion
from joistcheck.report.model import Report
from joistcheck.report.topics import topic_of
from joistcheck.report.wording import Citations, plain
from joistcheck.units.display import measure
from joistcheck.units.parse import parse_quantity


def name_of(mark: str) -> str:
    """As the drawings write it. A finding with no mark is about the whole plan."""
    return plain(mark) or "The plan"


def pieces_of(subject: Subject, marks: list[str]) -> list[str]:
    """These in order, with its members in place of a mark that a drawing has several pieces of."""
    pieces = subject.register.pieces(marks)
    added = sorted(pieces.difference(marks), key=natural_order)
    return [*(mark for mark in marks if mark in pieces), *added]


def utilization(value: float | None, at_least: bool = False) -> dict[str, Any] | None:
    if value is None:
        return None
    text = ("≥ " if at_least else "") + wording.ratio(value)
    return {"text": text, "share": round(min(max(value, 0), 1), 3)}


def trials(suggestions: Iterable[Suggestion], marks: Sequence[str]) -> list[dict[str, Any]]:
    """Each fix that changes the member, as a revision's `trial` takes it."""
    return [
        {
            "what": " × ".join(map(_change, each.changes.items())),
            "trial": [f"{mark}:{k}={v}" for mark in marks for k, v in each.changes.items()],
        }
        for each in suggestions
        if each.changes
    ]


def _change(change: tuple[str, str]) -> str:
    key, value = change
    if key != "spacing":
        return value
    return f"{measure(parse_quantity(value), 'ft') if value.endswith('in') else value} spacing"


def member_view(report: Report, mark: str, findings: list[Finding]) -> dict[str, Any] | None:
    member = next((member for member in report.members if member.mark == mark), None)
    if member is None and not findings:
        return None
    facts = []
    if member:
        facts = [
            member.span and f"span {member.span}",
            member.spacing and f"spacing {member.spacing}",
            wording.counted(member.quantity, "piece") if member.quantity > 1 else None,
            member.level,
            member.equivalent and f"equivalent {member.equivalent}",
            all(member.reactions or [None])
            and f"reactions {' and '.join(map(str, member.reactions or ()))}",
        ]
    cite = Citations(report)
    faults: dict[tuple[str, str, str], list[Finding]] = defaultdict(list)
    for lead, repeats in without_repeats([f for f in findings if wording.status_of(f) == "fail"]):
        faults[lead.rule, lead.member, lead.working or lead.message] += [lead, *repeats]
    items = [(lead, repeats) for lead, *repeats in faults.values()]
    items += [(f, []) for f in findings if wording.status_of(f) != "fail"]
    items.sort(key=lambda item: (not item[0].capacity, -(item[0].utilization or 0)))
    return {
        "facts": [plain(str(fact)) for fact in facts if fact],
        "source": plain(member.source if member else findings[0].source),
        "elevation": member and elevation(Shape.of(member)),
        "diagram": member and member.diagram and load_diagram(member.diagram),
        "has_capacity": bool(member and member.diagram and member.diagram.moment_capacity),
        "findings": [_finding(finding, repeats, cite) for finding, repeats in items],
    }


def _finding(finding: Finding, repeats: list[Finding], cite: Citations) -> dict[str, Any]:
    """`repeats` are the same fault at the other end, or in another standard."""
    same = [finding, *repeats]
    clauses = list(dict.fromkeys(cite(each.standard, each.clause) for each in same))
    return {
        "rule": finding.rule,
        "member": finding.member,
        "part": ", ".join(dict.fromkeys(each.part for each in same if each.part)),
        "waives": [
            {"rule": f.rule, "member": f.member, "part": f.part, "fingerprint": f.fingerprint}
            for f in same
        ],
        "status": wording.status_of(finding),
        "title": heading(finding),
        "topic": topic_of(finding),
        "cite": "; ".join(clauses),
        "clauses": clauses,
        "message": plain(wording.sentence(finding.message)),
        "equation": finding.equation,
        "steps": [plain(step) for step in wording.steps(finding)],
        "utilization": utilization(finding.utilization),
        "fix": finding.fix,
        "options": wording.options(finding),
        "trials": trials(finding.suggestions, [finding.member]),
        "waiver": finding.waiver and plain(wording.accepted(finding.waiver)),
    }

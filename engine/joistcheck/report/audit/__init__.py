"""The audit report: one document, which the PDF and HTML formats both set."""

from typing import Literal

from joistcheck.report.audit import closing, findings, members, pictures
from joistcheck.report.audit.blocks import Document
from joistcheck.report.audit.cover import cover
from joistcheck.report.audit.subject import Subject
from joistcheck.report.model import Report


def compose(
    report: Report, paper: Literal["letter", "a4"] | None = None, everything: bool = False
) -> Document:
    """`everything` adds each pass's working, and gives each member and case its own row."""
    subject = Subject(report, everything)
    sections = [
        findings.violations(subject),
        findings.undetermined(subject),
        *closing.waivers(subject),
        members.member_table(subject),
        *pictures.framing(subject),
        *pictures.chart(subject),
        *pictures.diagrams(subject),
        *pictures.elevations(subject),
        *([findings.passes(subject)] if everything else []),
        closing.assumptions(report),
        closing.review(subject),
    ]
    footer = f"joistcheck {report.version} · input {report.plan.sha256[:12] or 'not hashed'}"
    return Document(cover(subject), sections, footer, paper or _paper(report))


def _paper(report: Report) -> Literal["letter", "a4"]:
    """A4 for a plan that is wholly in SI units."""
    units = {member.span.unit for member in report.members if member.span}
    return "a4" if units and not units & {"ft", "in"} else "letter"

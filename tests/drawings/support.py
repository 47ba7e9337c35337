"""Read a drawing in this process, which is quicker than the child that the product starts."""

from collections import Counter, defaultdict

from joistcheck import File, ReadOptions
from joistcheck.plan.build import build_plan
from joistcheck.readers.drawing.draft import draft_of
from joistcheck.readers.structured import read_fill
from tests.drawings.seeded import Floor, Habits
from tools.drafting import Drafting, dxf_bytes, pdf_bytes

SAVES = ("dxf", "pdf")


def bay(style="bare", spans=(360,), bays=(6,), size="22K5", **habits):
    """Joists at 5 ft between beams, in inches from the lower left. Bare ones have no callouts."""
    return Floor(spans, bays, 60, [style], Habits(**habits), [size])


def without(sheet, layer):
    sheet.lines = [line for line in sheet.lines if line[2] != layer]
    return sheet


def saved(sheet, kind="dxf"):
    """The DXF has layers. The PDF has one pen, and is turned."""
    if kind == "dxf":
        return File("plan.dxf", dxf_bytes(sheet.dxf()))
    plain = Drafting(sheet.h)
    plain.add(sheet, turn=90)
    return File("plan.pdf", pdf_bytes(plain, scale=96, turn=90, grain=0.06))


def read(file, **options):
    options = ReadOptions(**options)
    return build_plan(draft_of(file.name, file.data, options), read_fill(options))


def pieces(plan):
    """Counted by designation, span and spacing, in inches."""
    found = Counter()
    for member in plan.members:
        span, spacing = (value and round(value, 1) for value in (member.span, member.spacing))
        found[str(member.designation), span, spacing] += member.quantity
    return found


def findings(plan):
    return [(found.rule, found.message) for found in plan.origin.reading.discrepancies]


def questions(plan):
    return {question.text: question.marks for question in plan.origin.reading.questions}


def outcomes(report, clause):
    """Those of capacity under one clause, by the mark that the drawing shows."""
    drawn, found = {m.mark: m.drawn_mark or m.mark for m in report.members}, defaultdict(set)
    for finding in report.findings:
        if finding.clause == clause and finding.capacity:
            found[drawn[finding.member]].add(finding.outcome)
    return found

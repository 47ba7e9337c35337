"""Read a drawing in this process, which is quicker than the child that the product starts."""

from collections import Counter

from joistcheck import File, ReadOptions
from joistcheck.plan.build import build_plan
from joistcheck.readers.drawing.draft import draft_of
from joistcheck.readers.structured import read_fill
from joistcheck.sheets import dxf, kind_of, pdf
from tools.drafting import dxf_bytes, pdf_bytes


def saved(sheet, kind="dxf"):
    if kind == "pdf":
        return File("plan.pdf", pdf_bytes(sheet, scale=96))
    return File("plan.dxf", dxf_bytes(sheet.dxf()))


def read(file, **options):
    options, kind = ReadOptions(**options), kind_of(file.name, file.data)
    sheets = (pdf if kind == "pdf" else dxf).read(file.name, file.data, options.sheets)
    return build_plan(draft_of(file, kind, sheets, options), read_fill(options))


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

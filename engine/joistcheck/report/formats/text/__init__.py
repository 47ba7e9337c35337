"""The terminal report: the topics, each fault with its fix, what is not shown, and the verdict."""

from typing import BinaryIO

from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report

FORMAT = Format("text/plain; charset=utf-8", (".txt",))

SCREEN = 45
"""Lines. The list of missing values gives way, to keep a small plan within them."""


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    from joistcheck.report.formats.text import findings, frame
    from joistcheck.report.formats.text.page import Page

    top, bottom = Page(report, options), Page(report, options)
    frame.heading(top)
    frame.topics(top)
    findings.violations(top)
    findings.waivers(bottom)
    if options.passes:
        findings.passes(bottom)
    frame.notes(bottom)
    frame.verdict(bottom)
    findings.undetermined(top, SCREEN - len(top.lines) - len(bottom.lines))
    out.writelines(f"{line}\n".encode() for page in (top, bottom) for line in page.lines)

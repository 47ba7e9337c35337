"""The audit report as a PDF, set by Typst.

The document reaches the template as JSON, never as markup, so users' text cannot become code.
"""

from typing import BinaryIO

from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report

FORMAT = Format("application/pdf", (".pdf",), binary=True)


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    from joistcheck.report.audit import compose
    from joistcheck.report.formats.pdf.abridge import abridge
    from joistcheck.report.formats.pdf.typeset import typeset

    document = compose(report, options.paper, options.passes)
    abridge(document)
    out.write(typeset(document))

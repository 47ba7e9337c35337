"""The user's own drawing with the findings on it: a PDF for a PDF, and a DXF for a DXF or a DWG."""

from typing import BinaryIO

from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report

FORMAT = Format("application/octet-stream", (".dxf",), binary=True)
_PDF = Format("application/pdf", (".pdf",), binary=True)
_DXF = Format("image/vnd.dxf", (".dxf",), binary=True)


def format_for(report: Report) -> Format:
    kinds = [drawing.kind for drawing in report.reading.drawings]
    return FORMAT if not kinds else _PDF if kinds[0] == "pdf" else _DXF


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    from joistcheck.report.formats.markup.marks import marks_of
    from joistcheck.report.formats.markup.places import drawings_of, source_of
    from joistcheck.sheets.apart import run_apart

    drawing = drawings_of(report)[0]
    job = f"joistcheck.sheets.{'pdf' if drawing.kind == 'pdf' else 'dxf'}_markup:write"
    data = source_of(drawing, options.documents)
    out.write(run_apart(job, drawing.file, data, marks_of(report, drawing)))

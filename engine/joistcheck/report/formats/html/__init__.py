"""The audit report as one HTML file, with no script and nothing to fetch."""

from typing import TYPE_CHECKING, BinaryIO

from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report

if TYPE_CHECKING:
    from joistcheck.report.audit.blocks import Cover

_LINES_A_PAGE, _LETTERS_A_LINE = 36, 110

FORMAT = Format("text/html; charset=utf-8", (".html", ".htm"))


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    import jinja2

    from joistcheck.report import audit, palette
    from joistcheck.report.wording import plain

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__name__, "."),
        autoescape=True,
        finalize=lambda value: plain(value) if type(value) is str else value,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    template = environment.get_template("audit.html")
    document = audit.compose(report, options.paper, options.passes)
    for chunk in template.generate(document=document, palette=palette, fit=_fit(document.cover)):
        out.write(chunk.encode())


def _fit(cover: "Cover") -> float:
    """How much smaller page one must be printed to stay one page. A browser cannot be asked."""
    from joistcheck.report.audit.blocks import Cell, Table

    def height(cell: Cell, share: float) -> int:
        room = _LETTERS_A_LINE * share / 100
        return sum(1 + int((len(line.lead) + len(line.text)) / room) for line in cell)

    lines = 1.3 * len(cover.cautions) + sum(height(value, 85) for _, value in cover.facts)
    for block in cover.blocks:
        lines += 1.6
        if isinstance(block, Table):
            shares = [*(column.width for column in block.columns), 100]
            rows = (row for band in block.bands for row in band.rows)
            lines += sum(0.4 + max(map(height, row, shares)) for row in rows)
    # Smaller type also makes longer lines, and the parts that are not counted shrink too.
    return round(min(1, (_LINES_A_PAGE + 20) / (lines + 20)), 2)

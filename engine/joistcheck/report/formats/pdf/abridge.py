"""Keeps the PDF of a very large plan to what can be set and read, and says what was left out."""

from bisect import bisect_right
from dataclasses import replace

from joistcheck.report.audit.blocks import (
    Block,
    Document,
    Figure,
    Gallery,
    Line,
    Row,
    Section,
    Table,
    Text,
)
from joistcheck.report.wording import RANK, counted

MOST_ROWS = 1500
MOST_SKETCHES = 500
MOST_PLANS = 60
MOST_CHARACTERS = 6000
_ELSEWHERE = "The HTML report has everything."


def abridge(document: Document) -> None:
    shortened = [section.title for section in document.sections if _abridge(section)]
    if shortened:
        warning = (
            f"This plan is too large for a PDF to list in full. Abridged: {', '.join(shortened)}."
        )
        document.cover.blocks.append(Text(f"{warning} {_ELSEWHERE}", "warning"))


def _abridge(section: Section) -> bool:
    left_out = []
    figures = [block for block in section.blocks if isinstance(block, Figure)]
    if len(figures) > MOST_PLANS:
        section.blocks = list[Block](figures[:MOST_PLANS])
        left_out.append(counted(len(figures) - MOST_PLANS, "drawing"))
    for block in section.blocks:
        if isinstance(block, Table):
            left_out += _abridge_table(block)
        elif isinstance(block, Gallery):
            left_out += _abridge_gallery(block)
    if left_out:
        warning = f"Left out of this section: {' and '.join(left_out)}. {_ELSEWHERE}"
        section.blocks.insert(0, Text(warning, "warning"))
    return bool(left_out)


def _abridge_table(table: Table) -> list[str]:
    """The longest bands are cut first, so that every check keeps its worst rows."""
    lengths = [len(band.rows) for band in table.bands]
    fitting = bisect_right(
        range(1, MOST_ROWS + 1), MOST_ROWS, key=lambda most: sum(min(n, most) for n in lengths)
    )
    cut, most = 0, max(fitting, 1)
    del table.bands[MOST_ROWS:]
    for band in table.bands:
        if len(band.rows) > most:
            band.rows = sorted(band.rows, key=_outcome)[:most]
        for cell in (cell for row in band.rows for cell in row):
            cut += sum(len(line.text) > MOST_CHARACTERS for line in cell)
            cell[:] = map(_clipped, cell)
    dropped = sum(lengths) - sum(len(band.rows) for band in table.bands)
    return [counted(dropped, "row")] * bool(dropped) + ["the ends of long lists"] * bool(cut)


def _outcome(row: Row) -> int:
    badges = (line.status for cell in row for line in cell if line.style in ("badge", "result"))
    return min((RANK[status] for status in badges if status), default=0)


def _abridge_gallery(gallery: Gallery) -> list[str]:
    dropped = len(gallery.figures[MOST_SKETCHES:])
    kept = gallery.figures[:MOST_SKETCHES]
    gallery.figures = [
        replace(figure, beneath=list(map(_clipped, figure.beneath))) for figure in kept
    ]
    cut = gallery.figures != kept
    left_out = [counted(dropped, "sketch", "sketches")] * bool(dropped)
    return left_out + ["the ends of long lists"] * cut


def _clipped(line: Line) -> Line:
    if len(line.text) <= MOST_CHARACTERS:
        return line
    return replace(line, text=line.text[:MOST_CHARACTERS].rsplit(" ", 1)[0] + " … and others")

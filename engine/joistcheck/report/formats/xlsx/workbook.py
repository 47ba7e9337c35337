"""Writes cells so that text is never taken for a formula, a number, a link or markup.

A report repeats a few values in very many cells. Each distinct cell is made once, which is some
twenty times quicker than a library that takes them one at a time.
"""

import math
import re
import shutil
import zipfile
from collections.abc import Iterable, Sequence
from html import escape
from itertools import chain, count, islice
from tempfile import SpooledTemporaryFile
from typing import IO, Any, BinaryIO, NamedTuple, Self

from joistcheck.report.formats.xlsx.package import HEAD, MAIN, STYLES, parts
from joistcheck.report.wording import Status, plain

ROWS_A_SHEET = 1_048_575
"""Excel's limit, less the heading."""
_CELL_LENGTH = 32_767
_PAPERS = {"letter": ' paperSize="1"', "a4": ' paperSize="9"'}
_IN_MEMORY, _MOST_REMEMBERED, _BATCH = 32 << 20, 100_000, 1000
_AS_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
"""A spreadsheet reads `_x0041_` as `A`."""
_FROZEN = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>'


class Flagged(NamedTuple):
    """Text in the colour of an outcome."""

    text: str
    status: Status


class Run:
    """Neighbouring cells that many rows have, from the column `start` on."""

    __slots__ = ("start", "values", "xml")

    def __init__(self, start: int, values: "Sequence[Value]") -> None:
        self.start, self.values, self.xml = start, values, ""


Value = str | float | Flagged | None
Row = Sequence[Value] | tuple[Run, ...]


class _Cells(dict[Value, str]):
    """The XML of each value, in one style."""

    def __init__(self, strings: "_Strings", look: str, text: str, number: str) -> None:
        self._strings, self._look, self._text, self._number = strings, look, text, number

    def __missing__(self, value: Value) -> str:
        look, shown = (value[1], value[0]) if isinstance(value, Flagged) else (self._look, value)
        if shown is None or shown == "":
            cell = "<c/>"
        elif not isinstance(shown, str) and math.isfinite(shown):
            cell = f'<c s="{STYLES[look, self._number]}"><v>{shown:.16g}</v></c>'
        else:
            index = self._strings.add(str(shown))
            cell = f'<c s="{STYLES[look, self._text]}" t="s"><v>{index}</v></c>'
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        self[value] = cell
        return cell


class _Strings:
    def __init__(self, file: IO[bytes]) -> None:
        self.file, self._numbers = file, count()

    def add(self, text: str) -> int:
        text = plain(text)
        if len(text) > _CELL_LENGTH:
            text = text[: _CELL_LENGTH - 1] + "…"
        text = escape(_AS_AN_ESCAPE.sub("_x005F_", text), quote=False)
        self.file.write(f'<si><t xml:space="preserve">{text}</t></si>'.encode())
        return next(self._numbers)


class Workbook:
    def __init__(self, out: BinaryIO, paper: str | None) -> None:
        self._out, self._paper = out, _PAPERS.get(paper or "", "")
        self._whole = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115 (closed on exit)
        self._strings = _Strings(SpooledTemporaryFile(_IN_MEMORY))  # noqa: SIM115
        self._archive = zipfile.ZipFile(self._whole, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
        self._sheets: list[tuple[str, str | None]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: object, *_: object) -> None:
        with self._whole, self._strings.file:
            with self._archive:
                strings = f"<sst {MAIN}>", self._strings.file, "</sst>"
                self._store("xl/sharedStrings.xml", *strings)
                for name, text in parts(self._sheets):
                    self._store(name, text)
            if error is None:
                self._whole.seek(0)
                shutil.copyfileobj(self._whole, self._out)

    def add_form(self, name: str, rows: Iterable[tuple[str, Value]]) -> None:
        """A sheet of labels and values."""
        cells = [_Cells(self._strings, look, "wrapped", "wrapped") for look in ("label", "plain")]
        with SpooledTemporaryFile(_IN_MEMORY) as body:
            last = _write(body, rows, cells, 0)
            self._sheet(name, [26, 100], body, last, is_list=False)

    def add_list(self, name: str, columns: dict[str, int], rows: Iterable[Row]) -> None:
        """A list with filters. What one sheet cannot hold goes on to `name 2`, and so on."""
        heading = _Cells(self._strings, "heading", "text", "number")
        usual, ratio = (_Cells(self._strings, "plain", "text", n) for n in ("number", "ratio"))
        cells = [ratio if title == "Utilization" else usual for title in columns]
        rest = iter(rows)
        ahead: list[Row] = []
        for page in count(1):
            with SpooledTemporaryFile(_IN_MEMORY) as body:
                _write(body, [list(columns)], [heading] * len(columns), 0)
                last = _write(body, islice(chain(ahead, rest), ROWS_A_SHEET), cells, 1)
                title = name if page == 1 else f"{name} {page}"
                self._sheet(title, list(columns.values()), body, last, is_list=True)
            if not (ahead := list(islice(rest, 1))):
                return

    def _sheet(
        self, name: str, widths: list[int], body: IO[bytes], last: int, is_list: bool
    ) -> None:
        letters = _letters(len(widths))
        self._sheets.append((name, f"$A$1:${letters}${last}" if is_list else None))
        view = (
            f'workbookViewId="0">{_FROZEN}' if is_list else 'showGridLines="0" workbookViewId="0">'
        )
        columns = "".join(
            f'<col min="{n}" max="{n}" width="{width + 0.7}" customWidth="1"/>'
            for n, width in enumerate(widths, 1)
        )
        self._store(
            f"xl/worksheets/sheet{len(self._sheets)}.xml",
            f'<worksheet {MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
            f'<dimension ref="A1:{letters}{last}"/><sheetViews><sheetView {view}</sheetView>'
            f"</sheetViews><cols>{columns}</cols><sheetData>",
            body,
            "</sheetData>"
            + (f'<autoFilter ref="A1:{letters}{last}"/>' if is_list else "")
            + f'<pageSetup{self._paper} fitToHeight="0" orientation="landscape"/><headerFooter>'
            "<oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>"
            "</worksheet>",
        )

    def _store(self, name: str, start: str, body: IO[bytes] | None = None, end: str = "") -> None:
        """A part opened by name has a fixed date, so one report always gives the same bytes."""
        is_huge = body is not None and body.tell() > zipfile.ZIP64_LIMIT // 2
        with self._archive.open(name, "w", force_zip64=is_huge) as part:
            part.write((HEAD + start).encode())
            if body:
                body.seek(0)
                shutil.copyfileobj(body, part)
            part.write(end.encode())


def _write(body: IO[bytes], rows: Iterable[Row], cells: list[_Cells], last: int) -> int:
    """Writes the rows after row `last`, and gives the number of the new last."""
    numbered, cell = enumerate(rows, last + 1), _Cells.__getitem__

    def made(run: Run) -> str:
        run.xml = "".join(map(cell, cells[run.start :], run.values))
        return run.xml

    def each(row: Any) -> Iterable[str]:
        if row[0].__class__ is Run:
            return [run.xml or made(run) for run in row]
        return map(cell, cells, row)

    while batch := list(islice(numbered, _BATCH)):
        xml = [f'<row r="{n}">{"".join(each(row))}</row>' for n, row in batch]
        body.write("".join(xml).encode())
        last = batch[-1][0]
    return last


def _letters(column: int) -> str:
    """Column 1 is A, and column 27 is AA."""
    before, letter = divmod(column - 1, 26)
    return (_letters(before) if before else "") + chr(ord("A") + letter)

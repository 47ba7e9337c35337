"""Survey an XLSX workbook for what calamine reads as empty or leaves out."""

import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from joistcheck.readers.schedule.grid import UNCALCULATED, Spoilt
from joistcheck.readers.workbook.margins import notes_in, parts_of
from joistcheck.readers.workbook.markup import (
    Attributes,
    cell_named,
    elements,
    links_of,
    local,
    walk,
)
from joistcheck.readers.workbook.runs import Effect, Wording, wording_of
from joistcheck.readers.workbook.survey import Cell, Survey, shown_unit, shown_words
from joistcheck.readers.workbook.xlsx_plain import MOST_BYTES, SMALL, without_plain_cells
from joistcheck.readers.workbook.xlsx_text import RichText, effect_of, remarks_on, styled_strings

WORKBOOK = "xl/workbook.xml"
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_MARGINS = {page + edge for page in ("odd", "even", "first") for edge in ("Header", "Footer")}
_TRUE = ("1", "true")
_CALCULATED = 20
"""A sheet with this many formulas whose result is not 0 was calculated, and so were its zeros."""


@dataclass
class _Book:
    file: str
    archive: zipfile.ZipFile
    stale: bool
    """Programs that write formulas without working them out save 0 and ask for a calculation."""
    strings: dict[str, Wording] = field(default_factory=dict)
    suffixes: dict[str, str] = field(default_factory=dict)
    """By a cell's style number, as are its format's words and the styles that strike it out."""
    captions: dict[str, str] = field(default_factory=dict)
    struck: set[str] = field(default_factory=set)


def surveys(file: str, archive: zipfile.ZipFile) -> list[tuple[str, bool, Callable[[], Survey]]]:
    """Each sheet's name, whether it is hidden, and its survey, which waits until it is wanted."""
    contents, links = elements(archive, WORKBOOK), links_of(archive, WORKBOOK)
    stale = any(name == "calcPr" and a.get("fullCalcOnLoad") in _TRUE for name, a in contents)
    book = _Book(file, archive, stale)
    if "xl/styles.xml" in archive.namelist():
        _read_styles(book)
    for kind, part in links.values():
        if kind == "sharedStrings":
            book.strings = styled_strings(archive, part)
    found: list[tuple[str, bool, Callable[[], Survey]]] = []
    for name, sheet in contents:
        if name == "sheet" and (link := links.get(sheet["id"])) and link[0] == "worksheet":
            tab = sheet["name"], sheet.get("state", "visible") != "visible"
            found.append((*tab, partial(_survey, book, *tab, link[1])))
    return found


def _read_styles(book: _Book) -> None:
    formats, group, number = dict(_BUILT_IN_FORMATS), "", 0
    fonts: list[Effect] = []
    for name, values in elements(book.archive, "xl/styles.xml"):
        if name in ("numFmts", "fonts", "fills", "cellStyleXfs", "cellXfs", "dxfs"):
            group = name
        elif name == "numFmt" and group == "numFmts":
            formats[values["numFmtId"]] = values["formatCode"]
        elif name == "font" and group == "fonts":
            fonts.append("")
        elif name == "strike" and group == "fonts":
            fonts[-1] = effect_of(name, values)
        elif name == "xf" and group == "cellXfs":
            code = formats.get(values.get("numFmtId", ""), "")
            if suffix := shown_unit(code):
                book.suffixes[str(number)] = suffix
            if words := shown_words(code):
                book.captions[str(number)] = words
            if any(fonts[(font := int(values.get("fontId", 0))) : font + 1]):
                book.struck.add(str(number))
            number += 1


def _survey(book: _Book, name: str, hidden: bool, part: str) -> Survey:
    whole = content = None
    if book.archive.getinfo(part).file_size <= MOST_BYTES:
        whole, styles = book.archive.read(part), {*book.suffixes, *book.captions, *book.struck}
        content = without_plain_cells(whole, styles, bool(book.strings), book.stale)
    surveyor = _Surveyor(book, survey := Survey(name, hidden))
    walk(book.archive, part, surveyor.start, surveyor.end, surveyor.text, content)
    if content != whole and max(survey.rows, survey.columns) > SMALL:
        surveyor = _Surveyor(book, survey := Survey(name, hidden))
        walk(book.archive, part, surveyor.start, surveyor.end, surveyor.text)
    elif surveyor.zeros and whole and content:
        surveyor.results += whole.count(b"</f><v>") - content.count(b"</f><v>")
    if surveyor.results < _CALCULATED:
        survey.spoilt.update(dict.fromkeys(surveyor.zeros, UNCALCULATED))
    survey.remarks += notes_in(part for text in surveyor.margins for part in parts_of(text))
    survey.remarks += remarks_on(book.archive, part)
    return survey


class _Surveyor:
    def __init__(self, book: _Book, survey: Survey) -> None:
        self.book, self.survey = book, survey
        self.row = self.column = -1
        self.cell: Attributes = {}
        self.has_formula = self.in_value = False
        self.value: str | None = None
        self.inline: RichText | None = None
        self.zeros: list[Cell] = []
        self.results = 0
        self.margins: list[str] = []
        self.in_margin = False

    def start(self, name: str, values: Attributes) -> None:
        name = local(name) if ":" in name else name
        if name == "c":
            self.row, self.column = (
                cell_named(values["r"]) if "r" in values else (self.row, self.column + 1)
            )
            self.cell, self.has_formula, self.value = values, False, None
        elif name == "v":
            self.value, self.in_value = "", True
        elif name == "f":
            self.has_formula = True
        elif self.inline:
            self.inline.start(name, values)
        elif name == "is":
            self.value, self.inline = "", RichText()
        elif name == "row":
            self.row, self.column = int(values.get("r", self.row + 2)) - 1, -1
            if values.get("hidden") in _TRUE:
                self.survey.hidden_rows.add(self.row)
        elif name == "mergeCell":
            first, _, last = values["ref"].partition(":")
            self.survey.merges.append((cell_named(first), cell_named(last or first)))
        elif name in _MARGINS:
            self.in_margin = True
            self.margins.append("")

    def text(self, text: str) -> None:
        if self.in_value:
            self.value = f"{self.value}{text}"
        elif self.inline:
            self.inline.text(text)
        elif self.in_margin:
            self.margins[-1] += text

    def end(self, name: str) -> None:
        self.in_value = self.in_margin = False
        if name == "c" or name.endswith(":c"):
            if self.value is not None or self.has_formula:
                self._note((self.row, self.column))
            self.inline = None
        elif self.inline:
            self.inline.in_text = False

    def _note(self, at: Cell) -> None:
        book, survey = self.book, self.survey
        survey.reach(book.file, self.row, self.column)
        kind, style, value = self.cell.get("t"), self.cell.get("s", "0"), self.value
        if kind == "e":
            survey.spoilt[at] = Spoilt(value or "#N/A")
        elif self.has_formula and not value:
            if value is None or kind not in ("str", "inlineStr"):
                survey.spoilt[at] = UNCALCULATED
        elif style in book.suffixes:
            survey.suffixes[at] = book.suffixes[style]
        if style in book.captions and (value or self.inline):
            survey.captions[at] = book.captions[style]
        if self.has_formula and value == "0" and book.stale:
            self.zeros.append(at)
        elif self.has_formula and value:
            self.results += 1
        if self.inline and (wording := wording_of(self.inline.runs)):
            survey.wordings[at] = wording
        elif kind == "s" and value in book.strings:
            survey.wordings[at] = book.strings[value]
        elif style in book.struck:
            survey.struck.append(at)

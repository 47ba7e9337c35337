"""Survey an OpenDocument spreadsheet for what calamine reads as empty or leaves out."""

import re
import zipfile

from joistcheck.readers.schedule.grid import UNCALCULATED, Remark, Spoilt
from joistcheck.readers.schedule.headings import unit_named
from joistcheck.readers.workbook.margins import notes_in
from joistcheck.readers.workbook.markup import Attributes, walk
from joistcheck.readers.workbook.runs import Effect, Run, wording_of
from joistcheck.readers.workbook.survey import Survey

CONTENT = "content.xml"
_STYLES = "styles.xml"
_MARGIN = re.compile("style:(?:header|footer)(?:-left|-first)?")
_CELLS = ("table:table-cell", "table:covered-table-cell")
_ASIDES = ("office:annotation", "draw:text-box", "draw:custom-shape", "draw:rect", "draw:caption")
_SPACES = ("text:s", "text:tab", "text:line-break")


def surveys(file: str, archive: zipfile.ZipFile) -> list[Survey]:
    surveyor = _Surveyor(file)
    walk(archive, CONTENT, surveyor.start, surveyor.end, surveyor.text)
    margins = _Margins(archive)
    for survey, style in zip(surveyor.found, surveyor.table_styles, strict=True):
        survey.remarks += notes_in(margins.get(surveyor.pages.get(style, "Default"), ()))
    return surveyor.found


class _Margins(dict[str, list[str]]):
    """By page style, the parts of the headers and footers that it shows."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.parts, self.is_shown = list[str](), False
        if _STYLES in archive.namelist():
            walk(archive, _STYLES, self._start, self._end, self._text)

    def _start(self, name: str, values: Attributes) -> None:
        if name == "style:master-page":
            self.parts = self.setdefault(values.get("style:name", ""), [])
        elif _MARGIN.fullmatch(name):
            self.is_shown = values.get("style:display") != "false"
        if _MARGIN.fullmatch(name) or name.startswith("style:region-"):
            self.parts.append("")
        elif name in ("text:p", *_SPACES):
            self._text(" ")

    def _text(self, text: str) -> None:
        if self.is_shown:
            self.parts[-1] += text

    def _end(self, name: str) -> None:
        self.is_shown &= not _MARGIN.fullmatch(name)


class _Surveyor:
    def __init__(self, file: str) -> None:
        self.file = file
        self.found: list[Survey] = []
        self.style, self.hidden_styles = "", set[str]()
        self.table_styles, self.pages = list[str](), dict[str, str]()
        """Each sheet's style, and the page style of each of those."""
        self.row = self.column = 0
        self.repeats, self.row_is_hidden = 1, False
        self.cell: Attributes = {}
        self.effects: dict[str, Effect] = {}
        self.column_styles: list[tuple[int, str]] = []
        """The style that cells take by default, for the columns before each number."""
        self.runs: list[Run] = []
        self.spans: list[Effect] = []
        """The effect of each open paragraph and span."""
        self.aside: list[Run] | None = None

    def start(self, name: str, values: Attributes) -> None:
        if name in _CELLS:
            self.cell, self.runs = values, []
        elif name in ("text:p", "text:span", *_SPACES):
            self._start_text(name, values)
        elif name in _ASIDES:
            self.aside = []
        elif name == "style:text-properties":
            self.effects[self.style] = _effect(values)
        elif name == "table:table-column":
            last = self.column_styles[-1][0] if self.column_styles else 0
            last += _count(values, "table:number-columns-repeated")
            self.column_styles.append((last, values.get("table:default-cell-style-name", "")))
        elif name == "table:table-row":
            self.column, self.repeats = 0, _count(values, "table:number-rows-repeated")
            self.row_is_hidden = values.get("table:visibility", "visible") != "visible"
        elif name == "table:table":
            hidden = values.get("table:style-name") in self.hidden_styles
            self.found.append(Survey(values["table:name"], hidden))
            self.table_styles.append(values.get("table:style-name", ""))
            self.row, self.column_styles = 0, []
        elif name == "style:style":
            self.style = values.get("style:name", "")
            self.pages[self.style] = values.get("style:master-page-name", "Default")
        elif name == "style:table-properties" and values.get("table:display") == "false":
            self.hidden_styles.add(self.style)

    def _start_text(self, name: str, values: Attributes) -> None:
        if name not in _SPACES:
            outer = self.spans[-1] if self.spans else ""
            self.spans.append(self.effects.get(values.get("text:style-name", ""), "") or outer)
        if name != "text:span":
            self.text(" ")

    def text(self, text: str) -> None:
        if self.spans:
            (self.runs if self.aside is None else self.aside).append(Run(text, self.spans[-1]))

    def end(self, name: str) -> None:
        if name in ("text:p", "text:span"):
            self.spans.pop()
        elif name in _ASIDES:
            words = " ".join("".join(run.text for run in self.aside or ()).split())
            if words and self.found and name == "office:annotation":
                self.found[-1].remarks.append(Remark(self.row + 1, self.column, "comment", words))
            elif words and self.found:
                self.found[-1].remarks.append(Remark(None, None, "text box", words))
            self.aside = None
        elif name == "table:table-row":
            self.row += self.repeats
        elif name in _CELLS:
            width = _count(self.cell, "table:number-columns-repeated")
            if "office:value-type" in self.cell or "table:formula" in self.cell:
                self._note(self.found[-1], width)
            self.column += width

    def _note(self, survey: Survey, width: int) -> None:
        survey.reach(self.file, self.row + self.repeats - 1, self.column + width - 1)
        rows = range(self.row, self.row + self.repeats)
        if self.row_is_hidden:
            survey.hidden_rows.update(rows)
        down, across = (_count(self.cell, f"table:number-{n}-spanned") for n in ("rows", "columns"))
        if down * across > 1:
            last = (self.row + down - 1, self.column + across - 1)
            survey.merges.append(((self.row, self.column), last))
        cells = [(row, self.column + n) for row in rows for n in range(width)]
        kind = self.cell.get("office:value-type")
        shown = "".join(run.text for run in self.runs).strip()[:200]
        if wording := wording_of(self.runs):
            survey.wordings.update(dict.fromkeys(cells, wording))
        elif self._is_struck():
            survey.struck += cells
        if self.cell.get("calcext:value-type") == "error":
            survey.spoilt.update(dict.fromkeys(cells, Spoilt(shown or "#N/A")))
        elif kind is None and "calcext:value-type" not in self.cell:
            survey.spoilt.update(dict.fromkeys(cells, UNCALCULATED))
        elif kind == "percentage":
            survey.suffixes.update(dict.fromkeys(cells, "%"))
        elif kind == "float" and (unit := re.sub(r"^[-\d\s.,/]*", "", shown)) and unit_named(unit):
            survey.suffixes.update(dict.fromkeys(cells, f" {unit}"))

    def _is_struck(self) -> bool:
        if "struck" not in self.effects.values():
            return False
        usual = next((style for last, style in self.column_styles if self.column < last), "")
        return self.effects.get(self.cell.get("table:style-name", usual)) == "struck"


def _effect(values: Attributes) -> Effect:
    if values.get("style:text-line-through-style", "none") != "none":
        return "struck"
    position = values.get("style:text-position", "0")
    if position.startswith(("sub", "-")):
        return "lowered"
    return "" if position.startswith("0") else "raised"


def _count(values: Attributes, name: str) -> int:
    return max(1, int(values.get(name, 1)))

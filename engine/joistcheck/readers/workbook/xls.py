"""Excel 97-2003 workbooks, read with xlrd, which also gives errors, formats and hidden rows."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd  # type: ignore[import-untyped]

from joistcheck.readers.options import File
from joistcheck.readers.schedule.grid import EMPTY_RESULT, Remark, Sheet, Spoilt
from joistcheck.readers.schedule.sections import DESIGNATION_LIKE
from joistcheck.readers.workbook.margins import notes_in, parts_of
from joistcheck.readers.workbook.runs import Effect, Run, wording_of
from joistcheck.readers.workbook.survey import Survey, sheet_of, shown_unit, shown_words

_OBJECT, _TEXT_OBJECT, _CONTINUE, _BEGIN, _END = 0x5D, 0x1B6, 0x3C, 0x809, 0x0A
_MARGINS = (0x14, 0x15)  # the header and the footer
_SHAPES_WITH_TEXT = (2, 3, 6, 30)  # rectangle, oval, text box, drawing; not a button or a comment
_ESCAPEMENTS: dict[int, Effect] = {1: "raised", 2: "lowered"}


def sheets(file: File) -> Iterator[Sheet]:
    book = xlrd.open_workbook(
        file_contents=file.data,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,  # keeps the stream, for the text boxes
        logfile=io.StringIO(),
    )
    for sheet in book.sheets():
        survey = Survey(sheet.name, bool(sheet.visibility))
        for (row, column), note in sheet.cell_note_map.items():
            survey.remarks.append(Remark(row + 1, column, "comment", " ".join(note.text.split())))
        survey.remarks += _boxes_and_margins(book.mem, book._sh_abs_posn[sheet.number])
        survey.hidden_rows = {row for row, info in sheet.rowinfo_map.items() if info.hidden}
        survey.merges = [
            ((top, left), (bottom - 1, right - 1))
            for top, bottom, left, right in sheet.merged_cells
        ]
        survey.reach(file.name, sheet.nrows - 1, sheet.ncols - 1)
        rows = (_values(book, sheet, row, survey) for row in range(sheet.nrows))
        yield sheet_of(file.name, survey, rows)


def _values(book: Any, sheet: Any, row: int, survey: Survey) -> list[object]:
    values: list[object] = []
    for column, cell in enumerate(sheet.row(row)):
        values.append(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
        if cell.value != "":
            if words := shown_words(_format(book, cell)):
                survey.captions[row, column] = words
            _note_effects(book, sheet, row, column, survey)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            survey.spoilt[row, column] = Spoilt(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        elif cell.ctype == xlrd.XL_CELL_TEXT and not cell.value:
            # XLS saves a formula that was never calculated as one whose result is empty.
            if DESIGNATION_LIKE.search(" ".join(map(str, sheet.row_values(row)))):
                survey.spoilt[row, column] = EMPTY_RESULT
        elif cell.ctype == xlrd.XL_CELL_DATE:
            values[-1] = xlrd.xldate_as_datetime(cell.value, book.datemode)
        elif cell.ctype == xlrd.XL_CELL_NUMBER and (suffix := shown_unit(_format(book, cell))):
            survey.suffixes[row, column] = suffix
    return values


def _format(book: Any, cell: Any) -> str:
    style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    return style.format_str or "" if style else ""


def _note_effects(book: Any, sheet: Any, row: int, column: int, survey: Survey) -> None:
    own = book.xf_list[sheet.cell_xf_index(row, column)].font_index
    if changes := sheet.rich_text_runlist_map.get((row, column)):
        text, starts = sheet.cell_value(row, column), [(0, own), *changes]
        ends = [*(start for start, _ in changes), len(text)]
        runs = [
            Run(text[start:end], _effect(book.font_list[font]))
            for (start, font), end in zip(starts, ends, strict=True)
        ]
        if wording := wording_of(runs):
            survey.wordings[row, column] = wording
    elif _effect(book.font_list[own]) == "struck":
        survey.struck.append((row, column))


def _effect(font: Any) -> Effect:
    return "struck" if font.struck_out else _ESCAPEMENTS.get(font.escapement, "")


def _boxes_and_margins(stream: bytes, at: int) -> Iterator[Remark]:
    """xlrd passes over them, so walk the sheet's records from `at`."""
    depth = shape = wanted = 0
    text = ""
    while at + 4 <= len(stream):
        record, size = struct.unpack_from("<HH", stream, at)
        data, at = stream[at + 4 : at + 4 + size], at + 4 + size
        depth += (record == _BEGIN) - (record == _END)
        if depth <= 0:
            return
        if record in _MARGINS and depth == 1 and len(data) > 3:
            # Since Excel 97 the text follows a two-byte length and a flag for wide characters.
            is_wide, coded = (False, data[1:]) if data[1] > 3 else (data[2] & 1, data[3:])
            words = coded.decode("utf-16-le" if is_wide else "latin-1", "replace")
            yield from notes_in(parts_of(words))
        elif record == _OBJECT:
            shape = int.from_bytes(data[4:6], "little")
        elif record == _TEXT_OBJECT and shape in _SHAPES_WITH_TEXT:
            wanted, text = int.from_bytes(data[10:12], "little"), ""
        elif record == _CONTINUE and data and len(text) < wanted:
            text += data[1:].decode("utf-16-le" if data[0] & 1 else "latin-1", "replace")
            if len(text) >= wanted and text.strip():
                yield Remark(None, None, "text box", " ".join(text.split()))

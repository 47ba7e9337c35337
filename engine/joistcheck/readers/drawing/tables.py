"""Joist schedules on a sheet. Their cells go to the schedule reader, as a spreadsheet's would."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from joistcheck.readers.drawing.callouts import Callout, callout_of
from joistcheck.readers.drawing.lengths import tidy
from joistcheck.sheets.form import Box, Text, box_around

_MARK = re.compile(
    r"(?:(?:JOIST|GIRDER|JST\.?|PIECE|TYPE|PLAN) )?(?:MARK|MK\.?|TAG|ID|LABEL)(?: NO\.?)?"
)
_MAY_BE_MARK = re.compile(r"(?:JOIST|GIRDER|MEMBER)(?: NO\.?| TYPE)?|TYPE|NO\.?|DESIGNATION")
_SIZE = re.compile(
    r"(?:(?:JOIST|GIRDER|SJI|MEMBER) ?)*(?:SIZE|TYPE|DESIGNATION|DESCRIPTION|SECTION)?"
)
# In heights of lettering.
_COLUMN_GAP = 30
_ROW_GAP = 6


@dataclass(slots=True)
class Table:
    rows: list[list[str]]
    """The headings first, with the two that matter under their usual names."""
    boxes: list[Box]
    texts: list[Text]

    @property
    def marks(self) -> list[str]:
        column = self.rows[0].index("Mark")
        return [tidy(row[column]) for row in self.rows[1:]]

    def as_csv(self) -> bytes:
        out = io.StringIO()
        csv.writer(out).writerows(self.rows)
        return out.getvalue().encode(errors="replace")


def find_tables(texts: list[Text]) -> Iterator[Table]:
    taken = set[Text]()
    short = [(text, tidy(text.words)) for text in texts if len(text.words) < 20]
    for heading in (_MARK, _MAY_BE_MARK):
        for corner in (t for t, words in short if heading.fullmatch(words) and t not in taken):
            placed = [
                (*corner.offset_of(t.x, t.y), t)
                for t in texts
                if abs(t.angle - corner.angle) < 0.02
            ]
            table = _table(corner, placed)
            if table and (heading is _MARK or all(map(_is_mark, table.marks))):
                taken.update(table.texts)
                yield table
    yield from _equations(text for text in texts if "=" in text.words and text not in taken)


def _is_mark(words: str) -> bool:
    return bool((callout := callout_of(words)) and callout.mark == words)


def _equations(texts: Iterable[Text]) -> Iterator[Table]:
    """A list such as `J1 = 24K6` is a schedule with no headings."""
    rows = {}
    for text in texts:
        mark, _, size = (part.strip() for part in tidy(text.words).partition("="))
        named = callout_of(size) if _is_mark(mark) else None
        if named and named.designation and named == Callout(named.designation):
            rows[text] = [mark, size]
    if rows:
        yield Table([["Mark", "Designation"], *rows.values()], [t.box for t in rows], [*rows])


def _table(corner: Text, placed: list[tuple[float, float, Text]]) -> Table | None:
    h = corner.height
    heads = _headings(corner, sorted((x, t) for x, y, t in placed if abs(y) < 1.2 * h))
    left, right = heads[0][0] - 6 * h, heads[-1][0] + _COLUMN_GAP * h
    names = [
        " ".join(t.words for t in sorted(cell, key=lambda t: -corner.offset_of(t.x, t.y)[1]))
        for _, cell in heads
    ]
    marks = next(index for index, (_, cell) in enumerate(heads) if corner in cell)
    rows: list[list[list[Text]]] = []
    last = 0.0
    for x, y, text in sorted(placed, key=lambda entry: -entry[1]):
        if y > -1.2 * h or not left < x or x - text.width / 2 > (heads[-1][0] + 4 * h) or x > right:
            continue
        if last - y > _ROW_GAP * h:
            break
        rows += [[[] for _ in heads]] if last - y > 0.7 * h else []
        last = y
        rows[-1][min(range(len(heads)), key=lambda n: _apart(heads[n], x, text))].append(text)
    kept: list[list[list[Text]]] = []
    for row in rows:
        mark = " ".join(text.words for text in row[marks])
        if (mark and not re.fullmatch(r"[\w.-]{1,10}", mark)) or _MARK.fullmatch(tidy(mark)):
            break  # the notes under the table, or the next one
        if mark:
            kept.append(row)
        elif kept:  # a cell that runs to a second line
            kept[-1] = [first + more for first, more in zip(kept[-1], row, strict=True)]
    cells = [[" ".join(text.words for text in cell) for cell in row] for row in kept]
    sizes = [
        index
        for index, name in enumerate(names)
        if index != marks and any((c := callout_of(row[index])) and c.designation for row in cells)
    ]
    if sizes:
        names[next((n for n in sizes if _SIZE.fullmatch(tidy(names[n]))), sizes[0])] = "Designation"
    elif len(names) < 2 or not any((c := callout_of(row[marks])) and c.mark for row in cells):
        return None  # of columns or footings
    names[marks] = "Mark"
    boxes = [box_around([text.box for cell in row for text in cell]) for row in kept]
    texts = [text for row in [[cell for _, cell in heads], *kept] for cell in row for text in cell]
    return Table([names, *cells], boxes, texts)


def _apart(head: tuple[float, list[Text]], x: float, text: Text) -> float:
    """Cells may be centred under their heading, or start where it does."""
    centre, width = head[0], head[1][0].width
    return min(abs(x - centre), abs(x - text.width / 2 - centre + width / 2))


def _headings(corner: Text, level: list[tuple[float, Text]]) -> list[tuple[float, list[Text]]]:
    """Each with its position. One may be on two lines."""
    h, columns = corner.height, list[tuple[float, list[Text]]]()
    for x, text in level:
        if columns and abs(x - columns[-1][0]) < (text.width + columns[-1][1][0].width) / 2 - h / 2:
            columns[-1][1].append(text)
        else:
            columns.append((x, [text]))
    first = last = next(index for index, (_, cell) in enumerate(columns) if corner in cell)

    def belongs(index: int, beside: int) -> bool:
        if not 0 <= index < len(columns):
            return False
        words = tidy(columns[index][1][0].words)
        near = abs(columns[index][0] - columns[beside][0]) < _COLUMN_GAP * h
        return near and not _MARK.fullmatch(words) and not callout_of(words) and len(words) < 30

    while belongs(last + 1, last):
        last += 1
    if belongs(first - 1, first):
        words = tidy(columns[first - 1][1][0].words)
        is_alone = sum(bool(_MARK.fullmatch(tidy(cell[0].words))) for _, cell in columns) == 1
        first -= bool(re.match(r"QTY|QUAN|NO\b", words) or (is_alone and _SIZE.fullmatch(words)))
    return columns[first : last + 1]

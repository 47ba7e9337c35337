"""The loose text of a sheet, gathered into the statements of its notes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from joistcheck.sheets.form import Box, Text, box_around

_NUMBERED = re.compile(r"\(?(?:\d{1,2}|[A-Za-z])[.)](?: +|$)|[-•*] ")
_VALUE = re.compile(r"[.=: ]*[-+]?(?:\d[\d.,]* ?(?:psf|plf|kpa|kn|lb|k\b|#)|L ?/ ?\d)|[=:]$", re.I)
_ENDS_IN_VALUE = re.compile(r"(?:psf|plf|kpa|kn/m.?|lbs?|kips?|/ ?\d{3}|\)|\d)$", re.I)
_DOTS = re.compile(r" ?(?:[._…] ?){3,}|-{3,}")
_PROSE = 32
"""A shorter line with no full stop is an item of a list, and not a sentence that runs on."""


@dataclass(slots=True)
class Statement:
    words: str
    box: Box
    heading: str = ""
    """The lines above it that end in a colon or name what follows."""


@dataclass(slots=True)
class _Row:
    words: str
    left: float
    right: float
    level: float
    height: float
    box: Box


def statements_of(texts: list[Text]) -> Iterator[Statement]:
    by_angle: dict[float, list[Text]] = {}
    for text in texts:
        by_angle.setdefault(round(text.angle, 2), []).append(text)
    for same in by_angle.values():
        for block in _blocks(_rows(same)):
            yield from _statements(block)


def _rows(texts: list[Text]) -> list[_Row]:
    """A note's number, and the figure at the end of a row of dots, join the words between."""
    cells = []
    for text in texts:
        x, y = texts[0].offset_of(text.x, text.y)
        cells.append(
            _Row(
                _DOTS.sub(" ", text.words).strip(),
                x - text.width / 2,
                x + text.width / 2,
                y,
                text.height,
                text.box,
            )
        )
    cells.sort(key=lambda cell: -cell.level)
    levels: list[list[_Row]] = []
    for cell in cells:
        levels += [[]] if not levels or levels[-1][0].level - cell.level > 0.4 * cell.height else []
        levels[-1].append(cell)
    rows = []
    for level in levels:
        last: _Row | None = None
        for cell in sorted(level, key=lambda cell: cell.left):
            gap = (cell.left - last.right) / cell.height if last else 0
            numbered = bool(last and _NUMBERED.fullmatch(last.words) and gap < 6)
            if last and (numbered or gap < 1 or (gap < 40 and _VALUE.match(cell.words))):
                last.words, last.right = f"{last.words} {cell.words}", cell.right
                last.box = box_around([last.box, cell.box])
            else:
                rows.append(last := cell)
    return rows


def _blocks(rows: list[_Row]) -> list[list[_Row]]:
    blocks: list[list[_Row]] = []
    open_blocks: list[list[_Row]] = []
    for row in rows:
        open_blocks = [
            b for b in open_blocks if b[-1].level - row.level < 3.2 * max(row.height, b[-1].height)
        ]
        above = (
            b
            for b in open_blocks
            if abs(b[-1].left - row.left) < 6 * row.height and b[-1].level > row.level
        )
        if block := next(above, None):
            block.append(row)
        else:
            blocks.append([row])
            open_blocks.append(blocks[-1])
    return blocks


def _statements(block: list[_Row]) -> Iterator[Statement]:
    found: list[Statement] = []
    before = ""
    for row in block:
        runs_on = before.endswith((",", "&")) or (
            len(before) > _PROSE
            and not before.endswith((".", ":"))
            and not _ENDS_IN_VALUE.search(before)
        )
        answers = before.endswith(":") and _VALUE.match(row.words)
        if found and (runs_on or answers) and not _NUMBERED.match(row.words):
            found[-1].words += f" {row.words}"
            found[-1].box = box_around([found[-1].box, row.box])
        else:
            found.append(Statement(row.words, row.box))
        before = row.words
    heading, is_numbered = "", False
    for statement in found:
        numbered = bool(re.match(r"\d{1,2}[.)] ", statement.words))
        plain = unnumbered(statement.words)
        heading = "" if numbered and is_numbered else heading
        statement.heading = heading
        if not re.search(r"\d", plain) and (plain.endswith(":") or len(plain) < _PROSE):
            heading, is_numbered = plain, numbered
        yield statement


def unnumbered(words: str) -> str:
    """Without the number, letter or bullet that a list begins it with."""
    return words[number.end() :] if (number := _NUMBERED.match(words)) else words

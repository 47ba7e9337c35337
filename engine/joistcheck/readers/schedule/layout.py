"""Find a sheet's tables: headers of one to three rows, under titles, stacked or side by side."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from joistcheck.readers.schedule.grid import Line, Sheet, letters
from joistcheck.readers.schedule.headings import (
    ColumnMap,
    Heading,
    is_only_a_unit,
    read_heading,
    split_unit,
)
from joistcheck.readers.schedule.sections import DESIGNATION_LIKE
from joistcheck.readers.schedule.vocabulary import words_of
from joistcheck.readers.schedule.wording import LOAD_HEADING

_VALUE = re.compile(r"[-+]?[.,]?\d[\d\s.,/'\"’”′″-]*(?:[a-zA-Z/²]{1,5}\.?)?")
# Under one of these, `Length` or `Size` is that of the part and not of the joist.
_PARTS = re.compile(
    r"bridg|weld|bolt|plate|seat|b(?:ea)?r(?:in)?g|[tb]cx|ext(?:\b|en)|cantil|overhang|deck|chord"
    r"|web|point|conc|support|slab|stud|open|duct|panel|brac|anchor|camber|exist|allow|capac|drift|partial",
    re.I,
)
_TITLE = re.compile(r":|schedule|project|revision|\bplan\b|\blist\b|\bbill\b", re.I)
_GROUP = re.compile(r"\b(?:left|right|start|end)\b", re.I)
_PLAIN_GROUP = {"psf", "plf", "asd", "gravity", "data", "schedule", "roof", "floor", "area"}
_NEUTRAL_GROUP = _PLAIN_GROUP | {"info", "information", "identification", "general", "girder"}
_OWN_NAMES = {"mark", "designation", "span", "level", "use"}
_KINDS = {
    "mark": "mark",
    "designation": "section",
    "timber.depth": "section",
    "span": "length",
    "clear_span": "length",
    "start.x": "length",
    "quantity": "count",
}


@dataclass
class Table:
    sheet: Sheet
    number: int
    """The header's row."""
    headings: dict[int, Heading]
    """By column. Those with no heading are left out."""
    first: int
    last: int | None
    """The columns it takes: from `first` up to `last`, or all the rest."""
    width: int
    """Of the header as it was saved."""
    lines: list[Line] = field(default_factory=list)
    header_rows: tuple[int, ...] = ()


def find_tables(sheet: Sheet, mapping: ColumnMap) -> tuple[list[Line], list[Table]]:
    """The rows above the first header, and the tables."""
    above: list[Line] = []
    tables: list[Table] = []
    sheet.lines = [line for line in sheet.lines if not _is_ruling(line)]
    current, lines, at = above, sheet.lines, 0
    figures: set[str] = set()
    while at < len(lines):
        line = lines[at]
        is_wording = figures.isdisjoint(line.cells) and _is_wording(line, figures)
        is_wording = is_wording or (not tables and _opens_with_headings(line))
        if not is_wording or (band := _header_at(sheet, at, mapping)) is None:
            current.append(line)
            at += 1
            continue
        current = []
        tables += _side_by_side(sheet, band, _headings(sheet, band, mapping, True), current)
        at += len(band)
    return above, tables


def _is_ruling(line: Line) -> bool:
    return not "".join(line.cells).strip("-–—_=: ")


def _is_wording(line: Line, figures: set[str]) -> bool:
    """`figures` gathers the cells that are not, which later rows are likely to repeat."""
    for cell in line.cells:
        if cell and (_VALUE.fullmatch(cell) or DESIGNATION_LIKE.search(cell)):
            figures.add(cell)
            return False
    return True


def _opens_with_headings(line: Line) -> bool:
    """Columns further on may be headed by figures, such as the numbers of sequences."""
    first = [cell for cell in line.cells if cell][:3]
    return len(first) == 3 and all(read_heading(cell).meanings for cell in first)


def _header_at(sheet: Sheet, at: int, mapping: ColumnMap) -> list[Line] | None:
    """The rows from `at` that make a header, each of them adding to what the others say."""
    band: list[Line] = []
    best, best_score = None, 0
    for line in sheet.lines[at : at + 3]:
        if band and not (_is_wording(line, set()) and _continues(sheet, band, line, mapping)):
            break
        band = [*band, line]
        if _is_header(headings := _headings(sheet, band, mapping)):
            score = _score(headings)
            if score > best_score or _has_sub_headings(band):
                best, best_score = band, score
    return best


def _continues(sheet: Sheet, band: list[Line], line: Line, mapping: ColumnMap) -> bool:
    """Whether `line` belongs under these rows, which it does not under a title."""
    upper = [index for index, cell in enumerate(band[-1].cells) if cell]
    lower = [index for index, cell in enumerate(line.cells) if cell]
    if line.number > band[-1].number + 2:
        return False
    above = band[-1]
    if len(upper) == 1 and upper[0] <= lower[0]:
        return False
    if len(lower) == 1 and not is_only_a_unit(line.cells[lower[0]]):
        return lower[0] > upper[0]
    if not _is_header(_headings(sheet, [line], mapping)):
        return True
    # A whole header follows, so the row above must have the look of a row of groups.
    if any(above.cell(index) == line.cells[index] for index in lower):
        return above.cells != line.cells
    return not _TITLE.search(above.text) and any(map(_names_a_group, above.cells))


def _names_a_group(cell: str) -> bool:
    heading = read_heading(cell)
    is_measured = heading.unit or any(m.keys[0] in ("span", "spacing") for m in heading.meanings)
    return bool(is_measured or any(p.search(cell) for p in (_GROUP, _PARTS, LOAD_HEADING)))


def _has_sub_headings(band: list[Line]) -> bool:
    """A row that names parts of the groups above it, though none of them is a known column."""
    if len(band) < 2:
        return False
    upper, lower = band[-2:]
    under_gaps = any(cell and not upper.cell(index) for index, cell in enumerate(lower.cells))
    first = next(index for index, cell in enumerate(upper.cells) if cell)
    repeats = lower.cell(first) in ("", upper.cells[first])
    return repeats and (under_gaps or sum(map(bool, lower.cells)) > 1 or _qualifies(lower))


def _qualifies(line: Line) -> bool:
    return bool(re.fullmatch(r"\(.*\)|\[.*\]", line.text))


def _is_header(headings: dict[int, Heading]) -> bool:
    kinds = {_KINDS.get(h.meanings[0].keys[0]) for h in headings.values() if h.meanings} - {None}
    return len(kinds) > 1 and bool(kinds & {"mark", "section"})


def _score(headings: dict[int, Heading]) -> int:
    return sum(2 * bool(h.meanings) + bool(h.unit) for h in headings.values())


def _headings(
    sheet: Sheet, band: list[Line], mapping: ColumnMap, final: bool = False
) -> dict[int, Heading]:
    headings = {}
    groups = [""] * len(band)
    for index in range(max(len(line.cells) for line in band)):
        own = [" ".join(line.cell(index).split()) for line in band]
        if not any(own):
            groups = [""] * len(band)
            blank = mapping.apply(Heading(""), f"column {letters(index)}", final=final)
            headings.update({index: blank} if blank.chosen else {})
            continue
        parts, guessed = [], False
        for depth, line in enumerate(band):
            merged = sheet.merged.get(line.number, {})
            if index in merged:
                groups[depth] = " ".join(line.cell(merged[index]).split())
            elif own[depth] or not any(own[depth:]) or any(own[:depth]) or merged:
                groups[depth] = own[depth]
            elif groups[depth]:
                guessed = True  # saved as text, a merged group stands over its first column only
            parts.append(groups[depth])
            if own[depth] and not any(own[depth + 1 :]):
                groups[depth] = ""  # with nothing under it, it is no group
        parts = [part for part in dict.fromkeys(parts) if part]
        heading = _combined(parts, guessed)
        if guessed and heading.text == parts[-1]:
            groups = [""] * len(band)
        heading = _as_type_of(headings.get(index - 1) or headings.get(index - 2), heading)
        names = (parts[-1], f"column {letters(index)}")
        headings[index] = mapping.apply(heading, *names, final=final)
    if len(band) > 1:
        _spread_left(band[0], headings)
    return headings


def _as_type_of(before: Heading | None, heading: Heading) -> Heading:
    """A Type that follows an extension's length is the extension's."""
    key = before.meanings[0].keys[0] if before and before.meanings else ""
    if (
        before
        and re.fullmatch(r"extensions\.\d\.length", key)
        and words_of(heading.text) == ["type"]
    ):
        typed = replace(before.meanings[0], keys=(key.replace("length", "type"),), loose=True)
        return Heading(heading.text, (typed, *heading.meanings))
    return heading


def _spread_left(groups: Line, headings: dict[int, Heading]) -> None:
    """`Loads (psf)` may be typed over the middle or the last of its columns."""
    for index, cell in enumerate(groups.cells):
        name, unit = split_unit(cell[:200]) if cell else ("", None)
        if unit and "load" in name.lower() and not words_of(name):
            while (own := headings.get(index := index - 1)) and not groups.cell(index):
                if own.unit or not own.meanings or not own.meanings[0].keys[0].startswith("loads."):
                    break
                headings[index] = replace(own, unit=unit)


def _combined(parts: list[str], guessed: bool) -> Heading:
    """One heading from a group, a name and perhaps a unit, each in a row of its own."""
    text = " ".join(parts)
    if len(parts) == 1:
        return read_heading(text)
    pairs = [
        ("", read_heading(f"x ({part.strip('()[]')})").unit)
        if is_only_a_unit(part)
        else split_unit(part)
        for part in parts
    ]
    unit = next((unit for _, unit in reversed(pairs) if unit), None)
    names = [name for name, _ in pairs if name]
    whole = read_heading(" ".join(names))
    own = read_heading(parts[-1] if pairs[-1][0] else " ".join(names[-1:]))
    if whole.meanings in ((), own.meanings) and _stands_alone(own, names[:-1], guessed):
        # `Loads (psf)` says nothing of a spacing beside it.
        inherits = not guessed or not pairs[-1][0]
        return replace(own, unit=own.unit or (unit if inherits else None))
    if whole.meanings:
        return Heading(text, whole.meanings, unit, whole.chosen)
    group = set(words_of(" ".join(names[:-1])))
    if own.meanings and group <= _PLAIN_GROUP:
        return Heading(text, own.meanings, unit, own.chosen)
    return Heading(text, (), unit)


def _stands_alone(own: Heading, groups: list[str], guessed: bool) -> bool:
    if not own.meanings or own.meanings[0].keys[0].startswith("loads."):
        return False
    if own.chosen:
        return True
    if not _PARTS.search(" ".join(groups)):
        # Under RTU, a Tag or a Weight is the unit's.
        is_neutral = set(words_of(" ".join(groups))) <= _NEUTRAL_GROUP
        meaning = own.meanings[0]
        is_vague = meaning.keys[0] in ("mark", "quantity") and "mark" not in words_of(own.text)
        return is_neutral or not (meaning.keys[0] == "self_weight" or (is_vague and not guessed))
    return guessed and bool(_OWN_NAMES.intersection(words_of(own.text)))


def _side_by_side(
    sheet: Sheet, band: list[Line], headings: dict[int, Heading], lines: list[Line]
) -> Iterator[Table]:
    """A new table starts where the heading of the first known column comes again."""
    known = [index for index, heading in headings.items() if heading.meanings]
    lead = headings[known[0]]
    starts = [
        index
        for index in known[1:]
        if headings[index].meanings == lead.meanings
        and _is_header({i: h for i, h in headings.items() if i >= index})
        and _is_header({i: h for i, h in headings.items() if i < index})
    ]
    ends: list[int | None] = [*starts, None]
    width = max(len(line.cells) for line in band)
    for first, last in zip([0, *starts], ends, strict=True):
        own = {i: h for i, h in headings.items() if i >= first and (last is None or i < last)}
        rows = tuple(line.number for line in band)
        yield Table(sheet, rows[0], own, first, last, width, lines, rows)

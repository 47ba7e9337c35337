"""A sheet's words outside its cells of values: titles, notes, comments and text boxes."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from joistcheck.errors import quoted
from joistcheck.readers.schedule.grid import Remark, Sheet
from joistcheck.readers.schedule.outcome import Entry, Outcome
from joistcheck.readers.understanding import is_harmless, read_remark
from joistcheck.readers.understanding.figures import recasts_figures
from joistcheck.readers.understanding.labels import designation_of, is_title
from joistcheck.readers.understanding.notes import spacings_in
from joistcheck.units.parse import parse_quantity

_MARK = r"[A-Za-z]+[-.]?\d[\w.]*(?<!\.)"
_MARKS = re.compile(rf"(?<![\w/])({_MARK})(?:(?: ?[-–] ?| to | thru | through )({_MARK}))?", re.I)
_A_WHOLE_ROW = 3  # cells
_UNLESS = re.compile(r"\bu\.?(?:n\.?o|o\.?n)\b|unless|except", re.I)
_ROUNDING = 0.99


def hand_over_notes(outcome: Outcome) -> None:
    """A note that names marks is theirs. The rest are general."""
    attached = outcome.legends.attached()
    marks = _Marks(outcome.entries) if outcome.notes or outcome.loose_remarks else None
    notes = [
        (" ".join(filter(None, line.cells)), sheet.place(line.number), [f"row {line.number}"])
        for sheet, line in outcome.notes
        if (sheet.name, line.number) not in attached
    ]
    for text, place, names in notes + [(*loose, []) for loose in outcome.loose_remarks]:
        assert marks
        named = list(marks.named_in(text))
        is_answered = outcome.understanding.answers.find(*names, use=False)
        words = _MARKS.sub(lambda m: "" if marks.position(m[1]) is not None else m[0], text)
        words = re.sub(r"(?i)^\W*(?:notes?\W*)?(?:\d{1,2}[.)])?[\s,&:]*", "", words)
        for entry in named if not is_answered else ():
            outcome.understanding.remark(entry.member, words, place, under=text)
        if not named or is_answered or re.search(r"\b(?:all|every|other)\b", text, re.I):
            is_of_all = recasts_figures(text[:5000], has_clear_spans=False)
            members = [entry.member for entry in outcome.entries] if is_of_all else []
            outcome.understanding.note(text, place, *names, loading=members)
        if not named and not is_answered and (spacing := min(spacings_in(text), default=0)):
            says = "this note gives a wider spacing than the one that was checked"
            for entry in _closer_than(spacing * _ROUNDING, text, outcome):
                outcome.understanding.ask(entry.member, "conflict", text, place, says=says)


def _closer_than(spacing: float, note: str, outcome: Outcome) -> Iterator[Entry]:
    """A row's own spacing is an exception to the note, unless no row is left for the note."""
    supplied = outcome.understanding.supplied
    joists = [e for e in outcome.entries if not ((d := designation_of(e.member)) and d.is_girder)]
    stated = [entry.member.get("spacing") for entry in joists]
    is_denied = not _UNLESS.search(note) and all(
        isinstance(own, float) and own < spacing for own in stated
    )
    unit = "mm" if supplied.get("units", "").lower() == "si" else "ft"
    for entry, own in zip(joists, stated, strict=True):
        offered = supplied.get(f"{entry.member['mark']}:spacing") or supplied.get("spacing")
        with suppress(ValueError):  # building the plan reports it
            if is_denied or (own is None and offered and parse_quantity(offered, unit) < spacing):
                yield entry


def hand_over_remarks(
    sheet: Sheet, entries: list[Entry], headings: dict[tuple[int, int], str], outcome: Outcome
) -> None:
    """A comment on a member's row is that member's, and one on a heading is every member's."""
    by_row = defaultdict(list)
    for entry in entries if sheet.remarks else ():
        by_row[entry.number].append(entry)
    struck = Counter(remark.row for remark in sheet.remarks if remark.kind == "struck text")
    for remark in sheet.remarks:
        row, column = remark.row or 0, remark.column or 0
        place = sheet.cell_place(row, column) if row else f"{sheet.file}:{sheet.name}"
        owners, heading = by_row.get(row, []), headings.get((row, column))
        is_box = remark.kind == "text box"  # it may be meant for the row beside it, or for all
        if heading is not None and not is_harmless(heading) and not is_box:
            owners = [entry for entry in entries if entry.number > row]
        for entry in owners:
            if remark.kind == "struck text" and struck[row] >= _A_WHOLE_ROW:
                says = "the row is struck through, and was checked all the same"
                outcome.understanding.ask(entry.member, "cell", "struck rows", place, says=says)
            else:
                _give(remark, entry, place, outcome)
        if is_box or not owners:
            outcome.loose_remarks.append((remark.text, place))


def _give(remark: Remark, entry: Entry, place: str, outcome: Outcome) -> None:
    member, understanding = entry.member, outcome.understanding
    if remark.kind == "text box":
        if not read_remark(remark.text).understood:
            understanding.ask(member, "comment", remark.text, place)
    elif remark.kind == "number format":
        understanding.remark(member, remark.text, place, "words")
    elif remark.kind == "comment":
        understanding.remark(member, remark.text, place, "comment")
    elif remark.kind == "struck text" or not outcome.legends.refer(
        member, "Notes", remark.text, place, entry.sheet
    ):
        says = f"a cell has the {remark.kind} {quoted(remark.text)}, which was not understood"
        understanding.ask(member, "comment", f"{remark.kind} {remark.text}", place, says=says)


def _loose(mark: str) -> str:
    return mark.upper().replace("-", "")


class _Marks:
    def __init__(self, entries: list[Entry]) -> None:
        self.entries = entries
        self.order = {entry.member["mark"]: at for at, entry in enumerate(entries)}

    @cached_property
    def _loosely(self) -> dict[str, int]:
        """j-1 for J1."""
        return {_loose(mark): at for mark, at in self.order.items()}

    def position(self, mark: str) -> int | None:
        return self.order.get(mark, self._loosely.get(_loose(mark)))

    def named_in(self, text: str) -> Iterator[Entry]:
        for match in () if is_title(text) else _MARKS.finditer(text):
            ends = [
                at for mark in match.groups() if mark and (at := self.position(mark)) is not None
            ]
            yield from self.entries[min(ends) : max(ends) + 1] if ends else ()

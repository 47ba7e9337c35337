"""A spacing that a general note gives for the joists, held against the one that is drawn."""

import re
from dataclasses import replace
from typing import NamedTuple

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.framing import Framing, Piece, View
from joistcheck.readers.drawing.lengths import LENGTH, Written, length_of, shown, tidy
from joistcheck.readers.drawing.notes import has_only, use_of
from joistcheck.readers.drawing.rows import neighbour
from joistcheck.readers.drawing.statements import Statement, unnumbered

_JOISTS = r"\b(?:JOISTS?|JSTS?|OWSJ|\d\d(?:K|KCS|D?LH)\d\d?)(?:'S)?\b(?! GIRDER)"
_CENTRES = r"\b(?:O\.? ?C|O/C|C/C|C\.C|CTRS?|CRS|(?:ON )?CENT(?:ER|RE)S?|APART|SPACING)\b(?! OF)"
_FIGURE = rf"(?<![\w./])(?!\d\d?(?: (?!FT|IN\b)|\)))({LENGTH})(?![\w/])"
_SPACED = re.compile(
    rf"{_FIGURE}[ ±(]*(?:MAX\w*\W*)?{_CENTRES}|(?:\bSPAC\w+\b[^\d]{{0,60}}|§ ?@ ?){_FIGURE}"
)
_OTHER_THINGS = re.compile(
    r"BRIDG|BRAC|WELD|SCREW|FASTEN|ATTACH|BOLT|ANCHOR|ANGLE|HANG|STUD|CLIP|PANEL|BLOCK|REINF"
    r"|KICKER|OUTRIG|LOAD|PURLIN|CEILING|CONNECT|DECK(?:ING)?\b(?! (?:ON|OVER) )"
)
_AT_MOST = r"\bMAX|EXCEED|OR LESS|(?:MORE|GREATER|WIDER|FURTHER|FARTHER) THAN"
_UNLESS = r"\bU\.?N\.?O\b|\bU\.?O\.?N\b|UNLESS|EXCEPT AS"
_PLAIN = (
    "JST JSTS OWSJ OPEN WEB BAR S K SERIES KCS LH DLH AT SPACE SPACED SPACES SPACING SPA EQUAL "
    "EQUALLY EQ C OC CTR CTRS CRS CENTER CENTERS CENTRE CENTRES APART MAX MAXIMUM NOT NO EXCEED "
    "OR LESS MORE GREATER THAN UON UNLESS EXCEPT AS NOTED SHOWN OTHERWISE PLAN NOTE NOTES BETWEEN "
    "COLUMN COLUMNS GRID GRIDS LINES PROVIDE PLACE FRAMING"
)
_TOLERANCE = 1  # in


class Spacing(NamedTuple):
    figure: Written
    use: str | None
    at_most: bool
    yields: bool
    is_plain: bool
    """With any other word, it may be for only a part of the plan."""


def spacing_in(statement: Statement) -> Spacing | None:
    text = unnumbered(tidy(statement.words[:600]))
    for sentence in re.split(r"(?<=[\w\")]{2}[.;]) (?=[A-Z]{3})(?!MAX|TYP|UN)", text):
        rest = re.sub(_JOISTS, "§", sentence)
        if not ((found := _SPACED.search(rest)) and "§" in rest[: found.end() + 20]):
            continue
        written = found[1] or found[2]
        is_about_more = _OTHER_THINGS.search(rest[: found.end()])
        if not is_about_more and (figure := length_of(written)):
            return Spacing(
                figure,
                use_of(sentence, tidy(statement.heading)),
                bool(re.search(_AT_MOST, sentence)),
                bool(re.search(_UNLESS, text)),
                has_only(rest.replace(written, " ", 1), _PLAIN),
            )
    return None


def compare_spacings(
    framings: list[Framing], notes: list[tuple[Framing, Statement]]
) -> list[Spacing]:
    """Returns those that the notes give."""
    whole = ((at, _with_its_figure(at, note)) for at, note in notes)
    said = [(at, note, spacing) for at, note in whole if (spacing := spacing_in(note))]
    for at, note, spacing in said:
        # A plan's own notes are not for the plans on other sheets.
        gaps = {
            piece: gaps_beside(framing, piece, view.scale)
            for framing in ([at] if at.members else framings)
            for view in framing.views
            if view.scale and (None in (spacing.use, view.use) or spacing.use == view.use)
            for piece in view.pieces
            if piece.sort == "joist"
            and not (spacing.yields and spacing.is_plain and _is_noted(piece, view))
        }
        off = [p for p, own in gaps.items() if own and _differs(own, _inches(p, spacing), spacing)]
        if not off or not (spacing.is_plain or len(off) == sum(map(bool, gaps.values()))):
            continue
        for piece in off:
            if not spacing.at_most:
                piece.width = max(piece.width or 0, _inches(piece, spacing))
        apart = shown(max(gaps[off[0]]), bool(off[0].view and off[0].view.metric))
        message = (
            f"{len(off)} joists are not spaced as the note {quoted(note.words)} says: "
            f"{off[0].name} is drawn {apart} from the next; the wider spacing was used"
        )
        at.account.report(account.COUNT, off[0].name, message, note.box)
    return [spacing for _, _, spacing in said]


def _with_its_figure(framing: Framing, note: Statement) -> Statement:
    """In a table, the figure stands apart and was taken for a dimension."""
    if not re.search(r"SPACING\W*$", note.words.upper()):
        return note
    for text in framing.sheet.texts:
        right, up = text.offset_of((note.box[0] + note.box[2]) / 2, (note.box[1] + note.box[3]) / 2)
        if abs(up) < 0.5 * text.height and text.width / 2 < -right < 40 * text.height:
            return replace(note, words=f"{note.words} {text.words}")
    return note


def _inches(piece: Piece, spacing: Spacing) -> float:
    return (piece.view and piece.view.inches(spacing.figure)) or 0.0


def _differs(gaps: list[float], stated: float, spacing: Spacing) -> bool:
    """One odd space makes up a bay, and is no fault unless it is the wider."""
    widest = max(gaps) - stated
    return bool(stated) and (widest if spacing.at_most else abs(widest)) > _TOLERANCE


def gaps_beside(framing: Framing, piece: Piece, scale: float) -> list[float]:
    others = (neighbour(framing, piece.line, side) for side in (-1, 1))
    return [
        abs(piece.line.offset(other.middle)) * scale
        for other in others
        if other and other in framing.pieces and framing.pieces[other].sort == "joist"
    ]


def _is_noted(piece: Piece, view: View) -> bool:
    """Its callout or a dimension gives a spacing of its own."""
    if any(label.callout.spacing or label.callout.spaces for label in piece.labels):
        return True
    return any(piece.line.meets(span, 0.01 * span.length) is not None for span in view.spaced)

"""The other words among the joists: point loads, what is harmless, and what is not understood."""

import math
import re
from collections import Counter

from joistcheck.readers.drawing.callouts import is_plain_shape
from joistcheck.readers.drawing.framing import Framing, Piece
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.leaders import Lead, led_to
from joistcheck.readers.drawing.lengths import LENGTH, tidy
from joistcheck.readers.drawing.lines import Index, Line
from joistcheck.readers.drawing.notes import DRAINAGE
from joistcheck.readers.understanding.notes import called_for
from joistcheck.sheets.form import Text, holds

_POINT = re.compile(r"(?:\+|P ?= ?) ?((?:\d{1,3},\d{3}|\d{0,5}\.?\d{1,3}) ?(?:KIPS?|KN|K|LBS?|#))")
_BRACE = r"(?:KB|JB|BR|XB|HB|BB|BCX|GB)-?\d{1,2}[A-Z]?"
_HARMLESS = re.compile(
    "|".join(
        [
            _BRACE,
            r"\((?:1'-|1)?\d(?:[ -]?\d/\d)?\"\)",  # the width of a girder's top chord
            r"\w{1,2} ?/ ?[A-Z]{1,2}-?\d[\d.]*|[A-Z]{1,2}-?\d{1,3}\.\d{1,2}",  # a section's sheet
            r"(?:W/ ?|WITH )?(?:\(?\d\)? )?"
            r"(?:(?:ROWS?|OF|HORIZ(?:ONTAL)?|DIAG(?:ONAL)?|BOLTED|WELDED|X|CROSS)"
            r"\W+)*BRIDGING(?:\W+(?:TYP(?:ICAL)?|PER|BY|AS|REQ\w*(?:'D)?|SJI|SPECS?|ROWS?|JOIST"
            r"|MFR|MFG|MANUF\w*|SUPPLIER))*\W*",
            rf"\(?(?:T\.? ?O\.? ?[SJW]|J\.? ?B\.? ?E|B\.? ?O\.? ?D|EL(?:EV)?)\b"
            rf"[.:= ]*(?:EL\W*)?\+?{LENGTH}\)?",
            rf"\(?T/ ?(?:STL|STEEL|JOIST|JST|WALL)\b[.:= ]*(?:EL\W*)?\+?{LENGTH}\)?",
            r"\(\+\d{1,3}'-\d\d?(?: \d\d?/\d\d?)?\"\)",  # a height
            r"(?:(?:[\d ./-]+(?:\"|MM)|\d\d ?GA(?:U?GE)?|[\d.]+ ?[BN]\d\d|TYPE [BN]|GALV|PAINTED"
            r"|METAL|MTL|STEEL|WIDE RIB|ROOF|EDGE OF)[., ]+){1,8}DECK(?: SPAN)?(?: \(?TYP\.?\)?)?",
            rf"= ?{LENGTH}|\(?\d\d?\)? (?:(?:EQ(?:UAL)?|JOIST|JST)\.? )+SPA(?:CES)?\.?",
            DRAINAGE,
            r"(?:HIGH|LOW) (?:POINT|PT\.?)|[HL]\.P\.",
            r"S-?\d{3}|DECK SPAN|MATCH ?LINE|[RO]\.? ?D\.?|(?:ROOF|OVERFLOW) DRAIN",
            r"\(?(?:TYP|SIM|EQ|N\.?T\.?S|COL|C\.?L|℄|CMU(?: WALL)?|WALL)\.?\)?|[-.,:; ]*",
        ]
    )
)
_BRIDGING = re.compile(r"(?:\(?\d\)?[- ]?)?(?:[BHXD]|[BDEH]X|[DU]B)-?\d{1,3}[A-Z]?")
_OF_A_BEAM = re.compile(
    r"(?:(?:(?:[RV]U? ?= ?)?\d{1,3}(?:\.\d)? ?(?:K|KIPS?|KN)|[\[(<]\d{1,3}[\])>]"
    r"|[(<]?C ?= ?[\d /.-]{1,6}\"?[)>]?) ?){1,3}"
)
_KEY_NUMBER = re.compile(r"[A-Z]?\d{1,2}|[A-Z]")
_SHEET = re.compile(r"[A-Z]{1,2}-?\d[\d.]{1,4}|S-?\d")
_OTHER_MARK = re.compile(r"([A-Z]{1,2})-?\d{1,4}[A-Z]?")
_BESIDE = 2.2
_LOAD_REACH = 120  # in


def find_words(framing: Framing) -> None:
    h = framing.h
    members = Index((piece.line for piece in framing.members), 16 * h)
    sheets = [text for text in framing.unused if _SHEET.fullmatch(text.words)]
    for text in list(framing.unused) if members.lines else ():
        if text.height > 4 * h or text.width > 200 * h:
            continue
        words = tidy(text.words)
        if re.fullmatch(_BRACE, words) or _is_section_mark(text, sheets):
            del framing.unused[text]
            continue
        if _BRIDGING.fullmatch(words) and _is_on_bridging(framing, members, text):
            del framing.unused[text]
            continue
        near = _nearest(framing, members, text)
        if not (near and near.line.is_under(text)) and _is_a_beams(framing, words, text):
            del framing.unused[text]
            continue
        lead = None if near and near.line.is_under(text) else led_to(framing, text)
        led = lead.line if lead else None
        piece = (framing.pieces.get(led) if led in members.lines and led else None) or near
        if is_plain_shape(words) and not (piece and piece.line.is_under(text)):
            continue  # a column's size
        if not piece and _is_column_mark(framing, text):
            continue
        if piece:
            del framing.unused[text]
            piece.words.append((text.words, text))
        if not (_HARMLESS.fullmatch(words) or (piece and (led or piece.line.is_under(text)))):
            _give_to_those_under(framing, members, text, piece, text)
            if lead and not piece and _is_in_a_bay(framing, lead):
                tip = text._replace(x=lead.tip[0], y=lead.tip[1], width=0)
                _give_to_those_under(framing, members, text, None, tip)
    _take_other_marks(framing)
    for piece in framing.members:
        _sort_words(piece)


def _is_a_beams(framing: Framing, words: str, text: Text) -> bool:
    """Its reaction, camber or studs, written along it."""
    centre, reach = (text.x, text.y), _BESIDE * text.height
    return bool(_OF_A_BEAM.fullmatch(words)) and any(
        line in framing.pieces
        and framing.pieces[line].sort == "beam"
        and line.is_under(text)
        and line.distance(centre) < reach
        for line in framing.index.near(centre, reach)
    )


def _is_in_a_bay(framing: Framing, lead: Lead) -> bool:
    """It points at none of the supports."""
    line = lead.line
    return not line or not (line in framing.pieces or is_on_grid(framing, line))


def _is_on_bridging(framing: Framing, members: Index, text: Text) -> bool:
    """It is written along a line that crosses several joists."""
    centre = (text.x, text.y)
    return any(
        line.is_under(text)
        and line.distance(centre) < _BESIDE * text.height
        and line not in members.lines
        and len(members.crossing(line, 0, line.length)) > 2
        for line in framing.index.near(centre, _BESIDE * text.height)
    )


def _is_column_mark(framing: Framing, text: Text) -> bool:
    """C1, where two grid lines cross."""
    if not re.fullmatch(r"C-?\d{1,2}[A-Z]?", text.words):
        return False
    reach = text.width / 2 + 3 * text.height
    near = [grid for grid in framing.grids if grid.distance((text.x, text.y)) < reach]
    return any(not grid.is_parallel(near[0]) for grid in near)


def _is_section_mark(text: Text, sheets: list[Text]) -> bool:
    """A number over a sheet's, as in a bubble. Alone, it is the key to a note."""
    if not _KEY_NUMBER.fullmatch(text.words):
        return False
    return any(math.dist((text.x, text.y), (s.x, s.y)) < 3 * text.height for s in sheets)


def _nearest(framing: Framing, members: Index, text: Text) -> Piece | None:
    centre, found = (text.x, text.y), list[tuple[bool, float, int, Line]]()
    for line in members.near(centre, text.width / 2 + _BESIDE * text.height):
        along = line.is_under(text)
        room = _BESIDE * text.height if along else text.width / 2 + 0.5 * text.height
        if 0 < line.station(centre) < line.length and line.distance(centre) < room:
            found.append((not along, line.distance(centre), len(found), line))
    return framing.pieces[min(found)[3]] if found else None


def _give_to_those_under(
    framing: Framing, members: Index, text: Text, taken: Piece | None, at: Text
) -> None:
    """What is written in a bay, such as a rooftop unit, may be on any of the joists around it."""
    centre, words = (at.x, at.y), text.words
    is_load = called_for(tidy(words), {})
    if _POINT.fullmatch(tidy(words)) and not taken:
        words += " nearby"  # so that it is not read as a load on each
    for line in members.near(centre, at.width / 2 + 25 * framing.h):
        piece = framing.pieces[line]
        if not (piece.sort == "joist" and piece is not taken and piece.view and piece.view.scale):
            continue
        spacing = (piece.width or _LOAD_REACH) / piece.view.scale
        half = 0 if line.is_under(text) else at.width / 2
        reach = half + 1.2 * spacing if is_load else half + framing.h if taken else 0.95 * spacing
        is_abreast = 0 < line.station(centre) < line.length and line.distance(centre) < reach
        if is_abreast and holds(piece.view.box, *centre):
            if text in framing.unused:
                del framing.unused[text]
                framing.in_bays.append(text)
            piece.words.append((words, text))


def _take_other_marks(framing: Framing) -> None:
    """An office's own marks, such as K12 or T3, are known by being on most of its members."""
    unmarked = [piece for piece in framing.members if not piece.mark]
    own = {
        piece: [
            (words, text)
            for words, text in piece.words
            if _OTHER_MARK.fullmatch(tidy(words)) and not re.fullmatch(_BRACE, tidy(words))
        ]
        for piece in unmarked
    }
    counts = Counter(len(found) == 1 for found in own.values())
    if counts[True] > 0.6 * len(unmarked) and counts[True] > 2:
        for piece, found in own.items():
            if len(found) == 1:
                piece.mark = tidy(found[0][0])
                piece.words.remove(found[0])


def _sort_words(piece: Piece) -> None:
    left = []
    for words, text in dict.fromkeys(piece.words):
        plain = tidy(words)
        piece.points += (
            [load.lower().replace("kn", "kN") for load in _POINT.findall(plain)]
            if not _POINT.sub("", re.sub(_BRACE, "", plain)).strip(" ,&")
            else []
        )
        rest = re.sub(rf"\b{_BRACE}\b", "", plain).strip()
        if _POINT.sub("", rest).strip(" ,&") and not _HARMLESS.fullmatch(rest):
            left.append((rest if rest != plain else words, text))
    piece.words = left

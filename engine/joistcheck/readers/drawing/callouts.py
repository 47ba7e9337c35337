"""What the words at a member say: `5-30K266/122-J514`, `(5) 18K4 @ EQ. SPA.`, `DO`, `W16X26`."""

import re
from collections.abc import Container
from dataclasses import dataclass
from typing import Literal

from joistcheck.plan.beam import ROLLED_SHAPE, carries_deck
from joistcheck.plan.designation import Designation, parse_designation
from joistcheck.readers.drawing.lengths import LENGTH, Written, length_of, tidy

Sort = Literal["joist", "girder", "beam"]

_LONGEST = 120
_MOST_WORDS = 6
"""With more words left over than this, it is a note that happens to name a joist."""
_OPENS = re.compile(r"(?<![\w./])\d{1,4}(?:\.5)?[ -]?(?:KCS|K|D?LH|[BV]?G|S?LH|[LC]?J|H|VS)")
_CLOSES = re.compile(r"(?<=[\w)])(?![\w/]|\.\d| ?/)")
_GARBLED = re.compile(r"(?<![\w.+])\d[\dOIL]{1,2} ?(?:(?:KCS|K|D?LH)[\dOIL?][^\s-]*|G[\dOI]+N\S*)")
_MARK = re.compile(r"(?<![\w./])(?:[A-Z]?J(?!B)[A-Z]?|G)-?\d{1,4}[A-Z]{0,2}(?![\w/]|\.\d)")
_SHEET = re.compile(r"\b(SHEETS?|SHT|DWG|DRAWINGS?|SUITE)(?:[.: #]|NO\b)+[JG]-?\d+\b")
_PARTED = re.compile(r"(?<![\w./])(T?J|G) (?=\d{1,4}[A-Z]?(?: |$))")
_PLURAL = re.compile(r"(\d(?:K|KCS|LH)\d\d?)'?S\b(?= ?(?:@|AT\b))")
_COUNT = re.compile(
    r"^(?:\((\d{1,3})\)|(\d{1,3}) ?(?:[-~]|X\b|(?= ?§)))|§ ?\((\d{1,3})\)"
    r"|\b(\d{1,3})\)? ?(?:THUS|REQ'?D|PLACES|PLCS|TOTAL)\b\.?"
    r"|\bTYP(?:ICAL)?\.? (?:OF|FOR) (\d{1,3})\b"
)
_SPACING = re.compile(
    rf"(?:(?:(?:SPACED|SPA\.?) )?(?:@|\bAT\b)|\bSPACED\b|(?<= )(?={LENGTH} ?O[./]? ?C\b))"
    rf" ?(?:(?:±|\+/-|APPROX\.?|MAX\.?) ?)?({LENGTH})"
    r"(?!(?!O[./]?C\b)[\w/]|(?<=\d) ?(?:EQ|SP))(?: ?(?:±|\+/-))?"
)
_SPACES = re.compile(r"\(?\b(\d\d?)\)? ?SP(?:ACES|A|CS?)?\b\.?(?= ?(?:@|AT\b))")
_CENTRES = re.compile(r"\b(?:O\.? ?C|O/C|C/C|C\.C|CTRS?|CRS|ON CENT(?:ER|RE)S?|SPA(?:CING)?)\b\.?")
_EQUAL = re.compile(
    r"(?:(?:@|\bAT\b) ?)?(?:\(?\b(\d\d?)\)? ?|\b)EQ(?:UAL(?:LY)?|\.|\b) ?"
    r"(?:SP(?:ACE[SD]|ACING|A|CS?)?\b\.?)?"
)
_TYPICAL = re.compile(r"\bTYP(?:ICAL)?\b\.?(?: (?:THIS )?BAY)?")
_UNLESS = re.compile(
    r"\b(?:U\.?N\.?O|U\.?O\.?N|UNLESS (?:NOTED(?: OTHERWISE)?|OTHERWISE NOTED))\b\.?"
)
_AT_MOST = re.compile(r"\bMAX(?:IMUM)?\b\.?")
_EXISTING = re.compile(r"\(E\)|\(?\b(?:EXISTING|EXIST\b\.?|EXST\b\.?)\)?")
_OF_BEAMS = {
    *("BEAM", "GIRDER", "COLUMN", "TYPICAL", "CAMBER", "STUDS", "CONT", "CANT", "CANTILEVER"),
    *("SLOPED", "HIGH", "GALV", "HEADER", "SPANDREL", "KIPS"),
}
_DITTO = re.compile(r"[-(]? ?(?:DO|D\.O|DITTO)\.? ?[-)]?|\"|〃")
_FILLER = re.compile(
    r"\b(?:(?:OPEN[- ]WEB|STEEL|STL\.?|BAR|ROOF) )*(?:JOISTS?|JSTS?|GIRDERS?|OWSJ)\b\.?|§|\(\W*\)"
    r"|\bNEW\b|\b(?:(?:K|D?LH)[- ])?SERIES\b"
)


@dataclass(frozen=True, slots=True)
class Callout:
    designation: Designation | None = None
    mark: str | None = None
    count: int | None = None
    spacing: Written | None = None
    spaces: int | None = None
    """How many equal spaces its joists make."""
    at_most: bool = False
    """The spacing is a limit."""
    repeats: bool = False
    """It speaks for the like lines beside it too."""
    yields: bool = False
    """It goes on past a joist with a callout of its own."""
    general: bool = False
    """Unless noted otherwise: it goes on past a beam too, into bays with no callout."""
    ditto: bool = False
    beam: str | None = None
    existing: bool = False
    garbled: str | None = None
    """It was meant for a designation."""
    rest: str = ""

    @property
    def sort(self) -> Sort:
        if self.beam:
            return "beam"
        if self.designation:
            return "girder" if self.designation.series == "girder" else "joist"
        return "girder" if re.match(r"J?G|\w+G\w+N", self.mark or self.garbled or "") else "joist"


def callout_of(words: str, marks: Container[str] = ()) -> Callout | None:
    """`marks` are those that a schedule lists, which may have any form."""
    if len(words) > _LONGEST:
        return None
    text = tidy(words)
    if _DITTO.fullmatch(text):
        return Callout(ditto=True)
    text = _SHEET.sub(r"\1", text)
    text, existing = _EXISTING.subn("", _PLURAL.sub(r"\1", _PARTED.sub(r"\1", text)))
    designation, text = _take_designation(text.strip())
    if not designation and is_plain_shape(text) and carries_deck(text):
        return Callout(beam=text)
    garbled = None if designation else _GARBLED.search(text)
    text = text.replace(garbled[0], "§", 1) if garbled else text
    listed = (m for m in re.finditer(r"[A-Z][\w.]*(?:-\d\w*)?", text) if m[0] in marks)
    if mark := next(listed, None) or _MARK.search(text):
        text = f"{text[: mark.start()]}§{text[mark.end() :]}"
    if not (designation or mark or garbled):
        return None
    text = _SPACES.sub(r"\1 EQ SPA", text)
    count, spacing = _COUNT.search(text), _SPACING.search(text)
    length = length_of(spacing[1]) if spacing else None
    pieces = int(next(filter(None, count.groups()))) if count else 0
    for found in (count if pieces else None, spacing if length and length.value else None):
        text = text.replace(found[0], " ", 1) if found else text
    equal = _EQUAL.search(text)
    text = _EQUAL.sub(" ", text, count=1)
    text = _CENTRES.sub(" ", text) if length or equal else text
    text, unless = _UNLESS.subn(" ", text)
    text, typical = _TYPICAL.subn(" ", text)
    text, at_most = _AT_MOST.subn(" ", text) if length else (text, 0)
    rest = " ".join(_FILLER.sub(" ", _FILLER.sub(" ", text)).split()).strip(" -,:;/")
    if len(re.findall(r"\b[A-Z]{2,}\b", rest)) > (_MOST_WORDS if designation else 2):
        return None
    return Callout(
        designation,
        mark[0] if mark else None,
        pieces or None,
        length if length and length.value else None,
        int(equal[1] or 0) or None if equal else None,
        bool(at_most or (spacing and "MAX" in spacing[0])),
        bool(equal or typical or unless or length or pieces > 1),
        bool(unless or typical),
        bool(unless),
        existing=bool(existing),
        garbled=garbled[0] if garbled else None,
        rest=rest if rest.strip("(). ") else "",
    )


def is_plain_shape(text: str) -> bool:
    """With any other word it may be a monorail, which hangs from the joists."""
    words = set(re.findall(r"[A-Z]{4,}", text)) - _OF_BEAMS
    return bool(ROLLED_SHAPE.search(text[:14])) and not words


def _take_designation(text: str) -> tuple[Designation | None, str]:
    """The first and longest that can be read, and the text with § in its place."""
    for start in _OPENS.finditer(text):
        ends = [end.start() for end in _CLOSES.finditer(text, start.end())][:6]
        for end in reversed(ends):
            try:
                found = parse_designation(text[start.start() : end])
            except ValueError:
                continue
            # In 3-J505 the 3 is a count, and in `22K6 2` or `14 K 2` the last figure is anything.
            if found.series != "other" or re.fullmatch(
                r"\d\d[A-Z]+\d\d?", text[start.start() : end]
            ):
                return found, f"{text[: start.start()]}§{text[end:]}"
    return None, text

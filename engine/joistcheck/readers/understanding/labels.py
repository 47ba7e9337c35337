"""A designation and the words beside it, as in `(12) 22K5 @ 5'-0" O.C. (TYP.)`."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from joistcheck.plan.designation import Designation, parse_designation
from joistcheck.readers.understanding.notes import called_for
from joistcheck.units.parse import parse_quantity
from joistcheck.units.quantity import LENGTH

MARK_IN_TEXT = re.compile(r"(?<![\w/-])[A-Za-z]{1,3}-?\d+[A-Za-z]?\b")
_TITLE = re.compile(r"schedule|project|\bjob\b|\bsheet\b|\bdwg\b|\bdrawing\b|\brev", re.I)
_SENTENCE = re.compile(
    r"\d[a-z]? (?:is|are|was|were|has|have|shall|must|to be|supports?|carr)", re.I
)
_LETTERS = re.compile(r"(?<![A-Za-z\d])[A-Za-z]{3,}(?![A-Za-z])")
_LONGEST = 300
_MOST_WORDS = 6
_COUNT = re.compile(r"\((\d{1,4})\) ?-? ?|(\d{1,4}) ?(?:-|[x×] ) ?(?=\d+(?:\.5)? ?[A-Z])", re.I)
_EXISTING = re.compile(r"\(e\)|\(?\b(?:existing|exist\b\.?|exst\b\.?)\)?", re.I)
_AT = re.compile(r"(?:@|\b(?:spaced at|spaced|spa\.? at|at)\b) ?(?=(?:± ?)?[\d.])", re.I)
_AT_MOST = re.compile(r"^[ ,]*\(?max(?:imum)?\b\.?\)?(?: (?:o[./]?c|c/c)\b\.?)?", re.I)
_WORD = re.compile(r"[^\s:;@]+")
_MARK_WORDS = re.compile(
    r"\((?!(?:.* )?row \d+\))([^\W\d_]{2}.*)\)$"
    r"|^[A-Z]{1,3}-?\d+[A-Z]? +(?:- )?([A-Za-z][A-Za-z /]{2,})$"
)
# The names of the families that Revit ships, which numbers a copy.
_FAMILY = re.compile(
    r"(?:M_)?(?:(?:K|KCS|LH|DLH|[BV]?G|series|bar|steel|open|web|joists?|girder|rod|angle"
    r"|substitute|longspan|deep|SJI|vulcraft|canam|new millennium|nmbs)(?:[-_ ]+|\d?$))+",
    re.I,
)


class Label(NamedTuple):
    designation: str
    quantity: int | None = None
    spacing: str | None = None
    """With its unit, if it was written with one."""
    existing: bool = False
    family: bool = False
    """It is named as Revit does, family first."""
    words: str = ""
    """All the rest. Give them to `Understanding.remark`."""


@lru_cache(maxsize=4096)
def split_designation(text: str) -> Label | None:
    """None when the text holds no designation that can be read, or more than one."""
    if name := _designation(text):
        return Label(name)
    if len(text) > _LONGEST:
        return None
    text, existing = _EXISTING.subn(" ", text)
    text, count = " ".join(text.split()), None
    if counted := _COUNT.match(text):
        text, count = text[counted.end() :], int(counted[1] or counted[2])
    if not (found := _find(text)):
        return None
    name, before, after = found
    # `22K6 2` or `24K 300 / 175 5` may be anything.
    if _find(after) or re.match(r" ?[\d/]", after) or count == 0:
        return None
    spacing, after = _spacing(after)
    before = before.strip(" :-")
    family = bool(_FAMILY.fullmatch(before))
    words = " ".join(f"{'' if family else before} {after.strip(' :,;-')}".split())
    return Label(name, count, spacing, bool(existing), family, words)


def designation_of(member: Mapping[str, object]) -> Designation | None:
    """None if it has none or a wrong one, which building the plan will report."""
    try:
        return parse_designation(str(member.get("designation")))
    except ValueError:
        return None


def is_title(note: str) -> bool:
    """What looks like a mark in a title is a sheet's or a job's number."""
    return bool(_TITLE.search(note[:40])) and not _SENTENCE.search(note)


def words_in_mark(mark: str) -> str:
    """What a mark says besides naming the piece: `J1 (hoist)`, `J1 HOIST` or `J1-RTU`."""
    match = _MARK_WORDS.search(mark)
    if match:
        return match[1] or match[2]
    return next(filter(_names_a_load, _LETTERS.findall(mark)), "")


@lru_cache(maxsize=1024)
def _names_a_load(word: str) -> bool:
    return called_for(word, {}) in ("a load", "a point load")


def _find(text: str) -> tuple[str, str, str] | None:
    """The first and longest run of words that is a designation, and what is on each side."""
    words = list(_WORD.finditer(text))
    for at, first in enumerate(words):
        for last in reversed(words[at : at + _MOST_WORDS]) if first[0][0].isdigit() else ():
            run = text[first.start() : last.end()]
            for part in (run, run.rstrip(",.*†‡"), run.partition("(")[0]):
                if name := _designation(part):
                    return name, text[: first.start()], text[first.start() + len(part) :]
    return None


def _spacing(text: str) -> tuple[str | None, str]:
    if not (at := _AT.search(text)):
        return None, text
    rest = text[at.end() :]
    for end in reversed([m.start() for m in re.finditer(r"[\s,;]|$", rest)][:10]):
        try:
            if parse_quantity(rest[:end], "ft").unit.dimension == LENGTH:
                after = _AT_MOST.sub("", rest[end:])
                return rest[:end], f"{text[: at.start()]} {after}"
        except ValueError:
            continue
    return None, text


def _designation(text: str) -> str | None:
    try:
        return parse_designation(text).text
    except ValueError:
        return None

"""What a Type or Size cell names: a steel joist, a timber section, or something else."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from joistcheck.readers.understanding import split_designation

DESIGNATION_LIKE = re.compile(
    r"(?<![\w.])(?:(?:\d{2,4}|8|2\.5)[ -]?(?:KCS|K|D?L[HJ]|SLH|[VB]?G|CJ|H|VS)[ -]?(?:\d|SP)"
    r"|\d\dJ\d\d?\b)",
    re.I,
)
_JOIST_WORDS = re.compile(
    r"joist|\bjst|\bseries\b|truss|owsj|open.?web|\btji|lumber|timber|wood|rafter"
    r"|vulcraft|canam|hambro|ecospan|millennium",
    re.I,
)
_SHAPE = re.compile(
    r"(?<![a-z0-9])(?:W|WT|S|ST|M|MT|HP|C|MC|2?L|HSS|TS|PL|CB|UK?[BC]|PFC|[RSC]HS) ?\d[\d./ -]*[x×]"
    r"|\b(?:IPE|HE[ABM]?|UPN) ?\d|\d ?(?:UK?[BC]|PFC|[RSC]HS)\b|\bpipe ?\d",
    re.I,
)
# Only what is known to be something else is left unchecked.
_OTHER_MEMBER = re.compile(
    r"\b(?:beam|angle|channel|column|brac(?:e|ing)|bridging|plate|shapes|flange|lintel|deck|girt"
    r"|hollow|precast|concrete|plank|slab|wall|footing|rod|round bar|flat bar|tube|pipe|tee|hss"
    r"|kicker|hanger|stair|stringer|post|bolts?|anchors?)\b",
    re.I,
)
_NOT_ONE_JOIST = re.compile(r"\b(?:double|dbl|two|pair|bridging|for|or)\b|^\d", re.I)
_GRADE = r"(?:SC|C|D|TR) ?\d{1,2}"
_TIMBER = re.compile(
    rf"(?:({_GRADE}) )?(\d{{2,3}}) ?(mm)? ?[x×*] ?(\d{{2,3}}) ?(mm)?(?:,? ({_GRADE}))?"
    r"(?:[ ,]+\(?(?:typ\.?|typical|joists?)\)?)?",
    re.I,
)
_TIMBER_BREADTHS = range(25, 151)  # mm; smaller figures are inches, larger are not a joist's


@dataclass(frozen=True)
class Section:
    kind: Literal["steel", "timber", "other", "doubtful", "unknown"]
    """`doubtful` looks like a joist and cannot be read; `other` is plainly no joist."""
    name: str = ""
    spacing: str = ""
    """From `22K6 @ 6'-0" o.c.`."""
    family: bool = False
    """Named as Revit does, family first."""
    sizes: tuple[int, int] = (0, 0)
    grade: str = ""
    quantity: int | None = None
    existing: bool = False
    words: str = ""
    """Whatever else stands beside the designation."""


@lru_cache(maxsize=4096)
def read_section(cell: str) -> Section:
    text = " ".join(cell[:300].split())
    label = split_designation(text) if len(cell) <= 300 else None
    if label and not _NOT_ONE_JOIST.search(label.words) and not _SHAPE.search(text):
        return Section(
            "steel",
            label.designation,
            label.spacing or "",
            label.family or ":" in text,
            quantity=label.quantity,
            existing=label.existing,
            words=label.words,
        )
    name, _, spacing = text.partition("@")
    if timber := _timber(name.strip(), spacing.strip()):
        return timber
    is_joist = DESIGNATION_LIKE.search(unicodedata.normalize("NFKC", text))
    if is_joist or _JOIST_WORDS.search(text) or (label and not _SHAPE.search(text)):
        return Section("doubtful")
    return Section("other" if _SHAPE.search(text) or _OTHER_MEMBER.search(text) else "unknown")


def _timber(name: str, spacing: str) -> Section | None:
    family, _, size = name.rpartition(":")
    if not (match := _TIMBER.fullmatch(size.strip())) or (
        family and not re.search(r"timber|wood|lumber", family, re.I)
    ):
        return None
    breadth, depth = sorted((int(match[2]), int(match[4])))
    if breadth not in _TIMBER_BREADTHS:
        return None
    grade = match[1] or match[6] or ""
    words = re.sub(r"(?i)M_|timber|wood|dimension|lumber|softwood|[-_]", " ", family).strip()
    size_name, sizes = f"{breadth}x{depth}", (breadth, depth)
    return Section("timber", size_name, spacing, bool(family), sizes, grade, words=words)

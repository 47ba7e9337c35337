"""Free text about one joist: what can be read from it, and whether anything is left over."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from joistcheck.readers.targets import target_of
from joistcheck.readers.understanding.harmless import harmless_phrases, is_office_talk, says_nothing

_LONGEST = 1000
_GAP = re.compile(r"[-–—\s,;.:()\[\]&|]*(?:and\b\s*)?", re.I)
_CLAUSE = re.compile(r"(?:^|(?<=[,;(])|(?<=[,;.)] )|(?<= - ))\w(?:(?! - )[^,;()])*")
_FIGURE = r"\d[\d,]*(?:\.\d+)?|\.\d+"
_PARTS = {
    "FORCE": rf"((?:{_FIGURE}) ?(?:kips?|k|lbs?|#|kn(?!/)))",
    "AREA": rf"-?((?:{_FIGURE}) ?(?:psf|plf|kpa|kn/m2?))",
    "RISE": r"((?:\d+ )?[\d./]+ ?(?:\"|in\.?)? ?(?::|/ ?(?=f)|per |in (?=12)) ?(?:12|ft|foot))",
    "LIMIT": r"(?:l|span) ?/ ?(\d{3,4})(?: max)?",
    "DEFL": r"(?:max\.? )?defl(?:ection|\.)?(?: limit(?:ed to)?)?",
    "LIVE": r"(?:ll|live(?: load)?)",
    "TOTAL": r"(?:tl|total(?: load)?)",
    "ADD": r"add[- ]?load",
    "IS": r"(?: ?[:=<≤]=? ?| of | to | )",
}
# In the order tried. A value that is not given is the pattern's group.
_READINGS = [
    ("deflection_limit.total", "(?:limit )?TOTAL(?: DEFL)?IS LIMIT|LIMIT TOTAL(?: DEFL)?", None),
    ("deflection_limit.live", "(?:limit )?LIVE(?: DEFL)?IS LIMIT|LIMIT LIVE(?: DEFL)?", None),
    ("deflection_limit.live", "(?:DEFLIS)?LIMIT(?: DEFL)?", None),
    ("loads.add_load", "ADDIS FORCE|FORCE ADD", None),
    ("loads.bend_check", "bend[- ]?check(?: load)?IS FORCE|FORCE bend[- ]?check(?: load)?", None),
    ("loads.axial", "axial(?: load| force)?IS FORCE|FORCE axial(?: load| force)?", None),
    ("loads.net_uplift", "net upliftIS AREA|AREA net uplift", None),
    ("slope", "sloped?IS RISE|RISE slope", None),
    ("bearing_chord", r"(?:(?:bottom|bot\.?|btm) chord|bc) (?:bearing|brg)", "bottom"),
    ("bearing_chord", r"(?:top chord|tc) (?:bearing|brg)|underslung", "top"),
    ("plaster_ceiling", "plaster(?:ed)? ceiling", "true"),
    ("at_column", r"(?:at|@) col(?:umn)?s?(?: lines?)?|(?:osha )?column joist", "true"),
]


_RESTATES = {"slope": re.compile(r"sloped?(?: seats?| joists?)?\.?", re.I)}


def restates(text: str, member: Mapping[str, object]) -> bool:
    """Whether it only names something for which the member has a figure."""
    return any(member.get(key) and words.fullmatch(text) for key, words in _RESTATES.items())


class Said(NamedTuple):
    values: dict[str, str]
    """By dotted plan key. Empty unless the whole text was understood."""
    understood: bool


@lru_cache(maxsize=4096)
def read_remark(text: str) -> Said:
    """All or nothing, since the words left over may undo the rest: `L/600 not required`."""
    if says_nothing(text.strip()):
        return Said({}, True)
    if len(text) > _LONGEST or any(c.isnumeric() and not c.isdecimal() for c in text):
        return Said({}, False)
    text = " ".join(unicodedata.normalize("NFKC", text).split())
    values: dict[str, str] = {}
    at = 0
    while at < len(text):
        if found := _reading_at(text, at):
            key, value, at = found
            if values.setdefault(key, value) != value:
                return Said({}, False)
        elif (clause := _CLAUSE.match(text, at)) and is_office_talk(clause[0]):
            at = clause.end()
        elif match := harmless_phrases().match(text, at):
            at = match.end()
        elif (gap := _GAP.match(text, at)) and gap.end() > at:
            at = gap.end()
        else:
            return Said({}, False)
    return Said(values, True)


def _reading_at(text: str, at: int) -> tuple[str, str, int] | None:
    for key, pattern, fixed in _readings():
        if (match := pattern.match(text, at)) and (target := target_of(key)):
            value = fixed or next(group for group in match.groups() if group)
            try:
                if target.key.measured:
                    target.key.measured.read(value)
            except ValueError:
                continue
            return key, value, match.end()
    return None


@cache
def _readings() -> list[tuple[str, re.Pattern[str], str | None]]:
    def spelt_out(pattern: str) -> re.Pattern[str]:
        whole = re.sub("|".join(_PARTS), lambda m: _PARTS[m[0]], pattern.replace("IS ", "IS"))
        return re.compile(rf"(?:{whole})(?![^\W_])", re.I)

    return [(key, spelt_out(pattern), fixed) for key, pattern, fixed in _READINGS]

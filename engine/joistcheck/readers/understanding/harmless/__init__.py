"""What is known to bear on no clause. The lists are the YAML files of this folder."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from joistcheck.document import parse_yaml
from joistcheck.readers.understanding.loading import names_a_use, speaks_of_the_work
from joistcheck.readers.understanding.notes import called_for

_NOTHING = re.compile(r"[-–—_]*|n/?a|n\.a\.|<?none>?|nil|0(?:[.,]0*)? ?[a-z/²'\"’”% 0-]*", re.I)
_UNIT = re.compile(
    r"\b(?:in )?(?:lbs?|kips?|k|kg|kn|plf|t|tons?|tonnes?|ft|mm|m|in|sf|cf|cy|sq|cu|[a-z]{1,2}[23])"
    r"\b(?! (?!for|per|each|total)[a-z]{3})"
)
_WEIGHT = re.compile(
    r"[~≈]? ?[\d.,' e+-]+ ?(?:(?:lb[sf]?|#|kg|kips?|k|kn|plf|t|tons?|tonnes?)\b.{0,5}|#)?", re.I
)
_FORCE = re.compile(r"\b(?:lbs?|kips?|k|kn|plf)\b", re.I)
# The tags of fans, condensing units, heaters, heat pumps and fan coils.
_UNIT_TAG = re.compile(r"\b(?:EF|CU|UH|ACU?|HP|FCU?|HV|RT)-\d")
_DATUM = re.compile(
    r"(?:[\w.]{1,3}[ -]+)?(?:[tb][./]? ?o[./]?|t/|u/s|(?:top|bottom|underside) of) ?[a-z.]+"
    r"(?: wall)?(?: \d{1,2})?|(?:\w+ \d+[ -]+)?(?:above|below) grade",
    re.I,
)
_LEVEL = re.compile(
    r"(?:(?:level|floor|roof(?:top)?|mezz\w*|high|low|main|upper|lower|sloped|mech\w*|canopy|top"
    r"|of|steel|extension|platform|equipment(?= platform)|catwalk|above(?= \w)|lobby|entry"
    r"|[a-z]?\d{1,3}|[a-z])(?:[ :_.-]+|$)){1,6}",
    re.I,
)
_MEASURE = re.compile(
    r"\d ?(?:[#%]|(?:k|t|in|m)\b)|[^\w\s#/&.:-]|\bL ?/ ?\d{3}|\d:\d|\broof.*\d/\d"
    r"|\bon (?:\w+ )?(?:joist|girder|[a-z]+-?\d)|\blow roof\b.{0,20}\bhigh roof"
    r"|\bspec\w* (?:section )?[1-4]\d ?\d\d",  # these divisions are partitions and equipment
    re.I,
)
# A figure or a code is harmless only as a date, a count of days or the number of something.
_CODE = r"(?:\d+[A-Z]?|[A-Z]{1,2}-?\d+[A-Z]?|[A-Z])\b"
_NUMBERED = re.compile(
    r"\b((?i:rev|revision|addendum|asi|bulletin|seq|sequence|phase|truck|bundle|grid|line|bay|zone"
    r"|area|bldg|building|room|corridor|classroom|wing|sector|yard|gate|dock|spec|section|division"
    r"|po|job|order|quote|invoice|contract|transmittal|submittal|alternate|sspc|no|number|mark"
    rf"|with|was|renumbered)(?i:s?))[.:]? ?#? ?\b{_CODE}"
    rf"(?:(?: ?[-/&.] ?| (?i:to|and) ){_CODE}| \d\d\b)*"
)
_DATES = re.compile(
    r"(?:\b\d\d?/\d\d?(?:/\d{2,4})?|\b\d{4}-\d\d-\d\d|\b(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct"
    r"|nov|dec)(?i:[a-z]{0,6})\.? \d\d?(?: \d{4})?)\b(?: (?!SP|NG|NC|[DLTSW]L)[A-Z]{2}$)?"
    r"|\b\d\d?(?:st|nd|rd|th|(?= (?i:week|day|coat)))|\b[A-Z]\b"
)
_PLACE_OR_STATUS = re.compile(r"(?i)location|zone|sector|wing|room|status|^area$|rev\w* desc")
_INITIALS = re.compile(r"(?:[A-Z]\. ?){1,2}[A-Z][a-z]+")  # M. Fan
_A_DESIGN = r"\bL ?/ ?\d{3}\b|^(?:NG|SP)$"
_PRICE = re.compile(r"cost|price|carbon", re.I)
_ANOTHERS = re.compile(
    r"\b(?:plant|package|truck|trailer|building|stage|carrier|crew|freight|laydown)\b|/m[2²]", re.I
)


@dataclass
class _Lists:
    names: set[str] = field(default_factory=set)
    subjects: set[str] = field(default_factory=set)
    qualifiers: set[str] = field(default_factory=set)
    remarks: set[str] = field(default_factory=set)
    only: dict[str, list[str]] = field(default_factory=dict)
    coded: dict[str, frozenset[str]] = field(default_factory=dict)
    phrases: list[str] = field(default_factory=list)
    no_name: list[str] = field(default_factory=list)


def words_in(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", name))
    return re.findall(r"[^\W_]+", spaced.casefold())


@cache
def _file(name: str) -> Any:
    path = Path(__file__).with_name(f"{name}.yaml")
    return parse_yaml(path.read_text("utf-8"), path.name)


@cache
def _lists() -> _Lists:
    lists = _Lists()
    for data in map(_file, ("models", "trade")):
        lists.names.update("".join(words_in(name)) for name in data.get("names", ()))
        for key in ("subjects", "qualifiers", "remarks"):
            getattr(lists, key).update(data.get(key, ()))
        for names, values in data.get("only", {}).items():
            for name in names.split(","):
                lists.only.setdefault("".join(words_in(name)), []).append(values)
        for subjects, words in data.get("coded", {}).items():
            lists.coded |= dict.fromkeys(words_in(subjects), frozenset(words))
        lists.phrases += data.get("phrases", ())
        lists.no_name += data.get("no_name", ())
    lists.subjects.update(lists.coded)
    return lists


def says_nothing(value: str) -> bool:
    """An empty cell, a dash or a zero. `No` says something: it may answer `Braced?`."""
    return bool(_NOTHING.fullmatch(value))


def is_harmless(name: str, value: str = "") -> bool:
    """Whether a column or a property of this name, with this value, bears on no clause."""
    values = _values_allowed(name)
    if values is None:
        return False
    if isinstance(values, re.Pattern):
        if values.fullmatch(value.strip()):
            return not _UNIT_TAG.search(value)
        return bool(_PLACE_OR_STATUS.search(name)) and is_office_talk(value)
    if _is_weight(name):
        is_own = not _ANOTHERS.search(name)
        return is_own and (not value or bool(_WEIGHT.fullmatch(value)))
    if _FORCE.search(name) and not _PRICE.search(name):
        return False  # Line (plf) is a load
    if values and not values.issuperset(re.findall(r"[^\W\d_]{3,}", value.casefold())):
        return is_office_talk(value)
    if _is_a_layer(name):
        return _is_plain_layer(value)
    return _is_innocent(value, is_typed=not _is_a_programs(name))


@lru_cache(maxsize=4096)
def _is_a_layer(name: str) -> bool:
    return bool(re.search(r"(?i)layer|workset|assembly|system|option", name))


@lru_cache(maxsize=4096)
def _is_a_programs(name: str) -> bool:
    """A classification may speak of braces and supports, and mean nothing by it."""
    return bool(re.search(r"(?i)class|family|plane", name))


@lru_cache(maxsize=4096)
def _is_plain_layer(value: str) -> bool:
    """Its words may be run together, as in S_JOIS_HOIST, and are never a firm's name."""
    words = words_in(value)
    if _LEVEL.fullmatch(value) or _DATUM.fullmatch(value):
        return True
    is_telling = names_a_use(" ".join(words)) or any(called_for(word, {}) for word in words[:20])
    return not is_telling and _is_innocent(value, is_typed=False)


@lru_cache(maxsize=4096)
def _is_innocent(value: str, is_typed: bool = True) -> bool:
    """People write where there is room, so a load under Paint is still a load."""
    is_wording = re.search(
        r"(?i)(?<![\w$])[a-z]{3,}(?![\w$])| .*[a-z]{2}|\d(?:psf|plf|lb|kip|#)", value
    )
    if re.search(_A_DESIGN, value):
        return False
    if not is_wording:
        return not _UNIT_TAG.search(value)
    if any(known.fullmatch(value) for known in (_LEVEL, _DATUM, _INITIALS)):
        return True
    is_no_name = re.search(rf"\b(?:{'|'.join(_lists().no_name)})\b", value, re.I)
    return not (is_no_name or (is_typed and speaks_of_the_work(value)) or called_for(value, {}))


@lru_cache(maxsize=1024)
def is_a_level(value: str) -> bool:
    """Whether it only names one. The usual names are known without loading the lists."""
    return bool(_LEVEL.fullmatch(value)) or _is_innocent(value)


@lru_cache(maxsize=4096)
def is_remarks(name: str) -> bool:
    """Whether it heads free text, each piece of which is to be judged for itself."""
    return _is_about(words_in(name), _lists().remarks)


@cache
def harmless_phrases() -> re.Pattern[str]:
    """Matches one phrase at the start of some words."""
    phrases = [*_file("remarks")["phrases"], *_lists().phrases]
    return re.compile(rf"(?:{'|'.join(phrases)})(?![^\W_])", re.I)


def is_office_talk(clause: str) -> bool:
    """Whether it is all about one harmless topic, such as paint, shipping or a place."""
    if _MEASURE.search(clause) or _UNIT_TAG.search(clause.upper()):
        return False
    words = set(re.findall(r"[^\W_]+", _DATES.sub(" ", _NUMBERED.sub(r"\1 ", clause)).casefold()))
    return any(words & about and words <= known for about, known in _topics())


@cache
def _topics() -> list[tuple[set[str], set[str]]]:
    """Of each, the words that raise it, and all that it may use."""
    data = _file("remarks")
    lists = [(topic["about"], f"{topic['with']} {data['common']}") for topic in data["topics"]]
    lists.append((data["places"], data["beside_places"]))
    return [({*about.split()}, {*about.split(), *others.split()}) for about, others in lists]


@lru_cache(maxsize=4096)
def _values_allowed(name: str) -> re.Pattern[str] | frozenset[str] | None:
    """A pattern, or the only words, or no words for any; None when the name is not listed."""
    lists, whole = _lists(), words_in(name)
    bare = _UNIT.sub(" ", " ".join(whole)).split()
    for key in ("".join(whole), "".join(bare)):
        if key in lists.only:
            return re.compile("|".join(f"(?:{values})" for values in lists.only[key]), re.I)
        if key in lists.names:
            return frozenset()
    if not _is_about(bare, lists.subjects):
        return None
    # A Rev By or a Phase Name may be anybody's or anything's.
    is_free = any(w in ("by", "name") or w in lists.subjects - lists.coded.keys() for w in bare)
    return frozenset().union(*(() if is_free else (lists.coded.get(w, ()) for w in bare)))


def _is_about(words: list[str], subjects: set[str]) -> bool:
    others = [word for word in words if word not in subjects]
    qualifiers = _lists().qualifiers
    return len(others) < len(words) and all(w in qualifiers or w.isdigit() for w in others)


@lru_cache(maxsize=4096)
def _is_weight(name: str) -> bool:
    return bool(re.search(r"weight|\bwg?t\b|\bmass|\bton(?:s|nage)\b", name, re.I))

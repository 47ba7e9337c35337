"""Whether words state a load without a figure: "Sprinkler main hung from joists".

No list can hold all that is hung from joists. So the grammar finds what a clause puts on them, or
designs them for, and that is a load unless it is known to be ordinary. The words are in
loading.yaml.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from joistcheck.document import parse_yaml

_REST = r"(?:(?![.,] )[^;|\n])*"
_CLAUSES = r"[;|\n]|(?<=\w{3})\. | but "
_JOISTS = (
    r"(?:joist|girder|truss|chord|owsj|framing|structure|panel point|roof steel)(?:e?s)?\b"
    r"(?! (?:manuf|mfr|suppl|fabric|erect|draw|plan|sched|list|mark|tag|layout|placement|design))"
)
_SLOT = r"((?:(?! (?:per|as|in|at|on|by|to|with|from|before|after|prior|when|where|see)\b)[^,:(])+)"
_PUT = (
    r"\b(?:(?:supported|carried|borne|resisted|taken|picked up|braced) (?:\w+ )?(?:by|under)"
    r"|(?:\w{2,}ed|(?:support|bear|sit|rest|stand|set|mount|frame|land|run|fasten|clamp|clip|tie"
    r"|connect|anchor|post)s?|attach(?:es)?|bearing|sitting|resting|running)"
    r" (?:\w+ly |down )?(?:on|onto|upon|to|into|from|off|along|through|below|beneath))"
)
_CARRY = (
    r"(?:(?<!to )supports|(?<!joist )support|supporting|carr(?:y|ies|ying)|(?:take|resist|receive"
    r"|brace|hold|transfer|accommodate)s?|picks? up|subject(?:ed)? to|(?:act|serve)s? as"
    r"|capable of \w+)"
)
# In each, the group is what the joists are given.
_GIVEN = (
    rf"^(.*?){_PUT} (?:\w+ ){{0,3}}{_JOISTS}",
    r"^(.*?)\b(?:on|over|atop) (?:the |this )?(?:\w+ )?(?:roof|joists)\b(?! \w*(?:plan|draw|fram))",
    r"^(.*?)\b(?:(?:supported|braced) from above|attach(?:ed)? at (?:\w+ ){0,2}panel points)",
    r"^(.*?)\b(?:sits?|rests?|stands?|bears?) on (?:\w+ ){0,2}(?:floor|mezzanine)\b",
    rf"\b{_JOISTS}(?: \w+){{0,4}}?(?<! at)(?<! on)(?<! of)(?<! the)(?<! and) {_CARRY} {_SLOT}",
    rf"\b(?:roof|floor) (?:\w+ ){{1,2}}(?:receive|support|carry) {_SLOT}",
    r"\b(?:design(?:ed)?|sized?|reinforced?|strengthen(?:ed)?)\b"
    rf"(?: (?!loads?\b|draw|doc|prepared)[\w-]+){{0,6}}? for {_SLOT}",
    rf"\b(?:allow(?:ance)?|account(?:ed)?|provi(?:de|sions?)|add (?:weight|load)s?) for {_SLOT}",
    rf"\b(?:check|verify) (?:\w+ )?{_JOISTS} for {_SLOT}",
    rf"\b(?:attach|mount|support|brace|anchor) {_SLOT} (?:from|on|to) (?:\w+ ){{0,3}}{_JOISTS}",
    rf"\b(?:include|consider) {_SLOT} in (?:\w+ ){{0,2}}design",
    rf"\b(?:loads?|loading|weights?|forces?|reactions?) (?:of|from|due to|imposed by) {_SLOT}",
    rf"\b(?:loads?|designations?|sizes?)\b.{{0,30}}\b(?:not includ|exclud)\w* {_SLOT}",
)
_ALWAYS = (
    r"\b(?:hung|hangs?|hanging|suspend(?:s|ed)?)\b(?! (?:acoustic\w* )?ceilings?\b(?!.*\bfrom))"
    rf"|\b(?:reinforce|strengthen) (?:\w+ )?{_JOISTS}|\b(?:equipment|unit)s?\b.{{0,30}}\bweights\b"
    r"|\b(?:additional|added|extra|increased?|heavier) (?:\w+ ){0,2}load"
    r"|\bjoists? (?:below|above) (?!(?:are|were|have been) (?:released|approved|shipped|for )\b)"
)
_QUALIFIED = (
    r"\b([a-z]+) (?:loads?|loading(?! dock| bay| area)|weights?(?! room)|forces?|reactions?)\b"
)
# Every pattern above needs one of these, and most titles and names have none.
_CUE = re.compile(
    r"joist|girder|truss|chord|owsj|framing|structure|panel|roof|floor|\bfor\b|load|weight|force"
    r"|reaction|clud|design|above|h[au]ng|suspend"
)
_BOILERPLATE_CUE = re.compile(
    r"\bno|n.t\b|never|load|hoist|crane|extension|coord|dunnage|solar|house|mount|king on|^\d\d|:",
    re.I,
)


def without_boilerplate(text: str) -> str:
    """Less the clauses that forbid a load or say where one may go, and the names of places."""
    if _BOILERPLATE_CUE.search(text):
        text = _boilerplate().sub(" ", text)
    return " | ".join(part for part in text.split(" | ") if not is_proper_name(part))


@lru_cache(maxsize=4096)
def states_a_load(text: str) -> bool:
    text = text.lower()
    if _named(text, "heavy") or _heavy_phrases().search(text):
        return True
    clauses = re.split(_CLAUSES, text) if _CUE.search(text) else ()
    return any(_loads_the_joists(" ".join(clause.split())) for clause in clauses)


def speaks_of_the_work(text: str) -> bool:
    """Whether what should be a name has a word that tells of a load or of a change to a joist."""
    return not is_proper_name(text) and _named(text.lower(), "light")


def names_a_use(layer: str) -> bool:
    """Whether a layer or a workset is named for what its joists carry, or for a change to them."""
    telling = (_words("light") - _words("drawn")) | _words("layers")
    return any(_is_among(word, telling) for word in re.findall("[a-z]+", layer.lower()))


def is_proper_name(text: str) -> bool:
    """`Crane Elementary School`, but not `Crane in the warehouse`."""
    words = re.findall(r"[^\W_]+", text.lower())
    while words and (len(words[-1]) == 1 or words[-1].isdigit()):
        words.pop()
    if not (1 < len(words) <= 6 and words[-1] in _words("names")):
        return False
    return not re.search(
        r"(?i)\d ?[a-z#]|\b(?:in|on|at|to|by|for|from|over|under|above|below|near|is|are|load\w*"
        r"|supports|carries|joists?|uplift|drift|support|rtu|ahu|monorail|hoist"
        r"|future|hung|hanging|crane bay)\b",
        text,
    )


def _loads_the_joists(clause: str) -> bool:
    if re.search(_ALWAYS, clause):
        return True
    known = _words("ordinary") | _words("plain")
    if any(not _is_among(word, known) for word in re.findall(_QUALIFIED, clause)):
        return True
    return not all(map(_is_ordinary, _given(clause)))


def _given(clause: str) -> Iterator[str]:
    for pattern in _GIVEN:
        for slot in re.findall(pattern, clause):
            yield from re.split(r" and (?:for )?|&| plus ", slot)


def _is_ordinary(phrase: str) -> bool:
    """It is about the framing or its paperwork, and names nothing that weighs."""
    words = [w for w in re.findall(r"[a-z]{3,}", phrase) if not _is_among(w, _words("plain"))]
    if _named(phrase, "light") or _named(phrase, "built"):
        return False
    if re.search(r"\b(?:wind|seismic|rain|wall)s?\b(?! uplift)", phrase):
        return False
    return not words or any(_is_among(word, _words("ordinary")) for word in words)


def _named(text: str, kind: str) -> bool:
    return any(_is_among(word, _words(kind)) for word in re.findall("[a-z]+", text))


def _is_among(word: str, words: frozenset[str]) -> bool:
    return word in words or word.removesuffix("s") in words or word.removesuffix("es") in words


@cache
def _wording() -> Any:
    path = Path(__file__).with_suffix(".yaml")
    return parse_yaml(path.read_text("utf-8"), path.name)


@cache
def _words(kind: str) -> frozenset[str]:
    return frozenset(_wording()[kind].split())


@cache
def _heavy_phrases() -> re.Pattern[str]:
    return re.compile(rf"\b(?:{_wording()['heavy_phrases'].replace(' |', '|')})")


@cache
def _boilerplate() -> re.Pattern[str]:
    return re.compile("|".join(_wording()["boilerplate"]).replace("REST", _REST), re.I)

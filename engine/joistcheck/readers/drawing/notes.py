"""Design loads, deflection limits and add-loads in a sheet's notes.

A statement is read whole or not at all, since a word left over may change what it means.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from joistcheck.readers.drawing.lengths import tidy
from joistcheck.readers.drawing.statements import Statement, unnumbered

_FIGURE = r"(?<![\d.,/])((?:\d{1,3},\d{3}|\d{1,5}(?:\.\d{1,3})?|\.\d{1,3})) ?"
_AREA = re.compile(_FIGURE + r"(PSF|KPA|KN/M2|LBS?/(?:FT2|SF))\b")
_FORCE = re.compile(_FIGURE + r"(KIPS?\b|KN\b|K\b|LBS?\b|POUNDS?\b|#)")
_LIMIT = re.compile(r"\b(?:L|SPAN) ?/ ?([1-9]\d{2,3})\b")
_UNITS = {"KPA": "kPa", "KN/M2": "kN/m2", "KN": "kN"}
_KINDS = {
    "ground_snow": r"GROUND SNOW|\bPG\b",
    "collateral": r"COLLATERAL(?: DEAD)?",
    "net_uplift": r"NET (?:WIND )?UPLIFT|(?:WIND )?UPLIFT(?= \(?NET)",
    "dead": r"\bDEAD\b|\bDL\b",
    "live": r"\bLIVE\b|\bLL\b|\bLR\b|\bRLL\b",
    "snow": r"\bSNOW\b|\bSL\b|\bPF\b",
    "rain": r"\bRAIN\b",
}
_PLAIN = (
    "DESIGN LOAD LOADS LOADING ROOF FLOOR MEZZANINE JOIST JOISTS GIRDER GIRDERS AND OF IS THE FOR "
    "ALL TO BE SHALL ARE DESIGNED A AN ON EVERY EACH STEEL TYP TYPICAL UNO U N O ASD SERVICE "
    "UNFACTORED NOMINAL"
)
_WITH_LOADS = (
    "TOTAL UNIFORM FLAT MIN MINIMUM NET INCL INCLUDES INCLUDING SELF WEIGHT WT REDUCIBLE "
    "REDUCEABLE NON NOT UNREDUCIBLE NONREDUCIBLE UNREDUCED BALANCED"
)
_IN_HEADINGS = (
    "DEAD LIVE SNOW RAIN WIND GRAVITY UNIFORM CRITERIA DATA NOTES SCHEDULE STRUCTURAL BUILDING "
    "MINIMUM INFORMATION SUMMARY TABLE AS FOLLOWS FOLLOWING USED IN BASIS REQUIREMENTS DEFLECTION"
)
_WITH_LIMITS = (
    "DEFLECTION DEFLECTIONS DEFL LIMIT LIMITS LIMITED CRITERIA MAX MAXIMUM UNDER NOT EXCEED"
)
_WITH_FORCES = "AT ANY ONE POINT PANEL LOCATION ALONG TOP BOTTOM OR CHORD CHORDS CONCENTRATED"
DRAINAGE = (
    r"(?:(?:ROOF|SLOPES?|DN|DOWN|MIN|TYP|IS)\b[ .:=]*)*1/[48] ?(?:\"|IN)? ?(?::|/|PER|IN) ?"
    r"(?:12\"?|FT|FOOT|1'(?:-0\")?)(?:[ .,(]*(?:SLOPE|DN|DOWN|MIN|TYP|TO DRAINS?)\b)*[.)]*"
)
"""The fall of a flat roof, which is taken as level."""
_ADDED = {"loads.add_load": r"ADD'?L?[- ]?LOAD|ADDITIONAL", "loads.bend_check": r"BEND[- ]?CHECK"}


class Fact(NamedTuple):
    key: str
    value: str
    use: str | None = None
    """Roof or floor, where the note says."""
    sorts: tuple[str, ...] = ("joist",)


def facts_of(statement: Statement) -> list[Fact] | None:
    """None where it was not understood."""
    text, heading = unnumbered(tidy(statement.words[:600])), tidy(statement.heading[:200])
    if re.fullmatch(DRAINAGE, text):
        return []
    if _AREA.search(text):
        return _each(text, _AREA, heading, _area_load)
    if _LIMIT.search(text):
        return _each(text, _LIMIT, heading, _limit)
    if len(_FORCE.findall(text)) == 1:
        return _added(text, heading)
    return None


def is_for_a_part(heading: str) -> bool:
    """As CANOPY LOADS is: what is listed under it may not be the whole plan's."""
    text = tidy(heading[:200])
    return bool(re.search(r"\bLOAD|^(?:AT|FOR) ", text)) and not has_only(text, _IN_HEADINGS)


def area_loads_in(words: str) -> list[str]:
    return [_quantity(match) for match in _AREA.finditer(tidy(words[:600]))]


def weighs_on(statement: Statement, use: str | None) -> bool:
    """It was not read, but plainly gives a downward load on a roof or a floor of this use."""
    text, heading = tidy(statement.words[:600]), tidy(statement.heading[:200])
    own = "roof" if re.search("SNOW|RAIN|DRIFT", text) else use_of(text, heading)
    return bool(
        (_AREA.search(text) or re.search(r"\b(?:DEAD|LIVE|SNOW|RAIN) LOADS?[ :=]+\d", text))
        and re.search(r"\b(?:DEAD|LIVE|SNOW|RAIN|DRIFT|COLLATERAL|S?DL|LL)\b", text)
        and not re.search("UPLIFT|GIRDER|STAIR|SEISMIC", text)
        and (None in (own, use) or own == use)
    )


def settings_of(words: str) -> dict[str, str]:
    """The design method and the load standard, where a note names one and no other."""
    text, found = tidy(words[:600]), {}
    methods = set(re.findall(r"\b(?:ASD|LRFD)\b", text))
    if (
        len(methods) == 1
        and re.search(r"DESIGN|METHOD|JOIST", text)
        and not re.search(r"CONNECTION|CONCRETE|\bNOT\b", text)
    ):
        found["method"] = methods.pop()
    if re.search(r"ASCE(?:/SEI)? ?7-22", text):
        found["load_standard"] = "asce-7-22"
    return found


def _each(
    text: str, figure: re.Pattern[str], heading: str, read: Callable[[str, str], list[Fact] | None]
) -> list[Fact] | None:
    """`DL = 20 PSF, LL = 30 PSF` and `20 PSF DEAD + 30 PSF LIVE` have a clause for each figure."""
    clauses = [""]
    for part in re.split(r"(;|, |&|\+| AND |\. (?=[A-Z]{2}))", text):
        clauses += [""] if figure.search(clauses[-1]) and figure.search(part) else []
        clauses[-1] += part
    if any(len(figure.findall(clause)) > 1 for clause in clauses):
        clauses = _after_each(text, figure)
    facts: list[Fact] = []
    for clause in clauses:
        if (found := read(clause, f"{heading} {clauses[0]}" if facts else heading)) is None:
            return None
        facts += found
    return facts


def _after_each(text: str, figure: re.Pattern[str]) -> list[str]:
    ends = [match.end() for match in figure.finditer(text)]
    return [text[a:b] for a, b in zip([0, *ends[:-1]], [*ends[:-1], len(text)], strict=True)]


def use_of(clause: str, heading: str) -> str | None:
    for text in (clause, heading):
        roof, floor = (
            bool(re.search(r"ROOF|\bLR\b|\bRLL\b", text)),
            bool(re.search("FLOOR|MEZZ", text)),
        )
        if roof != floor:
            return "roof" if roof else "floor"
    return None


def _sorts(text: str, usual: tuple[str, ...]) -> tuple[str, ...]:
    named = ("joist",) * bool(re.search(r"JOIST(?! GIRDER)", text)) + ("girder",) * (
        "GIRDER" in text
    )
    return named or usual


def has_only(text: str, words: str) -> bool:
    return set(re.findall(r"[A-Z]+|\d+", text)) <= {*_PLAIN.split(), *words.split()}


def _quantity(match: re.Match[str]) -> str:
    return f"{match[1].replace(',', '')} {_UNITS.get(match[2], match[2].lower())}"


def _area_load(clause: str, heading: str) -> list[Fact] | None:
    clause = re.sub(r"\b(?:NOT REDUCED|NO REDUCTION)\b", "UNREDUCED", clause)
    (match,), kinds = _AREA.finditer(clause), []
    rest = clause.replace(match[0], " ")
    for kind, pattern in _KINDS.items():
        rest, count = re.subn(pattern, " ", rest)
        kinds += [kind] * bool(count)
    kinds = kinds[:1] if kinds == ["ground_snow", "snow"] else kinds
    if not kinds and "TOTAL" in rest:  # the sum of a list of dead loads
        kinds = ["dead"] * bool(re.fullmatch(r"(?:\w+ )?DEAD LOADS?\W*", heading))
    elif not kinds and use_of(clause, ""):  # ROOF 20 PSF, in a list of live loads
        listed = re.fullmatch(r"(?:\w+ )?(DEAD|LIVE|SNOW) LOADS?\W*", heading)
        kinds = [listed[1].lower()] if listed else []
    if (
        not kinds
        or (len(kinds) > 1 and kinds != ["live", "snow"])
        or not has_only(rest, _WITH_LOADS)
    ):
        return None
    if re.search(r"\bNO[NT]\b(?![- ]REDUC)", rest) or "joist" not in _sorts(
        clause, _sorts(heading, ("joist",))
    ):
        return None
    is_part = re.search(r"\b(?:WEIGHT|WT)\b", rest) and "INCL" not in rest
    if is_part or (kinds == ["dead"] and re.search(r"\bMIN", rest)):  # the least is for uplift
        return None
    use = "roof" if {"snow", "rain", "net_uplift"} & set(kinds) else use_of(clause, heading)
    key = "total_dead" if kinds == ["dead"] and "TOTAL" in rest else kinds[-1]
    facts = [Fact(f"loads.{key}", _quantity(match), use)]
    if key == "live" and re.search(r"(?<!NON[- ]|NOT )\bREDUC(?:I|EA)BLE", clause):
        facts.append(Fact("loads.reducible", "true", use))
    return facts


def _limit(clause: str, heading: str) -> list[Fact] | None:
    (match,) = _LIMIT.finditer(clause)
    rest, total = re.subn(r"\bTOTAL\b|\bTL\b|\bDL? ?\+ ?LL?\b", " ", clause.replace(match[0], " "))
    rest, live = re.subn(r"\bLIVE\b|\bLL\b|\bSNOW\b", " ", rest)
    if (total and live) or not has_only(rest, _WITH_LIMITS):
        return None
    key = "deflection_limit.total" if total else "deflection_limit.live"
    return [
        Fact(
            key,
            match[1],
            use_of(clause, heading),
            _sorts(clause, _sorts(heading, ("joist", "girder"))),
        )
    ]


def _added(text: str, heading: str) -> list[Fact] | None:
    (match,) = _FORCE.finditer(text)
    rest = text.replace(match[0], " ")
    keys = [key for key, pattern in _ADDED.items() if re.search(pattern, rest)]
    if len(keys) != 1 or not has_only(re.sub(_ADDED[keys[0]], " ", rest), _WITH_FORCES):
        return None
    if "ADDITIONAL" in rest and "ANY" not in rest:
        return None
    if re.search(r"(?:EVERY|EACH|ALL) (?:(?:TOP|BOTTOM|CHORD) )*(?:PANEL|POINT)", rest):
        return None
    return [Fact(keys[0], _quantity(match), use_of(text, heading), _sorts(text, ("joist",)))]

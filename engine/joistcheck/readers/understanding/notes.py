"""A note that belongs to no one member holds the plan back only if it calls for something."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from joistcheck.readers.understanding.figures import RECAST, recasts_figures
from joistcheck.readers.understanding.loading import states_a_load, without_boilerplate
from joistcheck.units.parse import parse_quantity

# What a plan is assumed not to have when it is silent, by the key that would state it.
_CONDITIONS = {
    "loads.net_uplift": ("uplift", r"uplift(?! bridging)"),
    "loads.point": ("a point load", r"point load|concentrated|\bconc\.? load|\bRTU"),
    "loads.add_load": ("an add-load", r"add.?load"),
    "loads.snow": ("snow", r"\bsnow\b"),
    "loads.distributed": (
        "a drift",
        r"\bdrift|(?:sliding|unbalanced|increased) snow|snow (?:build|accum|surch)",
    ),
    "loads.axial": ("an axial force", r"\baxial"),
    "slope": (
        "a slope",
        r"\bslop(?:e|ed|ing)\b|\d ?(?::|in) ?12\b|(?:in|\") ?(?:/|per) ?f(?:oo)?t",
    ),
    "pitch": ("a pitched chord", r"\bpitch|bowstring|scissor|\barched|\bgable joist"),
    "bearing_chord": (
        "bottom chord bearing",
        r"(?:(?:bot\w*|btm)\.?(?: chord)?|\bBC) ?b(?:ea)?r(?:in)?g",
    ),
    "plaster_ceiling": ("a plaster ceiling", r"plaster(?!board)"),
    "at_column": ("a joist at a column", r"(?:\bat|@) col(?:umns?|s)?\b|column joist|tie joist"),
    "deck.kind": ("a standing seam roof", r"standing.seam|\bSSR\b"),
    "method": ("LRFD or factored loads", r"\bLRFD\b|(?<!un)(?<!un-)factored"),
    "extensions": ("an extension", r"\bTC[XE][LR]?\b|extension|extended end|cantilever|overhang"),
}
_ROOF_LIMIT = 240  # a note of L/240 for live load is what every drawing says, and tightens nothing
_LIMIT = r"\b(?:L|span) ?/ ?(\d{3,4})\b"
_SAG = r"\bdeflection(?: \w+){0,4} ?[=:<≤]? ?[\d./ ]*\d ?(?:\"|in\b|inch|mm)"
_FURTHER = (
    r"\b(?:hoist|crane\b|monorail|collateral|load(?:ing)? diagram|(?:special|additional|added"
    r"|extra|equipment|mech\w*\.?|unit|hanging|suspended|wall) loads?"
    r"|joists? (?:under|beneath)\b(?! \d)"
    r"|(?:increase\w*|add)\b.{0,40}\d ?%|\d ?% (?:for )?impact"
    r"|AHU|roof.?top"
    r"|(?:support(?:s|ing)|carr(?:y|ies|ying)|under) (?:\w+ ){0,2}(?:wall|partition|unit|equipment)"
    r"|design\w* (?:\w+ ){0,3}for\b.{0,60}\b(?:sprinkler|equipment|unit|wall|partition))"
)
_ALTERED = (
    r"\b(?:joist|girder|chord|web)s? (?:(?:are|is|were|was|ha(?:ve|s) been|to be) (?:\w+ )?|\()"
    r"(?:notched|cut(?! to)|corroded|rusted|damaged|bent|modified|composite|aluminum)"
    r"|(?<!non-)(?<!non )\b(?:composite|aluminum|corroded) (?:steel )?joists"
)
_FIGURE = (
    r"(?<![\w.])(?:\d[\d,]{0,15}+(?:\.\d+)?|\.\d+)[ -]?(?:(?:psf|plf|klf|ksf|kips?|pounds?|tons?"
    r"|kpa|(?:lbs?|kn|kg)(?:/(?:ft|m|sf)[2²]?)?)(?![a-z])|#|k(?:/ft)?\b(?![ -]?(?:\d|series)))"
    r"|\b(?:S?DL|[LTS]L|(?:dead|live)(?: load)?|total load) ?[=:] ?\d+(?![\d.,]* ?[a-z#])"
    r"|\b(?:dead|live|total|design) loads? \d+(?![\d.,]* ?[a-z#])"
)
_NO_LOAD = (
    r"\bgrid(?: ?line)?s? \d+ ?k\b|\b(?:no|not|without|non)[ -](?:net |at )?[a-z]+(?: loads?)?"
    r"|(?:^|\b(?:joists?|self|own|total|shipping|steel|estimated)[ -])(?:weight|wt\.?)"
    r"(?: of (?:all )?(?:joists|girders|steel))?[ :=|]*[\d.,]+ ?[a-z]+"
)
_ABSENT = r"(?i)\b(?:no|without) (?!more|less)[a-z]+(?: loads?)?"
_ELSEWHERE = (
    r"\b(?:see|per|refer\w*(?: to)?|on) (?:sheet |dwg\.? |the )?(?:[A-Z]-?\d|mech|arch|struct)"
)
_KINDS = {
    "loads.dead": r"dead|\bDL\b",
    "loads.live": r"live|\bLL\b|imposed",
    "loads.roof_live": r"live|\bLL\b|\bLr\b",
    "loads.snow": r"snow|\bSL\b",
    "loads.net_uplift": "uplift",
    "loads.point": "point|conc|RTU",
    "loads.add_load": "add.?load",
    "loads.rain": "rain",
    "loads.wind": "wind",
    "loads.axial": "axial",
}
_AT_MOST = re.compile(r"\bmax|not (?:to )?exceed|or less|bridging|brac(?:e|ing)|\bdeck", re.I)
_SPACING = re.compile(
    r"(?:(?:\bjoists?|^\W*(?:notes?\W*)?(?:\d\W+)?) ?spac(?:ing|ed)(?: is| at| @| ?[:=])?"
    r"|\bjoists? (?:are )?(?:spaced )?(?:at|@)(?=.{1,20}(?:\bo\.?c\b|c/c|cent(?:er|re)))) ?"
    r"(\d[\d.]* ?(?:'(?: ?-? ?\d[\d /]*\"?)?|\"|(?:ft|feet|in|mm|m)\b))",
    re.I,
)


def called_for(text: str, stated: Mapping[str, Sequence[object]]) -> str | None:
    """In words, what the note calls for that `stated`, the plan's values by key, does not hold."""
    # A small table of design loads has its unit before the figure.
    text = re.sub(r"(?i)\((psf|plf|kpa|kn/m[2²]?|lbs?|kips?)\)[ :=]*(\d[\d.,]*)", r"\2 \1", text)
    worded = without_boilerplate(text[:5000])
    text = re.sub(_NO_LOAD, "", worded, flags=re.I)
    for key, (what, pattern) in _CONDITIONS.items():
        if re.search(pattern, text, re.I) and not any(given.startswith(key) for given in stated):
            return what
    if re.search(_FURTHER, text, re.I) or states_a_load(re.sub(_ABSENT, "", worded)):
        return "a load"
    if re.search(_ALTERED, text, re.I):
        return "joists that the tables do not cover"
    if recasts_figures(worded, "clear_span" in stated and "span" not in stated):
        return RECAST
    if re.search(_SAG, text, re.I):
        return "a deflection limit"
    limits = [str(value) for k, v in stated.items() if k.startswith("deflection") for value in v]
    for limit in re.findall(_LIMIT, text, re.I):
        is_loosest = int(limit) <= _ROOF_LIMIT and "total" not in text.lower()
        if not is_loosest and not any(given.endswith(limit) for given in limits):
            return "a deflection limit"
    for clause in re.split(r"[;\n]|[,.] | and ", text):
        keys = tuple(key for key, words in _KINDS.items() if re.search(words, clause, re.I))
        values = [v for key, given in stated.items() if key.startswith(keys) for v in given]
        for figure in re.findall(_FIGURE, clause, re.I):
            if not any(same_value(figure, value) for value in values):
                return "a load"
    return None


def points_elsewhere(text: str) -> bool:
    """Whether it leaves its figures to another sheet or another trade."""
    return bool(re.search(_ELSEWHERE, text, re.I)) and not has_figure(text)


@lru_cache(maxsize=1024)
def has_figure(text: str) -> bool:
    return bool(re.search(f"{_FIGURE}|{_LIMIT}", text, re.I))


def spacings_in(note: str) -> Iterator[float]:
    """The spacings at which a note says that the joists stand."""
    for match in () if _AT_MOST.search(note) else _SPACING.finditer(note):
        with suppress(ValueError):
            yield parse_quantity(match[1])


def falls_short(value: object, of: object) -> bool:
    """Whether one figure is less than another, or is in units that cannot show that it is not."""
    try:
        one, other = parse_quantity(str(value)), parse_quantity(str(of))
    except ValueError:
        return False
    return one.unit.dimension != other.unit.dimension or (one < other and not same_value(one, of))


def same_value(first: object, second: object) -> bool:
    """Whether two texts or values say the same, in whatever units."""
    try:
        one, other = parse_quantity(str(first)), parse_quantity(str(second))
    except ValueError:
        return str(first).lower() == str(second).lower()
    return one.unit.dimension == other.unit.dimension and math.isclose(one, other, rel_tol=1e-3)

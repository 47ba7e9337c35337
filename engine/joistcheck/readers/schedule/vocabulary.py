"""What the trade calls a schedule's columns. Every plan key is a name too."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass, replace
from functools import cache

from joistcheck.readers.loads import DRIFTS
from joistcheck.readers.targets import METHOD, TOTAL_LOAD, known_keys

Words = frozenset[str]


@dataclass(frozen=True)
class Meaning:
    keys: tuple[str, ...]
    rank: int = 0
    """Of two columns that give one key, the lower rank wins."""
    assumption: str | None = None
    """Stated when the column is used; {} is its heading."""
    loose: bool = False
    """The name has other uses, so the column is read only if some cell fits the key."""
    implies: tuple[str, str] | None = None
    """A key and its value, set along with the column's own."""
    usual_unit: str | None = None
    """Of small bare numbers, where the trade has only one for the heading."""


_NOT_THE_SPAN = "The column {} is taken as the span, which may differ from it at the bearings."
_SEAT = "The column {} is taken as the depth of the seat."
_ROWS = "Each row of bridging in the column {} is taken to run at both chords."
_DOWNWARD = "The wind in the column {} is taken to act downward; head uplift as Net Uplift."
_LIVE_LIMIT = "The limit in the column {} is taken to be for live load."
_EITHER = "The column {} is taken as the quantity."

OVERALL = Meaning(("span",), 2, _NOT_THE_SPAN)
LINE_NUMBER_OR_QUANTITY = Meaning(("quantity",), 1, _EITHER, loose=True)
_OF_A_POINT_LOAD = {
    "load": ("",),
    "at": ("at", "location", "distance", "position"),
    "kind": ("kind", "type"),
}
_OF_A_PARTIAL_LOAD = {
    "load": ("",),
    "start": ("start", "from"),
    "end": ("end", "to"),
    "kind": ("kind", "type"),
}
_OF_A_DRIFT = {
    "load": ("", "peak", "max", "surcharge", "pd"),
    "end_load": ("min",),
    "start": ("start", "from"),
    "end": ("length", "width", "end", "to"),
}

_NAMES: list[tuple[Meaning, str]] = [
    (Meaning(("mark",)), "mark, piece mark, mark no, girder mark, beam mark, erection mark"),
    (Meaning(("mark",)), "piecemark, assembly mark, assembly position, assembly pos, ship mark"),
    (Meaning(("mark",), 1), "tag, label, ref, reference, ref no, piece, type mark"),
    (Meaning(("mark",), 2), "id, element id, item, item no, name, unique name, part mark, pos"),
    (Meaning(("quantity",)), "count, pieces, no required, quantity required, no off, no pieces"),
    (Meaning(("quantity",), 1), "total quantity, total pieces, piece count"),
    (
        Meaning(("designation",)),
        "type, size, section, family type, type name, type size, sji designation, profile, "
        "size designation, type designation, section size, girder size, girder designation, "
        "girder type, beam size, timber size, timber section, sji type, shape, "
        "section shape, section name, section property, profile name, shape size",
    ),
    (Meaning(("designation",), 1), "family, description, series, analysis section"),
    (Meaning(("level",)), "storey, story, floor level, level name"),
    (Meaning(("level",), 1), "reference level, floor"),
    (Meaning(("span",)), "span length, horizontal span, girder span"),
    (Meaning(("span",), 1, _NOT_THE_SPAN), "length, base length, bl, effective span"),
    (OVERALL, "overall length, oal, oa length"),
    (Meaning(("span",), 3, _NOT_THE_SPAN), "cut length, total length"),
    (Meaning(("spacing",)), "oc, spacing oc, max spacing, max spacing oc, girder spacing"),
    (Meaning(("spacing",)), "tributary, tributary width"),
    (Meaning(("slope",)), "roof slope"),
    (Meaning(("pitch",)), "top chord pitch"),
    (Meaning(("use",), loose=True), "usage, roof floor, application"),
    (Meaning(("plaster_ceiling",), loose=True), "plaster"),
    (Meaning(("at_column",), loose=True), "column, osha"),
    (Meaning(("self_weight",), 1, loose=True), "weight"),
    (Meaning(("loads.dead",)), "dead, total dead, roof dead, floor dead"),
    (Meaning(("loads.live",)), "live, floor live, total live"),
    (Meaning(("loads.roof_live",)), "roof live, rll, lr"),
    (Meaning(("loads.reducible",), loose=True), "reducible, live reducible, roof live reducible"),
    (
        Meaning(("loads.snow",), loose=True),
        "snow, sl, roof snow, balanced snow, flat roof snow, pf",
    ),
    (Meaning(("loads.rain",), loose=True), "rain"),
    (Meaning(("loads.wind",), 0, _DOWNWARD, loose=True), "wind, wl"),
    (Meaning(("loads.wind",), loose=True), "wind down, wind downward"),
    (Meaning(("loads.add_load",), loose=True), "add, addload"),
    (Meaning(("loads.axial",), loose=True), "axial, axial force"),
    (Meaning(("loads.bend_check",), loose=True), "bend check, bendcheck"),
    (
        Meaning(("deflection_limit.live",), loose=True),
        "live deflection, live deflection limit, max live deflection, live deflection criteria",
    ),
    (
        Meaning(("deflection_limit.live",), 1, _LIVE_LIMIT, loose=True),
        "deflection, deflection limit, max deflection, deflection criteria",
    ),
    (
        Meaning(("deflection_limit.total",), loose=True),
        "total deflection, total deflection limit, tl deflection, tl deflection limit, "
        "max total deflection",
    ),
    (Meaning(("loads.net_uplift",)), "uplift, nu, wind uplift, net wind uplift"),
    (Meaning((TOTAL_LOAD,), loose=True), "total, tl"),
    *(
        (
            Meaning((f"loads.{shape}.{number or 1}.{key}",)),
            ", ".join(f"{name} {number or ''} {word}" for name in names for word in words),
        )
        for shape, names, keys in (
            ("point", ("point", "concentrated"), _OF_A_POINT_LOAD),
            ("distributed", ("partial",), _OF_A_PARTIAL_LOAD),
        )
        for number in range(5)
        for key, words in keys.items()
    ),
    *(
        (
            Meaning((f"loads.distributed.{slot}.{key}",), loose=key == "load"),
            ", ".join(
                f"{name} {side} {word}" for name in ("drift", "snow drift") for word in words
            ),
        )
        for slot, side in zip(DRIFTS, ("", "left", "right"), strict=True)
        for key, words in _OF_A_DRIFT.items()
    ),
    (Meaning(("ends.support",)), "support type, support material, bearing material"),
    (Meaning(("ends.bearing_length",)), "bpl length, min bearing, min bearing length"),
    (Meaning(("ends.bearing_length",), loose=True), "bearing"),
    (Meaning(("ends.support",), loose=True), "bearing, bearing on, bearing type, support"),
    (Meaning(("bearing_chord",), loose=True), "bearing, bearing type"),
    (Meaning(("ends.seat_depth",)), "bearing depth, bearing seat depth, bpl depth, seat height"),
    (Meaning(("ends.seat_depth",), loose=True), "seat, bearing seat"),
    (Meaning(("ends.seat_depth",), 1, _SEAT, loose=True), "bpl"),
    (Meaning(("ends.right.seat_depth",), 1, _SEAT, loose=True), "bpr"),
    *(
        (
            Meaning((f"ends.{side}.seat_depth",), usual_unit="in"),
            f"{name}, seat {name}, seat depth {name}, bearing depth {name}, bearing {name}",
        )
        for side, name in (("left", "bdl"), ("right", "bdr"))
    ),
    (Meaning(("ends.plate.width",)), "bearing plate width"),
    (Meaning(("ends.welds.count",)), "no weld, weld quantity"),
    (Meaning(("ends.welds.size",)), "fillet size, fillet weld size, seat weld size"),
    (Meaning(("ends.welds.length",)), "fillet weld length, seat weld length"),
    (Meaning(("ends.bolts.count",)), "no bolt, bolt quantity"),
    (Meaning(("ends.bolts.diameter",)), "bolt size"),
    (
        Meaning(("bridging.top_rows", "bridging.bottom_rows"), 1, _ROWS, loose=True),
        "bridging, bridging row, no bridging row",
    ),
    (Meaning(("bridging.top_rows",)), "top bridging, top chord bridging, top chord bridging row"),
    (
        Meaning(("bridging.bottom_rows",)),
        "bottom bridging, bottom chord bridging, bottom chord bridging row",
    ),
    (Meaning(("bridging.bolted_diagonal_rows",)), "bolted diagonal, bolted diagonal bridging"),
    (Meaning(("bridging.uplift_rows",), loose=True), "uplift bridging"),
    (Meaning(("deck.kind",)), "deck type"),
    (Meaning(("timber.grade",)), "grade, strength class"),
    (Meaning(("timber.breadth",)), "breadth, width, b, thickness"),
    (Meaning(("timber.depth",)), "depth, h, d"),
    (Meaning(("global_id",)), "guid, ifc guid, ifcguid, globalid"),
    (Meaning((METHOD,), loose=True), "method, asd lrfd"),
    *(
        (
            Meaning((f"extensions.{number}.{key}",), loose=not word, implies=side),
            ", ".join(f"{name} {word}" for name in names),
        )
        for number, side, names in (
            (1, ("extensions.1.end", "left"), ("tcxl", "tcx left", "extension left")),
            (2, ("extensions.2.end", "right"), ("tcxr", "tcx right", "extension right")),
            (3, None, ("tcx", "extension", "top chord extension")),
        )
        for key, word in (("length", "length"), ("type", "type"), ("length", ""), ("type", ""))
    ),
    *(
        (Meaning((f"{point}.{axis}",)), f"{point} {axis}, {axis}{number}")
        for number, point in enumerate(("start", "end"), 1)
        for axis in "xyz"
    ),
]

_ON_DRAWINGS = ("loads.", "ends.", "bridging.", "deck.")
"""A schedule's `End reaction` is a load to check, and not the shop's key of that name."""

_SAME = {
    "mark": "mk marks",
    "quantity": "qty quan qnty quant",
    "designation": "desig",
    "dead": "dl",
    "live": "ll imposed",
    "length": "len lgth",
    "spacing": "spa spc spcg spac",
    "oc": "cc ctrs crs centres centers",
    "tributary": "trib",
    "bearing": "brg",
    "diameter": "dia diam",
    "no": "number num nr",
    "required": "reqd req",
    "weight": "wt",
    "max": "maximum",
    "min": "minimum",
    "level": "lvl",
    "bottom": "bot btm",
    "left": "l lt le",
    "right": "r rt re",
    "weld": "welds",
    "bolt": "bolts",
    "row": "rows",
    "pieces": "pcs",
    "seat": "seats",
    "deflection": "defl",
    "location": "loc",
    "distance": "dist",
    "assembly": "assy",
    "type": "ty",
}
_USUAL = {other: word for word, others in _SAME.items() for other in others.split()}
_FILLER = re.compile(
    r"joists?|jst|members?|steel|bar|of|and|or|the|loads?|loading|nominal|service|design|uniform"
    r"|unfactored|typ|ends"
)
_ENDS = {
    "left": re.compile(r"(?<![^\W_])end[ _]?[1a](?![^\W_])"),
    "right": re.compile(r"(?<![^\W_])end[ _]?[2b](?![^\W_])"),
}
_AS_THE_PLAN_HAS_IT = re.compile(
    r"\bunreduced\b|(?<=[\s(,])incl(?:\.|uding|udes)? (?:joist|self|own)[ -]?(?:wt|weight)\b"
)


def words_of(text: str) -> list[str]:
    """A heading's words in their usual spelling, without those that add nothing."""
    plain = unicodedata.normalize("NFKC", text).lower().replace("#", " no ").replace("'d", "d")
    plain = re.sub(r"\b([a-z])[./]([a-z])\b\.?", r"\1\2", plain)  # O.C., D.L., c/c
    plain = re.sub(r"\bon cent(er|re)s?\b", "oc", plain)
    for side, end in _ENDS.items():
        plain = end.sub(side, plain)
    plain = _AS_THE_PLAN_HAS_IT.sub(" ", plain)
    words = (_USUAL.get(word, word) for word in re.findall(r"[^\W_]+|[+%*]", plain))
    return [word for word in words if not _FILLER.fullmatch(word)]


def meanings_of(text: str) -> list[Meaning]:
    """What a heading without its unit may mean, the likeliest first."""
    words = frozenset(words_of(text))
    if words <= {"no"} and (bare := re.findall(r"[a-z]+|#", text.lower())):
        return _of_fillers(bare)
    found = _by_words().get(words, [])
    if re.search(r"(?i)(?<![a-z])load", text):  # Floor Load is no level, nor Load Type a size
        return [m for m in found if m.keys[0].startswith(("loads.", "deflection_limit", METHOD))]
    if found:
        return found
    sides = words & {"left", "right"}
    rest = words - sides - {"end", "each", "both", "per"}
    side = f"ends.{min(sides)}." if len(sides) == 1 else "ends."
    return [
        replace(m, keys=(m.keys[0].replace("ends.", side),))
        for m in _by_words().get(rest, [])
        if m.keys[0].startswith("ends.") and m.keys[0].split(".")[1] not in _ENDS
    ]


def _of_fillers(words: list[str]) -> list[Meaning]:
    """`Joist` alone heads designations or marks, `Joist no.` marks, and `No. of joists` a count."""
    if words[0] in ("joist", "member"):
        mark = Meaning(("mark",), 1)
        if len(words) == 1:
            return [Meaning(("designation",), loose=True), mark]
        return [mark] if words[1] in ("no", "number", "#") else []
    if words in (["no"], ["number"], ["#"]):
        return [LINE_NUMBER_OR_QUANTITY, Meaning(("mark",), 3, loose=True)]
    counts = words[0] in ("no", "number", "#") and words[-1] in ("joists", "members")
    return [Meaning(("quantity",))] if counts else []


@cache
def _by_words() -> dict[Words, list[Meaning]]:
    table: dict[Words, list[Meaning]] = {}
    for meaning, names in _NAMES:
        for name in names.split(","):
            table.setdefault(frozenset(words_of(name)), []).append(meaning)
    # `ends.welds.size` is also `weld size`; `bridging.top_rows` is also `top rows`.
    tails = {key: frozenset(words_of(key.rpartition(".")[2])) for key in known_keys()}
    uses = Counter(tails.values())
    for key, tail in tails.items():
        whole, is_on_drawings = frozenset(words_of(key)), key.startswith(_ON_DRAWINGS)
        if len(whole) > 1 or is_on_drawings or "." not in key:
            has_other_uses = key in ("loads.load_diagram", "loads.end_moment", "loads.gross_uplift")
            table.setdefault(whole, [Meaning((key,), loose=has_other_uses)])
        if is_on_drawings and len(tail) > 1 and uses[tail] == 1:
            table.setdefault(tail, [Meaning((key,))])
    return table

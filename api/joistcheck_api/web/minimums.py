"""The least detail that would meet each requirement, for drawings that call for just that.

These only fill fields. A person sends them, and the rules judge them like any other value.
"""

import json
import re
from collections import defaultdict
from collections.abc import Iterator

import joistcheck
from joistcheck.plan.bar import STOCK_ANGLES
from joistcheck.report.audit.subject import Subject
from joistcheck.standards.catalogue import Catalogue
from joistcheck.units.parse import parse_quantity
from joistcheck_api.web.needs import Need

_FIGURE = r"\d[\d /.]*? (?:in|mm|plf|kN/m)"
# Of a range, the upper end. A figure may be followed by its equal in the other units.
_SIZE = rf"(?:{_FIGURE} to )?({_FIGURE})(?: \([^)]*\))?"
_WELDS = rf"two {_SIZE} fillet welds {_SIZE} long"
_ERECTION_WELDS = rf"two ([\d/]+) × {_SIZE} welds"
_ROWS, _FILLET = r"(\d+) rows? at each chord", rf"a {_SIZE} fillet {_SIZE} long"
_DIAGONALS = "bridging.bolted_diagonal_rows"
_AT_LEAST = [(rf"at least {_SIZE}$", r"\1")]
_WORDINGS: dict[str, list[tuple[str, str]]] = {
    "ends.bearing_length": _AT_LEAST,
    "ends.seat_depth": _AT_LEAST,
    "ends.welds.count": [(_WELDS, "2"), (_ERECTION_WELDS, "2")],
    "ends.welds.size": [(_WELDS, r"\1"), (_ERECTION_WELDS, r"\1 in")],
    "ends.welds.length": [(_WELDS, r"\2"), (_ERECTION_WELDS, r"\2")],
    "bridging.top_rows": [(_ROWS, r"\1")],
    "bridging.bottom_rows": [(_ROWS, r"\1")],
    _DIAGONALS: [(r"at least (\d+)$", r"\1")],
    "bridging.uplift_rows": [("a line near .* at each end", "2")],
    "bridging.anchored": [("every row anchored", "true")],
    "bridging.ends_restrained": [("the bottom chord held at both ends", "true")],
    "bridging.weld.size": [(_FILLET, r"\1")],
    "bridging.weld.length": [(_FILLET, r"\2")],
    "deck.attachment_spacing": [(rf"at most {_SIZE}$", r"\1")],
    "deck.attachment_force": _AT_LEAST,
}
_BOLTS = rf".* or two {_SIZE} .*bolts"
# Seats are welded, and bolted as well only where a clause calls for field bolts.
_IF_FIELD_BOLTED = {
    "ends.bolts.count": [(_BOLTS, "2")],
    "ends.bolts.diameter": [(_BOLTS, r"\1")],
    "ends.bolts.grade": [(r".*? (A\d+)(?: or A\d+)? bolts", r"\1")],
}
_STOCK = {
    "horizontal_size": STOCK_ANGLES,
    "diagonal_size": STOCK_ANGLES,
    "bolt_diameter": ("3/8 in", "1/2 in", "5/8 in", "3/4 in"),
}
SIZED = tuple(f"bridging.{key}" for key in _STOCK)
"""Keys whose clauses ask for an r or a force, so that the size is worth naming beside them."""
_BOTH_KINDS = {"top_rows": 2, "bottom_rows": 2, "bolted_diagonal_rows": 1}
_MOST_KINDS = 200


def minimums(
    subject: Subject, needs: dict[str, Need], catalogue: Catalogue
) -> dict[str, dict[str, str]]:
    """By key, then by mark."""
    bolted = {
        mark
        for need in needs.values()
        for (text, _), marks in need.required.items()
        if text == "field bolts"
        for mark in marks
    }
    found: dict[str, dict[str, str]] = defaultdict(dict)
    for name, need in needs.items():
        for (text, _), marks in need.required.items():
            if value := _read(text, _WORDINGS.get(name) or _IF_FIELD_BOLTED.get(name, [])):
                for mark in marks.keys() & bolted if name in _IF_FIELD_BOLTED else marks:
                    held = found[name].get(mark, value)
                    found[name][mark] = _stricter(held, value, text.startswith("at most"))
    for (text, _), marks in needs.get(_DIAGONALS, Need()).required.items():
        if text.startswith("every row"):
            rows = found["bridging.top_rows"]
            found[_DIAGONALS] |= {mark: rows[mark] for mark in marks if mark in rows}
    for name, mark, size in _stock_sizes(subject, needs, catalogue):
        found[name].setdefault(mark, size)
    return found


def _read(text: str, wordings: list[tuple[str, str]]) -> str | None:
    matches = ((re.match(pattern, text), value) for pattern, value in wordings)
    return next((match.expand(value) for match, value in matches if match), None)


def _stricter(one: str, other: str, is_a_ceiling: bool) -> str:
    if one == other or not one[0].isdigit():
        return one
    pick = min if is_a_ceiling else max
    return pick(one, other, key=lambda v: int(v) if v.isdigit() else float(parse_quantity(v)))


def _stock_sizes(
    subject: Subject, needs: dict[str, Need], catalogue: Catalogue
) -> Iterator[tuple[str, str, str]]:
    """A clause gives bridging an r or a force, so the sizes are tried: the lightest first."""
    wanted = {key: needs[f"bridging.{key}"] for key in _STOCK if f"bridging.{key}" in needs}
    alike: dict[tuple[str, str], list[str]] = defaultdict(list)
    for mark in dict.fromkeys(mark for need in wanted.values() for mark in need.waiting):
        if (m := subject.members.get(mark)) and m.designation and m.span and m.spacing:
            alike[m.equivalent or m.designation, str(m.spacing)].append(mark)
    kinds = list(alike.items())[:_MOST_KINDS]
    steps = range(len(STOCK_ANGLES))
    members = [
        {
            "mark": f"{number}/{step}",
            "designation": designation,
            "span": str(subject.members[marks[0]].span),
            "spacing": spacing,
            "bridging": _BOTH_KINDS | {k: _STOCK[k][min(step, len(_STOCK[k]) - 1)] for k in wanted},
        }
        for number, ((designation, spacing), marks) in enumerate(kinds)
        for step in steps
    ]
    standards = [each.id for each in subject.report.standards if each.id in catalogue.ids]
    try:
        file = joistcheck.File("sizes.json", json.dumps({"members": members}).encode())
        tried = joistcheck.check(joistcheck.load_plan(file), standards, rules=catalogue)
    except joistcheck.InputError:  # there is none to try, or a joist that only its file explains
        return
    passed = {t.rule: set(t.marks) for t in tried.findings.tallies() if t.outcome == "pass"}
    for key, need in wanted.items():
        for number, (_, marks) in enumerate(kinds):
            for step, size in enumerate(_STOCK[key]):
                if all(f"{number}/{step}" in passed.get(rule, ()) for rule in need.rules):
                    yield from ((f"bridging.{key}", m, size) for m in marks if m in need.waiting)
                    break

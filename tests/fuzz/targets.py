"""What must hold of each parser for any text at all."""

import itertools
import math
import re
import unicodedata

from joistcheck import File, InputError, load_plan
from joistcheck.plan.designation import parse_designation
from joistcheck.readers.drawing.callouts import callout_of
from joistcheck.readers.drawing.lengths import figures_of, tidy
from joistcheck.readers.drawing.notes import facts_of
from joistcheck.readers.drawing.statements import Statement
from joistcheck.units.parse import QuantityError, parse_quantity
from tests.language.support import compiled, explained, outcome

SUBJECTS = [
    {},
    {"a": "0 ft", "b": "0 mm", "w": "0 plf", "n": 0, "on": False, "colour": "red", "word": "x"},
    {"a": "30 ft", "b": "-2 ft", "w": "1e9 plf", "n": 400, "on": True, "colour": "blue"},
]


def quantity(text):
    for bare_unit, thousands in itertools.product((None, "mm"), (True, False)):
        try:
            value = parse_quantity(text, bare_unit, thousands)
        except QuantityError:
            continue
        assert math.isfinite(value)
        again = parse_quantity(str(value))
        assert again.unit == value.unit
        assert math.isclose(again, value, rel_tol=1e-9)


def designation(text):
    try:
        found = parse_designation(text)
    except ValueError as error:
        assert "is not a joist designation" in str(error)
        return
    assert found.depth > 0
    assert parse_designation(found.text) == found
    # A footnote's raised figure must not join the number before it.
    assert not any("<super>" in unicodedata.decomposition(c) and c.isdigit() for c in text)


def callout(text):
    figures = figures_of(text)
    assert figures is None or 0 < figures.total.value < math.inf
    if not (found := callout_of(text)):
        return
    assert found.designation or found.mark or found.garbled or found.beam or found.ditto
    assert found.spacing is None or 0 < found.spacing.value < math.inf
    if found.designation:
        # Its figures are the text's own: none joined to the next, and none cut short.
        written = re.findall(r"\d+", tidy(text))
        for figure in re.findall(r"\d+", found.designation.text)[:2]:
            assert figure.lstrip("0") in (each.lstrip("0") for each in written)


def note(text):
    for fact in facts_of(Statement(text, (0, 0, 1, 1), "ROOF LOADS:")) or ():
        assert fact.value == "true" or fact.value.isdecimal() or parse_quantity(fact.value) >= 0


def expression(text):
    try:
        program = compiled(text)
    except InputError:
        return
    for values in SUBJECTS:
        if outcome(program, **values) != "not applicable":
            explained(program, **values)


def schedule(text):
    try:
        plan = load_plan(File("s.csv", text.encode(errors="replace")))
    except InputError as error:
        assert error.problems
        return
    assert len({member.mark for member in plan.members}) == len(plan.members)


TARGETS = {
    "quantity": (
        quantity,
        ["30'-6 1/2\"", "2½ in", "1,200.5 plf", "1:24", "5°", "1.5e3 kN/m²"],
    ),
    "designation": (
        designation,
        ["22K6", "24K300/175", "24 K 6-SP", "48G8N8.8K", "22K1²"],
    ),
    "callout": (
        callout,
        [
            "5-30K266/122-J514",
            "(12) 22K5 @ 5'-0 1/2\" O.C. (TYP. U.N.O.)",
            "G501 60G7N14.5K3.4",
            "24K 338/ 203 - 6 EQ. SPA.",
            "13 SPA @ 8'-0\" = 48'-0\"",
            "5-81/4",
            "18K4 @ 1,500 mm c/c",
        ],
    ),
    "note": (
        note,
        ["DL = 20 PSF, LL = 1.5 kPa (REDUCIBLE)", "LL = L/240 & TL = L/180", "ADD LOAD 1,200 LBS"],
    ),
    "expression": (
        expression,
        [
            "a <= 24 * b and not on or n ** 2 > 1",
            "a / b <= (6 in (152 mm) if colour in ('red', 'blue') else 2 1/2 in) / b",
            "max(a, b) * w / n >= 8.8 kip and stated(word) and sqrt(a * b) < min(a, 1 ft)",
            "a <= largest(x, x * w <= 2 kip, 30 ft) and ceil(a / b) == floor(n / 2) + abs(-1)",
        ],
    ),
    "schedule": (
        schedule,
        [
            'Roof\nMark,Qty,Type,Span,Loads (psf),,Notes\n,,,,DL,LL\nJ1,2,22K6,"30\'-0""",20,30\n',
            "Id;Family;Start X (mm);Start Y (mm);End X (m);End Y (m);TL (plf);LL (psf);O.C.\n"
            "1;K-Series: 18K4;0;0,5;9;0;300;20;6 ft\n2;W12x26;0;1;9;1;do;-;TBD\n"
            "Grand total: 2\n",
            "Ref\tSize\tSpan\t\tSeat L\tSeat R\tBearing\n\t\tft\tin\n"
            'T1\t47x195 @ 400 mm\t9\t6\t2"\n',
        ],
    ),
}
"""By name: the check, and the texts that fuzzing starts from."""

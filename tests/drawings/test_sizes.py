"""A plan with no dimensions, drawn in model space at full size or at half."""

import pytest

from joistcheck import File
from tests.drawings.support import bay, findings, questions, read
from tools.drafting import Drafting, dxf_bytes


def in_inches(sheet):
    return read(File("plan.dxf", dxf_bytes(sheet.dxf(1))))


def undimensioned(size, scale, style="each", span=360, note=None, lettering=9, callout=None):
    """`lettering` is in inches of the building; the stated scale wants 9."""
    sheet = bay(style, spans=(span,), size=size, scale=96 * lettering / 9)
    sheet.dimensions = []
    for text in sheet.texts:
        text.words = 'SCALE: 1/8" = 1\'-0"' if "SCALE" in text.words else text.words
    for words, at, turn in ((note, (900, -300), 0), (callout, (171, 180), 90)):
        if words:
            sheet.text(words, at, turn)
    drawn = Drafting(sheet.h * scale)
    drawn.add(sheet, scale=scale)
    return in_inches(drawn)


# So shallow a joist's depth says nothing. 18 in of lettering halves to 9.
QUIET = {"size": "12K1", "span": 240, "lettering": 18}
SIGNS = {
    "short for their depth": {"size": "22K5", "lettering": 18},
    "lettering is too small": QUIET | {"lettering": 9},
    "smaller than the spans or spacings": QUIET | {"note": "JOISTS AT 5'-0\" O.C."},
    "drawn smaller": QUIET | {"style": "bare", "callout": "12K1 @ 5'-0\" O.C. MAX."},
}


@pytest.mark.parametrize("says", SIGNS)
def test_what_contradicts_the_size_is_reported_and_holds_the_joists_back(says):
    half, full = (undimensioned(scale=scale, **SIGNS[says]) for scale in (0.5, 1))
    assert says in dict(findings(half))["scale-is-known"]
    assert "size of the plan" in questions(half)
    assert (findings(full), questions(full)) == ([], {})


@pytest.mark.parametrize(("span", "is_reported"), [("20'-0\"", False), ("40'-0\"", True)])
def test_a_schedules_spans_confirm_the_size_or_contradict_it(span, is_reported):
    sheet = bay(spans=(240,))  # 10 depths of a 24K6, which alone would be doubted
    sheet.dimensions = []
    for x in range(60, 360, 60):
        sheet.text("J1", (x - 9, 120), 90)
    for row, cells in enumerate((("MARK", "SIZE", "SPAN"), ("J1", "24K6", span))):
        for column, words in enumerate(cells):
            sheet.text(words, (900 + 110 * column, -300 - 24 * row))
    assert ("scale-is-known" in dict(findings(in_inches(sheet)))) == is_reported

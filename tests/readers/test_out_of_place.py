"""Loads and changes written where only harmless things are expected, each beside a lawful twin."""

import pytest
import xlwt
from openpyxl.comments import Comment

from tests.readers.asking import LOADS, doubts, one, strength
from tests.readers.books import as_text, as_xls, as_xlsx, read

ROWS = [["Mark", "Size", "Span", "Qty"], ["J1", "22K6", "30 ft", 4]]


@pytest.mark.parametrize("count", ["Qty,12", "Qty (LF),360"])
def test_a_weight_may_be_that_of_all_the_pieces(count):
    heading, cell = count.split(",")
    assert doubts(read(f"Mark,Size,Span,{heading},Weight\nJ1,22K6,30 ft,{cell},3312\n")) == []


@pytest.mark.parametrize("name", ["Weight", "column D"])
def test_a_great_weight_can_be_accepted(name):
    plan = one("Weight", "4500", columns=[f"{name}=ignore"])
    assert doubts(plan) == []
    assert [decision.overrides for decision in plan.origin.reading.decisions] == [True]


@pytest.mark.parametrize(
    ("column", "code", "words"),
    [
        (1, '@" SP"', ["SP"]),
        (1, '"Scissor "@', ["Scissor"]),
        (3, '0" w/ RTU"', ["w/ RTU"]),
        (1, '@" (TYP.)"', []),
        (3, '0" pcs"', []),
        (3, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', []),
    ],
)
def test_words_that_only_a_number_format_shows(column, code, words):
    def in_xlsx(sheet):
        sheet.cell(2, column + 1).number_format = code

    def in_xls(sheet):
        sheet.write(1, column, ROWS[1][column], xlwt.easyxf(num_format_str=code))

    for data in (as_xlsx(ROWS, in_xlsx), as_xls(ROWS, in_xls)):
        assert [q.text for q in read(data, "book").origin.reading.questions] == words


@pytest.mark.parametrize(("text", "asked"), [("Typ.", []), ("Hoist", ["Hoist"])])
def test_a_comments_author_is_no_part_of_it(text, asked):
    def edit(sheet):
        sheet["B2"].comment = Comment(f"QA Desk:\n{text}", "QA Desk")

    plan = read(as_xlsx(ROWS, edit), "s.xlsx")
    assert [q.text for q in plan.origin.reading.questions] == asked


@pytest.mark.parametrize(("own", "is_open"), [("15", True), ("80", False), ("", False)])
def test_a_supplied_load_settles_a_note_only_if_it_is_used(own, is_open):
    text = f"Mark,Size,Span,DL (psf)\nJ1,22K6,30 ft,{own}\nDEAD LOAD = 80 PSF\n"
    assert bool(doubts(read(text, settings=["loads.dead=80 psf"]))) == is_open


@pytest.mark.parametrize(
    ("note", "own", "outcome"),
    [
        ("JOISTS AT 12 FT O.C.", "", "undetermined"),
        ("JOISTS AT 12 FT O.C.", "5 ft", "undetermined"),
        ("JOISTS AT 12 FT O.C. U.N.O.", "", "undetermined"),
        ("JOISTS AT 12 FT O.C. U.N.O.", "5 ft", "pass"),
        ("JOISTS AT 5 FT O.C.", "", "pass"),
        ("Joist bridging at 12 ft o.c.", "", "pass"),
    ],
)
def test_a_notes_wider_spacing(note, own, outcome):
    data = as_text([["Mark", "Size", "Span", "Spacing"], ["J1", "22K6", "30 ft", own], [note]])
    plan = read(data, settings=LOADS)
    assert strength(plan) == {"J1": outcome}
    answers = [question.accept for question in plan.origin.reading.questions]
    assert strength(read(data, settings=LOADS, columns=answers)) == {"J1": "pass"}

"""General notes, names and remarks: those that state a load, each beside boilerplate like it."""

import io
import re
import zipfile

import pytest

from tests.readers.asking import LOADS, doubts, one, strength
from tests.readers.books import as_ods, as_text, as_xls, as_xlsx, read, zipped

ROWS = [["Mark", "Size", "Span"], ["J1", "22K6", "30 ft"]]


def pairs(text):
    return [line.split(" / ") for line in text.strip().splitlines()]


def asked(plan):
    return [question.text for question in plan.origin.reading.questions]


@pytest.mark.parametrize(
    ("telling", "boilerplate"),
    pairs(
        """
Sprinkler main hung from joists / Do not hang loads from bridging
Do not hang from deck; hang piping from joists / Do not hang anything from the deck
Do not hang loads except at panel points / Joists are not designed for hanging loads
CMU wall bears on joists / Joists bear on CMU wall
Baffles clipped to underside of joists / Deck shall be attached to joists
Cable reels supported by joists / Joists are supported by joist girders
Joists support the dance floor / Joists support the roof deck
Joists at gym carry batting cages / Weld joists to supports per SJI
Joists act as collectors / Joists shall receive one coat of primer
Size joists for the owner's sculpture / Joists shall be designed for the loads shown
Design for wind loads shown on S-003 / Wind loads per ASCE 7-16
Allow for future lights / Allow for 4 weeks lead time
Include the fire line in the joist design / Dead load includes joist self weight
Stage rigging loads by consultant / No construction loads shall be placed on unbridged joists
Loads shown do not include mechanical / Designations are from the SJI load tables
Coordinate unit weights with the vendor / Coordinate bridging with ducts and sprinklers
Satellite dish on roof / Paint on joists is a temporary coating
Solar panels by others / Solar Way Distribution Center
Crane in the warehouse / Crane Elementary School
Hoist at line 4 / Bridge joists before hoisting cables are released
Concentrated loads are shown on the plan / Concentrated loads shall be located at panel points
"""
    ),
)
def test_a_load_in_words_holds_the_plan_and_boilerplate_does_not(telling, boilerplate):
    plan = read(as_text([*ROWS, [], [telling], [boilerplate]]), settings=LOADS)
    assert asked(plan) == [telling]
    assert [note.text for note in plan.origin.reading.notes] == [telling, boilerplate]


@pytest.mark.parametrize(
    ("note", "is_open"), [("Point loads per M-201", True), ("Point loads as listed", False)]
)
def test_one_rows_load_does_not_cover_those_of_another_sheet(note, is_open):
    text = f"Mark,Size,Span,Point load\nJ1,22K6,30 ft,200 lb\nJ2,22K6,30 ft,\n\n{note}\n"
    assert bool(doubts(read(text))) == is_open


@pytest.mark.parametrize(
    ("heading", "name", "telling"),
    pairs(
        """
Drawn by / M. Fan / Reinforce web
Checked by / RT / FIELD SPLICE
Building / Sprinkler Supply Warehouse / BELOW KITCHEN HOOD
Customer / Double Eagle Builders / DOUBLE JOIST
Location / Classroom wing / UNDER RTU-3
Area / B-2 / EF-2
Level / T.O. CMU / SUPPORTS CMU WALL
Level / Mechanical Mezzanine / CHILLER
Storey / Level 1 - Below Grade / Piano above
Status / In transit / To be verified
"""
    ),
)
def test_a_column_of_people_or_places_holds_only_names(heading, name, telling):
    assert strength(one(heading, name, *LOADS)) == {"J1": "pass"}
    assert strength(one(heading, telling, *LOADS)) == {"J1": "undetermined"}


@pytest.mark.parametrize(
    ("harmless", "telling"),
    pairs(
        """
See note on paint / See note 4
Leave unpainted for fireproofing / Paint line above
Ships week of 3/9 / Ship in two pieces
Bundle with J2 / Bundle on J2
First truck, low roof / Truck on roof
Inspected 4/3 JM / Not inspected
Length confirmed by GC / Length to be confirmed
Added per ASI 3 / Added unit per ASI 3
Qty changed rev B / Rev B 2:12
Price includes freight / Freight 500#
Per structural drawings / Not per drawings
Office area / Office on roof
"""
    ),
)
def test_the_offices_own_talk_is_harmless(harmless, telling):
    assert not doubts(one("Remarks", harmless))
    assert doubts(one("Remarks", telling))


def test_a_remark_of_top_chord_bearing_must_agree_with_its_column():
    text = "Mark,Size,Bearing chord,Remarks\nA,22K6,top,Underslung\nB,22K6,bottom,Underslung\n"
    assert [mark for mark, _ in doubts(read(text))] == ["B"]


@pytest.mark.parametrize(("total", "is_open"), [("1104", False), ("11,040", True)])
def test_a_total_weight_is_that_of_the_pieces(total, is_open):
    # Four 22K6 at 9.2 plf and 30 ft weigh 1,104 lb.
    rows = [[*ROWS[0], "Qty", "Total Weight"], [*ROWS[1], 4, total]]
    assert bool(doubts(read(as_text(rows)))) == is_open


def with_footer(kind, text):
    coded = f'&L&"Arial,Bold"&12&KFF0000{text.replace("&", "&&")}&RPage &P of &N'
    if kind == "xlsx":
        book = zipfile.ZipFile(io.BytesIO(as_xlsx(ROWS)))
        parts = {name: book.read(name) for name in book.namelist()}
        footer = (
            f"<headerFooter><oddFooter>{coded.replace('&', '&amp;')}</oddFooter></headerFooter>"
        )
        page = "xl/worksheets/sheet1.xml"
        return zipped(parts | {page: re.sub("(?=</worksheet>)", footer, parts[page].decode())})
    if kind == "xls":
        return as_xls(ROWS, lambda sheet: sheet.set_footer_str(coded.encode()))
    book = zipfile.ZipFile(io.BytesIO(as_ods(ROWS)))
    styles = (
        '<office:document-styles><style:master-page style:name="Default">'
        '<style:header style:display="false"><text:p>Hoist</text:p></style:header><style:footer>'
        f"<style:region-left><text:p>{text.replace('&', '&amp;')}</text:p></style:region-left>"
        "<style:region-right><text:p>Page <text:page-number>1</text:page-number></text:p>"
        "</style:region-right></style:footer></style:master-page></office:document-styles>"
    )
    return zipped({name: book.read(name) for name in book.namelist()} | {"styles.xml": styles})


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
@pytest.mark.parametrize(("text", "is_open"), [("Add 10 psf for M&E", True), ("A&B Steel", False)])
def test_a_page_footer_is_a_general_note(kind, text, is_open):
    plan = read(with_footer(kind, text), f"s.{kind}")
    assert [note.text for note in plan.origin.reading.notes] == [text]
    assert asked(plan) == [text] * is_open


@pytest.mark.parametrize(
    ("telling", "harmless"),
    pairs(
        """
Revised: J1 is cut at midspan / Joist schedule, sheet J1
j-1 is notched / j-1 ships first
All joists are notched at midspan / Damaged joists shall be reported
COMPOSITE JOISTS / NON-COMPOSITE JOISTS
"""
    ),
)
def test_a_note_of_a_joist_that_is_not_as_made(telling, harmless):
    assert doubts(read(as_text([*ROWS, [], [telling]])))
    assert not doubts(read(as_text([*ROWS, [], [harmless]])))


@pytest.mark.parametrize(("words", "is_open"), [("RTU", True), ("HOIST", True), ("ALT", False)])
def test_a_load_named_in_a_mark_or_on_a_tab(words, is_open):
    marked = as_text([ROWS[0], [f"J1-{words}", "22K6", "30 ft"]])
    tabbed = as_xlsx(ROWS, lambda sheet: setattr(sheet, "title", f"{words} joists"))
    assert bool(doubts(read(marked))) == bool(doubts(read(tabbed, "s.xlsx"))) == is_open


@pytest.mark.parametrize("level", ["Canopy", "Rooftop", "Level: Sloped Roof", "Equipment Platform"])
def test_a_level_is_only_a_place(level):
    assert not doubts(one("Reference Level", level))
    assert not doubts(one("Work Plane", level))

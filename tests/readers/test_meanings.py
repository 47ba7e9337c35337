"""Words that look harmless and are not, and notes that change what a schedule's figures mean."""

import pytest

from tests.readers.asking import LOADS, doubts, one, strength
from tests.readers.books import as_text, as_xlsx, read

ROWS = [["Mark", "Size", "Span"], ["J1", "22K6", "30 ft"]]
HELD, PASSES = {"J1": "undetermined"}, {"J1": "pass"}


def cases(text):
    return [line.split(" / ") for line in text.strip().splitlines()]


@pytest.mark.parametrize(
    ("heading", "harmless", "telling"),
    cases(
        """
Remarks / Rev 4: added 3/9/26 / Rev 4: added 500 LB
Remarks / Added per addendum 2 / Added W8 per addendum 2
Remarks / Span verified 4/3 JM / Span verified 32-6
Remarks / Approved by EOR / Approved for P1
Remarks / Installed by others / AC-1 installed by others
Remarks / Lobby, grids A-B and 4 / Lobby 100
Remarks / Bundle with J4 / Bundle at J4
Remarks / See spec 05 21 00 / See spec 10 22 26
Remarks / Was J6 / Was K6
Inspector / R. Weld / Cracked weld
Checked by / Jo Ng / NG
Engineer / Smith Engineering / Upsize to 24K7
Source / Takeoff / Salvaged 1968
Spec / 05 21 00 / L/480
Modified / 4 Mar 2026 / Yes
Shipping Weight / 276 / 276 plus unit
Layer / S-JOIS-ABOVE / S-JOIS-REINF
Layer / S_JOIST_ROOF / S_JOIST_HOIST
Layer / S-BRACE-OPENING / JoistsUnderDuct
Workset / Shared Levels and Grids / Spliced joists
Workset / Canopy Steel / Crane Steel
OmniClass Title / Beams, Joists and Supports / Monorail supports
Workset / Workset1 / Equipment support
"""
    ),
)
def test_a_telling_figure_or_word_among_harmless_ones(heading, harmless, telling):
    assert strength(one(heading, harmless, *LOADS)) == PASSES
    assert strength(one(heading, telling, *LOADS)) == HELD


@pytest.mark.parametrize("heading", ["Stage Weight", "Carrier Wt", "Crew Weight"])
def test_the_weight_of_something_else(heading):
    assert strength(one(heading, "300", *LOADS)) == HELD
    assert strength(one("Bid Weight", "300", *LOADS)) == PASSES


@pytest.mark.parametrize(
    ("telling", "harmless"),
    cases(
        """
Spans shown are clear; add 8 in / Spans shown are centre to centre
Spans are face to face of walls / Dimensions are to face of wall
Spacing is clear between chords / Keep dimensions clear of the title block
Add 4" each end for bearing / Joists shall bear 4" at each end
Spans to be increased by 200 mm / Spans to be verified by the contractor
Spans do not include bearing / Weights do not include bearing plates
Loads are net / Weights are net
Multiply loads by 1.25 / Multiply prices by the quantity
Loads are in addition to those of sheet 2 / Bolts are in addition to those of sheet 2
Dead load excludes joist self weight / Dead load includes joist self weight
Joist spacing is doubled at line 4 / Fastener spacing is doubled at corners
Hood by others / Contact: Susan Hood 555-0100
Steel stair bears on joists / Steel deck bears on joists
RTU SUPPORT STEEL / Architect: Crane & Partners
Boiler by others / Project: Boiler House
1450 lb generator / 1450 Generator Drive, Suite 200
Working platform on joists / Walking on unbridged joists is prohibited
Designed for the owner's piano / Design prepared for Lakeside School District
Joists below the kitchen / The joists above are released for fabrication
Weight of tank: 12.4 tons / Total weight of joists: 12.4 tons
"""
    ),
)
def test_a_note_that_changes_the_figures_or_the_load(telling, harmless):
    plan = read(as_text([*ROWS, [], [telling], [harmless]]), settings=LOADS)
    assert [question.text for question in plan.origin.reading.questions] == [telling]


def test_no_joist_passes_on_a_span_that_a_note_adds_to():
    rows = [*ROWS, [], ["Spans shown are clear; add 8 in"]]
    assert strength(read(as_text(rows), settings=LOADS)) == HELD
    assert strength(read(as_text(rows), settings=LOADS, columns=["row 4=ignore"])) == PASSES


def test_a_note_may_call_clear_spans_clear():
    assert not doubts(read("Mark,Size,Clear span\nJ1,22K6,30 ft\n\nSpans are clear\n"))


@pytest.mark.parametrize(
    ("heading", "cell", "setting", "telling", "harmless"),
    cases(
        """
Dead load (psf) / 20 / use=roof / All loads in kPa / All loads in psf
Dead load (plf) / 20 / use=roof / Loads are given in psf / Loads are given in plf
Spacing (ft) / 2 / use=roof / Spacings in m / Spans in ft
Spacing / 2 / units=us / Note 1 - spacing is given in m / Note 1 - spacing is given in ft
Dead load (psf) / 20 / method=LRFD / Loads shown are factored / Loads shown are unfactored
"""
    ),
)
def test_a_note_against_a_column(heading, cell, setting, telling, harmless):
    rows = [[*ROWS[0], heading], [*ROWS[1], cell], []]
    assert doubts(read(as_text([*rows, [telling]]), settings=[setting]))
    assert not doubts(read(as_text([*rows, [harmless]]), settings=[setting]))


@pytest.mark.parametrize("floor", ["FLOOR JOISTS", "Second Floor", "Mezzanine framing"])
def test_rows_under_a_floor_heading_are_not_taken_for_a_roof(floor):
    rows = [ROWS[0], [floor], ["F1", "22K6", "30 ft"], ["ROOF JOISTS"], ROWS[1]]
    assert strength(read(as_text(rows), settings=LOADS)) == {"F1": "undetermined", "J1": "pass"}
    for settings in ([*LOADS, "F1:use=floor"], [*LOADS[:-1], "use=floor"], []):
        assert not doubts(read(as_text(rows), settings=settings))


@pytest.mark.parametrize(
    ("title", "is_open"),
    [("Floor joist schedule", True), ("Roof over 2nd floor", False), ("12 Elm, 4th Floor", False)],
)
def test_a_title_or_a_tab_may_name_a_floor(title, is_open):
    tabbed = as_xlsx(ROWS, lambda sheet: setattr(sheet, "title", title))
    assert bool(doubts(read(as_text([[title], *ROWS]), settings=LOADS))) == is_open
    assert bool(doubts(read(tabbed, "s.xlsx", settings=LOADS))) == is_open


@pytest.mark.parametrize(("heading", "unit"), [("Nodes", "1"), ("Location", "1.")])
def test_a_long_run_of_figures_is_answered(heading, unit):
    """A pattern that tried every way to split the run would never end."""
    assert doubts(one(heading, f"{unit * 80} hoist!"))

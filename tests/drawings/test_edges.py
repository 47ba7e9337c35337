"""With one pen and no grid, a wall or an outline is drawn just as a joist is."""

import pytest

from tests.drawings.support import bay, findings, pieces, read, saved
from tests.drawings.test_conventions import arrows
from tools.drafting import Drafting

SEVEN = {("22K5", 360, 60): 7}


def outline(sheet):
    sheet.box("WALL", 0, 0, 480, 360)


def outline_and_eaves(sheet):
    outline(sheet)
    sheet.box("WALL", -40, -40, 520, 400)


def walls_that_run_past_the_corners(sheet):
    for y in (0, 360):
        sheet.line("WALL", (-30, y), (510, y))
    for x in (0, 480):
        sheet.line("WALL", (x, 0), (x, 360))


def a_wall_across(sheet):
    sheet.box("WALL", 0, 0, 960, 360)
    sheet.line("WALL", (480, 0), (480, 360))


def a_wall_across_with_two_faces(sheet):
    a_wall_across(sheet)
    sheet.line("WALL", (490, 0), (490, 360))


def building(walls, words="22K5 TYP.", xs=range(60, 480, 60)):
    walls(sheet := Drafting(9))
    for x in xs:
        sheet.line("JOIST", (x, 0), (x, 360))
    sheet.text(words, (171, 180), 90)
    sheet.dimensions += [((-90, 0), (-90, 360), "30'-0\""), ((0, -90), (480, -90), "40'-0\"")]
    return sheet


@pytest.mark.parametrize("walls", [outline, outline_and_eaves])
@pytest.mark.parametrize("has_extent", [False, True])
def test_an_outline_is_no_joist(walls, has_extent):
    sheet = building(walls)
    if has_extent:
        arrows(sheet, (0, 100), (480, 100))
    plan = read(saved(sheet, "pdf"))
    assert (pieces(plan), findings(plan)) == (SEVEN, [])


@pytest.mark.parametrize(
    "walls", [walls_that_run_past_the_corners, a_wall_across, a_wall_across_with_two_faces]
)
def test_a_last_line_that_may_be_a_wall_is_reported_unless_its_pen_tells(walls):
    plan = read(saved(building(walls), "pdf"))
    assert pieces(plan) == SEVEN
    assert {rule for rule, _ in findings(plan)} == {"line-has-a-callout"}
    plan = read(saved(building(walls), "dxf"))
    assert (pieces(plan), findings(plan)) == (SEVEN, [])


def test_a_count_shows_that_the_last_lines_are_joists():
    plan = read(saved(building(walls_that_run_past_the_corners, "(9) 22K5"), "pdf"))
    assert (pieces(plan), findings(plan)) == ({("22K5", 360, 60): 9}, [])


def test_the_last_joist_carries_half_of_the_deck_out_to_the_outline():
    plan = read(saved(building(outline, xs=range(96, 480, 60)), "pdf"))
    assert pieces(plan)["22K5", 360, (96 + 60) / 2] == 1


def unnamed_column_lines(words="22K5 TYP.", unnamed=3, **habits):
    """Two bays with five joists in each, and three column lines."""
    sheet = bay(bays=(6, 6), **habits)
    for text in [text for text in sheet.texts if text.words == "W16X26"][:unnamed]:
        sheet.texts.remove(text)
    sheet.text(words, (171, 180), 90)
    return sheet


def joists_and_rules(sheet):
    plan = read(saved(sheet, "pdf"))
    return pieces(plan)["22K5", 360, 60], {rule for rule, _ in findings(plan)}


@pytest.mark.parametrize("setback", [4, 6])
def test_column_lines_that_are_drawn_as_the_beams_are_reported(setback):
    assert joists_and_rules(unnamed_column_lines(setback=setback)) == (10, {"line-has-a-callout"})


def test_a_column_line_with_no_name_is_reported_where_another_has_a_beam():
    assert joists_and_rules(unnamed_column_lines(unnamed=2)) == (10, {"line-has-a-callout"})


def test_a_count_an_extent_or_joist_girders_show_that_column_lines_are_joists():
    crossed = unnamed_column_lines()
    arrows(crossed, (0, 100), (720, 100))
    for sheet in (crossed, unnamed_column_lines("(13) 22K5"), unnamed_column_lines(girders=True)):
        assert joists_and_rules(sheet) == (13, set())

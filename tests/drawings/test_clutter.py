"""What else a real sheet holds: details, pipes, a key plan, and lines broken or drawn over."""

import pytest

from joistcheck import File
from tests.drawings.support import SAVES, bay, findings, pieces, questions, read, saved, without
from tools.drafting import Drafting, pdf_bytes

FIVE = {("22K5", 360, 60): 5}
each_save = pytest.mark.parametrize("kind", SAVES)


def named(**habits):
    sheet = bay(**habits)
    for x in range(60, 360, 60):
        sheet.text("22K5", (x - 9, 180), 90)
    return sheet


def assert_whole(sheet, kind, expected=FIVE):
    plan = read(saved(sheet, kind))
    assert (pieces(plan), findings(plan), questions(plan)) == (expected, [], {})


def rules(plan):
    return {rule for rule, _ in findings(plan)}


@each_save
def test_a_joist_drawn_as_two_strokes_end_to_end(kind):
    sheet = named()
    joists = [line for line in sheet.lines if line[2] == "JOIST"]
    sheet.lines = [line for line in sheet.lines if line not in joists]
    for a, b, _ in joists:
        sheet.line("JOIST", a, (a[0], 250), b)
    assert_whole(sheet, kind)


@each_save
def test_every_line_drawn_there_and_back(kind):
    sheet = named()
    sheet.lines += [(b, a, layer) for a, b, layer in sheet.lines]
    assert_whole(sheet, kind)


def test_a_pipe_close_beside_a_joist_is_not_one_of_its_strokes():
    sheet = named()
    sheet.line("PIPE", (126, 2), (126, 358))
    assert_whole(sheet, "dxf")


@each_save
def test_joists_that_end_at_the_face_of_a_wall_all_round(kind):
    sheet = Drafting(9)
    for inset in (-4, 4):
        sheet.box("WALL", inset, inset, 360 - inset, 360 - inset)
    for x in range(60, 360, 60):
        sheet.line("JOIST", (x, 4), (x, 356))
        sheet.text("22K5", (x - 9, 180), 90)
    sheet.dimensions += [((-70, 0), (-70, 360), "30'-0\""), ((0, -70), (360, -70), "30'-0\"")]
    assert_whole(sheet, kind)


@each_save
@pytest.mark.parametrize("setback", [6, 45])
def test_a_bay_with_no_callout_is_reported_however_short_its_lines_stop(kind, setback):
    plan = read(saved(named(spans=(360, 408), setback=setback), kind))
    assert (pieces(plan), rules(plan)) == (FIVE, {"line-has-a-callout"})


def test_a_beam_with_no_size_on_a_grid_line_still_takes_its_share_of_the_deck():
    sheet = named(bays=(6, 6))
    for x in range(420, 720, 60):
        sheet.text("22K5", (x - 9, 180), 90)
    sheet.texts = [text for text in sheet.texts if not text.words.startswith("W")]
    assert_whole(sheet, "dxf", {("22K5", 360, 60): 10})


def test_a_pipe_along_the_columns_takes_none_of_the_deck():
    sheet = without(bay(spans=(360, 360), bays=(6, 6)), "JOIST")
    sheet.texts = [text for text in sheet.texts if text.words != "W16X26"]
    sheet.lines = [(a, b, pen) for a, b, pen in sheet.lines if pen != "BEAM" or a[1] == b[1]]
    for x in range(30, 720, 60):
        for y in (0, 360):
            sheet.joist(x, y + 6, y + 354)
            sheet.text("22K5", (x - 9, y + 180), 90)
    sheet.line("PIPE", (360, 10), (360, 710))
    assert_whole(sheet, "dxf", {("22K5", 360, 60): 24})


@each_save
@pytest.mark.parametrize("name", ["22K5", "J9"])
def test_an_elevation_is_no_member_and_holds_back_the_joist_that_it_shows(kind, name):
    sheet = named()
    for y, inset in ((0, 0), (-3, 0), (-40, 20), (-43, 20)):
        sheet.line("DETAIL", (1200 + inset, y), (1600 - inset, y))
    sheet.line("DETAIL", *[(1200 + 20 * n, -3 - 37 * (n % 2)) for n in range(21)])
    sheet.text(name, (1400, 10))
    sheet.dimensions.append(((1200, 50), (1600, 50), "30'-0\""))
    plan = read(saved(sheet, kind))
    assert (pieces(plan), findings(plan)) == (FIVE, [])
    assert ("shown in an elevation" in questions(plan)) == (name == "22K5")


@each_save
@pytest.mark.parametrize(("size", "expected"), [(2.5, set()), (1, {"callout-reaches-a-line"})])
def test_a_sheet_number_is_told_from_a_mark_by_its_size(kind, size, expected):
    sheet = named()
    sheet.text("J2", (1200, -400), size=size)
    assert rules(read(saved(sheet, kind))) == expected


@each_save
def test_a_key_plan_names_sheets_and_no_joists(kind):
    sheet = named()
    for n in range(5):
        sheet.line("KEY", (1200 + 60 * n, 0), (1200 + 60 * n, 240))
        sheet.text(str(n + 1), (1200 + 60 * n, 255))
        sheet.line("KEY", (1200, 60 * n), (1440, 60 * n))
        sheet.text("ABCDE"[n], (1185, 60 * n))
    sheet.text("J2", (1230, 130))
    sheet.text("KEY PLAN", (1320, -40))
    assert_whole(sheet, kind)


@pytest.mark.parametrize(
    ("title", "expected"),
    [("ENLARGED ROOF", {"member-is-drawn-once"}), ("LOW ROOF", set())],
)
def test_a_plan_of_the_same_level_on_another_page(title, expected):
    again = named()
    for text in again.texts:
        text.words = text.words.replace("ROOF FRAMING", f"{title} FRAMING")
    assert rules(read(File("plan.pdf", pdf_bytes(named(), again, scale=96)))) == expected


@each_save
def test_a_mark_with_a_space_in_it_and_a_designation_in_the_plural(kind):
    sheet = bay()
    sheet.text("J 12 22K5's @ 5'-0\"", (111, 180), 90)
    assert_whole(sheet, kind)
    assert [member.mark for member in read(saved(sheet, kind)).members] == ["J12"]


@each_save
def test_the_joists_that_hold_up_a_header_with_no_callout_are_held_back(kind):
    sheet = named()
    sheet.lines = [line for line in sheet.lines if line[0][0] != 180 or line[2] != "JOIST"]
    sheet.line("JOIST", (180, 6), (180, 240))
    sheet.line("HEADER", (120, 240), (240, 240))
    plan = read(saved(sheet, kind))
    held = questions(plan)["carries a line with no callout"]
    assert sum(member.quantity for member in plan.members if member.mark in held) == 2


@each_save
def test_level_tags_that_lie_along_a_row_of_bridging(kind):
    sheet = bay()
    sheet.line("BRIDGING", (20, 190), (340, 190))
    for x in range(60, 360, 60):
        sheet.text("22K5", (x, 180))
    assert_whole(sheet, kind)


@pytest.mark.parametrize(
    ("words", "at", "is_asked"),
    [
        ("C1", (20, 20), False),
        ("C1", (150, 100), True),
        ("T/STL 118'-0\"", (150, 100), False),
        ("(+18'-0\")", (150, 100), False),
        ("(+1800)", (150, 100), True),
    ],
)
def test_a_column_mark_and_a_height_ask_nothing(words, at, is_asked):
    sheet = named()
    sheet.text(words, at)
    assert bool(questions(read(saved(sheet)))) == is_asked


@pytest.mark.parametrize("words", ["20 PSF (NOT REDUCED)", "20 P.S.F., NO REDUCTION"])
def test_a_live_load_that_is_not_reduced(words):
    sheet = named()
    sheet.texts = [text for text in sheet.texts if "PSF" not in text.words]
    sheet.text(f"ROOF LIVE LOAD: {words}", (1000, -300))
    loads = read(saved(sheet)).members[0].loads
    assert (str(loads.roof_live), bool(loads.reducible)) == ("20 psf", False)

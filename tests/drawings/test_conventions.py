"""The ways in which engineers call out a bay. Each is read whole, with nothing to ask."""

import pytest

from tests.drawings.seeded import Floor, Habits
from tests.drawings.support import SAVES, bay, findings, pieces, questions, read, saved, without
from tools.drafting import Drafting

FIVE = {("22K5", 360, 60): 5}
CASES = {}


def case(draw):
    CASES[draw.__name__] = draw
    return draw


def arrow(sheet, tail, tip, half=False):
    """An open head at `tip`, on a level or an upright line."""
    ux, uy = ((b > a) - (b < a) for a, b in zip(tail, tip, strict=True))
    for side in (1,) if half else (1, -1):
        back, out = 1.2 * sheet.h, 0.35 * side * sheet.h
        sheet.line("NOTE", tip, (tip[0] - back * ux - out * uy, tip[1] - back * uy + out * ux))


def arrows(sheet, a, b, half=False):
    sheet.line("NOTE", a, b)
    arrow(sheet, a, b, half)
    arrow(sheet, b, a, half)


def along(sheet, words, x, y=200):
    sheet.text(words, (x - 1.1 * sheet.h, y), 90)


for words in (
    "(5) 22K5 @ 5'-0\" O.C.",
    "5-22K5 @ 5'-0\" O/C",
    "22K5 AT 5'-0\" OC TYP",
    '22K5 @ 60" o.c. (typ. u.n.o.)',
    "22K5 JOISTS @ 5'-0\" MAX.",
    "22K5 @ 5'-0\" MAX. O.C.",
    "22K5 @ 6 EQ. SPA.",
    "22K5 - 6 EQ SPACES",
    "22K5 (6 EQ SPA)",
    "22K5 EQUALLY SPACED",
    "22K5 TYP. THIS BAY",
    "22K5 (5 THUS)",
    "22K5 (TYP. OF 5)",
    "22K5 (5 PLACES)",
    "22K5 (5)",
    "5~22K5",
    "(E) 22K5 TYP.",
    "(5)-22K5",
    "22 K 5 @ 5'-0\"± C/C",
    "22K5 STL. JST. @ 5' O.C.",
    "22K5 OPEN WEB STEEL JOISTS @ 5'-0\" O.C.",
    "22K5 @ 5.0' O.C.",
    "22K5 @ 5'-0\" SPACING",
    "22K5@5'o.c.",
    "22K5 5'-0\" O.C.",
    "22K5 SPACED 5'-0\" O.C.",
    "22K5 @ ±5'-0\" O.C.",
    "22K5 @ MAX. 6'-0\" O.C.",
    "22K5 (6 SPA. @ 5'-0\")",
    "NEW 22K5 @ 5'-0\" W/ 2 ROWS BRIDGING",
):

    def worded(words=words):
        along(sheet := bay(), words, 180)
        return sheet, FIVE

    CASES[words] = worded


@case
def extent_arrow_from_joist_to_joist():
    arrows(sheet := bay(), (60, 100), (300, 100))
    along(sheet, "22K5", 180)
    return sheet, FIVE


@case
def extent_arrow_from_beam_to_beam_with_the_callout_on_it():
    arrows(sheet := bay(), (0, 100), (360, 100))
    sheet.text("22K5 @ 5'-0\" O.C.", (180, 109))
    return sheet, FIVE


@case
def callout_in_a_gap_of_its_extent_arrow():
    sheet = bay()
    for tail, tip in (((150, 100), (60, 100)), ((210, 100), (300, 100))):
        sheet.line("NOTE", tail, tip)
        arrow(sheet, tail, tip)
    sheet.text("22K5", (180, 100))
    return sheet, FIVE


@case
def callout_in_two_lines():
    along(sheet := bay(), "22K5", 180)
    along(sheet, "@ 5'-0\" O.C.", 198)
    return sheet, FIVE


@case
def level_callout_in_the_middle_of_the_bay():
    (sheet := bay()).text("(5) 22K5 @ 5'-0\" O.C.", (150, 200))
    return sheet, FIVE


@case
def span_arrow_and_extent_with_no_joists_drawn():
    sheet = without(bay(), "JOIST")
    arrows(sheet, (180, 6), (180, 354), half=True)
    arrows(sheet, (0, 100), (360, 100))
    sheet.circles.append(((180, 100), 3, "NOTE"))
    along(sheet, "22K5 @ 5'-0\" O.C.", 180, 230)
    return sheet, FIVE


@case
def first_and_last_joists_drawn():
    sheet = without(bay(), "JOIST")
    for x in (60, 300):
        sheet.joist(x, 6, 354)
    arrows(sheet, (60, 100), (300, 100))
    sheet.text("(5) 22K5 @ 5'-0\" O.C.", (180, 109))
    return sheet, FIVE


@case
def first_two_joists_drawn():
    sheet = without(bay(), "JOIST")
    for x in (60, 120):
        sheet.joist(x, 6, 354)
    arrows(sheet, (60, 100), (300, 100))
    along(sheet, "22K5 @ 5'-0\" O.C.", 60, 230)
    return sheet, FIVE


@case
def ditto_marks():
    along(sheet := bay(), "22K5", 60)
    for x, words in zip((120, 180, 240, 300), ('"', "do", "-DO-", "D.O."), strict=True):
        along(sheet, words, x)
    return sheet, FIVE


@case
def one_joist_differs_from_the_typical():
    along(sheet := bay(), "22K5 @ 5'-0\" O.C. TYP. U.N.O.", 60)
    along(sheet, "22KCS3", 180)
    return sheet, {("22K5", 360, 60): 4, ("22KCS3", 360, 60): 1}


@case
def labels_under_their_lines():
    sheet = bay()
    for x, size in zip(range(60, 360, 60), ("22K5", "22K5", "24K7", "22K5", "22K5"), strict=True):
        sheet.text(size, (x + 10, 180), 90)
    return sheet, {("22K5", 360, 60): 4, ("24K7", 360, 60): 1}


@case
def tags_in_boxes():
    sheet = bay()
    for x in range(60, 360, 60):
        along(sheet, "22K5", x - 3, 180)
        sheet.box("TAG", x - 21, 160, x - 5, 200)
    return sheet, FIVE


@case
def composite_beams_with_studs_and_camber():
    sheet = bay(style="each")
    for text in sheet.texts:
        text.words = text.words.replace("W24X55", 'W24x55 (32) c=3/4"').replace("X26", "x26 [12]")
    return sheet, FIVE


@case
def beams_with_marks_for_sizes():
    sheet = bay(style="each")
    for text in sheet.texts:
        text.words = text.words.replace("W24X55", "B1").replace("W16X26", "B2")
    return sheet, FIVE


@case
def walls_and_no_grid():
    sheet = Drafting(9)
    for out in (-4, 4):
        sheet.box("WALL", -out, -out, 360 + out, 360 + out)
    for x in range(60, 360, 60):
        sheet.line("JOIST", (x, 0), (x, 360))
    along(sheet, "22K5 @ 5'-0\" O.C.", 180)
    sheet.dimensions += [((-60, -4), (-60, 364), "30'-8\""), ((-4, 420), (364, 420), "30'-8\"")]
    return sheet, FIVE


@case
def one_line_through_two_bays():
    sheet = without(bay(spans=(360, 300)), "JOIST")
    for x in range(60, 360, 60):
        sheet.joist(x, 0, 660)
    along(sheet, "22K5 @ 5'-0\" O.C.", 180)
    along(sheet, "18K4 @ 5'-0\" O.C.", 180, 510)
    return sheet, FIVE | {("18K4", 300, 60): 5}


@case
def one_line_through_two_bays_over_a_beam_with_a_mark():
    sheet, truth = one_line_through_two_bays()
    for text in sheet.texts:
        text.words = text.words.replace("W24X55", "B1")
    return sheet, truth


@case
def one_line_through_two_bays_over_a_wall():
    sheet, truth = one_line_through_two_bays()
    sheet.texts = [t for t in sheet.texts if not (t.words == "W24X55" and 360 < t.at[1] < 400)]
    sheet.lines = [
        (a, b, pen) for a, b, pen in sheet.lines if (pen, a[1], b[1]) != ("BEAM", 360, 360)
    ]
    sheet.box("WALL", 0, 356, 360, 364)
    return sheet, truth


@case
def one_extent_over_two_bays():
    arrows(sheet := bay(bays=(6, 6)), (60, 100), (660, 100))
    along(sheet, "22K5 @ 5'-0\" O.C.", 180)
    return sheet, {("22K5", 360, 60): 10}


@case
def bays_that_span_different_ways():
    sheet = without(bay(bays=(6, 6)), "JOIST")
    for at in range(60, 360, 60):
        sheet.line("JOIST", (at, 6), (at, 354))
        sheet.line("JOIST", (366, at), (714, at))
    along(sheet, "22K5 @ 5'-0\" O.C.", 180)
    sheet.text("24K7 @ 5'-0\" O.C.", (540, 190))
    return sheet, FIVE | {("24K7", 360, 60): 5}


@case
def a_skewed_beam():
    sheet = without(bay(), "JOIST")
    sheet.texts = [t for t in sheet.texts if not (t.words == "W24X55" and t.at[1] < 100)]
    sheet.lines = [(a, b, pen) for a, b, pen in sheet.lines if (pen, a[1], b[1]) != ("BEAM", 0, 0)]
    sheet.line("BEAM", (0, 0), (360, 120))
    sheet.text("W24X55", (183, 51), 18.435)
    for x in range(60, 360, 60):
        sheet.joist(x, x / 3 + 6, 354)
    along(sheet, "22K5 @ 5'-0\" O.C.", 180, 230)
    return sheet, {("22K5", 360 - x / 3, 60): 1 for x in range(60, 360, 60)}


@case
def uneven_spaces():
    sheet = without(bay(), "JOIST")
    for x in (48, 120, 192, 288):
        sheet.joist(x, 6, 354)
        along(sheet, "22K5", x)
    return sheet, {("22K5", 360, 60): 1, ("22K5", 360, 72): 1, ("22K5", 360, 84): 2}


@case
def cross_bridging_beside_the_labels():
    sheet = bay(style="each")
    for y in (190, 242):
        for x in range(0, 360, 60):
            sheet.line("BRIDGING", (x, y - 8), (x + 60, y + 8))
            sheet.line("BRIDGING", (x, y + 8), (x + 60, y - 8))
    return sheet, FIVE


@case
def bridging_beside_a_counted_extent():
    sheet = bay(style="across", bays=(6, 6))
    sheet.line("BRIDGING", (0, 114), (720, 114))
    return sheet, {("22K5", 360, 60): 10}


@case
def bridging_beside_a_level_callout():
    sheet = bay(spans=(336,))
    sheet.line("BRIDGING", (0, 190), (360, 190))
    sheet.text("22K5 @ 5'-0\" O.C.", (180, 200))
    return sheet, {("22K5", 336, 60): 5}


@case
def hatched_walls_and_bridging():
    sheet, truth = walls_and_no_grid()
    for x in range(-4, 356, 4):
        for y in (-4, 356):
            sheet.line("HATCH", (x, y), (x + 8, y + 8))
    for y in (90, 180, 270):
        sheet.line("BRIDGING", (4, y), (356, y))
    return sheet, truth


@case
def first_joist_drawn_among_rows_of_bridging():
    sheet = without(bay(spans=(336,)), "JOIST")
    sheet.joist(60, 6, 330)
    for y in (84, 168, 252):
        sheet.line("BRIDGING", (0, y), (360, y))
    along(sheet, "22K5 @ 5'-0\" O.C.", 60)
    return sheet, {("22K5", 336, 60): 5}


@case
def the_usual_words_in_a_bay():
    sheet = bay(style="each", bays=(6, 6))
    sheet.dashed("BRIDGING", (0, 120), (720, 120), (1, 0.6))
    sheet.text("HORIZ. BRIDGING PER SJI (TYP.)", (180, 128))
    sheet.text('1 1/2" 22 GA. TYPE B ROOF DECK', (540, 300))
    sheet.text("2-H1", (480, 128))
    sheet.text("R.D.", (90, 40))
    sheet.text("T.O.S. = 120'-0\"", (540, 30))
    sheet.text("3/S501", (420, 70))
    sheet.text("HSS6X6X1/4", (400, 24), 45)
    return sheet, {("22K5", 360, 60): 10}


@case
def a_pipe_between_two_joists():
    (sheet := bay(style="each")).line("PIPE", (140, 30), (140, 300))
    return sheet, FIVE


@case
def a_girder_line_through_two_bays():
    sheet = Floor([360], [6, 6], 60, ["each"], Habits(girders=True), ["22K5"])
    sheet.lines = [(a, b, pen) for a, b, pen in sheet.lines if pen != "BEAM" or a[0] == b[0]]
    for y in (0, 360):
        sheet.line("BEAM", (0, y), (720, y))
    return sheet, sheet.truth


@case
def two_plans_at_different_scales():
    sheet = bay(style="each")
    other = Floor([240], [6], 48, ["each"], Habits(scale=48), ["16K2"], "MEZZANINE")
    sheet.add(other, (1400, 0), scale=2)
    return sheet, FIVE | {("16K2", 240, 48): 5}


@case
def metric_spacing():
    sheet = Floor([9000 / 25.4], [6], 1500 / 25.4, ["bare"], Habits(100, True), ["22K5"])
    along(sheet, "22K5 @ 1500 c/c", sheet.spacing * 3)
    return sheet, sheet.truth


@case
def a_typical_callout_goes_on_past_an_exception():
    along(sheet := bay(), "22K5 TYP.", 60)
    along(sheet, "22KCS3", 180)
    return sheet, {("22K5", 360, 60): 4, ("22KCS3", 360, 60): 1}


@case
def unless_noted_goes_on_into_the_next_bay():
    along(sheet := bay(bays=(6, 6)), "22K5 TYP. U.N.O.", 60)
    return sheet, {("22K5", 360, 60): 10}


@case
def do_on_a_line_of_girders():
    sheet = bay(style="each", bays=(6, 6, 6), girders=True)
    for text in sheet.texts:
        text.words = "DO" if "48G" in text.words and text.at[0] > 360 else text.words
    return sheet, sheet.truth


@case
def a_level_callout_in_two_lines_between_joists():
    (sheet := bay()).text("22K5", (150, 208))
    sheet.text("AT 5'-0\" O.C.", (150, 192))
    return sheet, FIVE


@case
def a_count_picks_its_joists_from_among_pipes():
    arrows(sheet := bay(), (60, 100), (300, 100))
    along(sheet, "(5) 22K5", 180)
    sheet.line("PIPE", (140, 30), (140, 300))
    return sheet, FIVE


@case
def beams_drawn_as_the_edges_of_their_flanges():
    sheet = bay(style="each", columns=False)
    sheet.lines = [(a, b, pen) for a, b, pen in sheet.lines if pen != "BEAM" or a[0] == b[0]]
    for y in (0, 360):
        sheet.box("BEAM", 6, y - 5, 354, y + 5)
    for text in sheet.texts:
        text.at = (text.at[0], text.at[1] + 6 * (text.words == "W24X55"))
    return sheet, FIVE


@case
def a_wall_beyond_its_grid_line():
    sheet = without(without(bay(columns=False), "JOIST"), "BEAM")
    sheet.texts = [text for text in sheet.texts if not text.words.startswith("W")]
    sheet.box("WALL", -20, 372, 380, 384)
    for x in range(60, 360, 60):
        sheet.joist(x, 6, 376)
        along(sheet, "22K5", x)
    return sheet, {("22K5", 378, 60): 5}


@case
def the_deck_runs_past_the_last_column_line():
    sheet = bay(style="each")
    for text in sheet.texts:
        text.words = text.words.replace("W16X26", "22K5")
    sheet.box("EDGE", -48, -12, 408, 372)
    return sheet, FIVE | {("22K5", 360, 60 / 2 + 48): 2}


@case
def reactions_spaces_and_a_fall_to_the_drains():
    sheet = bay(style="each")
    for x in (30, 330):
        sheet.text("25k", (x, 9))
    sheet.text('SLOPE 1/4" PER FT', (150, 290), 90)
    sheet.dimensions.append(((0, 70), (360, 70), "6 EQ. JOIST SPACES"))
    return sheet, FIVE


@case
def a_leader_from_outside_the_plan():
    (sheet := bay()).text("22K5 TYP.", (-200, 90))
    sheet.line("NOTE", (-160, 90), (120, 90))
    arrow(sheet, (-160, 90), (120, 90))
    return sheet, FIVE


@case
def tags_in_long_boxes_on_close_joists():
    sheet = Floor([360], [10], 36, ["bare"], sizes=["22K5"])
    for x in range(36, 360, 36):
        sheet.text("22K5", (x - 12, 180), 90)
        sheet.box("TAG", x - 20, 150, x - 4, 210)
    return sheet, sheet.truth


@case
def an_extent_with_dots_close_to_bridging():
    sheet = bay()
    sheet.line("NOTE", (60, 100), (300, 100))
    sheet.circles += [((x, 100), 2, "NOTE") for x in range(60, 360, 60)]
    sheet.text("22K5", (150, 109))
    for y in (113, 240):
        sheet.line("BRIDGING", (0, y), (360, y))
    return sheet, FIVE


@case
def cross_bridging_between_walls_is_no_elevation():
    sheet, truth = walls_and_no_grid()
    for y in (120, 240):
        for x in range(0, 360, 60):
            sheet.line("BRIDGING", (x, y - 12), (x + 60, y + 12))
            sheet.line("BRIDGING", (x, y + 12), (x + 60, y - 12))
    return sheet, truth


@case
def a_level_callout_close_to_the_face_of_a_wall():
    sheet, truth = walls_and_no_grid()
    sheet.texts[-1].at, sheet.texts[-1].angle = (170, 28), 0
    return sheet, truth


@case
def one_line_through_the_columns_of_two_bays():
    sheet = without(bay(spans=(360, 300), bays=(6, 6), setback=12), "JOIST")
    sheet.texts = [text for text in sheet.texts if text.words != "W16X26"]
    sheet.lines = [(a, b, pen) for a, b, pen in sheet.lines if pen != "BEAM" or a[1] == b[1]]
    for x in range(0, 721, 60):
        sheet.joist(x, 0, 660)
    along(sheet, "22K5 TYP.", 180)
    along(sheet, "18K4 TYP.", 180, 510)
    return sheet, {("22K5", 360, 60): 13, ("18K4", 300, 60): 13}


@case
def a_legend_and_a_title_block():
    sheet = bay(style="each")
    sheet.text("LEGEND", (1000, 140))
    for row, (size, words) in enumerate(
        (("24K6", "SHEET J2 OF 5"), ("18K3", "SUITE G100"), ("16K2", "JOB 2417"))
    ):
        sheet.line("JOIST", (950, 100 - 40 * row), (1050, 100 - 40 * row))
        sheet.text(size, (1000, 109 - 40 * row))
        sheet.line("BORDER", (900, -400 - 60 * row), (1200, -400 - 60 * row))
        sheet.text(words, (1050, -390 - 60 * row))
    return sheet, FIVE


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize("name", CASES)
def test_the_bay_is_read_whole(name, save):
    sheet, truth = CASES[name]()
    plan = read(saved(sheet, save))
    assert (pieces(plan), findings(plan), questions(plan)) == (truth, [], {})

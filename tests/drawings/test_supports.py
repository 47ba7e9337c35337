"""A pipe or a ledger beside a support with no name and no grid line does not shorten the span."""

import pytest

from tests.drawings.support import SAVES, findings, pieces, questions, read, saved
from tools.drafting import Drafting

FIVE = {("22K5", 360, 60): 5}
each_save = pytest.mark.parametrize("kind", SAVES)


def on_beams(sheet):
    for y in (0, 360):
        sheet.line("BEAM", (0, y), (360, y))


def on_walls(sheet):
    for inset in (-4, 4):
        sheet.box("WALL", inset, inset, 360 - inset, 360 - inset)


def reading(supports, kind, *others, is_dimensioned=True):
    supports(sheet := Drafting(9))
    for ends in others:
        sheet.line("OTHER", *ends)
    for x in range(60, 360, 60):
        sheet.line("JOIST", (x, 12), (x, 348))
        sheet.text("22K5", (x - 9, 180), 90)
    sheet.dimensions.append(((0, -80), (360, -80), "30'-0\""))
    sheet.dimensions += [((-80, 0), (-80, 360), "30'-0\"")] * is_dimensioned
    plan = read(saved(sheet, kind))
    return pieces(plan), findings(plan), list(questions(plan))


@each_save
@pytest.mark.parametrize("supports", [on_beams, on_walls])
@pytest.mark.parametrize("y", [10, 16, 22])
@pytest.mark.parametrize("xs", [(4, 356), (-60, 430)], ids=["ledger", "pipe"])
def test_a_dimension_shows_which_line_is_the_support(kind, supports, y, xs):
    assert reading(supports, kind, [(x, y) for x in xs]) == (FIVE, [], [])


@each_save
@pytest.mark.parametrize("xs", [(4, 356), (-60, 430)], ids=["ledger", "pipe"])
def test_with_no_dimension_the_further_line_is_taken_and_asked_about(kind, xs):
    found = reading(on_beams, kind, [(x, 18) for x in xs], is_dimensioned=False)
    assert found == (FIVE, [], ["two lines at an end"])


@each_save
@pytest.mark.parametrize("supports", [on_beams, on_walls])
def test_a_support_by_itself_needs_no_dimension(kind, supports):
    assert reading(supports, kind, is_dimensioned=False) == (FIVE, [], [])


@each_save
def test_a_veneer_is_not_the_support(kind):
    def veneered(sheet):
        on_walls(sheet)
        for out in (6, 9.6):
            sheet.box("WALL", -out, -out, 360 + out, 360 + out)

    assert reading(veneered, kind, is_dimensioned=False) == (FIVE, [], [])


def grid_line(sheet, y):
    sheet.line("GRID", (400, y), (-150, y))
    sheet.circles.append(((-168, y), 18, "GRID"))
    sheet.text("A.1" if y else "A", (-168, y), size=1.4)


@pytest.mark.parametrize("y", [0, 10])
def test_a_grid_line_that_the_dimension_passes_by_is_not_the_support(y):
    def gridded(sheet):
        on_walls(sheet)
        grid_line(sheet, y)

    assert reading(gridded, "dxf") == (FIVE, [], [])


@pytest.mark.parametrize(
    ("y", "asked"), [(20, ["two lines at an end", "crossed by W24X55"]), (100, [])]
)
def test_a_pipe_that_is_nearer_to_the_beams_callout(y, asked):
    def named(sheet):
        on_beams(sheet)
        sheet.text("W24X55", (150, 13))

    assert reading(named, "dxf", [(0, y), (360, y)]) == (FIVE, [], asked)


@pytest.mark.parametrize(("edge", "widest"), [(0, 60), (-24, (84 + 60) / 2)])
@pytest.mark.parametrize("has_duct", [False, True])
def test_the_last_joist_carries_half_of_the_deck_out_to_an_unnamed_beam(edge, widest, has_duct):
    def framed(sheet):
        on_beams(sheet)
        sheet.line("BEAM", (edge, 8), (edge, 352))
        for x in (34, 46) * has_duct:
            sheet.line("DUCT", (x, 40), (x, 320))

    found, *said = reading(framed, "dxf")
    assert (max(spacing for _, _, spacing in found), said) == (widest, [[], []])

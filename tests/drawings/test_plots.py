"""What plotters put in a PDF besides stroked lines and whole words."""

import io
import re

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import Rectangle
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    TextStringObject,
)

from joistcheck import File
from joistcheck.sheets import read_sheets
from tests.drawings.seeded import Floor
from tests.drawings.support import bay, findings, pieces, questions, read
from tools.drafting import Drafting, pdf_bytes

FIVE = {("22K5", 360, 60): 5}


def replotted(sheet, change):
    writer = PdfWriter(clone_from=PdfReader(io.BytesIO(pdf_bytes(sheet, scale=96))))
    content = DecodedStreamObject()
    content.set_data(change(writer.pages[0].get_contents().get_data().decode()).encode())
    writer.pages[0].replace_contents(content)
    return writer


def file_of(writer):
    writer.write(out := io.BytesIO())
    return File("plan.pdf", out.getvalue())


def assert_whole(writer):
    plan = read(file_of(writer))
    assert (pieces(plan), findings(plan), questions(plan)) == (FIVE, [], {})


def test_heavy_lines_as_filled_rectangles():
    def filled(match):
        x, y1, _, y2 = map(float, match.groups())
        return f"{x - 0.7} {y1} 1.4 {y2 - y1} re f"

    joist = r"0\.7 w 0 G (\S+) (\S+) m (\S+) (\S+) l S"
    assert_whole(replotted(bay(style="each"), lambda page: re.sub(joist, filled, page)))


def test_stroked_text_whose_words_autocad_kept_as_comments():
    sheet = bay(style="extent")
    writer = replotted(sheet, lambda page: re.sub(r"BT .* ET", "", page))
    for text in read_sheets("plan.pdf", pdf_bytes(sheet, scale=96))[0].texts:
        x1, y1, x2, y2 = text.box
        comment = Rectangle((x1 - 1, y1 - 1, x2 + 1, y2 + 1))
        comment[NameObject("/T")] = TextStringObject("AutoCAD SHX Text")
        comment[NameObject("/Contents")] = TextStringObject(text.words)
        writer.add_annotation(0, comment)
    assert_whole(writer)


def words_of(*placed):
    """Each piece is its words, its size, and its place in points."""
    (sheet := Drafting(9)).box("BORDER", 0, 0, 400, 400)
    shown = " ".join(f"BT /F1 {size} Tf {x} {y} Td ({words}) Tj ET" for words, size, x, y in placed)
    file = file_of(replotted(sheet, lambda _: shown))
    return [text.words for text in read_sheets(file.name, file.data)[0].texts]


def test_a_decimal_point_that_is_plotted_last_is_not_lost():
    # In Helvetica at 10 pt a figure is 5.56 wide, and this point is set in 1.5.
    placed = [("+16", 10, 50, 50), ("6K", 10, 68.46, 50), (".", 10, 66.4, 50)]
    assert words_of(*placed) == ["+16.6K"]


def test_a_stacked_fraction_and_a_raised_footnote():
    assert words_of(("5-8", 10, 50, 50), ("1", 6, 65, 55), ("4", 6, 65, 48)) == ["5-8 1/4"]
    assert words_of(("22K1", 10, 50, 50), ("1", 6, 73.4, 54)) == ["22K1 1"]


def test_loosely_set_lettering():
    assert_whole(replotted(bay("each"), lambda content: "1.6 Tc\n" + content))


def drawn_again(page, before, after):
    """Half a spacing along, which would double the joists and halve their loads."""
    return f"{page}\nq {before} 1 0 0 1 22.5 0 cm\n{page}\n{after} Q"


@pytest.mark.parametrize(("state", "count"), [("/OFF", 5), ("/ON", 10)])
def test_a_layer_that_is_off_is_not_read(state, count):
    def entries(**given):
        return DictionaryObject({NameObject(f"/{key}"): value for key, value in given.items()})

    writer = replotted(bay("each"), lambda page: drawn_again(page, "/OC /old BDC", "EMC"))
    layer = writer._add_object(entries(Type=NameObject("/OCG"), Name=TextStringObject("OLD")))
    writer.root_object[NameObject("/OCProperties")] = entries(
        OCGs=ArrayObject([layer]), D=entries(**{state[1:]: ArrayObject([layer])})
    )
    writer.pages[0]["/Resources"][NameObject("/Properties")] = entries(old=layer)
    assert pieces(read(file_of(writer))).total() == count


@pytest.mark.parametrize(("size", "count"), [(5, 5), (5000, 10)])
def test_what_a_viewport_crops_away_is_not_read(size, count):
    crop = f"0 0 {size} {size} re W n"
    writer = replotted(bay("each"), lambda page: drawn_again(page, crop, ""))
    assert pieces(read(file_of(writer))).total() == count


def test_a_dimension_line_that_stops_at_closed_arrowheads():
    sheet = bay(style="each")
    sheet.dimensions = []
    sheet.line("DIM", (460, 9), (460, 351))
    for tip, back in ((0, 9), (360, 351)):
        sheet.line("DIM", (430, tip), (464, tip))
        sheet.line("DIM", (460, tip), (458.5, back), (461.5, back), (460, tip))
    sheet.text("30'-0\"", (452, 180), 90)
    plan = read(File("plan.pdf", pdf_bytes(sheet, scale=96)))
    assert (pieces(plan), findings(plan)) == (FIVE, [])


@pytest.mark.parametrize(("apart", "expected"), [(0, "J51514.5K"), (-1.5, "J515 14.5K")])
def test_one_label_that_runs_into_another(apart, expected):
    # J is 5 wide, and each figure 5.56.
    assert words_of(("J515", 10, 50, 50), ("14.5K", 10, 71.68 + apart, 50)) == [expected]


def test_a_half_size_print_does_not_round_a_spacing_down():
    sheet = Floor([360], [6], 400 / 6, ["each"], sizes=["22K5"])
    plan = read(File("plan.pdf", pdf_bytes(sheet, scale=192)))
    assert all(66.6 < member.spacing < 67.1 for member in plan.members)

"""What CAD programs put in a DXF besides lines and single lines of text."""

import io

import ezdxf
import pytest
from ezdxf.math import Matrix44, Vec2
from ezdxf.render.mleader import ConnectionSide

from joistcheck import File, InputError, load_plan
from tests.drawings.support import bay, findings, pieces, questions, read, without
from tools.drafting import dxf_bytes

FIVE = {("22K5", 360, 60): 5}
JOISTS = range(60, 360, 60)


def plan_of(document, **options):
    return read(File("plan.dxf", dxf_bytes(document)), **options)


def assert_whole(document, truth=FIVE):
    plan = plan_of(document)
    assert (pieces(plan), findings(plan), questions(plan)) == (truth, [], {})


def test_joists_as_stretched_blocks_with_tags_as_attributes():
    document = without(bay(), "JOIST").dxf()
    document.blocks.new("JOIST").add_line((0, 0), (1, 0))
    document.blocks.new("TAG").add_attdef("SIZE", (0, 0.5), dxfattribs={"height": 1})
    model = document.modelspace()
    for x in JOISTS:
        model.add_blockref("JOIST", (x, 6), {"xscale": 348, "rotation": 90})
        tag = model.add_blockref("TAG", (x, 160), {"rotation": 90}).set_scale(9)
        tag.add_auto_attribs({"SIZE": "22K5"})
    assert_whole(document)


def test_a_mirrored_block_of_a_whole_bay_and_an_array():
    document = without(bay(bays=(6, 6)), "JOIST").dxf()
    joist = document.blocks.new("JOIST")
    joist.add_lwpolyline([(0, 6), (0, 354)], dxfattribs={"const_width": 2})
    joist.add_text("22K5", height=9, rotation=90).set_placement((-5, 160))
    document.blocks.new("BAY").add_blockref("JOIST", (60, 0)).grid((1, 5), (0, 60))
    document.modelspace().add_blockref("BAY", (0, 0))
    document.modelspace().add_blockref("BAY", (720, 0), {"xscale": -1})
    assert_whole(document, {("22K5", 360, 60): 10})


@pytest.mark.parametrize(
    "words",
    [
        r"{\fArial|b1|i0;22K5} @ 5'-0\" O.C.".replace('\\"', '"'),
        r"\A1;{\C1;\W0.8;22K5}\P@ 5'-0" + '" O.C.',
        r"\pxqc;{\L22K5\l}\~(TYP.)",
        r"22K5 @ 4'-11{\H0.7x;\S7#8;}" + '" O.C.',
        r"22K5 @ 5'-0\U+2033 O.C.",
    ],
)
def test_formatted_text(words):
    document = bay().dxf()
    placed = {"char_height": 9, "rotation": 90, "insert": (175, 180), "attachment_point": 8}
    document.modelspace().add_mtext(words, dxfattribs=placed)
    assert_whole(document)


def test_a_raised_footnote_stays_apart_from_the_section_number():
    document = bay().dxf()
    placed = {"char_height": 9, "rotation": 90, "insert": (175, 180), "attachment_point": 8}
    document.modelspace().add_mtext(r"22K1{\H0.7x;\S1^ ;} TYP.", dxfattribs=placed)
    plan = plan_of(document)
    assert pieces(plan) == {("22K1", 360, 60): 5}
    assert list(questions(plan)) == ["(NOTE 1)"]


def test_struck_text_is_asked_about():
    document = bay().dxf()
    placed = {"char_height": 9, "rotation": 90, "insert": (175, 180), "attachment_point": 8}
    document.modelspace().add_mtext(r"\K22K5\k TYP.", dxfattribs=placed)
    assert list(questions(plan_of(document))) == ["(STRUCK OUT)"]


def test_a_multileader_from_outside_the_bay():
    document = bay().dxf()
    leader = document.modelspace().add_multileader_mtext("Standard")
    leader.set_content("22K5 @ 5'-0\" O.C.\nTYP.", char_height=9)
    leader.set_arrow_properties(size=9)
    leader.set_connection_properties(landing_gap=3, dogleg_length=12)
    leader.add_leader_line(ConnectionSide.left, [Vec2(300, 100)])
    leader.build(insert=Vec2(420, 60))
    assert_whole(document)


def test_a_leader_and_its_text():
    document = bay().dxf()
    model = document.modelspace()
    model.add_leader([(300, 100), (400, 60), (415, 60)], override={"dimasz": 9, "dimscale": 1})
    model.add_mtext("(5) 22K5", {"char_height": 9, "insert": (419, 60), "attachment_point": 4})
    assert_whole(document)


@pytest.mark.parametrize("hide", ["off", "freeze"])
def test_an_earlier_scheme_on_a_hidden_layer_is_not_read(hide):
    document = bay(style="each").dxf()
    getattr(document.layers.add("OLD"), hide)()
    for x in JOISTS:
        text = document.modelspace().add_text("18K3", height=9, rotation=90)
        text.set_placement((x - 5, 60)).dxf.layer = "OLD"
    assert_whole(document)


def with_layout(document, name, centre, height=700):
    """A viewport at 1/8 in to the foot, whose middle is at (10, 10) on the paper."""
    layout = document.layouts.new(name)
    layout.add_viewport((10, 10), (height / 96, height / 96), centre, height)
    return layout


def test_a_layer_that_every_viewport_freezes_is_not_read():
    document = bay(style="each").dxf()
    document.layers.add("FLOOR")
    for x in JOISTS:
        text = document.modelspace().add_text("18K3", height=9, rotation=90)
        text.set_placement((x - 5, 60)).dxf.layer = "FLOOR"
    with_layout(document, "S2", (180, 180)).viewports()[-1].freeze("FLOOR")
    assert_whole(document)


def test_callouts_and_dimensions_in_paper_space():
    sheet = bay()
    sheet.dimensions = []
    layout = with_layout(document := sheet.dxf(), "S2", (180, 180))
    layout.add_text("22K5 TYP.", height=9 / 96, rotation=90).set_placement((9.95, 9.8))
    left, right, style = (10 - 180 / 96, 12.6), (10 + 180 / 96, 12.6), {"dimtxt": 9 / 96}
    layout.add_aligned_dim(left, right, 0.1, text="30'-0\"", override=style).render()
    assert_whole(document)


def test_two_layouts_of_one_plan_count_it_once():
    document = bay(style="each").dxf()
    for name in ("S2", "S3"):
        with_layout(document, name, (180, 180))
    assert_whole(document)


def test_a_layout_can_be_chosen_and_a_scrap_that_none_shows_is_reported():
    sheet = bay(style="each")
    sheet.add(bay(style="each", size="24K7"), (3000, 0))
    sheet.add(bay(style="each", size="18K3"), (6000, 0))
    with_layout(document := sheet.dxf(), "S2", (180, 180))
    with_layout(document, "S3", (3180, 180))
    plan = plan_of(document)
    assert pieces(plan) == FIVE | {("24K7", 360, 60): 5}
    assert [rule for rule, _ in findings(plan)] == ["sheet-is-read"]
    chosen = plan_of(document, sheets=["s3"])
    assert (pieces(chosen), findings(chosen)) == ({("24K7", 360, 60): 5}, [])
    assert pieces(plan_of(document, sheets=["Model"])).total() == 15
    with pytest.raises(InputError, match="has no layout `S9`; the layouts are Model"):
        plan_of(document, sheets=["S9"])


def test_a_plan_drawn_wholly_on_a_layout():
    drawn, document = bay(style="each").exploded().dxf(), ezdxf.new()
    for entity in drawn.modelspace():
        document.layout("Layout1").add_foreign_entity(
            entity.copy().transform(Matrix44.scale(1 / 96))
        )
    assert_whole(document)


def test_dimensions_that_are_left_for_the_program_to_draw():
    sheet = bay(style="each")
    sheet.dimensions = []
    style = {"dimlunit": 4, "dimtxt": 9, "dimlfac": 1}
    model = (document := sheet.dxf()).modelspace()
    model.add_linear_dim((0, 430), (0, 360), (360, 360), override=style).commit()
    assert_whole(document)


def test_binary_and_old_files_through_the_products_own_door():
    binary = io.BytesIO()
    bay(style="each").dxf().write(binary, fmt="bin")
    old = ezdxf.new("R12")
    for entity in bay(style="each").exploded().dxf().modelspace():
        old.modelspace().add_foreign_entity(entity.copy())
    for data in (binary.getvalue(), dxf_bytes(old).replace(b"\n", b"\r\n")):
        assert pieces(load_plan(File("PLAN.DXF", data))) == FIVE


def with_one_dimension(text, unit=1, size=1.0):
    """A bay of 30 ft, at `size` of the file's units to the inch."""
    sheet = bay(style="each")
    sheet.dimensions = []
    document = sheet.dxf(unit)
    model = document.modelspace()
    for entity in model:
        entity.transform(Matrix44.scale(size))
    base, first, last = (Vec2(at) * size for at in ((460, 0), (420, 0), (420, 360)))
    style = {"dimtxt": 9 * size, "dimlfac": 1}
    model.add_linear_dim(base, first, last, angle=90, text=text, override=style).render()
    return document


@pytest.mark.parametrize("unit", [0, 1])
@pytest.mark.parametrize("figure", ["28'-0\"", "15'-0\"", "32'-0\""])
def test_a_lone_wrong_dimension_does_not_rescale_the_plan(figure, unit):
    assert_whole(with_one_dimension("30'-0\"", unit))
    plan = plan_of(with_one_dimension(figure, unit))
    assert pieces(plan) == FIVE
    assert [rule for rule, _ in findings(plan)] == ["dimension-matches-length"]


def test_a_dimension_whose_text_was_changed_and_not_drawn_again():
    document = with_one_dimension("30'-0\"")
    document.modelspace().query("DIMENSION")[0].dxf.text = "34'-0\""
    assert findings(plan_of(document)) == [
        ("dimension-matches-length", "the dimension `34'-0\"` is drawn 30'-0\" long")
    ]


def test_bare_centimetres_are_not_taken_for_inches():
    assert_whole(with_one_dimension("914.4", unit=5, size=2.54))


@pytest.mark.parametrize(("feet", "rules"), [(5, []), (2, ["count-matches-lines"])])
def test_a_wrong_spacing_does_not_shorten_a_plan_with_no_dimensions(feet, rules):
    sheet = bay()
    sheet.dimensions = []
    sheet.text(f"22K5 @ {feet}'-0\" O.C.", (110, 180), 90)
    plan = plan_of(sheet.dxf(unit=1))
    assert (pieces(plan), [rule for rule, _ in findings(plan)]) == (FIVE, rules)

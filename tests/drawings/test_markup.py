"""The example sheet's four mistakes, found and marked on the drawing itself."""

import io
from collections import Counter

import ezdxf
import pypdfium2
import pytest
from pypdf import PdfReader, PdfWriter

import joistcheck
from joistcheck import File, InputError
from joistcheck.report import formats
from tests.drawings.support import bay, pieces, read, saved
from tests.support import ROOT, run
from tools.drafting import dxf_bytes

TOPICS = ("span", "strength", "deflection")


def marked(file, topics=TOPICS):
    report = joistcheck.check(read(file), topics=topics)
    return formats.render(report, "markup", formats.RenderOptions(documents=[file.data]))


def example(kind):
    return File(f"plan.{kind}", (ROOT / "examples" / f"placement-plan.{kind}").read_bytes())


@pytest.mark.parametrize("kind", ["pdf", "dxf"])
def test_the_example_has_its_four_mistakes(kind):
    report = joistcheck.check(read(example(kind)), topics=TOPICS)
    drawn = {member.mark: member.drawn_mark or member.mark for member in report.members}
    failed = {(drawn[found.member], found.clause) for found in report.findings.select("fail")}
    # J3: 45 psf x 6 ft = 270 plf on a 22K4 at 34 ft. G2: 270 plf x 36 ft = 9.72 kip, not 8.5.
    # J6: 38 ft is more than 24 x 18 in.
    assert failed == {("J3", "5.8"), ("G2", "5.8"), ("J6", "5.2")}
    (count,) = report.reading.discrepancies
    assert (count.member, count.rule) == ("J4", "count-matches-lines")


def test_a_pdf_gets_standard_annotations_and_keeps_its_drawing():
    file = example("pdf")
    page = PdfReader(io.BytesIO(data := marked(file))).pages[0]
    notes = [each.get_object() for each in page["/Annots"]]
    kinds = Counter(note["/Subtype"] for note in notes)
    assert kinds == {"/Line": 37, "/FreeText": 5, "/Square": 1, "/Text": 1}
    assert all(
        n["/T"] == "joistcheck" and n["/Subj"] and n["/Contents"] and n["/AP"] for n in notes
    )
    assert sum("270 plf" in n["/Contents"] for n in notes if n["/Subtype"] == "/Line") == 5
    before = PdfReader(io.BytesIO(file.data)).pages[0]
    assert page.get_contents().get_data() == before.get_contents().get_data()
    again = File("plan.pdf", data)
    assert pieces(read(again)) == pieces(read(file))
    assert len(PdfReader(io.BytesIO(marked(again))).pages[0]["/Annots"]) == len(notes)


def annotations(data, kind):
    pages = PdfReader(io.BytesIO(data)).pages
    notes = [[each.get_object() for each in page["/Annots"]] for page in pages]
    return [[note for note in own if note["/Subtype"] == kind] for own in notes]


def test_every_printed_sheet_says_that_its_green_is_of_one_topic():
    writer = PdfWriter(clone_from=io.BytesIO(example("pdf").data))
    writer.append(io.BytesIO(saved(bay(style="each"), "pdf").data))
    writer.write(out := io.BytesIO())
    for captions in annotations(marked(File("plan.pdf", out.getvalue()), ["span"]), "/FreeText"):
        (stamp,) = (note for note in captions if note["/Subj"] == "Verdict")
        words = " ".join(stamp["/Contents"].split())
        assert "FAIL (span only)" in words
        assert "green passes on span alone" in words
        assert stamp["/F"] == 4  # printed


def test_a_member_that_no_rule_applied_to_is_not_green():
    deck = {"kind": "steel", "attachment_spacing": "12 in", "attachment_force": "300 plf"}
    file = example("pdf")
    plan = read(file, settings=[f"deck.{key}={value}" for key, value in deck.items()])
    report = joistcheck.check(plan, topics=["deck"])
    data = formats.render(report, "markup", formats.RenderOptions(documents=[file.data]))
    said = {note["/Subj"].partition(".")[0] for note in annotations(data, "/Line")[0]}
    # The deck is fastened to the joists, and not to the girders.
    assert {"Pass: J1", "No result: G1"} <= said


@pytest.mark.parametrize("turn", [0, 90, 180, 270])
def test_marks_lie_on_their_joists_on_a_turned_and_cropped_page(turn):
    writer = PdfWriter(clone_from=io.BytesIO(saved(bay(style="each"), "pdf").data))
    page = writer.pages[0].rotate(turn)
    page.cropbox.lower_left = (11, 17)
    writer.write(out := io.BytesIO())
    plain, over = (
        pypdfium2.PdfDocument(data)[0].render(scale=2).to_pil().convert("RGB").tobytes()
        for data in (out.getvalue(), marked(File("plan.pdf", out.getvalue())))
    )
    inked = [at for at in range(0, len(plain), 3) if plain[at] < 240]
    greened = sum(over[at + 1] > over[at] + 20 for at in inked)
    # Five joists of 348 in at 1:96, two pixels to the point, and at least a pixel wide.
    assert greened > 0.95 * 5 * 348 / 96 * 72 * 2


def test_a_dxf_gets_one_layer_of_findings_and_nothing_else_changes():
    file = example("dxf")
    data = marked(file)
    before, after = (ezdxf.read(io.StringIO(each.decode())) for each in (file.data, data))
    assert not after.audit().has_errors
    added = after.modelspace().query('*[layer=="JOISTCHECK"]')
    assert len(after.modelspace()) - len(added) == len(before.modelspace())
    lines = [line for line in added.query("POLYLINE") if not line.is_closed]
    red = {
        tuple(round(v) for p in line.points() for v in p.vec2)
        for line in lines
        if line.dxf.color == 1
    }
    j3_and_j6 = {(x, y1, x, y2) for x in range(936, 1296, 72) for y1, y2 in ((0, 456), (456, 864))}
    assert (len(lines), red) == (37, j3_and_j6 | {(432, 456, 864, 456)})
    assert any("G2: Girder overloaded" in text.text for text in added.query("MTEXT"))
    assert pieces(read(File("plan.dxf", data))) == pieces(read(file))


def test_an_old_dxf_gets_plain_text_and_the_sheets_own_words_stay_words():
    sheet, old = bay(style="each"), ezdxf.new("R12")
    sheet.text(r"{\H99x;ODD}", (190, 270), 90)
    for entity in sheet.exploded().dxf().modelspace():
        old.modelspace().add_foreign_entity(entity.copy())
    after = ezdxf.read(io.StringIO(marked(File("plan.dxf", dxf_bytes(old))).decode()))
    added = after.modelspace().query('TEXT[layer=="JOISTCHECK"]')
    assert any("(/H99x;ODD)" in text.dxf.text for text in added)


def test_the_command_writes_markup_and_exits_with_the_verdict(tmp_path):
    path = tmp_path / "marked.pdf"
    done = run("check", ROOT / "examples/placement-plan.pdf", "--format", "markup", "-o", path)
    assert done.returncode == 1
    assert PdfReader(path).pages[0]["/Annots"]
    assert "warning" not in done.stderr


def test_markup_warns_of_a_name_that_would_not_open(tmp_path):
    path = tmp_path / "marked.pdf"
    done = run("check", ROOT / "examples/placement-plan.dxf", "--format", "markup", "-o", path)
    assert "its name should end in .dxf" in done.stderr


def test_markup_needs_a_drawing():
    with pytest.raises(InputError, match="markup needs a drawing"):
        formats.render(joistcheck.check(ROOT / "examples/warehouse.yaml"), "markup")

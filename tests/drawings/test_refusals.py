"""Drawings that cannot be read, are too large or are damaged, and what a drawing refers to."""

import io
import os
import random

import ezdxf
import pypdfium2
import pytest
from pypdf import PdfWriter

import joistcheck
from joistcheck import File, InputError
from joistcheck.sheets import limits
from joistcheck.sheets.apart import run_apart
from tests.drawings.support import bay, findings, pieces, read, saved, without
from tests.support import run, shared
from tools.drafting import dxf_bytes, pdf_bytes

FIVE = {("22K5", 360, 60): 5}


def scanned():
    out = io.BytesIO()
    page = pypdfium2.PdfDocument(saved(bay(style="each"), "pdf").data)[0]
    page.render().to_pil().convert("1").save(out, "PDF")
    return out.getvalue()


def stroked(keep=()):
    """Each letter is a zigzag of five strokes."""
    sheet = bay(style="each", bays=(6, 6))
    for text in [text for text in sheet.texts if not text.words.startswith(keep)]:
        sheet.texts.remove(text)
        for n in range(len(text.words)):
            x, y = text.at[0] + 7 * n, text.at[1]
            sheet.line("TEXT", *((x + 5 * (k % 2), y + 1.8 * k) for k in range(6)))
    return pdf_bytes(sheet, scale=96)


def joined(*files):
    writer, out = PdfWriter(), io.BytesIO()
    for data in files:
        writer.append(io.BytesIO(data))
    writer.write(out)
    return out.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (scanned, "is a scan"),
        (stroked, "text drawn as strokes"),
        (lambda: stroked(keep=("ROOF", "SCALE", "DESIGN")), "text drawn as strokes"),
    ],
)
def test_an_illegible_sheet_is_refused_by_its_cause(make, cause):
    with pytest.raises(InputError, match=f"plan.pdf:page 1.*{cause}"):
        read(File("plan.pdf", make()))


@pytest.mark.parametrize("make", [scanned, stroked])
def test_an_illegible_page_of_a_set_is_a_finding(make):
    plan = read(File("set.pdf", joined(saved(bay(style="each"), "pdf").data, make())))
    assert pieces(plan) == FIVE
    (found,) = plan.origin.reading.discrepancies
    assert (found.rule, found.source) == ("sheet-is-read", "set.pdf:page 2")


@pytest.mark.parametrize(
    "file",
    [
        saved(without(bay(), "JOIST"), "pdf"),
        saved(bay(), "dxf"),
        File("empty.dxf", dxf_bytes(ezdxf.new())),
    ],
    ids=["beams", "no callouts", "empty"],
)
def test_a_sheet_with_no_joists_is_exit_3(file, tmp_path):
    (path := tmp_path / file.name).write_bytes(file.data)
    done = run("check", path)
    assert done.returncode == 3
    assert "no joist was found" in done.stdout


def test_a_pdf_that_needs_a_password():
    writer = PdfWriter(clone_from=io.BytesIO(saved(bay(style="each"), "pdf").data))
    writer.encrypt("secret", algorithm="RC4-128")
    writer.write(out := io.BytesIO())
    with pytest.raises(InputError, match="needs a password"):
        read(File("plan.pdf", out.getvalue()))


def test_too_many_pages_unless_some_are_chosen():
    writer = PdfWriter(clone_from=io.BytesIO(saved(bay(style="each"), "pdf").data))
    for _ in range(limits.MAX_PAGES):
        writer.add_blank_page(100, 100)
    writer.write(out := io.BytesIO())
    with pytest.raises(InputError, match="501 sheets, more than the limit of 500"):
        read(File("set.pdf", out.getvalue()))
    assert pieces(read(File("set.pdf", out.getvalue()), sheets=["1"])) == FIVE


def nested(depth, copies):
    document = ezdxf.new()
    document.blocks.new("B0").add_line((0, 0), (1, 1))
    for level in range(1, depth + 1):
        block = document.blocks.new(f"B{level}")
        for _ in range(copies):
            block.add_blockref(f"B{level - 1}", (0, 0))
    document.modelspace().add_blockref(f"B{depth}", (0, 0))
    return document


def holding_itself():
    (document := nested(2, 1)).blocks["B0"].add_blockref("B2", (0, 0))
    return document


def arrayed():
    (document := nested(0, 1)).modelspace()[0].grid((30_000, 30_000), (1, 1))
    return document


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: nested(12, 10), "limit of 2,000,000 entities"),
        (arrayed, "limit of 2,000,000 entities"),
        (lambda: nested(40, 1), "limit of 32 deep"),
        (holding_itself, "hold themselves"),
    ],
)
def test_blocks_are_counted_before_any_is_placed(make, cause):
    with pytest.raises(InputError, match=cause):
        read(File("plan.dxf", dxf_bytes(make())))


def test_a_reader_that_crashes_or_hangs_takes_only_itself_down(monkeypatch, tmp_path):
    (tmp_path / "faulty.py").write_text(
        "import os, time\ndef crash(name): os.abort()\ndef hang(name): time.sleep(600)\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(InputError, match="its reader stopped"):
        run_apart("faulty:crash", "plan.dwg")
    monkeypatch.setattr(limits, "MAX_SECONDS", 1)
    with pytest.raises(InputError, match="limit of 1 seconds"):
        run_apart("faulty:hang", "plan.dwg")


@pytest.mark.parametrize("kind", ["pdf", "dxf", "dwg"])
def test_a_file_cut_short_or_overwritten_is_refused(kind):
    sample = "samples/placement-plan/roof.dwg"
    data = shared(sample).read_bytes() if kind == "dwg" else saved(bay(style="each"), kind).data
    for broken in (data[: len(data) // 2], data[:40] + random.Random(1).randbytes(5000)):
        with pytest.raises(InputError, match=rf"plan\.{kind}.*damaged"):
            joistcheck.load_plan(File(f"plan.{kind}", broken))


def test_a_pdf_whose_drawing_breaks_off_is_not_taken_for_whole():
    data = saved(bay(style="each", bays=(6, 6)), "pdf").data
    at = data.index(b"endstream") - 150
    plan = read(File("plan.pdf", data[:at] + bytes(60) + data[at + 60 :]))
    assert ("sheet-is-read", "the sheet holds a damaged part, which was not read") in findings(plan)


def test_nothing_that_a_drawing_names_is_opened(tmp_path):
    """Each is a pipe with no writer, which would hang whatever opened it."""
    names = {name: str(tmp_path / name) for name in ("x.dxf", "x.png", "x.pdf", "x.shx", "x.ttf")}
    for path in names.values():
        os.mkfifo(path)
    model = (document := bay(style="each").dxf()).modelspace()
    document.add_xref_def(names["x.dxf"], "ARCH")
    model.add_blockref("ARCH", (0, 0))
    model.add_image(document.add_image_def(names["x.png"], (9, 9)), (0, 0), (9, 9))
    model.add_underlay(document.add_underlay_def(names["x.pdf"], "pdf", "1"), (0, 0))
    for font in ("x.shx", "x.ttf"):
        document.styles.add(font, font=names[font])
        model.add_mtext("NORTH", {"style": font, "insert": (900, 0), "char_height": 9})
    plan = joistcheck.load_plan(File("plan.dxf", dxf_bytes(document)))
    assert pieces(plan) == FIVE
    assert [says for _, says in findings(plan)] == [
        "the sheet holds the external reference ARCH, which was not read",
        "the sheet holds an underlay or an embedded object, which was not read",
    ]

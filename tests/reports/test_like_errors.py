"""Like errors are told once, with a count."""

import joistcheck
from joistcheck.cli import print_problems
from joistcheck.errors import InputError, Problem
from joistcheck.report.formats import RenderOptions, render


def text_of(tmp_path, rows, **options):
    (tmp_path / "roof.csv").write_text("\n".join(["Mark,Designation,Span,Remarks", *rows]))
    report = joistcheck.check(tmp_path / "roof.csv")
    return " ".join(render(report, "text", RenderOptions(**options)).decode().split())


def test_bad_cells_of_one_kind_are_one_item_until_all_is_asked_for(tmp_path):
    rows = ["J0,22K6,30 ft,", *(f"J{n},22K6,x{n}," for n in range(1, 21))]
    text = text_of(tmp_path, rows)
    assert "20 rows could not be read" in text
    assert text.count("is not a number") == 1
    assert "and 19 more like it (from line 3" in text
    assert text_of(tmp_path, rows, passes=True).count("is not a number") == 20


def test_remarks_share_the_words_of_their_remedy_and_each_is_quoted(tmp_path):
    remarks = ["piano on top", "crane hangs here", "tank at middle"]
    text = text_of(tmp_path, [f"J{n},22K6,30 ft,{remark}" for n, remark in enumerate(remarks)])
    assert text.count("not understood") == 1
    assert all(f"`{remark}` (J{n}," in text for n, remark in enumerate(remarks))


def test_a_refusal_gathers_like_problems_and_keeps_the_others(capsys):
    alike = [Problem(f"roof.yaml:{n}", f"span: `{n}` has no unit") for n in range(3, 9)]
    keys = [Problem("roof.yaml:9", f"unknown key `{key}`") for key in "abcde"]
    print_problems(InputError(alike + keys))
    assert capsys.readouterr().err.splitlines() == [
        "error: roof.yaml:3: span: `3` has no unit (and 5 more like it, at lines 4, 5, 6, 7, 8)",
        *(f"error: {problem}" for problem in keys),
    ]

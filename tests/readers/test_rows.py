"""Which rows are joists, and the ways a misread row could pass."""

import pytest

from tests.readers.asking import doubts
from tests.readers.books import as_text, members, read, refusal

HEAD = "Mark,Qty,Type,Span (ft)\n"


def marks(plan):
    return [member.mark for member in plan.members]


def with_column(heading, cell, **options):
    rows = [["Mark", "Type", "DL (psf)", "LL (psf)", heading], ["J1", "22K6", "20", "30", cell]]
    return read(as_text(rows), **options)


def test_headings_totals_and_notes_are_listed_as_skipped():
    plan = read(
        f"Depot\n{HEAD}LEVEL 2\nJ1,4,22K6,30\nSubtotal,4,,30\n,4,,\nJ2,,NOT USED,\n"
        f"{HEAD}Total,4\nNote:,Verify in field\n"
    )
    assert (marks(plan), doubts(plan)) == (["J1"], [])
    assert [row.source for row in plan.origin.reading.skipped] == [
        f"s.csv:{line}" for line in (1, 3, 5, 6, 7, 9, 10)
    ]


@pytest.mark.parametrize(
    "size",
    ["22Q6", "22K6/24K4", "22K6 or W12x26", "TBD", "2x10", "22",
     "Double joist: 22K6", "K-Series Bar Joist: Type 1"],
)  # fmt: skip
def test_a_row_that_looks_like_a_joist_is_never_dropped(size):
    plan = read(f"{HEAD}J1,4,22K6,30\nJ2,4,{size},30\n")
    assert marks(plan) == ["J1"]
    assert [mark for mark, _ in doubts(plan)] == ["J2"]


@pytest.mark.parametrize(
    "row", ["J2;4;20K7;30", ",,,28", "J-SPECIAL,,by mfr,", ",4,,28", "Total roof J2 20K7"]
)
def test_a_stray_row_is_never_dropped(row):
    plan = read(f"{HEAD}J1,4,22K6,30\nJ3,4,22K6,30\n{row}\n")
    assert len(plan.members) + len(plan.origin.reading.unread_rows) == 3


def test_a_joist_above_the_header_is_never_dropped():
    assert len(doubts(read(f"J0,4,20K7,30\n{HEAD}J1,4,22K6,30\n"))) == 1


@pytest.mark.parametrize("row", ["J2,4,,30", "J2", "J2,,,"])
def test_a_mark_with_no_designation_is_still_a_member(row):
    assert marks(read(f"{HEAD}J1,4,22K6,30\n{row}\n")) == ["J1", "J2"]


@pytest.mark.parametrize("size", ["W18X35", "HSS6x6x1/4", "L3x3x1/4", "C8X11.5", "203x133x25 UB"])
def test_other_shapes_are_listed_as_not_joists(size):
    plan = read(f"{HEAD}J1,4,22K6,30\nB1,1,{size},25\n")
    assert [row.text for row in plan.origin.reading.not_joists] == [f"B1: {size}"]
    assert (marks(plan), doubts(plan)) == (["J1"], [])


def test_a_designation_may_carry_its_spacing():
    plan = read("Mark,Size\nJ1,22K6 @ 6'-0\" O.C.\n")
    assert members(plan) == [{"mark": "J1", "designation": "22K6", "spacing": "6 ft"}]


@pytest.mark.parametrize("ditto", ['"', "〃", "”", "do.", "DITTO", "same"])
def test_ditto_marks_repeat_the_cell_above(ditto):
    plan = read(f"{HEAD}J1,4,22K6,30\nJ2,2,{ditto},{ditto}\nJ3,1,{ditto},28\nJ4,1,{ditto},26\n")
    assert [(m["designation"], m["span"]) for m in members(plan)] == [
        ("22K6", f"{feet} ft") for feet in (30, 30, 28, 26)
    ]


def test_a_ditto_mark_with_nothing_above_is_an_error():
    assert "column D: Span (ft): `do` has no value above it" in refusal(f"{HEAD}J1,4,22K6,do\n")


def test_a_repeated_mark_adds_pieces_or_is_an_error():
    assert members(read(f"{HEAD}J1,4,22K6,30\nJ1,2,22k6,30\n"))[0]["quantity"] == 6
    message = refusal(f"{HEAD}J1,4,22K6,30\nJ1,2,22K6,32\n")
    assert message == "s.csv:3: the mark `J1` is also defined at s.csv:2, with a different span"


def test_a_model_export_is_checked_whole_whatever_its_marks():
    k = "K-Series Bar Joist-Rod Web: "
    rows = [
        ["Structural Framing Schedule", "", ""],
        ["Family and Type", "Mark", "Cut Length"],
        [f"{k}18K4", "", ""],
        [f"{k}18K4", "A", "30' - 0\""],
        [f"{k}18K4", "A", "32' - 6 1/2\""],
        [f"{k}18K4", "B", "30' - 0\""],
        [f"{k}18K4", "B", "30' - 0\""],
        [f"{k}18K4", "", "30' - 0\""],
        [f"{k}18K4: 5", "", "152' - 6 1/2\""],
        ["Precast Hollow Core: Standard", "A", "20' - 0\""],
        ["Grand total: 44", "", ""],
    ]
    plan = read(as_text(rows, "\t", "utf-16", quoting=1), "export.txt")
    assert marks(plan) == ["A (row 4)", "A (row 5)", "B", "18K4 (row 8)"]
    assert plan.members[2].quantity == 2
    assert (len(plan.origin.reading.not_joists), doubts(plan)) == (1, [])
    assert any("counts 44 members and the schedule lists 6" in a for a in plan.origin.assumptions)


def test_a_remark_on_what_a_column_states_is_harmless():
    assert not doubts(read("Mark,Type,Slope,Remarks\nJ1,22K6,1:12,Sloped seats\n"))


def test_a_general_note_must_be_stated_or_dismissed():
    text = f"{HEAD}J1,4,22K6,30\nNote: design all joists for 15 psf net uplift\n"
    assert "mentions uplift" in doubts(read(text))[0][1]
    assert not doubts(read(text, settings=["loads.net_uplift=15 psf"]))
    assert not doubts(read(text, columns=["row 3=ignore"]))
    assert "LRFD" in doubts(read(f"Joist schedule (LRFD)\n{HEAD}J1,4,22K6,30\n"))[0][1]


def test_total_load_is_never_read_as_dead():
    plan = read("Mark,Type,TL (plf),LL (plf)\nJ1,22K6,300,175\n")
    assert members(plan)[0]["loads"] == {"dead": "125 plf", "live": "175 plf"}
    # 30 psf at 5 ft is 150 plf.
    plan = read("Mark,Type,Spacing,TL (plf),LL (psf)\nJ1,22K6,5 ft,250,30\n")
    assert members(plan)[0]["loads"]["dead"] == "100 plf"
    alone = read("Mark,Type,Total Load (plf)\nJ1,22K6,300\n")
    assert "loads" not in members(alone)[0]
    assert "cannot be parted" in doubts(alone)[0][1]
    assert not doubts(with_column("Total load (psf)", "50"))


def test_the_spacing_of_joists_on_a_girder_is_not_its_tributary_width():
    rows = "G1,48G8N8.8K,50 ft,6.25 ft\nG2,48G8N8.8K,50 ft,40 ft\n"
    plan = read(f"Mark,Size,Span,Spacing\n{rows}")
    assert [m.get("spacing") for m in members(plan)] == [None, "40 ft"]
    plan = read(f"Mark,Size,Span,Joist spacing\n{rows}")
    assert [m.get("spacing") for m in members(plan)] == [None, None]


@pytest.mark.parametrize(
    ("head", "cells"),
    [
        ("Size,Grade", "47 x 195,SC3"),
        ("Size", "195×47mm SC3"),
        ("Strength class,Breadth (mm),Depth (mm)", "SC3,47,195"),
    ],
)
def test_timber(head, cells):
    plan = read(f"Ref,{head},Clear span (m),Centres (mm)\nT1,{cells},3.6,400\n")
    timber = {"grade": "SC3", "breadth": "47 mm", "depth": "195 mm"}
    assert members(plan) == [
        {"mark": "T1", "clear_span": "3.6 m", "spacing": "400 mm", "timber": timber}
    ]


def test_a_timber_joists_span_is_taken_as_its_clear_span():
    plan = read("Ref,Size,Span (m)\nT1,47x195,3.6\n")
    assert (str(plan.members[0].clear_span), plan.members[0].span) == ("3.6 m", None)
    assert any("taken as the clear span" in text for text in plan.origin.assumptions)

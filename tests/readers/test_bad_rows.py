"""One bad cell costs its row. Only doubt about the whole file refuses it."""

import pytest

from joistcheck import File, ReadOptions, check, load_plan
from tests.readers.asking import LOADS, doubts, refused, strength
from tests.readers.books import members, read, refusal

HEAD = "Mark,Qty,Size,Span,Equivalent\nJ1,4,22K6,30 ft,\n"


@pytest.mark.parametrize(
    ("row", "place", "cause"),
    [
        ("J2,4,22K6,#REF!,", "s.csv:3, column D", "spreadsheet error"),
        ("J2,4,22K6,30,", "s.csv:3, column D", "has no unit"),
        ("J2,4²,22K6,30 ft,", "s.csv:3, column B", "raised figure"),
        ("J2,4,#N/A,30 ft,", "s.csv:3, column C", "spreadsheet error"),
        ("J2,4,22K6,9,144 mm,,x", "s.csv:3", "the row has 7 cells"),
        ('J2,4,22K6,"30 ft,', "s.csv:3", "does not close"),
        ("J2,4,24K300/100,30 ft,22K6", "s.csv:3", "must have the depth"),
        ("J2,4,22K6,30 ft,\nJ2,4,22K6,31 ft,", "s.csv:4", "with a different span"),
    ],
)
def test_the_rest_are_judged_and_the_gate_stays_shut(row, place, cause):
    plan = read(f"{HEAD}{row}\nJ3,4,22K6,30 ft,\n", settings=LOADS)
    ((mark, source, reason),) = refused(plan)
    assert (mark, source, cause in reason) == ("J2", place, True)
    assert strength(plan) == {"J1": "pass", "J3": "pass"}
    assert check(plan).exit_code(allow_incomplete=True) == 3


def test_with_no_member_left_like_errors_are_one_line():
    rows = "".join(f"J{n},x{n},22K6\n" for n in range(50))
    (message,) = refusal(f"Mark,Qty,Size\n{rows}").splitlines()
    assert message.startswith("s.csv:2, column B: Qty: `x0` must be a whole number")
    assert "49 more like it" in message


def test_a_column_with_no_unit_or_a_bad_default_refuses_the_file():
    assert "nor has 1 more" in refusal("Mark,Size,Span\nA,22K6,30\nB,22K6,32\nC,22K6,\n")
    message = refusal("Mark,Size,Span\nA,22K6,30 ft\nB,22K6,\n", settings=["span=long"])
    assert message.startswith("--set: span:")


def test_a_written_plan_stays_strict():
    assert "span" in refusal("members: [{mark: A, span: 30 ft}, {mark: B, span: x}]", "p.yaml")


@pytest.mark.parametrize("cells", ["22K6,x", "22Q6,30 ft"])
def test_a_lost_joist_still_loads_its_girder(cells):
    plan = read(f"Mark,Size,Span,ends.bears_on\nG1,48G8N9K,40 ft,\nJ1,{cells},G1\n")
    assert ("G1", "it may carry `J1`, which could not be read") in doubts(plan)


def test_an_event_may_name_a_lost_member():
    events = File("e.csv", b"action,member\nset,J2\n")
    schedule = File("s.csv", f"{HEAD}J2,4,22K6,x,\n".encode())
    assert len(load_plan(schedule, ReadOptions(events=events)).events) == 1


def test_a_value_may_be_set_for_one_mark():
    text = "Mark,Size,Span\nA,22K6,30 ft\nB,22K6,\nC,22K6,\n"
    plan = read(text, settings=["A:span=9 ft", "B:span=20 ft", "span=25 ft"])
    assert [m["span"] for m in members(plan)] == ["30 ft", "20 ft", "25 ft"]
    assert plan.origin.supplied["B:span"] == "20 ft"
    assert "no mark `D`" in refusal(text, settings=["D:span=9 ft"])
    girder = read("Mark,Size\nG,48G8N9K\nA,22K6\n", settings=["G:spacing=40 ft"]).members[0]
    assert str(girder.spacing) == "40 ft"

"""Cells that are mangled or ambiguous, and the ways a text file is saved."""

import pytest

from joistcheck import File
from joistcheck.readers.records import records
from tests.readers.asking import refused
from tests.readers.books import as_text, members, read, refusal

ROWS = [
    ["Mark", "Level", "Type", "Span", "Seat", "LL (kN/m²)", "Remarks"],
    ["J1", "Étage", "22K6", "30’-6”", "2½ in", "1.5", "one, two; three"],
    ["007", "Étage", "16k2", "20'-0\"", '2 1/2"', "2", "first\nsecond"],
]
CLEAN = [
    {
        "mark": mark,
        "designation": designation,
        "level": "Étage",
        "span": span,
        "loads": {"live": live},
        "ends": [{"seat_depth": "2.5 in"}],
    }
    for mark, designation, span, live in [
        ("J1", "22K6", "30.5 ft", "1.5 kN/m2"),
        ("007", "16K2", "20 ft", "2 kN/m2"),
    ]
]


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_any_encoding_and_separator(encoding, separator):
    plan = read(as_text(ROWS, separator, encoding), "export.txt")
    assert members(plan) == CLEAN
    assert bool(plan.origin.assumptions) == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("encoding", "level", "span"),
    [
        ("mac_roman", "Roof", "30’-6”"),
        ("cp850", "Roof", "30½ ft"),
        ("cp1251", "Покрытие склада", "30.5 ft"),
    ],
)
def test_other_code_pages_are_read_and_the_guess_is_stated(encoding, level, span):
    plan = read(
        as_text([["Mark", "Type", "Level", "Span"], ["J1", "22K6", level, span]], ",", encoding)
    )
    assert (plan.members[0].level, str(plan.members[0].span)) == (level, "30.5 ft")
    assert "does not state its encoding" in plan.origin.assumptions[0]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
def test_line_endings_keep_line_numbers(ending):
    plan = read(ending.join(["sep=;", "Mark;Type", "", "J1;22K6", "\x1a"]))
    assert plan.members[0].source == "s.csv:4"


@pytest.mark.parametrize("cell", ["30'-6\"", '"30\'-6""', '"30\'-6"""', " 30' 6'' ", "30′ 6″"])
def test_inch_marks_however_they_are_quoted(cell):
    plan = read(f"Mark,Span,Type\nJ1,{cell},22K6\nJ2,{cell},22K6\n")
    assert [m["span"] for m in members(plan)] == ["30.5 ft"] * 2


@pytest.mark.parametrize("end", ["", '"'])
def test_a_stray_quote_never_swallows_rows(end):
    text = f'Mark,Type,Remarks\nJ1,22K6,"see detail\nJ2,16K2,x\nJ3,16K2,gap 2{end}\n'
    plan = read(text)
    assert [member.mark for member in plan.members] == ["J2", "J3"]
    assert refused(plan) == [
        ("J1", "s.csv:2", "a quotation mark opens a cell here and does not close it")
    ]


def test_records_have_their_places():
    found = list(records(File("e.csv", b'a;b\n\n 1 ;"x\ny"\n2;z\n')))
    assert found == [("e.csv:1", ["a", "b"]), ("e.csv:3", ["1", "x\ny"]), ("e.csv:5", ["2", "z"])]


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("Span", "30", "`30` has no unit; put ft or mm in the cell or the heading, or use --map"),
        ("DL", "120", "`120` has no unit; put psf, plf, kN/m2 or kN/m"),
        ("Weld size (in)", "8-Jan", "holds the date or time `8-Jan`"),
        ("Weld size (in)", "1/8/2026", "holds the date or time"),
        ("Weld size (in)", "46030", "looks like a date's day number"),
        ("Seat (in)", "2-Jan", "holds the date or time"),
        ("Span (ft)", "Jun-30", "holds the date or time"),
        ("Slope", "1:24:00", "holds the date or time"),
        ("Span (ft)", "#REF!", "holds the spreadsheet error `#REF!`"),
        ("Span (ft)", "#####", "holds the spreadsheet error"),
        ("LL (psf)", "=B2*2", "is a formula with no saved value"),
        ("Span (ft-in)", "30.6", "may be feet or feet and inches"),
        ("Span (m)", "9,144", "is ambiguous"),
        ("Span (mm)", "30", "check its unit"),
        ("Span (ft)", "-30", "must be more than zero"),
        ("DL (lb)", "20", "is a force"),
        ("Qty", "2.5", "must be a whole number"),
        ("Use", "attic", "is not one of roof or floor"),
    ],
)
def test_a_bad_cell_is_named_with_its_cause(heading, cell, cause):
    message = refusal(as_text([["Mark", "Type", heading], ["J1", "22K6", cell]]))
    assert message.startswith(f"s.csv:2, column C: {heading}: ")
    assert cause in message


def test_every_bad_cell_is_listed_at_once():
    message = refusal("Mark,Type,Qty,Span\nJ1,22K6,x,30\nJ2,22K6,y,32\nJ3,22K6,1,34\n")
    assert [line.split(": ")[0] for line in message.splitlines()] == [
        "s.csv:2, column C",
        "s.csv:2, column D",
    ]
    assert "1 more like it" in message
    assert "nor have 2 more below it" in message


def test_set_units_gives_bare_numbers_their_unit_and_says_so():
    plan = read("Mark,Type,Span,DL\nJ1,22K6,30,20\n", settings=["units=us"])
    assert (str(plan.members[0].span), str(plan.members[0].loads.dead)) == ("30 ft", "20 psf")
    assert "column `DL` are taken as psf" in plan.origin.assumptions[1]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Span (m)", "9,144", "9.144 m"),
        ("Span (mm)", "9.144", "9144 mm"),
        ("Span (mm)", "9.144,5", "9144.5 mm"),
        ("Span (mm)", "9 144", "9144 mm"),
        ("Span (mm)", "914,400", "914.4 mm"),
        ("Weight (plf)", "1.500", "1500 plf"),
    ],
)
def test_decimal_commas(heading, cell, expected):
    member = members(read(f"Mark;Type;DL (kPa);{heading}\nJ1;22K6;0,75;{cell}\n"))[0]
    assert member.get("span", member.get("self_weight")) == expected


def test_a_thousand_is_not_read_as_one_where_the_notation_is_unknown():
    assert "`1.500` is ambiguous" in refusal("Mark;Type;LL (plf)\nJ1;32LH09;1.500\n")


@pytest.mark.parametrize(("head", "tail"), [("", ""), (",Remarks", ",")])
def test_an_unquoted_comma_does_not_shift_loads_in_silence(head, tail):
    text = f"Mark,Type,DL (plf),LL (plf){head}\nJ1,22K6,90,80{tail}\nJ2,32LH09,1,200,300{tail}\n"
    assert [row[:2] for row in refused(read(text))] == [("J2", "s.csv:3")]

"""Finding the header, and what each heading means."""

import pytest

from tests.readers.asking import doubts
from tests.readers.books import as_text, members, read, refusal, unread

J1 = {"mark": "J1", "designation": "22K6"}
LOADED = J1 | {"span": "30 ft", "loads": {"dead": "20 psf", "live": "30 psf"}}


def one(heading, cell, **options):
    plan = read(as_text([["Mark", "Designation", heading], ["J1", "22K6", cell]]), **options)
    return {key: value for key, value in members(plan)[0].items() if key not in J1}


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("QTY.", "12", {"quantity": 12}),
        ("No. Req'd", "12", {"quantity": 12}),
        ("# of joists", "1,200", {"quantity": 1200}),
        ("Count", "12", {"quantity": 12}),
        ("Span (ft)", "30", {"span": "30 ft"}),
        ("Span [m]", "9.1", {"span": "9.1 m"}),
        ("span_mm", "9100", {"span": "9100 mm"}),
        ("SpanFt", "30", {"span": "30 ft"}),
        ("Span in feet", "30", {"span": "30 ft"}),
        ("Span (in feet)", "30", {"span": "30 ft"}),
        ("Span, in.", "360", {"span": "360 in"}),
        ("Span\n(ft)", "30", {"span": "30 ft"}),
        ("Span (ft-in)", "30-6", {"span": "30.5 ft"}),
        ("Span (ft)", "9144 mm", {"span": "9144 mm"}),
        ("Base Length", "32' - 6\"", {"span": "32.5 ft"}),
        ("Clear span", "3 m", {"clear_span": "3 m"}),
        ("O.C.", "6'", {"spacing": "6 ft"}),
        ("Spacing (in o.c.)", "24", {"spacing": "24 in"}),
        ("Joist spacing", "6'-0\" o.c.", {"spacing": "6 ft"}),
        ("Centres (mm)", "400", {"spacing": "400 mm"}),
        ("D.L. (PSF)", "20", {"loads": {"dead": "20 psf"}}),
        ("DL (plf)", "120", {"loads": {"dead": "120 plf"}}),
        ("DL (psf)", "120 plf", {"loads": {"dead": "120 plf"}}),
        ("Dead load lb/ft", "120", {"loads": {"dead": "120 plf"}}),
        ("Live Load (kN/m²)", "1,5", {"loads": {"live": "1.5 kN/m2"}}),
        ("LL kN/m", "1.5", {"loads": {"live": "1.5 kN/m"}}),
        ("live_kn_m2", "1.5", {"loads": {"live": "1.5 kN/m2"}}),
        ("Net Uplift (psf)", "-15", {"loads": {"net_uplift": "15 psf"}}),
        ("Net Uplift (psf)", "—", {}),
        ("Point load (lb)", "500", {"loads": {"point": [{"load": "500 lb"}]}}),
        ("Slope (in/ft)", "1/4", {"slope": "0.25 in/ft"}),
        ("Slope (%)", "2", {"slope": "2 %"}),
        ("Slope (deg)", "45", {"slope": "12 in/ft"}),
        ("Seat", '2 1/2"', {"ends": [{"seat_depth": "2.5 in"}]}),
        ("BPL", '2 1/2"', {"ends": [{"seat_depth": "2.5 in"}]}),
        ("BPL", "BP-1", {}),
        ("Bearing", '4"', {"ends": [{"bearing_length": "4 in"}]}),
        ("Bearing", "Bottom chord", {"bearing_chord": "bottom"}),
        ("Slope", "Flat", {"slope": "0 in/ft"}),
        ("Bearing", "Masonry", {"ends": [{"support": "masonry"}]}),
        ("Brg. length, left end", '4"', {"ends": [{"bearing_length": "4 in"}, {}]}),
        ("Seat depth R", '5"', {"ends": [{}, {"seat_depth": "5 in"}]}),
        ("Weld size", '1/8"', {"ends": [{"welds": {"size": "0.125 in"}}]}),
        ("ends.welds.size (mm)", "3", {"ends": [{"welds": {"size": "3 mm"}}]}),
        ("ends.right.bolts.count", "2", {"ends": [{}, {"bolts": {"count": 2}}]}),
        ("components.1.r_min", "0.3 in", {"components": [{"r_min": "0.3 in"}]}),
        ("Rows of bridging", "2 rows", {"bridging": {"top_rows": 2, "bottom_rows": 2}}),
        ("Bridging", "Horizontal", {}),
        ("bridging.top_rows", "none", {"bridging": {"top_rows": 0}}),
        ("At column", "X", {"at_column": True}),
        ("Plaster ceiling", "No", {"plaster_ceiling": False}),
        ("Structural Usage", "Joist", {}),
        ("Weight (lb)", "276", {}),
        ("Weight (plf)", "9.2", {"self_weight": "9.2 plf"}),
        ("Depth (in)", "22", {}),
        ("TCX length", "2'-0\"", {"extensions": [{"length": "2 ft"}]}),
        ("TCXR", "2'-0\"", {"extensions": [{"length": "2 ft", "end": "right"}]}),
        ("TCXR", "0'-0\"", {}),
        ("TCX", "R1", {"extensions": [{"type": "R1"}]}),
        ("End reaction (lb)", "5600", {}),
        ("Span （ft）", "30", {"span": "30 ft"}),
        ("Qty", "1.2E+01", {"quantity": 12}),
        ("Use", "ＲＯＯＦ.", {"use": "roof"}),
        ("Bridging spacing", "10'", {}),
    ],
)
def test_heading(heading, cell, expected):
    assert one(heading, cell) == expected


@pytest.mark.parametrize(
    "header",
    [
        "Mark,Type,Span,Loads (psf),\n,,,Dead,Live",
        ",,,Loads (psf),\nMark,Type,Span,Dead,Live",
        "Mark,Type,Span,,Loads (psf)\n,,,Dead,Live",
        "Joist,,,Design loads,\nMark,Type,Span,DL (psf),LL (psf)",
        "Mark,Type,Span,Dead,Live\n,,,psf,psf",
        "Mark,Type,Span,Loads,\n,,,Dead,Live\n,,,(psf),(psf)",
        "Joist,Joist,Joist,Dead,Live\nmark,type,span,load (psf),load (psf)",
        "JOIST SCHEDULE\nAll loads are in psf\n\nMark,Type,Span,DL,LL",
        "Project:,Depot,,Date:,2026-01-05\nMark,Type,Span,DL (psf),LL (psf)",
        "Project,Depot\nMark,Type,Span,DL (psf),LL (psf)",
        ",,Depot roof,,\nMark,Type,Span,DL (psf),LL (psf)",
        ",,,Depot roof,\nMark,Type,Span,DL (psf),LL (psf)",
        "Mark,Type,Span,DL (psf),LL (psf)\nROOF",
        "Mark,Type,Span,Loads (psf),\n---,---,---,---,---\n,,,Dead,Live",
        "Mark,Type,Span,DL (psf),LL (psf)\n,,,High roof,",
    ],
)
def test_header_layouts(header):
    plan = read(f"{header}\nJ1,22K6,30 ft,20,30\n")
    assert members(plan) == [LOADED]
    assert not doubts(plan)


@pytest.mark.parametrize(
    "group", ["Factored loads (psf)", "Bottom chord loads (psf)", "Allowable loads (psf)"]
)
def test_a_group_that_changes_the_meaning_is_not_passed_over(group):
    plan = read(f"Mark,Type,{group},\n,,Dead,Live\nJ1,22K6,20,30\n")
    assert members(plan) == [J1]
    assert [mark for mark, _ in doubts(plan)] == ["J1", "J1"]


def test_the_length_of_a_part_is_not_the_span():
    plan = read("Mark,Size,TCX,,Weld,\n,,Type,Length,Size,Length\nJ1,22K6,R1,3 ft,1/8 in,2 in\n")
    assert members(plan) == [
        J1
        | {"extensions": [{"type": "R1", "length": "3 ft"}]}
        | {"ends": [{"welds": {"size": "0.125 in", "length": "2 in"}}]}
    ]


def test_a_groups_unit_does_not_spread_to_its_neighbour():
    text = ",,Span (ft),\nMark,Type,Length,Spacing\nJ1,22K6,30,24\n"
    assert "`24` has no unit" in refusal(text)


def test_feet_and_inches_in_two_columns():
    plan = read("Mark,Type,Span,\n,,ft,in\nJ1,22K6,32,6\nJ2,22K6,30,\n")
    assert [m["span"] for m in members(plan)] == ["32.5 ft", "30 ft"]


def test_left_and_right_ends():
    plan = read("Mark,Type,Support,Seat depth (in),\n,,,Left,Right\nJ1,22K6,steel,2.5,5\n")
    assert members(plan)[0]["ends"] == [
        {"support": "steel", "seat_depth": "2.5 in"},
        {"support": "steel", "seat_depth": "5 in"},
    ]


def test_bpl_beside_bpr_is_the_left_end_only():
    plan = read("Mark,Type,BPL,BPR\nJ1,22K6,2.5 in,5 in\nJ2,22K6,2.5 in,\n")
    assert members(plan)[0]["ends"] == [{"seat_depth": "2.5 in"}, {"seat_depth": "5 in"}]
    assert members(plan)[1]["ends"] == [{"seat_depth": "2.5 in"}, {}]


def test_stacked_tables_keep_their_own_units_and_order():
    plan = read("Mark,Type,DL (psf)\nJ1,22K6,20\nFloor\nType,Mark,DL (plf)\n20K7,J2,120\n")
    assert [(m["mark"], m["loads"]["dead"]) for m in members(plan)] == [
        ("J1", "20 psf"),
        ("J2", "120 plf"),
    ]


@pytest.mark.parametrize("change", [",,(plf)", "Floor (loads in plf)"])
def test_a_change_of_unit_inside_a_table_is_an_error(change):
    message = refusal(f"Mark,Type,DL (psf)\nJ1,22K6,20\n{change}\nJ2,20K7,120\n")
    assert message.startswith("s.csv:3, column C: DL (psf): this row changes the unit to plf")


def test_the_unit_in_one_tables_title_does_not_reach_the_table_above():
    text = "Mark,Type,DL\nJ1,22K6,20\nFloor (loads in plf)\nMark,Type,DL\nJ2,20K7,120\n"
    (message,) = refusal(text).splitlines()
    assert message.startswith("s.csv:2, column C: DL: `20` has no unit")


def test_tables_side_by_side():
    plan = read("Mark,Type,Span (ft),,Mark,Type,Span (m)\nJ1,22K6,30,,J3,16K2,9\nJ2,20K7,28,,,,\n")
    spans = {m["mark"]: m["span"] for m in members(plan)}
    assert spans == {"J1": "30 ft", "J2": "28 ft", "J3": "9 m"}


def test_a_table_that_starts_beside_another_is_not_lost():
    plan = read("Mark,Type,,,\nJ1,22K6,,Mark,Type\nJ2,20K7,,J9,16K2\n")
    assert "J2" in dict(doubts(plan))


def test_span_wins_over_length_and_only_a_length_in_use_is_an_assumption():
    plan = read("Mark,Type,Cut Length,Span\nJ1,22K6,29 ft,30 ft\n")
    assert (members(plan)[0]["span"], plan.origin.assumptions) == ("30 ft", [])
    assert unread(plan) == ["Cut Length"]
    plan = read("Mark,Type,Cut Length,Span\nJ1,22K6,29 ft,\n")
    assert members(plan)[0]["span"] == "29 ft"
    assert "`Cut Length` is taken as the span" in plan.origin.assumptions[0]


def test_two_columns_for_one_key_must_agree():
    assert members(read("Mark,Type,Span (ft),Span (m)\nJ1,22K6,30,9.14\n"))[0]["span"] == "30 ft"
    message = refusal("Mark,Type,LL (psf),Imposed (psf)\nJ1,22K6,20,40\n")
    assert "s.csv:2, column D: Imposed (psf): `40 psf` differs from `20 psf`" in message
    assert "`20K7` differs from `22K6`" in refusal("Mark,Type,Size\nJ1,22K6,20K7\n")


def test_map_names_columns_and_units():
    text = "Pos,Profil,Stützweite (m),g\nJ1,22K6,9,120\n"
    assert "no header row was found" in refusal(text)
    columns = ["pos=mark", "Profil=designation", "Stützweite=span", "column D=loads.dead (plf)"]
    assert members(read(text, columns=columns)) == [
        J1 | {"span": "9 m", "loads": {"dead": "120 plf"}}
    ]


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("Span", "must be COLUMN=KEY"),
        ("Span=spn", "did you mean span?"),
        ("Spam=span", "the schedule has no column `Spam`; did you mean Span?"),
        ("Span=span (yards)", "`yards` is not a unit of span"),
    ],
)
def test_bad_map(option, cause):
    assert cause in refusal("Mark,Type,Span\nJ1,22K6,30 ft\n", columns=[option])


def test_a_misspelt_dotted_key_is_an_error():
    message = refusal("Mark,Type,loads.daed\nJ1,22K6,20 psf\n")
    assert message == "s.csv:1, column C: unknown key `loads.daed`; did you mean loads.dead?"


def test_a_method_column_sets_the_plans_method():
    assert read("Mark,Type,Method\nJ1,22K6,lrfd\n").method == "LRFD"
    assert "one design method" in refusal("Mark,Type,Method\nJ1,22K6,LRFD\nJ2,22K6,ASD\n")

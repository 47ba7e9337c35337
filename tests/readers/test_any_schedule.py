"""The forms and the wording of real schedules."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from joistcheck import ReadOptions, read_plan
from joistcheck.readers.schedule.quick import quick_reader
from joistcheck.readers.schedule.values import read_value
from joistcheck.readers.targets import target_of
from tests.readers.asking import doubts, one, refused
from tests.readers.books import as_xlsx, members, read, refusal
from tests.support import shared

J1 = {"mark": "J1", "designation": "22K6"}


def only(text, **options):
    plan = read(text, **options)
    assert not doubts(plan)
    (member,) = members(plan)
    return member


def test_feet_and_inches_under_one_heading():
    assert only("Mark,Size,Length,,Qty\nJ1,22K6,33,4 1/2,1\n")["span"] == "33.375 ft"
    rows = [["Mark", "Size", "Span", "", "Qty"], ["J1", "22K6", 33, 9, 1]]
    book = as_xlsx(rows, lambda sheet: sheet.merge_cells("C1:D1"))
    assert only(book, name="s.xlsx")["span"] == "33.75 ft"


def test_an_overall_length_includes_the_extensions_and_a_type_may_be_bare():
    head = "Mark,Size,Overall Length,TCXL,TCXL Type,TCXR,TCXR Type\n"
    member = only(f"{head}J1,22K6,33 ft,2 ft,R,0,S\n")
    assert member["span"] == "31 ft"
    assert member["extensions"] == [{"kind": "extended_end", "length": "2 ft", "end": "left"}]
    assert only(f"{head}J1,22K6,33 ft,2 ft,S,1 ft,S\n")["span"] == "30 ft"


@pytest.mark.parametrize("head", ["BDL,BDR", "Seats BDL,Seats BDR", "Seat depth,\n,,BDL,BDR"])
def test_bdl_and_bdr_are_seat_depths_in_inches(head):
    ends = only(f"Mark,Size,{head}\nJ1,22K6,2.5,5\n")["ends"]
    assert ends == [{"seat_depth": "2.5 in"}, {"seat_depth": "5 in"}]
    assert "has no unit" in refusal(f"Mark,Size,{head}\nJ1,22K6,64,127\n")


@pytest.mark.parametrize(
    ("head", "cells", "name"),
    [
        ("Depth,Series,Section", "22,K,6", "22K6"),
        ("Depth (in),Type,Chord No.", "32,LH,9", "32LH09"),
        ("Depth,Series,Size", "24,K,300/175", "24K300/175"),
        ("Depth,Series,Section", "24,K,SP", "24KSP"),
        ("Depth,Section", "22,K6", "22K6"),
        ("Depth,Series,Designation", "22,K,22K6", "22K6"),
    ],
)
def test_a_designation_over_several_columns(head, cells, name):
    assert only(f"Mark,{head},Span\nJ1,{cells},30 ft\n")["designation"] == name


@pytest.mark.parametrize(
    "text",
    [
        "Assembly Mark,No.,Profile,Length,Weight (lbs)\nJ1,12,22K6,30-0,276",
        "Label,I Node,J Node,Section/Shape,Type,Length [ft],Pcs\nJ1,N1,N2,22K6,Beam,30,12",
        "Label,Unique Name,Design Type,Length (ft),Design Section,Qty\nJ1,7,Beam,30,22K6,12",
        "No.,Mark,Size,Span\n1,J1,(12) 22K6,30 ft",
    ],
)
def test_other_programs_headings(text):
    assert only(text) == J1 | {"quantity": 12, "span": "30 ft"}


@pytest.mark.parametrize("cells", ["Qty\nJ1,22K6,360 LF", "Qty,Unit\nJ1,22K6,360,LF"])
def test_linear_feet_is_not_a_count(cells):
    assert only(f"Mark,Size,{cells}\n") == J1


@pytest.mark.parametrize(
    "cell",
    [
        "5'-0\" O.C. MAX",
        "5' O/C",
        "@ 5 ft c/c (TYP.)",
        "AT 5'-0\" U.N.O.",
        "5'-0\"±",
        "5-0",
        "MAX. 5'",
    ],
)
def test_the_trades_wording_in_a_cell_in_set_and_beside_a_designation(cell):
    at = cell if cell[0] in "@A" else f"@ {cell}"
    beside = read(f"Mark\tSize\nJ1\t22K6 {at.replace('MAX. 5', '5')}\n")
    for plan in (one("Spacing", cell), one("Paint", "", f"spacing={cell}"), beside):
        assert (str(plan.members[0].spacing), doubts(plan)) == ("5 ft", [])


@pytest.mark.parametrize(
    "setting", ["spacing=5 ft MIN", "ends.bearing_length=4 in MAX", 'ends.bearing_length=3-4"']
)
def test_a_bound_on_the_safe_side_or_a_range_is_no_figure(setting):
    assert refusal("Mark,Size\nJ1,22K6\n", settings=[setting]).startswith("--set")


@pytest.mark.parametrize(
    ("heading", "cell", "values"),
    [
        ("Support", "CMU wall", "ends: {support: masonry}"),
        ("Support", "Concrete block", "ends: {support: masonry}"),
        ("Bearing", "Conc.", "ends: {support: concrete}"),
        ("Support", "W16x26", "ends: {support: steel}"),
        ("End A Support,End 2 Support", "CMU,Stl", "ends: [{support: masonry}, {support: steel}]"),
        ("Use", "Mezzanine", "use: floor"),
        ("Bridging", "2 rows horiz.", "bridging: {top_rows: 2, bottom_rows: 2}"),
        ("Dead Load (incl. self wt) psf", "20", "loads: {dead: 20 psf}"),
        ("Live Load (psf) (unreduced)", "30", "loads: {live: 30 psf}"),
        ("Snow (psf),Rain (psf)", "35,9", "loads: {snow: 35 psf, rain: 9 psf}"),
        ("Roof LL (psf),Reducible", "20,Yes", "loads: {roof_live: 20 psf, reducible: true}"),
        ("Wind Load (psf)", "16", "loads: {wind: 16 psf}"),
        ("Add-Load (lb),Axial (k)", "500,9", "loads: {add_load: 500 lb, axial: 9 kip}"),
        ("LL Defl.,TL Defl.", "L/480,240", "deflection_limit: {live: 480, total: 240}"),
        (
            "Point Load 2 (lb),Point Load 2 Location,Point Load 2 Type",
            "900,10 ft,DL",
            "loads: {point: {load: 900 lb, at: 10 ft, kind: dead}}",
        ),
        (
            "Partial Load (plf),Partial Start,Partial End",
            "90,4 ft,9 ft",
            "loads: {distributed: {load: 90 plf, start: 4 ft, end: 9 ft}}",
        ),
        (
            "Drift Right (psf),Drift Right Width (ft)",
            "40,12",
            "loads: {distributed: {kind: snow, load: 40 psf, end_load: 0 psf, end: 12 ft,"
            " measured_from: right}}",
        ),
    ],
)  # fmt: skip
def test_columns_give_what_a_plan_would_state(heading, cell, values):
    plan = read(f"members: [{{mark: J1, designation: 22K6, {values}}}]", "plan.yaml")
    assert [only(f"Mark,Size,{heading}\nJ1,22K6,{cell}\n")] == members(plan)


@pytest.mark.parametrize(
    "notes",
    [
        "1. Add-load 500 lb\n2. Carries a wall\n3. Shop primer",
        "NOTES:\n1,Add-load 500 lb\n2,Carries a wall\n3,Shop primer",
        "No.,Description\n1,Add-load 500 lb\n2,Carries a wall\n3,Shop primer",
        "Note 1: Add-load 500 lb\n(2) Carries a wall\n3) Shop primer",
    ],
)
def test_notes_by_key(notes):
    rows = 'A,22K6,"1, 3"\nB,22K6,See note 2\nC,22K6,3\nD,22K6,4'
    plan = read(f"Mark,Size,Notes\n{rows}\n\n{notes}\n")
    assert [m.get("loads") for m in members(plan)] == [{"add_load": "500 lb"}, None, None, None]
    questions = plan.origin.reading.questions
    assert [(q.text, q.marks) for q in questions] == [("Carries a wall", ["B"]), ("4", ["D"])]


def test_load_types_by_key():
    types = "Load Type,DL (psf),LL (psf),Fan\nA,20,30,\nB,25,x,\nC,25,40,Yes\nSPARE,1,1,\n"
    plan = read(f"Mark,Size,Load Type\nJ1,22K6,A\nJ2,22K6,B\nJ3,22K6,C\nJ4,22K6,D\n\n{types}")
    assert members(plan)[0]["loads"] == {"dead": "20 psf", "live": "30 psf"}
    assert [row[:2] for row in refused(plan)] == [("J2", "s.csv:9, column C")]
    assert [mark for mark, _ in doubts(plan)] == ["J2", "J3", "J4"]


def test_numbered_loads_on_another_sheet():
    def add(sheet):
        loads = sheet.parent.create_sheet("Loads")
        loads.append(["Load No.", "Category", "Value", "From", "To"])
        loads.append([1, "DL", "900 lb", "10 ft"])
        loads.append([2, "SL", "80 plf", "0 ft", "12 ft"])

    book = as_xlsx([["Mark", "Size", "Loads"], ["J1", "22K6", "1, 2"]], add)
    assert only(book, name="s.xlsx")["loads"] == {
        "point": [{"kind": "dead", "load": "900 lb", "at": "10 ft"}],
        "distributed": [{"kind": "snow", "start": "0 ft", "end": "12 ft", "load": "80 plf"}],
    }


def test_loads_by_mark_and_loads_that_reach_no_member():
    loads = "\nMark,Point Load (lb)\nJ1,500\nJ1,700\n"
    point = only(f"Mark,Size\nJ1,22K6\n{loads}")["loads"]["point"]
    assert point == [{"load": "500 lb"}, {"load": "700 lb"}]
    assert "no row refers" in doubts(read(f"Mark,Size\nJ2,22K6\n{loads}"))[0][1]


@pytest.mark.parametrize(
    "name", ["Canam Hambro: D500", "Ecospan: 18E 400/200", "Acme: X12", "1000S200-54", "Glulam: A"]
)
def test_only_what_is_known_to_be_something_else_is_not_a_joist(name):
    reading = read(f"Family and Type,Length\n22K6,30 ft\n{name},30 ft\n").origin.reading
    assert (len(reading.unreadable), reading.not_joists) == (1, [])


def test_the_heights_of_the_ends_give_the_slope():
    head = "Mark,Size,Span,Start Level Offset,End Level Offset\n"
    assert only(f"{head}J1,22K6,30 ft,1 ft,6 ft\n")["slope"] == "2 in/ft"  # 60 in over 30 ft
    assert "slope" not in only(f"{head}J1,22K6,30 ft,1 ft,1 ft\n")
    assert doubts(read(f"{head}J1,22K6,30 ft,1,6\n"))


def test_a_joist_is_no_total_for_a_word_in_its_row():
    assert doubts(read("Mark,Remarks,Size\nJ1,,22K6\nJ2,total of 3 units,XX\n"))[0][0] == "J2"


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    cell=st.from_regex(
        r"[0-9]{1,5}(\.[0-9]{1,3})?( (ft|in|mm|m|psf|plf|lb))?"
        r"|[0-9]{1,2}'-[0-9]{1,2}( [0-9]/[0-9])?\"",
        fullmatch=True,
    ),
    key=st.sampled_from(["span", "loads.dead", "ends.seat_depth", "extensions.length", "start.x"]),
    unit=st.sampled_from([None, "ft", "ft-in", "mm", "in", "plf"]),
)
def test_a_short_cut_gives_what_the_full_reading_does(cell, key, unit):
    if value := quick_reader(target_of(key), unit, "point")(cell):
        assert repr(value) == repr(read_value(cell, target_of(key), unit, "point"))


@pytest.mark.parametrize("odd", ["J9,1,22K6,x,5 ft,", "J9*,1,22K6,9,5 ft,", "J9,1,22K6,9,5 ft,Fan"])
def test_a_row_is_read_alike_after_others_that_share_its_cells(odd):
    head = "Mark,Qty,Size,Span (ft),Spacing,Remarks\n"
    rows = [f"J{n},1,22K6,{20 + n}.5,5 ft,{'typ' * (n % 2)}" for n in range(5)] + [odd, odd]
    alone = [read(f"{head}{row}\nZ,,22K5,,,\n") for row in rows[:-1]]
    together = read(head + "\n".join(rows))
    assert members(together)[:5] == [members(plan)[0] for plan in alone[:5]]
    assert set(doubts(together)) == set(doubts(alone[-1])) != set()


def test_a_placement_plans_bill():
    plan = read_plan(shared("samples/placement-plan/bill.csv"), ReadOptions(settings=["units=us"]))
    assert (len(plan.members), doubts(plan)) == (47, [])
    assert sum(member.quantity for member in plan.members) == 144 + 48 + 28 + 2


@pytest.mark.parametrize(
    ("heading", "cell", "values"),
    [
        ("Support", "CMU wall", {"ends": {"support": "masonry"}}),
        ("Support", "Concrete block", {"ends": {"support": "masonry"}}),
        ("Bearing", "Conc.", {"ends": {"support": "concrete"}}),
        ("Support", "W16x26", {"ends": {"support": "steel"}}),
        ("Use", "Mezzanine", {"use": "floor"}),
        ("Bridging", "2 rows horiz.", {"bridging": {"top_rows": 2, "bottom_rows": 2}}),
        ("Seat Depth", "Std.", {}),
        ("Dead Load (incl. self wt) psf", "20", {"loads": {"dead": "20 psf"}}),
        ("Live Load (psf) (unreduced)", "30", {"loads": {"live": "30 psf"}}),
    ],
)
def test_the_trades_words_are_read(heading, cell, values):
    base = {"mark": "J1", "designation": "22K6"}
    plain = read(str({"members": [{**base, "span": "30 ft", **values}]}), "plan.yaml")
    assert members(one(heading, cell)) == members(plain)


def test_ends_may_be_numbered_or_lettered():
    text = "Mark,Size,{} Bearing (in),{} Bearing (in)\nJ1,22K6,2.5,1\n"
    named = members(read(text.format("Left", "Right")))
    assert members(read(text.format("End 1", "End 2"))) == named
    assert members(read(text.format("End A", "End B"))) == named


def test_a_support_of_no_stated_material_is_not_guessed():
    ((mark, _, cause),) = refused(read("Mark,Size,Support\nA,22K6,steel\nB,22K6,wall\n"))
    assert (mark, "`wall` is not one of" in cause) == ("B", True)


@pytest.mark.parametrize(
    "head", ["TCXL,Type,TCXR,Type", "TCXL,,TCXR,\n,,,Length,TY,Length,TY"], ids=["flat", "grouped"]
)
def test_a_type_after_an_extension_is_the_extensions(head):
    member = only(f"Mark,Size,OAL,{head}\nJ1,22K6,33 ft,2 ft,R,1 ft,S\n")
    assert [extension["kind"] for extension in member["extensions"]] == [
        "extended_end",
        "top_chord",
    ]


def test_notes_and_loads_by_key_in_one_cell():
    tables = "\nLoad No,Type,Load,Location\n1,Dead,500 lb,10 ft\n\nNote,Text\nA,L/480\n"
    member = only(f"Mark,Size,Notes\nJ1,22K6,[A](1)\n{tables}")
    assert member["loads"] == {"point": [{"kind": "dead", "load": "500 lb", "at": "10 ft"}]}
    assert member["deflection_limit"] == {"live": 480}


def test_a_header_may_end_in_figures():
    plan = read("Mark,Size,Span,1,2\nJ1,22K6,30 ft,4,\n")
    assert [question.text for question in plan.origin.reading.questions] == ["1"]

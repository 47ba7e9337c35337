"""A manufacturer's bill of materials."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import joistcheck
from joistcheck import InputError, ReadOptions
from tests.readers.asking import LOADS, refused, strength
from tests.readers.bills import FIVE_PANELS, JOIST, MEMBER, WORKING, page, read_bill, table
from tests.readers.books import as_text, read
from tests.support import shared

DEAD = {"number": 1, "type": "U", "cat": "DL", "pos": "TC", "value": 50}


def loads_of(*rows, **joist):
    rows = [DEAD | rows[0], *({"pos": "TC"} | row for row in rows[1:])]
    return read_bill([{"notes": "(1)"} | joist], loads=rows).members[0].loads


def held(plan):
    return {row.text for row in plan.origin.reading.unsettled() if row.load}


def found(plan):
    return [(d.rule, d.member, d.outcome) for d in plan.origin.reading.discrepancies]


def test_a_joist_as_the_form_gives_it():
    row = {"ft": 49, "inch": "1 1/2", "left_ft": 0, "left": 1.375, "left_type": "R", "bdl": 3}
    row |= {"right_ft": 2, "right_type": "S", "hl": 2, "hr": 2, "slope_l": -0.5, "slope_r": 0.5}
    plan = read_bill([row])
    (joist,) = plan.members
    assert (plan.project, joist.mark, joist.quantity) == ("Depot 4", "J1", 2)
    assert joist.source == "b.xlsm:J (1)!11"
    assert joist.span == approx(49 * 12 + 1.5 - 1.375 - 24)
    extensions = [(e.end, e.kind, e.length) for e in joist.extensions]
    assert extensions == [("left", "extended_end", approx(1.375)), ("right", "top_chord", 24)]
    assert [(end.seat_depth, end.high) for end in joist.ends] == [(3, True), (5, False)]
    assert joist.slope == approx(0.5 / 12)
    assert joist.erection.bolt_holes
    assert not held(plan)
    assert not plan.origin.reading.notes
    assert any("base length" in sentence for sentence in plan.origin.assumptions)
    assert "`J_A`" in plan.origin.assumptions[-1]


def test_columns_are_found_by_heading_and_a_strange_one_is_asked_about():
    columns = MEMBER.replace("qty:QTY.: ", "rtu:RTU: ").replace("bdl:", "qty:QTY: w:WEIGHT: bdl:")
    plan = read_bill([{"rtu": 900}, {"w": 900, "qty": 7}], columns=columns)
    assert [(m.quantity, m.span) for m in plan.members] == [(2, 480), (7, 480)]
    assert held(plan) == {"J1"}


@pytest.mark.parametrize(
    ("cells", "column"),
    [({"ft": "TBD"}, "D"), ({"qty": 1.5}, "B"), ({"size": "HDR"}, "C"), ({"bdl": "?"}, "L")],
)
def test_a_bad_cell_costs_its_row(cells, column):
    plan = read_bill([{}, cells, {}])
    assert [member.mark for member in plan.members] == ["J1", "J3"]
    (row,) = plan.origin.reading.unreadable
    assert (row.text, row.source, row.refused) == ("J2", f"b.xlsm:J (1)!{column}12", True)
    with pytest.raises(InputError, match=f"{column}11"):
        read_bill([cells])


def test_a_drift_from_the_right_and_its_continuation():
    drift = {"type": "U", "cat": "SL", "value": 104, "ft": 0, "value2": 0, "ft2": 6, "ref": "R-PTP"}
    loads = loads_of({}, drift)
    even, sloping = loads.distributed
    assert (even.kind, even.load.to("plf"), even.start, even.case) == (
        "dead",
        approx(50),
        None,
        "1",
    )
    assert (sloping.kind, sloping.measured_from, sloping.end) == ("snow", "right", 72)
    assert (sloping.load.to("plf"), sloping.end_load) == (approx(104), 0)
    assert loads.load_diagram


def test_a_load_that_runs_past_the_end_is_cut_there():
    # From 100 plf at 30 ft to 0 at 50 ft, on 40 ft: 50 plf at the end.
    (load,) = loads_of({"value": 100, "ft": 30, "value2": 0, "ft2": 50, "ref": "L-BL"}).distributed
    assert (load.end, load.end_load.to("plf")) == (480, approx(50))


def test_a_row_may_hold_two_point_loads_from_the_tip():
    row = {"type": "C", "cat": "CL", "value": 900, "ft": 10, "value2": 400, "ft2": 20, "inch2": 6}
    points = loads_of(row | {"ref": "L-OAL"}, left_ft=1, left_type="R").point
    assert [(p.load, p.at, p.measured_from, p.kind) for p in points] == [
        (900, 120, "left_tip", "dead"),
        (400, 246, "left_tip", "dead"),
    ]


@pytest.mark.parametrize(
    ("code", "acts_at", "zone"),
    [
        ("CP", "any_panel_point", (None, None)),
        ("CA", "every_panel_point", (None, None)),
        ("CB", "any_panel_point", (None, None)),
        ("C3", "any_panel_point", (None, None)),
        ("CZ", None, (60, 120)),
    ],
)
def test_other_concentrated_loads_take_the_worst_reading(code, acts_at, zone):
    row = {"type": code, "value": 500, "ft": 5, "ft2": 10 if code == "CZ" else None}
    (point,) = loads_of(row).point
    assert (point.load, point.acts_at, (point.at, point.to)) == (500, acts_at, zone)


def test_cases_uplift_and_axial_force():
    loads = loads_of(
        {"type": "NU", "cat": "WL", "value": 69, "case": 2},
        {"type": "CP", "cat": "SM", "value": -800, "case": "2,3"},
        {"type": "AX", "cat": "SM", "value": 20000},
        {"type": "AX", "cat": "SM", "value": 1500},
        {"type": "AX", "cat": "WL", "value": 9000, "case": 2},
        {"type": "M", "cat": "WL", "value": 1000},
    )
    assert loads.net_uplift.to("plf") == approx(69)
    assert [(p.load, p.upward, p.case) for p in loads.point] == [(800, True, "2"), (800, True, "3")]
    assert (loads.axial, loads.end_moment) == (21500, 12000)


def test_the_uplift_at_the_head_of_a_page_is_for_joists_that_list_none():
    def head(book):
        book.get_worksheet_by_name("J (1)").write_row(5, 20, ["NET UPLIFT =", 80])

    plan = read_bill([{}, {"notes": "(1)"}], loads=[DEAD | {"type": "NU"}], edit=head)
    assert [m.loads.net_uplift.to("plf") for m in plan.members] == approx([80, 50])


@pytest.mark.parametrize(
    "cells",
    [
        {"type": "QQ"},
        {"cat": "XX"},
        {"dir": "H"},
        {"value": "SEE PLAN"},
        {"ft": 2, "ft2": 9, "ref": "MID"},
        {"type": "C", "ft": 55},
        {"remarks": "PLUS 2 KIP HOIST"},
    ],
)
def test_a_load_that_is_not_read_holds_back_only_the_marks_that_carry_it(cells):
    plan = read_bill([{"notes": "(1)"}, {}], loads=[DEAD | cells])
    assert (len(plan.members), held(plan)) == (2, {"J1"})


def test_notes_are_read_or_asked_about_once():
    notes = [["A", "DEFLECTION: LL L/480"], ["B", "SUPPORTS A"], ["", "CMU WALL"], ["C", "HOIST"]]
    joists = [{"notes": "[A]"}, {"notes": "[A,B]"}, {"notes": "[b]"}, {}, {"notes": "SEE SK-2"}]
    plan = read_bill(joists, notes=notes, general=[[1, "DEFLECTION: LL L/360"]])
    assert [m.deflection_limit.live for m in plan.members] == [480, 480, 360, 360, 360]
    assert all(m.designed_deflection == m.deflection_limit for m in plan.members)
    asked = [(q.text, q.marks) for q in plan.origin.reading.questions]
    assert asked == [("SUPPORTS A CMU WALL", ["J2", "J3"]), ("SEE SK-2", ["J5"])]
    options = ReadOptions(columns=["note B=ignore"])
    assert held(read_bill(joists, notes=notes, options=options)) == {"J5"}


def test_a_caution_holds_its_marks_and_a_general_note_the_plan():
    general = [[1, "CALCULATIONS ARE WANTED"], [2, "ALL JOISTS CARRY 500 LB MORE"]]
    plan = read_bill([{}] * 4, cautions=[["J1-J2, J4", "Verify the wall"]], general=general)
    assert held(plan) == {"J1", "J2", "J4"}
    assert [q.text for q in plan.origin.reading.questions if not q.marks] == [general[1][1]]
    assert [note.text for note in plan.origin.reading.notes] == [text for _, text in general]


def test_a_comment_or_a_struck_row_holds_its_mark():
    def mark_up(book):
        sheet = book.get_worksheet_by_name("J (1)")
        sheet.write_comment(10, 2, "Carries the chiller")
        sheet.write(11, 0, "J2", book.add_format({"font_strikeout": True}))

    assert held(read_bill([{}] * 3, edit=mark_up)) == {"J1", "J2"}


def test_what_is_referred_to_must_be_defined_once():
    loads = [DEAD, DEAD | {"number": 2}, DEAD]
    plan = read_bill([{"notes": f} for f in ("(9)", "[Q](2)", "(1)", "(2)")], loads=loads)
    assert found(plan) == [("defined", mark, "fail") for mark in ("J1", "J2", "J3")]
    assert held(plan) == {"J1", "J2"}


def test_a_mark_listed_twice_is_a_finding_and_both_rows_are_judged():
    plan = read_bill([{}, {"mark": "J1", "ft": 50}])
    assert found(plan) == [("defined", "J1", "fail")]
    assert [member.span for member in plan.members] == [480, 600]


def test_a_girder_with_its_panels_and_added_joists():
    first = {"mark": "G1", "sides": "B", "a_ft": 7, "n": 1, "n_ft": 9, "at_ft": "P", "at": "#2"}
    more = {"n": 2, "n_ft": 8, "b_ft": 7, "b": 9, "at2_ft": 30, "at2": 6, "added2": "3.0/1.0"}
    plan = read_bill([], [{"left": 3, "left_type": "R"}], [first | {"added": 1.1}, more])
    (girder,) = plan.members
    assert girder.panels == approx([84, 108, 96, 96, 93])
    added = [(p.load, p.at, p.measured_from) for p in girder.loads.point]
    assert added == [(approx(1100), 192, None), (3000, 366, "left_tip")]
    assert (girder.loads.joist_sides, found(plan)) == ("both", [])


def test_panels_against_the_designation_and_the_length():
    changes = [{}, {"n": 2, "n_ft": 12}, {"b": 1}, {}]
    panels = [{"mark": f"G{n}"} | FIVE_PANELS | one for n, one in enumerate(changes, 1)]
    assert found(read_bill([], [{}] * 3, panels)) == [
        ("panel-count", "G2", "fail"),
        ("panel-length", "G3", "fail"),
        ("defined", "G4", "fail"),
    ]


def test_quantities_by_sequence():
    rows = [["Joists"], ["J1", 1, 1, 2], ["J2", "-", 3, 3], ["J9", 1, "-", 1], ["Total", 2, 4]]
    assert found(read_bill([{}] * 3, sequences=rows)) == [
        ("sequence-quantity", "J2", "fail"),
        ("sequence-quantity", "J3", "fail"),
        ("sequence-quantity", "J9", "undetermined"),
    ]


def test_bridging_is_tied_to_the_marks_that_it_names():
    piece = {"mark": "X1", "qty": 9, "material": 1210, "type": "XB", "a": "J1", "b": "J2", "ft": 5}
    plan = read_bill([{}] * 3, bridging=[piece, piece | {"mark": "X2", "b": None, "ft": 6}])
    first, second, third = (member.bridging for member in plan.members)
    # Half of the diagonal of 72 by 32 in, and of 60 by 32 in.
    assert (first.diagonal_length, second.diagonal_length) == approx((39.395, 34), abs=0.001)
    assert (first.diagonal_size, third) == ("L1.25x1.25x7/64", None)


def test_a_named_page_keeps_its_loads():
    parts = {"loads": [DEAD], "sequences": [["J1", 2], ["G1", 1]]}
    plan = read_bill([{"notes": "(1)"}], [{}], options=ReadOptions(sheets=["j (1)"]), **parts)
    assert [(m.mark, len(m.loads.distributed)) for m in plan.members] == [("J1", 1)]
    assert not found(plan)


def test_hiding_a_page_hides_none_of_its_own_joists():
    def hide(book):
        sheet = page(book, "J (2)", "JOIST BILL OF MATERIALS")
        table(sheet, MEMBER, [JOIST | {"mark": "J1"}, JOIST | {"mark": "J7"}])
        sheet.hide()

    assert [(m.mark, m.quantity) for m in read_bill([{}], edit=hide).members] == [
        ("J1", 2),
        ("J7", 2),
    ]


def test_joists_on_a_sheet_that_is_no_page_are_asked_about():
    plan = read_bill([{}], edit=lambda b: b.add_worksheet("Adds").write_row(0, 0, ["J8", "22K6"]))
    assert [question.text for question in plan.origin.reading.questions] == ["Adds"]


@pytest.mark.parametrize(
    ("name", "joists", "girders", "mark", "span", "miscounted"),
    [
        ("drift", (73, 535), (29, 48), "J1", 480, ""),
        # Each of these has one panel fewer than its designation, by A, N and B on its page.
        ("panelized", (114, 837), (42, 104), "J17", 589.5 - 1.375, "G5 G7 G12 G19 G26 G36 G42"),
    ],
)
def test_real_bills(name, joists, girders, mark, span, miscounted):
    plan = joistcheck.read_plan(shared(f"samples/bill-of-materials/{name}.xlsx"))
    for is_girder, expected in ((False, joists), (True, girders)):
        members = [m for m in plan.members if (m.designation.series == "girder") == is_girder]
        assert (len(members), sum(m.quantity for m in members)) == expected
    assert next(m.span for m in plan.members if m.mark == mark) == approx(span)
    assert found(plan) == [("panel-count", one, "fail") for one in miscounted.split()]
    assert not plan.origin.reading.unread_rows


def test_the_form_with_its_merged_headings_sketch_and_idle_formulas():
    def as_made(book):
        sheet = book.get_worksheet_by_name("J (1)")
        sheet.merge_range(8, 0, 9, 0, "MARK", None)
        sheet.merge_range(8, 3, 9, 4, "OVERALL LENGTH", None)
        sheet.merge_range(8, 5, 8, 7, "TCXL", None)
        sheet.insert_textbox(4, 4, "SEAT SLOPE")
        sheet.write_row(12, 0, [0, 0, 0, "#VALUE!"])
        sheet.write(9, WORKING + 1, "Line Selected")
        sheet.write(10, WORKING + 1, False)
        sheet.write(11, 24, "carries a hoist")

    plan = read_bill([{}, {}], edit=as_made)
    assert [member.span for member in plan.members] == [480, 480]
    (question,) = plan.origin.reading.questions
    assert (question.example, question.marks) == ("carries a hoist", ["J2"])


def test_a_load_at_a_numbered_panel_point():
    load = DEAD | {"type": "C", "ft": "P", "inch": "#2", "ref": "R-BL"}
    panels = [FIVE_PANELS | {"mark": "G1", "a_ft": 9, "b_ft": 7}]
    (point,) = read_bill([], [{"notes": "(1)"}], panels, [load]).members[0].loads.point
    assert (point.at, point.measured_from) == (15 * 12, "right")


def test_totals_headings_and_a_repeated_header_are_no_members():
    rows = [{}, {"size": "AREA B"}, {"mark": "TOTAL", "qty": 2}, {"qty": 2}]
    rows[1:] = [dict.fromkeys(["mark", *JOIST]) | row for row in rows[1:]]

    def repeat(book):
        table(book.get_worksheet_by_name("J (1)"), MEMBER, [JOIST | {"mark": "J9"}], top=15)

    plan = read_bill(rows, edit=repeat)
    assert [member.mark for member in plan.members] == ["J1", "J9"]
    assert not plan.origin.reading.unreadable


def test_working_columns_under_a_row_that_was_put_on_top():
    def add(book):
        sheet = book.add_worksheet("N (2)")
        sheet.write_row(0, 0, ["Acme"])
        sheet.write_row(1, 4, ["Valid.>"])
        sheet.write_row(5, 0, ["NOTE #", "NOTES", "", "", "", "Code", "Auto-Fill Note"])
        sheet.write_row(6, 0, ["A", "L/480", "", "", "", "SP", "SHAPES"])
        sheet.hide()

    plan = read_bill([{"notes": "[A]"}], edit=add)
    assert (plan.members[0].deflection_limit.live, held(plan)) == (480, set())


def test_a_hidden_page_of_cautions_is_read():
    plan = read_bill(
        [{}], cautions=[["J1", "Hoist"]], edit=lambda b: b.get_worksheet_by_name("C (1)").hide()
    )
    assert held(plan) == {"J1"}


def test_a_page_saved_as_text():
    header = zip(*(c.replace("_", " ").split(":")[1:] for c in MEMBER.split()), strict=True)
    plan = read(as_text([*header, ["J1", 2, "32LH305/180", 40, 6, 0, 6, "R"]]))
    assert (plan.origin.kind, plan.members[0].span) == ("bill", 480)


def test_a_general_note_reaches_the_members_that_it_names():
    general = [[1, "GIRDER LL DEFLECTION L/480"], [2, "J2 SUPPORTS CMU WALL"]]
    plan = read_bill([{}, {}], [{}], general=general)
    limits = [member.deflection_limit and member.deflection_limit.live for member in plan.members]
    assert (limits, held(plan)) == ([None, None, 480], {"J2"})


def test_words_in_a_harmless_column_are_asked_about():
    assert held(read_bill([{"gage": "Hoist below"}, {"gage": "Std"}, {"gage": 4}])) == {"J1"}


@settings(max_examples=15, derandomize=True, deadline=None)
@given(
    word=st.from_regex(r"[A-Z]{0,4}[QXZ]{2}[AEIOU]", fullmatch=True),
    where=st.sampled_from(["column", "notes", "size", "note", "caution"]),
)
def test_nothing_unknown_in_a_bill_leaves_a_joist_passing_on_strength(word, where):
    row = {"column": {"odd": 3}, "notes": {"notes": word}, "size": {"size": f"32LH06 {word}"}}
    plan = read_bill(
        [row.get(where, {"notes": "[A]" * (where == "note")}), {}],
        columns=f"{MEMBER} odd:{word}:",
        notes=[["A", word]],
        cautions=[["J1", word]] * (where == "caution"),
        options=ReadOptions(settings=LOADS),
    )
    assert strength(plan) == {"J1": "undetermined", "J2": "pass"}  # 250 plf, of 305


def test_a_decimal_comma_is_not_a_thousand_inches():
    assert [mark for mark, *_ in refused(read_bill([{"inch": "1,375"}, {}]))] == ["J1"]


def test_a_page_whose_headings_were_changed_costs_its_rows():
    columns = MEMBER.replace("OVERALL_LENGTH", "LARGO")
    assert [mark for mark, *_ in refused(read_bill([{}, {}], [{}], columns=columns))] == [
        "J1",
        "J2",
    ]


def test_a_girders_reactions_are_those_it_is_ordered_for():
    uneven = FIVE_PANELS | {"mark": "G2", "a_ft": 4, "b_ft": 12}
    load = {"number": 1, "type": "C", "cat": "DL", "value": 2000, "ft": 10}
    plan = read_bill([], [{}, {"notes": "(1)"}], [FIVE_PANELS | {"mark": "G1"}, uneven], [load])
    even, loaded = ([end.value for end in m.reactions] for m in joistcheck.check(plan).members)
    assert even == approx([20_000, 20_000])  # four loads of 10 kip
    # At 4, 12, 20 and 28 ft of 40, they put 16 kip on the right. The 2 kip at 10 ft adds 0.5.
    assert loaded == approx([25_500, 16_500])


def asked(plan):
    return [(question.text, question.marks) for question in plan.origin.reading.questions]


@pytest.mark.parametrize(
    ("words", "questions"),
    [
        ("J1 THRU J3", [("load 1", ["J1", "J2", "J3"])]),
        ("ALL JOISTS", [("load 1", [])]),
        ("TYP NU", []),
    ],
)
def test_a_load_that_no_mark_refers_to_may_say_whose_it_is(words, questions):
    assert asked(read_bill([{}] * 4, loads=[DEAD | {"remarks": words}])) == questions


@pytest.mark.parametrize(
    ("words", "questions"),
    [
        ("J2 CARRIES A MONORAIL", [("note A", ["J2"])]),
        ("ALL JOISTS: 500# ADD LOAD", [("ALL JOISTS: 500# ADD LOAD", [])]),
        ("J2 SHIPS FIRST", []),
        ("DESIGN FOR 500# ADD LOAD", []),
    ],
)
def test_so_may_a_note(words, questions):
    assert asked(read_bill([{}] * 2, notes=[["A", words]])) == questions


@pytest.mark.parametrize(
    ("lawful", "telling"),
    [
        ({"remarks": "RTU, SEE MECH"}, {"remarks": "PLUS RTU, SEE MECH"}),
        ({"remarks": "50 PLF"}, {"remarks": "PSF"}),
        ({"type": "CA", "remarks": "EACH PANEL"}, {"type": "C", "ft": 5, "remarks": "4 PLACES"}),
        ({"value": 8}, {"value": 0.45}),
        ({"type": "AX", "value": 12500}, {"type": "AX", "value": 12.5}),
    ],
)
def test_a_load_that_may_be_greater_than_its_figure(lawful, telling):
    assert not held(read_bill([{"notes": "(1)"}], loads=[DEAD | lawful]))
    assert held(read_bill([{"notes": "(1)"}], loads=[DEAD | telling])) == {"J1"}


@pytest.mark.parametrize(
    ("note", "count"), [("ALL LOADS ARE IN KIPS", 1), ("GIRDER LOADS ARE IN KIPS", 0)]
)
def test_a_note_that_changes_the_unit_of_the_loads(note, count):
    assert len(asked(read_bill([{}], general=[[1, note]]))) == count


@pytest.mark.parametrize(("words", "count"), [("ADD 500 LB HOIST", 1), ("CONTINUED", 0)])
def test_words_typed_across_an_empty_row(words, count):
    plan = read_bill(
        [{}], edit=lambda book: book.get_worksheet_by_name("J (1)").write(12, 9, words)
    )
    assert len(asked(plan)) == count

"""Whatever does not add up is a finding with its place."""

import pytest

import joistcheck
from tests.drawings.support import SAVES, bay, findings, outcomes, pieces, read, saved, without
from tools.drafting import Drafting


def astray(sheet):
    sheet.text("24K7", (330, -70))


def uncalled(sheet):
    sheet.texts = [t for t in sheet.texts if not (t.words == "22K5" and t.at[0] > 280)]


def miscounted(sheet):
    sheet.texts = [text for text in sheet.texts if text.words != "22K5"]
    sheet.text("(6) 22K5", (290, 100), 90)


def misspaced(sheet):
    miscounted(sheet)
    sheet.texts[-1].words = "22K5 @ 4'-0\" O.C."


def named_twice(sheet):
    sheet.text("24K7", (290, 80), 90)


def misdimensioned(sheet):
    sheet.dimensions.append(((420, 0), (420, 360), "32'-0\""))


def missummed(sheet):
    sheet.dimensions.append(((0, -140), (360, -140), "7 SPA @ 5'-0\" = 30'-0\""))


def doubled(sheet):
    sheet.joist(306, 6, 354)
    sheet.text("22K5", (316, 180), 90)


def unsupported(sheet):
    sheet.line("JOIST", (330, 70), (330, 200))
    sheet.text("10K1", (320, 130), 90)


FAULTS = [
    (astray, "callout-reaches-a-line", "`24K7` reaches no line", "A/2", (330, -70)),
    (uncalled, "line-has-a-callout", "1 line beside 22K5", "/2", (300, 180)),
    (miscounted, "count-matches-lines", "6 joists and reaches 5 lines", "A/2", (290, 100)),
    (misspaced, "count-matches-lines", "are 5'-0\" apart", "A/2", (290, 100)),
    (named_twice, "callouts-agree", "one line is called both", "/2", (300, 180)),
    (misdimensioned, "dimension-matches-length", "is drawn 30'-0\" long", "/2", (402, 180)),
    (missummed, "dimension-matches-length", "come to 35'-0\", not 30'-0\"", "A/", (180, -122)),
    (doubled, "count-matches-lines", "read as one member", "/2", (303, 180)),
    (unsupported, "end-reaches-a-support", "the span is not known", "A/2", (330, 135)),
]


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize(("spoil", "rule", "says", "grids", "at"), FAULTS)
def test_each_fault_is_one_finding_with_its_place(spoil, rule, says, grids, at, save):
    spoil(sheet := bay(style="each"))
    plan = read(saved(sheet, save))
    (found,) = plan.origin.reading.discrepancies
    assert (found.rule, found.outcome) == (rule, "undetermined")
    assert says in found.message
    assert found.source.startswith("plan.pdf:page 1 near" if save == "pdf" else "plan.dxf:Model")
    assert grids in found.source
    spots = {spot.source: spot.box for spot in plan.origin.reading.drawings[0].sheets[0].spots}
    x1, y1, x2, y2 = spots[found.source]
    if save == "dxf":
        assert ((x1 + x2) / 2, (y1 + y2) / 2) == pytest.approx(at, abs=10)


@pytest.mark.parametrize("spoil", [astray, uncalled, miscounted, named_twice, misdimensioned])
def test_a_check_of_strength_alone_cannot_pass_over_it(spoil):
    sheet = bay(style="each")
    assert joistcheck.check(read(saved(sheet)), topics=["strength"]).verdict == "pass"
    spoil(sheet)
    assert joistcheck.check(read(saved(sheet)), topics=["strength"]).verdict == "incomplete"


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize("shape", [{"bays": (6, 6)}, {"spans": (360, 300)}])
def test_a_whole_bay_with_no_callout(shape, save):
    (sheet := bay(**shape)).text("22K5 TYP.", (170, 200), 90)
    plan = read(saved(sheet, save))
    assert pieces(plan) == {("22K5", 360, 60): 5}
    assert [found.member for found in plan.origin.reading.discrepancies] == ["5 lines"]


def test_a_line_with_no_callout_does_not_lighten_the_joist_beside_it():
    (sheet := bay(style="each")).joist(140, 6, 354)
    plan = read(saved(sheet))
    assert pieces(plan) == {("22K5", 360, 60): 5}
    assert [found.rule for found in plan.origin.reading.discrepancies] == ["line-has-a-callout"]


def test_a_girder_cannot_pass_under_a_line_with_no_callout():
    sheet = bay(style="each", spans=(360, 360), girders=True)
    uncalled(sheet)
    found = outcomes(joistcheck.check(read(saved(sheet)), topics=["strength"]), "5.8")
    assert all("pass" not in found[mark] for mark in found if mark.startswith("48G"))
    assert found["22K5.1"] == {"pass"}


def test_do_after_a_line_with_no_callout_does_not_repeat_the_beam_beyond():
    sheet = bay(style="ditto", bays=(6, 6))
    sheet.texts = [t for t in sheet.texts if not (t.words == "22K5" and t.at[0] > 360)]
    plan = read(saved(sheet, "pdf"))
    assert pieces(plan) == {("22K5", 360, 60): 5}
    assert sum("no one member to repeat" in says for _, says in findings(plan)) == 4


def test_a_typical_callout_along_bridging_is_not_guessed_at():
    sheet = bay(spans=(336,))
    sheet.line("BRIDGING", (0, 190), (360, 190))
    sheet.text("22K5 TYP.", (180, 200))
    plan = read(saved(sheet))
    assert not plan.members
    assert "or the 5 lines that cross it" in plan.origin.reading.discrepancies[0].message


def test_a_callout_on_a_line_across_the_joists_makes_no_member():
    sheet = bay(spans=(360, 300))
    sheet.text("18K4 TYP.", (170, 500), 90)
    sheet.line("OPENING", (110, 200), (190, 200))
    sheet.text("22K5", (150, 209))
    plan = read(saved(sheet))
    assert pieces(plan) == {("18K4", 300, 60): 5}
    assert dict(findings(plan)).keys() == {"line-has-a-callout", "callout-reaches-a-line"}


def test_a_joist_drawn_over_an_unnamed_beam_is_asked_about():
    sheet = without(bay(spans=(240, 240)), "JOIST")
    sheet.texts = [
        text for text in sheet.texts if not (text.words == "W24X55" and 240 < text.at[1] < 260)
    ]
    for x in range(60, 360, 60):
        sheet.joist(x, 6, 474)
    sheet.text("22K5 TYP.", (170, 120), 90)
    plan = read(saved(sheet))
    assert [question.text for question in plan.origin.reading.questions] == [
        "line crosses a support"
    ]


@pytest.mark.parametrize(
    ("ends", "words", "at", "angle"),
    [
        (((150, 6), (150, 354)), "S8X18.4 MONORAIL", (141, 100), 90),
        (((0, 300), (360, 300)), "C6X8.2", (180, 309), 0),
    ],
)
def test_a_beam_that_may_hang_from_the_joists_holds_them_back(ends, words, at, angle):
    (sheet := bay(style="each")).line("BEAM", *ends)
    sheet.text(words, at, angle)
    plan = read(saved(sheet))
    assert pieces(plan) == {("22K5", 360, 60): 5}
    assert {"undetermined"} in outcomes(joistcheck.check(plan, topics=["strength"]), "5.8").values()


@pytest.mark.parametrize("save", SAVES)
def test_the_rules_of_a_table_with_a_strange_heading_are_not_joists(save):
    sheet = bay(style="scheduled", spans=(360, 300, 240))
    next(text for text in sheet.texts if text.words == "MARK").words = "REF"
    plan = read(saved(sheet, save))
    assert pieces(plan) == {("None", span, 60): 5 for span in (360, 300, 240)}


def test_the_dimensions_overrule_a_stated_scale():
    sheet = bay(style="each")
    next(text for text in sheet.texts if "SCALE" in text.words).words = 'SCALE: 1/4" = 1\'-0"'
    plan = read(saved(sheet, "pdf"))
    assert pieces(plan) == {("22K5", 360, 60): 5}
    assert any("50% of its stated scale" in said for said in plan.origin.assumptions)


def test_with_no_dimension_a_stated_scale_cannot_pass_a_small_print_and_none_gives_no_span():
    sheet = bay(style="each")
    sheet.dimensions = []
    plan = read(saved(sheet, "pdf"))
    assert pieces(plan) == {("22K5", 360, 60): 5}
    assert outcomes(joistcheck.check(plan), "5.8")["22K5"] == {"undetermined"}
    plan = read(saved(sheet, "dxf"))
    assert pieces(plan) == {("22K5", None, None): 5}
    assert [found.rule for found in plan.origin.reading.discrepancies] == ["scale-is-known"]


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize(("missing", "rules"), [(None, []), (180, ["count-matches-lines"])])
def test_a_line_missing_from_a_run_at_a_stated_spacing(missing, rules, save):
    sheet = without(bay(), "JOIST")
    for x in range(60, 360, 60):
        if x != missing:
            sheet.joist(x, 6, 354)
    sheet.text("22K5 @ 5'-0\" O.C.", (110, 180), 90)
    assert [rule for rule, _ in findings(read(saved(sheet, save)))] == rules


def test_a_callout_along_an_unnamed_support_does_not_hide_the_joists_on_it():
    sheet = bay()
    sheet.texts = [text for text in sheet.texts if text.words != "W24X55"]
    sheet.text("22K5 TYP.", (150, 369))
    assert "5 lines" in [found.member for found in read(saved(sheet)).origin.reading.discrepancies]


@pytest.mark.parametrize("save", SAVES)
def test_a_pair_of_lines_among_typical_joists_is_not_passed_over(save):
    sheet = without(bay(), "JOIST")
    for x in (60, 120, 177, 183, 240, 300):
        sheet.joist(x, 6, 354)
    sheet.text("22K5 TYP.", (51, 180), 90)
    plan = read(saved(sheet, save))
    assert pieces(plan) == {("22K5", 360, 60): 4}
    assert [found.rule for found in plan.origin.reading.discrepancies] == ["line-has-a-callout"]


def test_do_on_a_column_line_is_a_beam_by_its_pen_or_else_reported():
    sheet = bay(style="each", bays=(6, 6))
    next(t for t in sheet.texts if t.words == "W16X26" and 300 < t.at[0] < 400).words = "DO"
    plans = [read(saved(sheet, save)) for save in SAVES]
    assert [pieces(plan) for plan in plans] == 2 * [{("22K5", 360, 60): 10}]
    assert [len(findings(plan)) for plan in plans] == [0, 1]


@pytest.mark.parametrize(("is_dimensioned", "asked"), [(True, []), (False, ["stated scale"])])
def test_a_plan_with_no_dimensions_does_not_borrow_a_scale_in_silence(is_dimensioned, asked):
    sheet, other = bay(style="each"), bay(style="each", spans=(480,), size="26K7", scale=192)
    other.texts = [text for text in other.texts if text.at[0] < 400 and "PLAN" not in text.words]
    other.texts = [text for text in other.texts if "SCALE" not in text.words]
    other.dimensions = other.dimensions if is_dimensioned else []
    sheet.add(other, (1300, 900), scale=0.5)
    assert [
        question.text for question in read(saved(sheet, "pdf")).origin.reading.questions
    ] == asked


@pytest.mark.parametrize("asked", [[], ["two lines at an end"]], ids=["dimensioned", "not"])
def test_bridging_near_an_unnamed_support_does_not_shorten_the_span(asked):
    sheet = Drafting(9)
    for y in (0, 36, 324, 360):
        sheet.line("ANY", (0, y), (360, y))
    for x in range(60, 360, 60):
        sheet.line("ANY", (x, 30), (x, 330))
        sheet.text("22K5", (x - 9, 180), 90)
    ends = ((0, -80), (360, -80)) if asked else ((-80, 0), (-80, 360))
    sheet.dimensions.append((*ends, "30'-0\""))
    plan = read(saved(sheet))
    assert pieces(plan) == {("22K5", 360, 60): 5}
    assert [question.text for question in plan.origin.reading.questions] == asked


def test_a_mark_on_the_grid_line_past_its_girder_makes_no_second_girder():
    sheet = bay(style="each", girders=True, setback=45, spans=(360, 360), bays=(8, 8))
    sheet.text("G1", (472, 369))
    assert pieces(read(saved(sheet, "pdf"))) == sheet.truth


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize(
    ("xs", "words", "bare"),
    [([60], "22K5 TYP.", "25'-0\""), ([60, 120], "22K5", "20'-0\"")],
)
def test_a_few_joists_that_stand_for_a_bay_with_no_spacing(xs, words, bare, save):
    sheet = without(bay(), "JOIST")
    for x in xs:
        sheet.joist(x, 6, 354)
        sheet.text(words, (x - 9, 180), 90)
    ((rule, message),) = findings(read(saved(sheet, save)))
    assert (rule, f"no joists are drawn for {bare}" in message) == ("count-matches-lines", True)


@pytest.mark.parametrize(("is_crossed_out", "count"), [(False, 1), (True, 0)])
def test_an_empty_bay_is_reported_unless_it_is_drawn_as_an_opening(is_crossed_out, count):
    sheet = without(bay(bays=(6, 6)), "JOIST")
    for x in range(60, 360, 60):
        sheet.joist(x, 6, 354)
    sheet.text("22K5 TYP.", (171, 180), 90)
    if is_crossed_out:
        sheet.line("OPEN", (360, 0), (720, 360))
        sheet.line("OPEN", (360, 360), (720, 0))
    assert len(findings(read(saved(sheet)))) == count

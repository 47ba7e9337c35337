"""Design loads and limits in the notes, words among the joists, and schedules on the sheet."""

import pytest

import joistcheck
from tests.drawings.seeded import Floor
from tests.drawings.support import SAVES, bay, findings, outcomes, pieces, questions, read, saved
from tests.drawings.test_conventions import arrow
from tools.drafting import pdf_bytes

USUAL = ("DEAD LOAD = 15 PSF", "LIVE LOAD = 20 PSF")


def noted(*lines, sheet=None):
    """A bar parts the cells of a row."""
    sheet = sheet or bay(style="each")
    sheet.texts = [text for text in sheet.texts if "LOAD" not in text.words]
    for row, line in enumerate(lines):
        for column, words in enumerate(line.split("|")):
            sheet.text(words, (500 + 150 * column, 360 - 18 * row), centred=False)
    return sheet


def loads_of(member):
    given = member.loads.model_dump(exclude_none=True, exclude_defaults=True)
    return {key: str(value) for key, value in given.items()}


def strength(plan):
    return outcomes(joistcheck.check(plan, topics=["strength"]), "5.8")


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize(
    ("lines", "more"),
    [
        (["ROOF DEAD LOAD..........15 PSF", "ROOF LIVE LOAD . . . . . 20 PSF"], {}),
        (["DL = 15 PSF, LL = 20 PSF"], {}),
        (["DESIGN LOADS", "DEAD|15 PSF", "LIVE|20 PSF", "SNOW|25 PSF"], {"snow": "25 psf"}),
        (["ROOF:", "DL = 15 PSF", "LL = 20 PSF", "FLOOR:", "DL = 55 PSF", "LL = 100 PSF"], {}),
        (
            [
                "DEAD LOADS:",
                "DECK|2 PSF",
                "MEP|13 PSF",
                "TOTAL|15 PSF",
                "LIVE LOADS:",
                "ROOF|20 PSF",
            ],
            {},
        ),
        (["DEAD LOAD = 15 PSF (INCLUDING JOIST SELF WEIGHT)", USUAL[1]], {}),
        (["COLLATERAL LOAD = 8 PSF", "TOTAL DEAD LOAD = 15 PSF", USUAL[1]], {}),
        (["DEAD LOAD = 10 PSF", "COLLATERAL = 5 PSF", USUAL[1]], {}),
        ([*USUAL, "GROUND SNOW, Pg = 30 PSF", "FLAT ROOF SNOW, Pf = 21 PSF"], {"snow": "21 psf"}),
        ([*USUAL, "1. DESIGN JOISTS FOR A NET UPLIFT OF 12 PSF."], {"net_uplift": "12 psf"}),
        ([*USUAL, "ADD-LOAD: 500 LB AT ANY PANEL POINT"], {"add_load": "500 lb"}),
        ([*USUAL, "ALLOWABLE SOIL BEARING = 2500 PSF", "BASIC WIND SPEED = 115 MPH"], {}),
    ],
)
def test_design_loads_are_read(lines, more, save):
    plan = read(saved(noted(*lines), save))
    assert loads_of(plan.members[0]) == {"dead": "15 psf", "roof_live": "20 psf"} | more
    assert not questions(plan)


@pytest.mark.parametrize(
    "lines",
    [
        [*USUAL, "SNOW LOAD: 30 PSF + DRIFT"],
        [*USUAL, "MECHANICAL DEAD LOAD = 5 PSF"],
        [*USUAL, "SNOW LOAD 400 PLF"],
        [*USUAL, "SNOW LOAD = 80"],
        [*USUAL, "GROUND SNOW LOAD = 40 PSF"],
        [*USUAL, "AT CANOPY:", "LIVE LOAD = 60 PSF"],
        ["CANOPY LOADS:", *USUAL],
        ["DEAD LOAD = 15 PSF + JOIST SELF WEIGHT", USUAL[1]],
        ["MINIMUM DEAD LOAD = 8 PSF", USUAL[1]],
        ["TOTAL DEAD LOAD = 15 PSF", "COLLATERAL LOAD = 8 PSF", USUAL[1]],
        ["ROOF DEAD LOAD = 15 PSF", "DEAD LOAD = 40 PSF", USUAL[1]],
        [USUAL[0], "LIVE LOAD = 20 PSF (REDUCIBLE)", "NO LIVE LOAD REDUCTION FOR JOISTS."],
        [*USUAL, "THE 22K5 BY THE WALL HOLDS UP THE SIGN, WHICH IS BY OTHERS AND NOT SHOWN."],
    ],
)
def test_a_load_that_was_not_read_keeps_strength_from_passing(lines):
    assert strength(read(saved(noted(*lines))))["22K5"] == {"undetermined"}


@pytest.mark.parametrize(
    "lines",
    [
        [*USUAL, "SOLAR PANELS 4 PSF"],
        [*USUAL, "1. JOISTS SHALL SUPPORT THE FOLDING PARTITION."],
        ["DEAD LOADS:", "ROOFING|10 PSF", "PAVERS|25 PSF", "TOTAL|15 PSF", "ROOF LIVE = 20 PSF"],
    ],
)
def test_a_general_note_that_may_be_a_load_holds_the_plan_back(lines):
    plan = read(saved(noted(*lines)))
    assert joistcheck.check(plan, topics=["strength"]).verdict == "incomplete"


def test_a_supplied_value_settles_the_note_that_states_it():
    file = saved(noted(*USUAL, "BALANCED SNOW PER THE COUNTY 25 PSF"))
    assert strength(read(file))["22K5"] == {"undetermined"}
    assert strength(read(file, settings=["loads.snow=25 psf"]))["22K5"] == {"pass"}


def test_limits_on_deflection():
    sheet = noted(*USUAL, "LIMIT LIVE LOAD DEFLECTION TO L/360.", "TOTAL LOAD DEFLECTION: L/240")
    joist = read(saved(sheet)).members[0]
    assert (joist.deflection_limit.live, joist.deflection_limit.total) == (360, 240)
    assert joist.designed_deflection is None  # a standard joist is not made to the drawing


def test_notes_on_one_page_load_the_plans_on_the_others():
    notes = noted("ROOF LOADS:", *USUAL, "FLOOR LOADS:", "DL = 55 PSF", "LL = 80 PSF")
    notes.lines, notes.circles, notes.dimensions, notes.texts = [], [], [], notes.texts[-6:]
    floor = Floor([240], [8], 30, ["ditto"], sizes=["16K4"], title="SECOND FLOOR")
    pages = (notes, noted(sheet=bay(style="each")), noted(sheet=floor))
    file = joistcheck.File("set.pdf", pdf_bytes(*pages, scale=96))
    plan = read(file)
    assert {member.mark: loads_of(member) for member in plan.members} == {
        "22K5": {"dead": "15 psf", "roof_live": "20 psf"},
        "16K4": {"dead": "55 psf", "live": "80 psf"},
    }
    assert pieces(read(file, sheets=["1", "3"])) == {("16K4", 240, 30): 7}
    with pytest.raises(joistcheck.InputError, match="has no page `4`; the pages are 1 to 3"):
        read(file, sheets=["4"])


@pytest.mark.parametrize(
    "words", ["PUMP", "RTU-1", "1200#", "1200", "DRAG STRUT", "SEE NOTE 5", "*", "3", "+50 PLF"]
)
@pytest.mark.parametrize(("at", "angle", "held"), [((190, 270), 90, [1]), ((150, 90), 0, [2, 4])])
def test_any_unknown_word_holds_back_the_joists_by_it(words, at, angle, held):
    (sheet := bay(style="each")).text(words, at, angle)
    plan = read(saved(sheet))
    marks = {mark for question in plan.origin.reading.questions for mark in question.marks}
    assert sum(member.quantity for member in plan.members if member.mark in marks) in held
    found = strength(plan)
    assert [found[mark] for mark in marks] == [{"undetermined"}]


def test_a_word_can_be_accepted_once_for_all_its_joists():
    sheet = bay(style="each")
    for x in (70, 190):
        sheet.text("PAINT BLUE TIPS", (x, 280), 90)
    plan = read(saved(sheet), columns=["PAINT BLUE TIPS=ignore"])
    assert all(found == {"pass"} for found in strength(plan).values())
    assert len(plan.origin.reading.decisions) == 1


@pytest.mark.parametrize(("words", "pounds"), [("+1.3K", 1300), ("P=500#", 500)])
def test_a_point_load_beside_a_joist(words, pounds):
    (sheet := bay(style="each")).text(words, (190, 270), 90)
    loaded = [m for m in read(saved(sheet)).members if m.loads.point]
    assert [(m.quantity, float(m.loads.point[0].load)) for m in loaded] == [(1, pounds)]


def scheduled(*rows):
    sheet = bay(style="scheduled")
    sheet.texts = [t for t in sheet.texts if t.at[0] < 400 or "LOAD" in t.words]
    for row, cells in enumerate(rows):
        for column, words in enumerate(cells):
            if words:
                sheet.text(words, (540 + 130 * column, 250 - 22 * row))
    return sheet


@pytest.mark.parametrize("save", SAVES)
def test_a_schedule_on_the_sheet_names_the_marks_and_says_more_of_them(save):
    sheet = scheduled(
        ("MARK", "QTY", "JOIST SIZE", "SEAT DEPTH", "REMARKS"),
        ("J101", "6", "24K7", '2 1/2"', "DRAG STRUT"),
        ("J102", "2", "18K3", '2 1/2"', ""),
    )
    plan = read(saved(sheet, save))
    assert pieces(plan) == {("24K7", 360, 60): 5}
    assert [float(end.seat_depth) for end in plan.members[0].ends] == [2.5, 2.5]
    assert questions(plan) == {"DRAG STRUT": ["J101"]}
    assert [message for _, message in findings(plan)] == [
        "the schedule lists 6 of J101, and the plan draws 5",
        "the schedule lists J102, which is on no plan that was read",
    ]


@pytest.mark.parametrize(
    ("note", "used"),
    [
        ("JOISTS AT 6'-0\" O.C. U.N.O.", 72),
        ("3. JOIST SPACING = 6'-0\"", 72),
        ("JOIST SPACING|6'-0\"", 72),
        ("ROOF JOISTS ARE SPACED 4 FT ON CENTER", 60),
        ("JOIST SPACING SHALL NOT EXCEED 4'-0\".", 60),
        ('1 1/2" DECK ON STEEL JOISTS @ 72" O/C', 72),
    ],
)
def test_a_note_whose_spacing_is_not_the_drawn_one(note, used):
    plan = read(saved(noted(*USUAL, note)))
    assert pieces(plan) == {("22K5", 360, used): 5}
    assert [rule for rule, _ in findings(plan)] == ["count-matches-lines"]


@pytest.mark.parametrize(
    ("note", "style"),
    [
        ("JOISTS AT 5'-0\" O.C. U.N.O.", "each"),
        ("JOISTS AT 6'-0\" O.C. U.N.O.", "extent"),  # whose callout notes otherwise
        ("SPACE JOISTS EQUALLY, 6'-0\" MAX.", "each"),
        ("FLOOR JOISTS AT 2'-0\" O.C.", "each"),
        ('WELD DECK TO JOISTS AT 12" O.C.', "each"),
        ('30" DEEP JOISTS AT 5\'-0" O.C.', "each"),
        ('JOISTS SHALL BEAR 4" ON CENTER OF WALL', "each"),
    ],
)
def test_a_note_whose_spacing_agrees_or_is_of_something_else(note, style):
    plan = read(saved(noted(*USUAL, note, sheet=bay(style))))
    assert (pieces(plan), findings(plan)) == ({("22K5", 360, 60): 5}, [])


@pytest.mark.parametrize(
    "rows",
    [
        [("JOIST", "DESIGNATION"), ("J101", "24K7")],
        [("TYPE MARK", "TYPE"), ("J101", "24K7")],
        [("SIZE", "MARK"), ("24K7", "J101")],
        [("J101 = 24K7",)],
    ],
)
def test_other_forms_of_schedule(rows):
    plan = read(saved(scheduled(*rows)))
    assert (pieces(plan), findings(plan), questions(plan)) == ({("24K7", 360, 60): 5}, [], {})


@pytest.mark.parametrize(("spacing", "count"), [("5'-0\"", 5), ("", 1)])
def test_a_mark_speaks_for_its_row_where_the_schedule_gives_a_spacing(spacing, count):
    sheet = scheduled(("MARK", "SIZE", "SPACING"), ("J101", "24K7", spacing))
    sheet.texts = [t for t in sheet.texts if not (t.words == "J101" and 100 < t.at[0] < 400)]
    assert pieces(read(saved(sheet))) == {("24K7", 360, 60): count}


@pytest.mark.parametrize(("tip", "held"), [((150, 90), 2), ((0, 90), 0)])
def test_a_leader_carries_its_words_to_the_joists_by_its_tip(tip, held):
    (sheet := bay(style="each")).text("PUMP", (-200, 90))
    sheet.line("NOTE", (-175, 90), tip)
    arrow(sheet, (-175, 90), tip)
    plan = read(saved(sheet))
    marks = {mark for question in plan.origin.reading.questions for mark in question.marks}
    assert sum(member.quantity for member in plan.members if member.mark in marks) == held


@pytest.mark.parametrize(("listed", "count"), [("T1", 5), ("T2", 4)])
def test_a_mark_of_any_form_is_known_from_the_bill(listed, count):
    sheet = bay()
    for x, mark in zip(range(60, 360, 60), ("J1", "J1", "T1", "J1", "J1"), strict=True):
        sheet.text(mark, (x - 9, 180), 90)
    bill = f"Mark,Quantity,Designation\nJ1,4,22K5\n{listed},1,22K7\n".encode()
    options = joistcheck.ReadOptions(companions=[joistcheck.File("bill.csv", bill)])
    plan = joistcheck.load_plan(saved(sheet), options)
    assert sum(member.quantity for member in plan.members if member.span) == count
    assert bool(findings(plan)) == (count == 4)

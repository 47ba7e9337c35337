"""What a row says is read, is known to be harmless, or keeps its joist from passing on strength."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from joistcheck import check
from joistcheck.readers.understanding import read_remark, split_designation
from joistcheck.writers.yaml_plan import lines_of
from tests.readers.asking import LOADS, doubts, one, strength
from tests.readers.books import as_text, as_xlsx, members, read, unread

HEAD = "Mark,Size,Span,Remarks\n"
MATTER = """SUPPORTS CMU WALL; AHU-2 ABOVE; CANT. 4'-0"; MONORAIL; CHILLER; DRAG STRUT; SP; DBL
SEE LOAD DIAGRAM 3/S501; SEE NOTE 4; SEE PLAN; TYP. UNDER RTU; TYP. EXCEPT AT HATCH; L/600 NOT REQ'D
FOLDING PARTITION; SOLAR; 8" SPRINKLER MAIN; NO BRIDGING; NOT STD; SEE S-501 FOR LOADS
2; *; 5K; PAINT BOOTH BELOW; TRUCK BAY DOOR; GRID 5 RTU; FIELD SPLICE
REV 2: ADD HOIST; CUT WEB; 屋上機器
BASKETBALL GOAL; GREEN ROOF; SHIP LADDER; NEW UNIT; AREA OF DRIFT; ROOF TOP UNIT; LEVEL 2 SAFE"""
HARMLESS = """TYP.; Typical; (TYP); SIM.; U.N.O.; Gray primer; Shop primer, seq. 2; Galvanized
REV 3; Verified; As shown; Revised per RFI 12
Rev. B; See S-501; No uplift; at grid 3K; Grids A-C; Joist weight 250 lb; N/A; -; Std camber; Bay 2
Phase 1; Area B; Roof joist; Typ. all bays; Prime painted; SJI standard; No paint; Sequence 4"""


def each(text):
    return re.split(r"; |\n", text)


@pytest.mark.parametrize("remark", each(MATTER))
def test_a_remark_that_is_not_understood_is_asked_about(remark):
    (question,) = one("Remarks", remark).origin.reading.questions
    assert (question.text, question.marks) == (remark, ["J1"])
    assert not doubts(one("Remarks", remark, columns=[question.accept]))


@pytest.mark.parametrize("remark", each(HARMLESS))
def test_a_harmless_remark_is_not(remark):
    assert not doubts(one("Comments", remark))


@pytest.mark.parametrize(
    "pair",
    each(
        """P1 (k)=3; w (k/ft)=0.9; D=100; S=200; Floor Load=100 psf; Load Type=B; SDL (psf)=10
RTU Weight=800; Unit=RTU-1; Equipment=Fan; Braced=No; Composite=Yes; Total=65; Snow=40; Depth=18
Paint=2000 lb hoist; Status=Demolished; Material=Aluminum; Location=Under RTU; Zone=Drift
Description=Carries hoist; Name=RTU support; Type=Scissor; Series=LH; Load Diagram=Yes
Deflection=1; Drift (psf)=40; LL (psf)=VARIES; TL (psf)=90; Factored DL=24; Uplfit=25; =add 10 psf
Support=Wood ledger; Usage=Office; Weld=1/8 x 1; As-built Spacing (ft)=9; Cut Length=38 ft
Weight=RTU 800; Paint=Under RTU; Floor=100 psf; Width=9 ft; Clear Span=38 ft
Paint=SUPPORTS CMU WALL; Seq=CHILLER; Finish=Green roof; Grid=DRAG STRUT; Revision=Web cut
Collateral=5; TL/LL=300/175; RTU (lb)=800; Sloped?=Yes; Overhang=3 ft; Slope=VARIES
Net uplift (psf)=See plan; DL excl. self weight (psf)=40; North End Bearing (in)=1
Tag=RTU-1; Host=RTU-1; Surface=Pavers; Keynote=Supports wall; Category=Composite"""
    ),
)
def test_a_column_that_is_not_understood_holds_back_strength(pair):
    heading, cell = pair.split("=")
    plan = one(heading, cell, *LOADS)
    assert strength(plan) == {"J1": "undetermined"}
    accepted = [question.accept for question in plan.origin.reading.questions]
    assert not doubts(one(heading, cell, *LOADS, columns=accepted))


@pytest.mark.parametrize(
    "pair",
    each(
        """Weight (lb)=276; Total weight (lb)=3,300 lb; Wt. Each=276; Paint=Grey; Finish=HDG; Seq=2
Erection Sequence=4; Rev=B; Revision Date=2026-03-01; Ship Date=3/4/26; Dwg No.=J-3; Sheet=S201
Job #=2204; Grid=A-B/3; Area=B; Status=Approved; Grade=A36; Structural Material=Steel ASTM A992
Structural Usage=Joist; Phase Created=New Construction; Workset=Structure; Unit Cost=$310; Bay=4
Depth (in)=22; Series=K; Name=JOIST; Item=17; Description=K-Series joist; Design Type=Beam
Cut Length=29'-8"; Manufacturer=Acme; Bearing Elevation=118 ft; Seat=Std; Odd=-; Odd=0; Qty (LF)=360
Family=K-Series Bar Joist-Rod Web; Type Mark=A1; Volume=0.52 CF; Bundle No=3; Unit Weight (plf)=9
Net Weight (kg) for one=120; Material=A36 Gr.36; Deck=1.5B22; Paint=SSPC-Paint 15 red oxide
Rev=Addendum 2; Rev By=Pat; Phase=New Construction; Tag Color=BRN; Modified By=jsmith; QC=OK
Bridging Size=L1x1x7/64; Snow (psf)=0"""
    ),
)
def test_a_harmless_column_raises_no_question(pair):
    assert not doubts(one(*pair.split("=")))


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    word=st.from_regex(r"[A-Za-z]{0,6}[qxz]{2}[aeiou][A-Za-z]{0,4}", fullmatch=True),
    beside=st.sampled_from(["", *each(HARMLESS), "Weight", "Paint", "Remarks", "L/360"]),
    where=st.sampled_from(
        ["heading", "remark", "before", "after", "description", "no heading", "paint"]
    ),
    cell=st.sampled_from(["1", "7.5", "Yes", "No", "X", "3 ft", "typ."]),
    is_first=st.booleans(),
)
def test_nothing_unknown_leaves_a_joist_passing_on_strength(word, beside, where, cell, is_first):
    text = f"{word} {beside}" if is_first else f"{beside} {word}"
    size, heading, cell = {
        "heading": ("22K6", text.replace("Remarks", ""), cell),
        "remark": ("22K6", "Remarks", text),
        "description": ("22K6", "Description", text),
        "paint": ("22K6", "Paint", text),
        "no heading": ("22K6", "", text),
        "before": (f"{text} 22K6", "Paint", ""),
        "after": (f"22K6 {text}", "Paint", ""),
    }[where]
    rows = [["Mark", "Size", heading, "Span"], ["A", size, cell, "30'"], ["B", "22K6", "", "30'"]]
    found = strength(read(as_text(rows), settings=LOADS))
    assert (found.get("A", "undetermined"), found["B"]) == ("undetermined", "pass")


def test_a_question_holds_back_only_passes_of_capacity_and_survives_conversion():
    # No K joist carries more than 550 plf, and (20 + 100) psf x 5 ft is 600 plf.
    text = "Mark,Size,Span (ft),LL (psf),Fan\nA,22K6,30,30,9\nB,22K6,30,30,\nC,22K6,30,100,9\n"
    plan = read(text, settings=LOADS)
    converted = read("\n".join(lines_of(plan)), "plan.yaml")
    assert strength(plan) == strength(converted) == {"A": "undetermined", "B": "pass", "C": "fail"}
    report = check(plan)
    assert [f.outcome for f in report.findings if f.rule.endswith("span-to-depth")] == ["pass"] * 3
    for outcome, count in report.summary.items():
        assert count == sum(finding.outcome == outcome for finding in report.findings)


def test_a_girder_cannot_pass_under_a_joist_that_is_not_understood():
    text = (
        "Mark,Qty,Size,Span,Spacing,ends.left.bears_on,Remarks\n"
        "G1,1,48G8N12K,40 ft,,,\nJ1,7,22K6,30 ft,5 ft,G1,{}\n"
    )

    def panel_load(remark):
        found = check(read(text.format(remark), settings=LOADS[1:]), ["sji-100-2020"]).findings
        return {f.outcome for f in found if f.member == "G1" and f.clause == "5.8" and f.capacity}

    assert "pass" in panel_load("")  # 250 plf x 15 ft is 3.75 kip
    assert panel_load("SUPPORTS CMU WALL") == {"undetermined"}


@pytest.mark.parametrize(
    ("heading", "cell", "setting"),
    [
        ("Support", "Wood ledger", "ends.support=steel"),
        ("Usage", "Office", "use=roof"),
        ("Seat", "2 in sloped", "ends.seat_depth=2.5 in"),
        ("Bridging", "1H + 1X", "bridging.top_rows=3"),
    ],
)
def test_a_general_note_does_not_overrule_a_cell_that_was_not_read(heading, cell, setting):
    assert any(setting.partition("=")[0] in why for _, why in doubts(one(heading, cell, setting)))
    assert doubts(one(heading, cell, setting, columns=[f"{heading}=ignore"])) == []
    assert doubts(one(heading, "Std", setting)) == []


def test_a_question_is_among_the_unreadable_rows_once():
    plan = one("Remarks", "RTU 500 lb")
    assert [(row.text, row.load) for row in plan.origin.reading.unreadable] == [("J1", True)]
    assert (len(doubts(plan)), plan.origin.reading.unread_rows) == (1, [])


def test_like_items_are_one_question_and_one_answer_is_recorded():
    text = f"{HEAD}A,22K6,30 ft,Chiller\nB,22K6,30 ft,Monorail\nC,22K6,30 ft,CHILLER.\n"
    first, _ = read(text).origin.reading.questions
    assert (first.marks, first.accept) == (["A", "C"], "Chiller=ignore")
    assert first.places == ["s.csv:2, column D", "s.csv:4, column D"]
    plan = read(text, settings=LOADS, columns=[first.accept])
    assert strength(plan) == {"A": "pass", "B": "undetermined", "C": "pass"}
    (decision,) = plan.origin.reading.decisions
    assert (decision.option, decision.marks, decision.overrides) == (first.accept, ["A", "C"], True)


@pytest.mark.parametrize(
    ("heading", "cell", "key", "overrides"),
    [
        ("Paint", "Grey", "ignore", False),
        ("Fan", "", "ignore", False),
        ("Abstand", "5 ft", "spacing", False),
        ("P1 (k)", "3", "loads.point.load", False),
        ("LL (psf)", "90", "loads.live", False),
        ("Fan", "Yes", "ignore", True),
        ("Remarks", "Chiller", "ignore", True),
        ("Remarks", "L/600", "ignore", True),
        ("Remarks", "Chiller", "level", True),
        ("LL (psf)", "90", "ignore", True),
        ("LL (psf)", "90", "loads.live (plf)", True),
        ("Snow (psf)", "40", "level", True),
        ("SDL (psf)", "40", "loads.net_uplift", True),
    ],
)
def test_a_map_that_overrides_the_file_says_so(heading, cell, key, overrides):
    (decision,) = one(heading, cell, columns=[f"{heading}={key}"]).origin.reading.decisions
    assert decision.overrides == overrides


@pytest.mark.parametrize(
    ("remark", "values"),
    [
        ("LL DEFL L/600", {"deflection_limit.live": "600"}),
        ("Total load deflection = L/240, typ.", {"deflection_limit.total": "240"}),
        ("Add-load 500#; 12 k axial", {"loads.add_load": "500#", "loads.axial": "12 k"}),
        ("15 psf net uplift", {"loads.net_uplift": "15 psf"}),
        ("Sloped 2:12", {"slope": "2:12"}),
        ("Btm chord brg", {"bearing_chord": "bottom"}),
    ],
)
def test_what_a_remark_states_is_read(remark, values):
    assert read_remark(remark) == (values, True)
    stated = one("Remarks", "", *(f"{key}={value}" for key, value in values.items()))
    assert members(one("Remarks", remark)) == members(stated)


def test_a_remark_is_its_own_rows_and_must_agree_with_the_columns():
    head = "Mark,Size,Uplift (psf),Remarks\n"
    plan = read(f"{head}A,22K6,9,add load 1 kip\nB,22K6,9,\nC,22K6,9,net uplift 20 psf\n")
    assert ["add_load" in m["loads"] for m in members(plan)] == [True, False, False]
    assert [(q.kind, q.marks) for q in plan.origin.reading.questions] == [("conflict", ["C"])]


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("(12) 22K5", (12, None, False, "")),
        ("12-22K5 AT 5'-0\" O/C MAX", (12, "5'-0\" O/C", False, "")),
        ("(E) 22K5 @ 1500 mm c/c", (None, "1500 mm c/c", True, "")),
        ("K-Series Bar Joist-Rod Web: 22K5", (None, None, False, "")),
        ("Scissor Joist: 22K5", (None, None, False, "Scissor Joist")),
        ("22K5*", (None, None, False, "*")),
        ("22K5 @ ±5' MAX O.C., TYP.", (None, "±5'", False, "TYP.")),
        ("22K5 W/ HOIST", (None, None, False, "W/ HOIST")),
    ],
)
def test_a_designation_is_parted_from_the_words_beside_it(text, parts):
    label = split_designation(text)
    assert (label.designation, label.quantity, label.spacing, label.existing, label.words) == (
        "22K5",
        *parts,
    )


@pytest.mark.parametrize(
    ("note", "setting"),
    [
        ("Design total net uplift 30 psf", "loads.net_uplift=30 psf"),
        ("Roof live load = 40 psf", "loads.roof_live=40 psf"),
        ("Snow (psf),35", "loads.snow=35 psf"),
        ("Limit live load deflection to L/480", "deflection_limit.live=480"),
    ],
)
def test_a_general_note_holds_the_plan_until_its_own_figure_is_stated(note, setting):
    text = f"{HEAD}J1,22K6,30 ft,\n\n{note}\nVerify dimensions in field\n"
    other = re.sub(r"=\d\d", "=10", setting)
    reading = read(text, settings=[*LOADS, other]).origin.reading
    assert ([q.kind for q in reading.questions], len(reading.notes)) == (["note"], 2)
    assert not doubts(read(text, settings=[*LOADS, setting]))


@pytest.mark.parametrize(
    ("rows", "marks"),
    [
        ("J1,22K6,30 ft,\n,,,AND CHILLER\nJ2,22K6,30 ft,", ["J1"]),
        ("J1,22K6,30 ft,\nJ2,22K6,30 ft,\nJ3,22K6,30 ft,\nJ2-J3 carry a wall", ["J2", "J3"]),
        ("J1*,22K6,30 ft,\nJ2,22K6,30 ft,\n* Carries a wall", ["J1*"]),
        ("J1 (RTU),22K6,30 ft,\nJ2,22K6,30 ft,", ["J1 (RTU)"]),
    ],
)
def test_words_elsewhere_reach_the_marks_they_are_about(rows, marks):
    assert [mark for mark, _ in doubts(read(f"{HEAD}{rows}\n"))] == marks


def test_a_weight_under_a_group_is_not_the_joists():
    plan = read("Mark,Size,RTU,\n,,Tag,Weight\nJ1,22K6,R1,800\n")
    assert [q.text for q in plan.origin.reading.questions] == ["RTU Tag", "RTU Weight"]


def test_a_comment_is_its_rows_or_its_columns():
    from openpyxl.comments import Comment

    rows = [["Mark", "Size", "LL (psf)"], ["A", "22K6", 30], ["B", "22K6", 30]]

    def marks(cell):
        book = as_xlsx(rows, lambda sheet: setattr(sheet[cell], "comment", Comment("Plus fan", "")))
        return [mark for mark, _ in doubts(read(book, "s.xlsx"))]

    assert (marks("C3"), marks("C1")) == (["B"], ["A", "B"])


def test_loads_on_a_sheet_with_no_joists_are_not_passed_over():
    def add(sheet):
        sheet.parent.create_sheet("Criteria").append(["Live load", 100, "psf"])

    plan = read(as_xlsx([["Mark", "Size", "Paint"], ["A", "22K6", "Red"]], add), "s.xlsx")
    assert [question.kind for question in plan.origin.reading.questions] == ["note"]
    assert unread(plan) == ["Paint"]


@pytest.mark.parametrize(
    ("heading", "harmless", "telling"),
    [
        # A 22K6 weighs about 9 plf, or 270 lb at 30 ft.
        ("Unit Weight", "9.2", "1,200"),
        ("Unit Wt (lb)", "276", "900"),
        ("Unit Mass (kg/m)", "13.7", "200"),
        ("Lbs/Ft", "9.2", "300"),
        ("Camber", '3/8" per SJI', "Hang duct"),
        ("Sheet", "Roof framing plan S2", "Drag strut"),
        ("TOS", "+20'-6\"", "20'-0\" to 28'-0\""),
        ("Approved", "Yes", "Rejected"),
        ("Remarks", "Grid AA", "Grid AHU"),
        ("Vendor", "Support Systems Inc.", "Trane condenser on joist"),
        ("Inspector", "J. Carries", "supports CMU"),
        ("Project", "Cooling Tower Annex", "cooling tower added"),
        ("Erector", "Wall Brothers Steel", "cut bottom chord"),
        # A 22K6 weighs 9.2 plf, which is 276 lb or 125 kg in 30 ft.
        ("Weight", "276", "4,500"),
        ("Wt (kips)", "0.28", "5"),
        ("Mass (kg)", "125", "2000"),
        ("Net Weight for one", "276", "5000"),
        ("Mill", "Nucor", "carries hoist"),
        ("Weight (plf)", "9.2", "400"),
    ],
)
def test_the_value_tells_a_harmless_column_from_one_that_matters(heading, harmless, telling):
    assert strength(one(heading, harmless, *LOADS)) == {"J1": "pass"}
    assert strength(one(heading, telling, *LOADS)) == {"J1": "undetermined"}


@pytest.mark.parametrize(
    ("harmless", "telling"), [("Line Number", "Line (plf)"), ("Ship Weight", "Plant Weight")]
)
def test_so_does_the_rest_of_its_heading(harmless, telling):
    assert not doubts(one(harmless, "300"))
    assert doubts(one(telling, "300"))


def test_a_bare_total_is_a_weight_if_it_adds_up():
    text = "#,Mark,Qty,Size,Span,Unit Wt,Total\n1,J1,4,22K6,30 ft,276,1104\n"
    text += "2,J2,4,22K6,30 ft,9.2,1104\n3,J3,4,22K6,30 ft,276,480\n"
    found = strength(read(text, settings=LOADS))
    assert found == {"J1": "pass", "J2": "pass", "J3": "undetermined"}


def test_words_under_a_designation_or_after_a_mark_are_the_members():
    text = f"{HEAD}J1,22K6,30 ft,\n,W/ GOAL,,\nJ2 HOIST,22K6,30 ft,\nJ3 A,22K6,30 ft,\n,(TYP.),,\n"
    found = strength(read(text, settings=LOADS))
    assert found == {"J1": "undetermined", "J2 HOIST": "undetermined", "J3 A": "pass"}


@pytest.mark.parametrize(
    ("telling", "harmless"),
    [
        ("Design all joists for ponding", "Design all joists per SJI"),
        ("Increase loads by 25%", "Issued at 90% design"),
        ('Limit deflection to 1/2"', 'Allow 1" at deflection tracks'),
        ("Joists under the divider curtain", "Joists under 24 ft ship first"),
    ],
)
def test_a_general_note_may_ask_for_more_without_a_load_figure(telling, harmless):
    assert doubts(read(f"{HEAD}J1,22K6,30 ft,\n\n{telling}\n"))
    assert not doubts(read(f"{HEAD}J1,22K6,30 ft,\n\n{harmless}\n"))


@pytest.mark.parametrize("cell", ["2'-0\" R3", "R3 x 2'-0\"", "24 in (R3)"])
def test_an_extension_may_have_its_length_and_type_in_one_cell(cell):
    (extension,) = one("TCXL", cell).members[0].extensions
    assert (extension.length, str(extension.type), extension.end) == (24, "R3", "left")


@pytest.mark.parametrize("cell", ["5'-0\" O.C., TYP.", "6 SPA. @ 5'-0\"", "5'-0\" C-C"])
def test_more_wordings_of_a_spacing(cell):
    assert one("Spacing", cell).members[0].spacing == 60


def test_a_load_table_may_use_a_bills_codes():
    text = f'{HEAD}J1,22K6,30 ft,"(1,2)"\n\nLoad #,Type,Cat.,Value,Distance\n'
    plan = read(f"{text}1,C,DL,200 lb,10 ft\n2,U,LL,10 plf,\n")
    (point,), (spread,) = plan.members[0].loads.point, plan.members[0].loads.distributed
    assert (point.load.to("lb"), point.at, point.kind, spread.kind) == (200, 120, "dead", "live")
    assert not doubts(plan)


def test_an_sp_joist_waits_for_its_special_loads():
    text = "Mark,Size,Span,Add-load\nJ1,22K6SP,30 ft,\nJ2,22K6SP,30 ft,200 lb\n"
    assert [mark for mark, _ in doubts(read(text))] == ["J1"]
    assert not doubts(read(text, settings=["loads.load_diagram=true"]))
    assert not doubts(read(text, columns=["SP=ignore"]))

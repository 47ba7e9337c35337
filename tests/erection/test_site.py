"""Each kind of fault that a log can hide, beside a lawful twin."""

import pytest

from tests.erection.support import OSHA, RED, SHORT, clauses, joist, log, site_findings

ON_STEEL = {"ends": {"support": "steel"}}
MEMBERS = {
    "S": SHORT,
    "T": SHORT,
    "R": RED,
    "BAY": joist("24K10", 42, 3) | ON_STEEL,
    "LONG": joist("44LH11", 80, 4, 4),
    "COL": joist("44LH11", 80, 4, 4, at_column=True, erection={"tandem": True}),
    "NEAR": SHORT | {"erection": {"near_column": True}},
    "PANEL": SHORT | {"erection": {"panelized": True}},
    "LIGHT": joist("10K1", 20, 2),
    "G": {"designation": "48G8N9K", "span": "40 ft", "at_column": True, "quantity": 1},
    "ON": SHORT | {"ends": {"bears_on": "G"}},
}
ROW = "rows=1 kind=horizontal anchored=yes"
TWO_ROWS = "rows=2 kind=horizontal anchored=yes"
BOLTED = "kind=bolted_diagonal anchored=yes"
OTHER = "kind=other edge_distance=10in weight=900lb"
DECK = "kind=deck edge_distance=10in erection_plan=yes"
GIRDER_UP = "set G 1; attach G 1 ends=both stabilized=yes; release G 1"


def up(mark, count=3, first=1):
    pieces = range(first, first + count)
    return "".join(
        f"set {mark} {n}; attach {mark} {n} ends=both; release {mark} {n};" for n in pieces
    )


def bays(keys, count=5):
    return "".join(f"bridge S {n}-{n + 1} {keys};" for n in range(1, count))


def judged(text, standards=(OSHA,)):
    members = [keys | {"mark": mark} for mark, keys in MEMBERS.items() if f" {mark} " in text]
    if "ON" in text and " G " not in text:
        members.append(MEMBERS["G"] | {"mark": "G"})
    return site_findings(*members, events=log(text), standards=list(standards))


def twins(name, paragraphs, template, faulty, lawful):
    """One log, with `{}` filled in two ways."""
    return pytest.param(paragraphs, template.format(faulty), template.format(lawful), id=name)


TWINS = [
    twins(
        "a bundle on joists that are attached at opposite ends",
        "(e)(3)",
        "set S 1; attach S 1 end=left; set S 2; attach S 2 end={}; set S 3; attach S 3 end=left;"
        "release S 3; land S 1-3 kind=bridging weight=600lb edge_distance=6in",
        "right",
        "left",
    ),
    twins(
        "a pair's outer rows are installed, and anchored later",
        "(a)(4)",
        f"bridge COL 1-2 row=2 {BOLTED}; bridge COL 1-2 row=3 {BOLTED};"
        "bridge COL 1-2 row=1 kind=bolted_diagonal anchored=no; {}"
        "set COL 1-2; attach COL 1-2 ends=both stabilized=yes; release COL 1-2; anchor COL 1-2",
        "",
        "bridge COL 1-2 row=4 kind=bolted_diagonal anchored=no;",
    ),
    twins(
        "two cranes set a pair",
        "(a)(4)",
        "set COL 1 crane=A; {0} attach COL 1 ends=both stabilized=yes;"
        f"bridge COL 1 rows=4 {BOLTED}; release COL 1",
        "",
        f"set LONG 1 crane=B; attach LONG 1 ends=both; bridge LONG 1 rows=4 {BOLTED};",
    ),
    *(
        twins(
            f"one row bay by bay, {place or 'unplaced'}",
            "(e)(2)",
            up("S", 5) + "{}" + f"land S 2-4 {OTHER}",
            bays(f"{ROW} {place}"),
            bays(f"{ROW} {place}") * 2,
        )
        for place in ("", "position=third_point", "position=other")
    ),
    twins(
        "one row bay by bay, or two",
        "(c)(3)",
        up("S", 5) + "{} board S 3 workers=3",
        bays(ROW),
        bays(TWO_ROWS),
    ),
    twins(
        "one row in long stretches",
        "(c)(3)",
        up("S", 5) + "bridge S 3-5 {0}; bridge S 1-3 {0}; board S 3 workers=2",
        ROW,
        TWO_ROWS,
    ),
    twins(
        "a numbered row twice",
        "(e)(2)",
        up("S") + f"bridge S 1-3 {ROW} row=1; bridge S 1-3 {ROW} {{}}; land S 1-3 {OTHER}",
        "at=10ft",
        "at=20ft",
    ),
    twins(
        "the midspan row three times",
        "(d)(1)(iii)",
        f"set R 1; attach R 1 ends=both; bridge R 1 rows=1 {BOLTED} position=midspan; release R 1;"
        f"bridge R 1 rows=1 {BOLTED} position={{0}}; bridge R 1 rows=1 {BOLTED} position={{0}};"
        "board R 1 workers=3",
        "midspan",
        "other",
    ),
    twins(
        "rows at the supports",
        "(e)(2)",
        up("S") + f"bridge S 1-3 {TWO_ROWS} position={{}}; land S 1-3 {OTHER}",
        "support",
        "third_point",
    ),
    twins(
        "the erection row in the wrong place",
        "(d)(1)(ii)",
        f"set R 1; attach R 1 ends=one; bridge R 1 {BOLTED} row={{}}; release R 1",
        1,
        2,
    ),
    twins(
        "the crane moves on",
        "(c)(2) (d)(2)(iii)",
        f"set LONG 1; attach LONG 1 {{}}; set LONG 2; attach LONG 2 ends=both;"
        f"bridge LONG 2 rows=2 {BOLTED}",
        "ends=one",
        f"ends=both; bridge LONG 1 rows=2 {BOLTED}",
    ),
    twins(
        "the release is logged after the crane moved on",
        "(d)(1)(ii)",
        "set R 1 crane=A; attach R 1 ends=one; set R 2 crane={}; attach R 2 ends=one;"
        f"bridge R 1-2 rows=1 {BOLTED}; release R 1-2",
        "A",
        "B",
    ),
    twins(
        "two panels in one lift",
        "(b)(3) (b)(4)",
        "set PANEL 1-3; {} set PANEL 4-6; attach PANEL 1,4,6 ends=both",
        "",
        "attach PANEL 1,3 ends=both;",
    ),
    twins(
        "a panel listed out of order",
        "(b)(4)",
        "set PANEL 1,2,4,3; attach PANEL {} ends=both; release PANEL 1-4",
        "1,3",
        "1,3,4",
    ),
    twins(
        "a pair let go one after the other",
        "(a)(4)",
        "set COL 1; attach COL 1 ends=both stabilized=yes; set LONG 1; attach LONG 1 ends=both;"
        f"bridge COL 1 rows=4 {BOLTED}; release COL 1; bridge LONG 1 rows={{}} {BOLTED};"
        "release LONG 1",
        2,
        4,
    ),
    twins(
        "the next morning",
        "(e)(2)",
        up("S") + "{}",
        f"land S 1-3 {OTHER} time=15:30; bridge S 1-3 {TWO_ROWS} time=8:00",
        f"bridge S 1-3 {TWO_ROWS} time=15:30; land S 1-3 {OTHER} time=8:00",
    ),
    twins(
        "a column joist alone",
        "(a)(4)",
        f"set COL {{0}}; attach COL {{0}} ends=both stabilized=yes;"
        f"bridge COL {{0}} rows=4 {BOLTED}; release COL {{0}}",
        "1",
        "1-2",
    ),
    twins(
        "a pair bridged on the ground",
        "(a)(4)",
        f"bridge COL 1-2 rows={{}} {BOLTED}; set COL 1-2; attach COL 1-2 ends=both stabilized=yes;"
        "release COL 1-2",
        3,
        4,
    ),
    twins(
        "a column joist with its neighbour",
        "(a)(4)",
        f"set COL 1; set LONG 1; bridge COL 1 rows=4 {BOLTED}; bridge LONG 1 rows={{}} {BOLTED};"
        "attach COL 1 ends=both stabilized=yes; attach LONG 1 ends=both;"
        "release COL 1; release LONG 1",
        2,
        4,
    ),
    twins(
        "a column joist with a joist of another bay",
        "(a)(1)(iii) (a)(4) (b)(3) (c)(2) (d)(2)(iii)",
        f"set COL 1; set {{0}} 1; bridge COL 1 rows=4 {BOLTED}; bridge {{0}} 1 rows=4 {BOLTED};"
        "attach COL 1 ends=both stabilized=yes; attach {0} 1 ends=both",
        "S",
        "LONG",
    ),
    twins(
        "taken down and set again",
        "(b)(3)",
        up("S", 1) + "hook S 1; detach S 1 ends=both; set S 1; {} release S 1",
        "",
        "attach S 1 ends=one;",
    ),
    twins(
        "a panel bridged on the ground",
        "(b)(4)",
        f"bridge S 1-4 {TWO_ROWS}; set S 1-4; attach S 1 ends=both; attach S 4 ends={{}};"
        "release S 1-4",
        "one",
        "both",
    ),
    twins(
        "a panel released piece by piece",
        "(b)(4)",
        f"bridge PANEL 1-3 {TWO_ROWS}; set PANEL 1-3; attach PANEL 1 ends=both;"
        "attach PANEL 3 ends={}; release PANEL 1; release PANEL 2; release PANEL 3",
        "one",
        "both",
    ),
    twins(
        "a panel that the crane leaves",
        "(b)(4)",
        f"bridge S 1-3 {TWO_ROWS}; set S 1-3; attach S 1 ends={{}}; attach S 3 ends=both;"
        + up("T", 1),
        "one",
        "both",
    ),
    twins(
        "joists on a hanging girder",
        "(a)(1)(iii) (a)(5)",
        "set G 1; attach G 1 {};" + up("ON", 1),
        "ends=one stabilized=no",
        "ends=both stabilized=yes",
    ),
    twins(
        "joists before their girder",
        "(a)(5)",
        "{}",
        up("ON", 1) + GIRDER_UP,
        f"{GIRDER_UP}; {up('ON', 1)}",
    ),
    twins(
        "a girder cut loose under its joists",
        "(a)(5)",
        f"{GIRDER_UP}; {{}}",
        f"{up('ON', 1)} hook G 1; attach G 1 ends=one; attach G 1 ends=both stabilized=yes",
        f"hook G 1; attach G 1 ends=one; attach G 1 ends=both stabilized=yes; {up('ON', 1)}",
    ),
    twins(
        "joists landed before their girder",
        "(a)(5)",
        "{}",
        f"stage ON 1-3 secured=yes; {GIRDER_UP}",
        f"{GIRDER_UP}; stage ON 1-3 secured=yes",
    ),
    twins("joists landed loose", "(a)(6)", "land S 1-3 kind=joists secured={}", "no", "yes"),
    twins(
        "beside a column, not stabilized",
        "(a)(2)",
        "set NEAR 1; attach NEAR 1 ends=both stabilized={}; release NEAR 1",
        "no",
        "yes",
    ),
    twins("altered", "(a)(7)", up("S", 1) + "alter S 1 approved={}", "no", "yes"),
    twins(
        "welded in a long bay",
        "(a)(8)",
        "set BAY 1; {} weld BAY 1 ends=both; release BAY 1",
        "",
        "bolt BAY 1 ends=both;",
    ),
    # A 10K1 of 20 ft has an end reaction of (199 - 5) × 10 = 1,940 lb to spare.
    twins(
        "bundles that share a joist",
        "(e)(1)",
        up("LIGHT", 6)
        + f"bridge LIGHT 1-6 {TWO_ROWS}; land LIGHT 1-3 {DECK} weight=3900lb end=left;"
        f"land LIGHT {{}} {DECK} weight=3900lb end=left",
        "3-5",
        "4-6",
    ),
    twins(
        "bundles at one end",
        "(e)(1)",
        up("LIGHT") + f"bridge LIGHT 1-3 {TWO_ROWS}; land LIGHT 1-3 {DECK} weight=3900lb end=north;"
        f"land LIGHT 1-3 {DECK} weight=3900lb end={{}}",
        "north",
        "south",
    ),
    twins(
        "bridging at the loose end",
        "(e)(3)",
        "".join(f"set S {n}; attach S {n} end=east; release S {n};" for n in (1, 2, 3))
        + "land S 1-3 kind=bridging weight=900lb edge_distance=6in end={}",
        "west",
        "east",
    ),
    *(
        twins(
            f"a seat with {faulty}",
            "(b)(3)",
            "set S 1; attach S 1 ends=one {}; release S 1",
            faulty,
            lawful,
        )
        for faulty, lawful in (
            ("fastening=tack_welded", "fastening=welded"),
            ("fastening=one_bolt", "fastening=bolted"),
            ("bolts=1", "bolts=2"),
        )
    ),
    *(
        twins(
            f"{cut}, before a load",
            "(e)(2)",
            up("S") + f"bridge S 1-3 {TWO_ROWS}; {cut}; {{}} land S 1-3 {OTHER}",
            "",
            f"{mend};",
        )
        for cut, mend in (
            ("attach S 2 ends=one", "attach S 2 ends=both"),
            ("detach S 2 end=far", "attach S 2 end=far"),
            ("unbridge S 1-3 rows=1", f"bridge S 1-3 {ROW}"),
        )
    ),
    twins(
        "cut loose under a load",
        "(e)(2)",
        up("S") + f"bridge S 1-3 {TWO_ROWS}; land S 1-3 {OTHER}; {{}} detach S 2 ends=one",
        "",
        "clear S 1-3;",
    ),
    twins(
        "cut loose with the cables off",
        "(b)(3)",
        up("S", 1) + "{} detach S 1 ends=both; attach S 1 ends=one",
        "",
        "rehook S 1;",
    ),
]


@pytest.mark.parametrize(("paragraphs", "faulty", "lawful"), TWINS)
def test_the_fault_fails_and_its_twin_passes(paragraphs, faulty, lawful):
    assert clauses(judged(faulty)) == {f"1926.757{paragraph}" for paragraph in paragraphs.split()}
    found = judged(lawful, (OSHA, "sji-100-2020"))
    assert found
    assert [(f.clause, f.part, f.message) for f in found if f.outcome != "pass"] == []


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("set LONG 1; attach LONG 1 ends=one", ()),
        (
            "set R 1; attach R 1 ends=one; set R 2; attach R 2 ends=one; board R 1 workers=1;"
            f"bridge R 1-2 rows=1 {BOLTED}; release R 1-2",
            (),
        ),
        ("set S 1; attach S 1 ends=both 'note=tacked for now'; release S 1", ("events.fastening",)),
        (
            up("LIGHT")
            + f"bridge LIGHT 1-3 {TWO_ROWS};"
            + f"land LIGHT 1-3 {DECK} weight=3900lb;" * 2,
            ("events.end",),
        ),
        ("set NEAR 1; attach NEAR 1 ends=both; release NEAR 1", ("events.stabilized",)),
    ],
)
def test_what_a_log_leaves_open_is_undetermined(text, missing):
    found = [f for f in judged(text) if f.outcome != "pass"]
    assert {(f.outcome, f.missing) for f in found} == {("undetermined", missing)}


@pytest.mark.parametrize("weight", ["2100lb", "4000lb"])
@pytest.mark.parametrize(("second", "outcome"), [("3-5", "fail"), ("4-6", "pass")])
def test_early_deck_adds_up_on_the_joists_that_bundles_share(second, outcome, weight):
    text = up("S", 6) + f"bridge S 1-6 {ROW}; land S 1-3 {DECK} weight={weight};"
    found = judged(f"{text} land S {second} {DECK} weight={weight}", ["sji-100-2020"])
    assert [f.outcome for f in found if f.clause == "6.2(d)(5)"] == ["pass", outcome]


def last_landing(clause, member, common, *loads):
    common = {"kind": "deck", "members": ["J1"], "edge_distance": "10 in", "joists": 3} | common
    landings = [common | {"id": f"L{n}"} | load for n, load in enumerate(loads, 1)]
    found = site_findings(member, landings=landings)
    (last,) = [f for f in found if (f.clause, f.member) == (clause, f"L{len(loads)}")]
    return last.outcome, *last.missing


@pytest.mark.parametrize(
    ("quantity", "loads", "expected"),
    [
        (3, [{}, {}], ("fail",)),
        (5, [{}, {}], ("fail",)),
        (6, [{}, {}], ("pass",)),
        (8, [{}, {}, {}], ("undetermined", "landings.pieces")),
        (9, [{"pieces": "1-3"}, {"pieces": "3-5"}], ("fail",)),
        (9, [{"pieces": "1-3"}, {"pieces": "4-6"}], ("pass",)),
        (3, [{"weight": "1000 lb"}, {}], ("pass",)),
        (3, [{"bridging": "complete"}, {}], ("pass",)),
    ],
)
def test_early_deck_in_landings_adds_up_where_it_shares_joists(quantity, loads, expected):
    early = {"weight": "3000 lb", "bridging": "one_row", "ends_attached": "both"}
    assert last_landing("6.2(d)(5)", SHORT | {"quantity": quantity}, early, *loads) == expected


# A 10K1 of 20 ft has 1,940 lb to spare at each end, and each load gives it 1,300 lb.
@pytest.mark.parametrize(
    ("quantity", "loads", "expected"),
    [
        (3, [{"end": "north"}, {"end": "north"}], ("fail",)),
        (3, [{"end": "north"}, {"end": "south"}], ("pass",)),
        (3, [{}, {}], ("undetermined", "landings.end")),
        (3, [{}, {}, {}], ("fail",)),
        (4, [{}, {}], ("undetermined", "landings.pieces")),
        (6, [{}, {}], ("pass",)),
    ],
)
def test_landings_add_up_against_capacity(quantity, loads, expected):
    member = MEMBERS["LIGHT"] | {"quantity": quantity}
    assert last_landing("1926.757(e)(1)", member, {"weight": "3900 lb"}, *loads) == expected


@pytest.mark.parametrize(("rounds", "outcome"), [(1, "undetermined"), (2, "pass")])
def test_a_row_that_changes_its_kind_between_bays_may_be_one_row(rounds, outcome):
    text = up("S") + f"bridge S 1-2 rows=1 {BOLTED}; bridge S 2-3 {ROW};" * rounds
    found = judged(text + "board S 2 workers=2")
    assert [f.outcome for f in found if f.clause == "1926.757(c)(3)"] == [outcome]


def test_a_bundle_may_lie_at_an_attached_end_that_the_log_does_not_name():
    erected = "".join(f"set S {n}; attach S {n} ends=one; release S {n};" for n in (1, 2, 3))
    found = judged(erected + "land S 1-3 kind=bridging weight=600lb edge_distance=6in")
    assert [f.outcome for f in found if f.rule.endswith("bridging-bundle-ends")] == ["pass"]


BRIDGED = up("S") + f"bridge S 1-3 {TWO_ROWS} note='{{}}'; land S 1-3 {OTHER}"
RELEASED = f"set R 1; attach R 1 ends=both; bridge R 1 rows=1 {BOLTED} note='{{}}'; release R 1"


@pytest.mark.parametrize(
    ("template", "doubtful", "harmless"),
    [
        (BRIDGED, "CANCELLED - wind", "the next lift was cancelled"),
        (BRIDGED, "Status: Not done", "Status: Done"),
        (BRIDGED, "not anchored at the north wall yet", "anchored at the north support"),
        (RELEASED, "Location: quarter point", "Location: bay 3"),
        (RELEASED, "at north support", "bolts from the north support crew"),
        ("set S 1; attach S 1 ends=one note='{}'; release S 1", "void", "far end not done"),
    ],
)
def test_a_note_that_takes_the_work_back_puts_it_in_doubt(template, doubtful, harmless):
    doubts = [f for f in judged(template.format(doubtful)) if f.outcome != "pass"]
    assert {f.outcome for f in doubts} == {"undetermined"}
    assert all("note contradicts" in f.message for f in doubts)
    assert {f.outcome for f in judged(template.format(harmless))} == {"pass"}

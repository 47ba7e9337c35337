"""Generated sequences pass, and fail by the right clause once a step is moved too early."""

import json
import re
from collections import defaultdict

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import joistcheck
from joistcheck.sequence import crew_sheet
from joistcheck.sequence.order import sequence_of
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.selection import select
from tests.erection.support import OSHA, RED, SHORT, SJI, clauses, joist, site_findings
from tests.support import ROOT, plan_of, run

# Designation, the spans of one class in it, and rows enough for Table 5.5-1. Both standards put
# each of these spans in the same class.
CLASSES = {
    "short": [
        ("12K1", 12, 22, 2),
        ("22K6", 22, 35, 3),
        ("24K10", 30, 48, 3),
        ("22KCS4", 22, 44, 3),
    ],
    "red": [("22K6", 36, 44, 4), ("30K9", 45, 60, 3), ("32LH06", 47, 60, 4), ("22KCS3", 40, 44, 3)],
    "blue": [("40LH10", 61, 80, 4), ("48LH12", 70, 96, 5), ("60DLH14", 80, 100, 5)],
    "gray": [("72DLH16", 101, 144, 7)],
}
RELEASE = {
    "red": {"6.1(d)(2)", "1926.757(d)(1)(ii)"},
    "blue": {"6.1(e)(2)", "1926.757(d)(2)(iii)"},
    "gray": {"6.1(f)(2)", "1926.757(d)(3)(ii)"},
}
CROWDING = {
    "short": (1, {"6.1(c)", "1926.757(c)(3)"}),
    "red": (1, {"6.1(d)(3)", "1926.757(d)(1)(iii)"}),
    "blue": (2, {"6.1(e)(3)", "1926.757(d)(2)(iv)"}),
}
COLUMN = {"at_column": True, "erection": {"carries_one_worker": True, "tandem": True}}
NEAR = {"erection": COLUMN["erection"] | {"near_column": True}}
SPECIAL = [{}, {}, COLUMN, NEAR, {"bearing_chord": "bottom"}, {"erection": {"panelized": True}}]
FLAWS = [
    {"at_column": True, "erection": {"tandem": False, "carries_one_worker": False}},
    {"bridging": {"top_rows": 1, "bottom_rows": 1, "bolted_diagonal_rows": 0}},
    {"bridging": {"top_rows": 7, "bottom_rows": 7}},
    {"bridging": {}},
]
GIRDER = {"mark": "G", "designation": "48G8N8.8K", "span": "40 ft", "quantity": 2}


@st.composite
def joists(draw, kinds=tuple(CLASSES), special=({},)):
    kind = draw(st.sampled_from(kinds))
    designation, shortest, longest, rows = draw(st.sampled_from(CLASSES[kind]))
    rows += draw(st.integers(0, 1))
    least = {"short": 0, "red": 1}.get(kind, rows)
    span = draw(st.integers(4 * shortest, 4 * longest)) / 4
    member = joist(designation, span, rows, draw(st.integers(least, rows)))
    member["bridging"]["uplift_rows"] = draw(st.sampled_from([0, 0, 2]))
    member |= {"quantity": draw(st.integers(3, 4))} | draw(st.sampled_from(special))
    if "bearing_chord" in member:
        member["bridging"]["diagonal_at_supports"] = True
    return kind, member


def sequence(*members, standards=None, rules=()):
    plan = plan_of(*members)
    return sequence_of(plan, select(plan, standards, Catalogue(rules)))


def moved(events, action, before, piece=1):
    """The first such action on the piece, put ahead of the first `before` on it."""
    index, target = (
        next(i for i, e in enumerate(events) if e["action"] == a and e.get("piece", piece) == piece)
        for a in (action, before)
    )
    assert target < index
    return [*events[:target], events[index], *events[target:index], *events[index + 1 :]]


@st.composite
def drawings(draw):
    """Joists in one bay or several, perhaps on a girder, and perhaps with a fault or a gap."""
    members = [
        member for _, member in draw(st.lists(joists(special=SPECIAL), min_size=1, max_size=2))
    ]
    if draw(st.booleans()):
        bay = {key: members[0][key] for key in ("designation", "span", "bridging")}
        members.append(bay | draw(st.sampled_from(SPECIAL)))
    members = [member | {"quantity": draw(st.integers(1, 4))} for member in members]
    members[0] |= draw(st.sampled_from([{}] * 6 + FLAWS))
    if draw(st.booleans()):
        members[-1]["ends"] = {"bears_on": "G"}
        members.append(GIRDER | draw(st.sampled_from([{}, {"at_column": True}])))
    return members


@settings(max_examples=50)
@given(drawings(), st.sampled_from([None, None, [SJI], [OSHA], ["sji-k-1994", OSHA]]))
def test_every_sequence_replays_through_check_and_its_text_agrees(members, standards):
    generated = sequence(*members, standards=standards)
    events, text = list(generated.events()), "\n".join(crew_sheet.lines(generated, 1000))
    if joistcheck.check(plan_of(*members), standards).verdict == "fail":
        assert (generated.exit_code, events, "Set the" in text) == (1, [], False)
        return
    assert ("STOP" in text) == (generated.exit_code != 0)
    report = joistcheck.check(plan_of(*members, events=events), standards)
    assert report.verdict != "fail"
    assert [f for f in report.findings if "(event " in (f.part or "") and f.outcome != "pass"] == []
    done = work_by_piece(events)
    if generated.exit_code == 0:
        assert len(done) == sum(member["quantity"] for member in members)
    told = list(work_in_words(text))
    for (mark, _), work in done.items():
        assert work in [steps for marks, steps in told if mark in marks]


def work_by_piece(events):
    """The ends and the rows that each piece has at its release, all its rows, and its crew."""
    work = defaultdict(lambda: {"ends": 0, "first rows": 0, "rows": 0, "workers": None})
    released = set()
    for step in events:
        for piece in [(step["member"], n) for n in step.get("pieces") or [step["piece"]]]:
            own = work[piece]
            own["rows"] += step.get("rows", 0)
            own["workers"] = step.get("workers", own["workers"])
            if piece not in released:
                own["first rows"] = own["rows"]
                own["ends"] = {"one": 1, "both": 2}.get(step.get("ends"), own["ends"])
            released |= {piece} if step["action"] == "release" else set()
    for own in work.values():
        own["workers"] = own["workers"] if own["rows"] > own["first rows"] else None
    return work


def work_in_words(text):
    """The same, as each part of the sheet gives it, with the marks that the part is for."""
    for part in text.split("\n\n")[1:]:
        marks = part.partition(":")[0].split(", ") + re.findall(r"to one of (\w+)", part)
        steps = "\n".join(re.findall(r"^ +\d+\. (?!.*may land)(.*)", part, re.M))
        first = steps.partition("Release the cables")[0]
        rows = [
            sum(map(int, re.findall(r"(\d+) (?:bolted|horizontal)", words)))
            for words in (first, steps)
        ]
        crew = re.search(r"at most (\d+) worker", steps)
        yield (
            marks,
            {
                "ends": 2 if "Attach both" in first else int("Attach one" in first),
                "first rows": rows[0],
                "rows": rows[1],
                "workers": int(crew[1]) if crew and rows[1] > rows[0] else None,
            },
        )


@settings(max_examples=20)
@given(joists(special=SPECIAL), st.sampled_from([None, [SJI], [OSHA]]))
def test_a_sound_drawing_gets_all_its_steps(drawn, standards):
    assert sequence(drawn[1], standards=standards).exit_code == 0


def test_a_column_joist_goes_up_with_its_neighbour():
    bay = joist("40LH10", 70, 4, 4)
    events = sequence(bay | COLUMN, bay | {"quantity": 2}).events()
    lifts = [(e["action"], e["member"], e.get("pieces")) for e in events][:4]
    assert lifts == [(a, mark, [1]) for a in ("bridge", "set") for mark in ("J1", "J2")]


@settings(max_examples=12)
@given(joists(tuple(RELEASE)), st.integers(1, 3))
def test_a_release_moved_ahead_of_its_bridging_fails(drawn, piece):
    kind, member = drawn
    events = moved(list(sequence(member).events()), "release", "bridge", piece)
    failed = [f for f in site_findings(member, events=events) if f.outcome == "fail"]
    assert clauses(failed) == RELEASE[kind]
    assert all(f.part.startswith(f"piece {piece}, release") for f in failed)


@settings(max_examples=12)
@given(joists())
def test_a_release_moved_ahead_of_its_seats_fails(drawn):
    kind, member = drawn
    events = moved(list(sequence(member).events()), "release", "attach")
    own = {"short": set(), "red": {"1926.757(c)(1)"}}.get(kind, {"1926.757(c)(2)"})
    expected = {"1926.757(b)(3)"} | own | RELEASE.get(kind, set())
    assert clauses(site_findings(member, events=events)) == expected


@settings(max_examples=12)
@given(joists(tuple(CROWDING)))
def test_a_boarding_moved_ahead_of_the_seat_or_one_worker_more_fails(drawn):
    kind, member = drawn
    most, crowding = CROWDING[kind]
    events = list(sequence(member).events())
    assert {e["workers"] for e in events if e["action"] == "board"} == {most}
    early = moved(events, "board", "attach")
    assert clauses(site_findings(member, events=early)) == {"6.1(b)", "1926.757(b)(3)"}
    more = [e | {"workers": most + 1} if "workers" in e else e for e in events]
    assert clauses(site_findings(member, events=more)) == crowding


@settings(max_examples=12)
@given(joists(("short", "red", "blue")))
def test_a_landing_moved_ahead_of_the_bridging_fails(drawn):
    kind, member = drawn
    events = list(sequence(member).events())
    assume(events[-1]["action"] == "land")  # there is no DLH load table
    early = moved(events, "land", "board")
    unmet = {"short": {1: "i", 3: "iii", 4: "iv"}, "red": {1: "i", 3: "iii"}, "blue": {1: "i"}}[
        kind
    ]
    expected = {c for n, r in unmet.items() for c in (f"6.2(d)({n})", f"1926.757(e)(4)({r})")}
    assert clauses(site_findings(member, events=early)) == expected


def test_the_steps_follow_the_selected_standard():
    # A 22K10 needs erection bridging from 40 ft under OSHA, and never under SJI.
    member = joist("22K10", 40, 3, 1)
    for standard, rows in ((SJI, 0), (OSHA, 1)):
        assert sequence(member, standards=[standard]).methods[0][1].before_release.bolted == rows


def test_under_the_1994_edition_nothing_lands_early_even_on_a_joist_of_unknown_capacity():
    special = RED | {"designation": "22K250/150", "equivalent": "22K6", "slope": "0.6 in/ft"}
    generated = sequence(RED, special, standards=["sji-k-1994"])
    for _, method in generated.methods:
        assert (method.before_release.bolted, method.workers) == (1, 1)
        assert [
            (load.after.ends, load.after.bolted + load.after.others) for load in method.loads
        ] == [(2, 3)] * 3
    assert [method.loads[0].capacity_known for _, method in generated.methods] == [
        True,
        False,
    ]
    found = site_findings(RED, special, events=list(generated.events()), standards=["sji-k-1994"])
    assert {f.outcome for f in found} == {"pass"}


def test_a_member_with_no_erection_rules_gets_no_steps():
    generated = sequence(joist("32LH06", 50, 4, 1), standards=["sji-k-1994"])
    assert (generated.exit_code, list(generated.events())) == (3, [])


def test_a_firms_own_rule_changes_the_steps(tmp_path):
    (tmp_path / "firm.yaml").write_text(
        "{clause: F1, for: event, rules: [{id: both, title: Both ends first, fix: Attach them., "
        "when: event.action == 'release', require: site.ends_attached >= 2}]}"
    )
    assert sequence(SHORT).methods[0][1].before_release.ends == 1
    assert sequence(SHORT, rules=[tmp_path]).methods[0][1].before_release.ends == 2


def test_girders_and_column_joists_go_first():
    girder = {"designation": "48G8N8.8K", "span": "50 ft"}
    generated = sequence(SHORT, SHORT | COLUMN, girder)
    assert [e["member"] for e in generated.events() if e["action"] == "set"] == ["J3", "J2", "J1"]
    assert generated.exit_code == 0


def test_the_command_writes_a_file_that_check_reads(tmp_path):
    plan, events = ROOT / "examples/erection-plan.yaml", tmp_path / "events.json"
    written = run("sequence", plan, "--format", "json")
    assert written.returncode == 0
    deck = json.loads(written.stdout)["events"][-1]
    assert (deck["pieces"], deck["weight"], deck["edge_distance"]) == (
        [1, 2, 3],
        "4000 lb",
        "12 in",
    )
    events.write_text(written.stdout)
    assert run("check", plan, "--events", events).returncode == 0
    text = " ".join(run("sequence", plan).stdout.partition("J2:")[2].split())
    order = ["Attach one end", "at most 1 worker", "1 bolted diagonal row nearest midspan"]
    order += ["Release the cables", "2 horizontal rows"]
    order += ["Attach the other end", "at most 1000 lb", "at most 4000 lb"]
    assert sorted(order, key=text.index) == order


@pytest.mark.parametrize(
    ("member", "code", "words"),
    [
        ({"designation": "22K6"}, 3, "does not give span"),
        ({"designation": "22K6", "span": "30 ft"}, 3, "does not give bridging.top_rows"),
        (RED | {"bridging": {"top_rows": 3, "bottom_rows": 3}}, 3, "bridging.bolted_diagonal_rows"),
        (joist("22K6", 36, 3, 0), 1, "cannot go up as drawn"),
        (joist("22K6", 30, 1), 1, "cannot go up as drawn"),
        ({"clear_span": "3 m"}, 3, "no steel members"),
    ],
)
def test_it_says_what_the_plan_lacks(tmp_path, member, code, words):
    plan = tmp_path / "plan.json"
    plan.write_text(json.dumps({"members": [{"mark": "J1"} | member]}))
    text, as_json = run("sequence", plan), run("sequence", plan, "--format", "json")
    assert text.returncode == as_json.returncode == code
    assert words in " ".join(text.stdout.split())
    assert words in as_json.stderr
    assert "land" not in {event["action"] for event in json.loads(as_json.stdout)["events"]}


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (joist("60DLH14", 110, 5, 5), ["at most 2 workers", "5 bolted diagonal rows", "Release"]),
        (
            joist("40LH10", 70, 4, 4, at_column=True, quantity=2),
            ["FIRST:", "in tandem", "On the ground", "Set the pair"],
        ),
        (joist("80DLH16", 150, 7, 7), ["FIRST:", "1926.756", "Set the piece"]),
    ],
)
def test_the_crew_is_told_before_the_work_that_it_bears_on(tmp_path, member, words):
    plan = tmp_path / "plan.json"
    plan.write_text(json.dumps({"members": [{"mark": "J1"} | member]}))
    text = " ".join(run("sequence", plan).stdout.split())
    assert sorted(words, key=text.index) == words


def test_a_weight_that_holds_only_near_the_bearing_is_given_with_its_distance(tmp_path):
    # The 1994 edition sets no distance, but (371 - 9.2) plf × 30 ft / 2 is an end reaction.
    plan = tmp_path / "plan.json"
    plan.write_text(json.dumps({"members": [{"mark": "J1"} | joist("22K6", 30, 3)]}))
    text = " ".join(run("sequence", plan, "--standard", "sji-k-1994").stdout.split())
    assert text.count("at most 5427 lb a joist, its edge within 12 in of the bearing") == 3

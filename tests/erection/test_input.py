"""Events files, the order of events, and events that cannot have happened."""

import hashlib
import json

import pytest

import joistcheck
from joistcheck.plan.event_order import in_order
from joistcheck.readers import File, ReadOptions, load_plan
from tests.erection.support import RED, clauses, event
from tests.support import ROOT, plan_of, run

PLAN = File("plan.json", json.dumps({"members": [RED | {"mark": "J1", "quantity": 3}]}).encode())
SET = event("set")


def read(name, text, encoding="utf-8", plan=PLAN):
    return load_plan(plan, ReadOptions(events=File(name, text.encode(encoding))))


def problems(read_it, *arguments, **keys):
    with pytest.raises(joistcheck.InputError) as raised:
        read_it(*arguments, **keys)
    return [str(problem) for problem in raised.value.problems]


@pytest.mark.parametrize(
    ("name", "text", "encoding", "line"),
    [
        (
            "e.yaml",
            "events:\n- {action: set, member: J1}\n- {action: release, member: J1}",
            "utf-8",
            3,
        ),
        ("e.yaml", "- {action: set, member: J1}\n- {action: Release, member: J1}", "utf-8", 2),
        ("e", "- {action: set, member: J1}\n- {action: release, member: J1}", "utf-8", 2),
        ("e.json", f"[{json.dumps(SET)},\n{json.dumps(event('release'))}]", "utf-8", 2),
        ("e.csv", "action,member,piece\r\nset,J1,\r\n\r\nrelease,J1,1\r\n", "utf-8-sig", 4),
        ("e.txt", "Mark\tAction\tRemarks\nJ1\tSET\tgrüße\nJ1\trelease\n", "utf-16", 3),
        (
            "e.csv",
            "Date;Time;Action;Member\n2026-03-02;1:05 PM;release;J1\n2026-03-02;7:00;set;J1",
            "ascii",
            2,
        ),
    ],
)
def test_each_form_gives_the_same_finding_at_its_own_line(name, text, encoding, line):
    report = joistcheck.check(read(name, text, encoding))
    (finding,) = [f for f in report.findings if f.clause == "6.1(d)(2)"]
    assert (finding.outcome, finding.member, finding.source) == ("fail", "J1", f"{name}:{line}")
    assert finding.part.startswith("piece 1, release (event 2")
    digest = hashlib.sha256(text.encode(encoding)).hexdigest()
    assert (report.plan.events_file, report.plan.events_sha256) == (name, digest)
    assert any(digest in sentence for sentence in report.assumptions)


@pytest.mark.parametrize(
    "cell", ["1 2 3", "1;2;3", '"1,2,3"', '"[1, 2, 3]"', "1-3", "1 to 2 3", "1|2|3"]
)
def test_a_cell_lists_pieces(cell):
    assert read("e.csv", f"action,member,pieces\nset,J1,{cell}\n").events[0].numbers == [1, 2, 3]


def test_a_heading_gives_the_unit_of_bare_numbers():
    rows = "action,member,Weight (kg),Edge distance (mm)\nset,J1\nland,J1,900,10 in\n"
    landed = read("e.csv", rows).events[1]
    assert (str(landed.weight), str(landed.edge_distance)) == ("900 kg", "10 in")


def test_a_files_events_follow_the_plans_own():
    plan = File("plan.yaml", b"members: [{mark: J1}]\nevents: [{action: set, member: J1}]")
    events = read("e.csv", "action,member\nrelease,J1", plan=plan).events
    assert [event.source for event in events] == ["plan.yaml:2", "e.csv:2"]


@pytest.mark.parametrize(
    "times",
    [
        ("9", "10", "10.5"),
        ("9:05", "10:00", "1:00 pm"),
        ("12:30 AM", "11:59:59", "12:00 PM"),
        ("2026-03-02 23:00", "2026-03-03T07:00:00", "2026-03-03 07:00:00.5"),
        ("2026-03-02T09:00+02:00", "2026-03-02T08:00Z", "2026-03-02T04:00-05:00"),
    ],
)
def test_time_orders_the_events(times):
    first, second, third = times
    listed = [event("release", time=third), event("set", time=first), event("anchor")]
    listed += [event("attach", time=second), event("board", time=second)]
    ordered = in_order(plan_of(RED, events=listed).events)
    assert [e.action for e in ordered] == ["set", "anchor", "attach", "board", "release"]


def actions_at(*rows):
    plan = read("e.csv", "time,action,member,piece\n" + "\n".join(rows))
    return [event.action for event in in_order(plan.events)]


@pytest.mark.parametrize(
    "times",
    [
        ("3/2/2026 7:00", "3/2/26 1:05 PM", "10/1/2026 6:00"),
        ("Mon 2 Mar 2026 7:00", '"March 2, 2026 1 PM"', "2026-03-03 06:00"),
        ("46083.2916666667", "46083.4895833333", "46084"),
        ("3/2 7:00", "2-Mar 1:05 PM", "Mar 3 6:00"),
        ("3/2/2026 7:00:00 AM EST", "3/2/2026 1:05 PM EST", "3/9/2026 6:00 EDT"),
        ("15:00", "15:30", "08:00"),
        ("12:50", "12:58", "1:03"),
    ],
)
def test_times_are_read_as_they_are_saved(times):
    actions = ["set", "release", "anchor"]
    assert actions_at(*(f"{t},{a},J1" for t, a in zip(times, actions, strict=True))) == actions


def test_a_dated_log_may_be_kept_by_piece():
    rows = ["7:00,set,J1,1", "9:00,board,J1,1", "7:10,set,J1,2", "8:00,anchor,J1,2"]
    assert actions_at(*(f"3/2/2026 {row}" for row in rows)) == ["set", "set", "anchor", "board"]


def test_a_log_of_two_days_may_be_newest_first():
    rows = ["08:00,anchor,J1", "09:00,land,J1", "07:10,release,J1", "07:00,set,J1"]
    with pytest.raises(joistcheck.InputError, match="08:00 follows 09:00"):
        actions_at(*rows)
    rows[1] = "15:30,land,J1"
    assert actions_at(*rows) == ["set", "release", "land", "anchor"]


@pytest.mark.parametrize(
    ("rows", "line"),
    [
        (["9:00,set,J1", "9:30,land,J1", "9:20,anchor,J1"], 4),
        (["3/3/2026 9:00,set,J1", "3/3/2026 9:30,land,J1", "3/2/2026 9:45,anchor,J1"], 4),
        (["3/2/26 7:00,set,J1,1", "3/2/26 7:10,set,J1,2", "3/2/26 7:05,attach,J1,1"], 4),
        (["1,set,J1", "3,land,J1", "2,anchor,J1"], 4),
        (["15:00,set,J1", "8:00,release,J1"], 3),
        # One row is out of its place, and to sort them would put the next morning first.
        (["7:02,attach,J1", "7:00,set,J1", "15:30,land,J1", "8:00,anchor,J1"], 5),
    ],
)
def test_a_time_that_runs_backwards_is_refused_and_never_sorted(rows, line):
    (problem,) = problems(actions_at, *rows)
    assert problem.startswith(f"e.csv:{line}: time runs backwards")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"pieces": "1-3"}, "pieces are those of one mark"),
        ({"members": ["J1"], "pieces": "2-4"}, "has no piece 4"),
        ({"members": ["J1"], "pieces": "1-2", "joists": 3}, "it lists 2 pieces"),
    ],
)
def test_a_landings_pieces_must_be_its_marks(keys, expected):
    with pytest.raises(joistcheck.InputError, match=expected):
        joistcheck.check(plan_of(RED | {"quantity": 3}, landings=[{"id": "L1"} | keys]))


def test_a_load_of_the_evening_before_is_not_moved_after_the_setting():
    (problem,) = problems(actions_at, "15:30,land,J1", "7:00,set,J1")
    assert "has not been set" in problem


def test_a_date_written_once_does_not_sort_the_next_morning_first():
    text = "date,time,action,member,piece\n3/2/2026 0:00,15:00,set,J1,1\n{},7:00,set,J1,2"
    (problem,) = problems(read, "e.csv", text.format(""))
    assert problem.startswith("e.csv:3: time runs backwards")
    assert [e.piece for e in in_order(read("e.csv", text.format("3/3/2026")).events)] == [1, 2]


def test_a_log_is_read_in_a_foremans_words():
    text = (
        "Action,Mark,Piece,Worker,Approved by\nSet,J1,1-2,Al,Bo\nBolted,J1,1,Al,\nReleased,J1,1,,"
    )
    events = read("e.csv", text).events
    assert [(e.action, e.numbers, e.fastening) for e in events] == [
        ("set", [1, 2], None),
        ("attach", [1], "bolted"),
        ("release", [1], None),
    ]


def test_a_crews_own_columns_are_notes_and_a_dash_is_blank():
    rows = (
        "Row,Action,Mark,Foreman,Height,Workers,End\n1,set,J1,Al,24 ft,-,-\n2,attach,J1,,,n/a,far"
    )
    plan = read("e.csv", rows)
    assert [(e.note, e.workers, e.end) for e in plan.events] == [
        ("Row: 1; Foreman: Al; Height: 24 ft", None, None),
        ("Row: 2", None, "far"),
    ]
    assert "is not a list of pieces" in problems(read, "e.csv", "action,mark,pieces\nset,J1,-")[0]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("set,J11", "2: the plan has no mark `J11`; did you mean J1?"),
        ("set,J1,4", "2: `J1` has no piece 4; its quantity is 3"),
        ("set,J1,0", "2: events.pieces: `0` must be a whole number, 1 or more"),
        ("set,J1,1 1", "2: events.pieces: a piece is listed twice"),
        ("set,J1,3-1", "2: events.pieces: `3-1` is not a list of pieces"),
        ("set,J1,1-999999999", "2: events.pieces: list from 1 to 1,000 pieces"),
        ("release,J1\nattach,J1\nset,J1", "2: piece 1 of `J1` has not been set"),
        ("set,J1\nset,J1", "3: piece 1 of `J1` already has its `set`, at e.csv:2"),
        ("set,J1\nrelease,J1\nrelease,J1", "4: piece 1 of `J1` already has its `release`"),
        ("set,J1\nboard,J1,,1\nleave,J1,,2", "4: piece 1 of `J1` has 1 aboard, so 2 cannot leave"),
        ("set,J1 \nleave,J1", "3: piece 1 of `J1` has nobody aboard"),
        ("set,J1\nland,J1,2", "3: piece 2 of `J1` has not been set"),
        ("set,J1,,2", "2: events: set has no workers"),
        ("bridge,J1,,,deck", "2: events: bridge takes a kind of horizontal"),
        ("hoist,J1", "2: events.action: `hoist` is not one of set"),
        (",J1", "2: events.action is missing"),
        ("set,J1,,,,13/4/2026", "2: events.time: `13/4/2026` is not a time"),
        ("set,J1,,,,24:30", "2: events.time: `24:30` is not a time"),
        (
            "set,J1,,,,7:00\nrelease,J1,,,,8",
            "3: time is a number here, but a time of day at e.csv:2",
        ),
        ("set,J1,,,,,late", "2: `late` is under no heading"),
    ],
)
def test_an_impossible_event_is_refused_at_its_place(rows, expected):
    (problem,) = problems(read, "e.csv", f"action,member,pieces,workers,kind,time\n{rows}\n")
    assert problem.startswith(f"e.csv:{expected}")


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("e.csv", "", "the file is empty"),
        ("e.csv", "action,member\n", "has no events"),
        ("e.yaml", "events: []", "has no events"),
        ("e.csv", "set,J1\n", "a row at the top must name the columns"),
        ("e.csv", "action,member,peice\nset,J1,2", "unknown column `peice`; did you mean piece?"),
        ("e.csv", "action,member,mark\nset,J1,J1", "two columns give member"),
        ("e.yaml", "action: set", "an events file is a list"),
        ("e.yaml", "events: [set]", "expected a mapping"),
        ("e.yaml", "events: [{action: set, member: J1}]\nlandings: []", "has no key `landings`"),
        ("e.yaml", "format: 2\nevents: [{action: set, member: J1}]", "reads format 1"),
        ("e.yaml", "- {action: set, member: J1, piece: 1, pieces: [2]}", "piece or pieces"),
        ("e.xlsx", "PK\x03\x04", "save this as CSV"),
    ],
)
def test_a_bad_file_is_refused(name, text, expected):
    (problem,) = problems(read, name, text)
    assert problem.startswith(name)
    assert expected in problem


@pytest.mark.parametrize(
    ("landings", "expected"),
    [
        ([{"members": ["J9"]}], "the plan has no mark `J9`"),
        ([{"members": ["J1"], "joists": 3}], "rests on 3 joists, but its marks have 2"),
        ([{"members": ["J1", "J2"], "joists": 1}], "joists is 1, but it rests on 2 marks"),
        ([{"members": ["J3"]}], "`J3` is timber"),
        ([{}, {}], "the landing `L1` is also defined at"),
    ],
)
def test_an_impossible_landing_is_refused(landings, expected):
    members = (RED | {"quantity": 2}, RED, {"clear_span": "3 m"})
    (problem,) = problems(plan_of, *members, landings=[{"id": "L1"} | keys for keys in landings])
    assert expected in problem


@pytest.mark.parametrize(
    ("second", "expected"),
    [({"piece": 2, "weight": "2 lb"}, "weight is not that of"), ({}, "lists a piece twice")],
)
def test_a_bundles_events_must_agree(second, expected):
    landed = [event("land", bundle="B", weight="1 lb"), event("land", bundle="B", **second)]
    (problem,) = problems(plan_of, RED, events=[event("set", pieces=[1, 2]), *landed])
    assert expected in problem


def test_the_command_lists_every_impossible_event_and_exits_2(tmp_path):
    (log := tmp_path / "log.csv").write_text("action,member\nrelease,J1\nset,J7\n")
    result = run("check", ROOT / "examples/erection-plan.yaml", "--events", log)
    assert result.returncode == 2
    assert [line.split(": ")[1] for line in result.stderr.splitlines()] == [f"{log}:2", f"{log}:3"]


def test_the_example_log_fails_where_its_notes_say_and_nowhere_else():
    log = ROOT / "examples/erection-log.csv"
    options = ReadOptions(events=File("log.csv", log.read_bytes()))
    report = joistcheck.check(joistcheck.read_plan(ROOT / "examples/erection-plan.yaml", options))
    noted = {
        f"log.csv:{n}" for n, row in enumerate(log.read_text().split("\n"), 1) if "Mistake" in row
    }
    assert {f.source for f in report.findings if f.outcome != "pass"} == noted
    assert clauses(report.findings, "undetermined") == set()


def test_a_log_may_have_title_rows():
    log = joistcheck.File("e.csv", b"Crane 1,\nMonday,\nAction,Mark\nset,J1\n")
    members = b"members: [{mark: J1, designation: 22K6, span: 30 ft}]"
    plan = joistcheck.load_plan(
        joistcheck.File("p.yaml", members), joistcheck.ReadOptions(events=log)
    )
    assert [(event.action, event.source) for event in plan.events] == [("set", "e.csv:4")]
    assert "e.csv:2 is a title, not an event." in plan.origin.assumptions

"""Several documents of one job."""

import hashlib
import json
from collections import Counter

import pytest
from pytest import approx

import joistcheck
from joistcheck import File, ReadOptions, load_plan
from joistcheck.writers.yaml_plan import lines_of
from tests.readers.bills import FIVE_PANELS, bill
from tests.support import run, shared

J1 = {"mark": "J1", "designation": "22K6", "quantity": 4, "span": "30 ft"}
HEAD = "Mark,Qty,Designation,Span,Seat depth"


def plan(*members, name="p.json", **top):
    return File(name, json.dumps({"members": list(members)} | top, indent=1).encode())


def listed(*rows, head=HEAD):
    return File("bill.csv", "\n".join([head, *rows]).encode())


def pieces(count, designation="22K6"):
    """Of the mark J1, as a drawing gives them."""
    return [
        {"mark": f"J1.{n}", "drawn_mark": "J1", "designation": designation}
        | {"start": ["0 ft", f"{5 * n} ft", "0 ft"], "end": ["30 ft", f"{5 * n} ft", "0 ft"]}
        for n in range(1, count + 1)
    ]


@pytest.fixture(params=[1, -1], ids=["plan first", "bill first"])
def join(request):
    def joined(*files, **options):
        first, *others = files[:: request.param]
        return load_plan(first, ReadOptions(companions=others, **options))

    return joined


def found(job):
    return [(d.member, d.outcome) for d in job.origin.reading.discrepancies]


def test_each_supplies_what_the_other_lacks(join):
    files = plan(J1 | {"ends": {"support": "steel"}}), listed("j-1,4,22K6,29'-8\",2.5 in")
    job = join(*files, settings=["ends.seat_depth=5 in", "use=roof"])
    (joist,) = job.members
    assert (joist.mark, joist.span, joist.use) == ("J1", 360, "roof")
    assert (joist.ends[0].support, joist.ends[0].seat_depth) == ("steel", 2.5)
    assert not found(job)
    digests = {d.file: d.sha256 for d in (job.origin, *job.origin.companions)}
    assert digests == {file.name: hashlib.sha256(file.data).hexdigest() for file in files}


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("J1,5,22K6,30 ft,5 in", "quantity is 4"),
        ("J1,4,22K5,30 ft,5 in", "designation is 22K6"),
        ("J1,4,22K6,28'-11\",5 in", "length is 30'-0\""),
        ("J1,4,22K6,30'-7\",5 in", "length is 30'-0\""),
        ("J1,4,22K6,30 ft,2.5 in", "ends.seat_depth is 5 in"),
    ],
)
def test_a_disagreement_is_a_violation_that_names_both_places(join, row, words):
    report = joistcheck.check(join(plan(J1 | {"ends": {"seat_depth": "5 in"}}), listed(row)))
    (finding,) = (f for f in report.findings if f.rule == "joistcheck/documents-agree")
    assert (finding.member, finding.outcome, report.verdict) == ("J1", "fail", "fail")
    assert all(text in finding.message for text in (words, "p.json:3", "bill.csv:2"))


@pytest.mark.parametrize(
    ("drawn", "billed", "agree"),
    [
        ("60G7N14.5K3.4", "60G7N14.5/6.6K3.4", True),
        ("60G7N14.5K3.4", "60G7N14.5/6.6K3.5", False),
        ("60G7N14.5K", "60G8N14.5K", False),
        ("60G7N14.5K", "60G7N14.5F", False),
        ("30K266/122", "30K266/121", False),
        ("24K6", "24K6SP", False),
    ],
)
def test_one_designation_may_say_more_than_the_other(join, drawn, billed, agree):
    job = join(plan(J1 | {"designation": drawn}), listed(f"J1,4,{billed},30 ft,"))
    assert found(job) == ([] if agree else [("J1", "fail")])
    assert str(job.members[0].designation) == billed


def test_pieces_are_counted_by_their_drawn_mark(join):
    job = join(plan(*pieces(3)), listed("J1,3,22K6,29'-6\",2.5 in"))
    assert [(m.span, m.ends[0].seat_depth, m.quantity) for m in job.members] == [
        (360, 2.5, None)
    ] * 3
    assert not found(job)
    assert found(join(plan(*pieces(3)), listed("J1,4,22K6,30 ft,"))) == [("J1", "fail")]


def test_marks_that_only_one_has(join):
    rows = [f"{mark},4,22K6,30 ft," for mark in ("J1", "J8", "J9")]
    job = join(plan(J1, J1 | {"mark": "J2"}), listed(*rows))
    assert found(job) == [("J2", "fail"), ("2 marks", "undetermined")]
    assert job.origin.reading.discrepancies[1].message.endswith("J8, J9")
    assert sorted(member.mark for member in job.members) == ["J1", "J2", "J8", "J9"]


def test_a_plan_of_details_need_not_name_every_mark(join):
    rows = listed("J1,4,22K6,30 ft,", "J2,4,22K6,30 ft,")
    job = join(plan({"mark": "J2", "use": "floor"}), rows)
    assert ([member.use for member in job.members], found(job)) == ([None, "floor"], [])
    job = join(plan(defaults={"use": "roof"}), rows)
    assert ([member.use for member in job.members], found(job)) == (["roof", "roof"], [])


def test_what_holds_a_mark_back_holds_back_each_of_its_pieces(join):
    workbook = bill([{"size": "22K6", "ft": 30, "notes": "[A]"}], notes=[["A", "CARRIES A WALL"]])
    for other in File("b.xlsm", workbook), listed("J1,2,22K6,30 ft,3 kip", "J2,1,22K6,30 ft,"):
        job = join(plan(*pieces(2)), other)
        assert {r.text for r in job.origin.reading.unsettled() if r.load} == {"J1.1", "J1.2"}
        assert ("J1", "fail") not in found(job)


def test_of_two_loads_the_greater_is_checked(join):
    own = J1 | {"spacing": "5 ft", "loads": {"dead": "20 psf", "live": "30 psf"}}
    other = J1 | {"loads": {"dead": "100 plf", "live": "200 plf"}}
    job = join(plan(own), plan(other, name="q.json"))
    assert found(job) == [("J1", "fail")]
    assert job.members[0].loads.live.to("plf") == approx(200)


def test_a_load_diagram_does_not_cover_a_load_that_it_lacks(join):
    loads = [{"number": 1, "type": "C", "cat": "DL", "value": 500, "ft": 10}]
    workbook = File(
        "b.xlsm", bill([{"size": "22K6", "qty": 4, "ft": 30, "notes": "(1)"}], loads=loads)
    )
    same, more = ({"point": [{"load": load, "at": "10 ft"}]} for load in ("500 lb", "3 kip"))
    job = join(plan(J1 | {"loads": same}), workbook)
    assert (len(job.members[0].loads.point), found(job)) == (1, [])
    job = join(plan(J1 | {"loads": more}), workbook)
    assert (len(job.members[0].loads.point), found(job)) == (2, [("J1", "fail")])


def test_two_methods_disagree(join):
    job = join(plan(J1, method="ASD"), plan(J1, name="q.json", method="LRFD"))
    assert found(job) == [("the job", "fail")]


def test_events_may_name_a_member_of_the_other_document(join):
    job = join(plan(events=[{"action": "set", "member": "J1"}]), listed("J1,4,22K6,30 ft,"))
    assert [event.member for event in job.events] == ["J1"]


def outcomes(job):
    return Counter((f.rule, f.member, f.outcome) for f in joistcheck.check(job).findings)


def test_a_converted_job_keeps_its_disagreements_and_its_questions(join):
    rows = [{"size": "22K6", "ft": 30, "notes": "[A](1,7)"}, {"ft": "?"}, {}]
    loads = [
        {"number": 1, "type": "U", "cat": "SL", "value": 90, "value2": 0, "ft2": 9, "ref": "R"}
    ]
    workbook = File("b.xlsm", bill(rows, loads=loads, notes=[["A", "CARRIES A WALL"]]))
    job = join(plan(*pieces(3)), workbook)
    again = load_plan(File("c.yaml", "\n".join(lines_of(job)).encode()))
    assert found(again) == found(job) == [("J1", "fail"), ("J1", "fail"), ("J3", "undetermined")]
    assert any(row.refused for row in again.origin.reading.unreadable)
    assert outcomes(again) == outcomes(job)


def test_convert_takes_other_documents(tmp_path):
    for file in plan(J1), listed("J1,5,22K6,30 ft,2.5 in"):
        (tmp_path / file.name).write_bytes(file.data)
    done = run("convert", "p.json", "--with", "bill.csv", "-o", "job.yaml", cwd=tmp_path)
    assert "1 under `discrepancies`" in done.stderr
    assert joistcheck.check(tmp_path / "job.yaml").verdict == "fail"


@pytest.mark.parametrize("name", ["roof.pdf", "roof.dxf"])
def test_a_real_plan_against_its_bill(name):
    drawing, rows = (shared(f"samples/placement-plan/{one}") for one in (name, "bill.csv"))
    options = ReadOptions(settings=["units=us"], companions=[File("bill.csv", rows.read_bytes())])
    found = joistcheck.read_plan(drawing, options).origin.reading.discrepancies
    assert [(d.member, d.outcome) for d in found if d.rule == "documents-agree"] == [
        ("J514", "fail")
    ]


def test_the_end_panels_of_a_bill_reach_the_supports_that_are_drawn(join):
    panels = [FIVE_PANELS | {"mark": "G1", "a_ft": 7, "a": 3, "b_ft": 7, "b": 10}]
    workbook = File("b.xlsm", bill([], [{"ft": 39, "inch": 1}], panels))
    job = join(plan({"mark": "G1", "designation": "48G5N10K", "span": "40 ft"}), workbook)
    assert (job.members[0].panels, found(job)) == (approx([96] * 5), [])


def test_a_sheet_is_chosen_in_the_document_that_has_it(join):
    files = plan(J1), File("b.xlsm", bill([{"size": "22K6", "qty": 4, "ft": 30}], [{}]))
    assert [member.mark for member in join(*files, sheets=["J (1)"]).members] == ["J1"]
    with pytest.raises(joistcheck.InputError, match="--sheet"):
        join(*files, sheets=["Roof"])


def test_a_map_is_a_mistake_only_if_no_document_has_a_use_for_it(join):
    files = listed("J1,4,22K6,30 ft,2.5 in,Y", head=f"{HEAD},Hoist"), plan(J1)
    assert not join(*files, columns=["Hoist=ignore"]).origin.reading.questions
    with pytest.raises(joistcheck.InputError, match="`Hoits`; did you mean Hoist"):
        join(*files, columns=["Hoits=ignore"])
    other = File("more.csv", b"Mark,Size,Span\nJ1,22K6,30 ft\n")
    assert not join(files[0], other, columns=["Hoist=ignore"]).origin.reading.questions


def asked(job):
    return [(question.text, question.marks) for question in job.origin.reading.questions]


def test_an_sp_joist_waits_until_some_document_lists_its_loads(join):
    own, other = J1 | {"designation": "22K6SP"}, listed("J1,4,22K6SP,30 ft,2.5 in")
    assert asked(join(plan(own), other)) == [("SP", ["J1"])]
    assert not asked(join(plan(own), other, columns=["SP=ignore"]))
    assert not asked(join(plan(own | {"loads": {"add_load": "200 lb"}}), other))


@pytest.mark.parametrize(
    ("note", "marks"), [("J2 is cut at midspan", ["J2"]), ("J2 ships first", [])]
)
def test_a_note_reaches_a_mark_that_only_another_document_has(join, note, marks):
    files = plan(J1, J1 | {"mark": "J2"}), listed("J1,4,22K6,30 ft,2.5 in", "", note)
    questions = join(*files).origin.reading.questions
    assert [mark for question in questions for mark in question.marks] == marks
    assert not asked(join(*files, columns=[question.accept for question in questions]))

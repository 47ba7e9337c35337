"""No option lets a submitter turn a fail into a pass unseen. The gate alone, with no server."""

import html
import io
import json
from dataclasses import fields

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from joistcheck import File, InputError
from joistcheck.plan import Member
from joistcheck.plan.keys import dotted_keys
from joistcheck.report import formats
from joistcheck.report.diff import compare
from joistcheck.report.formats import RenderOptions
from joistcheck.report.formats.json import read
from joistcheck.report.formats.markup.places import Places
from joistcheck.report.standing import standings
from joistcheck.report.waivers import apply_waivers, open_findings
from joistcheck.topics import TOPICS
from joistcheck_worker.gate import judge
from joistcheck_worker.gate.job import Job
from joistcheck_worker.gate.policy import Policy
from joistcheck_worker.packs import load_rules
from joistcheck_worker.submission import Details, Submission
from tests.service.plans import DETAILS, LIGHTER, loaded, schedule

RULES = load_rules(())
OSHA, SJI = "osha-1926-757", "sji-100-2020"


def plan(name="plan.json", **member):
    return File(name, json.dumps(loaded(**member)).encode())


def workbook(**sheets):
    book, out = openpyxl.Workbook(write_only=True), io.BytesIO()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.decode().splitlines():
            sheet.append(line.split(","))
    book.save(out)
    return File("book.xlsx", out.getvalue())


def judged(file, *given, policy=None, companions=(), files=None, **options):
    submission = Submission({"plan": file} | (files or {}), settings=(*DETAILS, *given), **options)
    return judge(submission.joined_by(companions), RULES, policy, "Desk")


def set_aside(judgement):
    return [f.member for f in judgement.report.findings if f.rule == "joistcheck/set-aside"]


SOUND, OVERLOADED = File("s.csv", schedule(dead=100)), File("s.csv", schedule())
# 300 plf × 20² / 8 + 3 kip × 20 / 4 = 30 kip-ft, and 368 plf gives 18.4.
POINT = plan(
    dead=100, loads={"point": [{"load": "3 kip", "at": "10 ft", "carried_by": "added_web"}]}
)
# An L1x1x7/64 has r = 0.2 in, so 108 in of it is far past the l/r of 300 in 5.5.1.
THIN = plan(dead=100, spacing="9 ft", bridging={"horizontal_size": "L1x1x7/64"})
TWO_SHEETS = workbook(A=schedule(dead=100), B=schedule(Mark="J2"))
ODD = File("s.csv", schedule().replace(b"Dead", b"Wd"))
BARE_DEAD = File("s.csv", schedule().replace(b"Dead (plf)", b"Dead"))
FAILING = [
    OVERLOADED,
    plan(),
    POINT,
    TWO_SHEETS,
    plan(dead=100, ends={"bearing_length": "1 in"}),  # 5.4 asks for 2 1/2 in
    plan(dead=100, ends={"seat_depth": "1 in"}),
    plan(dead=100, ends={"welds": {"count": 1}}),  # 5.7 asks for two
    plan(dead=100, bridging={"top_rows": 0}),
    THIN,
]


def test_facts_alone_give_a_submitter_a_pass():
    renamed = File("s.csv", schedule(dead=100).replace(b"Designation", b"Thing"))
    for judgement in (
        judged(SOUND),
        judged(SOUND, "method=LRFD", "at_column=false"),
        judged(renamed, columns=("Thing=designation",)),
        judged(File("s.csv", schedule(dead=100, Paint="gray")), columns=("Paint=ignore",)),
        judged(workbook(A=schedule(dead=100), Cover=b"Depot"), sheets=("A",)),
        judged(SOUND, companions=[plan("same.json", dead=100)]),
        judged(SOUND, standards=(SJI,)),
        judged(File("s.csv", ODD.data.replace(b"400", b"9")), columns=("Wd=loads.dead (plf)",)),
    ):
        assert (judgement.report.verdict, judgement.report.shortfalls) == ("pass", [])
    assert [judged(file).report.verdict for file in FAILING] == ["fail"] * len(FAILING)


@pytest.mark.parametrize(
    ("policy", "options", "cause"),
    [
        (None, {"standards": (OSHA,)}, "no design standard judged J1"),
        (None, {"topics": ("span",)}, "left out strength"),
        (None, {"standards": (OSHA,), "by_reviewer": True}, None),
        (None, {"topics": ("span",), "by_reviewer": True, "unapproved": ("scope",)}, "left out"),
        (Policy([OSHA]), {"standards": (OSHA,)}, None),
        (Policy([OSHA]), {"standards": (SJI,)}, f"requires the standard {OSHA}"),
        (Policy([OSHA]), {"standards": (SJI,), "by_reviewer": True}, OSHA),
        (Policy([SJI, "bs-5268-7.1"]), {}, None),  # there is no timber in the plan
        (Policy(["bs-5268-7.1"]), {"standards": (OSHA,)}, "no design standard"),
        (Policy(["firm"]), {}, "which the service does not have"),
        (Policy(topics=["span"]), {"topics": ("span",)}, None),
        (Policy(topics=["span", "deck"]), {"topics": ("span",)}, "left out deck"),
        (Policy(topics=["fabrication"]), {}, "no rule applied"),
    ],
)
def test_a_check_that_falls_short_of_the_policy_says_why(policy, options, cause):
    report = judged(SOUND, policy=policy, **options).report
    assert report.verdict == ("incomplete" if cause else "pass")
    assert [cause in sentence for sentence in report.shortfalls] == ([True] if cause else [])
    assert report.exit_code(allow_incomplete=True) == (3 if cause else 0)


@pytest.mark.parametrize(
    ("file", "values", "options", "matter"),
    [
        (OVERLOADED, LIGHTER["set"], {"columns": tuple(LIGHTER["map"])}, "columns"),
        (OVERLOADED, ["loads.dead=9 plf"], {"columns": ("Dead (plf)=level",)}, "columns"),
        (ODD, [], {"columns": ("Wd (plf)=loads.dead (N/m)",)}, "columns"),
        (BARE_DEAD, [], {"columns": ("Dead=loads.dead (N/m)",)}, "columns"),
        (TWO_SHEETS, [], {"sheets": ("A",)}, "sheets"),
        (POINT, ["loads.load_diagram=true"], {}, "values"),
        (POINT, ["J1:loads.load_diagram=true"], {}, "values"),
        (POINT, [], {"details": Details("ours", ("loads.load_diagram=true",))}, "values"),
        (
            POINT,
            [],
            {"files": {"defaults": File("d.yaml", b"loads: {load_diagram: yes}")}},
            "values",
        ),
        (THIN, ["bridging.horizontal_r=1 in", "bridging.weld.length=3 in"], {}, "values"),
        # By ASD 372 plf is over 368; by LRFD 1.2 × 172 + 1.6 × 200 = 526 is under 1.5 × 368.
        (plan(dead=172), ["method=LRFD"], {}, "values"),
    ],
)
def test_setting_aside_is_a_waiver(file, values, options, matter):
    submitted = judged(file, *values, **options)
    assert submitted.report.verdict == "incomplete"
    assert (set_aside(submitted)[0], submitted.grants) == (matter, [])
    reviewed = judged(file, *values, by_reviewer=True, **options)
    assert [grant.member for grant in reviewed.grants] == set_aside(submitted)


def test_a_mark_whose_loads_are_set_aside_passes_nothing_until_that_is_waived():
    rows = b"Mark,Designation,Qty,Span,Live,Remarks\nJ1,16K2,4,20 ft,9 psf,RTU 3000 LB\n"
    file = File("s.csv", rows + b"J2,16K2,3,20 ft,9 psf,\n")
    options = {"columns": ("RTU 3000 LB=ignore",), "by_reviewer": True}
    judgement = judged(file, "loads.dead=9 psf", **options)
    stored = read(formats.render(judgement.report, "json", RenderOptions(passes=True)))
    for report, held in ((stored, 4), (apply_waivers(stored, judgement.grants), 0)):
        strength, status = report.topics["strength"], "undetermined" if held else "pass"
        assert (strength["undetermined"], strength["pass"]) == (held, 7 - held)
        first, second = standings(report)[:2]
        assert {first.status, first.topics["strength"][0]} == {status}
        assert second.status == "pass"
        assert [Places(report).status_of(mark) for mark in ("J1", "J2")] == [status, "pass"]


def test_setting_the_loads_aside_is_not_a_fix():
    def fixed(file, *values, **options):
        diff = compare(judged(OVERLOADED).report, judged(file, *values, **options).report)
        return [change.rule for change in diff.fixed]

    assert fixed(SOUND) == [f"{SJI}/load-capacity"]
    assert fixed(OVERLOADED, *LIGHTER["set"], columns=tuple(LIGHTER["map"])) == []


def test_supplied_loads_are_named_before_the_details():
    report = judged(File("s.csv", schedule(dead="")), "loads.dead=9 plf").report
    assert b"from outside the files: loads.dead, spacing" in formats.render(report, "text")
    assert b"from outside the files: loads.dead = 9 plf, spacing" in formats.render(report, "html")


def test_no_format_hides_that_a_check_falls_short():
    report = judged(SOUND, standards=(OSHA,)).report
    for name in formats.names():
        if not formats.describe(name).binary:
            text = " ".join(formats.render(report, name).decode().split())
            assert "no design standard judged J1" in text, name
    assert b' errors="0"' not in formats.render(report, "junit")


def test_bolts_that_the_file_leaves_out_are_a_fact():
    one_weld = plan(dead=100, ends={"support": "steel", "welds": {"count": 1}})
    assert judged(one_weld).report.verdict == "fail"
    bolted = judged(one_weld, "ends.bolts.count=2", "ends.bolts.diameter=1/2 in").report
    assert (bolted.summary["fail"], bolted.shortfalls) == (0, [])


def test_another_document_may_reduce_only_the_loads_that_it_brings():
    def document(**loads):
        joist = {"mark": "J1", "designation": "16K2", "span": "20 ft", "loads": loads}
        return File(f"{len(loads)}.json", json.dumps({"members": [joist]}).encode())

    # Over 20 ft × 20 ft ASCE 7 takes 20 psf down to 16: 360 plf, not 440, against the table's 368.
    loads = {"dead": "2 psf", "roof_live": "20 psf"}
    both = judged(document(), "spacing=20 ft", companions=[document(**loads, reducible=True)])
    assert not any(f.capacity for f in both.report.findings.violations if f.clause == "5.8")
    assert set_aside(both) == []
    supplied = [f"loads.{kind}={load}" for kind, load in loads.items()]
    eased = judged(document(), "spacing=20 ft", *supplied, companions=[document(reducible=True)])
    assert set_aside(eased) == ["values"]
    third = [document(**loads), document(reducible=True)]
    assert set_aside(judged(document(), "spacing=20 ft", companions=third)) == ["values"]


@pytest.mark.parametrize(
    ("note", "is_set_aside"),
    [
        ("NOTE: JOISTS AT 12 FT O.C.", True),
        ("ALL JOISTS SPACED @ 6'-3\" O.C. U.N.O.", True),
        ("Joist spacing = 1800 mm", True),
        ("Spacing: 8 ft", True),
        ("JOISTS AT 5'-0\" O.C.", False),
        ("JOISTS AT 6 FT O.C. MAX", False),
        ("Bridging spacing 8 ft", False),
        ("TOP OF JOIST AT 24 FT", False),
    ],
)
def test_a_supplied_spacing_of_5_ft_cannot_undercut_a_note(note, is_set_aside):
    judgement = judged(File("s.csv", schedule(dead=100) + f"\n{note}\n".encode()))
    assert set_aside(judgement) == ["values"] * is_set_aside


@pytest.mark.parametrize(
    ("note", "dead", "values", "is_set_aside"),
    [
        ("DEAD LOAD = 30 PSF", "", ["loads.dead=30 psf"], False),
        ("DEAD LOAD = 30 PSF", "", ["loads.dead=30 psf", "J1:loads.dead=32 psf"], False),
        ("DEAD LOAD = 80 PSF", "", ["loads.dead=80 psf", "J1:loads.dead=5 psf"], True),
        ("DEAD LOAD = 80 PSF", "", ["loads.dead=80 psf", "J1:loads.dead=80 plf"], True),
        ("DEAD LOAD = 80 PSF", "5 psf", ["loads.dead=80 psf"], True),  # which no member gets
        (
            "NET UPLIFT 25 PSF",
            "5 psf",
            ["loads.net_uplift=25 psf", "J1:loads.net_uplift=0 psf"],
            True,
        ),
        ("L/480", "5 psf", ["deflection_limit.live=480", "J1:deflection_limit.live=240"], True),
        ("PAINT GRAY", "", ["loads.dead=80 psf", "J1:loads.dead=5 psf"], False),
    ],
)
def test_a_value_that_settles_a_note_must_be_the_one_checked(note, dead, values, is_set_aside):
    text = f"Mark,Designation,Span,Dead,Live\nJ1,16K2,20 ft,{dead},20 psf\n\n{note}\n"
    report = judged(File("s.csv", text.encode()), *values).report
    assert report.verdict == ("incomplete" if is_set_aside else "pass")
    assert ["in its notes (J1)" in cause for cause in report.shortfalls] == [True] * is_set_aside


def test_a_supplied_span_cannot_be_less_than_the_clear_span():
    def sent(feet):
        return judged(plan(dead=100, span=None, clear_span=f"{feet} ft"), "span=20 ft")

    assert (sent(19.5).report.verdict, set_aside(sent(40))) == ("pass", ["values"])


@pytest.mark.parametrize("is_first", [True, False], ids=["first", "second"])
@pytest.mark.parametrize(
    ("issued", "values", "less", "enough"),
    [
        (
            "Dead\nJ1,16K2,20 ft,9 psf\n\nJOISTS AT 12 FT O.C.",
            [],
            "spacing: 5 ft",
            "spacing: 12 ft",
        ),
        (
            "Live\nJ1,16K2,20 ft,9 psf\nJ2,16K2,9 ft,9 psf\n\nDEAD LOAD = 40 PSF",
            ["loads.dead=40 psf"],
            "loads: {dead: 5 psf}",
            "loads: {dead: 40 psf}",
        ),
        ("Clear Span\nJ1,16K2,,24 ft", [], "span: 20 ft", "span: 24.5 ft"),
    ],
)
def test_another_document_cannot_undercut_a_figure(issued, values, less, enough, is_first):
    def sent(stated):
        schedule = File("s.csv", f"Mark,Designation,Span,{issued}\n".encode())
        stub = File("stub.yaml", f"members: [{{mark: J-1, {stated}}}]".encode())
        first, second = (schedule, stub) if is_first else (stub, schedule)
        return set_aside(judged(first, *values, companions=[second]))

    assert (sent(less), sent(enough)) == (["values"], [])


def test_a_job_keeps_the_name_in_its_file_when_that_is_supplied_too():
    assert Job.of(judged(plan(), "project=Depot").report).name == "Depot"
    assert Job.of(judged(OVERLOADED, "project=Depot").report).name is None


def test_the_audit_report_shows_a_unit_that_the_file_does_not_state():
    report = judged(BARE_DEAD, columns=("Dead=loads.dead (N/m)",)).report
    text = html.unescape(formats.render(report, "html").decode())
    assert "Read on a person's word: Dead=loads.dead (N/m)." in text
    assert "is read as loads.dead in N/m" in text


def test_a_choice_of_standards_cannot_make_a_violation_go_away():
    def shortfalls(file, **options):
        return "".join(judged(file, **options).report.shortfalls)

    def naming(file, *standards):
        return File(
            file.name, json.dumps(json.loads(file.data) | {"standards": standards}).encode()
        )

    # Two welds of 1 in met the 1994 specification; SJI 100 asks for 2 1/2 in.
    older, short = "sji-k-1994", plan(dead=100, ends={"welds": {"length": "1 in"}})
    dodge = f"left out {SJI}, which finds a violation on J1"
    assert dodge in shortfalls(short, standards=(older,))
    assert dodge in shortfalls(short, companions=[naming(plan("old.json", dead=100), older)])
    assert not shortfalls(naming(short, older))  # the file itself says when it was built
    assert not shortfalls(short, standards=(older,), policy=Policy([older]))
    at_column = plan(dead=100, at_column=True, erection={"stabilizer_plate": False})
    assert f"left out {OSHA}" in shortfalls(naming(at_column, SJI))


def test_a_waiver_of_what_was_not_understood_holds_for_those_words_alone():
    def digest(note):
        report = judged(File("s.csv", schedule(dead=100, Remarks=note))).report
        [[finding]] = open_findings(report, {("joistcheck/readable", "J1")}).values()
        return finding.fingerprint

    assert digest("SEE RTU") == digest("SEE RTU") != digest("SEE CRANE")


def test_a_waiver_of_a_row_that_was_not_read_holds_for_that_file_alone():
    def digest(pieces):
        report = judged(File("s.csv", SOUND.data + b"J2,16Q2,%d,20 ft,9,9\n" % pieces)).report
        [[finding]] = open_findings(report, {("joistcheck/readable", "J2")}).values()
        return finding.fingerprint

    assert digest(1) == digest(1) != digest(40)


def test_a_waiver_of_a_load_known_in_part_lapses_when_that_part_changes():
    def digest(live, **more):
        report = judged(plan(loads={"dead": None, "live": live}, **more)).report
        [[finding]] = open_findings(report, {(f"{SJI}/load-capacity", "J1")}).values()
        return finding.fingerprint

    assert digest("100 plf") == digest("100 plf", level="Roof") != digest("290 plf")


def test_a_waiver_of_setting_aside_is_tied_to_what_stands_in_for_it():
    def fingerprint(*values, file=OVERLOADED):
        options = {"columns": tuple(LIGHTER["map"]), "by_reviewer": True}
        return judged(file, *LIGHTER["set"], *values, **options).grants[0].fingerprint

    assert fingerprint() == fingerprint("bridging.top_rows=3")
    assert fingerprint() != fingerprint("loads.live=1 plf")
    assert fingerprint() != fingerprint(file=File("s.csv", schedule(dead=900)))


def _values(key):
    if key.measured:
        return [f"{n} {key.measured.units[0]}" for n in (0, 1, 6, 400)]
    texts = {"equivalent": ["16K9"], "designation": ["16K9", "16K2SP"]}
    return key.choices or {bool: ["true", "false"], int: ["1", "9"]}.get(
        key.type, texts.get(key.name, ["x"])
    )


KEYS = dict(dotted_keys(Member))
PLAN_SETTINGS = ["method=LRFD", "load_standard=asce-7-22", "units=si", "units=us", "project=Other"]
# Shop data and timber sizes are not judged on a steel joist that has no components.
SETTINGS = PLAN_SETTINGS + [
    f"{name}={value}"
    for name, key in KEYS.items()
    if name != "mark" and not name.startswith(("shop.", "timber."))
    for value in _values(key)
]
FLAGS = [s for s in SETTINGS if s.endswith(("true", "false"))] + PLAN_SETTINGS
HEADINGS = schedule().decode().splitlines()[0].split(",")
TARGETS = ["ignore", "level", "self_weight", "loads.net_uplift", "loads.live", "loads.dead (kN/m)"]
COLUMNS = [f"{heading}={target}" for heading in HEADINGS for target in TARGETS]
COMPANIONS = [
    plan("a.json", dead=100),
    plan("b.json", designation="16K9"),
    File("e.yaml", b"{standards: [sji-k-1994], members: [{mark: J1}]}"),
    File("f.yaml", b"members: [{mark: J1, bridging: {horizontal_r: 1 in}}]"),
    File("c.yaml", b"members: [{mark: J1, loads: {load_diagram: true}}]"),
    File("d.yaml", b"members: [{mark: J1, ends: {engineered_seat: yes, engineered_bearing: yes}}]"),
]


def few(choices, most=2):
    return st.lists(st.sampled_from(choices), max_size=most).map(tuple)


def sometimes(strategy):
    return st.one_of(st.just(()), st.just(()), strategy)


OPTIONS = {
    "standards": sometimes(few(RULES.ids)),
    "topics": sometimes(few(TOPICS, 9)),
    "columns": sometimes(few(COLUMNS)),
    "sheets": sometimes(few(["A", "B"], 1)),
    "trial": sometimes(few(["J1:designation=16K9", "J1:loads.dead=1 plf"], 1)),
    "details": st.none() | few(FLAGS).map(lambda chosen: Details("ours", chosen)),
}


def passes(file, *values, **options):
    try:
        judgement = judged(file, *values, **options)
    except InputError:
        return False
    assert judgement.grants == []
    return judgement.report.verdict == "pass"


def test_the_property_tries_every_option():
    others = {"files", "settings", "by_reviewer", "unapproved"}  # the last two are not the sender's
    assert {field.name for field in fields(Submission)} == {*OPTIONS, *others}


@settings(max_examples=120)
@given(
    st.sampled_from(FAILING),
    few(SETTINGS + FLAGS * 3, 3),
    st.sampled_from([(), LIGHTER["set"]]),
    sometimes(few(COMPANIONS, 1)),
    st.fixed_dictionaries(OPTIONS),
)
def test_no_options_make_a_failing_file_pass(file, values, loads, companions, options):
    if not file.name.endswith((".csv", ".xlsx")):
        options |= {"columns": (), "sheets": ()}
    assert not passes(file, *values, *loads, companions=companions, **options)


@pytest.mark.parametrize("file", [f for f in FAILING if f.name == "plan.json"])
def test_no_one_flag_or_other_document_makes_a_failing_plan_pass(file):
    assert [flag for flag in FLAGS if flag.endswith("true") and passes(file, flag)] == []
    assert [other.name for other in COMPANIONS if passes(file, companions=[other])] == []
    assert [other.name for other in COMPANIONS if passes(other, companions=[file])] == []


@pytest.mark.parametrize("is_first", [True, False], ids=["first", "second"])
@pytest.mark.parametrize("way", ["plainly", "respelt", "mapped", "by sheet", "with events"])
def test_no_way_of_filing_a_second_document_hides_what_it_eases(way, is_first):
    def verdict(dead):
        issued, options = File("s.csv", schedule(dead=dead)), {}
        mark, others = "j-1" if way == "respelt" else "J1", []
        if way == "mapped":  # each schedule refuses the other's mapping
            issued = File("s.csv", schedule(dead=dead).replace(b"Span", b"Zork"))
            others = [File("o.csv", b"Mark,Blip\nJ1,16K2\n")]
            options["columns"] = ("Zork=span", "Blip=designation")
        elif way == "by sheet":
            others, options["sheets"] = [workbook(A=b"Mark,Designation\nJ1,16K2")], ("A",)
        elif way == "with events":  # the schedule alone has no second piece
            issued = File("s.csv", schedule(dead=dead).replace(b"Qty,", b"").replace(b",1,", b","))
            log = b"action,member,piece,ends\nset,J1,2,\nattach,J1,2,both\n"
            options["files"] = {"events": File("log.csv", log)}
        member = {"mark": mark, "designation": "16K2", "quantity": 1 + (way == "with events")}
        stub = File("stub.json", json.dumps({"method": "LRFD", "members": [member]}).encode())
        first, second = (issued, stub) if is_first else (stub, issued)
        judgement = judged(first, companions=[second, *others], **options)
        return judgement.report.summary["fail"], set_aside(judgement)

    # 372 plf is over the table's 368 by ASD, and under it by LRFD.
    assert (verdict(172), verdict(100)) == ((0, ["values"]), (0, []))

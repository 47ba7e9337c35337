"""The two standards on whole logs and landings, and where they differ."""

import csv
import re

import pytest

import joistcheck
from joistcheck.standards.catalogue import Catalogue
from tests.erection.support import OSHA, RED, SHORT, SJI, clauses, event, joist, site_findings
from tests.support import ROOT, plan_of, shared

DECK = {"kind": "deck", "weight": "3800 lb", "edge_distance": "10 in", "erection_plan": True}
LANDING = {"id": "L1", "members": ["J1"], "joists": 3, "ends_attached": "both"}
LANDING |= DECK | {"bridging": "one_row"}


def erected(member="J1", pieces=(1, 2, 3), **row):
    row = {"rows": 1, "kind": "bolted_diagonal", "anchored": True} | row
    steps = [("set", {}), ("attach", {"ends": "both"}), ("bridge", row), ("release", {})]
    return [event(a, member, piece=n, **keys) for n in pieces for a, keys in steps]


def test_every_row_of_tables_a_and_b_at_its_span_and_just_under():
    members, expected = [], set()
    for row in csv.DictReader(shared("tables/osha-erection-bridging.csv").open()):
        name, span = row["designation"], row["bridging_required_from_span_ft"]
        spans = [60] if span == "NM" else [int(span) - 1 / 192, int(span)]  # 1/16 in under
        members += [joist(name, feet, 4, mark=f"{name} at {feet}") for feet in spans]
        expected |= set() if span == "NM" else {f"{name} at {span}"}
    steps = [("set", {}), ("attach", {"ends": "one"}), ("release", {})]
    events = [event(action, m["mark"], **keys) for m in members for action, keys in steps]
    findings = list(joistcheck.check(plan_of(*members, events=events), [OSHA]).findings)
    assert len(expected) > 70
    for clause in ("1926.757(d)(1)(i)", "1926.757(d)(1)(ii)"):
        found = {(f.member, f.outcome) for f in findings if f.clause == clause}
        assert found == {(mark, "fail") for mark in expected}


@pytest.mark.parametrize(
    ("designation", "span", "osha", "sji"),
    [
        ("22K10", 40, "fail", None),
        ("22K11", 40, "fail", None),
        ("26K9", 44, None, "fail"),
        ("26K9", 45, "fail", "fail"),
        ("28LH06", 42, "fail", None),
        ("28LH07", 54, None, "fail"),
        ("40LH08", 55, "undetermined", "fail"),
    ],
)
def test_where_the_standards_differ_each_gives_its_own_finding(designation, span, osha, sji):
    findings = joistcheck.check(plan_of(joist(designation, span, 4))).findings
    outcomes = {finding.clause: finding.outcome for finding in findings}
    assert (outcomes.get("1926.757(d)(1)(i)"), outcomes.get("6.1(d)(1)")) == (osha, sji)


def test_sjis_light_lh_weld_is_not_oshas_equivalent():
    welds = {"count": 2, "size": "3/16 in", "length": "2 1/2 in"}
    member = joist("24LH05", 30, 3, ends={"support": "steel", "welds": welds})
    by_clause = {f.clause: f for f in joistcheck.check(plan_of(member)).findings}
    assert by_clause["5.7.2"].outcome == "pass"
    assert by_clause["1926.757(b)(2)"].outcome == "fail"
    assert re.search("94% .* not equivalent", by_clause["1926.757(b)(2)"].message)


@pytest.mark.parametrize(
    ("change", "number", "roman"),
    [
        ({"erection_plan": False}, 1, "i"),
        ({"joists": 2}, 2, "ii"),
        ({"ends_attached": "one"}, 3, "iii"),
        ({"bridging": "none"}, 4, "iv"),
        ({"weight": "4001 lb"}, 5, "v"),
        ({"edge_distance": "13 in"}, 6, "vi"),
    ],
)
def test_each_deck_condition_is_cited_by_its_own_number(change, number, roman):
    found = [f for f in site_findings(SHORT, landings=[LANDING | change]) if f.outcome != "pass"]
    edge = {"6.2(e)", "1926.757(e)(5)"} if number == 6 else set()
    assert {f.clause for f in found} == {f"6.2(d)({number})", f"1926.757(e)(4)({roman})"} | edge
    assert {(f.member, f.outcome) for f in found} == {("L1", "fail")}


def test_a_bare_landing_is_undetermined_in_both_standards():
    found = site_findings(SHORT, landings=[{"id": "L1"}])
    assert {f.outcome for f in found} == {"undetermined"}
    assert {"6.2(b)", "1926.757(e)(1)"} <= {f.clause for f in found}


def test_a_landing_on_two_marks_is_judged_once_and_each_mark_for_its_share():
    # A 10K1 of 20 ft carries (199 - 5) × 10 = 1,940 lb at most, and a 22K6 over 5,000.
    landing = LANDING | {"members": ["J1", "J2"], "weight": "9000 lb", "bridging": "complete"}
    found = site_findings(SHORT, joist("10K1", 20, 2), landings=[landing], standards=[SJI])
    assert [(f.clause, f.part, f.outcome) for f in found] == [
        ("6.2(e)", None, "pass"),
        ("6.2(b)", "on J1", "pass"),
        ("6.2(b)", "on J2", "fail"),
    ]


def test_an_ordinary_log_passes_throughout():
    crew = [event("board", workers=1), event("leave", workers=1)]
    found = site_findings(RED, events=[*erected(), *crew, event("land", pieces=[1, 2, 3], **DECK)])
    assert {f.outcome for f in found} == {"pass"}
    assert {"6.1(d)(2)", "6.2(d)(4)", "1926.757(d)(1)(iii)", "1926.757(e)(1)"} <= clauses(
        found, "pass"
    )


def test_one_unready_piece_under_a_bundle_fails_it():
    events = [
        *erected(pieces=(1, 3)),
        *erected(pieces=[2])[:2],
        event("land", pieces="1-3", **DECK),
        *erected(pieces=[2])[2:],
    ]
    assert clauses(site_findings(RED, events=events)) == {"6.2(d)(4)", "1926.757(e)(4)(iv)"}


def test_a_load_that_needs_a_piece_not_yet_set_is_a_violation():
    events = [*erected(pieces=(1, 2)), event("land", pieces="1-3", **DECK)]
    assert clauses(site_findings(RED, events=events, standards=[SJI])) == {"6.2(d)(3)", "6.2(d)(4)"}


@pytest.mark.parametrize(("name", "failed"), [("B1", set()), ("B2", {"6.2(d)(2)"})])
def test_a_bundle_may_rest_on_several_marks(name, failed):
    events = [*erected(pieces=(1, 2)), *erected("J2", [1])]
    events += [
        event("land", pieces=[1, 2], bundle="B1", **DECK),
        event("land", "J2", bundle=name, **DECK),
    ]
    assert clauses(site_findings(RED, RED, events=events, standards=[SJI])) == failed


@pytest.mark.parametrize("key", ["rows", "kind", "anchored"])
def test_what_a_log_does_not_say_is_unknown(key):
    found = site_findings(RED, events=erected(pieces=[1], **{key: None}), standards=[SJI])
    assert [(f.clause, f.outcome, f.missing) for f in found] == [
        ("6.1(d)(2)", "undetermined", (f"events.{key}",))
    ]


@pytest.mark.parametrize("later", [event("anchor"), event("bridge", rows=0, anchored=True)])
def test_a_row_counts_once_it_is_anchored(later):
    *installed, release = erected(pieces=[1], anchored=False, terminus=True)
    assert "6.1(d)(2)" in clauses(site_findings(RED, events=[*installed, release, later]))
    assert {f.outcome for f in site_findings(RED, events=[*installed, later, release])} == {"pass"}


def test_the_1994_edition_allows_no_early_deck():
    found = site_findings(SHORT, landings=[LANDING], standards=["sji-k-1994"])
    assert {(f.clause, f.outcome) for f in found} == {("6", "pass"), ("6(a)(3)", "fail")}


def test_oshas_kcs_capacities_are_sjis():
    def rows(path):
        lines = (line for line in (ROOT / "rules" / path).open() if not line.startswith("#"))
        return [
            (r["designation"], r["shear (lb)"], r["weight (plf)"]) for r in csv.DictReader(lines)
        ]

    assert rows(f"{OSHA}/kcs-shear.csv") == rows(f"{SJI}/kcs-load-table.csv")


def ledger(pack):
    return {entry.clause for entry in Catalogue().compiled(pack).pack.ledger}


def test_oshas_ledger_has_every_paragraph():
    numbered = set()
    for paragraph, text in re.findall(
        r"^\| (\(\S+) \| (.*)", shared(f"standards/{OSHA}.md").read_text(), re.M
    ):
        numbered |= {paragraph, *(paragraph + item for item in re.findall(r"\([iv]+\)", text))}
    assert len(numbered) > 40
    assert {f"1926.757{paragraph}" for paragraph in numbered} == ledger(OSHA)


def test_sjis_ledger_has_every_item_of_section_6():
    text = shared(f"standards/{SJI}.txt").read_text().partition("# SECTION 6 ")[2]
    numbered, section, letter = set(), "", ""
    for heading, item, number in re.findall(
        r"^#+ (6\.\d)|^[- ]*([a-z])\) |^[- ]*(\d)\) ", text, re.M
    ):
        section, letter = heading or section, "" if heading else f"({item})" if item else letter
        numbered.add(section + letter + (f"({number})" if number else ""))
    assert len(numbered) == 36  # 5 sections, 14 lettered items and 17 numbered ones
    assert numbered <= ledger(SJI)


def test_the_1994_ledgers_have_every_item_on_erection():
    text = shared("standards/sji-1994-k-series.txt").read_text()
    text = text.partition("ERECTION STABILITY AND HANDLING")[2].partition("* For a thorough")[0]
    numbered, letter = {"6"}, ""
    for item, number in re.findall(r"^([a-z])\) |^- (\d)\) ", text, re.M):
        letter = item or letter
        numbered.add(f"6({letter})" + (f"({number})" if number else ""))
    assert len(numbered) == 11  # the section, 3 lettered items and 7 numbered ones
    assert numbered <= ledger("sji-k-1994")
    assert "1005" in ledger("sji-jg-1994")


def test_a_row_with_no_count_does_not_anchor_a_loose_one():
    events = [event("set"), event("attach", ends="one")]
    events += [event("bridge", rows=1, kind="bolted_diagonal", anchored=False, terminus=True)]
    events += [event("bridge", kind="horizontal", anchored=True), event("release")]
    found = site_findings(RED, events=events)
    assert clauses(found, "undetermined") == {"6.1(d)(2)", "1926.757(d)(1)(ii)"}


@pytest.mark.parametrize(
    ("before", "outcome"),
    [
        # The last bundle is 3,800 lb, which leaves 200 lb of SJI's 4,000 lb.
        ([{"kind": "deck", "weight": "200 lb"}], "pass"),
        ([{"kind": "deck", "weight": "201 lb"}], "fail"),
        ([{"kind": "deck", "weight": "101 lb"}] * 2, "fail"),
        ([{"kind": "deck", "weight": "201 lb"}, {"action": "clear"}], "pass"),
        ([{"kind": "deck", "weight": "201 lb", "pieces": [4, 5, 6]}], "pass"),
        ([{"kind": "bridging", "weight": "1000 lb"}], "pass"),
        ([{"weight": "201 lb"}], "undetermined"),
        ([{"kind": "deck"}], "undetermined"),
    ],
)
def test_sji_adds_up_early_deck_on_the_same_joists_and_osha_weighs_each_bundle(before, outcome):
    events = [event("set", pieces=[1, 2, 3, 4, 5, 6])]
    events += [event("land", pieces=[1, 2, 3]) | keys for keys in (*before, DECK)]
    last = f"(event {len(events)})"
    found = {f.clause: f.outcome for f in site_findings(SHORT, events=events) if last in f.part}
    assert (found["6.2(d)(5)"], found["1926.757(e)(4)(v)"]) == (outcome, "pass")

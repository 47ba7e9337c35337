"""Ends, bridging and decks under SJI 100-2020, through whole plans."""

import csv
import re
from collections import Counter

import pytest

import joistcheck
from joistcheck.checking.evaluation import Evaluation
from joistcheck.checking.examples import alone
from joistcheck.plan.bar import parse_bar
from joistcheck.standards.catalogue import Catalogue
from tests.support import ROOT, plan_of, shared

PACK = "sji-100-2020"
ORDINARY = {
    "designation": "22K6",
    "span": "30 ft",
    "spacing": "6 ft",
    "use": "roof",
    "loads": {"dead": "20 psf", "live": "30 psf"},
    "ends": {
        "support": "steel",
        "bearing_length": "2 1/2 in",
        "seat_depth": "2 1/2 in",
        "welds": {"count": 2, "size": "1/8 in", "length": "2 1/2 in"},
    },
    "bridging": {
        "top_rows": 2,
        "bottom_rows": 2,
        "anchored": True,
        "horizontal_size": "L1-1/4x1-1/4x7/64",
        "weld": {"size": "1/8 in", "length": "1 in"},
    },
    "deck": {"kind": "steel", "attachment_spacing": "12 in", "attachment_force": "300 plf"},
}


def check(*members):
    return joistcheck.check(plan_of(*members), standards=[PACK])


def outcomes(member, clause):
    return {f.outcome for f in check(member).findings if f.clause == clause} - {"pass"}


def test_an_ordinary_joist_passes_on_ordinary_keys():
    assert check(ORDINARY).verdict == "pass"


def test_snowdon_towers_needs_its_published_rows():
    report = joistcheck.check(shared("samples/snowdon-towers/plan.json"), standards=[PACK])
    rows = [f for f in report.findings if f.clause == "5.5.3.2"]
    assert {f.outcome for f in rows} == {"undetermined"}
    assert Counter(f.limit.value for f in rows) == {1: 341, 2: 141}


def test_the_ledger_has_every_clause_of_these_sections():
    text = shared("standards/sji-100-2020.txt").read_text()
    section = text[text.index("#### 5.1 USAGE") : text.index("# SECTION 6")]
    found, clause = [], None
    for line in section.splitlines():
        if heading := re.match(r"[#* ]+(5(?:\.\d+)+) ", line):
            found.append(clause := heading[1])
        elif item := re.match(r"(?:- |\()([a-z])\) ", line):
            found.append(f"{clause}({item[1]})")
    assert {"5.4.1.3", "5.5(b)", "5.5.2.1(a)", "5.9.7", "5.12(b)"} <= set(found)
    only_headings = {"5.1", "5.4.1", "5.5.3", "5.7", "5.9"}
    loads_and_spans = {"5.2", "5.8", "5.10", "5.15"}
    listed = {entry.clause for entry in Catalogue().compiled(PACK).pack.ledger}
    assert set(found) - only_headings - loads_and_spans - listed == set()


def test_a_kcs_joist_needs_erection_bridging_where_its_k_joist_does():
    """Two sources agree: OSHA's Table A for the KCS joist, and SJI's load table for the K joist."""
    lines = (ROOT / "rules" / PACK / "kcs-load-table.csv").read_text().splitlines()
    rows = list(csv.DictReader(line for line in lines if not line.startswith("#")))
    members = []
    for row in rows:
        depth = int(row["designation"].partition("K")[0])
        for name in (row["designation"], f"{depth}K{row['bridging_section']}"):
            members += [
                {
                    "mark": f"{row['designation']} {name} {span}",
                    "designation": name,
                    "span": f"{span} ft",
                }
                for span in range(20, 2 * depth + 1)
            ]
    pack = Catalogue().compiled(PACK)
    rule = next(rule for rule in pack.pack.rules if rule.clause == "5.5.2.1(a)")
    red = [f.member.split() for f in Evaluation(plan_of(*members), [alone(pack, rule)]).findings()]
    as_kcs = {(kcs, span) for kcs, name, span in red if name == kcs}
    assert ("22KCS3", "40") in as_kcs
    assert as_kcs == {(kcs, span) for kcs, name, span in red if name != kcs}


def test_an_end_on_a_girder_is_not_asked_for_a_plate():
    joist = {"designation": "22K6", "ends": {"bears_on": "G1"}}
    assert outcomes(joist, "5.4.1.3") == set()
    assert outcomes({"designation": "22K6"}, "5.4.1.3") == {"undetermined"}


def test_uplift_by_area_needs_its_bridging_whatever_the_spacing():
    joist = {
        "designation": "22K6",
        "loads": {"net_uplift": "9 psf"},
        "bridging": {"uplift_rows": 0},
    }
    assert outcomes(joist, "5.12(a)") == {"fail"}


def test_one_uplift_row_is_said_to_be_assumed_at_each_end():
    joist = {
        "designation": "22K6",
        "loads": {"net_uplift": "9 psf"},
        "bridging": {"uplift_rows": 1},
    }
    assert outcomes(joist, "5.12(a)") == set()
    assert any("panel point at each end" in sentence for sentence in check(joist).assumptions)


def test_a_chord_is_not_judged_by_its_better_panels():
    def joist(*panels):
        return {
            "designation": "24K6",
            "span": "32 ft",
            "bridging": {"top_spacing": "10 ft"},
            "components": [{"role": "top_chord_interior", "r_y": "0.75 in"}, *panels],
        }

    # 120 in / 161.08 = 0.745 in
    assert outcomes(joist(), "5.5.3.1") == set()
    for panel in (
        {"role": "top_chord_end", "r_y": "0.7 in"},
        {"role": "top_chord_end"},
        {"r_y": "1 in"},
    ):
        assert outcomes(joist(panel), "5.5.3.1") == {"undetermined"}


@pytest.mark.parametrize(
    ("kind", "slab", "unbraced"),
    [
        ("1.5B", False, False),
        ("Metal roof deck", False, False),
        ("plywood", False, False),
        ("Pre-cast concrete plank", False, False),
        ("precast with topping", True, False),
        ("concrete on metal deck", True, False),
        ("composite steel deck", True, False),
        ("Cast-in-place", True, False),
        ("standing-seam metal roof", False, True),
        ("SSR", False, True),
    ],
)
def test_a_deck_is_known_by_its_trade_name(kind, slab, unbraced):
    joist = {"designation": "22K6", "deck": {"kind": kind}}
    assert (bool(outcomes(joist, "5.9.2")), bool(outcomes(joist, "5.9.7"))) == (slab, unbraced)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("L1-1/4x1-1/4x7/64", "L1-1/4x1-1/4x7/64"),
        ("L 1 1/4 X 1 1/4 X 7/64", "L1-1/4x1-1/4x7/64"),
        ('1¼" x 7/64" angle', "L1-1/4x1-1/4x7/64"),
        ("L1.25x1.25x.109", "L1-1/4x1-1/4x7/64"),
        ("L2x3x1/4", "L3x2x1/4"),
        ("L32x32x3", "L32x32x3"),
        ("32 x 3 mm", "L32x32x3"),
        ('1/2" round', "1/2 in rod"),
        ("1/2 in dia. rod", "1/2 in rod"),
        ("Ø13", "13 mm rod"),
    ],
)
def test_a_bridging_size_is_read_as_the_trade_writes_it(text, name):
    assert parse_bar(text).name == name


@pytest.mark.parametrize(
    "text",
    [
        "C3x4.1",
        "2L2x2x1/8",
        "HSS2x2x1/8",
        "L1",
        "1/2",
        "rod",
        "L1x1x1",
        "L1x1x0",
        "L1x1x1/0",
        "L2x2x-1",
        "L1x1x1x1/8",
        "1x2 rod",
        "L1 ftx1/8",
        "L2x2 kip",
        "L1e9x3",
        "x",
        "flat 2x1/4",
        "2x1/4 bar",
    ],
)
def test_what_is_no_angle_or_rod_is_not_guessed(text):
    assert parse_bar(text) is None


@pytest.mark.parametrize(
    ("text", "area", "r"),
    [
        # SJI's Code of Standard Practice prints these r to two places; A = t (2b - t).
        ("L1x1x7/64", 0.2068, 0.20),
        ("L1-3/4x1-3/4x7/64", 0.3708, 0.35),
        ("L2-1/2x2-1/2x5/32", 0.7568, 0.50),
        # AISC's tables of shapes give 1.19 in2 and about 0.43 in.
        ("L3x2x1/4", 1.1875, 0.43),
        ("1 in rod", 0.7854, 0.25),
    ],
)
def test_a_size_gives_its_section(text, area, r):
    bar = parse_bar(text)
    assert (bar.area, bar.r) == (pytest.approx(area, abs=1e-4), pytest.approx(r, abs=0.006))


def test_a_steel_deck_is_said_to_be_assumed_bare():
    def assumed(kind):
        report = check({"designation": "22K6", "deck": {"kind": kind}})
        return any("carries no slab" in sentence for sentence in report.assumptions)

    assert (assumed("steel"), assumed("wood")) == (True, False)

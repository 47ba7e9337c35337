"""Giving what a schedule leaves out, and trying its fixes."""

import json
import re

import pytest
from playwright.sync_api import expect

import joistcheck
from joistcheck.report.audit.subject import Subject
from joistcheck_api.web.minimums import minimums
from joistcheck_api.web.needs import needs_of
from joistcheck_worker.packs import load_rules
from tests.support import plan_of

HEADING = "Mark,Qty,Designation,Span,Spacing,Use,DL (psf),LL (psf)\n"
SHORT = "J1,12,22K6,30 ft,6 ft,roof,20,30\n"  # 300 plf, of 371
LONG = "J4,6,26K6,40 ft,6 ft,roof,20,20\n"  # 240 plf, of 247


def fill_in_the_minimums(screen):
    screen.tab("Missing values")
    screen.button("Fill in the minimum details").click()
    screen.value("ends.support").select_option("Steel")
    screen.value("deck.kind").fill("steel")


def by_mark(screen, key, mark):
    screen.page.locator(".value").filter(has=screen.value(key)).locator("summary").click()
    return screen.value(f"{mark}:{key}")


def test_two_values_and_one_recheck_pass_a_bare_schedule_and_become_typical(desktop):
    page = desktop.page
    desktop.check(HEADING + SHORT + LONG, "roof.csv")
    expect(desktop.topic("Strength")).to_contain_text(re.compile("Passed.*18 joists.*0.97"))
    expect(desktop.topic("Bearing")).to_contain_text(re.compile("Not shown.*seat depth"))
    fill_in_the_minimums(desktop)
    rows = desktop.value("bridging.top_rows")
    expect(rows).to_have_accessible_description(re.compile("2 rows at each chord"))
    expect(by_mark(desktop, "ends.bolts.count", "J4")).to_have_value("2")  # in a bay of 40 ft
    expect(desktop.verdict).not_to_contain_text("outside the files")
    expect(desktop.value("J1:ends.bolts.count")).to_have_value("")
    desktop.assert_usable()
    desktop.button("Save as typical details…").click()
    desktop.field("Name").fill("2 1/2 in seats <b>")
    desktop.button("Save").click()
    desktop.button("Manage…").click()
    with page.expect_download() as started:
        desktop.button("Download as a defaults file").click()
    assert json.loads(started.value.path().read_bytes())["ends"]["seat_depth"] == "2 1/2 in"
    desktop.button("Close").click()
    desktop.check_again()
    expect(desktop.verdict).to_contain_text("Every check that applies passed")
    desktop.follow(desktop.verdict.get_by_role("link", name=re.compile("[0-9]+ values")))
    expect(page.locator(".tab")).to_contain_text("ends.seat_depth")

    desktop.check(HEADING + SHORT, "annex.csv")
    desktop.tab("Missing values")
    desktop.check_again("Apply 2 1/2 in seats <b>")
    expect(desktop.verdict).to_contain_text("Every check that applies passed")
    desktop.tab("Missing values")
    desktop.button("Manage…").click()
    desktop.button("Delete 2 1/2 in seats <b>").click()
    expect(desktop.button("Apply 2 1/2 in seats <b>")).to_have_count(0)


def test_the_fields_that_a_failure_rests_on_stay_and_take_a_value_by_mark(desktop):
    desktop.check("Mark,Designation,Span\nJ1,22K6,30 ft\nJ4,26K6,40 ft\n", "bay.csv")
    desktop.tab("Missing values")
    typed = {"count": "2", "size": '1/8" TYP.', "length": '2-1/2"'}
    for key, value in typed.items():
        desktop.value(f"ends.welds.{key}").fill(value)
    desktop.value("ends.support").select_option("Steel")
    by_mark(desktop, "spacing", "J4").fill("5'-0\" O.C.")
    desktop.check_again()
    expect(desktop.violations).to_contain_text(["no bolts"])  # OSHA, in a bay of 40 ft
    expect(desktop.panel).to_contain_text("spacing 5'-0\"")

    desktop.follow(desktop.panel.get_by_role("link", name="Give values"))
    bolts = desktop.value("ends.bolts.count")
    expect(bolts).to_have_accessible_description(re.compile("Not field-bolted.*: J4"))
    expect(by_mark(desktop, "spacing", "J4")).to_have_value("5'-0\" O.C.")
    desktop.value("J4:spacing").clear()
    bolts.fill("2")
    desktop.check_again()
    expect(desktop.verdict).to_contain_text("No violation was found")
    desktop.marks.get_by_text("J4").click()
    expect(desktop.panel).to_contain_text("span 40'-0\" · bay.csv")


def test_like_faults_are_one_item_whose_fix_can_be_tried(desktop):
    page = desktop.page
    weak = LONG.replace("26K6", "24K4")  # 240 plf, of 185
    desktop.check(HEADING + weak + weak.replace("J4", "J5"), "weak.csv")
    fill_in_the_minimums(desktop)
    desktop.check_again()
    expect(desktop.violations).to_have_text([re.compile("J4.*J5.*12 × 24K4, use 26K6")])
    desktop.check_again("Try this fix: 26K6")
    swaps = page.get_by_role("region", name="Designations").get_by_role("listitem")
    expect(swaps).to_have_text(["J4: 24K4 → 26K6", "J5: 24K4 → 26K6"])
    expect(desktop.verdict).to_contain_text(re.compile(r"Incomplete \(trial\).*never a pass"))
    desktop.assert_usable()

    desktop.follow(page.get_by_role("link", name="Back to the plan as submitted"))
    expect(desktop.verdict.locator("strong")).to_have_text("Fail")
    desktop.tab("History")
    expect(page.get_by_role("row", name="weak.csv")).to_contain_text("Fail")


@pytest.mark.parametrize(
    ("joist", "expected"),
    [
        (
            # Tables 5.4-1, 5.4-3, 5.5-1 and 5.7-1. 72 in / 300 asks for an r of 0.24 in.
            {"designation": "22K6", "span": "30 ft", "spacing": "6 ft"},
            {
                "ends.bearing_length": "2 1/2 in",
                "ends.seat_depth": "2 1/2 in",
                "ends.welds.size": "1/8 in",
                "ends.welds.length": "2 1/2 in",  # SJI's, which is more than OSHA's 1 in
                "ends.bolts.count": None,
                "bridging.top_rows": "2",
                "bridging.horizontal_size": "L1-1/4x1-1/4x7/64",
            },
        ),
        (
            # OSHA's 1/4 in fillet is more than SJI's 3/16, and a bay of 40 ft is field-bolted.
            {"designation": "32LH06", "span": "40 ft", "spacing": "8 ft"},
            {
                "ends.seat_depth": "5 in",
                "ends.welds.size": "1/4 in",
                "ends.bolts.count": "2",
                "ends.bolts.diameter": "3/4 in",
                # A 1-3/4 angle has l/r = 274, and as a strut takes 743 lb of Table 5.5-2's 750.
                "bridging.horizontal_size": "L2x2x1/8",
            },
        ),
        (
            # Over 60 ft every row is bolted diagonal, and Table 5.5-1 gives this joist three.
            {"designation": "44LH12", "span": "70 ft", "spacing": "6 ft"},
            {"bridging.top_rows": "3", "bridging.bolted_diagonal_rows": "3"},
        ),
    ],
    ids=["K", "LH", "long"],
)
def test_the_minimum_details_are_the_strictest_clauses_and_never_a_load(joist, expected):
    catalogue, subject = load_rules(()), Subject(joistcheck.check(plan_of(joist)))
    found = minimums(subject, needs_of(subject, catalogue), catalogue)
    assert {key: found[key].get("J1") for key in expected} == expected
    assert not {"loads.dead", "loads.live", "use", "ends.support", "deck.kind"} & set(found)

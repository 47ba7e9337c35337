"""From a file to its verdict, and around the findings."""

import re

from playwright.sync_api import expect

from tests.support import shared
from tests.web.screen import workshop

LOAD, SEAT = "SJI 100-2020 §5.8", "SJI 100-2020 §5.7.2"
TOO_LONG = "members: [{mark: J1, designation: 16K2, span: 33 ft}]"  # 24 × 16 in is 32 ft


def test_the_drawn_example_shows_its_marked_mistakes_with_their_working(desktop):
    page = desktop.page
    desktop.open()
    page.get_by_role("button", name="Workshop roof").click()
    expect(desktop.verdict).to_contain_text("3 violations found")
    expect(page).to_have_title("Fail: Workshop roof · joistcheck")
    expect(desktop.violations.locator(".mark")).to_have_text(["A6", "B4", "B2"])  # strength first
    desktop.joist("A6").click()
    expect(desktop.panel).to_contain_text("(18 + 45) psf × 6 ft = 378 plf")
    expect(desktop.panel).to_contain_text("Fix:")
    expect(desktop.joist("A6")).to_have_attribute("aria-pressed", "true")

    desktop.marks.get_by_text("C1").click()
    expect(desktop.panel.get_by_role("heading", level=2)).to_have_text("C1 16K3")
    desktop.panel.get_by_text("The joist carries its load").click()
    expect(desktop.panel).to_contain_text("(18 + 25) psf × 6 ft = 258 plf")
    desktop.follow(desktop.panel.get_by_role("link", name="See the rule"))
    expect(page.get_by_role("status")).to_have_text(re.compile(r"^1 of \d+ rules"))
    expect(page.locator("details[open]")).to_contain_text(LOAD)


def test_the_example_without_coordinates_has_no_drawing(desktop):
    desktop.open()
    desktop.page.get_by_role("button", name="Distribution building").click()
    desktop.violations.get_by_role("button", name="Deck bundle").first.click()
    expect(desktop.panel).to_contain_text("4600 lb")
    expect(desktop.page.get_by_role("region", name="Framing plan")).to_have_count(0)
    desktop.field("Level").select_option("Mezzanine")
    assert sorted(desktop.marks.all_inner_texts()) == ["F1", "F2", "F3", "F4"]


def test_filters_combine_and_survive_a_reload(desktop):
    desktop.check(workshop())
    desktop.field("Outcome").select_option("Pass")
    expect(desktop.marks).to_have_count(14)  # 18, less three mistakes and C5
    expect(desktop.violations).to_have_count(0)
    desktop.field("Clause").select_option(SEAT)
    expect(desktop.marks).to_have_count(17)  # all but B2
    desktop.field("Outcome").select_option("Fail")
    desktop.field("Clause").select_option(LOAD)
    expect(desktop.marks).to_have_text(["A6", "B4"])
    desktop.field("Mark").fill("18k")
    desktop.page.reload()
    expect(desktop.marks).to_have_text(["B4"])
    expect(desktop.violations).to_have_count(1)
    expect(desktop.page.locator(".joist:not(.faded)")).to_have_count(1)
    desktop.field("Mark").fill("Z9")
    expect(desktop.page.get_by_text("No mark matches")).to_be_visible()
    desktop.button("Clear filters").click()
    expect(desktop.marks).to_have_count(18)


def test_outcomes_differ_by_more_than_colour(desktop):
    desktop.check(workshop())
    strokes = set()
    for mark, word in (("A6", "Fail"), ("C5", "Undetermined"), ("A1", "Pass")):
        expect(desktop.joist(mark)).to_have_accessible_name(re.compile(word))
        expect(desktop.page.locator(f"tr[data-mark={mark}]")).to_contain_text(word)
        line = desktop.joist(mark).locator("path:not(.band)")
        strokes.add((line.get_attribute("stroke-width"), line.get_attribute("stroke-dasharray")))
    assert len(strokes) == 3


def test_a_dropped_file_shows_progress_and_then_its_verdict(desktop):
    page, held = desktop.page, []
    page.route("**/v1/checks?*", lambda route: held.append(route), times=1)
    desktop.open()
    files = page.evaluate_handle(
        """(text) => {
            const files = new DataTransfer();
            files.items.add(new File([text], "roof.yaml"));
            return files;
        }""",
        TOO_LONG,
    )
    page.locator(".drop").dispatch_event("drop", {"dataTransfer": files})
    expect(page.get_by_role("progressbar")).to_be_visible()
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    expect(desktop.violations).to_contain_text(["33'-0\"; at most 32'-0\""])


def test_input_that_cannot_be_read_says_why_and_can_be_chosen_again(desktop):
    alert = desktop.page.get_by_role("alert")
    desktop.open()
    desktop.choose("roof.yaml", "members:\n- {mark: J1, spn: 3 ft}\n- {mark: J2, span: 6}\n")
    expect(alert.get_by_role("listitem")).to_have_text(
        [re.compile("roof.yaml:2 .*did you mean span"), re.compile("roof.yaml:3 .*no unit")]
    )
    desktop.choose("roof.yaml", b"#" * 1_000_001)
    expect(alert).to_contain_text("over the limit of 1 MB")
    desktop.page.context.set_offline(True)
    desktop.choose("roof.yaml", TOO_LONG)
    expect(alert).to_contain_text("cannot be reached")
    desktop.page.context.set_offline(False)
    desktop.choose("roof.yaml", TOO_LONG)
    expect(desktop.verdict).to_contain_text("1 violation found")


def test_an_address_that_leads_nowhere_says_so(desktop):
    for address, cause in (("checks/0", "no such check"), ("constructor", "no such page")):
        desktop.open(address)
        expect(desktop.page.get_by_role("alert")).to_contain_text(cause)


def test_the_rule_browser_searches_within_a_standard(desktop):
    desktop.open("rules")
    desktop.field("Standard").select_option("SJI 100-2020")
    desktop.field("Search").fill("24 times depth")
    desktop.page.reload()
    found = desktop.page.locator("details").filter(has_text="SJI 100-2020 §5.2")
    expect(found).to_contain_text("The span is within 24 times the depth")
    expect(desktop.page.locator("summary").filter(has_text="1994")).to_have_count(0)
    desktop.field("Search").fill("no rule says this")
    expect(desktop.page.get_by_text("No rule matches")).to_be_visible()


def test_a_real_building_is_shown_a_part_at_a_time(desktop):
    page = desktop.page
    desktop.check(shared("samples/snowdon-towers/framing.csv").read_bytes(), "framing.csv")
    expect(desktop.verdict).to_contain_text("This is not a pass")
    expect(page.locator(".tally")).to_have_text("482 marks")
    expect(desktop.field("Level drawn").locator("option")).to_have_count(6)
    expect(desktop.marks).to_have_count(50)
    desktop.button("Show 50 more of 432").click()
    expect(desktop.marks).to_have_count(100)
    assert page.locator("*").count() < 3000  # far fewer than there are findings

    desktop.tab("Missing values")
    expect(desktop.value("spacing")).to_have_accessible_description(re.compile("for 27 marks"))
    desktop.value("use").select_option("Floor")
    desktop.value("loads.dead").fill("150 plf")
    desktop.value("loads.live").fill("300 plf")
    desktop.button("Check again").click()
    desktop.field("Outcome").select_option("Fail")
    expect(page.locator(".tally")).to_have_text("22 of 482 marks")
    expect(page.get_by_role("cell", name="16K2")).to_have_count(22)

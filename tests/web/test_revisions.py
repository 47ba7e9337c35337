"""Missing values, revisions, waivers and downloads."""

import json
import re

from playwright.sync_api import expect

from tests.web.screen import workshop

SCHEDULE = "Mark,Designation,Span,Spacing\nJ1,22K6,30 ft,2.5 ft\n"
# The floor of the K-Series worked example, with the standard details.
TYPED = {
    "loads.dead": "48 psf",
    "loads.live": "100 psf",
    "ends.bearing_length": "2 1/2 in",
    "ends.seat_depth": "2 1/2 in",
    "ends.welds.count": "2",
    "ends.welds.size": "1/8 in",
    "ends.welds.length": "2 1/2 in",
    "bridging.top_rows": "2",
    "bridging.bottom_rows": "2",
    "bridging.horizontal_size": "L1-1/2x1-1/2x7/64",
    "bridging.weld.size": "1/8 in",
    "bridging.weld.length": "1 1/2 in",
    "deck.kind": "steel",
    "deck.attachment_spacing": "12 in",
    "deck.attachment_force": "300 plf",
}
CHOSEN = {"use": "Floor", "ends.support": "Steel", "bridging.anchored": "Yes"}


def test_a_bare_schedule_becomes_a_full_check(desktop):
    desktop.check(SCHEDULE, "floor.csv")
    desktop.follow(desktop.verdict.get_by_role("link", name="Give the missing values"))
    for key, value in (TYPED | {"loads.live": "100", "ends.welds.size": "3 psf"}).items():
        desktop.value(key).fill(value)
    for key, choice in CHOSEN.items():
        desktop.value(key).select_option(choice)
    desktop.button("Check again").click()

    expect(desktop.value("loads.live")).to_be_focused()
    for key, error in (("loads.live", "100 has no unit"), ("ends.welds.size", "not a length")):
        expect(desktop.value(key)).to_have_accessible_description(re.compile(error))
        desktop.value(key).fill(TYPED[key])
    expect(desktop.page.locator("[aria-invalid]")).to_have_count(2)
    desktop.button("Check again").click()
    expect(desktop.verdict).to_contain_text("Every check that applies passed")

    desktop.tab("Assumptions")
    expect(desktop.page.get_by_text("loads.live = 100 psf")).to_be_visible()
    desktop.tab("Missing values")
    expect(desktop.value("loads.live")).to_have_value("100 psf")
    desktop.value("loads.live").clear()
    desktop.button("Check again").click()
    expect(desktop.verdict).to_contain_text("This is not a pass")


def test_a_key_that_one_value_cannot_fill_is_explained_and_not_offered(desktop):
    component = {"name": "W2", "role": "compression_web", "length": "24 in"}
    desktop.check({"members": [{"mark": "J1", "designation": "22K6", "components": [component]}]})
    desktop.tab("Missing values")
    row = desktop.page.get_by_role("row").filter(has_text="components.r_min")
    expect(row).to_contain_text("radius of gyration")
    expect(row).to_contain_text("SJI 100-2020 §4.3")
    expect(desktop.value("span")).to_be_visible()
    expect(desktop.page.locator('[name^="components"]')).to_have_count(0)
    desktop.assert_usable()


def test_an_unread_column_can_be_mapped(desktop):
    desktop.check("Mark,Designation,Span,Zorb\nJ1,22K6,30 ft,6 ft\n", "roof.csv")
    desktop.tab("Missing values")
    desktop.field("Zorb").fill("spacng")
    desktop.button("Check again").click()
    expect(desktop.field("Zorb")).to_have_accessible_description(re.compile("did you mean spacing"))
    desktop.field("Zorb").fill("spacing")
    desktop.button("Check again").click()
    expect(desktop.panel).to_contain_text("spacing 6'-0\"")


def test_an_uploaded_revision_keeps_its_options_and_shows_what_changed(desktop):
    page = desktop.page
    heading = "Mark,Designation,Span\n"  # a 16K2 may span 32 ft
    desktop.open()
    page.get_by_text("Options").click()
    desktop.field("Values for what the file leaves out").fill("spacing=5 ft")
    defaults = {"name": "usual.yaml", "mimeType": "text/plain", "buffer": b"level: Annex"}
    desktop.field("Defaults file").set_input_files(defaults)
    desktop.choose("annex.csv", heading + "J1,16K2,33 ft\nJ2,16K2,30 ft\nJ3,16K2,34 ft\n")
    desktop.follow(page.get_by_role("link", name="Upload a revision"))
    desktop.choose("annex-b.csv", heading + "J1,16K2,32 ft\nJ2,16K2,35 ft\n")
    expect(desktop.panel).to_contain_text("spacing 5'-0\" · Annex")

    desktop.tab("History")
    desktop.follow(
        page.get_by_role("row", name="annex-b.csv").get_by_role("link", name="2 revisions")
    )
    expect(page.get_by_role("rowheader")).to_have_text(["Revision 2", "Revision 1"])
    desktop.follow(page.get_by_role("link", name="What changed"))
    for kind, mark in (("New", "J2"), ("Fixed", "J1"), ("No longer checked", "J3")):
        section = page.get_by_role("region", name=kind)
        rule = section.locator("details").filter(has_text="24 times the depth")
        if rule.get_attribute("open") is None:
            rule.locator("summary").click()
        expect(rule.get_by_role("rowheader")).to_have_text([mark])


def test_a_waiver_is_granted_and_revoked(desktop):
    desktop.check(workshop())
    desktop.joist("B4").click()
    expect(desktop.panel).to_contain_text("258 plf")
    desktop.button("Waive…").click()
    desktop.sign("Grant the waiver", reason=" ")
    expect(desktop.field("Reason")).to_have_accessible_description("This cannot be blank.")
    desktop.sign("Grant the waiver")
    expect(desktop.verdict).to_contain_text("2 violations found")
    expect(desktop.panel).to_contain_text("Waived by Engineer of record")
    expect(desktop.joist("B4")).to_have_accessible_name(re.compile("Waived"))

    desktop.tab("Waivers")
    desktop.button("Revoke waiver 1").click()
    desktop.sign("Revoke the waiver")
    expect(desktop.verdict).to_contain_text("3 violations found")
    expect(desktop.page.get_by_text("Granted, then revoked")).to_be_visible()


def test_downloads(desktop):
    def download(name):
        with desktop.page.expect_download() as started:
            desktop.page.get_by_role("button", name=name).click()
        return started.value.suggested_filename, started.value.path().read_bytes()

    plan = workshop()
    desktop.check(plan, "çatı planı.yaml")
    desktop.tab("Downloads")
    name, pdf = download("PDF")
    assert (name, pdf[:5]) == ("çatı planı-r1.pdf", b"%PDF-")
    findings = json.loads(download("JSON")[1])["findings"]
    assert {finding["outcome"] for finding in findings} == {"pass", "fail", "undetermined"}
    assert download("as submitted") == ("çatı planı.yaml", plan.encode())

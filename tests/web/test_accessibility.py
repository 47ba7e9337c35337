"""By keyboard, at a phone's width, and under an axe scan."""

import pytest
from playwright.sync_api import expect

from tests.web.screen import DESKTOP, PHONE, workshop


@pytest.mark.parametrize("device", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_every_screen(visit, site, device):
    screen = visit(site, device)
    page = screen.page
    screen.open()
    page.get_by_text("Options").click()
    screen.choose("roof.yaml", "members: 3")
    page.get_by_role("alert").wait_for()
    screen.assert_usable()
    screen.choose("roof.yaml", workshop())
    screen.verdict.wait_for()
    screen.assert_usable()
    screen.joist("A6").click()
    expect(screen.panel).to_contain_text("378 plf")
    screen.assert_usable()
    screen.button("Waive…").click()
    screen.assert_usable()
    screen.sign("Grant the waiver")
    expect(screen.panel).to_contain_text("Waived by")
    page.keyboard.press("Escape")

    screen.tab("Missing values")
    screen.value("ends.uplift_capacity").fill("joist")
    screen.button("Check again").click()
    page.locator("[aria-invalid]").wait_for()
    screen.assert_usable()
    screen.value("ends.uplift_capacity").fill("2 kip")
    screen.button("Check again").click()
    expect(page.locator(".heading")).to_contain_text("revision 2")
    for name, sign in (
        ("Changes", "The verdict was"),
        ("Documents", "Add documents"),
        ("Waivers", "In force"),
        ("Assumptions", "Left for a person"),
        ("Downloads", "The input"),
        ("History", "newest first"),
    ):
        screen.tab(name)
        page.get_by_text(sign).wait_for()
        screen.assert_usable()
    screen.open("rules?rule=sji-100-2020/deflection")
    page.get_by_text("Requires", exact=True).wait_for()
    screen.assert_usable()


def test_by_keyboard_alone(desktop):
    page, press = desktop.page, desktop.page.keyboard.press

    def tab_to(target):
        target.wait_for()
        for _ in range(40):
            press("Tab")
            if target.evaluate("(element) => element === document.activeElement"):
                return
        pytest.fail(f"Tab does not reach {target}")

    desktop.open()
    tab_to(page.get_by_label("Choose a file"))
    tab_to(page.get_by_role("button", name="Workshop roof"))
    press("Enter")
    expect(page.get_by_role("heading", name="Workshop roof")).to_be_focused()
    tab_to(desktop.field("Outcome"))
    press("ArrowDown")
    expect(desktop.marks).to_have_text(["B2", "A6", "B4"])
    tab_to(desktop.joist("B2"))
    press("ArrowRight")  # past B3, which the filter leaves out
    press("Enter")
    expect(desktop.panel).to_contain_text("258 plf ≤")
    tab_to(desktop.button("Waive…"))
    press("Enter")
    expect(desktop.field("Engineer")).to_be_focused()
    press("Escape")
    expect(desktop.button("Waive…")).to_be_focused()
    press("Escape")
    expect(desktop.joist("B4")).to_be_focused()
    tab_to(desktop.marks.get_by_role("button", name="A6"))
    press("Space")
    expect(desktop.panel).to_contain_text("378 plf")


def test_on_a_phone_a_mark_opens_over_the_lists(phone):
    phone.check(workshop())
    expect(phone.panel).to_have_count(0)
    fitted = phone.joist("B4").bounding_box()["width"]
    phone.button("Zoom in").tap()
    assert phone.joist("B4").bounding_box()["width"] == pytest.approx(2 * fitted, rel=0.05)
    phone.joist("B4").tap()
    expect(phone.page.get_by_role("dialog", name="Checks of B4")).to_contain_text("258 plf")
    phone.page.reload()
    expect(phone.page.get_by_role("dialog", name="Checks of B4")).to_contain_text("258 plf")
    phone.button("Close").tap()
    expect(phone.panel).to_have_count(0)

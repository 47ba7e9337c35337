"""The page, as a user works it."""

import json
import re
import uuid
from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.service.processes import PATIENCE
from tests.support import ROOT

DESKTOP = {"viewport": {"width": 1360, "height": 900}}
PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True}
WORKSHOP = (ROOT / "examples" / "framing-plan.yaml").read_text(encoding="utf-8")


def workshop():
    """The example as a project of its own, so that no other test's waivers reach it.

    C5 gains an uplift, whose anchorage is not stated, so that one mark is undetermined.
    """
    plan = WORKSHOP.replace("{mark: C5, ", "{mark: C5, loads: {net_uplift: 5 psf}, ")
    return plan.replace("Workshop roof", f"Workshop {uuid.uuid4().hex[:8]}")


class Screen:
    def __init__(self, page, deployment):
        self.page, self.deployment, self.faults = page, deployment, []
        page.set_default_timeout(PATIENCE * 1000)
        page.on("pageerror", self.faults.append)
        page.on("dialog", lambda dialog: (self.faults.append(dialog.message), dialog.dismiss()))
        page.on("console", self._logged)
        page.on("request", self._requested)
        self.verdict = page.get_by_role("region", name="Verdict")
        self.panel = page.locator(".member:visible")
        self.marks = page.get_by_role("region", name="Members").get_by_role("rowheader")
        self.violations = page.get_by_role("region", name="Violations").get_by_role("listitem")

    def _logged(self, message):
        # The browser logs each refusal by the service, and the tests provoke some.
        if message.type == "error" and "Failed to load resource" not in message.text:
            self.faults.append(message.text)

    def _requested(self, request):
        if not request.url.removeprefix("blob:").startswith(f"{self.deployment.url}/"):
            self.faults.append(request.url)

    def open(self, address=""):
        with self._turning():
            self.page.goto(f"{self.deployment.url}/#/{address}")

    def follow(self, link):
        link.wait_for()
        with self._turning():
            link.click()

    @contextmanager
    def _turning(self):
        """A screen stays until the next has loaded, and must not be taken for it."""
        address, title = self.page.evaluate("location.href"), self.page.query_selector("h1")
        yield
        if title and self.page.evaluate("location.href") != address:
            title.wait_for_element_state("hidden")
        self.page.locator("h1").wait_for()

    def choose(self, name, content):
        data = content if isinstance(content, bytes) else content.encode()
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.get_by_label("Choose a file").set_input_files(file)

    def choose_several(self, **contents):
        """Each keyword is a file's name, with `_` for its dot."""
        files = [
            {"name": name.replace("_", "."), "mimeType": "application/octet-stream", "buffer": data}
            for name, data in contents.items()
        ]
        self.page.get_by_label("Choose a file").set_input_files(files)

    def check(self, content, name="plan.yaml"):
        self.open()
        self.choose(name, json.dumps(content) if isinstance(content, dict) else content)
        self.verdict.wait_for()

    def check_again(self, button="Check again"):
        heading = self.page.locator(".heading")
        before = heading.get_attribute("data-id")
        self.button(button).first.click()
        expect(heading).not_to_have_attribute("data-id", before)

    def sign_in(self, token):
        self.field("Token").fill(token)
        self.button("Sign in").click()

    def topic(self, name):
        lines = self.page.get_by_role("region", name="Topics").get_by_role("listitem")
        return lines.filter(has=self.button(name))

    def tab(self, name):
        link = self.page.get_by_role("navigation").get_by_role("link", name=name)
        self.follow(link)
        expect(link).to_have_attribute("aria-current", "page")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def value(self, key):
        return self.page.locator(f'[name="{key}"]')

    def joist(self, mark):
        return self.page.locator(".sheet").get_by_role("button", name=f"{mark},")

    def sign(self, action, by="Engineer of record", reason="Shown by a separate calculation."):
        self.field("Engineer").fill(by)
        self.field("Reason").fill(reason)
        self.button(action).click()

    def assert_usable(self):
        """axe finds nothing at all, no command-line flag is named, and nothing runs off."""
        expect(self.page.get_by_role("progressbar")).to_have_count(0)
        found = Axe().run(self.page).response["violations"]
        assert [(v["id"], [node["html"] for node in v["nodes"][:3]]) for v in found] == []
        assert not re.findall(r"--[a-z]+", self.page.locator("body").inner_text())
        too_wide = """[document.documentElement, ...document.querySelectorAll("dialog, aside")]
            .filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.tagName)"""
        assert self.page.evaluate(too_wide) == []

"""Tokens, users' text, and what the page may load."""

import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect

from joistcheck_worker.store import tokens
from tests.service.deployment import Deployment
from tests.support import ROOT
from tests.web.screen import PHONE, workshop

AWKWARD = [
    "<script>alert(1)</script>",
    '"><img src=x onerror=alert(2)>',
    "'; --> &amp; ?a=1#b/%",
    "__proto__",
    "W" * 120,
]


def test_a_token_signs_in_for_its_team_and_role(visit, locked):
    screen = visit(locked, PHONE)
    page = screen.page
    screen.open()
    screen.sign_in("not-a-token")
    expect(screen.field("Token")).to_have_accessible_description(re.compile("unknown"))
    screen.assert_usable()
    screen.sign_in(tokens.create(locked.db, "QA desk", "submit", "Line 1")[1])
    screen.choose("roof.yaml", workshop())
    screen.tab("Downloads")
    with page.expect_download() as started:
        page.get_by_role("button", name="JSON").click()
    assert b'"verdict": "fail"' in started.value.path().read_bytes()
    screen.assert_usable()

    screen.button("Sign out").click()
    screen.sign_in(tokens.create(locked.db, "Another firm", "review")[1])
    expect(page.get_by_role("alert")).to_contain_text("no such check")

    screen.button("Sign out").click()
    token_id, token = tokens.create(locked.db, "QA desk", "read")
    screen.sign_in(token)
    screen.tab("Findings")
    screen.joist("A6").tap()
    expect(screen.panel).to_contain_text("378 plf")
    expect(page.get_by_text(re.compile("Waive…|Upload a revision"))).to_have_count(0)
    screen.button("Close").tap()

    tokens.revoke(locked.db, token_id)
    page.get_by_role("link", name="History").click()
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()


def test_the_views_of_a_check_are_its_teams_alone(locked):
    with locked.client_for("Owner", "submit") as owner, locked.client_for("Other", "read") as other:
        check = owner.post("/v1/checks?wait=120", content=workshop()).json()["id"]
        for view in ("", "/missing", "/documents", "/member?mark=A1", f"/changes?against={check}"):
            address = f"/v1/page/checks/{check}{view}"
            answers = [client.get(address).status_code for client in (owner, other, locked.http)]
            assert answers == [200, 404, 401]
        assert owner.get(f"/v1/page/checks/{check}/member?mark=A").status_code == 404
    with locked.client_for("Other", "submit") as other:
        assert other.post(f"/v1/checks?revises={check}", content=workshop()).status_code == 404


@pytest.mark.parametrize("device", ["desktop", "phone"])
def test_users_text_stays_text(request, device):
    screen = request.getfixturevalue(device)
    page, project = screen.page, f"{AWKWARD[1]} {AWKWARD[0]} {device}"
    members = [
        {"mark": mark, "start": ["0 ft", f"{6 * n} ft", "0 ft"], "end": ["33 ft", f"{6 * n} ft", 0]}
        for n, mark in enumerate(AWKWARD)
    ]
    defaults = {"designation": "16K2", "level": AWKWARD[1]}
    screen.check({"project": project, "defaults": defaults, "members": members}, "<b>'.json")
    expect(page.get_by_role("heading", level=1)).to_have_text(project)
    screen.field("Level").select_option(AWKWARD[1])
    expect(screen.marks).to_have_text(AWKWARD)
    screen.assert_usable()
    for mark in AWKWARD:
        page.keyboard.press("Escape")
        screen.joist(mark).click()
        expect(screen.panel.get_by_role("heading", level=2)).to_have_text(f"{mark} 16K2")
        expect(screen.panel).to_contain_text("at most 32'-0\"")
    screen.button("Waive…").first.click()
    screen.sign("Grant the waiver", *AWKWARD[:2])
    expect(screen.panel).to_contain_text(f"Waived by {AWKWARD[0]}")
    page.keyboard.press("Escape")
    for name, text in (("Waivers", AWKWARD[1]), ("Assumptions", AWKWARD[0]), ("History", project)):
        screen.tab(name)
        expect(page.get_by_role("main")).to_contain_text(text)
        expect(page.locator("main :is(script, img)")).to_have_count(0)
        screen.assert_usable()


def test_the_policy_allows_only_the_services_own_files(site):
    policy = site.http.get("/").headers["Content-Security-Policy"]
    sources = {name: rest for name, *rest in map(str.split, policy.split(";"))}
    assert sources["default-src"] == sources["frame-ancestors"] == ["'none'"]
    allowed = {source for name in sources if name.endswith("-src") for source in sources[name]}
    assert allowed == {"'none'", "'self'"}
    for name in ("assets.py", "examples/warehouse.yaml", "examples"):
        assert site.http.get(f"/static/{name}").status_code == 404


def test_a_wheel_serves_the_page_and_its_examples(tmp_path):
    """Built from just what the Dockerfile copies, and run away from the checkout."""
    source, installed = tmp_path / "source", tmp_path / "installed"
    source.mkdir()
    for line in re.findall(r"^COPY (?!--)(.*) \S+$", (ROOT / "Dockerfile").read_text(), re.M):
        for path in filter(lambda path: path.exists(), (ROOT / name for name in line.split())):
            (shutil.copytree if path.is_dir() else shutil.copy)(path, source / path.name)
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel"]
    subprocess.run(build, cwd=source, check=True, capture_output=True)
    with zipfile.ZipFile(next(source.glob("dist/*.whl"))) as wheel:
        wheel.extractall(installed)
    example = installed / "joistcheck_api/web/examples/framing-plan.yaml"
    example.write_bytes(example.read_bytes() + b"# as installed\n")
    with Deployment(tmp_path, program=[sys.executable, "-m", "joistcheck"]) as deployment:
        deployment.environment["PYTHONPATH"] = str(installed)
        deployment.start()
        for address in ("/", "/static/main.js", "/static/examples/warehouse-mistakes.yaml"):
            assert deployment.http.get(address).status_code == 200
        assert deployment.http.get(f"/static/examples/{example.name}").text.endswith("installed\n")

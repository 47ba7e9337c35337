"""joistcheck check --server"""

import json
import socket

import pytest

from joistcheck_worker.store import tokens
from tests.service.deployment import clean_environment
from tests.service.forks import run
from tests.service.plans import roof
from tests.service.processes import wait_for
from tests.support import ROOT


@pytest.fixture
def folder(tmp_path):
    plans = {"long": roof("A"), "short": roof("A", J1=30), "bad": roof(J1=-1), "held": roof("held")}
    for name, plan in plans.items():
        (tmp_path / f"{name}.json").write_text(json.dumps(plan))
    (tmp_path / "site.yaml").write_text("use: roof\n")
    return tmp_path


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["long.json"], 1),
        (["short.json", "--set", "spacing=6 ft", "--defaults", "site.yaml", "--all"], 3),
        (["short.json", "--allow-incomplete", "--standard", "sji-100-2020", "--format", "json"], 0),
        (["bad.json", "long.json"], 2),
    ],
)
def test_it_writes_and_exits_as_a_local_check_does(local, folder, arguments, code):
    here = run("check", *arguments, cwd=folder)
    there = run("check", *arguments, "--server", local.url, cwd=folder)
    assert (here.returncode, there.returncode) == (code, code)
    assert there.stdout == here.stdout
    assert there.stderr.startswith(here.stderr)


def test_the_token_comes_from_the_environment(hosted, team, folder):
    def gate(token, *arguments):
        environment = clean_environment() | {"JOISTCHECK_TOKEN": token}
        return run(*arguments, "--server", hosted.url, cwd=folder, env=environment)

    refused = gate("", "check", "long.json")
    assert (refused.returncode, "JOISTCHECK_TOKEN" in refused.stderr) == (2, True)
    token = tokens.create(hosted.db, team, "submit")[1]
    both = gate(token, "check", "long.json", "short.json")
    assert both.returncode == 1
    ids = [line.rpartition("/")[2] for line in both.stderr.splitlines()]
    diff = gate(token, "diff", *ids)
    assert (diff.returncode, diff.stdout.startswith("fixed:\n  J1")) == (0, True)


def test_a_service_that_cannot_be_used_is_never_a_verdict(local, folder):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))  # ours, and never listening
        for arguments, cause in (
            (["--server", f"http://127.0.0.1:{closed.getsockname()[1]}"], "cannot be reached"),
            (["--server", "qa-box"], "is not an http"),
            (["--server", f"{local.url}/elsewhere"], "HTTP 40"),
            (["--server", local.url, "--rules", ROOT / "rules"], "its own rule folders"),
        ):
            result = run("check", "short.json", "--allow-incomplete", *arguments, cwd=folder)
            assert (result.returncode, result.stdout) == (2, "")
            assert cause in result.stderr


def test_it_rides_out_a_restart_and_reports_a_check_that_ends_in_error(deploy, folder):
    service = deploy(lease=2, max_attempts=3)
    service.start()
    gate = service.spawn("check", "held.json", "--server", service.url)
    gate.wait_for_output("submitted as")  # it soon gives up on a service that never answered
    wait_for(lambda: service.records("check started"), "the check to start")
    service.api.kill()
    (folder / "released").touch()
    service.start_api()
    assert gate.popen.wait() == 1, gate.output()
    assert service.http.get("/v1/checks").json()["total"] == 1

    arguments = ("check", "long.json", "--server", service.url)
    (folder / "long.json").write_text(json.dumps(roof("raises")))
    failed = run(*arguments, cwd=folder)
    assert (failed.returncode, "gave up after 3 attempts" in failed.stderr) == (2, True)

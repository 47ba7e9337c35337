"""Starting, stopping and watching the service, and a firm's own rules."""

import json
import signal
import subprocess
import sys

import pytest
from prometheus_client.parser import text_string_to_metric_families

from joistcheck import File
from joistcheck_worker.settings import Settings
from joistcheck_worker.store import checks, queue
from joistcheck_worker.store.database import Database
from joistcheck_worker.submission import Submission
from tests.service.deployment import clean_environment
from tests.service.forks import run
from tests.service.plans import SPAN_RULE, roof
from tests.service.processes import PATIENCE, wait_for
from tests.service.test_checks import checked, report_of, violations
from tests.support import ROOT

FIRM_RULE = """
clause: "1"
rules:
  - id: truck
    title: A joist fits on our truck
    for: member
    require: span <= {feet} ft
    fix: Order a splice.
    examples:
      - {{pass: {{designation: 16K2, span: {feet} ft}}}}
      - {{fail: {{designation: 16K2, span: {feet} ft 1 in}}}}
"""


def test_standards_and_rules(local):
    standards = local.http.get("/v1/standards").json()
    assert {s["id"] for s in standards} == {p.parent.name for p in ROOT.glob("rules/*/pack.yaml")}
    rules = local.http.get("/v1/rules").json()
    assert [rule["id"] for rule in rules] == [rule["id"] for s in standards for rule in s["rules"]]
    rule = local.http.get(f"/v1/rules/{SPAN_RULE}").json()
    assert rule["clause"] == "5.2"
    assert rule in local.http.get("/v1/rules?standard=sji-100-2020").json()
    near = local.http.get(f"/v1/rules/{SPAN_RULE[:-1]}")
    assert (near.status_code, f"did you mean {SPAN_RULE}?" in near.json()["detail"]) == (404, True)


def test_a_stored_report_never_changes_when_the_rules_do(deploy, tmp_path):
    (firm := tmp_path / "firm").mkdir()
    (firm / "truck.yaml").write_text(FIRM_RULE.format(feet=25))
    service = deploy()
    service.start_api("--rules", firm)
    check = checked(service.http, roof(J1=30))
    assert violations(report_of(service.http, check)) == [("firm/truck", "J1")]
    path = f"/v1/checks/{check['id']}"
    before = [service.http.get(f"{path}/report?format={name}").content for name in ("json", "html")]
    assert service.api.stop(signal.SIGINT) == 0

    (firm / "truck.yaml").write_text(FIRM_RULE.format(feet=40))
    service.environment["JOISTCHECK_RULES"] = str(firm)
    service.start_api()
    assert "40 ft" in service.http.get("/v1/rules/firm/truck").json()["require"]
    after = [service.http.get(f"{path}/report?format={name}").content for name in ("json", "html")]
    assert after == before
    assert service.http.post(f"{path}/revisions?wait=120").json()["summary"]["fail"] == 0


def test_only_a_worker_with_the_firms_rules_takes_a_check(deploy, tmp_path):
    for version, feet in (("today", 25), ("stale", 40)):
        (firm := tmp_path / version / "firm").mkdir(parents=True)
        (firm / "truck.yaml").write_text(FIRM_RULE.format(feet=feet))
    service = deploy(redis=True, lease=1)
    service.redis.start()
    unfit = [service.spawn("worker"), service.spawn("worker", "--rules", "stale")]
    service.start_api("--rules", "today")
    check_id = service.submit(roof(J1=30))
    for worker in unfit:
        worker.wait_for_output("check left for another worker")
    waiting = service.status(check_id)
    digest = service.http.get("/v1/standards").json()[-1]["digest"]
    assert (waiting["status"], waiting["attempts"]) == ("queued", 0)
    assert waiting["packs"] == {"firm": digest}
    service.spawn("worker", "--rules", "today")
    assert violations(report_of(service.http, service.ended(check_id))) == [("firm/truck", "J1")]


def test_a_waiting_check_follows_a_change_of_rules_and_not_their_loss(tmp_path):
    db = Database.open(Settings(data=tmp_path))
    submission = Submission({"plan": File("plan.json", b"{}")})
    check = checks.add(db, checks.Request(submission, "qa", "qa", packs={"firm": "old"}))
    for packs, required in (({}, "old"), ({"firm": "new"}, "new")):
        queue.require(db, packs)
        assert checks.find(db, "qa", check["id"])["packs"] == {"firm": required}


SPAWNING = """
import billiard
from joistcheck.__main__ import main
billiard.set_start_method("spawn")
main()
"""


def test_a_worker_whose_processes_are_spawned(deploy):
    """As they are on Windows and macOS."""
    service = deploy(redis=True)
    service.redis.start()
    worker = service.spawn("worker", program=[sys.executable, "-c", SPAWNING])
    service.start_api()
    assert checked(service.http, roof())["verdict"] == "fail"
    assert worker.stop() == 0  # first, since a verdict is stored before it is logged
    assert "check done" in [record["message"] for record in worker.records()]


@pytest.mark.parametrize("with_redis", [True, False], ids=["redis", "embedded"])
def test_logs_and_metrics(deploy, with_redis):
    service = deploy(redis=with_redis, max_attempts=1, lease=PATIENCE)
    workers = service.start()
    ids = [checked(service.http, roof(J1=span))["id"] for span in (33, 34, 30)]
    service.ended(service.submit(roof("raises")))
    families = text_string_to_metric_families(service.http.get("/metrics").text)
    metrics = {(s.name, *s.labels.values()): s.value for f in families for s in f.samples}
    verdicts = ("pass", "fail", "incomplete", "error")
    assert [metrics["joistcheck_checks_total", verdict] for verdict in verdicts] == [0, 2, 1, 1]
    assert metrics["joistcheck_check_duration_seconds_bucket", "+Inf"] == 4
    assert metrics["joistcheck_check_duration_seconds_sum",] > 0
    assert metrics["joistcheck_queue_depth",] == metrics["joistcheck_checks_running",] == 0
    assert service.wait_for_readiness(200)["broker"] == ("ok" if with_redis else "embedded")

    wait_for(lambda: service.records("check ended in error"), "the last check's last line")
    for process in (service.api, *workers):
        process.stop()
    lines = {line for process in service.processes for line in process.output().splitlines()}
    on_standard_output = {"", "worker: Warm shutdown (MainProcess)"}
    records = list(map(json.loads, lines - on_standard_output))
    about_one = {record["message"] for record in records if record.get("check_id") == ids[0]}
    assert about_one == {"check accepted", "check started", "check done", "request"}


@pytest.mark.parametrize(
    ("arguments", "variables", "cause"),
    [
        (["worker"], {}, "JOISTCHECK_BROKER_URL: a worker needs a Redis URL"),
        (["serve"], {"BROKER_URL": "amqp:"}, "JOISTCHECK_BROKER_URL: use redis://"),
        (["serve"], {"DATABASE_URL": "sqlite://"}, "JOISTCHECK_DATABASE_URL: use postgresql://"),
        (["serve"], {"MAX_QUEUE": "many"}, "JOISTCHECK_MAX_QUEUE: Input should be a valid integer"),
        (["serve", "--rules", "lost"], {}, "lost: no such folder"),
        (["serve"], {}, "cannot listen here: Address already in use"),
    ],
)
def test_a_bad_start_says_why(local, tmp_path, arguments, variables, cause):
    environment = clean_environment() | {f"JOISTCHECK_{k}": v for k, v in variables.items()}
    taken = ["--port", local.port] if arguments[0] == "serve" else []
    result = run(*arguments, *taken, "--data", tmp_path, env=environment, cwd=tmp_path)
    assert result.returncode == 2
    assert cause in result.stderr
    assert len(result.stderr.splitlines()) == 1


@pytest.mark.parametrize("arguments", [["--help"], ["check", "roof.json"]])
def test_the_command_line_loads_none_of_the_services_libraries(tmp_path, arguments):
    (tmp_path / "roof.json").write_text(json.dumps(roof()))
    command = [sys.executable, "-X", "importtime", "-m", "joistcheck", *arguments]
    log = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "typer" in imported
    assert not imported & {"celery", "fastapi", "sqlalchemy", "httpx"}

"""An events file beside a plan."""

from tests.support import ROOT

PLAN = ("plan.yaml", (ROOT / "examples/erection-plan.yaml").read_bytes())


def test_a_worker_judges_the_events(local):
    log = ("log.csv", (ROOT / "examples/erection-log.csv").read_bytes())
    check = local.http.post("/v1/checks?wait=120", files={"plan": PLAN, "events": log}).json()
    report = local.http.get(f"/v1/checks/{check['id']}/report").json()
    found = {(finding["clause"], finding["source"]) for finding in report["findings"]}
    assert ("1926.757(d)(1)(ii)", "log.csv:20") in found
    assert report["plan"]["events_file"] == "log.csv"


def test_an_impossible_event_is_refused_at_submission(local):
    log = ("log.csv", b"action,member\nrelease,J1\n")
    answer = local.http.post("/v1/checks", files={"plan": PLAN, "events": log})
    assert answer.status_code == 422
    assert [problem["place"] for problem in answer.json()["problems"]] == ["log.csv:2"]

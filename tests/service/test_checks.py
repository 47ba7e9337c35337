"""Submitting, following and listing checks, on each database."""

import hashlib
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from joistcheck.report import formats
from tests.service.plans import SPAN_RULE, roof

WAIT = {"wait": 120}
YAML = b"members:\n  - {mark: J1, designation: 16K2, span: 33 ft}\n"


def checked(client, plan, **query):
    answer = client.post("/v1/checks", json=plan, params=WAIT | query)
    assert (answer.status_code, answer.json()["status"]) == (202, "done"), answer.text
    return answer.json()


def report_of(client, check, **query):
    return client.get(f"/v1/checks/{check['id']}/report", params=query).json()


def violations(report):
    return [(f["rule"], f["member"]) for f in report["findings"] if f["outcome"] == "fail"]


@pytest.mark.parametrize(
    ("body", "name"),
    [
        ({"files": {"plan": ("level 2/roof.yaml", YAML)}}, "level 2/roof.yaml"),
        ({"files": {"plan": (None, YAML)}}, "plan.yaml"),
        ({"files": {"plan": ("s.csv", b"Mark,Designation,Span\nJ1,16K2,33 ft\n")}}, "s.csv"),
        ({"content": YAML, "headers": {"Content-Type": "application/yaml"}}, "plan.yaml"),
        ({"content": YAML, "params": {"name": "a.yml"}}, "a.yml"),
        ({"json": roof()}, "plan.json"),
    ],
)
def test_every_way_to_send_a_plan(reviewer, body, name):
    answer = reviewer.post("/v1/checks", **body)
    assert (answer.status_code, answer.json()["status"]) == (202, "queued")
    check = reviewer.get(answer.headers["Location"], params=WAIT).json()
    assert (check["status"], check["verdict"], check["file"]) == ("done", "fail", name)
    assert violations(report_of(reviewer, check)) == [(SPAN_RULE, "J1")]


def test_options_and_further_files(reviewer):
    files = {
        "plan": ("s.csv", b"Mark,Thing\nJ1,16K2\n"),
        "defaults": ("site.yaml", b"spacing: 5 ft\n"),
    }
    form = {"map": "Thing=designation", "standard": "sji-100-2020", "project": "Depot"}
    query = WAIT | {"set": ["span=33 ft", "use=roof"]}
    check = reviewer.post("/v1/checks", files=files, data=form, params=query).json()
    report = report_of(reviewer, check)
    assert check["project"] == "Depot"
    assert report["plan"]["supplied"] == {"span": "33 ft", "use": "roof", "spacing": "5 ft"}
    assert [standard["id"] for standard in report["standards"]] == ["sji-100-2020"]
    assert violations(report) == [(SPAN_RULE, "J1")]
    for role, (_, content) in files.items():
        stored = reviewer.get(f"/v1/checks/{check['id']}/input", params={"file": role})
        assert stored.content == content
    assert report["plan"]["sha256"] == hashlib.sha256(files["plan"][1]).hexdigest()
    assert reviewer.get(f"/v1/checks/{check['id']}/input?file=events").status_code == 404


def test_bad_input_gets_every_problem_and_is_not_stored(reviewer):
    plan = b"members:\n  - {mark: J1, span: 30}\n  - {mark: J2, spn: 30 ft, spacing: -1 ft}\n"
    answer = reviewer.post("/v1/checks", files={"plan": ("roof.yaml", plan)})
    assert (answer.status_code, answer.headers["Content-Type"]) == (422, "application/problem+json")
    problems = answer.json()["problems"]
    assert [problem["place"] for problem in problems] == ["roof.yaml:2"] + ["roof.yaml:3"] * 2
    assert any("did you mean span?" in problem["cause"] for problem in problems)
    assert reviewer.get("/v1/checks").json()["total"] == 0


@pytest.mark.parametrize(
    ("request_", "cause"),
    [
        ({"content": b""}, "empty"),
        ({"content": b"members: [", "params": {"name": "p.yaml"}}, "not valid YAML"),
        ({"json": roof(), "params": {"standard": "sji-100-2021"}}, "sji-100-2021"),
        ({"json": roof() | {"standards": ["eurocode"]}}, "eurocode"),
        ({"json": roof(), "params": {"standards": "sji-k-1994"}}, "query.standards"),
        ({"json": roof(), "params": {"set": "spam=1"}}, "did you mean span?"),
        ({"json": roof(), "params": {"wait": "nan"}}, "query.wait"),
        ({"files": {"file": ("p.yaml", YAML)}}, "unknown field `file`"),
        ({"files": {"defaults": ("p.yaml", YAML)}}, "`plan` is missing"),
        ({"files": [("plan", ("a.yaml", YAML)), ("plan", ("b.yaml", YAML))]}, "given twice"),
        ({"files": {"plan": ("a.yaml", YAML), "set": ("b", b"x")}}, "takes text"),
    ],
)
def test_bad_requests(local, request_, cause):
    answer = local.http.post("/v1/checks", **request_)
    assert answer.status_code == 422
    assert cause in answer.json()["detail"]


def test_an_idempotency_key_makes_one_check(hosted, reviewer, team):
    def post(plan, client=reviewer):
        return client.post("/v1/checks", json=plan, headers={"Idempotency-Key": "shipment-7"})

    with ThreadPoolExecutor(3) as pool:
        answers = list(pool.map(post, [roof("A")] * 6))
    assert len({answer.json()["id"] for answer in answers}) == 1
    assert post(roof("A", J1=30)).status_code == 422
    assert checked(reviewer, roof("A"))["revision"] == 2
    theirs = post(roof("A"), hosted.client_for(f"not {team}", "submit"))
    assert theirs.json()["id"] != answers[0].json()["id"]


def test_lists_are_paged_and_filtered(reviewer):
    plans = [roof("A"), roof("B", J1=30), roof("A", J1=31), roof(), roof()]
    ids = [checked(reviewer, plan)["id"] for plan in plans]

    def listed(path="/v1/checks", **query):
        page = reviewer.get(path, params=query).json()
        return [ids.index(check["id"]) for check in page["items"]], page["total"]

    assert listed() == ([4, 3, 2, 1, 0], 5)
    assert listed(limit=2, offset=1) == ([3, 2], 5)
    assert listed(project="A") == ([2, 0], 2)
    assert listed(project="A", verdict="fail") == ([0], 1)
    assert listed(status="queued") == ([], 0)
    assert listed("/v1/projects") == ([4, 3, 2, 1], 4)  # a plan with no name stands alone


def test_a_stored_input_is_checked_again_with_more_values(reviewer):
    plan = {"members": [{"mark": "J1", "designation": "16K2"}]}
    first = checked(reviewer, plan, set=["use=roof", "span=33 ft", "spacing=6 ft"])
    again = f"/v1/checks/{first['id']}/revisions"
    second = reviewer.post(again, json={"set": ["span=20 ft", "spacing="]}, params=WAIT).json()
    assert (second["project_id"], second["revision"]) == (first["project_id"], 2)
    assert report_of(reviewer, second)["plan"]["supplied"] == {"use": "roof", "span": "20 ft"}
    assert reviewer.post(again, json={"set": ["span=20"]}).status_code == 422
    assert reviewer.post(again, params=WAIT).json()["summary"] == first["summary"]

    diff = reviewer.get(f"/v1/checks/{second['id']}/diff").json()
    assert SPAN_RULE in [change["rule"] for change in diff["fixed"]]
    back = reviewer.get(f"/v1/checks/{first['id']}/diff", params={"against": second["id"]}).json()
    assert SPAN_RULE in [change["rule"] for change in back["new"]]
    assert reviewer.get(f"/v1/checks/{first['id']}/diff").status_code == 404


def test_passes_are_listed_only_when_asked_for(reviewer):
    check = checked(reviewer, roof(J1=30))
    for query, count in (({}, 0), ({"all": True}, check["summary"]["pass"])):
        outcomes = [
            finding["outcome"] for finding in report_of(reviewer, check, **query)["findings"]
        ]
        assert outcomes.count("pass") == count
    assert check["summary"]["pass"] > 0


@pytest.mark.parametrize("name", [name for name in formats.names() if name != "markup"])
def test_every_format(local, name):
    path = f"/v1/checks/{checked(local.http, roof())['id']}/report"
    answer = local.http.get(path, params={"format": name})
    assert answer.status_code == 200, answer.text
    described = formats.describe(name)
    assert answer.headers["Content-Type"].startswith(described.media_type)
    assert f"plan-r1{described.extensions[0]}" in answer.headers["Content-Disposition"]
    assert answer.content.startswith((b"%PDF", b"PK")) if described.binary else "J1" in answer.text


def test_users_text_stays_text(reviewer):
    name = "x'; DROP TABLE checks; -- %s \0 屋根" + hashlib.shake_256().hexdigest(5000)
    body = json.dumps(roof(name)).encode()
    query = WAIT | {"name": 'a"\r\nSet-Cookie: b=屋.json'}
    check = reviewer.post("/v1/checks", content=body, params=query).json()
    assert check["project"] == name.replace("\0", "\ufffd")
    assert reviewer.get("/v1/checks", params={"project": name}).json()["total"] == 1
    stored = reviewer.get(f"/v1/checks/{check['id']}/input")
    assert (stored.content, "set-cookie" in stored.headers) == (body, False)
    assert reviewer.get("/v1/checks/%00").status_code == 404

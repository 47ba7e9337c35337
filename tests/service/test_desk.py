"""The gate over HTTP: the policy, the record, superseded checks, trials and typical details."""

import io
import json
import zipfile

import pypdf
import pytest

from joistcheck.report import formats
from joistcheck_worker.store import tokens
from tests.service.forks import run
from tests.service.plans import DETAILS, LIGHTER, loaded, schedule
from tests.service.test_access import SIGNED
from tests.service.test_checks import WAIT, checked, report_of

OSHA = "osha-1926-757"


@pytest.fixture
def submitter(hosted, team):
    with hosted.client_for(team, "submit") as client:
        yield client


def sent(client, plan, **query):
    return checked(client, plan, set=DETAILS, **query)


def uploaded(client, content, **form):
    answer = client.post(
        "/v1/checks", files={"plan": ("s.csv", content)}, data={"set": DETAILS} | form, params=WAIT
    )
    assert answer.status_code == 202, answer.text
    return answer.json()


def revised(client, check, **body):
    answer = client.post(f"/v1/checks/{check['id']}/revisions", json=body, params=WAIT)
    assert answer.status_code == 202, answer.text
    return answer.json()


def now(client, check):
    return client.get(f"/v1/checks/{check['id']}").json()


def record(client, check):
    return client.get(f"/v1/checks/{check['id']}/waivers").json()["items"]


def open_findings(client, check):
    return [
        {name: finding[name] for name in ("rule", "member", "part", "fingerprint")} | SIGNED
        for finding in report_of(client, check)["findings"]
    ]


def waive_all(reviewer, check):
    for grant in open_findings(reviewer, check):
        reviewer.post(f"/v1/checks/{check['id']}/waivers", json=grant).raise_for_status()
    assert now(reviewer, check)["verdict"] == "pass"


def test_a_narrow_check_passes_only_where_the_policy_allows_it(reviewer, submitter):
    first = sent(submitter, loaded())
    assert first["verdict"] == "fail"
    for check in (
        sent(submitter, loaded(), standard=OSHA),
        sent(submitter, loaded() | {"standards": [OSHA]}),
        revised(submitter, first, standard=[OSHA]),
        narrow := revised(submitter, first, topic=["span"]),
        revised(reviewer, narrow),  # checking it again approves nothing
    ):
        assert check["verdict"] == "incomplete"
        assert "policy is not met" in check["shortfalls"][0]
    assert revised(submitter, narrow, topic=[])["verdict"] == "fail"

    assert submitter.put("/v1/policy", json={"standards": [OSHA]}).status_code == 403
    assert reviewer.put("/v1/policy", json={"topics": ["spam"]}).status_code == 422
    reviewer.put("/v1/policy", json={"standards": [OSHA]}).raise_for_status()
    assert submitter.get("/v1/policy").json()["standards"] == [OSHA]
    assert sent(submitter, loaded(), standard=OSHA)["verdict"] == "pass"
    reviewer.put("/v1/policy", json={}).raise_for_status()
    assert sent(submitter, loaded(), standard=OSHA)["verdict"] == "incomplete"


def test_the_policy_command(hosted, submitter, team):
    def policy(*arguments):
        return run("policy", *arguments, "--team", team, env=hosted.environment)

    assert "did you mean sji-100-2020?" in policy("set", "--standard", "sji-100-2021").stderr
    assert policy("set", "--topic", "span").stderr == f"Database: {hosted.db.name}\n"
    mistyped = run("policy", "set", "--team", f"{team}s", env=hosted.environment)
    assert f"no token is of the team `{team}s`" in mistyped.stderr
    assert "a design standard, on span." in policy("show").stdout
    assert sent(submitter, loaded(), topic="span")["verdict"] == "pass"


def test_setting_the_files_loads_aside_needs_an_entry_in_the_record(reviewer, submitter, team):
    first = uploaded(submitter, schedule())
    lighter = revised(submitter, first, **LIGHTER)
    assert (lighter["verdict"], record(reviewer, first)) == ("incomplete", [])
    assert "Dead (plf)=ignore" in lighter["shortfalls"][0]
    assert revised(reviewer, lighter)["verdict"] == "incomplete"

    approved = revised(reviewer, first, **LIGHTER)
    assert (approved["verdict"], approved["shortfalls"]) == ("pass", [])
    entries = record(reviewer, first)
    assert {(e["rule"], e["by"]) for e in entries} == {("joistcheck/set-aside", f"{team} review")}
    assert revised(submitter, approved)["verdict"] == "pass"
    assert revised(submitter, approved, set=["loads.live=1 plf"])["verdict"] == "incomplete"

    path = f"/v1/checks/{approved['id']}"
    reviewer.post(f"{path}/waivers/1/revocation", json=SIGNED).raise_for_status()
    assert now(reviewer, approved)["verdict"] == "incomplete"
    before = report_of(reviewer, approved, edition=approved["edition"], all=True)
    assert (before["verdict"], "revoked" in before["shortfalls"][0]) == ("incomplete", True)
    waive_all(reviewer, lighter)


def test_a_reviewers_upload_does_not_approve_the_options_that_it_carries_over(reviewer, submitter):
    options = {"set": [*DETAILS, *LIGHTER["set"]], "map": LIGHTER["map"]}

    def after(check):
        files, query = {"plan": ("s.csv", schedule(dead=450))}, WAIT | {"revises": check["id"]}
        return reviewer.post("/v1/checks", files=files, data=options, params=query).json()

    theirs = uploaded(submitter, schedule(), **options)
    assert (after(theirs)["verdict"], record(reviewer, theirs)) == ("incomplete", [])
    assert after(uploaded(submitter, schedule(), set=[]))["verdict"] == "pass"
    assert after(uploaded(reviewer, schedule(), **options))["verdict"] == "pass"


def test_a_waiver_holds_for_its_job_and_its_number_of_pieces(reviewer, submitter):
    waive_all(reviewer, sent(submitter, loaded(quantity=2)))
    assert sent(submitter, loaded(quantity=2))["verdict"] == "pass"
    for plan, cause in (
        (more := loaded(quantity=80), "quantity is now 80"),
        (loaded("Another job", quantity=2), "`Another job`"),
        (loaded(None, quantity=2), "names none"),
    ):
        report = report_of(submitter, sent(submitter, plan, project="Depot"))
        assert (report["verdict"], report["waivers"][0]["state"]) == ("fail", "lapsed")
        assert cause in report["waivers"][0]["note"]
    waive_all(reviewer, sent(submitter, more))


def test_a_schedule_that_names_no_job_is_known_by_its_marks_and_spans(reviewer, submitter):
    def rows(*spans):
        more = (f"K{span},16K2,1,{span} ft,50,50\n" for span in spans)
        return schedule() + "".join(more).encode()

    waive_all(reviewer, uploaded(submitter, rows(15, 16, 17), project="Depot"))
    assert uploaded(submitter, rows(15, 16, 18), project="Depot")["verdict"] == "pass"
    assert uploaded(submitter, rows(12, 13, 14), project="Depot")["verdict"] == "fail"


def test_a_plans_own_waivers_are_entries_of_the_record(reviewer, submitter):
    grants = open_findings(reviewer, sent(reviewer, loaded(None)))
    plan = loaded() | {"waivers": [grant | {"date": "2026-03-31"} for grant in grants]}
    theirs = sent(submitter, plan)
    for check in (theirs, revised(reviewer, theirs)):
        assert check["verdict"] == "fail"
        assert report_of(reviewer, check)["waivers"][0]["state"] == "unapproved"

    ours = sent(reviewer, plan)
    again = revised(submitter, ours)
    assert (again["verdict"], again["submission"]["by_reviewer"]) == ("pass", False)
    assert {waiver["state"] for waiver in report_of(reviewer, again)["waivers"]} == {"in_force"}
    assert sent(reviewer, plan)["verdict"] == "pass"
    assert [entry["rule"] for entry in record(reviewer, ours)] == [g["rule"] for g in grants]

    reviewer.post(f"/v1/checks/{ours['id']}/waivers/1/revocation", json=SIGNED).raise_for_status()
    for check in (now(reviewer, ours), revised(submitter, ours), revised(reviewer, ours)):
        assert check["verdict"] == "fail"


def _text_of(content):
    if content.startswith(b"%PDF"):
        return pypdf.PdfReader(io.BytesIO(content)).pages[0].extract_text().replace("\n", "")
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b"".join(map(archive.read, archive.namelist()))
    return content.decode(errors="replace")


def test_a_superseded_check_says_so_in_every_download(local, team):
    first = sent(local.http, loaded(team, dead=100))
    assert (first["verdict"], first["superseded_by"]) == ("pass", None)
    latest = [sent(local.http, loaded(team)) for _ in range(2)][-1]
    assert [now(local.http, c)["superseded_by"] for c in (first, latest)] == [latest["id"], None]
    assert report_of(local.http, first, all=True)["superseded_by"] == latest["id"]
    path = f"/v1/checks/{first['id']}/report"
    silent = [
        name
        for name in set(formats.names()) - {"markup"}
        if latest["id"] not in _text_of(local.http.get(path, params={"format": name}).content)
    ]
    assert silent == []


def test_page_one_names_the_project_that_a_check_is_filed_under(local, team):
    for check, job in (
        (uploaded(local.http, schedule(), project=team), team),
        (sent(local.http, loaded("Shed"), project=team), f"Shed (filed under {team})"),
    ):
        page = local.http.get(f"/v1/checks/{check['id']}/report", params={"format": "pdf"})
        assert job in _text_of(page.content)


def test_a_trial_is_never_a_pass_and_supersedes_nothing(reviewer, submitter):
    first = sent(submitter, loaded())
    tried = revised(submitter, first, trial=["J1:designation=22K9", "J1:loads.dead=100 plf"])
    assert (tried["trial"], tried["verdict"]) == (True, "incomplete")
    assert (tried["summary"]["fail"], tried["summary"]["undetermined"]) == (0, 0)
    assert report_of(submitter, tried)["trial"].startswith("J1: 16K2 → 22K9")
    diff = submitter.get(f"/v1/checks/{tried['id']}/diff").json()
    assert diff["swapped"] == ["J1: 16K2 → 22K9"]
    assert revised(reviewer, tried)["verdict"] == "incomplete"
    assert now(submitter, first)["superseded_by"] is None
    assert [c["id"] for c in submitter.get("/v1/projects").json()["items"]] == [first["id"]]

    grant = open_findings(reviewer, first)[0]
    assert reviewer.post(f"/v1/checks/{tried['id']}/waivers", json=grant).status_code == 409
    for wrong, cause in (
        ("J9:designation=22K9", "no mark `J9`"),
        ("J1:designation=big", "`big`"),
        ("J1:spam=1", "did you mean span?"),
        ("designation=22K9", "MARK:KEY=VALUE"),
    ):
        answer = submitter.post(f"/v1/checks/{first['id']}/revisions", json={"trial": [wrong]})
        assert (answer.status_code, cause in answer.json()["detail"]) == (422, True)


def test_typical_details_and_values_by_mark(hosted, submitter, team, tmp_path):
    path = "/v1/details/Steel roof"
    for wrong in ("spam=1", "span=long", "J1:use=roof", "project=Depot"):
        assert submitter.put(path, json={"set": [wrong]}).status_code == 422
    submitter.put(path, json={"set": DETAILS}).raise_for_status()
    assert [saved["name"] for saved in submitter.get("/v1/details").json()] == ["Steel roof"]
    assert hosted.client_for(f"not {team}", "review").get(path).status_code == 404
    unknown = submitter.post("/v1/checks", json=loaded(), params={"details": "steel rof"})
    assert "did you mean Steel roof?" in unknown.json()["detail"]

    bare = checked(submitter, loaded(dead=100))
    applied = revised(submitter, bare, details="Steel roof")
    assert (bare["verdict"], applied["verdict"]) == ("incomplete", "pass")
    assert revised(submitter, applied, set=["J1:bridging.top_rows=0"])["verdict"] == "fail"
    assert revised(submitter, applied, details="")["verdict"] == "incomplete"

    (tmp_path / "plan.json").write_text(json.dumps(loaded(dead=100)))
    environment = hosted.environment | {
        "JOISTCHECK_TOKEN": tokens.create(hosted.db, team, "submit")[1]
    }
    arguments = ("plan.json", "--defaults", "Steel roof", "--server", hosted.url)
    result = run("check", *arguments, cwd=tmp_path, env=environment)
    assert result.returncode == 0, result.stderr

    assert submitter.delete(path).status_code == 204
    assert submitter.get(path).status_code == 404
    assert revised(submitter, applied)["verdict"] == "pass"  # it has its own copy


def test_a_reviewer_who_applies_a_submitters_details_waives_nothing(reviewer, submitter):
    # By ASD 372 plf is over the table's 368; by LRFD 526 plf is under 552.
    plan, values = loaded(dead=172), {"set": [*DETAILS, "method=LRFD"]}
    submitter.put("/v1/details/Roof", json=values).raise_for_status()
    first = checked(reviewer, plan, details="Roof")
    again = revised(reviewer, checked(reviewer, plan), details="Roof")
    assert (first["verdict"], again["verdict"]) == ("incomplete", "incomplete")
    assert record(reviewer, first) == []
    reviewer.put("/v1/details/Roof", json=values).raise_for_status()
    assert checked(reviewer, plan, details="Roof")["verdict"] == "pass"


def test_a_jobs_other_documents(submitter):
    same, other = schedule(dead=100), schedule(dead=100, Designation="18K3")
    files = [("plan", ("s.csv", same)), ("with", ("a.csv", same)), ("with", ("b.csv", other))]
    check = submitter.post("/v1/checks", files=files, data={"set": DETAILS}, params=WAIT).json()
    rules = [finding["rule"] for finding in report_of(submitter, check)["findings"]]
    assert "joistcheck/documents-agree" in rules
    path = f"/v1/checks/{check['id']}"
    assert submitter.get(f"{path}/input", params={"file": "with.2"}).content == other
    assert submitter.get(f"{path}/input", params={"file": "with.3"}).status_code == 404

    mended = {"with": ("b.csv", same)}
    again = submitter.post(f"{path}/revisions", files=mended, params=WAIT).json()
    assert (again["verdict"], len(again["submission"]["files"])) == ("pass", 3)

"""Waivers granted on the service."""

from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa

from joistcheck_worker.store import tables
from tests.service.plans import SPAN_RULE, roof
from tests.service.test_access import GRANT, SIGNED
from tests.service.test_checks import checked, report_of


def grant(client, check, **changes):
    return client.post(f"/v1/checks/{check['id']}/waivers", json=GRANT | changes)


def failures(client, check):
    return client.get(f"/v1/checks/{check['id']}").json()["summary"]["fail"]


def test_a_waiver_holds_from_its_revision_until_the_numbers_change(reviewer, team):
    earlier, check, later = (checked(reviewer, roof("A")) for _ in range(3))
    before = report_of(reviewer, check, all=True)
    entry = grant(reviewer, check, date="2026-03-31")
    assert (entry.status_code, entry.json()["recorded_by"]) == (201, f"{team} review")
    assert [failures(reviewer, c) for c in (earlier, check, later)] == [1, 0, 0]

    report = report_of(reviewer, check)
    [finding] = [f for f in report["findings"] if f["rule"] == SPAN_RULE]
    assert finding["outcome"] == "fail"
    assert finding["waiver"] == {"by": GRANT["by"], "reason": "Shored.", "date": "2026-03-31"}
    assert (report["verdict"], report["summary"]["waived"]) == ("incomplete", 1)
    assert report_of(reviewer, check, all=True, edition=1) == before

    assert checked(reviewer, roof("A", J0=20, J1=33))["summary"]["waived"] == 1
    changed = checked(reviewer, roof("A", J1=33.5))
    assert changed["verdict"] == "fail"
    assert [waiver["state"] for waiver in report_of(reviewer, changed)["waivers"]] == ["lapsed"]
    assert checked(reviewer, roof("B"))["verdict"] == "fail"


def test_plans_with_no_project_share_no_waivers(reviewer):
    grant(reviewer, checked(reviewer, roof())).raise_for_status()
    assert checked(reviewer, roof())["verdict"] == "fail"


def test_a_revocation_is_added_to_the_record_and_closes_the_gate_again(reviewer):
    first = checked(reviewer, roof("A"))
    grant(reviewer, first).raise_for_status()
    second = checked(reviewer, roof("A"))
    path = f"/v1/checks/{second['id']}/waivers"
    assert reviewer.post(f"{path}/1/revocation", json=SIGNED).status_code == 201
    assert [failures(reviewer, check) for check in (first, second)] == [1, 1]
    assert reviewer.post(f"{path}/1/revocation", json=SIGNED).status_code == 409
    assert reviewer.post(f"{path}/2/revocation", json=SIGNED).status_code == 404
    record = [(e["number"], e["revokes"], e["reason"]) for e in reviewer.get(path).json()["items"]]
    assert record == [(1, None, "Shored."), (2, 1, "Withdrawn.")]
    for method in ("DELETE", "PUT", "PATCH"):
        assert reviewer.request(method, path).status_code == 405


@pytest.mark.parametrize(
    "changes",
    [
        {"member": "J2"},  # it passes
        {"member": "J9"},
        {"rule": "sji-100-2020/nothing"},
        {"fingerprint": "0" * 12},
        {"part": "left end"},
        {"by": " "},
        {"reason": ""},
        {"date": "yesterday"},
    ],
)
def test_a_waiver_needs_a_finding_a_name_and_a_reason(local, changes):
    check = checked(local.http, roof(J1=33, J2=30))
    assert grant(local.http, check, **changes).status_code == 422
    assert local.status(check["id"])["edition"] == 1


def test_grants_made_at_once_all_count_and_each_once(reviewer):
    check = checked(reviewer, roof("A", J1=33, J2=34, J3=35))
    with ThreadPoolExecutor(6) as pool:
        answers = pool.map(lambda mark: grant(reviewer, check, member=mark), ["J1", "J2", "J3"] * 2)
        racing = [checked(reviewer, roof("A", J1=33, J2=34, J3=35)) for _ in range(2)]
    assert sorted(answer.status_code for answer in answers) == [201] * 3 + [409] * 3
    assert [failures(reviewer, c) for c in (check, *racing)] == [0, 0, 0]


def test_the_database_itself_refuses_to_rewrite_the_record(hosted, reviewer):
    grant(reviewer, checked(reviewer, roof())).raise_for_status()
    reviewer.put("/v1/policy", json={}).raise_for_status()
    for change in (
        tables.waivers.update().values(reason="Never mind."),
        tables.waivers.delete(),
        tables.reports.update().values(gzipped_json=b""),
        tables.files.delete(),
        tables.policies.delete(),
    ):
        with pytest.raises(sa.exc.DBAPIError, match="append-only"), hosted.db.write() as connection:
            connection.execute(change)

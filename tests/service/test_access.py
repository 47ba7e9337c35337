"""Tokens, teams, roles, and the guards of a service that has no token."""

import socket

import pytest

from tests.service.forks import run
from tests.service.plans import SPAN_RULE, roof
from tests.service.test_checks import checked

GRANT = {"rule": SPAN_RULE, "member": "J1", "by": "Engineer of record", "reason": "Shored."}
SIGNED = {"by": "Engineer of record", "reason": "Withdrawn."}
ABOUT_A_CHECK = [
    ("GET", "", None, "read"),
    ("GET", "/report", None, "read"),
    ("GET", "/input", None, "read"),
    ("GET", "/diff", None, "read"),
    ("GET", "/sheets", None, "read"),
    ("GET", "/waivers", None, "read"),
    ("POST", "/revisions", {}, "submit"),
    ("POST", "/waivers", GRANT, "review"),
    ("POST", "/waivers/1/revocation", SIGNED, "review"),
]


def test_every_route_but_who_am_i_needs_a_token(hosted):
    paths = hosted.http.get("/openapi.json").json()["paths"]
    routes = [(m, path) for path in paths for m in paths[path] if path.startswith("/v1/")]
    assert len(routes) > 12
    for method, path in routes:
        path = path.format(id="x", number=1, index=0, name="a", rule_id=SPAN_RULE)
        assert hosted.client("jc_guess").request(method, path).status_code == 401, path
        assert hosted.http.request(method, path).status_code == (200 if path == "/v1/me" else 401)
    me = hosted.http.get("/v1/me").json()
    assert (me["tokens_required"], me["team"], me["role"]) == (True, None, None)


def test_each_role_can_do_only_its_part(hosted, reviewer, team):
    checked(reviewer, roof("A"))
    path = f"/v1/checks/{checked(reviewer, roof('A'))['id']}"
    for role, may in (
        ("read", {"read"}),
        ("submit", {"read", "submit"}),
        ("review", {"read", "submit", "review"}),
    ):
        client = hosted.client_for(team, role)
        assert client.get("/v1/me").json()["role"] == role
        assert client.post("/v1/checks", json=roof()).status_code == (
            202 if "submit" in may else 403
        )
        for method, tail, body, needs in ABOUT_A_CHECK:
            status = client.request(method, path + tail, json=body).status_code
            assert status < 300 if needs in may else status == 403, (role, tail)


def test_another_teams_check_looks_like_no_check(hosted, reviewer, team):
    ours = checked(reviewer, roof("A"))["id"]
    reviewer.post(f"/v1/checks/{ours}/waivers", json=GRANT).raise_for_status()
    them = hosted.client_for(f"not {team}", "review")
    for method, tail, body, _ in ABOUT_A_CHECK:
        real, unknown = (
            them.request(method, f"/v1/checks/{i}{tail}", json=body) for i in (ours, 0)
        )
        assert (real.status_code, real.text) == (404, unknown.text)
    assert [them.get(path).json()["total"] for path in ("/v1/checks", "/v1/projects")] == [0, 0]
    theirs = checked(them, roof("A"))
    assert (theirs["revision"], theirs["verdict"]) == (1, "fail")
    assert them.get(f"/v1/checks/{theirs['id']}/diff?against={ours}").status_code == 404


def test_a_tokens_life(deploy):
    service = deploy()

    def command(*arguments):
        return run(*arguments, env=service.environment)

    refused = command("serve", "--host", "0.0.0.0", "--port", service.port)
    assert refused.returncode == 2
    assert "joistcheck token create" in refused.stderr

    service.start()
    me = service.http.get("/v1/me").json()
    assert (me["tokens_required"], me["team"], me["role"]) == (False, "local", "review")
    astray = command("token", "create", "--team", "qa", "--data", service.folder / "other")
    assert str(service.folder / "other/joistcheck.db") in astray.stderr
    assert service.client(astray.stdout.strip()).get("/v1/checks").status_code == 401
    token = command("token", "create", "--team", "qa", "--name", "Shipping").stdout.strip()
    assert service.http.get("/v1/checks").status_code == 401
    holder = service.client(token)
    assert checked(holder, roof())["submitted_by"] == "Shipping"
    assert holder.get("/v1/checks", headers={"Host": "qa.example"}).status_code == 200

    listed = command("token", "list").stdout
    token_id, *rest = listed.splitlines()[1].split()
    assert rest[:3] == ["qa", "submit", "Shipping"]
    kept = b"".join(path.read_bytes() for path in (service.folder / "data").iterdir())
    assert token[-48:] not in kept.decode("latin-1") + listed + service.api.output()

    assert command("token", "revoke", "nothing").returncode == 2
    assert command("token", "revoke", token_id).returncode == 0
    assert holder.get("/v1/checks").status_code == 401
    assert service.http.get("/v1/checks").status_code == 401  # the last revocation opens nothing


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "rebound.example"},
        {"Host": "localhost.rebound.example:8000"},
        {"Host": "127.0.0.1@rebound.example"},
        {"Origin": "https://elsewhere.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Dest": "document"},
    ],
)
def test_without_a_token_other_sites_are_refused(local, headers):
    assert local.http.post("/v1/checks", json=roof(), headers=headers).status_code == 403
    assert local.http.get("/v1/checks", headers=headers).status_code == 403


def test_without_a_token_the_services_own_page_is_let_in(local):
    for host in ("localhost:8000", "[::1]:8000", "127.0.0.1"):
        headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
        assert local.http.post("/v1/checks", json=roof(), headers=headers).status_code == 202
    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    assert local.http.get("/docs", headers=link).status_code == 200


@pytest.mark.parametrize("media_type", ["application/yaml", "multipart/form-data; boundary=b"])
@pytest.mark.parametrize("declared", [True, False], ids=["declared", "chunked"])
def test_a_large_upload_is_refused_before_it_ends(local, media_type, declared):
    part = b'--b\r\nContent-Disposition: form-data; name="plan"; filename="a"\r\n\r\n'
    part += b"#" * (2_000_001 - len(part))  # one byte over this service's limit
    framing = "Content-Length: 9000000000" if declared else "Transfer-Encoding: chunked"
    head = f"POST /v1/checks HTTP/1.1\r\nHost: localhost\r\nContent-Type: {media_type}\r\n{framing}"
    with socket.create_connection(("127.0.0.1", local.port), timeout=120) as connection:
        connection.sendall(f"{head}\r\n\r\n".encode())
        if not declared:
            connection.sendall(b"%x\r\n%b\r\n" % (len(part), part))
        assert connection.recv(1000).startswith(b"HTTP/1.1 413")


def test_a_full_queue_says_when_to_come_back(deploy):
    service = deploy(redis=True, max_queue=2)
    service.start(workers=0)
    key = {"Idempotency-Key": "first"}
    first = service.http.post("/v1/checks", json=roof(), headers=key).json()["id"]
    service.submit(roof())
    refused = service.http.post("/v1/checks", json=roof())
    assert (refused.status_code, refused.headers["Retry-After"]) == (429, "5")
    assert service.http.post("/v1/checks", json=roof(), headers=key).json()["id"] == first
    assert "joistcheck_queue_depth 2.0" in service.http.get("/metrics").text
    assert service.http.get(f"/v1/checks/{first}?wait=0.1").json()["status"] == "queued"
    assert service.http.get(f"/v1/checks/{first}/report").status_code == 409

    environment = service.environment | {"JOISTCHECK_TIMEOUT": "1"}
    gate = run("diff", first, first, "--server", service.url, env=environment)
    assert (gate.returncode, "still queued after 1 seconds" in gate.stderr) == (2, True)

    service.start_worker()
    service.ended(first)
    assert service.ended(service.submit(roof()))["status"] == "done"

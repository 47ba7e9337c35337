"""docker-compose.yml, run without Docker: the same commands and environment, as plain processes."""

import json
import os
import re
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import httpx
import yaml

from joistcheck_worker.settings import Settings
from tests.service.deployment import clean_environment
from tests.service.forks import run
from tests.service.processes import Port, Process
from tests.service.servers import Postgres
from tests.service.test_operation import FIRM_RULE
from tests.support import ROOT, program

TEXT = (ROOT / "docker-compose.yml").read_text()
SERVICES = yaml.safe_load(TEXT)["services"]
EXAMPLES = {"examples/warehouse.yaml": "pass", "examples/warehouse-mistakes.yaml": "fail"}


def test_what_compose_exposes_and_keeps():
    assert set(SERVICES) == {"api", "worker", "redis", "postgres"}
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["api"]
    assert all(service["healthcheck"]["test"] for service in SERVICES.values())
    assert all(SERVICES[name]["volumes"] for name in ("redis", "postgres"))
    # `:?` makes compose refuse to start without a value.
    assert set(re.findall(r"\$\{(\w*PASSWORD..)", TEXT)) == {
        "POSTGRES_PASSWORD:?",
        "REDIS_PASSWORD:?",
    }


def test_the_api_and_the_worker_get_the_rules_and_every_setting():
    variables = {f"JOISTCHECK_{name.upper()}" for name in Settings.model_fields if name != "data"}
    for name in ("api", "worker"):
        assert set(SERVICES[name]["environment"]) == variables
        assert SERVICES[name]["volumes"] == ["./own-rules:/rules:ro"]


def test_the_image_is_not_root_and_is_built_from_what_it_is_sent():
    dockerfile = (ROOT / "Dockerfile").read_text()
    assert re.findall(r"^USER (\S+)", dockerfile.rpartition("FROM")[2], re.M) == ["10001"]
    copied = [line.split()[1:-1] for line in re.findall(r"^COPY (?!--).*", dockerfile, re.M)]
    sent = re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.M)
    assert sorted(name for names in copied for name in names) == sorted(sent)


def test_the_composed_service_gives_the_command_lines_findings(tmp_path):
    with ExitStack() as stack:
        postgres = Postgres(SERVICES["postgres"]["environment"]["POSTGRES_USER"])
        stack.callback(postgres.remove)
        ports = {number: stack.enter_context(Port()) for number in ("6379", "8000")}
        ports["5432"] = postgres.port
        secrets = {"POSTGRES_PASSWORD": postgres.password, "REDIS_PASSWORD": os.urandom(8).hex()}
        (firm := tmp_path / "own-rules").mkdir()  # where the volume would bring it
        (firm / "truck.yaml").write_text(FIRM_RULE.format(feet=100))
        settings = {"JOISTCHECK_RULES": firm}
        text = re.sub(r"\b(5432|6379|8000)\b", lambda port: str(ports[port[0]]), TEXT)
        text = re.sub(r"\$\{(\w+):\?.*?\}", lambda name: secrets[name[1]], text)
        text = re.sub(r"\$\{(\w+):-(.*?)\}", lambda name: f"{settings.get(name[1], name[2])}", text)
        # One machine stands in for the containers' network, so all of it stays on loopback.
        text = re.sub(r"(?<=@)(postgres|redis)(?=:)|0\.0\.0\.0", "127.0.0.1", text)
        services = yaml.safe_load(text)["services"]
        services["redis"]["command"] += ["--bind", "127.0.0.1"]
        program(services["redis"]["command"][0])
        path = [Path(sys.executable).parent, postgres.programs, os.environ["PATH"]]

        def place(name):
            environment = clean_environment() | {
                key: value or "" for key, value in services[name]["environment"].items()
            }
            return {"env": environment | {"PATH": os.pathsep.join(map(str, path))}, "cwd": tmp_path}

        def healthy(name):
            kind, *command = services[name]["healthcheck"]["test"]
            command = ["sh", "-c", *command] if kind == "CMD-SHELL" else command
            return subprocess.run(command, capture_output=True, **place(name)).returncode == 0

        def up(name):
            process = Process(services[name]["command"], tmp_path / f"{name}.log", **place(name))
            stack.callback(process.kill)
            process.wait_until(lambda: healthy(name), f"{name} to be healthy")
            return process

        assert not any(map(healthy, services))
        postgres.start()
        postgres.new_database(services["postgres"]["environment"]["POSTGRES_DB"])
        assert healthy("postgres")
        up("redis")
        made = run("token", "create", "--team", "qa", "--role", "review", **place("api"))
        up("api")
        worker = up("worker")

        client = httpx.Client(
            base_url=f"http://127.0.0.1:{ports['8000']}/v1/checks",
            headers={"Authorization": f"Bearer {made.stdout.strip()}"},
            timeout=200,
            trust_env=False,
        )
        for example, verdict in EXAMPLES.items():
            files = {"plan": (example, (ROOT / example).read_bytes())}
            check = client.post(str(client.base_url)[:-1], files=files, params={"wait": 180}).json()
            local = json.loads(
                run("check", example, "--format=json", "--rules", firm, cwd=ROOT).stdout
            )
            assert client.get(f"/{check['id']}/report").json() == local
            assert check["verdict"] == verdict
        worker.wait_for_output('"check done"')

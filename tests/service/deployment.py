"""The service as its users run it: `joistcheck serve` and `joistcheck worker`, on real servers."""

import os

import httpx

from joistcheck_worker.settings import Settings
from joistcheck_worker.store import tokens
from joistcheck_worker.store.database import Database
from tests.service.processes import PATIENCE, Command, Port, Process, wait_for
from tests.service.servers import Redis


def clean_environment():
    return {key: value for key, value in os.environ.items() if not key.startswith("JOISTCHECK_")}


class Deployment:
    """`settings` are the service's, by their names in Settings. Nothing starts until asked."""

    def __init__(self, folder, *, redis=False, program=None, **settings):
        self.folder, self._program, self._held = folder, program, Port()
        self.port = self._held.number
        self.url = f"http://127.0.0.1:{self.port}"
        self.redis = Redis(folder) if redis else None
        settings |= {"data": folder / "data", "broker_url": redis and self.redis.url}
        settings = {name: value for name, value in settings.items() if value}
        self.db = Database(Settings(**settings))
        self.environment = clean_environment() | {
            f"JOISTCHECK_{name.upper()}": str(value) for name, value in settings.items()
        }
        self.processes, self.api = [], None
        self.http = self.client()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.processes:
            process.kill()
        if self.redis:
            self.redis.remove()
        self._held.close()
        self.http.close()
        self.db.engine.dispose()

    def spawn(self, *arguments, program=None):
        """`program` is a whole command that stands for `joistcheck`."""
        log = self.folder / f"{arguments[0]}-{len(self.processes)}.log"
        program = program or self._program
        kind, command = (Process, [*program, *arguments]) if program else (Command, arguments)
        self.processes.append(kind(command, log, env=self.environment, cwd=self.folder))
        return self.processes[-1]

    def start_api(self, *arguments):
        self.api = self.spawn("serve", "--port", self.port, *arguments)
        self.api.wait_for_output("serving on")
        assert self.http.get("/healthz").status_code == 200
        return self.api

    def start_worker(self):
        worker = self.spawn("worker")
        worker.wait_for_output("worker ready")
        return worker

    def start(self, workers=1):
        """Everything. Returns the workers; the embedded service has none."""
        if self.redis:
            self.redis.start()
        started = [self.spawn("worker") for _ in range(workers if self.redis else 0)]
        self.start_api()
        for worker in started:
            worker.wait_for_output("worker ready")
        return started

    def client(self, token=None):
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        # No connection is kept, so none can be closed by the server just as it is used again.
        fresh = httpx.Limits(max_keepalive_connections=0)
        options = {"timeout": 2 * PATIENCE, "trust_env": False, "limits": fresh}
        return httpx.Client(base_url=self.url, headers=headers, **options)

    def client_for(self, team, role):
        return self.client(tokens.create(self.db, team, role, f"{team} {role}")[1])

    def submit(self, plan, **query):
        answer = self.http.post("/v1/checks", json=plan, params=query)
        assert answer.status_code == 202, answer.text
        return answer.json()["id"]

    def status(self, check_id):
        return self.http.get(f"/v1/checks/{check_id}").json()

    def ended(self, check_id):
        def has_ended():
            check = self.http.get(f"/v1/checks/{check_id}", params={"wait": 5}).json()
            return check.get("status") in ("done", "error") and check

        return wait_for(has_ended, f"check {check_id} to end")

    def wait_for_readiness(self, status, detail=None):
        """One answer proves nothing, since /readyz gives its probes only a few seconds."""

        def says_so():
            answer = self.http.get("/readyz")
            body = answer.json()
            return answer.status_code == status and detail in (None, body.get("detail")) and body

        return wait_for(says_so, f"/readyz to answer {status} {detail or ''}")

    def records(self, message):
        return [r for p in self.processes for r in p.records() if r["message"] == message]

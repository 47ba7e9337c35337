"""Have a joistcheck service do the checking."""

import os
import ssl
import sys
import time
import uuid
from collections.abc import Sequence
from dataclasses import replace
from typing import Any
from urllib.parse import quote

import certifi
import httpx
import truststore

from joistcheck.cli.progress import Progress
from joistcheck.errors import InputError, Problem, quoted
from joistcheck.readers import File, ReadOptions
from joistcheck.report import Report
from joistcheck.report.formats import json
from joistcheck.terminal import printable

_BUSY = (429, 502, 503, 504)
_POLL = 20
_FIRST_CONTACT = 3
"""Seconds to keep trying an address that has never answered, and so may be a typing mistake."""


class Client:
    """Every failure is an InputError, so a gate exits with 2 and never takes it for a verdict."""

    def __init__(self, url: str, token: str | None = None, timeout: float | None = None) -> None:
        """`token` and `timeout`, in seconds for each call, default to the environment's."""
        try:
            address = httpx.URL(url)
        except (httpx.InvalidURL, ValueError):
            address = httpx.URL()
        if address.scheme not in ("http", "https") or not address.host:
            raise InputError.at("--server", f"{quoted(url)} is not an http:// or https:// URL")
        token = (token or os.environ.get("JOISTCHECK_TOKEN", "")).strip()
        if not (token.isascii() and token.isprintable()):
            raise InputError.at("JOISTCHECK_TOKEN", "this is not a joistcheck token")
        self.url = str(address.copy_with(userinfo=b"")).rstrip("/")
        self._timeout = timeout or _timeout_from_environment()
        self._has_answered = False
        self._http = httpx.Client(
            base_url=self.url,
            verify=_trusted(),
            headers={"Authorization": f"Bearer {token}"} if token else {},
            trust_env=address.host not in ("localhost", "127.0.0.1", "::1"),  # no proxy for these
        )

    def check(
        self,
        plan: File,
        options: ReadOptions,
        standards: Sequence[str],
        topics: Sequence[str],
        details: str | None,
        progress: Progress,
    ) -> Report:
        """Submit a plan and wait for its report, saying where it went."""
        check = self.submit(plan, options, standards, topics=topics, details=details)
        line = f"{plan.name}: submitted as {self.url}/v1/checks/{check['id']}"
        progress.clear()
        print(printable(line), file=sys.stderr)
        progress.show(f"Waiting for {self.url}")
        return replace(self.report(check["id"]), revision=check.get("revision"))

    def submit(
        self,
        plan: File,
        options: ReadOptions | None = None,
        standards: Sequence[str] = (),
        *,
        topics: Sequence[str] = (),
        details: str | None = None,
    ) -> dict[str, Any]:
        """Queue a check, and return its status document. `details` names a team's saved set."""
        options = options or ReadOptions()
        files = [("plan", plan), ("defaults", options.defaults), ("events", options.events)]
        files += [("with", file) for file in options.companions]
        fields = {
            "standard": standards,
            "set": options.settings,
            "map": options.columns,
            "topic": topics,
            "sheet": options.sheets,
            "details": [details] if details else [],
        }
        answer = self._ask(
            "POST",
            "/v1/checks",
            self._deadline(),
            # The key makes it safe to send again when an answer is lost.
            headers={"Idempotency-Key": uuid.uuid4().hex},
            files=[(role, (_sendable(f.name), f.data)) for role, f in files if f],
            data={name: list(map(_sendable, values)) for name, values in fields.items()},
        )
        return self._status(answer)

    def report(self, check_id: str) -> Report:
        """Wait for a check to end, and fetch its report."""
        path, deadline = f"/v1/checks/{quote(_sendable(check_id), safe='')}", self._deadline()
        while True:
            wait = max(0, min(_POLL, deadline - time.monotonic()))
            check = self._status(self._ask("GET", path, deadline, params={"wait": wait}))
            if check["status"] == "error":
                raise InputError(Problem(p["place"], p["cause"]) for p in check["problems"])
            if check["status"] == "done":
                answer = self._ask("GET", f"{path}/report", deadline, params={"all": True})
                return json.read(answer.content, self.url)
            if time.monotonic() >= deadline:
                cause = f"still {check['status']} after {self._timeout:g} seconds"
                raise InputError.at(self.url + path, cause)

    def _deadline(self) -> float:
        return time.monotonic() + self._timeout

    def _ask(self, method: str, path: str, deadline: float, **request: Any) -> httpx.Response:
        """Rides out a restart or a full queue."""
        started, pause = time.monotonic(), 0.2
        while True:
            patience = httpx.Timeout(max(deadline - time.monotonic(), 0) + 10, connect=10)
            try:
                answer = self._http.request(method, path, timeout=patience, **request)
            except httpx.HTTPError as error:
                cause = f"the service cannot be reached: {error or type(error).__name__}"
                if not self._has_answered and time.monotonic() - started > _FIRST_CONTACT:
                    raise InputError.at(self.url, cause) from None
            else:
                self._has_answered = True
                if answer.is_success:
                    return answer
                refusal = self._refusal(answer)
                if answer.status_code not in _BUSY:
                    raise refusal
                cause = refusal.problems[0].cause
                if (asked := answer.headers.get("Retry-After", "")).isdecimal():
                    pause = int(asked)
            if time.monotonic() + pause > deadline:
                raise InputError.at(self.url, cause)
            time.sleep(pause)
            pause = min(pause * 2, 5)

    def _refusal(self, answer: httpx.Response) -> InputError:
        cause = f"HTTP {answer.status_code} {answer.reason_phrase}"
        try:
            document = answer.json()
            if document["problems"]:
                return InputError(Problem(p["place"], p["cause"]) for p in document["problems"])
            cause += f". {document['detail']}"
        except (ValueError, LookupError, TypeError):
            pass  # not our problem document; a proxy's page, perhaps
        if answer.status_code == 401:
            cause += " The command line takes its token from JOISTCHECK_TOKEN."
        return InputError.at(self.url, cause)

    def _status(self, answer: httpx.Response) -> dict[str, Any]:
        try:
            check = answer.json()
        except ValueError:
            check = None
        if not isinstance(check, dict) or not {"id", "status"} <= check.keys():
            raise InputError.at(self.url, "this is not a joistcheck service")
        return check


def _trusted() -> ssl.SSLContext:
    """The system's certificate store, where a firm's own authority is, and the public ones."""
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    file, folder = os.environ.get("SSL_CERT_FILE"), os.environ.get("SSL_CERT_DIR")
    try:
        context.load_verify_locations(file or (None if folder else certifi.where()), folder or None)
    except OSError as error:
        raise InputError.at("SSL_CERT_FILE", f"cannot be read: {error.strerror}") from None
    return context


def _sendable(text: str) -> str:
    return text.encode(errors="replace").decode()


def _timeout_from_environment() -> float:
    text = os.environ.get("JOISTCHECK_TIMEOUT") or "1800"
    if not text.isdecimal() or not 0 < int(text) <= 1_000_000:
        raise InputError.at("JOISTCHECK_TIMEOUT", f"{quoted(text)} is not a number of seconds")
    return int(text)

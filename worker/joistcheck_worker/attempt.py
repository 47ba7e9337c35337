"""One attempt at one check."""

import logging
import os
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from joistcheck import InputError, Problem
from joistcheck.collector import collector_paused
from joistcheck_worker.gate import judge
from joistcheck_worker.gate.policy import Policy
from joistcheck_worker.logs import brief
from joistcheck_worker.packs import load_rules, own_digests
from joistcheck_worker.settings import Settings
from joistcheck_worker.store import checks, queue, waivers
from joistcheck_worker.store.database import UNAVAILABLE, Database, Row, persist

log = logging.getLogger(__name__)


def run(db: Database, settings: Settings, check_id: str) -> None:
    """Safe to call any number of times, from anywhere: only a queued check can be claimed."""
    patience = settings.time_limit
    catalogue = load_rules(settings.rules)
    packs = own_digests(catalogue)
    try:
        check = persist(lambda: queue.claim(db, check_id, settings.lease, packs), patience)
    except queue.PacksMissingError as error:
        cause = f"this worker lacks the rules {error}, or has another version; see JOISTCHECK_RULES"
        log.error("check left for another worker", extra={"check_id": check_id, "cause": cause})
        time.sleep(settings.lease / 10)  # so that the workers that have them get most signals
        return
    if check is None:
        return
    about = {"check_id": check_id, "attempt": check["attempts"]}
    log.info("check started", extra=about)
    started = time.monotonic()
    try:
        with _watched(db, settings, check), collector_paused():
            submission = persist(lambda: checks.submission_of(db, check), patience)
            entries = persist(lambda: waivers.record(db, check["project_id"]), patience)
            policy = check["policy"] and Policy(**check["policy"])
            standing = list(map(waivers.waiver_of, waivers.standing(entries, check["revision"])))
            judgement = judge(submission, catalogue, policy, check["submitted_by"], standing)
            stored = persist(lambda: queue.finish(db, check, judgement), patience)
    except InputError as error:
        _fail(db, check, error.problems)
    except Exception as error:
        log.exception("check crashed", extra=about)
        retry_or_fail(db, settings, check, f"joistcheck itself failed ({brief(error)})")
    else:
        if stored:
            seconds = round(time.monotonic() - started, 3)
            log.info("check done", extra={**about, "verdict": stored.verdict, "seconds": seconds})


def retry_or_fail(db: Database, settings: Settings, check: Row, cause: str) -> None:
    if check["attempts"] >= settings.max_attempts:
        cause = f"{cause}; gave up after {check['attempts']} attempts"
        _fail(db, check, [Problem(_plan_name(check), cause)])
    elif queue.requeue(db, check):
        log.warning("check queued again", extra={"check_id": check["id"], "cause": cause})


@contextmanager
def _watched(db: Database, settings: Settings, check: Row) -> Iterator[None]:
    """Renew the lease while the work goes on, and end this process at the time limit."""
    finished = threading.Event()
    deadline = time.monotonic() + settings.time_limit

    def watch() -> None:
        while not finished.wait(min(settings.lease / 5, deadline - time.monotonic())):
            if time.monotonic() >= deadline:
                cause = f"the check ran past the time limit of {settings.time_limit:g} seconds"
                try:
                    _fail(db, check, [Problem(_plan_name(check), cause)])
                finally:
                    # A thread cannot be stopped from outside. The pool starts another process.
                    os._exit(1)
            with suppress(*UNAVAILABLE):
                queue.renew(db, check, settings.lease)

    threading.Thread(target=watch, name="lease", daemon=True).start()
    try:
        yield
    finally:
        finished.set()


def _fail(db: Database, check: Row, problems: Sequence[Problem]) -> None:
    if queue.fail(db, check, problems):
        log.error("check ended in error", extra={"check_id": check["id"], "cause": problems[0]})


def _plan_name(check: Row) -> str:
    return str(check["submission"]["files"]["plan"]["name"])

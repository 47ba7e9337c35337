"""Once the API has answered 202, a check ends as done or error, exactly once, whatever dies."""

import signal
import time

import pytest
import redis
import sqlalchemy as sa

from joistcheck import File
from joistcheck_worker import attempt
from joistcheck_worker.brokers import RedisBroker
from joistcheck_worker.settings import Settings
from joistcheck_worker.store import checks
from joistcheck_worker.store.database import Database
from joistcheck_worker.store.tables import reports, totals
from joistcheck_worker.submission import Submission
from joistcheck_worker.tasks import QUEUE
from tests.service.plans import roof
from tests.service.processes import PATIENCE, wait_for

LEASE = 2
# A busy machine can lose so short a lease while the work goes on, and each loss costs an attempt.
QUICK = {"lease": LEASE, "max_attempts": 1000}
DIED = "its worker died or hung; gave up after 2 attempts"
RAISED = "joistcheck itself failed (ZeroDivisionError: division by zero); gave up after 2 attempts"
either_mode = pytest.mark.parametrize("with_redis", [True, False], ids=["redis", "embedded"])


@pytest.fixture
def service(deploy, new_database):
    return lambda **settings: deploy(database_url=new_database(), **QUICK | settings)


def hold(service):
    """A check that is running, and stays so until it is released."""
    check_id = service.submit(roof("held"))
    wait_for(lambda: service.status(check_id)["attempts"], "the check to start")
    return check_id


def release(service):
    (service.folder / "released").touch()


def assert_done_once(service, *check_ids, errors=0):
    assert [service.ended(check_id)["verdict"] for check_id in check_ids] == ["fail"] * len(
        check_ids
    )
    stored = [row["check_id"] for row in service.db.rows(sa.select(reports.c.check_id))]
    assert sorted(stored) == sorted(check_ids)
    assert service.db.value(sa.select(sa.func.sum(totals.c.checks))) == len(check_ids) + errors


def test_a_worker_is_killed_in_the_middle_of_a_check(service):
    service = service(redis=True)
    [worker] = service.start()
    check_id = hold(service)
    worker.kill()
    release(service)
    service.api.kill()  # so that it is the new worker that finds the check abandoned
    service.start_worker()
    wait_for(lambda: service.records("check done"), "the second attempt")
    service.start_api()
    assert_done_once(service, check_id)
    assert service.status(check_id)["attempts"] >= 2


def test_redis_is_down_at_submission_and_then_restarts_empty(service):
    service = service(redis=True)
    service.start_api()
    service.wait_for_readiness(503, "The broker is unavailable.")
    check_ids = [service.submit(roof()) for _ in range(3)]

    service.redis.start()
    waiting = redis.Redis(port=service.redis.port, protocol=2)
    wait_for(lambda: waiting.llen(QUEUE) >= 3, "the signals")
    service.wait_for_readiness(200)
    time.sleep(LEASE)  # ten sweeps, none of which may multiply the queue
    assert waiting.llen(QUEUE) == 3
    waiting.close()

    service.redis.process.popen.send_signal(signal.SIGSTOP)  # connected, and silent
    service.wait_for_readiness(503)
    service.redis.kill()
    service.redis.start()
    service.start_worker()
    assert_done_once(service, *check_ids)

    # The same worker must consume again, though it finishes a check while Redis is away.
    check_ids += [hold(service), service.submit(roof())]
    service.redis.kill()
    release(service)
    service.ended(check_ids[-2])
    check_ids.append(service.submit(roof()))
    time.sleep(LEASE)  # for the worker to try to acknowledge it
    service.redis.start()
    assert_done_once(service, *check_ids)


@either_mode
def test_the_api_restarts(service, with_redis):
    service = service(redis=with_redis)
    service.start()
    check_ids = [hold(service), service.submit(roof()), service.submit(roof())]
    service.api.kill()
    release(service)
    service.start_api()
    assert_done_once(service, *check_ids)


@either_mode
def test_postgresql_is_away_for_longer_than_the_lease(deploy, postgres, with_redis):
    service = deploy(database_url=postgres.new_database(), redis=with_redis, **QUICK)
    service.start()
    check_ids = [hold(service), service.submit(roof())]
    postgres.crash()
    try:
        release(service)
        refused = service.http.post("/v1/checks", json=roof())
        assert (refused.status_code, refused.headers["Retry-After"]) == (503, "2")
        service.wait_for_readiness(503, "The database is unavailable.")
        assert service.http.get("/healthz").status_code == 200
        time.sleep(LEASE + 1)
    finally:
        postgres.start()
    assert_done_once(service, *check_ids, service.submit(roof()))
    service.wait_for_readiness(200)


def test_sqlite_is_locked_for_longer_than_the_lease(deploy):
    service = deploy(**QUICK)
    service.start()
    check_ids = [hold(service), service.submit(roof())]
    with service.db.write():
        release(service)
        time.sleep(LEASE + 1)
        assert service.status(check_ids[0])["status"] in ("running", "queued")
    assert_done_once(service, *check_ids)


def test_a_message_is_delivered_twice(service):
    service = service(redis=True, concurrency=2, lease=PATIENCE)
    [worker] = service.start()
    check_id = hold(service)
    broker = RedisBroker(Settings(broker_url=service.redis.url))
    broker.send([check_id, "no such check"])  # while it runs
    others = [service.ended(service.submit(roof()))["id"]]
    release(service)
    service.ended(check_id)
    broker.send([check_id])  # and after it has ended
    broker.close()
    assert_done_once(service, check_id, *others, service.submit(roof()))
    assert worker.stop(signal.SIGTERM) == 0
    assert [r["check_id"] for r in service.records("check started")].count(check_id) == 1


@either_mode
def test_plans_that_never_finish_end_in_error_and_the_queue_moves_on(service, with_redis):
    service = service(redis=with_redis, max_attempts=2)
    service.start()
    crashes, raises, good = (service.submit(roof(name)) for name in ("crashes", "raises", "good"))
    # Any attempt may lose its lease before it raises.
    for check_id, causes in ((crashes, [DIED]), (raises, [RAISED, DIED])):
        check = service.ended(check_id)
        assert (check["status"], check["verdict"], check["attempts"]) == ("error", None, 2)
        assert check["problems"][0]["cause"] in causes
        assert service.http.get(f"/v1/checks/{check_id}/report").status_code == 409
    assert_done_once(service, good, service.submit(roof()), errors=2)


def test_a_check_that_raises_on_every_attempt_names_the_exception(tmp_path, monkeypatch):
    monkeypatch.setattr(attempt, "judge", lambda *_: 1 / 0)
    db = Database.open(settings := Settings(data=tmp_path, max_attempts=2))
    submission = Submission({"plan": File("plan.json", b"{}")})
    check_id = checks.add(db, checks.Request(submission, "qa", "qa"))["id"]
    for status in ("queued", "error"):
        attempt.run(db, settings, check_id)
        assert (check := checks.find(db, "qa", check_id))["status"] == status
    assert check["problems"] == [{"place": "plan.json", "cause": RAISED}]


@either_mode
def test_a_check_past_the_time_limit_ends_in_error_and_the_queue_moves_on(service, with_redis):
    service = service(redis=with_redis, time_limit=900)
    service.start()
    slow, good = service.submit(roof("overruns")), service.submit(roof())
    cause = "the check ran past the time limit of 900 seconds"
    assert service.ended(slow)["problems"] == [{"place": "plan.json", "cause": cause}]
    assert_done_once(service, good, errors=1)


def test_a_file_that_crashes_its_reader_leaves_the_api_standing(deploy):
    service = deploy()
    service.start()
    answer = service.http.post("/v1/checks", files={"plan": ("crashes-the-reader.yaml", b"a: 1")})
    assert answer.status_code == 422
    assert "the reader crashed" in answer.json()["detail"]
    assert_done_once(service, service.submit(roof()))

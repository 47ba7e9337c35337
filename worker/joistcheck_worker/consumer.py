"""A Celery worker process."""

import logging
import os
import socket
from functools import partial

from celery import signals

from joistcheck_worker import logs
from joistcheck_worker.brokers import RedisBroker
from joistcheck_worker.packs import load_rules, own_digests, warm_up
from joistcheck_worker.readiness import unavailable
from joistcheck_worker.settings import Settings
from joistcheck_worker.store.database import Database
from joistcheck_worker.sweeper import Sweeper
from joistcheck_worker.tasks import App, celery_app, database_of

log = logging.getLogger(__name__)


def probe(settings: Settings) -> int:
    """The exit status for a container's health check."""
    away = unavailable(Database(settings), RedisBroker(settings))
    print(away or "ok")
    return 1 if away else 0


def run(settings: Settings) -> int:
    """Consume until told to stop, and return the exit status."""
    app = _prepared(settings)
    app.remake = partial(_spawned, settings)
    database = Database.open(settings)
    database.engine.dispose()
    about = {"database": database.name, "rules": own_digests(load_rules(settings.rules))}
    signals.worker_ready.connect(lambda **_: log.info("worker ready", extra=about), weak=False)
    worker = app.Worker(
        hostname=f"{os.getpid()}@{socket.gethostname()}",
        concurrency=settings.concurrency,
        quiet=True,
        redirect_stdouts=False,
        # Workers have nothing to tell each other, and with these on they are known to stop
        # consuming after Redis restarts.
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    worker.start()
    return int(worker.exitcode or 0)


def _prepared(settings: Settings) -> App:
    """All that a forked process of the pool inherits."""
    logs.configure()
    warm_up(settings.rules)

    def sweep(**_: object) -> None:
        # In the pool's processes, not the first: a process that forks must have no threads.
        Sweeper(database_of(settings), RedisBroker(settings), settings).start()

    signals.setup_logging.connect(lambda **_: None, weak=False)  # keeps Celery from replacing ours
    signals.worker_process_init.connect(sweep, weak=False)
    app = celery_app(settings)
    app.set_current()
    return app


def _spawned(settings: Settings) -> App:
    """A spawned one, as on Windows and macOS, inherits nothing."""
    os.environ["FORKED_BY_MULTIPROCESSING"] = "1"  # has Celery set its tracer up afresh
    return _prepared(settings)

"""The Celery app and its one task."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from celery import Celery

from joistcheck_worker import attempt
from joistcheck_worker.settings import Settings
from joistcheck_worker.store.database import Database

TASK = "joistcheck.check"
QUEUE = "joistcheck"


@cache
def database_of(settings: Settings) -> Database:
    """This process's own connections. Call it only after a fork, never before."""
    return Database(settings)


class App(Celery):
    """Where processes are spawned, the pool pickles the app, and Celery's copy has no tasks."""

    remake: Callable[[], Celery]

    def __reduce__(self) -> Any:
        return self.remake, ()


@cache
def celery_app(settings: Settings) -> App:
    app = App("joistcheck", broker=settings.broker_url or "memory://", set_as_current=False)
    app.remake = partial(celery_app, settings)
    app.conf.update(
        task_default_queue=QUEUE,
        accept_content=["json"],
        task_ignore_result=True,  # a check's state is in the database
        task_acks_late=True,
        worker_prefetch_multiplier=1,
        # Redelivery by Celery has no bound, so a plan that kills its worker would loop. The
        # sweeper queues such a check again instead, and counts the attempts.
        task_reject_on_worker_lost=False,
        task_time_limit=settings.hard_time_limit,
        task_publish_retry=False,  # the sweeper's job too
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        broker_channel_error_retry=True,
        # A check needs only the database, so it can finish while Redis is away.
        worker_cancel_long_running_tasks_on_connection_loss=False,
        worker_enable_prefetch_count_reduction=False,
        worker_enable_remote_control=False,
        worker_proc_alive_timeout=60,
        broker_transport_options={
            # Acknowledge in memory. An acknowledgement that fails to reach Redis never frees the
            # prefetch slot, and the worker stops for good. This also does away with the
            # visibility timeout; the lease does that job.
            "ack_emulation": False,
            # Without these, a connection that dies in silence is waited on for ever.
            "socket_timeout": 10,
            "socket_connect_timeout": 3,
            "socket_keepalive": True,
        },
    )

    def check(check_id: str) -> None:
        attempt.run(database_of(settings), settings, check_id)

    app.task(name=TASK, shared=False)(check)
    return app

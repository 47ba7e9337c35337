"""The two ways to tell a worker that a check is waiting. Either may lose or repeat a signal."""

import logging
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from queue import SimpleQueue
from typing import Any, Protocol

from kombu.exceptions import ChannelError

from joistcheck_worker.child import Child, ChildLostError
from joistcheck_worker.packs import warm_up
from joistcheck_worker.settings import Settings
from joistcheck_worker.tasks import QUEUE, TASK, celery_app

log = logging.getLogger(__name__)


class Broker(Protocol):
    def send(self, check_ids: Sequence[str]) -> None: ...

    def depth(self) -> int:
        """How many signals wait. Raises if the broker cannot be reached."""

    def close(self) -> None: ...


class RedisBroker:
    def __init__(self, settings: Settings) -> None:
        self._app = celery_app(settings)
        self._lock = threading.Lock()
        self._connection: Any = None

    def send(self, check_ids: Sequence[str]) -> None:
        with self._connected() as connection:
            for check_id in check_ids:
                self._app.send_task(TASK, [check_id], connection=connection, ignore_result=True)

    def depth(self) -> int:
        with self._connected() as connection:
            try:
                return int(connection.default_channel.queue_declare(QUEUE, True).message_count)
            except ChannelError:  # Redis keeps no empty list
                return 0

    def close(self) -> None:
        if self._connection:
            self._connection.collect()
            self._connection = None

    @contextmanager
    def _connected(self) -> Iterator[Any]:
        """One connection, made afresh after any failure. It never retries: the sweeper does."""
        with self._lock:
            if self._connection is None:
                self._connection = self._app.connection_for_write(
                    transport_options={"max_retries": 0}
                )
            try:
                yield self._connection
            except Exception:
                self.close()
                raise


class EmbeddedBroker:
    """No Redis: a queue in memory feeds the same task, in child processes of the service."""

    def __init__(self, settings: Settings) -> None:
        self._settings, self._closed = settings, False
        self._waiting: SimpleQueue[str | None] = SimpleQueue()
        prepare = partial(warm_up, settings.rules)
        self._children = [Child(prepare) for _ in range(settings.concurrency)]
        for child in self._children:
            threading.Thread(target=self._feed, args=[child], name="feed", daemon=True).start()

    def send(self, check_ids: Sequence[str]) -> None:
        for check_id in check_ids:
            self._waiting.put(check_id)

    def depth(self) -> int:
        return self._waiting.qsize()

    def close(self) -> None:
        self._closed = True
        for child in self._children:
            self._waiting.put(None)
            child.close()

    def _feed(self, child: Child) -> None:
        settings = self._settings
        while (check_id := self._waiting.get()) and not self._closed:
            try:
                child.call(_run_task, settings, check_id, timeout=settings.hard_time_limit)
            except (ChildLostError, OSError):
                log.warning("the checking process was lost", extra={"check_id": check_id})


def _run_task(settings: Settings, check_id: str) -> None:
    celery_app(settings).tasks[TASK].apply((check_id,))

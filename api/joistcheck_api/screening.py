"""Read users' files in child processes: a large or hostile one can neither stall nor crash the API.

A submission is read before it is accepted, so that bad input gets 422 and not a failed job.
"""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from fastapi.concurrency import run_in_threadpool

from joistcheck import InputError
from joistcheck_worker.child import Child, ChildLostError
from joistcheck_worker.packs import load_rules
from joistcheck_worker.preview import caught, project_of
from joistcheck_worker.settings import Settings
from joistcheck_worker.submission import Submission

T = TypeVar("T")
_MOST_AT_ONCE = 4
_LEAST_SECONDS = 60  # a short time limit is for checks; it must not make good input look bad


class Screen:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._new_child = partial(Child, partial(load_rules, settings.rules))
        self._turns = asyncio.Semaphore(_MOST_AT_ONCE)
        self._idle = [self._new_child()]

    async def project_of(self, submission: Submission) -> str | None:
        """The project that the plan names. Raises InputError if the submission cannot be read."""
        name = submission.files["plan"].name
        return await self.call(name, project_of, submission, self._settings.rules)

    async def call(self, file: str, function: Callable[..., T], *arguments: Any) -> T:
        """`file` is named in the error if the process is lost."""
        limit = max(self._settings.time_limit, _LEAST_SECONDS)
        async with self._turns:
            child = self._idle.pop() if self._idle else await run_in_threadpool(self._new_child)
            try:
                call = partial(child.call, caught, function, *arguments, timeout=limit)
                result: T | InputError = await run_in_threadpool(call)
            except ChildLostError:
                cause = f"the reader crashed on this file, or ran past {limit:g} seconds"
                raise InputError.at(file, cause) from None
            finally:
                self._idle.append(child)
        if isinstance(result, InputError):
            raise result
        return result

    def close(self) -> None:
        for child in self._idle:
            child.close()

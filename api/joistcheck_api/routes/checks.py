"""Submit a plan, and follow its check."""

import asyncio
import logging
import time
from contextlib import suppress
from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Header, HTTPException, Query, Request, Response
from fastapi.concurrency import run_in_threadpool

from joistcheck import InputError
from joistcheck.report import Verdict
from joistcheck_api import submissions, upload
from joistcheck_api.access import Caller, OwnCheck, Reader, Submitter, own_check
from joistcheck_api.models import Check, Page, Paging, Status, Waiting
from joistcheck_api.problems import documented
from joistcheck_api.service import Service, TheService
from joistcheck_worker.store import checks, queue
from joistcheck_worker.store.database import UNAVAILABLE, Row
from joistcheck_worker.submission import Details

router = APIRouter(tags=["checks"])
log = logging.getLogger(__name__)

IdempotencyKey = Annotated[
    str | None, Header(description="A repeat with the same key gets the first request's check.")
]
_LOCATION = {"Location": {"description": "The check's address.", "schema": {"type": "string"}}}
_ACCEPTED = documented(429) | {
    202: {"description": "Stored; it will end as done or error.", "headers": _LOCATION}
}


class Filters(Paging):
    status: Status | None = None
    verdict: Verdict | None = None
    project: str | None = None
    project_id: str | None = None


@router.post(
    "/checks",
    status_code=202,
    responses=_ACCEPTED,
    openapi_extra={"requestBody": upload.BODY},
)
async def submit(
    request: Request,
    response: Response,
    service: TheService,
    caller: Submitter,
    query: Annotated[upload.SubmitQuery, Query()],
    idempotency_key: IdempotencyKey = None,
) -> Check:
    """Check a plan, schedule, bill, model or drawing. Unreadable input gets 422 at once."""
    files, query = await upload.read(request, query)
    submission = submissions.new(
        caller, files, query, await _details(service, caller, query.details)
    )
    asked = checks.Request(
        submission, caller.team, caller.name, query.project, idempotency_key=idempotency_key or None
    )
    if query.revises:
        earlier = await run_in_threadpool(own_check, request, service, caller, query.revises)
        stored = await run_in_threadpool(checks.submission_of, service.db, earlier)
        submission = submissions.following(stored, submission)
        asked = replace(
            asked, submission=submission, project=None, project_id=earlier["project_id"]
        )
    return await _accept(request, response, service, asked, query.wait)


@router.post(
    "/checks/{id}/revisions",
    status_code=202,
    responses=_ACCEPTED,
    openapi_extra={"requestBody": upload.REVISION_BODY},
)
async def check_again(
    request: Request,
    response: Response,
    service: TheService,
    caller: Submitter,
    check: OwnCheck,
    query: Annotated[Waiting, Query()],
    idempotency_key: IdempotencyKey = None,
) -> Check:
    """Check the stored input again, under today's rules, as its project's next revision.

    `set` and `map` add to the earlier ones, and win on the same key; `KEY=` drops an earlier one.
    `standard` replaces the earlier standards. A form may also bring further files.
    """
    files, options = await upload.read_revision(request)
    stored = await run_in_threadpool(checks.submission_of, service.db, check)
    typical = await _details(service, caller, options.details)
    submission = submissions.revised(stored, caller, files, options, typical)
    asked = checks.Request(
        submission, caller.team, caller.name, None, check["project_id"], idempotency_key or None
    )
    return await _accept(request, response, service, asked, query.wait)


@router.get("/checks")
def list_checks(
    service: TheService, caller: Reader, filters: Annotated[Filters, Query()]
) -> Page[Check]:
    """The team's checks, newest first. Filter by `project_id` for a project's revisions."""
    rows, total = checks.search(service.db, caller.team, **filters.model_dump())
    items = [Check.of(row) for row in rows]
    return Page[Check](items=items, total=total, limit=filters.limit, offset=filters.offset)


@router.get("/checks/{id}")
async def get_check(
    service: TheService, check: OwnCheck, query: Annotated[Waiting, Query()]
) -> Check:
    """A check's status and, once it is done, its verdict."""
    return Check.of(await _ended(service, check, query.wait))


@router.get("/projects")
def list_projects(
    service: TheService, caller: Reader, paging: Annotated[Paging, Query()]
) -> Page[Check]:
    """The team's projects, each as its latest revision, newest first."""
    rows, total = checks.latest_revisions(service.db, caller.team, paging.limit, paging.offset)
    return Page[Check](items=[Check.of(row) for row in rows], total=total, **paging.model_dump())


async def _accept(
    request: Request, response: Response, service: Service, asked: checks.Request, wait: float
) -> Check:
    db, asked = service.db, replace(asked, packs=service.packs)
    try:
        if not (check := await run_in_threadpool(checks.replayed, db, asked)):
            if await run_in_threadpool(queue.count, db, "queued") >= service.settings.max_queue:
                raise HTTPException(429, "The queue is full; try again.", {"Retry-After": "5"})
            project = await service.screen.project_of(asked.submission)
            check = await run_in_threadpool(checks.add, db, asked, project)
            service.sweeper.wake()
            log.info("check accepted", extra={"check_id": check["id"], "team": asked.team})
    except checks.KeyReusedError:
        raise InputError.at("Idempotency-Key", "it was used for a different request") from None
    request.state.check_id = check["id"]
    response.headers["Location"] = f"/v1/checks/{check['id']}"
    return Check.of(await _ended(service, check, wait))


async def _ended(service: Service, check: Row, wait: float) -> Row:
    """The check once it has ended, or as it stands after `wait` seconds."""
    deadline, pause = time.monotonic() + wait, 0.02
    while check["status"] in ("queued", "running") and (left := deadline - time.monotonic()) > 0:
        await asyncio.sleep(min(pause, left))
        pause = min(pause * 1.3, 0.5)
        with suppress(*UNAVAILABLE):
            found = await run_in_threadpool(checks.find, service.db, check["team"], check["id"])
            check = found or check
    return check


async def _details(service: Service, caller: Caller, name: str | None) -> Details | None:
    if not name:
        return None
    return await run_in_threadpool(submissions.saved_details, service.db, caller, name.strip())

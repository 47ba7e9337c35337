"""What the page asks for beyond the API. A report is condensed here, so a phone need not."""

from fastapi import APIRouter, HTTPException
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse

from joistcheck.report.audit.subject import Subject
from joistcheck.topics import TOPICS
from joistcheck_api.access import DoneCheck, Reader
from joistcheck_api.routes.reports import get_diff
from joistcheck_api.service import TheService
from joistcheck_api.web.changes import changes
from joistcheck_api.web.member import member_view
from joistcheck_api.web.overview import overview
from joistcheck_api.web.questions import questions
from joistcheck_api.web.values import values
from joistcheck_worker.preview import sheets_in_view
from joistcheck_worker.store import checks, reports, served

router = APIRouter()


@router.get("/topics")
def get_topics(_: Reader) -> JSONResponse:
    return JSONResponse(TOPICS)


@router.get("/checks/{id}")
def get_overview(service: TheService, check: DoneCheck) -> JSONResponse:
    return JSONResponse(overview(Subject(served.find(service.db, check).report())))


@router.get("/checks/{id}/missing")
def get_missing(service: TheService, check: DoneCheck) -> JSONResponse:
    subject, submission = Subject(served.find(service.db, check).report()), check["submission"]
    asked = {"questions": questions(subject, submission)}
    return JSONResponse(values(subject, submission, service.catalogue) | asked)


@router.get("/checks/{id}/documents")
async def get_documents(service: TheService, check: DoneCheck) -> JSONResponse:
    """The job's files, each with the sheets that can be chosen from it."""
    packed = await run_in_threadpool(reports.gzipped_json, service.db, check["id"], 1)
    drawings = (await run_in_threadpool(reports.head, packed)).reading.drawings
    drawn = {drawing.file: [sheet.name for sheet in drawing.sheets] for drawing in drawings}
    stored = await run_in_threadpool(checks.submission_of, service.db, check)
    sheets = [
        drawn.get(file.name) or await service.screen.call(file.name, sheets_in_view, file)
        for file in (stored.files["plan"], *stored.companions)
    ]
    names = [file.name for file in (stored.files["plan"], *stored.companions)]
    return JSONResponse([{"name": n, "sheets": s} for n, s in zip(names, sheets, strict=True)])


@router.get("/checks/{id}/member")
def get_member(service: TheService, check: DoneCheck, mark: str) -> JSONResponse:
    packed = reports.gzipped_json(service.db, check["id"], check["edition"])
    report, findings = reports.head(packed), reports.findings_of(packed, mark)
    members = {member.mark: member for member in report.members}
    # A finding that names a drawn mark is about every piece of it.
    if (drawn := mark in members and members[mark].drawn_mark) and drawn not in members:
        findings += reports.findings_of(packed, drawn)
    if not (view := member_view(report, mark, findings)):
        raise HTTPException(404, "This check has no such mark.")
    return JSONResponse(view)


@router.get("/checks/{id}/changes")
def get_changes(service: TheService, check: DoneCheck, against: str) -> JSONResponse:
    report = served.find(service.db, check).report()
    return JSONResponse(changes(get_diff(service, check, against), report))

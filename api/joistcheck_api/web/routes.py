"""What the page asks for beyond the API. A report is condensed here, so a phone need not."""

from fastapi import APIRouter, HTTPException
from fastapi.responses import JSONResponse

from joistcheck.report.audit.subject import Subject
from joistcheck_api.access import DoneCheck
from joistcheck_api.routes.reports import get_diff
from joistcheck_api.service import TheService
from joistcheck_api.web.changes import changes
from joistcheck_api.web.member import member_view
from joistcheck_api.web.overview import overview
from joistcheck_api.web.questions import questions
from joistcheck_worker.store import reports, served

router = APIRouter()


@router.get("/checks/{id}")
def get_overview(service: TheService, check: DoneCheck) -> JSONResponse:
    subject = Subject(served.find(service.db, check).report())
    return JSONResponse(overview(subject) | {"questions": questions(subject, check["submission"])})


@router.get("/checks/{id}/member")
def get_member(service: TheService, check: DoneCheck, mark: str) -> JSONResponse:
    packed = reports.gzipped_json(service.db, check["id"], check["edition"])
    if not (view := member_view(reports.unpack(packed), mark, reports.findings_of(packed, mark))):
        raise HTTPException(404, "This check has no such mark.")
    return JSONResponse(view)


@router.get("/checks/{id}/changes")
def get_changes(service: TheService, check: DoneCheck, against: str) -> JSONResponse:
    report = served.find(service.db, check).report()
    return JSONResponse(changes(get_diff(service, check, against), report))

"""The sheets of a check's drawings, for showing its findings on them."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Path, Response
from fastapi.concurrency import run_in_threadpool

from joistcheck.report.formats.markup.view import SheetView, overlay
from joistcheck_api.access import DoneCheck
from joistcheck_api.problems import documented
from joistcheck_api.service import TheService
from joistcheck_worker.store import checks, served

router = APIRouter(tags=["reports"], responses=documented(409))

_SVG = "image/svg+xml"
_PICTURES_KEPT = 16


@router.get("/checks/{id}/sheets")
def list_sheets(service: TheService, check: DoneCheck) -> list[SheetView]:
    """Where the members and findings are on each sheet. Empty if no document is a drawing."""
    return overlay(served.find(service.db, check).report())


@router.get(
    "/checks/{id}/sheets/{index}", response_class=Response, responses={200: {"content": {_SVG: {}}}}
)
async def get_sheet(
    service: TheService, check: DoneCheck, index: Annotated[int, Path(ge=0)]
) -> Response:
    """A picture of the sheet at this place in that list, counted from 0."""
    pictures, key = service.pictures, (check["id"], index)
    if (picture := pictures.get(key)) is None:
        if index >= len(await run_in_threadpool(list_sheets, service, check)):
            raise HTTPException(404, "This check has no such sheet.")
        stored = await run_in_threadpool(served.find, service.db, check)
        documents = await run_in_threadpool(checks.documents_of, service.db, check)
        name = check["submission"]["files"]["plan"]["name"]
        picture = pictures[key] = await service.screen.call(name, stored.sheet, documents, index)
        if len(pictures) > _PICTURES_KEPT:
            del pictures[next(iter(pictures))]
    policy = {"Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'"}
    return Response(picture, headers=policy, media_type=_SVG)

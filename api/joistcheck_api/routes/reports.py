"""A check's report, its input, and how it differs from another."""

from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Annotated, Any, Literal
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Query, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse
from pydantic import Field

from joistcheck.report import formats
from joistcheck.report.diff import Diff, compare
from joistcheck.report.formats import Format, RenderOptions
from joistcheck_api.access import DoneCheck, OwnCheck, with_report
from joistcheck_api.models import Strict
from joistcheck_api.problems import documented
from joistcheck_api.service import TheService
from joistcheck_worker.store import checks, reports, served
from joistcheck_worker.store.database import Row

router = APIRouter(tags=["reports"])

_FORMATS: list[Any] = formats.names()
# A report holds users' text. Even if a renderer slipped, it would not run as this site.
_SANDBOX = "sandbox allow-scripts allow-modals allow-popups allow-downloads"


class ReportQuery(Strict):
    format: str = Field("json", json_schema_extra={"enum": _FORMATS})
    all: bool = Field(False, description="List the passes too.")
    paper: Literal["letter", "a4"] | None = None
    edition: int | None = Field(
        None, ge=1, description="The latest by default. 1 has no waiver granted on the service."
    )


_ANY_FORMAT = {
    "application/json": {"schema": {"$ref": "#/components/schemas/Report"}},
    "*/*": {},
}


@router.get(
    "/checks/{id}/report",
    response_class=Response,
    responses={**documented(409), 200: {"content": _ANY_FORMAT}},
)
async def get_report(
    service: TheService, check: DoneCheck, query: Annotated[ReportQuery, Query()]
) -> Response:
    """The stored report, in any format that the command line writes."""
    formats.describe(query.format)  # for its error
    if (edition := query.edition or check["edition"]) > check["edition"]:
        raise HTTPException(404, f"The latest edition is {check['edition']}.")
    stored = await run_in_threadpool(served.find, service.db, check, edition)
    options = RenderOptions(query.all, query.paper)
    if query.format == "json" and query.all and not stored.withdrawn:
        described = formats.describe("json")
        chunks = reports.chunks(stored.packed, stored.superseded_by)
        return StreamingResponse(chunks, 200, _headers(check, described), described.media_type)
    if query.format == "markup":  # which opens the drawing again
        documents = await run_in_threadpool(checks.documents_of, service.db, check)
        options = replace(options, documents=documents)
        described, body = await service.screen.call(_name(check), stored.render, "markup", options)
    else:
        described, body = await run_in_threadpool(stored.render, query.format, options)
    return Response(body, 200, _headers(check, described), described.media_type)


@router.get(
    "/checks/{id}/input",
    response_class=Response,
    responses={200: {"content": {"application/octet-stream": {}}}},
)
def get_input(
    service: TheService,
    check: OwnCheck,
    file: Annotated[str, Query(pattern=r"^(plan|defaults|events|with(\.[0-9]{1,3})?)$")] = "plan",
) -> Response:
    """A file of the submission, byte for byte, by its role in `submission.files`."""
    if not (stored := check["submission"]["files"].get("with.1" if file == "with" else file)):
        raise HTTPException(404, f"This check has no {file} file.")
    headers = _disposition("attachment", PureWindowsPath(stored["name"]).name)
    body = checks.content(service.db, stored["sha256"])
    return Response(body, headers=headers, media_type="application/octet-stream")


@router.get("/checks/{id}/diff", responses=documented(409))
def get_diff(
    service: TheService,
    check: DoneCheck,
    against: Annotated[
        str | None, Query(description="The older check's id. By default, the revision before.")
    ] = None,
) -> Diff:
    """What this check fixed, what is new in it, and what remains."""
    db = service.db
    old = checks.find(db, check["team"], against) if against else checks.previous(db, check)
    if old is None:
        raise HTTPException(404, "There is no such check to compare with.")
    return compare(*(reports.load(db, c["id"], c["edition"]) for c in (with_report(old), check)))


def _name(check: Row) -> str:
    return str(check["submission"]["files"]["plan"]["name"])


def _headers(check: Row, described: Format) -> dict[str, str]:
    name = f"{PureWindowsPath(_name(check)).stem}-r{check['revision']}{described.extensions[0]}"
    if described.binary:
        return _disposition("attachment", name)
    return {**_disposition("inline", name), "Content-Security-Policy": _SANDBOX}


def _disposition(kind: str, name: str) -> dict[str, str]:
    encoded = quote(name[-200:], safe="")
    parameter = f'filename="{name}"' if encoded == name else f"filename*=UTF-8''{encoded}"
    return {"Content-Disposition": f"{kind}; {parameter}"}

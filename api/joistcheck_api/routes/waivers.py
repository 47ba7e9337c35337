"""Grant, list and revoke waivers."""

import datetime
import logging
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query
from pydantic import BaseModel, Field, StringConstraints

from joistcheck import Finding, InputError, Report
from joistcheck.errors import quoted
from joistcheck.report.waivers import open_findings
from joistcheck_api.access import DoneCheck, OwnCheck, Reviewer
from joistcheck_api.models import Page, Paging, Strict
from joistcheck_api.problems import documented
from joistcheck_api.service import TheService
from joistcheck_worker.store import reports, waivers

router = APIRouter(tags=["waivers"])
log = logging.getLogger(__name__)

Words = Annotated[str, StringConstraints(strip_whitespace=True, pattern=r"\S", max_length=4000)]


class Signed(Strict):
    by: Words = Field(description="The engineer who decides.")
    reason: Words
    date: datetime.date | None = Field(None, description="Today, in UTC, by default.")

    def signature(self) -> dict[str, str]:
        date = self.date or datetime.datetime.now(datetime.UTC).date()
        return {"by": self.by, "reason": self.reason, "date": date.isoformat()}


class Grant(Signed):
    rule: Words
    member: Words
    part: Words | None = Field(None, description="Needed when the rule has several findings.")
    fingerprint: Words | None = Field(None, description="If given, it must be the finding's.")


class WaiverEntry(BaseModel):
    number: int
    revokes: int | None = Field(description="Set on a revocation: the number of the grant.")
    check_id: str
    revision: int
    rule: str
    member: str
    part: str | None
    fingerprint: str
    by: str
    reason: str
    date: datetime.date
    recorded_by: str = Field(description="The name of the token that was used.")
    recorded_at: datetime.datetime


@router.get("/checks/{id}/waivers")
def list_waivers(
    service: TheService, check: OwnCheck, paging: Annotated[Paging, Query()]
) -> Page[WaiverEntry]:
    """The record of the check's project, oldest first: every grant and every revocation."""
    entries = waivers.record(service.db, check["project_id"])
    items = [WaiverEntry(**entry) for entry in entries[paging.offset :][: paging.limit]]
    return Page[WaiverEntry](items=items, total=len(entries), **paging.model_dump())


@router.post("/checks/{id}/waivers", status_code=201, responses=documented(409))
def grant_waiver(
    service: TheService, caller: Reviewer, check: DoneCheck, grant: Grant
) -> WaiverEntry:
    """Accept one finding, here and in later revisions while its job, numbers and quantity stand."""
    if check["trial"]:
        raise HTTPException(409, "A trial takes no waivers; grant it on the plan of record.")
    report = reports.load(service.db, check["id"], 1)
    finding = _finding(report, grant)
    about = {name: getattr(finding, name) for name in ("rule", "member", "part", "fingerprint")}
    entry = waivers.entry_of(about | grant.signature(), check, caller.name)
    while True:
        entries = waivers.record(service.db, check["project_id"])
        if number := waivers.covering(service.db, check, report, finding, entries):
            raise HTTPException(409, f"Waiver {number} already covers this finding.")
        if stored := waivers.append(service.db, entries, entry):
            log.info("waiver granted", extra={"check_id": check["id"], "waiver": stored["number"]})
            return WaiverEntry(**stored)


@router.post("/checks/{id}/waivers/{number}/revocation", status_code=201, responses=documented(409))
def revoke_waiver(
    service: TheService, caller: Reviewer, check: OwnCheck, number: int, signed: Signed
) -> WaiverEntry:
    """Withdraw a waiver from every revision that it covers. The grant stays in the record."""
    while True:
        entries = waivers.record(service.db, check["project_id"])
        grant = next((e for e in entries if e["number"] == number and not e["revokes"]), None)
        if grant is None:
            raise HTTPException(404, "There is no such waiver.")
        if any(entry["revokes"] == number for entry in entries):
            raise HTTPException(409, f"Waiver {number} is already revoked.")
        entry = {**grant, **signed.signature(), "revokes": number, "recorded_by": caller.name}
        if stored := waivers.append(service.db, entries, entry):
            log.info("waiver revoked", extra={"check_id": check["id"], "waiver": number})
            return WaiverEntry(**stored)


def _finding(report: Report, grant: Grant) -> Finding:
    key = (grant.rule, grant.member)
    matches = {
        finding.fingerprint: finding
        for finding in open_findings(report, {key})[key]
        if grant.part in (None, finding.part) and grant.fingerprint in (None, finding.fingerprint)
    }
    subject = f"{quoted(grant.rule)} on {quoted(grant.member)}"
    if not matches:
        raise InputError.at("body", f"this check has no such finding of {subject} to waive")
    if len(matches) > 1:
        choices = ", ".join(f"{f.part} ({digest})" for digest, f in matches.items())
        cause = f"{subject} has several findings; give the part or fingerprint of one: {choices}"
        raise InputError.at("body.part", cause)
    return next(iter(matches.values()))

"""Who is calling, and what they may see."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, HTTPException, Path, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from joistcheck_api.service import TheService
from joistcheck_worker.store import checks, tokens
from joistcheck_worker.store.database import Row
from joistcheck_worker.store.tokens import ROLES, Role

_bearer = HTTPBearer(auto_error=False, description="Needed once any token has been made.")
Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]


@dataclass(frozen=True)
class Caller:
    team: str
    role: Role
    name: str


LOCAL = Caller("local", "review", "local")


def identify(service: TheService, credentials: Credentials) -> Caller | None:
    """None when a token is needed and none was sent. An open service refuses a wrong one too."""
    if credentials is None:
        return None if service.needs_token() else LOCAL
    if token := tokens.find(service.db, credentials.credentials):
        return Caller(token["team"], token["role"], token["name"])
    detail = "This token is unknown or has been revoked."
    if not service.needs_token():
        detail += " The service has no tokens; was this one made in another data folder?"
    raise _unauthorized(detail)


class _Needs:
    def __init__(self, role: Role) -> None:
        self._role = role

    async def __call__(self, caller: Annotated[Caller | None, Depends(identify)]) -> Caller:
        if caller is None:
            raise _unauthorized("Send a token, as `Authorization: Bearer TOKEN`.")
        if ROLES.index(caller.role) < ROLES.index(self._role):
            raise HTTPException(403, f"This needs the {self._role} role, not {caller.role}.")
        return caller


Reader = Annotated[Caller, Depends(_Needs("read"))]
Submitter = Annotated[Caller, Depends(_Needs("submit"))]
Reviewer = Annotated[Caller, Depends(_Needs("review"))]


def own_check(
    request: Request, service: TheService, caller: Reader, id: Annotated[str, Path()]
) -> Row:
    """Another team's check is answered exactly as one that does not exist."""
    if not (check := checks.find(service.db, caller.team, id)):
        raise HTTPException(404, "There is no such check.")
    request.state.check_id = check["id"]
    return check


OwnCheck = Annotated[Row, Depends(own_check)]


async def done_check(check: OwnCheck) -> Row:
    return with_report(check)


DoneCheck = Annotated[Row, Depends(done_check)]


def with_report(check: Row) -> Row:
    if check["status"] == "error":
        raise HTTPException(409, f"Check {check['id']} ended in error, so it has no report.")
    if check["status"] != "done":
        raise HTTPException(409, f"Check {check['id']} is still {check['status']}.")
    return check


def _unauthorized(detail: str) -> HTTPException:
    return HTTPException(401, detail, {"WWW-Authenticate": "Bearer"})

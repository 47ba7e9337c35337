"""What the team's checks must cover to pass."""

import datetime
import logging

from fastapi import APIRouter
from pydantic import Field

from joistcheck_api.access import Reader, Reviewer
from joistcheck_api.models import Strict
from joistcheck_api.service import TheService
from joistcheck_worker.gate.policy import Policy
from joistcheck_worker.store import policies

router = APIRouter(tags=["policy"])
log = logging.getLogger(__name__)


class Requirements(Strict):
    standards: list[str] = Field([], description="With none, a design standard is required.")
    topics: list[str] = Field([], description="With none, every topic is required.")


class TeamPolicy(Requirements):
    set_by: str | None = None
    set_at: datetime.datetime | None = None


@router.get("/policy")
def get_policy(service: TheService, caller: Reader) -> TeamPolicy:
    """With both lists empty no policy is set, and only a reviewer may narrow a check."""
    entry = policies.latest(service.db, caller.team)
    return TeamPolicy(**{name: entry[name] for name in TeamPolicy.model_fields} if entry else {})


@router.put("/policy")
def set_policy(service: TheService, caller: Reviewer, asked: Requirements) -> TeamPolicy:
    """Replace the policy, for the checks that are submitted from now on."""
    policy = Policy.of(asked.standards, asked.topics, service.catalogue)
    policies.add(service.db, caller.team, policy, caller.name)
    log.info("policy set", extra={"team": caller.team})
    return get_policy(service, caller)

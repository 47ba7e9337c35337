"""A team's typical details: values for whatever a file leaves out, saved under a name."""

import datetime
from typing import Annotated

from fastapi import APIRouter, HTTPException, Path
from pydantic import BaseModel, Field

from joistcheck import File, InputError, ReadOptions, load_plan
from joistcheck.errors import quoted
from joistcheck_api.access import Reader, Submitter
from joistcheck_api.models import Strict
from joistcheck_api.service import TheService
from joistcheck_worker.store import details
from joistcheck_worker.store.database import Row
from joistcheck_worker.submission import Details

router = APIRouter(tags=["details"])

DetailsName = Annotated[str, Path(min_length=1, max_length=100)]
_ANY_JOB = File("details.yaml", b"members: [{mark: J1}]")
_NO_SUCH = "The team has no typical details of this name."


class Values(Strict):
    set: list[Annotated[str, Field(max_length=500)]] = Field(
        min_length=1, max_length=500, description="KEY=VALUE, as for a check."
    )


class TypicalDetails(BaseModel):
    name: str
    set: list[str]
    saved_by: str
    saved_at: datetime.datetime

    @classmethod
    def of(cls, row: Row) -> "TypicalDetails":
        return cls.model_validate({**row, "set": row["settings"]})


@router.get("/details")
def list_details(service: TheService, caller: Reader) -> list[TypicalDetails]:
    """Each set of the team's, by name. A check applies one with the field `details`."""
    return list(map(TypicalDetails.of, details.every(service.db, caller.team)))


@router.get("/details/{name:path}")
def get_details(service: TheService, caller: Reader, name: DetailsName) -> TypicalDetails:
    if not (row := details.find(service.db, caller.team, name.strip())):
        raise HTTPException(404, _NO_SUCH)
    return TypicalDetails.of(row)


@router.put("/details/{name:path}")
def save_details(
    service: TheService, caller: Submitter, name: DetailsName, values: Values
) -> TypicalDetails:
    """Save or replace a set. Checks that applied the earlier one keep its values."""
    if not name.strip():
        raise InputError.at("path.name", "the name is blank")
    for setting in values.set:
        if (key := setting.partition("=")[0].strip()) == "project" or ":" in key:
            raise InputError.at("body.set", f"{quoted(key)} belongs to one job, so is not typical")
    load_plan(_ANY_JOB, ReadOptions(settings=values.set))  # for its errors
    saved = Details(name.strip(), tuple(values.set), caller.role == "review")
    return TypicalDetails.of(details.save(service.db, caller.team, saved, caller.name))


@router.delete("/details/{name:path}", status_code=204)
def remove_details(service: TheService, caller: Submitter, name: DetailsName) -> None:
    if not details.remove(service.db, caller.team, name.strip()):
        raise HTTPException(404, _NO_SUCH)

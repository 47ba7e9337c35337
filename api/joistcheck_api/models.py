"""What the routes take and answer with."""

import datetime
from typing import Annotated, Generic, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field

from joistcheck import Problem
from joistcheck.report import Verdict
from joistcheck_worker.store.database import Row

T = TypeVar("T")
Status = Literal["queued", "running", "done", "error"]
Name = Annotated[str, Field(min_length=1, max_length=500)]


class Strict(BaseModel):
    """A misspelt option that was ignored would change what is checked without a word."""

    model_config = ConfigDict(extra="forbid")


class _Common(Strict):
    standard: list[str] = Field([], description="Standards to use in place of the plan's.")
    set: list[str] = Field([], description="[MARK:]KEY=VALUE, for whatever the file leaves out.")
    map: list[str] = Field([], description="COLUMN=KEY, to read a schedule's column as a key.")


class Options(_Common):
    topic: list[str] = Field([], description="Judge only these topics.")
    sheet: list[str] = Field([], description="Read only these sheets, layouts or pages.")
    details: str | None = Field(None, description="The name of the team's typical details.")


class Revision(_Common):
    topic: list[str] | None = Field(None, description="In place of the earlier; empty for all.")
    sheet: list[str] | None = Field(None, description="In place of the earlier; empty for all.")
    details: str | None = Field(None, description="In place of the earlier; empty for none.")
    trial: list[str] = Field([], description="MARK:KEY=VALUE, in place of the file's own value.")


class Waiting(Strict):
    wait: float = Field(0, ge=0, le=3600, description="Seconds to wait for the check to end.")


class Paging(Strict):
    limit: int = Field(50, ge=1, le=500)
    offset: int = Field(0, ge=0, le=1_000_000_000)


class Page(BaseModel, Generic[T]):
    items: list[T]
    total: int
    limit: int
    offset: int


class StoredFile(BaseModel):
    name: str
    sha256: str


class AppliedDetails(BaseModel):
    name: str
    set: list[str]


class Inputs(_Common):
    topic: list[str] = []
    sheet: list[str] = []
    details: AppliedDetails | None = None
    trial: list[str] = []
    files: dict[str, StoredFile] = Field(
        description="By role: plan, defaults, events, and with.1, with.2 and so on."
    )
    by_reviewer: bool = Field(description="A reviewer sent this very revision.")
    unapproved: list[str] = Field([], description="What that reviewer took over from a submitter.")


class Check(BaseModel):
    id: str
    status: Status
    verdict: Verdict | None = Field(description="Set once the status is done.")
    summary: dict[str, int] | None
    shortfalls: list[str] | None = Field(description="What the desk needs before it can pass.")
    problems: list[Problem] | None = Field(description="Why the status is error.")
    project: str | None
    project_id: str
    revision: int
    superseded_by: str | None = Field(description="The project's latest revision, if not this.")
    trial: bool = Field(description="It tries a fix. It never passes, and supersedes nothing.")
    packs: dict[str, str] | None = Field(description="The firm's packs that it needs, by digest.")
    edition: int | None = Field(description="The report's latest edition; waivers add editions.")
    file: str
    submission: Inputs
    submitted_by: str
    attempts: int
    created_at: datetime.datetime
    started_at: datetime.datetime | None
    finished_at: datetime.datetime | None

    @classmethod
    def of(cls, row: Row) -> "Check":
        return cls.model_validate({**row, "file": row["submission"]["files"]["plan"]["name"]})

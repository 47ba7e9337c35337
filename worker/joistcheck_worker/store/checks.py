"""Taking checks in, and finding them again. Every look-up is within one team."""

import hashlib
import json
import uuid
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import sqlalchemy as sa
from sqlalchemy.exc import IntegrityError

from joistcheck_worker.store import policies
from joistcheck_worker.store.database import Database, Row
from joistcheck_worker.store.tables import checks, files, projects, tokens
from joistcheck_worker.submission import Submission

_later = checks.alias("later")
_SUPERSEDED_BY = (
    sa.select(_later.c.id)
    .where(_later.c.project_id == checks.c.project_id, _later.c.revision > checks.c.revision)
    .where(~_later.c.trial)
    .order_by(_later.c.revision.desc())
    .limit(1)
    .scalar_subquery()
)
_CHECKS = sa.select(
    checks, projects.c.name.label("project"), _SUPERSEDED_BY.label("superseded_by")
).join(projects)


class KeyReusedError(Exception):
    """An idempotency key came again with a different request."""


@dataclass(frozen=True)
class Request:
    submission: Submission
    team: str
    submitted_by: str
    project: str | None = None
    """A name that overrides the plan's."""
    project_id: str | None = None
    """Set when the check revises an earlier one."""
    idempotency_key: str | None = None
    packs: dict[str, str] = field(default_factory=dict)
    """The firm's packs that a worker must have, as digests by id."""

    def sha256(self, **otherwise: object) -> str:
        content = [self.submission.record() | otherwise, self.project, self.project_id]
        return _sha256(json.dumps(content, sort_keys=True))


def replayed(db: Database, request: Request) -> Row | None:
    """The check that an earlier request with this idempotency key made."""
    if request.idempotency_key is None:
        return None
    same_key = checks.c.idempotency_sha256 == _sha256(request.idempotency_key)
    check = db.row(_CHECKS.where(checks.c.team == request.team, same_key))
    # Release 0.1 stored a revision with the standing of the check that it revised.
    standings = (True, False) if request.project_id else (request.submission.by_reviewer,)
    if check and check["request_sha256"] not in (request.sha256(by_reviewer=s) for s in standings):
        raise KeyReusedError
    return check


def add(db: Database, request: Request, plans_project: str | None = None) -> Row:
    """Commit a queued check as its project's next revision."""
    check_id, record, key = uuid.uuid4().hex, request.submission.record(), request.idempotency_key
    request_sha256, policy = request.sha256(), policies.current(db, request.team)
    contents = {record["files"][role]["sha256"]: f for role, f in request.submission.files.items()}
    try:
        with db.write() as connection:
            for sha256 in sorted(contents):
                store = db.upsert(files).values(sha256=sha256, data=contents[sha256].data)
                connection.execute(store.on_conflict_do_nothing())
            advance = _next_revision(db, request, request.project or plans_project)
            project_id, revision = connection.execute(advance).one()
            connection.execute(
                checks.insert().values(
                    id=check_id,
                    team=request.team,
                    project_id=project_id,
                    revision=revision,
                    submitted_by=request.submitted_by,
                    submission=record,
                    idempotency_sha256=None if key is None else _sha256(key),
                    request_sha256=request_sha256,
                    status="queued",
                    attempts=0,
                    trial=bool(request.submission.trial),
                    packs=request.packs,
                    policy=policy and asdict(policy),
                    created_at=db.now(),
                )
            )
            return connection.execute(_CHECKS.where(checks.c.id == check_id)).mappings().one()
    except IntegrityError:
        if not (first := replayed(db, request)):
            raise
        return first


def find(db: Database, team: str, check_id: str) -> Row | None:
    return db.row(_CHECKS.where(checks.c.team == team, checks.c.id == check_id))


def previous(db: Database, check: Row) -> Row | None:
    """The nearest earlier revision that has a report, and is no trial."""
    earlier = _CHECKS.where(
        checks.c.project_id == check["project_id"],
        checks.c.revision < check["revision"],
        checks.c.status == "done",
        ~checks.c.trial,
    )
    return db.row(earlier.order_by(checks.c.revision.desc()).limit(1))


def search(
    db: Database, team: str, limit: int, offset: int, **filters: str | None
) -> tuple[list[Row], int]:
    """One page of checks, newest first, and how many match in all."""
    columns = _CHECKS.selected_columns
    wanted = [columns[name] == value for name, value in filters.items() if value is not None]
    query = _CHECKS.where(checks.c.team == team, *wanted)
    return _page(db, query, (checks.c.created_at.desc(), checks.c.id), limit, offset)


def latest_revisions(db: Database, team: str, limit: int, offset: int) -> tuple[list[Row], int]:
    """One page of projects, each as its latest check."""
    query = _CHECKS.where(projects.c.team == team, ~checks.c.trial, _SUPERSEDED_BY.is_(None))
    return _page(db, query, (projects.c.updated_at.desc(), projects.c.id), limit, offset)


def submission_of(db: Database, check: Row) -> Submission:
    submission = Submission.from_record(check["submission"], lambda sha256: content(db, sha256))
    if check["packs"] is None and submission.by_reviewer:
        # Release 0.1 gave a submitter's revision the standing of the check that it revised.
        sender = (tokens.c.team == check["team"], tokens.c.name == check["submitted_by"])
        if db.value(sa.select(tokens.c.id).where(*sender, tokens.c.role != "review").limit(1)):
            return replace(submission, by_reviewer=False)
    return submission


def documents_of(db: Database, check: Row) -> list[bytes]:
    """The plan, then the job's other documents."""
    stored = check["submission"]["files"].items()
    return [content(db, f["sha256"]) for role, f in stored if role not in ("defaults", "events")]


def content(db: Database, sha256: str) -> bytes:
    return bytes(db.value(sa.select(files.c.data).where(files.c.sha256 == sha256)))


def _next_revision(db: Database, request: Request, name: str | None) -> sa.Executable:
    advance = {"revisions": projects.c.revisions + 1, "updated_at": db.now()}
    result = (projects.c.id, projects.c.revisions)
    if request.project_id:
        existing = projects.update().where(projects.c.id == request.project_id)
        return existing.values(advance).returning(*result)
    first = db.upsert(projects).values(
        id=uuid.uuid4().hex,
        team=request.team,
        name=name,
        name_sha256=None if name is None else _sha256(name),
        revisions=1,
        updated_at=db.now(),
    )
    either = first.on_conflict_do_update(index_elements=["team", "name_sha256"], set_=advance)
    return either.returning(*result)


def _page(
    db: Database, query: sa.Select[Any], order: tuple[Any, ...], limit: int, offset: int
) -> tuple[list[Row], int]:
    total = db.value(sa.select(sa.func.count()).select_from(query.subquery()))
    return db.rows(query.order_by(*order).limit(limit).offset(offset)), total


def _sha256(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()

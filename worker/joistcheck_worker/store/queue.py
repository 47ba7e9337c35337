"""A check's way from queued, through running, to done or error.

Each step is one conditional update, so any number of processes may try it and one succeeds.
"""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import sqlalchemy as sa

from joistcheck import Problem
from joistcheck_worker.gate import Judgement
from joistcheck_worker.gate.job import Job
from joistcheck_worker.store import reports, totals, waivers
from joistcheck_worker.store.database import Database, Row
from joistcheck_worker.store.reports import Edition
from joistcheck_worker.store.tables import checks

_QUEUED = checks.c.status == "queued"
_RUNNING = checks.c.status == "running"


class PacksMissingError(Exception):
    """The check requires packs that this process lacks, or has in another version."""


def claim(db: Database, check_id: str, lease: float, packs: dict[str, str]) -> Row | None:
    """Take a queued check. None means that somebody else has it, or has finished it."""
    with db.write() as connection:
        take = checks.update().where(checks.c.id == check_id, _QUEUED)
        take = take.values(
            status="running",
            attempts=checks.c.attempts + 1,
            started_at=db.now(),
            lease_until=db.now() + lease,
        )
        check = connection.execute(take.returning(checks)).mappings().first()
        if missing := dict((check and check["packs"]) or {}).items() - packs.items():
            raise PacksMissingError(", ".join(sorted(dict(missing))))  # and so takes nothing
        return check


def require(db: Database, packs: dict[str, str]) -> None:
    """Hold unfinished checks to today's packs, or they would wait for ever after a rule changes.

    One that requires a pack which is not among these keeps waiting for it.
    """
    unfinished = db.rows(sa.select(checks.c.id, checks.c.packs).where(_QUEUED | _RUNNING))
    stale = [c["id"] for c in unfinished if _is_outdated(c["packs"] or {}, packs)]
    for check_id in stale:
        with db.write() as connection:
            connection.execute(checks.update().where(checks.c.id == check_id).values(packs=packs))


def _is_outdated(required: dict[str, str], packs: dict[str, str]) -> bool:
    return required != packs and required.keys() <= packs.keys()


def renew(db: Database, check: Row, lease: float) -> None:
    with db.write() as connection:
        connection.execute(checks.update().where(_held(check)).values(lease_until=db.now() + lease))


def finish(db: Database, check: Row, judgement: Judgement) -> Edition | None:
    """Store the report, unless the check has already ended. The first attempt to finish wins."""
    report, project_id = judgement.report, check["project_id"]
    as_checked = Edition.of(report)
    while True:
        entries = waivers.record(db, project_id)
        new = waivers.entries_for(db, check, judgement, entries)
        addition = waivers.Addition(db, entries, new, {check["id"]: Job.of(report)} if new else {})
        editions = [as_checked]
        if grants := waivers.standing([*entries, *addition.new], check["revision"]):
            # The stored findings are already worded, which is the dear part.
            stored = reports.unpack(as_checked.gzipped_json)
            editions.append(Edition.of(waivers.waived(db, check["id"], stored, grants)))
        with db.write() as connection:
            if not addition.is_current(connection, project_id):
                continue
            unfinished = sa.and_(checks.c.id == check["id"], _QUEUED | _RUNNING)
            if not _end(db, connection, unfinished, editions[-1].verdict, status="done"):
                return None
            addition.store(connection)
            for edition in editions:
                reports.append(connection, check["id"], edition)
            return editions[-1]


def fail(db: Database, check: Row, problems: Sequence[Problem]) -> bool:
    """End the check as an error, if this attempt still holds it."""
    with db.write() as connection:
        causes = [asdict(problem) for problem in problems]
        return _end(db, connection, _held(check), "error", status="error", problems=causes)


def requeue(db: Database, check: Row) -> bool:
    with db.write() as connection:
        back = checks.update().where(_held(check)).values(status="queued", signalled_at=None)
        return bool(connection.execute(back).rowcount)


def abandoned(db: Database) -> list[Row]:
    """Running checks whose workers have gone silent."""
    return db.rows(sa.select(checks).where(_RUNNING, checks.c.lease_until < db.now()))


def count(db: Database, status: str) -> int:
    return int(db.value(sa.select(sa.func.count()).where(checks.c.status == status)))


def longest_wait(db: Database) -> float:
    return float(
        db.value(sa.select(db.now() - sa.func.min(checks.c.created_at)).where(_QUEUED)) or 0
    )


def take_to_signal(db: Database, limit: int, silent_for: float | None = None) -> list[str]:
    """Stamp and return queued checks: those never signalled, or else those signalled long ago."""
    stamp = checks.c.signalled_at
    due = stamp.is_(None) if silent_for is None else stamp < db.now() - silent_for
    oldest = sa.select(checks.c.id).where(_QUEUED, due).order_by(stamp, checks.c.created_at)
    if not (ids := [row["id"] for row in db.rows(oldest.limit(limit))]):
        return []
    with db.write() as connection:
        take = checks.update().where(checks.c.id.in_(ids), _QUEUED, due)
        taken = set(connection.scalars(take.values(signalled_at=db.now()).returning(checks.c.id)))
    return [check_id for check_id in ids if check_id in taken]


def _held(check: Row) -> sa.ColumnElement[bool]:
    return sa.and_(checks.c.id == check["id"], checks.c.attempts == check["attempts"], _RUNNING)


def _end(
    db: Database,
    connection: sa.Connection,
    which: sa.ColumnElement[bool],
    result: str,
    **values: Any,
) -> bool:
    end = checks.update().where(which).values(**values, finished_at=db.now())
    times = connection.execute(end.returning(checks.c.started_at, checks.c.finished_at)).first()
    if times:
        totals.add(db, connection, result, times.finished_at - times.started_at)
    return times is not None

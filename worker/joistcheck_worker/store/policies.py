"""Each team's policy. Setting one adds an entry, so the earlier ones stay on record."""

import sqlalchemy as sa

from joistcheck_worker.gate.policy import Policy
from joistcheck_worker.store.database import Database, Row
from joistcheck_worker.store.tables import policies


def add(db: Database, team: str, policy: Policy, by: str) -> None:
    values = {"standards": list(policy.standards), "topics": list(policy.topics)}
    with db.write() as connection:
        connection.execute(
            policies.insert().values(team=team, set_by=by, set_at=db.now(), **values)
        )


def latest(db: Database, team: str) -> Row | None:
    mine = sa.select(policies).where(policies.c.team == team)
    return db.row(mine.order_by(policies.c.number.desc()).limit(1))


def current(db: Database, team: str) -> Policy | None:
    """None where the default holds."""
    entry = latest(db, team)
    is_set = entry and (entry["standards"] or entry["topics"])
    return Policy(entry["standards"], entry["topics"]) if entry and is_set else None


def teams(db: Database) -> list[str]:
    return [row["team"] for row in db.rows(sa.select(policies.c.team).distinct())]

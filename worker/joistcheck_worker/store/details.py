"""A team's typical details, by name. A check keeps its own copy, so these may change."""

import sqlalchemy as sa

from joistcheck_worker.store.database import Database, Row
from joistcheck_worker.store.tables import details
from joistcheck_worker.submission import Details


def save(db: Database, team: str, saved: Details, by: str) -> Row:
    values: dict[str, object] = {"settings": list(saved.settings), "by_reviewer": saved.by_reviewer}
    values |= {"saved_by": by, "saved_at": db.now()}
    first = db.upsert(details).values(team=team, name=saved.name, **values)
    either = first.on_conflict_do_update(index_elements=["team", "name"], set_=values)
    with db.write() as connection:
        return connection.execute(either.returning(details)).mappings().one()


def find(db: Database, team: str, name: str) -> Row | None:
    return db.row(sa.select(details).where(details.c.team == team, details.c.name == name))


def every(db: Database, team: str) -> list[Row]:
    return db.rows(sa.select(details).where(details.c.team == team).order_by(details.c.name))


def remove(db: Database, team: str, name: str) -> bool:
    with db.write() as connection:
        gone = details.delete().where(details.c.team == team, details.c.name == name)
        return bool(connection.execute(gone).rowcount)

"""Connections, transactions and migration, on SQLite or PostgreSQL."""

import logging
import sqlite3
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import sqlalchemy as sa
from sqlalchemy import exc
from sqlalchemy.dialects import postgresql, sqlite

from joistcheck.errors import InputError
from joistcheck_worker.logs import brief
from joistcheck_worker.settings import Settings

T = TypeVar("T")
Row = sa.RowMapping
UNAVAILABLE = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError)
"""The database is away or busy; the same work may succeed later."""
MIGRATIONS = Path(__file__).with_name("migrations")

_MIGRATION_LOCK = 0x6A6F697374  # any number that other users of the database will not pick
_PATIENCE = 60
# A server that vanishes without closing its connections would otherwise be waited on for hours.
_NO_ENDLESS_WAIT = {"connect_timeout": 5, "keepalives_idle": 10, "tcp_user_timeout": 30_000}
# A SQL_ASCII database would otherwise hand back its text as bytes.
_POSTGRES = {"client_encoding": "utf8", **_NO_ENDLESS_WAIT}
_VARIABLE = "JOISTCHECK_DATABASE_URL"
log = logging.getLogger(__name__)


class Database:
    def __init__(self, settings: Settings) -> None:
        url = _url(settings)
        self.is_sqlite = url.get_backend_name() == "sqlite"
        self.name = str(url.database) if self.is_sqlite else url.render_as_string()
        try:
            self.engine = sa.create_engine(
                url,
                pool_pre_ping=not self.is_sqlite,
                hide_parameters=True,
                connect_args={"timeout": 30} if self.is_sqlite else _POSTGRES,
            )
        except ImportError:
            cause = "PostgreSQL needs the postgres extra: pip install 'joistcheck[postgres]'"
            raise InputError.at(_VARIABLE, cause) from None
        if self.is_sqlite:
            sa.event.listen(self.engine, "connect", _prepare_sqlite)

    @classmethod
    def open(cls, settings: Settings) -> "Database":
        """Connect and migrate. A server that is starting, or a locked file, is given a minute."""
        database = cls(settings)
        try:
            persist(database.migrate, _PATIENCE, _is_locked if database.is_sqlite else bool)
        except exc.DBAPIError as error:
            cause = f"the database cannot be opened: {brief(error.orig or error)}"
            raise InputError.at(database.name, cause) from None
        return database

    def migrate(self) -> None:
        """One transaction under one lock, so that several services can start at once."""
        if self._is_current():
            return  # without loading Alembic, which takes longer than all else at the start
        from alembic import command, config, util

        setup = config.Config()
        setup.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        with self.write() as connection:
            if not self.is_sqlite:
                connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
            setup.attributes["connection"] = connection
            try:
                command.upgrade(setup, "head")
            except util.CommandError as error:
                cause = f"a later release of joistcheck made this database; upgrade ({error})"
                raise InputError.at(self.name, cause) from None

    def _is_current(self) -> bool:
        latest = max(path.name for path in MIGRATIONS.glob("versions/*.py")).partition("_")[0]
        with self.engine.connect() as connection:
            return sa.inspect(connection).has_table("alembic_version") and (
                connection.scalar(sa.text("SELECT version_num FROM alembic_version")) == latest
            )

    @contextmanager
    def write(self) -> Iterator[sa.Connection]:
        with self.engine.begin() as connection:
            if self.is_sqlite:
                # A transaction that reads first cannot wait for the write lock later.
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def rows(self, query: sa.Executable) -> list[Row]:
        with self.engine.connect() as connection:
            return list(connection.execute(query).mappings())

    def row(self, query: sa.Executable) -> Row | None:
        return next(iter(self.rows(query)), None)

    def value(self, query: sa.Executable) -> Any:
        with self.engine.connect() as connection:
            return connection.scalar(query)

    def now(self) -> sa.ColumnElement[float]:
        """One clock for every machine, so that skew cannot expire a lease."""
        if self.is_sqlite:
            return sa.literal(time.time(), sa.Double)
        return sa.cast(sa.extract("epoch", sa.func.clock_timestamp()), sa.Double)

    def upsert(self, table: sa.Table) -> sqlite.Insert | postgresql.Insert:
        return sqlite.insert(table) if self.is_sqlite else postgresql.insert(table)


def persist(
    work: Callable[[], T], seconds: float, may_pass: Callable[[Exception], bool] = bool
) -> T:
    """Do `work`, again and again while the database is away, for up to `seconds`."""
    deadline, pause = time.monotonic() + seconds, 0.1
    while True:
        try:
            return work()
        except UNAVAILABLE as error:
            if time.monotonic() > deadline or not may_pass(error):
                raise
            log.warning("waiting for the database", extra={"cause": brief(error)})
            time.sleep(pause)
            pause = min(pause * 2, 2)


def _is_locked(error: Exception) -> bool:
    """SQLite does not always wait for a lock itself, as when two processes make one file."""
    name = getattr(getattr(error, "orig", None), "sqlite_errorname", "")
    return name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED", "SQLITE_PROTOCOL"))


def _url(settings: Settings) -> sa.URL:
    if not settings.database_url:
        try:
            settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise InputError.at(str(settings.data), f"cannot be made: {error.strerror}") from None
        return sa.URL.create("sqlite", database=str(settings.data.resolve() / "joistcheck.db"))
    try:
        url = sa.make_url(settings.database_url)
    except (exc.ArgumentError, ValueError):
        raise InputError.at(_VARIABLE, "this is not a database URL") from None
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return url.set(drivername="sqlite")
    raise InputError.at(_VARIABLE, "use postgresql://USER:PASSWORD@HOST/NAME or sqlite:///FILE")


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    connection.isolation_level = None
    for pragma in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"):
        connection.execute(f"PRAGMA {pragma}")

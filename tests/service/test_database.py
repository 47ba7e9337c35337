"""Migration, and the databases that earlier releases made."""

import gzip
import hashlib
import json
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.command import upgrade
from alembic.config import Config
from alembic.migration import MigrationContext

import joistcheck
from joistcheck import InputError
from joistcheck.report import formats
from joistcheck_worker.settings import Settings
from joistcheck_worker.store import checks, database, reports, tables, tokens
from joistcheck_worker.store.database import MIGRATIONS, Database
from joistcheck_worker.submission import Submission
from tests.service.plans import SPAN_RULE, roof
from tests.service.test_checks import checked
from tests.support import plan_of

RELEASED = sorted(Path(__file__).with_name("databases").glob("*.sql"))
RACER = """
import sys
import alembic.command
from joistcheck_worker.settings import Settings
from joistcheck_worker.store.database import Database
print(flush=True)
sys.stdin.read()
Database.open(Settings.from_environment())
"""


def test_several_can_migrate_at_once_to_the_schema_that_the_code_expects(deploy, new_database):
    service = deploy(database_url=new_database())
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "env": service.environment}
    racers = [subprocess.Popen([sys.executable, "-c", RACER], **pipes) for _ in range(4)]
    for racer in racers:
        racer.stdout.readline()
        racer.stdout.close()
    for racer in racers:
        racer.stdin.close()
    assert [racer.wait() for racer in racers] == [0] * 4
    with service.db.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), tables.metadata) == []


def test_a_locked_file_is_waited_for_and_one_that_cannot_be_opened_is_not(tmp_path, monkeypatch):
    with closing(sqlite3.connect(tmp_path / "joistcheck.db", isolation_level=None)) as holder:
        holder.execute("BEGIN IMMEDIATE")  # SQLite does not wait on this to change journal mode
        pauses = []
        clock = SimpleNamespace(
            monotonic=lambda: 10 * len(pauses),
            sleep=lambda pause: pauses.append(pause) or len(pauses) < 3 or holder.rollback(),
        )
        monkeypatch.setattr(database, "time", clock)
        Database.open(Settings(data=tmp_path))
    with pytest.raises(InputError, match="cannot be opened"):
        Database.open(Settings(database_url=f"sqlite:///{tmp_path}/lost/joistcheck.db"))
    assert len(pauses) == 3


def test_a_later_releases_database_is_refused(tmp_path):
    with Database.open(Settings(data=tmp_path)).write() as connection:
        connection.execute(sa.text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="a later release"):
        Database.open(Settings(data=tmp_path))


def test_a_file_that_is_no_database_is_named_and_left_alone(tmp_path):
    (tmp_path / "joistcheck.db").write_text("a shopping list\n" * 100)
    with pytest.raises(InputError, match=r"joistcheck\.db: the database cannot be opened"):
        Database.open(Settings(data=tmp_path))
    assert (tmp_path / "joistcheck.db").read_text() == "a shopping list\n" * 100


@pytest.mark.parametrize("spans", [{"J1": 33, '"outcome": "fail"\n': 30, "屋根": 34}, None])
def test_a_stored_report_reads_back_as_it_was(spans):
    report = joistcheck.check(plan_of(*roof(**spans)["members"]) if spans else plan_of())
    stored = reports.unpack(reports.Edition.of(report).gzipped_json)
    assert stored == report
    assert list(stored.findings.select("fail")) == list(report.findings.select("fail"))


def test_a_sql_ascii_database_keeps_any_text(postgres):
    url = postgres.new_database(options="ENCODING 'SQL_ASCII' TEMPLATE template0")
    db = Database.open(Settings(database_url=url))
    assert tokens.find(db, tokens.create(db, "屋根", "read")[1])["team"] == "屋根"
    db.engine.dispose()


def test_a_standing_that_a_submitter_inherited_in_the_first_release_is_not_kept(tmp_path):
    db = Database.open(Settings(data=tmp_path))
    sent = Submission({"plan": joistcheck.File("plan.json", b"{}")}, by_reviewer=True)
    for role in ("submit", "review"):
        tokens.create(db, "qa", role, name=role)
        check = checks.add(db, checks.Request(sent, "qa", role))
        as_released = {**check, "packs": None}
        assert checks.submission_of(db, as_released).by_reviewer == (role == "review")


def copy_to_postgresql(file, db):
    """The schema is made by the migrations that the dump's release had."""
    source, schema = sa.create_engine(f"sqlite:///{file}"), sa.MetaData()
    setup = Config()
    setup.set_main_option("script_location", str(MIGRATIONS))
    with source.connect() as old, db.write() as new:
        setup.attributes["connection"] = new
        upgrade(setup, old.scalar(sa.text("SELECT version_num FROM alembic_version")))
        schema.reflect(old, only=lambda name, _: name != "alembic_version")
        for table in schema.sorted_tables:
            if rows := old.execute(table.select()).mappings().all():
                new.execute(table.insert(), rows)
    source.dispose()


def test_there_is_a_released_database():
    assert RELEASED


@pytest.mark.parametrize("dump", RELEASED, ids=lambda path: path.stem)
def test_a_released_database_still_serves(deploy, new_database, dump):
    """databases/make.py says what each holds."""
    service = deploy(lease=2, database_url=new_database())
    file = service.db.name if service.db.is_sqlite else service.folder / "released.db"
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript(dump.read_text())
        stored = connection.execute(
            "SELECT check_id, edition, gzipped_json FROM reports"
        ).fetchall()
        # No check of the dump has an idempotency key, so the first is given one.
        key = hashlib.sha256(b"shipment-7").hexdigest()
        connection.execute("UPDATE checks SET idempotency_sha256 = ? WHERE revision = 1", [key])
        connection.commit()
    if not service.db.is_sqlite:
        copy_to_postgresql(file, service.db)
    service.start()
    assert service.http.get("/v1/checks").status_code == 401
    client = service.http = service.client(tokens.create(service.db, "qa", "review")[1])
    queued, fixed, waived = client.get("/v1/checks").json()["items"]
    assert (waived["summary"]["waived"], fixed["summary"]["fail"]) == (1, 0)

    assert len(stored) == 4
    for check_id, edition, packed in stored:
        path, query = f"/v1/checks/{check_id}/report", {"edition": edition, "all": True}
        as_stored = json.loads(gzip.decompress(packed)) | {"superseded_by": queued["id"]}
        assert client.get(path, params=query).json() == as_stored
    for name in set(formats.names()) - {"markup"}:
        client.get(f"/v1/checks/{waived['id']}/report?format={name}").raise_for_status()
    assert client.get(f"/v1/checks/{waived['id']}/input").json() == roof("Depot", J1=33)
    diff = client.get(f"/v1/checks/{fixed['id']}/diff").json()
    assert SPAN_RULE in [change["rule"] for change in diff["fixed"]]

    # The waiver's fingerprint must mean the same to this release.
    assert service.ended(queued["id"])["summary"]["waived"] == 1
    assert checked(client, roof("Depot", J1=33))["revision"] == 4
    more = roof("Depot", J1=33) | {"defaults": {"quantity": 40}}
    assert checked(client, more)["verdict"] == "fail"

    sent = client.get(f"/v1/checks/{waived['id']}/input").content
    headers = {"Idempotency-Key": "shipment-7", "Content-Type": "application/json"}
    assert client.post("/v1/checks", content=sent, headers=headers).json()["id"] == waived["id"]

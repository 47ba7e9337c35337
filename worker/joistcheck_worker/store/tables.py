"""The schema as it stands. The migrations make it; a test holds the two together.

Times are seconds since 1970, by the database's clock.
"""

from typing import Any

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    Dialect,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
    false,
)


class UserText(TypeDecorator[str]):
    """Text from outside. PostgreSQL refuses NUL, and both databases refuse a lone surrogate."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        if value is None:
            return None
        return str(value).encode(errors="replace").decode().replace("\0", "\ufffd")


metadata = MetaData()

tokens = Table(
    "tokens",
    metadata,
    Column("id", UserText, primary_key=True),
    Column("sha256", Text, nullable=False, unique=True),
    Column("team", UserText, nullable=False),
    Column("role", Text, nullable=False),
    Column("name", UserText, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("revoked_at", Double),
)

files = Table(
    "files",
    metadata,
    Column("sha256", Text, primary_key=True),
    Column("data", LargeBinary, nullable=False),
)

projects = Table(
    "projects",
    metadata,
    Column("id", UserText, primary_key=True),
    Column("team", UserText, nullable=False),
    Column("name", UserText),
    # A name can be longer than an index entry. A plan with no name is a project of its own.
    Column("name_sha256", Text),
    Column("revisions", Integer, nullable=False),
    Column("updated_at", Double, nullable=False),
    UniqueConstraint("team", "name_sha256", name="projects_name"),
    Index("projects_by_team", "team", "updated_at"),
)

checks = Table(
    "checks",
    metadata,
    Column("id", UserText, primary_key=True),
    Column("team", UserText, nullable=False),
    Column("project_id", UserText, ForeignKey("projects.id"), nullable=False),
    Column("revision", Integer, nullable=False),
    Column("submitted_by", UserText, nullable=False),
    Column("submission", JSON, nullable=False),
    Column("idempotency_sha256", Text),
    Column("request_sha256", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("attempts", Integer, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("signalled_at", Double),
    Column("started_at", Double),
    Column("lease_until", Double),
    Column("finished_at", Double),
    Column("edition", Integer),
    Column("verdict", Text),
    Column("summary", JSON),
    Column("problems", JSON),
    Column("trial", Boolean, nullable=False, server_default=false()),
    # The firm's packs, as digests by id, and the team's policy, when the check was accepted.
    Column("packs", JSON),
    Column("policy", JSON),
    Column("shortfalls", JSON),
    UniqueConstraint("project_id", "revision", name="checks_revision"),
    UniqueConstraint("team", "idempotency_sha256", name="checks_idempotency"),
    Index("checks_by_team", "team", "created_at"),
    Index("checks_by_status", "status", "signalled_at"),
)

reports = Table(
    "reports",
    metadata,
    Column("check_id", UserText, ForeignKey("checks.id"), primary_key=True),
    Column("edition", Integer, primary_key=True),
    Column("gzipped_json", LargeBinary, nullable=False),
)

waivers = Table(
    "waivers",
    metadata,
    Column("project_id", UserText, ForeignKey("projects.id"), primary_key=True),
    Column("number", Integer, primary_key=True),
    Column("check_id", UserText, ForeignKey("checks.id"), nullable=False),
    Column("revision", Integer, nullable=False),
    Column("revokes", Integer),
    Column("rule", UserText, nullable=False),
    Column("member", UserText, nullable=False),
    Column("part", UserText),
    Column("fingerprint", Text, nullable=False),
    Column("by", UserText, nullable=False),
    Column("reason", UserText, nullable=False),
    Column("date", Text, nullable=False),
    Column("recorded_by", UserText, nullable=False),
    Column("recorded_at", Double, nullable=False),
)

# Append-only. A team's policy is its latest entry.
policies = Table(
    "policies",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("team", UserText, nullable=False),
    Column("standards", JSON, nullable=False),
    Column("topics", JSON, nullable=False),
    Column("set_by", UserText, nullable=False),
    Column("set_at", Double, nullable=False),
)

details = Table(
    "details",
    metadata,
    Column("team", UserText, primary_key=True),
    Column("name", UserText, primary_key=True),
    Column("settings", JSON, nullable=False),
    Column("by_reviewer", Boolean, nullable=False),
    Column("saved_by", UserText, nullable=False),
    Column("saved_at", Double, nullable=False),
)

# Running totals for /metrics, so that a scrape never reads every check.
totals = Table(
    "totals",
    metadata,
    Column("result", Text, primary_key=True),
    Column("up_to_seconds", Double, primary_key=True),
    Column("checks", Integer, nullable=False),
    Column("seconds", Double, nullable=False),
)

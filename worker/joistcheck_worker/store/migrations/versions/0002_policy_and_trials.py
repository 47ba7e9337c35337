"""Policies, typical details, trials, and the packs that a check requires."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column(
        "checks", sa.Column("trial", sa.Boolean, nullable=False, server_default=sa.false())
    )
    for name in ("packs", "policy", "shortfalls"):
        op.add_column("checks", sa.Column(name, sa.JSON))
    op.create_table(
        "policies",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("team", sa.Text, nullable=False),
        sa.Column("standards", sa.JSON, nullable=False),
        sa.Column("topics", sa.JSON, nullable=False),
        sa.Column("set_by", sa.Text, nullable=False),
        sa.Column("set_at", sa.Double, nullable=False),
    )
    op.create_table(
        "details",
        sa.Column("team", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("settings", sa.JSON, nullable=False),
        sa.Column("by_reviewer", sa.Boolean, nullable=False),
        sa.Column("saved_by", sa.Text, nullable=False),
        sa.Column("saved_at", sa.Double, nullable=False),
    )
    if op.get_bind().dialect.name == "sqlite":
        action = "BEGIN SELECT RAISE(ABORT, 'this table is append-only'); END"
    else:
        action = "EXECUTE FUNCTION refuse_change()"
    for change in ("update", "delete"):
        op.execute(
            f"CREATE TRIGGER policies_no_{change} BEFORE {change} ON policies FOR EACH ROW {action}"
        )

"""joistcheck worker"""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from joistcheck.cli.options import RuleFolders
from joistcheck.errors import InputError
from joistcheck.terminal import printable

if TYPE_CHECKING:
    from joistcheck_worker.store.database import Database

Data = Annotated[
    Path | None, typer.Option("--data", metavar="DIR", help="The folder of the SQLite database.")
]
Concurrency = Annotated[
    int | None, typer.Option(min=1, metavar="N", help="How many checks to run at once.")
]


def _team(name: str) -> str:
    if not 0 < len(name := name.strip()) <= 100:
        raise InputError.at("--team", "a team's name has 1 to 100 characters")
    return name


Team = Annotated[str, typer.Option("--team", metavar="NAME", help="The team.", callback=_team)]


def open_database(data: Path | None) -> "Database":
    """Says which, since a token or a policy in any other than the service's does nothing."""
    from joistcheck_worker.settings import Settings
    from joistcheck_worker.store.database import Database

    database = Database.open(Settings.from_environment(data=data))
    print(printable(f"Database: {database.name}"), file=sys.stderr)
    return database


def command(
    data: Data = None,
    rules: RuleFolders = None,
    concurrency: Concurrency = None,
    probe: Annotated[
        bool, typer.Option("--probe", help="Only test that the database and the broker answer.")
    ] = False,
) -> None:
    """Take checks from the queue at JOISTCHECK_BROKER_URL."""
    # Imported here so that `joistcheck --help` stays quick.
    from joistcheck_worker import consumer
    from joistcheck_worker.settings import Settings

    settings = Settings.from_environment(data=data, rules=rules, concurrency=concurrency)
    if not settings.broker_url:
        cause = "a worker needs a Redis URL; without one, `joistcheck serve` runs checks itself"
        raise InputError.at("JOISTCHECK_BROKER_URL", cause)
    raise typer.Exit(consumer.probe(settings) if probe else consumer.run(settings))

"""joistcheck token create|list|revoke"""

import sys
from datetime import UTC, datetime
from typing import Annotated, Literal

import typer

from joistcheck.errors import InputError, quoted
from joistcheck.terminal import printable
from joistcheck_worker.command import Data, Team, open_database

app = typer.Typer(help="Make and revoke the service's access tokens.", no_args_is_help=True)


@app.command()
def create(
    team: Team,
    role: Annotated[
        Literal["read", "submit", "review"],
        typer.Option(help="submit can also read; review can also submit, and grant waivers."),
    ] = "submit",
    name: Annotated[str | None, typer.Option(help="Who or what holds it.")] = None,
    data: Data = None,
) -> None:
    """Print a new token. It is shown only once."""
    from joistcheck_worker.store import tokens

    token_id, token = tokens.create(open_database(data), team, role, name)
    print(token)
    note = f"Token {token_id} has the {role} role in {team}. Keep it now; it is not stored."
    print(printable(note), file=sys.stderr)


@app.command("list")
def list_tokens(data: Data = None) -> None:
    """List every token, without its secret."""
    from joistcheck_worker.store import tokens

    rows = [["ID", "TEAM", "ROLE", "NAME", "MADE", "REVOKED"]]
    for token in tokens.every(open_database(data)):
        texts = [printable(token[key]) for key in ("id", "team", "role", "name")]
        rows.append([*texts, _day(token["created_at"]), _day(token["revoked_at"])])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


@app.command()
def revoke(
    token: Annotated[str, typer.Argument(metavar="ID", help="A token's id, or the token itself.")],
    data: Data = None,
) -> None:
    """Refuse a token from now on."""
    from joistcheck_worker.store import tokens

    if not tokens.revoke(open_database(data), token):
        raise InputError.at(quoted(token[:11]), "no such token; see `joistcheck token list`")
    print("Revoked.")


def _day(time: float | None) -> str:
    return datetime.fromtimestamp(time, UTC).date().isoformat() if time else ""

"""joistcheck policy set|show"""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from joistcheck.cli.options import RuleFolders
from joistcheck.errors import did_you_mean, quoted
from joistcheck.terminal import printable
from joistcheck_worker.command import Data, Team, open_database

if TYPE_CHECKING:
    from joistcheck_worker.gate.policy import Policy

app = typer.Typer(help="Say what a team's checks must cover to pass.", no_args_is_help=True)


@app.command("set")
def set_policy(
    team: Team,
    standards: Annotated[
        list[str] | None, typer.Option("--standard", metavar="ID", help="A required standard.")
    ] = None,
    topics: Annotated[
        list[str] | None, typer.Option("--topic", metavar="NAME", help="A required topic.")
    ] = None,
    data: Data = None,
    rules: RuleFolders = None,
) -> None:
    """Replace a team's policy. With no standard and no topic, go back to the default."""
    from joistcheck_worker.gate.policy import Policy
    from joistcheck_worker.packs import load_rules
    from joistcheck_worker.settings import Settings
    from joistcheck_worker.store import policies, tokens

    catalogue = load_rules(Settings.from_environment(rules=rules).rules)
    policy = Policy.of(standards or (), topics or (), catalogue)
    database = open_database(data)
    policies.add(database, team, policy, "command line")
    _print(team, policies.current(database, team))
    if team not in (teams := {token["team"] for token in tokens.every(database)} or {"local"}):
        warning = f"warning: no token is of the team {quoted(team)} yet{did_you_mean(team, teams)}"
        print(printable(warning), file=sys.stderr)


@app.command()
def show(
    team: Annotated[str | None, typer.Option(metavar="NAME", help="Only this team.")] = None,
    data: Data = None,
) -> None:
    """Print the policy of each team that has a token or a policy."""
    from joistcheck_worker.store import policies, tokens

    database = open_database(data)
    teams = {*policies.teams(database), *(token["team"] for token in tokens.every(database))}
    for name in [team.strip()] if team else sorted(teams) or ["local"]:
        _print(name, policies.current(database, name))


def _print(team: str, policy: "Policy | None") -> None:
    standards = ", ".join(policy.standards if policy else ()) or "a design standard"
    topics = ", ".join(policy.topics if policy else ()) or "every topic"
    whose = "every check" if policy else "with no policy set, a submitter's check"
    print(printable(f"{team}: {whose} must be by {standards}, on {topics}."))

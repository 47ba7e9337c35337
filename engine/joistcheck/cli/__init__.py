"""The command line. Each command is a module with a function `command` or a Typer `app`."""

import importlib
import os
import sys

import typer

from joistcheck.cli.console import write_any_text
from joistcheck.cli.help import WithoutTypes
from joistcheck.cli.problems import print_problems as print_problems
from joistcheck.errors import InputError
from joistcheck.terminal import printable
from joistcheck.version import __version__

# Named, not imported: `check` must start quickly and never load the service.
COMMANDS = {
    "check": "joistcheck.cli.check",
    "convert": "joistcheck.cli.convert",
    "init": "joistcheck.cli.init",
    "diff": "joistcheck.cli.diff",
    "serve": "joistcheck_api.command",
    "worker": "joistcheck_worker.command",
    "token": "joistcheck_worker.token_command",
    "policy": "joistcheck_worker.policy_command",
    "sequence": "joistcheck.cli.sequence",
    "rules": "joistcheck.cli.rules",
    "span-table": "joistcheck.cli.span_table",
}


def main() -> None:
    write_any_text()
    try:
        _app(sys.argv[1:2])(prog_name="joistcheck")
    except InputError as error:
        print_problems(error)
        sys.exit(2)
    except Exception as error:
        # Python's own exit status for a crash is 1, which a gate would read as a violation.
        if os.environ.get("JOISTCHECK_DEBUG"):
            raise
        print(
            printable(f"error: joistcheck itself failed ({type(error).__name__}: {error}). ")
            + "Nothing was judged. Set JOISTCHECK_DEBUG=1 for the traceback.",
            file=sys.stderr,
        )
        sys.exit(2)


def _app(first_argument: list[str]) -> typer.Typer:
    app = typer.Typer(
        cls=WithoutTypes,
        rich_markup_mode=None,
        help="Check joist placement plans against SJI, OSHA and BS 5268.",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
    )
    app.callback()(_options)
    for name in [name for name in first_argument if name in COMMANDS] or COMMANDS:
        module = importlib.import_module(COMMANDS[name])
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command(name)(module.command)
    return app


def _print_version(asked: bool) -> None:
    if asked:
        print(f"joistcheck {__version__}")
        raise typer.Exit


def _options(
    version: bool = typer.Option(
        False, "--version", callback=_print_version, is_eager=True, help="Print the version."
    ),
) -> None:
    pass

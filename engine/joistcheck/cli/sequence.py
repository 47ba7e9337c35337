"""joistcheck sequence"""

import json
import shutil
import sys
from typing import Annotated, BinaryIO, Literal

import typer

from joistcheck.cli import options
from joistcheck.cli.progress import Progress
from joistcheck.readers import read_plan
from joistcheck.sequence import crew_sheet
from joistcheck.sequence.order import ErectionSequence, sequence_of
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.selection import select
from joistcheck.terminal import printable

_WIDEST = 100


def command(
    file: Annotated[
        str, typer.Argument(metavar="PLAN", help="A plan, a joist schedule or an IFC model.")
    ],
    standards: options.Standards = None,
    settings: options.Settings = None,
    defaults: options.Defaults = None,
    rules: options.RuleFolders = None,
    columns: options.Columns = None,
    format_name: Annotated[
        Literal["text", "json"] | None,
        typer.Option("--format", case_sensitive=False, help="json is a file for --events."),
    ] = None,
    output: options.Output = None,
) -> None:
    """List the crew's steps for each mark. Exit 1: `check` forbids the plan; 3: data is missing."""
    with Progress() as progress:
        progress.show(f"Reading {file}")
        plan = read_plan(file, options.read_options(settings, defaults, None, columns))
        progress.show(f"Working out the steps (members: {len(plan.members):,})")
        catalogue = Catalogue(rules or ())
        sequence = sequence_of(plan, select(plan, standards, catalogue), catalogue)
    with options.opened(output) as out:
        if format_name == "json" or (not format_name and output and output.suffix == ".json"):
            _write_events(sequence, out)
        else:
            on_terminal = output is None and sys.stdout.isatty()
            width = shutil.get_terminal_size().columns if on_terminal else _WIDEST
            for line in crew_sheet.lines(sequence, max(min(width, _WIDEST), 40)):
                out.write(f"{line}\n".encode())
    raise typer.Exit(sequence.exit_code)


def _write_events(sequence: ErectionSequence, out: BinaryIO) -> None:
    out.write(b'{"events": [')
    for index, event in enumerate(sequence.events()):
        out.write(f"{',' * bool(index)}\n  {json.dumps(event)}".encode())
    out.write(b"\n]}\n")
    for line in crew_sheet.cautions(sequence):
        print(printable(line), file=sys.stderr)

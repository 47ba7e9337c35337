"""joistcheck convert"""

import sys
from typing import Annotated

import typer

from joistcheck.cli import options
from joistcheck.cli.new_file import YAML_SUFFIXES, Force, created
from joistcheck.cli.progress import Progress
from joistcheck.errors import InputError
from joistcheck.readers import read_plan
from joistcheck.terminal import printable
from joistcheck.writers.yaml_plan import lines_of


def command(
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="A drawing, a bill, a schedule or a model.")
    ],
    settings: options.Settings = None,
    defaults: options.Defaults = None,
    events: options.Events = None,
    columns: options.Columns = None,
    sheets: options.Sheets = None,
    companions: options.Companions = None,
    output: options.Output = None,
    force: Force = False,
) -> None:
    """Write any input as a YAML plan that you can edit."""
    if output and output.suffix.lower() not in YAML_SUFFIXES:
        raise InputError.at(str(output), "convert writes YAML; end the name in .yaml")
    options.refuse_overwriting(output, list(companions or ()))
    with Progress() as progress:
        progress.show(f"Reading {file}")
        how = options.read_options(settings, defaults, events, columns, sheets, companions)
        plan = read_plan(file, how)
        if plan.origin.reading.drawings:
            from joistcheck.standards.catalogue import Catalogue
            from joistcheck.standards.selection import standards_of

            # The YAML is no drawing, so it must name what runs on one.
            plan.standards = standards_of(plan, Catalogue().ids)
        progress.show(f"Writing the plan (members: {len(plan.members):,})")
        with created(output, force) as out:
            progress.giving_way(out).writelines(f"{line}\n".encode() for line in lines_of(plan))
    if output:
        print(printable(f"Wrote {output} (members: {len(plan.members):,})."), file=sys.stderr)
    reading = plan.origin.reading
    if unreadable := len(reading.unread_rows) + len(reading.questions):
        warning = f"warning: {unreadable:,} could not be read; see `unreadable` in the plan"
        print(warning, file=sys.stderr)
    if count := len(reading.discrepancies):
        print(f"warning: the plan lists {count:,} under `discrepancies`", file=sys.stderr)

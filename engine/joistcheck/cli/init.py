"""joistcheck init"""

import shlex
import sys
from pathlib import Path
from typing import Annotated

import typer

from joistcheck.cli import options
from joistcheck.cli.new_file import YAML_SUFFIXES, Force, created
from joistcheck.errors import InputError
from joistcheck.terminal import printable
from joistcheck.writers.starter import starter_plan

_FILE = typer.Argument(metavar="FILE", help="plan.yaml unless named; - is standard output.")


def command(
    file: Annotated[Path | None, _FILE] = None,
    output: options.Output = None,
    force: Force = False,
) -> None:
    """Write a starter plan. It is an Excel template if FILE ends in .xlsx."""
    if file and output:
        raise InputError.at("--output", "name the file once, as FILE or with --output")
    path = file or output or Path("plan.yaml")
    suffix = path.suffix.lower()
    if suffix not in (*YAML_SUFFIXES, ".xlsx"):
        raise InputError.at(str(path), "end the name in .yaml, or in .xlsx for a template")
    to_file = str(path) != "-"
    with created(path if to_file else None, force) as out:
        if suffix == ".xlsx":
            from joistcheck.writers.template import write_template

            write_template(out)
        else:
            out.write(starter_plan().encode())
    if to_file:
        message = f"Wrote {path}. Edit it, then run: joistcheck check {shlex.quote(str(path))}"
        print(printable(message), file=sys.stderr)

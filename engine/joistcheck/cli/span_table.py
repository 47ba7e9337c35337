"""joistcheck span-table"""

from typing import Annotated, Literal

import typer

from joistcheck.cli import options
from joistcheck.span_table import span_table
from joistcheck.span_table.formats import FORMATS
from joistcheck.standards.catalogue import Catalogue

Several = list[str] | None


def command(
    grade: Annotated[str, typer.Option(metavar="G", help="SC3, redwood-whitewood-SS, C16 or C24.")],
    sizes: Annotated[
        Several,
        typer.Option(
            "--size", "--sizes", metavar="BxD", help="50x122, or regularized, basic, cls."
        ),
    ] = None,
    spacings: Annotated[
        Several, typer.Option("--spacing", "--spacings", metavar="MM", help="Centre to centre.")
    ] = None,
    dead_loads: Annotated[
        Several,
        typer.Option("--dead-load", "--dead-loads", metavar="KN/M2", help="Without the joist."),
    ] = None,
    wane: Annotated[bool, typer.Option(help="Whether wane is permitted at the bearings.")] = True,
    rules: options.RuleFolders = None,
    format_name: Annotated[
        Literal["text", "csv", "json"] | None, typer.Option("--format", case_sensitive=False)
    ] = None,
    output: options.Output = None,
) -> None:
    """Print permissible clear spans of timber floor joists. Lists repeat, or take commas."""
    table = span_table(
        grade, _split(sizes), _split(spacings), _split(dead_loads), wane, Catalogue(rules or ())
    )
    name = format_name or (output.suffix[1:].lower() if output else "")
    with options.opened(output) as out:
        out.write(FORMATS.get(name, FORMATS["text"])(table).encode())


def _split(values: Several) -> list[str]:
    return [item for value in values or () for item in value.split(",")]

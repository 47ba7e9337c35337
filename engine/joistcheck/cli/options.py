"""The options that several commands share."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, BinaryIO

import typer

from joistcheck.errors import InputError
from joistcheck.readers import ReadOptions, read_file
from joistcheck.topics import TOPICS

Standards = Annotated[
    list[str] | None,
    typer.Option("--standard", metavar="ID", help="A standard to use in place of the plan's."),
]
Topics = Annotated[
    list[str] | None,
    typer.Option("--topic", metavar="NAME", help=f"Judge only this: {', '.join(TOPICS)}."),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="A value for whatever the file leaves out."),
]
Defaults = Annotated[
    str | None,
    typer.Option(
        "--defaults",
        metavar="FILE",
        help="A YAML file of such values; with --server, also the name of your typical details.",
    ),
]
Events = Annotated[
    str | None,
    typer.Option("--events", metavar="FILE", help="An erection sequence: YAML, JSON or CSV."),
]
RuleFolders = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="A folder of your own rules or load tables."),
]
Columns = Annotated[
    list[str] | None,
    typer.Option("--map", metavar="COLUMN=KEY", help="Read a schedule's column as a plan key."),
]
Sheets = Annotated[
    list[str] | None,
    typer.Option("--sheet", metavar="NAME", help="Read only this sheet, layout or page number."),
]
Companions = Annotated[
    list[str] | None,
    typer.Option("--with", metavar="FILE", help="Another document of the same job."),
]
Server = Annotated[
    str | None,
    typer.Option("--server", metavar="URL", help="Use this service, with JOISTCHECK_TOKEN."),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")
]


def read_options(
    settings: list[str] | None = None,
    defaults: str | None = None,
    events: str | None = None,
    columns: list[str] | None = None,
    sheets: list[str] | None = None,
    companions: list[str] | None = None,
) -> ReadOptions:
    return ReadOptions(
        settings=settings or (),
        defaults=read_file(defaults) if defaults else None,
        events=read_file(events) if events else None,
        columns=columns or (),
        sheets=sheets or (),
        companions=[read_file(path) for path in companions or ()],
    )


def refuse_overwriting(output: Path | None, inputs: list[str | None]) -> None:
    for path in map(Path, filter(None, inputs)):
        if output and output.is_file() and path.exists() and output.samefile(path):
            raise InputError.at(str(output), "this is an input; write the result to another file")


@contextmanager
def opened(output: Path | None) -> Iterator[BinaryIO]:
    """Standard output, or a file that is replaced only once it is whole."""
    if output is None:
        sys.stdout.flush()
        try:
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        except BrokenPipeError:
            # `| head` has read enough. The exit code must still be the verdict's.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return
    is_device = output.exists() and not output.is_file()
    partial = output if is_device else output.with_name(f".{output.name}.partial")
    try:
        with partial.open("wb") as out:
            yield out
        if not is_device:
            partial.replace(output)
    except OSError as error:
        raise InputError.at(str(output), f"cannot be written: {error.strerror}") from None
    finally:
        if not is_device and partial.exists():
            partial.unlink()

"""joistcheck check"""

import gc
import shutil
import sys
from functools import partial
from pathlib import Path
from typing import Annotated, Literal

import typer

from joistcheck.checking.checker import check
from joistcheck.checking.narrowing import chosen
from joistcheck.cli import options, print_problems
from joistcheck.cli.console import has_colour
from joistcheck.cli.progress import Progress
from joistcheck.collector import collector_paused
from joistcheck.errors import InputError
from joistcheck.readers import ReadOptions, read_file, read_plan
from joistcheck.report import Report, formats
from joistcheck.report.formats import markup
from joistcheck.report.wording import verdict_label
from joistcheck.standards.catalogue import Catalogue

_WORST_LAST = (0, 3, 1, 2)
_WIDEST = 120


def command(
    plans: Annotated[
        list[str],
        typer.Argument(
            metavar="PLAN", help="A plan, a schedule, a bill of materials, a drawing or a model."
        ),
    ],
    standards: options.Standards = None,
    topics: options.Topics = None,
    settings: options.Settings = None,
    defaults: options.Defaults = None,
    events: options.Events = None,
    rules: options.RuleFolders = None,
    columns: options.Columns = None,
    sheets: options.Sheets = None,
    companions: options.Companions = None,
    everything: Annotated[
        bool, typer.Option("--all", help="List passes, workings, and every mark and assumption.")
    ] = False,
    allow_incomplete: Annotated[
        bool, typer.Option("--allow-incomplete", help="Exit 0 when values are only missing.")
    ] = False,
    server: options.Server = None,
    format_name: Annotated[
        str | None,
        typer.Option("--format", metavar="FORMAT", help=", ".join(formats.names()) + "."),
    ] = None,
    output: options.Output = None,
    paper: Annotated[
        Literal["letter", "a4"] | None, typer.Option(case_sensitive=False, help="For a PDF.")
    ] = None,
) -> None:
    """Check plans. Exit 0: passed; 1: a violation; 2: unreadable; 3: undetermined."""
    name = _format(format_name, output, len(plans))
    options.refuse_overwriting(output, [*plans, defaults, events, *(companions or ())])
    # On a service, --defaults may name a team's typical details in place of a file.
    details = defaults if server and defaults and not Path(defaults).exists() else None
    defaults = None if details else defaults
    read_options = options.read_options(settings, defaults, events, columns, sheets, companions)
    if server and rules:
        raise InputError.at("--rules", "the service uses its own rule folders")
    topics = chosen(topics)
    catalogue, reactions = Catalogue(rules or ()), name != "text"
    judge = partial(check, standards=standards, rules=catalogue, topics=topics, reactions=reactions)
    reports, codes = [], []
    progress = Progress()
    for path in plans:
        try:
            with progress, collector_paused():
                if server:
                    from joistcheck.cli.client import Client

                    asked = standards or (), topics, details
                    client = Client(server)
                    reports.append(client.check(read_file(path), read_options, *asked, progress))
                else:
                    progress.show(f"Reading {path}")
                    plan = read_plan(path, read_options)
                    progress.show(f"Checking {path} (members: {len(plan.members):,})")
                    reports.append(judge(plan))
                gc.freeze()  # all of it lives until the report is written
            codes.append(reports[-1].exit_code(allow_incomplete))
        except InputError as error:
            print_problems(error)
            codes.append(2)
    if reports:
        on_terminal = output is None and sys.stdout.isatty()
        render_options = formats.RenderOptions(
            passes=everything,
            paper=paper,
            colour=output is None and has_colour(sys.stdout),
            width=min(shutil.get_terminal_size().columns, _WIDEST) if on_terminal else 100,
            documents=_documents(plans[0], read_options) if name == "markup" else (),
        )
        _write(reports, name, output, render_options, progress, as_list=len(plans) > 1)
    raise typer.Exit(max(codes, key=_WORST_LAST.index))


def _documents(path: str, reading: ReadOptions) -> list[bytes]:
    return [file.data for file in (read_file(path), *reading.companions)]


def _format(asked: str | None, output: Path | None, plans: int) -> str:
    name = (asked or (formats.name_for(str(output)) if output else None) or "text").lower()
    if formats.describe(name).binary and output is None and sys.stdout.isatty():
        raise InputError.at("--format", f"{name} is not for a terminal; add --output FILE")
    if plans > 1 and name not in ("text", "json"):
        raise InputError.at("--format", f"a {name} report holds one plan; check them one by one")
    return name


def _write(
    reports: list[Report],
    name: str,
    output: Path | None,
    render_options: formats.RenderOptions,
    progress: Progress,
    as_list: bool,
) -> None:
    start, between, end = (
        (b"[\n", b",\n", b"]\n") if as_list and name == "json" else (b"", b"\n", b"")
    )
    with options.opened(output) as stream, progress:
        progress.show(f"Writing the {name} report")
        out = progress.giving_way(stream)
        for index, report in enumerate(reports):
            out.write(between if index else start)
            formats.write(report, name, out, render_options)
        out.write(end)
    for report in reports if output else ():
        print(f"{verdict_label(report)}: report written to {output}", file=sys.stderr)
    if output and name == "markup":
        suffix = markup.format_for(reports[0]).extensions[0]
        if output.suffix.lower() != suffix:
            print(f"warning: its name should end in {suffix}, for it to open", file=sys.stderr)

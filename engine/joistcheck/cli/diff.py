"""joistcheck diff"""

import dataclasses
import json
import re
import textwrap
from typing import Annotated, Literal

import typer

from joistcheck.checking.checker import check
from joistcheck.cli import options
from joistcheck.cli.progress import Progress
from joistcheck.errors import InputError
from joistcheck.readers import File, load_plan, read_file
from joistcheck.readers.text import decode, opening
from joistcheck.report import Finding, Report
from joistcheck.report.diff import Change, Diff, compare, is_violation
from joistcheck.report.faults import heading
from joistcheck.report.formats import json as json_report
from joistcheck.report.wording import verdict_label
from joistcheck.standards.catalogue import Catalogue
from joistcheck.terminal import printable

_KINDS = ("fixed", "new", "remaining", "removed")
_NAMED = 12
_Citation = tuple[str, str]
_Revision = Annotated[
    str, typer.Argument(help="A plan or a JSON report; with --server, a check id.")
]


def command(
    old: _Revision,
    new: _Revision,
    standards: options.Standards = None,
    settings: options.Settings = None,
    defaults: options.Defaults = None,
    rules: options.RuleFolders = None,
    columns: options.Columns = None,
    server: options.Server = None,
    everything: Annotated[
        bool, typer.Option("--all", help="List each undetermined finding too.")
    ] = False,
    format_name: Annotated[Literal["text", "json"], typer.Option("--format")] = "text",
    output: options.Output = None,
) -> None:
    """Say what was fixed, what is new and what remains. Exit 1 if a violation is new."""
    if server:
        from joistcheck.cli.client import Client

        if standards or settings or defaults or rules or columns:
            raise InputError.at("--server", "stored checks keep the options they were made with")
        reports = list(map(Client(server).report, (old, new)))
    else:
        reading = options.read_options(settings, defaults, None, columns)
        catalogue = Catalogue(rules or ())
        with Progress() as progress:
            progress.show(f"Checking {old} and {new}")
            reports = [
                json_report.read(decode(file), file.name)
                if _is_report(file)
                else check(load_plan(file, reading), standards, rules=catalogue)
                for file in map(read_file, (old, new))
            ]
    diff = compare(*reports)
    if format_name == "json":
        text = json.dumps(dataclasses.asdict(diff), indent=2)
    else:
        text = "\n".join(map(printable, _lines(diff, reports, everything)))
    with options.opened(output) as out:
        out.write(f"{text}\n".encode())
    raise typer.Exit(1 if any(is_violation(change.new) for change in diff.new) else 0)


def _is_report(file: File) -> bool:
    """No plan has a key `verdict`. PowerShell writes a redirected report in UTF-16."""
    is_json = opening(file).lstrip().startswith("{")
    return is_json and bool(re.search(r'(?<!\\)"verdict"\s*:\s*"', decode(file)))


def _lines(diff: Diff, reports: list[Report], everything: bool) -> list[str]:
    names = {standard.id: standard.name for report in reports for standard in report.standards}

    def citation(finding: Finding) -> _Citation:
        return names.get(finding.standard, finding.standard), finding.clause or finding.title

    lines = ["changed:", *(f"  {swap}" for swap in diff.swapped), ""] if diff.swapped else []
    for kind in _KINDS:
        changes: list[Change] = getattr(diff, kind)
        lines += [f"{kind}:"] if changes else []
        undetermined: dict[_Citation, dict[str, None]] = {}
        for change in changes:
            finding = change.new or change.old
            assert finding
            failed = next((f for f in (change.new, change.old) if f and f.outcome == "fail"), None)
            if everything or failed:
                subject = ", ".join(filter(None, [change.member, finding.part]))
                lines.append(
                    f"  {subject} [{' '.join(citation(finding))}] {heading(failed or finding)}"
                )
                lines += [f"      {line}" for line in _before_and_after(change)]
            else:
                undetermined.setdefault(citation(finding), {})[change.member] = None
        lead = "was undetermined" if kind in ("fixed", "removed") else "undetermined"
        lines += _clauses_by_marks(lead, undetermined)
        lines += [""] if changes else []
    counts = ", ".join(f"{len(getattr(diff, kind)):,} {kind}" for kind in _KINDS)
    return [*lines, f"{' -> '.join(map(verdict_label, reports))}: {counts}"]


def _clauses_by_marks(lead: str, marks_by_clause: dict[_Citation, dict[str, None]]) -> list[str]:
    """A bare schedule leaves the same clauses open on the same marks; say those once."""
    clauses: dict[tuple[tuple[str, ...], str], list[str]] = {}
    for (standard, clause), open_marks in marks_by_clause.items():
        clauses.setdefault((tuple(open_marks), standard), []).append(clause)
    lines = []
    for (marks, standard), cited in clauses.items():
        more = f" and {len(marks) - _NAMED:,} more" if len(marks) > _NAMED else ""
        text = printable(
            f"{lead} on {', '.join(marks[:_NAMED])}{more}: {standard} {', '.join(cited)}"
        )
        lines += textwrap.wrap(
            text, 100, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False
        )
    return lines


def _before_and_after(change: Change) -> list[str]:
    was, now = (
        f and f"{'waived' if f.waiver else f.outcome}, {f.message}"
        for f in (change.old, change.new)
    )
    if was == now:
        return [f"still: {now}"]
    return [f"{when}: {what}" for when, what in (("was", was), ("now", now)) if what]

"""What the API has a child process do with users' files. It imports only the engine."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from joistcheck import File, InputError
from joistcheck.checking.narrowing import chosen
from joistcheck.readers.formats import format_of
from joistcheck.standards.selection import select
from joistcheck_worker import trial
from joistcheck_worker.packs import load_rules
from joistcheck_worker.submission import Submission

T = TypeVar("T")


def caught(function: Callable[..., T], *arguments: Any) -> T | InputError:
    """An error is returned, for another process to raise."""
    try:
        return function(*arguments)
    except InputError as error:
        return error


def project_of(submission: Submission, folders: tuple[Path, ...]) -> str | None:
    """Read a submission without checking it."""
    chosen(submission.topics)
    plan, catalogue = submission.read(), load_rules(folders)
    trial.apply(plan, submission.trial)
    if not set(submission.standards or plan.standards or ()) <= set(catalogue.ids):
        select(plan, submission.standards, catalogue)  # for its error
    return plan.project


def sheets_in_view(file: File) -> list[str]:
    """The names of a workbook's sheets that are not hidden. Any other file has none."""
    if format_of(file).module != "joistcheck.readers.workbook":
        return []
    from joistcheck.readers.workbook.tabs import tabs_of

    return [tab.name for tab in tabs_of(file) if not tab.hidden]

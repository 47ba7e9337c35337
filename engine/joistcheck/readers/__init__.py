"""Bytes in, Plan out."""

import hashlib
import importlib
import os
from pathlib import Path

from joistcheck.collector import collector_paused
from joistcheck.errors import InputError
from joistcheck.plan import Plan
from joistcheck.plan.build import Draft, build_plan
from joistcheck.readers import limits, structured
from joistcheck.readers.formats import format_of
from joistcheck.readers.options import File, ReadOptions

__all__ = ["File", "ReadOptions", "load_plan", "read_draft", "read_file", "read_plan"]

_HEAD = limits.MEGABYTE
_WITHOUT_SHEETS = (".structured", ".delimited", ".ifc")


def read_plan(path: str | os.PathLike[str], options: ReadOptions | None = None) -> Plan:
    """Read a plan from a file. Raises InputError with every problem found."""
    return load_plan(read_file(path), options)


def load_plan(file: File, options: ReadOptions | None = None) -> Plan:
    """Read a plan that is already in memory."""
    options = options or ReadOptions()
    fill = structured.read_fill(options)
    with collector_paused():
        if options.companions:
            from joistcheck.readers.join import read_job

            draft = read_job(file, options, read_draft, fill)
        else:
            draft = read_draft(file, options)
        if options.events:
            from joistcheck.readers.events import add_events

            add_events(draft, options.events)
        plan = build_plan(draft, fill)
        plan.origin.reading.unreadable = list(plan.origin.reading.unsettled())
        return plan


def read_draft(file: File, options: ReadOptions) -> Draft:
    """The file as a tree of text in the plan's format, before defaults and validation."""
    kind = format_of(file)
    limits.check_size(file.name, len(file.data), kind.max_bytes)
    if options.sheets and kind.module.endswith(_WITHOUT_SHEETS):
        raise InputError.at("--sheet", f"{file.name} has no sheets or pages to choose from")
    draft: Draft = importlib.import_module(kind.module).read(file, options)
    draft.origin.file = file.name
    draft.origin.sha256 = hashlib.sha256(file.data).hexdigest()
    return draft


def read_file(path: str | os.PathLike[str]) -> File:
    name = os.fspath(path)
    try:
        with Path(path).open("rb") as stream:
            head = stream.read(_HEAD)
            if len(head) < _HEAD:
                return File(name, head)
            # Refuse by the size on disk where there is one; a pipe is read up to the limit.
            limit = format_of(File(name, head)).max_bytes
            limits.check_size(name, os.fstat(stream.fileno()).st_size, limit)
            data = head + stream.read(limit)
            limits.check_size(name, len(data), limit)
            return File(name, data)
    except FileNotFoundError:
        raise InputError.at(name, "no such file") from None
    except OSError as error:
        raise InputError.at(name, f"cannot be read: {error.strerror}") from None

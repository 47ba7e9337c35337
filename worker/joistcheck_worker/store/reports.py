"""Stored reports. None is ever changed: a waiver adds a new edition beside the first."""

import gzip
import io
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import dropwhile, takewhile
from json import dumps
from typing import BinaryIO, cast

import sqlalchemy as sa
from pydantic import TypeAdapter

from joistcheck import Report
from joistcheck.report.finding import Finding, Findings, Outcome
from joistcheck.report.formats import RenderOptions, json
from joistcheck_worker.store.database import Database
from joistcheck_worker.store.tables import checks, reports

_FINDINGS = b'  "findings": [\n'


@dataclass(frozen=True)
class Edition:
    """A report made ready to store, so that the slow part is done outside any transaction."""

    gzipped_json: bytes
    verdict: str
    summary: dict[str, int]
    shortfalls: list[str]

    @classmethod
    def of(cls, report: Report) -> "Edition":
        packed = io.BytesIO()
        with io.BufferedWriter(gzip.GzipFile(None, "wb", 3, packed, mtime=0), 1 << 16) as out:
            json.write(report, cast(BinaryIO, out), RenderOptions(passes=True))
        return cls(packed.getvalue(), report.verdict, report.summary, report.shortfalls)


def append(connection: sa.Connection, check_id: str, edition: Edition) -> None:
    following = sa.func.coalesce(checks.c.edition, 0) + 1
    number = connection.scalar(
        checks.update()
        .where(checks.c.id == check_id)
        .values(edition=following, verdict=edition.verdict, summary=edition.summary)
        .values(shortfalls=edition.shortfalls)
        .returning(checks.c.edition)
    )
    connection.execute(
        reports.insert().values(
            check_id=check_id, edition=number, gzipped_json=edition.gzipped_json
        )
    )


def gzipped_json(db: Database, check_id: str, edition: int) -> bytes:
    wanted = (reports.c.check_id == check_id, reports.c.edition == edition)
    return bytes(db.value(sa.select(reports.c.gzipped_json).where(*wanted)))


def load(db: Database, check_id: str, edition: int) -> Report:
    return unpack(gzipped_json(db, check_id, edition))


def unpack(packed: bytes) -> Report:
    """The findings stay compressed until they are read, so a large report needs little memory.

    This rests on the JSON report's layout: the findings come last, one a line.
    """
    report = head(packed)

    def select(outcomes: Collection[Outcome]) -> Iterator[Finding]:
        # In users' text a quote is escaped, so this can match only the key itself.
        wanted = re.compile(f'"outcome": ?"({"|".join(outcomes)})"'.encode())
        for line in filter(wanted.search, dropwhile(_FINDINGS.__ne__, _lines(packed))):
            yield _finding().validate_json(line.rstrip(b",\n"))

    return replace(report, findings=Findings(sum(report.summary.values()), select))


def head(packed: bytes) -> Report:
    """The report without its findings."""
    return json.read(b"".join([*takewhile(_FINDINGS.__ne__, _lines(packed)), _FINDINGS, b"]}"]))


def findings_of(packed: bytes, member: str) -> list[Finding]:
    """One mark's findings, without building the others."""
    wanted = f'"member": {dumps(member)}'.encode()
    lines = (line for line in dropwhile(_FINDINGS.__ne__, _lines(packed)) if wanted in line)
    return [_finding().validate_json(line.rstrip(b",\n")) for line in lines]


def chunks(packed: bytes, superseded_by: str | None = None) -> Iterator[bytes]:
    """The JSON, byte for byte as it was stored, but for what has superseded it since."""
    read = partial(gzip.GzipFile(fileobj=io.BytesIO(packed)).read, 1 << 20)
    first = read()
    if superseded_by:
        line = f'\n  "superseded_by": {dumps(superseded_by)},'.encode()
        first = b"{" + line + first[1:].replace(b'\n  "superseded_by": null,', b"", 1)
    yield first
    yield from iter(read, b"")


def _lines(packed: bytes) -> Iterator[bytes]:
    return io.BufferedReader(gzip.GzipFile(fileobj=io.BytesIO(packed)), 1 << 16)


@cache
def _finding() -> TypeAdapter[Finding]:
    return TypeAdapter(Finding)

"""A project's record of waivers, which only grows: a revocation is one more entry.

A waiver covers the revision it was granted on and every later one of the same job.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import sqlalchemy as sa

from joistcheck import Finding, Report
from joistcheck.plan.waiver import Waiver
from joistcheck.report.model import WaiverStatus, verdict_of
from joistcheck.report.topics import SET_ASIDE
from joistcheck.report.waivers import apply_waivers, matches, open_findings
from joistcheck_worker.gate import Judgement
from joistcheck_worker.gate.job import Job
from joistcheck_worker.store import reports
from joistcheck_worker.store.database import Database, Row
from joistcheck_worker.store.reports import Edition
from joistcheck_worker.store.tables import checks, projects, waivers

Entry = Mapping[Any, Any]
WAIVER_FIELDS = ("rule", "member", "part", "fingerprint", "by", "reason", "date")


def record(db: Database, project_id: str) -> list[Row]:
    mine = sa.select(waivers).where(waivers.c.project_id == project_id)
    return db.rows(mine.order_by(waivers.c.number))


def standing(entries: Sequence[Entry], revision: int) -> list[Entry]:
    """The grants that cover this revision and have not been revoked."""
    revoked = {entry["revokes"] for entry in entries}
    return [
        entry
        for entry in entries
        if not entry["revokes"] and entry["number"] not in revoked and entry["revision"] <= revision
    ]


def waiver_of(entry: Entry) -> Waiver:
    source = f"waiver {entry['number']} of revision {entry['revision']}"
    return Waiver.model_construct(source=source, **{name: entry[name] for name in WAIVER_FIELDS})


def entry_of(waiver: Entry, check: Row, recorded_by: str) -> Entry:
    return {
        **{name: waiver[name] for name in WAIVER_FIELDS},
        **{name: check[name] for name in ("project_id", "revision")},
        "check_id": check["id"],
        "recorded_by": recorded_by,
    }


def entries_for(
    db: Database, check: Row, judged: Judgement, entries: Sequence[Entry]
) -> list[Entry]:
    """What a reviewer's submission adds. Sending a plan again does not undo a revocation."""
    if not judged.grants:
        return []
    held, _ = _sorted_out(db, check["id"], judged.report, standing(entries, check["revision"]))
    settled = [*held, *(entry for entry in entries if entry["revokes"])]
    known = {(entry["rule"], entry["member"], entry["fingerprint"]) for entry in settled}
    fresh = {(w.rule, w.member, w.fingerprint): w for w in judged.grants}
    return [
        entry_of(dict(w), check, check["submitted_by"]) for k, w in fresh.items() if k not in known
    ]


def covering(
    db: Database, check: Row, report: Report, finding: Finding, entries: Sequence[Entry]
) -> int | None:
    """The number of a grant that holds for this finding."""
    named = [
        entry
        for entry in standing(entries, check["revision"])
        if (entry["rule"], entry["member"]) == (finding.rule, finding.member)
    ]
    member = next((m for m in report.members if m.mark == finding.member), None)
    held, _ = _sorted_out(db, check["id"], report, named)
    return next((e["number"] for e in held if matches(e["fingerprint"], finding, member)), None)


def waived(
    db: Database,
    check_id: str,
    report: Report,
    grants: Sequence[Entry],
    jobs: Mapping[str, Job] | None = None,
) -> Report:
    """A check's first edition, with these grants. `jobs` has those of checks not yet stored."""
    held, lapsed = _sorted_out(db, check_id, report, grants, jobs)
    report = apply_waivers(report, list(map(waiver_of, held)))
    in_force = {(s.rule, s.member, s.fingerprint) for s in report.waivers if s.state == "in_force"}
    statuses = [
        status
        for status in (*report.waivers, *lapsed)
        if status.state == "in_force"
        or (status.rule, status.member, status.fingerprint) not in in_force
    ]
    asides = open_findings(report, {key[:2] for key in in_force if key[0] == SET_ASIDE})
    approved = {f.message for found in asides.values() for f in found if f.waiver}
    shortfalls = [sentence for sentence in report.shortfalls if sentence not in approved]
    verdict = verdict_of(report.summary) if approved else report.verdict
    return replace(report, verdict=verdict, shortfalls=shortfalls, waivers=statuses)


def _sorted_out(
    db: Database,
    check_id: str,
    report: Report,
    grants: Sequence[Entry],
    jobs: Mapping[str, Job] | None = None,
) -> tuple[list[Entry], list[WaiverStatus]]:
    """The grants that were for this job and these quantities, and why the others lapse."""
    job, held, lapsed = Job.of(report), [], []
    known = {**(jobs or {}), check_id: job}
    job_of = cache(lambda i: known.get(i) or Job.of(reports.head(reports.gzipped_json(db, i, 1))))
    for entry in grants:
        if cause := job.departure(job_of(entry["check_id"]), entry["member"]):
            waiver = waiver_of(entry)
            note = f"The waiver of {waiver.rule} on {waiver.member} has lapsed: {cause}."
            fields = {name: entry[name] for name in WAIVER_FIELDS}
            lapsed.append(WaiverStatus(**fields, source=waiver.source, state="lapsed", note=note))
        else:
            held.append(entry)
    return held, lapsed


class Addition:
    """Entries for one revision, with a new edition of each stored report that they touch.

    It is made ready outside any transaction, and stored in one if the project has not moved on.
    """

    def __init__(
        self,
        db: Database,
        entries: Sequence[Entry],
        new: Sequence[Entry],
        jobs: Mapping[str, Job] | None = None,
    ) -> None:
        self._db, self._count = db, len(entries)
        self.new = [
            {"revokes": None, **e, "number": n} for n, e in enumerate(new, len(entries) + 1)
        ]
        self._editions = {}
        for check in db.rows(self._touched()) if new else ():
            grants = standing([*entries, *self.new], check["revision"])
            report = waived(db, check["id"], reports.load(db, check["id"], 1), grants, jobs)
            self._editions[check["id"]] = Edition.of(report)

    def is_current(self, connection: sa.Connection, project_id: str) -> bool:
        """Locks the project until the transaction ends."""
        connection.execute(
            sa.select(projects.c.id).where(projects.c.id == project_id).with_for_update()
        )
        count = sa.select(sa.func.count()).where(waivers.c.project_id == project_id)
        if connection.scalar(count) != self._count:
            return False
        return not self.new or set(connection.scalars(self._touched())) == set(self._editions)

    def store(self, connection: sa.Connection) -> list[Row]:
        inserts = (waivers.insert().values({**e, "recorded_at": self._db.now()}) for e in self.new)
        stored = [connection.execute(i.returning(waivers)).mappings().one() for i in inserts]
        for check_id, edition in self._editions.items():
            reports.append(connection, check_id, edition)
        return stored

    def _touched(self) -> sa.Select[Any]:
        return sa.select(checks.c.id, checks.c.revision).where(
            checks.c.project_id == self.new[0]["project_id"],
            checks.c.revision >= self.new[0]["revision"],
            checks.c.status == "done",
        )


def append(db: Database, entries: Sequence[Entry], entry: Entry) -> Entry | None:
    """None when the project has moved on since `entries` was read: read it again and retry."""
    addition = Addition(db, entries, [entry])
    with db.write() as connection:
        is_current = addition.is_current(connection, entry["project_id"])
        return addition.store(connection)[0] if is_current else None

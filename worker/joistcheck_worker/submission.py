"""A plan and the options to check it with: what `joistcheck check` takes, with files in memory."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import joistcheck
from joistcheck import File, InputError, Plan, ReadOptions, Report
from joistcheck.plan.waiver import Waiver
from joistcheck.report.waivers import set_aside
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.selection import select

FILE_ROLES = ("plan", "defaults", "events")


@dataclass(frozen=True)
class Submission:
    files: dict[str, File]
    """By role. There is always a plan."""
    standards: tuple[str, ...] = ()
    settings: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    by_reviewer: bool = False
    """Otherwise anybody who can submit could waive a finding, by writing a waiver in the plan."""

    def read(self) -> Plan:
        defaults, events = self.files.get("defaults"), self.files.get("events")
        options = ReadOptions(self.settings, defaults, events, self.columns)
        return joistcheck.load_plan(self.files["plan"], options)

    def check(self, rule_folders: tuple[Path, ...]) -> Report:
        plan, unapproved = self.read(), list[Waiver]()
        if not self.by_reviewer:
            plan.waivers, unapproved = [], plan.waivers
        report = joistcheck.check(plan, self.standards, rules=load_rules(rule_folders))
        return set_aside(report, unapproved)

    def record(self) -> dict[str, Any]:
        """As it is stored, with each file's digest in place of its content."""
        return {
            "files": {
                role: {"name": file.name, "sha256": hashlib.sha256(file.data).hexdigest()}
                for role, file in self.files.items()
            },
            "standard": list(self.standards),
            "set": list(self.settings),
            "map": list(self.columns),
            "by_reviewer": self.by_reviewer,
        }

    @classmethod
    def from_record(cls, record: dict[str, Any], content: Callable[[str], bytes]) -> "Submission":
        files = {role: File(f["name"], content(f["sha256"])) for role, f in record["files"].items()}
        standards, settings, columns = (tuple(record[key]) for key in ("standard", "set", "map"))
        return cls(files, standards, settings, columns, record["by_reviewer"])


@cache
def load_rules(folders: tuple[Path, ...]) -> Catalogue:
    """Once a process. A firm's packs compile now, so a fault in one stops the service's start."""
    catalogue = Catalogue(folders)
    for pack_id in catalogue.own:
        catalogue.compiled(pack_id)
    return catalogue


def warm_up(folders: tuple[Path, ...]) -> None:
    """Compile the usual packs before the first check arrives."""
    select(Plan(), None, load_rules(folders))


def project_or_error(submission: Submission, folders: tuple[Path, ...]) -> str | InputError | None:
    """Read a submission without checking it. An error is returned, for another process to raise."""
    try:
        plan, catalogue = submission.read(), load_rules(folders)
        if not set(submission.standards or plan.standards or ()) <= set(catalogue.ids):
            select(plan, submission.standards, catalogue)  # for its error
    except InputError as error:
        return error
    return plan.project

"""A plan and the options to check it with: what `joistcheck check` takes, with files in memory."""

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any, Literal

import joistcheck
from joistcheck import File, Plan, ReadOptions

Matter = Literal["waivers", "scope", "columns", "sheets", "values"]
"""What only a reviewer may decide: the plan's own waivers, how narrow the check is, and what the
column mappings, the choice of sheets and the values from outside the file set aside."""
MATTERS: tuple[Matter, ...] = ("waivers", "scope", "columns", "sheets", "values")
_COMPANION = "with."


@dataclass(frozen=True)
class Details:
    """A team's typical details, as they stood when they were applied."""

    name: str
    settings: tuple[str, ...]
    by_reviewer: bool = False
    """A reviewer who applies a set that a submitter saved has not decided what is in it."""


@dataclass(frozen=True)
class Submission:
    files: dict[str, File]
    """By role: plan, which is always there, defaults, events, and with.1, with.2..."""
    standards: tuple[str, ...] = ()
    settings: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    by_reviewer: bool = False
    """Of whoever sent this revision, never of an earlier one."""
    topics: tuple[str, ...] = ()
    sheets: tuple[str, ...] = ()
    details: Details | None = None
    trial: tuple[str, ...] = ()
    """MARK:KEY=VALUE, in place of what the file says."""
    unapproved: tuple[Matter, ...] = ()
    """What a reviewer's revision took over from a submitter, and so did not decide."""

    def approves(self, matter: Matter) -> bool:
        return self.by_reviewer and matter not in self.unapproved and not self.trial

    @property
    def companions(self) -> list[File]:
        return [file for role, file in self.files.items() if role.startswith(_COMPANION)]

    def joined_by(self, companions: Iterable[File]) -> "Submission":
        """With these further documents. Each takes the place of one that has its name."""
        companions = list(companions)
        names = {file.name for file in companions}
        every = [*(file for file in self.companions if file.name not in names), *companions]
        files = {r: file for r, file in self.files.items() if not r.startswith(_COMPANION)}
        files |= {f"{_COMPANION}{number}": file for number, file in enumerate(every, 1)}
        return replace(self, files=files)

    def options(self) -> ReadOptions:
        return ReadOptions(
            settings=(*(self.details.settings if self.details else ()), *self.settings),
            defaults=self.files.get("defaults"),
            events=self.files.get("events"),
            columns=self.columns,
            sheets=self.sheets,
            companions=tuple(self.companions),
        )

    def read(self) -> Plan:
        """The plan as it was sent. A trial's changes are not yet in it."""
        return joistcheck.load_plan(self.files["plan"], self.options())

    def record(self) -> dict[str, Any]:
        """As it is stored, with each file's digest in place of its content."""
        later = {
            "topic": list(self.topics),
            "sheet": list(self.sheets),
            "details": self.details and {"name": self.details.name, "set": self.details.settings},
            "trial": list(self.trial),
            "unapproved": list(self.unapproved),
        }
        return {
            "files": {
                role: {"name": file.name, "sha256": hashlib.sha256(file.data).hexdigest()}
                for role, file in self.files.items()
            },
            "standard": list(self.standards),
            "set": list(self.settings),
            "map": list(self.columns),
            "by_reviewer": self.by_reviewer,
            # Left out when unused: stored idempotency keys hold digests of records without them.
            **{key: value for key, value in later.items() if value},
        }

    @classmethod
    def from_record(cls, record: dict[str, Any], content: Callable[[str], bytes]) -> "Submission":
        details = record.get("details")
        return cls(
            {role: File(f["name"], content(f["sha256"])) for role, f in record["files"].items()},
            standards=tuple(record["standard"]),
            settings=tuple(record["set"]),
            columns=tuple(record["map"]),
            by_reviewer=record["by_reviewer"],
            topics=tuple(record.get("topic", ())),
            sheets=tuple(record.get("sheet", ())),
            details=details and Details(details["name"], tuple(details["set"])),
            trial=tuple(record.get("trial", ())),
            unapproved=tuple(record.get("unapproved", ())),
        )

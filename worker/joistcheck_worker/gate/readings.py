"""A submission's file, read with only some of its options."""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from typing import Any, NamedTuple

import joistcheck
from joistcheck import File, InputError, Plan, ReadOptions
from joistcheck.plan.reading import Decision
from joistcheck.readers.understanding.answers import Unused
from joistcheck_worker.submission import Submission


class Loss(NamedTuple):
    """Something that one reading has and the next has not."""

    what: str
    mark: str | None = None


class Readings:
    def __init__(self, submission: Submission, plan: Plan) -> None:
        self.plan, self.options, self._file = plan, submission.options(), submission.files["plan"]
        units = plan.origin.supplied.get("units")  # without which no bare number can be read
        self._unfilled = replace(
            self.options, settings=(f"units={units}",) if units else (), defaults=None
        )
        self._read: dict[tuple[File, ReadOptions], Plan | None] = {}
        self._read[self._file, self.options] = plan

    def overrides(self, by_values: bool) -> list[Decision]:
        """Those that the reader itself noted: of supplied values, or else of mappings."""
        decisions, mapped = self.plan.origin.reading.decisions, self.options.columns
        return [d for d in decisions if d.overrides and (d.option not in mapped) == by_values]

    def by_document(self) -> Iterator["Readings"]:
        """With each document in turn as the file, since the submitter chooses which comes first."""
        yield self
        files = [self._file, *self.options.companions]
        for number in range(1, len(files)):
            turned, others = copy(self), (*files[:number], *files[number + 1 :])
            turned._file, turned.options = files[number], replace(self.options, companions=others)
            turned._unfilled = replace(self._unfilled, companions=others)
            yield turned

    def alone(self) -> Plan | None:
        """The file without the job's other documents."""
        return self.without("companions")

    def with_fewer_documents(self) -> Iterator[Plan]:
        """With the supplied values: the file alone, and then with each other document."""
        others = tuple(self.options.companions)
        for kept in [(), *((other,) for other in others if len(others) > 1)]:
            if plan := self._reading(replace(self.options, companions=kept)) or self.alone():
                yield plan

    def without(self, *names: str) -> Plan | None:
        """Less these options, and always less what is filled in. None if it cannot be read so."""
        dropped: dict[str, Any] = dict.fromkeys(names, ())
        return self._reading(replace(self._unfilled, **dropped))

    def _reading(self, options: ReadOptions) -> Plan | None:
        key = (self._file, options)
        if key not in self._read:
            try:
                self._read[key] = joistcheck.load_plan(*key)
            except InputError as error:
                fewer = _less_refused(options, error)
                self._read[key] = None if fewer == options else self._reading(fewer)
        return self._read[key]


def _less_refused(options: ReadOptions, error: InputError) -> ReadOptions:
    """An option that speaks of what was left out must not keep the rest from being judged."""
    if unused := {p.option for p in error.problems if isinstance(p, Unused)} & {*options.columns}:
        return replace(options, columns=tuple(c for c in options.columns if c not in unused))
    if any(problem.place == "--sheet" for problem in error.problems):
        return replace(options, sheets=())
    for_all = tuple(s for s in options.settings if ":" not in s.partition("=")[0])
    if options.events or for_all != options.settings:
        return replace(options, events=None, settings=for_all)
    return options

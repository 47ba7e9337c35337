"""A submission's file, read with only some of its options."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import joistcheck
from joistcheck import InputError, Plan, ReadOptions
from joistcheck.plan.reading import Decision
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
        self._read: dict[ReadOptions, Plan | None] = {self.options: plan}

    def overrides(self, by_values: bool) -> list[Decision]:
        """Those that the reader itself noted: of supplied values, or else of mappings."""
        decisions, mapped = self.plan.origin.reading.decisions, self.options.columns
        return [d for d in decisions if d.overrides and (d.option not in mapped) == by_values]

    def alone(self) -> Plan | None:
        """The file without the job's other documents."""
        return self.without("companions") or self.without("companions", "columns")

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
        if options not in self._read:
            try:
                self._read[options] = joistcheck.load_plan(self._file, options)
            except InputError:
                self._read[options] = None
        return self._read[options]

"""What a submission's options set aside of its file. Each is a finding for a reviewer to waive.

They are found by reading and judging the file without those options, so a new reader or a new
plan key is covered as it is.
"""

import hashlib
import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from pydantic import BaseModel

import joistcheck
from joistcheck import Finding, InputError, Plan, ReadOptions, Report
from joistcheck.plan.keys import keys_of
from joistcheck_worker.gate.judgements import is_exemption, without_judgements
from joistcheck_worker.gate.wording import some
from joistcheck_worker.submission import Matter, Submission

RULE = "joistcheck/set-aside"
_NEEDS = " That is a waiver, which only a reviewer can grant."
_LEADS = {
    "columns": "The column mapping sets aside what the file says",
    "sheets": "The choice of sheets sets aside part of the file",
    "values": "Values from outside the file lift what it would be held to",
}
_LABELS = {"mark", "level", "drawn_mark", "global_id"}
Check = Callable[[Plan], Report]


def find(submission: Submission, plan: Plan, report: Report, check: Check) -> dict[Matter, Finding]:
    readings = _Readings(submission, plan)
    found: dict[Matter, list[str]] = {
        "columns": list(_by_columns(readings)) if submission.columns else [],
        "sheets": list(_by_sheets(readings)) if submission.sheets else [],
        "values": list(dict.fromkeys(_by_values(readings, report, check))),
    }
    return {m: _finding(submission, plan, m, causes) for m, causes in found.items() if causes}


def reason(finding: Finding) -> str:
    return finding.message.removesuffix(_NEEDS)


class _Readings:
    """The file, read with only some of the options. None where it cannot be read so."""

    def __init__(self, submission: Submission, plan: Plan) -> None:
        self.plan, self.options, self._file = plan, submission.options(), submission.files["plan"]
        units = plan.origin.supplied.get("units")  # without which no bare number can be read
        self._unfilled = replace(
            self.options, settings=(f"units={units}",) if units else (), defaults=None
        )
        self._read = cache(self._load)

    def without(self, *options: str) -> Plan | None:
        """And always without what the settings and defaults fill in."""
        return self._read(replace(self._unfilled, **dict.fromkeys(options, ())))  # type: ignore[arg-type]

    def _load(self, options: ReadOptions) -> Plan | None:
        try:
            return (
                self.plan if options == self.options else joistcheck.load_plan(self._file, options)
            )
        except InputError:
            return None


def _by_columns(readings: _Readings) -> Iterator[str]:
    decisions = readings.plan.origin.reading.decisions
    yield from (f"`{decision.option}`" for decision in decisions if decision.overrides)
    for fewer in (("sheets",), ()):
        before, after = readings.without("columns", *fewer), readings.without(*fewer)
        if before and after:
            yield from _lost(before, after)
            return


def _by_sheets(readings: _Readings) -> Iterator[str]:
    before, after = readings.without("sheets"), readings.without() or readings.plan
    if before is None:
        yield f"only {some(readings.options.sheets)} was read, and the rest cannot be read with it"
        return
    yield from _lost(before, after)
    left = {row.source for row in after.origin.reading.unsettled()}
    for row in before.origin.reading.unsettled():
        if row.source not in left:
            yield f"{row.source} is left out, and was not understood"


def _lost(before: Plan, after: Plan) -> Iterator[str]:
    by_mark = {member.mark: member for member in after.members}
    by_source = {member.source: member for member in after.members}
    for member in before.members:
        same = by_mark.get(member.mark)
        if not same or same.source != member.source:
            same = by_source.get(member.source) or same
        if same is None:
            yield f"{member.mark} is left out"
        elif keys := list(dict.fromkeys(_overruled(member, same))):
            yield f"{some(keys)} of {member.mark}"
    yield from (name for name in ("method", "load_standard") if _differs(before, after, name))


def _differs(before: object, after: object, name: str) -> bool:
    return getattr(before, name) not in (None, getattr(after, name, None))


def _overruled(before: BaseModel, after: BaseModel | None, prefix: str = "") -> Iterator[str]:
    for name, key in keys_of(type(before)).items():
        if name in _LABELS or not _differs(before, after, name):
            continue
        was, now = getattr(before, name), getattr(after, name, None)
        if isinstance(was, BaseModel):
            yield from _overruled(was, now, f"{prefix}{name}.")
        elif name == "ends" and now:
            for ends in zip((was * 2)[:2], now * 2, strict=False):
                yield from _overruled(*ends, "ends.")
        elif not (key.many and now and all(item in now for item in was) and len(now) > len(was)):
            yield prefix + name


def _by_values(readings: _Readings, report: Report, check: Check) -> Iterator[str]:
    plan, options = readings.plan, readings.options
    if not (plan.origin.supplied or options.columns or options.companions):
        return
    lifted = _Lifted(report, check)
    unfilled = readings.without()
    documents = readings.without("columns") or unfilled
    yield from lifted.by_judgements(plan, documents, undetermined_too=True)
    if unfilled and unfilled is not plan:
        yield from lifted.of_capacity(unfilled, "the supplied values")
        asked = {question.text for question in plan.origin.reading.questions}
        for question in unfilled.origin.reading.questions:
            if question.text not in asked:
                yield f"the {question.kind} `{question.text}`, which was not understood"
    if options.companions and (
        alone := readings.without("companions") or readings.without("companions", "columns")
    ):
        yield from lifted.by_judgements(plan, alone, undetermined_too=False)
        yield from lifted.of_capacity(alone, "the other documents")


class _Lifted:
    """Findings that a plan with fewer values has, and the report has not."""

    def __init__(self, report: Report, check: Check) -> None:
        self._report, self._check = report, check

    def by_judgements(self, plan: Plan, stated: Plan | None, undetermined_too: bool) -> list[str]:
        taken: set[str] = set()
        plain = without_judgements(plan, stated, taken)
        if not taken:
            return []
        before = self._check(plain)
        findings = [*before.findings.select("fail")]
        if undetermined_too and any(map(is_exemption, taken)):
            findings += before.findings.select("undetermined")
        return self._gone(before, findings, some(sorted(taken)))

    def of_capacity(self, plan: Plan, cause: str) -> list[str]:
        """No further fact makes a member strong or stiff enough."""
        before = self._check(plan)
        return self._gone(before, [f for f in before.findings.select("fail") if f.capacity], cause)

    def _gone(self, before: Report, findings: list[Finding], cause: str) -> list[str]:
        if not findings:
            return []
        reports = (before, self._report)
        drawn = {m.mark: m.drawn_mark for r in reports for m in r.members if m.drawn_mark}
        still_open = {
            (f.rule, mark, f.part)
            for f in self._report.findings.select("fail", "undetermined")
            for mark in (f.member, drawn.get(f.member))
        }
        return [
            f"“{f.title}” on {f.member}, by {cause}"
            for f in findings
            if still_open.isdisjoint((f.rule, f.member, part) for part in (f.part, None))
        ]


def _finding(submission: Submission, plan: Plan, matter: Matter, causes: list[str]) -> Finding:
    """A waiver of it holds for these very files, while the same is set aside in the same way."""
    options = submission.options()
    files = [f for role, f in submission.files.items() if role not in ("defaults", "events")]
    basis = [matter, causes, [hashlib.sha256(file.data).hexdigest() for file in files]]
    basis += [sorted(options.columns), sorted(options.sheets)]
    return Finding(
        RULE,
        "joistcheck",
        "",
        matter,
        "undetermined",
        f"{_LEADS[matter]}: {some(causes, 4, '; ')}.{_NEEDS}",
        source=submission.files["plan"].name,
        title="What the file says is not set aside",
        topic="documents",
        fingerprint=hashlib.sha256(json.dumps([basis, _loads(plan)]).encode()).hexdigest()[:12],
    )


def _loads(plan: Plan) -> list[str]:
    """What stands in for what was set aside. Details of ends and bridging may still be added."""
    details = {"ends", "bridging", "deck", "erection", "use"}
    return [member.model_dump_json(exclude=details, exclude_none=True) for member in plan.members]

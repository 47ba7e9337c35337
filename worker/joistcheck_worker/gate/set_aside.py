"""What a submission's options set aside of its file. Each is a finding for a reviewer to waive.

They are found by reading and judging the file without those options, so a new reader is covered
as it is.
"""

import hashlib
import json

from joistcheck import Finding, Plan, Report
from joistcheck.readers.join.documents import key_of
from joistcheck.report.topics import SET_ASIDE
from joistcheck.standards.catalogue import Catalogue
from joistcheck_worker.gate.lifted import by_values
from joistcheck_worker.gate.overruled import by_columns, by_sheets
from joistcheck_worker.gate.readings import Loss, Readings
from joistcheck_worker.gate.undercut import by_lesser_values
from joistcheck_worker.gate.wording import some
from joistcheck_worker.submission import Matter, Submission

_NEEDS = " That is a waiver, which only a reviewer can grant."
_LEADS = {
    "columns": "The column mapping sets aside what the file says",
    "sheets": "The choice of sheets leaves out part of the file",
    "values": "Values from outside the file set aside what it would be held to",
}
_DETAILS = {"ends", "bridging", "deck", "erection", "use"}


def find(
    submission: Submission, readings: Readings, report: Report, catalogue: Catalogue
) -> dict[Matter, Finding]:
    plan = readings.plan
    found: dict[Matter, list[Loss]] = {
        "columns": list(by_columns(readings)) if submission.columns else [],
        "sheets": list(by_sheets(readings)) if submission.sheets else [],
        "values": [*by_values(readings, report, catalogue), *by_lesser_values(readings)],
    }
    return {m: _finding(submission, plan, m, losses) for m, losses in found.items() if losses}


def reason(finding: Finding) -> str:
    return finding.message.removesuffix(_NEEDS)


def _finding(submission: Submission, plan: Plan, matter: Matter, losses: list[Loss]) -> Finding:
    marks: dict[str, list[str]] = {}
    for loss in dict.fromkeys(losses):
        marks.setdefault(loss.what, []).extend(filter(None, [loss.mark]))
    told = [f"{what} ({some(of)})" if of else what for what, of in marks.items()]
    named = {key_of(loss.mark) for loss in losses if loss.mark}
    return Finding(
        SET_ASIDE,
        "joistcheck",
        "",
        matter,
        "undetermined",
        f"{_LEADS[matter]}: {some(told, 6, '; ')}.{_NEEDS}",
        source=submission.files["plan"].name,
        title="What the file says is not set aside",
        topic="documents",
        fingerprint=_fingerprint(submission, plan, marks),
        figures=tuple(
            m.mark for m in plan.members if named & {key_of(m.mark), key_of(m.drawn_mark or "")}
        ),
    )


def _fingerprint(submission: Submission, plan: Plan, lost: dict[str, list[str]]) -> str:
    """Of these very files, what is set aside, and what stands in for it. Details may be added."""
    files = [submission.files["plan"], *submission.companions]
    addable = {key for key in _DETAILS if not any(key in what for what in lost)}
    basis = [
        [hashlib.sha256(file.data).hexdigest() for file in files],
        lost,
        [m.model_dump_json(exclude=addable, exclude_none=True) for m in plan.members],
    ]
    return hashlib.sha256(json.dumps(basis).encode()).hexdigest()[:12]

"""The difference between two revisions, with like changes gathered."""

from collections import defaultdict
from typing import Any

from joistcheck.report.diff import Change, Diff
from joistcheck.report.faults import heading
from joistcheck.report.finding import Finding
from joistcheck.report.model import Report
from joistcheck.report.wording import RANK, Citations, Status, plain, sentence, status_of, subject

_Side = tuple[Status, str] | None


def changes(diff: Diff, report: Report) -> dict[str, Any]:
    cite = Citations(report)
    kinds = {"new": diff.new, "fixed": diff.fixed, "removed": diff.removed}
    kinds["remaining"] = diff.remaining
    return {
        "old_verdict": diff.old_verdict,
        "new_verdict": diff.new_verdict,
        "old_limits": diff.old_limits,
        "new_limits": diff.new_limits,
        "swapped": [plain(swap) for swap in diff.swapped],
        **{kind: {"count": len(of), "rules": _by_rule(of, cite)} for kind, of in kinds.items()},
    }


def _by_rule(found: list[Change], cite: Citations) -> list[dict[str, Any]]:
    rules: dict[tuple[str, str, str], dict[tuple[_Side, _Side], list[str]]] = defaultdict(dict)
    for change in sorted(found, key=_worst_first):
        if finding := change.new or change.old:
            title = heading(min(filter(None, (change.new, change.old)), key=_rank))
            alike = rules[title, finding.title, cite(finding.standard, finding.clause)]
            alike.setdefault((_side(change.old), _side(change.new)), []).append(subject(finding))
    return [
        {
            "title": title,
            "status": min((new[0] for _, new in alike if new), key=RANK.__getitem__, default=None),
            "holds": holds if holds != title else None,
            "cite": cited,
            "count": sum(map(len, alike.values())),
            "rows": [{"old": old, "new": new, "marks": who} for (old, new), who in alike.items()],
        }
        for (title, holds, cited), alike in rules.items()
    ]


def _worst_first(change: Change) -> int:
    return min(_rank(finding) for finding in (change.old, change.new) if finding)


def _rank(finding: Finding) -> int:
    return RANK[status_of(finding)]


def _side(finding: Finding | None) -> _Side:
    return (status_of(finding), plain(sentence(finding.message))) if finding else None

"""What changed between the reports of two revisions."""

from collections import defaultdict
from dataclasses import dataclass, field

from joistcheck.report.finding import Finding
from joistcheck.report.model import Report, Verdict
from joistcheck.report.topics import held_back, topic_of
from joistcheck.report.wording import verdict_limits


@dataclass(frozen=True, slots=True)
class Change:
    rule: str
    member: str
    old: Finding | None
    new: Finding | None


@dataclass(slots=True)
class Diff:
    old_verdict: Verdict
    new_verdict: Verdict
    fixed: list[Change] = field(default_factory=list)
    new: list[Change] = field(default_factory=list)
    """Findings that were not there, and violations that were undetermined or waived."""
    remaining: list[Change] = field(default_factory=list)
    removed: list[Change] = field(default_factory=list)
    """The member is gone, or the rule no longer ran on it. That is not a fix."""
    swapped: list[str] = field(default_factory=list)
    """Each mark whose designation changed, as `J4: 24K4 → 26K6`."""
    old_limits: str = ""
    new_limits: str = ""
    """What limits each verdict, as `(span only)`."""


def compare(old: Report, new: Report) -> Diff:
    diff = Diff(old.verdict, new.verdict, swapped=_swapped(old, new))
    diff.old_limits, diff.new_limits = verdict_limits(old), verdict_limits(new)
    before, after = _not_passed(old), _not_passed(new)
    passes, held = _passes(new, before), held_back(new.findings)
    unlisted = _unlisted_passes(old, new, before) if passes is None else set()
    for key in {**before, **after}:
        for was, now in _paired(before.get(key, []), after.get(key, [])):
            if now := now or held.get(key[1]):
                is_new = was is None or (is_violation(now) and not is_violation(was))
                (diff.new if is_new else diff.remaining).append(Change(*key, was, now))
            elif was and passes and key in passes:
                passed = next((f for f in passes[key] if f.part == was.part), None)
                passed = passed or next((f for f in passes[key] if not f.part), None)
                fixed = passed or not was.part
                (diff.fixed if fixed else diff.removed).append(Change(*key, was, passed))
            else:
                (diff.fixed if key in unlisted else diff.removed).append(Change(*key, was, None))
    return diff


def _swapped(old: Report, new: Report) -> list[str]:
    was = {member.mark: member.designation for member in old.members}
    swaps = (
        f"{m.drawn_mark or m.mark}: {was[m.mark] or 'none'} → {m.designation or 'none'}"
        for m in new.members
        if was.get(m.mark, m.designation) != m.designation
    )
    return list(dict.fromkeys(swaps))


def is_violation(finding: Finding | None) -> bool:
    return finding is not None and finding.outcome == "fail" and finding.waiver is None


_ByRuleAndMember = dict[tuple[str, str], list[Finding]]


def _not_passed(report: Report) -> _ByRuleAndMember:
    found: _ByRuleAndMember = defaultdict(list)
    for finding in report.findings.select("fail", "undetermined"):
        found[finding.rule, finding.member].append(finding)
    return found


def _passes(report: Report, wanted: _ByRuleAndMember) -> _ByRuleAndMember | None:
    """None for a JSON report that was written without its passes."""
    if len(report.findings) < sum(report.summary.values()):
        return None
    found: _ByRuleAndMember = defaultdict(list)
    for finding in report.findings.select("pass"):
        if (key := (finding.rule, finding.member)) in wanted:
            found[key].append(finding)
    return found


def _unlisted_passes(old: Report, new: Report, before: _ByRuleAndMember) -> set[tuple[str, str]]:
    """Without passes to look at, a rule is taken to pass if all that it needs is still there."""
    if not set(old.scopes) <= set(new.scopes):
        return set()
    gone = {member.mark for member in old.members} - {member.mark for member in new.members}
    dropped = {pack.id for pack in old.standards} - {pack.id for pack in new.standards}
    return {
        key
        for key, findings in before.items()
        if findings[0].member not in gone and findings[0].standard not in dropped
        if not new.narrowed_to or topic_of(findings[0]) in new.narrowed_to
    }


def _paired(old: list[Finding], new: list[Finding]) -> list[tuple[Finding | None, Finding | None]]:
    """Part by part. A finding on the whole member stands for any part that has no match."""
    waiting: dict[str | None, list[Finding]] = defaultdict(list)
    for finding in old:
        waiting[finding.part].append(finding)
    matched = [(waiting[f.part].pop(0) if waiting[f.part] else None, f) for f in new]
    whole = next((finding for finding in old if not finding.part), None)
    rest = [finding for findings in waiting.values() for finding in findings]
    pairs: list[tuple[Finding | None, Finding | None]] = []
    for was, now in matched:
        if was is None and not now.part and rest:
            pairs += [(finding, now) for finding in rest]
            rest = []
        elif was is None and whole:
            pairs.append((whole, now))
            rest = [finding for finding in rest if finding is not whole]
        else:
            pairs.append((was, now))
    return pairs + [(finding, None) for finding in rest]

"""A report as a bounded list of alerts, for tools that track each one from run to run."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from joistcheck.report import wording
from joistcheck.report.faults import heading, without_repeats
from joistcheck.report.finding import Finding
from joistcheck.report.marks import Marks, fitted
from joistcheck.report.model import Report
from joistcheck.report.tally import Tally
from joistcheck.report.wording import Citations, counted

_ROOM_FOR_MARKS, _MOST_SAID = 600, 5


@dataclass(frozen=True, slots=True)
class Alert:
    finding: Finding
    """It gives the rule, the outcome and the place. Of several, the first or the worst."""
    marks: list[str]
    lines: list[str]
    identity: list[str | None]
    """The same for as long as it is the same trouble."""


def alerts(report: Report, passes: bool, most: int) -> Iterator[Alert]:
    """One for each violation while there is room. The rest are gathered by rule."""
    cite, marks = Citations(report), Marks(report.members)
    kinds: dict[tuple[str, str, tuple[str, ...]], list[Tally]] = defaultdict(list)
    for tally in report.findings.tallies():
        if passes or tally.outcome != "pass":
            kinds[tally.rule, tally.outcome, tuple(sorted(tally.missing))].append(tally)
    notices = list(_notices(report))
    yield from notices
    waived = report.findings.waived(report.summary.get("waived", 0))
    single = without_repeats(report.findings.violations) + [(finding, []) for finding in waived]
    overflow: dict[tuple[str, bool], list[Finding]] = defaultdict(list)
    room = most - len(notices) - len(kinds)
    if len(single) > room:
        room -= len({(finding.rule, not finding.waiver) for finding, _ in single})
        single.sort(key=lambda each: (bool(each[0].waiver), -(each[0].utilization or 0)))
    for number, (finding, repeats) in enumerate(single):
        if number < room:
            yield _single(finding, repeats, cite)
        else:
            overflow[finding.rule, not finding.waiver].append(finding)
    for findings in overflow.values():
        yield _overflow(findings, cite, marks)
    for tallies in kinds.values():
        yield _gathered(tallies, cite, marks)


def _notices(report: Report) -> Iterator[Alert]:
    """Without these, a check that judged little or nothing would be a clean log."""
    said = {
        "nothing-checked": [wording.NOTHING_CHECKED] if wording.nothing_checked(report) else [],
        "whole-verdict": wording.cautions(report),
    }
    titles = ["At least one rule applies", "The verdict is of the whole, current plan"]
    for (name, lines), title in zip(said.items(), titles, strict=True):
        if lines:
            rule = f"joistcheck/{name}"
            finding = Finding(rule, "joistcheck", "", "", "undetermined", lines[0], title=title)
            yield Alert(
                finding, [], [f"{wording.verdict_label(report)}.", *lines], [rule, "", None]
            )


def _single(finding: Finding, repeats: list[Finding], cite: Citations) -> Alert:
    cited = "; ".join(dict.fromkeys(cite(f.standard, f.clause) for f in (finding, *repeats)))
    who = wording.subject(finding) or "The plan"
    verb = "fails" if finding.outcome == "fail" else "is undetermined under"
    lead = f"{finding.fault}: " if finding.fault and finding.outcome == "fail" else ""
    lines = [f"{'Waived. ' if finding.waiver else ''}{lead}{who} {verb} {cited}: {finding.message}"]
    lines += wording.details(finding)
    lines += [f"Also: {f.rule}, fingerprint {f.fingerprint}" for f in repeats]
    return Alert(finding, [finding.member], lines, [finding.rule, finding.member, finding.part])


def _overflow(findings: list[Finding], cite: Citations, marks: Marks) -> Alert:
    worst, members = findings[0], list(dict.fromkeys(finding.member for finding in findings))
    state = "waived under" if worst.waiver else "fail"
    lines = [
        f"{heading(worst)}: {counted(len(members), 'more mark')} {state} "
        f"{cite(worst.standard, worst.clause)}. The JSON and XLSX reports list each.",
        f"Marks: {fitted(marks.names(members), _ROOM_FOR_MARKS)}",
    ]
    return Alert(worst, members, lines, [worst.rule, state])


def _gathered(tallies: list[Tally], cite: Citations, marks: Marks) -> Alert:
    first = tallies[0].example()
    members = list(dict.fromkeys(mark for tally in tallies for mark in tally.marks))
    names = marks.names(members)
    who = fitted(names, 60) or "The plan"
    verb = "Passed" if first.outcome == "pass" else "Undetermined"
    lines = [f"{verb} under {cite(first.standard, first.clause)}, for {who}: {first.title}"]
    if first.missing:
        lines.append(f"Missing: {', '.join(first.missing)}")
        for what, of in tallies[0].required(_MOST_SAID)[0].items():
            lines.append(f"Required: {what} ({fitted(marks.names(of), 60)})")
    else:
        examples = (tally.example() for tally in tallies[:_MOST_SAID])
        lines += [f"{wording.subject(each) or 'The plan'}: {each.message}" for each in examples]
    if len(", ".join(names)) > 60:
        lines.append(f"Marks ({len(names):,}): {fitted(names, _ROOM_FOR_MARKS)}")
    return Alert(first, members, lines, [first.rule, first.outcome, *sorted(first.missing)])

"""The words that the audit report and the formats for other tools have in common."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Literal

from joistcheck.report.finding import Acceptance, Finding
from joistcheck.report.marks import Marks
from joistcheck.report.model import Report, Verdict, WaiverStatus
from joistcheck.report.topics import OTHER
from joistcheck.terminal import printable

Status = Literal["fail", "undetermined", "unchecked", "waived", "pass"]
LABELS: dict[Status, str] = {
    "fail": "Fail",
    "undetermined": "Undetermined",
    "unchecked": "No result",
    "waived": "Waived",
    "pass": "Pass",
}
"""From the worst to the best."""
RANK = {status: rank for rank, status in enumerate(LABELS)}
VERDICT_STATUS: dict[Verdict, Status] = {
    "fail": "fail",
    "incomplete": "undetermined",
    "pass": "pass",
}
WAIVER_STATES = {
    "in_force": "In force",
    "lapsed": "Lapsed",
    "unbound": "Not in force",
    "unapproved": "Not approved",
    "unmatched": "Matches nothing",
}

STATEMENT = (
    "This report supports an engineer's judgement and does not replace it. It covers only the "
    "clauses that it names, and only for the values that the plan states."
)
NOTHING_CHECKED = "Nothing was checked: no rule applied to anything in this plan."

_BARE_COUNTS = re.compile(r"([0-9?]{1,2} [<>≤≥=≠] [0-9?]{1,2})?")
"""`0 ≥ 1` adds nothing to its finding's message."""
_COMPARES = re.compile(r" [<>≤≥=≠] ")
_LINE_BREAK = re.compile(r"\s*\n\s*")


def status_of(finding: Finding) -> Status:
    return "waived" if finding.waiver else finding.outcome


def plain(text: str) -> str:
    """One line that any format can hold. A control character is written as its escape."""
    return text if text.isprintable() else printable(_LINE_BREAK.sub(" ", text.strip("\n")))


def sentence(text: str) -> str:
    """With a capital, unless it opens with a plan key or a symbol."""
    return text[0].upper() + text[1:] if re.match(r"[a-z]+ ", text) else text


def steps(finding: Finding) -> list[str]:
    """As on a calculation sheet: how each term was reached, then each comparison."""
    comparison, *terms = finding.working.split("; ")
    verdict = " is not met" if finding.outcome == "fail" else ""
    numbers, words = comparison.split(" and "), finding.equation.split(" and ")
    if len(numbers) == len(words) > 1:
        names = (_COMPARES.split(each)[0] for each in words)
        return [*terms, *(f"{name}: {n}{verdict}" for name, n in zip(names, numbers, strict=True))]
    if not comparison or (_BARE_COUNTS.fullmatch(comparison) and not terms):
        return terms
    return [*terms, comparison + verdict]


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def ratio(utilization: float) -> str:
    """Two decimals, or as many as it takes for an excess not to read as 1.00."""
    if not math.isfinite(utilization) or utilization >= 1000:
        return "> 999"
    for decimals in range(2, 7):
        if round(utilization, decimals) != 1 or round(utilization, 6) <= 1:
            break
    return f"{utilization:.{decimals}f}"


def nothing_checked(report: Report) -> bool:
    return not any(report.summary.values())


def joined(words: Sequence[str]) -> str:
    """`span, strength and deck`."""
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def verdict_status(report: Report) -> Status:
    """The verdict's colour. A pass that is not the project's own is not green."""
    is_void = report.verdict == "pass" and (report.superseded_by or report.trial)
    return "unchecked" if is_void else VERDICT_STATUS[report.verdict]


def verdict_label(report: Report) -> str:
    """`PASS`, with whatever limits it: `PASS (span and strength only)`."""
    return f"{report.verdict.upper()} {verdict_limits(report)}".rstrip()


def verdict_limits(report: Report) -> str:
    limits = [
        f"{joined(report.narrowed_to)} only" if report.narrowed_to else "",
        "trial" if report.trial else "",
        "superseded" if report.superseded_by else "",
    ]
    return f"({'; '.join(filter(None, limits))})" if any(limits) else ""


def supplied_keys(report: Report) -> list[str]:
    """Those that strength rests on come first, since a line has room for few."""
    first = ("loads", "span", "spacing", "designation", "equivalent", "method", "units")
    place = {name: number for number, name in enumerate(first)}
    return sorted(
        report.plan.supplied,
        key=lambda key: place.get(key.rpartition(":")[2].partition(".")[0], len(first)),
    )


def cautions(report: Report) -> list[str]:
    """Why the verdict is not the whole plan's, or not the last word. Every format shows these."""
    found = []
    if report.superseded_by:
        found.append(f"Superseded by check {report.superseded_by}, the project's latest revision.")
    if report.trial:
        found.append(f"Trial, not the project's result: {report.trial}.")
    if report.narrowed_to:
        found.append(f"Narrowed to {joined(report.narrowed_to)}: no other topic was judged.")
    if report.unjudged_topics:
        found.append(f"No rule on {joined(report.unjudged_topics)} applied, so this is no pass.")
    return [*found, *report.shortfalls]


def idle_waivers(report: Report) -> list[WaiverStatus]:
    """Those that do not hold. A narrowed check cannot tell that one matches nothing."""
    quiet = ("in_force", "unmatched") if report.narrowed_to else ("in_force",)
    return [status for status in report.waivers if status.state not in quiet]


def documents(report: Report) -> list[tuple[str, str]]:
    """Every file that was checked, with its SHA-256."""
    plan = report.plan
    events = [(plan.events_file, plan.events_sha256 or "")] if plan.events_file else []
    return [(plan.file, plan.sha256), *((d.file, d.sha256) for d in plan.companions), *events]


def failing_joists(report: Report) -> tuple[int, int]:
    """How many joists have a violation, and how many there are."""
    joists = Marks(report.members).joists(f.member for f in report.findings.skimmed)
    return joists, sum(member.quantity for member in report.members)


def violations(report: Report) -> str:
    """`10 violations`, and `(6 faults)` where they are told as fewer items than that."""
    failed = report.summary["fail"]
    faults = len({finding.same_as or finding.rule for finding in report.findings.skimmed})
    fewer = f" ({counted(faults, 'fault')})" if 0 < faults < failed else ""
    return counted(failed, "violation") + fewer


def unread(report: Report) -> str:
    """To follow a count of the members."""
    marks = {member.mark for member in report.members} if report.reading.unreadable else set()
    rows = {row.text for row in report.reading.unread_rows} - marks
    return f"; {counted(len(rows), 'row')} could not be read" if rows else ""


def explain_verdict(report: Report) -> str:
    """The verdict's reason, in a sentence or two."""
    if nothing_checked(report):
        return f"{NOTHING_CHECKED} This is not a pass."
    failed, waived = report.summary["fail"], report.summary.get("waived", 0)
    undecided = report.summary["undetermined"]
    named = {name: topic["verdict"] for name, topic in report.topics.items() if name != OTHER}
    passed = [name for name, verdict in named.items() if verdict == "pass"]
    passed = [name for name in passed if not report.topics[name]["waived"]]
    not_shown = [name for name, verdict in named.items() if verdict == "incomplete"]
    rest = f" Passed: {joined(passed)}." if passed else ""
    if not_shown:
        rest += f" Not shown: {joined(not_shown)}."
    elif undecided:
        rest += f" {counted(undecided, 'check')} could not be decided."
    if failed:
        joists, total = failing_joists(report)
        among = f", in {joists:,} of {counted(total, 'joist')}" if joists else ""
        text = f"{counted(failed, 'violation')} found{among}.{rest}"
    elif undecided:
        found = "is outstanding" if waived else "was found"
        text = f"No violation {found}.{rest} This is not a pass."
    else:
        on = f" to {joined(report.narrowed_to)}" if report.narrowed_to else ""
        text = f"Every check that applies{on} passed{' or was waived' if waived else ''}."
        text += " It falls short of a pass." if report.verdict == "incomplete" else ""
    return text + (f" {counted(waived, 'finding is', 'findings are')} waived." if waived else "")


class Citations:
    """Cites a clause by its standard's short name: `SJI 100-2020 §5.2`."""

    def __init__(self, report: Report, sign: str = "§") -> None:
        self._sign = sign
        self._names = {standard.id: standard.name for standard in report.standards}

    def name(self, standard: str) -> str:
        return self._names.get(standard) or standard

    def __call__(self, standard: str, clause: str) -> str:
        sign = self._sign if clause[:1].isdigit() else ""
        return f"{self.name(standard)} {sign}{clause}".strip()


def subject(finding: Finding) -> str:
    """`J1`, or `J1 (left end)`."""
    return printable(f"{finding.member} ({finding.part})" if finding.part else finding.member)


def accepted(waiver: Acceptance) -> str:
    return f"Waived by {waiver.by} on {waiver.date}: {waiver.reason}"


def options(finding: Finding) -> list[str]:
    """The suggestions that the fix does not already spell out."""
    return [each.text for each in finding.suggestions if each.text not in (finding.fix or "")]


def details(finding: Finding) -> Iterator[str]:
    """What a finding says beyond its message, one labelled line each."""
    lines = [
        ("Check", finding.equation),
        ("Working", "; ".join(steps(finding))),
        ("Required", finding.required if finding.outcome == "undetermined" else None),
        ("Missing", ", ".join(finding.missing)),
        ("Fix", finding.fix),
        *(("Option", text) for text in options(finding)),
        ("Fingerprint", finding.fingerprint),
    ]
    yield from (plain(f"{label}: {text}") for label, text in lines if text)
    if finding.waiver:
        yield plain(accepted(finding.waiver))


def file_and_line(source: str, plan_file: str) -> tuple[str, int | None]:
    """A place in a workbook or a model has no line that an editor could open."""
    file, _, line = source.rpartition(":")
    in_a_sheet = file != plan_file and file.startswith(plan_file)
    if file and not in_a_sheet and line.isdecimal() and int(line) > 0:
        return file, int(line)
    return plan_file, None

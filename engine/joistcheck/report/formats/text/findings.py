"""The terminal report's findings."""

from collections import defaultdict

from joistcheck.report import wording
from joistcheck.report.faults import Case, faults, heading, most_urgent_first
from joistcheck.report.finding import Finding
from joistcheck.report.formats.text.page import Page
from joistcheck.report.groups import Gap, Requirement, by_cause, shortened
from joistcheck.report.marks import fitted
from joistcheck.report.topics import READABLE
from joistcheck.report.wording import counted

_CASES, _UNREAD, _REASONS, _DEMANDS = 3, 8, 5, 3
_REMARKS, _MOST_REMARKS, _NOT_UNDERSTOOD = 2, 20, " not understood; state it as a value"
_USUAL_ROOM = 12
"""Lines for the missing values of a plan that will not fit a screen in any case."""


def violations(page: Page) -> None:
    findings = page.report.findings
    for fault in faults(findings.violations if page.everything else findings.skimmed, page.marks):
        page.line()
        page.line(f"violation [{fault.cited(page.cite)}] {fault.heading}", style="fail")
        most = len(fault.cases) if page.everything or len(fault.cases) <= _CASES + 2 else _CASES
        shown = fault.cases[:most]
        for case, following in zip(shown, [*shown[1:], None], strict=True):
            _case(page, case, not following or following.worst.fix != case.worst.fix)
        if rest := [mark for case in fault.cases[most:] for mark in case.marks]:
            page.line("and:", f"{page.named(rest, 2 * page.width)} (--all shows each)", "bold", 2)


def _case(page: Page, case: Case, with_fix: bool) -> None:
    """Cases with the same fix have it once, after the last."""
    worst, is_one = case.worst, len(page.marks.names(case.marks)) == 1
    who = page.named(case.marks, 2 * page.width - 10)
    if parts := list(dict.fromkeys(f.part for f in case.findings if f.part)):
        who += f" ({page.some(parts, 4)})" if is_one or len(parts) == 1 else ""
    tally = case.tally(page.marks)
    text = f"{who}: {tally}" if is_one else f"{tally}: {who}"
    page.line("-->", f"{worst.source}  {text.strip(': ')}", "dim", 2)
    said = worst.message if case.is_uniform else f"at worst, {worst.member}: {worst.message}"
    use = worst.utilization if worst.capacity else None
    page.line(text=said + (f" (utilization {wording.ratio(use)})" if use else ""), indent=6)
    for step in wording.steps(worst) if page.everything else ():
        page.line(text=step, indent=8, hang=10)
    if worst.fix and (with_fix or page.everything):
        page.line("fix:", worst.fix, "bold", 6)
    alike = [*case.findings, *case.repeats]
    for finding in alike if page.everything else ():
        which = f" for {_subject(page, finding)}" if len(case.findings) > 1 else ""
        quoted = f", fingerprint {finding.fingerprint}" if finding.fingerprint else ""
        page.line("rule:", f"{finding.rule}{quoted}{which}", "dim", 6)


def _subject(page: Page, finding: Finding) -> str:
    designation = page.marks.designation(finding.member)
    name = f"{finding.member} ({designation})" if designation else finding.member
    return f"{name}, {finding.part}" if finding.part else name


def undetermined(page: Page, room: int) -> None:
    """Every question; then the reasons; then as many missing values as there are lines for."""
    report, start = page.report, len(page.lines)
    gaps = most_urgent_first(by_cause(report.findings.tallies(), page.everything))
    if not gaps:
        return
    page.line()
    lacked = {key.split(".")[0] for gap in gaps for key in gap.missing}
    hint = "state these in the plan, or with --set KEY=VALUE"
    if lacked <= {"events", "landings"}:  # --set fills a member's keys only
        hint = "state these on the events or landings that lack them"
    page.line("undetermined", hint if lacked else "", "undetermined")
    _reasons(page, _remarks(page, [gap for gap in gaps if not gap.missing]))
    wanting = [gap for gap in gaps if gap.missing]
    if page.everything:
        for gap in wanting:
            _in_full(page, gap)
        return
    last = start + room if start + room > len(page.lines) + 1 else len(page.lines) + _USUAL_ROOM
    for index, gap in enumerate(wanting):
        before = len(page.lines)
        _in_brief(page, gap)
        if len(page.lines) + (index + 1 < len(wanting)) > last:
            del page.lines[before:]
            told = {key for gap in wanting[:index] for key in shortened(gap.missing)}
            keys = dict.fromkeys(key for gap in wanting[index:] for key in shortened(gap.missing))
            rest = [key for key in keys if key not in told] or list(keys)
            page.line("and:", f"{fitted(rest, page.width - 28)} (--all shows each)", "bold", 2)
            return


def _who(page: Page, gap: Gap, room: int) -> str:
    if gap.marks.keys() == page.marks.members.keys() and len(gap.marks) > 4:
        return "every mark"
    names = page.marks.names(gap.marks)
    if page.everything or len(", ".join(names)) <= room:
        return ", ".join(names) or "the plan"
    return f"{len(names):,} marks ({fitted(names, room - 12)})"


def _remarks(page: Page, gaps: list[Gap]) -> list[Gap]:
    """Several that were not understood share the words of their remedy. Gives the other gaps."""
    asked = {
        question.message: question
        for question in page.report.reading.questions
        if question.marks and not question.mappable and _NOT_UNDERSTOOD in question.message
    }
    remarks = [(gap, asked[gap.label]) for gap in gaps if gap.label in asked]
    if page.everything or len(remarks) <= _REMARKS:
        return gaps
    remedy = 'state each as a value, or accept it with --map "ITS WORDS=ignore"'
    page.line(f"{len(remarks):,} remarks were not understood;", remedy, "bold", 2, 6)
    for gap, question in remarks[:_MOST_REMARKS]:
        about = f"{_few(page, list(gap.marks))}, at {_place(page, question.places[0])}"
        about += f'; --map "{question.accept}"' if question.name != question.text else ""
        page.line(text=f"`{question.text}` ({about})", indent=6, hang=8)
    if rest := remarks[_MOST_REMARKS:]:
        page.line(text=f"and {len(rest):,} more (--all shows each)", indent=6)
    return [gap for gap in gaps if gap.label not in asked]


def _place(page: Page, source: str) -> str:
    where = source.removeprefix(f"{page.report.plan.file}:")
    return f"line {where}" if where.partition(",")[0].isdecimal() else where


def _reasons(page: Page, gaps: list[Gap]) -> None:
    """What could not be read, then why clauses could not be judged."""
    reading = page.report.reading
    asked = {question.message for question in reading.questions}
    places = {row.reason: row.source for row in reversed(list(reading.unsettled()))}
    unread = [gap for gap in gaps if not gap.is_of_a_clause]
    most = len(gaps) if page.everything else _UNREAD + sum(gap.label in asked for gap in unread)
    for gap in unread[:most]:
        where = _place(page, places.get(gap.reason or "", "")) if READABLE in gap.rules else ""
        at = f" ({'from' if gap.others else 'at'} {where})" if where else ""
        who = _who(page, gap, page.width // 2)
        is_quoted = " " in who and f"`{who}`" in gap.label
        page.line("" if is_quoted else f"{who}:", gap.label + at, "bold", 2, hang=6)
    alike: dict[frozenset[str], list[Gap]] = defaultdict(list)
    for gap in gaps:
        if gap.is_of_a_clause:
            alike[frozenset(gap.marks)].append(gap)
    kinds = list(alike.values())
    shown = kinds if page.everything else kinds[:_REASONS]
    for same in shown:
        _for_the_same_marks(page, same)
    if rest := [*unread[most:], *(gap for same in kinds[len(shown) :] for gap in same)]:
        marks = [mark for gap in rest for mark in gap.marks]
        text = f"{counted(len(rest), 'other reason')}, for {page.named(marks, page.width // 2)}"
        page.line("and:", f"{text} (--all shows each)", "bold", 2)


def _for_the_same_marks(page: Page, gaps: list[Gap]) -> None:
    """The marks are named once, and so is a cause that several reasons share."""
    said: dict[str, None] = {}
    lines = []
    for gap in gaps:
        causes = [cause for cause in gap.label.split("; ") if cause not in said]
        said.update(dict.fromkeys(causes))
        cited = dict.fromkeys(
            _clause(page, rule) for rule in gap.rules.values() if rule.rule.clause
        )
        about = f" (for {page.some(cited, 3)})" if cited else ""
        lines.append(("; ".join(causes) or gap.label) + about)
    lead = f"{_who(page, gaps[0], page.width // 2)}:"
    page.line(lead, lines.pop() if len(lines) == 1 else "", "bold", 2, hang=6)
    for line in lines:
        page.line(text=line, indent=6, hang=8)


def _in_brief(page: Page, gap: Gap) -> None:
    """The key, and what the first of its clauses to say so requires."""
    everyone = gap.marks.keys() == page.marks.members.keys() and len(gap.marks) > 1
    lead = gap.label + (":" if everyone else "")
    who = "" if everyone else f"({_few(page, list(gap.marks))}): "
    ordered = sorted(gap.rules.values(), key=lambda each: bool(each.rule.same_as))
    for requirement in ordered:
        demands, has_more = requirement.required(_DEMANDS)
        if demands:
            page.line(lead, who + _needs(page, requirement, demands, has_more), "bold", 2, 6)
            return
    clauses = dict.fromkeys(_clause(page, each) for each in ordered)
    page.line(lead, f"{who}for {page.some(clauses, 2)}", "bold", 2, 6)


def _in_full(page: Page, gap: Gap) -> None:
    page.line(gap.label, f"({_who(page, gap, page.width)})", "bold", 2)
    texts = (_needs(page, each, *each.required()) for each in gap.rules.values())
    for text in dict.fromkeys(texts):
        page.line(text=text, indent=6, hang=8)


def _needs(page: Page, rule: Requirement, demands: dict[str, list[str]], has_more: bool) -> str:
    if not demands:
        return f"for {_clause(page, rule)}"
    told = [
        text if len(marks) == len(rule.marks) else f"{text} ({_few(page, marks)})"
        for text, marks in demands.items()
    ]
    return f"{_clause(page, rule)} needs {'; '.join(told)}{'; …' if has_more else ''}"


def _few(page: Page, marks: list[str]) -> str:
    names = page.marks.names(marks)
    return ", ".join(names) if page.everything or len(names) <= 3 else counted(len(names), "mark")


def _clause(page: Page, requirement: Requirement) -> str:
    """With its standard's name, unless that is the first or the number already says it."""
    rule = requirement.rule
    is_plain = rule.standard in [standard.id for standard in page.report.standards[:1]]
    is_plain |= rule.clause.partition(".")[0] in rule.standard.split("-")[1:-1]
    return rule.clause if is_plain and rule.clause else page.cite(rule.standard, rule.clause)


def waivers(page: Page) -> None:
    report = page.report
    if waived := report.findings.waived(report.summary.get("waived", 0)):
        page.line()
    for finding in waived:
        if waiver := finding.waiver:
            cited = page.cite(finding.standard, finding.clause)
            page.line(f"waived [{cited}] {heading(finding)}", style="waived")
            page.line(text=f"{_subject(page, finding)}: {finding.message}", indent=6)
            page.line(text=f"{waiver.by}, {waiver.date}: {waiver.reason}", indent=6)
    for status in report.waivers if page.everything else wording.idle_waivers(report):
        if status.state != "in_force":
            page.line()
            page.line(f"waiver [{status.state}]", status.note, "undetermined")
            page.line("-->", status.source, "dim", 2)


def passes(page: Page) -> None:
    page.line()
    for finding in page.report.findings.select("pass"):
        cited = page.cite(finding.standard, finding.clause)
        page.line(f"pass [{cited}]", f"{_subject(page, finding)}: {finding.message}", "pass")

"""Page one: all that an inspector signs for. It is always one page, so its lists have a budget."""

from collections import defaultdict
from pathlib import PurePath

from joistcheck.report import wording
from joistcheck.report.audit.blocks import Block, Cell, Column, Cover, Line, Row, Text, cell, table
from joistcheck.report.audit.subject import Subject, utilization
from joistcheck.report.faults import Fault, heading
from joistcheck.report.finding import Finding
from joistcheck.report.marks import fitted, listed
from joistcheck.report.model import Report
from joistcheck.report.overview import topic_lines
from joistcheck.report.wording import counted
from joistcheck.terminal import printable

_MOST_FAULTS, _MOST_WAIVERS, _MOST_CASES, _FEW = 12, 10, 3, 6
_ROOM_FOR_MARKS = 4000
"""Characters. The page's type shrinks to hold this many, and no further."""
_BLANKS = ["Name", "Firm and licence number", "Signature", "Date"]


def cover(subject: Subject) -> Cover:
    report = subject.report
    return Cover(
        project=report.plan.project or PurePath(report.plan.file).name,
        verdict=report.verdict.capitalize(),
        limits=wording.verdict_limits(report),
        status=wording.verdict_status(report),
        explanation=wording.explain_verdict(report),
        cautions=wording.cautions(report),
        facts=_facts(subject),
        blocks=[*_topics(report), *_failures(subject), *_waivers(subject)],
        statement=wording.STATEMENT,
        signatories={"Engineer of record": _BLANKS, "Inspector": _BLANKS},
    )


def _facts(subject: Subject) -> list[tuple[str, Cell]]:
    report = subject.report
    pieces = sum(member.quantity for member in report.members)
    size = f"{counted(subject.register.count, 'mark')}, {counted(pieces, 'piece')}"
    standards: Cell = []
    for standard in report.standards:
        digest = f"; rules {standard.digest[:12]}"
        title = standard.title or standard.id
        said = digest.lstrip("; ") if title == standard.name else title + digest
        standards += cell(said, lead=standard.name)
        standards += cell(standard.notice, "muted")
    documents: Cell = []
    for file, sha256 in wording.documents(report):
        documents += cell(file) + cell(f"SHA-256 {sha256 or 'not recorded'}", "code")
    revision = "Not numbered; the hashes identify it"
    return [
        ("Documents", documents),
        ("Revision", cell(revision if report.revision is None else report.revision)),
        ("Members", cell(size + wording.unread(report))),
        ("Standards", standards or cell("None")),
        ("Outside values", cell(_outside(report))),
    ]


def _outside(report: Report) -> str:
    supplied, decisions = report.plan.supplied, report.reading.decisions
    text = "No value came from outside the files."
    if supplied:
        text = f"{counted(len(supplied), 'value')} came from outside the files: "
        values = [f"{key} = {supplied[key]}" for key in wording.supplied_keys(report)]
        text += f"{fitted(values, 200)}."
    if overrides := sum(decision.overrides for decision in decisions):
        text += f" A person set aside or redirected {counted(overrides, 'thing')} that they say."
    if read := [decision.option for decision in decisions if not decision.overrides]:
        text += f" Read on a person's word: {fitted(read, 150)}."
    return text


def _topics(report: Report) -> list[Block]:
    columns = [Column("Topic", 13), Column("Outcome", 12), Column("Joists", 26)]
    columns += [Column("Worst", 12, "right"), Column("Needed", 37)]
    rows = [
        [
            cell(line.name, "strong"),
            [Line(line.outcome, "badge", status=line.status)],
            cell(line.counts),
            utilization(line.utilization, line.status) if line.utilization else [],
            cell(fitted(line.missing, 52)),
        ]
        for line in topic_lines(report)
    ]
    return [table(columns, rows, dense=True)] if rows else []


def _failures(subject: Subject) -> list[Block]:
    if not (faults := subject.faults):
        return []
    named = [_names(subject, fault.marks) for fault in faults]
    is_short = len(faults) <= _MOST_FAULTS and sum(len(", ".join(n)) for n in named) <= 1200
    rows = [_failure(subject, fault, is_short) for fault in faults[:_MOST_FAULTS]]
    columns = [Column("Fault", 37), Column("Marks", 51), Column("Worst", 12, "right")]
    blocks: list[Block] = [Text("Failures", "subheading"), table(columns, rows, dense=True)]
    if rest := faults[_MOST_FAULTS:]:
        blocks.append(Text(f"And {counted(len(rest), 'other fault')}, under Violations."))
    if not is_short:
        names = _names(subject, [mark for fault in faults for mark in fault.marks])
        everyone = [Column(f"Every failing mark ({len(names):,})", 100)]
        blocks.append(table(everyone, [[cell(fitted(names, _ROOM_FOR_MARKS))]], dense=True))
    return blocks


def _failure(subject: Subject, fault: Fault, with_marks: bool) -> Row:
    who: Cell = []
    cases = fault.cases if len(fault.cases) <= _MOST_CASES else fault.cases[: _MOST_CASES - 1]
    for case in cases:
        names = _names(subject, case.marks) if with_marks else []
        said = None if case.swap or not case.is_uniform else case.worst.message[:160]
        about = "; ".join(filter(None, [case.tally(subject.register), said]))
        if about and 0 < len(names) <= _FEW:
            who += cell(about, lead=f"{', '.join(names)}:")
        else:
            who += cell(about, "strong") + cell(", ".join(names))
    if rest := _names(subject, [m for case in fault.cases[len(cases) :] for m in case.marks]):
        who += cell(", ".join(rest) if with_marks else counted(len(rest), "mark"), lead="Also")
    what = cell(fault.heading, "strong") + cell(fault.cited(subject.cite), "muted")
    return [what, who, utilization(fault.worst.utilization, "fail")]


def _waivers(subject: Subject) -> list[Block]:
    """Each under the clause that it waives. Marks waived together share a row."""
    alike: dict[tuple[object, ...], list[Finding]] = defaultdict(list)
    for finding in subject.waived:
        alike[finding.rule, finding.outcome, finding.waiver].append(finding)
    kinds = list(alike.values())
    rows = [_waiver(subject, findings) for findings in kinds[:_MOST_WAIVERS]]
    for findings in _by_rule(kinds[_MOST_WAIVERS:]):
        rows.append([*_waiver(subject, findings)[:2], cell("See Waivers")])
    if idle := wording.idle_waivers(subject.report):
        states = dict.fromkeys(f"{s.member} ({wording.WAIVER_STATES[s.state]})" for s in idle)
        rows.append([cell("Offered, and not in force", "strong"), cell(listed(states, 20)), []])
    columns = [Column("Waived", 36), Column("Marks", 22), Column("By whom, and why", 42)]
    return [Text("Waivers", "subheading"), table(columns, rows, dense=True)] if rows else []


def _by_rule(kinds: list[list[Finding]]) -> list[list[Finding]]:
    merged: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for findings in kinds:
        merged[findings[0].rule, findings[0].outcome] += findings
    return list(merged.values())


def _waiver(subject: Subject, findings: list[Finding]) -> Row:
    first = findings[0]
    what = heading(first) if first.outcome == "fail" else f"Not shown: {heading(first)}"
    waiver = first.waiver
    reason = waiver and waiver.reason[:200] + "…" * (len(waiver.reason) > 200)
    return [
        cell(what, "strong") + cell(subject.cite(first.standard, first.clause), "muted"),
        cell(fitted(dict.fromkeys(map(wording.subject, findings)), 600), "strong"),
        cell(waiver and f"{waiver.by}, {waiver.date}: {reason}"),
    ]


def _names(subject: Subject, marks: list[str]) -> list[str]:
    return [printable(name) or "The plan" for name in subject.register.names(marks)]

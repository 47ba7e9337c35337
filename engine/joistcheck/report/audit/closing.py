"""The sections that a person signs for: waivers, assumptions and review."""

from collections import defaultdict

from joistcheck.plan.reading import Reading
from joistcheck.report import wording
from joistcheck.report.audit.blocks import (
    Band,
    Block,
    Bullets,
    Column,
    Line,
    Row,
    Section,
    Table,
    Text,
    cell,
    table,
)
from joistcheck.report.audit.subject import Subject, badge, message, utilization, working
from joistcheck.report.model import Report
from joistcheck.report.wording import counted

_EXAMPLES = 3


def waivers(subject: Subject) -> list[Section]:
    blocks: list[Block] = []
    rows = [
        [
            [*cell(wording.subject(finding), "strong"), badge("waived")],
            cell(subject.check(finding), "strong")
            + message(finding)
            + working(finding)
            + cell(f"{finding.rule}, fingerprint {finding.fingerprint}", "muted", "Rule"),
            cell(finding.waiver.reason)
            + cell(f"{finding.waiver.by}, {finding.waiver.date}", "muted"),
            utilization(finding.utilization, "waived"),
        ]
        for finding in subject.waived
        if finding.waiver
    ]
    if rows:
        columns = [Column("Mark", 14), Column("Finding", 46), Column("Reason", 26)]
        intro = (
            "These findings stand, but an engineer has accepted them: they do not fail the plan."
        )
        blocks += [Text(intro), table([*columns, Column("Utilization", 14, "right")], rows)]
    rows = [
        [
            cell(subject.marks([waiver.member]), "strong"),
            cell(wording.WAIVER_STATES[waiver.state], "strong"),
            cell(waiver.note) + cell(waiver.source, "muted"),
            cell(waiver.reason) + cell(f"{waiver.by}, {waiver.date}", "muted"),
        ]
        for waiver in subject.report.waivers
        if waiver.state != "in_force"
    ]
    if rows:
        columns = [Column("Mark", 14), Column("State", 14), Column("Why", 44)]
        blocks += [Text("Waivers that do not hold", "subheading")]
        blocks += [table([*columns, Column("Reason", 28)], rows)]
    return [Section("waivers", "Waivers", blocks)] if blocks else []


def assumptions(report: Report) -> Section:
    blocks: list[Block] = [Bullets(report.assumptions) if report.assumptions else Text("None.")]
    if report.plan.supplied:
        values = [f"{key} = {value}" for key, value in report.plan.supplied.items()]
        blocks += [Text("Values supplied for what the file leaves out", "subheading")]
        blocks += [Bullets(values)]
    if notes := _reading(report.reading):
        blocks += [Text("How the file was read", "subheading"), Bullets(notes)]
    return Section("assumptions", "Assumptions", blocks)


def _reading(reading: Reading) -> list[str]:
    notes = []
    if read := dict.fromkeys(f"{c.header} as {c.key}" for c in reading.columns if c.key):
        notes.append(f"Columns read: {'; '.join(read)}.")
    if unread := dict.fromkeys(column.header for column in reading.columns if not column.key):
        notes.append(f"Columns not read: {'; '.join(unread)}.")
    for what, rows in (
        ("Not joists, so not checked", reading.not_joists),
        ("Skipped", reading.skipped),
    ):
        if rows:
            texts = list(dict.fromkeys(row.text for row in rows))
            listed = "; ".join(texts[:_EXAMPLES]) + ("; …" if len(texts) > _EXAMPLES else "")
            notes.append(f"{what}: {counted(len(rows), 'entry', 'entries')} ({listed}).")
    notes += [
        f"Could not be read: {r.text} at {r.source} ({r.reason})" for r in reading.unread_rows
    ]
    notes += [f"Not understood: {question.message}" for question in reading.questions]
    notes += [f"Decided with --map: {decision.message}" for decision in reading.decisions]
    notes += dict.fromkeys(f"Note, not checked: {row.text}" for row in reading.notes)
    return notes


def review(subject: Subject) -> Section:
    by_standard: dict[str, list[Row]] = defaultdict(list)
    for item in sorted(subject.report.review, key=subject.clause_order):
        row = [[Line("", "checkbox")], cell(item.clause, "strong"), cell(item.text)]
        by_standard[item.standard].append(row)
    bands = [Band(rows, cell(subject.cite.name(id), "strong")) for id, rows in by_standard.items()]
    blocks: list[Block] = [
        Text("No program can judge these clauses from a plan. The verdict does not cover them."),
        Table([Column("Done", 6), Column("Clause", 14), Column("To judge", 80)], bands, True),
    ]
    return Section("review", "Clauses for a person to judge", blocks if bands else [Text("None.")])

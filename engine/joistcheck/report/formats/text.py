"""The terminal report: each violation's place, cause and fix, then what is undetermined."""

import textwrap
from collections import Counter
from collections.abc import Collection, Iterable
from typing import BinaryIO

from joistcheck.report.finding import Finding
from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.groups import Gap, Group, Requirement, by_cause, by_rule
from joistcheck.report.model import Report
from joistcheck.report.wording import cautions, counted, verdict_label
from joistcheck.terminal import printable

FORMAT = Format("text/plain; charset=utf-8", (".txt",))

_STYLES = {"fail": "1;31", "undetermined": "1;33", "pass": "1;32", "bold": "1", "dim": "2"}
_IN_FULL = 3  # findings of one rule that are shown whole; the rest are named
_NAMED = 24
_DISTINCT = 3


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    page = _Page(report, out, options)
    page.heading()
    for group in by_rule(f for f in report.findings.select("fail") if not f.waiver):
        page.violations(group)
    page.undetermined(by_cause(f for f in report.findings.select("undetermined") if not f.waiver))
    if report.summary.get("waived"):
        page.waived(f for f in report.findings.select("fail", "undetermined") if f.waiver)
    page.idle_waivers()
    if options.passes:
        page.passes()
    page.reading()
    page.closing()


def _listed(names: Collection[str], most: int) -> str:
    shown = [name for name, _ in zip(names, range(most), strict=False)]
    return ", ".join(shown) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def _required(requirement: Requirement) -> str | None:
    kinds = requirement.required
    if len(kinds) == 1 and len(next(iter(kinds.values()))) == len(requirement.marks):
        return next(iter(kinds))
    counts = [f"{text} ({counted(len(marks), 'mark')})" for text, marks in kinds.items()]
    return "; ".join(counts) if len(kinds) <= _DISTINCT else None


class _Page:
    def __init__(self, report: Report, out: BinaryIO, options: RenderOptions) -> None:
        self.report, self.out, self.options = report, out, options
        self.names = {standard.id: standard.name for standard in report.standards}
        self.designations = {member.mark: member.designation for member in report.members}

    def line(
        self, lead: str = "", text: str = "", style: str = "", indent: int = 0, hang: int = 0
    ) -> None:
        """`lead` takes the style, and `text` wraps beside it."""
        lead = printable(lead)
        start = " " * indent + lead + (" " if lead and text else "")
        hanging = len(start) + hang if len(start) <= 16 else indent + 2
        wrapped = textwrap.fill(
            start + printable(text),
            max(self.options.width, 40),
            subsequent_indent=" " * hanging,
            break_long_words=False,
            break_on_hyphens=False,
        )
        if self.options.colour and style and lead:
            wrapped = wrapped.replace(lead, f"\x1b[{_STYLES[style]}m{lead}\x1b[0m", 1)
        self.out.write(wrapped.encode() + b"\n")

    def citation(self, finding: Finding) -> str:
        return f"{self.names.get(finding.standard, '')} {finding.clause}".strip()

    def subject(self, finding: Finding) -> str:
        designation = self.designations.get(finding.member)
        name = f"{finding.member} ({designation})" if designation else finding.member
        return f"{name}, {finding.part}" if finding.part else name

    def heading(self) -> None:
        report = self.report
        file = f"({report.plan.file})" if report.plan.project else ""
        self.line(report.plan.project or report.plan.file, file, "bold")
        pieces = sum(member.quantity for member in report.members)
        self.line(
            text=f"{counted(len(report.members), 'mark')}, {counted(pieces, 'piece')}; "
            f"{', '.join(report.scopes)} rules of {', '.join(self.names.values())}"
        )

    def violations(self, group: Group) -> None:
        self.line()
        self.line(f"violation [{self.citation(group.worst)}]", group.worst.title, "fail")
        alike: dict[tuple[str, str | None], list[Finding]] = {}
        for finding in group.findings:
            alike.setdefault((finding.message, finding.fix), []).append(finding)
        kinds = list(alike.values())
        most = len(kinds) if self.options.passes or len(kinds) <= _IN_FULL + 2 else _IN_FULL
        for first, *same in kinds[:most]:
            self.line("-->", f"{first.source}  {self.subject(first)}", "dim", 2)
            use = f" (utilization {max(first.utilization, 1.01):.2f})" if first.utilization else ""
            self.line(text=first.message + (use if first.capacity else ""), indent=6)
            if first.fix:
                self.line("fix:", first.fix, "bold", 6)
            if others := {f.member: None for f in same if f.member != first.member}:
                self.line("also:", self.marks(others), "bold", 6)
            elif same:
                self.line("also:", self.marks({f.part or "": None for f in same}), "bold", 6)
            for f in (first, *same) if self.options.passes and first.fingerprint else ():
                which = f" for {self.subject(f)}" if same else ""
                self.line("rule:", f"{f.rule}, fingerprint {f.fingerprint}{which}", "dim", 6)
        if rest := {finding.member: None for findings in kinds[most:] for finding in findings}:
            self.line("and:", f"{self.marks(rest)} (--all shows each)", "bold", 2)

    def marks(self, marks: Collection[str]) -> str:
        return _listed(marks, len(marks) if self.options.passes else _NAMED)

    def undetermined(self, gaps: list[Gap]) -> None:
        if not gaps:
            return
        self.line()
        hint = "state these in the plan, or with --set KEY=VALUE"
        self.line("undetermined", hint if any(g.missing for g in gaps) else "", "undetermined")
        for gap in sorted(gaps, key=lambda gap: (not gap.missing, gap.label)):
            everyone = len(gap.marks) > 4 and not self.options.passes
            who = counted(len(gap.marks), "mark") if everyone else ", ".join(gap.marks)
            if everyone and len(gap.marks) < len(self.report.members):
                who += f": {_listed(gap.marks, 3)}"
            asked = [(self.clause(r.first), _required(r)) for r in gap.rules.values()]
            needs = list(dict.fromkeys(f"{clause} needs {what}" for clause, what in asked if what))
            told = {clause for clause, what in asked if what}
            if rest := list(dict.fromkeys(clause for clause, _ in asked if clause not in told)):
                needs.append(f"for {', '.join(rest)}")
            inline = "; ".join(needs)
            if len(gap.label + who + inline) + 6 <= self.options.width:
                self.line(gap.label, f"({who}) {inline}", "bold", 2)
                continue
            self.line(gap.label, f"({who})", "bold", 2)
            for text in needs:
                self.line(text=text, indent=6, hang=2)

    def clause(self, finding: Finding) -> str:
        """With its standard's name, unless that is the first or the number already says it."""
        if not finding.clause:
            return finding.source
        is_plain = finding.standard == self.report.standards[0].id
        is_plain |= finding.clause.partition(".")[0] in finding.standard.split("-")[1:-1]
        return finding.clause if is_plain else self.citation(finding)

    def waived(self, findings: Iterable[Finding]) -> None:
        self.line()
        for finding in findings:
            if waiver := finding.waiver:
                text = f"{self.subject(finding)}: {finding.message}"
                self.line(f"waived [{self.citation(finding)}]", text, "bold")
                self.line(text=f"{waiver.by}, {waiver.date}: {waiver.reason}", indent=6)

    def idle_waivers(self) -> None:
        for waiver in self.report.waivers:
            if waiver.state != "in_force":
                self.line()
                self.line(f"waiver [{waiver.state}]", waiver.note, "undetermined")
                self.line("-->", waiver.source, "dim", 2)

    def passes(self) -> None:
        self.line()
        for finding in self.report.findings.select("pass"):
            text = f"{self.subject(finding)}: {finding.message}"
            self.line(f"pass [{self.citation(finding)}]", text, "pass")

    def reading(self) -> None:
        reading = self.report.reading
        read = [
            f"{c.header} as {c.key}" + (f" in {c.unit}" if c.unit else "")
            for c in reading.columns
            if c.key
        ]
        kinds = Counter(row.text for row in reading.not_joists)
        lists = {
            "columns read:": read,
            "columns not read:": [column.header for column in reading.columns if not column.key],
            "rows skipped:": [f"{row.source} ({row.reason})" for row in reading.skipped],
            "not joists:": [text if n == 1 else f"{text} ({n})" for text, n in kinds.items()],
        }
        if any(lists.values()):
            self.line()
        for label, items in lists.items():
            if names := dict.fromkeys(items):
                most = len(names) if self.options.passes or "columns" in label else 6
                self.line(label, _listed(names, most), "bold")

    def closing(self) -> None:
        report, summary = self.report, self.report.summary
        self.line()
        if report.assumptions:
            self.line("assumed:", " ".join(report.assumptions), "bold")
        for standard in report.standards:
            if standard.notice:
                self.line("note:", standard.notice, "bold")
        if report.review:
            clauses = counted(len(report.review), "clause")
            self.line(
                "review:", f"{clauses} left for a person; the PDF and HTML list them.", "bold"
            )
        counts = [
            counted(summary["fail"], "violation"),
            f"{summary['undetermined']:,} undetermined",
            *([f"{summary['waived']:,} waived"] if summary.get("waived") else []),
            f"{summary['pass']:,} passed",
        ]
        text = ", ".join(counts) if any(summary.values()) else "nothing was checked"
        self.line()
        for caution in cautions(report):
            self.line(caution, style="undetermined")
        style = "undetermined" if report.verdict == "incomplete" else report.verdict
        self.line(f"{verdict_label(report)}:", text, style)

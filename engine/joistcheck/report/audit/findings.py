"""The sections of findings: violations, what is undetermined, and passes."""

from collections import defaultdict

from joistcheck.report import wording
from joistcheck.report.audit.blocks import (
    Band,
    Block,
    Cell,
    Column,
    Row,
    Section,
    Table,
    Text,
    cell,
    table,
)
from joistcheck.report.audit.subject import Subject, message, utilization, working
from joistcheck.report.faults import Case, Fault
from joistcheck.report.finding import Finding
from joistcheck.report.groups import Gap, Requirement, by_rule
from joistcheck.report.marks import listed
from joistcheck.report.standing import lacks_passes
from joistcheck.report.wording import counted

_MOST_FINGERPRINTS, _MOST_WORKED, _MOST_DEMANDS, _MOST_NAMED = 4, 8, 5, 6


def violations(subject: Subject) -> Section:
    report = subject.report
    columns = [Column("Marks", 20), Column("Finding", 66), Column("Utilization", 14, "right")]
    block: Block = Table(columns, [_fault(subject, fault) for fault in subject.faults])
    if not subject.faults:
        text = "None, apart from any under Waivers." if report.summary.get("waived") else "None."
        block = Text(text + (" The check is incomplete." if report.verdict == "incomplete" else ""))
    return Section("violations", "Violations", [block])


def _fault(subject: Subject, fault: Fault) -> Band:
    most = len(fault.cases) if subject.everything else _MOST_WORKED
    rows = [_case(subject, case, number < most) for number, case in enumerate(fault.cases)]
    heading = cell(f"{fault.heading} · {fault.cited(subject.cite)}", "strong")
    return Band(rows, heading + cell(fault.worst.fault and fault.worst.title, "muted", "Required"))


def _case(subject: Subject, case: Case, is_worked: bool) -> Row:
    worst = case.worst
    who, beneath = subject.roll(case.marks, "strong")
    parts = dict.fromkeys(finding.part for finding in case.findings if finding.part)
    if (tally := case.tally(subject.register)).partition(", use ")[0].endswith(" marks"):
        who = []  # the tally counts them
    who += cell(tally, "plain" if who else "strong") + cell(listed(parts, 3), "muted")
    found = message(worst)
    if not case.is_uniform:
        found = cell(f"At worst, {wording.subject(worst)}: {worst.message}")
    if is_worked:
        found += working(worst) + cell(worst.fix, lead="Fix")
        for option in wording.options(worst):
            found += cell(option, lead="Option")
        found += cell(worst.source if len(case.marks) == 1 else None, "muted", "At")
        for group in by_rule([*case.findings, *case.repeats]):
            found += cell(_identity(group.findings), "muted", "Rule")
    return [who, found, utilization(worst.utilization, "fail"), *beneath]


def _identity(alike: list[Finding]) -> str:
    """What a waiver must quote."""
    rule, fingerprint = alike[0].rule, alike[0].fingerprint
    if not fingerprint:
        return rule
    if len(alike) == 1:
        return f"{rule}, fingerprint {fingerprint}"
    if len(alike) > _MOST_FINGERPRINTS:
        return f"{rule}; the XLSX and JSON reports have each mark's fingerprint"
    each = (f"{finding.fingerprint} for {wording.subject(finding)}" for finding in alike)
    return f"{rule}, fingerprints {', '.join(each)}"


def undetermined(subject: Subject) -> Section:
    blocks: list[Block] = [Text("None.")]
    if wording.nothing_checked(subject.report):
        blocks = [Text(wording.NOTHING_CHECKED)]
    elif subject.gaps:
        intro = (
            "These checks are undetermined, and none of them is a pass. State the missing "
            "value in the plan, or verify the requirement on the drawings or on site."
        )
        columns = [Column("Check", 44), Column("Required", 40), Column("Marks", 16)]
        own = [gap for gap in subject.gaps if not gap.is_of_a_clause]
        rows = [[cell(cause(gap)), cell(subject.every(gap.marks) or "The plan")] for gap in own]
        bands = [_gap(subject, gap) for gap in subject.gaps if gap.is_of_a_clause]
        blocks = [Text(intro)]
        if rows:
            unread = [Column("Not read, not understood or not covered", 64), Column("Marks", 36)]
            blocks.append(table(unread, rows, dense=True))
        if bands:
            blocks.append(Table(columns, bands, dense=True))
    return Section("undetermined", "Not shown", blocks)


def cause(gap: Gap) -> str:
    return f"Missing: {gap.label}" if gap.missing else wording.sentence(gap.label)


def _gap(subject: Subject, gap: Gap) -> Band:
    ordered = sorted(gap.rules.values(), key=lambda each: subject.clause_order(each.rule))
    return Band([_requirement(subject, each) for each in ordered], cell(cause(gap), "strong"))


def _requirement(subject: Subject, requirement: Requirement) -> Row:
    rule = requirement.rule
    demands, has_more = requirement.required(None if subject.everything else _MOST_DEMANDS)
    asked: Cell = []
    for what, marks in demands.items():
        is_all = len(marks) == len(requirement.marks)
        asked += cell(what if is_all else f"{what} ({_few(subject, marks)})")
    asked += cell("Others differ; the XLSX report has each." if has_more else None, "muted")
    check = cell(rule.title, lead=subject.cite(rule.standard, rule.clause) if rule.clause else "")
    return [check, asked or cell("–", "muted"), cell(_few(subject, list(requirement.marks)))]


def _few(subject: Subject, marks: list[str]) -> str:
    """The member table names each mark's topics, so a long list is only counted here."""
    names = subject.register.names(marks)
    if subject.everything or len(names) <= _MOST_NAMED or len(marks) == len(subject.members):
        return subject.marks(marks)
    return counted(len(names), "mark")


def passes(subject: Subject) -> Section:
    total = counted(subject.report.summary["pass"], "check")
    if lacks_passes(subject.report):
        text = (
            f"{total} passed, but this was made from a report saved without its passes. They "
            "cannot be listed, and the members' outcomes and utilizations do not count them."
        )
        return Section("passes", "Workings of the passes", [Text(text, "warning")])
    # Passes are most of a report, so only the first of each kind is kept.
    worked: dict[str, dict[tuple[str | None, str], tuple[Finding, list[str]]]]
    worked = defaultdict(dict)
    for f in subject.report.findings.select("pass"):
        kinds = worked[f.rule]
        kinds.setdefault((f.part, f.working or f.message), (f, []))[1].append(f.member)
    rules = [list(kinds.values()) for kinds in worked.values()]
    rules.sort(key=lambda kinds: subject.clause_order(kinds[0][0]))
    columns = [Column("Marks", 21), Column("Working", 65), Column("Utilization", 14, "right")]
    blocks: list[Block] = [
        Text(f"{total} passed. Marks with the same numbers share a line."),
        Table(columns, [_passed(subject, kinds) for kinds in rules]),
    ]
    return Section("passes", "Workings of the passes", blocks if rules else [Text("None.")])


def _passed(subject: Subject, kinds: list[tuple[Finding, list[str]]]) -> Band:
    rows = []
    for finding, marks in sorted(kinds, key=lambda kind: -(kind[0].utilization or 0)):
        who, beneath = subject.roll(marks)
        who += cell(finding.part, "muted")
        shown = message(finding) + working(finding)
        rows.append([who, shown, utilization(finding.utilization, "pass"), *beneath])
    return Band(rows, cell(subject.check(kinds[0][0]), "strong"))

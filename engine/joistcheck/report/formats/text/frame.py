"""What the terminal report opens and closes with."""

import re
from collections import Counter, defaultdict

from joistcheck.report import wording
from joistcheck.report.assumptions import weighed
from joistcheck.report.formats.text.page import Page
from joistcheck.report.marks import fitted, in_runs
from joistcheck.report.overview import in_brief, topic_lines
from joistcheck.report.wording import counted

_MOST_LISTED, _MOST_ASSUMED, _MOST_EQUIVALENTS = 12, 4, 24
_MARKED = re.compile(r"^[0-9]+: ")
"""An element's number, before its type."""


def heading(page: Page) -> None:
    report = page.report
    pieces = sum(member.quantity for member in report.members)
    files = [file for file, _ in wording.documents(report)]
    title, others = (report.plan.project, files) if report.plan.project else (files[0], files[1:])
    about = f"({', '.join(others)}) " if others else ""
    about += (
        f"{counted(page.marks.count, 'mark')}, {counted(pieces, 'piece')}{wording.unread(report)}; "
    )
    page.line(title, about + ", ".join(s.name or s.id for s in report.standards), "bold")


def topics(page: Page) -> None:
    lines = topic_lines(page.report)
    names = max((len(line.name) for line in lines), default=0)
    for line in lines:
        lead = f"{line.name:{names}}  {line.outcome.lower():10}"
        room = None if page.everything else page.width - len(lead) - 3
        page.line(lead, line.account(room), line.status, 2, hang=len(lead) + 3)


def notes(page: Page) -> None:
    report, before = page.report, len(page.lines)
    page.line()
    _equivalents(page)
    _reading(page)
    if supplied := wording.supplied_keys(report):
        keys = ", ".join(supplied) if page.everything else fitted(supplied, page.width - 48)
        page.line(
            "supplied:", f"{counted(len(supplied), 'value')} from outside the files: {keys}", "bold"
        )
    _assumptions(page)
    for standard in report.standards:
        if standard.notice:
            page.line("note:", standard.notice, "bold")
    if report.review:
        clauses = counted(len(report.review), "clause")
        page.line("review:", f"{clauses} left for a person; the PDF and HTML list them.", "bold")
    if len(page.lines) == before + 1:
        page.lines.pop()


def _equivalents(page: Page) -> None:
    matched: dict[str, list[str]] = defaultdict(list)
    for member in page.report.members:
        if member.equivalent:
            matched[member.equivalent].append(member.mark)
    items = [
        f"{equivalent} ({_shortly(page, marks)})" for equivalent, marks in sorted(matched.items())
    ]
    if items:
        page.line("equivalents:", page.some(items, _MOST_EQUIVALENTS), "bold")


def _shortly(page: Page, marks: list[str]) -> str:
    names = page.marks.names(marks)
    return page.some(names if page.everything else in_runs(names), _MOST_LISTED)


def _reading(page: Page) -> None:
    reading, file = page.report.reading, f"{page.report.plan.file}:"
    read = [
        f"{c.header} as {c.key}" + (f" in {c.unit}" if c.unit else "")
        for c in reading.columns
        if c.key
    ]
    kinds = Counter(_MARKED.sub("", row.text) for row in reading.not_joists)
    skipped: dict[str, list[str]] = defaultdict(list)
    for row in reading.skipped:
        skipped[row.reason].append(row.source.removeprefix(file))
    lists = {
        "columns read:": read if page.everything else [],
        "columns not read:": [column.header for column in reading.columns if not column.key],
        "skipped:": [f"{page.some(places, 2)} ({reason})" for reason, places in skipped.items()],
        "not joists:": [text if n == 1 else f"{text} ({n})" for text, n in kinds.most_common()],
        "notes:": [row.text for row in reading.notes] if page.everything else [],
    }
    room = 2 * page.width - 40
    for label, items in lists.items():
        if names := dict.fromkeys(items):
            is_whole = page.everything or "columns" in label
            page.line(label, ", ".join(names) if is_whole else fitted(names, room), "bold")
    for decision in reading.decisions:
        page.line("decided:", decision.message, "bold")


def _assumptions(page: Page) -> None:
    if page.everything:
        for number, text in enumerate(page.report.assumptions):
            page.line("" if number else "assumed:", text, "bold", 9 if number else 0)
        return
    found = weighed(page.report)
    sentences = found.particular[:_MOST_ASSUMED]
    others = found.others + len(found.particular) - len(sentences)
    if found.conditions:
        sentences.append(f"Unless stated: {', '.join(found.conditions)}.")
    if others:
        sentences.append(f"--all lists {others:,}{' more' if sentences else ''}.")
    if sentences:
        page.line("assumed:", " ".join(sentences), "bold")


def verdict(page: Page) -> None:
    report = page.report
    page.line()
    for caution in wording.cautions(report):
        page.line(caution, style="undetermined")
    counts = [wording.violations(report)]
    if waived := report.summary.get("waived"):
        counts.append(f"{waived:,} waived")
    text = "; ".join(filter(None, [", ".join(counts), in_brief(report)]))
    text = "nothing was checked" if wording.nothing_checked(report) else text
    lead = f"{wording.verdict_label(report)}:"
    # Never wrapped: a script takes the last line for the verdict.
    page.width = len(lead + text) + 1
    page.line(lead, text, wording.verdict_status(report))

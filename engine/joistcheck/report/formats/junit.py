"""JUnit XML: a test case for each finding.

An undetermined finding is an error, not a skip, because CI servers show skips as green.
"""

import shutil
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from tempfile import SpooledTemporaryFile
from typing import BinaryIO
from xml.sax.saxutils import escape, quoteattr

from joistcheck.report import wording
from joistcheck.report.finding import Finding
from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report
from joistcheck.report.overview import topic_lines
from joistcheck.report.standing import lacks_passes
from joistcheck.report.wording import Citations, plain

FORMAT = Format("application/xml", (".xml",))

_ELEMENTS = {"fail": "failure", "undetermined": "error", "waived": "skipped", "pass": ""}
_IN_MEMORY = 8 << 20


@dataclass(frozen=True, slots=True)
class _Case:
    classname: str
    name: str
    file: str
    line: int | None = None
    status: str = "pass"
    message: str = ""
    text: str = ""


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    counts: Counter[str] = Counter()
    # The totals come first in the file, and must count exactly the cases that follow.
    with SpooledTemporaryFile(_IN_MEMORY) as body:
        for case in _distinctly_named(_cases(report)):
            counts[case.status] += 1
            body.write(_testcase(case).encode())
        totals = _attributes(
            tests=counts.total(), failures=counts["fail"], errors=counts["undetermined"], time=0
        )
        name = f"{report.plan.project or report.plan.file} {wording.verdict_limits(report)}"
        suite = _attributes(name=name.removesuffix(" "), skipped=counts["waived"])
        head = [
            '<?xml version="1.0" encoding="UTF-8"?>',
            f'<testsuites name="joistcheck"{totals}>',
            f"  <testsuite{suite}{totals}>",
            "    <properties>",
            *(f"      <property{_attributes(name=k, value=v)}/>" for k, v in _properties(report)),
            "    </properties>\n",
        ]
        out.write("\n".join(head).encode())
        body.seek(0)
        shutil.copyfileobj(body, out)
    out.write(b"  </testsuite>\n</testsuites>\n")


def _properties(report: Report) -> Iterator[tuple[str, str]]:
    yield "verdict", report.verdict
    if report.narrowed_to:
        yield "narrowed_to", ", ".join(report.narrowed_to)
    for number, caution in enumerate(wording.cautions(report), 1):
        yield f"caution.{number}", caution
    for line in topic_lines(report):
        yield f"topic.{line.name.lower()}", f"{line.outcome}: {line.account()}"
    for number, (file, sha256) in enumerate(wording.documents(report), 1):
        suffix = f".{number}" if number > 1 else ""
        yield f"file{suffix}", file
        yield f"sha256{suffix}", sha256
    yield "version", report.version
    for standard in report.standards:
        yield f"standard.{standard.id}", standard.digest
    for number, assumption in enumerate(report.assumptions, 1):
        yield f"assumption.{number}", assumption
    for number, waiver in enumerate(report.waivers, 1):
        yield f"waiver.{number}", waiver.note


def _cases(report: Report) -> Iterator[_Case]:
    cite, file = Citations(report), report.plan.file
    if wording.nothing_checked(report):
        name = "At least one rule applies"
        yield _Case("joistcheck", name, file, None, "undetermined", wording.NOTHING_CHECKED)
    # A server shows cases, not properties, and a run with no red case looks like a pass.
    is_pass = wording.verdict_status(report) == "pass"
    if cautions := " ".join(wording.cautions(report)):
        status = "waived" if is_pass or report.verdict == "fail" else "undetermined"
        yield _Case("joistcheck", cautions, file, None, status, cautions)
    select = report.findings.select
    for finding in chain(select("fail"), select("undetermined"), select("pass")):
        yield _case(finding, cite(finding.standard, finding.clause), file)
    if lacks_passes(report):
        yield _Case(
            "joistcheck", f"{wording.counted(report.summary['pass'], 'check')} passed", file
        )


def _case(finding: Finding, citation: str, plan_file: str) -> _Case:
    name = f"{wording.subject(finding)}: {citation} {finding.title}".rstrip()
    file, line = wording.file_and_line(finding.source, plan_file)
    status = wording.status_of(finding)
    if status == "pass":
        return _Case(finding.rule, name, file, line)
    label = (finding.outcome == "fail" and finding.fault) or wording.LABELS[finding.outcome]
    message = f"{label}: {finding.message}"
    if finding.waiver:
        message = f"{wording.accepted(finding.waiver)} ({message})"
    text = "\n".join([plain(f"{finding.source}: {finding.message}"), *wording.details(finding)])
    return _Case(finding.rule, name, file, line, status, message, text)


def _distinctly_named(cases: Iterator[_Case]) -> Iterator[_Case]:
    """Servers keep one case for each name, so a namesake could hide a violation."""
    seen: Counter[tuple[str, str]] = Counter()
    for case in cases:
        key = case.classname, case.name
        if case.status != "pass" or key in seen:
            seen[key] += 1
        yield case if seen[key] <= 1 else replace(case, name=f"{case.name} [{seen[key]}]")


def _testcase(case: _Case) -> str:
    attributes = _attributes(
        classname=case.classname, name=case.name, file=case.file, line=case.line, time=0
    )
    if not (tag := _ELEMENTS[case.status]):
        return f"    <testcase{attributes}/>\n"
    result = _attributes(type=case.status, message=case.message)
    return (
        f"    <testcase{attributes}>\n"
        f"      <{tag}{result}>{escape(case.text)}</{tag}>\n"
        "    </testcase>\n"
    )


def _attributes(**values: str | int | None) -> str:
    return "".join(f" {k}={quoteattr(plain(str(v)))}" for k, v in values.items() if v is not None)

"""SARIF 2.1.0, written one result a line, and within what GitHub takes.

An undetermined finding is a warning. SARIF's own kind for it, `open`, must have the level `none`,
which viewers hide.
"""

import hashlib
import json
import os
from dataclasses import asdict
from pathlib import PurePath
from typing import Any, BinaryIO
from urllib.parse import quote

from joistcheck.report import wording
from joistcheck.report.alerts import Alert, alerts
from joistcheck.report.finding import Finding
from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.model import Report
from joistcheck.report.wording import Citations, plain

FORMAT = Format("application/sarif+json", (".sarif",))

Json = dict[str, Any]

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
# GitHub ignores suppressions, so a waived finding must not be an error.
_LEVELS = {"fail": "error", "undetermined": "warning", "waived": "note", "pass": "none"}
MOST_RESULTS = 5000
"""GitHub shows no more, and refuses a file with over 25,000."""
_MOST_MEMBERS = 2000


def write(report: Report, out: BinaryIO, options: RenderOptions) -> None:
    cite = Citations(report)
    rules: dict[str, Json] = {}
    out.write(f'{{"$schema": "{_SCHEMA}", "version": "2.1.0", "runs": [{{\n"results": ['.encode())
    separator = "\n"
    for alert in alerts(report, options.passes, MOST_RESULTS):
        finding = alert.finding
        if finding.rule not in rules:
            rules[finding.rule] = _rule(finding, cite(finding.standard, finding.clause))
        out.write((separator + json.dumps(_result(alert, report.plan.file))).encode())
        separator = ",\n"
    rest = json.dumps(_run(report, list(rules.values())), indent=1).removeprefix("{")
    out.write(f"\n],{rest}]}}\n".encode())


def _run(report: Report, rules: list[Json]) -> Json:
    artifacts = [
        {"location": {"uri": _uri(file)}, "roles": ["analysisTarget"]}
        | ({"hashes": {"sha-256": sha256}} if sha256 else {})
        for file, sha256 in dict(wording.documents(report)).items()
    ]
    return {
        "tool": {"driver": {"name": "joistcheck", "version": report.version, "rules": rules}},
        "artifacts": artifacts,
        "properties": {
            "project": report.plan.project,
            "verdict": report.verdict,
            "narrowed_to": report.narrowed_to,
            "cautions": wording.cautions(report),
            "topics": dict(report.topics),
            "summary": report.summary,
            "standards": [asdict(standard) for standard in report.standards],
            "assumptions": report.assumptions,
            "waivers": [asdict(waiver) for waiver in report.waivers],
        },
    }


def _rule(finding: Finding, citation: str) -> Json:
    title, is_broken = plain(finding.title or finding.rule), finding.outcome == "fail"
    full = plain(f"{citation}: {title}")
    return {
        "id": finding.rule,
        "shortDescription": {"text": plain(finding.fault or title) if is_broken else title},
        "fullDescription": {"text": full},
        "help": {"text": f"{full}\n{plain(finding.equation)}".rstrip()},
        "defaultConfiguration": {"level": "error"},
        "properties": {"clause": finding.clause, "tags": [finding.standard]},
    }


def _result(alert: Alert, plan_file: str) -> Json:
    finding = alert.finding
    # The line is left out, so that an alert keeps its identity when the plan is rearranged.
    identity = hashlib.sha256(json.dumps(alert.identity).encode()).hexdigest()
    result: Json = {
        "ruleId": finding.rule,
        "kind": "pass" if finding.outcome == "pass" else "fail",
        "level": _LEVELS[wording.status_of(finding)],
        "message": {"text": _literal("\n".join(map(plain, alert.lines)))},
        "locations": [_location(finding, plan_file)],
        # GitHub matches results on the first alone.
        "partialFingerprints": {
            "primaryLocationLineHash": f"{identity[:16]}:1",
            "ruleAndMember/v1": identity[:32],
        },
        "properties": {
            "outcome": finding.outcome,
            "member": finding.member,
            "members": alert.marks[:_MOST_MEMBERS],
            "marks": len(alert.marks),
            "topic": finding.topic,
            "clause": finding.clause,
            "source": finding.source,
            "utilization": finding.utilization,
            "missing": finding.missing,
        },
    }
    if finding.waiver:
        why = plain(wording.accepted(finding.waiver))
        result["suppressions"] = [{"kind": "external", "status": "accepted", "justification": why}]
    return result


def _location(finding: Finding, plan_file: str) -> Json:
    file, line = wording.file_and_line(finding.source, plan_file)
    physical: Json = {"artifactLocation": {"uri": _uri(file)}}
    if line:
        physical["region"] = {"startLine": line}
    location: Json = {"physicalLocation": physical}
    if finding.member:
        location["logicalLocations"] = [{"name": plain(finding.member), "kind": "element"}]
    return location


def _uri(file: str) -> str:
    path = PurePath(file)
    return path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))


def _literal(text: str) -> str:
    """In a SARIF message, `{0}` is a placeholder and `[text](target)` a link."""
    text = text.replace("{", "{{").replace("}", "}}")
    if "](" in text:
        text = text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return text

"""A check of some topics only. What could not be read or judged at all is never left out."""

from collections.abc import Collection, Iterable, Sequence

from joistcheck.errors import InputError, quoted
from joistcheck.plan import Plan
from joistcheck.plan.drawn import UNACCOUNTED
from joistcheck.report.finding import Finding
from joistcheck.topics import TOPICS


def chosen(topics: Sequence[str] | None) -> list[str]:
    """In the order that reports list them. Raises InputError on an unknown name."""
    asked = [
        name.strip().lower() for name in ([topics] if isinstance(topics, str) else topics or ())
    ]
    for name in asked:
        if name not in TOPICS:
            cause = f"unknown topic {quoted(name)}; the topics are {', '.join(TOPICS)}"
            raise InputError.at("--topic", cause)
    return [name for name in TOPICS if name in asked]


def within(findings: Iterable[Finding], topics: Collection[str], plan: Plan) -> list[Finding]:
    """Of the product's own findings, only the documents' disagreements can be left out."""
    rules = {found.rule for found in plan.origin.reading.discrepancies} - UNACCOUNTED
    optional = {f"joistcheck/{rule}" for rule in rules}
    return [
        finding
        for finding in findings
        if finding.topic in (None, *topics)
        or (finding.standard == "joistcheck" and finding.rule not in optional)
    ]

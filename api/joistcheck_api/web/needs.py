"""Which marks wait on each plan key, or fail by it, and what their clauses require."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from joistcheck.language.term import walk
from joistcheck.report.audit.subject import Subject
from joistcheck.report.faults import heading
from joistcheck.report.finding import Finding
from joistcheck.report.tally import Tally
from joistcheck.standards.catalogue import Catalogue
from joistcheck_api.web.keys import is_detail, settable

_AS_KEYS = {"ends.weld_count": "ends.welds.count", "ends.bolt_count": "ends.bolts.count"}
_DETAILED = ("bearing", "bridging", "connections", "deck", "erection")
_FASTENERS = ("ends.welds.", "ends.bolts.", "bridging.weld.")


@dataclass
class Need:
    """Of one key."""

    waiting: dict[str, None] = field(default_factory=dict)
    failing: dict[str, None] = field(default_factory=dict)
    faults: dict[str, None] = field(default_factory=dict)
    rules: dict[str, Tally] = field(default_factory=dict)
    required: dict[tuple[str, str], dict[str, None]] = field(default_factory=dict)
    """The marks, by what is required of them and the clause that requires it."""

    def add(self, text: str | None, cited: str, marks: list[str]) -> None:
        if text:
            self.required.setdefault((text, cited), {}).update(dict.fromkeys(marks))


def needs_of(subject: Subject, catalogue: Catalogue) -> dict[str, Need]:
    needs: dict[str, Need] = defaultdict(Need)
    for tally in subject.report.findings.tallies():
        if not tally.missing:
            continue
        demands, cited = tally.required()[0], subject.cite(tally.standard, tally.clause)
        # A weld's size may wait on the loads too, but the size is no requirement of the loads.
        is_of_a_detail = tally.topic in _DETAILED
        for name in tally.missing:
            needs[name].waiting.update(dict.fromkeys(tally.marks))
            needs[name].rules.setdefault(tally.rule, tally)
            for text, marks in demands.items() if is_detail(name) or not is_of_a_detail else ():
                needs[name].add(text, cited, marks)
    for group in subject.violations:
        cited = subject.cite(group.worst.standard, group.worst.clause)
        for name in _details_behind(group.worst, catalogue):
            needs[name].failing.update(dict.fromkeys(group.marks))
            needs[name].faults[heading(group.worst)] = None
            for finding in group.findings:
                needs[name].add(finding.required, cited, [finding.member])
    return needs


def _details_behind(violation: Finding, catalogue: Catalogue) -> list[str]:
    """The details that its rule tests or its fix names. A failure may rest on one left blank."""
    names = set(re.findall(r"[a-z_]+(?:\.[a-z_]+)+", violation.fix or ""))
    if violation.standard in catalogue.ids and violation.topic in _DETAILED:
        programs = catalogue.compiled(violation.standard).programs.values()
        tests = [c.terms.require for p in programs for c in p.rules if c.rule.id == violation.rule]
        read = (re.sub(r"^end\.", "ends.", t.text) for t in walk(tests) if t.op == "name")
        names.update(_AS_KEYS.get(name, name) for name in read)
    sets = tuple(part for part in _FASTENERS if any(name.startswith(part) for name in names))
    return [
        name
        for name, key in settable().items()
        if is_detail(name) and not key.assumed and (name in names or name.startswith(sets))
    ]

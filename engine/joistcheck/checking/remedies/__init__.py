"""Fixes that are tried before they are offered.

A rule names remedies under `suggest`. Each is a module here with
`suggest(evaluation, member, rule) -> Suggestion | None`.
"""

import importlib
import pkgutil
from collections import Counter
from typing import Any

from joistcheck.checking.evaluation import Evaluation
from joistcheck.language.pack import Rule
from joistcheck.plan import Member
from joistcheck.report.finding import Finding, Suggestion

MANY, _WORST = 300, 20


def names() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__) if module.name[0] != "_"]


class Remedies:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._found: dict[tuple[Any, ...], Suggestion | None] = {}

    def amend(self, finding: Finding, rule: Rule, member: Member) -> None:
        found = (self._suggestion(name, rule, member) for name in rule.suggest)
        finding.suggestions = tuple(filter(None, found))
        sentences = [finding.fix, *(suggestion.text for suggestion in finding.suggestions)]
        finding.fix = " ".join(filter(None, sentences)) or None

    def skim(self) -> list[Finding]:
        """The failures. If many differ, fixes are tried only for each rule's worst."""
        waiting: list[tuple[Finding, Rule, Member]] = []
        found = list(self._evaluation.findings(["fail"], lambda *each: waiting.append(each)))
        is_long = len({finding.message for finding, _, _ in waiting}) > MANY
        tried: Counter[str] = Counter()
        for finding, rule, member in sorted(waiting, key=lambda each: -(each[0].utilization or 0)):
            tried[rule.id] += 1
            if tried[rule.id] <= _WORST or not is_long:
                self.amend(finding, rule, member)
        return found

    def _suggestion(self, name: str, rule: Rule, member: Member) -> Suggestion | None:
        key = (name, rule.id, member.mark)
        if key not in self._found:
            module = importlib.import_module(f"{__name__}.{name}")
            self._found[key] = module.suggest(self._evaluation, member, rule)
        return self._found[key]

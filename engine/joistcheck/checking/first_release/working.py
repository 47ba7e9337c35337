"""The working as release 0.1 wrote it. Its fingerprints are digests of the numbers in this text."""

from joistcheck.language.term import Term, show
from joistcheck.language.unknown import Unknown
from joistcheck.language.worksheet import Worksheet

_MOST_STEPS = 4


class FirstWorking:
    def __init__(self, sheet: Worksheet) -> None:
        self._sheet = sheet

    def text(self, comparisons: list[Term], governing: Term | None) -> str:
        if not comparisons:
            return ""
        sheet = self._sheet
        steps = [" and ".join(show(term, self._numbers) for term in sorted(comparisons, key=show))]
        pending, seen = self._defined(governing) if governing else [], set()
        while pending and len(steps) <= _MOST_STEPS:
            term = pending.pop(0)
            if term.text in seen or term.body is None or isinstance(sheet.value(term), Unknown):
                continue
            seen.add(term.text)
            body = sheet.taken(term.body)
            pending += self._defined(body)
            forms = (term.text, show(body, sheet.branch), show(body, self._numbers))
            if len(chain := dict.fromkeys([*forms, sheet.text(term)])) > 3:
                steps.append(" = ".join(chain))
        return "; ".join(steps)

    def _numbers(self, term: Term) -> str | Term | None:
        if term.op in ("name", "formula") and term.body and term.type.kind == "flag":
            return term.body
        if term.op == "literal":
            return self._sheet.text(term) if term.type.printed else None
        if term.op in ("name", "formula", "root") or term.text in ("stated", "recorded"):
            return self._sheet.text(term)
        return self._sheet.branch(term)

    def _defined(self, term: Term) -> list[Term]:
        if branch := self._sheet.branch(term):
            return self._defined(branch)
        if term.op in ("name", "formula", "root"):
            return [term] if term.body and term.type.kind == "number" else []
        return [found for argument in term.arguments for found in self._defined(argument)]

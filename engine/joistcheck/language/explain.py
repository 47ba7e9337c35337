"""Put a rule's result into words and numbers. This runs only when a finding is read."""

from functools import cached_property
from typing import Any, NamedTuple

from joistcheck.language.calculation import Calculation
from joistcheck.language.checks import Check, deciding
from joistcheck.language.codes import FAIL, PASS, UNDETERMINED, Code
from joistcheck.language.program import Program
from joistcheck.language.runtime import NO_RESULT
from joistcheck.language.term import Term, inputs
from joistcheck.language.unknown import Unknown, undecided
from joistcheck.language.words import equation
from joistcheck.language.worksheet import Worksheet
from joistcheck.units.display import Measure

_WORTH_KEEPING_AFTER = 8
_MOST_KEPT = 1000
_SENTENCES = {
    PASS: ("under",),
    FAIL: ("fix", "message", "needs", "note", "under"),
    UNDETERMINED: ("needs", "note"),
}


class Explanation(NamedTuple):
    message: str
    actual: Measure | None
    limit: Measure | None
    utilization: float | None
    missing: tuple[str, ...]
    required: str | None
    equation: str
    working: str
    fix: str | None
    figures: tuple[str, ...]


class Explainer:
    """Explains one result of a program: one rule with one outcome."""

    def __init__(self, program: Program, code: Code) -> None:
        rule, outcome = program.rules[code.index].terms, code.outcome
        self.rule = program.rules[code.index].rule
        self.terms, self.outcome, self._code = rule, outcome, code
        self.templates = {
            name: t for name, t in rule.templates.items() if name in _SENTENCES[outcome]
        }
        self._shares = True
        self._told: dict[tuple[Any, ...], Explanation] = {}
        self._asked = 0

    def explain(self, sheet: Worksheet) -> Explanation:
        """Subjects with the same facts share one explanation, while enough of them do."""
        self._asked += 1
        if self.outcome == UNDETERMINED:
            key = sheet.usual, sheet.note(self._code)
        elif self._shares and self._asked > _WORTH_KEEPING_AFTER and self._inputs:
            key = sheet.identity(self._inputs)
        else:
            return self._explain(sheet)
        if (told := self._told.get(key)) is None:
            told = self._told[key] = self._explain(sheet)
            if len(self._told) > _MOST_KEPT:
                self._shares, self._told = False, {}
        return told

    @cached_property
    def _inputs(self) -> str | None:
        shown = [p[0] for parts in self.templates.values() for p in parts if isinstance(p, tuple)]
        codes = inputs([*self.terms.guards, self.terms.require, *shown])
        return None if codes is None else f"[{', '.join(codes)}]"

    def _explain(self, sheet: Worksheet) -> Explanation:
        rule, outcome = self.terms, self.outcome
        checks = deciding(rule.require, sheet)
        check = checks[0]
        sheet.follow(check.term)
        sentences = {name: sheet.fill(template) for name, template in self.templates.items()}
        if "needs" in sentences and not sheet.can_fill(rule.templates["needs"]):
            del sentences["needs"]
        required = sentences.get("needs", check.required)
        missing: tuple[str, ...] = ()
        if outcome == UNDETERMINED:
            # Whether the rule applies at all is the first thing to settle.
            cause = undecided(*map(sheet.value, rule.guards))
            if cause.missing or cause.reasons:
                required = sentences.get("needs")
            else:
                cause = undecided(sheet.value(rule.require))
                # Say what the limit is on, unless it is on the one key that is missing.
                if (
                    required
                    and "needs" not in sentences
                    and check.is_about_more_than(cause.missing)
                ):
                    required = f"{check.label} of {required}"
            missing, message = cause.missing, _undetermined(cause, required)
        elif outcome == PASS and check.term.op == "literal":
            message = self.rule.title
        else:
            told = checks if outcome == FAIL else [check]
            message = sentences.get("message") or "; ".join(c.statement for c in told)
        if (case := sentences.get("under")) and case != "?":
            message = f"{message.rstrip('.')}, under {case}"
        if note := sentences.get("note"):
            message = f"{message.rstrip('.')}. {note}"
        # In one order whichever governs, so that like findings show the same equation.
        compared = sorted((c.term for c in checks if c.is_numeric), key=equation)
        return Explanation(
            message,
            check.actual,
            check.limit,
            rounded(check.utilization, outcome),
            missing,
            required,
            " and ".join(map(equation, compared or [c.term for c in checks])),
            self._working(sheet, compared, check.term) if compared else "",
            sentences.get("fix"),
            self._figures(sheet, checks) if outcome == FAIL else (),
        )

    def _working(self, sheet: Worksheet, compared: list[Term], governing: Term) -> str:
        if self.outcome == UNDETERMINED:
            return Calculation(sheet).sides(compared)
        return Calculation(sheet).working(compared, governing)

    def _figures(self, sheet: Worksheet, checks: list[Check]) -> tuple[str, ...]:
        """The other values that failed or, where none is a number, those that the message gives."""
        if any(check.is_numeric for check in checks):
            values = (value for check in checks[1:] for value in (check.actual, check.limit))
            return tuple(f"{value.value:.9g} {value.unit}" for value in values if value)
        pieces = self.templates.get("message", ())
        compared = (
            c.term.arguments[0] for c in checks if c.term.op in ("==", "!=", "in", "not in")
        )
        terms = [*compared, *(piece[0] for piece in pieces if isinstance(piece, tuple))]
        return tuple(map(sheet.text, terms))


def _undetermined(cause: Unknown, required: str | None) -> str:
    causes = list(cause.reasons)
    if cause.missing:
        causes.insert(0, f"the plan does not give {', '.join(cause.missing)}")
    needs = [f"needs {required}"] if required else []
    return "; ".join(needs + (causes or list(NO_RESULT.reasons)))


def rounded(utilization: float | None, outcome: int) -> float | None:
    if utilization is None or outcome == UNDETERMINED:
        return None
    return (
        min(round(utilization, 4), 1.0) if outcome == PASS else max(round(utilization, 4), 1.0001)
    )

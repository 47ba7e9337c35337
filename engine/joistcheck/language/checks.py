"""Which comparisons settled a requirement, and what each says."""

from dataclasses import dataclass
from functools import lru_cache
from math import inf, isfinite
from typing import Any

from joistcheck.language.term import Term, show
from joistcheck.language.unknown import Unknown
from joistcheck.language.vocabulary import Type
from joistcheck.language.words import equation
from joistcheck.language.worksheet import Worksheet
from joistcheck.units.display import DIGITS, Measure

_LIMITS = {"<=": "at most", ">=": "at least", "<": "under", ">": "over", "==": "exactly"}


@dataclass(slots=True)
class Check:
    """One comparison or flag within a requirement."""

    term: Term
    statement: str
    required: str | None = None
    actual: Measure | None = None
    limit: Measure | None = None
    utilization: float | None = None
    is_numeric: bool = False
    label: str = ""

    def is_about_more_than(self, missing: tuple[str, ...]) -> bool:
        if not self.is_numeric:
            return False
        key = self.term.arguments[0].text.rpartition(".")[2]
        return [name.rpartition(".")[2] for name in missing] != [key]


def deciding(term: Term, sheet: Worksheet) -> list[Check]:
    """The checks that gave the term its value, the most telling first."""
    if term.body and term.body.type.kind == "flag":
        return deciding(term.body, sheet)
    if term.op == "figure":
        return deciding(term.arguments[0], sheet)
    if term.op == "if":
        return deciding(term.arguments[2 if sheet.value(term.arguments[1]) is False else 0], sheet)
    if term.op not in ("and", "or"):
        return [_check(term, sheet)]
    whole = sheet.value(term)
    alike = (
        deciding(part, sheet)
        for part in term.arguments
        if (value := sheet.value(part)) is whole or type(value) is type(whole) is Unknown
    )
    if isinstance(whole, Unknown) or (term.op == "or" and whole):
        return next(alike, None) or [_check(term, sheet)]
    if term.op == "or":
        return min(alike, key=lambda checks: _nearness(checks[0]))
    return sorted((check for part in alike for check in part), key=_severity, reverse=True)


def _nearness(check: Check) -> tuple[bool, float]:
    """Of alternatives that all fail, tell of the one the plan came closest to."""
    return check.term.op in ("call", "name", "not"), check.utilization or inf


def _severity(check: Check) -> tuple[float, bool]:
    unmet = (
        inf if check.actual and not check.actual.value and check.limit and check.limit.value else 0
    )
    return round(check.utilization or unmet, 9), bool(check.actual and check.actual.unit)


def _check(term: Term, sheet: Worksheet) -> Check:
    met = sheet.value(term)
    if term.op not in (*_LIMITS, "!=", "in", "not in"):
        flag = term.arguments[0] if term.text == "recorded" or term.op == "not" else term
        if met is True:
            holds = sheet.value(flag) is True
            words = equation(flag)
            is_whole = holds and words.endswith(" is stated")
            return Check(term, words if is_whole else f"{words}: {'yes' if holds else 'no'}")
        shown = sheet.text(flag) if term.text != "recorded" or met else "not recorded"
        return Check(term, f"{equation(flag)} is {shown}")
    left, right = term.arguments
    if left.type.kind != "number" or term.op not in _LIMITS:
        other = (
            show(right).replace('"', "").strip("()") if right.op == "list" else sheet.text(right)
        )
        start = {"in": "one of ", "not in": "none of ", "!=": "anything but "}.get(term.op, "")
        statement = f"{equation(left)} is {sheet.text(left)}"
        told = statement.replace("_", " ") if met is True else f"{statement}; needs {start}{other}"
        return Check(term, told, start + other)
    return _measured(term, met, sheet)


def _measured(term: Term, met: Any, sheet: Worksheet) -> Check:
    left, right = term.arguments
    upper = term.op in ("<=", "<")
    # Of a value known only by its range, show the end that settled the comparison.
    actual = _settling(sheet.value(left), met, upper)
    sheet.follow(term)
    needed = sheet.value(right)
    if isinstance(met, Unknown) and sheet.system == "si":
        needed = getattr(needed, "si", needed)
    limit = _settling(needed, met, not upper)
    unit = sheet.unit(_kind_compared(term), max(abs(actual or 0), abs(limit or 0)))
    check = Check(
        term,
        "",
        is_numeric=True,
        actual=sheet.measure(actual, unit),
        limit=sheet.measure(limit, unit),
    )
    digits = DIGITS
    while met is False and digits < 10 and check.actual and check.limit:
        if check.actual.text(digits) != check.limit.text(digits):
            break
        digits += 1
    stated = check.actual.text(digits) if check.actual else "not known"
    if check.actual and isinstance(sheet.value(left), Unknown):
        stated = f"{'at most' if upper == met else 'at least'} {stated}"
    check.label = _plainest_label(left, sheet)
    is_plural = check.label.endswith(" rows")
    check.statement = f"{check.label} {'are' if is_plural else 'is'} {stated}"
    if check.limit:
        check.required = f"{_LIMITS[term.op]} {check.limit.text(digits)}"
        verb = "allowed" if upper else "required"
        check.statement += f"; {check.required} is {verb}"
    if actual is not None and limit is not None and term.op != "==":
        demand, capacity = (actual, limit) if upper else (limit, actual)
        check.utilization = demand / capacity if capacity > 0 and demand >= 0 else None
    return check


@lru_cache(maxsize=4096)
def _kind_compared(comparison: Term) -> Type:
    left, right = comparison.arguments
    return left.type.joined(right.type)


def _settling(value: Any, met: Any, high_when_met: bool) -> float | None:
    if isinstance(value, Unknown):
        if isinstance(met, Unknown):
            return None
        value = value.high if met == high_when_met else value.low
    return float(value) if isfinite(value) else None


def _plainest_label(term: Term, sheet: Worksheet) -> str:
    """A `sloped_span` that is simply the `span` here reads as that."""
    label = equation(term)
    if term.op == "name" and term.body and (source := sheet.taken(term.body)).op == "name":
        return equation(source) if label.endswith(f" {equation(source)}") else label
    return label

"""The values of a program's terms for one subject, and how they are written."""

from math import isfinite
from typing import Any

from joistcheck.language.codes import Code
from joistcheck.language.program import Program
from joistcheck.language.runtime import NO_RESULT
from joistcheck.language.term import Template, Term
from joistcheck.language.unknown import Unknown
from joistcheck.language.vocabulary import Type
from joistcheck.units import Quantity, System
from joistcheck.units.display import Measure, customary, measure, written
from joistcheck.units.quantity import NUMBER

_FEET_FROM = 48.0  # in; a shorter length reads better in inches


class Worksheet:
    """Speaks in the units of the value judged, else in `system`; or `only` in `system`."""

    def __init__(
        self, program: Program, subject: tuple[Any, Any, Any], system: System, only: bool = False
    ) -> None:
        self._program, self._arguments = program, (*subject, [None] * program.slots)
        self._values: dict[str, Any] = {}
        self._texts: dict[tuple[Term, System, str | None], str] = {}
        self.system, self.usual, self._only = system, system, only

    def value(self, term: Term) -> Any:
        value = self._values.get(term.code)
        return self._evaluate(term.code) if value is None else value

    def _evaluate(self, code: str) -> Any:
        if (value := self._values.get(code)) is None:
            try:
                value = self._program.function(code)(*self._arguments)
            except ArithmeticError:
                value = NO_RESULT
            self._values[code] = value
        return value

    def identity(self, code: str) -> tuple[Any, ...]:
        """Equal for two sheets that would write the values of this list alike."""
        values = self._evaluate(code)
        if isinstance(values, Unknown):  # its arithmetic failed, so it is like no other
            return (object(),)
        alike = [v.key if v.__class__ is Unknown else (v, v.__class__) for v in values]
        return self.usual, self._only, *alike

    def note(self, code: Code) -> Any:
        return self._program.note(code)(*self._arguments)

    def derivation(self, fact: Term) -> str | None:
        """How a fact that is worked out in Python came about, in its own words."""
        assert fact.working
        values = map(self.value, fact.arguments)
        return fact.working(*self._arguments[:3], *values, self.system)

    def follow(self, term: Term) -> None:
        """Speak in the unit system of the value that the term judges."""
        given = self._evaluate(term.lead) if term.lead and not self._only else None
        self.system = given.unit.system if isinstance(given, Quantity) else self.usual

    def unit(self, kind: Type, size: float) -> str:
        unit = customary(size, kind.dimension or NUMBER, self.system, kind.units)
        return "in" if unit == "ft" and size < _FEET_FROM - 1e-6 else unit

    def measure(self, value: float | None, unit: str) -> Measure | None:
        return None if value is None else measure(value, unit)

    def text(self, term: Term, unit: str | None = None) -> str:
        if (text := self._texts.get(key := (term, self.system, unit))) is None:
            text = self._texts[key] = self._text(term, unit)
        return text

    def _text(self, term: Term, unit: str | None) -> str:
        value = self.value(term)
        if isinstance(value, bool | str):
            return str(value).lower() if isinstance(value, bool) else value
        if not isinstance(value, Unknown):
            return self._number(value, term.type, unit)
        if term.type.kind == "text" and value.choices:
            return " or ".join(sorted(value.choices))
        if term.type.kind != "number" or (value.low <= 0 and not isfinite(value.high)):
            return "?"
        low, high = (self._number(end, term.type, unit) for end in (value.low, value.high))
        if not isfinite(value.high):
            return f"{low} or more"
        return f"{low} to {high}" if value.low > 0 else f"{high} or less"

    def _number(self, value: float, kind: Type, unit: str | None) -> str:
        if not isfinite(value):
            return "unlimited"
        value = getattr(value, "si", value) if self.system == "si" else value
        return written(value, unit or self.unit(kind, abs(value)))

    def fill(self, template: Template) -> str:
        """The sentence; a value that is not known reads as a question mark."""
        return "".join(p if isinstance(p, str) else self.text(*p) for p in template)

    def can_fill(self, template: Template) -> bool:
        return all(isinstance(p, str) or self.text(*p) != "?" for p in template)

    def taken(self, term: Term) -> Term:
        """What gave the value, past conditionals and past a formula that is the whole of it."""
        inner = self.branch(term) or (term.body if term.op == "formula" else None)
        return self.taken(inner) if inner else term

    def branch(self, term: Term) -> Term | None:
        """The side of a conditional that was taken."""
        if term.op == "if" and isinstance(test := self.value(term.arguments[1]), bool):
            return term.arguments[0 if test else 2]
        return None

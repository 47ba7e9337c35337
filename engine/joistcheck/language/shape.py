"""What a program gives alike for a run of similar subjects, found once.

On a bare schedule most facts are missing from every member, and most of the work is arithmetic on
what is unknown. A shape keeps the results that rest only on facts that a sample has in common. It
tests those facts on each subject, so it changes no result.
"""

from collections.abc import Sequence
from typing import Any

from joistcheck.language.codes import Code
from joistcheck.language.program import Program, Terms
from joistcheck.language.runtime import token
from joistcheck.language.term import Term, reads_a_fact
from joistcheck.language.worksheet import Worksheet

Subject = tuple[Any, Any]
"""A member and a part."""


class Shape:
    def __init__(self, program: Program, context: Any, sample: Sequence[Subject]) -> None:
        kept: list[Any] = [None] * program.slots
        codes = program.run(context, *sample[0], kept)
        study = _Study(program, context, sample)
        settled = [study.is_settled(rule.terms) for rule in program.rules]
        self.codes: tuple[Code, ...] = tuple(code for code in codes if settled[code.index])
        """The results that every subject of this shape has."""
        self.run = program.only(index for index, same in enumerate(settled) if not same)
        """The other rules."""
        self.kept = [value if slot in study.slots else None for slot, value in enumerate(kept)]
        self._facts = program.test(list(study.facts.items()))
        self._slots = program.slots

    def fits(self, context: Any, member: Any, part: Any) -> bool:
        try:
            return self._facts(context, member, part, [None] * self._slots)
        except Exception:  # a fact that the rules would not have asked of this subject
            return False


class _Study:
    """Finds the terms that have one value for the whole sample, whichever way they are reached."""

    def __init__(self, program: Program, context: Any, sample: Sequence[Subject]) -> None:
        self._sheets = [Worksheet(program, (context.trial(), *s), "us") for s in sample]
        self._value = self._sheets[0].value
        self._known: dict[Term, bool] = {}
        self.facts: dict[str, Any] = {}
        """The code and the value of each fact that those terms rest on."""
        self.slots: set[int] = set()

    def is_settled(self, rule: Terms) -> bool:
        same = True
        for guard in rule.guards:
            same &= self.is_constant(guard)
            if self._value(guard) is False:
                return same
        same &= self.is_constant(rule.require)
        pieces = (p for name in ("needs", "note") for p in rule.templates.get(name, ()))
        return same and all(self.is_constant(p[0]) for p in pieces if isinstance(p, tuple))

    def is_constant(self, term: Term) -> bool:
        if term not in self._known:
            self._known[term] = self._is_constant(term)
            if self._known[term] and term.slot is not None:
                self.slots.add(term.slot)
        return self._known[term]

    def _is_constant(self, term: Term) -> bool:
        if reads_a_fact(term):
            return self._is_shared(term)
        if term.op == "root" or (term.op == "formula" and not term.body):
            return False
        # Each is looked at, since a part may be worth keeping when the whole is not.
        same = [self.is_constant(part) for part in self._reached(term)]
        if all(same) and any(part.op == "figure" for part in term.arguments):
            # The value that chooses a printed figure may lie on a branch that was not taken.
            leads = [Term("name", part.type, part.lead) for part in term.arguments if part.lead]
            return all(map(self._is_shared, leads))
        return all(same)

    def _reached(self, term: Term) -> Sequence[Term]:
        if term.body:
            return [term.body]
        if term.op == "if" and isinstance(test := self._value(term.arguments[1]), bool):
            return [term.arguments[1], term.arguments[0 if test else 2]]
        if term.op in ("and", "or"):
            for count, part in enumerate(term.arguments, 1):
                if self._value(part) is (term.op == "or"):
                    return term.arguments[:count]
        return term.arguments

    def _is_shared(self, fact: Term) -> bool:
        if fact.code not in self.facts:
            try:
                first = token(value := self._value(fact))
                if any(token(sheet.value(fact)) != first for sheet in self._sheets[1:]):
                    return False
            except Exception:  # as in Shape.fits
                return False
            self.facts[fact.code] = value
        return True

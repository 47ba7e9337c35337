"""What a program gives alike for similar subjects, found once.

On a bare schedule most facts are missing from every member, and most of the work is arithmetic on
what is unknown. Most rules then rest on a few values, such as the section and whether the span is
over a limit, which many members share. A sample shows which values those are. They are worked out
for every subject, so a poor sample costs time and changes no result.
"""

from collections.abc import Iterable, Sequence
from typing import Any

from joistcheck.language.notes import inner
from joistcheck.language.program import Program, Terms
from joistcheck.language.runtime import token
from joistcheck.language.term import COMPARISONS, Term, reads_a_fact
from joistcheck.language.vocabulary import FLAG
from joistcheck.language.worksheet import Worksheet

Subject = tuple[Any, Any]
"""A member and a part."""
Basis = frozenset[str] | None
"""The code of the values that settle a term; None if it differs from subject to subject."""


class Shape:
    def __init__(self, program: Program, context: Any, sample: Sequence[Subject]) -> None:
        study = _Study(program, context, sample)
        bases = [study.of_rule(rule.terms) for rule in program.rules]
        self.settled = {index for index, basis in enumerate(bases) if basis is not None}
        """The rules that give one result for all subjects with one key."""
        self.run = program.only(index for index, basis in enumerate(bases) if basis is None)
        """The other rules."""
        watched = study.common_facts.union(*filter(None, bases))
        self._slots = {slot for slot, basis in study.slots.items() if basis <= watched}
        same = [(code, value) for code, value in study.same.items() if code in watched]
        self._key = program.key(same, sorted(watched - study.same.keys()))
        self._context, self._blank = context.trial(), [None] * program.slots

    def key(self, member: Any, part: Any) -> Any:
        """None for a subject of another shape."""
        # What a fact assumes is a part of its value.
        (assumed := self._context.assumptions).clear()
        try:
            key = self._key(self._context, member, part, self._blank.copy())
        except Exception:  # a fact that the rules would not have asked of this subject
            return None
        return key and (key, frozenset(assumed))

    def shared(self, kept: list[Any]) -> list[Any]:
        """Of what was worked out for one subject, the part that holds for all with its key."""
        return [value if slot in self._slots else None for slot, value in enumerate(kept)]


def _joined(bases: Iterable[Basis]) -> Basis:
    found = list(bases)
    return None if None in found else frozenset[str]().union(*filter(None, found))


class _Study:
    def __init__(self, program: Program, context: Any, sample: Sequence[Subject]) -> None:
        self._sheets = [Worksheet(program, (context.trial(), *s), "us") for s in sample]
        self._known: dict[Term, Basis] = {}
        self.same: dict[str, Any] = {}
        """The values that the whole sample has in common, by their code."""
        self.common_facts: set[str] = set()
        self.slots: dict[int, frozenset[str]] = {}

    def of_rule(self, rule: Terms) -> Basis:
        bases = []
        for guard in rule.guards:
            basis, value = self._of_test(guard)
            bases.append(basis)
            if value is False:
                return _joined(bases)
        pieces = (p for name in ("needs", "note") for p in rule.templates.get(name, ()))
        bases += [self._of(piece[0]) for piece in pieces if isinstance(piece, tuple)]
        return _joined([*bases, self._of_check(rule.require)])

    def _of_check(self, term: Term) -> Basis:
        """A result shows both sides of its comparisons, so their truth does not settle it."""
        term = inner(term)
        if term.op == "if":
            basis, branches = self._branches(term)
            return _joined([basis, *map(self._of_check, branches)])
        if term.op in ("and", "or"):
            return _joined(map(self._of_check, term.arguments))
        if term.op not in (*COMPARISONS, "in", "not in"):
            return self._of(term)
        unit = [self._watch(Term("call", FLAG, f"{term.lead}.__class__"))] if term.lead else []
        return _joined([*self._of_arguments(term), *unit])

    def _of(self, term: Term) -> Basis:
        if term not in self._known:
            basis = self._known[term] = self._find(term)
            # A column's slot holds its whole row, which only the table's keys settle.
            held = _joined(map(self._of, term.arguments)) if term.table else basis
            if held is not None and term.slot is not None:
                self.slots[term.slot] = held
        return self._known[term]

    def _find(self, term: Term) -> Basis:
        if reads_a_fact(term):
            # One look at a mapping that is left out settles all of its keys.
            if term.is_empty and self._holds(empty := Term("call", FLAG, term.is_empty)):
                term = empty
            basis = self._watch(term)
            self.common_facts |= self.same.keys() & {term.code}
            return basis
        if term.op == "root" or (term.op == "formula" and not term.body):
            return self._watch(term)
        if term.body:
            bases = [self._of(term.body)]
        elif term.op == "if":
            basis, branches = self._branches(term)
            # A ladder of tests is quicker to climb than to try every rung of.
            if branches[1:] and branches[1].op == "if" and (own := self._watch(term)):
                return own
            bases = [basis, *map(self._of, branches)]
        elif term.op in ("and", "or"):
            bases = []
            for part in term.arguments:
                basis, value = self._of_test(part)
                bases.append(basis)
                if value is (term.op == "or"):
                    break
        else:
            bases = self._of_arguments(term)
        return self._watch(term) if None in bases else _joined(bases)

    def _holds(self, test: Term) -> bool:
        return all(sheet.value(test) is True for sheet in self._sheets)

    def _of_arguments(self, term: Term) -> list[Basis]:
        bases = list(map(self._of, term.arguments))
        if any(part.op == "figure" for part in term.arguments):
            # The value that chooses a printed figure may lie on a branch that was not taken.
            bases += [self._watch(Term("name", p.type, p.lead)) for p in term.arguments if p.lead]
        return bases

    def _branches(self, term: Term) -> tuple[Basis, list[Term]]:
        then, test, otherwise = term.arguments
        basis, value = self._of_test(test)
        return basis, [then, otherwise] if value is None else [then if value else otherwise]

    def _of_test(self, term: Term) -> tuple[Basis, bool | None]:
        """With its value, if every subject of this shape has the same."""
        basis = self._of(term)
        if basis is not None and basis <= self.same.keys():
            values = self._values(term, self._sheets[:1])
        elif (values := self._values(term, self._sheets)) and len(values) == 1:
            basis = self._watch(term)
        value = next(iter(values.values())) if len(values) == 1 else None
        return basis, value if isinstance(value, bool) else None

    def _watch(self, term: Term) -> Basis:
        """The term's own value as its basis, if it has few."""
        values = self._values(term, self._sheets)
        if len(values) == 1:
            (self.same[term.code],) = values.values()
        elif not values or (term.type.kind == "number" and 2 * len(values) > len(self._sheets)):
            return None
        return frozenset([term.code])

    @staticmethod
    def _values(term: Term, sheets: list[Worksheet]) -> dict[Any, Any]:
        try:
            return {token(value := sheet.value(term)): value for sheet in sheets}
        except Exception:  # as in Shape.key
            return {}

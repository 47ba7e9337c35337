"""A result's working, as on a calculation sheet: words, then numbers with units, then the value."""

from collections.abc import Iterable, Iterator

from joistcheck.language.term import Substitute, Term, show
from joistcheck.language.unknown import Unknown
from joistcheck.language.words import in_words, notation, typeset
from joistcheck.language.worksheet import Worksheet

_MOST_STEPS = 8
_NAMED = ("name", "formula", "root")
_ORDERINGS = ("<=", "<", ">=", ">")
_MOST_INLINED = 3


class Calculation:
    def __init__(self, sheet: Worksheet) -> None:
        self._sheet = sheet
        self._plain: dict[Term, Term] = {}

    def sides(self, comparisons: list[Term]) -> str:
        """No more than the two values of each comparison."""
        text = self._sheet.text
        return " and ".join(
            show(term, lambda part, whole=term: None if part is whole else text(part))  # type: ignore[misc]
            for term in comparisons
        )

    def working(self, comparisons: list[Term], governing: Term) -> str:
        """The comparisons with their numbers put in, then how those came about, inputs first."""
        pending = [term for each in (governing, *comparisons) for term in self._named_in(each)]
        steps: dict[str, tuple[str, list[str]]] = {}
        roots, seen = [self._source(term).code for term in pending], set()
        # The nearest are chosen, since a long derivation must be cut.
        while pending and len(steps) < _MOST_STEPS:
            term = pending.pop(0)
            source = self._source(term)
            is_open = isinstance(self._sheet.value(term), Unknown) and not source.table
            test = self._chosen_by(term) if source.op == "literal" else None
            if (code := (test or source).code) in seen or is_open:
                continue
            seen.add(code)
            inputs = [] if source.op in _NAMED else self._named_in(test or source)
            if step := self._because(term, test) if test else self._step(term, source):
                line = f"{in_words(term.text)} = {step}".replace("; ", ", ")
                steps[code] = line, [self._source(each).code for each in inputs]
            pending += inputs
        compared = " and ".join(show(comparison, self._numbers) for comparison in comparisons)
        return typeset("; ".join([compared, *_inputs_first([*roots, *steps], steps)]))

    def _chosen_by(self, term: Term) -> Term | None:
        """The comparison with a table's figure that chose a number, as a span chooses its rows."""
        test = None
        while term.op in ("name", "formula", "if"):
            if term.op == "if":
                test = term.arguments[1] if self._sheet.value(term.arguments[1]) is True else None
            if (inner := self._sheet.branch(term) or term.body) is None:
                break
            term = inner
        is_tabulated = test and test.op in _ORDERINGS and self._source(test.arguments[1]).table
        return test if is_tabulated else None

    def _because(self, term: Term, test: Term) -> str:
        return (
            f"{self._sheet.text(term)}, as {show(test, self._words)}: {show(test, self._numbers)}"
        )

    def _step(self, term: Term, source: Term) -> str | None:
        value = self._sheet.text(term)
        if source.table:
            return None if value == "?" else f"{value} ({source.table.title}{self._row(source)})"
        if source.working and (derivation := self._sheet.derivation(source)):
            return derivation if derivation.endswith(f"= {value}") else f"{derivation} = {value}"
        if source.op in (*_NAMED, "literal"):
            return None
        forms = (show(source, self._words), show(source, self._numbers), value)
        return " = ".join(dict.fromkeys(forms))

    def _row(self, column: Term) -> str:
        assert column.table
        keys = []
        for heading, key in zip(column.table.headings, column.arguments, strict=True):
            value = self._sheet.value(key)
            if value is True:
                keys.append(in_words(heading))
            elif isinstance(value, str):
                keys.append(value.replace("_", " "))
            elif value is not False and not isinstance(value, Unknown):
                keys.append(f"{in_words(heading)} {self._sheet.text(key)}")
        return f": {', '.join(keys)}" if keys else ""

    def _source(self, term: Term) -> Term:
        """What gave a name its value, past other names for the same."""
        while term.op in ("name", "formula") and term.body:
            term = self._reduced(term.body)
        return term

    def _named_in(self, term: Term) -> list[Term]:
        term = self._reduced(term)
        if term.op in _NAMED:
            return [term] if term.type.kind == "number" else []
        return [found for part in self._parts(term) for found in self._named_in(part)]

    def _parts(self, term: Term) -> tuple[Term, ...]:
        return () if term.op == "if" else term.arguments

    def _words(self, term: Term) -> str | Term | None:
        if (plain := self._reduced(term)) is not term:
            return plain
        if term.op in ("name", "formula"):
            return in_words(term.text)
        return self._notation(term, self._words)

    def _numbers(self, term: Term) -> str | Term | None:
        if (plain := self._reduced(term)) is not term:
            return plain
        return self._sheet.text(term) if term.op in _NAMED else self._notation(term, self._numbers)

    def _notation(self, term: Term, inner: Substitute) -> str | Term | None:
        if term.op == "if" or term.text == "within" or (term.op == "literal" and term.type.printed):
            return self._sheet.text(term)
        return notation(term, inner, self._sheet.text)

    def _reduced(self, term: Term) -> Term:
        """Without what had no effect here: a branch not taken, a factor of one, a zero added."""
        if term.op in ("name", "literal"):
            return term
        if (plain := self._plain.get(term)) is None:
            inner = self._standing_for(term)
            plain = self._plain[term] = self._reduced(inner) if inner else term
        return plain

    def _standing_for(self, term: Term) -> Term | None:
        value, parts = self._sheet.value, term.arguments
        if term.op == "figure":
            return parts[0]
        if term.op == "if":
            return parts[0 if test else 2] if isinstance(test := value(parts[1]), bool) else None
        if term.op == "formula" and term.body:
            return term.body if self._size(term.body) <= _MOST_INLINED else None
        if term.op == "/" and parts[0].op == "*":
            factor, ratio = parts[0].arguments
            if not any(ratio.type.dimension or ()) and (value(ratio) == value(parts[1])) is True:
                return None if any(parts[1].type.dimension or ()) else factor
        if term.op in ("*", "+", "/", "-"):
            neutral = 1 if term.op in "*/" else 0
            for side in (1, 0) if term.op in "*+" else (1,):
                is_plain = neutral == 0 or not any(parts[side].type.dimension or ())
                if is_plain and (value(parts[side]) == neutral) is True:
                    return parts[1 - side]
        elif term.op == "call" and term.text == "within":
            return None if isinstance(value(parts[0]), Unknown) else parts[0]
        elif term.op == "call" and term.text in ("max", "min"):
            values = [value(part) for part in parts]
            if Unknown not in map(type, values):
                rivals = set(values) - ({0} if term.text == "max" and max(values) > 0 else set())
                return parts[values.index(rivals.pop())] if len(rivals) == 1 else None
        return None

    def _size(self, term: Term) -> int:
        term = self._reduced(term)
        return 1 if term.op in (*_NAMED, "literal", "if") else sum(map(self._size, term.arguments))


def _inputs_first(codes: Iterable[str], steps: dict[str, tuple[str, list[str]]]) -> Iterator[str]:
    for code in codes:
        if code in steps:
            line, inputs = steps.pop(code)
            yield from _inputs_first(inputs, steps)
            yield line

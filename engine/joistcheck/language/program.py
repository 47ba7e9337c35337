"""A pack's rules for one kind of subject, compiled into one straight-line Python function."""

import marshal
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from types import CodeType
from typing import Any, NamedTuple

from joistcheck.errors import quoted
from joistcheck.language import runtime
from joistcheck.language.codes import FAIL, PASS, UNDETERMINED, Code, name_of, named_codes
from joistcheck.language.compiler import ARGUMENTS, SUBJECT, Compiler
from joistcheck.language.notes import of_pass, of_undetermined
from joistcheck.language.operators import expect
from joistcheck.language.pack import Rule, Written
from joistcheck.language.packed import Packed
from joistcheck.language.term import Template, Term, show, walk
from joistcheck.language.vocabulary import FLAG, RuleError
from joistcheck.units import UNITS

Run = Callable[..., list[Code]]
"""Of a subject, and of `kept` if the caller wants it after: a code for each rule that applies."""

_MOST_KEPT = 200


class Terms(NamedTuple):
    guards: list[Term]
    """The rule applies when all of these hold."""
    require: Term
    templates: dict[str, Template]


class CompiledRule:
    def __init__(self, rule: Rule, terms: Terms) -> None:
        self.rule, self._terms = rule, Packed([terms])

    @property
    def terms(self) -> Terms:
        terms: Terms = self._terms[0]
        return terms

    @cached_property
    def names(self) -> frozenset[str]:
        """The facts and definitions that its outcome rests on."""
        reached = walk([*self.terms.guards, self.terms.require])
        return frozenset(term.text for term in reached if term.op == "name")

    @cached_property
    def notes(self) -> dict[int, bytes]:
        """For a pass and for an undetermined result, the code that notes it; see `notes.py`."""
        sources = {PASS: of_pass(self.terms.require), UNDETERMINED: of_undetermined(*self.terms)}
        return {outcome: marshal.dumps(_compiled(text)) for outcome, text in sources.items()}

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"names": self.names, "notes": self.notes}


class Program:
    def __init__(self, compiler: Compiler) -> None:
        self.compiler = compiler
        self.pack, self.tables, self.constants = compiler.pack, compiler.tables, compiler.constants
        self.rules: list[CompiledRule] = []

    def __getstate__(self) -> dict[str, Any]:
        """A stored program runs and explains; it takes no more rules."""
        kept = {name: vars(self)[name] for name in ("pack", "tables", "constants", "rules")}
        return kept | {"_code": Packed(self._code), "slots": self.slots}

    def add(self, rule: Rule, covers: Written | None = None) -> None:
        conditions = [self.condition(written) for written in filter(None, (covers, *rule.when))]
        sentences = {name: getattr(rule, name) for name in ("fix", "message", "needs", "note")}
        if rule.under:
            sentences["under"] = rule.under._replace(text=f"{{{rule.under.text}}}")
        terms = Terms(
            [part for condition in conditions for part in _conjuncts(condition)],
            self.condition(rule.require),
            {name: self._template(text) for name, text in sentences.items() if text},
        )
        self.rules.append(CompiledRule(rule, terms))

    def condition(self, written: Written) -> Term:
        term = self.compiler.compile(written)
        try:
            expect(term, FLAG)
        except RuleError as error:
            raise RuleError(error.cause, written.place) from None
        return term

    def _template(self, written: Written) -> Template:
        template: Template = []
        for index, piece in enumerate(re.split(r"\{([^{}]*)\}", written.text)):
            if index % 2 == 0:
                template.append(piece)
                continue
            expression, _, unit = (part.strip() for part in piece.partition(":"))
            term = self.compiler.compile(Written(expression, written.place))
            if unit and (unit not in UNITS or UNITS[unit].dimension != term.type.dimension):
                raise RuleError(f"{quoted(expression)} cannot be shown in {unit}", written.place)
            if term.type.kind == "group":
                raise RuleError(f"{quoted(expression)} is {term.type}", written.place)
            template.append((term, unit or None))
        return template

    @cached_property
    def slots(self) -> int:
        return len(self.compiler.functions)

    @cached_property
    def _code(self) -> Sequence[bytes]:
        run = self._source(range(len(self.rules)))
        return [marshal.dumps(_compiled("\n".join([*self.compiler.functions, run])))]

    def _source(self, indexes: Iterable[int]) -> str:
        head = [
            f"def run({SUBJECT}, kept=None):",
            f" found, kept = [], kept or [None] * {self.slots}",
        ]
        body = _lines({index: self.rules[index].terms for index in indexes})
        return "\n".join([*head, *body, " return found"])

    def only(self, indexes: Iterable[int]) -> Run:
        """As `run`, for some of the rules."""
        functions: dict[tuple[int, ...], Run] = self._namespace.setdefault("by_rules", {})
        if (chosen := tuple(indexes)) not in functions:
            if len(functions) > _MOST_KEPT:
                functions.clear()
            made: dict[str, Run] = {}
            exec(_compiled(self._source(chosen)), self._namespace, made)
            functions[chosen] = made["run"]
        return functions[chosen]

    @cached_property
    def _namespace(self) -> dict[str, Any]:
        namespace = {**runtime.NAMES, **self.constants, "__builtins__": {}}
        namespace |= named_codes(len(self.rules))
        exec(marshal.loads(self._code[0]), namespace)
        return namespace

    @cached_property
    def run(self) -> Run:
        function: Run = self._namespace["run"]
        return function

    def note(self, code: Code) -> Callable[[Any, Any, Any, list[Any]], Any]:
        functions = self._namespace.setdefault("notes", {})
        if code not in functions:
            made: dict[str, Any] = {}
            exec(marshal.loads(self.rules[code.index].notes[code.outcome]), self._namespace, made)
            functions[code] = made["note"]
        function: Callable[[Any, Any, Any, list[Any]], Any] = functions[code]
        return function

    def key(self, same: Sequence[tuple[str, Any]], others: Sequence[str]) -> Callable[..., Any]:
        """A function that gives the values of `others`, if each of `same` has its own value."""
        names = [f"a{n}, b{n}" for n in range(len(same))]
        tests = [f"((w := {c}) is a{n} or token(w) == b{n})" for n, (c, _) in enumerate(same)]
        values = "".join(f"w if (w := {c}) is True or w is False else token(w), " for c in others)
        result = f"({values}None,) if {' and '.join(tests) or True} else None"
        made: dict[str, Any] = {}
        source = f"make = lambda {', '.join(names)}: lambda {ARGUMENTS}: {result}"
        exec(_compiled(source), self._namespace, made)
        function: Callable[..., Any] = made["make"](
            *(form for _, value in same for form in (value, runtime.token(value)))
        )
        return function

    def function(self, code: str) -> Callable[[Any, Any, Any, list[Any]], Any]:
        """A term's code as a function of the subject and of `[None] * slots`."""
        functions = self._namespace.setdefault("by_code", {})
        if code not in functions:
            made: dict[str, Any] = {}
            exec(_compiled(f"def term({ARGUMENTS}): return {code}"), self._namespace, made)
            functions[code] = made["term"]
        function: Callable[[Any, Any, Any, list[Any]], Any] = functions[code]
        return function


def _conjuncts(term: Term) -> Iterator[Term]:
    if term.op == "and":
        for argument in term.arguments:
            yield from _conjuncts(argument)
    else:
        yield term


def _lines(rules: dict[int, Terms]) -> Iterator[str]:
    """Neighbouring rules share the conditions that they start with."""
    opened: list[str] = []
    for index, rule in rules.items():
        guards = [show(guard) for guard in rule.guards]
        shared = 0
        while shared < min(len(guards), len(opened)) and guards[shared] == opened[shared]:
            shared += 1
        opened = guards
        for depth, guard in list(enumerate(rule.guards))[shared:]:
            yield from _attempt(f"g{depth}", guard, depth)
            yield f"{' ' * depth} if g{depth} is not False:"
        yield from _attempt("met", rule.require, len(guards))
        fails = " and ".join(["met is False", *(f"g{n} is True" for n in range(len(guards)))])
        passed, failed, open_ = (name_of(Code(index, o)) for o in (PASS, FAIL, UNDETERMINED))
        code = f"{passed} if met is True else {failed} if {fails} else {open_}"
        yield f"{' ' * len(guards)} found.append({code})"


def _attempt(name: str, term: Term, depth: int) -> Iterator[str]:
    yield f"{' ' * depth} try: {name} = {term.code}"
    yield f"{' ' * depth} except ArithmeticError: {name} = NO_RESULT"


def _compiled(source: str) -> CodeType:
    try:
        code: CodeType = compile(source, "<rules>", "exec")
    except (SyntaxError, RecursionError, MemoryError):
        raise RuleError("a rule is nested too deeply; name its parts under `define`") from None
    return code

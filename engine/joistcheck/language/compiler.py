"""Turn a pack's expressions into checked terms, for one kind of subject."""

import ast
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from joistcheck.errors import did_you_mean, quoted
from joistcheck.language import operators
from joistcheck.language.functions import ARITY, builtin, is_pure
from joistcheck.language.pack import Definition, Pack, Table, Written
from joistcheck.language.syntax import Syntax, dotted_name, parse
from joistcheck.language.tables import Curves, Lookup, build_table
from joistcheck.language.term import MAX_DEPTH, Source, Term, combined
from joistcheck.language.vocabulary import FLAG, RATIO, Fact, RuleError, Type, Vocabulary
from joistcheck.units.quantity import NUMBER

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARE = {ast.LtE: "<=", ast.GtE: ">=", ast.Lt: "<", ast.Gt: ">", ast.Eq: "==", ast.NotEq: "!="}
_CONSTANTS = {"true": (FLAG, "True"), "false": (FLAG, "False"), "pi": (RATIO, repr(math.pi))}
_MOST_STEPS = 20_000
SUBJECT = "context, member, part"
ARGUMENTS = f"{SUBJECT}, kept"

Bound = dict[str, Term]
BuiltTables = dict[Table, Lookup | Curves]


class Compiler:
    """No text of a pack reaches the generated code: names and values go through `constants`."""

    def __init__(self, pack: Pack, facts: Vocabulary, tables: BuiltTables) -> None:
        self.pack, self.facts, self.tables = pack, facts, tables
        self.constants: dict[str, Any] = {}
        self.named: dict[str, Term] = {}
        self.functions: list[str] = []
        """The source of one function for each place in `kept`."""
        self._columns = {n: t for t in pack.tables.values() for n in t.gives.values()}
        self._open: list[str] = []
        self._count = self._steps = self._depth = 0

    def compile(self, written: Written, bound: Bound | None = None) -> Term:
        if not self._open:
            self._steps = 0
        try:
            syntax = parse(written.text)
            return self._term(syntax.tree, syntax, bound or {})
        except RuleError as error:
            raise RuleError(error.cause, error.place or written.place) from None

    def _once(self, code: str, width: int = 0) -> str:
        """Code for a value that is worked out when first needed, and kept for that subject."""
        slot = len(self.functions)
        failed = f"(NO_RESULT,) * {width}" if width else "NO_RESULT"
        self.functions.append(
            f"def f{slot}({ARGUMENTS}):\n"
            f" try: value = {code}\n"
            f" except ArithmeticError: value = {failed}\n"
            f" kept[{slot}] = value\n"
            " return value"
        )
        return f"(v if (v := kept[{slot}]) is not None else f{slot}({ARGUMENTS}))"

    def _fresh(self, prefix: str = "t") -> str:
        self._count += 1
        return f"{prefix}{self._count}"

    def _constant(self, value: object) -> str:
        self.constants[name := self._fresh("k")] = value
        return name

    def _term(self, node: ast.expr, syntax: Syntax, bound: Bound) -> Term:
        self._steps += 1
        self._depth += 1
        try:
            if self._steps > _MOST_STEPS or self._depth > 3 * MAX_DEPTH:
                raise RuleError("the expression is too large; name its parts under `define`")
            return self._translate(node, syntax, bound)
        finally:
            self._depth -= 1

    def _translate(self, node: ast.expr, syntax: Syntax, bound: Bound) -> Term:
        def term(child: ast.expr) -> Term:
            return self._term(child, syntax, bound)

        if name := dotted_name(node):
            if literal := syntax.literals.get(name):
                plain = type(literal.value) is float
                code = repr(literal.value) if plain else self._constant(literal.value)
                return Term("literal", literal.type, code, text=literal.text)
            return bound.get(name) or self.name(name)
        match node:
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                return operators.arithmetic(_ARITHMETIC[type(op)], term(left), term(right))
            case ast.UnaryOp(ast.USub(), operand):
                operators.expect_number(value := term(operand))
                return combined("negative", value.type, f"(-1 * {value.code})", value)
            case ast.UnaryOp(ast.Not(), operand):
                operators.expect(value := term(operand), FLAG)
                return combined("not", FLAG, f"negate({value.code})", value)
            case ast.BoolOp(op, values):
                word = "and" if isinstance(op, ast.And) else "or"
                return operators.junction(word, list(map(term, values)), self._fresh)
            case ast.IfExp(test, body, orelse):
                return operators.conditional(term(body), term(test), term(orelse), self._fresh)
            case ast.Compare(
                left, [ast.In() | ast.NotIn() as op], [ast.Tuple() | ast.List() as of]
            ):
                written = {literal.text: literal.value for literal in syntax.literals.values()}
                items, wanted = list(map(term, of.elts)), isinstance(op, ast.In)
                return operators.membership(term(left), items, written, wanted, self._constant)
            case ast.Compare(left, ops, rights) if all(type(op) in _COMPARE for op in ops):
                sides = list(map(term, [left, *rights]))
                pairs = [
                    operators.comparison(_COMPARE[type(op)], a, b, self._fresh)
                    for op, a, b in zip(ops, sides, sides[1:], strict=False)
                ]
                return (
                    pairs[0] if len(pairs) == 1 else operators.junction("and", pairs, self._fresh)
                )
            case ast.Call(ast.Name(name), arguments, []) if name not in syntax.literals:
                return self._call(name, arguments, syntax, bound)
        raise RuleError(
            "a rule may use arithmetic, comparisons, `in (a, b)`, and, or, not, "
            "`a if condition else b` and the listed functions, and nothing else"
        )

    def name(self, name: str) -> Term:
        if name not in self.named:
            with self._entered(name):
                self.named[name] = self._resolve(name)
        return self.named[name]

    @contextmanager
    def _entered(self, name: str) -> Iterator[None]:
        if name in self._open:
            circle = " → ".join([*self._open[self._open.index(name) :], name])
            raise RuleError(f"{name} is defined by itself: {circle}")
        self._open.append(name)
        try:
            yield
        finally:
            self._open.pop()

    def _resolve(self, name: str) -> Term:
        fact, definition = self.facts.get(name), self.pack.definitions.get(name)
        if name in _CONSTANTS:
            return Term("literal", *_CONSTANTS[name], text=name)
        if (definition and definition.parameters) or (fact and fact.parameters) or name in ARITY:
            raise RuleError(f"{name} is a function; give it its arguments")
        # A pack's own names come first, so that a new fact in a later release breaks no pack.
        if definition:
            body = self.compile(definition.expression)
            slot, code = len(self.functions), self._once(body.code)
            return Term("name", body.type, code, (), name, body.lead, body, slot=slot)
        if name in self._columns:
            return self._look_up(self._columns[name], name)
        if fact:
            return self._fact(fact)
        known = [*self.facts, *self.pack.definitions, *self._columns]
        raise RuleError(f"there is no fact or definition {quoted(name)}{did_you_mean(name, known)}")

    def _fact(self, fact: Fact) -> Term:
        if fact.assumed:
            value, text = map(self._constant, fact.assumed)
            absent = f"context.assumptions.add({text}) or {value}"
        else:
            absent = self._constant(fact.type.unknown(fact.keys))
        code = f"(v if {self._is_given(fact)} else {absent})"
        slot, code = (len(self.functions), self._once(code)) if fact.getter else (None, code)
        lead = code if fact.type.units else None
        term = Term("name", fact.type, code, (), fact.name, lead, slot=slot, working=fact.working)
        if not fact.getter and fact.path[2:]:
            term.is_empty = f"({fact.path[0]}.{fact.path[1]} is None)"
        return term

    def _is_given(self, fact: Fact) -> str:
        """Code that sets `v` to the fact, and is true when it has a value."""
        if fact.getter:
            return f"(v := {self._constant(fact.getter)}({SUBJECT})) is not None"
        steps = zip([fact.path[0], *"v" * len(fact.path)], fact.path[1:], strict=False)
        return " and ".join(f"(v := {owner}.{step}) is not None" for owner, step in steps)

    def _look_up(self, table: Table, name: str) -> Term:
        keys = [self.compile(key) for key in (*table.by.values(), *table.along.values())]
        if table not in self.tables:
            self.tables[table] = build_table(table, [key.type for key in keys])
        built = self.tables[table]
        code = f"{self._constant(built)}({', '.join(key.code for key in keys)})"
        source = Source(table.title, (*table.by, *table.along))
        slot, row = len(self.functions), self._once(code, len(built.types))
        for index, (column, kind) in enumerate(zip(table.gives.values(), built.types, strict=True)):
            self.named[column] = Term(
                "name", kind, f"{row}[{index}]", tuple(keys), column, slot=slot, table=source
            )
        return self.named[name]

    def _call(self, name: str, nodes: list[ast.expr], syntax: Syntax, bound: Bound) -> Term:
        function = self.pack.definitions.get(name) or self.facts.get(name)
        count = len(function.parameters) if function else 0
        if not count and name not in ARITY:
            known = [*ARITY, *(n for n, f in self.facts.items() if f.parameters)]
            known += [n for n, d in self.pack.definitions.items() if d.parameters]
            raise RuleError(f"there is no function {quoted(name)}{did_you_mean(name, known)}")
        least, most = (count, count) if count else ARITY[name]
        if not least <= len(nodes) <= most:
            more = " or more" if most > least else ""
            raise RuleError(f"{name} takes {least}{more} arguments, not {len(nodes)}")
        if name == "largest" and not count:
            return self._largest(nodes, syntax, bound)
        arguments = [self._term(node, syntax, bound) for node in nodes]
        if count and isinstance(function, Definition):
            return self._formula(function, arguments)
        if count and isinstance(function, Fact):
            return self._fact_call(function, arguments)
        if name == "stated":
            return self._stated(arguments[0])
        return builtin(name, arguments, self._constant)

    def _formula(self, definition: Definition, arguments: list[Term]) -> Term:
        def given(terms: list[Term]) -> Term:
            with self._entered(definition.name):
                bound = dict(zip(definition.parameters, terms, strict=True))
                return self.compile(definition.expression, bound)

        body = given(arguments)
        term = replace(
            body, op="formula", text=definition.name, arguments=tuple(arguments), body=body
        )
        # An argument that is a sum of its own may have no result, and go unused.
        plain = all(a.op in ("name", "literal") and not a.type.printed for a in arguments)
        if not plain or body.type.kind != "number" or not is_pure(definition, self.pack):
            return term
        # Such a formula is the same sum for each member that leaves its inputs out.
        names = [self._fresh() for _ in arguments]
        inner = given(
            [Term("trial", a.type, n, text=n) for a, n in zip(arguments, names, strict=True)]
        )
        listed = ", ".join(argument.code for argument in arguments)
        code = (
            f"remembered({self._constant({})}, lambda {', '.join(names)}: {inner.code}, {listed})"
        )
        return replace(term, code=code)

    def _fact_call(self, fact: Fact, arguments: list[Term]) -> Term:
        for argument, parameter in zip(arguments, fact.parameters, strict=True):
            operators.expect(argument, parameter)
        getter, absent = self._constant(fact.getter), self._constant(fact.type.unknown(fact.keys))
        code = f"call({getter}, {absent}, ({SUBJECT}), {', '.join(a.code for a in arguments)})"
        term = combined("formula", fact.type, code, *arguments, text=fact.name)
        lead = f"{self._constant(fact.lead)}({SUBJECT})" if fact.lead else term.lead
        return replace(term, working=fact.working, lead=lead)

    def _stated(self, term: Term) -> Term:
        is_fact = term.op == "name" and not term.body and term.text not in self._columns
        if not is_fact or (fact := self.facts[term.text]).getter:
            code = f"({term.code}.__class__ is not Unknown)"
            return combined("call", FLAG, code, term, text="stated")
        filled = " and v != []" if fact.type.kind == "group" else ""
        code = f"({self._is_given(fact)}{filled})"
        return Term("call", FLAG, code, (term,), "stated", is_empty=term.is_empty)

    def _largest(self, nodes: list[ast.expr], syntax: Syntax, bound: Bound) -> Term:
        if not isinstance(nodes[0], ast.Name) or nodes[0].id in syntax.literals:
            raise RuleError("write largest(x, condition on x, the most that x may be)")
        most = self._term(nodes[2], syntax, bound)
        operators.expect_number(most)
        kind = Type("number", most.type.dimension or NUMBER, most.type.units)
        trial = Term("trial", kind, self._fresh(), text=nodes[0].id)
        condition = self._term(nodes[1], syntax, bound | {trial.text: trial})
        operators.expect(condition, FLAG)
        if "largest(" in condition.code:
            raise RuleError("one largest() cannot search inside another")
        code = f"largest(lambda {trial.code}: {condition.code}, {most.code})"
        return replace(
            combined("root", kind, code, most, condition),
            text="largest",
            arguments=(trial, condition, most),
        )

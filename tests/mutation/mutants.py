"""Every mutant of a pack, each with a function that says whether it is caught."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import pairwise, product
from math import isclose
from typing import NamedTuple

from joistcheck import InputError
from joistcheck.checking.examples import outcome_of, plan_of
from joistcheck.facts import vocabularies
from joistcheck.language.cells import matches
from joistcheck.language.compiled import compile_rules
from joistcheck.language.pack import Row, Written
from joistcheck.language.tables import Curves, build_table
from joistcheck.language.unknown import Unknown
from joistcheck.language.vocabulary import RuleError
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.describe import terms_of
from joistcheck.units.quantity import in_base_units
from tests.mutation.edits import cell_edits, expression_edits
from tests.packs.tables import WORKED, registered, typed_keys, wrong_cases

CAUGHT, SURVIVED, SAME = "caught", "survived", "same behaviour"


class Mutant(NamedTuple):
    name: str
    place: str
    judge: Callable[[], str]


class Mutator:
    def __init__(self, pack_id, catalogue=None):
        self.compiled = (catalogue or Catalogue()).compiled(pack_id)
        self.pack = self.compiled.pack
        self.terms = {rule.id: terms_of(self.pack, rule) for rule in self.pack.rules}
        self.plans = cache(lambda rule_id: self._plans(rule_id))
        self.cases = cache(lambda name: self._cases(name))
        self.cases_by_row = cache(lambda name: self._cases_by_row(name))

    def mutants(self):
        for rule in self.pack.rules:
            yield from self._of_rule(rule)
        for definition in self.pack.definitions.values():
            yield from self._of_definition(definition)
        for table in self.pack.tables.values():
            yield from self._of_table(table)

    def _plans(self, rule_id):
        rule = next(rule for rule in self.pack.rules if rule.id == rule_id)
        return [(plan_of(example), example.expected) for example in rule.examples]

    def _cases(self, name):
        sources = registered().get((self.pack.id, name), ())
        return [case for source in sources for case in source()]

    def _cases_by_row(self, name):
        """A lookup's cases, by the index of the row that answers them."""
        lookup = self.compiled.tables[self.pack.tables[name]]
        indexes = {id(values): index for index, (_, values) in enumerate(lookup.rows)}
        found = defaultdict(list)
        for case in self.cases(name):
            found[indexes.get(id(lookup.find(typed_keys(case[0], lookup))))].append(case)
        return found

    def _by_examples(self, pack, rules):
        for rule in rules:
            try:
                alone = compile_rules(pack, [rule], vocabularies(), dict(self.compiled.tables))
            except InputError:
                return CAUGHT
            if any(outcome_of(alone, plan) != expected for plan, expected in self.plans(rule.id)):
                return CAUGHT
        return SURVIVED

    def _of_rule(self, rule):
        name = rule.id.partition("/")[2]

        def mutant(label, place, **changes):
            changed = replace(rule, **changes)
            return Mutant(
                f"{name}: {label}", place, lambda: self._by_examples(self.pack, [changed])
            )

        for label, text in expression_edits(rule.require.text):
            yield mutant(f"require {label}", rule.require.place, require=Written(text, ""))
        for index, (when, place) in enumerate(rule.when):
            before, after = rule.when[:index], rule.when[index + 1 :]
            edits = [("dropped", ()), *((a, (Written(b, ""),)) for a, b in expression_edits(when))]
            if (sharing := [r for r in self.pack.rules if rule.when[index] in r.when]) == [rule]:
                for label, new in edits:
                    yield mutant(f"when {label}", place, when=(*before, *new, *after))
            elif sharing[0] is rule:
                yield from self._of_shared_when(rule.when[index], sharing, edits)

    def _of_shared_when(self, when, rules, edits):
        """A file's `when` is written once, so it is mutated once."""
        file = when.place.rpartition("/")[2].partition(":")[0]
        for label, new in edits:
            changed = [
                replace(r, when=tuple(n for w in r.when for n in (new if w == when else (w,))))
                for r in rules
            ]
            yield Mutant(
                f"{file}: when {label}",
                when.place,
                lambda c=changed: self._by_examples(self.pack, c),
            )

    def _users(self, uses, place):
        """The rules that rest on something, those of its own file first."""
        rules = [rule for rule in self.pack.rules if uses(*self.terms[rule.id])]
        return sorted(rules, key=lambda r: r.place.partition(":")[0] != place.partition(":")[0])

    def _of_definition(self, definition):
        text, place = definition.expression
        users = self._users(
            lambda heads, _: any(head.partition("(")[0] == definition.name for head in heads), place
        )
        for label, edited in expression_edits(text):
            changed = definition._replace(expression=Written(edited, place))
            pack = replace(
                self.pack, definitions=self.pack.definitions | {definition.name: changed}
            )
            yield Mutant(
                f"{definition.name}: {label}",
                place,
                lambda p=pack: self._judge_definition(p, users),
            )

    def _judge_definition(self, pack, users):
        if self._by_examples(pack, users) == CAUGHT:
            return CAUGHT
        try:
            for check in WORKED.get(pack.id, ()) if registered() else ():
                check(pack)
        except (AssertionError, RuleError):
            return CAUGHT
        return SURVIVED

    def _of_table(self, table):
        key_types = self.compiled.tables[table].key_types
        for index, row in enumerate(table.rows):
            if row.place == table.origin:
                continue  # not ours to mistype; tests walk these rows
            for column, cell in enumerate(row.cells):
                is_key = column < len(key_types)
                kinds = [*key_types, *self.compiled.tables[table].types]
                if kinds[column].kind != "number":
                    continue
                for label, edited in cell_edits(cell, is_key):
                    cells = (*row.cells[:column], edited, *row.cells[column + 1 :])
                    keys = ", ".join(row.cells[: len(key_types)])
                    yield Mutant(
                        f"{table.name} [{keys}] {table.columns[column]}: {label}",
                        row.place,
                        lambda i=index, c=cells: self._judge_row(table, i, Row(c, "")),
                    )

    def _judge_row(self, table, index, row):
        original = self.compiled.tables[table]
        changed = replace(table, rows=(*table.rows[:index], row, *table.rows[index + 1 :]))
        tried, cases = changed, self.cases(table.name)
        if isinstance(original, Curves):
            keys = row.cells[: len(table.by)]
            rows = tuple(r for r in changed.rows if r.cells[: len(keys)] == keys)
            tried = replace(table, rows=rows)
            cases = [case for case in cases if tuple(case[0][: len(keys)]) == keys]
        else:
            # Most edits fail the row's own cases, which for a value need no other row.
            own, width = self.cases_by_row(table.name)[index], len(table.by)
            cases = [*own, *cases]
            if row.cells[:width] == table.rows[index].cells[:width]:
                alone = build_table(replace(table, rows=(row,)), original.key_types)
                if next(wrong_cases(table, alone, own), None):
                    return CAUGHT
        try:
            built = build_table(tried, original.key_types)
        except RuleError:
            return CAUGHT
        if next(wrong_cases(table, built, cases), None):
            return CAUGHT
        if isinstance(original, Curves):
            if _same_curve(original, built, keys):
                return SAME
        elif _same(original, built, index):
            return SAME
        pack = replace(self.pack, tables=self.pack.tables | {table.name: changed})
        return self._by_examples(pack, self._users(lambda _, tables: table in tables, table.place))


def _same_curve(original, mutated, keys):
    """A point that moves along a straight stretch leaves the curve as it was."""
    for point in {*original.curves[keys][0], *mutated.curves[keys][0]}:
        for a, b in zip(original(*keys, point), mutated(*keys, point), strict=True):
            if isinstance(a, Unknown) or isinstance(b, Unknown) or not isclose(a, b):
                return False
    return True


def _same(original, mutated, index):
    """An edit that another row hides, or that falls between whole numbers, changes no lookup."""
    columns = []
    for column, kind in enumerate(original.key_types):
        anything = Unknown(low=0.0)
        values = {v for table in (original, mutated) for v in table.cases(column, anything)}
        values = sorted(values)
        cells = [table.rows[index][0][column] for table in (original, mutated)]
        if kind.kind == "number" and not kind.whole:
            values += [(a + b) / 2 for a, b in pairwise(values)]
            spans = [span for cell in cells for span in cell or ()]
            si = sorted(e.si for s in spans for e in (s.low, s.high) if hasattr(e, "si"))
            si += [(a + b) / 2 for a, b in pairwise(si)]
            values += [in_base_units(value, "mm") for value in si]  # any SI unit will do
        columns.append([v for v in values if any(matches(cell, v) for cell in cells)])
    return all(_found(original, keys) == _found(mutated, keys) for keys in product(*columns))


def _found(table, keys):
    values = table.find(keys)
    return values and [None if isinstance(v, Unknown) else (v, getattr(v, "si", 0)) for v in values]

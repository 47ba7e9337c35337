"""Look a row up, or interpolate one. An unknown key gives the range of the rows it could reach."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from math import ceil, floor, inf, isfinite
from typing import Any

from joistcheck.errors import quoted
from joistcheck.language.cells import Match, figure, matches, parse_key, parse_value
from joistcheck.language.pack import Table
from joistcheck.language.runtime import at_most
from joistcheck.language.unknown import Unknown, because, one_of, undecided
from joistcheck.language.vocabulary import ANY, RuleError, Type
from joistcheck.units.display import customary, measure
from joistcheck.units.quantity import NUMBER

Values = tuple[Any, ...]
_MOST_CASES = 5000
_MOST_REMEMBERED = 20_000


def build_table(table: Table, key_types: Sequence[Type]) -> "Lookup | Curves":
    return (Curves if table.along else Lookup)(table, key_types)


class _Rows:
    def __init__(self, table: Table, key_types: Sequence[Type]) -> None:
        self.title, self.otherwise = table.title, table.otherwise
        self.headings = [*table.by, *table.along]
        self.key_types = key_types
        self.types = [ANY] * len(table.gives)
        parsed: dict[tuple[int, str], Any] = {}
        for row in table.rows:
            try:
                cells = row.cells[len(key_types) :]
                for column in enumerate(cells):
                    if column not in parsed:
                        parsed[column] = self._value(*column)
                self._add(row.cells, tuple(parsed[column] for column in enumerate(cells)))
            except RuleError as error:
                raise RuleError(error.cause, row.place) from None

    def _value(self, column: int, cell: str) -> Any:
        value, kind = parse_value(cell)
        if not kind.fits(self.types[column]):
            raise RuleError(f"{quoted(cell)} is {kind}, in a column of {self.types[column]}")
        self.types[column] = self.types[column].joined(kind)
        return because(f"{self.title} gives no value here") if value is None else value

    def _add(self, cells: tuple[str, ...], values: Values) -> None:
        raise NotImplementedError

    def _each(self, unknown: Unknown) -> Values:
        return (unknown.between(0.0, inf),) * len(self.types)

    def _no_row(self, keys: Values) -> Values:
        # A measured key is left out, so that like findings read alike.
        named = ", ".join(
            f"{heading.replace('_', ' ')} {_shown(key)}"
            if kind.dimension == NUMBER
            else f"this {heading.replace('_', ' ')}"
            for heading, key, kind in zip(self.headings, keys, self.key_types, strict=False)
            if not isinstance(key, Unknown)
        )
        advice = f"; {self.otherwise}" if self.otherwise else ""
        return self._each(because(f"{self.title} has no row for {named}{advice}"))


def _shown(key: Any) -> str:
    return (
        f"{key:g}"
        if isinstance(key, float)
        else str(key).replace("True", "true").replace("False", "false")
    )


class Lookup(_Rows):
    """The first row whose keys all match."""

    def __init__(self, table: Table, key_types: Sequence[Type]) -> None:
        self.rows: list[tuple[tuple[Match, ...], Values]] = []
        super().__init__(table, key_types)
        self.measured = [i for i, t in enumerate(key_types) if t.kind == "number" and not t.whole]
        self.named = [i for i in range(len(key_types)) if i not in self.measured]
        self.candidates: dict[Values, list[tuple[tuple[Match, ...], Values]]] = {}
        self.remembered: dict[Values, Values] = {}

    def _add(self, cells: tuple[str, ...], values: Values) -> None:
        self.rows.append((tuple(map(parse_key, cells, self.key_types)), values))

    def __call__(self, *keys: Any) -> Values:
        if Unknown in (kinds := tuple(map(type, keys))):
            return self._spanned(keys)
        # A key's class tells its unit, which chooses between a row's US and SI figures.
        return self.remembered.get(both := keys + kinds) or self._remember(both, self._exact(keys))

    def _remember(self, keys: Values, values: Values) -> Values:
        if len(self.remembered) > _MOST_REMEMBERED:
            self.remembered.clear()
        self.remembered[keys] = values
        return values

    def _exact(self, keys: Values) -> Values:
        return self.find(keys) or self._no_row(keys)

    def find(self, keys: Values) -> Values | None:
        names = tuple([keys[i] for i in self.named])
        if (rows := self.candidates.get(names)) is None:
            rows = self.rows
            for i in self.named:
                rows = [row for row in rows if matches(row[0][i], keys[i])]
            if len(self.candidates) < _MOST_REMEMBERED:
                self.candidates[names] = rows
        for cells, values in rows:
            for i in self.measured:
                if not matches(cells[i], keys[i]):
                    break
            else:
                return values
        return None

    def _spanned(self, keys: Values) -> Values:
        identity = tuple([k.key if isinstance(k, Unknown) else (k, type(k)) for k in keys])
        return self.remembered.get(identity) or self._remember(identity, self._span(keys))

    def _span(self, keys: Values) -> Values:
        known = [i for i, key in enumerate(keys) if not isinstance(key, Unknown)]
        rows = [cells for cells, _ in self.rows if all(matches(cells[i], keys[i]) for i in known)]
        if not rows:
            return self._no_row(keys)
        # A key that none of the rows in reach asks about is not missing.
        cause = undecided(*(k for i, k in enumerate(keys) if any(r[i] is not None for r in rows)))
        cases = [self.cases(i, k) if isinstance(k, Unknown) else [k] for i, k in enumerate(keys)]
        found = []
        for count, case in enumerate(product(*cases)):
            # One case outside the table, and nothing can be said.
            if count > _MOST_CASES or (values := self.find(case)) is None:
                return self._each(cause)
            found.append(values)
        if not found:
            return self._each(cause)
        return tuple(one_of(cause, *column) for column in zip(*found, strict=True))

    def cases(self, index: int, key: Unknown) -> list[Any]:
        """Values that stand for everything the key could be, as far as this table can tell."""
        kind, cells = self.key_types[index], [row[0][index] for row in self.rows]
        if kind.kind == "flag":
            return [True, False]
        if kind.kind != "number":
            words = sorted({str(word) for cell in cells for word in cell or ()})
            return sorted(key.choices or kind.choices) or [*words, ""]
        edges = {edge for cell in cells for span in cell or () for edge in _edges(span)}
        points = sorted(filter(isfinite, {0.0, key.low, key.high, *edges}))
        if kind.whole:
            near = {
                float(n) for p in points for n in (floor(p) - 1, floor(p), ceil(p), ceil(p) + 1)
            }
        else:
            near = {points[0] - 1, *points, *((a + b) / 2 for a, b in pairwise(points))}
            near.add(points[-1] + 1)
        return [point for point in sorted(near) if key.low <= point <= key.high]


def _edges(span: Any) -> Iterator[float]:
    yield from (float(span.low), float(span.high))


class Curves(_Rows):
    """For each set of keys, values that run in a straight line between the tabulated points."""

    def __init__(self, table: Table, key_types: Sequence[Type]) -> None:
        self.below, self.above = table.below, table.above
        self.curves: dict[Values, tuple[list[float], list[Values]]] = {}
        if any(kind.kind != "text" for kind in key_types[:-1]) or key_types[-1].kind != "number":
            raise RuleError("a table with `along` is by text, and along a number", table.place)
        super().__init__(table, key_types)
        if any(kind.kind not in ("number", "any") for kind in self.types):
            raise RuleError("a table with `along` gives only numbers", table.place)

    def _add(self, cells: tuple[str, ...], values: Values) -> None:
        *names, position = cells[: len(self.key_types)]
        points, rows = self.curves.setdefault(tuple(names), ([], []))
        point = figure(position, self.key_types[-1])
        index = bisect_left(points, point)
        if points[index : index + 1] == [point]:
            raise RuleError(f"{' '.join(names)} at {position} is already in {self.title}")
        points.insert(index, point)
        rows.insert(index, values)

    def __call__(self, *keys: Any) -> Values:
        if Unknown in map(type, keys):
            return self._each(undecided(*keys))
        if (curve := self.curves.get(keys[:-1])) is None:
            return self._no_row(keys[:-1])
        (points, rows), at = curve, keys[-1]
        index = bisect_left(points, at)
        if index < len(points) and at_most(points[index], at):
            return rows[index]
        if index and at_most(at, points[index - 1]):
            return rows[index - 1]
        if index == 0:
            return self._beyond(keys, rows[0], points[0], self.below, "starts")
        if index == len(points):
            return self._beyond(keys, rows[-1], points[-1], self.above, "ends")
        share = (at - points[index - 1]) / (points[index] - points[index - 1])
        return tuple(
            [a + (b - a) * share for a, b in zip(rows[index - 1], rows[index], strict=True)]
        )

    def _beyond(self, keys: Values, row: Values, edge: float, policy: str, verb: str) -> Values:
        if policy == "same":
            return row
        kind = self.key_types[-1]
        at = measure(edge, customary(edge, kind.dimension or NUMBER, "us", kind.units))
        name = f" for {' '.join(keys[:-1])}" if keys[:-1] else ""
        cause = because(f"{self.title}{name} {verb} at a {self.headings[-1]} of {at}")
        if policy == "unknown":
            return self._each(cause)
        return tuple(
            value
            if isinstance(value, Unknown)
            else cause.between(*((value, inf) if policy == "at_least" else (0.0, value)))
            for value in row
        )

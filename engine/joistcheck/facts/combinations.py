"""ASCE 7's load combinations and roof live load reduction, from their tables in the rules."""

from collections.abc import Collection, Iterator
from functools import cache
from math import inf
from typing import NamedTuple

from joistcheck.facts.registry import Context
from joistcheck.facts.shipped import tables_in
from joistcheck.language.pack import Table
from joistcheck.language.runtime import greatest, least
from joistcheck.language.tables import Curves, Lookup, build_table
from joistcheck.language.unknown import Number, because, bounds, monotonic, undecided
from joistcheck.language.vocabulary import FLAG, TEXT, Type, quantity
from joistcheck.plan import Plan
from joistcheck.plan.fields import Assumed
from joistcheck.plan.keys import keys_of
from joistcheck.statics.loading import Combinations
from joistcheck.statics.loads import Combination

SYMBOLS = {
    "dead": "D",
    "live": "L",
    "roof_live": "Lr",
    "snow": "S",
    "rain": "R",
    "wind": "W",
    "seismic": "E",
}
_TOO_HEAVY = because("only an ordinary roof's live load is reduced and capped; state it as reduced")


def _table(name: str) -> Table:
    return tables_in("sji-100-2020", "4.1.2-load-combinations.yaml")[name]


@cache
def _lookup(name: str, key: Type) -> Lookup | Curves:
    return build_table(_table(name), [key])


@cache
def _assumed(key: str) -> Assumed:
    assumed = keys_of(Plan)[key].assumed
    assert assumed
    return assumed


def method_of(context: Context) -> str:
    if context.plan.method is None:
        context.assumptions.add(_assumed("method").text)
    return context.plan.method or str(_assumed("method").value)


def _standard(context: Context) -> str:
    return context.plan.load_standard or str(_assumed("load_standard").value)


def note_the_edition(context: Context) -> None:
    """It matters only where there is snow."""
    if context.plan.load_standard is None:
        context.assumptions.add(_assumed("load_standard").text)


def _rows(standard: str, method: str) -> Iterator[tuple[str, dict[str, float]]]:
    table = _table("combination_table")
    for row in table.rows:
        edition, its_method, name, *factors = row.cells
        if edition in (standard, "any") and its_method == method:
            yield name, dict(zip(table.gives, map(float, factors), strict=True))


@cache
def _strength(standard: str, method: str, seismic: bool) -> Combinations:
    return tuple(
        Combination(name, factors | {"add": max(factors.values()), "total": 1, "designated": 1})
        for name, factors in _rows(standard, method)
        if seismic or not factors["seismic"]
    )


def strength(context: Context, method: str | None = None, seismic: bool = True) -> Combinations:
    """Of the plan's method, unless another is given."""
    return _strength(_standard(context), method or method_of(context), seismic)


@cache
def _service(standard: str, with_dead: bool) -> Combinations:
    rows = [(n, f) for n, f in _rows(standard, "ASD") if not f["wind"] and not f["seismic"]]
    if with_dead:
        return tuple(Combination(n, f | {"add": 1, "total": 1, "designated": 1}) for n, f in rows)
    return tuple(
        Combination(name.partition(" + ")[2], factors | {"dead": 0, "add": 1, "designated_live": 1})
        for name, factors in rows
        if " + " in name
    )


def live_service(context: Context) -> Combinations:
    """For live load deflection."""
    return _service(_standard(context), False)


def total_service(context: Context) -> Combinations:
    """For total load deflection."""
    return _service(_standard(context), True)


def scaled(context: Context, on_dead: float, on_live: float) -> Combinations:
    """One factor on dead load, and another on all that counts as live."""
    return _scaled(live_service(context), on_dead, on_live)


@cache
def _scaled(live: Combinations, on_dead: float, on_live: float) -> Combinations:
    return tuple(
        Combination(c.name, {k: f * on_live for k, f in c.factors.items()} | {"dead": on_dead})
        for c in live
    )


def _symbols(combination: Combination) -> dict[str, str]:
    return {term.lstrip("0123456789."): term for term in combination.name.split(" + ")}


def place_in(combination: Combination, kind: str) -> int:
    """Of that kind's term, in the order that the combination is written."""
    return list(_symbols(combination)).index(SYMBOLS[kind])


def name_of(combination: Combination, kinds: Collection[str | None]) -> str:
    """Without the terms that the member has no load for."""
    present = {SYMBOLS[kind] for kind in kinds if kind in SYMBOLS}
    return " + ".join(term for symbol, term in _symbols(combination).items() if symbol in present)


class UpliftFactors(NamedTuple):
    dead: float
    wind: float
    seismic: float


def uplift_factors(method: str) -> UpliftFactors:
    return UpliftFactors(*_lookup("uplift_combination_table", TEXT)(method))


def roof_live_reduction(area: Number, rise: float, pressure: Number) -> Number:
    """What a reducible roof live load is multiplied by. A reduction never raises a load."""
    for_area = _lookup("roof_area_table", quantity("ft2", "m2"))
    (for_rise,) = _lookup("roof_rise_table", quantity("in/ft", "mm/m"))(rise)
    lightest, heaviest = _lookup("roof_live_table", FLAG)(True)
    factor = -monotonic(lambda a: -for_rise * for_area(min(a, 1e12))[0], area)
    if bounds(pressure)[1] == inf:
        return undecided(factor, pressure).between(bounds(factor)[0], 1.0)
    if not bounds(pressure)[0]:
        return 1.0
    factor = least(1.0, greatest(factor, lightest / pressure))
    if bounds(factor * pressure)[1] <= heaviest * (1 + 1e-9):
        return factor
    capped = least(factor, heaviest / pressure)
    return undecided(_TOO_HEAVY, factor).between(bounds(capped)[0], bounds(factor)[1])

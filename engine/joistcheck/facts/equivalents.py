"""The standard joist whose table rows apply to a joist that has no section number of its own."""

from functools import cache, lru_cache
from math import hypot, inf
from operator import is_
from typing import Any, NamedTuple, get_args

from joistcheck.facts import combinations
from joistcheck.facts.loading import Base, carried_loads
from joistcheck.facts.loads import LENGTH, LINE_LOAD, NO_LOADS
from joistcheck.facts.member import series
from joistcheck.facts.member_forces import equivalent_loads
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.shipped import tables_in
from joistcheck.facts.standard_joists import StandardJoist, family_of
from joistcheck.facts.uniform_loads import uniform_loads
from joistcheck.language.runtime import at_most, greatest
from joistcheck.language.tables import build_table
from joistcheck.language.unknown import Number, Unknown, because, bounds, undecided
from joistcheck.language.vocabulary import COUNT, FLAG, TEXT, choice
from joistcheck.plan import Member, Plan
from joistcheck.plan.designation import Designation, Series, standard_designation

_NO_DESIGNATION = Unknown(("designation",), low=0.0)
_NOT_STATED = Unknown(("equivalent",), low=0.0)
_NOT_RATED = Unknown(
    ("equivalent",),
    ("its designation promises no load; name the standard joist that it is made to equal",),
)
_TOO_HEAVY = because("no standard joist of its series and depth carries its load at this span")
_SHORT = because("its span is shorter than the load table's first, so its match is only bounded")
_CHOSEN = "The section number or equivalent of an SP joist was chosen for the loads not stated."
_MATCHED = (
    "A special or load/load joist is detailed as the lightest standard joist of its series and "
    "depth that carries its load."
)


class Match(NamedTuple):
    designation: Designation | None
    section: Number
    is_lighter: bool = False
    """The real joist may be lighter than any that the table shows."""


def _is_standard(member: Member) -> bool:
    name = member.designation
    if name is None or name.form != "standard":
        return False
    return not (member.loads and member.loads.load_diagram) or name.series not in ("K", "LH")


def _rated(member: Member) -> Designation | None:
    name = member.designation
    if name is None or name.form == "standard":
        return name
    if member.equivalent or name.least_section is None:
        return member.equivalent
    return standard_designation(name.series, name.nominal_depth, name.least_section)


@cache
def matching_terms(method: str) -> tuple[float, float]:
    """What an ASD rating is multiplied by in this method, and the steepest slope that is level."""
    table = tables_in("sji-100-2020", "5.5.2.1-equivalents.yaml")["matching_table"]
    factor, slope = build_table(table, [TEXT])(method)
    return factor, slope


def _matches(plan: Plan) -> dict[str, tuple[tuple[object, ...], Match, set[str]]]:
    return {}


def match_of(context: Context, member: Member) -> Match:
    # The trial of a fix changes one copy of the member in place.
    known, state = context.once(_matches), (member, member.designation, member.spacing)
    if (found := known.get(member.mark)) is None or not all(map(is_, found[0], state)):
        aside = context.trial()
        found = known[member.mark] = state, _match(aside, member), aside.assumptions
    context.assumptions |= found[2]
    return found[1]


def equivalent_of(context: Context, member: Member) -> Designation | None:
    """For the report: None for a joist that is detailed as itself, or that has no match."""
    if _is_standard(member):
        return None
    found = match_of(context, member).designation
    return None if found == member.designation else found


def _as_stated(member: Member, cause: Unknown) -> Match:
    if rated := _rated(member):
        return Match(rated, cause if rated.section is None else rated.section)
    return Match(None, cause)


def _match(context: Context, member: Member) -> Match:
    if (name := member.designation) is None:
        return Match(None, _NO_DESIGNATION)
    rated, is_load_load = _rated(member), name.form == "load_load"
    family = family_of(name)
    if not family or (rated and rated.series != name.series and not is_load_load):
        return _as_stated(member, _NOT_STATED)
    if member.span is None:
        return _as_stated(member, Unknown(("span",), low=0.0))
    factor, level = matching_terms(combinations.method_of(context))
    slope = member.slope or 0.0
    length = member.span if at_most(slope, level) else member.span * hypot(1, slope)
    load = _load(context, member, length) / factor
    if is_load_load and rated and rated.series == name.series and _carries(rated, length, load):
        return _as_stated(member, _NOT_STATED)
    least = 0 if is_load_load or not rated else max(rated.section or 0, name.least_section or 0)
    if least and isinstance(load, Unknown) and load.high == inf:
        context.assumptions.add(_CHOSEN)
        load = load.low
    if least and least not in (joist.section for joist in family):
        return _as_stated(member, _NOT_STATED)
    context.assumptions.add(_MATCHED)
    cause = undecided(load)
    return _lightest(name, least, length, *bounds(load), cause.missing, cause.reasons)


def _carries(name: Designation, span: float, load: Number) -> bool:
    listed = (joist for joist in family_of(name) if joist.designation == name)
    return any(at_most(load, joist.load_at(span)) is True for joist in listed)


def _load(context: Context, member: Member, length: float) -> Number:
    """The greater of the uniform loads that give its greatest moment and its greater reaction."""
    name, loads = member.designation, member.loads or NO_LOADS
    base: Base = "designated"
    special = loads.point or loads.distributed or loads.add_load or member.extensions
    if name and name.total_load and not (special or loads.moment or loads.reaction):
        if not carried_loads(context, member):
            return name.total_load
    elif name and name.form == "standard":
        # With no uniform load stated, a standard joist is made for that of its table.
        own = next((joist for joist in family_of(name) if joist.designation == name), None)
        if own and any(isinstance(w, Unknown) for w in uniform_loads(context, member).values()):
            base = own.load_at(length) * matching_terms(combinations.method_of(context))[0]
    return greatest(*equivalent_loads(context, member, length, base=base))


@lru_cache(maxsize=4096, typed=True)
def _lightest(
    name: Designation,
    least: int,
    span: float,
    low: float,
    high: float,
    missing: tuple[str, ...],
    reasons: tuple[str, ...],
) -> Match:
    family = [joist for joist in family_of(name) if joist.section >= least]

    def carrying(load: float) -> StandardJoist | None:
        return next((j for j in family if (w := j.load_at(span)) and at_most(load, w)), None)

    first, last = carrying(low), carrying(high)
    if not family[0].load_at(span):
        # Past the tables, where 5.2 is already broken.
        own = family[0] if least else None
        return Match(own.designation, own.section) if own else Match(None, _NOT_STATED)
    if first is None:
        return Match(None, _TOO_HEAVY.between(family[-1].section, inf))
    # A K joist's first row is the series' cap. An LH joist may carry more on a shorter span.
    unlisted = (j for j in family if name.series == "LH" and not at_most(j.spans[0], span))
    lightest = min(first, next(unlisted, first), key=lambda joist: joist.section)
    cause = undecided(Unknown(missing, reasons), _SHORT if lightest is not first else 0.0)
    section = cause.between(lightest.section, last.section if last else inf)
    is_lighter = not least and lightest is family[0] and not at_most(first.load_at(span), low)
    if last is not first:
        return Match(None, section, is_lighter)
    return Match(first.designation, first.section if lightest is first else section, is_lighter)


def _named(match: Match) -> str | Unknown:
    return match.designation.text if match.designation else undecided(match.section)


@fact("standard_designation", TEXT)
def matched_designation(context: Context, member: Member, part: Any) -> str | Unknown:
    """The designation itself, or the standard joist that a special or load/load one matches."""
    if member.designation and _is_standard(member):
        return member.designation.text
    return _named(match_of(context, member))


@fact("standard_series", choice(*get_args(Series), "timber"))
def standard_series(context: Context, member: Member, part: Any) -> str | Unknown:
    """The series of the standard designation, or the member's own when it has none."""
    if member.equivalent and (found := match_of(context, member).designation):
        return found.series
    return series(context, member, part)


@fact("section_number", COUNT)
def section_number(context: Context, member: Member, part: Any) -> Number:
    """The last digits of the standard designation: the 6 of 22K6."""
    if member.designation and _is_standard(member):
        return _NOT_STATED if (own := member.designation.section) is None else own
    return match_of(context, member).section


@fact("rated_designation", TEXT)
def rated_designation(_: Context, member: Member, part: Any) -> str | Unknown:
    """The joist whose table load it is sure to carry: itself, its stated `equivalent`, or the 24K6
    of 24K6SP."""
    if rated := _rated(member):
        return rated.text
    return _NOT_RATED if member.designation else _NO_DESIGNATION


def _given(member: Member) -> Designation | Unknown:
    if (name := member.designation) is None:
        return _NO_DESIGNATION
    return name if name.form == "standard" else member.equivalent or _NOT_STATED


@fact("given_designation", TEXT)
def given_designation(_: Context, member: Member, part: Any) -> str | Unknown:
    """A standard designation itself, or the stated `equivalent` of any other."""
    return name if isinstance(name := _given(member), Unknown) else name.text


@fact("given_section_number", COUNT)
def given_section_number(_: Context, member: Member, part: Any) -> Number:
    """The last digits of `given_designation`."""
    if isinstance(name := _given(member), Unknown):
        return name
    return _NOT_STATED if name.section is None else name.section


@fact("states_equivalent", FLAG)
def states_equivalent(_: Context, member: Member, part: Any) -> bool:
    """The plan gives `equivalent`."""
    return member.equivalent is not None


@fact("lighter_than_table", FLAG)
def lighter_than_table(context: Context, member: Member, part: Any) -> bool:
    """Even the lightest standard joist of its depth is stronger than it needs to be, so the table
    can show that it needs erection bridging, but not that it needs none."""
    return not _is_standard(member) and match_of(context, member).is_lighter


@fact("matching_load", LINE_LOAD, parameters=(LENGTH,))
def matching_load(context: Context, member: Member, part: Any, length: float) -> Number:
    """(length): the greater of the uniform loads that give its greatest moment and its greater
    reaction, from its designation and its special gravity loads, in the plan's method."""
    return _load(context, member, length)

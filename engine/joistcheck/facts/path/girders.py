"""What a Joist Girder's loads do: on its heaviest panel point, and in deflection."""

from collections.abc import Sequence
from math import inf
from typing import Any

from joistcheck.facts import combinations
from joistcheck.facts.load_words import SHOWN, with_unit
from joistcheck.facts.load_workings import loads_behind
from joistcheck.facts.loads import FORCE, LENGTH, LINE_LOAD
from joistcheck.facts.member_forces import METHOD, governing_name, worst
from joistcheck.facts.path.girder_loads import Account, accounts, arranged
from joistcheck.facts.path.layout import Layout, layout_of
from joistcheck.facts.path.seats import framing_of, is_girder
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.special_loads import judged_loading, made_for_special_loads
from joistcheck.facts.uniform_loads import leading_load
from joistcheck.language import vocabulary
from joistcheck.language.runtime import greatest
from joistcheck.language.unknown import Number, Unknown, because, bounds, undecided
from joistcheck.language.vocabulary import RATIO, TEXT
from joistcheck.plan import Member
from joistcheck.plan.loads import Loads
from joistcheck.statics.effects import DEFLECTION, LEFT_REACTION
from joistcheck.statics.loading import Combinations, Loading, worth_trying
from joistcheck.statics.loads import Combination
from joistcheck.statics.path.panels import (
    Nodes,
    girder_deflection,
    heaviest_panel_point,
    lightest_panel_point,
)
from joistcheck.units import System

_NO_SPAN = Unknown(("span",), low=0.0)
_IN_THE_DIAGRAM = because(
    "its joists' special loads take a panel point past the designation; confirm that its load "
    "diagram shows them"
)


def heaviest(layout: Layout, found: Sequence[Account], choices: Combinations) -> tuple[Number, str]:
    """The load on the heaviest panel point, and the combination that gives it."""
    if not found or isinstance(layout.nodes, Unknown):
        return (undecided(layout.nodes).between(0.0, inf) if found else _NO_SPAN), ""
    tried = []
    for account in found:
        nodes = _nodes_along(layout.nodes, account)
        for choice in worth_trying(choices, account.whole.kinds):
            name = combinations.name_of(choice, account.whole.kinds)
            tried.append((_peak(layout, account, nodes, (choice,)), name))
    _, name = max(tried, key=lambda result: bounds(result[0])[0])
    return greatest(0.0, *(load for load, _ in tried)), name


def _nodes_along(nodes: Nodes, account: Account) -> Nodes:
    """Along a slope, where that is how the loads are measured."""
    stretch = account.fixed.span / nodes[-1]
    return tuple(node * stretch for node in nodes)


def _peak(
    layout: Layout, account: Account, nodes: tuple[float, ...], choice: Combinations
) -> Number:
    fixed = account.fixed.greatest(heaviest_panel_point(nodes), choice).value
    if not account.loose or not layout.arrangement:
        return fixed
    sizes = [row.greatest(LEFT_REACTION, choice).value for row in account.loose]
    everywhere, peak = arranged(layout.arrangement, sizes)
    lightest = account.fixed.greatest(lightest_panel_point(nodes), choice).value
    # The heaviest joists need not be where the girder's other loads are heaviest.
    low = max(bounds(fixed + everywhere)[0], bounds(lightest + peak)[0])
    high = bounds(fixed + peak)[1]
    if high <= low * (1 + 1e-12):
        return low
    ranges: list[Number] = [value for value in (fixed, peak) if isinstance(value, Unknown)]
    return undecided(*(ranges or [everywhere])).between(low, high)


def _judged(
    context: Context, girder: Member, length: float, method: str, choices: Combinations
) -> tuple[Number, str]:
    layout = layout_of(context, girder)
    if not made_for_special_loads(context, girder, None):
        return heaviest(layout, accounts(context, girder, length, method), choices)
    plain, name = heaviest(layout, accounts(context, girder, length, method, False, False), choices)
    whole, _ = heaviest(layout, accounts(context, girder, length, method, False, True), choices)
    if bounds(whole)[1] <= bounds(plain)[1]:
        return plain, name
    return undecided(plain, _IN_THE_DIAGRAM, whole).between(
        bounds(plain)[0], bounds(whole)[1]
    ), name


def _panel_working(
    context: Context, girder: Member, _: Any, length: float, method: str, system: System
) -> str | None:
    special = not made_for_special_loads(context, girder, None)
    layout, choices = layout_of(context, girder), combinations.strength(context, method)
    tried = [
        (bounds(heaviest(layout, [account], (choice,))[0])[0], account, choice)
        for account in accounts(context, girder, length, method, special, special)
        for choice in worth_trying(choices, account.whole.kinds)
    ]
    if not tried or isinstance(layout.nodes, Unknown):
        return None
    _, account, choice = max(tried, key=lambda result: result[0])
    effect = heaviest_panel_point(_nodes_along(layout.nodes, account))
    loads = [loads_behind(account.fixed, effect, (choice,), system)] if account.fixed.loads else []
    for seat, row in zip(layout.loose, account.loose, strict=False):
        reaction = bounds(row.greatest(LEFT_REACTION, (choice,)).value)[0]
        loads.append(f"{with_unit(reaction, SHOWN[system][3])} from each {seat.joist.mark}")
    listed = "; ".join(dict.fromkeys(filter(None, loads)))
    return f"the most at a panel point of {len(layout.nodes) - 1} panels, from {listed}"


@fact(
    "heaviest_panel_load",
    FORCE,
    parameters=(LENGTH, METHOD),
    working=_panel_working,
    lead=leading_load,
)
def heaviest_panel_load(
    context: Context, member: Member, _: Any, length: float, method: str
) -> Number:
    """(length, method): the most that one panel point of a girder takes from its joists and its
    own loads, in the worst combination. Special loads that it is made for are left out."""
    return _judged(context, member, length, method, combinations.strength(context, method))[0]


@fact("panel_load_combination", TEXT, parameters=(LENGTH, METHOD))
def panel_load_combination(
    context: Context, member: Member, _: Any, length: float, method: str
) -> str:
    """(length, method): the combination that gives `heaviest_panel_load`."""
    return _judged(context, member, length, method, combinations.strength(context, method))[1]


@fact("heaviest_panel_live_load", FORCE, parameters=(LENGTH,), lead=leading_load)
def heaviest_panel_live_load(context: Context, member: Member, _: Any, length: float) -> Number:
    """(length): the same, from live, roof live, snow and rain loads, combined for deflection."""
    method, choices = combinations.method_of(context), combinations.live_service(context)
    return _judged(context, member, length, method, choices)[0]


def _deflected(context: Context, girder: Member, length: float) -> list[Loading]:
    special = not made_for_special_loads(context, girder, None)
    found = accounts(context, girder, length, combinations.method_of(context), special, special)
    return [account.whole for account in found]


def _deflecting(context: Context, girder: Member, length: float, choices: Combinations) -> Number:
    nodes, effect = layout_of(context, girder).nodes, DEFLECTION
    if not isinstance(nodes, Unknown):
        effect = girder_deflection(tuple(node * length / nodes[-1] for node in nodes))
    loads = [worst(loading, effect, choices) for loading in _deflected(context, girder, length)]
    return greatest(0.0, *loads) if loads else _NO_SPAN


@fact("service_combination", TEXT, parameters=(vocabulary.choice("live", "total"), LENGTH))
def service_combination(context: Context, member: Member, _: Any, part: str, length: float) -> str:
    """("live" or "total", length): the combination that deflects a joist or a girder furthest;
    empty where that is only `live`."""
    choices = (combinations.live_service if part == "live" else combinations.total_service)(context)
    found = (
        _deflected(context, member, length)
        if is_girder(member)
        else [judged_loading(context, member, length)]
    )
    loading = max(found, key=lambda one: bounds(worst(one, DEFLECTION, choices))[0], default=None)
    name = governing_name(loading, DEFLECTION, choices)
    return "" if name == "L" else name


@fact("girder_live_deflecting_load", LINE_LOAD, parameters=(LENGTH,), lead=leading_load)
def live_deflecting_load(context: Context, member: Member, _: Any, length: float) -> Number:
    """(length): the uniform load that deflects a girder as far as its live loads do, with each
    joist's reaction at its own station."""
    return _deflecting(context, member, length, combinations.live_service(context))


@fact("girder_total_deflecting_load", LINE_LOAD, parameters=(LENGTH,), lead=leading_load)
def total_deflecting_load(context: Context, member: Member, _: Any, length: float) -> Number:
    """(length): the same, for its dead and live loads together."""
    return _deflecting(context, member, length, combinations.total_service(context))


def _of_joists(context: Context, girder: Member, choices: Combinations) -> Number:
    if girder.mark not in context.once(framing_of).on:
        return 0.0
    loads = Loads.model_construct(joist_sides=girder.loads.joist_sides if girder.loads else None)
    bare = girder.model_copy(update={"self_weight": None, "extensions": None, "loads": loads})
    found = accounts(context, bare, girder.span or 0.0, combinations.method_of(context))
    return heaviest(layout_of(context, girder), found, choices)[0]


@fact("joist_reactions", FORCE, parameters=(RATIO, RATIO))
def joist_reactions(context: Context, member: Member, _: Any, dead: float, live: float) -> Number:
    """(dead factor, live factor): the most that the joists on a girder put on one panel point. A
    joist's stated `reaction` counts where it is the greater."""
    choices = combinations.scaled(context, dead, live)
    stated = {"total": 1.0, "designated": 1.0, "designated_live": 0.0}
    return _of_joists(
        context, member, tuple(Combination("", {**c.factors, **stated}) for c in choices)
    )


@fact("joist_live_reactions", FORCE)
def joist_live_reactions(context: Context, member: Member, part: Any) -> Number:
    """The same, from nominal live load. What a stated `reaction` leaves unlisted may be live."""
    return _of_joists(context, member, combinations.live_service(context))

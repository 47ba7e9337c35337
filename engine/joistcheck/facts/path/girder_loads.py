"""The loads on a Joist Girder: its own, and those of the members on it."""

from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from joistcheck.facts import combinations
from joistcheck.facts.loading import (
    extension_loads,
    gathered,
    loading_of,
    on_extension,
    special_loads,
)
from joistcheck.facts.loads import NO_LOADS, by_area
from joistcheck.facts.path.layout import Layout, layout_of
from joistcheck.facts.path.reactions import (
    any_size,
    at_a_point,
    from_beams,
    handed_down,
    memory_of,
    of_joist,
)
from joistcheck.facts.path.seats import AT_COLUMN, Seat, framing_of
from joistcheck.facts.registry import Context
from joistcheck.facts.uniform_loads import KINDS, reduction
from joistcheck.facts.uplift_loads import uniform_uplift
from joistcheck.language.runtime import at_most
from joistcheck.language.unknown import Number, Unknown, because, bounds, undecided
from joistcheck.plan import Member
from joistcheck.statics.effects import REACTION
from joistcheck.statics.loading import Loading, Reaction
from joistcheck.statics.loads import Load, line, point
from joistcheck.statics.path.arrangement import Arrangement
from joistcheck.units import Quantity
from joistcheck.units.quantity import LINE_LOAD

_SIDES = Unknown(("loads.joist_sides",))
_PLACES = because("its joists could meet in more than one way; give their ends.at and ends.side")
_ADD_LOADS = because("its joists have unlike add-loads, and it may not carry the greatest")
_WIDTH = Unknown(("spacing",), ("its own loads by area are heavier than its joists'",))
_BY_LENGTH = (*KINDS, "net_uplift", "gross_uplift")


class Account(NamedTuple):
    """One whole account of a girder's loads."""

    fixed: Loading
    """Its own loads, and those of the joists that have stations."""
    whole: Loading
    """With the range of what the other joists may put on each panel point."""
    loose: Sequence[Loading] = ()
    """What one joist of each row of the arrangement puts down."""


def carries(context: Context, member: Member) -> bool:
    framing = context.once(framing_of)
    return member.mark in framing.on or member.mark in framing.beams_on


def accounts(
    context: Context,
    girder: Member,
    length: float,
    method: str,
    own_special: bool = True,
    joists_special: bool = True,
) -> list[Account]:
    """Loads by area, over a stated width, are the same floor as the joists carry. So they are a
    second account of it, and the heavier governs."""
    known = context.once(memory_of).found
    key = (girder.mark, length, method, own_special, joists_special)
    if (span := girder.span) is None:
        return []
    if key not in known or known[key][0] is not girder:
        aside = context.trial()
        found = _accounts(aside, girder, span, length, method, own_special, joists_special)
        known[key] = girder, found, aside.assumptions
    context.assumptions |= known[key][2]
    result: list[Account] = known[key][1]
    return result


def _accounts(
    context: Context,
    girder: Member,
    span: float,
    length: float,
    method: str,
    own_special: bool,
    joists_special: bool,
) -> list[Account]:
    special = special_loads(context, girder, span) if own_special else []
    found = []
    if is_carrying := carries(context, girder):
        own = [*_own_by_length(context, girder, span)]
        if own_special:
            own += special_loads(context, _without_the_joists_loads(context, girder), span)
        found.append(_with_joists(context, girder, own, length, method, joists_special))
        if not girder.spacing and _outweighs_its_joists(context, girder):
            loading = gathered([*_on_a_width_in_doubt(context, girder, span), *own], span, length)
            found.append(Account(loading, loading))
    else:
        context.assumptions.add("A girder that no member rests on carries only its own loads.")
    if not is_carrying or (girder.spacing and _has_area_loads(girder)):
        plain = loading_of(context, girder, special=False, carried=False)
        loads = [*(plain.loads if plain else ()), *special, *uniform_uplift(girder, span)]
        found.append(Account(loading := gathered(loads, span, length), loading))
    if len(found) > 1:
        context.assumptions.add(
            "A girder's own loads by area and its joists' loads are the same floor, so the "
            "heavier governs."
        )
    return found


def whole_loading(context: Context, girder: Member, length: float | None = None) -> Loading | None:
    """All that reaches its ends. Of two accounts, the one with the greater reactions."""
    found = accounts(context, girder, length or girder.span or 0, combinations.method_of(context))
    choices = combinations.strength(context)
    return max(
        (account.whole for account in found),
        key=lambda loading: bounds(loading.greatest(REACTION, choices).value)[::-1],
        default=None,
    )


def _has_area_loads(girder: Member) -> bool:
    loads = (getattr(girder.loads, kind, None) for kind in _BY_LENGTH)
    return any(load and load.unit.dimension != LINE_LOAD for load in loads)


def _without_the_joists_loads(context: Context, girder: Member) -> Member:
    """A default drift or add-load is on the joists, and reaches the girder through them."""
    inherited = context.plan.origin.default_loads.get(girder.mark, ())
    keys = [k for k in ("distributed", "add_load") if k in inherited and getattr(girder.loads, k)]
    if not keys or not girder.loads or girder.mark not in context.once(framing_of).on:
        return girder
    context.assumptions.add("A default drift or add-load reaches a girder through its joists.")
    return girder.model_copy(update={"loads": girder.loads.model_copy(update=dict.fromkeys(keys))})


def _outweighs_its_joists(context: Context, girder: Member) -> bool:
    """It states for itself a load by area that is heavier than any of its joists has."""
    inherited = context.plan.origin.default_loads.get(girder.mark, ())
    joists = [seat.joist for seat in context.once(framing_of).on.get(girder.mark, ())]

    def is_lighter(joist: Member, kind: str, load: float) -> bool:
        own = by_area(getattr(joist.loads, kind, None), joist)
        return own is None or at_most(load, own) is False

    return bool(joists) and any(
        all(is_lighter(joist, kind, load) for joist in joists)
        for kind, load in _by_area(girder).items()
        if kind not in inherited
    )


def _by_area(girder: Member) -> dict[str, Quantity]:
    stated = {kind: getattr(girder.loads, kind, None) for kind in KINDS}
    return {k: load for k, load in stated.items() if load and load.unit.dimension != LINE_LOAD}


def _on_a_width_in_doubt(context: Context, girder: Member, span: float) -> Iterator[Load]:
    """Its loads by area, on anything up to the width that its joists span."""
    width = _tributary_width(layout_of(context, girder), span)
    widest = inf if width is None else bounds(width)[1]
    for kind, load in _by_area(girder).items():
        share = reduction(girder, widest * span) if kind == "roof_live" else 1.0
        yield line(kind, 0.0, span, _WIDTH.between(0.0, load * widest * bounds(share)[1]))


def _own_by_length(context: Context, girder: Member, span: float) -> Iterator[Load]:
    stated = {kind: getattr(girder.loads or NO_LOADS, kind) for kind in _BY_LENGTH}
    uniform: dict[str, Number] = {
        kind: load for kind, load in stated.items() if load and load.unit.dimension == LINE_LOAD
    }
    if not any(stated.values()):
        context.assumptions.add(
            "A girder with no uniform loads of its own carries only its joists."
        )
    elif _has_area_loads(girder) and not (girder.spacing or _outweighs_its_joists(context, girder)):
        context.assumptions.add(
            "With no spacing, a girder's loads by area are those of its joists."
        )
    for kind in ("dead", "live") if uniform else ():
        if stated[kind] is None:
            context.assumptions.add(
                f"A girder under joists has no {kind} load of its own, unless stated."
            )
    if girder.self_weight is None:
        context.assumptions.add(
            "The dead load of the joists on a girder allows for its weight, unless it states "
            "self_weight."
        )
    uniform["dead"] = uniform.get("dead", 0.0) + (girder.self_weight or 0.0)
    yield from (line(kind, 0.0, span, size) for kind, size in uniform.items())
    for extension in girder.extensions or ():
        yield from on_extension(
            extension, span, extension_loads(context, girder, extension, uniform)
        )


def _with_joists(
    context: Context, girder: Member, own: list[Load], length: float, method: str, special: bool
) -> Account:
    layout, span = layout_of(context, girder), girder.span or 0.0
    area = _tributary_area(layout, span)
    fixed = [*own, *from_beams(context, girder)]
    add_loads: list[tuple[Seat, Reaction]] = []

    def steady(seat: Seat) -> list[Reaction]:
        reactions = handed_down(context, seat, method, area, special)
        if any(load.to is not None for load in (seat.joist.loads or NO_LOADS).point or ()):
            return reactions  # a load that is somewhere in a zone is always there
        add_loads.extend((seat, reaction) for reaction in reactions if reaction.roams)
        return [reaction for reaction in reactions if not reaction.roams]

    for seat in layout.placed:
        if on_span := [at for at in seat.stations if AT_COLUMN < at < span - AT_COLUMN]:
            fixed += [
                point(r.kind, r.size, at, case=r.case) for r in steady(seat) for at in on_span
            ]
    loose = list(map(steady, layout.loose))
    fixed += _one_at_a_time(context, add_loads, span)
    for reason in layout.unseen:
        fixed += [line(kind, 0.0, span, any_size(reason)) for kind in ("total", "net_uplift")]
    whole = [*fixed, *_on_every_point(layout, loose, span)]
    loadings = (gathered(loads, span, length) for loads in (fixed, whole))
    return Account(next(loadings), next(loadings), list(map(at_a_point, loose)))


def _one_at_a_time(
    context: Context, add_loads: Sequence[tuple[Seat, Reaction]], span: float
) -> Iterator[Load]:
    """An add-load is one load that may be anywhere, and not one on every joist at once."""
    for kind, case in dict.fromkeys(reaction[:2] for _, reaction in add_loads):
        context.assumptions.add("The add-loads of a girder's joists act one at a time.")
        alike = [(seat, r.size) for seat, r in add_loads if r[:2] == (kind, case)]
        sizes = [size for _, size in alike]
        stations = [at for seat, _ in alike for at in seat.stations or (0.0, span)]
        low, high = min(bounds(s)[0] for s in sizes), max(bounds(s)[1] for s in sizes)
        size = low if low == high else undecided(_ADD_LOADS, *sizes).between(low, high)
        yield point(kind, size, max(min(stations), 0.0), min(max(stations), span), case)


def _on_every_point(layout: Layout, rows: list[list[Reaction]], span: float) -> Iterator[Load]:
    if rows and (isinstance(layout.nodes, Unknown) or not layout.arrangement):
        cause = undecided(layout.nodes).between(0.0, inf)
        yield from (line(kind, 0.0, span, cause) for kind in ("total", "net_uplift"))
    elif layout.arrangement and not isinstance(layout.nodes, Unknown):
        for kind, case in dict.fromkeys(reaction[:2] for row in rows for reaction in row):
            sizes = [sum((r.size for r in row if r[:2] == (kind, case)), 0.0) for row in rows]
            size = arranged(layout.arrangement, sizes)[0]
            yield from (point(kind, size, at, case=case) for at in layout.nodes[1:-1])


def arranged(arrangement: Arrangement, sizes: Sequence[Number]) -> tuple[Number, Number]:
    """What any one panel point has, and what the heaviest has."""
    everywhere, peak, most = arrangement.bounds([bounds(size) for size in sizes])
    _, sure, possible = arrangement.bounds([(bounds(size)[0],) * 2 for size in sizes])
    sides_known = arrangement.is_paired or all(row.side for row in arrangement.rows)
    doubt = _PLACES if sides_known else _SIDES

    def ranged(least: float, is_open: bool) -> Number:
        if least >= most:
            return least
        return undecided(doubt if is_open else 0.0, *sizes).between(least, most)

    return ranged(everywhere, everywhere < possible), ranged(peak, sure < possible)


def _tributary_area(layout: Layout, span: float) -> Number | None:
    """The span times half the spans of the joists on each side; None if nothing depends on it."""
    seats = layout.placed + layout.loose
    if not any(seat.joist.loads and seat.joist.loads.reducible for seat in seats):
        return None
    width = _tributary_width(layout, span)
    return None if width is None else width * span


def _tributary_width(layout: Layout, span: float) -> Number | None:
    if isinstance(layout.nodes, Unknown):
        return None

    def half(seat: Seat) -> Number:
        return of_joist(None, (seat.joist.span or Unknown(("span",), low=0.0)) / 2)

    inner = [s for s in layout.placed for at in s.stations if AT_COLUMN < at < span - AT_COLUMN]
    # A girder with more joists than panel points has no wider a floor for that.
    points = max(len(layout.nodes) - 2, (len(inner) + 1) // 2, 1)
    width: Number = sum(map(half, inner), 0.0) / points
    if layout.arrangement:
        width += arranged(layout.arrangement, list(map(half, layout.loose)))[0]
    return width

"""A member's uniform loads, kind by kind and combined. No model of a beam is needed for them."""

from collections.abc import Mapping
from functools import cache

from joistcheck.facts import combinations
from joistcheck.facts.loads import NO_LOADS, by_area, line_load
from joistcheck.facts.registry import Context
from joistcheck.language.runtime import greatest
from joistcheck.language.unknown import Number, Unknown, bounds
from joistcheck.plan import Member
from joistcheck.plan.loads import Loads
from joistcheck.statics.loading import Combinations, worth_trying
from joistcheck.statics.loads import Combination
from joistcheck.units import Quantity
from joistcheck.units.quantity import in_base_units

Uniform = Mapping[str, Number]
KINDS = ("dead", "live", "roof_live", "snow", "rain", "wind")
_OTHERS = {
    "roof_live": "roof live load",
    "snow": "snow",
    "rain": "rain",
    "wind": "downward wind",
    "distributed": "drift",
    "add_load": "add-load",
}
_OTHER_KEYS = frozenset(_OTHERS)
DEAD_AND_LIVE = frozenset[str | None](("dead", "live"))


def is_plain(loads: Loads) -> bool:
    """It states no uniform load but dead and live, no distributed load and no add-load."""
    return _OTHER_KEYS.isdisjoint(loads.__pydantic_fields_set__)


@cache
def _none_of(*keys: str) -> str:
    *first, last = (_OTHERS[key] for key in keys)
    listed = f"{', '.join(first)} or {last}" if first else last
    return f"Unless stated, a member has no {listed}."


_NO_OTHERS = _none_of(*_OTHERS)


def note_what_is_absent(context: Context, loads: Loads) -> None:
    if is_plain(loads):
        context.assumptions.add(_NO_OTHERS)
    elif absent := [key for key in _OTHERS if getattr(loads, key) is None]:
        context.assumptions.add(_none_of(*absent))


def uniform_loads(context: Context, member: Member, area: Number | None = None) -> Uniform:
    """Nominal, along the member. `area` replaces its own in the roof live load's reduction."""
    loads = member.loads or NO_LOADS
    note_what_is_absent(context, loads)
    found = {"dead": line_load(loads.dead, member, "loads.dead")}
    on_a_roof = any(load is not None for load in (loads.roof_live, loads.snow, loads.rain))
    if loads.live is None and on_a_roof and member.use != "floor":
        context.assumptions.add(
            "A roof with a roof live, snow or rain load has no other live load unless it is stated."
        )
    else:
        found["live"] = line_load(loads.live, member, "loads.live")
    for kind in KINDS[2:]:
        if (load := getattr(loads, kind)) is not None:
            found[kind] = line_load(load, member, f"loads.{kind}")
    if loads.snow:
        combinations.note_the_edition(context)
    if loads.roof_live and loads.reducible:
        found["roof_live"] *= reduction(member, area)
    return found


def reduction(member: Member, area: Number | None = None) -> Number:
    """What the member's `roof_live` is multiplied by."""
    loads = member.loads or NO_LOADS
    if not loads.reducible or (pressure := by_area(loads.roof_live, member)) is None:
        return 1.0
    if area is None:
        span = member.span or Unknown(("span",), low=0.0)
        area = span * (member.spacing or Unknown(("spacing",), low=0.0))
    rise = max(member.slope or 0.0, member.pitch or 0.0)
    return combinations.roof_live_reduction(area, rise, pressure)


def along_slope(kind: str | None, stretch: float) -> float:
    """What makes a load vertical and per unit of a length that is `stretch` times the span."""
    if kind in ("snow", "roof_live"):  # stated on plan
        return 1 / stretch
    return stretch if kind in ("wind", "designated", "designated_live") else 1.0


def combined(uniform: Uniform, choices: Combinations) -> tuple[Number, Combination]:
    """The heaviest combination."""
    tried = [
        (sum((f * w for kind, w in uniform.items() if (f := choice.factors[kind])), 0.0), choice)
        for choice in worth_trying(choices, frozenset(uniform))
    ]
    governing = max(tried, key=lambda pair: bounds(pair[0])[0])[1]
    return greatest(0.0, *(load for load, _ in tried)), governing


def in_units_of(load: Number, stated: Quantity | None) -> Number:
    """A figure that is printed in both systems is chosen by the units of what it is held to."""
    if stated is None or isinstance(load, Unknown):
        return load
    return in_base_units(load, "kN/m" if stated.unit.system == "si" else "plf")


def leading_load(_: Context, member: Member, part: object) -> float | None:
    """The value in whose units the effects of its loads are told."""
    stated = getattr(part, "dead", None) or _first_stated(member.loads or NO_LOADS, KINDS)
    return member.span if stated is None else stated


def _first_stated(loads: Loads, kinds: tuple[str, ...]) -> Quantity | None:
    return next((load for kind in kinds if (load := getattr(loads, kind)) is not None), None)


@cache
def on_dead_and_live(choices: Combinations) -> list[tuple[float, float]]:
    return [(c.factors["dead"], c.factors["live"]) for c in worth_trying(choices, DEAD_AND_LIVE)]


def combined_uniform(
    context: Context, member: Member, choices: Combinations, stretch: float = 1.0
) -> Number:
    loads = member.loads or NO_LOADS
    if is_plain(loads):  # nearly every member, so it is spared the rest
        context.assumptions.add(_NO_OTHERS)
        dead = line_load(loads.dead, member, "loads.dead")
        live = line_load(loads.live, member, "loads.live")
        sums = [(d and d * dead) + (v and v * live) for d, v in on_dead_and_live(choices)]
        stated = loads.live if loads.dead is None or not choices[0].factors["dead"] else loads.dead
        return in_units_of(sums[0] if len(sums) == 1 else greatest(*sums), stated)
    uniform = {k: w * along_slope(k, stretch) for k, w in uniform_loads(context, member).items()}
    kinds = KINDS if choices[0].factors["dead"] else KINDS[1:]
    return in_units_of(combined(uniform, choices)[0], _first_stated(loads, kinds))

"""Loads that a file gives in parts: a total beside a live load, or a drift's peak and width."""

from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from joistcheck.errors import quoted
from joistcheck.readers.targets import Path
from joistcheck.units.quantity import Quantity, in_base_units

TOTAL, _DEAD = ("loads", "total"), ("loads", "dead")
_VARIABLE = [("loads", name) for name in ("live", "roof_live", "snow")]
SPACING = ("spacing",)
DRIFTS = {91: "left", 92: "left", 93: "right"}
"""The items of `loads.distributed` that a drift's figures fill, and the end that each runs from."""
_SPECIAL = ("point", "distributed", "add_load", "bend_check", "axial", "end_moment", "moment")


class Source(Protocol):
    """The column or the property that a value came from."""

    @property
    def name(self) -> str: ...

    @property
    def is_chosen(self) -> bool:
        """A person named its key, so nothing about it is second-guessed."""


S = TypeVar("S", bound=Source)
Values = dict[Path, tuple[Any, S]]
Assume = Callable[[str], None]


def settle_loads(values: Values[S], assume: Assume) -> list[tuple[S, str]]:
    """Rewrites one member's values as the plan's keys. Gives each source in doubt, and why."""
    doubts = _settle_total(values, assume) if TOTAL in values else []
    doubts += [doubt for slot in DRIFTS for doubt in _settle_drift(values, slot, assume)]
    diagram, source = values.get(("loads", "load_diagram"), (None, None))
    is_ticked = source and not source.is_chosen and str(diagram)[0] not in "nNfF0"
    if source and is_ticked and not any(p[0] == "loads" and p[1] in _SPECIAL for p in values):
        doubts.append((source, "it has a load diagram whose loads the row does not give"))
    return doubts


def _settle_total(values: Values[S], assume: Assume) -> list[tuple[S, str]]:
    """A total load gives the dead load, or must be accounted for by the dead and live loads."""
    total, source = values.pop(TOTAL)
    spacing = values.get(SPACING, (None,))[0]
    live = [_as_in(values[path][0], total, spacing) for path in _VARIABLE if path in values]
    dead = _as_in(values[_DEAD][0], total, spacing) if _DEAD in values else 0.0
    most = max(filter(None, live), default=0.0)
    if not live or None in live or dead is None or (live[1:] and _DEAD not in values):
        cause = "cannot be parted into dead and live load"
    elif _DEAD not in values and most < total:
        values[_DEAD] = (in_base_units(total - most, total.unit.name), source)
        assume(f"The dead load is {quoted(source.name)} less the live load.")
        return []
    elif _DEAD not in values:
        cause = "leaves no dead load once the live load is taken from it"
    elif total > (dead + most) * (1 + 1e-9):
        cause = "is more than the dead and live loads together, and only those are checked"
    else:
        return []
    return [(source, f"the total load in {quoted(source.name)} {cause}")]


def _as_in(load: Quantity, other: Quantity, spacing: float | None) -> float | None:
    """`load` by area or by length, whichever `other` is."""
    power = other.unit.dimension.length - load.unit.dimension.length
    return float(load) if not power else load * spacing**power if spacing else None


def _settle_drift(values: Values[S], slot: int, assume: Assume) -> list[tuple[S, str]]:
    """A drift is a triangle of snow: a peak, and a width over which it falls to nothing."""
    at = ("loads", "distributed", slot - 1)
    own = {path[3]: held for path, held in values.items() if path[:3] == at}
    if not own or all(source.is_chosen for _, source in own.values()):
        return []
    peak, source = own.get("load") or next(iter(own.values()))
    if "load" not in own or not peak or not own.get("end", [0])[0]:
        for key in own:
            del values[*at, key]
        is_none = not peak if "load" in own else not own.get("end", [0])[0]
        return [] if is_none else [(source, "a drift needs both its peak and its width")]
    end, end_source = own["end"]
    if "start" in own and not any(word in end_source.name.lower() for word in ("end", "to")):
        values[*at, "end"] = (in_base_units(own["start"][0] + end, end.unit.name), end_source)
    values[*at, "kind"] = ("snow", source)
    values.setdefault((*at, "end_load"), (Quantity.of(0, peak.unit.name), source))
    side = DRIFTS[slot]
    values[*at, "measured_from"] = (side, source)
    assume(f"{quoted(source.name)} is the peak of a snow drift, from the {side} end.")
    return []

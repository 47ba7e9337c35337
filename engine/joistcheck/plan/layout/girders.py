"""A plan's defaults describe its joists, and a Joist Girder must not take them for its own."""

from collections.abc import Mapping, Sequence
from typing import Any

from joistcheck.plan.member import Member
from joistcheck.units.quantity import LINE_LOAD

_UNIFORM = ("dead", "live", "roof_live", "snow", "rain", "wind", "net_uplift", "gross_uplift")
_NOTE = "A default spacing, or a default load by length, is the joists' and not a Joist Girder's."


def withhold_joist_defaults(members: Sequence[Member], source: Mapping[str, Any]) -> list[str]:
    """`source` is the plan before its defaults were merged. Returns what the report assumes."""
    girders = {m.mark: m for m in members if m.designation and m.designation.is_girder}
    if not girders:
        return []
    has_joists, withheld = len(girders) < len(members), False
    stated = {str(item.get("mark")).strip(): item for item in source.get("members") or ()}
    for mark, girder in girders.items():
        own = stated.get(mark, {})
        if girder.spacing and own.get("spacing") is None and (has_joists or _is_narrow(girder)):
            girder.spacing, withheld = None, True
        for kind in _UNIFORM if has_joists else ():
            load = getattr(girder.loads, kind, None)
            inherited = (own.get("loads") or {}).get(kind) is None
            if load and inherited and load.unit.dimension == LINE_LOAD:
                setattr(girder.loads, kind, None)
                withheld = True
    return [_NOTE] if withheld else []


def default_loads(members: Sequence[Member], source: Mapping[str, Any]) -> dict[str, set[str]]:
    """By mark, the keys of `loads` that a girder has only from the defaults."""
    girders = [m for m in members if m.designation and m.designation.is_girder and m.loads]
    items = (source.get("members") or ()) if girders else ()
    own = {str(item.get("mark")).strip(): item.get("loads") or {} for item in items}
    return {
        girder.mark: {key for key, _ in girder.loads or () if own[girder.mark].get(key) is None}
        for girder in girders
        if girder.mark in own
    }


def _is_narrow(girder: Member) -> bool:
    """In a plan of girders alone, a default under two panels wide is still their joists'."""
    if not (girder.designation and girder.designation.panels and girder.span and girder.spacing):
        return False
    return girder.spacing < 2 * girder.span / girder.designation.panels

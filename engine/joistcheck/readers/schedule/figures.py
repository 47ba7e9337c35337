"""Figures that cannot be taken as they stand."""

import math

from joistcheck.errors import quoted
from joistcheck.readers.schedule.columns import Doubt, Values
from joistcheck.readers.schedule.outcome import Outcome
from joistcheck.readers.schedule.vocabulary import DRIFTS, OVERALL
from joistcheck.units.quantity import Quantity, in_base_units

TOTAL, _DEAD = ("loads", "total"), ("loads", "dead")
_VARIABLE = [("loads", name) for name in ("live", "roof_live", "snow")]
SPACING, SPAN = ("spacing",), ("span",)
_SPECIAL = ("point", "distributed", "add_load", "bend_check", "axial", "end_moment", "moment")


def settle_loads(values: Values, outcome: Outcome) -> list[Doubt]:
    doubts = _settle_total(values, outcome) if TOTAL in values else []
    doubts += [doubt for slot in DRIFTS for doubt in _settle_drift(values, slot, outcome)]
    diagram, column = values.get(("loads", "load_diagram"), (None, None))
    is_ticked = column and not column.heading.chosen and str(diagram)[0] not in "nNfF0"
    if column and is_ticked and not any(p[0] == "loads" and p[1] in _SPECIAL for p in values):
        doubts.append(Doubt(column, "it has a load diagram whose loads the row does not give"))
    return doubts


def _settle_total(values: Values, outcome: Outcome) -> list[Doubt]:
    """A total load gives the dead load, or must be accounted for by the dead and live loads."""
    total, column = values.pop(TOTAL)
    spacing = values.get(SPACING, (None,))[0]
    live = [_as_in(values[path][0], total, spacing) for path in _VARIABLE if path in values]
    dead = _as_in(values[_DEAD][0], total, spacing) if _DEAD in values else 0.0
    most = max(filter(None, live), default=0.0)
    if not live or None in live or dead is None or (live[1:] and _DEAD not in values):
        cause = "cannot be parted into dead and live load"
    elif _DEAD not in values and most < total:
        values[_DEAD] = (in_base_units(total - most, total.unit.name), column)
        outcome.assume(f"The dead load is {quoted(column.name)} less the live load.")
        return []
    elif _DEAD not in values:
        cause = "leaves no dead load once the live load is taken from it"
    elif total > (dead + most) * (1 + 1e-9):
        cause = "is more than the dead and live loads together, and only those are checked"
    else:
        return []
    return [Doubt(column, f"the total load in {quoted(column.name)} {cause}")]


def _as_in(load: Quantity, other: Quantity, spacing: float | None) -> float | None:
    """`load` by area or by length, whichever `other` is."""
    power = other.unit.dimension.length - load.unit.dimension.length
    return float(load) if not power else load * spacing**power if spacing else None


def _settle_drift(values: Values, slot: int, outcome: Outcome) -> list[Doubt]:
    """A drift is a triangle of snow: a peak, and a width over which it falls to nothing."""
    at = ("loads", "distributed", slot - 1)
    own = {path[3]: held for path, held in values.items() if path[:3] == at}
    if not own or all(column.heading.chosen for _, column in own.values()):
        return []
    peak, column = own.get("load") or next(iter(own.values()))
    if "load" not in own or not peak or not own.get("end", [0])[0]:
        for key in own:
            del values[*at, key]
        is_none = not peak if "load" in own else not own.get("end", [0])[0]
        return [] if is_none else [Doubt(column, "a drift needs both its peak and its width")]
    end, end_column = own["end"]
    if "start" in own and not any(word in end_column.name.lower() for word in ("end", "to")):
        values[*at, "end"] = (in_base_units(own["start"][0] + end, end.unit.name), end_column)
    values[*at, "kind"] = ("snow", column)
    values.setdefault((*at, "end_load"), (Quantity.of(0, peak.unit.name), column))
    side = DRIFTS[slot]
    values[*at, "measured_from"] = (side, column)
    outcome.assume(f"{quoted(column.name)} is the peak of a snow drift, from the {side} end.")
    return []


def settle_extensions(values: Values, outcome: Outcome) -> None:
    """An overall length runs from tip to tip."""
    span, column = values.get(SPAN, (None, None))
    if span and column and column.meaning is OVERALL and (reach := extended(values)):
        values[SPAN] = (in_base_units(span - reach, span.unit.name), column)
        outcome.assume(f"The extensions are taken off {quoted(column.name)} to give the span.")


def extended(values: Values) -> float:
    lengths = (v for p, (v, _) in values.items() if p[0] == "extensions" and p[-1] == "length")
    return float(sum(lengths))


def settle_girder_spacing(values: Values, panels: int, outcome: Outcome) -> None:
    """The spacing of the joists on a girder is not the width of roof that it carries."""
    spacing, column = values[SPACING]
    span, name = values.get(("span",), (0, None))[0], column.name.lower()
    if column.heading.chosen or "girder" in name or "trib" in name:
        return
    if "joist" in name or math.isclose(spacing * panels, span, rel_tol=0.05):
        del values[SPACING]
        outcome.assume(
            f"For a girder, a figure in {quoted(column.name)} that spaces the joists on it is "
            "not taken as the width it carries; give that in a column `Tributary width`."
        )


def settle_timber_span(values: Values, outcome: Outcome) -> None:
    """Timber goes by its clear span, which is never longer than any other."""
    held = values.get(("span",))
    if held and ("clear_span",) not in values and not held[1].heading.chosen:
        values["clear_span",] = values.pop(("span",))
        outcome.assume(f"For timber, the column {quoted(held[1].name)} is taken as the clear span.")

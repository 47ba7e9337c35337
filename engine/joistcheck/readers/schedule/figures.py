"""Figures that cannot be taken as they stand."""

import math

from joistcheck.errors import quoted
from joistcheck.readers.loads import SPACING
from joistcheck.readers.schedule.columns import Values
from joistcheck.readers.schedule.outcome import Outcome
from joistcheck.readers.schedule.vocabulary import OVERALL
from joistcheck.units.quantity import in_base_units

SPAN = ("span",)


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

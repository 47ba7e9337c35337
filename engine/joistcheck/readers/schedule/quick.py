"""Short cuts for the plain cells that make up most of a large schedule.

Each gives what `read_value` would, or None to leave the cell to it.
"""

import re
from collections.abc import Callable

from joistcheck.readers.schedule.grid import Number
from joistcheck.readers.schedule.values import Notation
from joistcheck.readers.targets import Target
from joistcheck.units import UNITS, Quantity
from joistcheck.units.quantity import LENGTH

_MARK = re.compile(r"[A-Za-z]{1,4}[-.]?[0-9]+[A-Za-z]?")
# Five digits may be a date's day number.
_DECIMAL = re.compile(r"[0-9]{1,4}(?:\.[0-9]{1,15})?")
_WITH_UNIT = re.compile(r"([0-9]{1,4}(?:\.[0-9]{1,15})?) ([a-z]{1,3})")
_FEET_INCHES = re.compile(r"([0-9]{1,3})' ?- ?(1[01]|[0-9])(?: ([0-9]{1,3})/([1-9][0-9]{0,2}))?\"")


def quick_reader(
    target: Target, unit: str | None, notation: Notation
) -> Callable[[str], object] | None:
    if target.name == "mark":
        return _mark
    if not (measured := target.key.measured) or notation != "point":
        return None
    least, dimensions = measured.minimum, (measured.dimension, measured.also)
    kinds = {
        name: (type(Quantity.of(0, name)), known.size)
        for name, known in UNITS.items()
        if known.dimension in dimensions
    }
    bare, feet = kinds.get(unit or ""), kinds["ft"] if measured.dimension == LENGTH else None

    def read(cell: str) -> Quantity | None:
        if type(cell) is not str and type(cell) is not Number:
            return None
        if bare and _DECIMAL.fullmatch(cell):
            kind, figure = bare, float(cell)
        elif feet and (match := _FEET_INCHES.fullmatch(cell)):
            fraction = int(match[3]) / int(match[4]) if match[3] else 0
            if fraction >= 1:
                return None
            kind, figure = feet, int(match[1]) + (int(match[2]) + fraction) / 12
        elif (match := _WITH_UNIT.fullmatch(cell)) and match[2] in kinds:
            kind, figure = kinds[match[2]], float(match[1])
        else:
            return None
        value = kind[0](figure * kind[1])
        return value if value >= least else None

    return read


def _mark(cell: str) -> str | None:
    return cell if type(cell) is str and _MARK.fullmatch(cell) else None

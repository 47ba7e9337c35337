"""A row that is no joist may be a beam that stands in a row of them."""

from joistcheck.document import Node
from joistcheck.plan.beam import carries_deck
from joistcheck.readers.schedule.columns import Column
from joistcheck.readers.schedule.grid import Line
from joistcheck.readers.targets import put

_POINTS = ("start", "end")


def beam_of(line: Line, columns: list[Column], name: str, place: str) -> Node | None:
    """None unless all its coordinates can be read. Leaving a beam out only widens a spacing."""
    if not carries_deck(name):
        return None
    beam = Node(place)
    for column in columns:
        path = column.targets[0].path
        if path[0] in _POINTS and (cell := line.cell(column.index)):
            try:
                put(beam, path, column.value(cell))
            except ValueError:
                return None
    if any(None in beam.get(point, [None]) for point in _POINTS):
        return None
    beam["name"] = name
    return beam

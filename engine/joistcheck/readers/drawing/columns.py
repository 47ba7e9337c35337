"""Columns, known by a small closed or I-shaped figure on a member's axis."""

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.lines import Line


def column_at(framing: Framing, line: Line, station: float, reach: float) -> float | None:
    """The station of the centre of a column that is within `reach` of this one."""
    h = framing.h
    faces = [
        at
        for at, other in framing.index.crossing(line, station - reach, station + reach, 0.02 * h)
        if other.length < 3 * h
        and line.sine(other) > 0.9
        and (
            other.role == "curve"
            or (other.role == "line" and abs(line.offset(other.middle)) < 0.1 * h)
        )
    ]
    if len(faces) > 1 and 0.2 * h < faces[-1] - faces[0] < 3.5 * h:
        return (faces[0] + faces[-1]) / 2
    # An I whose flanges run the member's way shows only its web.
    flanges = [
        other
        for at in faces[:1]
        for other in framing.index.near(line.at(at), 1.5 * h)
        if other.length < 3 * h
        and line.is_parallel(other)
        and abs(line.station(other.middle) - at) < 0.1 * h
    ]
    return faces[0] if len(flanges) > 1 else None

"""Columns, known by a small closed or I-shaped figure on a member's axis."""

from joistcheck.readers.drawing.framing import Framing
from joistcheck.readers.drawing.lines import Line


def column_at(framing: Framing, line: Line, station: float, reach: float) -> float | None:
    """The station of the centre of a column that is within `reach` of this one."""
    h = framing.h
    met = [
        (at, other.length)
        for at, other in framing.index.crossing(line, station - reach, station + reach, 0.02 * h)
        if other.length < 3 * h
        and line.sine(other) > 0.9
        and (
            other.role == "curve"
            or (other.role == "line" and abs(line.offset(other.middle)) < 0.1 * h)
        )
    ]
    # Opposite faces are of one length, which a dash or an arrow that passes by is not.
    paired = [at for at, n in met if any(abs(n - m) < 0.05 * h < abs(at - b) for b, m in met)]
    faces = paired or [at for at, _ in met]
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

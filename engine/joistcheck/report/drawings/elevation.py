"""A schematic elevation of a member: its span, its seats and its bridging rows."""

from dataclasses import dataclass, fields
from typing import Self

from joistcheck.report.drawings import svg
from joistcheck.report.model import MemberSummary
from joistcheck.report.palette import INK, MUTED, WASH
from joistcheck.report.wording import counted
from joistcheck.units.display import Measure

_WIDTH, _HEIGHT = 244, 76
_LEFT, _RIGHT, _TOP, _BOTTOM = 14.0, 230.0, 21.0, 39.0
_SEAT = 4.0
_PANELS = 10
_MOST_ROWS = 20
_SIZE = 7


@dataclass(frozen=True, slots=True)
class Shape:
    """All that a sketch shows. Members of one shape can share it."""

    material: str
    span: Measure | None
    depth: Measure | None
    bearing_lengths: tuple[Measure | None, Measure | None]
    seat_depths: tuple[Measure | None, Measure | None]
    bearing_chord: str | None
    top_rows: int | None
    bottom_rows: int | None
    bolted_diagonal_rows: int | None

    @property
    def is_detailed(self) -> bool:
        rows = self.top_rows, self.bottom_rows, self.bolted_diagonal_rows
        return any(value is not None for value in (*self.bearing_lengths, *self.seat_depths, *rows))

    @classmethod
    def of(cls, member: MemberSummary) -> Self:
        return cls(**{field.name: getattr(member, field.name) for field in fields(cls)})


def elevation(shape: Shape) -> str:
    steel = shape.material == "steel"
    span = _stated("span", shape.span)
    words = f"{span}, depth {shape.depth}" if shape.depth else span
    parts = [*_dimension(words), *(_truss(shape) + _bridging(shape) if steel else _timber())]
    for end, (x, anchor) in enumerate([(2, None), (_WIDTH - 2, "end")]):
        notes = [_stated("bearing", shape.bearing_lengths[end])]
        if steel:
            notes.append(_stated("seat", shape.seat_depths[end]))
        for line, note in enumerate(notes):
            parts.append(svg.text((x, 61 + 9 * line), note, _SIZE, anchor, fill=MUTED))
    return svg.drawing(_WIDTH, _HEIGHT, f"Elevation: {words}", parts)


def _stated(name: str, value: Measure | None) -> str:
    return f"{name} {value or 'not stated'}"


def _dimension(words: str) -> list[str]:
    ticks = [[(x, 9.0), (x, 16.0)] for x in (_LEFT, _RIGHT)]
    return [
        svg.lines([(_LEFT, 12.5), (_RIGHT, 12.5)], *ticks, stroke=MUTED),
        svg.text((_WIDTH / 2, 9), words, 7.5, "middle"),
    ]


def _supports(top: float) -> list[str]:
    return [
        svg.box((x, top), 16, 51 - top, fill=WASH, stroke=MUTED, stroke_width=0.5)
        for x in (_LEFT - 8, _RIGHT - 8)
    ]


def _truss(shape: Shape) -> list[str]:
    first, last = _LEFT + 8, _RIGHT - 8
    step = (last - first) / (2 * _PANELS)
    web = [(first + step * n, _BOTTOM if n % 2 else _TOP) for n in range(2 * _PANELS + 1)]
    if shape.bearing_chord == "bottom":
        outline = [
            (_LEFT, _TOP),
            (_RIGHT, _TOP),
            (_RIGHT, _BOTTOM),
            (_LEFT, _BOTTOM),
            (_LEFT, _TOP),
        ]
        return [*_supports(_BOTTOM), svg.lines(web), svg.lines(outline, width=1.3)]
    chords = [(_LEFT, _TOP), (_RIGHT, _TOP)], [web[1], web[-2]]
    seats = [svg.box((x, _TOP), 8, _SEAT) for x in (_LEFT, last)]
    return [*_supports(_TOP + _SEAT), svg.lines(web), svg.lines(*chords, width=1.3), *seats]


def _timber() -> list[str]:
    joist = svg.box(
        (_LEFT, _TOP), _RIGHT - _LEFT, _BOTTOM - _TOP, fill="#f6eedf", stroke=INK, stroke_width=0.8
    )
    return [*_supports(_BOTTOM), joist]


def _bridging(shape: Shape) -> list[str]:
    top, bottom, diagonal = shape.top_rows, shape.bottom_rows, shape.bolted_diagonal_rows
    parts = []
    # A bolted diagonal row is one of the rows: those nearest midspan are drawn as such.
    rows = _row_places(max(top or 0, bottom or 0, diagonal or 0))
    for x in sorted(rows, key=lambda x: abs(x - _WIDTH / 2))[: diagonal or 0]:
        parts.append(svg.box((x - 1.3, _TOP), 2.6, _BOTTOM - _TOP))
    for count, y in (top, _TOP), (bottom, _BOTTOM):
        parts += [
            svg.element("circle", cx=x, cy=y, r=2.4, fill="#fff", stroke=INK, stroke_width=1)
            for x in _row_places(count or 0)
        ]
    stated = [f"{n} {chord}" for n, chord in ((top, "top"), (bottom, "bottom")) if n is not None]
    notes = [f"bridging rows: {', '.join(stated)}" if stated else "bridging not stated"]
    if diagonal:
        notes.append(counted(diagonal, "bolted diagonal row"))
    for line, note in enumerate(notes):
        parts.append(svg.text((_WIDTH / 2, 52 + 9 * line), note, _SIZE, "middle", fill=MUTED))
    return parts


def _row_places(count: int) -> list[float]:
    drawn = min(count, _MOST_ROWS)
    return [_LEFT + (_RIGHT - _LEFT) * (n + 1) / (drawn + 1) for n in range(drawn)]

"""The lightest and the heaviest way in which joists with no stations could lie on a girder.

A panel point takes one joist from each side.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple


class Row(NamedTuple):
    """The like ends of one mark."""

    seats: int | None
    """Over all pieces of the girder's mark."""
    side: str | None


class Bounds(NamedTuple):
    least_everywhere: float
    """What every panel point has."""
    least_peak: float
    """What the worst panel point has in the lightest arrangement."""
    most: float


class Arrangement(NamedTuple):
    rows: tuple[Row, ...]
    points: int
    """The panel points of one girder."""
    pieces: int | None
    stated_both: bool

    @property
    def seats(self) -> int | None:
        counts = [row.seats or 0 for row in self.rows]
        return sum(counts) if all(counts) else None

    @property
    def room(self) -> int | None:
        """On one side of all the pieces, with a joist at each column too."""
        return self.pieces and self.pieces * (self.points + 2)

    @property
    def is_overfull(self) -> bool:
        """Two joists would have to share one side of a panel point."""
        near, far, either = (
            sum(row.seats or 0 for row in self.rows if row.side == side)
            for side in ("near", "far", None)
        )
        return bool(self.room and max(near, far, (near + far + either) / 2) > self.room)

    @property
    def is_paired(self) -> bool:
        """Two joists meet at every panel point."""
        if self.stated_both:
            return True
        if (self.pieces or 1) == 1 and self._fills("near") and self._fills("far"):
            return True
        if not (self.seats and self.room and self.pieces):
            return False
        return self.seats > self.room and self.seats >= 2 * self.points * self.pieces

    def _fills(self, side: str) -> bool:
        return sum(row.seats or self.points for row in self.rows if row.side == side) >= self.points

    def partners(self, index: int) -> Iterator[int]:
        """The rows that could face this one across the girder."""
        count, side = self.rows[index]
        for other, row in enumerate(self.rows):
            if other != index and (side is None or row.side != side):
                yield other
        if side is None and (count != 1 or (self.stated_both and len(self.rows) == 1)):
            yield index

    def bounds(self, sizes: Sequence[tuple[float, float]]) -> Bounds:
        """From the least and the most that one joist of each row puts down."""
        paired, lows, highs = self.is_paired, [], []
        for index, (low, high) in enumerate(sizes):
            facing = [sizes[other] for other in self.partners(index)] or [(0.0, 0.0)]
            lows.append(low + (min(size[0] for size in facing) if paired else 0.0))
            highs.append(high + max(size[1] for size in facing))
        is_full = self.seats is None or self.seats >= self.points * (self.pieces or 1)
        everywhere = min(lows) if paired or is_full else 0.0
        return Bounds(everywhere, max(*lows, self._crowded(sizes)), max(highs))

    def _is_one_sided(self) -> bool:
        return {row.side for row in self.rows} in ({"near"}, {"far"})

    def _crowded(self, sizes: Sequence[tuple[float, float]]) -> float:
        """Once the heaviest joists are too many for one side, two of them must meet."""
        count = 0
        for (low, _), row in sorted(zip(sizes, self.rows, strict=True), key=lambda p: -p[0][0]):
            count += row.seats or 1
            if self.room and count > self.room and not self._is_one_sided():
                return 2 * low
        return 0.0

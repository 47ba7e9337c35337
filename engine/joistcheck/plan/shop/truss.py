"""What a member's components tell of its truss, and of their own places in it."""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from joistcheck.plan.shop.component import Component

# No chord shape has its centroid nearer to its outer face than this many times r_x.
_CENTROID_PER_RADIUS = 0.5


class Truss(NamedTuple):
    components: Sequence[Component]
    depth: float
    """Nominal, which is at midspan."""
    deepest: float
    first_web_role: str
    """The web at a bearing hangs from a top chord seat, and stands on a bottom chord seat."""
    span: float

    def of_role(self, *roles: str) -> list[Component]:
        return [c for c in self.components if c.role in roles]

    @property
    def top_chord(self) -> list[Component]:
        return self.of_role("top_chord_interior", "top_chord_end")

    @property
    def greatest_lever_arm(self) -> float:
        """Between the chords' centroids, at the nominal depth."""
        chords = (self.top_chord, self.of_role("bottom_chord"))
        radii = (min((c.r_x or 0.0 for c in chord), default=0.0) for chord in chords)
        return max(self.depth - _CENTROID_PER_RADIUS * sum(radii), self.depth / 2)

    @property
    def longest_panel(self) -> float:
        """Between primary panel points. A redundant web may halve it along the top chord."""
        bottom = (c.length or 0.0 for c in self.of_role("bottom_chord"))
        top = (2 * (c.length or 0.0) for c in self.of_role("top_chord_interior"))
        return max([2 * self.depth, *bottom, *top])

    @property
    def diagonals(self) -> list[Component]:
        """The primary webs that surely take the shear. A vertical may carry only its own load."""
        webs = self.of_role("tension_web", "compression_web")
        return [c for c in webs if not c.redundant and self.run(c) > self.rise(c) / 4]

    @property
    def end_webs(self) -> list[Component]:
        """Those that are stated to be, and whose slope is stated."""
        webs = self.of_role("tension_web", "compression_web")
        return [c for c in webs if c.end_web and not c.redundant and c.length and c.rise]

    @property
    def first_webs(self) -> list[Component]:
        """The end webs at a bearing."""
        return [c for c in self.end_webs if c.role == self.first_web_role]

    @property
    def second_webs(self) -> list[Component]:
        """The end webs that follow those."""
        return [c for c in self.end_webs if c.role != self.first_web_role]

    @property
    def longest_end_run(self) -> float:
        """From a bearing to the far end of its web."""
        return max(map(self.run, self.first_webs), default=1.5 * self.longest_panel)

    def rise(self, web: Component) -> float:
        """The most that it can be."""
        return min(filter(None, (web.rise, web.length, self.deepest)))

    def run(self, web: Component) -> float:
        return sqrt(max((web.length or 0.0) ** 2 - self.rise(web) ** 2, 0.0))

    def lies_at_end(self, web: Component) -> bool | None:
        """Its `at` leaves no room for a web of its role before it. None without `at`."""
        if web.at is None or web.at > self.span:
            return None
        start = min(web.at, self.span - web.at) - self.run(web) / 2
        before = 0.0 if web.role == self.first_web_role else self.longest_end_run
        return start < before + self.depth / 2

    def is_vertical(self, web: Component) -> bool:
        return web.length is not None and web.length <= self.depth

"""The bridging of a joist, or the bracing of a Joist Girder."""

from typing import Annotated

from joistcheck.plan.fields import (
    Assumed,
    Count,
    Flag,
    Force,
    Part,
    PositiveCount,
    Size,
    Span,
    Text,
)

_HORIZONTAL = "Bridging that need not be diagonal is horizontal and welded, unless stated."
_JOINED = "Diagonal bridging is connected where it crosses, unless stated."


class BridgingWeld(Part):
    size: Size | None = None
    """The leg of the fillet."""
    length: Size | None = None
    """The total at one chord."""


class Bridging(Part):
    top_rows: Count | None = None
    """Rows at the top chord, horizontal and diagonal together."""
    bottom_rows: Count | None = None
    """Rows at the bottom chord, horizontal and diagonal together, apart from `uplift_rows`."""
    bolted_diagonal_rows: Count | None = None
    """How many of those rows are bolted diagonal, counting out from midspan."""
    welded_diagonal_rows: Annotated[Count | None, Assumed(0, _HORIZONTAL)] = None
    """How many of those rows are welded diagonal."""
    uplift_rows: Count | None = None
    """Further bottom chord rows near the first panel points: 2, or 1 for a line at each end."""
    top_spacing: Span | None = None
    """The longest stretch of top chord between rows, where they are not evenly spaced."""
    bottom_spacing: Span | None = None
    """The longest stretch of bottom chord between rows, uplift rows among them."""
    anchored: Flag | None = None
    """Each row is anchored where it ends at a wall or a beam."""

    horizontal_size: Text | None = None
    """An angle or a rod: L1-1/4x1-1/4x7/64, L32x32x3, 1/2 in rod."""
    horizontal_r: Size | None = None
    """Its least radius of gyration, in place of that of the size."""
    horizontal_length: Size | None = None
    """Its length between attachments, in place of the joist spacing."""
    horizontal_capacity: Force | None = None
    """Its allowable compression, in place of that of the size."""

    diagonal_size: Text | None = None
    """An angle or a rod, written like `horizontal_size`."""
    diagonal_r: Size | None = None
    """Its least radius of gyration, in place of that of the size."""
    diagonal_length: Size | None = None
    """Its length between connections, in place of that from the spacing and the depth."""
    diagonal_capacity: Force | None = None
    """The allowable horizontal force on a diagonal row, in place of that of the size."""
    diagonals_joined: Annotated[Flag | None, Assumed(True, _JOINED)] = None
    """The diagonals are connected where they cross."""

    weld: BridgingWeld | None = None
    """The fillet weld from welded bridging to a chord."""
    bolt_diameter: Size | None = None
    """Of the bolt from bolted bridging to a chord."""
    connection_capacity: Force | None = None
    """The allowable force on a connection to a chord, in place of `weld` and `bolt_diameter`."""

    bolted_horizontal: Flag | None = None
    """Bolted horizontal bridging runs with the bolted diagonal rows."""
    diagonal_at_supports: Flag | None = None
    """A further diagonal row stands near each support of a bottom chord bearing joist."""
    at_panel_points: Flag | None = None
    """Each row is near a bottom chord panel point, or has an extra web member."""

    joists_between_anchors: PositiveCount | None = None
    """Under a roof that does not brace the top chord: the joists on one run of bridging."""
    chord_force: Force | None = None
    """Under such a roof: the top chord's design force, by the plan's `method`."""
    anchor_capacity: Force | None = None
    """Under such a roof: the allowable force on the anchorage of a top chord row."""

    ends_restrained: Flag | None = None
    """A Joist Girder's bottom chord is held against lateral movement at both ends."""
    strutted: Flag | None = None
    """A Joist Girder's bottom chord is strutted and extended to column stabilizer plates."""

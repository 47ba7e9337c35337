"""How a component is joined to itself and to its neighbours."""

from typing import Annotated, Literal

from joistcheck.plan.fields import (
    Area,
    Flag,
    Force,
    Gap,
    Part,
    PositiveCount,
    Size,
    Stress,
    Word,
)

WeldKind = Literal[
    "fillet", "flare_bevel", "partial_penetration", "plug", "complete_penetration", "resistance"
]


class Fillers(Part):
    spacing: Size | None = None
    """The greatest distance from a filler to the next filler or panel point, centre to centre."""
    strength: Force | None = None
    """The allowable or design strength of one filler and its welds."""


class Weld(Part):
    kind: Annotated[WeldKind, Word] | None = None
    """A slot weld is a `plug`; a butt weld is `complete_penetration`."""
    size: Size | None = None
    """The nominal size: a fillet's leg."""
    throat: Size | None = None
    """The effective throat of a partial penetration weld."""
    length: Size | None = None
    """All the sound, full-size weld at this end, without craters or tacks."""
    area: Area | None = None
    """Of a plug, complete penetration or resistance weld."""
    lines: PositiveCount | None = None
    """Of a crimped angle: the lines of weld to each side of the chord."""
    end_return: Gap | None = None
    """Of a crimped angle: the length of the weld's return."""
    shorter_side: Gap | None = None
    """Of an uncrimped angle: the length of weld on the chord angle that has less."""
    moment_resistant: Flag | None = None
    """Of a crimped angle: the weld groups resist moment; only the 1994 editions use it."""
    ultimate_strength: Force | None = None
    """The force that breaks the joint; only the 1994 K-Series specification requires it."""


class Joint(Part):
    eccentricity: Gap | None = None
    """In the plane of the joist, measured as the standard directs; 0 when the axes meet."""
    designed_for_eccentricity: Flag | None = None
    """The design provides for the stresses that the eccentricity causes."""
    chord_depth: Size | None = None
    """The chord's overall dimension in the plane of the joist."""
    chord_centroid: Size | None = None
    """From the back of the chord to its neutral axis."""
    chord_gap: Size | None = None
    """Between the chord's two angles."""
    chord_force: Force | None = None
    """The axial force in the top chord that a redundant web braces."""
    chord_yield_strength: Stress | None = None
    """Of the chord; only the 1994 Joist Girder specification uses it."""


class Splice(Part):
    made_in: Annotated[Literal["shop", "field"], Word] | None = None
    """Where the splice is made."""
    kind: Annotated[Literal["butt_welded", "welded", "bolted"], Word] | None = None
    """`welded` is any welded splice without a butt weld."""
    strength: Force | None = None
    """Its allowable or design strength."""
    ultimate_strength: Force | None = None
    """The nominal tensile strength of all the parts at the splice."""


class JoistSeat(Part):
    reaction: Force | None = None
    """Of one joist, under the plan's `method`."""
    width: Size | None = None
    """Of its seat, along the girder."""
    leg_stress: Stress | None = None
    """The bending stress in the chord's outstanding leg; only the 1994 edition uses it."""

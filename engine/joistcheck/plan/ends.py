"""A member's bearing ends."""

from typing import Annotated, Literal

from joistcheck.plan.fields import (
    Assumed,
    Capitals,
    Count,
    Distance,
    Flag,
    Force,
    Gap,
    Part,
    Size,
    Slope,
    Text,
    Word,
)

_ORDINARY = (
    "Unless stated, an end has its reaction in the standard place, no rigid bottom chord "
    "connection, and does not brace its support."
)


class Plate(Part):
    width: Size | None = None
    """Across the joist."""
    setback: Gap | None = None
    """From the face of the wall to the edge of the plate."""


class Welds(Part):
    count: Count | None = None
    """Fillet welds at this end."""
    size: Size | None = None
    """The leg of the fillet."""
    length: Size | None = None
    """Of each weld."""


class Bolts(Part):
    count: Count | None = None
    """Bolts at this end."""
    diameter: Size | None = None
    """Of each bolt."""
    grade: Annotated[Text, Capitals] | None = None
    """Such as A307, A325N or ASTM F3125 Grade A490."""


class End(Part):
    support: Annotated[Literal["steel", "masonry", "concrete"], Word] | None = None
    """What the end rests on."""
    bears_on: Text | None = None
    """The mark of the Joist Girder or header that it rests on. Coordinates can show this too."""
    at: Distance | None = None
    """Where it rests, from the left end of that support. Further pieces follow at the spacing."""
    side: Annotated[Literal["near", "far"], Word] | None = None
    """The side of that support from which it comes."""
    bearing_length: Size | None = None
    """How far the seat reaches past the face of the support."""
    seat_depth: Size | None = None
    """The depth of the bearing seat."""
    seat_slope: Slope | None = None
    """How much the seat is sloped to sit flat on its support."""
    high: Flag | None = None
    """This is the high end of a sloped member."""
    plate: Plate | None = None
    """The steel bearing plate on masonry or concrete."""
    welds: Welds | None = None
    """The welds from the seat to its support."""
    bolts: Bolts | None = None
    """The bolts from the seat to its support."""
    uplift_capacity: Force | None = None
    """The uplift that the anchorage resists, on the same basis as `loads.net_uplift`."""
    reaction_distance: Annotated[Gap | None, Assumed(0.0, _ORDINARY)] = None
    """Where the drawings place the reaction, from the face of the support (RP)."""
    braces_support: Annotated[Flag | None, Assumed(False, _ORDINARY)] = None
    """The member gives lateral stability to the steel that it rests on."""
    rigid_connection: Annotated[Flag | None, Assumed(False, _ORDINARY)] = None
    """The bottom chord is rigidly connected to a column or other support."""
    engineered_bearing: Flag | None = None
    """The specifying professional designed this bearing: its plate, the wall and the seat."""
    engineered_seat: Flag | None = None
    """The specifying professional chose a seat depth other than the standard one."""
    engineered_attachment: Flag | None = None
    """The specifying professional designated this attachment, as equivalent to the standard one."""
    engineered_frame: Flag | None = None
    """The specifying professional investigated the frame action of the rigid connection."""

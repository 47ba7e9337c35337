"""A load landed on the joists during erection."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from joistcheck.plan.fields import Flag, Gap, PositiveCount, Sourced, Text, Weight, Word
from joistcheck.plan.pieces import EndName, Pieces, side_of

LoadKind = Literal["deck", "bridging", "other"]
LandedBridging = Literal["none", "one_row", "complete"]


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


class Landing(Sourced):
    id: Text
    """The name that findings use."""
    kind: Annotated[LoadKind, Word] | None = None
    """A bundle of deck, a bundle of bridging, or any other construction load."""
    weight: Weight | None = None
    """The whole load's weight."""
    members: Annotated[list[Text], BeforeValidator(_listed)] | None = None
    """The marks that it rests on."""
    joists: PositiveCount | None = None
    """How many joists it rests on."""
    pieces: Pieces | None = None
    """Which joists of its one mark, from 1. Loads that share a joist add up on it."""
    end: Annotated[EndName, Word] | None = None
    """The end of the joists at which it lies."""
    edge_distance: Gap | None = None
    """From the load's edge to the joists' bearing; for bridging, to their attached end."""
    ends_attached: Annotated[Literal["none", "one", "both"], Word] | None = None
    """Which ends of those joists are attached when it lands."""
    bridging: Annotated[LandedBridging, Word] | None = None
    """How much of their bridging is installed and anchored when it lands."""
    erection_plan: Flag | None = None
    """A qualified person found that the structure carries it, and the site's plan says so."""

    @property
    def side(self) -> int | None:
        return side_of(self.end)

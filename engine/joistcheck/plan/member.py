"""One mark of the plan."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from joistcheck.plan.bridging import Bridging
from joistcheck.plan.deck import Deck
from joistcheck.plan.designation import Designation
from joistcheck.plan.ends import End
from joistcheck.plan.erection import ErectionDetails
from joistcheck.plan.fields import (
    Assumed,
    Coordinate,
    Flag,
    LineLoad,
    PositiveCount,
    Seldom,
    Slope,
    Sourced,
    Span,
    Text,
    Word,
)
from joistcheck.plan.job_test import LoadTest
from joistcheck.plan.loads import DeflectionLimit, Extension, Loads
from joistcheck.plan.shop import Component, Shop
from joistcheck.plan.timber import Timber

Point = tuple[Coordinate, Coordinate, Coordinate]


def _one_or_two(value: Any) -> Any:
    if isinstance(value, dict | End):
        return [value]
    if not isinstance(value, list) or len(value) != 2:
        raise ValueError("give one mapping for both ends, or a list of two: left, then right")
    return value


class Member(Sourced):
    mark: Text
    """Its name on the drawing. Always text, and unique in the plan."""
    designation: Designation | None = None
    """Of a steel member: 22K6, 32LH09, 24K300/175, 48G8N8.8K."""
    equivalent: Designation | None = None
    """For a special or load/load joist: the standard joist whose table rows apply to it."""
    quantity: PositiveCount | None = None
    """How many pieces carry the mark."""
    level: Text | None = None
    """The floor or roof that it is in."""
    span: Span | None = None
    """Of a steel member, measured level."""
    clear_span: Span | None = None
    """Of a timber joist, between the faces of its supports."""
    spacing: Span | None = None
    """Centre to centre; of a Joist Girder, the width that it carries."""
    slope: Annotated[Slope | None, Assumed(0.0, "A member with no slope stated is level.")] = None
    """Of a parallel chord member: 1/2 in/ft, 0.5:12 or 1:24."""
    pitch: Annotated[
        Slope | None, Assumed(0.0, "A member with no pitch stated has parallel chords.")
    ] = None
    """Of a pitched top chord."""
    use: Annotated[Literal["roof", "floor"], Word] | None = None
    """What it supports."""
    plaster_ceiling: Annotated[
        Flag | None, Assumed(False, "There is no plaster ceiling unless one is stated.")
    ] = None
    """One is attached or suspended."""
    at_column: Annotated[
        Flag | None, Assumed(False, "A member is not at a column unless that is stated.")
    ] = None
    """It stands on a column line, and frames into the columns."""
    bearing_chord: Annotated[
        Annotated[Literal["top", "bottom"], Word] | None,
        Assumed("top", "A member bears on its top chord unless stated otherwise."),
    ] = None
    """The chord that rests on the supports."""
    panels: list[Span] | None = None
    """Of a Joist Girder whose panels are not equal: their lengths, from the left end."""
    self_weight: LineLoad | None = None
    """Its own weight, which sets a Joist Girder's class."""
    loads: Loads | None = None
    """Nominal loads."""
    deflection_limit: DeflectionLimit | None = None
    """The project's limits, where they are tighter than the standard's."""
    designed_deflection: DeflectionLimit | None = None
    """What the manufacturer holds a load/load joist to, under its designation's loads."""
    extensions: list[Annotated[Extension, Seldom]] | None = None
    """Top chord extensions, extended ends and full depth cantilevers."""
    ends: Annotated[list[End], BeforeValidator(_one_or_two)] | None = None
    """One mapping for both ends, or a list of two: left, then right."""
    bridging: Bridging | None = None
    """Its rows of bridging."""
    deck: Deck | None = None
    """The floor or roof deck on it."""
    components: list[Annotated[Component, Seldom]] | None = None
    """The shop's data on its chords and webs. Fabrication rules run where there is some."""
    shop: Annotated[Shop, Seldom] | None = None
    """Shop data on the whole member; it is checked when the member has `components`."""
    timber: Annotated[Timber, Seldom] | None = None
    """The section and grade of a timber joist."""
    erection: ErectionDetails | None = None
    """What the drawings say of its erection."""
    load_test: LoadTest | None = None
    """A job test of the erected joist; only the 1994 Code of Standard Practice uses it."""
    start: Point | None = None
    """The x, y and z of one end."""
    end: Point | None = None
    """The x, y and z of the other end."""
    drawn_mark: Text | None = None
    """The mark on the drawing, where pieces of one mark became several members."""
    global_id: Text | None = None
    """The IFC element that it came from."""

    @model_validator(mode="after")
    def _is_one_material(self) -> Self:
        if self.timber and self.designation:
            raise ValueError("a member is steel (designation) or timber, not both")
        if self.equivalent:
            self._check_equivalent(self.equivalent)
        return self

    def _check_equivalent(self, equivalent: Designation) -> None:
        if equivalent.form != "standard" or equivalent.section is None:
            raise ValueError(f"equivalent must be a standard designation, not {equivalent}")
        own = self.designation
        if own and own.form != "standard" and own.depth != equivalent.depth:
            raise ValueError(f"the equivalent {equivalent} must have the depth of {own}")

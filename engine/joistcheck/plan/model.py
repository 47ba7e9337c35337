"""The plan as a whole."""

import re
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PrivateAttr

from joistcheck.plan.beam import Beam
from joistcheck.plan.discrepancy import ListedDiscrepancy
from joistcheck.plan.event import Event
from joistcheck.plan.fields import Assumed, Capitals, Part, PositiveCount, Seldom, Text, Word
from joistcheck.plan.landing import Landing
from joistcheck.plan.member import Member
from joistcheck.plan.reading import Origin
from joistcheck.plan.unreadable import Unreadable
from joistcheck.plan.waiver import Waiver


def _hyphenated(value: Any) -> Any:
    """ASCE 7-22, ASCE7-22 and ASCE/SEI 7-22 are all asce-7-22."""
    match = re.fullmatch(r"(?:asce(?:/sei)?)?[ _-]*7[ _-](\d\d)", str(value).strip().lower())
    return f"asce-7-{match[1]}" if match else value


class Plan(Part):
    """A plan with its defaults already merged under its members."""

    format: Annotated[PositiveCount, Field(le=1)] = 1
    """The version of the plan format: 1."""
    project: Text | None = None
    """A name for reports."""
    standards: list[Text] | None = None
    """The packs to check against, in place of the defaults."""
    method: Annotated[
        Annotated[Literal["ASD", "LRFD"], Capitals] | None,
        Assumed("ASD", "The design method is ASD, since none is stated."),
    ] = None
    """The design method for steel."""
    load_standard: Annotated[
        Annotated[Literal["asce-7-16", "asce-7-22"], BeforeValidator(_hyphenated)] | None,
        Assumed("asce-7-16", "Loads are combined by ASCE 7-16, since no load_standard is stated."),
    ] = None
    """The edition whose load combinations apply. Snow is at strength level in ASCE 7-22."""
    units: Annotated[Literal["us", "si"], Word] | None = None
    """Lets numbers be written without their units."""
    members: list[Member] = Field(default_factory=list)
    """The joists and girders, one for each mark."""
    landings: list[Landing] = Field(default_factory=list)
    """Loads landed during erection."""
    events: list[Annotated[Event, Seldom]] = Field(default_factory=list)
    """A planned or recorded erection sequence."""
    waivers: list[Annotated[Waiver, Seldom]] = Field(default_factory=list)
    """Findings that an engineer has accepted."""
    beams: list[Annotated[Beam, Seldom]] = Field(default_factory=list)
    """Other framing that shares the deck with the joists. It is not checked."""
    unreadable: list[Annotated[Unreadable, Seldom]] = Field(default_factory=list)
    """Members of a converted file that could not be read. Each is undetermined."""
    discrepancies: list[Annotated[ListedDiscrepancy, Seldom]] = Field(default_factory=list)
    """Where the files that it was converted from disagree. Each is a finding."""
    assumptions: list[Text] = Field(default_factory=list)
    """Sentences that every report on this plan lists."""

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @property
    def origin(self) -> Origin:
        return self._origin

    @origin.setter
    def origin(self, origin: Origin) -> None:
        self._origin = origin

"""Nominal loads on a member, and on its extensions."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, model_validator

from joistcheck.errors import quoted
from joistcheck.plan.fields import (
    Assumed,
    Distance,
    Flag,
    Force,
    LineLoad,
    Load,
    Measured,
    Moment,
    Part,
    PositiveCount,
    Seldom,
    Size,
    Text,
    Word,
)
from joistcheck.units import Quantity

Kind = Literal[
    "dead",
    "live",
    "roof_live",
    "snow",
    "rain",
    "wind",
    "seismic",
    "total",
    "net_uplift",
    "gross_uplift",
]
_SAME_KIND = {"drift": "snow", "snow_drift": "snow", "collateral": "dead"}
_MAY_ACT_UPWARD = ("wind", "seismic", "net_uplift", "gross_uplift")


def _kind(value: Any) -> Any:
    return _SAME_KIND.get(value, value) if isinstance(value, str) else value


class SpecialLoad(Part):
    """What point loads and distributed loads share."""

    kind: Annotated[Kind, BeforeValidator(_kind), Word] | None = None
    """Without it, the load may be dead or live. `drift` is read as snow. A `total` load is already
    combined and factored. The two uplifts act upward."""
    measured_from: Annotated[Literal["left", "right", "left_tip", "right_tip"], Word] | None = None
    """The end of the span, or the tip of the extension, that its stations run from: `left` unless
    stated. A station past the other end lies on the extension there."""
    upward: Flag | None = None
    """Of a wind or seismic load."""
    case: Text | None = None
    """Loads of different cases do not act together. A load with no case acts in every one."""

    @model_validator(mode="after")
    def _only_some_act_upward(self) -> Self:
        if self.upward and self.kind not in _MAY_ACT_UPWARD:
            raise ValueError("only a load whose kind is wind or seismic can be upward")
        return self


class DistributedLoad(SpecialLoad):
    """A load on part of the member, or one that varies in a straight line."""

    start: Distance | None = None
    """Measured level. Without it, the load starts at the end of the span."""
    end: Distance | None = None
    """Without it, the load runs to the other end of the span."""
    load: Load | None = None
    """At `start`, by area or by length. It is added to the uniform loads."""
    end_load: Load | None = None
    """At `end`. Without it, the load is even."""

    @model_validator(mode="after")
    def _has_a_length(self) -> Self:
        if self.end is not None and abs(self.end - (self.start or 0)) < 1e-6:
            raise ValueError("start and end are the same place; give such a load under `point`")
        return self


class PointLoad(SpecialLoad):
    load: Force | None = None
    """Nominal and downward. It is added to the uniform loads."""
    at: Distance | None = None
    """From the left end, measured level. Without it, the load may be anywhere."""
    to: Distance | None = None
    """The load is anywhere in the zone from `at` to here, and must be carried at the worst."""
    acts_at: (
        Annotated[Literal["any_panel_point", "every_panel_point", "bend_check"], Word] | None
    ) = None
    """`any_panel_point` makes it an add-load, and `bend_check` a bend-check load."""
    carried_by: Annotated[Literal["panel_point", "added_web", "chord"], Word] | None = None
    """How it enters the joist; `chord` is between panel points, with no provision made for it."""
    eccentric: Annotated[
        Flag | None,
        Assumed(False, "A point load is attached concentric to the chord unless stated otherwise."),
    ] = None
    """It is attached to one side of the chord, as by a beam clamp."""


def _point_loads(value: Any) -> Any:
    """One load needs no list, and a load with nothing else to say needs no mapping."""
    items = value if isinstance(value, list) else [value]
    return [{"load": item} if isinstance(item, str | int | float) else item for item in items]


_ONE_OR_MORE = BeforeValidator(lambda value: value if isinstance(value, list) else [value])


class Loads(Part):
    dead: Load | None = None
    """By area or by length. On steel it includes the member's own weight."""
    live: Load | None = None
    """By area or by length."""
    roof_live: Load | None = None
    """By area on plan, or by length."""
    reducible: Flag | None = None
    """The roof live load may be reduced for its tributary area and the roof's slope."""
    snow: Load | None = None
    """The balanced snow, by area on plan or by length. A drift goes under `distributed`."""
    rain: Load | None = None
    """By area or by length."""
    wind: Load | None = None
    """Acting downward, at strength level."""
    net_uplift: Load | None = None
    """By area or by length, after the dead load is taken off. Factored in LRFD."""
    gross_uplift: Load | None = None
    """Like `net_uplift`, but before the dead load is taken off."""
    distributed: Annotated[list[Annotated[DistributedLoad, Seldom]], _ONE_OR_MORE] | None = None
    """Partial and trapezoidal loads: one or a list."""
    point: Annotated[list[PointLoad], BeforeValidator(_point_loads)] | None = None
    """Concentrated loads: one or a list, each a mapping or just a force."""
    add_load: Force | None = None
    """One more point load, at whichever panel point is worst. Give several under `point`."""
    bend_check: Force | None = None
    """A load between panel points that is already counted in the rest, for the chord alone."""
    axial: Force | None = None
    """The greatest axial force that the member must carry through its length."""
    end_moment: Moment | None = None
    """The greatest moment that a frame puts on either end."""
    load_diagram: Flag | None = None
    """The manufacturer designs the member for its special loads."""
    moment: Moment | None = None
    """The greatest moment from all loads, where they are not all listed. Factored in LRFD."""
    reaction: Force | None = None
    """The greater end reaction from all loads, likewise."""
    live_moment: Moment | None = None
    """The greatest moment from nominal live load alone, for the deflection."""
    peak_uniform: LineLoad | None = None
    """The heaviest uniform load on any part of the member, as under a drift. Factored in LRFD."""
    chord_panel: Size | None = None
    """The length of a chord panel, within which small point loads are added together."""
    joist_sides: Annotated[Literal["one", "both"], Word] | None = None
    """Of a Joist Girder: whether joists bear on it from one side or from both."""


def _span_ratio(value: Any) -> Any:
    return re.sub(r"^\s*(L|l|1|span)\s*/", "", value) if isinstance(value, str) else value


class DeflectionLimit(Part):
    """Shares of the span. One that is looser than the standard's does not replace it."""

    live: Annotated[PositiveCount, BeforeValidator(_span_ratio)] | None = None
    """The 480 of a live load deflection limit of L/480."""
    total: Annotated[PositiveCount, BeforeValidator(_span_ratio)] | None = None
    """The 240 of a total load deflection limit of L/240."""


def _extension_designation(value: Any) -> str:
    if not (match := re.fullmatch(r"([SR])[ -]?0?([1-9][0-9]?)", str(value).strip().upper())):
        raise ValueError(f"{quoted(value)} is not an extension type; the forms are S7 and R12")
    return match[1] + match[2]


class Extension(Part):
    """A cantilever beyond a bearing seat."""

    type: Annotated[str, BeforeValidator(_extension_designation)] | None = None
    """S1 to S12 for a top chord extension, R1 to R12 for an extended end."""
    kind: Annotated[Literal["top_chord", "extended_end", "full_depth"], Word] | None = None
    """Needed only where there is no `type`."""
    length: Annotated[Quantity, Measured(("ft", "mm"))] | None = None
    """Beyond the end of the span."""
    end: Annotated[Literal["left", "right", "both"], Word] | None = None
    """Without it, the extension is taken to load whichever end is being judged."""
    dead: Load | None = None
    """Without it, the member's own."""
    live: Load | None = None
    """Without it, the member's own."""
    roof_live: Load | None = None
    """Without it, the member's own."""
    snow: Load | None = None
    """Without it, the member's own."""
    deflection_limit: PositiveCount | None = None
    """The 240 of a live load deflection limit of 1/240 of its length."""
    load_diagram: Flag | None = None
    """The drawings give a load diagram, for which the manufacturer designs it."""

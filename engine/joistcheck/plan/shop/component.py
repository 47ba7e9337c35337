"""One chord panel or web member."""

from math import inf
from typing import Annotated, Literal, Self

from pydantic import model_validator

from joistcheck.plan.fields import (
    Area,
    Assumed,
    Distance,
    Flag,
    Force,
    Moment,
    Part,
    Ratio,
    SectionModulus,
    Size,
    Stress,
    Text,
    Word,
)
from joistcheck.plan.shop.connections import Fillers, Joint, JoistSeat, Splice, Weld
from joistcheck.plan.shop.steel import SteelTests

Role = Literal[
    "top_chord_interior", "top_chord_end", "bottom_chord", "compression_web", "tension_web"
]
Shape = Literal[
    "double_angle",
    "double_channel",
    "double_round",
    "angle",
    "crimped_angle",
    "uncrimped_angle",
    "round",
    "channel",
    "tee",
    "tube",
]
# The principal axes of these are those of the joist, so r_x or r_y is their least radius.
ALIGNED_SHAPES = ("crimped_angle", "round", "channel", "tee", "tube")
_ROUNDING = 1.005  # a vertical's rise and length may be rounded apart, or given in other units
_RADIUS_ROUNDING = 1.05  # a radius of gyration is often given to two figures


class Component(Part):
    name: Text | None = None
    """What findings call it."""
    role: Annotated[Role, Word] | None = None
    """A web is in tension or compression as gravity loads it."""
    shape: Annotated[Shape, Word] | None = None
    """An `uncrimped_angle` lies in the chord's gap; an `angle` is any other plain single angle."""
    length: Size | None = None
    """Between panel points, centre to centre."""
    at: Distance | None = None
    """From the span's left end to its middle. Its force is held to the statics of that place."""
    clear_length: Size | None = None
    """Of a web, clear of its attachments; only the 1994 K-Series specification uses it."""
    lateral_length: Size | None = None
    """Of a bottom chord or a girder's top chord: the greatest distance between lateral braces."""
    rise: Size | None = None
    """Of a web: the vertical distance between its two panel points."""
    r_min: Size | None = None
    """The least radius of gyration over the whole length: one shape's, if a pair has no fillers."""
    r_x: Size | None = None
    """The whole section's radius of gyration for buckling in the plane of the joist."""
    r_y: Size | None = None
    """The whole section's radius of gyration for buckling out of that plane."""
    r_z: Size | None = None
    """The least radius of gyration of one shape."""
    area: Area | None = None
    """Of the whole section."""
    shear_area: Area | None = None
    """Of a chord: the height of its vertical parts times their total thickness."""
    section_modulus: SectionModulus | None = None
    """The least elastic section modulus."""
    mid_section_modulus: SectionModulus | None = None
    """Of a top chord: to the fibre compressed at mid-panel; `section_modulus` if left out."""
    form_factor: Ratio | None = None
    """Q, the reduction for slender elements: over 0, and at most 1."""
    leg: Size | None = None
    """The width of an angle's leg; of a chord, the outstanding one."""
    other_leg: Size | None = None
    """Of an unequal angle. If left out, the legs are equal unless the area and radii show not."""
    thickness: Size | None = None
    """Of the legs."""
    fillet: Size | None = None
    """An angle's k: from its back to the toe of its fillet."""
    centroid: Size | None = None
    """Of an uncrimped angle: from the back of its flat leg to its centroid."""
    diameter: Size | None = None
    """Of a round bar."""
    steel: Text | None = None
    """The ASTM specification and grade, such as A572 Grade 50; `shop.steel` if left out."""
    yield_strength: Stress | None = None
    """The yield strength that the design uses; `shop.yield_strength` if left out."""
    tests: SteelTests | None = None
    """Test results for its steel."""
    electrode: Text | None = None
    """The AWS classification, such as E7018 or ER70S-6; `shop.electrode` if left out."""
    tension: Force | None = None
    """The greatest axial tension under the plan's `method`: factored, in LRFD."""
    compression: Force | None = None
    """The greatest axial compression, likewise."""
    moment: Moment | None = None
    """The greatest bending moment, likewise; of a top chord, the greatest at a panel point."""
    mid_moment: Moment | None = None
    """Of a top chord: the greatest bending moment at mid-panel, likewise."""
    shear: Force | None = None
    """Of a chord: the greatest shear across it at a joint, likewise."""
    supported_load: Force | None = None
    """Of a redundant web: the axial force from the gravity load that it supports, likewise."""
    end_web: Flag | None = None
    """The first tension web, or the first primary compression web, from a bearing."""
    redundant: Annotated[
        Flag | None, Assumed(False, "A web is a primary one unless it is stated to be redundant.")
    ] = None
    """A secondary web of a modified Warren system."""
    reversed_curvature: Flag | None = None
    """A web's end moments bend it into an S; only the 1994 K-Series specification uses it."""
    continuous_web: Flag | None = None
    """Of a chord: a round bar web runs unbroken through each of its joints."""
    fillers: Fillers | None = None
    """The fillers or ties between two shapes."""
    weld: Weld | None = None
    """Of a web: the weld at its weaker end."""
    joint: Joint | None = None
    """Of a web: where it meets the chord, at the worse end."""
    splice: Splice | None = None
    """Its weakest splice."""
    joist_seat: JoistSeat | None = None
    """Of a girder's top chord: the most heavily loaded joist seat on it."""

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        """Each of these slips would make the component look stronger than it is."""
        causes = self._impossible_radii()
        if self.form_factor is not None and not 0 < self.form_factor <= 1:
            causes.append(f"form_factor is {self.form_factor:g}; it must be over 0 and at most 1")
        for key in ("rise", "clear_length"):
            if (value := getattr(self, key)) and self.length and value > self.length * _ROUNDING:
                causes.append(f"{key} ({value}) cannot exceed length ({self.length})")
        legs = (self.leg, self.other_leg)
        if self.fillet and self.leg and self.fillet >= self.leg:
            causes.append(f"fillet ({self.fillet}) must be less than leg ({self.leg})")
        if self.thickness and self.thickness >= min(filter(None, legs), default=inf):
            causes.append(f"thickness ({self.thickness}) must be less than each leg")
        if self.shear_area and self.area and self.shear_area > self.area * _ROUNDING:
            causes.append(f"shear_area ({self.shear_area}) cannot exceed area ({self.area})")
        if self.fillers and self.shape and not self.shape.startswith("double_"):
            causes.append(f"fillers join two shapes, but shape is {self.shape}")
        if self.mid_moment and self.role and not self.role.startswith("top_"):
            causes.append("only a top chord has a mid_moment; give the greatest as moment")
        if causes:
            raise ValueError("; ".join(causes))
        return self

    def _impossible_radii(self) -> list[str]:
        axes = {key: radius for key in ("r_x", "r_y") if (radius := getattr(self, key))}
        if not axes:
            return []
        axis, lesser = min(axes.items(), key=lambda item: item[1])
        has_its_least = self.shape in ALIGNED_SHAPES and len(axes) == 2
        causes = []
        for key in ("r_min", "r_z"):
            if not (least := getattr(self, key)):
                continue
            if least > lesser * _RADIUS_ROUNDING:
                causes.append(f"{key} ({least}) cannot exceed {axis} ({lesser})")
            elif has_its_least and least * _RADIUS_ROUNDING < lesser:
                causes.append(
                    f"a {self.shape} has its least radius in or out of the joist's plane, "
                    f"so r_x or r_y must equal {key} ({least})"
                )
        return causes

"""What is drawn over a sheet to mark it up."""

from dataclasses import dataclass

from joistcheck.sheets.form import Box

AUTHOR = "joistcheck"
"""Of the annotations, and the name of the layer. Neither is read back as part of the drawing."""
LEADING = 1.25


@dataclass(frozen=True, slots=True)
class Mark:
    shape: str
    """`line`, `box`, `caption` (which shows its words) or `note` (which opens on a click)."""
    corners: Box
    colour: tuple[int, int, int]
    subject: str
    words: str
    weight: float
    """The width of a line, or the size of a caption's letters."""
    strong: bool = False

"""How an event or a landing names the joists of a mark, and their ends."""

import re
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BeforeValidator

from joistcheck.errors import quoted
from joistcheck.plan.fields import PositiveCount

EndName = Literal["left", "right", "north", "south", "east", "west", "near", "far"]
"""In opposite pairs."""
_END_NAMES = get_args(EndName)

MOST_PIECES = 1000
"""In one event. It keeps a short range such as 1-999999999 from filling the memory."""


def _pieces(value: Any) -> Any:
    """A list, or text as a spreadsheet's cell holds it: `1 2 3`, `1;2;3`, `[1, 2, 3]`, `1-3`."""
    if not isinstance(value, str | int):
        return value
    pieces: list[int] = []
    text = re.sub(r"\s*(?:-|–|to)\s*", "-", " ".join(str(value).strip("[] ").split()))
    for part in re.split(r"[\s,;|]+", text):
        if not (match := re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", part)) or not (
            numbers := range(int(match[1]), int(match[2] or match[1]) + 1)
        ):
            raise ValueError(f"{quoted(value)} is not a list of pieces, such as 1 2 3 or 1-3")
        pieces += numbers[: MOST_PIECES + 1]
        if len(pieces) > MOST_PIECES:
            break
    return pieces


def _distinct(pieces: list[int]) -> list[int]:
    if not 1 <= len(pieces) <= MOST_PIECES:
        raise ValueError(f"list from 1 to {MOST_PIECES:,} pieces")
    if len(set(pieces)) < len(pieces):
        raise ValueError("a piece is listed twice")
    return pieces


Pieces = Annotated[list[PositiveCount], BeforeValidator(_pieces), AfterValidator(_distinct)]


def side_of(end: EndName | None) -> int | None:
    """An end as 0 or 1."""
    return _END_NAMES.index(end) % 2 if end else None

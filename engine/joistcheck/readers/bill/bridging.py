"""The pieces of bridging that the bill ties to a joist's mark. It does not count their rows."""

import math

from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Item, Job, key_of
from joistcheck.readers.bill.rows import BadCellError, Entry, entries_of
from joistcheck.readers.bill.tables import Table

_TIED = (
    "A joist's bridging is the most slender of the pieces that the bill ties to its mark, whose "
    "material code is an angle's leg and thickness. Diagonals are joined where they cross."
)


def read_bridging(job: Job, tables: list[Table]) -> None:
    worst: dict[tuple[int, str], float] = {}
    for entry in entries_of(tables):
        marks = dict.fromkeys(key_of(entry.shown(name)) for name in ("joist", "neighbour"))
        items = [item for mark in marks if mark for item in job.by_mark.get(mark, ())]
        kind = form.BRIDGING_KINDS.get(entry.shown("type")[:1].upper())
        angle = form.ANGLE.fullmatch(entry.shown("material"))
        if not (items and kind and angle):
            if entry.shown("mark"):
                why = "of a type or material that is not known" if items else "tied to no joist"
                job.skip(entry, f"bridging {why}")
            continue
        if kind == "horizontal" and not entry.shown("neighbour"):
            job.skip(entry, "bridging that ends a row, at a chord that is not named")
            continue
        leg, thickness = form.LEGS[angle[1]], form.THICKNESSES.get(angle[2], f"0.{angle[2]}")
        for item in items:
            try:
                length = _length(entry, item, kind)
            except BadCellError as bad:
                job.reading.refuse(item.mark, bad.place, f"its bridging was not read: {bad.cause}")
                continue
            if length > 0 and length / leg > worst.get((id(item), kind), 0):
                worst[id(item), kind] = length / leg
                bridging = item.part("bridging")
                bridging.put(f"{kind}_size", f"L{leg:g}x{leg:g}x{thickness}", entry.place)
                bridging.put(f"{kind}_length", f"{length:.3f} in", entry.place)
                job.assume(_TIED)


def _length(entry: Entry, item: Item, kind: str) -> float:
    """Between connections, in inches."""
    spacing = entry.inches("spacing") or 0.0
    if kind == "horizontal" or spacing <= 0:
        return spacing
    depths = (entry.inches(name) or 0.0 for name in ("depth", "neighbour depth"))
    return math.hypot(spacing, max(item.designation.depth, *depths)) / 2

"""Placement plans and framing plans, as DXF, DWG or vector PDF.

Each sheet goes through the same steps, a module for each: strokes, grids, dimensions, labels, runs,
views, scale, supports, widths, words. `draft` then makes members of the pieces.
"""

from joistcheck.plan.build import Draft
from joistcheck.readers.options import File, ReadOptions
from joistcheck.sheets.apart import run_apart


def read(file: File, options: ReadOptions) -> Draft:
    """All of it runs apart, since a sheet that opens may still be too dense to interpret."""
    draft: Draft = run_apart(f"{__name__}.draft:draft_of", file.name, file.data, options)
    return draft

"""Placement plans and framing plans, as DXF, DWG or vector PDF.

Each sheet goes through the same steps, a module for each: strokes, grids, dimensions, labels, runs,
views, scale, supports, widths, words. `draft` then makes members of the pieces.
"""

from joistcheck.plan.build import Draft
from joistcheck.readers.drawing.draft import draft_of
from joistcheck.readers.options import File, ReadOptions
from joistcheck.sheets import kind_of, sheets_of


def read(file: File, options: ReadOptions) -> Draft:
    kind = kind_of(file.name, file.data)
    return draft_of(file, kind, sheets_of(file.name, file.data, kind, options.sheets), options)

"""What a reading left open."""

from joistcheck import check
from tests.readers.books import as_text, read

LOADS = ["spacing=5 ft", "loads.dead=20 psf", "loads.live=30 psf", "use=roof"]
"""250 plf, which a 22K6 at 30 ft carries easily: its table load is 371 plf."""


def doubts(plan):
    return [(row.text, row.reason) for row in plan.origin.reading.unsettled()]


def refused(plan):
    return [(r.text, r.source, r.reason) for r in plan.origin.reading.unreadable if r.refused]


def one(heading, cell, *settings, **options):
    rows = [["Mark", "Size", "Span", heading], ["J1", "22K6", "30 ft", cell]]
    return read(as_text(rows), settings=settings, **options)


def strength(plan):
    """Each mark's outcome under the clause on load capacity."""
    found = check(plan, ["sji-100-2020"]).findings
    return {f.member: f.outcome for f in found if f.rule == "sji-100-2020/load-capacity"}

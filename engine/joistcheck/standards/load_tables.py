"""Rows for packs from the `sji-load-tables` package, which publishes SJI's K and LH tables.

Only its data is used: its functions round, and raise below the first tabulated span.
"""

from collections.abc import Iterator

from joistcheck.facts.standard_joists import data_file, published
from joistcheck.language.table_loader import Origins

__all__ = ["ORIGINS", "data_file"]


def _loads() -> Iterator[tuple[str, ...]]:
    """Designation, span, ASD total load, live load for a deflection of L/360."""
    for name, joist in published().items():
        columns = ("span_ft_list", "total_load_ASD_plf_list", "deflection_limit_load_plf_list")
        for span, total, live in zip(*(joist[column] for column in columns), strict=True):
            yield name, f"{span:g} ft", f"{total:g} plf", f"{live:g} plf"


def _properties() -> Iterator[tuple[str, ...]]:
    """Designation, approximate weight, the span from which erection bridging is needed."""
    for name, joist in published().items():
        span = joist["limiting_span_for_erection_bridging_ft"]
        yield (
            name,
            f"{joist['approx_wt_plf']:g} plf",
            "unlimited" if span == "na" else f"{span:g} ft",
        )


ORIGINS: Origins = {"sji-load-tables/loads": _loads, "sji-load-tables/joists": _properties}

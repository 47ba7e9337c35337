"""Facts of the load path: what rests on what, and the loads that follow."""

from joistcheck.facts.path import girders, uplift

__all__ = ["girders", "uplift"]

"""The keys that load a member or limit it, and that a plan of release 0.1 could not have."""

from collections.abc import Iterator

from joistcheck.checking.gaps import supports_of
from joistcheck.facts.registry import Context
from joistcheck.plan import Member

_MEMBER = ("panels", "deflection_limit", "designed_deflection")
_LOADS = (
    *("roof_live", "snow", "rain", "wind", "gross_uplift", "distributed"),
    *("add_load", "bend_check", "axial", "end_moment"),
)
_POINT = ("measured_from", "upward", "case", "to", "acts_at")
_EXTENSION = ("roof_live", "snow")
_END = ("at", "side")


def marks_with_later_keys(context: Context) -> set[str]:
    """With the girders and headers that carry them."""
    marks = {m.mark for m in context.plan.members if any(v is not None for v in _values(m))}
    return marks | supports_of(marks, context)


def _values(member: Member) -> Iterator[object]:
    loads = member.loads
    points = (loads and loads.point) or ()
    yield from (point.kind for point in points if point.kind not in ("dead", "live"))
    for parts, keys in (
        ([member], _MEMBER),
        ([loads] if loads else [], _LOADS),
        (points, _POINT),
        (member.extensions, _EXTENSION),
        (member.ends, _END),
    ):
        yield from (getattr(part, key) for part in parts or () for key in keys)

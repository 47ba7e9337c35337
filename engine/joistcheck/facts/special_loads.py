"""Which special loads a member has, and who designs for them."""

from math import inf
from typing import Any

from joistcheck.facts.loading import NO_POINT_LOADS, carried_loads, loading_of
from joistcheck.facts.loads import NO_LOADS, line_load
from joistcheck.facts.registry import Context, fact
from joistcheck.facts.stations import kind_of
from joistcheck.facts.uniform_loads import KINDS, note_what_is_absent
from joistcheck.language.runtime import at_most
from joistcheck.language.vocabulary import FLAG
from joistcheck.plan import Member
from joistcheck.plan.loads import Extension, PointLoad
from joistcheck.statics.loading import Loading
from joistcheck.statics.loads import UPWARD


def presses_down(point: PointLoad) -> bool:
    return point.acts_at != "bend_check" and kind_of(point) not in UPWARD


@fact("has_point_loads", FLAG)
def has_point_loads(context: Context, member: Member, part: Any) -> bool:
    """It has a downward point load or an add-load; none is assumed when the plan is silent."""
    loads = member.loads or NO_LOADS
    if loads.add_load or (loads.point and any(map(presses_down, loads.point))):
        return True
    context.assumptions.add(NO_POINT_LOADS)
    return False


@fact("has_distributed_loads", FLAG)
def has_distributed_loads(context: Context, member: Member, part: Any) -> bool:
    """`loads.distributed` lists a downward load."""
    loads = member.loads or NO_LOADS
    note_what_is_absent(context, loads)
    return any(kind_of(load) not in UPWARD for load in loads.distributed or ())


@fact("has_special_loads", FLAG)
def has_special_loads(context: Context, member: Member, part: Any) -> bool:
    """It has a downward point, distributed or add-load, or carries another member."""
    if has_point_loads(context, member, part):
        return True
    if member.loads and member.loads.distributed and has_distributed_loads(context, member, part):
        return True
    return bool(carried_loads(context, member))


@fact("knows_carried_loads", FLAG)
def knows_carried_loads(context: Context, member: Member, part: Any) -> bool:
    """The plan gives, or bounds, the downward reaction of every member on this joist."""
    loads = [load for load in carried_loads(context, member) if load.kind not in UPWARD]
    return bool(loads) and all(inf not in load.most for load in loads)


@fact("has_other_load_kinds", FLAG)
def has_other_load_kinds(context: Context, member: Member, part: Any) -> bool:
    """It states a load other than uniform dead, live and net uplift, and point loads."""
    loads = member.loads or NO_LOADS
    note_what_is_absent(context, loads)
    keys = (*KINDS[2:], "gross_uplift", "distributed", "add_load", "bend_check")
    return any(getattr(loads, key) for key in (*keys, "axial", "end_moment"))


@fact("made_for_special_loads", FLAG)
def made_for_special_loads(context: Context, member: Member, part: Any) -> bool:
    """It is marked SP or has `loads.load_diagram`, so the manufacturer designs for them."""
    name = member.designation
    return bool((member.loads and member.loads.load_diagram) or (name and "SP" in name.text))


def judged_loading(context: Context, member: Member, length: float) -> Loading | None:
    """Without the special loads, where those are the manufacturer's to design for."""
    if made_for_special_loads(context, member, None):
        return loading_of(context, member, length, special=False, carried=False, extensions=False)
    return loading_of(context, member, length)


@fact("has_cantilever", FLAG)
def has_cantilever(context: Context, member: Member, part: Any) -> bool:
    """An extension is of full depth, or states a load that is heavier than the member's own."""
    return bool(member.extensions) and any(
        extension.kind == "full_depth" or _is_heavier(extension, member)
        for extension in member.extensions or ()
    )


def _is_heavier(extension: Extension, member: Member) -> bool:
    def along(owner: object, kind: str) -> Any:
        return line_load(getattr(owner, kind), member, kind)

    stated = [kind for kind in KINDS[:4] if getattr(extension, kind)]
    loads = member.loads or NO_LOADS
    return any(at_most(along(extension, kind), along(loads, kind)) is not True for kind in stated)

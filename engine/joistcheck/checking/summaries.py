"""What a report keeps of each member."""

from joistcheck.checking.evaluation import Evaluation, system_of
from joistcheck.checking.load_summaries import LoadSummaries
from joistcheck.facts.equivalents import equivalent_of
from joistcheck.facts.member import material_of
from joistcheck.facts.registry import Context
from joistcheck.plan import Member
from joistcheck.plan.member import Point
from joistcheck.report.model import MemberSummary
from joistcheck.units import UNITS
from joistcheck.units.display import Measure, measure

_MM = UNITS["mm"].size


def member_summaries(evaluation: Evaluation) -> list[MemberSummary]:
    context, loads = evaluation.context.trial(), LoadSummaries(evaluation)
    return [_summary(context, member, loads) for member in context.plan.members]


def _summary(context: Context, member: Member, loads: LoadSummaries) -> MemberSummary:
    system = system_of(member, context.plan)
    long, short = ("mm", "mm") if system == "si" else ("ft", "in")
    reactions, diagram = loads.of(member, system)
    equivalent = member.designation and equivalent_of(context, member)
    bearings = [_stated(end.bearing_length, short) for end in member.ends or ()] or [None]
    seats = [_stated(end.seat_depth, short) for end in member.ends or ()] or [None]
    section, bridging = member.designation or member.timber, member.bridging
    material = material_of(member)
    return MemberSummary(
        mark=member.mark,
        designation=_designation(member),
        quantity=member.quantity or 1,
        level=member.level,
        span=_stated((material == "timber" and member.clear_span) or member.span, long),
        spacing=_stated(member.spacing, long),
        source=member.source,
        material=material,
        depth=_stated(section.depth, short) if section else None,
        start=_millimetres(member.start),
        end=_millimetres(member.end),
        global_id=member.global_id,
        drawn_mark=member.drawn_mark,
        bearing_lengths=(bearings[0], bearings[-1]),
        seat_depths=(seats[0], seats[-1]),
        bearing_chord=member.bearing_chord,
        top_rows=bridging.top_rows if bridging else None,
        bottom_rows=bridging.bottom_rows if bridging else None,
        bolted_diagonal_rows=bridging.bolted_diagonal_rows if bridging else None,
        equivalent=equivalent.text if equivalent else None,
        reactions=reactions,
        diagram=diagram,
    )


def _designation(member: Member) -> str | None:
    if not (timber := member.timber):
        return member.designation.text if member.designation else None
    sides = [f"{side.to('mm'):.4g}" if side else "?" for side in (timber.breadth, timber.depth)]
    return f"{' × '.join(sides)} {timber.grade or ''}".rstrip()


def _stated(value: float | None, unit: str) -> Measure | None:
    return None if value is None else measure(value, unit)


def _millimetres(point: Point | None) -> tuple[float, float, float] | None:
    if point is None:
        return None
    x, y, z = (round(coordinate / _MM, 2) for coordinate in point)
    return x, y, z

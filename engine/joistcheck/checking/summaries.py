"""What a report keeps of each member and beam."""

from functools import lru_cache

from joistcheck.checking.evaluation import Evaluation, system_of
from joistcheck.checking.load_summaries import LoadSummaries
from joistcheck.facts.equivalents import equivalent_of
from joistcheck.facts.member import material_of
from joistcheck.facts.registry import Context
from joistcheck.plan import Member
from joistcheck.plan.beam import Beam
from joistcheck.plan.member import Point
from joistcheck.report.model import BeamSummary, MemberSummary
from joistcheck.units import UNITS
from joistcheck.units.display import Measure, measure

_MM = UNITS["mm"].size
_NEITHER: tuple[Measure | None, Measure | None] = None, None


def member_summaries(evaluation: Evaluation, reactions: bool) -> list[MemberSummary]:
    context, loads = evaluation.context.trial(), LoadSummaries(evaluation) if reactions else None
    return [_summary(context, member, loads) for member in context.plan.members]


def beam_summaries(beams: list[Beam]) -> list[BeamSummary]:
    return [BeamSummary(b.name, _millimetres(b.start), _millimetres(b.end)) for b in beams]


def _summary(context: Context, member: Member, loads: LoadSummaries | None) -> MemberSummary:
    system = system_of(member, context.plan)
    long, short = ("mm", "mm") if system == "si" else ("ft", "in")
    reactions, diagram = loads.of(member, system) if loads else (None, None)
    equivalent = member.designation and equivalent_of(context, member)
    bearings = seats = _NEITHER
    if ends := member.ends:
        bearings = _stated(ends[0].bearing_length, short), _stated(ends[-1].bearing_length, short)
        seats = _stated(ends[0].seat_depth, short), _stated(ends[-1].seat_depth, short)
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
        depth=_depth(section.depth, short) if section else None,
        start=_millimetres(member.start) if member.start else None,
        end=_millimetres(member.end) if member.end else None,
        global_id=member.global_id,
        drawn_mark=member.drawn_mark,
        bearing_lengths=bearings,
        seat_depths=seats,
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


_depth = lru_cache(maxsize=256)(_stated)


def _millimetres(point: Point) -> tuple[float, float, float]:
    x, y, z = (round(coordinate / _MM, 2) for coordinate in point)
    return x, y, z

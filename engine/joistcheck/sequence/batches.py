"""The order in which marks go up, and which pieces share a lift."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from math import dist
from typing import Literal

from joistcheck.facts.framing import bearings_on
from joistcheck.facts.registry import Context
from joistcheck.plan import Member
from joistcheck.sequence.method import Method

Lifted = Literal["singly", "together", "unpaired"]
Piece = tuple[Member, int]


@dataclass
class Batch:
    """Marks that go up in the same way, one after another."""

    method: Method
    lifted: Lifted
    partner: Member | None
    """The mark beside them that shares each lift."""
    members: list[Member] = field(default_factory=list)
    lifts: list[list[Piece]] = field(default_factory=list)
    taken: int = 0
    """Their pieces that went up earlier, as partners."""


def batches_of(members: list[Member], methods: dict[str, Method], context: Context) -> list[Batch]:
    tiers = _tiers(members, context)

    def turn(member: Member) -> tuple[int, bool, bool]:
        """Supports go first; then column joists, which steady the frame."""
        steadies = member.at_column or (member.erection and member.erection.near_column)
        return tiers[member.mark], not _is_girder(member), not steadies

    alike: dict[object, list[Member]] = defaultdict(list)
    for member in members:
        if methods[member.mark].complete and not _is_girder(member):
            alike[_bay(member, tiers)].append(member)
    batches: dict[object, Batch] = {}
    up: Counter[str] = Counter()
    for member in sorted(members, key=turn):
        method, taken = methods[member.mark], up[member.mark]
        own = [(member, n) for n in range(taken + 1, (member.quantity or 1) + 1)]
        up[member.mark] += len(own)
        beside = (m for m in alike[_bay(member, tiers)] if _is_covered(methods[m.mark], method))
        lifted, partner, lifts = _lifts(member, own, method, beside, up)
        key = turn(member), id(method), lifted, id(partner), bool(lifts)
        batch = batches.setdefault(key, Batch(method, lifted, partner))
        batch.members.append(member)
        batch.lifts += lifts
        batch.taken += taken
    return list(batches.values())


def _lifts(
    member: Member, own: list[Piece], method: Method, beside: Iterable[Member], up: Counter[str]
) -> tuple[Lifted, Member | None, list[list[Piece]]]:
    details, must_pair = member.erection, "pair" in method.clauses
    planned = details and (details.tandem or details.panelized) and method.loads
    if not own or not (must_pair or planned):
        return "singly", None, [[piece] for piece in own if method.before_release]
    if not method.complete:
        return "together", None, []
    spare = [m for m in beside if (m.quantity or 1) - up[m.mark] >= len(own)]
    if spare and (must_pair or len(own) == 1):
        partner = min(spare, key=lambda m: (bool(m.at_column), _distance(member, m)))
        first, up[partner.mark] = up[partner.mark] + 1, up[partner.mark] + len(own)
        return "together", partner, [[piece, (partner, n)] for n, piece in enumerate(own, first)]
    if len(own) == 1:
        return ("unpaired", None, []) if must_pair else ("singly", None, [own])
    pairs = [own[index : index + 2] for index in range(0, len(own) - 1, 2)]
    pairs[-1] += own[2 * len(pairs) :]
    return "together", None, pairs


def _is_covered(partner: Method, method: Method) -> bool:
    """The steps that the sheet gives for the pair are all that the partner needs."""
    whole = method.complete
    return whole is not None and partner.complete in (whole, replace(whole, stabilized=0))


def _is_girder(member: Member) -> bool:
    return member.designation is not None and member.designation.series == "girder"


def _bay(member: Member, tiers: dict[str, int]) -> object:
    """Joists that can be bridged to each other have these in common."""
    rows = member.bridging and member.bridging.top_rows
    return member.level, member.span and round(member.span.to("in")), rows, tiers[member.mark]


def _distance(member: Member, other: Member) -> float:
    return dist(member.start, other.start) if member.start and other.start else 0.0


def _tiers(members: list[Member], context: Context) -> dict[str, int]:
    """Girders that rest on no member are 0, and any member is above what it rests on."""
    tiers = {member.mark: int(not _is_girder(member)) for member in members}
    rests = [
        (bearing.joist.mark, member.mark)
        for member in members
        for bearing in bearings_on(context, member)
        if bearing.joist.mark in tiers and bearing.joist is not member
    ]
    for _ in {support for _, support in rests}:  # a ring of supports ends here
        raised = [(mark, support) for mark, support in rests if tiers[mark] <= tiers[support]]
        if not raised:
            break
        for mark, support in raised:
            tiers[mark] = max(tiers[mark], tiers[support] + 1)
    return tiers

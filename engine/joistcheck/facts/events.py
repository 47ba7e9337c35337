"""The steps of an erection sequence, and the state of the site at each."""

from typing import Any

from joistcheck.facts.registry import DERIVED, Context, PartModel, Place, Subject, fact
from joistcheck.language.unknown import Number, Unknown
from joistcheck.language.vocabulary import COUNT, FLAG, TEXT, Fact, Type, quantity
from joistcheck.plan import Member
from joistcheck.plan.event import Event
from joistcheck.site.state import Landed, Moment
from joistcheck.site.timeline import label, timeline_of

ON_SITE = ("event", "landing", "landing_joist")


def _locate(member: Member, moment: Moment) -> Place:
    event = moment.event
    return Place(
        member.mark, label(event, moment.number, [moment.piece], moment.doing), event.source
    )


def _moments(context: Context) -> list[tuple[Member, Moment]]:
    timeline = context.once(timeline_of)
    context.assumptions.update(timeline.assumptions)
    return timeline.moments


SUBJECTS = [
    Subject(
        "event",
        "Each event, for each of its pieces, and each release that the log implies. "
        "`site` is that piece once the event is done",
        "erection",
        order=60,
        locate=_locate,
        of_plan=_moments,
        part=PartModel(Event, "event", "events", ("part", "event")),
    )
]


def _state(name: str, attribute: str, kind: Type, text: str, of: tuple[str, ...]) -> None:
    for subject in of:
        DERIVED[subject].append(Fact(f"site.{name}", kind, text, path=("part", "state", attribute)))


_state("ends_attached", "ends", COUNT, "The ends that are attached: 0, 1 or 2.", ON_SITE)
_state("anchored_rows", "rows", COUNT, "The rows of bridging installed and anchored.", ON_SITE)
_state("span_rows", "span_rows", COUNT, "Those of them that are not at the supports.", ON_SITE)
_state(
    "bolted_rows",
    "bolted_rows",
    COUNT,
    "The bolted diagonal ones, apart from any at the supports.",
    ON_SITE,
)
_state(
    "landed_load",
    "load",
    quantity("lb", "kg"),
    "The piece's share of all that has landed on it since it was last cleared.",
    ("event", "landing_joist"),
)
for _name, _kind, _text in (
    ("bolted_ends", COUNT, "The attached ends, less any that the log says are only welded."),
    ("released", FLAG, "The hoisting cables are off."),
    ("stabilized", FLAG, "The stabilizer plates hold both ends of the bottom chord."),
    ("workers", COUNT, "The workers on the piece."),
    ("bolted_rows_installed", COUNT, "As `site.bolted_rows`, whether or not anchored."),
):
    _state(_name, _name, _kind, _text, ("event",))


def _placed(context: Context, part: Moment | Landed, rows: Number) -> Number:
    if part.state.position_assumed:
        context.assumptions.add(
            "A bolted diagonal row with no position stated is where erection bridging goes."
        )
    return rows


@fact("site.midspan_rows", COUNT, of="event")
def midspan_rows(context: Context, member: Any, moment: Moment) -> Number:
    """The anchored bolted diagonal rows near midspan, or of no stated position."""
    return _placed(context, moment, moment.state.midspan_rows)


@fact("site.third_point_rows", COUNT, of="event")
def third_point_rows(context: Context, member: Any, moment: Moment) -> Number:
    """The anchored bolted diagonal rows near the third points, or of no stated position."""
    return _placed(context, moment, moment.state.third_point_rows)


@fact("site.support_rows", COUNT, of="event")
def support_rows(_: Context, member: Any, moment: Moment) -> Number:
    """The anchored diagonal rows near the supports. A row of no stated position may be one."""
    return moment.state.support_rows


@fact("site.bolted_support_rows", COUNT, of="event")
def bolted_support_rows(_: Context, member: Any, moment: Moment) -> Number:
    """Those of them that are bolted."""
    return moment.state.bolted_support_rows


@fact("site.outermost", FLAG, of="event")
def outermost(_: Context, member: Any, moment: Moment) -> bool:
    """The piece is the first or the last of its lift, or else of its event: a panel's edge."""
    if moment.lift and len(pieces := moment.lift.pieces) > 1:
        if any(m is not member for m, _ in pieces):
            return any(m is member and n == moment.piece for m, n in (pieces[0], pieces[-1]))
        numbers = [n for _, n in pieces]
    else:
        numbers = moment.event.numbers
    return moment.piece in (numbers[0], numbers[-1], min(numbers), max(numbers))


@fact("site.on_the_ground", FLAG, of="event")
def on_the_ground(_: Context, member: Any, moment: Moment) -> bool:
    """The piece has not been set yet."""
    return moment.lift is None


@fact("site.assembled", FLAG, of="event")
def assembled(_: Context, member: Any, moment: Moment) -> bool:
    """It was bridged to another joist on the ground, and they went up together."""
    return bool(moment.lift and moment.lift.assembled)


@fact("site.set_again", FLAG, of="event")
def set_again(_: Context, member: Any, moment: Moment) -> bool:
    """It has been set more than once."""
    return bool(moment.lift and moment.lift.reset)


@fact("site.joists_in_lift", COUNT, of="event")
def joists_in_lift(_: Context, member: Any, moment: Moment) -> int:
    """The joists that went up together, with this one. A girder is not counted."""
    pieces = moment.lift.pieces if moment.lift else []
    return sum(not m.designation or m.designation.series != "girder" for m, _ in pieces)


@fact("site.lifted_with_column_joist", FLAG, of="event")
def lifted_with_column_joist(_: Context, member: Any, moment: Moment) -> bool:
    """Some piece of its lift stands at or near a column, and has no engineered method."""
    return any(
        (m.at_column or (m.erection and m.erection.near_column))
        and not (m.erection and m.erection.engineered_method)
        for m, _ in (moment.lift.pieces if moment.lift else [])
    )


@fact("ends_on_walls", COUNT, of="event")
def ends_on_walls(_: Context, member: Member, moment: Moment) -> Number:
    """How many of the member's ends bear on masonry or concrete."""
    supports = [member.ends[side].support if member.ends else None for side in (0, -1)]
    least = sum(support in ("masonry", "concrete") for support in supports)
    most = least + supports.count(None)
    return least if least == most else Unknown(("ends.support",), low=least, high=most)


@fact("previous.exists", FLAG, of="event")
def previous_exists(_: Context, member: Any, moment: Moment) -> bool:
    """This event sets a piece, and it is not the first to be set."""
    return moment.earlier is not None


@fact("previous.piece", TEXT, of="event")
def previous_piece(_: Context, member: Any, moment: Moment) -> str:
    """The piece that was set before this one, such as `J1 piece 2`."""
    return f"{moment.earlier.member.mark} piece {moment.earlier.piece}" if moment.earlier else ""


@fact("previous.ends_attached", COUNT, of="event")
def previous_ends_attached(_: Context, member: Any, moment: Moment) -> Number:
    """How many of its ends are attached by now."""
    return moment.earlier.state.ends if moment.earlier else 0


@fact("previous.same_lift", FLAG, of="event")
def previous_same_lift(_: Context, member: Member, moment: Moment) -> bool:
    """It went up with this piece, as a pair or a panel."""
    return bool(moment.earlier and moment.earlier.same_lift)

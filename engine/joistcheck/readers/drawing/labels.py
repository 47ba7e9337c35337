"""Give each callout to its line. Girders and beams come first, since they divide the rest."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator

from joistcheck.errors import quoted
from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.asides import heading_over, is_sheet_number, set_aside
from joistcheck.readers.drawing.callouts import Callout, Sort, callout_of
from joistcheck.readers.drawing.carriers import repeated_supports
from joistcheck.readers.drawing.columns import column_at
from joistcheck.readers.drawing.extents import (
    crossed_by,
    extent_across,
    is_extent,
    is_spaced_as,
    is_ticked,
    row_across,
    spaced_across,
)
from joistcheck.readers.drawing.framing import Framing, Label, Piece
from joistcheck.readers.drawing.grids import is_on_grid
from joistcheck.readers.drawing.leaders import is_arrowed
from joistcheck.readers.drawing.lengths import tidy
from joistcheck.readers.drawing.lines import DRAWN, Line
from joistcheck.readers.drawing.pointing import Habit, line_of
from joistcheck.readers.drawing.rows import beside, neighbour, unnamed_from
from joistcheck.sheets.form import Text

Labelled = dict[Line, list[Label]]
_GOES_ON = re.compile(r"@|AT \d|\(?TYP|EQ(?:UAL)?\b|SPACED|O\.? ?C\b|\d\S* O\.? ?C\b")
_BEAM_MARK = re.compile(r"[RFS]?B-?\d{1,3}[A-Z]?")
_OVERHANG = 0.3


def find_labels(framing: Framing, marks: Container[str]) -> list[Label]:
    labels = []
    rest = [text for text in framing.unused if _GOES_ON.match(tidy(text.words))]
    callouts = {text: callout_of(text.words, marks) for text in framing.unused}
    sizes = [
        text for text, found in callouts.items() if found and found.designation and not found.mark
    ]
    # A counted mark goes first, to take the designation that is written under it.
    for text, callout in sorted(callouts.items(), key=lambda pair: not (pair[1] and pair[1].count)):
        if not callout or text not in framing.unused:
            continue
        below = sizes if callout.count and not callout.designation else []
        last, words, width = text, text.words, text.width
        while more := next(
            (t for t in rest + below if t in framing.unused and _follows(last, t)), None
        ):
            if not (longer := callout_of(f"{words} {more.words}", marks)):
                break
            del framing.unused[more]
            below, width = [], max(width, more.width)
            last, words, callout = more, f"{words} {more.words}", longer
        framing.unused.pop(text, None)
        labels.append(Label(text._replace(words=words, width=width), callout))
    return labels


def _follows(text: Text, other: Text) -> bool:
    right, up = (v / text.height for v in text.offset_of(other.x, other.y))
    apart = abs(right) - (text.width + other.width) / 2 / text.height
    below, after = -2.6 < up < -0.8 and apart < 0, abs(up) < 0.4 and right > 0 and apart < 3
    return abs(text.angle - other.angle) < 0.05 and (below or after)


def attach(framing: Framing, labels: list[Label]) -> Labelled:
    """Make a piece of each line that has its own callout. Gives back the extent lines."""
    labels = [*labels, *_marked_beams(framing)]
    for sort in ("beam", "girder"):
        for line, own in _targets(framing, [x for x in labels if x.callout.sort == sort]).items():
            _place(framing, line, own, sort, _posts(framing, line, own))
    joists = [label for label in labels if label.callout.sort == "joist"]
    repeated = repeated_supports(framing, joists)
    for line, label in repeated.values():
        _place(framing, line, [label], label.callout.sort, _posts(framing, line, [label]))
    joists = [label for label in joists if label not in repeated]
    _cut_at_supports(framing)
    extents: Labelled = defaultdict(list)
    for label in joists:
        if (ends := label.text.measures) and ends[:2] != ends[2:]:
            same = next(
                (line for line in extents if line.corners == Line(ends[:2], ends[2:]).corners), None
            )
            extents[same or Line(ends[:2], ends[2:])].append(label)
    targets = _targets(framing, [label for label in joists if not label.text.measures])
    labelled = set(targets)
    across = {
        line
        for line, own in targets.items()
        if line not in framing.pieces and is_extent(framing, line, own, labelled)
    }
    for line, own in targets.items():
        if line in across:
            line.role = "extent"
            extents[line] += own
        elif not _is_beside_bridging(framing, line, own, labelled):
            several = line.role == "grid" or _is_named_twice(own)
            cuts = _grid_stations(framing, line) if several else []
            for side in (-1, 1) if cuts else ():  # its whole row rests on the same supports
                for other in unnamed_from(framing, line, side)[0]:
                    if other not in labelled:
                        framing.cut(other, [other.station(line.at(at)) for at in cuts])
            _place(framing, line, own, "joist", cuts)
    _merge_with_grid(framing)
    return extents


def _merge_with_grid(framing: Framing) -> None:
    """A member's callouts may have been shared between its line and the grid line under it."""
    for line, piece in list(framing.pieces.items()):
        over = [
            framing.pieces[other]
            for other in framing.index.near(line.middle, 0.2 * framing.h)
            if other is not line and other in framing.pieces and other.role != "grid"
            if line.is_parallel(other) and other.distance(line.middle) < 0.2 * framing.h
            if line.overlap(other) > 0.6 * max(line.length, other.length)
        ]
        if over and over[0].sort == piece.sort and line.length >= over[0].line.length:
            over[0].labels += framing.pieces.pop(line).labels


def _marked_beams(framing: Framing) -> Iterator[Label]:
    """B1 is a beam only on a grid line. Elsewhere it may be a row of bridging."""
    for text in [text for text in framing.unused if _BEAM_MARK.fullmatch(text.words)]:
        label = Label(text, Callout(beam=text.words))
        line = line_of(framing, label, Habit())
        if line and line.is_under(text) and is_on_grid(framing, line):
            del framing.unused[text]
            yield label


def _is_beside_bridging(
    framing: Framing, line: Line, labels: list[Label], labelled: set[Line]
) -> bool:
    """A bay's callout may be written across its joists, along any line that happens to be there."""
    if line in framing.pieces or extent_across(framing, line, labels[0]):
        return False
    spaced = spaced_across(framing, line, labels[0])
    parallel = (other for side in (-1, 1) for _, other in beside(framing, line, side))
    if not spaced and any(other in labelled for other in parallel):
        return False
    if len(stood_on := _stood_on(framing, line, labels)) == len(labels):
        for other, label in stood_on.items():
            _place(framing, other, [label], "joist", [])
        return True
    if not (row := spaced or row_across(framing, line)):
        return False
    fits = [is_spaced_as(framing, row, label.callout) for label in labels]
    if False in fits and True not in fits and not labelled.intersection(row):
        return False
    for label, fit in zip(labels, fits, strict=True):
        if fit:
            nearest = min(row, key=lambda other: other.distance((label.text.x, label.text.y)))
            _place(framing, nearest, [label], "joist", [])
        else:
            unplaced(framing, label, f"may name its line or the {len(row)} lines that cross it")
    return True


def _stood_on(framing: Framing, line: Line, labels: list[Label]) -> dict[Line, Label]:
    """Level tags in a row, each centred on one of several like lines that cross this one."""
    crossed = crossed_by(framing, line)
    if len(crossed) > 2 * len(labels) + 1 or len(labels) < 3:
        return {}  # one long joist may have a tag at the bridging in each bay
    return {
        other: label
        for label in labels
        for other in crossed
        if other.distance((label.text.x, label.text.y)) < 0.1 * framing.h
        and label.callout.designation
        and not label.callout.repeats
    }


def _targets(framing: Framing, labels: list[Label]) -> Labelled:
    first = [(label.text, line_of(framing, label, Habit())) for label in labels]
    habit = Habit.of((text, line) for text, line in first if line)
    found: Labelled = defaultdict(list)
    for label in labels:
        line = line_of(framing, label, habit)
        if label.callout.beam and not (line and line.is_under(label.text)):
            continue  # a column's size, most likely
        is_doubtful = not line or (label.callout.garbled and not _is_in_row(framing, line))
        if is_doubtful and (heading := heading_over(framing, label.text)):
            set_aside(framing, label, quoted(heading))
        elif line:
            found[line].append(label)
        else:
            unplaced(framing, label)
    return found


def _is_in_row(framing: Framing, line: Line) -> bool:
    return all(neighbour(framing, line, side) for side in (-1, 1))


def unplaced(framing: Framing, label: Label, why: str = "reaches no line") -> None:
    callout, text = label.callout, label.text
    if is_sheet_number(framing, label):
        framing.account.skip(text.words, "it is taken for a sheet's number", text.box)
    elif callout.rest and not callout.count:  # it may be a note about a member
        framing.unused[text] = None
        framing.astray.append((callout.mark or str(callout.designation or text.words), text))
    elif not (callout.ditto and text.words == '"'):
        name = callout.mark or str(callout.designation or text.words)
        message = f"the callout {quoted(text.words)} {why}, so what it names was not checked"
        framing.account.report(account.CALLOUT, name, message, text.box)


def _is_named_twice(labels: list[Label]) -> bool:
    callouts = [label.callout for label in labels]
    named = sum(bool(c.designation or c.beam or c.ditto) for c in callouts)
    return named > 1 or sum(bool(c.mark) for c in callouts) > 1


def _grid_stations(framing: Framing, line: Line) -> list[float]:
    margin = framing.h * (1 if line.role == "grid" else 3)
    met = framing.index.crossing(line, margin, line.length - margin)
    return [at for at, other in met if other.role == "axis"]


def _posts(framing: Framing, line: Line, labels: list[Label]) -> list[float]:
    """Where one line through several bays is really several girders or beams."""
    grids = _grid_stations(framing, line)
    columns = [at for at in grids if column_at(framing, line, at, 1.5 * framing.h) is not None]
    if columns and line.role == "grid":  # at the outermost grid lines, a wall may hold it up
        return [grids[0], *columns, grids[-1]]
    return columns or (grids if line.role == "grid" or _is_named_twice(labels) else [])


def _place(
    framing: Framing, line: Line, labels: list[Label], sort: Sort, cuts: list[float]
) -> None:
    parts = (
        [line]
        if line in framing.pieces or line not in framing.index.lines
        else framing.cut(line, cuts)
    )
    for label in labels:
        part = min(parts, key=lambda part: part.distance((label.text.x, label.text.y)))
        part.role = "line" if part.role == "measure" else part.role
        framing.pieces.setdefault(part, Piece(part, sort)).labels.append(label)


def _cut_at_supports(framing: Framing) -> None:
    """A line drawn straight through several bays is a joist in each."""
    h = framing.h
    crossings: defaultdict[Line, list[float]] = defaultdict(list)
    for support in framing.pieces:
        for line in framing.index.along(support, -4 * h, support.length + 4 * h):
            at = line.meets(support, 4 * h) if line.role in DRAWN else None
            if at is None or line in framing.pieces or not -4 * h < at < line.length + 4 * h:
                continue
            # On a column line it passes between the ends of the girders.
            if line.meets(support, -h) is not None or (
                line.role == "line"
                and all(abs(at - other) > h for other in crossings.get(line, ()))
                and 2 * h < at < line.length - 2 * h
                and column_at(framing, line, at, 1.5 * h) is not None
            ):
                crossings[line].append(at)
    for line, stations in crossings.items():
        if is_ticked(framing, line):
            continue  # an extent line may run over several bays
        stations.sort()
        edges = [0.0, *stations, line.length]
        overhangs = {
            stations[0] if edges[1] < _OVERHANG * (edges[2] - edges[1]) else None,
            stations[-1] if edges[-1] - edges[-2] < _OVERHANG * (edges[-2] - edges[-3]) else None,
        }
        inner = [at for at in stations if 2 * h < at < line.length - 2 * h and at not in overhangs]
        if inner and not is_arrowed(framing, line):  # a leader may come from outside the plan
            framing.cut(line, inner)

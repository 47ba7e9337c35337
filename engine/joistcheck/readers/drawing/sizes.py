"""A plan that no dimension measures may be drawn small. What else on the sheet says that it is."""

from collections.abc import Iterator, Mapping
from statistics import median

from joistcheck.readers.drawing import account
from joistcheck.readers.drawing.framing import Framing, Piece, View
from joistcheck.readers.drawing.listed import Listed
from joistcheck.readers.drawing.scale import scale_by, share_a_grid
from joistcheck.readers.drawing.spacings import Spacing, gaps_beside

_SMALL = {False: 0.87, True: 0.6}
"""Of what is drawn to what is stated, by whether that is a maximum."""
_SMALLEST_LETTERING = 0.06 * 72  # points, on paper
_STUBBY = 13
"""In depths. Drawn at half size, even the longest joist comes to less."""
_SHALLOW = 12  # in; short spans have nothing shallower to choose


def doubt_sizes(framing: Framing, spacings: list[Spacing], listed: Mapping[str, Listed]) -> None:
    for view in framing.views:
        is_doubted = any(name == "stated scale" for p in view.pieces[:1] for name, _ in p.doubts)
        if not view.scale or view.lengths or is_doubted:
            continue
        if why := _why_small(framing, view, spacings, listed):
            says = f"no dimension confirms its size, and {why}, so its spans may be longer"
            title = view.title or "the plan"
            framing.account.report(account.SCALE, title, says, view.box)
            for piece in view.pieces:
                piece.doubts.append(("size of the plan", says))


def _why_small(
    framing: Framing, view: View, spacings: list[Spacing], listed: Mapping[str, Listed]
) -> str | None:
    if any(other.lengths and share_a_grid(framing, view, other) for other in framing.views):
        return None
    joists = [piece for piece in view.pieces if piece.sort == "joist"]
    ratios = [
        (drawn / stated, at_most)
        for piece in joists
        for drawn, stated, at_most in _stated(framing, view, piece, spacings, listed)
    ]
    if sum(ratio < _SMALL[at_most] for ratio, at_most in ratios) > len(ratios) / 2:
        return "it is drawn smaller than the spans or spacings that the sheet states"
    if sum(ratio >= _SMALL[False] for ratio, _ in ratios) > len(ratios) / 2:
        return None
    stated = None if framing.sheet.page else scale_by(framing, view)
    if stated and framing.h * (view.scale or 0) / stated.value < _SMALLEST_LETTERING:
        return "its lettering is too small for its stated scale"
    depths = [
        piece.span / piece.designation.depth
        for piece in joists
        if piece.span and piece.designation and piece.designation.depth > _SHALLOW
    ]
    return "its joists are short for their depth" if depths and median(depths) < _STUBBY else None


def _stated(
    framing: Framing,
    view: View,
    piece: Piece,
    spacings: list[Spacing],
    listed: Mapping[str, Listed],
) -> Iterator[tuple[float, float, bool]]:
    """Each length as drawn and as stated, and whether the statement is a maximum."""
    gap = max(gaps_beside(framing, piece, view.scale or 0), default=None)
    own = [(x.callout.spacing, x.callout.at_most) for x in piece.labels if x.callout.spacing]
    general = [(s.figure, s.at_most) for s in spacings if s.use in (None, view.use or s.use)]
    for figure, at_most in own or general:
        if gap and (inches := view.inches(figure)):
            yield gap, inches, at_most
    row = listed.get(piece.mark or "")
    for key, drawn in (("span", piece.span), ("spacing", gap)):
        if drawn and row and (inches := row.inches(key)):
            yield drawn, inches, False

"""All the sheets of one file, as a plan."""

import hashlib
import math
import re
from collections import Counter, defaultdict
from itertools import pairwise

from joistcheck.document import Node
from joistcheck.errors import InputError, quoted
from joistcheck.plan.build import Draft
from joistcheck.plan.drawn import Drawing
from joistcheck.readers.drawing import account as checks
from joistcheck.readers.drawing import listed as schedules
from joistcheck.readers.drawing.account import Account
from joistcheck.readers.drawing.asides import is_shown
from joistcheck.readers.drawing.design import Design
from joistcheck.readers.drawing.framing import Framing, Piece, View
from joistcheck.readers.drawing.interpreter import interpret
from joistcheck.readers.drawing.lengths import tidy
from joistcheck.readers.drawing.members import Plan, coordinates, members_of
from joistcheck.readers.drawing.repeats import report_repeats
from joistcheck.readers.drawing.sizes import doubt_sizes
from joistcheck.readers.drawing.spacings import compare_spacings
from joistcheck.readers.drawing.statements import statements_of
from joistcheck.readers.drawing.tables import find_tables
from joistcheck.readers.drawing.views import titles_in
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.understanding import Understanding, read_remark
from joistcheck.readers.understanding.notes import called_for
from joistcheck.sheets import kind_of, read_sheets
from joistcheck.sheets.form import Sheet

_SCAN = (
    "is a scan, with no lines or text to read; plot it to PDF from the CAD program, or give the "
    "DXF or DWG"
)
_STROKED = (
    "has its text drawn as strokes, which cannot be read; plot it with TrueType fonts kept as "
    "text, or give the DXF or DWG"
)


def draft_of(name: str, data: bytes, options: ReadOptions) -> Draft:
    file, kind = File(name, data), kind_of(name, data)
    sheets = read_sheets(name, data, options.sheets)
    draft = Draft(Node(file.name))
    reading, assumptions = draft.origin.reading, draft.origin.assumptions
    draft.origin.kind = "drawing"
    accounts = [Account(file.name, sheet, reading) for sheet in sheets]
    listed: dict[str, schedules.Listed] = {}
    loose = []
    for sheet, account in zip(sheets, accounts, strict=True):
        tables = list(find_tables(sheet.texts))
        for table in tables:
            schedules.add(listed, schedules.read_table(table, account, options))
        tabled = {text for table in tables for text in table.texts}
        loose.append([text for text in sheet.texts if text not in tabled])
    # A bare letter or number in another document is as likely a grid line's or a note's.
    billed = (mark for mark in sorted(options.marks) if re.fullmatch(r"[A-Z]+-?\d\w*", mark))
    marks: dict[str, schedules.Listed | None] = {**dict.fromkeys(billed), **listed}
    framings = [
        interpret(sheet, texts, account, marks, assumptions)
        for sheet, texts, account in zip(sheets, loose, accounts, strict=True)
    ]
    _account_for_sheets(file, framings)
    drawing = Drawing(file.name, hashlib.sha256(file.data).hexdigest(), kind)
    drawing.sheets = [account.drawn for account in accounts]
    reading.drawings.append(drawing)
    design, asking = Design(), Understanding(options, reading)
    notes = [
        (framing, statement)
        for framing in framings
        for statement in statements_of(list(framing.unused))
        if " " in statement.words or len(statement.words) > 4
    ]
    for framing, statement in notes:
        design.read(framing.account, statement)
        drawing.notes.append(statement.words)
    spacings = compare_spacings(framings, notes)
    pieces = {p: f.account for f in framings for p in _wanted(f)}
    schedules.complete(pieces, listed)
    for framing in framings:
        doubt_sizes(framing, spacings, listed)
    _account_for_names(framings, list(pieces), design)
    report_repeats(framings)
    plans = _plans(framings, design)
    draft.tree.update(design.settings, beams=_beams(plans))
    draft.tree["members"] = members_of(list(pieces), plans, listed, asking)
    if pieces:
        assumptions.append("A drawing gives no heights, so each of its plans is taken as level.")
        if any(label.callout.existing for piece in pieces for label in piece.labels):
            assumptions.append("A joist marked as existing is checked like the rest.")
        design.ask(asking, draft.tree["members"])
        for framing in framings:
            for text in framing.in_bays:
                asking.note(text.words, framing.account.spot(text.box))
    draft.problems += asking.finish(design.stated)
    return draft


def _wanted(framing: Framing) -> list[Piece]:
    """With --sheet, only the part of model space that its layouts show."""
    if not (framing.sheet.is_excerpt and framing.sheet.windows):
        return framing.members
    for piece in framing.members:
        for end in piece.bearings or () if not is_shown(piece, framing.sheet) else ():
            if end.on:
                says = "it carries members that are outside the chosen sheets"
                end.on.doubts.append(("carries members of another sheet", says))
    return [piece for piece in framing.members if is_shown(piece, framing.sheet)]


def _account_for_names(framings: list[Framing], pieces: list[Piece], design: Design) -> None:
    """A note that names members is about them. A name that no member has is a callout astray."""
    named: defaultdict[str, list[Piece]] = defaultdict(list)
    for piece in pieces:
        for name in {piece.mark, piece.designation and piece.designation.text} - {None}:
            named[str(name)].append(piece)
    for _, statement in design.unread:
        tokens = re.findall(r"[\w./-]*\w", tidy(statement.words))
        is_bridging = "BRIDGING" in tidy(f"{statement.heading} {statement.words}")
        said = read_remark(" ".join(token for token in tokens if token not in named))
        is_harmless = is_bridging or (said.understood and not said.values)
        if not is_harmless or called_for(statement.words, {}):
            says = f"the note {quoted(statement.words)} names it and was not understood"
            for piece in (piece for token in tokens for piece in named.get(token, ())):
                piece.doubts.append((statement.words, says))
    for framing in framings:
        for name, what in framing.pictured:
            for piece in named.get(name, ()):
                says = f"it is shown in {what}, whose loads and shape were not read"
                piece.doubts.append((f"shown in {what}".replace("`", ""), says))
        for name, text in framing.astray:
            if name not in named:
                message = f"{quoted(text.words)} is on no plan, so what it names was not checked"
                framing.account.report(checks.CALLOUT, name, message, text.box)


def _account_for_sheets(file: File, framings: list[Framing]) -> None:
    has_members = any(framing.members for framing in framings)
    causes = [None if f.members else _illegible(f.sheet, has_members) for f in framings]
    if not has_members:
        for framing, cause in zip(framings, causes, strict=True):
            if cause:
                raise InputError.at(framing.account.place, f"the sheet {cause}")
        if not any(framing.account.reading.discrepancies for framing in framings[:1]):
            message = "no joist was found: no line has a joist's designation or mark beside it"
            for framing in framings[:1]:
                framing.account.report(checks.NO_JOISTS, "the drawing", message, None)
    for framing, cause in zip(framings, causes, strict=True):
        name = f"sheet {framing.sheet.name}"
        if cause:
            framing.account.report(checks.SHEET, name, f"the sheet {cause}", None)
        for what in dict.fromkeys(framing.sheet.unread):
            framing.account.report(
                checks.SHEET, name, f"the sheet holds {what}, which was not read", None
            )


def _illegible(sheet: Sheet, is_beside_a_plan: bool) -> str | None:
    """A title block is often real text when the rest is strokes. A sheet of details has both."""
    if sheet.scanned and len(sheet.segments) < 200:
        return _SCAN
    x1, y1, x2, y2 = sheet.box
    small = math.hypot(x2 - x1, y2 - y1) / 150
    strokes = sum(math.dist(segment[:2], segment[2:4]) < small for segment in sheet.segments)
    letters = sum(len(text.words) for text in sheet.texts)
    bends = sum(
        one[2:4] == other[:2] and math.dist(one[:2], other[2:4]) < small
        for one, other in pairwise(sheet.segments)
    )
    is_lettering = strokes > 0.7 * len(sheet.segments) and (
        strokes > 150 + 15 * letters or (not is_beside_a_plan and bends > 100 + 2 * letters)
    )
    return _STROKED if is_lettering else None


def _plans(framings: list[Framing], design: Design) -> dict[View, Plan]:
    # A CAD file's titles are on its layouts, away from the model.
    elsewhere = {
        t for f in framings if not f.sheet.page and not f.views for t in titles_in(f.sheet.texts)
    }
    storeys: dict[tuple[str, str | None, float], int] = {}
    plans = {}
    for framing in framings:
        for view in framing.views:
            view.title = view.title or _common_title(sorted(elsewhere))
            key = (framing.sheet.name, view.title, round(view.scale or 0, 3))
            plans[view] = Plan(framing.account, view.title, storeys.setdefault(key, len(storeys)))
            for sort in ("joist", "girder"):
                plans[view].criteria[sort] = design.criteria(framing.account, view, sort)
    titles = Counter(title for _, title, _ in storeys)
    for view, plan in plans.items():
        if not view.title or titles[view.title] > 1:
            number = f" {plan.storey + 1}" if len(storeys) > 1 else ""
            plan.level = f"{view.title or 'Plan'}{number}"
    return plans


def _common_title(titles: list[str]) -> str | None:
    uses = {View([], (0, 0, 0, 0), title).use for title in titles} - {None}
    by_use = sorted(titles, key=lambda title: View([], (0, 0, 0, 0), title).use is None)
    return by_use[0] if titles and len(uses) < 2 else None


def _beams(plans: dict[View, Plan]) -> list[Node]:
    beams = []
    for view, plan in plans.items():
        for piece in view.pieces if view.scale else ():
            if piece.sort == "beam":
                beams.append(beam := Node(plan.account.place))
                beam.update(coordinates(piece.line, view, plan), name=piece.name)
    return beams

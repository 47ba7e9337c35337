"""The rows of joists and girders: size, length, extensions, seats and slope."""

import re

from joistcheck.document import Node
from joistcheck.plan.designation import parse_designation
from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Item, Job, key_of
from joistcheck.readers.bill.rows import BadCellError, Entry, entries_of, feet, node_of
from joistcheck.readers.bill.tables import Table, words_of
from joistcheck.readers.schedule.grid import Spoilt
from joistcheck.readers.understanding import split_designation

SIDES = ("left", "right")
_LONGEST = 300 * 12
_SPAN = "A bill's span is its base length: the overall length less the top chord extensions."
_SLOPE = (
    "A member slopes as its steeper seat does, and its high end is the one whose seat slope is "
    "negative."
)


def read_members(job: Job, tables: list[Table], wanted: list[str]) -> dict[int, list[Entry]]:
    """`wanted` names the only pages to read. Gives the rows that hold each item's notes."""
    notes: dict[int, list[Entry]] = {}
    above: list[Entry] = []
    for entry in entries_of(sorted(tables, key=lambda table: table.sheet.hidden)):
        # In a row that is not filled in, formulas give 0 or an error.
        mark, size = (re.sub("^0$", "", entry.shown(name)) for name in ("mark", "size"))
        figures = f"{entry.shown('overall')} {entry.shown('quantity')}"
        has_length = re.search("[1-9]", figures) or (mark and figures.strip("0 "))
        sheet = entry.table.sheet
        if not has_length and not (size and (mark or re.search(r"\d[^\W\d]", size))):
            _note_strays(job, entry)
            if mark or size or not above:
                _read_heading(job, entry, f"{mark} {size}")
            elif entry.shown("notes"):
                above.append(entry)  # the notes of the row above run on
            continue
        if _is_total(entry, mark, size):
            job.skip(entry, "a total")
            continue
        is_copy, above = sheet.hidden and key_of(mark) in job.by_mark, [entry]
        job.by_mark.setdefault(key_of(mark), [])
        if wanted and sheet.name not in wanted:
            continue
        if is_copy:
            job.skip(entry, "a hidden copy of a mark")
        elif entry.shown("quantity") == "0" or form.NOT_USED.fullmatch(size):
            job.skip(entry, "a mark that is not used")
        elif item := _item(job, entry):
            notes[id(item)] = above
    return notes


def _is_total(entry: Entry, mark: str, size: str) -> bool:
    is_bare = not (entry.shown("overall").strip("0 ") or entry.shown("notes"))
    return is_bare and bool(form.TOTAL.fullmatch(words_of(f"{mark} {size}") or "TOTAL"))


def _note_strays(job: Job, entry: Entry) -> None:
    """Words typed across an empty row of the form."""
    read = {c for name in ("mark", "size", "notes") for c in entry.columns(name)[:1]}
    for column in range(entry.table.first, entry.table.last):
        cell = entry.line.cell(column)
        is_typed = not isinstance(cell, Spoilt) and cell not in ("true", "false")
        if is_typed and column not in read and re.search("[A-Za-z]{3}", cell):
            job.note(cell, entry.at(column))


def _read_heading(job: Job, entry: Entry, words: str) -> None:
    if text := " ".join(f"{words} {entry.shown('notes')}".split()):
        job.note(text, entry.place)


def _item(job: Job, entry: Entry) -> Item | None:
    try:
        item = _read(job, entry)
    except BadCellError as bad:
        job.reading.refuse(entry.shown("mark") or entry.shown("size") or "?", bad.place, bad.cause)
        return None
    if same := job.by_mark[key_of(item.mark)]:
        message = f"the mark is also listed at {same[0].entry.place}"
        job.differs("defined", item.mark, entry.place, message, "Give each row its own mark.")
        item.member.update(drawn_mark=item.mark, mark=f"{item.mark} ({len(same) + 1})")
    same.append(item)
    job.items.append(item)
    entry.show_the_rest(item.member, job.understanding)
    return item


def _read(job: Job, entry: Entry) -> Item:
    mark, size = entry.text("mark"), entry.text("size")
    for name, value in (("mark", mark), ("size", size), ("overall", entry.shown("overall"))):
        if not value:
            what = "length" if name == "overall" else name
            raise BadCellError(entry.place_of(name), f"the row has no {what}")
    if not (label := split_designation(size)) or label.quantity or label.spacing:
        raise entry.bad("size", "is not a joist or girder designation")
    overall = entry.inches("overall") or 0.0
    left, right = (entry.inches(f"{side} extension") or 0.0 for side in SIDES)
    if not 4 <= (base := round(overall - left - right, 5)) <= _LONGEST:
        raise entry.bad("overall", "less the extensions is not a joist's length in feet and inches")
    member = node_of(
        entry.place,
        mark=mark,
        designation=label.designation,
        quantity=entry.count("quantity"),
        span=feet(base),
    )
    item = Item(entry, member, parse_designation(label.designation), base, left, right)
    seats = [entry.inches(f"{side} seat") for side in SIDES]
    slopes = [entry.number(f"{side} slope") or 0.0 for side in SIDES]
    punched = {bool(entry.inches(f"{side} slots")) for side in SIDES}
    types = [entry.text(f"{side} extension type").upper() for side in SIDES]
    for side, seat in zip(SIDES, seats, strict=True):
        if seat and seat < 0:
            raise entry.bad(f"{side} seat", "is not a seat depth")
    job.assume(_SPAN)
    _put_extensions(job, item, types)
    _put_ends(job, item, seats, slopes)
    if len(punched) == 1 and entry.columns("left slots"):
        item.part("erection")["bolt_holes"] = punched.pop()
    if words := label.words + " existing" * label.existing:
        job.understanding.remark(member, words.strip(), entry.place_of("size"), "words")
    return item


def _put_extensions(job: Job, item: Item, types: list[str]) -> None:
    for side, length, code in zip(SIDES, (item.left, item.right), types, strict=True):
        if length <= 0:
            continue
        place = item.entry.place_of(f"{side} extension")
        numbered = code if re.fullmatch("[RS][1-9][0-9]?", code) else None
        kind = form.EXTENSION_KINDS.get(code[:1] if numbered else code)
        extension = node_of(place, type=numbered, kind=kind, length=feet(length), end=side)
        item.member.setdefault("extensions", []).append(extension)
        if code and not kind:
            job.understanding.ask(item.member, "extension type", code, place)


def _put_ends(job: Job, item: Item, seats: list[float | None], slopes: list[float]) -> None:
    ends: list[Node] = [
        node_of(
            item.entry.place_of(f"{side} seat"),
            seat_depth=f"{seat:g} in" if seat else None,
            seat_slope=f"{abs(slope):.4f} in/ft" if slope else None,
        )
        for side, seat, slope in zip(SIDES, seats, slopes, strict=True)
    ]
    if slopes[0] * slopes[1] > 0:
        says = "both seats slope the same way, so the profile is not known"
        place = item.entry.place_of("left slope")
        job.understanding.ask(item.member, "profile", "seat slopes", place, says=says)
    elif any(slopes):
        job.assume(_SLOPE)
        item.member["slope"] = f"{max(map(abs, slopes)):.4f} in/ft"
        ends[0]["high"], ends[1]["high"] = slopes[0] < slopes[1], slopes[1] < slopes[0]
    if any(ends):
        item.member["ends"] = ends[0] if ends[0] == ends[1] else ends

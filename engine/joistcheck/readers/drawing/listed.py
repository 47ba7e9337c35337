"""What the schedules on a drawing say of each mark."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from joistcheck.document import Node
from joistcheck.errors import InputError
from joistcheck.plan.designation import Designation, parse_designation
from joistcheck.plan.merge import flattened, merged
from joistcheck.readers import delimited
from joistcheck.readers.drawing import account as checks
from joistcheck.readers.drawing.account import Account
from joistcheck.readers.drawing.framing import Piece
from joistcheck.readers.drawing.lengths import tidy
from joistcheck.readers.drawing.tables import Table
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.understanding import is_harmless, says_nothing
from joistcheck.sheets.form import Box
from joistcheck.units.parse import parse_quantity


@dataclass(slots=True)
class Listed:
    values: Node
    designation: Designation | None
    account: Account
    box: Box
    unread: list[tuple[str, str, str]]
    """The kind, text and example of each question that the schedule reader has about the row."""

    def inches(self, key: str) -> float | None:
        try:
            return float(parse_quantity(str(self.values.get(key))))
        except ValueError:
            return None


def read_table(table: Table, account: Account, options: ReadOptions) -> dict[str, Listed]:
    boxes = dict(zip(table.marks, table.boxes, strict=True))
    if "Designation" not in table.rows[0]:
        return _remarks(table, account)
    # The answers to its questions are looked up when they are asked again, of the members.
    keyed = [option for option in options.columns if not option.lower().endswith("=ignore")]
    file = File(account.place, table.as_csv())
    own = ReadOptions(options.settings, options.defaults, columns=keyed, companions=[file])
    try:
        draft = delimited.read(file, own)
    except InputError as error:
        message = f"a joist schedule cannot be read: {error.problems[0].cause}"
        account.report(checks.SHEET, "the schedule", message, table.boxes[0])
        return {}
    reading = draft.origin.reading
    account.reading.columns += [replace(c, source=account.place) for c in reading.columns]
    account.reading.decisions += reading.decisions
    for row in reading.unreadable:
        box = boxes.get(tidy(row.text), table.boxes[0])
        account.reading.unreadable.append(replace(row, source=account.spot(box)))
    for problem in draft.problems:
        account.report(checks.SHEET, "the schedule", problem.cause, table.boxes[0])
    found: dict[str, Listed] = {}
    for node in draft.tree.get("members") or ():
        mark = str(node.get("mark", ""))
        unread = [(q.kind, q.text, q.example) for q in reading.questions if mark in q.marks]
        box = boxes.get(tidy(mark), table.boxes[0])
        add(found, {tidy(mark): Listed(node, _designation(node), account, box, unread)})
    return found


def _remarks(table: Table, account: Account) -> dict[str, Listed]:
    """A table that gives no designations says more of marks that are named elsewhere."""
    found: dict[str, Listed] = {}
    for mark, row, box in zip(table.marks, table.rows[1:], table.boxes, strict=True):
        unread = [
            ("column", name, value)
            for name, value in zip(table.rows[0], row, strict=True)
            if name != "Mark" and not (says_nothing(value) or is_harmless(name, value))
            if not re.search("BRIDG|ROWS", name.upper())
        ]
        add(found, {mark: Listed(Node(account.place), None, account, box, unread)})
    return found


def add(found: dict[str, Listed], more: dict[str, Listed]) -> None:
    for mark, row in more.items():
        if (first := found.setdefault(mark, row)) is row:
            continue
        first.unread += row.unread
        first.designation = first.designation or row.designation
        for key, value in flattened(row.values).items():
            if key != "quantity" and flattened(first.values).get(key, value) != value:
                first.unread.append(("conflict", f"{mark} is also listed with {key} {value}", ""))
        first.values = merged(first.values, row.values)


def _designation(node: Node) -> Designation | None:
    try:
        return parse_designation(str(node.get("designation")))
    except ValueError:
        return None


def complete(pieces: dict[Piece, Account], listed: dict[str, Listed]) -> None:
    """Give each marked piece its designation, and hold the plan and its schedules together."""
    by_mark: dict[str, list[Piece]] = {}
    for piece in pieces:
        if piece.mark:
            by_mark.setdefault(piece.mark, []).append(piece)
    for mark, own in by_mark.items():
        row = listed.get(mark)
        drawn = Counter(piece.designation for piece in own if piece.designation)
        names = [*([row.designation] if row and row.designation else []), *drawn]
        if len(distinct := list(dict.fromkeys(names))) > 1:
            odd = next(piece for piece in own if piece.designation == distinct[1])
            message = f"{mark} is called both {distinct[0]} and {distinct[1]}"
            pieces[odd].report(checks.CALLOUTS_AGREE, mark, message, odd.line.corners)
            for piece in own:
                piece.doubts.append((f"two designations of {mark}", message))
        for piece in own:
            piece.designation = piece.designation or (names[0] if names else None)
        if (
            row
            and (count := str(row.values.get("quantity") or "")).isdecimal()
            and int(count) != len(own)
        ):
            message = f"the schedule lists {count} of {mark}, and the plan draws {len(own)}"
            row.account.report(checks.COUNT, mark, message, row.box)
    for mark, row in listed.items():
        if mark not in by_mark and pieces:
            message = f"the schedule lists {mark}, which is on no plan that was read"
            row.account.report(checks.CALLOUT, mark, message, row.box)

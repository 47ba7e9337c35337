"""Each mark's quantities by sequence, against the quantity that the bill orders."""

from joistcheck.readers.bill import form
from joistcheck.readers.bill.job import Job, key_of
from joistcheck.readers.bill.rows import BadCellError, Entry, entries_of, number_in
from joistcheck.readers.bill.tables import Table, words_of

_FIX = "Correct the quantity or the sequences."


def check_sequences(job: Job, tables: list[Table], bridging: list[Table]) -> None:
    counted: dict[str, tuple[Entry, float | None]] = {}
    for entry in entries_of(tables):
        mark = entry.line.cell(entry.table.first)
        if mark and not form.TOTAL.fullmatch(words_of(mark)):
            first, before = counted.get(key_of(mark), (entry, 0.0))
            pieces = _pieces(job, entry, mark)
            counted[key_of(mark)] = (
                first,
                None if pieces is None or before is None else before + pieces,
            )
    if not any(pieces for _, pieces in counted.values()):
        return  # the job is not sequenced
    ordered = {key: [item.entry for item in items] for key, items in job.by_mark.items()}
    for entry in entries_of(bridging):
        ordered.setdefault(key_of(entry.shown("mark")), []).append(entry)
    for key, entries in ordered.items():
        quantities = [number_in(entry.shown("quantity")) for entry in entries]
        is_member = key in job.by_mark
        if not (key and entries) or None in quantities or not (is_member or key in counted):
            continue
        first, pieces = counted.get(key, (entries[0], 0.0))
        if pieces is not None and pieces != (quantity := sum(filter(None, quantities))):
            found = (
                f"its sequences add up to {pieces:g}" if key in counted else "it has no sequence"
            )
            message = f"{found}, and {entries[0].place} orders {quantity:g}"
            job.differs("sequence-quantity", entries[0].shown("mark"), first.place, message, _FIX)
    for key, (entry, pieces) in counted.items():
        if pieces and key not in ordered:
            mark = entry.line.cell(entry.table.first)
            message = f"its sequences add up to {pieces:g}, and the bill does not list the mark"
            job.differs("sequence-quantity", mark, entry.place, message, _FIX, "undetermined")


def _pieces(job: Job, entry: Entry, mark: str) -> float | None:
    table, total = entry.table, 0.0
    try:
        for column in range(table.first + 1, table.last):
            if form.TOTAL.fullmatch(words_of(table.header[1].cell(column))):
                break
            if (pieces := number_in(entry.cell(column) or "0")) is None:
                raise BadCellError(entry.at(column), "this is not a number of pieces")
            total += pieces
    except BadCellError as bad:
        message = f"its sequences cannot be added up: {bad.cause}"
        job.differs("sequence-quantity", mark, bad.place, message, _FIX, "undetermined")
        return None
    return total

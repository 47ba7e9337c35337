"""Give every member a mark of its own that a person can find in the schedule."""

from joistcheck.readers.schedule.outcome import Entry, Outcome


def settle_marks(outcome: Outcome) -> None:
    """A model's marks are only labels. In a schedule made by hand, a clash costs its rows."""
    entries = outcome.entries
    several_sheets = len({entry.sheet.name for entry in entries}) > 1
    clashing = _clashing(entries) if outcome.from_model else set()
    taken = {entry.member.get("mark") for entry in entries}
    for entry in entries:
        mark = entry.member.get("mark")
        if mark is not None and mark not in clashing:
            continue
        where = f"{entry.sheet.name} row" if several_sheets else "row"
        name = f"{mark or entry.section or 'member'} ({where} {entry.number})"
        while name in taken:  # tables side by side share their rows
            name += "'"
        taken.add(name)
        entry.member["mark"] = name
        outcome.assume(
            "A member with no mark is named by its designation and its row."
            if mark is None
            else "Members that share a mark and differ are told apart by their rows."
        )


def _clashing(entries: list[Entry]) -> set[str]:
    first: dict[str, Entry] = {}
    clashing = set()
    for entry in entries:
        if (mark := entry.member.get("mark")) is not None:
            other = first.setdefault(mark, entry)
            if other is not entry and _definition(other) != _definition(entry):
                clashing.add(mark)
    return clashing


def _definition(entry: Entry) -> dict[str, object]:
    return {key: value for key, value in entry.member.items() if key != "quantity"}

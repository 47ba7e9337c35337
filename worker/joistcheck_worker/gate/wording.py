"""Lists short enough for a report's first page."""

from collections.abc import Sequence


def some(items: Sequence[str], most: int = 5, between: str = ", ") -> str:
    more = f" and {len(items) - most:,} more" if len(items) > most else ""
    return between.join(items[:most]) + more

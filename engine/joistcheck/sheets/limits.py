"""How much of a drawing is taken on. Each limit is above what real sets hold."""

from joistcheck.errors import InputError

MAX_PAGES = 500
MAX_ENTITIES = 2_000_000
"""Lines and words in all, with every block and form counted each time that it is placed."""
MAX_NESTING = 32
MAX_SECONDS = 180
MAX_MEMORY = 4_000_000_000


def check_entities(name: str, count: int) -> None:
    if count > MAX_ENTITIES:
        cause = f"the drawing holds more than the limit of {MAX_ENTITIES:,} entities"
        raise InputError.at(name, f"{cause}; give only the framing sheets")


def check_nesting(name: str, depth: int) -> None:
    if depth > MAX_NESTING:
        cause = f"blocks are nested more than the limit of {MAX_NESTING} deep, or hold themselves"
        raise InputError.at(name, cause)


def check_pages(name: str, count: int) -> None:
    if count > MAX_PAGES:
        cause = f"the drawing has {count:,} sheets, more than the limit of {MAX_PAGES}"
        raise InputError.at(name, f"{cause}; choose some with --sheet")

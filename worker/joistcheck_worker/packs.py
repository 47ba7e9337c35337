"""The rule packs that a process has."""

from functools import cache
from pathlib import Path

from joistcheck import Plan
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.selection import select


@cache
def load_rules(folders: tuple[Path, ...]) -> Catalogue:
    """Once a process. A firm's packs compile now, so a fault in one stops the service's start."""
    catalogue = Catalogue(folders)
    own_digests(catalogue)
    return catalogue


def own_digests(catalogue: Catalogue) -> dict[str, str]:
    """Of the firm's packs, by id. A check may run only where all of its own are."""
    return {pack_id: catalogue.compiled(pack_id).pack.digest for pack_id in catalogue.own}


def warm_up(folders: tuple[Path, ...]) -> None:
    """Compile the usual packs before the first check arrives."""
    select(Plan(), None, load_rules(folders))

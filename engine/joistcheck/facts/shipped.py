"""The product's own packs, and those of their tables that the mechanics need."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from joistcheck.language.loader import load_pack
from joistcheck.language.pack import Table

_HERE = Path(__file__).parents[1]
# A wheel carries the packs; an editable install reads the checkout's.
BUILT_IN = _HERE / "packs" if (_HERE / "packs").is_dir() else _HERE.parents[1] / "rules"


@cache
def tables_in(pack_id: str, file: str) -> Mapping[str, Table]:
    """One file's tables, whichever packs are selected."""
    files = {file: (BUILT_IN / pack_id / file).read_bytes()}
    return load_pack(pack_id, files, f"rules/{pack_id}", {}).tables

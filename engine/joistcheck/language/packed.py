"""Parts of a stored pack that most runs never read, and so should not pay to load."""

import pickle
import zlib
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, TypeVar

Item = TypeVar("Item")


class Packed(Sequence[Item]):
    """A tuple that stays pickled until it is first read."""

    def __init__(self, items: Sequence[Item]) -> None:
        self._items = tuple(items)

    @cached_property
    def _items(self) -> tuple[Item, ...]:
        items: tuple[Item, ...] = pickle.loads(zlib.decompress(vars(self)["stored"]))
        return items

    def __getstate__(self) -> dict[str, bytes]:
        return {"stored": zlib.compress(pickle.dumps(self._items, pickle.HIGHEST_PROTOCOL), 1)}

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __iter__(self) -> Iterator[Item]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

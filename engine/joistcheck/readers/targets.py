"""Where a column's values go in a member, found by walking the plan model."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import BaseModel

from joistcheck.document import Node
from joistcheck.plan import Member, Plan
from joistcheck.plan.keys import Key, dotted_keys, keys_of

Path = tuple[str | int, ...]

TOTAL_LOAD = "loads.total"
"""No plan key: with a live load beside it, it gives the dead load."""
METHOD = "method"
_POSITIONS = {
    "ends": {"left": 0, "right": 1, "1": 0, "2": 1},
    "start": {"x": 0, "y": 1, "z": 2},
    "end": {"x": 0, "y": 1, "z": 2},
}
_NUMBERED = {str(index + 1): index for index in range(99)}
_LENGTHS = {"ends": 2, "start": 3, "end": 3}


@dataclass(frozen=True, eq=False)
class Target:
    name: str
    """In dotted form, as `ends.left.seat_depth`, `start.x` or `loads.point.1.load`."""
    path: Path
    key: Key


@cache
def target_of(dotted: str) -> Target | None:
    if dotted == TOTAL_LOAD:
        return Target(dotted, ("loads", "total"), dict(dotted_keys(Member))["loads.dead"])
    if dotted == METHOD:
        return Target(dotted, (METHOD,), keys_of(Plan)[METHOD])
    return _walk(Member, dotted.split("."), dotted, ())


def _walk(model: type[BaseModel], steps: list[str], dotted: str, path: Path) -> Target | None:
    if not steps or (key := keys_of(model).get(steps.pop(0))) is None:
        return None
    path = (*path, key.name)
    if key.many:
        positions = _POSITIONS.get(key.name, _NUMBERED)
        if steps and steps[0] in positions:
            path = (*path, positions[steps.pop(0)])
        elif positions is _NUMBERED:
            path = (*path, 0)
        elif key.name != "ends":
            return None
    if key.model:
        return _walk(key.model, steps, dotted, path)
    return None if steps else Target(dotted, path, key)


def known_keys() -> list[str]:
    return [name for name, _ in dotted_keys(Member)]


def put(tree: Node, path: Path, value: Any) -> None:
    """Set a value, making the mappings and lists on the way."""
    node: Any = tree
    for depth, step in enumerate(path[:-1]):
        after = path[depth + 1]
        if isinstance(step, int):
            node[step] = node[step] or Node(tree.place)
        elif isinstance(after, str):
            if step not in node:
                node[step] = Node(tree.place)
        else:
            items = node.setdefault(step, [])
            for _ in range(len(items), _LENGTHS.get(step, after + 1)):
                items.append(Node(tree.place) if depth + 2 < len(path) else None)
        node = node[step]
    node[path[-1]] = value


def path_of(dotted: str) -> Path:
    target = target_of(dotted)
    assert target, dotted
    return target.path


def drop_gaps(node: Node) -> None:
    """A row that fills only the second point load or extension has one of them, not two."""
    for key, value in node.items():
        if isinstance(value, Node):
            drop_gaps(value)
        elif isinstance(value, list) and key not in _LENGTHS:
            node[key] = [item for item in value if item]

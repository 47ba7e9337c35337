"""Fill what a plan leaves out: from its own defaults, then --set, then --defaults."""

from collections.abc import Iterable
from typing import Any

from joistcheck.document import Node
from joistcheck.errors import InputError, Problem, did_you_mean, quoted
from joistcheck.plan.keys import dotted_keys
from joistcheck.plan.member import Member

PLAN_SETTINGS = ("project", "method", "load_standard", "units")


def merged(own: Any, defaults: Any) -> Any:
    """`own` over `defaults`, key by key. Neither is changed."""
    if own is None:
        return defaults
    if not isinstance(own, Node) or not isinstance(defaults, Node) or not defaults:
        return own
    result = Node(own.place)
    result.update(own)
    result.places = dict(own.places)
    for key, default in defaults.items():
        if (value := own.get(key)) is None:
            result.put(key, default, defaults.place_of(key))
        else:
            result[key] = _merged_ends(value, default) if key == "ends" else merged(value, default)
    return result


def _merged_ends(own: Any, defaults: Any) -> Any:
    if not isinstance(own, list) and not isinstance(defaults, list):
        return merged(own, defaults)
    pairs = [ends if isinstance(ends, list) else [ends, ends] for ends in (own, defaults)]
    return list(map(merged, *pairs)) if len(pairs[0]) == len(pairs[1]) else own


def settings_tree(settings: Iterable[str]) -> Node:
    """KEY=VALUE texts as a tree of defaults."""
    known = [*PLAN_SETTINGS, *(name for name, _ in dotted_keys(Member) if name != "mark")]
    tree, problems = Node("--set"), []
    for setting in settings:
        key, equals, value = (part.strip() for part in setting.partition("="))
        key = key.removeprefix("defaults.")
        if not equals or not value:
            problems.append(Problem("--set", f"{quoted(setting)} must be KEY=VALUE"))
        elif key not in known:
            problems.append(
                Problem("--set", f"unknown key {quoted(key)}{did_you_mean(key, known)}")
            )
        else:
            tree.put_dotted(key, value, "--set")
    if problems:
        raise InputError(problems)
    return tree


def flattened(tree: Any, prefix: str = "") -> dict[str, str]:
    """A tree's values by dotted key."""
    if not isinstance(tree, dict | list):
        return {} if tree is None else {prefix.removesuffix("."): str(tree)}
    pairs = tree.items() if isinstance(tree, dict) else enumerate(tree, 1)
    return {k: v for key, item in pairs for k, v in flattened(item, f"{prefix}{key}.").items()}

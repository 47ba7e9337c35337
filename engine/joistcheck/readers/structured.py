"""Plans written in YAML or JSON."""

import re
from typing import Any

from joistcheck.document import Node, parse_json, parse_yaml
from joistcheck.errors import InputError, Problem
from joistcheck.plan.build import Draft
from joistcheck.plan.merge import PLAN_SETTINGS, merged, settings_tree
from joistcheck.plan.reading import Origin
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.text import decode

_JSON = re.compile(r'\s*\{\s*"')


def read(file: File, options: ReadOptions) -> Draft:
    problems: list[Problem] = []
    origin = Origin()
    tree = parse(file, problems, origin.assumptions)
    if tree is None:
        raise InputError.at(file.name, "the file is empty")
    if not isinstance(tree, Node):
        raise InputError.at(f"{file.name}:1", "a plan is a mapping with a `members` list")
    return Draft(tree, origin, problems)


def read_fill(options: ReadOptions) -> Node:
    """What --set and --defaults offer. A value for one mark has a key such as `J4:span`."""
    defaults = read_defaults(options.defaults) if options.defaults else None
    by_mark: dict[str, list[str]] = {}
    for setting in options.settings:
        mark, colon, _ = setting.partition("=")[0].rpartition(":")
        by_mark.setdefault(mark.strip(), []).append(setting[len(mark + colon) :])
    fill: Node = merged(settings_tree(by_mark.pop("", ())), defaults)
    for mark, settings in by_mark.items():
        for key, value in settings_tree(settings).items():
            if key in PLAN_SETTINGS:
                raise InputError.at("--set", f"{key} is of the whole plan, and not of one mark")
            fill.put(f"{mark}:{key}", value, "--set")
    return fill


def read_defaults(file: File) -> Node:
    """Member keys and plan settings, at the top level or under `defaults`."""
    tree = parse(file)
    if not isinstance(tree, Node) or not isinstance(tree.get("defaults", tree), Node):
        raise InputError.at(file.name, "a defaults file is a mapping of member keys")
    tree.pop("format", None)
    under = tree.pop("defaults", None)
    defaults: Node = merged(tree, under)
    return defaults


def parse(
    file: File, problems: list[Problem] | None = None, assumptions: list[str] | None = None
) -> Any:
    text, name = decode(file, assumptions), file.name.lower()
    if not text.strip():
        return None
    is_json = name.endswith(".json") or (not name.endswith((".yaml", ".yml")) and _JSON.match(text))
    return (parse_json if is_json else parse_yaml)(text, file.name, problems)

"""Plans to try the properties on: every rule's examples, and blends of two of them.

The examples sit on the limits of every rule of every pack, which random values would rarely find.
"""

import copy
import json
from functools import cache

import joistcheck
from joistcheck.checking.examples import tree_of
from joistcheck.standards.catalogue import Catalogue

CATALOGUE = Catalogue()


@cache
def example_trees(pack_id):
    """Each example as plain data, with the rule that it stands beside."""
    pack = CATALOGUE.compiled(pack_id).pack
    return [(r, json.loads(json.dumps(tree_of(e)))) for r in pack.rules for e in r.examples]


def blended(tree, other):
    """The first plan, with whatever its first member leaves out taken from the second's."""

    def under(own, more):
        if not isinstance(own, dict) or not isinstance(more, dict):
            return own
        return more | {key: under(value, more.get(key)) for key, value in own.items()}

    first, *rest = tree["members"]
    return tree | {"members": [under(first, other["members"][0]), *rest]}


def paths(tree, path=()):
    """Every key of every mapping, with its value."""
    items = tree.items() if isinstance(tree, dict) else enumerate(tree)
    for key, value in items:
        if isinstance(tree, dict):
            yield (*path, key), value
        if isinstance(value, dict | list):
            yield from paths(value, (*path, key))


def changed(tree, path, value):
    """A copy with that value; None removes the key."""
    tree = node = copy.deepcopy(tree)
    for step in path[:-1]:
        node = node[step]
    if value is None:
        del node[path[-1]]
    else:
        node[path[-1]] = value
    return tree


def read(tree):
    """None where the change has made it an invalid plan, which can never pass."""
    try:
        return joistcheck.load_plan(joistcheck.File("plan.json", json.dumps(tree).encode()))
    except joistcheck.InputError:
        return None

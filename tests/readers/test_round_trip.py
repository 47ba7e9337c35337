"""A random plan gives the same members and findings from every format."""

import json

import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import joistcheck
from joistcheck.standards.catalogue import Catalogue
from tests.readers.books import WORKBOOKS, as_text, members, read

CATALOGUE = Catalogue(())


def amounts(low, high, unit, per=1):
    return st.integers(low * per, high * per).map(lambda n: (n / per, unit))


def choices(*values):
    return st.sampled_from(values).map(lambda value: (value, None))


# A plan key, the trade's heading for it, and its values with their unit.
COLUMNS = {
    "designation": ("Joist Size", choices("16K2", "22K6", "22KCS3", "32LH09", "24K300/175")),
    "span": ("Span", amounts(8, 62, "ft", 8)),
    "quantity": ("Qty", choices(1, 2, 12, 40)),
    "spacing": ("Spacing O.C.", amounts(400, 2400, "mm")),
    "level": ("Level", choices("Roof", "Étage 2", "Level 1, east")),
    "use": ("Use", choices("roof", "floor")),
    "slope": ("Slope", amounts(0, 2, "in/ft", 4)),
    "at_column": ("At Column", choices("yes", "no")),
    "loads.dead": ("DL", amounts(5, 60, "psf", 2)),
    "loads.live": ("LL", amounts(50, 1500, "plf")),
    "loads.net_uplift": ("Net Uplift", amounts(0, 2, "kN/m2", 8)),
    "ends.support": ("Support", choices("steel", "masonry")),
    "ends.bearing_length": ("Bearing Length", amounts(2, 6, "in", 8)),
    "ends.welds.size": ("Weld Size", amounts(2, 8, "mm")),
    "bridging.top_rows": ("Top Bridging Rows", choices(0, 1, 2, 4)),
}
REQUIRED = ("designation", "span")
rows = st.fixed_dictionaries(
    {key: COLUMNS[key][1] for key in REQUIRED},
    optional={key: values for key, (_, values) in COLUMNS.items() if key not in REQUIRED},
)


def tree_of(plan):
    found = []
    for number, row in enumerate(plan):
        member = {"mark": f"J{number}"}
        for key, (value, unit) in row.items():
            *path, last = key.split(".")
            node = member
            for step in path:
                node = node.setdefault(step, {})
            node[last] = f"{value} {unit}" if unit else value
        found.append(member)
    return {"members": found}


def table_of(plan, order, dotted, unit_in_heading, number=lambda value: value):
    units = {key: unit for row in plan for key, (_, unit) in row.items()}
    keys = [key for key in order if key in units]

    def heading(key):
        name = key if dotted else COLUMNS[key][0]
        return f"{name} ({units[key]})" if unit_in_heading and units[key] else name

    def cell(value, unit):
        if not unit:
            return value
        return number(value) if unit_in_heading else f"{number(value)} {unit}"

    body = [
        [f"J{n}", *(cell(*row[key]) if key in row else "" for key in keys)]
        for n, row in enumerate(plan)
    ]
    return [["Joist schedule"], ["Mark", *map(heading, keys)], *body]


def with_comma(value):
    return f"{value:g}".replace(".", ",")


def result(data, name):
    plan = read(data, name)
    findings = joistcheck.check(plan, rules=CATALOGUE).findings
    return members(plan), [(f.rule, f.member, f.outcome, f.actual, f.limit) for f in findings]


@settings(max_examples=15)
@given(
    st.lists(rows, min_size=1, max_size=4),
    st.permutations(list(COLUMNS)),
    st.booleans(),
    st.booleans(),
)
def test_every_format_gives_the_same_findings(plan, order, dotted, unit_in_heading):
    tree, table = tree_of(plan), table_of(plan, order, dotted, unit_in_heading)
    european = table_of(plan, order, dotted, unit_in_heading, with_comma)
    files = [
        ("p.json", json.dumps(tree)),
        ("s.csv", as_text(table)),
        ("s.csv", as_text(european, ";", "cp1252")),
        ("s.txt", as_text(table, "\t", "utf-16", quoting=1)),
        *((name, write(table)) for name, write in WORKBOOKS.items()),
    ]
    expected = result(yaml.safe_dump(tree), "p.yaml")
    assert len(expected[0]) == len(plan)
    assert expected[1]
    for name, data in files:
        assert result(data, name) == expected, name

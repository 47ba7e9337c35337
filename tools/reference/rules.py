"""One page for each pack: its ledger, its rules, and what they rest on."""

from joistcheck.language.pack import Entry, Pack, Rule, Table
from joistcheck.ordering import natural_order
from joistcheck.standards.describe import describe_standard
from tools.reference.markdown import blocks, table

_MOST_ROWS = 40


def index(packs: list[Pack]) -> str:
    def row(pack: Pack) -> list[str]:
        counts = describe_standard(pack)["coverage"].values()
        return [f"[`{pack.id}`]({pack.id}.md)", pack.title, *map(str, (len(pack.rules), *counts))]

    headings = ("Pack", "Standard", "Rules", "Clauses checked", "For review", "Not a requirement")
    return blocks(
        "# Reference",
        table(headings, map(row, packs)),
        "A checked clause may leave a part for review too; its page says which.",
        "- [Plan keys](plan-keys.md), and their [JSON Schema](plan.schema.json) for editors\n"
        "- [JSON report keys](report-keys.md)\n"
        "- [Rule keys](rule-keys.md), and their [JSON Schema](rules.schema.json)\n"
        "- [Facts](facts.md) that rules may ask",
    )


def page(pack: Pack) -> str:
    ledger = sorted(pack.ledger, key=lambda entry: natural_order(entry.clause))
    definitions = [
        (f"`{d.name}({', '.join(d.parameters)})`".replace("()", ""), f"`{d.expression.text}`")
        for d in pack.definitions.values()
    ]
    return blocks(
        f"# {pack.name}",
        f"{pack.title}. Select it with `--standard {pack.id}`.",
        pack.notice,
        pack.covers and f"It covers a member when `{pack.covers.text}`.",
        "## Coverage",
        table(("Clause", "Status", "What"), map(_entry, ledger)),
        "## Rules",
        *map(_rule, sorted(pack.rules, key=lambda rule: natural_order(rule.clause))),
        "## Definitions\n\n" + table(("Name", "Is"), definitions) if definitions else None,
        "## Tables" if pack.tables else None,
        *map(_table, pack.tables.values()),
    )


def _entry(entry: Entry) -> tuple[str, str, str]:
    also = f" **Review:** {entry.review}" if entry.rules and entry.review else ""
    rules = ", ".join(f"`{rule.partition('/')[2]}`" for rule in entry.rules)
    return entry.clause, entry.status, entry.text + (rules and f" ({rules})") + also


def _link(place: str) -> str:
    path = place.rpartition(":")[0]
    return f"[{path.rpartition('/')[2]}](../../{path})"


def _rule(rule: Rule) -> str:
    lines = [f"`{rule.id}`, for each {rule.subject.replace('_', ' ')}; {_link(rule.place)}", ""]
    lines += [f"- When: `{condition.text}`" for condition in rule.when]
    lines.append(f"- Requires: `{rule.require.text}`")
    lines += [f"- {name}: {s.text}" for name, s in (("Note", rule.note), ("Fix", rule.fix)) if s]
    return f"### {rule.clause} {rule.title}\n\n" + "\n".join(lines)


def _table(lookup: Table) -> str:
    gives = ", ".join(f"`{name}`" for name in lookup.gives.values())
    about = f"### `{lookup.name}`\n\n{lookup.title[0].upper()}{lookup.title[1:]}. Gives {gives}."
    if len(lookup.rows) > _MOST_ROWS:
        columns = ", ".join(f"`{column}`" for column in lookup.columns)
        return f"{about} {len(lookup.rows):,} rows of {columns}; see {_link(lookup.place)}."
    return f"{about}\n\n{table(lookup.columns, (row.cells for row in lookup.rows))}"

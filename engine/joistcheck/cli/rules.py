"""joistcheck rules list|show|test|coverage"""

import sys
from collections import Counter
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table
from rich.text import Text

from joistcheck.checking.examples import wrong_examples
from joistcheck.cli import options
from joistcheck.cli.console import has_colour
from joistcheck.errors import InputError, did_you_mean, quoted
from joistcheck.language.compiled import CompiledPack
from joistcheck.report.wording import counted
from joistcheck.standards.catalogue import Catalogue
from joistcheck.standards.describe import describe_rule, terms_of
from joistcheck.terminal import printable

app = typer.Typer(help="List, read and test the rules.", no_args_is_help=True)
Ids = Annotated[
    list[str] | None, typer.Argument(metavar="[STANDARD]...", help="All of them by default.")
]
_MOST_ROWS = 40


def _packs(catalogue: Catalogue, *ids: list[str] | None) -> list[CompiledPack]:
    wanted = [pack_id for given in ids for pack_id in given or ()] or catalogue.ids
    return [catalogue.compiled(pack_id) for pack_id in wanted]


def _print(rows: list[tuple[str, ...]], whole_columns: int, heading: str | None = None) -> None:
    console = Console(highlight=False, force_terminal=has_colour(sys.stdout))
    if not console.is_terminal:
        console.width = 160
    table = Table.grid(padding=(0, 2))
    for index in range(len(rows[0]) if rows else 0):
        table.add_column(no_wrap=index < whole_columns, overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(cell)) for cell in row))
    if heading:
        console.print(Text(printable(heading), "bold"))
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()), end="\n\n")


@app.command("list")
def list_rules(
    ids: Ids = None, standards: options.Standards = None, rules: options.RuleFolders = None
) -> None:
    """Each rule's clause, id and title."""
    for compiled in _packs(Catalogue(rules or ()), ids, standards):
        pack = compiled.pack
        _print([(r.clause, r.id, r.title) for r in pack.rules], 1, f"{pack.id}: {pack.title}")


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="RULE", help="A rule's id, or a clause number.")],
    rules: options.RuleFolders = None,
) -> None:
    """A rule with its definitions, tables and examples."""
    known = [(pack, rule) for pack in Catalogue(rules or ()).packs() for rule in pack.rules]
    found = [(p, r) for p, r in known if name in (r.id, r.id.partition("/")[2], r.clause)]
    if not found:
        hint = did_you_mean(name, (rule.id for _, rule in known)) or "; see `joistcheck rules list`"
        raise InputError.at("rules show", f"there is no rule or clause {quoted(name)}{hint}")
    for pack, rule in found:
        about = describe_rule(pack, rule)
        rows = [("rule", rule.id), ("for", rule.subject), ("source", rule.place)]
        rows += [("when", condition) for condition in about["when"]]
        rows += [(key, about[key]) for key in ("require", "note", "fix") if about[key]]
        rows += [("where", f"{head} = {text}") for head, text in about["definitions"].items()]
        rows += [
            (e["outcome"].replace("_", " "), ", ".join(f"{k}: {v}" for k, v in e["given"].items()))
            for e in about["examples"]
        ]
        _print(list(rows), 1, f"{pack.name} {rule.clause}: {rule.title}")
        for table in terms_of(pack, rule)[1]:
            if len(table.rows) > _MOST_ROWS:
                print(printable(f"{table.title}: {len(table.rows):,} rows, {table.place}"), "\n")
            else:
                _print([tuple(table.columns), *(row.cells for row in table.rows)], 0, table.title)


@app.command()
def test(
    ids: Ids = None, standards: options.Standards = None, rules: options.RuleFolders = None
) -> None:
    """Run the examples beside each rule. Exit 1 if any gives another outcome."""
    wrong = 0
    for compiled in _packs(Catalogue(rules or ()), ids, standards):
        pack = compiled.pack
        problems = [problem for rule in pack.rules for problem in wrong_examples(compiled, rule)]
        for problem in problems:
            print(printable(str(problem)))
        examples = sum(len(rule.examples) for rule in pack.rules)
        counts = f"{counted(len(pack.rules), 'rule')}, {counted(examples, 'example')}"
        print(printable(f"{pack.id}: {counts}, {len(problems)} wrong"))
        wrong += len(problems)
    raise typer.Exit(1 if wrong else 0)


@app.command()
def coverage(
    ids: Ids = None, standards: options.Standards = None, rules: options.RuleFolders = None
) -> None:
    """Every numbered clause: checked, left for review, or not a requirement."""
    for compiled in _packs(Catalogue(rules or ()), ids, standards):
        pack = compiled.pack
        rows: list[tuple[str, ...]] = []
        for entry in pack.ledger:
            names = ", ".join(name.removeprefix(f"{pack.id}/") for name in entry.rules)
            also = f" Review: {entry.review}" if names and entry.review else ""
            rows.append((entry.clause, entry.status, entry.text + (names and f" [{names}]") + also))
        counts = Counter(entry.status for entry in pack.ledger)
        totals = ", ".join(f"{count} {status}" for status, count in sorted(counts.items()))
        _print(rows, 2, f"{pack.id}: {totals or 'no ledger'}")

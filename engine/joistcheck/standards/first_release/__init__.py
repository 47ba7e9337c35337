"""The packs as release 0.1 wrote them. Each file here holds only what is written otherwise now."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from joistcheck.language.loader import MANIFEST, load_pack
from joistcheck.language.pack import Definition, Pack, Written
from joistcheck.language.syntax import TOKEN
from joistcheck.standards.load_tables import ORIGINS

# An equivalent was stated then, and never found.
_FACTS = {"standard_designation": "given_designation", "section_number": "given_section_number"}
_AS_THEY_WERE = {name: Definition(name, (), Written(now, name)) for name, now in _FACTS.items()}


def as_first_released(pack: Pack) -> Pack:
    """For the fingerprints of that time. It judges nothing, so its rules have no fixes."""
    former = _differences(pack.id)
    rules = {rule.id: rule for rule in [*pack.rules, *former.rules]}
    tables = {
        name: table if table.rows else replace(table, rows=pack.tables[name].rows)
        for name, table in former.tables.items()
    }
    columns = {column for table in tables.values() for column in table.gives.values()}
    definitions = {name: kept for name, kept in pack.definitions.items() if name not in columns}
    return replace(
        pack,
        covers=former.covers or pack.covers,
        definitions=_AS_THEY_WERE | definitions | former.definitions,
        tables=pack.tables | tables,
        rules=[replace(rule, fix=None, under=None) for rule in rules.values()],
    )


def with_former_names(lender: Pack, borrower: Pack) -> Pack:
    """A firm's pack may use a definition that the standard's own rules no longer need."""
    former, definitions = _differences(lender.id).definitions, dict(lender.definitions)
    columns = {column for table in lender.tables.values() for column in table.gives.values()}
    pending = [written.text for written in borrower.expressions()]
    while pending:
        for name in TOKEN.finditer(pending.pop()):
            if name[0] in former and name[0] not in definitions and name[0] not in columns:
                definitions[name[0]] = former[name[0]]
                pending.append(former[name[0]].expression.text)
    return replace(lender, definitions=definitions)


@cache
def _differences(pack_id: str) -> Pack:
    path = Path(__file__).with_name(f"{pack_id}.yaml")
    files = {MANIFEST: path.read_bytes()} if path.exists() else {}
    return load_pack(pack_id, files, f"release 0.1 of {pack_id}", ORIGINS)

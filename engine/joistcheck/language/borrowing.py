"""`uses` lends one pack the definitions and tables of another."""

import hashlib
from dataclasses import replace

from joistcheck.language.pack import Definition, Pack, Written
from joistcheck.language.syntax import TOKEN


def borrowing(pack: Pack, lender: Pack) -> Pack:
    """Where both have a name, each keeps its own meaning, so a standard may gain names freely."""
    shared = _names(pack) & _names(lender)

    def apart(name: str) -> str:
        return f"{name}_" if name in shared else name

    def rewritten(written: Written) -> Written:
        text = TOKEN.sub(lambda token: apart(token[0]), written.text) if shared else written.text
        return written._replace(text=text)

    definitions = {
        apart(name): Definition(apart(name), tuple(map(apart, parameters)), rewritten(expression))
        for name, parameters, expression in lender.definitions.values()
    }
    tables = {
        f"{name}_" if name in pack.tables else name: replace(
            table,
            by={heading: rewritten(key) for heading, key in table.by.items()},
            along={heading: rewritten(key) for heading, key in table.along.items()},
            gives={heading: apart(column) for heading, column in table.gives.items()},
        )
        for name, table in lender.tables.items()
    }
    return replace(
        pack,
        digest=hashlib.sha256((pack.digest + lender.digest).encode()).hexdigest(),
        covers=pack.covers or (lender.covers and rewritten(lender.covers)),
        definitions=definitions | pack.definitions,
        tables=tables | pack.tables,
    )


def _names(pack: Pack) -> set[str]:
    return {*pack.definitions, *(n for table in pack.tables.values() for n in table.gives.values())}

"""The standards that can be checked against: the product's packs, and a user's own."""

import os
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from pathlib import Path

from joistcheck.errors import InputError, Problem, did_you_mean, quoted
from joistcheck.facts import vocabularies
from joistcheck.facts.shipped import BUILT_IN as BUILT_IN
from joistcheck.language.borrowing import borrowing
from joistcheck.language.compiled import CompiledPack, compile_pack
from joistcheck.language.loader import MANIFEST, collected, digest_of, load_pack, pack_files
from joistcheck.language.pack import Pack, Rule, Supply
from joistcheck.language.table_loader import csv_rows
from joistcheck.language.vocabulary import RuleError
from joistcheck.standards.cache import cached
from joistcheck.standards.first_release import with_former_names
from joistcheck.standards.load_tables import ORIGINS

RuleFolders = Iterable[str | os.PathLike[str]]


class Catalogue:
    def __init__(self, folders: RuleFolders = ()) -> None:
        self.built_in = sorted(path.parent.name for path in BUILT_IN.glob(f"*/{MANIFEST}"))
        self.own: dict[str, Pack] = {}
        for folder in (found for given in folders for found in _pack_folders(Path(given))):
            name = folder.resolve().name
            if name in self.own or name in self.built_in:
                raise InputError.at(
                    str(folder), f"there is already a pack {name}; rename the folder"
                )
            self.own[name] = load_pack(name, pack_files(folder), folder.as_posix(), ORIGINS)
        self._compiled: dict[str, CompiledPack] = {}
        # A fault in a user's table must show even when its standard is not selected.
        for supply in self.supplies():
            self.compiled(supply.standard, supply.place)

    @property
    def ids(self) -> list[str]:
        return [*self.built_in, *self.own]

    def supplies(self, standard: str | None = None) -> list[Supply]:
        everything = (supply for pack in self.own.values() for supply in pack.supplies)
        return [supply for supply in everything if standard in (None, supply.standard)]

    def compiled(self, pack_id: str, place: str = "--standard") -> CompiledPack:
        if pack_id not in self.ids:
            hint = did_you_mean(pack_id, self.ids) or f"; the standards are {', '.join(self.ids)}"
            raise InputError.at(place, f"there is no standard {quoted(pack_id)}{hint}")
        if pack_id not in self._compiled:
            if pack_id in self.own:
                compiled = compile_pack(self._with_uses(self.own[pack_id]), vocabularies())
            elif supplies := self.supplies(pack_id):
                compiled = compile_pack(
                    _supplied(_built_in(pack_id).pack, supplies), vocabularies()
                )
            else:
                compiled = _built_in(pack_id)
            self._compiled[pack_id] = compiled
        return self._compiled[pack_id]

    def packs(self) -> list[Pack]:
        return [self.compiled(pack_id).pack for pack_id in self.ids]

    def rule(self, rule_id: str) -> tuple[Pack, Rule] | None:
        pack_id = rule_id.partition("/")[0]
        pack = self.compiled(pack_id).pack if pack_id in self.ids else None
        return next(((pack, r) for r in pack.rules if r.id == rule_id), None) if pack else None

    def _with_uses(self, pack: Pack) -> Pack:
        """`uses` lends a user's pack the definitions and tables of a standard."""
        if not pack.uses:
            return pack
        if pack.uses.text in self.own:
            raise InputError.at(pack.uses.place, "`uses` names one of the product's standards")
        lender = self.compiled(*pack.uses).pack
        return borrowing(pack, with_former_names(lender, pack))


@cache
def _built_in(pack_id: str) -> CompiledPack:
    files = pack_files(BUILT_IN / pack_id)

    def build() -> CompiledPack:
        return compile_pack(load_pack(pack_id, files, f"rules/{pack_id}", ORIGINS), vocabularies())

    return cached(pack_id, digest_of(files), build)


def _pack_folders(folder: Path) -> list[Path]:
    """A folder is one pack, or holds one in each of its folders."""
    if not folder.is_dir():
        raise InputError.at(str(folder), "no such folder")

    def has_rules(path: Path) -> bool:
        return any(file.suffix.lower() in (".yaml", ".yml") for file in path.iterdir())

    if has_rules(folder):
        return [folder]
    if not (
        found := [path for path in sorted(folder.iterdir()) if path.is_dir() and has_rules(path)]
    ):
        raise InputError.at(str(folder), "this folder has no rule files (*.yaml)")
    return found


def _supplied(pack: Pack, supplies: list[Supply]) -> Pack:
    """Users may add designations to a table, never change those that it has."""
    tables, problems = dict(pack.tables), list[Problem]()
    for supply in supplies:
        with collected(problems, supply.place):
            if not (table := tables.get(supply.table)):
                hint = did_you_mean(supply.table, tables) or f"; it has {', '.join(tables)}"
                raise RuleError(f"{pack.id} has no table {quoted(supply.table)}{hint}")
            rows, width = csv_rows(table, supply.text, supply.file), len(table.by)
            listed = {row.cells[:width] for row in table.rows}
            if again := next((row for row in rows if row.cells[:width] in listed), None):
                cause = f"{table.title} already lists {' '.join(again.cells[:width])}"
                raise RuleError(cause, again.place)
            tables[supply.table] = replace(table, rows=(*table.rows, *rows))
    if problems:
        raise InputError(problems)
    added = {f"{index}/{s.table}": s.text.encode() for index, s in enumerate(supplies)}
    return replace(pack, tables=tables, digest=digest_of({"": pack.digest.encode(), **added}))

"""Read a folder of YAML files into a Pack."""

import hashlib
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NoReturn, get_args

from joistcheck.document import Node, parse_yaml
from joistcheck.errors import InputError, Problem, quoted
from joistcheck.language.form import Form
from joistcheck.language.keys import FILE_KEYS, MANIFEST_KEYS, RULE_KEYS
from joistcheck.language.ledger import link_ledger, read_entry
from joistcheck.language.pack import Definition, Example, Expected, Pack, Rule, Supply, Written
from joistcheck.language.packed import Packed
from joistcheck.language.table_loader import Origins, read_table
from joistcheck.language.vocabulary import RuleError
from joistcheck.ordering import natural_order
from joistcheck.topics import TOPICS

MANIFEST = "pack.yaml"
SCOPES = ("placement", "fabrication", "erection")
_NAME = r"[A-Za-z]\w*"
_HEAD = re.compile(rf"({_NAME})(?:\(({_NAME}(?:, ?{_NAME})*)\))?", re.ASCII)


def pack_files(folder: Path) -> dict[str, bytes]:
    """A pack's files by their names within it, in the order of their clause numbers."""

    def unreadable(error: OSError) -> NoReturn:
        raise InputError.at(str(error.filename), f"cannot be read: {error.strerror}") from None

    files = {}
    for root, folders, names in os.walk(folder, onerror=unreadable):
        folders[:] = [name for name in folders if not name.startswith(".")]
        within = Path(root).relative_to(folder).as_posix()
        for name in names:
            if name.lower().endswith((".yaml", ".yml", ".csv")) and not name.startswith("."):
                try:
                    files[f"{within}/{name}".removeprefix("./")] = Path(root, name).read_bytes()
                except OSError as error:
                    unreadable(error)
    return {name: files[name] for name in sorted(files, key=natural_order)}


def digest_of(files: Mapping[str, bytes]) -> str:
    digest = hashlib.sha256()
    for name, data in files.items():
        # The same pack has the same digest when Git checks it out with Windows line ends.
        digest.update(f"{name}\0".encode() + data.replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()


def load_pack(pack_id: str, files: Mapping[str, bytes], shown_as: str, origins: Origins) -> Pack:
    """Raises InputError with every fault found. Places start with `shown_as`."""
    loader = _Loader(Pack(pack_id, pack_id, pack_id, digest_of(files)), files, shown_as, origins)
    for name in files:
        if not name.lower().endswith(".csv"):
            with collected(loader.problems, f"{shown_as}/{name}"):
                loader.read(name)
    if not loader.problems:
        loader.problems += link_ledger(loader.pack)
    if loader.problems:
        raise InputError(loader.problems)
    return loader.pack


@contextmanager
def collected(problems: list[Problem], place: str) -> Iterator[None]:
    """Note a fault and go on, so that one run lists them all."""
    try:
        yield
    except RuleError as error:
        problems.append(Problem(error.place or place, error.cause))
    except InputError as error:
        problems += error.problems


class _Loader:
    def __init__(self, pack: Pack, files: Mapping[str, bytes], shown_as: str, origins: Origins):
        self.pack, self.files, self.shown_as, self.origins = pack, files, shown_as, origins
        self.problems: list[Problem] = []
        self.claimed: dict[str, str] = {}

    def text_of(self, name: str) -> tuple[str, str]:
        """A file of this pack, and its name in messages."""
        if name not in self.files:
            raise RuleError(f"the pack has no file {quoted(name)}")
        data, shown = self.files[name], f"{self.shown_as}/{name}"
        try:
            encoding = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
            return data.decode(encoding), shown
        except UnicodeDecodeError:
            raise RuleError("save this file as UTF-8", shown) from None

    def claim(self, what: str, place: str) -> None:
        if what in self.claimed:
            raise RuleError(f"{what} is already defined at {self.claimed[what]}", place)
        self.claimed[what] = place

    def read(self, name: str) -> None:
        text, shown = self.text_of(name)
        keys = MANIFEST_KEYS | FILE_KEYS if name == MANIFEST else FILE_KEYS
        form = Form(parse_yaml(text, shown), shown, "a rule file", keys)
        if name == MANIFEST:
            self.read_manifest(form)
        definitions, tables = form.mapping("define"), form.mapping("tables")
        for head in definitions:
            with collected(self.problems, definitions.place_of(head)):
                self.read_definition(definitions, head)
        for key, node in tables.items():
            with collected(self.problems, place := tables.place_of(key)):
                table = read_table(key, node, place, self.text_of, self.origins)
                self.claim(f"the table {key}", place)
                for column in table.gives.values():
                    self.claim(f"the name {column}", place)
                self.pack.tables[key] = table
        for node, place in form.items("rules"):
            with collected(self.problems, place):
                self.read_rule(Form(node, place, "a rule", RULE_KEYS), form)
        for node, place in form.items("ledger"):
            with collected(self.problems, place):
                self.pack.ledger.append(read_entry(node, place, SCOPES))
        for node, place in form.items("supplies"):
            with collected(self.problems, place):
                self.read_supply(Form(node, place, "a supply", ("standard", "table", "file")))

    def read_manifest(self, form: Form) -> None:
        pack = self.pack
        pack.name = form.text("name") or pack.id
        pack.title = form.text("title") or pack.name
        pack.design = form.flag("design")
        pack.covers, pack.uses = form.written("covers"), form.written("uses")
        pack.notice = form.text("notice")

    def read_definition(self, definitions: Node, head: str) -> None:
        if not (match := _HEAD.fullmatch(head)):
            raise RuleError(f"{quoted(head)} must be a name, or a name(with, parameters)")
        expression = Form(definitions, "", "a definition", definitions).required(head)
        self.claim(f"the name {match[1]}", expression.place)
        parameters = tuple(re.findall(r"\w+", match[2] or ""))
        self.pack.definitions[match[1]] = Definition(match[1], parameters, expression)

    def read_supply(self, form: Form) -> None:
        text, shown = self.text_of(form.required("file").text)
        standard, table = form.required("standard").text, form.required("table").text
        self.pack.supplies.append(Supply(standard, table, shown, text, form.place))

    def read_rule(self, form: Form, file: Form) -> None:
        name = form.required("id").text
        if not re.fullmatch(r"[\w.-]+", name, re.ASCII):
            raise form.error("id", "an id has only letters, digits, hyphens and points")
        self.claim(f"the rule {name}", form.place)
        shared = tuple(filter(None, (form.mapping("given"), file.mapping("given"))))
        conditions: tuple[Written | None, ...] = (file.written("when"), form.written("when"))
        rule = Rule(
            id=f"{self.pack.id}/{name}",
            clause=form.text("clause") or file.text("clause") or "",
            title=form.required("title").text,
            subject=form.text("for") or file.text("for") or "member",
            when=tuple(filter(None, conditions)),
            require=form.required("require"),
            fix=form.written("fix"),
            message=form.written("message"),
            needs=form.written("needs"),
            note=form.written("note"),
            under=form.written("under"),
            capacity=form.flag("capacity"),
            topic=form.choice("topic", TOPICS) or file.choice("topic", TOPICS),
            fault=form.text("fault"),
            same_as=form.text("same_as"),
            scope=form.choice("scope", SCOPES),
            suggest=form.words("suggest"),
            examples=Packed([_example(*item, shared) for item in form.items("examples")]),
            place=form.place,
        )
        if not rule.clause:
            raise form.error(
                "clause", "a rule needs `clause`, of its own or at the top of its file"
            )
        self.pack.rules.append(rule)


def _example(node: Any, place: str, shared: tuple[Node, ...]) -> Example:
    form = Form(node, place, "an example", get_args(Expected))
    if len(form.node) != 1:
        raise RuleError("an example has one outcome, then the plan's values", place)
    expected: Any = next(iter(form.node))
    return Example(expected, (form.mapping(expected), *shared), place)

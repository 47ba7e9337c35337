"""Walk an XML part of a zipped workbook without building its tree."""

import io
import posixpath
import zipfile
from collections.abc import Callable
from functools import lru_cache
from xml.parsers import expat

Attributes = dict[str, str]


def walk(
    archive: zipfile.ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
    content: bytes | None = None,
) -> None:
    """Names come as written, with any prefix. `content` stands in for that of the part."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_entities
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    with archive.open(part) if content is None else io.BytesIO(content) as stream:
        parser.ParseFile(stream)


def elements(archive: zipfile.ZipFile, part: str) -> list[tuple[str, Attributes]]:
    """Those of a small part, in order and without prefixes."""
    found: list[tuple[str, Attributes]] = []
    walk(archive, part, lambda name, values: found.append((local(name), unprefixed(values))))
    return found


def links_of(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the name of each part of the archive that this one refers to, by its id."""
    folder, name = posixpath.split(part)
    present, found = set(archive.namelist()), {}
    if (listing := f"{folder}/_rels/{name}.rels") in present:
        for _, link in elements(archive, listing):
            target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))[1:]
            kind = link.get("Type", "").rpartition("/")[2]
            if target in present or kind == "worksheet":
                found[link["Id"]] = kind, target
    return found


def cell_named(reference: str) -> tuple[int, int]:
    """The row and the column of B7, from zero."""
    letters = reference.rstrip("0123456789")
    if (column := _column(letters)) < 0 or not 0 < len(reference) - len(letters) < 8:
        raise ValueError(f"it has a cell named {reference[:20]}")
    return int(reference[len(letters) :]) - 1, column


@lru_cache(maxsize=4096)
def _column(letters: str) -> int:
    letters = letters.strip("$").upper()
    if not (letters.isascii() and letters.isalpha() and len(letters) <= 3):
        return -1
    return sum(26**n * (ord(c) - ord("@")) for n, c in enumerate(reversed(letters))) - 1


def local(name: str) -> str:
    return name.rpartition(":")[2]


def unprefixed(attributes: Attributes) -> Attributes:
    return {local(name): value for name, value in attributes.items()}


def _refuse_entities(*_: object) -> None:
    raise ValueError("it declares a document type")

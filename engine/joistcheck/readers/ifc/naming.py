"""What an element's names say it is."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from joistcheck.plan.beam import ROLLED_SHAPE
from joistcheck.plan.designation import parse_designation
from joistcheck.readers.ifc.elements import Element
from joistcheck.readers.ifc.geometry import shapes

NAMES = frozenset(
    ["designation", "joistdesignation", "joisttype", "joistsize", "reference", "size", "type"]
) | {
    "typename",
    "familyandtype",
    "profile",
    "profilename",
    "section",
    "sectionname",
    "family",
    "familyname",
    "name",
}
_LOAD = r"\d+(?:\.\d+)?"
# Possessive, so that 24K300/17X or 22K6SPX is not read as the designation it starts with.
_DESIGNATION = re.compile(
    rf"(?<![A-Z0-9])(?<!\d\.)(?>2\.5K\d|\d+(?:H|J|D?LJ|SLH|VS)\d+|\d+CJ[\d/]+"
    rf"|\d+[BV]?G\d+N(?:{_LOAD}(?:[KF]?/{_LOAD})?(?:[KF](?:{_LOAD})?)?)?"
    rf"|\d+[ -]?(?:KCS|K|DLH|LH)(?:[ -]?(?:\(?{_LOAD} ?/ ?{_LOAD}\)?|\d+))?)"
    r"(?:[ _-]?(?:\(SP\)|SP(?!AN|AC)(?:-?\d+)?))?+(?![A-Z0-9/]|\.\d)"
)
_JOIST = re.compile(r"JOIST|\bOWSJ|\b(?:K|KCS|LH|DLH)[ -]SERIES|\d(?:KCS|K|LH|DLH)\d|\d[BV]?G\d+N")
_OTHER_JOIST = re.compile(
    r"\b(?:TJI|TJL|LPI|BCI|HAMBRO|ECOSPAN|RED-?[ILWSMH]\d*|DIMENSION LUMBER"
    r"|\d{3,4}[SJ]\d{3}|[234]X(?:6|8|1[0246]))\b"
)
_USES = ("structuralusage", "usage", "function", "membertype")
# A name that says no more than what any joist is: Tekla's BEAM, a mark, Revit's number.
_GENERIC = re.compile(
    r"(?:[(\[](?=[A-Z]{1,2}-?\d|\d{4}))?(?:(?:M_|(?:K|KCS|LH|DLH|[BV]?G|SERIES|BAR|STEEL|OPEN|WEB|JOISTS?|JST|OWSJ|GIRDERS?|ROD|ANGLE"
    r"|BEAMS?|MEMBER|PART|ASSEMBLY|STRUCTURAL|FRAMING|ROOF|FLOOR|STANDARD|DEFAULT|UNDEFINED|SJI"
    r"|SUBSTITUTE|LONGSPAN|DEEP|VULCRAFT|CANAM|NEW MILLENNIUM|NMBS|(?:[A-Z]{1,2}-?)?\d+[A-Z]?)"
    r"(?![A-Z0-9]))[-_ :#.,/()\[\]?]*)*"
)
# Without the number that Revit ends each name with, like joists share one reading of it.
_NUMBERED = re.compile(r"(?<=.):(?!12$)[0-9]+$")
_KIPS = re.compile(r"\d+[ -]?K")
# After a designation, other codes and figures may be a load, a slope or an extension.
_TELLING = re.compile(r"\d ?#|/ ?\d|\d ?: ?12\b|\b\d+[A-Z]\b|\b(?![A-Z]?[JGBMT]-?\d)[A-Z]{1,2}-?\d")
_BRACING = re.compile(r"BRIDGING|BRAC(?:E|ING)|KICKER")
_FITTING = re.compile(r"CHORD|SEAT|PLATE|HANGER|CLIP|BLOCKING|STRUT")


@dataclass(frozen=True, slots=True)
class Naming:
    label: str
    designations: tuple[str, ...]
    joist_like: bool
    bracing: bool
    texts: tuple[str, ...]


def naming_of(element: Element) -> Naming:
    texts = list(_names(element))
    own = tuple(_NUMBERED.sub("", text) for text in texts)
    found = _designations(own)
    if not found:
        texts += _profile_names(element)
        found = _designations([*texts, element.tag])
    if not found and not ROLLED_SHAPE.search(" ".join(texts)):
        # A mark such as 10J1 reads as one of these too, so they come last.
        found = tuple(dict.fromkeys(d for text in texts for d in designations_in(text, True)))
    label = next(iter(texts), element.entity.is_a())
    bracing = bool(_BRACING.search(label.upper()))
    return Naming(label, found, bool(found) or _joist_like(element, texts), bracing, own)


def is_stray_joist(element: Element, naming: Naming) -> bool:
    """Of a class that is not framing, where a joist's name may well be on its seat or its wall."""
    is_covered = any(parse_designation(name).series != "other" for name in naming.designations)
    is_fitting = _FITTING.search(naming.label.upper()) or naming.bracing
    return bool(element.plan_keys) or (is_covered and not is_fitting)


@lru_cache(maxsize=4096)
def words_beside(text: str) -> tuple[str, ...]:
    """What a name says besides a designation and what any joist is called."""
    upper, found = _normal(text), list[str]()
    if designations_in(text):  # a bare 5K beside it is a load
        parts = _DESIGNATION.sub(lambda m: m[0] if _KIPS.fullmatch(m[0]) else "\0", upper).split(
            "\0"
        )
    else:
        parts = _DESIGNATION.split(upper)
    for is_after, part in enumerate(parts):
        for piece in (p.strip(" -_,") for p in re.split(r"(?<!\d):|:(?!12\b)", part)):
            if not _GENERIC.fullmatch(piece) or (is_after and _TELLING.search(piece)):
                found.append(piece)
    return tuple(found)


def _names(element: Element) -> Iterator[str]:
    entity, kind = element.entity, element.type
    names = [element.name, entity.get_argument(4), None if kind is None else kind.get_argument(2)]
    names += [text for name in element.properties if name in NAMES for text in element.texts(name)]
    names.append(entity.get_argument(3))
    if kind is not None:
        names += [kind.get_argument(3), getattr(kind, "ElementType", None)]
    return (name.strip() for name in names if name and name.strip())


def _profile_names(element: Element) -> list[str]:
    material = element.material
    if material and material.is_a("IfcMaterialProfileSetUsage"):
        material = material.ForProfileSet
    in_set = material and material.is_a("IfcMaterialProfileSet")
    profiles = [each.Profile for each in material.MaterialProfiles] if in_set else []
    for body in shapes(element.entity, "Body"):
        profiles += [item.SweptArea for item in body.Items if item.is_a("IfcSweptAreaSolid")]
    return [profile.ProfileName for profile in profiles if profile.ProfileName]


def _joist_like(element: Element, texts: list[str]) -> bool:
    words = " ".join(texts).upper()
    if ROLLED_SHAPE.search(words) or _BRACING.search(words):
        return False
    if _JOIST.search(words):
        # `Joist seat` is a fitting, but a beam named `Joist with deep seat` may be a joist.
        return not _FITTING.search(words) or element.entity.is_a("IfcBeam")
    if uses := [text.upper() for name in _USES for text in element.texts(name)]:
        if any("JOIST" in use for use in uses):
            return True
    elif _OTHER_JOIST.search(words) and element.entity.is_a("IfcBeam"):
        return not _FITTING.search(words)
    return any(
        entity and entity.get_info().get("PredefinedType") == "JOIST"
        for entity in (element.entity, element.type)
    )


def _designations(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(found for text in texts for found in designations_in(text)))


@lru_cache(maxsize=4096)
def designations_in(text: str, of_other_series: bool = False) -> tuple[str, ...]:
    found = []
    for candidate in _DESIGNATION.findall(_normal(text)):
        try:
            name = parse_designation(candidate.replace("_", ""))
        except ValueError:
            continue
        if (name.series == "other") == of_other_series:
            found.append(name.text)
    return tuple(found)


def _normal(text: str) -> str:
    if not text.isascii():
        # A footnote's raised or circled figure is no digit: 22K1¹ is not 22K11.
        text = "".join(f" *{c}" if c.isdigit() and not c.isdecimal() else c for c in text)
        text = re.sub("[‐-―−]", "-", unicodedata.normalize("NFKC", text))
    return text.upper()

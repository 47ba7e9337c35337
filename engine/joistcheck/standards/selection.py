"""Which packs a plan is checked against."""

from collections.abc import Collection, Sequence

from joistcheck.facts.member import material_of
from joistcheck.language.compiled import CompiledPack
from joistcheck.plan import Plan
from joistcheck.standards.catalogue import Catalogue

DEFAULTS = {"steel": ("sji-100-2020", "osha-1926-757"), "timber": ("bs-5268-7.1",)}
ON_DRAWINGS = "ibc-2207"


def select(plan: Plan, standards: Sequence[str] | None, catalogue: Catalogue) -> list[CompiledPack]:
    """The caller's standards, else the plan's, else the defaults; and always the user's own."""
    place = "--standard" if standards else f"{plan.origin.file}: standards"
    ids = standards or standards_of(plan, catalogue.ids)
    wanted = [i if i in catalogue.ids else i.lower() for i in ids]
    return [catalogue.compiled(i, place) for i in dict.fromkeys([*wanted, *catalogue.own])]


def standards_of(plan: Plan, installed: Collection[str]) -> list[str]:
    """Those that it names, or else those of its materials; and what a drawing must show."""
    materials = set(map(material_of, plan.members))
    if plan.landings or not materials:
        materials.add("steel")
    usual = [i for material, ids in DEFAULTS.items() if material in materials for i in ids]
    ids = plan.standards or [pack_id for pack_id in usual if pack_id in installed]
    is_drawn = plan.origin.reading.drawings and ON_DRAWINGS in installed
    return list(dict.fromkeys([*ids, ON_DRAWINGS] if is_drawn else ids))

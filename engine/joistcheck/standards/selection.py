"""Which packs a plan is checked against."""

from collections.abc import Sequence

from joistcheck.facts.member import material_of
from joistcheck.language.compiled import CompiledPack
from joistcheck.plan import Plan
from joistcheck.standards.catalogue import Catalogue

DEFAULTS = {"steel": ("sji-100-2020", "osha-1926-757"), "timber": ("bs-5268-7.1",)}


def select(plan: Plan, standards: Sequence[str] | None, catalogue: Catalogue) -> list[CompiledPack]:
    """The caller's standards, else the plan's, else the defaults; and always the user's own."""
    place = "--standard" if standards else f"{plan.origin.file}: standards"
    if not (ids := standards or plan.standards):
        materials = set(map(material_of, plan.members))
        if plan.landings or not materials:
            materials.add("steel")
        ids = [i for m, usual in DEFAULTS.items() if m in materials for i in usual]
        ids = [pack_id for pack_id in ids if pack_id in catalogue.ids]
    wanted = [i if i in catalogue.ids else i.lower() for i in ids]
    return [catalogue.compiled(i, place) for i in dict.fromkeys([*wanted, *catalogue.own])]

"""What drawings write for a value that the plan has one word for."""

import re

_CHOICES = {
    "support": {
        "steel": r"(?:structural |steel )?(?:joist girder|wide flange|w ?\d+ ?x ?[\d.]+)"
        r"|stl|(?:structural )?steel(?: beam| girder| column| angle)?",
        "masonry": r"(?:cmu|masonry|brick|(?:concrete )?block|concrete masonry)"
        r"(?: wall| bond beam)?",
        "concrete": r"(?:conc\.?|concrete|precast|tilt.?up)(?: wall| beam| panel)?",
    },
    "use": {"floor": r"flr|mezz(?:anine)?(?: floor)?", "roof": r"(?:low|high|main) roof"},
}
_USUAL = re.compile(r"(?:sji )?(?:std|standard|typ|typical)\.?", re.I)


def choice_in(cell: str, key: str) -> str:
    """`CMU wall` as `masonry`. A bare `beam` or `wall` names no material, and is left as it is."""
    for choice, pattern in _CHOICES.get(key, {}).items():
        if re.fullmatch(pattern, cell, re.I):
            return choice
    return cell


def is_the_usual(cell: str) -> bool:
    """`Std` leaves a detail to the general notes."""
    return bool(_USUAL.fullmatch(cell))


LOAD_HEADING = re.compile(
    r"(?<![a-z])(?:load|dead|live|snow|drift|wind|rain|seismic|collateral|partition|mech|axial"
    r"|moment|shear|reaction|defl|superimposed|uplift|factored"
    r"|(?:s?i?dl|[ltswc]l|udl|psf|plf|klf|ksf|k|kips?|lbs?|kn|kpa|kg)(?![a-z]))",
    re.I,
)

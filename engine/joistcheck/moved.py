"""Import paths of earlier releases, which still give the same modules."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

_HOMES = {
    "catalogue": "standards.catalogue",
    "checker": "checking.checker",
    "client": "cli.client",
    "erection": "site",
    "erection.crew_sheet": "sequence.crew_sheet",
    "erection.method": "sequence.method",
    "erection.probe": "sequence.probe",
    "erection.sequence": "sequence.order",
    "evaluation": "checking.evaluation",
    "gaps": "checking.gaps",
    "remedies": "checking.remedies",
    "standards.examples": "checking.examples",
    "summaries": "checking.summaries",
}


def _home(name: str) -> str | None:
    package, _, path = name.partition(".")
    if package != "joistcheck":
        return None
    if path in _HOMES:
        return f"{package}.{_HOMES[path]}"
    parent, _, child = path.rpartition(".")
    return f"{package}.{_HOMES[parent]}.{child}" if parent in _HOMES else None


class Moved:
    """An import finder and loader in one."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name == "joistcheck.erection":  # its modules went to two packages, so it stays empty
            return ModuleSpec(name, None, is_package=True)
        return ModuleSpec(name, self) if _home(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        # Python returns whatever stands under the name once this is done.
        sys.modules[module.__name__] = importlib.import_module(_home(module.__name__) or "")

"""A compliance checker for joist placement plans."""

import importlib
import sys
from typing import TYPE_CHECKING, Any

from joistcheck.moved import Moved
from joistcheck.version import __version__

if TYPE_CHECKING:
    from joistcheck.checking.checker import check
    from joistcheck.errors import InputError, Problem
    from joistcheck.plan import Plan
    from joistcheck.readers import File, ReadOptions, load_plan, read_plan
    from joistcheck.report import Finding, Report

__all__ = [
    "File",
    "Finding",
    "InputError",
    "Plan",
    "Problem",
    "ReadOptions",
    "Report",
    "__version__",
    "check",
    "load_plan",
    "read_plan",
]

sys.meta_path.insert(0, Moved())


def __getattr__(name: str) -> Any:
    """Names load on first use, so that the command line can set Python up before they do."""
    for module in (
        ("errors", "plan", "readers", "report", "checking.checker") if name in __all__ else ()
    ):
        if found := getattr(importlib.import_module(f"{__name__}.{module}"), name, None):
            globals()[name] = found
            return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

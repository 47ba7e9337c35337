"""IFC models. ifcopenshell is slow to load and optional, so it is imported on first use."""

from joistcheck.errors import InputError
from joistcheck.plan.build import Draft
from joistcheck.readers.options import File, ReadOptions


def read(file: File, options: ReadOptions | None = None) -> Draft:
    try:
        import ifcopenshell  # noqa: F401
    except ImportError:
        cause = "reading an IFC model needs the ifc extra: pip install 'joistcheck[ifc]'"
        raise InputError.at(file.name, cause) from None
    from joistcheck.readers.ifc.draft import draft_of
    from joistcheck.readers.ifc.step import open_model

    return draft_of(open_model(file), file.name, options or ReadOptions())

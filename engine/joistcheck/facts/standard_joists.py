"""SJI's standard K and LH joists, from the `sji-load-tables` package."""

import json
from bisect import bisect_left
from collections import defaultdict
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from joistcheck.errors import InputError
from joistcheck.language.runtime import at_most
from joistcheck.plan.designation import Designation, parse_designation
from joistcheck.units import UNITS

_FT, _PLF = UNITS["ft"].size, UNITS["plf"].size


@cache
def data_file() -> Path:
    spec = find_spec("sji_load_tables")
    if not spec or not spec.origin:
        raise InputError.at(
            "sji-load-tables", "this package is not installed; reinstall joistcheck"
        )
    return Path(spec.origin).parent / "data" / "joist_data.json"


def published() -> dict[str, dict[str, Any]]:
    joists: dict[str, dict[str, Any]] = json.loads(data_file().read_bytes())["joist_database"]
    return joists


class StandardJoist(NamedTuple):
    designation: Designation
    section: int
    spans: list[float]
    loads: list[float]
    """The total load in ASD, at each span."""

    def load_at(self, span: float) -> float:
        """Short of the first span, the first load is a lower bound. Past the last there is none."""
        if not at_most(span, self.spans[-1]):
            return 0.0
        index = min(bisect_left(self.spans, span), len(self.spans) - 1)
        if index == 0 or at_most(self.spans[index], span):
            return self.loads[index]
        (a, b), (first, last) = self.spans[index - 1 : index + 1], self.loads[index - 1 : index + 1]
        return first if at_most(span, a) else first + (last - first) * (span - a) / (b - a)


@cache
def _families() -> dict[tuple[str, float], list[StandardJoist]]:
    families = defaultdict(list)
    for text, data in published().items():
        name = parse_designation(text)
        spans = [span * _FT for span in data["span_ft_list"]]
        loads = [load * _PLF for load in data["total_load_ASD_plf_list"]]
        joist = StandardJoist(name, name.section or 0, spans, loads)
        families[name.series, name.nominal_depth].append(joist)
    return {key: sorted(joists, key=lambda j: j.section) for key, joists in families.items()}


def family_of(name: Designation) -> list[StandardJoist]:
    """Those of its series and depth, lightest first."""
    return _families().get((name.series, name.nominal_depth), [])

import argparse
import sys
from collections import Counter
from fnmatch import fnmatch
from multiprocessing import Pool
from pathlib import Path

import pytest
import yaml

from joistcheck.standards.catalogue import Catalogue
from tests.mutation.mutants import CAUGHT, SAME, SURVIVED, Mutator

EQUIVALENT = Path(__file__).parent / "equivalent"


def excused(pack_id):
    """Mutants that cannot change behaviour: each name, with the reason."""
    reasons = {}
    for path in EQUIVALENT.glob(f"{pack_id}.*yaml"):
        reasons |= yaml.safe_load(path.read_text()) or {}
    return reasons


def judge(pack_id, only, share, shares):
    results = []
    mutants = [m for m in Mutator(pack_id).mutants() if fnmatch(m.place, f"*/{only}:*")]
    for mutant in mutants[share::shares]:
        try:
            results.append((mutant.name, mutant.place, mutant.judge()))
        except pytest.skip.Exception:
            results.append((mutant.name, mutant.place, "skipped without ../shared"))
    return results


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.mutation")
    parser.add_argument("packs", nargs="*", default=Catalogue().ids)
    parser.add_argument("--only", default="*", help="mutate only these files, such as '5.4*'")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    faults = 0
    with Pool(options.jobs) as pool:
        for pack_id in options.packs:
            shares = [(pack_id, options.only, n, options.jobs) for n in range(options.jobs)]
            results = [result for share in pool.starmap(judge, shares) for result in share]
            reasons, counts = excused(pack_id), Counter({CAUGHT: 0, SAME: 0, SURVIVED: 0})
            for name, place, verdict in sorted(results, key=lambda result: result[1]):
                verdict = SAME if verdict == SURVIVED and reasons.get(name) else verdict
                counts[verdict] += 1
                if verdict == SURVIVED:
                    print(f"{place}: survived: {name}")
            stale = reasons.keys() - {name for name, _, verdict in results if verdict != CAUGHT}
            for name in sorted(stale) if options.only == "*" else ():
                print(f"{pack_id}: listed as equivalent, but caught or gone: {name}")
                faults += 1
            tally = ", ".join(f"{count} {verdict}" for verdict, count in counts.items())
            print(f"{pack_id}: {len(results)} mutants: {tally}", flush=True)
            faults += counts[SURVIVED]
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())

"""The whole `joistcheck check`, with the default packs, against the released main.

python -m benchmarks.command [--released VENV] [--only text|xlsx|json]

The schedules are bare, as people bring them: no seats, welds, bridging or deck. Exits 1 if the two
releases do not fail the same marks.
"""

import argparse
import csv
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median_low

from benchmarks.common import RELEASED, against, members

WORK = {"text": (20_000, 8, 3), "xlsx": (2_000, 8, 7), "json": (100_000, 3, 1)}
"""By format: the marks, how many times as fast as the released main it should be, and the runs."""
MOST_MB = 500
HEADINGS = {"mark": "Mark", "designation": "Designation", "span": "Span", "spacing": "Spacing"}
HEADINGS |= {"use": "Use", "loads.dead": "Dead load", "loads.live": "Live load"}


def write_schedule(path: Path, count: int) -> None:
    with path.open("w", newline="") as out:
        writer = csv.writer(out)
        writer.writerow(HEADINGS.values())
        writer.writerows([member[key] for key in HEADINGS] for member in members(count))


def timed(venv: Path, schedule: Path, form: str, report: Path) -> tuple[float, float]:
    """Seconds of processor time, and the peak resident memory in MB."""
    command = [venv / "bin" / "joistcheck", "check", schedule, "--format", form, "--output", report]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != 1:
        sys.exit(f"The schedule has mistakes, so the check in {venv} should have exited 1.")
    memory = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return usage.ru_utime + usage.ru_stime, memory


def failing_marks(venv: Path, schedule: Path, report: Path) -> set[str]:
    timed(venv, schedule, "json", report)
    return {
        f["member"] for f in json.loads(report.read_bytes())["findings"] if f["outcome"] == "fail"
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--released", type=Path, default=RELEASED)
    parser.add_argument("--only", choices=list(WORK))
    options = parser.parse_args()
    venvs = {"released": options.released, "this": Path(sys.prefix)}
    with tempfile.TemporaryDirectory() as folder:
        schedule, report = Path(folder, "schedule.csv"), Path(folder, "report")
        # This also fills the caches of bytecode and of compiled packs.
        write_schedule(schedule, 500)
        before, now = (failing_marks(venv, schedule, report) for venv in venvs.values())
        if before != now:
            sys.exit(f"The releases disagree on {', '.join(sorted(before ^ now))}.")
        for form in [options.only] if options.only else WORK:
            count, target, runs = WORK[form]
            write_schedule(schedule, count)
            # They take turns, and the middle run counts, since one short run may be lucky.
            turns = [
                [timed(v, schedule, form, report) for v in venvs.values()] for _ in range(runs)
            ]
            costs = dict(zip(venvs, map(median_low, zip(*turns, strict=True)), strict=True))
            for name, (seconds, memory) in costs.items():
                print(f"  {name:8} {seconds:6.1f} s {memory:5.0f} MB")
            ratio = costs["released"][0] / costs["this"][0]
            against(f"{count:,} marks to {form}", ratio, target, at_least=True)
            if form == "json":
                met = "met" if costs["this"][1] < MOST_MB else "MISSED"
                print(f"Its memory: {costs['this'][1]:.0f} MB (target: under {MOST_MB}; {met})")


if __name__ == "__main__":
    main()

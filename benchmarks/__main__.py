"""Run each benchmark in turn, each in its own process."""

import subprocess
import sys

NAMES = ("command", "bill", "drawing", "ifc", "startup", "throughput", "events", "engines")

failed = False
for name in NAMES:
    print(f"\n{name}", flush=True)
    failed |= subprocess.run([sys.executable, "-m", f"benchmarks.{name}"]).returncode != 0
sys.exit(failed)

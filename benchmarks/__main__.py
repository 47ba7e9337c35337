"""Run each benchmark in turn, each in its own process."""

import subprocess
import sys

failed = False
for name in ("engines", "ifc", "drawing", "startup", "scale", "events", "throughput"):
    print(f"\n{name}", flush=True)
    failed |= subprocess.run([sys.executable, "-m", f"benchmarks.{name}"]).returncode != 0
sys.exit(failed)

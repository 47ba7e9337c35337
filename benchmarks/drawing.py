"""One sheet of 800 members, from the file on disk to the report, as PDF and as DXF.

    python -m benchmarks.drawing

Exits 1 if a member is misread or a check takes more than the target.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import joistcheck
from tests.drawings.seeded import CLUTTER, Floor, Habits
from tests.drawings.support import pieces
from tools.drafting import dxf_bytes, pdf_bytes

TARGET = 10


def main() -> None:
    habits = Habits(scale=192, setback=30, girders=True, clutter=CLUTTER)
    styles = ("both_ends", "across", "stacked", "ditto")
    floor = Floor([660] * 8, [8] * 13, 96, styles, habits, sizes=("30K266/122", "32LH260/116"))
    files = {"pdf": pdf_bytes(floor, scale=192), "dxf": dxf_bytes(floor.dxf())}
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        for kind, data in files.items():
            path = Path(folder, f"sheet.{kind}")
            path.write_bytes(data)
            is_right = pieces(joistcheck.read_plan(path)) == floor.truth
            start = sum(os.times()[2:4])
            command = [sys.executable, "-m", "joistcheck", "check", path]
            subprocess.run(command, capture_output=True, check=False)
            seconds = sum(os.times()[2:4]) - start
            met = is_right and seconds < TARGET
            missed |= not met
            print(
                f"{kind}: {floor.truth.total()} members {'read' if is_right else 'MISREAD'} and "
                f"checked in {seconds:.1f} s of CPU "
                f"(target: {TARGET} s; {'met' if met else 'MISSED'})"
            )
    sys.exit(missed)


if __name__ == "__main__":
    main()

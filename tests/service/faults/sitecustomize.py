"""Plans that misbehave, for a service whose PYTHONPATH has this folder.

The product has no plan that crashes it, so these go by the project's name.
"""

import os
import signal
import sys
import time
from pathlib import Path

import joistcheck


def check(plan, *arguments, **options):
    if plan.project == "crashes":
        os.kill(os.getpid(), signal.SIGKILL)
    if plan.project == "raises":
        raise ZeroDivisionError("division by zero")
    if plan.project == "overruns":
        # A day passes in this process alone, so the limit need not be short for other plans.
        clock = time.monotonic
        time.monotonic = lambda: clock() + 86_400
    while plan.project in ("held", "overruns") and not Path("released").exists():
        time.sleep(0.05)
    return real_check(plan, *arguments, **options)


def load_plan(file, options=None):
    if file.name == "crashes-the-reader.yaml":
        os.kill(os.getpid(), signal.SIGKILL)
    return real_load_plan(file, options)


if "resource_tracker" not in sys.orig_argv[-1]:  # which need not pay for importing the engine
    real_check, real_load_plan = joistcheck.check, joistcheck.load_plan
    joistcheck.check, joistcheck.load_plan = check, load_plan

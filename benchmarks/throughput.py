"""Seeded plans through Redis: one worker against the released main's, and against two workers.

python -m benchmarks.throughput [--released VENV] [--plans 200] [--bare] [--database postgresql]

The queue is filled first, and the clock runs from the first check's start to the last one's end,
so the figure is the workers' alone. Their processor time leaves out that of an idle start and stop.
"""

import argparse
import os
import resource
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

import sqlalchemy as sa

from benchmarks.common import RELEASED, against
from joistcheck_worker.store import queue
from joistcheck_worker.store.tables import checks
from tests.service.deployment import Deployment
from tests.service.plans import seeded
from tests.service.servers import Postgres

_COLUMNS = ("status", "summary", "started_at", "finished_at")  # which every release has


class Run(NamedTuple):
    intake: float
    """Plans a second, as is `rate`."""
    rate: float
    cpu: float
    """Seconds a plan."""
    summaries: list[dict[str, int]]


def drain(folder, program, plans, workers, database_url):
    with Deployment(folder, redis=True, program=program, database_url=database_url) as service:
        service.start(workers=0)
        service.start_worker().stop()  # it may have the packs to compile
        idle = _work_off(service, workers)
        started = time.perf_counter()
        for plan in plans:
            service.submit(plan)
        intake = len(plans) / (time.perf_counter() - started)
        cpu = _work_off(service, workers) - idle
        rows = service.db.rows(sa.select(*checks.c[_COLUMNS]).order_by(checks.c.created_at))
    assert all(row["status"] == "done" for row in rows), "a check ended in error"
    seconds = max(row["finished_at"] for row in rows) - min(row["started_at"] for row in rows)
    return Run(intake, len(plans) / seconds, cpu / len(plans), [row["summary"] for row in rows])


def _work_off(service, workers):
    """The processor time of these workers, from their start until the queue is empty."""
    before = _spent()
    running = [service.spawn("worker") for _ in range(workers)]
    for worker in running:
        worker.wait_for_output("worker ready")
    while queue.count(service.db, "queued") or queue.count(service.db, "running"):
        assert all(worker.popen.poll() is None for worker in running), "a worker ended"
        time.sleep(0.5)
    for worker in running:
        worker.stop()
    return _spent() - before


def _bare(plan):
    keys = ("mark", "designation", "span")
    return {"members": [{key: member[key] for key in keys} for member in plan["members"]]}


def _spent():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--released", type=Path, default=RELEASED)
    parser.add_argument("--bare", action="store_true", help="give only designations and spans")
    parser.add_argument("--plans", type=int, default=200)
    parser.add_argument("--members", type=int, default=100)
    parser.add_argument("--database", choices=["sqlite", "postgresql"], default="sqlite")
    options = parser.parse_args()
    plans = [seeded(seed, options.members) for seed in range(options.plans)]
    plans = list(map(_bare, plans)) if options.bare else plans
    print(f"{len(plans)} plans of {options.members} members, {options.database}, ", end="")
    print(f"{os.cpu_count()} cores")
    ours, runs = [sys.executable, "-m", "joistcheck"], {}
    rivals = {"one worker": (ours, 1), "two workers": (ours, 2)}
    if (released := options.released.absolute() / "bin/joistcheck").exists():
        rivals["released"] = [released], 1
    else:
        print(f"There is no {released} to compare with; `make bench` installs it.")
    with ExitStack() as stack:
        postgres = Postgres() if options.database == "postgresql" else None
        if postgres:
            stack.callback(postgres.remove)
            postgres.start()
        for label, (program, workers) in rivals.items():
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            url = postgres and postgres.new_database()
            run = runs[label] = drain(folder, program, plans, workers, url)
            findings = sum(sum(summary.values()) for summary in run.summaries) // len(plans)
            print(
                f"{label:12} {run.rate:5.1f} plans/s; {run.cpu * 1000:.0f} ms of processor and "
                f"{findings:,} findings a plan; taken in at {run.intake:.1f} plans/s"
            )
    one, two = runs["one worker"], runs["two workers"]
    assert one.summaries == two.summaries, "the two runs disagree"
    against("Rate of two workers over one", two.rate / one.rate, 1.7, at_least=True)
    if other := runs.get("released"):
        against("Speed over the released, by processor time", other.cpu / one.cpu, 4, at_least=True)


if __name__ == "__main__":
    main()

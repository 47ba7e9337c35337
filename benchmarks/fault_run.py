"""Submit plans while workers and Redis are killed at random; every report must still be right.

python -m benchmarks.fault_run [--plans 500] [--database sqlite|postgresql] [--seed 1]
"""

import argparse
import json
import random
import sys
import tempfile
import time
from collections import Counter
from contextlib import ExitStack
from pathlib import Path

from tests.service.deployment import Deployment
from tests.service.forks import run
from tests.service.plans import seeded
from tests.service.processes import wait_for
from tests.service.servers import Postgres


def fault_run(folder, plans, seed=1, **settings):
    """Counts of what was killed, and of the reports that equal the command line's."""
    names = [f"plan-{number}.json" for number in range(plans)]
    for number, name in enumerate(names):
        (folder / name).write_text(json.dumps(seeded(f"{seed}-{number}", 10), indent=1))
    with Deployment(folder, redis=True, **settings) as service:
        workers = service.start(workers=2)
        check_ids, counts = _submit_under_fire(service, workers, names, random.Random(seed))
        checks = [service.ended(check_id) for check_id in check_ids]
        counts["checks stored"] = service.http.get("/v1/checks").json()["total"]
        counts["checks that took more than one attempt"] = sum(c["attempts"] > 1 for c in checks)
        counts["reports equal to the command line's"] = _count_right(service, checks)
    return counts


def _count_right(service, checks):
    right = 0
    for start in range(0, len(checks), 50):
        batch = checks[start : start + 50]
        names = [check["file"] for check in batch]
        local = json.loads(
            run("check", *names, "--format=json", "--all", cwd=service.folder).stdout
        )
        for check, expected in zip(batch, local if len(batch) > 1 else [local], strict=True):
            stored = service.http.get(f"/v1/checks/{check['id']}/report?all=true")
            right += check["edition"] == 1 and stored.json() == expected
    return right


def _submit_under_fire(service, workers, names, draw):
    """Ten plans at a time. Each kill falls while there is work in hand."""
    check_ids, counts, victims = [], Counter(), []
    for start in range(0, len(names), 10):
        for name in names[start : start + 10]:
            files = {"plan": (name, (service.folder / name).read_bytes())}
            answer = service.http.post("/v1/checks", files=files)
            assert answer.status_code == 202, answer.text
            check_ids.append(answer.json()["id"])
        if service.redis.process.popen.poll() is not None:
            service.redis.start()
        batch = check_ids[start:]
        wait_for(lambda b=batch: any(service.status(i)["attempts"] for i in b), "work to start")
        time.sleep(draw.uniform(0, 0.05))
        victims = victims or draw.sample([0, 1, "redis"], 3)
        if (victim := victims.pop()) == "redis":
            service.redis.kill()  # it stays down while the next ten are submitted
            counts["Redis kills"] += 1
        else:
            workers[victim].kill()
            workers[victim] = service.spawn("worker")
            counts["worker kills"] += 1
    if service.redis.process.popen.poll() is not None:
        service.redis.start()
    return check_ids, counts


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plans", type=int, default=500)
    parser.add_argument("--database", choices=["sqlite", "postgresql"], default="postgresql")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with ExitStack() as stack:
        folder, url = Path(stack.enter_context(tempfile.TemporaryDirectory())), None
        if options.database == "postgresql":
            stack.callback((postgres := Postgres()).remove)
            postgres.start()
            url = postgres.new_database()
        counts = fault_run(folder, options.plans, options.seed, database_url=url)
    print(f"{options.plans:5} plans submitted")
    for what, count in counts.items():
        print(f"{count:5} {what}")
    right = counts["reports equal to the command line's"]
    return 0 if right == counts["checks stored"] == options.plans else 1


if __name__ == "__main__":
    sys.exit(main())

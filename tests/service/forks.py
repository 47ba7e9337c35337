"""The `joistcheck` command, in processes forked from one that has already done its imports.

The imports take ten times as long as most that these tests then ask of the command.
"""

import gc
import importlib
import json
import os
import runpy
import subprocess
import sys
import tempfile
import threading
import time
from functools import cache
from pathlib import Path

_IMPORTED = (
    "alembic.command",
    "celery.apps.worker",
    "celery.concurrency.prefork",
    "joistcheck.cli.check",
    "joistcheck.cli.client",
    "joistcheck_api.server",
    "joistcheck_worker.consumer",
    "kombu.transport.redis",
    "psycopg",
)
_turn = threading.Lock()


class Fork:
    """As much of Popen as the tests use. The process leads a group of its own."""

    def __init__(self, arguments, stdout, stderr, env=None, cwd=None):
        self.args, self.returncode = ["joistcheck", *map(str, arguments)], None
        place = [dict(os.environ if env is None else env), str(cwd or Path.cwd())]
        self.pid = _ask([self.args, str(stdout), str(stderr), *place])

    def poll(self):
        if self.returncode is None:
            self.returncode = _ask(self.pid)
        return self.returncode

    def wait(self, timeout=300):
        deadline = time.monotonic() + timeout
        while self.poll() is None:
            assert time.monotonic() < deadline, f"timed out waiting for {self.args}"
            time.sleep(0.02)
        return self.returncode

    def send_signal(self, how):
        if self.poll() is None:
            os.kill(self.pid, how)


def run(*arguments, **options):
    """As tests.support.run."""
    with tempfile.TemporaryDirectory() as folder:
        outputs = Path(folder, "stdout"), Path(folder, "stderr")
        fork = Fork(arguments, *outputs, **options)
        return subprocess.CompletedProcess(fork.args, fork.wait(), *map(Path.read_text, outputs))


def _ask(request):
    with _turn:
        parent = _parent()
        print(json.dumps(request), file=parent.stdin, flush=True)
        return json.loads(parent.stdout.readline())


@cache
def _parent():
    """It ends when this process does, and so closes its input."""
    command = [sys.executable, "-c", f"import {__name__} as forks; forks.serve()"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, cwd=Path(__file__).parents[2], **pipes)


def serve():
    """A process id asks for its exit status; anything else, for a new process."""
    for name in _IMPORTED:
        importlib.import_module(name)
    gc.freeze()
    for request in map(json.loads, sys.stdin):
        if isinstance(request, int):
            ended, status = os.waitpid(request, os.WNOHANG)
            answer = os.waitstatus_to_exitcode(status) if ended else None
        elif not (answer := os.fork()):
            return _become(*request)
        print(json.dumps(answer), flush=True)
    return None


def _become(arguments, stdout, stderr, environment, folder):
    os.setsid()
    for number, path in enumerate((os.devnull, stdout, stderr)):
        flags = os.O_WRONLY | os.O_CREAT | os.O_APPEND if number else os.O_RDONLY
        os.dup2(opened := os.open(path, flags), number)
        os.close(opened)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for entry in filter(None, environment.get("PYTHONPATH", "").split(os.pathsep)):
        if (script := Path(entry, "sitecustomize.py")).exists():
            exec(script.read_text(), {})  # as Python would have at its start
    sys.argv[:] = arguments
    runpy.run_module("joistcheck", run_name="__main__")

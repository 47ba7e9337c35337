"""Real processes for tests and benchmarks, each in a group of its own so that all of it can end."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress

from tests.service.forks import Fork

PATIENCE = 120


def wait_for(condition, what, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"timed out waiting for {what}"
        time.sleep(0.02)
    return result


class Port:
    """A port that stays ours from its choice until it is closed, across restarts of its server.

    The system gives a bound port to nobody who asks for any, and lets a server that names it
    listen there while this socket does not.
    """

    def __init__(self):
        self._socket = socket.socket()
        self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        # BSD lets two sockets share a port only if their addresses differ.
        self._socket.bind(("127.0.0.1" if sys.platform == "linux" else "", 0))
        self.number = self._socket.getsockname()[1]

    def __enter__(self):
        return self.number

    def __exit__(self, *_):
        self.close()

    def close(self):
        self._socket.close()


class Process:
    def __init__(self, command, log, **options):
        self.log = log
        with log.open("wb") as out:
            self.popen = subprocess.Popen(
                list(map(str, command)),
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=out,
                start_new_session=True,
                **options,
            )

    def output(self):
        return self.log.read_text(errors="replace")

    def records(self):
        """The JSON log, less a line that is still being written."""
        return [json.loads(line) for line in self.output().split("\n")[:-1] if line[:1] == "{"]

    def wait_until(self, condition, what):
        def ready():
            assert self.popen.poll() is None, f"{self.popen.args} ended:\n{self.output()}"
            return condition()

        return wait_for(ready, what)

    def wait_for_output(self, text):
        self.wait_until(lambda: text in self.output(), f"{text!r} in {self.log}")

    def stop(self, how=signal.SIGTERM):
        """Signal the first process alone, and wait for it."""
        self.popen.send_signal(how)
        return self.popen.wait(PATIENCE)

    def kill(self):
        """As a power cut would."""
        if self.popen.returncode is None:
            self.popen.send_signal(signal.SIGSTOP)  # or a new fork could make its group too late
            with suppress(ProcessLookupError):
                os.killpg(self.popen.pid, signal.SIGKILL)
            self.popen.send_signal(signal.SIGKILL)
            self.popen.wait()


class Command(Process):
    """`joistcheck` with these arguments, started quickly."""

    def __init__(self, arguments, log, **options):
        self.log = log
        log.write_bytes(b"")
        self.popen = Fork(arguments, log, log, **options)

"""The system's Redis and PostgreSQL, each started afresh on a port of its own."""

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
import uuid
from pathlib import Path

import psycopg

from tests.service.processes import Port, Process
from tests.support import program


def postgres_programs():
    """Debian keeps them off PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), reverse=True)
    return Path(program("initdb", *debian)).resolve().parent


class Redis:
    """It saves nothing, so it always restarts empty."""

    def __init__(self, folder):
        self.folder, self._held, self.process = folder, Port(), None
        self.port = self._held.number
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        command = [program("redis-server"), "--bind", "127.0.0.1", "--port", self.port]
        self.process = Process([*command, "--save", ""], self.folder / "redis.log", cwd=self.folder)
        self.process.wait_for_output("Ready to accept")

    def kill(self):
        if self.process:
            self.process.kill()

    def remove(self):
        self.kill()
        self._held.close()


class Postgres:
    def __init__(self, user="joistcheck", password=None):
        self.programs = postgres_programs()
        self.user, self.password = user, password or uuid.uuid4().hex
        self._held, self.process = Port(), None
        self.port = self._held.number
        # Not under pytest's folder, which only its owner can enter: PostgreSQL refuses to be root.
        self.folder = Path(tempfile.mkdtemp(prefix="joistcheck-postgres-"))
        self._as_owner = {"cwd": self.folder}
        if os.geteuid() == 0:
            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            self._as_owner |= {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        (self.folder / "password").write_text(self.password)
        (self.folder / "password").chmod(0o644)
        options = ["--auth=scram-sha-256", "--pwfile=password", "--no-sync", "--no-locale"]
        initdb = [self.programs / "initdb", "-D", "data", "-U", user, "-E", "UTF8", *options]
        subprocess.run(initdb, check=True, stdout=subprocess.DEVNULL, **self._as_owner)

    def start(self):
        command = [self.programs / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", self.port]
        self.process = Process([*command, "-k", "", "-F"], self.folder / "log", **self._as_owner)
        self.process.wait_for_output("ready to accept connections")

    def crash(self):
        """An immediate shutdown: connections drop, and the next start recovers from the log."""
        self.process.stop(signal.SIGQUIT)

    def url(self, name):
        return f"postgresql://{self.user}:{self.password}@127.0.0.1:{self.port}/{name}"

    def new_database(self, name=None, options=""):
        name = name or f"test_{uuid.uuid4().hex}"
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} {options}")
        return self.url(name)

    def remove(self):
        if self.process:
            self.crash()
        self._held.close()
        shutil.rmtree(self.folder)

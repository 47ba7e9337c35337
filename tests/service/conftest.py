import os
import sys
import uuid
from contextlib import ExitStack
from pathlib import Path

import pytest

from tests.service.deployment import Deployment
from tests.service.servers import Postgres

FAULTS = Path(__file__).with_name("faults")


@pytest.fixture(scope="session")
def postgres():
    server = Postgres()
    try:
        server.start()
        yield server
    finally:
        server.remove()


@pytest.fixture(scope="session", params=["sqlite", "postgresql"])
def new_database(request):
    """Makes the URL of an empty database; None leaves the service to its default, SQLite."""
    if request.param == "sqlite":
        return lambda: None
    return request.getfixturevalue("postgres").new_database


@pytest.fixture
def deploy(tmp_path):
    """Makes a deployment that knows the misbehaving plans of faults/sitecustomize.py."""
    with ExitStack() as stack:

        def make(**settings):
            deployment = stack.enter_context(Deployment(tmp_path, **settings))
            paths = [str(FAULTS), *filter(None, [os.environ.get("PYTHONPATH")])]
            deployment.environment["PYTHONPATH"] = os.pathsep.join(paths)
            return deployment

        yield make


@pytest.fixture(scope="session")
def local(tmp_path_factory):
    """`joistcheck serve` as a newcomer runs it: embedded, on SQLite, with no token."""
    folder, program = tmp_path_factory.mktemp("local"), [sys.executable, "-m", "joistcheck"]
    with Deployment(folder, program=program, max_upload_mb=2) as deployment:
        deployment.start()
        yield deployment


@pytest.fixture(scope="session")
def hosted(tmp_path_factory, new_database):
    """A service with tokens, on each database."""
    with Deployment(tmp_path_factory.mktemp("hosted"), database_url=new_database()) as deployment:
        deployment.start()
        deployment.client_for("somebody", "read")
        yield deployment


@pytest.fixture
def team():
    return f"team {uuid.uuid4().hex[:8]}"


@pytest.fixture
def reviewer(hosted, team):
    """A client in a team of its own, which therefore starts with no checks."""
    with hosted.client_for(team, "review") as client:
        yield client

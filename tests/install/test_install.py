"""Install into a clean environment outside the checkout, and use the product from there."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

from tests.service.processes import Port, wait_for
from tests.support import ROOT

VERSIONS = ("3.11", "3.12", "3.13")


def interpreter(version):
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"), "versions")
    for path in [*pyenv.glob(f"{version}.*/bin/python"), shutil.which(f"python{version}")]:
        if (
            path
            and subprocess.run(
                [path, "-m", "ensurepip", "--version"], capture_output=True
            ).returncode
            == 0
        ):
            return path
    return pytest.skip(f"Python {version} is not installed")


def succeed(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout[-2000:] + result.stderr[-2000:]


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    succeed(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    (built,) = folder.glob("*.whl")
    return built


@pytest.mark.parametrize("source", ["wheel", "git"])
@pytest.mark.parametrize("version", VERSIONS)
def test_a_clean_install_checks_and_serves(version, source, wheel, tmp_path):
    if source == "git" and not (ROOT / ".git").exists():
        pytest.skip("this is not a Git checkout")
    succeed(interpreter(version), "-m", "venv", tmp_path / "venv")
    # With no compiler to be found, anything that needs one fails to install.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"} | {
        "CC": "no-compiler",
        "JOISTCHECK_CACHE": str(tmp_path / "cache"),
    }
    options = {"cwd": tmp_path, "env": environment}
    target = wheel if source == "wheel" else f"git+{ROOT.as_uri()}"
    pinned = ("--constraint", ROOT / "requirements.lock")
    succeed(tmp_path / "venv/bin/pip", "install", "--no-compile", *pinned, target, **options)
    command = str(tmp_path / "venv/bin/joistcheck")
    plan = shutil.copy(ROOT / "examples/warehouse.yaml", tmp_path)
    succeed(command, "check", plan, "--output", "report.pdf", **options)
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")

    held = Port()
    port = held.number
    with (tmp_path / "serve.log").open("w") as log:
        arguments = [command, "serve", "--port", str(port), "--data", "data"]
        server = subprocess.Popen(arguments, stdout=log, stderr=log, **options)
    try:
        with httpx.Client(
            base_url=f"http://127.0.0.1:{port}", timeout=600, trust_env=False
        ) as http:
            wait_for(lambda: _is_up(http), "the service", 300)
            assert "joistcheck" in http.get("/").text
            files = {"plan": ("warehouse.yaml", Path(plan).read_bytes())}
            assert http.post("/v1/checks?wait=300", files=files).json()["verdict"] == "pass"
    finally:
        server.terminate()
        server.wait(300)
        held.close()


def _is_up(http):
    try:
        return http.get("/readyz").is_success
    except httpx.TransportError:
        return False

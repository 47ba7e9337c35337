"""durable-rules names a function that Python 3.13 removed. Its extra must work there too."""

import os
import subprocess
import sys

import pytest

from tests.install.test_install import interpreter, succeed, wheel  # noqa: F401
from tests.support import ROOT, program


@pytest.mark.skipif(sys.platform != "linux", reason="it sets flags of the GNU linker")
def test_on_python_3_13_it_loads_or_prints_a_command_that_mends_it(wheel, tmp_path):  # noqa: F811
    program("cc")
    succeed(interpreter("3.13"), "-m", "venv", tmp_path / "venv")
    environment = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "CPPFLAGS")}
    # GCC 14 refuses an undeclared function that older compilers only warn of.
    environment |= {"CFLAGS": "-O0 -w", "JOISTCHECK_CACHE": str(tmp_path / "cache")}
    pip = (tmp_path / "venv/bin/pip", "install", "--no-compile", "--no-cache-dir")
    plan, log = ROOT / "examples/erection-plan.yaml", ROOT / "examples/erection-log.csv"

    def check():
        command = [tmp_path / "venv/bin/joistcheck", "check", plan, "--events", log]
        return subprocess.run(command, capture_output=True, text=True, env=environment)

    lazily = environment | {"LDFLAGS": "-Wl,-z,lazy"}
    succeed(*pip, "--constraint", ROOT / "requirements.lock", f"{wheel}[erection]", env=lazily)
    assert "1926.757(d)(1)(ii)" in check().stdout

    # Some systems bind every symbol as the library loads.
    environment["LDFLAGS"] = "-Wl,-z,now"
    succeed(*pip, "--force-reinstall", "--no-deps", "durable-rules==2.0.28", env=environment)
    refused = check()
    assert refused.returncode == 2
    succeed("sh", "-c", refused.stderr.partition("rebuild it: ")[2], env=environment)
    assert "1926.757(d)(1)(ii)" in check().stdout

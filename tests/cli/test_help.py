import re

import pytest
from typer.testing import CliRunner

from joistcheck.cli import COMMANDS, _app


@pytest.mark.parametrize("command", ["", *COMMANDS, "rules show", "token create"])
def test_help_shows_no_python_type(command):
    words = command.split()
    app = _app(words[:1])
    shown = CliRunner().invoke(app, [*words, "--help"]).output
    assert "Usage" in shown
    assert not re.search(r"<[a-z]", shown)

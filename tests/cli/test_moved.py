import importlib

import pytest


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("catalogue", "standards.catalogue"),
        ("client", "cli.client"),
        ("erection.sequence", "sequence.order"),
        ("erection.tracker", "site.tracker"),
        ("remedies.spacing", "checking.remedies.spacing"),
    ],
)
def test_a_released_import_path_gives_the_same_module(old, new):
    assert importlib.import_module(f"joistcheck.{old}") is importlib.import_module(
        f"joistcheck.{new}"
    )

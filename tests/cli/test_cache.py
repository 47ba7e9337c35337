"""The cache of compiled packs never changes a result."""

import os

import pytest

from joistcheck.standards.cache import cached
from joistcheck.standards.catalogue import Catalogue


@pytest.fixture
def builds(tmp_path, monkeypatch):
    monkeypatch.setenv("JOISTCHECK_CACHE", str(tmp_path / "cache"))
    pack = Catalogue().compiled("osha-1926-757")

    def builds(digest):
        calls = []
        found = cached("p", digest, lambda: calls.append(1) or pack)
        assert [rule.id for rule in found.pack.rules] == [rule.id for rule in pack.pack.rules]
        return bool(calls)

    return builds


def test_an_entry_serves_only_the_same_rule_files(builds):
    assert [builds("a"), builds("a"), builds("b"), builds("b")] == [True, False, True, False]


def test_a_damaged_entry_is_rebuilt(builds, tmp_path):
    builds("a")
    (entry,) = (tmp_path / "cache").glob("p-*")
    entry.write_bytes(entry.read_bytes()[:-9] + b"damaged..")
    assert [builds("a"), builds("a")] == [True, False]


@pytest.mark.skipif(os.name != "posix", reason="POSIX permissions")
def test_a_folder_that_others_can_write_is_not_trusted(builds, tmp_path):
    builds("a")
    (tmp_path / "cache").chmod(0o777)
    assert builds("a")


def test_an_empty_setting_turns_it_off(builds, monkeypatch):
    monkeypatch.setenv("JOISTCHECK_CACHE", "")
    assert [builds("a"), builds("a")] == [True, True]

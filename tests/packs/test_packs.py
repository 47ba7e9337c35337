"""What holds of every pack that ships."""

import pytest

from joistcheck.checking import remedies
from joistcheck.checking.examples import wrong_examples
from joistcheck.standards.catalogue import Catalogue
from tests.packs.tables import WORKED, registered, wrong_cases

CATALOGUE = Catalogue()
each_pack = pytest.mark.parametrize("pack_id", CATALOGUE.ids)


@each_pack
def test_every_example_gives_its_outcome(pack_id):
    compiled = CATALOGUE.compiled(pack_id)
    wrong = [str(p) for rule in compiled.pack.rules for p in wrong_examples(compiled, rule)]
    assert wrong == []


@each_pack
def test_every_rule_that_can_fail_says_how_to_fix_it(pack_id):
    for rule in CATALOGUE.compiled(pack_id).pack.rules:
        assert rule.fix or all(example.expected != "fail" for example in rule.examples), rule.id
        assert set(rule.suggest) <= set(remedies.names()), rule.id


@each_pack
def test_the_ledger_accounts_for_every_rule(pack_id):
    pack = CATALOGUE.compiled(pack_id).pack
    listed = {name for entry in pack.ledger for name in entry.rules}
    assert [rule.id for rule in pack.rules if rule.id not in listed] == []
    assert [name for name in listed if not CATALOGUE.rule(name)] == []


@pytest.mark.parametrize(("pack_id", "name"), list(registered()))
def test_a_table_agrees_with_its_source(pack_id, name):
    compiled = CATALOGUE.compiled(pack_id)
    table = compiled.pack.tables[name]
    listed = [case for source in registered()[pack_id, name] for case in source()]
    assert listed
    assert list(wrong_cases(table, compiled.tables[table], listed)) == []


@pytest.mark.parametrize(
    ("pack_id", "check"), [(pack_id, c) for pack_id, checks in WORKED.items() for c in checks]
)
def test_worked_figures(pack_id, check):
    check(CATALOGUE.compiled(pack_id).pack)


@each_pack
def test_every_rule_has_a_topic_and_names_its_fault(pack_id):
    rules = CATALOGUE.compiled(pack_id).pack.rules
    assert [rule.id for rule in rules if not (rule.topic and rule.fault)] == []

import re

from joistcheck.standards.catalogue import Catalogue
from tests.support import shared

ON_LOADS = r"[12]\.\d+|4\.1\.2|4\.4\.4|5\.(?:2|8|10|15)"


def test_the_clauses_on_scope_and_loads_are_in_the_ledger():
    text = shared("standards/sji-100-2020.txt").read_text()
    printed = set(re.findall(rf"^[#* ]+((?:{ON_LOADS})(?:\.\d+)*) ", text, re.MULTILINE))
    assert len(printed) == 12
    extensions = text.partition("#### 4.4.4 ")[2].partition("4.5 CONNECTIONS")[0]
    printed |= {f"4.4.4({item})" for item in re.findall(r"^[- ]*([a-z])\) ", extensions, re.M)}
    assert len(printed) == 15
    assert printed <= {entry.clause for entry in Catalogue().compiled("sji-100-2020").pack.ledger}

"""Every key of a rule file."""

from joistcheck.language.keys import FILE_KEYS, MANIFEST_KEYS, RULE_KEYS, TABLE_KEYS
from tools.reference.markdown import blocks, table

_SECTIONS = {
    "A file": FILE_KEYS,
    "A rule": RULE_KEYS,
    "A table": TABLE_KEYS,
    "`pack.yaml`, beside a file's keys": MANIFEST_KEYS,
}


def page() -> str:
    sections = (
        blocks(f"## {name}", table(("Key", "Meaning"), ((f"`{k}`", v) for k, v in keys.items())))
        for name, keys in _SECTIONS.items()
    )
    return blocks(
        "# Rule keys",
        "[The rule language](../rule-language.md) has the expressions, and [Facts](facts.md) the "
        "subjects.",
        *(section.rstrip() for section in sections),
    )

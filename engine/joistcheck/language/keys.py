"""The keys of a rule file, with the meanings that the reference prints."""

MANIFEST_KEYS = {
    "name": "The short name in citations",
    "title": "The full name",
    "design": "`true` if it judges whether a member carries its load. When such packs are "
    "selected, a member that none covers is undetermined",
    "covers": "The members that its rules apply to; all by default",
    "notice": "A sentence for every report that uses it",
    "uses": "A standard whose definitions, tables and `covers` it borrows",
}
_SHARED = "For each rule of the file that gives none"
FILE_KEYS = {
    "clause": _SHARED,
    "topic": _SHARED,
    "for": _SHARED,
    "when": "Added to each rule's own",
    "given": "Shared by every example in the file",
    "define": "Named expressions, known to the whole pack. `name(a, b): …` takes arguments",
    "tables": "Lookups, by name",
    "rules": "The rules",
    "ledger": "What becomes of each clause",
    "supplies": "Rows for a standard's table: `standard`, `table`, `file`",
}
RULE_KEYS = {
    "id": "The finding's rule is `pack/id`",
    "clause": "The standard's own number",
    "title": "What holds when it passes",
    "fault": "Heads a violation, such as `Overloaded`",
    "topic": "The line of a report's summary that it counts towards. A rule with none runs "
    "whatever `--topic` says",
    "for": "Its subject: `member` by default",
    "when": "The rule applies unless this is false",
    "require": "What must hold. Put the provided value on the left and the limit on the right",
    "under": "An expression that names the case which governs, such as a load combination",
    "fix": "What to do about a violation",
    "message": "Replaces the generated message of a violation",
    "needs": 'Replaces the generated "at least 2" in an undetermined finding, unless a value in '
    "it is not known",
    "note": "Added to the message of a violation or an undetermined finding",
    "same_as": "The id of a rule that says the same. Reports cite both on one item",
    "capacity": "`true` for a check of strength or stiffness. The highest is the member's "
    "governing utilization, and none passes while a file says something that was not understood",
    "scope": "`placement`, `fabrication` or `erection`, where it is not the subject's",
    "suggest": "Remedies to try on a violation: the modules of `checking/remedies/`. "
    "`designation` tries the rows of each table that is by `designation` and gives a `weight`",
    "given": "Shared by its examples",
    "examples": "Each is `pass`, `fail`, `undetermined` or `not_applicable`, with the keys of the "
    "member `J1`. `method`, `load_standard`, `landings`, `events` and further `members` may stand "
    "beside them. The worst outcome in that plan counts",
}
TABLE_KEYS = {
    "title": "How findings name it",
    "by": "The key columns: names, or a mapping from heading to expression",
    "along": "One more key, between whose rows values are interpolated. `by` is then exact text",
    "gives": "The value columns: names, or a mapping from heading to name",
    "rows": "The rows",
    "file": "A CSV file of them in the pack",
    "from": "An installed data package that holds them",
    "below": "Before the first row of `along`: `unknown` (the default), `same`, or that row as a "
    "bound, `at_least` or `at_most`",
    "above": "The same, past the last row",
    "otherwise": "Advice for when no row matches",
}

"""Several documents of one job, joined by mark into one draft."""

from collections.abc import Callable, Sequence
from dataclasses import fields, replace

from joistcheck.document import Node
from joistcheck.errors import InputError
from joistcheck.plan import reading
from joistcheck.plan.build import Draft
from joistcheck.plan.merge import PLAN_SETTINGS
from joistcheck.readers.formats import format_of
from joistcheck.readers.join.documents import ACROSS, Document, data_of, document_of
from joistcheck.readers.join.findings import differing, unmatched
from joistcheck.readers.join.members import Members
from joistcheck.readers.join.questions import ask_of_the_job
from joistcheck.readers.join.values import Difference
from joistcheck.readers.options import File, ReadOptions
from joistcheck.readers.understanding.answers import Unused
from joistcheck.units.quantity import in_base_units

Reader = Callable[[File, ReadOptions], Draft]

_APART = 12_000_000.0
"""Inches between the heights of two documents, whose coordinates have nothing in common."""


def read_job(file: File, options: ReadOptions, read: Reader, fill: Node) -> Draft:
    settings = Node(fill.place)
    settings.put("units", fill.get("units"), fill.place_of("units"))
    files = [file, *options.companions]
    given = [document_of(draft, settings) for draft in _drafts(files, options, read)]
    documents = sorted(given, key=lambda document: document.rank)
    members = Members(documents)
    members.join()
    tree, found = Node(file.name), [*members.discrepancies.values(), *unmatched(documents)]
    found += _join_settings(given, tree)
    _put_members(members, tree)
    sentences = [sentence for document in given for sentence in document.assumptions]
    origin = reading.Origin(
        file.name,
        given[0].origin.sha256,
        assumptions=[*sentences, *members.assumptions],
        kind=given[0].origin.kind,
        companions=[reading.Document(d.name, d.origin.sha256, d.origin.kind) for d in given[1:]],
    )
    for document in given:
        _carry_reading(document, members, origin.reading)
    ask_of_the_job(members, options, origin.reading)
    origin.reading.discrepancies += found
    return Draft(tree, origin)


def _drafts(files: Sequence[File], options: ReadOptions, read: Reader) -> list[Draft]:
    """--sheet narrows each document that has those sheets, and the others are read whole."""
    by_index, refusals = {}, []
    drawings = [format_of(file).module.endswith(".drawing") for file in files]
    for index, file in sorted(enumerate(files), key=lambda pair: drawings[pair[0]]):
        try:
            by_index[index] = read(file, options)
        except InputError as refusal:
            if not any(problem.place == "--sheet" for problem in refusal.problems):
                raise
            refusals.append(refusal)
            by_index[index] = read(file, replace(options, sheets=()))
        if any(drawings) and not drawings[index]:
            options = replace(options, marks=options.marks | _joist_marks(by_index[index]))
    drafts = [by_index[index] for index in range(len(files))]
    if len(refusals) == len(files):
        raise refusals[0]
    _share_answers(drafts)
    return drafts


def _joist_marks(draft: Draft) -> set[str]:
    members = draft.tree.get("members")
    return {
        str(member.get("mark")).upper()
        for member in (members if isinstance(members, list) else ())
        if isinstance(member, Node) and "G" not in str(member.get("designation")).upper()
    }


def _share_answers(drafts: list[Draft]) -> None:
    """A --map is a mistake only if no document has a use for it. A plan has none for any."""
    unused = [[p for p in draft.problems if isinstance(p, Unused)] for draft in drafts]
    asked = [own for own, d in zip(unused, drafts, strict=True) if d.origin.kind != "plan"]
    for draft in drafts:
        draft.problems = [
            problem
            for problem in draft.problems
            if not isinstance(problem, Unused)
            or all(any(other.option == problem.option for other in own) for own in asked)
        ]


def _join_settings(documents: list[Document], tree: Node) -> list[reading.Discrepancy]:
    found = []
    for document in documents:
        plan, name = document.plan, document.name
        for key in PLAN_SETTINGS:
            held, value = tree.get(key), getattr(plan, key)
            if held is None or (key == "units" and any(document.across.values())):
                tree.put(key, value or held, name)
            elif value not in (None, held) and key not in ("project", "units"):
                difference = Difference(key, held, value, held)
                found.append(differing("the job", tree.place_of(key), name, difference))
        if plan.standards:
            tree["standards"] = list(dict.fromkeys([*tree.get("standards", ()), *plan.standards]))
        for key in ACROSS:
            if isinstance(items := document.across[key], list):
                tree[key] = [*tree.get(key, ()), *items]
            elif items is not None:
                raise InputError.at(document.across.place_of(key), f"{key} must be a list")
    return found


def _put_members(members: Members, tree: Node) -> None:
    taken: set[str] = set()
    tree["members"], tree["beams"] = [], []
    for number, document in enumerate(members.documents):
        own = members.held.get(document, [])
        beams = data_of(document.plan.beams, document.name) if own else []
        if number and document.is_placed:
            _set_apart(document, own, beams, number, taken)
        taken.update(member["mark"] for member in own)
        tree["members"] += own
        tree["beams"] += beams


def _set_apart(
    document: Document, own: list[Node], beams: list[Node], number: int, taken: set[str]
) -> None:
    """Keep a further drawing or model clear of the first, in its heights and its members' names."""
    names = {m["mark"]: f"{m['mark']} ({number + 1})" for m in own if m["mark"] in taken}
    for node in own + beams:
        for key in node.keys() & {"start", "end"}:
            *level, height = node[key]
            node[key] = [*level, in_base_units(height + number * _APART, height.unit.name)]
    for member in own:
        member.setdefault("level", document.name)
        if member["mark"] in names:
            member.setdefault("drawn_mark", member["mark"])
            member["mark"] = names[member["mark"]]
        ends = member.get("ends", [])
        for end in ends if isinstance(ends, list) else [ends]:
            if end.get("bears_on") in names:
                end["bears_on"] = names[end["bears_on"]]
    document.renamed = names
    for sheet in (s for drawing in document.origin.reading.drawings for s in drawing.sheets):
        sheet.pieces = [replace(p, member=names.get(p.member, p.member)) for p in sheet.pieces]


def _carry_reading(document: Document, members: Members, whole: reading.Reading) -> None:
    """What held a mark back in its own document holds back each member that it became."""

    def marks_of(mark: str) -> list[str]:
        became = members.became.get((document, mark)) or members.named(document, mark)
        return [member["mark"] for member in became] or [document.renamed.get(mark, mark)]

    own = document.origin.reading
    own.unreadable = [
        replace(row, text=mark)
        for row in own.unreadable
        for mark in (marks_of(row.text) if row.load else [row.text])
    ]
    for question in own.questions:
        pairs = zip(question.marks, question.places, strict=False)
        if places := {new: place for mark, place in pairs for new in marks_of(mark)}:
            question.marks, question.places = list(places), list(places.values())
    for part in fields(own):
        if isinstance(items := getattr(own, part.name), list):
            getattr(whole, part.name).extend(items)

"""A request as a Submission: a new one, or a stored one with changes."""

from dataclasses import replace

from joistcheck import InputError
from joistcheck.errors import did_you_mean, quoted
from joistcheck_api.access import Caller
from joistcheck_api.models import Options, Revision
from joistcheck_api.upload import Files
from joistcheck_worker.store import details
from joistcheck_worker.store.database import Database
from joistcheck_worker.submission import MATTERS, Details, Matter, Submission


def saved_details(db: Database, caller: Caller, name: str) -> Details:
    if found := details.find(db, caller.team, name):
        return Details(found["name"], tuple(found["settings"]), found["by_reviewer"])
    hint = did_you_mean(name, [row["name"] for row in details.every(db, caller.team)])
    raise InputError.at("details", f"the team has no typical details named {quoted(name)}{hint}")


def new(caller: Caller, files: Files, options: Options, typical: Details | None) -> Submission:
    is_anothers = caller.role == "review" and typical and not typical.by_reviewer
    return Submission(
        {role: given[0] for role, given in files.items() if role != "with"},
        standards=tuple(options.standard),
        settings=tuple(options.set),
        columns=tuple(options.map),
        by_reviewer=caller.role == "review",
        topics=tuple(options.topic),
        sheets=tuple(options.sheet),
        details=typical,
        unapproved=("values",) if is_anothers else (),
    ).joined_by(files.get("with", ()))


def following(earlier: Submission, upload: Submission) -> Submission:
    """The page carries a revision's options and other documents over. That decides none of them."""
    if not upload.by_reviewer:
        return upload
    kept = {file.data for file in earlier.files.values()} & {f.data for f in upload.files.values()}
    has_kept = bool(kept) and len(upload.files) > 1
    columns = bool({*earlier.columns} & {*upload.columns})
    is_inherited: dict[Matter, bool] = {
        "waivers": has_kept,
        "scope": bool({*earlier.standards, *earlier.topics} & {*upload.standards, *upload.topics}),
        "columns": columns,
        "sheets": bool({*earlier.sheets} & {*upload.sheets}),
        "values": columns or has_kept or bool({*earlier.settings} & {*upload.settings}),
    }
    inherited = [m for m in MATTERS if is_inherited[m] and not earlier.approves(m)]
    return replace(upload, unapproved=tuple(dict.fromkeys([*upload.unapproved, *inherited])))


def revised(
    stored: Submission, caller: Caller, files: Files, asked: Revision, typical: Details | None
) -> Submission:
    """The sender's standing is its own. A reviewer decides only what this request itself says."""
    revision = replace(
        stored,
        files=stored.files | {role: given[0] for role, given in files.items() if role != "with"},
        standards=tuple(asked.standard) or stored.standards,
        settings=_overlaid(stored.settings, asked.set),
        columns=_overlaid(stored.columns, asked.map),
        by_reviewer=caller.role == "review",
        topics=stored.topics if asked.topic is None else tuple(asked.topic),
        sheets=stored.sheets if asked.sheet is None else tuple(asked.sheet),
        details=stored.details if asked.details is None else typical,
        trial=_overlaid(stored.trial, asked.trial),
    ).joined_by(files.get("with", ()))
    inherits_values = (
        not set(revision.settings) <= set(asked.set)
        or ("defaults" in stored.files and "defaults" not in files)
        or (stored.details and asked.details is None)
        or stored.companions
    )
    own_columns = set(revision.columns) <= set(asked.map)
    is_own: dict[Matter, bool] = {
        "waivers": False,
        "scope": bool(asked.standard) and (asked.topic is not None or not stored.topics),
        "columns": own_columns,
        "sheets": asked.sheet is not None,
        "values": own_columns and not inherits_values,
    }
    decided = {matter for matter in MATTERS if is_own[matter] or stored.approves(matter)}
    if typical and not typical.by_reviewer:
        decided.discard("values")
    unapproved = tuple(matter for matter in MATTERS if matter not in decided)
    return replace(revision, unapproved=unapproved if revision.by_reviewer else ())


def _overlaid(earlier: tuple[str, ...], later: list[str]) -> tuple[str, ...]:
    named = {pair.partition("=")[0].strip() for pair in later}
    kept = [pair for pair in earlier if pair.partition("=")[0].strip() not in named]
    return (*kept, *(pair for pair in later if not pair.rstrip().endswith("=")))

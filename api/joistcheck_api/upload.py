"""A request's body: a multipart form, the plan itself, or a revision's options as JSON."""

from typing import Any

from fastapi import Request
from fastapi.exceptions import RequestValidationError
from pydantic import Field, ValidationError
from starlette.datastructures import UploadFile

from joistcheck import File, InputError, Problem
from joistcheck.errors import did_you_mean, quoted
from joistcheck_api.models import Name, Options, Revision, Waiting

Files = dict[str, list[File]]
"""By field. Only `with` can have more than one."""

_LISTS = ("standard", "set", "map", "topic", "sheet")
_SINGLE = ("project", "details")
_MOST_COMPANIONS = 20
_MOST_FIELDS = 50_000  # values by mark come one to a field
_EXTENSIONS = {"json": "json", "csv": "csv", "tab-separated-values": "tsv"}
_BINARY = {"type": "string", "format": "binary"}
_TEXT = {"type": "string"}
_SHARED: dict[str, Any] = {
    "defaults": _BINARY,
    "events": _BINARY,
    "with": {"type": "array", "items": _BINARY},
    **{name: {"type": "array", "items": _TEXT} for name in _LISTS},
    "details": _TEXT,
}
_SUBMISSION = {"plan": _BINARY, **_SHARED, "project": _TEXT}
_REVISION = {**_SHARED, "trial": {"type": "array", "items": _TEXT}}
_FORM = {"type": "object", "additionalProperties": False}
_EXAMPLE = {"members": [{"mark": "J1", "designation": "16K2", "span": "33 ft"}]}
_PLAN = {"schema": {"type": "object"}, "example": _EXAMPLE}
# For the OpenAPI schema. A body is read by hand, and only once the caller has been let in.
BODY: dict[str, Any] = {
    "required": True,
    "content": {
        "multipart/form-data": {
            "schema": {**_FORM, "required": ["plan"], "properties": _SUBMISSION}
        },
        "application/json": _PLAN,
        "application/yaml": _PLAN,
    },
}
REVISION_BODY: dict[str, Any] = {
    "content": {
        "application/json": {"schema": {"anyOf": [Revision.model_json_schema(), {"type": "null"}]}},
        "multipart/form-data": {"schema": {**_FORM, "properties": _REVISION}},
    },
}


class SubmitQuery(Options, Waiting):
    project: Name | None = Field(None, description="The project, in place of the plan's.")
    revises: Name | None = Field(None, description="A check whose project this plan joins.")
    name: Name | None = Field(None, description="The file name of a plan sent as the body.")


async def read(request: Request, query: SubmitQuery) -> tuple[Files, SubmitQuery]:
    """The files, and the query with the form's fields added."""
    fields: dict[str, list[str]] = {}
    if (media_type := _media_type(request)) != "multipart/form-data":
        extension = _EXTENSIONS.get(media_type.rpartition("/")[2], "yaml")
        files = {"plan": [File(query.name or f"plan.{extension}", await request.body())]}
    else:
        files, fields = await _read_form(request, _SUBMISSION)
    update: dict[str, Any] = {name: getattr(query, name) + fields.get(name, []) for name in _LISTS}
    for name in _SINGLE:
        given = (text.strip() for text in [getattr(query, name) or "", *fields.get(name, [])])
        update[name] = next(filter(None, given), None)
    return files, query.model_copy(update=update)


async def read_revision(request: Request) -> tuple[Files, Revision]:
    try:
        if _media_type(request) != "multipart/form-data":
            body = (await request.body()).strip()
            return {}, Revision.model_validate_json(b"{}" if body in (b"", b"null") else body)
        files, fields = await _read_form(request, _REVISION)
        single = {"details": "".join(fields["details"][:1])} if "details" in fields else {}
        return files, Revision.model_validate({**fields, **single})
    except ValidationError as error:
        details = [{**detail, "loc": ("body", *detail["loc"])} for detail in error.errors()]
        raise RequestValidationError(details) from None


def _media_type(request: Request) -> str:
    return request.headers.get("content-type", "").partition(";")[0].strip().lower()


async def _read_form(request: Request, known: dict[str, Any]) -> tuple[Files, dict[str, list[str]]]:
    files: Files = {}
    fields: dict[str, list[str]] = {}
    problems = []
    async with request.form(max_fields=_MOST_FIELDS) as form:
        for key, value in form.multi_items():
            if key not in known:
                problems.append(f"unknown field {quoted(key)}{did_you_mean(key, known)}")
            elif key in files and key != "with":
                problems.append(f"{key} is given twice; send a job's other documents as `with`")
            elif known[key].get("items", known[key]) is _BINARY:
                file = await _file(key, value)
                # A form's empty file box is not a file.
                if file.data or key == "plan" or getattr(value, "filename", None):
                    files.setdefault(key, []).append(file)
            elif isinstance(value, UploadFile):
                problems.append(f"{key} takes text, not a file")
            else:
                fields.setdefault(key, []).extend(filter(None, [_whole(value)]))
    if "plan" in known and "plan" not in files:
        problems.append("the field `plan` is missing")
    if len(files.get("with", ())) > _MOST_COMPANIONS:
        problems.append(f"`with` takes {_MOST_COMPANIONS} files at most")
    if problems:
        raise InputError(Problem("form", cause) for cause in problems)
    return files, fields


async def _file(role: str, value: UploadFile | str) -> File:
    if isinstance(value, str):
        return File(f"{role}.yaml", _whole(value).encode())
    return File(_whole(value.filename or f"{role}.yaml"), await value.read())


def _whole(text: str) -> str:
    """A form may name a charset that decodes to lone surrogates, which JSON cannot carry."""
    return text.encode(errors="replace").decode()

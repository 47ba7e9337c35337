"""The FastAPI application."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from typing import Any

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline
from pydantic import TypeAdapter

from joistcheck import __version__
from joistcheck.report.formats.json import stored_report_type
from joistcheck_api import problems, web
from joistcheck_api.middleware import LocalGuard, RequestLog, SizeLimit
from joistcheck_api.routes import (
    checks,
    details,
    health,
    identity,
    policy,
    reports,
    rules,
    sheets,
    waivers,
)
from joistcheck_api.service import Service
from joistcheck_worker.settings import Settings
from joistcheck_worker.store.database import Database


def create_app(settings: Settings, db: Database) -> FastAPI:
    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        app.state.service = Service(settings, db)
        yield
        app.state.service.close()

    app = FastAPIOffline(  # /docs from our own files: sites are offline, and it is given tokens
        title="joistcheck",
        summary="A compliance checker for joist placement plans.",
        version=__version__,
        lifespan=lifespan,
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    errors = problems.documented(400, 401, 403, 404, 413, 422, 503)
    for routes in (checks, reports, sheets, waivers, policy, details, rules, identity):
        app.include_router(routes.router, prefix="/v1", responses=errors)
    app.include_router(health.router)
    app.include_router(web.router)
    _add_schemas(app)
    problems.install(app)
    app.add_middleware(SizeLimit, megabytes=settings.max_upload_mb)
    app.add_middleware(LocalGuard)
    app.add_middleware(RequestLog)
    return app


def _add_schemas(app: FastAPI) -> None:
    """Those of the answers that routes write themselves, and so FastAPI does not know."""
    generate = app.openapi

    @cache
    def complete() -> dict[str, Any]:
        document = generate()
        for kind in (stored_report_type(), problems.ProblemDocument):
            schema = TypeAdapter(kind).json_schema(ref_template="#/components/schemas/{model}")
            document["components"]["schemas"].update(schema.pop("$defs"), **{kind.__name__: schema})
        return document

    app.openapi = complete  # type: ignore[method-assign]

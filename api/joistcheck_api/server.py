"""Bind the port and run the application."""

import logging
import socket
import sys
from contextlib import suppress

import uvicorn

from joistcheck import InputError
from joistcheck_api.app import create_app
from joistcheck_api.middleware import is_loopback
from joistcheck_worker import logs
from joistcheck_worker.packs import load_rules
from joistcheck_worker.settings import Settings
from joistcheck_worker.store import tokens
from joistcheck_worker.store.database import Database

log = logging.getLogger(__name__)


def run(settings: Settings, host: str, port: int) -> None:
    logs.configure()
    load_rules(settings.rules)
    db = Database.open(settings)
    if not is_loopback(host) and not tokens.any_made(db):
        cause = (
            f"anyone who can reach {host} could use the service; first make a token, "
            "with `joistcheck token create --team NAME --role review`"
        )
        raise InputError.at("--host", cause)
    listener = _listen(host, port)
    url = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
    config = uvicorn.Config(
        create_app(settings, db),
        lifespan="on",
        ws="none",
        log_config=None,
        access_log=False,
        timeout_graceful_shutdown=5,
    )
    broker = "redis" if settings.broker_url else "embedded"
    log.info(f"serving on {url}", extra={"url": url, "database": db.name, "broker": broker})
    if sys.stdout.isatty():
        print(f"\njoistcheck is at {url} (Ctrl-C stops it)\nDatabase: {db.name}\n")
    with suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise InputError.at(f"{host}:{port}", f"cannot listen here: {cause}") from None
    # Connections inherit this. Without it each small answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener

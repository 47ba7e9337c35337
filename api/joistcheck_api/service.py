"""What the routes share for the life of the process."""

from typing import Annotated

from fastapi import Depends, Request

from joistcheck_api.screening import Screen
from joistcheck_worker.brokers import Broker, EmbeddedBroker, RedisBroker
from joistcheck_worker.packs import load_rules, own_digests
from joistcheck_worker.settings import Settings
from joistcheck_worker.store import queue, tokens
from joistcheck_worker.store.database import Database
from joistcheck_worker.sweeper import Sweeper


class Service:
    def __init__(self, settings: Settings, db: Database) -> None:
        self.settings, self.db = settings, db
        self.catalogue = load_rules(settings.rules)
        self.packs = own_digests(self.catalogue)
        queue.require(db, self.packs)
        self.broker: Broker = (RedisBroker if settings.broker_url else EmbeddedBroker)(settings)
        self.screen = Screen(settings)
        self.sweeper = Sweeper(db, self.broker, settings)
        self.sweeper.start()
        self.pictures: dict[tuple[str, int], str] = {}
        """The latest sheets drawn, by check and index. Each takes a second or so."""
        self._locked = False

    def needs_token(self) -> bool:
        """True from the moment that the first token is made, with no restart."""
        self._locked = self._locked or tokens.any_made(self.db)
        return self._locked

    def close(self) -> None:
        self.sweeper.stop()
        self.broker.close()
        self.screen.close()
        self.db.engine.dispose()


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


TheService = Annotated[Service, Depends(_service)]

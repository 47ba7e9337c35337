import pytest

from tests.service.deployment import Deployment
from tests.web.screen import DESKTOP, PHONE, Screen


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("site"), max_upload_mb=1) as deployment:
        deployment.start()
        yield deployment


@pytest.fixture(scope="session")
def locked(tmp_path_factory):
    with Deployment(tmp_path_factory.mktemp("locked")) as deployment:
        deployment.start()
        deployment.client_for("somebody", "read").close()
        yield deployment


@pytest.fixture
def visit(browser):
    """Opens a deployment's page. No journey may raise, breach the policy or leave the site."""
    screens = []

    def open_page(deployment, device=DESKTOP):
        screens.append(Screen(browser.new_context(**device).new_page(), deployment))
        return screens[-1]

    yield open_page
    for screen in screens:
        screen.page.context.close()
    assert [fault for screen in screens for fault in screen.faults] == []


@pytest.fixture
def desktop(visit, site):
    return visit(site)


@pytest.fixture
def phone(visit, site):
    return visit(site, PHONE)

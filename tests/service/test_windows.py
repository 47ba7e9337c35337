"""What Windows does differently, as far as it can be had elsewhere."""

import ctypes
import io
import os
import ssl
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import pytest
import truststore

from joistcheck import InputError
from joistcheck.cli import client, console
from tests import support


def test_output_that_is_redirected_in_a_code_page_keeps_every_sign(tmp_path):
    (firm := tmp_path / "firm").mkdir()
    (firm / "truck.yaml").write_text(
        """
clause: "1"
rules:
  - {id: truck, title: Span ≤ 60 ft, for: member, require: span <= 60 ft, fix: Splice it.,
     examples: [{pass: {span: 60 ft}}, {fail: {span: 61 ft}}]}
"""
    )
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    result = support.run("rules", "list", "--rules", firm, env=environment, encoding="utf-8")
    assert (result.returncode, "Span ≤ 60 ft" in result.stdout) == (0, True), result.stderr


@pytest.mark.parametrize("obeys", [True, False], ids=["Windows 10", "an older console"])
def test_a_console_gets_escape_codes_only_once_it_agrees_to_obey_them(monkeypatch, obeys):
    modes = []
    kernel = SimpleNamespace(
        GetConsoleMode=lambda *_: 1, SetConsoleMode=lambda _, mode: modes.append(mode) or obeys
    )
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setitem(sys.modules, "msvcrt", SimpleNamespace(get_osfhandle=int))
    monkeypatch.setattr(console, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.delenv("TERM", raising=False)
    monkeypatch.delenv("NO_COLOR", raising=False)
    screen = SimpleNamespace(isatty=lambda: True, fileno=lambda: 1)
    assert console.has_colour(screen) == obeys
    assert modes == [4]  # ENABLE_VIRTUAL_TERMINAL_PROCESSING
    assert not console.takes_escapes(io.StringIO())


class Refusing(BaseHTTPRequestHandler):
    def do_GET(self):
        self.send_error(401)


def test_a_firms_own_certificate_is_trusted_once_the_system_has_it(tmp_path, monkeypatch):
    key, certificate = tmp_path / "key.pem", tmp_path / "firm.pem"
    make = "req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256 -subj /CN=firm"
    names = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run([support.program("openssl"), *make.split(), *names], check=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    with HTTPServer(("127.0.0.1", 0), Refusing) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"https://127.0.0.1:{server.server_port}"
        with pytest.raises(InputError, match="CERTIFICATE_VERIFY_FAILED"):
            client.Client(url, timeout=0.1).report("any")
        monkeypatch.setenv("SSL_CERT_FILE", str(certificate))  # OpenSSL's store, on Linux
        with pytest.raises(InputError, match="HTTP 401"):
            client.Client(url).report("any")
        server.shutdown()
    # Which is what asks Windows and macOS for theirs.
    assert isinstance(client._trusted(), truststore.SSLContext)

"""The server. It answers one address, on the loopback interface, and reads no file on a request's behalf."""

import os
import re
import sys
import threading
import webbrowser
from collections.abc import Callable, Mapping
from contextlib import suppress
from hashlib import sha256
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from socketserver import ThreadingTCPServer
from types import MappingProxyType
from typing import Any
from urllib.parse import parse_qsl

from symsolve._base.errors import InputError, Place, Problem
from symsolve._base.language import Lang, Words
from symsolve._preview.sheets import Sheets, Shown, View
from symsolve._preview.toolbar import security_policy, with_toolbar

LOOPBACK = "127.0.0.1"

_NO_PORT = Words("Le port {port} n’est pas disponible : {reason}.", "Port {port} is not available: {reason}.")
_OTHER_PORT = Words("Choisissez-en un autre, ou omettez --port.", "Choose another, or leave out --port.")


def serve(
    path: Path,
    *,
    lang: Lang | None = None,
    overrides: Mapping[str, str] = MappingProxyType({}),
    templates: Path | None = None,
    port: int = 0,
    open_browser: bool = True,
    announce: Callable[[str], None],
) -> None:
    """Run until Ctrl-C. Port 0 is any free one; `announce` is given the address."""
    sheets = Sheets(path, lang, overrides, templates)
    first = sheets.show(View())
    if not path.is_file():
        raise InputError(*first.mistakes, lang=first.lang)
    try:
        server = PreviewServer(sheets, port)
    except (OSError, OverflowError) as error:
        cause = _NO_PORT.format(port=port, reason=getattr(error, "strerror", None) or error)
        raise InputError(Problem(Place(), cause, _OTHER_PORT), lang=first.lang) from error
    with server, suppress(KeyboardInterrupt):
        announce(server.url)
        if open_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        server.serve_forever()


class PreviewServer(ThreadingTCPServer):
    """A thread for each connection, since browsers open some that they leave idle. Builds take turns."""

    daemon_threads = True
    # On Windows, this option would let another program take the same port.
    allow_reuse_address = os.name != "nt"

    def __init__(self, sheets: Sheets, port: int = 0) -> None:
        super().__init__((LOOPBACK, port), _Handler)
        port = self.server_address[1]
        self.url = f"http://{LOOPBACK}:{port}/"
        suffixes = (f":{port}", "") if port == 80 else (f":{port}",)
        self.hosts = {name + suffix for name in (LOOPBACK, "localhost") for suffix in suffixes}
        self._sheets = sheets
        self._turn = threading.Lock()
        self._last: tuple[Shown, View, bytes, str] | None = None

    def page(self, view: View) -> tuple[bytes, str]:
        """With its ETag."""
        with self._turn:
            shown = self._sheets.show(view)
            if self._last is None or self._last[:2] != (shown, view):
                content = with_toolbar(shown, view).encode(errors="replace")
                self._last = (shown, view, content, f'"{sha256(content).hexdigest()[:24]}"')
            return self._last[2:]

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # as when a tab is closed
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer
    timeout = 30

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        hosts = self.headers.get_all("Host", [])
        # A site whose name is made to point at 127.0.0.1 could otherwise read the solutions.
        if len(hosts) != 1 or hosts[0].lower() not in self.server.hosts:
            self.send_error(HTTPStatus.FORBIDDEN)
        elif path != "/" or (view := _view(query)) is None:
            self.send_error(HTTPStatus.NOT_FOUND)
        else:
            self._send(*self.server.page(view))

    def _send(self, content: bytes, version: str) -> None:
        unchanged = self.headers.get("If-None-Match") == version
        self.send_response(HTTPStatus.NOT_MODIFIED if unchanged else HTTPStatus.OK)
        self.send_header("ETag", version)
        self.send_header("Cache-Control", "no-store")
        self.send_header("Content-Security-Policy", security_policy())
        self.send_header("Cross-Origin-Resource-Policy", "same-origin")
        self.send_header("X-Content-Type-Options", "nosniff")
        if not unchanged:
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        if not unchanged:
            self.wfile.write(content)

    def log_message(self, format: str, *args: Any) -> None:
        """Five requests a second would drown the terminal."""


def _view(query: str) -> View | None:
    fields = dict(parse_qsl(query))
    kind, variant = fields.get("kind", "solution"), fields.get("variant", "0")
    if kind not in ("statement", "solution") or not re.fullmatch("[0-9]{1,9}", variant):
        return None
    return View("statement" if kind == "statement" else "solution", int(variant))

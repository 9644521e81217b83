"""The web server of the proofreading page, for the browser on this machine only."""

import re
import socketserver
import sys
import threading
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import Any
from urllib.parse import parse_qsl

from greekglyph.errors import GreekglyphError
from greekglyph.review.actions import BadAction
from greekglyph.review.book import Book, Conflict
from greekglyph.review.routes import Reply, as_json, as_number, get, post

USUAL_PORT = 8642
LARGEST_REQUEST = 2**20
IDLE_SECONDS = 0.1
HEAD_START_SECONDS = 1.0
"""Judging would slow the first page down, so it waits."""

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
# Any port, since a tunnel may forward another. Any other name may be a rebound one.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.I)


class ReviewServer(socketserver.ThreadingTCPServer):
    """Listens from the moment it is made. With no `port` it takes the usual one, or a free one."""

    daemon_threads = True
    request_queue_size = 64
    # On Windows this would let two servers share a port.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, book: Book, port: int | None = None) -> None:
        super().__init__(("127.0.0.1", USUAL_PORT if port is None else port), _Handler, False)
        self.book = book
        self._stopped = threading.Event()
        try:
            self.server_bind()
        except OSError as error:
            if port is not None:
                self.socket.close()
                raise GreekglyphError(f"cannot listen on port {port}: {error.strerror}") from error
            self.server_address = ("127.0.0.1", 0)
            self.server_bind()
        self.server_activate()
        self.address = f"http://127.0.0.1:{self.server_address[1]}/"

    def run(self) -> None:
        """Serve, and judge pages on this thread, until `stop` is called or an exception ends it."""
        threading.Thread(target=self.serve_forever, args=(IDLE_SECONDS,), daemon=True).start()
        try:
            self.book.hasten(self.book.first)
            pause = HEAD_START_SECONDS
            while not self._stopped.wait(pause):
                pause = 0 if self.book.work() else IDLE_SECONDS
        finally:
            self.book.close()
            self.shutdown()
            self.server_close()

    def stop(self) -> None:
        self._stopped.set()

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser hangs up on pictures that it no longer needs."""
        if not isinstance(sys.exception(), ConnectionError | TimeoutError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: ReviewServer
    timeout = 60

    def do_GET(self) -> None:
        try:
            reply = self._answer()
        except Conflict as error:
            reply = _refusal(HTTPStatus.CONFLICT, str(error))
        except BadAction as error:
            reply = _refusal(HTTPStatus.BAD_REQUEST, str(error))
        except GreekglyphError as error:
            reply = _refusal(HTTPStatus.UNPROCESSABLE_ENTITY, str(error))
        self.send_response(reply.status)
        own = {"Content-Type": reply.type, "Content-Length": str(len(reply.body))}
        for name, value in (_HEADERS | own).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(reply.body)

    do_POST = do_GET

    def log_message(self, format: str, *args: Any) -> None:
        """Only the command line prints."""

    def _answer(self) -> Reply:
        path, _, query = self.path.partition("?")
        # Read even if it is refused, or the reply could be lost in a reset of the connection.
        length = as_number(self.headers.get("Content-Length", "0"))
        body = self.rfile.read(min(length, LARGEST_REQUEST))
        host, origin = self.headers.get("Host", ""), self.headers.get("Origin")
        is_embedded = (
            self.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and path != "/"
        )
        if not _OWN_HOST.fullmatch(host) or origin not in (None, f"http://{host}") or is_embedded:
            return _refusal(HTTPStatus.FORBIDDEN, f"open {self.server.address} on this machine")
        if self.command == "GET":
            reply = get(self.server.book, path, dict(parse_qsl(query)))
        elif self.headers.get_content_type() != "application/json":
            return _refusal(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "send JSON")
        elif length > LARGEST_REQUEST:
            return _refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "that is too much at once")
        else:
            reply = post(self.server.book, path, body)
        return reply or _refusal(HTTPStatus.NOT_FOUND, "there is no such thing here")


def _refusal(status: HTTPStatus, cause: str) -> Reply:
    return as_json({"error": cause}, status)

"""The web server of the proofreading page, for the browser on this machine only."""

import json
import logging
import re
import socketserver
import sys
import threading
from contextlib import suppress
from dataclasses import dataclass, fields
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from greekglyph.document.book import BookPage
from greekglyph.errors import GreekglyphError
from greekglyph.formats.conversion import programs_in
from greekglyph.formats.detection import NotAPage, open_reader
from greekglyph.jobs.books import BookOptions, pages_of, write_book
from greekglyph.review import views
from greekglyph.review.actions import Action, BadAction
from greekglyph.review.book import Book, Conflict
from greekglyph.review.bookmark import write_bookmark
from greekglyph.review.layout import LayoutChange

USUAL_PORT = 8642
LARGEST_REQUEST = 2**20
IDLE_SECONDS = 0.1
HEAD_START_SECONDS = 1.0
"""Judging would slow the first page down, so it waits."""

_STATIC = {path.name: path for path in (Path(__file__).parent / "static").iterdir()}
_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".txt": "text/plain; charset=utf-8",
    ".woff2": "font/woff2",
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
# Any port, since a tunnel may forward another. Any other name may be a rebound one.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.I)
_PAGE = re.compile(r"/api/pages/([0-9]{1,9})(?:/lines/([0-9]{1,9})\.png)?")
_WHOLE_PAGE = re.compile(r"/api/(?:pages/([0-9]{1,9})\.jpg|layout/([0-9]{1,9}))")
_DOWNLOAD = re.compile(r"/api/book/(pdf|tei|docx|text)")


class _Reply(NamedTuple):
    body: bytes
    type: str
    status: HTTPStatus = HTTPStatus.OK


@dataclass(frozen=True)
class _Place:
    page: int
    line: int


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

    def _answer(self) -> _Reply:
        path, _, query = self.path.partition("?")
        # Read even if it is refused, or the reply could be lost in a reset of the connection.
        length = _number(self.headers.get("Content-Length", "0"))
        body = self.rfile.read(min(length, LARGEST_REQUEST))
        host, origin = self.headers.get("Host", ""), self.headers.get("Origin")
        is_embedded = (
            self.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site") and path != "/"
        )
        if not _OWN_HOST.fullmatch(host) or origin not in (None, f"http://{host}") or is_embedded:
            return _refusal(HTTPStatus.FORBIDDEN, f"open {self.server.address} on this machine")
        if self.command == "GET":
            reply = _get(self.server.book, path, dict(parse_qsl(query)))
        elif self.headers.get_content_type() != "application/json":
            return _refusal(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, "send JSON")
        elif length > LARGEST_REQUEST:
            return _refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "that is too much at once")
        else:
            reply = _post(self.server.book, path, body)
        return reply or _refusal(HTTPStatus.NOT_FOUND, "there is no such thing here")


def _get(book: Book, path: str, query: dict[str, str]) -> _Reply | None:
    if (file := _STATIC.get(path[1:] or "index.html")) and file.suffix in _TYPES:
        return _Reply(file.read_bytes(), _TYPES[file.suffix])
    if (match := _PAGE.fullmatch(path)) and (number := int(match[1])) < len(book.files):
        if match[2]:
            png = book.line_png(number, int(match[2]))
            return _Reply(png, "image/png") if png else None
        book.hasten(number)
        return _json(views.page(book, number))
    if (match := _WHOLE_PAGE.fullmatch(path)) and (number := int(match[1] or match[2])) < len(
        book.files
    ):
        if match[1]:
            return _Reply(book.page_jpeg(number), "image/jpeg")
        return _json(views.layout(book, number))
    if path == "/api/search":
        return _json(views.search(book, query.get("q", "")))
    if match := _DOWNLOAD.fullmatch(path):
        return _Reply(_whole_book(book, match[1]), "application/octet-stream")
    if path == "/api/cases":
        kind = query.get("from", ""), query.get("to", "")
        return _json(views.cases(book, kind, _number(query.get("skip", "0"))))
    view = {
        "/api/contents": views.contents,
        "/api/progress": views.progress,
        "/api/suspects": views.suspects,
        "/api/kinds": views.kinds,
    }.get(path)
    return _json(view(book)) if view else None


def _post(book: Book, path: str, body: bytes) -> _Reply | None:
    try:
        request = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise BadAction("the request is not JSON") from error
    if path == "/api/decisions":
        if not (isinstance(request, list) and request):
            raise BadAction("send a list of decisions")
        actions = [_parsed(each, Action) for each in request]
        token = book.apply(actions)
        pages = dict.fromkeys(action.page for action in actions)
        return _json(
            {"token": token, "rows": [r for n in pages for r in views.page(book, n)["rows"]]}
        )
    if path == "/api/layout":
        return _json({"token": book.change_layout(_parsed(request, LayoutChange))})
    if path == "/api/bookmark":
        place = _parsed(request, _Place)
        if 0 <= place.page < len(book.files):
            write_bookmark(book.files, place.page, place.line)
        return _json({})
    if path == "/api/undo":
        return _json({"token": book.undo(str(request))})
    return None


def _whole_book(book: Book, to: str) -> bytes:
    """As `convert --join` writes it. A page that cannot go into it is an error."""
    pages, programs, warnings, options = list[BookPage](), set(), list[str](), BookOptions()
    for file in book.files:
        with suppress(NotAPage):
            reader = open_reader(file.path)
            own, problems = pages_of(reader, to, options, book.images, book.files[0].path.parent)
            pages += own
            warnings += problems
            programs.update(programs_in(reader))
    warnings += write_book(pages, programs, to, "book", options, data := BytesIO())
    for warning in dict.fromkeys(warnings):
        logging.getLogger(__name__).warning("%s", warning)
    return data.getvalue()


def _parsed(sent: object, kind: Any) -> Any:
    """An instance of a dataclass, from JSON that has just its fields."""
    types = {field.name: field.type for field in fields(kind)}
    if not isinstance(sent, dict) or {name: type(value) for name, value in sent.items()} != types:
        raise BadAction(f"a decision has {', '.join(types)}")
    return kind(**sent)


def _number(text: str) -> int:
    if not re.fullmatch("[0-9]{1,15}", text):
        raise BadAction(f"{text!r} is not a number")
    return int(text)


def _json(value: views.Json, status: HTTPStatus = HTTPStatus.OK) -> _Reply:
    return _Reply(json.dumps(value).encode(), "application/json", status)


def _refusal(status: HTTPStatus, cause: str) -> _Reply:
    return _json({"error": cause}, status)

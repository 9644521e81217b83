"""What each address of the proofreading page answers."""

import json
import logging
import re
from contextlib import suppress
from dataclasses import dataclass, fields
from http import HTTPStatus
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from greekglyph.document.book import BookPage
from greekglyph.formats.conversion import programs_in
from greekglyph.formats.detection import NotAPage, open_reader
from greekglyph.jobs.book_choice import BookOptions
from greekglyph.jobs.books import pages_of, write_book
from greekglyph.review import citations, views
from greekglyph.review.actions import Action, BadAction, typed_words
from greekglyph.review.book import Book
from greekglyph.review.bookmark import write_bookmark
from greekglyph.review.finding import Replacement
from greekglyph.review.layout import LayoutChange, NewLine, box_from
from greekglyph.review.rows import Json

_STATIC = {path.name: path for path in (Path(__file__).parent / "static").iterdir()}
_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".txt": "text/plain; charset=utf-8",
    ".woff2": "font/woff2",
}
_PAGE = re.compile(r"/api/pages/([0-9]{1,9})(.*)")
_LINE = re.compile(r"/lines/(\w+)\.png")
_DOWNLOAD = re.compile(r"/api/book/(pdf|tei|docx|text)")


class Reply(NamedTuple):
    body: bytes
    type: str
    status: HTTPStatus = HTTPStatus.OK


@dataclass(frozen=True)
class _Place:
    page: int
    line: int


def get(book: Book, path: str, query: dict[str, str]) -> Reply | None:
    if (file := _STATIC.get(path[1:] or "index.html")) and file.suffix in _TYPES:
        return Reply(file.read_bytes(), _TYPES[file.suffix])
    if (match := _PAGE.fullmatch(path)) and int(match[1]) < len(book.files):
        return _of_page(book, int(match[1]), match[2], query)
    if match := _DOWNLOAD.fullmatch(path):
        title, author = (" ".join(typed_words(query.get(n, ""))) for n in ("title", "author"))
        options = BookOptions(title=title, author=author)
        return Reply(_whole_book(book, match[1], options), "application/octet-stream")
    old, new = query.get("from", ""), query.get("to", "")
    skip, count = (as_number(query.get(name, "0")) for name in ("skip", "count"))
    view = {
        "/api/contents": lambda: views.contents(book),
        "/api/progress": lambda: views.progress(book),
        "/api/search": lambda: views.search(book, query.get("q", ""), count),
        "/api/suspects": lambda: views.suspects(book, count),
        "/api/breaks": lambda: citations.breaks(book),
        "/api/kinds": lambda: views.kinds(book),
        "/api/cases": lambda: views.cases(book, (old, new), skip),
        "/api/replacements": lambda: views.replacements(
            book, Replacement(old, new, query.get("whole") == "true"), skip
        ),
    }.get(path)
    return as_json(view()) if view else None


def _of_page(book: Book, number: int, part: str, query: dict[str, str]) -> Reply | None:
    if not part:
        book.hasten(number)
        return as_json(views.page(book, number))
    if part == ".jpg":
        return Reply(book.page_jpeg(number), "image/jpeg")
    png = None
    if part == "/box.png":
        png = book.box_png(number, box_from(query.get("box", "").split(",")))
    elif match := _LINE.fullmatch(part):
        png = book.line_png(number, match[1])
    return Reply(png, "image/png") if png else None


def post(book: Book, path: str, body: bytes) -> Reply | None:
    """A step that writes is answered with the `token` that undoes it."""
    try:
        request = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise BadAction("the request is not JSON") from error
    if path == "/api/bookmark":
        place = _parsed(request, _Place)
        if 0 <= place.page < len(book.files):
            write_bookmark(book.files, place.page, place.line)
        return as_json({})
    step = {
        "/api/decisions": lambda: book.apply(_decisions(request)),
        "/api/layout": lambda: book.change_layout(_parsed(request, LayoutChange)),
        "/api/line": lambda: book.add_line(_parsed(request, NewLine)),
        "/api/put-back": lambda: book.put_back(str(request)),
        "/api/undo": lambda: book.undo(str(request)),
    }.get(path)
    return as_json({"token": step()}) if step else None


def _decisions(request: object) -> list[Action]:
    if not (isinstance(request, list) and request):
        raise BadAction("send a list of decisions")
    return [_parsed(each, Action) for each in request]


def _whole_book(book: Book, to: str, options: BookOptions) -> bytes:
    """As `convert --join` writes it. A page that cannot go into it is an error."""
    pages, programs, warnings = list[BookPage](), set(), list[str]()
    for file in book.files:
        with suppress(NotAPage):
            reader = open_reader(file.path)
            own, problems = pages_of(reader, to, book.images, book.files[0].path.parent)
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


def as_number(text: str) -> int:
    if not re.fullmatch("[0-9]{1,15}", text):
        raise BadAction(f"{text!r} is not a number")
    return int(text)


def as_json(value: Json, status: HTTPStatus = HTTPStatus.OK) -> Reply:
    return Reply(json.dumps(value).encode(), "application/json", status)

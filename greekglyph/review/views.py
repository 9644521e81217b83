"""What the browser is told about a book, as JSON."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, islice
from typing import TypeVar

from greekglyph.errors import FileError
from greekglyph.imaging.locate import find_image
from greekglyph.review.book import Book
from greekglyph.review.bookmark import read_bookmark
from greekglyph.review.changes import Change, Kind
from greekglyph.review.citations import citations
from greekglyph.review.finding import Replacement, hits
from greekglyph.review.layout import TYPES
from greekglyph.review.pages import ReviewPage
from greekglyph.review.rows import Json, rows_of

CASES_AT_ONCE = 36
REPLACEMENTS_AT_ONCE = 1000

Found = TypeVar("Found")


def contents(book: Book) -> Json:
    return {
        "run": book.run,
        "pages": [file.relative.as_posix() for file in book.files],
        "first": book.first,
        "bookmark": read_bookmark(book.files),
        "types": TYPES,
    }


def progress(book: Book) -> Json:
    loaded = book.loaded_pages().values()
    lines = (line for reviewed in loaded for line in reviewed.page.lines if line.words)
    return {
        "read": len(loaded),
        "judged": sum(reviewed.assessment is not None for reviewed in loaded),
        "confirmedLines": sum(all(word.confirmed for word in line.words) for line in lines),
    }


def page(book: Book, number: int) -> Json:
    reviewed = book.page(number)
    warning = reviewed.assessment and reviewed.assessment.warning
    try:
        has_image = bool(find_image(reviewed.page, book.images))
    except FileError:
        has_image = False
    rows = rows_of(number, reviewed, range(len(reviewed.page.lines)))
    cited = citations(book, number, reviewed)
    return {
        "version": reviewed.version,
        "size": reviewed.page.size,
        "hasImage": has_image,
        "judged": reviewed.assessment is not None,
        "notice": reviewed.problem or (f"No doubts are marked: {warning}." if warning else ""),
        "rows": [row | {"cited": own} for row, own in zip(rows, cited, strict=False)],
    }


def search(book: Book, query: str, count: int) -> Json:
    """The lines of the first `count` hits, each with the hit's first word as its `focus`."""
    found = list(_in_book(book, lambda reviewed: hits(reviewed.page.lines, query)))
    rows = [row | {"focus": word} for row, word in _with_rows(found[:count])]
    return {"rows": rows, "count": len(found)}


def suspects(book: Book, count: int) -> Json:
    """The lines of the most doubtful words, each with that word as its `focus`."""
    # Looking at a page notices any change to it on disk, which may alter the ranking.
    while True:
        ranked, worst = book.loaded_pages(), book.most_doubtful(count)
        if all(book.page(number) is ranked.get(number) for number in {s.page for s in worst}):
            break
    rows = [rows_of(s.page, ranked[s.page], [s.line])[0] | {"focus": s.word} for s in worst]
    return {"rows": rows}


def kinds(book: Book) -> Json:
    counts: Counter[Kind] = Counter()
    for reviewed in book.loaded_pages().values():
        counts.update({kind: len(cases) for kind, cases in reviewed.open_changes.items()})
    return {"kinds": [{"from": a, "to": b, "count": n} for (a, b), n in counts.most_common()]}


def cases(book: Book, kind: Kind, skip: int) -> Json:
    """Those that `correct` changed in this way."""
    found = _in_book(
        book, lambda reviewed: reviewed.open_changes.get(kind, ()), book.loaded_pages()
    )
    shown = _with_rows(islice(found, skip, skip + CASES_AT_ONCE))
    return {"cases": [row | c._asdict() | {"isEitherOr": c.is_either_or} for row, c in shown]}


def replacements(book: Book, replacement: Replacement, first: int) -> Json:
    """The cases from the page `first` on, in whole pages. `next` is the page of the first that
    is left out."""

    def on_page(reviewed: ReviewPage) -> Iterator[tuple[int, Change]]:
        for at, line in enumerate(reviewed.page.lines):
            yield from ((at, change) for change in replacement.changes_in(line))

    found = list(_in_book(book, on_page, range(first, len(book.files))))
    last = max((number for number, *_ in found[:REPLACEMENTS_AT_ONCE]), default=first)
    shown = _with_rows(place for place in found if place[0] <= last)
    return {
        "cases": [row | change._asdict() for row, change in shown],
        "count": len(found),
        "next": next((number for number, *_ in found if number > last), None),
    }


def _in_book(
    book: Book,
    find: Callable[[ReviewPage], Iterable[tuple[int, Found]]],
    numbers: Iterable[int] | None = None,
) -> Iterator[tuple[int, ReviewPage, int, Found]]:
    """What `find` gives for each page as it is on disk, after the page and the line's number."""
    for number in range(len(book.files)) if numbers is None else numbers:
        reviewed = book.page(number)
        yield from ((number, reviewed, line, found) for line, found in find(reviewed))


def _with_rows(
    places: Iterable[tuple[int, ReviewPage, int, Found]],
) -> Iterator[tuple[Json, Found]]:
    for number, run in groupby(places, lambda place: place[0]):
        _, pages, lines, found = zip(*run, strict=True)
        yield from zip(rows_of(number, pages[0], lines), found, strict=True)

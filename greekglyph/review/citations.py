"""What each line under review is cited by, and where the book's numbers break.

Both are worked out as `convert --join` does, from the pages as they are now.
"""

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

from greekglyph.document.book import BookPage
from greekglyph.review.book import Book
from greekglyph.review.pages import ReviewPage
from greekglyph.review.rows import Json

if TYPE_CHECKING:
    from greekglyph.structure.judging import Structure

NEARBY = 2
"""A page's numbers are counted with so many pages to either side, so that it opens quickly."""


def citations(book: Book, number: int, reviewed: ReviewPage) -> list[Json]:
    """For each line of a page: its number, its speaker, and the number of its printed page.

    `pageLine` is the line that keeps a person's choice of the page's number.
    """
    first = max(0, number - NEARBY)
    structure = _judged(book, range(first, min(number + NEARBY + 1, len(book.files))), "page")
    lines = reviewed.page.lines
    places = {line.id: at for at, line in enumerate(lines)}
    found: list[Json] = [
        {"number": "", "speaker": "", "page": "", "pageLine": at, "isChosen": False}
        for at in range(len(lines))
    ]
    for leaf in (each for each in structure.leaves if each.source == number - first):
        rows = {places[row.line.id]: row for row in leaf.rows if row.line.id in places}
        choosing = [at for at in rows if lines[at].numbers.chosen_page is not None]
        for at, row in rows.items():
            found[at] = {
                "number": row.number,
                "speaker": row.label,
                "page": leaf.number,
                "pageLine": (choosing or list(rows))[0],
                "isChosen": lines[at].numbers.chosen_line is not None,
            }
    return found


def breaks(book: Book) -> Json:
    found = []
    for each in _judged(book, range(len(book.files)), "book").breaks:
        ids = [line.id for line in book.page(each.page).page.lines]
        line = ids.index(each.line) if each.line in ids else 0
        found.append({"page": each.page, "line": line, "message": each.message})
    return {"breaks": sorted(found, key=lambda each: (each["page"], each["line"]))}


def _judged(book: Book, numbers: Sequence[int], purpose: str) -> "Structure":
    """The last result for each purpose is kept, for as long as its pages' numbers stay."""
    from greekglyph.structure.judging import judge

    pages = [book.page(number) for number in numbers]
    key = numbers, tuple(map(_bearing, pages))
    known, structure = book.structures.get(purpose, (None, None))
    if structure is None or known != key:
        structure = judge([BookPage.of(n.page, n.regions, n.typing) for n in pages])
        book.structures[purpose] = key, structure
    return structure


def _bearing(reviewed: ReviewPage) -> Hashable:
    """All of a page that bears on its numbers. The words in the middle of a line do not."""
    lines = (
        (n.id, n.region_type, n.outline, n.numbers, n.words[:1], n.words[-1:], len(n.words))
        for n in reviewed.page.lines
    )
    return reviewed.typing, hash(tuple(lines))

"""What the browser is told about a book, as JSON."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from statistics import median
from typing import Any

from greekglyph.document.page import Box, Line
from greekglyph.errors import FileError
from greekglyph.evaluation.assessment import Doubt
from greekglyph.imaging.crops import crop_box
from greekglyph.imaging.locate import find_image
from greekglyph.review.book import Book
from greekglyph.review.bookmark import read_bookmark
from greekglyph.review.changes import Change, Kind, changes_in
from greekglyph.review.layout import outline
from greekglyph.review.pages import ReviewPage
from greekglyph.text.beta_code import from_beta_code
from greekglyph.text.conventions import plain
from greekglyph.text.hyphenation import running_text
from greekglyph.text.unicode import without_marks

Json = dict[str, Any]

SUSPECTS_AT_ONCE = 30
CASES_AT_ONCE = 36
FOUND_AT_ONCE = 100


def contents(book: Book) -> Json:
    names = [file.relative.as_posix() for file in book.files]
    return {"pages": names, "first": book.first, "bookmark": read_bookmark(book.files)}


def layout(book: Book, number: int) -> Json:
    reviewed = book.page(number)
    try:
        has_image = bool(find_image(reviewed.page, book.images))
    except FileError:
        has_image = False
    return outline(book.files[number].path) | {"version": reviewed.version, "hasImage": has_image}


def search(book: Book, query: str) -> Json:
    """The lines that hold the query, whatever their accents and capitals, even across two lines.

    Latin letters that are found nowhere are tried again as Beta Code.
    """
    found = _search(book, _searchable(query))
    return found if found["count"] else _search(book, _searchable(from_beta_code(query)))


def _search(book: Book, wanted: str) -> Json:
    rows, count = [], 0
    for number in range(len(book.files)) if wanted else ():
        reviewed = book.loaded_pages().get(number) or book.page(number)
        texts = [_searchable(line.text) for line in reviewed.page.lines]
        for at, (text, below) in enumerate(zip(texts, [*texts[1:], ""], strict=False)):
            if 0 <= (start := running_text([text, below]).find(wanted)) < len(text):
                count += 1
                if count <= FOUND_AT_ONCE:
                    focus = {"focus": text[:start].count(" ")}
                    rows.append(_rows(number, reviewed, [at])[0] | focus)
    return {"rows": rows, "count": count}


@lru_cache(maxsize=1 << 16)
def _searchable(text: str) -> str:
    return without_marks(plain(text)).casefold()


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
    return {
        "judged": reviewed.assessment is not None,
        "notice": reviewed.problem or (f"No doubts are marked: {warning}." if warning else ""),
        "rows": _rows(number, reviewed, range(len(reviewed.page.lines))),
    }


def suspects(book: Book) -> Json:
    """The lines of the most doubtful words, each with that word as its `focus`."""
    # Looking at a page notices any change to it on disk, which may alter the ranking.
    while True:
        ranked, worst = book.loaded_pages(), book.most_doubtful(SUSPECTS_AT_ONCE)
        if all(book.page(number) is ranked.get(number) for number in {s.page for s in worst}):
            break
    rows = [_rows(s.page, ranked[s.page], [s.line])[0] | {"focus": s.word} for s in worst]
    return {"rows": rows}


def kinds(book: Book) -> Json:
    counts: Counter[Kind] = Counter()
    for reviewed in book.loaded_pages().values():
        counts.update({kind: len(cases) for kind, cases in reviewed.open_changes.items()})
    return {"kinds": [{"from": a, "to": b, "count": n} for (a, b), n in counts.most_common()]}


def cases(book: Book, kind: Kind, skip: int) -> Json:
    found: list[tuple[int, ReviewPage, int, Change]] = []
    for number, known in book.loaded_pages().items():
        if kind in known.open_changes and len(found) < skip + CASES_AT_ONCE:
            reviewed = book.page(number)
            found += [(number, reviewed, *case) for case in reviewed.open_changes.get(kind, ())]
    return {
        "cases": [
            _rows(number, reviewed, [line])[0]
            | {"start": change.start, "stop": change.stop}
            | {"accepted": change.after, "rejected": change.without(kind)}
            for number, reviewed, line, change in found[skip : skip + CASES_AT_ONCE]
        ]
    }


def _rows(number: int, reviewed: ReviewPage, wanted: Iterable[int]) -> list[Json]:
    """A picture is measured in the page's usual characters, to be drawn as wide as its text."""
    lines = reviewed.page.lines
    boxes = [crop_box(line) for line in lines]
    pitches = [
        (box.x1 - box.x0) / len(line.text)
        for line, box in zip(lines, boxes, strict=True)
        if box and line.text
    ]
    rows = []
    for at in wanted:
        box, picture = boxes[at], None
        if box:
            pitch = median(pitches) if pitches else (box.y1 - box.y0) / 4
            picture = {"width": (box.x1 - box.x0) / pitch, "height": (box.y1 - box.y0) / pitch}
        place = {"page": number, "version": reviewed.version, "line": at, "lines": len(lines)}
        rows.append(
            place | {"picture": picture, "words": _words(lines[at], reviewed.doubts(at), box)}
        )
    return rows


def _words(line: Line, doubts: Sequence[Doubt | None], box: Box | None) -> list[Json]:
    changes = {at: change for change in changes_in(line) for at in range(change.start, change.stop)}
    words = []
    for at, (word, doubt) in enumerate(zip(line.words, doubts, strict=True)):
        change = changes.get(at)
        words.append(
            {
                "text": word.text,
                "confirmed": word.confirmed,
                "doubt": doubt and doubt.chance,
                "span": box and _span(line, at, doubt, box),
                "engine": change
                and {"start": change.start, "stop": change.stop, "text": change.before},
                "alternatives": [each._asdict() for each in doubt.alternatives] if doubt else [],
            }
        )
    return words


def _span(line: Line, at: int, doubt: Doubt | None, picture: Box) -> list[float]:
    """The word's left and right, as shares of the picture's width."""
    word = line.words[at]
    span = (word.box.x0, word.box.x1) if word.box and word.box.x1 > word.box.x0 else None
    if span := span or (doubt.span if doubt else None):
        return [min(max((x - picture.x0) / (picture.x1 - picture.x0), 0), 1) for x in span]
    start = sum(len(each.text) + 1 for each in line.words[:at])
    return [x / max(len(line.text), 1) for x in (start, start + len(word.text))]

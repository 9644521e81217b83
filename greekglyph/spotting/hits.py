"""The places where a word was found, and their JSON."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, repeat
from pathlib import Path
from typing import NamedTuple

from greekglyph.errors import FileError, GreekglyphError
from greekglyph.imaging.frame import Ink
from greekglyph.spotting.store import Corners, PageRecord, Store
from greekglyph.system.files import read_bytes


class Hit(NamedTuple):
    """`page` is the stem of the file `source`, and boxes are in the pixels of the page's image.

    `score` is from 0 to 1. A word that is split over two lines has its second part in `rest`.
    """

    page: str
    box: Corners
    score: float
    source: str = ""
    rest: Corners | None = None


def to_json(hits: Sequence[Hit], texts: Sequence[str] = ()) -> str:
    """A list with one hit on each line, so that it is easy to weed by hand.

    `texts` are the lines of print in which the hits stand.
    """
    # Spelt out because a common word has tens of thousands of hits, on far fewer pages.
    quoted = {text: json.dumps(text) for text in {t for h in hits for t in (h.page, h.source)}}
    lines = (
        f'{{"page": {quoted[page]}, "box": {list(box)}, "score": {score}, '
        f'"source": {quoted[source]}, "rest": {list(rest) if rest else "null"}, '
        f'"line": {json.dumps(text)}}}'
        for (page, box, score, source, rest), text in zip(
            hits, chain(texts, repeat("")), strict=False
        )
    )
    return "[\n" + ",\n".join(lines) + "\n]" if hits else "[]"


def read_hits(path: Path) -> list[Hit]:
    try:
        listed = json.loads(read_bytes(path))
        if not isinstance(listed, list):
            raise TypeError
        return [
            Hit(
                str(hit["page"]),
                _corners(hit["box"]),
                float(hit.get("score", 1)),
                str(hit.get("source", "")),
                _corners(hit["rest"]) if hit.get("rest") else None,
            )
            for hit in listed
        ]
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
        raise FileError(path, "is not a list of hits from `greekglyph spot --json`") from error


def pages_of(store: Store, hits: Sequence[Hit]) -> Iterator[tuple[Ink, PageRecord, list[int]]]:
    """Each page that has hits, one at a time, with their places in `hits`."""
    ranks = defaultdict(list)
    for rank, hit in enumerate(hits):
        ranks[hit.page, hit.source].append(rank)
    pages = {}
    for name, source in ranks:
        named = [each for each in store.pages(name).items() if source in ("", each[1].source)]
        if len(named) != 1:
            how_many = "several pages" if named else "no page"
            raise GreekglyphError(f"the index has {how_many} {source or name}")
        pages[name, source] = named[0]
    for key, (number, page) in pages.items():
        yield store.ink(number), page, ranks[key]


def _corners(numbers: Sequence[float]) -> Corners:
    x0, y0, x1, y1 = map(round, numbers)
    if not (0 <= x0 < x1 and 0 <= y0 < y1):
        raise ValueError("an empty box")
    return x0, y0, x1, y1

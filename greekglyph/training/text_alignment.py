"""Sharing out the running text of a page among the rows of type that were read there.

Each row is sought in the whole text on its own, so rows may come in any order, and either side may
have what the other lacks. Where two rows meet, the cut between them is then chosen for both.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.text.unicode import split_marks

MOST_FAULTS = 0.4
"""Per letter of a row, marks aside. Unrelated Greek matches at about 0.55."""
TELLING = 14
"""Characters; a shorter row fits in too many places, and must adjoin a row that is placed."""
_REACH = 6
"""Characters by which a cut may move, or two rows may overlap or fall short of each other."""
_IN_WORD = 1.5  # the cost of starting or ending inside a word that no hyphen divides
_HYPHEN = "-"
_WHOLE_WORD = re.compile(r" \S*\w\S* ")


@dataclass
class _Place:
    row: int
    start: int
    stop: int


def share_out(text: str, readings: Sequence[Sequence[str]]) -> tuple[list[str | None], list[str]]:
    """The text of each row, given one or more readings of it, and the stretches left over.

    A row that ends inside a word gets a hyphen. A row that is not in the text gets None.
    """
    bare = _bare(text)
    rows = [[_bare(reading) for reading in row if reading] for row in readings]
    places = sorted(_places(bare, rows), key=lambda place: place.start)
    for first, second in pairwise(places):
        between = bare[first.stop : second.start]
        if len(between) <= _REACH and not _WHOLE_WORD.search(between):
            _cut_between(first, second, bare, rows)
    shares: list[str | None] = [None] * len(rows)
    for place in places:
        shares[place.row] = _printed(text, place.start, place.stop) or None
    stops, starts = [0, *(p.stop for p in places)], [*(p.start for p in places), len(text)]
    rest = (text[stop:start].strip() for stop, start in zip(stops, starts, strict=True))
    return shares, list(filter(None, rest))


def _bare(text: str) -> str:
    """Character for character, without the marks and capitals that readings most often mistake."""
    return "".join(split_marks(character)[0].lower()[0] for character in text)


def _places(text: str, rows: Sequence[Sequence[str]]) -> list[_Place]:
    """The longest rows choose first, and the short ones try again as their neighbours settle."""
    finder = _Finder(text)
    places: list[_Place] = []
    waiting = sorted((n for n, row in enumerate(rows) if row), key=lambda n: -len(rows[n][0]))
    clarity = {n: finder.find(rows[n])[0] for n in waiting if len(rows[n][0]) >= TELLING}
    for number in sorted(clarity, key=lambda n: (clarity[n] - MOST_FAULTS) * len(rows[n][0])):
        faults, start, stop = finder.find(rows[number])
        if faults <= MOST_FAULTS * min(1, len(rows[number][0]) / (2 * TELLING)) ** 0.5:
            places.append(_Place(number, start, stop))
            finder.take(start, stop)
    placed = {place.row: place for place in places}
    for number in [*sorted(waiting), *sorted(waiting, reverse=True)]:
        before, after = placed.get(number - 1), placed.get(number + 1)
        if number in placed or not (before or after):
            continue
        faults, start, stop = finder.find(
            rows[number], before.stop if before else None, after.start if after else None
        )
        if faults <= MOST_FAULTS:
            placed[number] = _Place(number, start, stop)
            finder.take(start, stop)
    return list(placed.values())


class _Finder:
    """Sellers' search (J. Algorithms 1, 1980) for the stretch of a text that is nearest a row."""

    def __init__(self, text: str) -> None:
        self._codes = np.array([ord(character) for character in text])
        self._places = np.arange(len(text) + 1)
        self._in_word = np.array([_is_in_word(text, at) for at in range(len(text) + 1)])
        spaced = np.array([" " in pair for pair in pairwise(f" {text} ")])
        self._edges = np.where(spaced, 0, _IN_WORD)

    def take(self, start: int, stop: int) -> None:
        """No other row can match there, except at the very ends, which may yet move."""
        self._codes[start + 2 : max(start + 2, stop - 2)] = -1

    def find(
        self, readings: Sequence[str], after: int | None = None, before: int | None = None
    ) -> tuple[float, int, int]:
        """Faults per character, start and stop; right `after` or `before` a place, if given."""
        found = []
        for reading in readings:
            starts, stops = self._edges, self._edges
            if reading.endswith(_HYPHEN) and reading[-2:-1].isalpha():
                reading, stops = reading[:-1], np.where(self._in_word, 0, stops + 1)
            reach = 2 * len(reading) + _REACH
            if after is None and before is None:
                found.append(self._nearest(reading, starts, stops, 0, len(self._codes)))
            if after is not None:
                starting = np.where(np.isin(self._places, (after, after + 1)), 0, np.inf)
                found.append(self._nearest(reading, starting, stops, after, after + reach))
            if before is not None:
                stopping = np.where(np.isin(self._places, (before - 1, before)), stops, np.inf)
                found.append(
                    self._nearest(reading, starts, stopping, max(before - reach, 0), before)
                )
        return min(found)

    def _nearest(
        self, reading: str, starts: np.ndarray, stops: np.ndarray, first: int, last: int
    ) -> tuple[float, int, int]:
        """Between two places of the text, given the cost of starting and stopping at each."""
        codes, costs = self._codes[first:last], starts[first : last + 1]
        origins = places = np.arange(len(costs))
        for character in reading:
            # Ties go to the substitution, since a misread letter is likelier than a lost one.
            matched = np.append(np.inf, costs[:-1] + 0.99 * (codes != ord(character)))
            origins = np.where(matched <= costs + 1, np.append(0, origins[:-1]), origins)
            slack = np.minimum(matched, costs + 1) - places
            least = np.minimum.accumulate(slack)
            source = np.maximum.accumulate(np.where(slack <= least, places, 0))
            costs, origins = least + places, origins[source]
        costs = costs + stops[first : last + 1]
        stop = int(costs.argmin())
        return float(costs[stop]) / len(reading), first + int(origins[stop]), first + stop


def _cut_between(first: _Place, second: _Place, text: str, rows: Sequence[Sequence[str]]) -> None:
    def faults(place: _Place, start: int, stop: int) -> float:
        share = _printed(text, start, stop)
        return float(np.mean([Levenshtein.distance(share, each) for each in rows[place.row]]))

    def cost(cut: int) -> tuple[float, int]:
        both = faults(first, first.start, cut) + faults(second, cut, second.stop)
        return both + 0.5 * (" " not in text[cut - 1 : cut + 1]), abs(cut - first.stop)

    least = max(first.start + 1, min(first.stop, second.start) - _REACH)
    most = min(second.stop - 1, max(first.stop, second.start) + _REACH)
    if least <= most:
        first.stop = second.start = min(range(least, most + 1), key=cost)


def _printed(text: str, start: int, stop: int) -> str:
    share = text[start:stop].strip()
    return share + _HYPHEN * bool(share and _is_in_word(text, stop))


def _is_in_word(text: str, at: int) -> bool:
    return 0 < at < len(text) and text[at - 1].isalpha() and text[at].isalpha()

"""A row of type as a reader sees it, beside the words that the engine read there."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.cores import in_threads
from greekglyph.formats.page import Line, Word
from greekglyph.imaging.frame import STEP, Ink
from greekglyph.imaging.load import PageInk
from greekglyph.imaging.strips import Strip, cut_strip
from greekglyph.imaging.tracks import Track, find_tracks
from greekglyph.reading.ctc import Probabilities, align, best_path
from greekglyph.text.alphabet import SPACE, Alphabet, Labels
from greekglyph.text.conventions import plain

TWIN_SHARE = 0.3
"""Of a letter's probability, the share also given to its look-alike in the other script."""
UNLIKE = 0.25
"""The doubt that a view is charged for being wholly unlike the text expected of it."""
CLEAR, CLEAR_UNEXPECTED = 0.11, 0.16
"""A view whose doubt is below this is not tried again at another size: with an expected text to
help tell the sizes apart, and without."""
SAMPLE = 128
"""Columns of the frame, about eight glyphs, that are read to see whether another size is better."""
SAMPLE_SLACK, HOPELESS = 1.2, 0.5
"""A sample's doubt may be this multiple of the best view's, and never more than that."""


class Reader(Protocol):
    def read(self, line: Ink) -> Probabilities:
        """One row of probabilities for every STEP columns of a line in the frame."""


class Token(NamedTuple):
    """One of the engine's words, and where it stands in the page's lines."""

    line: int
    place: int
    word: Word


@dataclass(frozen=True)
class View:
    """What the image alone says. A certain space is added as first and last step, so that every
    word stands between two spaces."""

    strip: Strip
    steps: Probabilities
    labels: Labels
    places: NDArray[np.intp]
    text: str
    doubt: float
    """The mean share, at the steps of glyphs, that the likeliest grapheme does not have."""

    def column(self, step: float) -> float:
        """The strip's column at the middle of a step."""
        return (step - 0.5) * STEP

    def x_at(self, step: float) -> float:
        return self.strip.x_at(self.column(step))

    def part(self, first: int, last: int, alphabet: Alphabet) -> "View":
        """What lies between the spaces at two steps."""
        image = self.strip.image[:, first * STEP : max(last - 1, first + 1) * STEP]
        strip = replace(self.strip, image=image, origin=self.strip.x_at(first * STEP))
        return _view(strip, self.steps[first + 1 : last], alphabet)

    def spans(
        self, labels: Labels, first: int = 0, last: int | None = None
    ) -> list[tuple[int, int]]:
        """The strip's columns of each label, for a text read between two steps."""
        steps = self.steps[first : None if last is None else last + 1]
        centres = (first + align(steps, labels) - 0.5) * STEP
        return self.strip.part(centres, labels == SPACE)


@dataclass(frozen=True)
class Row:
    """`opening` is the line, and the place in it, for words read where the engine has none."""

    view: View
    tokens: tuple[Token, ...]
    opening: tuple[int, int] | None = None

    @cached_property
    def engine_text(self) -> str:
        return " ".join(filter(None, (plain(token.word.text) for token in self.tokens)))

    @cached_property
    def agreement(self) -> float:
        return Levenshtein.normalized_similarity(self.engine_text, self.view.text)


def look(strip: Strip, reader: Reader, alphabet: Alphabet) -> View:
    read = reader.read(strip.image)
    letters, twins = alphabet.twins
    read[:, letters] += TWIN_SHARE * read[:, twins]
    return _view(strip, read, alphabet)


def _view(strip: Strip, read: Probabilities, alphabet: Alphabet) -> View:
    steps = np.zeros((len(read) + 2, len(alphabet)), np.float32)
    steps[1:-1] = read
    steps[[0, -1], SPACE] = 1
    labels, places = best_path(steps)
    single = np.concatenate(([True], (labels[1:] != SPACE) | (labels[:-1] != SPACE)))
    labels, places = labels[single], places[single]
    glyphs = int(np.count_nonzero(labels != SPACE))
    unsure = float((1 - steps.max(axis=1)).clip(0).sum())
    text = alphabet.decode(labels.tolist()).strip()
    return View(strip, steps, labels, places, text, (unsure + 0.1) / (glyphs + 0.2))


def best_view(
    ink: Ink, tracks: Iterable[Track], reader: Reader, alphabet: Alphabet, expected: str = ""
) -> View:
    """The track that reads most clearly, and most like the text expected of it."""

    def fault(view: View) -> float:
        unlike = Levenshtein.normalized_distance(expected, view.text) if expected else 0
        return view.doubt + UNLIKE * unlike

    views: list[View] = []
    for track in tracks:
        strip = cut_strip(ink, track)
        if not views or _promises(strip, min(map(fault, views)), reader, alphabet):
            views.append(look(strip, reader, alphabet))
            if fault(views[-1]) < (CLEAR if expected else CLEAR_UNEXPECTED):
                break
    return min(views, key=fault)


def _promises(strip: Strip, to_beat: float, reader: Reader, alphabet: Alphabet) -> bool:
    """Whether a strip is worth reading whole, to judge by its most inked stretch."""
    if strip.image.shape[1] < 2 * SAMPLE:
        return True
    ink = strip.image.sum(axis=0).cumsum()
    start = int((ink[SAMPLE:] - ink[:-SAMPLE]).argmax())
    sample = replace(strip, image=strip.image[:, start : start + SAMPLE])
    return look(sample, reader, alphabet).doubt < min(SAMPLE_SLACK * to_beat, HOPELESS)


def line_rows(
    lines: Sequence[Line], page: PageInk, reader: Reader, alphabet: Alphabet, threads: int = 1
) -> dict[int, Row]:
    """A row for each line that can be found on the image, by the line's index."""
    tracks = find_tracks(lines, page)

    def read(number: int) -> Row:
        words = lines[number].words
        tokens = tuple(Token(number, place, word) for place, word in enumerate(words))
        expected = " ".join(plain(word.text) for word in words)
        view = best_view(page.ink, tracks[number], reader, alphabet, expected)
        return Row(view, tokens, (number, 0))

    found = [number for number in range(len(lines)) if tracks[number]]
    return dict(zip(found, in_threads(read, found, threads), strict=True))

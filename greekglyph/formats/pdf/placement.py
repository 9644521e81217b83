"""Where each word's invisible text stands, so that viewers find the words whole and in order.

Poppler breaks up a line that rises or falls, and sorts the pieces by height. So the lines of a
skewed scan are laid level, and at their ends a highlight is above or below its word. A word that is
split at a line's end is written whole, on its first half: viewers join only some hyphens, and none
across a page.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from greekglyph.document.book import Book, BookPage, paragraphs
from greekglyph.document.geometry import bounds, corners, share_across
from greekglyph.document.page import Line
from greekglyph.formats.pdf.own_words import OwnText
from greekglyph.text.hyphenation import split_word
from greekglyph.text.unicode import has_greek

_LEAST_WIDTH = 0.1
"""Ems of a word."""
_LEAST_GAP = 0.25
"""Ems between words. Viewers take a narrower gap for none."""
_WIDEST_GAP, _MOST_PADDING = 0.6, 3
"""Ems. Poppler takes a wider gap for one between columns, so a word is padded by up to so much."""
_SAME_SIZE = 0.3
"""The share by which a line's words may be higher or lower than the page's, and be set as large."""
_STEEPEST_SKEW = 0.26
"""The sine of 15°. A steeper line is not skewed but set at an angle, and its text follows it."""
_SURE = 0.8
"""The confidence from which a word counts as evidence of its script."""

Respellings = Mapping[tuple[int, int], str]
"""By a line's identity and a word's place in it, other text for the word; empty to leave it out."""


class PlacedWord(NamedTuple):
    """`start` is in points. `width`, and the `gap` to the next word, are in ems."""

    text: str
    start: np.ndarray
    width: float
    gap: float


class PlacedLine(NamedTuple):
    """`em` is the size of the type, as a vector in the direction of reading."""

    em: np.ndarray
    words: list[PlacedWord]


def whole_words(book: Book) -> Respellings:
    """Split words are joined by the same rule as in the book's running text."""
    texts: dict[tuple[int, int], str] = {}
    for paragraph in paragraphs(book):
        lines = [line.source for line in paragraph.lines if line.source]
        # From the last line back, so that a word which runs over three lines is whole too.
        for at in filter(paragraph.is_joined, reversed(range(len(lines)))):
            before, after = lines[at - 1], lines[at]
            stem = split_word(before.words[-1].text)[0]
            rest = texts.get((id(after), 0), after.words[0].text)
            texts[id(before), len(before.words) - 1], texts[id(after), 0] = stem + rest, ""
    return texts


@dataclass(frozen=True)
class _Ink:
    """A line in the PDF's space: the ends of its baseline, and the corners of each word."""

    line: Line
    ends: np.ndarray
    shapes: np.ndarray

    @cached_property
    def slope(self) -> np.ndarray:
        """A unit vector."""
        return np.asarray((self.ends[1] - self.ends[0]) / self.length)

    @cached_property
    def length(self) -> float:
        return float(np.hypot(*(self.ends[1] - self.ends[0])))

    @cached_property
    def is_level(self) -> bool:
        return bool(np.abs(self.slope).min() < _STEEPEST_SKEW)

    @cached_property
    def axes(self) -> tuple[np.ndarray, np.ndarray]:
        """The directions in which its text is to run and to stand."""
        along = np.round(self.slope) if self.is_level else self.slope
        return along, np.array([-along[1], along[0]])

    @cached_property
    def size(self) -> float:
        """The usual height of its words, less what their boxes gain by the slope."""
        along, up = self.axes
        heights, widths = np.ptp(self.shapes @ up, axis=1), np.ptp(self.shapes @ along, axis=1)
        upright = np.maximum(heights - abs(self.slope @ up) * widths, heights / 2)
        return max(1.0, float(np.median(upright)))


def place_words(
    page: BookPage, to_user: np.ndarray, respellings: Respellings, own: OwnText
) -> Iterator[PlacedLine]:
    """`to_user` is the 2 x 3 matrix from the page's coordinates to the PDF's."""
    blocks = [[ink for n in block if (ink := _ink_of(n, to_user))] for block in page.blocks]
    sizes = [ink.size for block in blocks for ink in block]
    usual = float(np.median(sizes)) if sizes else 0.0
    for at, block in enumerate(blocks):
        # Poppler parts lines whose sizes differ, as those of one paragraph do by their letters.
        size = float(np.median([ink.size for ink in block])) if block else 0.0
        size = usual if abs(size - usual) < _SAME_SIZE * usual else size
        near = [ink for each in blocks[max(0, at - 1) : at + 2] for ink in each]
        for ink in block:
            texts = _texts(ink, respellings, own)
            if any(texts):
                yield _placed(ink, texts, near, size if size < 2 * ink.size else ink.size)


def greek_boxes(page: BookPage, to_user: np.ndarray) -> np.ndarray:
    """Left, bottom, right and top in the PDF's space of each word that is surely Greek."""
    inks = (_ink_of(line, to_user) for block in page.blocks for line in block)
    boxes = [
        (*shape.min(axis=0), *shape.max(axis=0))
        for ink in filter(None, inks)
        for word, shape in zip(ink.line.words, ink.shapes, strict=True)
        if has_greek(word.text) and (word.confidence is None or word.confidence > _SURE)
    ]
    return np.reshape(boxes, (-1, 4))


def _ink_of(line: Line, to_user: np.ndarray) -> _Ink | None:
    if (outer := bounds(line.outline)) is None:
        return None
    guesses = share_across(outer, [word.text for word in line.words])
    boxes = [word.box or guess for word, guess in zip(line.words, guesses, strict=True)]
    foot = outer.y1 - 0.25 * min(outer.y1 - outer.y0, np.median([b.y1 - b.y0 for b in boxes]))
    baseline = (
        line.baseline if len(set(line.baseline)) > 1 else ((outer.x0, foot), (outer.x1, foot))
    )
    ends, shapes = (
        np.asarray(points, float) @ to_user[:, :2].T + to_user[:, 2]
        for points in ((baseline[0], baseline[-1]), [corners(box) for box in boxes])
    )
    ink = _Ink(line, ends, shapes)
    return ink if ink.length else None


def _texts(ink: _Ink, respellings: Respellings, own: OwnText) -> list[str]:
    """Each word's text, or none where the page's own text has the word already.

    A line of which the page has only a word or two is written whole, to keep its phrases whole.
    """
    words = ink.line.words
    texts = [respellings.get((id(ink.line), at), word.text) for at, word in enumerate(words)]
    is_there = [own.has(word.text, shape) for word, shape in zip(words, ink.shapes, strict=True)]
    if 2 * sum(is_there) < len(words):
        return texts
    return ["" if there else text for text, there in zip(texts, is_there, strict=True)]


def _placed(ink: _Ink, texts: Sequence[str], near: Sequence[_Ink], size: float) -> PlacedLine:
    along, up = ink.axes
    across = ink.shapes @ along

    # A short line is levelled about the middle of its column, or it might meet its neighbour.
    ends = np.array([each.ends for each in (ink, *near)]) @ along
    is_beside = (ends[:, 0] < ends[0, 1]) & (ends[:, 1] > ends[0, 0])
    is_beside[0] = True
    widest = (ink, *near)[int(np.argmax(np.where(is_beside, np.ptp(ends, axis=1), -1)))]
    pivot, middle = widest.ends.mean(axis=0) @ along, ink.ends.mean(axis=0)
    skew = float(widest.slope @ up / (widest.slope @ along)) if ink.is_level else 0.0
    level = middle @ up + skew * (pivot - middle @ along)

    wanted = [at for at, text in enumerate(texts) if text]
    # Where boxes overlap or are out of order, a word moves on until it and a gap have room.
    room = np.arange(len(wanted)) * (_LEAST_WIDTH + _LEAST_GAP) * size
    lefts = np.maximum.accumulate(across.min(axis=1)[wanted] - room) + room
    nexts = np.r_[lefts[1:], np.inf]
    rights = np.minimum(across.max(axis=1)[wanted], nexts - _LEAST_GAP * size)
    words = []
    for at, left, right, following in zip(wanted, lefts, rights, nexts, strict=True):
        if following < np.inf:
            right += min(max(following - right - _WIDEST_GAP * size, 0), _MOST_PADDING * size)
        width = max((right - left) / size, _LEAST_WIDTH)
        gap = (following - left) / size - width if following < np.inf else 0
        start = along * left + up * level
        words.append(PlacedWord(texts[at], start, width, gap))
    return PlacedLine(along * size, words)

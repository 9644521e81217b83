"""Where each word's invisible text stands: over its ink, along the line's baseline.

A word that is split at a line's end is written whole, on its first half: viewers join only some
hyphens, and none across a page.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from greekglyph.document.book import HEAD_LINES, Book, BookPage
from greekglyph.document.geometry import bounds, corners, share_across
from greekglyph.document.page import Line
from greekglyph.document.region_types import role_of
from greekglyph.formats.pdf.own_words import OwnText
from greekglyph.text.hyphenation import completes_word, split_word
from greekglyph.text.unicode import has_greek

_LEAST_WIDTH = 0.1
"""Ems of a word."""
_LEAST_GAP = 0.25
"""Ems between words. Viewers take a narrower gap for none."""
_SAME_SIZE = 0.3
"""The share by which a line's words may be higher or lower than the page's, and be set as large."""
_EM_TO_LEADING = 0.95
"""Type is set nearly solid. Poppler may take lines that are 1.5 ems apart for a table's cells."""
_MOST_ENLARGED = 1.5
"""The most by which type is set larger than its ink, to match its leading."""
_SURE = 0.8
"""The confidence from which a word counts as evidence of its script."""

Respellings = Mapping[tuple[int, int], str]
"""By a line's identity and a word's place in it, other text for the word; empty to leave it out."""


class PlacedLine(NamedTuple):
    """`matrix` is 3 x 3, and leads to the PDF's space from the line's own. There the baseline is
    the x axis and the unit is the em. `spans` has the x at which each word begins and ends."""

    texts: Sequence[str]
    matrix: np.ndarray
    spans: np.ndarray

    @property
    def size(self) -> float:
        """Points to the em."""
        return float(np.hypot(*self.matrix[:2, 0]))

    @property
    def word_ends(self) -> np.ndarray:
        """For each word, the two points of the PDF's space between which it stands."""
        return np.asarray(self.spans[..., None] * self.matrix[:2, 0] + self.matrix[:2, 2])


def whole_words(book: Book) -> Respellings:
    texts: dict[tuple[int, int], str] = {}
    # From the last line back, so that a word which runs over three lines is whole too.
    for before, after in reversed(list(_split_words(book))):
        stem = split_word(before.words[-1].text)[0]
        rest = texts.get((id(after), 0), after.words[0].text)
        texts[id(before), len(before.words) - 1], texts[id(after), 0] = stem + rest, ""
    return texts


def _split_words(book: Book) -> Iterator[tuple[Line, Line]]:
    """The lines that have the two halves of a word. The text and each kind of note run on apart."""
    latest: dict[str, Line] = {}
    for page in book.pages:
        carried, latest, seen = latest, {}, 0
        for line in (line for block in page.blocks for line in block):
            stream = "" if role_of(line.region_type) == "text" else line.region_type
            # An untyped running head may stand between the halves.
            may_follow_head = not line.region_type and seen < HEAD_LINES
            earlier = carried.get(stream) if may_follow_head or stream not in latest else None
            for before in filter(None, (earlier, latest.get(stream))):
                if completes_word(before.words[-1].text, line.words[0].text):
                    yield before, line
                    carried.pop(stream, None)
                    break
            latest[stream], seen = line, seen + (not stream)


@dataclass(frozen=True)
class LineInk:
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
    def size(self) -> float:
        """The usual height of its words, less what their boxes gain by the slope."""
        width, height = np.ptp(self.shapes, axis=1).T
        if abs(self.slope[1]) > abs(self.slope[0]):  # it runs up or down the page
            width, height = height, width
        upright = np.maximum(height - np.abs(self.slope).min() * width, height / 2)
        return max(1.0, float(np.median(upright)))

    def distance_to(self, other: "LineInk") -> float:
        """From this baseline, square to it, to the middle of another."""
        x, y = other.ends.mean(axis=0) - self.ends[0]
        return float(abs(self.slope[0] * y - self.slope[1] * x))


def ink_of_page(page: BookPage, to_user: np.ndarray) -> list[list[LineInk]]:
    """Block by block. `to_user` is the 2 x 3 matrix from the page's coordinates to the PDF's."""
    skew = _skew_of_words(page)
    return [[ink for n in block if (ink := _ink_of(n, skew, to_user))] for block in page.blocks]


def place_words(
    blocks: Sequence[Sequence[LineInk]], respellings: Respellings, own: OwnText
) -> Iterator[PlacedLine]:
    usual = float(np.median([ink.size for block in blocks for ink in block] or [1]))
    leadings = [upper.distance_to(lower) for block in blocks for upper, lower in pairwise(block)]
    scale = np.clip(_EM_TO_LEADING * np.median(leadings or [0]) / usual, 1, _MOST_ENLARGED)
    for block in filter(None, blocks):
        # Poppler parts lines whose sizes differ, as those of one paragraph do by their letters.
        size = float(np.median([ink.size for ink in block]))
        size = usual if abs(size - usual) < _SAME_SIZE * usual else size
        for ink in block:
            texts = _texts(ink, respellings, own)
            if any(texts):
                yield _placed(ink, texts, scale * (size if size < 2 * ink.size else ink.size))


def greek_boxes(blocks: Sequence[Sequence[LineInk]]) -> np.ndarray:
    """Left, bottom, right and top in the PDF's space of each word that is surely Greek."""
    boxes = [
        (*shape.min(axis=0), *shape.max(axis=0))
        for block in blocks
        for ink in block
        for word, shape in zip(ink.line.words, ink.shapes, strict=True)
        if has_greek(word.text) and (word.confidence is None or word.confidence > _SURE)
    ]
    return np.reshape(boxes, (-1, 4))


def _skew_of_words(page: BookPage) -> float:
    """The usual slope from a long line's first word to its last, for lines without a baseline."""
    lines = ([word.box for word in n.words if word.box] for block in page.blocks for n in block)
    steps = np.reshape([np.subtract(own[-1], own[0]) for own in lines if own], (-1, 2, 2))
    run, rise = steps.mean(axis=1).T
    is_long = run > run.max(initial=0) / 3
    return float(np.median(rise[is_long] / run[is_long])) if is_long.any() else 0.0


def _ink_of(line: Line, skew: float, to_user: np.ndarray) -> LineInk | None:
    if (outer := bounds(line.outline)) is None:
        return None
    guesses = share_across(outer, [word.text for word in line.words])
    boxes = [word.box or guess for word, guess in zip(line.words, guesses, strict=True)]
    baseline = line.baseline
    if len(set(baseline)) < 2:
        x0, y0, x1, y1 = np.transpose(boxes)
        foot = np.median(y1 - (y1 - y0) / 4 - skew * (x0 + x1) / 2)
        baseline = tuple((x, foot + skew * x) for x in (outer.x0, outer.x1))
    ends, shapes = (
        np.asarray(points, float) @ to_user[:, :2].T + to_user[:, 2]
        for points in ((baseline[0], baseline[-1]), [corners(box) for box in boxes])
    )
    ink = LineInk(line, ends, shapes)
    return ink if ink.length else None


def _texts(ink: LineInk, respellings: Respellings, own: OwnText) -> list[str]:
    """Each word's text, or none where the page's own text has the word already.

    A line of which the page has only a word or two is written whole, to keep its phrases whole.
    """
    words = ink.line.words
    texts = [respellings.get((id(ink.line), at), word.text) for at, word in enumerate(words)]
    is_there = [own.has(word.text, shape) for word, shape in zip(words, ink.shapes, strict=True)]
    if 2 * sum(is_there) < len(words):
        return texts
    return ["" if there else text for text, there in zip(texts, is_there, strict=True)]


def _placed(ink: LineInk, texts: Sequence[str], size: float) -> PlacedLine:
    (x, y), origin = ink.slope * size, ink.ends[0]
    matrix = np.array([[x, -y, origin[0]], [y, x, origin[1]], [0, 0, 1]])
    wanted = [at for at, text in enumerate(texts) if text]
    along = (ink.shapes[wanted] - origin) @ ink.slope / size
    spans = np.c_[along.min(axis=1), along.max(axis=1)]
    return PlacedLine([texts[at] for at in wanted], matrix, spaced(spans))


def spaced(spans: np.ndarray, start: float = -np.inf, end: float = np.inf) -> np.ndarray:
    """The words' spans between two limits, in order, and with a gap after each."""
    room = np.arange(len(spans)) * (_LEAST_WIDTH + _LEAST_GAP)
    # Where boxes overlap or are out of order, a word moves on until it and a gap have room.
    lefts = np.maximum.accumulate(np.maximum(spans[:, 0] - room, start)) + room
    lefts = np.minimum(lefts, end - _LEAST_WIDTH - room[::-1])
    rights = np.clip(spans[:, 1], lefts + _LEAST_WIDTH, np.r_[lefts[1:] - _LEAST_GAP, end])
    return np.c_[lefts, rights]

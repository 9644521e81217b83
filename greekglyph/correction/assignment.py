"""Assigning an engine's words, by their places, to the lines that we read.

Boxes are in the image's pixels here.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.rows import Row, Token
from greekglyph.document.geometry import overlap_across, scaled
from greekglyph.document.page import Box
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.load import Scale
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.alphabet import SPACE, Alphabet
from greekglyph.text.conventions import plain

ON_LINE = 1.0
"""A word lies on a line if its centre is within so many x-heights of the line's core."""
NEAR_LINE = 1.45
"""The same for a word that the engine may have misread, such as one made of accents alone."""
RAISED = 0.15
"""X-heights by which a word's centre lies above the core's, since marks stand above letters."""
WRONG_LETTER = 1.5
"""A wrong letter counts against a word as much as so many right ones count for it."""


class BoxedToken(NamedTuple):
    token: Token
    box: Box

    @property
    def centre(self) -> float:
        return (self.box.x0 + self.box.x1) / 2


def boxed(tokens: Sequence[Token], scale: Scale) -> list[BoxedToken]:
    """Those that have a box."""
    return [BoxedToken(t, box) for t in tokens if (box := scaled(t.word.box, *scale))]


def assign(
    words: Sequence[BoxedToken], lines: Sequence[Baseline], reach: Sequence[float] | float
) -> list[int | None]:
    """For each word the nearest line, or None if that is more than `reach` x-heights away."""
    x0, y0, x1, y1 = np.array([word.box for word in words], float).reshape(-1, 4).T
    xs, ys = (x0 + x1) / 2, (y0 + y1) / 2
    nearest, least = np.full(len(words), -1), np.full(len(words), reach, float)
    for number, line in enumerate(lines):
        size = line.x_height
        down = np.abs((ys - np.interp(xs, line.xs, line.ys)) / size + 0.5 + RAISED)
        # A box often reaches past the ink, so it need only overlap the line.
        beyond = np.maximum(line.left - xs, xs - line.right).clip(0) / size
        touches = (line.left - size / 2 < x1) & (x0 < line.right + size / 2)
        distances = np.where(touches, down + np.minimum(beyond, 1) / 2, np.inf)
        nearest[distances < least], least = number, np.minimum(least, distances)
    return [None if number < 0 else number for number in nearest.tolist()]


def without_repeats(
    posteriors: Posteriors, words: Sequence[BoxedToken]
) -> tuple[list[BoxedToken], list[Token]]:
    """A line's words from left to right, and those that only repeat the ink of others.

    Where two of the engine's lines claim one stretch, the words that fit the image stay.
    """
    xs = np.array([posteriors.x_at(place) for place in posteriors.places[1:-1]])
    letters = np.array(list(posteriors.text.ljust(len(xs))[: len(xs)]))

    def fit(word: BoxedToken) -> float:
        if word.token.word.confirmed:
            return np.inf
        seen = "".join(letters[(xs > word.box.x0) & (xs < word.box.x1)])
        text = plain(word.token.word.text)
        return max(len(seen), len(text)) - WRONG_LETTER * Levenshtein.distance(seen, text)

    kept: list[BoxedToken] = []
    repeats: list[Token] = []
    is_contested = len({word.token.line for word in words}) > 1
    for word in sorted(words, key=fit, reverse=True) if is_contested else words:
        others = (each.box for each in kept if each.token.line != word.token.line)
        shared = sum(overlap_across(word.box, other) for other in others)
        if 2 * shared > word.box.x1 - word.box.x0 and not word.token.word.confirmed:
            repeats.append(word.token)
        else:
            kept.append(word)
    # Within one line the engine's own order stands, since its boxes are only hints.
    runs = groupby(sorted(kept, key=lambda word: word.centre), lambda word: word.token.line)
    return [word for _, run in runs for word in sorted(run, key=lambda w: w.token.place)], repeats


def rows_of(
    posteriors: Posteriors, words: Sequence[BoxedToken], alphabet: Alphabet
) -> Iterator[Row]:
    """A line cut into runs of words that the engine read, and runs that it passed over."""
    tokens, spaces = [word.token for word in words], posteriors.places[posteriors.labels == SPACE]
    if len(spaces) < 2:  # we read nothing there
        yield Row(posteriors, tuple(tokens))
        return
    edges = np.array([posteriors.x_at(step) for step in spaces])
    # For each of the engine's words, the one of ours that holds its centre.
    centres = np.maximum.accumulate([word.centre for word in words])
    owners = (edges.searchsorted(centres) - 1).clip(0, len(edges) - 2).tolist()
    lefts, rights = np.array([word.box[::2] for word in words]).reshape(-1, 2).T

    def is_read(ours: int) -> bool:
        left, right = edges[ours], edges[ours + 1]
        shared = (np.minimum(rights, right) - np.maximum(lefts, left)).clip(0).sum()
        return ours in owners or 2 * shared > right - left

    for _, run in groupby(range(len(spaces) - 1), is_read):
        ours = list(run)
        own = tuple(t for t, owner in zip(tokens, owners, strict=True) if owner in ours)
        is_whole = len(ours) == len(spaces) - 1
        ends = int(spaces[ours[0]]), int(spaces[ours[-1] + 1])
        part = posteriors if is_whole else posteriors.part(*ends, alphabet)
        if before := [t for t, owner in zip(tokens, owners, strict=True) if owner < ours[0]]:
            yield Row(part, own, (before[-1].line, before[-1].place + 1))
        else:
            yield Row(part, own, tokens[0][:2] if tokens else None)

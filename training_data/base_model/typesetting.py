"""Setting a line of text from loose sorts, as a compositor would, at twice the frame's size."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from sorts import BASELINE, HEIGHT, PAD, X_HEIGHT, Sort
from type_case import Case

from greekglyph.document.page import PLAIN, WordStyle
from greekglyph.imaging.frame import Ink
from greekglyph.text.unicode import has_greek

WIDEST = 2400
"""Pixels after which a line takes no further word."""


class Copy(NamedTuple):
    """A word as the compositor is given it. Small capitals are written as small letters."""

    text: str
    style: WordStyle = PLAIN


@dataclass(frozen=True)
class SetLine:
    """`words` are those that found room, and `ends` the last column that belongs to each."""

    image: Ink
    words: Sequence[Copy]
    ends: Sequence[float]


def set_line(words: Sequence[Copy], case: Case, rng: random.Random) -> SetLine:
    tracking = rng.choice((rng.uniform(-2, 1), rng.uniform(-0.5, 3)))
    tracking = rng.uniform(-2, 1) if case.early else tracking
    space = rng.uniform(0.2 if case.early else 0.4, 1.3) * X_HEIGHT + max(tracking, 0)
    wobble = rng.choice((0.2, 0.5, 1.0))
    loose_stops = rng.random() < (0.6 if case.early else 0.3)
    is_head = all(
        word.text.isupper() or word.style.small_capitals or not word.text.isalpha()
        for word in words
    )
    spacing = rng.triangular(0.18, 1.5, 0.3) if is_head else rng.uniform(0.2, 0.5)
    battered = rng.choice((0, 0, 0.04, 0.15))
    hairlines = rng.uniform(0.05, 0.6) * (rng.random() < 0.08)
    placed: list[tuple[int, int, Ink]] = []
    done: list[Copy] = []
    x, ends = rng.uniform(8, 30), []
    for word in words:
        if case.has_sloping_greek and has_greek(word.text):
            word = Copy(word.text, word.style._replace(italic=False))
        extra = spacing * X_HEIGHT * word.style.letter_spaced
        sorts = case.sorts(word.text, word.style, len(done) + 1 == len(words))
        x += extra * bool(done)
        for number, sort in enumerate(sorts, 1):
            is_stop = number == len(sorts) > 1 and word.text[-1] in ',;:!?·»"'
            if loose_stops and (is_stop or (number == 2 and word.text[0] in '’"«')):
                x += rng.uniform(0, 0.45) * X_HEIGHT
            image = _battered(sort, rng) if rng.random() < battered else sort.image
            placed.append((round(x), round(wobble * rng.triangular(-2.5, 2.5)), image))
            if rng.random() < hairlines:
                placed.append((round(x + rng.choice((0, sort.width))), 0, _hairline(rng)))
            x += max(sort.width + tracking + extra + rng.gauss(0, wobble), 1)
        done.append(word)
        if len(done) == len(words) or x > WIDEST:
            break
        gap = space * rng.uniform(0.85, 1.15) * (2.5 if rng.random() < 0.04 else 1) + extra / 2
        gap *= rng.uniform(0.6, 1) if word.text[-1] in ".," else 1
        ends.append(x + gap / 2)
        x += gap
    x += rng.uniform(8, 30) - extra
    line = np.zeros((HEIGHT, int(x) + 4 * PAD), np.uint8)
    for left, drop, image in placed:
        target = line[8 + drop : HEIGHT - 8 + drop, left : left + image.shape[1]]
        np.maximum(target, image[8:-8, : target.shape[1]], out=target)
    return SetLine(line[:, PAD : int(x) + PAD], done, [*ends, x])


def _battered(sort: Sort, rng: random.Random) -> Ink:
    """A sort that stands low on one side, and so prints faintly there or not at all."""
    angle, depth = rng.uniform(0, 2 * np.pi), rng.uniform(0.5, 1)
    rows = (np.arange(HEIGHT)[:, None] - BASELINE + X_HEIGHT / 2) / X_HEIGHT
    columns = (np.arange(sort.image.shape[1]) - PAD - sort.width / 2) / max(sort.width, X_HEIGHT)
    side = np.sin(angle) * rows + np.cos(angle) * columns
    return (sort.image * (1 - depth * np.clip(2.5 * side, 0, 1))).astype(np.uint8)


def _hairline(rng: random.Random) -> Ink:
    """The burr of metal that a worn Linotype matrix casts between two letters."""
    image = np.zeros((HEIGHT, 2 * PAD), np.uint8)
    top = BASELINE - round(rng.uniform(0.5, 1.1) * X_HEIGHT)
    bottom = BASELINE - round(rng.uniform(-0.05, 0.3) * X_HEIGHT)
    image[top:bottom, PAD - 1 : PAD + rng.randint(0, 1)] = rng.randint(170, 255)
    return image

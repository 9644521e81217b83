"""Setting a line of text from loose sorts, as a compositor would, at twice the frame's size."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from sorts import HEIGHT, PAD, X_HEIGHT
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
            if loose_stops and number == len(sorts) > 1 and word.text[-1] in ",;:!?·»":
                x += rng.uniform(0, 0.45) * X_HEIGHT
            placed.append((round(x), round(wobble * rng.triangular(-2.5, 2.5)), sort.image))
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

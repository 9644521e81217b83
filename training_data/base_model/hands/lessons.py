"""The stream of lines that the network for hands learns from: made-up, real and printed."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

import numpy as np
from line_finder.blocks import Frame, between

from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.darkness import darkness
from greekglyph.imaging.line_image import cut_written_line
from greekglyph.training.batches import Lesson
from greekglyph.training.distortion import rewritten
from greekglyph.training.replay_set import load_replay_set
from greekglyph.training.sources import Source, mixed, shuffled
from hands.columns import Hand
from hands.parchment import on_parchment, photographed

WRITTEN, REAL, PRINTED = (0.68, 0.6), (0.26, 1.3), (0.06, 1.0)
"""For each kind of line, its share of the columns and how strongly it is distorted."""
LINES = 6
"""Each scribe writes so many."""
HANDS_AT_ONCE, COPIES = 150, 3
"""Writing is slow, so the lines of this many scribes are each used so often, distorted anew."""


def mixed_lines(
    texts: Sequence[Sequence[str]], real: Sequence[Lesson], seed: int
) -> Iterator[Lesson]:
    """Each text is a list of words. Print keeps the letters and signs that no scribe here has."""
    rng = np.random.default_rng(seed)
    printed = [each._replace(styles=None) for each in load_replay_set()]
    sources = Source(real, *REAL, rewritten), Source(printed, *PRINTED, rewritten)
    streams = [(shuffled(source, rng), source.share) for source in sources]
    return mixed([*streams, (_written_lines(texts, random.Random(seed), rng), WRITTEN[0])])


def _written_lines(
    texts: Sequence[Sequence[str]], scribes: random.Random, rng: np.random.Generator
) -> Iterator[Lesson]:
    while True:
        lines = [each for _ in range(HANDS_AT_ONCE) for each in by_one_hand(texts, scribes)]
        yield from islice(shuffled(Source(lines, *WRITTEN, rewritten), rng), COPIES * len(lines))


def by_one_hand(texts: Sequence[Sequence[str]], rng: random.Random) -> Iterator[Lesson]:
    """Photographed and cut as a user's lines are."""
    size = between(rng, 9, 15)
    hand = Hand(rng, rng.choice(texts), size)
    frame = Frame(3 * size, rng.uniform(25, 60) * size, 3.5 * size, LINES * hand.pitch)
    sheet = np.zeros((round(frame.bottom + 2 * size), round(frame.right + 6 * size)), np.uint8)
    lines = list(hand.column(sheet, frame))
    back = np.roll(sheet, rng.randrange(len(sheet)), axis=0) if rng.random() < 0.3 else None
    dark = darkness(photographed(on_parchment(sheet, size, rng, back), size, rng), size)
    zoom = rng.lognormvariate(0, 0.09)
    for baseline, text in lines:
        if baseline.right < sheet.shape[1]:
            yield Lesson(cut_written_line(dark, _as_found(baseline, zoom, rng)).image, text)


def _as_found(line: Baseline, zoom: float, rng: random.Random) -> Baseline:
    """With the errors of a line finder."""
    size = line.x_height
    ys = line.ys + size * (rng.gauss(0, 0.08) + (zoom - 1) / 2)
    ys += size * 0.08 * np.sin(line.xs / size / rng.uniform(1, 5) + rng.uniform(0, 7))
    ends = line.left - rng.uniform(0, 0.6) * size, line.right + rng.uniform(-0.2, 0.5) * size
    return replace(line, ys=ys, x_height=zoom * size).between(*ends)
